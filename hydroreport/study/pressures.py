"""Pressures at junctions and along pipes, against the vapour pressure, the atmosphere and the rating."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hydroreport.model.losses import PipeFlows
from hydroreport.model.operating import Operation
from hydroreport.physics.arrays import Array
from hydroreport.results.base import Status
from hydroreport.results.lines import Profile, ProfilePoint
from hydroreport.study.context import Study
from hydroreport.study.grade_line import Along, along
from hydroreport.study.limits import Limit
from hydroreport.study.running import Situations

# A rise or a dip smaller than this is no high or low point.
PROMINENCE = 0.1
# A vacuum slighter than this, in Pa, is within the rounding of a survey.
SLIGHT_VACUUM = -1e3


def _turning_points(elevations: list[float]) -> Iterator[tuple[int, str]]:
    """Where the pipe turns from rising to falling, and back. scipy.signal would cost half a second
    to load.
    """
    extreme, direction = 0, 0
    for index, elevation in enumerate(elevations):
        change = elevation - elevations[extreme]
        if direction * change > 0:
            extreme = index
        elif abs(change) >= PROMINENCE:
            if direction:
                yield extreme, "high" if direction > 0 else "low"
            extreme, direction = index, 1 if change > 0 else -1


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
    def node_elevations(self) -> Array:
        """NaN at a reservoir, whose pipe may join it at any depth."""
        network, elevations = self.study.network, np.full(len(self.study.network.nodes), np.nan)
        elevations[network.junctions] = [
            junction.elevation for junction in self.study.definition.junctions.values()
        ]
        elevations[network.inlets] = elevations[network.outlets] = self.axes
        return elevations

    def along(self, line: int) -> Along:
        return along(self.study.network, self.cases.state, self.flows, line)

    def elevations(self, line: int, points: Along) -> Array:
        """The profile, or where there is none the line's lowest known point, which gives the
        highest pressure.
        """
        network, ends = self.study.network, [self.study.network.start[line], self.study.network.end[line]]
        levels = self.cases.state.corners.level.min(axis=0)[np.isin(network.surfaces, ends)]
        known = np.concatenate([self.node_elevations[ends], levels, points.elevation])
        return np.where(np.isnan(points.elevation), np.fmin.reduce(known), points.elevation)

    @cached_property
    def closed_valve_heads(self) -> Array:
        """For each line, the head that it sees when a valve shuts downstream: NaN where a pump's is
        unknown.
        """
        study, state = self.study, self.cases.state
        network, heads = study.network, np.full(len(study.network.lines), -np.inf)
        levels = np.full(len(network.nodes), -np.inf)
        levels[network.surfaces] = state.heads[:, network.sources].max(axis=0)
        for line in range(heads.size):
            if heads[line] == -np.inf:
                inner = [
                    node for node in (network.start[line], network.end[line]) if node not in network.surfaces
                ]
                nodes, lines = (
                    network.zone(int(inner[0]))
                    if inner
                    else ({network.start[line], network.end[line]}, {line})
                )
                heads[list(lines)] = max(levels[list(nodes)].max(), state.heads[:, list(nodes)].min())
        for station, (_, (_, lines)) in enumerate(study.zones):
            operation, shutoff = self.operations.get(station), np.nan
            if operation and operation.curves:
                each = np.array(
                    [
                        np.maximum(member.shutoff_head, member.peak_head) + 0 * operation.flow
                        for member in operation.curves.members
                    ]
                )
                shutoff = (
                    (each * operation.counts).sum(axis=0).max() if operation.plant.series else each.max()
                )
            elif operation:  # a displacement pump is bounded by its relief valve, which has its own check
                continue
            rest = operation.plant.system.inlet_head(operation.cases.rows, 0.0).max() if operation else np.nan
            heads[list(lines)] = np.maximum(heads[list(lines)], rest + shutoff)
        return heads

    def line_limits(self, line: int) -> Iterator[Limit]:
        network, corners, name = self.study.network, self.cases.state.corners, self.study.network.lines[line]
        pipes = [network.pipes.pipes[index] for index in network.pipes_of(line)]
        if not any(pipe.profile or pipe.rating for pipe in pipes):
            return
        points, valid = self.along(line), ~self.cases.state.starved
        elevation = self.elevations(line, points)
        # Limits take the points on their first axis and the cases on their last.
        pressure = ((points.piezometric - elevation) * corners.weight[:, None]).T[:, None]
        surveyed = ~np.isnan(points.elevation)[:, None, None] & valid

        first = next((at for at, pipe in enumerate(pipes) if pipe.profile), 0)
        floors = [("vapour", corners.vapour_pressure - corners.air), ("vacuum", SLIGHT_VACUUM)]
        # A suction line is meant to be under vacuum.
        for key, least in floors[: 1 if line in self.study.suction_lines else 2]:
            also = {"distance": points.distance[:, None, None], "lower": (least - pressure) / corners.weight}
            path = ("lines", name, "pipes", first, "profile")
            breach: Status = "fail" if key == "vapour" else "warn"
            yield Limit(
                f"pressure.{key}", "pressure", pressure, "min", least, path, breach, surveyed, also=also
            )
        ratings = np.array([network.pipes.pipes[index].rating for index in points.pipe], dtype=float)[
            :, None, None
        ]
        rated = next((pipe for pipe in pipes if pipe.rating), None)
        if rated:
            stated = (*rated.path, "rating" if rated.block.rating else "size")
            closed = ((self.closed_valve_heads[line] - elevation) * corners.weight.max())[:, None, None]
            yield Limit(
                "rating", "pressure", pressure, "max", ratings, stated, "fail", ~np.isnan(ratings) & valid
            )
            yield Limit(
                "shutoff_pressure",
                "pressure",
                closed,
                "max",
                ratings,
                stated,
                "fail",
                ~np.isnan(ratings),
                cases=False,
            )

    def junction_limits(self, name: str) -> Iterator[Limit]:
        junction, state = self.study.definition.junctions[name], self.cases.state
        pressure = (
            state.heads[:, self.study.network.index[name, ""]] - junction.elevation
        ) * state.corners.weight
        path, valid = ("junctions", name, "min_pressure"), ~state.starved

        owed = valid & self.cases.full
        if junction.min_pressure is not None or junction.demand > 0:
            least = junction.min_pressure or 0.0
            yield Limit(
                "pressure.junction",
                "pressure",
                pressure + 1e-3,
                "min",
                least,
                path,
                "fail",
                owed,
                also={"head": ((least - pressure) / state.corners.weight)},
            )
        if (pressure[valid] < SLIGHT_VACUUM).any():
            boiling = state.corners.vapour_pressure - state.corners.air
            on_suction = all(
                link in self.study.suction_lines
                for link, _, _ in self.study.network.touching[self.study.network.index[name, ""]]
            )
            yield Limit(
                "pressure.junction_vapour",
                "pressure",
                pressure,
                "min",
                boiling,
                path,
                "fail",
                valid,
                also={"lower": ((boiling - pressure) / state.corners.weight)},
            )
            yield Limit(
                "pressure.junction_vacuum",
                "pressure",
                pressure,
                "min",
                SLIGHT_VACUUM,
                path,
                "warn",
                valid & (not on_suction),
                also={"lower": (-pressure / state.corners.weight)},
            )

    def profile(self, line: int, design: int) -> Profile | None:
        network, state = self.study.network, self.cases.state
        if not any(network.pipes.pipes[index].profile for index in network.pipes_of(line)):
            return None
        points, valid = self.along(line), ~state.starved
        heads = points.piezometric[valid]
        pressure = (heads - points.elevation) * state.corners.weight[valid, None]
        marked = []
        known = np.flatnonzero(~np.isnan(points.elevation))
        for position, kind in _turning_points(points.elevation[known].tolist()):
            index = known[position]
            marked.append(
                ProfilePoint(
                    kind=kind,
                    distance_m=points.distance[index],
                    elevation_m=points.elevation[index],
                    min_pressure_pa=pressure[:, index].min(),
                    max_pressure_pa=pressure[:, index].max(),
                )
            )
        return Profile(
            distance_m=points.distance,
            elevation_m=points.elevation,
            head_m=points.piezometric[design],
            min_head_m=heads.min(axis=0),
            max_head_m=heads.max(axis=0),
            points=marked,
        )
