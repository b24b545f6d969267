"""A set of pumps in its cases, with short ways to state a limit on it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from hydroreport.model.operating import Operation
from hydroreport.model.pumps import Running
from hydroreport.physics.arrays import Array, Values
from hydroreport.study.checks.limits import Limit
from hydroreport.study.context import Study


@dataclass(frozen=True)
class Trial:
    study: Study
    operation: Operation

    def _limit(self, *terms: Any, at: str = "", fails: bool = False, **options: Any) -> Limit:
        """`at` is the station's key that the check points to."""
        path = ("stations", self.operation.plant.name, at)
        defaults: dict[str, Any] = {"path": path, "breach": "fail" if fails else "warn"}
        return Limit(*terms, **defaults | options)

    def at_least(self, key: str, quantity: str, value: Values, limit: Values, **options: Any) -> Limit:
        return self._limit(key, quantity, value, "min", limit, **options)

    def at_most(self, key: str, quantity: str, value: Values, limit: Values, **options: Any) -> Limit:
        return self._limit(key, quantity, value, "max", limit, **options)

    def of_members(self, read: Callable[[Running], Values]) -> Array:
        assert self.operation.curves
        return np.array([read(member) + 0 * self.operation.flow for member in self.operation.curves.members])

    def per_pump(self, values: Array) -> Array:
        """From one value for each pump of the spec."""
        return np.asarray(values[self.operation.lineup.rows][..., None])

    @property
    def runs(self) -> Array:
        """The pumps that deliver. If none ever does, all of them, so that their checks come out unknown."""
        operation = self.operation
        never = ~operation.delivering.any(axis=(0, 2), keepdims=True)
        return np.asarray(operation.delivering | (never & operation.switched_on))
