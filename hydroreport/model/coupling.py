"""Pumps in parallel or in series as one curve, net of each pump's own pipes."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from hydroreport.model.pumps import REACH, Running
from hydroreport.physics.arrays import Array, Values, rising_root

_SCAN = np.append(np.linspace(0, 1, 17), REACH)


class PumpSet:
    """`counts` has one row a member and one column a case. Unlike members come one set at a time."""

    def __init__(
        self, members: list[Running], counts: Array, series: bool, branch: Callable[[Values], Values]
    ) -> None:
        self.members, self.counts, self.series, self.branch = members, counts, series, branch
        self.shares_flow = len(members) > 1 and not series
        ends = np.array(np.broadcast_arrays(*(member.last_flow + 0 * counts[0] for member in members)))
        self.last_flow = ends.min(axis=0) if series else (ends * counts[:, None]).sum(axis=0)

    def _net_head(self, member: Running, flow: Values) -> Array:
        return np.asarray(member.head(flow) - self.branch(flow))

    @cached_property
    def _tables(self) -> list[Array]:
        """For each case of unlike pumps in parallel, as rows: total flows, the header's heads, each
        member's flows.
        """
        shares = np.append(np.linspace(0, 1, 241), np.linspace(1, REACH, 21)[1:])[:, None, None]
        flows = [shares * member.last_flow + 0 * self.counts[0] for member in self.members]
        heads = [self._net_head(member, flow) for member, flow in zip(self.members, flows, strict=True)]
        tables = []
        for case, counts in enumerate(self.counts.T):
            curves = [(flow[:, 0, case], head[:, 0, case]) for flow, head in zip(flows, heads, strict=True)]
            strongest = max(head[0] for (_, head), count in zip(curves, counts, strict=True) if count)
            # Against a header above its shut-off head, a pump's check valve stays shut.
            ceilings = [head.max() if head[0] >= strongest else head[0] for _, head in curves]
            levels = np.concatenate([head for _, head in curves] + [np.array(ceilings) + 1e-9])
            header = np.unique(levels)[::-1]
            own = np.array(
                [
                    np.where(
                        (header > ceiling) | (count == 0),
                        0.0,
                        np.interp(header, np.maximum.accumulate(head[::-1]), flow[::-1]),
                    )
                    for (flow, head), ceiling, count in zip(curves, ceilings, counts, strict=True)
                ]
            )
            total = counts @ own
            first = max(int(np.argmax(total > 0)) - 1, 0)
            header[first] = strongest
            tables.append(np.vstack([total, header, own])[:, first:])
        return tables

    def _read(self, total: Array, row: int) -> Array:
        """One row of the tables, at these total flows."""
        total = total + 0 * self.last_flow
        columns = [
            np.interp(total[..., case], table[0], table[row]) for case, table in enumerate(self._tables)
        ]
        return np.stack(columns, axis=-1)

    def flows(self, total: Values) -> Array:
        """Each member's flow, on a new first axis."""
        if self.shares_flow:
            return np.array([self._read(total, 2 + index) for index in range(len(self.members))])
        each = total + 0 * self.last_flow if self.series else total / self.counts[0] + 0 * self.last_flow
        return np.array([each] * len(self.members))

    def head(self, total: Values) -> Array:
        if self.shares_flow:
            return self._read(total, 1)
        if not self.series:
            return self._net_head(self.members[0], total / self.counts[0])
        pairs = zip(self.members, self.counts, strict=True)
        return np.asarray(sum(count * self._net_head(member, total) for member, count in pairs))

    def meet(self, needed: Callable[[Array], Array]) -> tuple[Array, Array]:
        """The stable flow against a system, and how often the curves cross.

        From rest a pump speeds the liquid up until its head first falls under the system's.
        """
        grid = _SCAN[:, None, None] * self.last_flow
        above = self.head(grid) > needed(grid)
        falls = above[:-1] & ~above[1:]
        first = falls.argmax(axis=0)[None]
        low, high = (np.take_along_axis(grid, first + step, axis=0)[0] for step in (0, 1))
        found = falls.any(axis=0)
        unmet = np.where(above[-1], grid[-1], 0.0)
        flow = rising_root(
            lambda total: needed(total) - self.head(total),
            np.where(found, low, unmet),
            np.where(found, high, unmet),
        )
        return flow, (above[:-1] != above[1:]).sum(axis=0)
