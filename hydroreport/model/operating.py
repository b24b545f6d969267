"""Where sets of pumps run, in many cases at once."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hydroreport.model.control import needed_speed, pump_set
from hydroreport.model.corners import Corners
from hydroreport.model.coupling import PumpSet
from hydroreport.model.plant import Cases, Lineup, Plant
from hydroreport.physics.arrays import Array, Values
from hydroreport.physics.pump_laws import acceleration_head
from hydroreport.spec.blocks.pumps import Displacement


@dataclass(frozen=True)
class Operation:
    """The station's values are (set, case) arrays, and each pump's are (member, set, case)."""

    plant: Plant
    lineup: Lineup
    cases: Cases
    # None for displacement pumps, which have no curve.
    curves: PumpSet | None
    flow: Array
    # The flow through the pumps, which is more than `flow` by what a bypass returns.
    pumped: Array
    # Head above the system's need: burnt in a valve, or left as pressure where only demands are fed.
    surplus: Array
    speed: Array
    crossings: Array
    # At zero flow, and at the highest speed that a drive allows.
    starting_head: Array
    pump_flow: Array
    pump_head: Array
    efficiency: Array
    npshr: Array
    least_npshr: Array
    suction_head: Array
    on_curve: Array
    acceleration_head: Array

    @cached_property
    def corners(self) -> Corners:
        return self.plant.system.corners.take(self.cases.rows)

    @property
    def counts(self) -> Array:
        return self.cases.counts[:, None, :]

    @property
    def speed_limit(self) -> float:
        """The highest speed, over the rated one, at which the pumps can turn."""
        return self.plant.block.speed_range.max if self.lineup.control == "speed" else 1.0

    @property
    def starts(self) -> Array:
        return np.asarray(self.starting_head > self.plant.system.head(self.cases.rows, 0 * self.flow))

    @cached_property
    def in_service(self) -> Array:
        """Of the ways to run at a part load, only the one that serves it for the least energy is used."""
        cases, used = self.cases, np.ones(self.flow.shape, dtype=bool)
        if (loaded := cases.load >= 0).any():
            serves = self.starts & (self.flow >= cases.target * (1 - 1e-6)) & (self.power > 0)
            energy = np.where(serves, self.power / np.maximum(self.flow, 1e-30), np.inf)[:, loaded]
            energy = energy.reshape(len(used), cases.load.max() + 1, len(self.plant.steps(self.lineup)), -1)
            # With none that serves, the first step is taken, which has every pump running.
            best = energy.argmin(axis=2, keepdims=True) == np.arange(energy.shape[2])[:, None]
            used[:, loaded] = best.reshape(len(used), -1)
        return used

    @cached_property
    def switched_on(self) -> Array:
        return np.asarray((self.counts > 0) & self.in_service)

    @cached_property
    def delivering(self) -> Array:
        return np.asarray(self.switched_on & (self.pump_flow > 0))

    @cached_property
    def pump_power(self) -> Array:
        useful = self.corners.weight * self.pump_flow * self.pump_head
        return np.where((self.counts > 0) & (useful > 0), useful / self.efficiency, np.nan)

    @cached_property
    def power(self) -> Array:
        """Unknown if a pump runs against a shut valve, where efficiency says nothing of its power."""
        return np.asarray(np.where(self.counts > 0, self.counts * self.pump_power, 0.0).sum(axis=0))

    @cached_property
    def head(self) -> Array:
        if self.plant.series:
            return np.asarray((self.counts * self.pump_head).sum(axis=0))
        weights = self.counts * (self.pump_flow + 1e-30)
        return np.asarray((weights * self.pump_head).sum(axis=0) / weights.sum(axis=0))

    def spare_head(self, total: Values) -> Array:
        """The pumps' head above the system's at a flow."""
        assert self.curves
        return np.asarray(self.curves.head(total) - self.plant.system.head(self.cases.rows, total))


def _speed_limits(plant: Plant, lineup: Lineup, cases: Cases) -> tuple[float, Values]:
    limits = plant.block.speed_range
    top = np.clip(lineup.top_speed, limits.min, limits.max)
    return limits.min, np.where(cases.counts.sum(axis=0) == lineup.running, limits.max, top)


def _rotodynamic(plant: Plant, lineup: Lineup, cases: Cases, extra_head: Values) -> Operation:
    def needed(total: Array) -> Array:
        through_lines = np.minimum(total, cases.target) if lineup.control == "bypass" else total
        return np.asarray(plant.system.head(cases.rows, through_lines) + extra_head)

    speed: Values = 1.0
    slowest, fastest = _speed_limits(plant, lineup, cases) if lineup.control == "speed" else (1.0, 1.0)
    if lineup.control == "speed":
        speed = needed_speed(plant, lineup, cases, slowest, fastest, extra_head)
    curves = pump_set(plant, lineup, cases, speed)
    free, crossings = curves.meet(needed)
    starting_head = curves.head(0 * free) * (fastest / speed) ** 2
    if len(plant.system.network.stations) > 1:  # one that cannot start must not load the others
        free = free * (starting_head > needed(0 * free))
    held = lineup.control in ("throttle", "bypass") or plant.demand_fed
    flow = np.minimum(free, cases.target) if held else free
    pumped = free if lineup.control == "bypass" else flow
    each = curves.flows(pumped)

    def of_members(quantity: str) -> Array:
        return np.array(
            [getattr(member, quantity)(own) for member, own in zip(curves.members, each, strict=True)]
        )

    heads, suction_head = of_members("head"), plant.suction_head(cases.rows, flow, each)
    # At part load, a flow under the first point of NPSHr is taken to need as much as that point.
    npshr = np.where(cases.load >= 0, of_members("part_load_npshr"), of_members("npshr"))
    if plant.series:
        gains = cases.counts[:, None, :] * (
            heads - plant.branch_loss(each, plant.system.corners.take(cases.rows))
        )
        suction_head = suction_head + gains.cumsum(axis=0) - gains
    return Operation(
        plant=plant,
        lineup=lineup,
        cases=cases,
        curves=curves,
        flow=flow,
        pumped=pumped,
        surplus=np.where(pumped < free, np.maximum(curves.head(pumped) - needed(pumped), 0), 0.0),
        speed=speed + 0 * flow,
        crossings=crossings,
        starting_head=starting_head,
        pump_flow=each,
        pump_head=heads,
        efficiency=of_members("efficiency"),
        npshr=npshr,
        least_npshr=np.fmax(npshr, of_members("least_npshr")),
        suction_head=suction_head + 0 * each,
        on_curve=of_members("covers"),
        acceleration_head=0 * each,
    )


def _displacing(
    plant: Plant, lineup: Lineup, cases: Cases, pump: Displacement, rated_speed: float
) -> Operation:
    system, corners = plant.system, plant.system.corners.take(cases.rows)
    counts = cases.counts[0][None]
    abreast = 1 + 0 * counts if plant.series else counts
    rated = abreast * pump.volume * pump.volumetric_efficiency * rated_speed / 60
    speed = (
        np.clip(cases.target / rated, *_speed_limits(plant, lineup, cases))
        if lineup.control == "speed"
        else 1.0
    )
    pumped = rated * speed
    flow = np.minimum(pumped, cases.target) if lineup.control == "bypass" or plant.demand_fed else pumped
    each = (pumped / abreast)[None]
    head = system.head(cases.rows, flow) * abreast / counts + plant.branch_loss(each, corners)
    acceleration = 0 * each
    if pump.cylinders:
        network = system.network
        _, lines = network.zone(int(network.inlets[system.station]))
        inertia = each * (plant.suction_branch.length / plant.suction_branch.area).sum()
        for line in lines & set(system.watched):
            pipes = network.pipes_of(line)
            reach = (network.pipes.length[pipes] / network.pipes.area[pipes]).sum()
            inertia = inertia + reach * np.abs(system.line_flow(line, cases.rows, flow))
        acceleration = acceleration_head(inertia, rated_speed * speed, pump.cylinders)
    npshr = (pump.npshr or np.nan) * np.maximum(speed, 1.0) ** 2 + 0 * each
    return Operation(
        plant=plant,
        lineup=lineup,
        cases=cases,
        curves=None,
        flow=flow,
        pumped=pumped,
        surplus=0 * flow,
        speed=speed + 0 * flow,
        crossings=np.ones(flow.shape, dtype=int),
        starting_head=np.full(flow.shape, np.inf),
        pump_flow=each,
        pump_head=head + 0 * each,
        efficiency=np.full(each.shape, pump.efficiency or np.nan),
        npshr=npshr,
        least_npshr=npshr,
        suction_head=plant.suction_head(cases.rows, flow, each) - acceleration,
        on_curve=np.ones(each.shape, dtype=bool),
        acceleration_head=acceleration,
    )


def displacement_of(plant: Plant, lineup: Lineup) -> Displacement | None:
    block = plant.pumps.block(int(lineup.rows[0, 0]))
    return block.displacement if block else None


def operate(plant: Plant, lineup: Lineup, cases: Cases, extra_head: Values = 0.0) -> Operation:
    """`extra_head` is added to the system's. A displacement pump comes in a lineup of its own."""
    if pump := displacement_of(plant, lineup):
        return _displacing(plant, lineup, cases, pump, float(plant.pumps.speed[lineup.rows[0, 0]]))
    return _rotodynamic(plant, lineup, cases, extra_head)
