"""One installation worked through: sizes, pumps, flows, checks."""

from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from hydroreport.model.control import adjusted
from hydroreport.model.operating import Operation
from hydroreport.model.plant import Lineup, Plant
from hydroreport.model.settling import Choice
from hydroreport.physics.arrays import Array
from hydroreport.results.base import Check
from hydroreport.results.lines import Junction, Line, Reservoir
from hydroreport.results.stations import Selection, Station
from hydroreport.results.studies import Measurement
from hydroreport.study.checks.limits import to_checks
from hydroreport.study.checks.pressures import branch_limits
from hydroreport.study.context import Study
from hydroreport.study.duty import make_plant
from hydroreport.study.lines import design_corners, lines_and_junctions
from hydroreport.study.pressures import Pressures
from hydroreport.study.reservoirs import reservoirs
from hydroreport.study.running import operations, situations, with_stations_stopped
from hydroreport.study.selection import fixed_selection, select
from hydroreport.study.stations import station_with_pumps, station_without_pump


@dataclass
class Design:
    """The further studies read this and add to it."""

    study: Study
    plants: list[Plant]
    operations: dict[int, Operation]
    pressures: Pressures
    # Each line's design case.
    corners: Array
    stations: dict[str, Station]
    lines: dict[str, Line]
    junctions: dict[str, Junction]
    reservoirs: dict[str, Reservoir]
    checks: list[Check]
    # For a scenario, the design that it varies.
    base: "Design | None"
    measurements: dict[str, Measurement] = field(default_factory=dict)

    def largest_flows(self, plant: Plant) -> tuple[float, float]:
        """Of the station, and of one of its pumps. The required ones where no pump delivers."""
        operation = self.operations.get(plant.system.station)
        if operation and operation.flow.any():
            return float(operation.flow[operation.in_service].max()), float(
                (
                    operation.pump_flow
                    * operation.delivering
                    * operation.flow
                    / np.maximum(operation.pumped, 1e-30)
                ).max()
            )
        return plant.block.flow, plant.block.flow / (1 if plant.series else self.stations[plant.name].running)


def _as_built(study: Study, plant: Plant, base: Design | None) -> tuple[Plant, Lineup] | None:
    """In a scenario, a station keeps the base design's pumps, trim, axis and motor, unless it names
    others.
    """
    built = (
        next((one for one in base.operations.values() if one.plant.name == plant.name), None)
        if base
        else None
    )
    if not base or not built:
        return None
    old, new, result = built.plant.block, plant.block, base.stations[plant.name]
    names = [built.plant.pumps.names[rows[0]] for rows in built.lineup.rows]
    if (old.installed, old.candidates) != (new.installed, new.candidates) or not all(
        name in study.pumps.data.index for name in names
    ):
        return None
    motor = result.motor.rating_w if result.motor and len(names) == 1 else None
    kept = {
        "elevation": result.elevation_m if new.elevation is None else new.elevation,
        "motor": new.motor or motor,
    }
    plant = replace(plant, block=new.model_copy(update=kept))
    counts = built.lineup.counts if old.running == new.running or len(names) > 1 else (new.running.max,)
    lineup = Lineup(np.array([[study.pumps.data.index[name]] for name in names]), counts, new.control)
    if old.control == "trim":
        return plant, replace(
            adjusted(plant, replace(lineup, trim=built.lineup.trim)), trim=built.lineup.trim
        )
    return plant, adjusted(plant, lineup)


def work_through(study: Study, base: Design | None = None) -> Design:
    plants = [make_plant(study, station) for station in range(len(study.network.stations))]
    choices: dict[int, Choice] = {}
    selections: dict[int, Selection] = {}
    for station, plant in enumerate(plants):
        if kept := _as_built(study, plant, base):
            plants[station], _ = choices[station] = kept
            selections[station] = fixed_selection(study, *kept)
        elif chosen := select(study, plant):
            choices[station], selections[station] = (plant, chosen[0]), chosen[1]
    found = operations(study, choices)
    running = situations(study, found)
    stations, checks = {}, []
    for station, plant in enumerate(plants):
        if station in found:
            stations[plant.name], own = station_with_pumps(
                study, plant, found[station], selections[station], running
            )
        else:
            stations[plant.name], own = station_without_pump(study, plant)
        checks += own
    axes = np.array([station.elevation_m for station in stations.values()], dtype=float)
    pressures = Pressures(study, with_stations_stopped(study, running), found, axes)
    for station, side in product(range(len(plants)), ("suction", "discharge")):
        limits = branch_limits(pressures, station, side)
        checks += to_checks(study, f"{plants[station].name}.{side}", limits, pressures.cases.describe)
    corners = design_corners(study, [plant.design for plant in plants])
    routed = {
        line
        for plant in plants
        if not plant.demand_fed and not study.network.demand.any()
        for line in plant.system.watched
    }
    lines, junctions, own = lines_and_junctions(study, pressures, corners, routed)
    return Design(
        study,
        plants,
        found,
        pressures,
        corners,
        stations,
        lines,
        junctions,
        reservoirs(study, corners, choices),
        checks + own,
        base,
    )
