"""The limits on pressure: the vapour pressure, the atmosphere, a junction's least, a pipe's rating."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from hydroreport.physics.arrays import Array, Values
from hydroreport.spec.pipes import Pipe
from hydroreport.study.checks.limits import Limit
from hydroreport.study.pressures import Pressures

# A vacuum slighter than this, in Pa, is within the rounding of a survey.
SLIGHT_VACUUM = -1e3


def _rating_limits(pipes: Sequence[Pipe], working: Array, closed: Values, valid: Array) -> Iterator[Limit]:
    """`pipes` has one entry for each point, and the pressures have the points on their first axis."""
    if rated := min((pipe for pipe in pipes if pipe.rating), key=lambda pipe: pipe.rating or 0, default=None):
        ratings = np.array([pipe.rating for pipe in pipes], dtype=float)[:, None, None]
        path = (*rated.path, "rating" if rated.block.rating else "size")
        yield Limit("rating", "pressure", working, "max", ratings, path, "fail", (ratings > 0) & valid)
        yield Limit(
            "shutoff_pressure", "pressure", closed, "max", ratings, path, "fail", ratings > 0, cases=False
        )


def line_limits(pressures: Pressures, line: int) -> Iterator[Limit]:
    study, corners, every_pipe = (
        pressures.study,
        pressures.cases.state.corners,
        pressures.study.network.pipes.pipes,
    )
    pipes = [every_pipe[index] for index in study.network.pipes_of(line)]
    if not any(pipe.profile or pipe.rating for pipe in pipes):
        return
    points, valid = pressures.along(line), ~pressures.cases.state.starved
    elevation = pressures.elevations(line, points)
    pressure = ((points.piezometric - elevation) * corners.weight[:, None]).T[:, None]
    if surveyed := next((pipe for pipe in pipes if pipe.profile), None):
        applies = ~np.isnan(points.elevation)[:, None, None] & valid

        def floor(key: str, least: Values) -> Limit:
            also = {"distance": points.distance[:, None, None], "lower": (least - pressure) / corners.weight}
            limit = partial(Limit, key, "pressure", pressure, "min", least, (*surveyed.path, "profile"))
            return limit("fail" if key == "pressure.vapour" else "warn", applies, also=also)

        yield floor("pressure.vapour", corners.vapour_pressure - corners.air)
        if line not in study.suction_lines:  # a suction is meant to be under vacuum
            yield floor("pressure.vacuum", SLIGHT_VACUUM)
    closed = ((pressures.closed_heads[line] - elevation) * pressures.weight)[:, None, None]
    yield from _rating_limits([every_pipe[index] for index in points.pipe], pressure, closed, valid)


def branch_limits(pressures: Pressures, station: int, side: str) -> Iterator[Limit]:
    """A pump's own pipes are on its axis, between a header and the pump's flange."""
    study, state, network = pressures.study, pressures.cases.state, pressures.study.network
    pipes = study.spec.pipes["stations", network.stations[station], "branch", side]
    if not any(pipe.rating for pipe in pipes):
        return
    node, axis = (network.inlets if side == "suction" else network.outlets)[station], pressures.axes[station]
    heads, operation = state.heads[:, node], pressures.operations.get(station)
    if operation and side == "discharge":
        inlet = operation.plant.system.inlet_head(operation.cases.rows, operation.flow)
        heads = heads + ((inlet + operation.head)[operation.in_service].max() - heads[~state.starved].max())
    closed = (pressures.closed_heads[network.touching[node][0][0]] - axis) * pressures.weight
    yield from _rating_limits(pipes, (heads - axis) * state.corners.weight, closed, ~state.starved)


def junction_limits(pressures: Pressures, name: str) -> Iterator[Limit]:
    study, cases, corners = pressures.study, pressures.cases, pressures.cases.state.corners
    junction, node, valid = (
        study.definition.junctions[name],
        study.network.index[name, ""],
        ~cases.state.starved,
    )
    pressure = (cases.state.heads[:, node] - junction.elevation) * corners.weight

    def floor(key: str, least: Values, fails: bool, applies: Values) -> Limit:
        limit = partial(
            Limit, key, "pressure", pressure + 1e-3, "min", least, ("junctions", name, "min_pressure")
        )
        return limit(
            "fail" if fails else "warn", applies & valid, also={"lower": (least - pressure) / corners.weight}
        )

    if junction.min_pressure is not None or junction.demand > 0:
        # The demand goes on when the pumps stop. That is sure to happen if they run for part of the day.
        stops = any(station.hours_per_day < 24 for station in study.definition.stations.values())
        owed = cases.full | (cases.stopped & stops)
        yield floor("pressure.junction", junction.min_pressure or 0.0, True, owed)
        if (
            pressure[~owed & valid] < (junction.min_pressure or 0.0)
        ).any() and not study.network.demand_fed.any():
            yield floor("pressure.junction", junction.min_pressure or 0.0, False, ~owed)
    if (pressure[valid] < SLIGHT_VACUUM).any():
        yield floor("pressure.junction_vapour", corners.vapour_pressure - corners.air, True, True)
        if any(link not in study.suction_lines for link, _, _ in study.network.touching[node]):
            yield floor("pressure.junction_vacuum", SLIGHT_VACUUM, False, True)
