"""The installation as a graph: nodes, links, and a forest that reaches every node from a known head."""

from collections import deque
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from hydroreport.model.corners import Corners
from hydroreport.model.losses import PipeArrays, PipeFlows
from hydroreport.physics.arrays import Array
from hydroreport.physics.tees import tee_drops
from hydroreport.spec.loader import Spec
from hydroreport.spec.topology import INLET, OUTLET, NodeKey, line_ends

# A well's level at rest is a node of its own, joined to the well by a link that loses the drawdown.
AT_REST = "at rest"
# A shut check valve loses this many metres for each m/s through it, so that no node is ever isolated.
SHUT = 1e7


class Zone(NamedTuple):
    nodes: set[int]
    lines: set[int]


class Network:
    """The links are the lines, in the spec's order, then the wells."""

    def __init__(self, spec: Spec) -> None:
        definition = self.definition = spec.definition
        self.lines, self.stations = list(definition.lines), list(definition.stations)
        self.reservoirs = list(definition.reservoirs)
        wells = {name: one.drawdown for name, one in definition.reservoirs.items() if one.drawdown}
        ends = [*line_ends(definition).values(), *(((name, AT_REST), (name, "")) for name in wells)]
        self.nodes: list[NodeKey] = list(dict.fromkeys(node for pair in ends for node in pair))
        self.index = {node: position for position, node in enumerate(self.nodes)}
        self.start, self.end = np.array([[self.index[node] for node in pair] for pair in ends]).T
        self.surfaces = self._find([(name, "") for name in self.reservoirs])
        self.sources = self._find([(name, AT_REST * (name in wells)) for name in self.reservoirs])
        self.junctions = self._find([(name, "") for name in definition.junctions])
        self.inlets, self.outlets = (
            self._find([(name, side) for name in self.stations]) for side in (INLET, OUTLET)
        )
        self.demand = np.zeros(len(self.nodes))
        self.demand[self.junctions] = [junction.demand for junction in definition.junctions.values()]
        self._wells = [
            np.array(sorted([(0, 0), *((one.flow, one.depth) for one in well)])).T for well in wells.values()
        ]

        by_line = [spec.line_pipes(name) for name in self.lines]
        self.pipes = PipeArrays([pipe for pipes in by_line for pipe in pipes], definition.method.friction)
        self.first_pipe = np.array([0, *accumulate(map(len, by_line))])
        self.line_of_pipe = np.repeat(np.arange(len(by_line)), np.diff(self.first_pipe))
        self.one_way = np.array(
            [any(pipe.one_way for pipe in pipes) for pipes in by_line] + [False] * len(wells)
        )
        narrowest = np.minimum.reduceat(self.pipes.area, self.first_pipe[:-1])
        self.area = np.append(narrowest, [well[0, -1] for well in self._wells])

        self.touching: list[list[tuple[int, int, int]]] = [[] for _ in self.nodes]
        for link, (start, end) in enumerate(zip(self.start.tolist(), self.end.tolist(), strict=True)):
            self.touching[start].append((link, 1, end))
            self.touching[end].append((link, -1, start))
        # The solver keeps its factorisation order and its solved cases here.
        self.newton: object = None
        self._grow_forest()
        self._find_tees()

    def _find(self, nodes: list[NodeKey]) -> Array:
        return np.array([self.index[node] for node in nodes], dtype=int)

    def _grow_forest(self) -> None:
        """A part with no reservoir hangs from the outlet of the station that feeds it."""
        # For each node, parents first: the link from its parent, that link's direction, the parent.
        self.parents: dict[int, tuple[int, int, int]] = {}
        self.root = np.full(len(self.nodes), -1)
        for roots in (self.sources.tolist(), *([outlet] for outlet in self.outlets.tolist())):
            waiting = deque(root for root in roots if self.root[root] < 0)
            self.root[list(waiting)] = list(waiting)
            while waiting:
                parent = waiting.popleft()
                for link, sign, node in self.touching[parent]:
                    if self.root[node] < 0:
                        self.root[node], self.parents[node] = self.root[parent], (link, sign, parent)
                        waiting.append(node)
        self.demand_fed = self.root[self.outlets] == self.outlets
        self.is_tree = len(self.parents) == self.start.size

    def _find_tees(self) -> None:
        legs = []
        for name, junction in self.definition.junctions.items():
            if junction.tee:
                touching = self.touching[self.index[name, ""]]
                legs.append(
                    [leg[:2] for leg in sorted(touching, key=lambda leg: self.lines[leg[0]] == junction.tee)]
                )
        self.tee_links, outward = np.array(legs, dtype=int).reshape(-1, 3, 2).transpose(2, 0, 1)
        self._tee_inward = -outward
        self._tee_areas = self.pipes.area[self.end_pipe(self.tee_links, outward)]

    def end_pipe(self, line: Array, outward: Array) -> Array:
        """The line's first pipe where `outward` is 1, and its last where it is -1."""
        return np.where(outward > 0, self.first_pipe[line], self.first_pipe[line + 1] - 1)

    def pipes_of(self, line: int) -> range:
        return range(self.first_pipe[line], self.first_pipe[line + 1])

    def zone(self, node: int) -> Zone:
        """The nodes and lines that a node reaches without passing a station or through a reservoir."""
        nodes, lines, waiting = {node}, set(), [node]
        surfaces = set(self.surfaces.tolist())
        while waiting:
            for link, _, other in self.touching[waiting.pop()]:
                if link < len(self.lines):
                    lines.add(link)
                    if other not in nodes and other not in surfaces:
                        waiting.append(other)
                    nodes.add(other)
        return Zone(nodes, lines)

    def pipe_flows(self, flows: Array, corners: Corners) -> PipeFlows:
        return self.pipes.at(flows[:, self.line_of_pipe], corners.kinematic, corners.aged)

    def drops(self, flows: Array, corners: Corners) -> Array:
        """The head lost from each link's start to its end, tees aside."""
        losses = [np.add.reduceat(self.pipe_flows(flows, corners).loss, self.first_pipe[:-1], axis=1)]
        for link, (rates, depths) in enumerate(self._wells, len(self.lines)):
            drawn = np.abs(flows[:, link, None])
            beyond = np.maximum(drawn - rates[-1], 0) * (depths[-1] - depths[-2]) / (rates[-1] - rates[-2])
            losses.append(np.interp(drawn, rates, depths) + beyond)
        return np.asarray(np.sign(flows) * np.hstack(losses))

    def link_drops(self, flows: Array, corners: Corners, shut: Array) -> Array:
        return np.asarray(
            np.where(shut, SHUT * flows / self.area, self.drops(flows, corners)) + self.tee_drops(flows)
        )

    def tee_leg_drops(self, leg_flows: Array) -> Array:
        """The head that each tee takes from its three lines, given their flows."""
        return np.asarray(self._tee_inward * tee_drops(self._tee_inward * leg_flows, self._tee_areas))

    def tee_drops(self, flows: Array) -> Array:
        drops = np.zeros_like(flows)
        if self.tee_links.size:
            np.add.at(
                drops.T, self.tee_links, np.moveaxis(self.tee_leg_drops(flows[:, self.tee_links]), 0, -1)
            )
        return drops
