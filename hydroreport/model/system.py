"""A station's system curve: the head across it at each imposed flow, tabulated once a corner."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hydroreport.model.corners import Corners
from hydroreport.model.network import Network
from hydroreport.model.solver import State, solve
from hydroreport.physics.arrays import Array, Values
from hydroreport.physics.curves import Curves, Points

# In a looped network of this many links, the table has only these multiples of the required flow.
LARGE = 300
SPARSE = np.array([0, 0.6, 1, 1.2, 1.5, 2])


def station_head(network: Network, state: State, station: int) -> Array:
    return np.asarray(state.heads[:, network.outlets[station]] - state.heads[:, network.inlets[station]])


def flange_pipes(network: Network, state: State, node: int) -> Array:
    """For each case, the pipe by which most of the flow meets a station's inlet or outlet."""
    lines, outward, _ = np.array(network.touching[node]).T
    return np.asarray(network.end_pipe(lines, outward)[np.abs(state.flows[:, lines]).argmax(axis=1)])


@dataclass(frozen=True)
class System:
    """One curve a row. A row is a corner, with the other stations at the flows in `others`."""

    network: Network
    station: int
    corners: Corners
    others: Array
    # The lines whose velocities count in the choice of the pump.
    watched: list[int]
    rows: Array
    flows: Array
    samples: Array

    @classmethod
    def tabulate(
        cls, network: Network, station: int, corners: Corners, others: Array, watched: list[int], top: float
    ) -> "System":
        required = network.definition.stations[network.stations[station]].flow
        # A tree costs next to nothing. Elsewhere the table is coarse, and refined where the pumps run.
        large = not network.is_tree and network.start.size >= LARGE
        steps = 20 if network.is_tree else 4 if large else 8
        far = np.geomspace(2, max(min(top / required, 6), 2.5), steps // 2 + 1)[1:]
        farther: Values = (
            np.geomspace(far[-1], top / required, steps // 2 + 1)[1:]
            if top > 1.5 * far[-1] * required
            else []
        )
        near = SPARSE if large else np.arange(2 * steps + 1) / steps
        grid = required * np.concatenate([near, far, farther])
        empty = cls(
            network,
            station,
            corners,
            others,
            watched,
            np.zeros(0, dtype=int),
            np.zeros(0),
            np.zeros((3 + len(watched), 0)),
        )
        return empty.refined(np.repeat(np.arange(len(corners)), grid.size), np.tile(grid, len(corners)))

    def solve(self, rows: Array, flows: Array) -> State:
        imposed = self.others[rows]
        imposed[:, self.station] = flows
        return solve(self.network, self.corners.take(rows), imposed)

    def refined(self, rows: Array, flows: Array, solved: State | None = None) -> "System":
        """With exact points added at these flows."""
        network, state = self.network, solved or self.solve(rows, flows)
        inlet = network.inlets[self.station]
        pipes = flange_pipes(network, state, inlet)
        inlet_velocity = (
            state.flows[np.arange(rows.size), network.line_of_pipe[pipes]] / network.pipes.area[pipes]
        )
        head = station_head(network, state, self.station)
        samples = np.vstack(
            [head, state.heads[:, inlet], np.abs(inlet_velocity), state.flows[:, self.watched].T]
        )
        valid = ~state.starved
        rows, flows = np.append(rows[valid], self.rows), np.append(flows[valid], self.flows)
        _, kept = np.unique(rows + 1j * np.round(flows / np.median(flows[flows > 0]), 7), return_index=True)
        kept = kept[np.bincount(rows[kept])[rows[kept]] > 1]
        return replace(
            self,
            rows=rows[kept],
            flows=flows[kept],
            samples=np.hstack([samples[:, valid], self.samples])[:, kept],
        )

    @cached_property
    def _curves(self) -> dict[int, Curves]:
        return {}

    def _read(self, sample: int, rows: Values, flows: Values) -> Array:
        if sample not in self._curves:
            points = Points(self.rows, self.flows, self.samples[sample], len(self.corners))
            # A check valve that opens puts a kink in the curve, past which a parabola would swing.
            smooth = self.network.is_tree or not self.network.one_way.any()
            self._curves[sample] = Curves(points, "parabolic" if smooth else "pchip")
        curves = self._curves[sample]
        return np.asarray(
            curves.held(rows, flows) + curves.last_chord(rows) * np.maximum(flows - curves.stop[rows], 0)
        )

    def head(self, rows: Values, flows: Values) -> Array:
        return self._read(0, rows, flows)

    def inlet_head(self, rows: Values, flows: Values) -> Array:
        return self._read(1, rows, flows)

    def inlet_velocity(self, rows: Values, flows: Values) -> Array:
        return self._read(2, rows, flows)

    def line_flow(self, line: int, rows: Values, flows: Values) -> Array:
        return self._read(3 + self.watched.index(line), rows, flows)
