"""Where each pump runs on its curve: flow, cavitation, run-out, best point, stability."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from hydroreport.model.operating import Operation
from hydroreport.physics import pump_laws
from hydroreport.physics.arrays import Array
from hydroreport.study.checks.limits import Limit, Pick
from hydroreport.study.checks.trial import Trial
from hydroreport.study.setting import axis_of, needed_npsh

HUMP = 0.01


def flow(trial: Trial) -> Iterator[Limit]:
    operation, cases, curves = trial.operation, trial.operation.cases, trial.operation.curves
    assert curves

    def shortage(pick: Pick) -> dict[str, Any]:
        if pick(cases.target > curves.last_flow):
            return {"advice": "too_small", "last": pick(curves.last_flow)}
        return {"head": -pick(operation.spare_head(cases.target))}

    owed = {"at": "flow", "fails": True, "applies": cases.full}
    static = operation.plant.system.head(cases.rows, 0 * operation.flow)
    yield trial.at_least("flow.start", "head", operation.starting_head, static, quiet=True, **owed)
    uncorrected = np.isnan(trial.of_members(lambda member: member.parameter)).any(axis=0)
    doubtful = uncorrected | (cases.target > curves.last_flow * (1 + 1e-6))
    yield trial.at_least(
        "flow", "flow", operation.flow, cases.target, doubtful=doubtful, details=shortage, **owed
    )


def npsh(trial: Trial) -> Iterator[Limit]:
    study, operation = trial.study, trial.operation
    available = operation.suction_head - axis_of(study, operation)
    # A need cannot be less than the margin itself, so a pump with no data may still fail.
    needed = needed_npsh(study, np.nan_to_num(operation.least_npshr))
    also = {
        "required": operation.least_npshr,
        "lowered": needed - available + study.definition.criteria.setting_reserve,
    }
    unknown, common = (
        np.isnan(operation.npshr) | ~operation.delivering,
        {"at": "elevation", "fails": True, "also": also},
    )
    yield trial.at_least("npsh", "head", available, needed, applies=trial.runs & ~unknown, **common)
    yield trial.at_least(
        "npsh.least", "head", available, needed, applies=trial.runs & unknown, doubtful=True, **common
    )


def _throttling(operation: Operation, most: Array) -> Callable[[Pick], dict[str, Any]]:
    """The loss that would hold a pump to the flow `most`, unless that is less than it must deliver."""

    def details(pick: Pick) -> dict[str, Any]:
        each, limit = pick(operation.pump_flow), pick(most)
        if not each > limit:
            return {}
        total = operation.pumped * limit / each
        if operation.lineup.control == "speed" and not pick(operation.cases.full):
            return {"advice": "slower", "most": limit}
        if operation.lineup.control in ("speed", "bypass") or pick(
            operation.cases.full & (total < operation.cases.target)
        ):
            return {"advice": "larger", "flow": each, "most": limit}
        return {"loss": pick(operation.spare_head(total)), "most": limit}

    return details


def on_curve(trial: Trial) -> Iterator[Limit]:
    operation, each = trial.operation, trial.operation.pump_flow
    first, last = trial.of_members(lambda one: one.first_flow), trial.of_members(lambda one: one.last_flow)
    idle, common = (
        operation.cases.full & (operation.flow <= 0),
        {"at": "flow", "fails": True, "applies": operation.delivering},
    )
    yield trial.at_least("on_curve.none", "count", 0, 1, quiet=True, **common | {"applies": idle})
    yield trial.at_most("on_curve.end", "flow", each, last, details=_throttling(operation, last), **common)
    yield trial.at_least("on_curve.start", "flow", each, first, quiet=True, **common)


def preferred_region(trial: Trial) -> Iterator[Limit]:
    """At part load a pump is expected to leave the region, and only its minimum flow holds."""
    operation, region = trial.operation, trial.study.definition.criteria.bep_range
    best, each = trial.of_members(lambda member: member.best_flow), operation.pump_flow
    ratio = np.where(operation.delivering, each / best, np.nan)
    common = {"at": "flow", "applies": trial.runs & (operation.cases.load < 0)}
    yield trial.at_most(
        "bep_range.high",
        "share",
        ratio,
        region.max,
        details=_throttling(operation, region.max * best),
        **common,
    )
    yield trial.at_least(
        "bep_range.low", "share", ratio, region.min, also={"best": each / region.min}, **common
    )


def minimum_flow(trial: Trial) -> Iterator[Limit]:
    operation, each = trial.operation, trial.operation.pump_flow
    stated = trial.per_pump(operation.plant.pumps.min_flow) * operation.speed
    usual = pump_laws.USUAL_MIN_FLOW * trial.of_members(lambda member: member.best_flow)
    yield trial.at_least(
        "min_flow", "flow", each, stated, at="flow", fails=True, applies=operation.switched_on & (stated > 0)
    )
    applies = operation.delivering & np.isnan(stated) & (usual > 0)
    yield trial.at_least("min_flow.default", "flow", each, usual, at="flow", applies=applies)


def suction_specific_speed(trial: Trial) -> Iterator[Limit]:
    pumps, limit = trial.operation.plant.pumps, pump_laws.SUCTION_SPEED_LIMIT
    value = trial.per_pump(pumps.suction_speed)
    also = {"speed": trial.per_pump(pumps.speed) * limit / value}
    yield trial.at_most(
        "suction_specific_speed", "count", value, limit, applies=value > 0, cases=False, also=also
    )


def stability(trial: Trial) -> Iterator[Limit]:
    operation, pumps = trial.operation, trial.operation.plant.pumps
    also = {"peak": trial.per_pump(pumps.head.peak[0]) * trial.of_members(lambda member: member.flow_scale)}
    yield trial.at_most(
        "stable_curve.crossings", "count", operation.crossings, 1, applies=operation.in_service, quiet=True
    )
    yield trial.at_most(
        "stable_curve", "percent", trial.per_pump(pumps.hump), HUMP, quiet=True, cases=False, also=also
    )


def viscosity(trial: Trial) -> Iterator[Limit]:
    if (trial.operation.corners.kinematic >= pump_laws.WATERY).any():
        parameter, options = (
            trial.of_members(lambda member: member.parameter),
            {"applies": trial.operation.in_service},
        )
        yield trial.at_most(
            "viscosity",
            "ratio",
            parameter,
            pump_laws.VISCOUS_LIMIT,
            fails=True,
            path=("fluid", "viscosity"),
            **options,
        )
