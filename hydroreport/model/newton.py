"""Newton iterations for loops and extra reservoirs, on many cases in one sparse system."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from hydroreport.errors import ConvergenceError
from hydroreport.model.corners import Corners
from hydroreport.model.network import SHUT, Network
from hydroreport.physics.arrays import Array

MAX_STEPS = 200
_UNBALANCED = "the network did not balance, so there is no result; check for bores or lengths of absurd size"


def _gradients(network: Network, flows: Array, corners: Corners, least_velocity: float) -> Array:
    """Taken at no less than `least_velocity`, since a square law is flat at zero flow."""
    size = np.maximum(np.abs(flows), least_velocity * network.area)
    return np.asarray((network.drops(size * 1.0001, corners) - network.drops(size, corners)) / (1e-4 * size))


def _tee_jacobian(network: Network, flows: Array) -> sparse.coo_array:
    legs = flows[:, network.tee_links]
    nudge = 1e-6 * np.abs(legs).max(axis=-1, keepdims=True) + 1e-15
    base = network.tee_leg_drops(legs)
    slopes = np.stack(
        [(network.tee_leg_drops(legs + nudge * unit) - base) / nudge for unit in np.eye(3)], axis=-1
    )
    links = network.tee_links + flows.shape[1] * np.arange(len(flows))[:, None, None]
    rows, columns = np.broadcast_arrays(links[..., None], links[..., None, :])
    return sparse.coo_array((slopes.ravel(), (rows.ravel(), columns.ravel())), shape=(flows.size, flows.size))


def _step(
    network: Network, incidence: sparse.csr_array, flows: Array, gradient: Array, excess: Array, lack: Array
) -> tuple[Array, Array]:
    """The changes of flow and head that cancel each link's `excess` loss and each node's `lack` of outflow."""
    if network.tee_links.size:
        # A tee ties three links together, so the flows cannot be eliminated first.
        jacobian = sparse.diags_array(gradient) + _tee_jacobian(network, flows)
        matrix = sparse.block_array([[jacobian, -incidence], [incidence.T, None]], format="csc")
        change = splu(matrix).solve(np.concatenate([-excess, lack]))
        return change[: flows.size], change[flows.size :]
    heads = np.zeros(0)
    if lack.size:
        matrix = (incidence.T @ sparse.diags_array(1 / gradient) @ incidence).tocsc()
        factors = splu(
            matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
        heads = factors.solve(lack + incidence.T @ (excess / gradient))
    return (incidence @ heads - excess) / gradient, heads


def _converge(
    network: Network, corners: Corners, flows: Array, heads: Array, outflow: Array, shut: Array
) -> None:
    links, free = np.arange(network.start.size), np.array(list(network.parents), dtype=int)
    signs = np.repeat([1.0, -1.0], links.size)
    shape = (links.size, len(network.nodes))
    single = sparse.csr_array(
        (signs, (np.tile(links, 2), np.append(network.start, network.end))), shape=shape
    )[:, free]
    rows, incidence = np.arange(len(flows)), None
    for count in range(MAX_STEPS):
        current, taken = flows[rows], corners.take(rows)
        drops = network.link_drops(current, taken, shut[rows])
        excess = drops - (heads[rows][:, network.start] - heads[rows][:, network.end])
        lack = outflow[rows][:, free] - current @ single
        gradient = np.where(
            shut[rows], SHUT / network.area, _gradients(network, current, taken, max(0.2**count, 1e-5))
        )
        # Floating point cannot hold conductances that are too far apart.
        gradient = np.maximum(gradient, 1e-12 * gradient.max(axis=1, keepdims=True))
        scale = np.abs(current).max(axis=1, keepdims=True) + 1e-6 * network.area.min()
        rounding = 1e-14 * (1 + np.abs(heads[rows]).max(axis=1, keepdims=True))
        close = np.abs(excess) <= np.minimum(1e-8 * gradient * scale, 1e6 * rounding) + 10 * rounding
        busy = ~(close.all(axis=1) & (np.abs(lack) <= 1e-8 * scale).all(axis=1))
        if not busy.any():
            return
        if incidence is None or not busy.all():
            rows = rows[busy]
            incidence = sparse.kron(sparse.eye_array(rows.size), single, format="csr")
        try:
            changes = _step(
                network, incidence, current[busy], *(part[busy].ravel() for part in (gradient, excess, lack))
            )
        except RuntimeError:
            raise ConvergenceError(_UNBALANCED) from None
        # Shorter steps break the cycles that a kink in a loss can cause.
        damping = 1.0 if count < 20 or count % 5 == 0 else 0.37
        flows[rows] += damping * changes[0].reshape(rows.size, -1)
        heads[rows[:, None], free] += damping * changes[1].reshape(rows.size, -1)
    raise ConvergenceError(_UNBALANCED)


def balance(network: Network, corners: Corners, flows: Array, heads: Array, outflow: Array) -> Array:
    """Corrects `flows` and `heads` in place, and gives the check valves that are shut."""
    shut = np.zeros(flows.shape, dtype=bool)
    for count in range(20 + 4 * network.one_way.sum()):
        _converge(network, corners, flows, heads, outflow, shut)
        velocity = flows / network.area
        wrong = network.one_way & np.where(shut, velocity > 1e-6 / SHUT, velocity < -1e-7)
        if not wrong.any():
            return shut
        if count >= 5:  # valves that chase each other settle when they move one at a time
            wrong &= wrong.cumsum(axis=1) == 1
        shut ^= wrong
    raise ConvergenceError(_UNBALANCED)
