"""The speed or the trim that brings pumps to the required flow."""

from dataclasses import replace

import numpy as np

from hydroreport.model.coupling import PumpSet
from hydroreport.model.plant import Cases, Lineup, Plant
from hydroreport.model.pumps import Running, Trim
from hydroreport.physics.arrays import Array, Values, rising_root
from hydroreport.physics.pump_laws import TRIM_LAWS, largest_trim

# A speed or a diameter is sought within these ratios, whatever its limits.
WIDEST = 0.1, 3.0


def pump_set(plant: Plant, lineup: Lineup, cases: Cases, speed: Values = 1.0) -> PumpSet:
    corners = plant.system.corners.take(cases.rows)
    members = [
        Running(plant.pumps, rows[:, None], corners.kinematic, speed, lineup.trim) for rows in lineup.rows
    ]
    return PumpSet(members, cases.counts, plant.series, lambda flow: plant.branch_loss(flow, corners))


def needed_speed(
    plant: Plant, lineup: Lineup, cases: Cases, low: Values, high: Values, extra_head: Values = 0.0
) -> Array:
    """The ratio that puts the curve through the duty, which is the parabola construction."""
    needed = plant.system.head(cases.rows, cases.target) + extra_head
    blank = np.zeros((lineup.rows.shape[1], cases.rows.size))
    return rising_root(
        lambda speed: pump_set(plant, lineup, cases, speed).head(cases.target) - needed,
        blank + low,
        blank + high,
    )


def _needed_ratio(plant: Plant, lineup: Lineup, cases: Cases) -> Array:
    needed, power = plant.system.head(cases.rows, cases.target), TRIM_LAWS[plant.method.trim]

    def surplus(ratio: Array) -> Array:
        return np.asarray(
            pump_set(plant, replace(lineup, trim=Trim(ratio, power)), cases).head(cases.target) - needed
        )

    blank = np.zeros((lineup.rows.shape[1], cases.rows.size))
    return np.asarray(rising_root(surplus, blank + WIDEST[0], blank + WIDEST[1]).max(axis=1, keepdims=True))


def needed_trim(plant: Plant, lineup: Lineup, cases: Cases) -> tuple[Array, Trim]:
    """The ratio that meets the duty in all these cases, and the nearest trim that is allowed."""
    pumps, rows, power = plant.pumps, lineup.rows[0][:, None], TRIM_LAWS[plant.method.trim]
    needed, diameter = _needed_ratio(plant, lineup, cases), pumps.impeller[rows]
    smaller, largest = (values[rows] for values in pumps.family)
    least = (1 - largest_trim(pumps.specific_speed[rows])) * np.nan_to_num(largest / diameter, nan=1.0)
    ratio = np.minimum(np.maximum(needed, least), 1.0)
    if (smaller < 0).all():
        return needed, Trim(ratio, power, ratio * diameter)

    # With the maker's next impeller at hand, both curves are met on the line through the duty.
    other = np.where(smaller < 0, rows, smaller)
    other_needed = _needed_ratio(plant, replace(lineup, rows=other.T), cases)
    paired = (smaller >= 0) & (other_needed > needed)
    ratio = np.where(paired, np.minimum(np.maximum(needed, needed / other_needed), 1.0), ratio)
    each = plant.block.flow / (1 if plant.series else lineup.running)
    upper, lower = each / needed**power, each / other_needed**power
    share = np.where(paired, (upper * ratio**power - lower) / np.where(paired, upper - lower, 1.0), 1.0)
    between = (share * diameter**power + (1 - share) * pumps.impeller[other] ** power) ** (1 / power)
    own = pumps.efficiency.within(rows, upper)
    relative = pumps.efficiency.within(other, lower) / np.where(own > 0, own, np.nan)
    factor = np.nan_to_num(share + (1 - share) * relative, nan=1.0)
    return needed, Trim(ratio, power, np.where(paired, between, ratio * diameter), factor, other, 1 - share)


def adjusted(plant: Plant, lineup: Lineup) -> Lineup:
    """The lineup with what its control fixes once for all corners."""
    if plant.pumps.head.known[lineup.rows].all():
        cases = plant.cases(lineup, plant.hardest, every_step=False)
        if lineup.control == "trim":
            return replace(lineup, trim=needed_trim(plant, lineup, cases)[1])
        if lineup.control == "speed" and lineup.running > 1:
            limit = plant.block.speed_range.max
            speeds = needed_speed(plant, lineup, cases, min(1.0, limit), limit)
            return replace(lineup, top_speed=speeds.max(axis=1, keepdims=True))
    return lineup
