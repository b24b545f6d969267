"""Newton iterations for loops and extra reservoirs, on many cases in one sparse system."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from hydroreport.errors import ConvergenceError
from hydroreport.model.corners import Corners
from hydroreport.model.network import SHUT, Network
from hydroreport.physics.arrays import Array, Values

MAX_STEPS = 200
FULL_STEPS = 12
SPELL = 22
# A square law is flat at zero flow, so its slope is taken at no less than this velocity.
CREEP = 1e-5
# At most this many link flows of solved cases are kept as starting points.
REMEMBERED = 4_000_000
_UNBALANCED = "the network did not balance, so there is no result; check for bores or lengths of absurd size"
_SYMMETRIC = {"diag_pivot_thresh": 0, "options": {"SymmetricMode": True}, "panel_size": 1, "relax": 1}


class _Stack:
    """The incidence of several cases, and AᵀCA for it, whose pattern is the same for any conductances C."""

    def __init__(self, incidence: sparse.csr_array, cases: int) -> None:
        self.incidence = sparse.kron(sparse.eye_array(cases), incidence, format="csr")
        self.transposed = self.incidence.T.tocsr()
        self.pattern = (abs(self.transposed) @ abs(self.incidence)).tocsc()
        self.pattern.sort_indices()
        entries = self.pattern.tocoo()
        self._terms = self.transposed[entries.row].multiply(self.transposed[entries.col]).tocsr()

    def normal(self, conductances: Array) -> sparse.csc_array:
        self.pattern.data = self._terms @ conductances
        return self.pattern


class Newton:
    """Balances one network again and again. Each case starts from the nearest one already solved."""

    def __init__(self, network: Network) -> None:
        self.network = network
        links, free = np.arange(network.start.size), np.array(list(network.parents), dtype=int)
        places = np.tile(links, 2), np.append(network.start, network.end)
        incidence = sparse.csr_array(
            (np.repeat([1.0, -1.0], links.size), places), (links.size, len(network.nodes))
        )
        if free.size:  # numbering the nodes once, for little fill, spares every factorisation that search
            pattern = (incidence[:, free].T @ incidence[:, free]).tocsc()
            free = free[np.argsort(splu(pattern, permc_spec="MMD_AT_PLUS_A", **_SYMMETRIC).perm_c)]
        self.free, self.incidence = free, incidence[:, free]
        self._stacked: dict[int, _Stack] = {}
        self._keys: list[Array] = []
        self._solved: list[tuple[Array, Array, Array]] = []

    def _linearised(
        self, flows: Array, corners: Corners, shut: Array, least_velocity: float
    ) -> tuple[Array, Array]:
        """Each link's loss and its slope.

        Under `least_velocity` the loss is taken as proportional to the flow.
        """
        network = self.network
        size = np.maximum(np.abs(flows), least_velocity * network.area)
        loss = network.drops(size, corners)
        slope = (
            np.where(size > np.abs(flows), loss, 1e5 * (network.drops(1.00001 * size, corners) - loss)) / size
        )
        slope = np.where(shut, SHUT / network.area, slope)
        drops = np.where(shut, slope, loss / size) * flows + network.tee_drops(flows)
        # Floating point cannot hold conductances that are too far apart.
        return drops, np.maximum(slope, 1e-12 * slope.max(axis=1, keepdims=True))

    def _tee_jacobian(self, flows: Array) -> sparse.coo_array:
        network, legs = self.network, flows[:, self.network.tee_links]
        nudge, base = 1e-6 * np.abs(legs).max(axis=-1, keepdims=True) + 1e-15, network.tee_leg_drops(legs)
        slopes = np.stack(
            [(network.tee_leg_drops(legs + nudge * unit) - base) / nudge for unit in np.eye(3)], axis=-1
        )
        links = network.tee_links + flows.shape[1] * np.arange(len(flows))[:, None, None]
        rows, columns = np.broadcast_arrays(links[..., None], links[..., None, :])
        return sparse.coo_array(
            (slopes.ravel(), (rows.ravel(), columns.ravel())), shape=(flows.size, flows.size)
        )

    def _step(
        self, flows: Array, slope: Array, excess: Array, lack: Array, tees: bool
    ) -> tuple[Array, Array]:
        """The changes of flow and head that cancel each link's `excess` loss and each node's `lack`
        of outflow.
        """
        if len(flows) not in self._stacked:
            self._stacked[len(flows)] = _Stack(self.incidence, len(flows))
        stack, heads = self._stacked[len(flows)], np.zeros(0)
        incidence = stack.incidence
        try:
            if tees and self.network.tee_links.size:
                # A tee ties three links together, so the flows cannot be eliminated first.
                jacobian = sparse.diags_array(slope) + self._tee_jacobian(flows)
                matrix = sparse.block_array([[jacobian, -incidence], [incidence.T, None]], format="csc")
                change = splu(matrix).solve(np.concatenate([-excess, lack]))
                return change[: flows.size], change[flows.size :]
            if lack.size:
                factors = splu(stack.normal(1 / slope), permc_spec="NATURAL", **_SYMMETRIC)
                heads = factors.solve(lack + stack.transposed @ (excess / slope))
        except RuntimeError:
            raise ConvergenceError(_UNBALANCED) from None
        return (incidence @ heads - excess) / slope, heads

    def _safe_share(
        self, corners: Corners, flows: Array, heads: Array, shut: Array, step: Array, rise: Array
    ) -> Array:
        """The longest part of each case's step that lessens its residual.

        Full steps can cycle round a kink.
        """
        network, share = self.network, np.ones((len(flows), 1))

        def residual(share: Values) -> Array:
            moved = heads + share * rise
            drops = network.link_drops(flows + share * step, corners, shut)
            return np.asarray(np.linalg.norm(drops - moved[:, network.start] + moved[:, network.end], axis=1))

        before = residual(0.0)
        for _ in range(12):
            if not (worse := residual(share) > before + 1e-9).any():
                break
            share[worse] /= 2
        # At a dead end, only a long step leads anywhere.
        return np.where(share < 1e-3, 0.6, share)

    def _converge(
        self, corners: Corners, flows: Array, heads: Array, outflow: Array, shut: Array, cold: bool
    ) -> None:
        network, rows = self.network, np.arange(len(flows))
        for count in range(MAX_STEPS):
            current, own_heads = flows[rows], heads[rows]
            # From a cold start, the first steps treat every loss as linear.
            least_velocity = max(0.1**count, CREEP) if cold else CREEP
            drops, slope = self._linearised(current, corners.take(rows), shut[rows], least_velocity)
            excess = drops - (own_heads[:, network.start] - own_heads[:, network.end])
            lack = outflow[rows][:, self.free] - current @ self.incidence
            scale = np.abs(current).max(axis=1, keepdims=True) + 1e-6 * network.area.min()
            rounding = 1e-14 * (1 + np.abs(own_heads).max(axis=1, keepdims=True))
            close = np.abs(excess) <= np.minimum(1e-7 * slope * scale, 1e6 * rounding) + 10 * rounding
            busy = ~(close.all(axis=1) & (np.abs(lack) <= 1e-8 * scale).all(axis=1)) | (
                least_velocity > 1.1 * CREEP
            )
            if not busy.any():
                return
            rows = rows[busy]
            # Where a leg reverses, a tee's loss can fall as its flow rises, which traps Newton's method.
            # Spells of short steps that hold the tees' losses fixed lead out of that dip.
            escaping = bool(network.tee_links.size) and count // SPELL % 2 == 1
            changes = self._step(
                current[busy], slope[busy].ravel(), excess[busy].ravel(), lack[busy].ravel(), not escaping
            )
            step, rise = changes[0].reshape(rows.size, -1), np.zeros((rows.size, heads.shape[1]))
            rise[:, self.free] = changes[1].reshape(rows.size, -1)
            if escaping:
                step, rise = 0.5 * step, 0.5 * rise
            elif count >= FULL_STEPS:
                share = self._safe_share(
                    corners.take(rows), current[busy], heads[rows], shut[rows], step, rise
                )
                step, rise = share * step, share * rise
            flows[rows] += step
            heads[rows] += rise
        raise ConvergenceError(_UNBALANCED)

    def _settle_valves(
        self, corners: Corners, flows: Array, heads: Array, outflow: Array, shut: Array, cold: bool
    ) -> None:
        network = self.network
        for count in range(20 + 4 * network.one_way.sum()):
            self._converge(corners, flows, heads, outflow, shut, cold or count > 0)
            velocity = flows / network.area
            wrong = network.one_way & np.where(shut, velocity > 1e-6 / SHUT, velocity < -1e-7)
            if not wrong.any():
                return
            if count >= 5:  # valves that chase each other settle when they move one at a time
                wrong &= wrong.cumsum(axis=1) == 1
            shut ^= wrong
        raise ConvergenceError(_UNBALANCED)

    def balance(self, corners: Corners, flows: Array, heads: Array, outflow: Array) -> Array:
        """Corrects `flows` and `heads` in place, and gives the check valves that are shut."""
        network, shut = self.network, np.zeros(flows.shape, dtype=bool)
        pumped = outflow[:, network.outlets] / [
            station.flow for station in network.definition.stations.values()
        ]
        keys = np.hstack(
            [
                pumped,
                0.02 * heads[:, network.sources],
                0.1 * corners.aged[:, None],
                0.01 * corners.hot[:, None],
            ]
        )
        cold = not self._solved
        if not cold:
            nearest = np.abs(keys[:, None] - np.array(self._keys)).sum(axis=2).argmin(axis=1)
            for row, known in enumerate(nearest):
                flows[row], heads[row, self.free], shut[row] = self._solved[known]
        self._settle_valves(corners, flows, heads, outflow, shut, cold)
        self._keys += list(keys)
        self._solved += zip(flows.copy(), heads[:, self.free], shut.copy(), strict=True)
        most = min(2000, REMEMBERED // flows.shape[1])
        del self._keys[:-most], self._solved[:-most]
        return shut
