"""Losses in a tee, as they follow the split of the flow."""

from functools import cache

import numpy as np

from hydroreport.physics.arrays import GRAVITY, Array, Values


def tee_coefficients(share: Values, joining: bool) -> tuple[Values, Values]:
    """K of the run and of the side, on the total flow's velocity; `share` is side flow over total.

    Dividing: 0.4 q² and 1 + q². Joining: 2q − q² and 0.6 (−1 + 5q − 2q²).
    """
    if joining:
        return 2 * share - share**2, 0.6 * (-1 + 5 * share - 2 * share**2)
    return 0.4 * share**2, 1 + share**2


def _direction(inflows: Array) -> Array:
    return np.asarray(np.arctan2(inflows[..., 0], inflows[..., 1]))


@cache
def _patterns() -> tuple[Array, Array, Array]:
    """For every way to split a flow among run, run and side: its direction, each leg's K, the total's leg.

    The formulas jump where a leg reverses. Leaving out the last 2 % on each side bridges the jump.
    """
    share = np.linspace(0.02, 0.98, 193)
    flows, drops, totals = [], [], []
    for total, run, side in ((0, 1, 2), (1, 0, 2), (2, 0, 1)):
        for joining, sign in ((False, 1), (True, -1)):
            inflow, drop, weight = np.zeros((3, share.size, 3))
            inflow[:, total], inflow[:, run], inflow[:, side] = sign, sign * (share - 1), -sign * share
            through, turning = tee_coefficients(share, joining)
            if total == 2:  # fed from or into the side, both streams turn
                through = tee_coefficients(1 - share, joining)[1]
            drop[:, run], drop[:, side], weight[:, total] = -sign * through, -sign * turning, 1
            flows.append(inflow)
            drops.append(drop)
            totals.append(weight)
    return _direction(np.concatenate(flows)), np.concatenate(drops), np.concatenate(totals)


def tee_drops(inflows: Array, areas: Array) -> Array:
    """Head lost from each leg to the centre. The last axis is run, run, side; flows count inwards."""
    directions, drops, totals = _patterns()
    direction = _direction(inflows)

    def read(table: Array) -> Array:
        return np.stack([np.interp(direction, directions, leg, period=2 * np.pi) for leg in table.T], axis=-1)

    velocity = np.abs(inflows).max(axis=-1) / (read(totals) * areas).sum(axis=-1)
    return np.asarray(read(drops) * (velocity**2 / (2 * GRAVITY))[..., None])
