"""The corners of the ranges: levels low or high, pipes new or aged, liquid cold or hot."""

from dataclasses import dataclass, fields
from itertools import product

import numpy as np

from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.spec.liquid import site_pressure, surface_pressure
from hydroreport.spec.loader import Spec

# Up to this many ranged levels, every combination of them is a corner.
INDEPENDENT_LEVELS = 4


@dataclass(frozen=True)
class Corners:
    """One row a corner. `high`, `level` and `pressure` (absolute) have one column a reservoir."""

    high: Array
    aged: Array
    hot: Array
    level: Array
    pressure: Array
    air: Array
    density: Array
    viscosity: Array
    vapour_pressure: Array

    def __len__(self) -> int:
        return len(self.aged)

    def take(self, rows: Array) -> "Corners":
        return Corners(*(getattr(self, field.name)[rows] for field in fields(self)))

    @property
    def weight(self) -> Array:
        return self.density * GRAVITY

    @property
    def kinematic(self) -> Array:
        return np.asarray(self.viscosity / self.density)

    @property
    def pressure_head(self) -> Array:
        """Gauge, above each surface."""
        return np.asarray((self.pressure - self.air[:, None]) / self.weight[:, None])


def _level_patterns(ranged: Array, supplying: Array) -> list[tuple[bool, ...]]:
    """Which reservoirs are high. The first pattern is the one that asks most of a pump."""
    hardest = ranged & ~supplying
    if ranged.sum() <= INDEPENDENT_LEVELS:
        return list(
            product(
                *([bool(high), not high][: 1 + moves] for high, moves in zip(hardest, ranged, strict=True))
            )
        )
    alone = np.eye(ranged.size, dtype=bool)[ranged]
    patterns = [hardest, ranged & supplying, ranged, ranged & False, *alone, *(ranged & ~alone)]
    return list(dict.fromkeys(tuple(pattern.tolist()) for pattern in patterns))


def make_corners(spec: Spec, supplying: Array) -> Corners:
    """`supplying` marks the reservoirs that stations draw from."""
    reservoirs = list(spec.definition.reservoirs.values())
    low, high = (np.array([getattr(one.level, end) for one in reservoirs]) for end in ("min", "max"))
    ages = any(
        pipe.roughness and pipe.roughness[0] < pipe.roughness[1]
        for pipes in spec.pipes.values()
        for pipe in pipes
    )
    rows = list(
        product(_level_patterns(low < high, supplying), [True, False][: 1 + ages], range(len(spec.liquids)))
    )
    is_high, aged, hot = (np.array(column) for column in zip(*rows, strict=True))
    liquids, air = [spec.liquids[index] for index in hot], site_pressure(spec.definition.site)
    return Corners(
        is_high,
        aged,
        hot,
        np.where(is_high, high, low),
        np.array([[surface_pressure(one, liquid, air) for one in reservoirs] for liquid in liquids]),
        np.full(len(rows), air),
        *(
            np.array([getattr(liquid, key) for liquid in liquids])
            for key in ("density", "viscosity", "vapour_pressure")
        ),
    )
