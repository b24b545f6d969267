"""Pump curves as they run: at a speed, with a trim, on a viscous liquid.

Solver, table and chart all read these.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hydroreport.physics import pump_laws
from hydroreport.physics.arrays import Array, Values
from hydroreport.spec.blocks.pumps import Pump
from hydroreport.spec.loader import Spec

# An operating point past a curve's end is sought up to this multiple of its last flow, and fails its check.
REACH = 3.0


class Pumps:
    """Every pump of a spec, one a row, on water at its rated speed."""

    def __init__(self, spec: Spec) -> None:
        data = self.data = spec.pumps
        self.names, self.blocks = data.names, list(spec.definition.pumps.values())
        self.speed, self.impeller, self.stages, self.price = (
            data.numbers[key] for key in ("speed", "impeller", "stages", "price")
        )
        self.head, self.efficiency, self.npshr = (
            data.traces[key].curves() for key in ("head", "efficiency", "npshr")
        )
        rows = np.arange(len(self.names))
        middle, self.best_efficiency = self.efficiency.middle_of_peak, self.efficiency.peak[1]
        self.best_flow = np.where(middle > 0, middle, np.nan)
        self.best_head = self.head.held(rows, self.best_flow)
        own = slice(len(self.blocks))
        eyes, self.min_flow = np.ones(rows.size), np.full(rows.size, np.nan)
        eyes[own] = [1 + block.double_suction for block in self.blocks]
        self.min_flow[own] = [block.min_flow or np.nan for block in self.blocks]
        self.stage_head = np.where(self.best_head > 0, self.best_head / self.stages, np.nan)
        self.specific_speed = pump_laws.specific_speed(self.speed, self.best_flow / eyes, self.stage_head)
        self.suction_speed = pump_laws.specific_speed(
            self.speed, self.best_flow / eyes, self.npshr.within(rows, self.best_flow)
        )
        self.run_out_slope = np.minimum(
            self.head.last_chord(rows), -self.head.peak[1] / ((REACH - 1) * self.head.stop)
        )

    def block(self, row: int) -> Pump | None:
        return self.blocks[row] if row < len(self.blocks) else None

    @cached_property
    def hump(self) -> Array:
        """How far each head curve ever rises with the flow, over its highest head."""
        points, (_, peak) = self.head.points, self.head.peak
        # Offsetting each curve below the last lets one running minimum serve them all.
        offset = points.y / peak[points.row] - 2 * points.row
        rises = 1 - self.head.held(np.arange(peak.size), self.head.start) / peak
        np.maximum.at(rises, points.row, offset - np.minimum.accumulate(offset))
        return np.asarray(rises)

    @cached_property
    def family(self) -> tuple[Array, Array]:
        """For each pump: the row of its casing's next smaller impeller, or -1; and the casing's
        largest impeller.
        """
        smaller, largest = np.full(len(self.names), -1), self.impeller.copy()
        previous: dict[tuple[str, float], int] = {}
        speeds = np.nan_to_num(self.speed).tolist()
        for row in np.argsort(-self.impeller).tolist():
            key = self.data.families[row], speeds[row]
            if key[0] and self.impeller[row] > 0:
                if key in previous and self.impeller[previous[key]] > self.impeller[row]:
                    smaller[previous[key]], largest[row] = row, largest[previous[key]]
                previous[key] = row
        return smaller, largest


@dataclass(frozen=True)
class Trim:
    """`ratio` scales the curve.

    Between two of a maker's impellers, the rest is interpolated.
    """

    ratio: Values = 1.0
    flow_power: int = 2
    impeller: Values = np.nan
    efficiency_factor: Values = 1.0
    # The row of the next smaller impeller, and how far the trim goes towards it.
    smaller: Values = None
    towards: Values = 0.0


class Running:
    """Pumps (`rows`, a column) in cases (`kinematic`, a row). `speed` is over the rated speed."""

    def __init__(self, pumps: Pumps, rows: Array, kinematic: Values, speed: Values, trim: Trim) -> None:
        self.pumps, self.rows, self.speed, self.trim = pumps, rows, speed, trim
        self.viscous = bool(np.any(kinematic >= pump_laws.WATERY))
        self.parameter: Values = 0.0
        self.flow_factor: Values = 1.0
        self.efficiency_factor: Values = 1.0
        if self.viscous:
            best = pumps.best_flow[rows] * speed, pumps.stage_head[rows] * speed**2, pumps.speed[rows] * speed
            self.parameter = pump_laws.viscous_parameter(kinematic, *best)
            self.flow_factor, self.efficiency_factor = pump_laws.viscous_factors(self.parameter)
        self.flow_scale = speed * trim.ratio**trim.flow_power * self.flow_factor
        self.first_flow = pumps.head.start[rows] * self.flow_scale
        self.last_flow = pumps.head.stop[rows] * self.flow_scale
        self.best_flow = pumps.best_flow[rows] * self.flow_scale

    def head(self, flow: Values) -> Array:
        """Level before the first point and falling straight after the last, so that a root always exists."""
        pumps, rated = self.pumps, flow / self.flow_scale
        beyond = np.maximum(rated - pumps.head.stop[self.rows], 0)
        head = pumps.head.held(self.rows, rated) + pumps.run_out_slope[self.rows] * beyond
        if self.viscous:
            head = head * pump_laws.viscous_head_factor(
                self.flow_factor, np.nan_to_num(flow / self.best_flow)
            )
        return np.asarray(head * (self.speed * self.trim.ratio) ** 2)

    @property
    def shutoff_head(self) -> Array:
        """Unknown unless the curve starts at or very near zero flow."""
        return np.where(self.first_flow <= 0.1 * self.last_flow, self.head(0.0), np.nan)

    @property
    def peak_head(self) -> Array:
        return self.head(self.pumps.head.peak[0][self.rows] * self.flow_scale)

    def covers(self, flow: Values) -> Array:
        return np.asarray((flow >= self.first_flow * (1 - 1e-9)) & (flow <= self.last_flow * (1 + 1e-9)))

    def efficiency(self, flow: Values) -> Array:
        rated = self.pumps.efficiency.within(self.rows, flow / self.flow_scale)
        # The speed correction would go negative near shut-off.
        at_speed = np.maximum(pump_laws.efficiency_at_speed(rated, self.speed), rated / 2)
        factor = self.efficiency_factor * self.trim.efficiency_factor
        return np.where(self.covers(flow) & (rated > 0), at_speed * factor, np.nan)

    def power(self, flow: Values, weight: Values) -> Array:
        return np.asarray(weight * np.where(flow > 0, flow, np.nan) * self.head(flow) / self.efficiency(flow))

    def npshr(self, flow: Values) -> Array:
        """It never falls with a trim, and rises where the maker's next impeller says so."""
        curves, rated = self.pumps.npshr, flow / self.speed
        own = curves.within(self.rows, rated)
        if self.trim.smaller is not None:
            own = own + self.trim.towards * np.fmax(curves.held(self.trim.smaller, rated) - own, 0)
        return np.asarray(own * self.speed**2)

    def least_npshr(self, flow: Values) -> Array:
        """Past the last point NPSHr is unknown, yet no lower than there."""
        return self.npshr(np.minimum(flow, self.pumps.npshr.stop[self.rows] * self.speed))

    def part_load_npshr(self, flow: Values) -> Array:
        return self.npshr(np.maximum(flow, self.pumps.npshr.start[self.rows] * self.speed))
