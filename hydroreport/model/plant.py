"""One station with its system curve, and the terms in which its pumps are run."""

from dataclasses import dataclass, field, fields, replace
from itertools import product

import numpy as np

from hydroreport.model.corners import Corners
from hydroreport.model.losses import PipeArrays
from hydroreport.model.pumps import Pumps, Trim
from hydroreport.model.system import System
from hydroreport.physics.arrays import GRAVITY, Array, Values
from hydroreport.spec.blocks.nodes import Station
from hydroreport.spec.blocks.setting import Method


@dataclass(frozen=True)
class Lineup:
    """Sets of pumps, one a column of `rows`, with one row for each different pump in a set."""

    rows: Array
    counts: tuple[int, ...]
    control: str = "none"
    trim: Trim = field(default_factory=Trim)
    # With fewer pumps running, a drive goes no faster than this.
    top_speed: Values = 1.0

    @property
    def running(self) -> int:
        return sum(self.counts)


@dataclass(frozen=True)
class Cases:
    """One entry a case: its row of the system, how many of each member run, the flow sought."""

    rows: Array
    counts: Array
    target: Array
    # All duty pumps run, and so do the other stations: the required flow is owed.
    full: Array
    # Its entry in the load profile, or -1 at the required flow.
    load: Array

    def take(self, index: Array) -> "Cases":
        return Cases(*(getattr(self, one.name)[..., index] for one in fields(self)))


@dataclass(frozen=True)
class Plant:
    name: str
    block: Station
    method: Method
    pumps: Pumps
    system: System
    suction_branch: PipeArrays
    discharge_branch: PipeArrays
    # The system's first rows are the corners, and any further ones repeat them with this station alone.
    corner_count: int
    design: int
    # For each temperature, the corner that needs the most head.
    hardest: Array

    @property
    def series(self) -> bool:
        return self.block.arrangement == "series"

    @property
    def demand_fed(self) -> bool:
        return bool(self.system.network.demand_fed[self.system.station])

    def on(self, system: System) -> "Plant":
        return replace(self, system=system)

    def steps(self, lineup: Lineup) -> list[tuple[int, ...]]:
        """Every combination of pumps that may run, the fewest first. Pumps in series run together."""
        if self.series:
            return [lineup.counts]
        return sorted(
            product(*(range(count + 1) for count in lineup.counts)), key=lambda step: (sum(step), step[::-1])
        )[1:]

    def cases(self, lineup: Lineup, rows: Values = None, every_step: bool = True) -> Cases:
        """Ordered by load, then by step from all pumps down, then by row."""
        rows = np.arange(len(self.system.corners)) if rows is None else np.atleast_1d(rows)
        steps = np.array(self.steps(lineup)[::-1] if every_step else [lineup.counts])
        shares = np.array([1.0, *(load.flow for load in self.block.load_profile if every_step)])
        load, step, row = np.indices((shares.size, len(steps), rows.size)).reshape(3, -1)
        full = (load == 0) & (step == 0) & (rows[row] < self.corner_count)
        return Cases(rows[row], steps[step].T, self.block.flow * shares[load], full, load - 1)

    def branch_loss(self, flow: Values, corners: Corners) -> Values:
        sides = self.suction_branch, self.discharge_branch
        return sum(side.series_loss(flow, corners.kinematic, corners.aged) for side in sides)

    def inlet_velocity_head(self, rows: Array, total: Values, each: Values) -> Values:
        """What the static definition of NPSH takes off; nothing under the total one."""
        if self.method.npsh == "total":
            return 0.0
        own = self.suction_branch.area
        return (each / own[-1] if own.size else self.system.inlet_velocity(rows, total)) ** 2 / (2 * GRAVITY)

    def suction_head(self, rows: Array, total: Values, each: Values) -> Array:
        """NPSH available at a pump, plus the elevation of its axis."""
        corners = self.system.corners.take(rows)
        own_loss = self.suction_branch.series_loss(each, corners.kinematic, corners.aged)
        above_vapour = (corners.air - corners.vapour_pressure) / corners.weight
        return np.asarray(
            self.system.inlet_head(rows, total)
            + above_vapour
            - own_loss
            - self.inlet_velocity_head(rows, total, each)
        )
