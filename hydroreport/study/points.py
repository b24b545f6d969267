"""Operating points and pump curves, as result records."""

import numpy as np

from hydroreport.model.control import pump_set
from hydroreport.model.coupling import PumpSet
from hydroreport.model.operating import Operation
from hydroreport.model.pumps import Running, Trim
from hydroreport.physics.pump_laws import impeller_class
from hydroreport.results.stations import (
    DisplacementData,
    Gauges,
    HeadCurve,
    OperatingPoint,
    PumpCurve,
    PumpPoint,
    PumpSheet,
    Trace,
    Viscous,
)
from hydroreport.spec.pump_library import EXAMPLE
from hydroreport.wording.voice import Text

SAMPLES = 49


def design_case(operation: Operation) -> int:
    return int(np.flatnonzero(operation.cases.full & (operation.cases.rows == operation.plant.design))[0])


def _one_case(operation: Operation, case: int) -> PumpSet:
    return pump_set(
        operation.plant, operation.lineup, operation.cases.take(np.array([case])), operation.speed[:, [case]]
    )


def set_efficiency(operation: Operation, case: int) -> float:
    useful = operation.corners.weight[case] * operation.pumped[0, case] * operation.head[0, case]
    return float(useful / operation.power[0, case])


def efficiency_at(operation: Operation, case: int, flow: float) -> float:
    """That of the same pumps at another total flow."""
    if not operation.curves:
        return float(operation.efficiency[0, 0, case])
    pumps = _one_case(operation, case)
    each = pumps.flows(np.full((1, 1), flow))
    useful = [
        count * own * member.head(own)
        for member, own, count in zip(pumps.members, each, pumps.counts, strict=True)
    ]
    shaft = [
        power / member.efficiency(own) for power, member, own in zip(useful, pumps.members, each, strict=True)
    ]
    return float(np.sum(useful) / np.sum(shaft)) if np.sum(shaft) > 0 else np.nan


def set_curve(operation: Operation, case: int) -> HeadCurve:
    """The running pumps' head between the headers, over the flows that their curves cover."""
    if not operation.curves:
        return HeadCurve(flow_m3_s=[operation.pumped[0, case]] * 2, head_m=[0, 1.3 * operation.head[0, case]])
    pumps = _one_case(operation, case)
    first = 0.0 if pumps.shares_flow else max(np.max(member.first_flow) for member in pumps.members)
    flows = np.linspace(first * (1 if pumps.series else pumps.counts.sum()), pumps.last_flow.item(), SAMPLES)[
        :, None, None
    ]
    each = pumps.flows(flows)
    covered = np.all(
        [member.covers(own) | (own == 0) for member, own in zip(pumps.members, each, strict=True)], axis=0
    )
    return HeadCurve(flow_m3_s=flows.ravel(), head_m=np.where(covered, pumps.head(flows), np.nan).ravel())


def operating_point(
    operation: Operation, case: int, axis: float, text: Text | None, gauges: Gauges | None = None
) -> OperatingPoint:
    plant, lineup, pumps = operation.plant, operation.lineup, []
    for member, (rows, count) in enumerate(zip(lineup.rows, operation.cases.counts[:, case], strict=True)):
        at = member, 0, case
        best = (
            (operation.curves.members[member].best_flow + 0 * operation.flow)[0, case]
            if operation.curves
            else np.nan
        )
        point = PumpPoint(
            name=plant.pumps.names[rows[0]],
            flow_m3_s=operation.pump_flow[at],
            head_m=operation.pump_head[at],
            efficiency=operation.efficiency[at],
            shaft_power_w=operation.pump_power[at],
            npsh_required_m=operation.npshr[at],
            bep_ratio=operation.pump_flow[at] / best,
        )
        pumps += [point] * count
    if plant.block.installed and len(pumps) == len(plant.block.installed):
        by_row = {plant.pumps.data.index[point.name]: point for point in pumps}
        pumps = [by_row[plant.pumps.data.rows(name)[0]] for name in plant.block.installed]
    runs = (operation.delivering if operation.flow[0, case] > 0 else operation.counts > 0)[:, 0, case]
    spare = operation.suction_head - np.nan_to_num(operation.npshr, nan=1e9)
    critical = int(np.where(runs, np.nan_to_num(spare[:, 0, case]), np.inf).argmin()), 0, case
    flow, surplus, alike = operation.flow[0, case], operation.surplus[0, case], len(lineup.counts) == 1
    diameter = lineup.trim.impeller if lineup.control == "trim" else plant.pumps.impeller[lineup.rows[0, 0]]
    return OperatingPoint(
        case=text,
        running=len(pumps),
        alone=operation.cases.rows[case] >= plant.corner_count,
        flow_m3_s=flow,
        head_m=operation.head[0, case],
        header_head_m=plant.system.head(operation.cases.rows[case], flow) + surplus
        if flow > 0
        else operation.head[0, case],
        on_curve=flow > 0 and operation.on_curve[runs, 0, case].all(),
        efficiency=set_efficiency(operation, case),
        shaft_power_w=operation.power[0, case],
        npsh_available_m=operation.suction_head[critical] - axis,
        npsh_required_m=operation.npshr[critical],
        speed_rpm=operation.speed[0, case] * plant.pumps.speed[lineup.rows[0, 0]] if alike else None,
        speed_ratio=operation.speed[0, case],
        impeller_m=np.sum(diameter) if alike else None,
        valve_loss_m=surplus if lineup.control == "throttle" else 0,
        bypass_flow_m3_s=operation.pumped[0, case] - flow,
        pumps=pumps,
        gauges=gauges,
    )


