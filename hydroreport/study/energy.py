"""Motors, electrical energy and life-cycle cost, for many sets of pumps at once."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hydroreport.model.operating import Operation
from hydroreport.physics import motors
from hydroreport.physics.arrays import Array
from hydroreport.results.stations import Energy, LoadPoint
from hydroreport.spec.blocks.setting import Economics
from hydroreport.study.context import Study
from hydroreport.units import HOUR

DAYS = 365


def present_value_factor(economics: Economics) -> float:
    """What one unit paid at the end of each year is worth today: (1 − (1 + r)^−n) / r."""
    rate = economics.discount_rate
    return (1 - (1 + rate) ** -economics.years) / rate if rate > 1e-9 else economics.years


def motor_standard(study: Study) -> str:
    return "nema" if study.voice.units == "us" else "iec"


def _largest(operation: Operation, values: Array) -> Array:
    """For each member and set. Unknown if it is unknown in any case where the pump delivers."""
    largest = np.where(operation.delivering, values, 0.0).max(axis=2, keepdims=True)
    return np.where(largest > 0, largest, np.nan)


def largest_power(operation: Operation) -> Array:
    return _largest(operation, operation.pump_power)


def needed_ratings(operation: Operation) -> Array:
    power = largest_power(operation)
    for_torque = _largest(operation, operation.pump_power / operation.speed)
    return np.asarray(np.maximum(power * motors.motor_margin(power), for_torque))


def motor_ratings(study: Study, operation: Operation) -> Array:
    needed, given = needed_ratings(operation), operation.plant.block.motor
    return (
        np.full(needed.shape, given)
        if given
        else np.asarray(motors.standard_rating(needed, motor_standard(study)))
    )


@dataclass(frozen=True)
class Consumption:
    """A year in the design case. Arrays are (set, load).

    Pumps that deliver more than is required run for less time, so the yearly volume is the same for all.
    """

    study: Study
    operation: Operation
    ratings: Array
    shares: Array
    # For each set and load, the case of the operation that serves it.
    chosen: Array

    def at_loads(self, values: Array) -> Array:
        return np.take_along_axis(values + 0 * self.operation.flow, self.chosen, axis=1)

    @cached_property
    def targets(self) -> Array:
        return np.asarray(self.operation.cases.target[self.chosen[0]])

    @cached_property
    def volumes(self) -> Array:
        return np.asarray(self.targets * self.shares * self.operation.plant.block.hours_per_day * HOUR * DAYS)

    @cached_property
    def seconds(self) -> Array:
        flow = self.at_loads(self.operation.flow)
        return np.asarray(self.volumes / np.where(flow > 0, flow, np.nan))

    @cached_property
    def _motor_input(self) -> Array:
        # Beyond the standard ratings, a motor is taken to be as large as its load.
        rating = np.where(np.isnan(self.ratings), self.operation.pump_power, self.ratings)
        return np.asarray(self.operation.pump_power / motors.motor_efficiency(rating))

    def _station(self, each: Array) -> Array:
        counts = self.operation.counts
        return self.at_loads(np.where(counts > 0, counts * each, 0.0).sum(axis=0))

    @cached_property
    def electrical_power(self) -> Array:
        if self.operation.lineup.control != "speed":
            return self._station(self._motor_input)
        rating = np.where(np.isnan(self.ratings), self._motor_input, self.ratings)
        return self._station(self._motor_input / motors.drive_efficiency(rating, self.operation.pump_power))

    @property
    def shaft_energy_per_volume(self) -> Array:
        return np.asarray(
            (self.at_loads(self.operation.power) * self.seconds).sum(axis=1) / self.volumes.sum()
        )

    @cached_property
    def yearly_energy(self) -> Array:
        return np.asarray((self.electrical_power * self.seconds).sum(axis=1))

    @property
    def yearly_cost(self) -> Array:
        economics = self.study.definition.economics
        return self.yearly_energy * (economics.energy_price.value if economics else np.nan)

    @cached_property
    def purchase_cost(self) -> Array:
        """A standby pump is priced as the dearest of the duty pumps."""
        plant, lineup = self.operation.plant, self.operation.lineup
        prices = plant.pumps.price[lineup.rows]
        return np.asarray(np.array(lineup.counts) @ prices + plant.block.standby * prices.max(axis=0))

    @property
    def life_cycle_cost(self) -> Array:
        if not (economics := self.study.definition.economics):
            return self.yearly_cost
        yearly = self.yearly_cost + economics.maintenance * self.purchase_cost
        return np.asarray(self.purchase_cost + present_value_factor(economics) * yearly)

    def result(self) -> Energy:
        operation, economics = self.operation, self.study.definition.economics
        flow, shaft, electrical = (
            values[0]
            for values in (
                self.at_loads(operation.flow),
                self.at_loads(operation.power),
                self.electrical_power,
            )
        )
        useful = self.at_loads(operation.corners.weight * operation.pumped * operation.head)[0]
        drive = (
            self._station(self._motor_input)[0] / electrical
            if operation.lineup.control == "speed"
            else flow * np.nan
        )
        loads = [
            LoadPoint(
                required_flow_m3_s=self.targets[load],
                time_share=self.shares[load],
                running=operation.cases.counts[:, case].sum(),
                flow_m3_s=flow[load],
                speed_ratio=operation.speed[0, case],
                efficiency=useful[load] / shaft[load],
                drive_efficiency=drive[load],
                shaft_power_w=shaft[load],
                electrical_power_w=electrical[load],
                yearly_hours=self.seconds[0, load] / HOUR,
                yearly_energy_j=electrical[load] * self.seconds[0, load],
            )
            for load, case in enumerate(self.chosen[0])
        ]
        return Energy(
            loads=loads,
            yearly_volume_m3=self.volumes.sum(),
            yearly_energy_j=self.yearly_energy[0],
            specific_energy_j_m3=self.yearly_energy[0] / self.volumes.sum(),
            yearly_cost=self.yearly_cost[0],
            purchase_cost=self.purchase_cost[0],
            yearly_maintenance_cost=economics.maintenance * self.purchase_cost[0] if economics else None,
            life_cycle_cost=self.life_cycle_cost[0],
        )


def consumption(study: Study, operation: Operation, ratings: Array, full_load: bool = False) -> Consumption:
    """`operation` must hold the design case."""
    cases, loads = operation.cases, [] if full_load else operation.plant.block.load_profile
    used = operation.in_service & (cases.rows == operation.plant.design)
    chosen = np.array([(used & (cases.load == load)).argmax(axis=1) for load in range(len(loads)) or [-1]]).T
    shares = np.array([load.time for load in loads] or [1.0])
    return Consumption(study, operation, ratings, shares / shares.sum(), chosen)
