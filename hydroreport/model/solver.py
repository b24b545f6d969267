"""The one solver: every flow and head, with each station's flow imposed."""

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, cast

import numpy as np

from hydroreport.errors import ConvergenceError
from hydroreport.model.corners import Corners
from hydroreport.model.network import Network
from hydroreport.physics.arrays import Array

if TYPE_CHECKING:
    from hydroreport.model.newton import Newton

# Cases are solved in groups of about this many link flows. Each group then starts from the ones before.
GROUP = 8000
# A head this large across a shut check valve means that a demand is being forced through it.
FORCED = 5e3


@dataclass(frozen=True)
class State:
    """One row a case. Heads are energy heads above the datum, gauge."""

    corners: Corners
    station_flows: Array
    flows: Array
    heads: Array
    shut: Array
    # True where a check valve cuts a demand off. Such a row holds no result.
    starved: Array

    def take(self, rows: Array) -> "State":
        return State(
            self.corners.take(rows), *(getattr(self, field.name)[rows] for field in fields(self)[1:])
        )

    def joined(self, other: "State") -> "State":
        def both(one: object, two: object, name: str) -> Array:
            return np.concatenate([getattr(one, name), getattr(two, name)])

        corners = Corners(*(both(self.corners, other.corners, field.name) for field in fields(Corners)))
        return State(corners, *(both(self, other, field.name) for field in fields(self)[1:]))


def _outflows(network: Network, station_flows: Array) -> Array:
    """What each node sends into its links."""
    outflow = np.tile(-network.demand, (len(station_flows), 1))
    for station in np.flatnonzero(network.demand_fed):
        zone = network.root == network.outlets[station]
        outflow[:, zone] *= station_flows[:, station, None] / network.demand[zone].sum()
    outflow[:, network.inlets] = -station_flows
    outflow[:, network.outlets] = station_flows
    return outflow


def least_heads(network: Network, corners: Corners) -> Array:
    """The head that each junction needs."""
    junctions = network.definition.junctions.values()
    pressures = np.array([junction.min_pressure or 0.0 for junction in junctions])
    return np.asarray(
        np.array([junction.elevation for junction in junctions]) + pressures / corners.weight[:, None]
    )


def _newton(network: Network) -> "Newton":
    if network.newton is None:
        from hydroreport.model.newton import Newton  # loads scipy.sparse, which a tree never needs

        network.newton = Newton(network)
    return cast("Newton", network.newton)


def _solve_group(
    network: Network, corners: Corners, station_flows: Array
) -> tuple[Array, Array, Array, Array]:
    outflow = _outflows(network, station_flows)
    flows, gathered = np.zeros((network.start.size, len(corners))), outflow.T.copy()
    for node, (link, sign, parent) in reversed(network.parents.items()) if network.is_tree else ():
        flows[link] = -sign * gathered[node]
        gathered[parent] += gathered[node]
    flows = flows.T.copy()
    heads = np.zeros(outflow.shape)
    heads[:, network.sources] = corners.level + corners.pressure_head
    shut = np.zeros(flows.shape, dtype=bool)
    if network.is_tree:
        drops = network.link_drops(flows, corners, shut)
        for node, (link, sign, parent) in network.parents.items():
            heads[:, node] = heads[:, parent] - sign * drops[:, link]
    else:
        heads = heads[:, network.root]
        shut = _newton(network).balance(corners, flows, heads, outflow)
        drops = network.link_drops(flows, corners, shut)
    residual = np.abs(heads[:, network.start] - heads[:, network.end] - drops).max(axis=1)
    if not (residual <= 1e-7 * (1 + np.abs(heads).max(axis=1))).all():
        raise ConvergenceError(
            "the heads do not balance, so there is no result; check for values of absurd size"
        )
    backwards = network.one_way & np.where(shut, drops < -FORCED, flows < -1e-6 * network.area)
    return (
        np.where(shut | (np.abs(flows) < 1e-9 * network.area), 0.0, flows),
        heads,
        shut,
        backwards.any(axis=1),
    )


def solve(network: Network, corners: Corners, station_flows: Array, surplus: Array | None = None) -> State:
    """Where a station feeds only demands, its head is the least that serves them all, plus `surplus`."""
    station_flows = np.broadcast_to(station_flows, (len(corners), len(network.stations)))
    groups = np.array_split(
        np.arange(len(corners)),
        min(len(corners), 1 + len(corners) * network.start.size // (GROUP * (20 if network.is_tree else 1))),
    )
    parts = [_solve_group(network, corners.take(rows), station_flows[rows]) for rows in groups]
    flows, heads, shut, starved = (np.concatenate(part) for part in zip(*parts, strict=True))
    for station in np.flatnonzero(network.demand_fed):
        zone = network.root == network.outlets[station]
        lift = (least_heads(network, corners) - heads[:, network.junctions])[:, zone[network.junctions]].max(
            axis=1
        )
        heads[:, zone] += (lift if surplus is None else lift + surplus[:, station])[:, None]
    return State(corners, station_flows, flows, heads, shut, starved)