def _maker_points(operation: Operation, row: int) -> dict[str, Trace]:
    found = {}
    for quantity, trace in operation.plant.pumps.data.traces.items():
        flows, values = trace.given.of(row)
        if flows.size:
            fit = (
                "smoothed"
                if trace.residuals[row] >= 0 and trace.used.sizes[row] > 3
                else str(trace.fits[row])
            )
            found[quantity] = Trace(flow_m3_s=flows, value=values, fit=fit, residual=trace.residuals[row])
    return found


def pump_sheet(operation: Operation, member: int) -> PumpSheet:
    pumps, row, case = operation.plant.pumps, int(operation.lineup.rows[member, 0]), design_case(operation)
    block, nq = pumps.block(row), pumps.specific_speed[row]
    curve = rated_curve = viscous = displacement = None
    best_flow = shutoff = np.nan
    if operation.curves:
        running, rated = (
            _one_case(operation, case).members[member],
            Running(pumps, np.array([[row]]), 0.0, 1.0, Trim()),
        )
        flows, rated_flows = (
            np.linspace(np.sum(one.first_flow), np.sum(one.last_flow), SAMPLES) for one in (running, rated)
        )
        efficiency = running.efficiency(flows)[0]
        vanishing = (flows < 0.1 * flows[-1]) | (efficiency < 0.2 * np.fmax.reduce(efficiency))
        curve = PumpCurve(
            flow_m3_s=flows,
            head_m=running.head(flows)[0],
            efficiency=efficiency,
            # Near either end, power is the ratio of two vanishing numbers.
            shaft_power_w=running.power(np.where(vanishing, 0, flows), operation.corners.weight[case])[0],
            npsh_required_m=running.npshr(flows)[0],
        )
        if abs(np.sum(running.flow_scale) - 1) > 1e-6:
            rated_curve = HeadCurve(flow_m3_s=rated_flows, head_m=rated.head(rated_flows)[0])
        if np.sum(running.parameter) > 1:
            viscous = Viscous(
                parameter=np.sum(running.parameter),
                flow_factor=np.sum(running.flow_factor),
                efficiency_factor=np.sum(running.efficiency_factor),
            )
        best_flow, shutoff = np.sum(running.best_flow), np.sum(running.shutoff_head)
    elif block and (data := block.displacement):
        displacement = DisplacementData(
            volume_m3=data.volume,
            volumetric_efficiency=data.volumetric_efficiency,
            max_pressure_pa=data.max_pressure,
            cylinders=data.cylinders,
        )
    return PumpSheet(
        name=pumps.names[row],
        count=operation.lineup.counts[member],
        description=block.description if block else None,
        file=pumps.data.files[row] or None,
        invented=pumps.data.files[row] == EXAMPLE,
        speed_rpm=pumps.speed[row],
        impeller_m=pumps.impeller[row],
        stages=int(pumps.stages[row]),
        price=pumps.price[row],
        best_flow_m3_s=pumps.best_flow[row],
        best_head_m=pumps.best_head[row],
        best_efficiency=pumps.best_efficiency[row],
        running_best_flow_m3_s=best_flow,
        shutoff_head_m=shutoff,
        max_shutoff_head_m=shutoff * (operation.speed_limit / operation.speed[0, case]) ** 2,
        specific_speed=nq,
        suction_specific_speed=pumps.suction_speed[row],
        impeller_class=None if np.isnan(nq) else impeller_class(nq),
        viscous=viscous,
        displacement=displacement,
        points=_maker_points(operation, row),
        curve=curve,
        rated_curve=rated_curve,
    )
