"""A line as the surge study sees it: sampled along its length, and carried on to the surface that
reflects its waves.
"""

from dataclasses import dataclass

import numpy as np

from hydroreport.model.routes import follow
from hydroreport.physics.arrays import Array
from hydroreport.study.design import Design

SAMPLES = 41


@dataclass(frozen=True)
class Main:
    line: int
    # The cases in which it runs, and the one of them with the largest flow.
    rows: Array
    fastest: int
    distance: Array
    elevation: Array
    # Steady heads, one row a running case.
    heads: Array
    rating: Array
    # The network's index of the pipe at each point.
    pipe: Array
    # The pipes that a wave travels, from the pumps or the valve to the reflecting node, perhaps past a
    # junction.
    travelled: list[int]
    far_node: int
    # From each point to that node.
    reach: Array
    weight: float

    def pressure(self, heads: Array) -> Array:
        return np.asarray((heads - self.elevation) * self.weight)


def sampled(design: Design, line: int) -> Main:
    pressures, study, network = design.pressures, design.study, design.study.network
    state, points = pressures.cases.state, pressures.along(line)
    rows = np.flatnonzero(~state.starved & ~pressures.cases.stopped)
    rows = rows if rows.size else np.arange(1)
    fastest = int(rows[np.abs(state.flows[rows, line]).argmax()])
    distance = np.union1d(np.linspace(0, points.distance[-1], SAMPLES), points.distance)
    # With no profile, the pipe is taken to run straight between its ends.
    elevation = points.elevation.copy()
    ends = pressures.node_elevations[[network.start[line], network.end[line]]]
    elevation[[0, -1]] = np.where(np.isnan(elevation[[0, -1]]), ends, elevation[[0, -1]])
    known = np.isfinite(elevation)
    pipes = points.pipe[np.searchsorted(points.distance, distance).clip(max=points.pipe.size - 1)]
    # A wave leaves stopping pumps downstream, and a closing valve or a pump's inlet upstream.
    with_flow = 1 if line in study.pumped_lines and line not in study.suction_lines else -1
    towards_end = with_flow * (1 if state.flows[fastest, line] >= 0 else -1)
    node = int((network.end if towards_end > 0 else network.start)[line])
    legs, far_node = follow(network, state.take(np.array([fastest])), node, with_flow)
    if far_node not in network.surfaces or any(link == line for link, _ in legs):
        legs, far_node = [], node
    beyond = [index for link, sign in legs for index in network.pipes_of(link)[::sign]]
    return Main(
        line=line,
        rows=rows,
        fastest=fastest,
        distance=distance,
        elevation=np.interp(distance, points.distance[known], elevation[known])
        if known.any()
        else distance * np.nan,
        heads=np.array([np.interp(distance, points.distance, heads) for heads in points.energy[rows]]),
        rating=np.array([network.pipes.pipes[index].rating for index in pipes], dtype=float),
        pipe=pipes,
        travelled=[*network.pipes_of(line)[::towards_end], *beyond],
        far_node=far_node,
        reach=(distance[-1] - distance if towards_end > 0 else distance) + network.pipes.length[beyond].sum(),
        weight=pressures.weight,
    )
