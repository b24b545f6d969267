"""Gathers the results and checks of lines and junctions."""

from functools import cache

import numpy as np

from hydroreport.model.solver import State
from hydroreport.physics.arrays import Array
from hydroreport.results.base import Check
from hydroreport.results.lines import Junction, JunctionState, Line
from hydroreport.study.checks.limits import to_checks
from hydroreport.study.checks.lines import friction_limits, required_flow_limit, velocity_limits
from hydroreport.study.checks.pressures import junction_limits, line_limits
from hydroreport.study.context import Study
from hydroreport.study.flows import Snapshot, pipe_data
from hydroreport.study.pressures import Pressures


def inflows(study: Study, state: State, lines: Array | None = None) -> Array:
    """What each reservoir receives, by all lines or by those marked."""
    network, count = study.network, len(study.network.lines)
    signs = (network.end[:count, None] == network.surfaces) * 1.0 - (
        network.start[:count, None] == network.surfaces
    )
    return np.asarray((state.flows[:, :count] * (True if lines is None else lines)) @ signs)


def design_corners(study: Study, designs: list[int]) -> Array:
    """For each line: its station's design case or, with no station, the corner with least flow,
    then least head.
    """
    corners = np.full(len(study.network.lines), -1)
    for design, ((_, suction), (_, discharge)) in reversed(list(zip(designs, study.zones, strict=True))):
        corners[list(suction | discharge)] = design
    moved = np.abs(inflows(study, study.duty, corners < 0)).sum(axis=1)
    heads = study.duty.heads[:, study.network.junctions].sum(axis=1)
    by_gravity = np.lexsort((np.round(heads, 6), np.round(moved / (moved.max() or 1), 6)))[0]
    return np.where(corners < 0, by_gravity, corners)


def lines_and_junctions(
    study: Study, pressures: Pressures, designs: Array, routed: set[int]
) -> tuple[dict[str, Line], dict[str, Junction], list[Check]]:
    """A low velocity counts only on the `routed` lines: elsewhere in a network, slow lines are normal."""
    network, definition, cases = study.network, study.definition, pressures.cases
    state, valid = cases.state, ~cases.state.starved
    has_operation = bool(pressures.operations) or not definition.stations
    describe = cache(cases.describe)

    @cache
    def snapshots(corner: int) -> tuple[Snapshot, Snapshot | None]:
        at_duty = Snapshot(network, study.duty, corner)
        if not pressures.operations:
            return at_duty, at_duty if has_operation else None
        return at_duty, Snapshot(network, state, corner) if valid[corner] else None

    by_pipe = friction_limits(network.pipes, pressures.flows, state.corners.kinematic)
    lines, junctions, checks = {}, {}, []
    for line, (name, block) in enumerate(definition.lines.items()):
        at_duty, operating = snapshots(designs[line])
        duty = at_duty.line(line)
        lines[name] = Line(
            start=block.start,
            end=block.end,
            side="suction"
            if line in study.suction_lines
            else "discharge"
            if line in study.pumped_lines
            else "gravity",
            pipes=[pipe_data(pipe, definition.method.friction) for pipe in study.spec.line_pipes(name)],
            required_flow_m3_s=block.flow,
            duty=duty,
            operation=duty if operating is at_duty else operating.line(line) if operating else None,
            profile=pressures.profile(line, designs[line]),
        )
        flow = state.flows[:, line] * valid
        limits = [
            *required_flow_limit(study, name, flow, cases.full),
            *velocity_limits(study, line, flow, cases.full & (line in routed)),
            *(limit for index in network.pipes_of(line) for limit in by_pipe.get(index, [])),
            *line_limits(pressures, line),
        ]
        checks += to_checks(study, name, limits, describe)
    for node, (name, junction) in zip(network.junctions, definition.junctions.items(), strict=True):
        duty_state, operation_state = (
            JunctionState(
                head_m=one.heads[node], pressure_pa=(one.heads[node] - junction.elevation) * one.weight
            )
            if one
            else None
            for one in snapshots(designs[network.touching[node][0][0]])
        )
        junctions[name] = Junction(
            elevation_m=junction.elevation,
            demand_m3_s=junction.demand,
            min_pressure_pa=junction.min_pressure,
            tee=junction.tee,
            duty=duty_state,
            operation=operation_state,
        )
        checks += to_checks(study, name, junction_limits(pressures, name), describe)
    return lines, junctions, checks
