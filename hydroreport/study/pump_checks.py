"""The limits that a set of pumps must respect. A new check is one function in RULES."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from hydroreport.model.operating import Operation, displacement_of
from hydroreport.physics import pump_laws
from hydroreport.physics.arrays import Array, Values
from hydroreport.physics.motors import motor_margin
from hydroreport.spec.tree import KeyPath
from hydroreport.study.context import Study
from hydroreport.study.limits import Limit, Pick
from hydroreport.study.line_checks import velocity_limits
from hydroreport.study.setting import axis_of, needed_npsh
from hydroreport.wording.voice import Text

HUMP = 0.01
RISE_TO_SHUTOFF = 0.10
LEAST_CONTRIBUTION = 0.25


def _at(operation: Operation, *keys: str) -> KeyPath:
    return ("stations", operation.plant.name, *keys)


def _of_members(operation: Operation, read: Callable[[Any], Values]) -> Array:
    assert operation.curves
    return np.array([read(member) + 0 * operation.flow for member in operation.curves.members])


def _per_pump(operation: Operation, values: Array) -> Array:
    return np.asarray(values[operation.lineup.rows][..., None])


def _runs(operation: Operation) -> Array:
    """The pumps that deliver. If none ever does, all of them, so that their checks come out unknown."""
    never = ~operation.delivering.any(axis=(0, 2), keepdims=True)
    return np.asarray(operation.delivering | (never & (operation.counts > 0)))


def _flow(study: Study, operation: Operation) -> Iterator[Limit]:
    cases, path, curves = operation.cases, _at(operation, "flow"), operation.curves
    if not curves:
        speed = (
            operation.speed
            * operation.plant.pumps.speed[operation.lineup.rows[0]]
            * cases.target
            / operation.flow
        )
        yield Limit(
            "flow.displacement",
            "flow",
            operation.flow,
            "min",
            cases.target,
            path,
            "fail",
            cases.full,
            also={"speed": speed},
        )
        return

    def shortage(pick: Pick) -> dict[str, Any]:
        if pick(cases.target > curves.last_flow):
            return {"advice": "too_small", "last": pick(curves.last_flow)}
        return {"head": -pick(operation.spare_head(cases.target))}

    rest = 0 * operation.flow
    static = operation.plant.system.head(cases.rows, rest)
    yield Limit("flow.start", "head", curves.head(rest), "min", static, path, "fail", cases.full, quiet=True)
    uncorrected = np.isnan(_of_members(operation, lambda member: member.parameter)).any(axis=0)
    doubtful = uncorrected | (cases.target > curves.last_flow * (1 + 1e-6))
    yield Limit(
        "flow",
        "flow",
        operation.flow,
        "min",
        cases.target,
        path,
        "fail",
        cases.full,
        doubtful,
        details=shortage,
    )


def _npsh(study: Study, operation: Operation) -> Iterator[Limit]:
    axis = axis_of(study, operation)
    reserve = study.definition.criteria.setting_reserve
    available, path, runs = operation.suction_head - axis, _at(operation, "elevation"), _runs(operation)

    def details(pick: Pick) -> dict[str, Any]:
        short = pick(needed - available)
        return {"required": pick(operation.least_npshr), "lowered": short + reserve}

    # A need cannot be less than the margin itself, so a pump with no data may still fail.
    needed = needed_npsh(study, np.nan_to_num(operation.least_npshr))
    unknown = np.isnan(operation.npshr) | ~operation.delivering
    yield Limit("npsh", "head", available, "min", needed, path, "fail", runs & ~unknown, details=details)
    yield Limit(
        "npsh.least", "head", available, "min", needed, path, "fail", runs & unknown, True, details=details
    )


def _on_curve(study: Study, operation: Operation) -> Iterator[Limit]:
    if not operation.curves:
        return
    path, each = _at(operation, "flow"), operation.pump_flow
    first, last = (
        _of_members(operation, read) for read in (lambda one: one.first_flow, lambda one: one.last_flow)
    )
    idle = operation.cases.full & (operation.flow <= 0)
    yield Limit("on_curve.none", "count", 0 * operation.flow, "min", 1, path, "fail", idle, quiet=True)
    yield Limit(
        "on_curve.end",
        "flow",
        each,
        "max",
        last,
        path,
        "fail",
        operation.delivering,
        details=_throttling(operation, last),
    )
    yield Limit("on_curve.start", "flow", each, "min", first, path, "fail", operation.delivering, quiet=True)


def _throttling(operation: Operation, most: Array) -> Callable[[Pick], dict[str, Any]]:
    """The loss that would hold a pump to the flow `most`."""

    def details(pick: Pick) -> dict[str, Any]:
        if pick(operation.pump_flow <= most):
            return {}
        if operation.lineup.control in ("speed", "bypass"):
            return {"advice": "larger", "flow": pick(operation.pump_flow), "most": pick(most)}
        total = operation.pumped * pick(most) / pick(operation.pump_flow)
        if pick(operation.cases.full & (total < operation.cases.target)):
            return {"advice": "larger", "flow": pick(operation.pump_flow), "most": pick(most)}
        return {"loss": pick(operation.spare_head(total)), "most": pick(most)}

    return details


def _best_point(study: Study, operation: Operation) -> Iterator[Limit]:
    if not operation.curves:
        return
    region, pumps, path = study.definition.criteria.bep_range, operation.plant.pumps, _at(operation, "flow")
    best, each = _of_members(operation, lambda member: member.best_flow), operation.pump_flow
    ratio = np.where(operation.delivering, each / best, np.nan)
    yield Limit(
        "bep_range.high",
        "share",
        ratio,
        "max",
        region.max,
        path,
        applies=_runs(operation),
        details=_throttling(operation, region.max * best),
    )
    yield Limit(
        "bep_range.low",
        "share",
        ratio,
        "min",
        region.min,
        path,
        applies=operation.delivering,
        also={"best": each / region.min},
    )
    least = _per_pump(operation, pumps.min_flow) * _of_members(operation, lambda member: member.flow_scale)
    stated = ~np.isnan(_per_pump(operation, pumps.maker_min_flow))
    yield Limit("min_flow", "flow", each, "min", least, path, "fail", operation.delivering & stated)
    yield Limit(
        "min_flow.default",
        "flow",
        each,
        "min",
        least,
        path,
        "warn",
        operation.delivering & ~stated & ~np.isnan(least),
    )
    suction_speed = _per_pump(operation, pumps.suction_speed)
    yield Limit(
        "suction_specific_speed",
        "count",
        suction_speed,
        "max",
        pump_laws.SUCTION_SPEED_LIMIT,
        _at(operation),
        applies=~np.isnan(suction_speed),
        cases=False,
        also={"speed": (_per_pump(operation, pumps.speed) * pump_laws.SUCTION_SPEED_LIMIT / suction_speed)},
    )


def _stability(study: Study, operation: Operation) -> Iterator[Limit]:
    if not operation.curves:
        return
    path, pumps = _at(operation), operation.plant.pumps
    peak = _per_pump(operation, pumps.head.peak[0]) * _of_members(operation, lambda member: member.flow_scale)
    yield Limit("stable_curve.crossings", "count", operation.crossings, "max", 1, path, quiet=True)
    yield Limit(
        "stable_curve",
        "percent",
        _per_pump(operation, pumps.hump),
        "max",
        HUMP,
        path,
        quiet=True,
        cases=False,
        also={"peak": peak},
    )
    if operation.lineup.running == 1 or operation.plant.series:
        return
    shutoff = _of_members(operation, lambda member: member.shutoff_head)
    rise = shutoff / np.where(operation.pump_head > 0, operation.pump_head, np.nan) - 1
    together = operation.delivering & operation.cases.full
    yield Limit(
        "parallel_rise",
        "percent",
        rise,
        "min",
        RISE_TO_SHUTOFF,
        path,
        applies=together,
        also={"head": operation.pump_head * (1 + RISE_TO_SHUTOFF)},
    )


def _contribution(study: Study, operation: Operation) -> Iterator[Limit]:
    lineup, cases = operation.lineup, operation.cases
    if lineup.running == 1 or operation.plant.series or not operation.curves:
        return
    gain = operation.pump_flow.copy()
    if lineup.control in ("none", "trim") and not operation.plant.demand_fed:
        # What a pump adds is the station's flow with it, less the flow without it.
        columns = {
            (row, *counts): case
            for case, (row, counts) in enumerate(
                zip(cases.rows.tolist(), cases.counts.T.tolist(), strict=True)
            )
        }
        for member, one_fewer in enumerate(np.array(lineup.counts) - np.eye(len(lineup.counts), dtype=int)):
            gain[member] = (
                operation.flow - operation.flow[:, [columns[row, *one_fewer] for row in cases.rows.tolist()]]
            )
    share = np.maximum(gain, 0) * lineup.running / np.where(operation.pumped > 0, operation.pumped, np.nan)
    names = np.array([[[operation.plant.pumps.names[rows[0]]]] for rows in lineup.rows])
    path, applies = _at(operation), cases.full & (operation.flow > 0)
    header = operation.head + 0 * gain
    yield Limit(
        "contribution.shut_out",
        "share",
        share,
        "min",
        LEAST_CONTRIBUTION,
        path,
        applies=applies & ~operation.delivering,
        also={"pump": names, "head": header},
    )
    yield Limit(
        "contribution",
        "share",
        share,
        "min",
        LEAST_CONTRIBUTION,
        path,
        applies=applies,
        also={"pump": names, "gain": gain},
    )


def _viscosity(study: Study, operation: Operation) -> Iterator[Limit]:
    if operation.curves and operation.curves.members[0].viscous:
        parameter = _of_members(operation, lambda member: member.parameter)
        yield Limit(
            "viscosity", "ratio", parameter, "max", pump_laws.VISCOUS_LIMIT, ("fluid", "viscosity"), "fail"
        )


def _speed(study: Study, operation: Operation) -> Iterator[Limit]:
    if operation.lineup.control == "speed":
        yield Limit(
            "speed",
            "percent",
            operation.speed,
            "max",
            1.0,
            _at(operation, "control"),
            also={"power": operation.speed**3 - 1},
        )


def _motor(study: Study, operation: Operation) -> Iterator[Limit]:
    if rating := operation.plant.block.motor:
        power = operation.pump_power
        yield Limit(
            "motor",
            "power",
            power,
            "max",
            rating,
            _at(operation, "motor"),
            "fail",
            _runs(operation),
            quiet=True,
            also={"needed": (power * motor_margin(power))},
        )
        yield Limit(
            "motor.margin",
            "power",
            power * motor_margin(power),
            "max",
            rating,
            _at(operation, "motor"),
            applies=_runs(operation),
        )


def _displacement(study: Study, operation: Operation) -> Iterator[Limit]:
    pump = displacement_of(operation.plant, operation.lineup)
    if not pump:
        return
    plant, path = operation.plant, ("pumps", operation.plant.pumps.names[operation.lineup.rows[0, 0]])
    rise = operation.pump_head * operation.corners.weight
    yield Limit("pump_pressure", "pressure", rise, "max", pump.max_pressure or np.nan, path, "fail")
    _, (_, lines) = study.zones[plant.system.station]
    pipes = [
        *plant.discharge_branch.pipes,
        *(pipe for line in lines for pipe in study.spec.line_pipes(study.network.lines[line])),
    ]
    valves = pump.relief_valve + sum(
        fitting.type == "relief_valve" for pipe in pipes for fitting in pipe.fittings
    )
    yield Limit(
        "relief_valve",
        "count",
        valves,
        "min",
        1,
        path,
        "fail",
        cases=False,
        also={"pressure": 1.1 * rise.max()},
    )
    if operation.lineup.control in ("throttle", "trim") or (
        plant.demand_fed and operation.lineup.control == "none"
    ):
        yield Limit("control", "count", 1, "max", 0, _at(operation, "control"), "fail", cases=False)


RULES = (
    _flow,
    _npsh,
    _on_curve,
    _best_point,
    _stability,
    _contribution,
    _viscosity,
    _speed,
    _motor,
    _displacement,
)


def pump_limits(study: Study, operation: Operation) -> list[Limit]:
    return [limit for rule in RULES for limit in rule(study, operation)]


def route_limits(study: Study, operation: Operation) -> list[list[Limit]]:
    """The velocity limits of each line on the station's route, which a candidate's flow may breach."""
    system, cases = operation.plant.system, operation.cases
    return [
        list(velocity_limits(study, line, system.line_flow(line, cases.rows, operation.flow), cases.full))
        for line in system.watched
    ]


def describe_case(study: Study, operation: Operation, case: int) -> Text | None:
    plant, lineup, counts = operation.plant, operation.lineup, operation.cases.counts[:, case]
    running = None
    if len(counts) > 1 and not plant.series:
        names = [
            plant.pumps.names[rows[0]]
            for rows, count in zip(lineup.rows, counts, strict=True)
            for _ in range(count)
        ]
        running = study.say("case.pumps", names=" + ".join(names))
    elif lineup.running > 1:
        running = (
            study.say("case.one_pump")
            if counts.sum() == 1
            else study.say("case.running", count=int(counts.sum()))
        )
    alone = (
        study.say("case.alone", name=plant.name) if operation.cases.rows[case] >= plant.corner_count else None
    )
    return study.describe(operation.corners, case, running, alone)
