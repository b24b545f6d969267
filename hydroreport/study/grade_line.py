"""Energy and piezometric heads along lines."""

from typing import NamedTuple

import numpy as np

from hydroreport.model.losses import PipeFlows
from hydroreport.model.network import Network
from hydroreport.model.routes import Route
from hydroreport.model.solver import State
from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.results.stations import GradeLine
from hydroreport.study.context import Study
from hydroreport.study.flows import Snapshot


class Along(NamedTuple):
    """Points along a line from its start. Heads have one row a case; an unknown elevation is NaN."""

    distance: Array
    elevation: Array
    pipe: Array
    energy: Array
    piezometric: Array


def along(network: Network, state: State, flows: PipeFlows, line: int) -> Along:
    """A pipe's fittings are placed where the flow enters it, and its exit where the flow leaves.

    That gives the lowest pressure that the fittings can cause, wherever they really are.
    """
    forward = state.flows[:, line, None] >= 0
    sign = np.where(forward, 1.0, -1.0)
    span = network.pipes_of(line)
    pipes = network.pipes.pipes
    # Up to a shut check valve the liquid stands at the start's head, and after it at the end's.
    valve = next((index for index in span if pipes[index].one_way), span[0])
    shut = state.shut[:, line, None]
    start, end = (state.heads[:, nodes[line], None] for nodes in (network.start, network.end))
    own_loss = flows.loss[:, span].sum(axis=1, keepdims=True)
    # What the line's own pipes do not account for is lost in a tee, which is put upstream.
    head = np.where(forward & ~shut, end + own_loss, start)
    parts, offset = [], 0.0
    for index in span:
        pipe, length = pipes[index], pipes[index].block.length
        distance, elevation = np.array(pipe.profile or ((0, np.nan), (length, np.nan))).T
        velocity_head = flows.velocity[:, index, None] ** 2 / (2 * GRAVITY)
        leaving = sum(
            one.block.count * one.coefficient.constant for one in pipe.fittings if one.role == "exit"
        )
        fittings, friction = flows.fittings[:, index, None], flows.friction[:, index, None]
        first = np.where(forward, fittings - leaving * velocity_head, leaving * velocity_head)
        lost = np.hstack([0 * first, first + friction * distance / length, fittings + friction])
        energy = np.where(shut & (index >= valve), end, head - sign * lost)
        # At the very ends the liquid may already be in a reservoir, so the inner points carry the velocity.
        moving = velocity_head * np.ones(energy.shape[1])
        moving[:, 0] *= not (index == span[0] and network.start[line] in network.surfaces)
        moving[:, -1] *= not (index == span[-1] and network.end[line] in network.surfaces)
        ends = np.concatenate([[0], np.arange(distance.size), [-1]])
        parts.append(
            (offset + distance[ends], elevation[ends], np.full(ends.size, index), energy, energy - moving)
        )
        head, offset = head - sign * (fittings + friction), offset + length
    return Along(*(np.concatenate(part, axis=-1) for part in zip(*parts, strict=True)))


def grade_line(study: Study, snapshot: Snapshot, suction: Route, discharge: Route) -> GradeLine:
    network, offset, pump = study.network, 0.0, 0.0
    flows = network.pipe_flows(snapshot.state.flows, snapshot.corners)
    parts = []
    for order, (line, sign) in enumerate((*suction.legs, *discharge.legs)):
        points = along(network, snapshot.state, flows, line)
        distance = points.distance if sign > 0 else points.distance[-1] - points.distance
        parts.append(
            np.array([offset + distance, points.energy[0], points.piezometric[0], points.elevation])[
                :, ::sign
            ]
        )
        offset += points.distance[-1]
        pump = offset if order < len(suction.legs) else pump
    distance, energy, piezometric, elevation = np.hstack(parts)
    return GradeLine(
        distance_m=distance,
        energy_head_m=energy,
        piezometric_head_m=piezometric,
        elevation_m=elevation,
        pump_distance_m=pump,
    )
