"""The intake: a wet well's volume and levels, the submergence against vortices, the inlet channel."""

import math

import numpy as np

from hydroreport.model.plant import Plant
from hydroreport.physics import intakes
from hydroreport.physics.arrays import GRAVITY
from hydroreport.results.studies import ChannelFlow, Intake, WetWell
from hydroreport.spec.blocks import nodes
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.design import Design
from hydroreport.units import HOUR


def _wet_well(design: Design, plant: Plant, starts: float) -> WetWell:
    name = design.stations[plant.name].duty.source.name
    reservoir, flow = design.study.definition.reservoirs[name], design.largest_flows(plant)[1]
    volume, level = intakes.active_volume(flow, HOUR / starts), reservoir.level
    if reservoir.area and level.max > level.min:
        limit = Limit(
            "wet_well",
            "volume",
            reservoir.area * (level.max - level.min),
            "min",
            volume,
            ("stations", plant.name, "starts_per_hour"),
            "fail",
            also={
                "depth": volume / (reservoir.area or 1),
                "area": volume / (level.max - level.min),
            },
        )
        design.checks += to_checks(design.study, plant.name, [limit], lambda _: None)
    return WetWell(
        reservoir=name,
        starts_per_hour=starts,
        cycle_time_s=HOUR / starts,
        pump_flow_m3_s=flow,
        active_volume_m3=volume,
        area_m2=reservoir.area,
        stop_level_m=level.min,
        start_level_m=level.min + volume / reservoir.area if reservoir.area else None,
    )


def _channel(block: nodes.Channel, flow: float) -> ChannelFlow:
    state = intakes.normal_flow(flow, block.width, block.side_slope, block.slope, block.manning, block.bazin)
    mean_depth = state.area / (block.width + 2 * block.side_slope * state.depth)
    return ChannelFlow(
        law="manning" if block.manning else "bazin",
        coefficient=block.manning or block.bazin or 0,
        width_m=block.width,
        side_slope=block.side_slope,
        slope=block.slope,
        flow_m3_s=flow,
        depth_m=state.depth,
        hydraulic_radius_m=state.radius,
        chezy=state.chezy,
        velocity_m_s=state.velocity,
        froude=state.velocity / math.sqrt(GRAVITY * mean_depth),
    )


def _intake(design: Design, plant: Plant, block: nodes.Intake) -> Intake:
    """The mouth is each pump's own where its branch has an entrance, and otherwise that of the
    suction line.
    """
    study, state, duty = design.study, design.pressures.cases.state, design.stations[plant.name].duty
    network, (total, each), path = (
        study.network,
        design.largest_flows(plant),
        ("stations", plant.name, "intake"),
    )
    own = plant.suction_branch.pipes
    if own and any(fitting.role == "entrance" for fitting in own[0].fittings):
        pipe, flow = own[0], each
    else:
        line = duty.suction[0].line or ""
        pipe = study.spec.line_pipes(line)[
            0 if study.definition.lines[line].start == duty.source.name else -1
        ]
        flow = float(np.abs(state.flows[:, network.lines.index(line)]).max())
    mouths = [
        fitting.block.diameter
        for fitting in pipe.fittings
        if fitting.type == "bell_mouth" and fitting.block.diameter
    ]
    bell = block.bell or next(iter(mouths), pipe.duct.diameter)
    velocity, source = flow / (math.pi / 4 * bell**2), network.reservoirs.index(duty.source.name)
    lowest = (state.heads[:, network.surfaces[source]] - state.corners.pressure_head[:, source]).min()
    depth, channel = (
        intakes.submergence(bell, velocity),
        _channel(block.channel, total) if block.channel else None,
    )
    limits = []
    if block.elevation is not None:
        limits.append(
            Limit("submergence", "head", lowest - block.elevation, "min", depth, (*path, "elevation"), "fail")
        )
    if channel and block.channel and block.channel.depth:
        limits.append(
            Limit("channel", "head", channel.depth_m, "max", block.channel.depth, (*path, "channel"), "fail")
        )
    design.checks += to_checks(study, plant.name, limits, lambda _: None)
    return Intake(
        bell_diameter_m=bell,
        flow_m3_s=flow,
        velocity_m_s=velocity,
        submergence_m=depth,
        lowest_level_m=lowest,
        max_elevation_m=lowest - depth,
        elevation_m=block.elevation,
        channel=channel,
    )


def add_intakes(design: Design) -> None:
    for plant in design.plants:
        block = plant.block
        found = {
            "wet_well": _wet_well(design, plant, block.starts_per_hour) if block.starts_per_hour else None,
            "intake": _intake(design, plant, block.intake) if block.intake else None,
        }
        design.stations[plant.name] = design.stations[plant.name].model_copy(update=found)
