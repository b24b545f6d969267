"""A screening of water hammer. It is no transient simulation."""

from typing import Any

import numpy as np

from hydroreport.physics import surge as physics
from hydroreport.physics.arrays import Array
from hydroreport.results.studies import Surge, SurgePipe
from hydroreport.spec.blocks import lines as blocks
from hydroreport.spec.pipes import Pipe
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.design import Design
from hydroreport.study.further.air_vessel import Protected, protect
from hydroreport.study.further.surge_line import Main, sampled


def _has_wall(pipe: Pipe) -> bool:
    return bool(pipe.wall and pipe.modulus and not pipe.block.section)


def _waves(design: Design, main: Main, block: blocks.Surge) -> tuple[dict[str, Any], Array]:
    """The main as one equivalent pipe, with the same travel time and inertia; and the surge along
    the line.
    """
    network, state, span = design.study.network, design.pressures.cases.state, main.travelled
    pipes, liquid = network.pipes, design.study.spec.liquids[state.corners.hot[main.fastest]]
    # Past this line, a pipe with no wall data is taken to be as elastic as the line's last.
    walled = np.maximum.accumulate(
        [position * _has_wall(pipes.pipes[index]) for position, index in enumerate(span)]
    )
    bores, walls, moduli = np.array(
        [(one.duct.diameter, one.wall, one.modulus) for one in (pipes.pipes[span[at]] for at in walled)]
    ).T
    speeds = physics.wave_speed(liquid.bulk_modulus, liquid.density, bores, walls, moduli, block.restraint)
    lengths, velocities = pipes.length[span], design.pressures.flows.velocity[main.fastest, span]
    length, time = lengths.sum(), block.stop_time or 1e-9
    speed, velocity = length / (lengths / speeds).sum(), (lengths * velocities).sum() / length
    joukowsky = physics.joukowsky_head(speed, velocity)
    along = np.minimum(joukowsky, physics.michaud_head(main.reach, velocity, time))
    # A stiff or narrow first pipe takes its own Joukowsky head, until relief comes back from its end.
    first = min(
        physics.joukowsky_head(speeds[0], velocities[0]),
        along.max() + physics.michaud_head(lengths[0], velocities[0], time),
    )
    first = first if len(span) > 1 and first > 1.02 * along.max() and joukowsky <= along.max() else None
    each = zip(lengths, bores, walls, moduli, speeds, velocities, strict=True)
    return {
        "case": design.pressures.cases.describe(main.fastest),
        "flow_m3_s": abs(state.flows[main.fastest, main.line]),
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
        "michaud_head_m": physics.michaud_head(length, velocity, time) if time > 2 * length / speed else None,
        "surge_head_m": along.max(),
        "first_pipe_head_m": first,
    }, np.where(main.pipe == span[0], first or along, along)


def _limits(name: str, main: Main, high: Array, low: Array, boiling: float) -> list[Limit]:
    path, also = ("lines", name, "surge"), {"distance": main.distance[:, None, None]}
    highest, lowest, rating = (
        values[:, None, None] for values in (main.pressure(high), main.pressure(low), main.rating)
    )
    rated = rating > 0 if (rating > 0).any() else ~(highest < np.fmax.reduce(highest))
    return [
        Limit("surge_pressure", "pressure", highest, "max", rating, path, "fail", rated, also=also),
        Limit("surge_vacuum", "pressure", lowest, "min", boiling, path, also=also),
    ]


def _vessel_limits(name: str, protected: Protected | None) -> list[Limit]:
    faults = {
        "air_vessel.small": protected and not protected.vessel.rigid,
        "air_vessel": not (protected and protected.vessel.sufficient),
    }
    path = ("lines", name, "surge", "air_vessel")
    return [Limit(key, "count", 1, "max", 0, path, cases=False) for key, fault in faults.items() if fault]


def _screen(design: Design, name: str, line: int, block: blocks.Surge) -> Surge:
    study, main, corners = design.study, sampled(design, line), design.pressures.cases.state.corners
    figures, along = _waves(design, main, block)
    steady = main.heads.max(axis=0)
    if line not in study.pumped_lines:  # as a valve closes, the head behind it climbs back to the source's
        steady = np.maximum(steady, design.pressures.closed_heads[line])
    high, low, protected = steady + along, main.heads.min(axis=0) - along, None
    if wanted := block.air_vessel:
        built = design.base and design.base.lines.get(name) and design.base.lines[name].surge
        if built and built.air_vessel and not wanted.air_volume:
            wanted = wanted.model_copy(update={"air_volume": built.air_vessel.air_volume_m3})
        if protected := protect(design, main, wanted, figures["critical_time_s"]):
            high, low = protected.high, protected.low
    boiling = (corners.vapour_pressure - corners.air).max()
    limits = _limits(name, main, high, low, boiling) + (_vessel_limits(name, protected) if wanted else [])
    checks = to_checks(study, name, limits, lambda _: None if protected else figures["case"])
    design.checks += checks
    return Surge(
        **figures,
        max_pressure_pa=main.pressure(high).max(),
        min_pressure_pa=np.maximum(main.pressure(low).min(), np.nan_to_num(boiling, nan=-corners.air[0])),
        distance_m=main.distance,
        elevation_m=main.elevation,
        max_head_m=high,
        min_head_m=low,
        rating_head_m=main.elevation + main.rating / main.weight,
        vapour_head_m=main.elevation + boiling / main.weight,
        air_vessel=protected.vessel if protected else None,
        needs_full_study=any(check.status != "pass" for check in checks) or bool(study.definition.junctions),
    )


def add_surge(design: Design) -> None:
    study = design.study
    for line, (name, block) in enumerate(study.definition.lines.items()):
        pipes = study.spec.line_pipes(name)
        if not block.surge and not any(pipe.block.wall or pipe.block.modulus for pipe in pipes):
            continue
        bare = next((at for at, pipe in enumerate(pipes) if not _has_wall(pipe)), None)
        if bare is None and np.isfinite(study.spec.liquids[0].bulk_modulus):
            found = _screen(design, name, line, block.surge or blocks.Surge())
        else:
            key, path = ("liquid", ("fluid",)) if bare is None else ("wall", pipes[bare].path)
            reason, advice = (
                study.say(f"surge.no_{key}", pipe=(bare or 0) + 1),
                study.say(f"surge.no_{key}.advice"),
            )
            design.checks.append(study.check("surge_pressure", name, "unknown", path, reason, advice=advice))
            found = Surge(skipped=reason)
        design.lines[name] = design.lines[name].model_copy(update={"surge": found})
