"""A field test: the head and efficiency measured on one pump, against the maker's curve."""

import math

import numpy as np

from hydroreport.model.pumps import Running
from hydroreport.model.system import flange_pipes
from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.results.studies import MeasuredPoint, Measurement
from hydroreport.spec.blocks import measurements as blocks
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.design import Design


def _curve(design: Design, name: str, block: blocks.Measurement, station: int) -> Running | None:
    """The pump tested, with its trim and on this liquid, at its rated speed."""
    study, operation, liquid = design.study, design.operations.get(station), design.study.spec.liquids[0]
    if not operation or not operation.curves:
        return None
    running = {study.pumps.names[rows[0]]: rows[0] for rows in operation.lineup.rows}
    if (block.pump or len(running) > 1) and block.pump not in running:
        raise study.spec.refuse(
            ("measurements", name, "pump"),
            f"must be a pump that the station runs; write one of {', '.join(running)}",
        )
    row = running[block.pump or next(iter(running))]
    return Running(
        study.pumps, np.array([[row]]), liquid.viscosity / liquid.density, 1.0, operation.lineup.trim
    )


def _gauge_areas(design: Design, block: blocks.Measurement, station: int) -> list[float]:
    network, plant, areas = design.study.network, design.plants[station], []
    for bore, branch, end, node in (
        (block.suction_diameter, plant.suction_branch, -1, network.inlets[station]),
        (block.discharge_diameter, plant.discharge_branch, 0, network.outlets[station]),
    ):
        shared = network.pipes.area[flange_pipes(network, design.study.duty, node)[0]]
        areas.append(math.pi / 4 * bore**2 if bore else branch.area[end] if branch.pipes else shared)
    return areas


def measure_pump(design: Design, name: str, block: blocks.Measurement) -> Measurement:
    """HMT = Δz + Δp/ρg + Δ(v²)/2g, brought to the curve's speed by the similarity laws."""
    study, readings = design.study, design.study.spec.readings[name]
    station, weight = (
        study.network.stations.index(block.station or ""),
        study.spec.liquids[0].density * GRAVITY,
    )
    curve, flow, air = _curve(design, name, block, station), readings["suction"].x, study.corners.air[0]

    def read(key: str) -> Array:
        column = readings.get(key)
        return column.y - air * (column.unit.flavour == "absolute") if column else flow * np.nan

    inlet, outlet = _gauge_areas(design, block, station)
    head = (
        block.gauge_height
        + (read("discharge") - read("suction")) / weight
        + flow**2 * (outlet**-2 - inlet**-2) / (2 * GRAVITY)
    )
    rated_speed = study.pumps.speed[curve.rows].item() if curve else np.nan
    speed = np.where(np.isnan(read("speed")), rated_speed, read("speed"))
    power = read("power") if "power" in readings else read("torque") * speed * math.pi / 30
    # With a speed read and none rated, the reading cannot be compared with the curve.
    ratio = np.where(np.isnan(read("speed")) | (curve is None), 1.0, speed / rated_speed)
    efficiency, rated_flow, rated_head = weight * flow * head / power, flow / ratio, head / ratio**2
    expected_head = (
        np.where(curve.covers(rated_flow), curve.head(rated_flow), np.nan)[0] if curve else flow * np.nan
    )
    expected_efficiency = curve.efficiency(rated_flow)[0] if curve else flow * np.nan
    gaps = {
        "head": rated_head / np.where(expected_head > 0, expected_head, np.nan) - 1,
        "efficiency": efficiency / expected_efficiency - 1,
    }
    limits = [
        Limit(
            f"field_test.{key}",
            "percent",
            np.abs(gap),
            "max",
            block.tolerance,
            ("measurements", name),
            "fail",
            key == "head" or (power > 0) & (flow > 0),
            also={"flow": flow, "deviation": gap},
        )
        for key, gap in gaps.items()
    ]
    checks = to_checks(study, name, limits, lambda _: None)
    design.checks += checks
    columns = {
        "flow_m3_s": flow,
        "suction_pa": read("suction"),
        "discharge_pa": read("discharge"),
        "speed_rpm": speed,
        "head_m": head,
        "shaft_power_w": power,
        "efficiency": efficiency,
        "rated_flow_m3_s": rated_flow,
        "rated_head_m": rated_head,
        "curve_head_m": expected_head,
        "curve_efficiency": expected_efficiency,
        "head_deviation": gaps["head"],
        "efficiency_deviation": gaps["efficiency"],
    }
    grid = np.linspace(np.sum(curve.first_flow), np.sum(curve.last_flow), 41) if curve else np.zeros(0)
    return Measurement(
        station=block.station,
        pump=study.pumps.names[curve.rows.item()] if curve else None,
        points=[
            MeasuredPoint(**dict(zip(columns, row, strict=True)))
            for row in zip(*columns.values(), strict=True)
        ],
        tolerance=block.tolerance,
        gauge_height_m=block.gauge_height,
        gauge_diameters_m=[math.sqrt(4 * area / math.pi) for area in (inlet, outlet)],
        conclusion=checks[0].message,
        curve_flow_m3_s=grid,
        curve_head_m=curve.head(grid)[0] if curve else [],
        curve_efficiency=curve.efficiency(grid)[0] if curve else [],
    )
