"""Cavitation: the NPSH budget, the admissible suction lift and the highest axis."""

from collections.abc import Callable
from typing import Any

import numpy as np

from hydroreport.model.control import pump_set
from hydroreport.model.operating import Operation
from hydroreport.model.plant import Plant
from hydroreport.model.routes import routes
from hydroreport.physics.arrays import Array, Values, rising_root
from hydroreport.results.base import Check
from hydroreport.results.stations import NpshBudget, NpshCurve, Setting
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.context import Study
from hydroreport.study.duty import branch_legs, legs, route_end
from hydroreport.study.flows import Snapshot
from hydroreport.wording.voice import Text


def needed_npsh(study: Study, required: Values) -> Array:
    criteria = study.definition.criteria
    return np.asarray(np.maximum(required + criteria.npsh_margin, criteria.npsh_ratio * required))


def _highest_axes(study: Study, operation: Operation) -> Array:
    """For each pump in each case, before the reserve. Infinite for a pump that delivers nothing."""
    return np.where(
        operation.delivering, operation.suction_head - needed_npsh(study, operation.npshr), np.inf
    )


def highest_axis(study: Study, operation: Operation) -> Array:
    least = _highest_axes(study, operation).min(axis=(0, 2), keepdims=True)
    return np.where(np.isinf(least), np.nan, least - study.definition.criteria.setting_reserve)


def axis_of(study: Study, operation: Operation) -> Values:
    elevation = operation.plant.block.elevation
    return highest_axis(study, operation) if elevation is None else elevation


def least_margin(operation: Operation, axis: Values) -> Array:
    """Available less required, for each set."""
    margins = np.where(operation.delivering, operation.suction_head - axis - operation.npshr, np.inf)
    return np.asarray(margins.min(axis=(0, 2)))


def _budget(
    study: Study,
    plant: Plant,
    row: int,
    flow: float,
    each: float,
    axis: float,
    case: Text | None,
    **terms: Any,
) -> NpshBudget:
    """`terms` holds the suction head found, the pump's need, and any acceleration head."""
    snapshot = Snapshot(study.network, plant.system.solve(np.array([row]), np.array([flow])), 0)
    route, _ = routes(study.network, snapshot.state, plant.system.station)
    source, corners = route_end(snapshot, route.far_node), snapshot.corners
    suction = legs(snapshot, route) + branch_legs(snapshot, plant.suction_branch, each)
    pressure = source.pressure_pa + corners.air[0]
    acceleration, required = terms.get("acceleration", 0.0), terms.get("required", np.nan)
    at_first_pump = plant.suction_head(np.array([row]), flow, each)[0] - acceleration
    available, criteria = terms["suction_head"] - axis, study.definition.criteria
    most = min(available - criteria.npsh_margin, available / criteria.npsh_ratio)
    return NpshBudget(
        case=case,
        source=source.name,
        flow_m3_s=flow,
        pump_flow_m3_s=each,
        surface_pressure_pa=pressure,
        vapour_pressure_pa=corners.vapour_pressure[0],
        density_kg_m3=corners.density[0],
        kinematic_viscosity_m2_s=corners.kinematic[0],
        pressure_head_m=(pressure - corners.vapour_pressure[0]) / snapshot.weight,
        level_m=source.level_m,
        suction_loss_m=sum(leg.loss_m for leg in suction),
        velocity_head_m=np.sum(plant.inlet_velocity_head(np.array([row]), flow, each)),
        acceleration_head_m=acceleration,
        upstream_head_m=np.round(np.nan_to_num(terms["suction_head"] - at_first_pump), 6),
        available_m=available,
        max_required_m=most if most > 0 else None,
        required_m=required,
        needed_m=needed_npsh(study, required),
        legs=suction,
    )


def _limiting_case(study: Study, operation: Operation) -> tuple[int, int]:
    """The member and the case that allow the lowest axis; one with unknown NPSHr counts at its least."""
    needed = needed_npsh(study, np.nan_to_num(operation.least_npshr))
    runs = operation.delivering if operation.delivering.any() else operation.switched_on
    axes = np.where(runs, np.nan_to_num(operation.suction_head - needed), np.inf)[:, 0]
    member, case = np.unravel_index(np.round(axes, 7).argmin(), axes.shape)
    return int(member), int(case)


