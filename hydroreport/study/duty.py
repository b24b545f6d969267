"""A station at its required flow: the HMT term by term, the gauges, the grade line and the system curve."""

import numpy as np

from hydroreport.model.losses import PipeArrays
from hydroreport.model.plant import Plant
from hydroreport.model.pumps import REACH
from hydroreport.model.routes import Route, routes
from hydroreport.model.system import System, flange_pipes, station_head
from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.results.stations import Duty, End, Gauges, Leg, SystemCurve
from hydroreport.study.context import Study
from hydroreport.study.flows import Snapshot
from hydroreport.study.grade_line import grade_line

# The velocities of at most this many lines on each side count in the choice of a pump.
WATCHED = 6


def make_plant(study: Study, station: int) -> Plant:
    """The station with the others at their duty."""
    network, corners, name = study.network, study.corners, study.network.stations[station]
    block, law = study.definition.stations[name], study.definition.method.friction
    branches = [
        PipeArrays(study.spec.pipes["stations", name, "branch", side], law)
        for side in ("suction", "discharge")
    ]
    most = len(block.installed or []) or block.running.max
    abreast = 1 if block.arrangement == "series" else most
    own = sum(side.series_loss(block.flow / abreast, corners.kinematic, corners.aged) for side in branches)
    heads = np.round(station_head(network, study.duty, station) + own * most / abreast, 7)
    design = int(heads.argmax())
    hardest = np.array(
        [np.where(corners.hot == hot, heads, -np.inf).argmax() for hot in np.unique(corners.hot)]
    )
    suction, discharge = routes(network, study.duty.take(np.array([design])), station)
    watched = list(dict.fromkeys(line for line, _ in (*suction.legs[-WATCHED:], *discharge.legs[:WATCHED])))
    top = np.nanmax(np.append(REACH * abreast * study.pumps.head.stop, 2 * block.flow))
    system = System.tabulate(
        network, station, corners, np.tile(study.required_flows, (len(corners), 1)), watched, top
    )
    return Plant(
        name,
        block,
        study.definition.method,
        study.pumps,
        system,
        branches[0],
        branches[1],
        len(corners),
        design,
        hardest,
    )


def legs(snapshot: Snapshot, route: Route) -> list[Leg]:
    network, found = snapshot.network, []
    for line, sign in route.legs:
        drop = sign * (snapshot.heads[network.start[line]] - snapshot.heads[network.end[line]])
        found.append(Leg(line=network.lines[line], loss_m=drop, flow=snapshot.line(line)))
    return found


def branch_legs(snapshot: Snapshot, pipes: PipeArrays, flow: float, times: int = 1) -> list[Leg]:
    if not pipes.pipes:
        return []
    own = snapshot.branch(pipes, flow)
    return [Leg(line=None, loss_m=times * own.loss_m, flow=own)]


def route_end(snapshot: Snapshot, node: int) -> End:
    network, name = snapshot.network, snapshot.network.nodes[node][0]
    if junction := network.definition.junctions.get(name):
        return End(
            name=name, level_m=junction.elevation, drawdown_m=0, pressure_pa=junction.min_pressure or 0
        )
    index, corners = network.reservoirs.index(name), snapshot.corners
    drawdown = snapshot.heads[network.sources[index]] - snapshot.heads[node]
    return End(
        name=name,
        level_m=corners.level[0, index] - drawdown,
        drawdown_m=drawdown,
        pressure_pa=corners.pressure[0, index] - corners.air[0],
    )


def gauges(plant: Plant, snapshot: Snapshot, axis: float, each: float, head: float, in_series: int) -> Gauges:
    """At the first pump's inlet and the last one's outlet, when the pumps give `head` in all."""
    network, corners, station = snapshot.network, snapshot.corners, plant.system.station
    velocities, losses = [], []
    for branch, node, end in (
        (plant.suction_branch, network.inlets[station], -1),
        (plant.discharge_branch, network.outlets[station], 0),
    ):
        shared = snapshot.pipes.velocity[flange_pipes(network, snapshot.state, node)[0]]
        velocities.append(each / branch.area[end] if branch.pipes else shared)
        losses.append(float(np.sum(branch.series_loss(each, corners.kinematic, corners.aged))))
    inlet = snapshot.heads[network.inlets[station]] - losses[0]
    outlet = inlet + head - (in_series - 1) * sum(losses)
    suction, discharge = (
        snapshot.weight * (energy - axis - velocity**2 / (2 * GRAVITY))
        for energy, velocity in zip((inlet, outlet), velocities, strict=True)
    )
    return Gauges(
        suction_pa=suction,
        discharge_pa=discharge,
        suction_velocity_m_s=velocities[0],
        discharge_velocity_m_s=velocities[1],
    )


def duty(study: Study, plant: Plant, running: int, axis: float, efficiency: float) -> Duty:
    """`efficiency` is the chosen pumps' at this flow, or NaN."""
    network, station, flow = study.network, plant.system.station, plant.block.flow
    snapshot = Snapshot(network, study.duty, plant.design)
    each, in_series = (flow, running) if plant.series else (flow / running, 1)
    heads = station_head(network, study.duty, station) + in_series * plant.branch_loss(each, study.corners)
    head = heads[plant.design]
    inward, outward = routes(network, snapshot.state, station)
    suction = legs(snapshot, inward) + branch_legs(snapshot, plant.suction_branch, each, in_series)
    discharge = branch_legs(snapshot, plant.discharge_branch, each, in_series) + legs(snapshot, outward)
    source, delivery = route_end(snapshot, inward.far_node), route_end(snapshot, outward.far_node)
    efficiency = efficiency if efficiency > 0 else plant.block.efficiency or np.nan
    power = snapshot.weight * flow * head
    return Duty(
        case=study.describe(study.corners, plant.design),
        flow_m3_s=flow,
        static_head_m=delivery.level_m
        - source.level_m
        + (delivery.pressure_pa - source.pressure_pa) / snapshot.weight,
        head_m=head,
        min_head_m=heads.min(),
        suction_loss_m=sum(leg.loss_m for leg in suction),
        discharge_loss_m=sum(leg.loss_m for leg in discharge),
        density_kg_m3=snapshot.corners.density[0],
        kinematic_viscosity_m2_s=snapshot.corners.kinematic[0],
        hydraulic_power_w=power,
        efficiency=efficiency,
        shaft_power_w=power / efficiency if power > 0 else None,
        npsh_available_m=plant.suction_head(np.array([plant.design]), flow, each)[0] - axis,
        source=source,
        delivery=delivery,
        suction=suction,
        discharge=discharge,
        gauges=gauges(plant, snapshot, axis, each, head, in_series),
        grade_line=grade_line(study, snapshot, inward, outward),
    )


def system_curve(plant: Plant, top: float) -> SystemCurve:
    flows: Array = np.linspace(0, top, 41)
    heads = plant.system.head(np.arange(plant.corner_count)[:, None], flows)
    return SystemCurve(
        flow_m3_s=flows,
        head_m=heads[plant.design],
        min_head_m=heads.min(axis=0),
        max_head_m=heads.max(axis=0),
        duty_head_m=plant.system.head(plant.design, plant.block.flow),
    )
