"""Pressures along lines: in every running case, and against a closed valve."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hydroreport.model.losses import PipeFlows
from hydroreport.model.operating import Operation, displacement_of
from hydroreport.physics.arrays import Array
from hydroreport.results.lines import Profile, ProfilePoint
from hydroreport.study.context import Study
from hydroreport.study.grade_line import Along, along
from hydroreport.study.running import Situations

# A rise or a dip smaller than this is no high or low point.
PROMINENCE = 0.1


def _turning_points(elevations: list[float]) -> Iterator[tuple[int, str]]:
    """Where the pipe turns from rising to falling, and back."""
    extreme, direction = 0, 0
    for index, elevation in enumerate(elevations):
        change = elevation - elevations[extreme]
        if direction * change > 0:
            extreme = index
        elif abs(change) >= PROMINENCE:
            if direction:
                yield extreme, "high" if direction > 0 else "low"
            extreme, direction = index, 1 if change > 0 else -1


def _dead_head(operation: Operation) -> float:
    """The most head that the pumps add against a shut valve. A drive that holds the flow then speeds up."""
    plant = operation.plant
    if pump := displacement_of(plant, operation.lineup):
        return (pump.max_pressure or np.nan) / float(operation.corners.weight.max())
    assert operation.curves
    heads = [np.maximum(member.shutoff_head, member.peak_head) for member in operation.curves.members]
    each = np.array([head * (operation.speed_limit / operation.speed) ** 2 for head in heads])
    return float((each * operation.counts).sum(axis=0).max() if plant.series else each.max())


@dataclass(frozen=True)
class Pressures:
    study: Study
    cases: Situations
    operations: dict[int, Operation]
    # Each station's axis, NaN where unknown.
    axes: Array

    @cached_property
    def flows(self) -> PipeFlows:
        return self.study.network.pipe_flows(self.cases.state.flows, self.cases.state.corners)

    @cached_property
    def weight(self) -> float:
        return float(self.cases.state.corners.weight.max())

    @cached_property
    def node_elevations(self) -> Array:
        """A pipe may join a reservoir at any depth, and is taken to join it at its lowest level."""
        network, elevations = self.study.network, np.full(len(self.study.network.nodes), np.nan)
        elevations[network.junctions] = [
            junction.elevation for junction in self.study.definition.junctions.values()
        ]
        elevations[network.surfaces] = self.study.corners.level.min(axis=0)
        elevations[network.inlets] = elevations[network.outlets] = self.axes
        return elevations

    def along(self, line: int) -> Along:
        return along(self.study.network, self.cases.state, self.flows, line)

    def elevations(self, line: int, points: Along) -> Array:
        """The profile or else the line's lowest known point, which gives the highest pressure."""
        network = self.study.network
        known = np.append(self.node_elevations[[network.start[line], network.end[line]]], points.elevation)
        return np.where(np.isnan(points.elevation), np.fmin.reduce(known), points.elevation)

    @cached_property
    def closed_heads(self) -> Array:
        """For each line, the most head that it sees with a valve shut. NaN where a pump's is unknown."""
        study, state, network = self.study, self.cases.state, self.study.network
        highest = state.heads[~state.starved].max(axis=0, initial=-np.inf)
        highest[network.surfaces] = state.heads[:, network.sources].max(axis=0)
        heads, surfaces = np.full(len(network.lines), -np.inf), set(network.surfaces.tolist())
        for line, ends in enumerate(
            zip(network.start[: heads.size].tolist(), network.end.tolist(), strict=False)
        ):
            if heads[line] == -np.inf:
                inner = [node for node in ends if node not in surfaces]
                nodes, lines = network.zone(inner[0]) if inner else (set(ends), {line})
                heads[list(lines)] = highest[list(nodes)].max()
        for station, (suction, discharge) in enumerate(study.zones):
            operation, inward, outward = (
                self.operations.get(station),
                list(suction.lines),
                list(discharge.lines),
            )
            own = study.spec.pipes["stations", network.stations[station], "branch", "discharge"]
            # With no check valve on the discharge, a stopped pump passes the delivery's head to its suction.
            if not network.one_way[outward].any() and not any(pipe.one_way for pipe in own):
                behind = highest[list(discharge.nodes & surfaces)].max(initial=-np.inf)
                heads[inward] = np.maximum(heads[inward], behind)
            at_rest = (
                operation.plant.system.inlet_head(operation.cases.rows, 0.0).max() if operation else np.nan
            )
            heads[outward] = np.maximum(
                heads[outward], at_rest + (_dead_head(operation) if operation else np.nan)
            )
        return heads

    def profile(self, line: int, design: int) -> Profile | None:
        network, state = self.study.network, self.cases.state
        if not any(network.pipes.pipes[index].profile for index in network.pipes_of(line)):
            return None
        points, valid = self.along(line), ~state.starved
        heads, known = points.piezometric[valid], np.flatnonzero(~np.isnan(points.elevation))
        pressure = (heads - points.elevation) * state.corners.weight[valid, None]
        marked = [
            ProfilePoint(
                kind=kind,
                distance_m=points.distance[known[position]],
                elevation_m=points.elevation[known[position]],
                min_pressure_pa=pressure[:, known[position]].min(),
                max_pressure_pa=pressure[:, known[position]].max(),
            )
            for position, kind in _turning_points(points.elevation[known].tolist())
        ]
        return Profile(
            distance_m=points.distance,
            elevation_m=points.elevation,
            head_m=points.piezometric[design],
            min_head_m=heads.min(axis=0),
            max_head_m=heads.max(axis=0),
            points=marked,
        )
