"""A screening of water hammer, and the air vessel that tames it. It is no transient simulation."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hydroreport.physics import surge as physics
from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.results.studies import AirVessel, Surge, SurgePipe
from hydroreport.spec.blocks import lines as blocks
from hydroreport.study.design import Design
from hydroreport.study.limits import Limit, to_checks
from hydroreport.study.pressures import SLIGHT_VACUUM

# With no rating to go by, a vessel is sized to hold the pressure to this multiple of the steady one.
UNRATED_RISE = 1.3
# A vessel holds this multiple of the most air, so that it never empties into the main.
VESSEL_MARGIN = 1.2
# The column moves as one body only if a swing lasts at least this many round trips of a wave.
RIGID = 3.0
SAMPLES = 41


@dataclass(frozen=True)
class _Main:
    """A line sampled along its length. Heads have one row a running case."""

    design: Design
    line: int
    rows: Array
    distance: Array
    elevation: Array
    heads: Array
    rating: Array
    # From the end at which the waves are reflected, which is the one away from the pumps or the valve.
    reach: Array

    @cached_property
    def weight(self) -> float:
        return float(self.design.pressures.cases.state.corners.weight.max())

    def pressure(self, heads: Array) -> Array:
        return np.asarray((heads - self.elevation) * self.weight)


def _sampled(design: Design, line: int) -> _Main:
    pressures, network = design.pressures, design.study.network
    state, points = pressures.cases.state, pressures.along(line)
    rows = np.flatnonzero(~state.starved & (state.station_flows.any(axis=1) | (not network.stations)))
    rows = rows if rows.size else np.arange(1)
    distance = np.union1d(np.linspace(0, points.distance[-1], SAMPLES), points.distance)
    # With no profile the pipe is taken to run straight between its ends, and to meet a reservoir at its
    # lowest level.
    levels = dict(zip(network.surfaces.tolist(), state.corners.level.min(axis=0), strict=True))
    elevation = points.elevation.copy()
    for end, node in ((0, network.start[line]), (-1, network.end[line])):
        elevation[end] = (
            elevation[end]
            if np.isfinite(elevation[end])
            else levels.get(node, pressures.node_elevations[node])
        )
    known = np.isfinite(elevation)
    ground = (
        np.interp(distance, points.distance[known], elevation[known]) if known.any() else distance * np.nan
    )
    pipes = points.pipe[np.searchsorted(points.distance, distance).clip(max=points.pipe.size - 1)]
    from_pumps = line in design.study.pumped_lines and line not in design.study.suction_lines
    return _Main(
        design,
        line,
        rows,
        distance,
        ground,
        np.array([np.interp(distance, points.distance, heads) for heads in points.energy[rows]]),
        np.array([network.pipes.pipes[index].rating for index in pipes], dtype=float),
        distance[-1] - distance if from_pumps else distance,
    )


def _vessel(
    main: _Main, block: blocks.AirVessel, critical_time: float
) -> tuple[AirVessel, Array, Array] | None:
    """The vessel, and the highest and lowest heads, which run straight from its extremes to the far end."""
    network, state = main.design.study.network, main.design.pressures.cases.state
    flows, span = state.flows[main.rows, main.line], network.pipes_of(main.line)
    datum = main.elevation[0] - state.corners.air[0] / main.weight
    heads = main.heads[flows > 0] - datum
    if not heads.size or not (heads[:, [0, -1]] > 0).all():
        return None
    inertia = float((network.pipes.length[span] / network.pipes.area[span]).sum() / GRAVITY)
    resistance = block.inflow_k / (2 * GRAVITY * network.pipes.area[span[0]] ** 2)
    column = physics.Column(inertia, flows[flows > 0], heads[:, 0], heads[:, -1], block.exponent, resistance)
    share = main.reach / main.reach[0]
    ceiling = np.where(np.isnan(main.rating), UNRATED_RISE * main.pressure(main.heads).max(), main.rating)

    def run(volume: float) -> tuple[bool, tuple[Array, Array, Array], Array, Array]:
        history = column.oscillation(volume)
        high, low = (
            datum
            + extreme(heads[:, -1:] + share * (extreme(history[1], axis=1)[:, None] - heads[:, -1:]), axis=0)
            for extreme in (np.max, np.min)
        )
        return (
            bool((main.pressure(high) <= ceiling).all() and (main.pressure(low) >= SLIGHT_VACUUM).all()),
            history,
            high,
            low,
        )

    volume, least = block.air_volume, column.air_for_period(RIGID * critical_time)
    if not volume:
        # The air must store the column's kinetic energy, which sets the scale of the search.
        scale = float((inertia * column.flow**2 / column.start_head).max())
        small, volume = max(0.2 * scale, least), max(300 * scale, 2 * least)
        for _ in range(9):
            middle = (small * volume) ** 0.5
            small, volume = (small, middle) if run(middle)[0] else (middle, volume)
    sufficient, (times, history, volumes), high, low = run(volume)
    vessel = AirVessel(
        sized=not block.air_volume,
        sufficient=sufficient,
        rigid=volume >= least,
        air_volume_m3=volume,
        max_air_volume_m3=volumes.max(),
        vessel_volume_m3=VESSEL_MARGIN * volumes.max(),
        exponent=block.exponent,
        inflow_k=block.inflow_k,
        min_head_m=low[0],
        max_head_m=high[0],
        time_s=times[::4],
        head_m=datum + history[history.min(axis=1).argmin(), ::4],
    )
    return vessel, high, low


def _waves(main: _Main, block: blocks.Surge) -> tuple[dict[str, Any], Array]:
    """The line as one equivalent pipe, with the same travel time and inertia; and the surge along it."""
    design, network = main.design, main.design.study.network
    state, span = design.pressures.cases.state, network.pipes_of(main.line)
    row = main.rows[np.abs(state.flows[main.rows, main.line]).argmax()]
    flow, liquid, pipes = (
        abs(state.flows[row, main.line]),
        design.study.spec.liquids[state.corners.hot[row]],
        network.pipes,
    )
    walls, moduli = (
        np.array([getattr(pipes.pipes[index], key) for index in span]) for key in ("wall", "modulus")
    )
    speeds = physics.wave_speed(
        liquid.bulk_modulus, liquid.density, pipes.diameter[span], walls, moduli, block.restraint
    )
    lengths, velocities = pipes.length[span], flow / pipes.area[span]
    length = lengths.sum()
    speed, velocity = length / (lengths / speeds).sum(), (lengths * velocities).sum() / length
    joukowsky = physics.joukowsky_head(speed, velocity)
    along = np.minimum(joukowsky, physics.michaud_head(main.reach, velocity, block.stop_time or 1e-9))
    each = zip(lengths, pipes.diameter[span], walls, moduli, speeds, velocities, strict=True)
    return {
        "case": design.pressures.cases.describe(int(row)),
        "flow_m3_s": flow,
        "density_kg_m3": liquid.density,
        "bulk_modulus_pa": liquid.bulk_modulus,
        "restraint": block.restraint,
        "pipes": [SurgePipe(**dict(zip(SurgePipe.model_fields, values, strict=True))) for values in each],
        "length_m": length,
        "velocity_m_s": velocity,
        "wave_speed_m_s": speed,
        "critical_time_s": 2 * length / speed,
        "stop_time_s": block.stop_time,
        "joukowsky_head_m": joukowsky,
        "michaud_head_m": physics.michaud_head(length, velocity, block.stop_time)
        if block.stop_time > 2 * length / speed
        else None,
        "surge_head_m": along.max(),
    }, along


def _screen(design: Design, name: str, line: int, block: blocks.Surge) -> Surge:
    study, path, main = design.study, ("lines", name, "surge"), _sampled(design, line)
    figures, along = _waves(main, block)
    high, low, vessel = main.heads.max(axis=0) + along, main.heads.min(axis=0) - along, None
    if block.air_vessel and (protected := _vessel(main, block.air_vessel, figures["critical_time_s"])):
        vessel, high, low = protected
    corners = design.pressures.cases.state.corners
    boiling = (corners.vapour_pressure - corners.air).max()
    highest, lowest, where = main.pressure(high), main.pressure(low), main.distance[:, None, None]
    rated = (
        ~np.isnan(main.rating)
        if np.isfinite(main.rating).any()
        else highest == np.nanmax(highest, initial=-np.inf)
    )
    limits = [
        Limit(
            "surge_pressure",
            "pressure",
            highest[:, None, None],
            "max",
            main.rating[:, None, None],
            path,
            "fail",
            rated[:, None, None],
            also={"distance": where},
        ),
        Limit(
            "surge_vacuum",
            "pressure",
            lowest[:, None, None],
            "min",
            boiling,
            path,
            also={"distance": where},
        ),
    ]
    if vessel:
        limits.append(
            Limit("air_vessel.small", "count", int(vessel.rigid), "min", 1, path, quiet=True, cases=False)
        )
    if block.air_vessel:
        limits.append(
            Limit(
                "air_vessel",
                "count",
                int(bool(vessel and vessel.sufficient)),
                "min",
                1,
                path,
                quiet=True,
                cases=False,
            )
        )
    checks = to_checks(study, name, limits, lambda _: None if vessel else figures["case"])
    design.checks += checks
    return Surge(
        **figures,
        max_pressure_pa=highest.max(),
        min_pressure_pa=np.maximum(lowest.min(), np.nan_to_num(boiling, nan=-corners.air[0])),
        distance_m=main.distance,
        elevation_m=main.elevation,
        max_head_m=high,
        min_head_m=low,
        rating_head_m=main.elevation + main.rating / main.weight,
        vapour_head_m=main.elevation + boiling / main.weight,
        air_vessel=vessel,
        needs_full_study=any(check.status != "pass" for check in checks) or bool(study.definition.junctions),
    )


def add_surge(design: Design) -> None:
    study = design.study
    for line, (name, block) in enumerate(study.definition.lines.items()):
        pipes = study.spec.line_pipes(name)
        if not block.surge and not any(pipe.block.wall or pipe.block.modulus for pipe in pipes):
            continue
        bare = next(
            (at for at, pipe in enumerate(pipes) if not (pipe.wall and pipe.modulus) or pipe.block.section),
            None,
        )
        if bare is None and np.isfinite(study.spec.liquids[0].bulk_modulus):
            found = _screen(design, name, line, block.surge or blocks.Surge())
        else:
            key, path = ("liquid", ("fluid",)) if bare is None else ("wall", pipes[bare].path)
            reason = study.say(f"surge.no_{key}", pipe=(bare or 0) + 1)
            found = Surge(skipped=reason)
            advice = study.say(f"surge.no_{key}.advice")
            design.checks.append(study.check("surge_pressure", name, "unknown", path, reason, advice=advice))
        design.lines[name] = design.lines[name].model_copy(update={"surge": found})