def _curve(
    study: Study, operation: Operation, member: int, case: int, budget: NpshBudget, axis: float
) -> tuple[NpshCurve, float]:
    """Available and required against the station's flow in one case, and the flow at which they meet."""
    plant, cases = operation.plant, operation.cases.take(np.array([case]))
    pumps = pump_set(plant, operation.lineup, cases, operation.speed[:, [case]]) if operation.curves else None
    returned = operation.pumped[0, case] - operation.flow[0, case]

    def both(pumped: Array) -> tuple[Array, Array]:
        each = (
            pumps.flows(pumped)[member]
            if pumps
            else pumped * budget.pump_flow_m3_s / operation.pumped[0, case]
        )
        acceleration = budget.acceleration_head_m * (pumped / max(operation.pumped[0, case], 1e-30)) ** 2
        available = plant.suction_head(cases.rows, np.maximum(pumped - returned, 0), each) - axis
        required = pumps.members[member].npshr(each) if pumps else operation.npshr[member, 0, case] + 0 * each
        return available + budget.upstream_head_m - acceleration, required

    flows = np.linspace(0, pumps.last_flow.item() if pumps else 1.3 * operation.pumped[0, case], 61)[
        :, None, None
    ]
    available, required = both(flows)
    spare, flows = (available - required).ravel(), flows.ravel()
    crossings = np.flatnonzero((spare[:-1] > 0) & (spare[1:] <= 0))
    cavitation = np.nan
    if crossings.size:
        low, high = (flows[crossings[-1] + step].reshape(1, 1) for step in (0, 1))
        cavitation = rising_root(lambda flow: -np.subtract(*both(flow)), low, high).item()
    curve = NpshCurve(
        flow_m3_s=flows,
        available_m=available.ravel(),
        required_m=required.ravel(),
        needed_m=needed_npsh(study, required).ravel(),
    )
    return curve, cavitation


def setting(study: Study, operation: Operation, describe: Callable[[int], Text | None]) -> Setting:
    axis, highest = float(np.sum(axis_of(study, operation))), highest_axis(study, operation).item()
    member, case = _limiting_case(study, operation)
    at = member, 0, case
    budget = _budget(
        study,
        operation.plant,
        int(operation.cases.rows[case]),
        operation.flow[0, case],
        operation.pump_flow[at],
        axis,
        describe(case),
        suction_head=operation.suction_head[at],
        required=operation.npshr[at] if operation.delivering[at] else np.nan,
        acceleration=operation.acceleration_head[at],
    )
    curve, cavitation = _curve(study, operation, member, case, budget, axis)
    return Setting(
        npsh_margin_m=least_margin(operation, axis).item(),
        max_suction_lift_m=highest + study.definition.criteria.setting_reserve - budget.level_m,
        max_elevation_m=highest,
        max_npsh_required_m=None,
        cavitation_flow_m3_s=cavitation,
        budget=budget,
        curve=curve,
    )


def setting_without_pump(study: Study, plant: Plant, running: int) -> tuple[Setting, list[Check]]:
    """What the suction offers at the required flow, for a supplier to answer."""
    criteria, flow, rows = study.definition.criteria, plant.block.flow, np.arange(plant.corner_count)
    share, axis = (
        1 if plant.series else 1 / running,
        np.nan if plant.block.elevation is None else plant.block.elevation,
    )
    heads = plant.suction_head(rows, flow, flow * share)
    row = int(np.round(np.nan_to_num(heads), 7).argmin())
    available = heads[row] - axis
    flows = np.linspace(0, 1.5 * flow, 31)
    curve = NpshCurve(
        flow_m3_s=flows,
        available_m=plant.suction_head(np.full(31, row), flows, flows * share) - axis,
        required_m=flows * np.nan,
        needed_m=flows * np.nan,
    )
    budget = _budget(
        study,
        plant,
        row,
        flow,
        flow * share,
        axis,
        study.describe(study.corners, row),
        suction_head=heads[row],
    )
    limit = Limit(
        "npsh.least",
        "head",
        available,
        "min",
        criteria.npsh_margin,
        ("stations", plant.name, "elevation"),
        "fail",
        doubtful=np.True_,
    )
    found = Setting(
        npsh_margin_m=None,
        max_suction_lift_m=None,
        max_elevation_m=None,
        max_npsh_required_m=budget.max_required_m,
        cavitation_flow_m3_s=None,
        budget=budget,
        curve=curve,
    )
    return found, to_checks(study, plant.name, [limit], lambda _: budget.case)
