"""Five ways to bring the chosen pumps to the required flow, side by side."""

from typing import Any

import numpy as np

from hydroreport.model.control import WIDEST, adjusted, needed_speed, needed_trim
from hydroreport.model.operating import Operation, operate
from hydroreport.model.plant import Lineup
from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.results.base import SEVERITY
from hydroreport.results.stations import Option, Regulation
from hydroreport.study.checks.limits import severities
from hydroreport.study.checks.pumps import pump_limits
from hydroreport.study.context import Study
from hydroreport.study.energy import consumption
from hydroreport.study.points import design_case
from hydroreport.wording.voice import Text

# From the least equipment to the most. The first that is within NEAR of the least energy is recommended.
METHODS = {"time": "none", "trim": "trim", "throttle": "throttle", "bypass": "bypass", "speed": "speed"}
NEAR = 1.02


def _figures(study: Study, method: str, operation: Operation) -> tuple[dict[str, Any], Text | None]:
    """What the method takes to meet the duty exactly, and the limit of its own that it runs into."""
    plant, lineup, case = operation.plant, operation.lineup, design_case(operation)
    block, row, alike = plant.block, lineup.rows[0, 0], len(lineup.counts) == 1
    cases, flow = operation.cases.take(np.array([case])), operation.flow[0, case]
    if method == "speed":
        ratio = operation.speed[0, case]
        if abs(flow / block.flow - 1) > 1e-6:
            ratio = (
                needed_speed(plant, lineup, cases, *WIDEST).item()
                if operation.curves
                else ratio * block.flow / flow
            )
        ratio = ratio if WIDEST[0] < ratio < WIDEST[1] else np.nan
        limits = block.speed_range
        obstacle = (
            None
            if limits.min <= ratio <= limits.max
            else study.say("obstacle.speed", low=limits.min, high=limits.max)
        )
        return {"ratio": ratio, "speed_rpm": ratio * plant.pumps.speed[row] if alike else None}, obstacle
    if flow < block.flow * (1 - 1e-6):
        return {}, study.say("obstacle.too_small")
    if method == "trim":
        needed = needed_trim(plant, lineup, plant.cases(lineup, plant.hardest, every_step=False))[0].item()
        allowed, diameter = np.sum(lineup.trim.ratio), np.sum(lineup.trim.impeller)
        if needed < allowed - 1e-6:
            key = "obstacle.trim_unknown" if np.isnan(plant.pumps.specific_speed[row]) else "obstacle.trim"
            return {"ratio": needed, "impeller_m": diameter * needed / allowed}, study.say(
                key, limit=1 - allowed
            )
        return {
            "ratio": diameter / plant.pumps.impeller[row] if diameter > 0 else allowed,
            "impeller_m": diameter,
        }, None
    if method == "throttle":
        loss = operation.surplus[0, case]
        # Kv = Q √(specific gravity / Δp in bar), in which the density cancels.
        return {
            "valve_loss_m": loss,
            "valve_kv_m3_s": flow * np.sqrt(1e5 / (1000 * GRAVITY * loss)) if loss > 1e-6 else None,
        }, None
    if method == "bypass":
        return {"flow_m3_s": operation.pumped[0, case] - flow}, None
    if plant.demand_fed:
        return {}, study.say("obstacle.no_storage")
    return {"hours_per_day": block.hours_per_day * block.flow / flow, "flow_m3_s": flow}, None


def _option(study: Study, method: str, chosen: Operation, ratings: Array) -> Option:
    plant, lineup, control = chosen.plant, chosen.lineup, METHODS[method]
    if not chosen.curves and method in ("trim", "throttle"):
        return Option(feasible=False, obstacle=study.say("obstacle.displacement"))
    if method == "trim" and len(lineup.counts) > 1:
        return Option(feasible=False, obstacle=study.say("obstacle.unlike"))
    operation = chosen
    if control != lineup.control:
        operation = operate(plant, adjusted(plant, Lineup(lineup.rows, lineup.counts, control)), chosen.cases)
    figures, obstacle = _figures(study, method, operation)
    if obstacle:
        return Option(feasible=False, obstacle=obstacle, **figures)
    failed = [
        key for key, rank in severities(pump_limits(study, operation)).items() if rank[0] == SEVERITY["fail"]
    ]
    used = consumption(study, operation, ratings)
    return Option(
        feasible=not failed,
        obstacle=study.say("obstacle.check", checks=[study.say(f"title.{key}") for key in failed])
        if failed
        else None,
        shaft_power_w=operation.power[0, design_case(operation)],
        electrical_power_w=consumption(study, operation, ratings, full_load=True).electrical_power.item(),
        specific_energy_j_m3=used.yearly_energy[0] / used.volumes.sum(),
        yearly_energy_j=used.yearly_energy[0],
        yearly_cost=used.yearly_cost[0],
        **figures,
    )


def regulation(study: Study, chosen: Operation, ratings: Array) -> Regulation:
    options = {method: _option(study, method, chosen, ratings) for method in METHODS}
    energies = {
        method: option.yearly_energy_j
        for method, option in options.items()
        if option.feasible and option.yearly_energy_j
    }
    best = next(
        (method for method, energy in energies.items() if energy <= NEAR * min(energies.values())), None
    )
    return Regulation(recommended=best, **options)
