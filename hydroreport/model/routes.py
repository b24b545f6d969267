"""The path from a station back to its source and on to its delivery, along which the HMT is summed."""

from typing import NamedTuple

import numpy as np

from hydroreport.model.network import Network
from hydroreport.model.solver import State, least_heads


class Route(NamedTuple):
    """Lines in the direction of pumping, each with 1 if that is its own direction and -1 if not."""

    legs: list[tuple[int, int]]
    # The reservoir at its far end, or the hardest junction to serve where there is none.
    far_node: int


def _to_root(network: Network, node: int, stops: set[int]) -> tuple[list[tuple[int, int]], int]:
    legs = []
    while node in network.parents and node not in stops:
        link, sign, node = network.parents[node]
        legs.append((link, -sign))
    return legs, node


def follow(network: Network, state: State, start: int, direction: int) -> tuple[list[tuple[int, int]], int]:
    """Away from `start`, with the flow (1) or against it (-1), the largest stream first."""
    stops, flows = set(network.surfaces.tolist()), state.flows[0]
    came_by: dict[int, tuple[int, int, int]] = {}
    waiting = [start]
    while waiting:
        node = end = waiting.pop()
        if node in stops:
            legs = []
            while node != start:
                link, sign, node = came_by[node]
                legs.append((link, sign))
            return legs[::-1], end
        for link, sign, other in sorted(network.touching[node], key=lambda leg: abs(flows[leg[0]])):
            if direction * sign * flows[link] > 0 and other != start and other not in came_by:
                came_by[other] = link, sign, node
                waiting.append(other)
    return _to_root(network, start, stops)


def routes(network: Network, state: State, station: int) -> tuple[Route, Route]:
    """The suction and the discharge routes, in the state's first case."""
    legs, source = follow(network, state, int(network.inlets[station]), -1)
    suction = Route([(link, -sign) for link, sign in reversed(legs)], source)
    outlet = int(network.outlets[station])
    if not network.demand_fed[station]:
        return suction, Route(*follow(network, state, outlet, 1))
    spare = state.heads[0, network.junctions] - least_heads(network, state.corners)[0]
    hardest = int(
        network.junctions[np.where(network.root[network.junctions] == outlet, spare, np.inf).argmin()]
    )
    legs, _ = _to_root(network, hardest, set())
    return suction, Route([(link, -sign) for link, sign in reversed(legs)], hardest)
