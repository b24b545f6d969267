"""Gathers one station's results and checks."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from hydroreport.model.operating import Operation
from hydroreport.model.plant import Cases, Plant
from hydroreport.physics import motors
from hydroreport.physics.arrays import Array
from hydroreport.results.base import Check
from hydroreport.results.stations import Duty, Envelope, Motor, OperatingPoint, Selection, Station, Step
from hydroreport.study import energy, points
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.checks.lines import bore_limits, friction_limits
from hydroreport.study.checks.pumps import describe_case, pump_limits
from hydroreport.study.context import Study
from hydroreport.study.cross_flow import cross_flow
from hydroreport.study.duty import duty, gauges, system_curve
from hydroreport.study.flows import Snapshot, pipe_data
from hydroreport.study.regulation import regulation
from hydroreport.study.running import Situations
from hydroreport.study.setting import axis_of, setting, setting_without_pump
from hydroreport.wording.voice import Text

_DEFAULTED = ("running", "arrangement", "control", "hours_per_day", "speed_range", "standby")


def _layout(study: Study, found: Duty, axis: float) -> str | None:
    if np.isnan(axis):
        return None
    if axis <= found.source.level_m:
        return "flooded"
    return (
        "siphon"
        if axis > found.delivery.level_m and found.delivery.name in study.definition.reservoirs
        else "suction_lift"
    )


def _branch_checks(
    study: Study, plant: Plant, each: Array, cases: Cases, describe: Callable[[int], Text | None]
) -> list[Check]:
    """`each` has one row a member. The subjects are STATION.suction and STATION.discharge."""
    corners, checks = plant.system.corners.take(cases.rows), []
    for side, pipes in (("suction", plant.suction_branch), ("discharge", plant.discharge_branch)):
        if pipes.pipes:
            span = range(len(pipes.pipes))
            limits = list(bore_limits(study, pipes, span, each[:, None], side == "suction", cases.full))
            flows = pipes.at(each.max(axis=0)[:, None], corners.kinematic, corners.aged)
            limits += [
                one for own in friction_limits(pipes, flows, corners.kinematic).values() for one in own
            ]
            checks += to_checks(study, f"{plant.name}.{side}", limits, describe)
    return checks


def _common(
    study: Study, plant: Plant, running: int, axis: float, efficiency: float, top: float
) -> dict[str, Any]:
    block, law = plant.block, study.definition.method.friction
    found = duty(study, plant, running, axis, efficiency)
    return {
        "elevation_m": axis,
        "elevation_computed": block.elevation is None,
        "layout": _layout(study, found, axis),
        "arrangement": block.arrangement,
        "control": block.control,
        "running": running,
        "standby": block.standby,
        "hours_per_day": block.hours_per_day,
        "min_speed_ratio": block.speed_range.min,
        "max_speed_ratio": block.speed_range.max,
        "feeds_demands_only": plant.demand_fed,
        "defaults": [key for key in _DEFAULTED if key not in block.model_fields_set],
        "suction_branch": [pipe_data(pipe, law) for pipe in plant.suction_branch.pipes],
        "discharge_branch": [pipe_data(pipe, law) for pipe in plant.discharge_branch.pipes],
        "duty": found,
        "cross_flow": cross_flow(study, plant.system.station),
        "system": system_curve(plant, top),
    }


def _head_check(study: Study, plant: Plant, found: Duty) -> list[Check]:
    limit = Limit("head", "head", found.head_m, "min", 0.0, ("stations", plant.name, "flow"), quiet=True)
    return to_checks(study, plant.name, [limit], lambda _: found.case)


def station_without_pump(study: Study, plant: Plant) -> tuple[Station, list[Check]]:
    block, running, rows = plant.block, plant.block.running.max, np.arange(plant.corner_count)
    common = _common(
        study,
        plant,
        running,
        np.nan if block.elevation is None else block.elevation,
        np.nan,
        1.5 * block.flow,
    )
    found, checks = setting_without_pump(study, plant, running)
    each = np.full((1, rows.size), block.flow / (1 if plant.series else running))
    cases = Cases(
        rows, np.full(each.shape, running), np.full(rows.size, block.flow), rows >= 0, np.full(rows.size, -1)
    )
    checks += _branch_checks(study, plant, each, cases, partial(study.describe, study.corners))
    return Station(**common, setting=found), checks + _head_check(study, plant, common["duty"])


def _motors(study: Study, operation: Operation, ratings: Array) -> list[Motor]:
    found = []
    for member, rows in enumerate(operation.lineup.rows):
        power, rating = energy.largest_power(operation)[member].item(), ratings[member].item()
        case = int(np.nan_to_num(operation.pump_power * operation.delivering)[member, 0].argmax())
        found.append(
            Motor(
                pump=operation.plant.pumps.names[rows[0]],
                standard=energy.motor_standard(study),
                given=bool(operation.plant.block.motor),
                max_shaft_power_w=power,
                case=describe_case(study, operation, case) if power > 0 else None,
                margin=motors.motor_margin(power) if power > 0 else None,
                needed_w=energy.needed_ratings(operation)[member].item(),
                rating_w=rating,
                efficiency=motors.motor_efficiency(rating if rating > 0 else power),
            )
        )
    return found


def station_with_pumps(
    study: Study, sized: Plant, operation: Operation, selection: Selection, running: Situations
) -> tuple[Station, list[Check]]:
    """`sized` is the station with the others at their duty, and `operation` has them on their curves."""
    plant, lineup, cases = operation.plant, operation.lineup, operation.cases
    describe, design = partial(describe_case, study, operation), points.design_case(operation)
    axis = float(np.sum(axis_of(study, operation)))

    def point(case: int) -> OperatingPoint:
        return points.operating_point(operation, case, axis, describe(case))

    def corner(case: int) -> OperatingPoint:
        return points.operating_point(operation, case, axis, study.describe(operation.corners, case))

    readings = gauges(
        plant,
        Snapshot(study.network, running.state, plant.design),
        axis,
        operation.pump_flow[:, 0, design].max(),
        operation.head[0, design],
        lineup.running if plant.series else 1,
    )
    in_design = np.flatnonzero((cases.rows % plant.corner_count == plant.design) & (cases.load < 0))[::-1]
    in_design = in_design[np.argsort(cases.rows[in_design], kind="stable")]
    steps = [Step(point=point(case), curve=points.set_curve(operation, case)) for case in in_design.tolist()]
    top = max(
        1.3 * plant.block.flow,
        1.05 * operation.pumped[operation.in_service].max(),
        *(step.curve.flow_m3_s[-1] or 0 for step in steps),
    )
    flows = operation.flow[0, cases.full]
    ratings = energy.motor_ratings(study, operation)
    used, sized_motors = energy.consumption(study, operation, ratings), _motors(study, operation, ratings)
    at_duty = operation.pumped[0, design] if lineup.control == "bypass" else plant.block.flow
    efficiency = (
        points.efficiency_at(operation, design, at_duty) * plant.block.flow / at_duty if at_duty else np.nan
    )
    common = _common(study, sized, lineup.running, axis, efficiency, top)
    station = Station(
        **common,
        selection=selection,
        pumps=[points.pump_sheet(operation, member) for member in range(len(lineup.counts))],
        operation=point(design).model_copy(update={"gauges": readings}),
        steps=steps,
        envelope=Envelope(
            min_flow_m3_s=flows.min(),
            max_flow_m3_s=flows.max(),
            points=[corner(case) for case in np.flatnonzero(cases.full).tolist()],
        ),
        setting=setting(study, operation, describe),
        regulation=regulation(study, operation, ratings),
        motor=max(sized_motors, key=lambda motor: motor.rating_w or np.inf),
        motors=sized_motors,
        energy=used.result(),
    )
    checks = to_checks(
        study,
        plant.name,
        pump_limits(study, operation),
        describe,
        members=[one.name for one in station.pumps],
    )
    checks += _branch_checks(
        study, plant, (operation.pump_flow * operation.switched_on)[:, 0], cases, describe
    )
    return station, checks + _head_check(study, plant, common["duty"])
