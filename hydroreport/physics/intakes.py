"""Wet wells, submergence, open channels and priming."""

import math
from typing import NamedTuple

from fluids.open_flow import V_Chezy, n_Manning_to_C_Chezy

from hydroreport.physics.arrays import GRAVITY


def active_volume(flow: float, cycle_time: float) -> float:
    """V = Q T / 4: the cycle is shortest when the inflow is half the pump's flow."""
    return flow * cycle_time / 4


def submergence(bell: float, velocity: float) -> float:
    """After HI 9.8: S = D (1 + 2.3 v / √(g D))."""
    return bell * (1 + 2.3 * velocity / math.sqrt(GRAVITY * bell))


def priming_time(volume: float, vacuum_flow: float, start: float, end: float) -> float:
    """t = (V / Q) ln(p_start / p_end), with absolute pressures."""
    return volume / vacuum_flow * math.log(start / end)


class Uniform(NamedTuple):
    depth: float
    area: float
    radius: float
    chezy: float
    velocity: float


def normal_flow(
    flow: float, width: float, side_slope: float, slope: float, manning: float | None, bazin: float | None
) -> Uniform:
    """Uniform flow in a trapezoid: v = C √(Rh slope), with C = 87 / (1 + γ/√Rh) or Rh^(1/6) / n."""
    from scipy.optimize import brentq

    def at(depth: float) -> Uniform:
        area = depth * (width + side_slope * depth)
        radius = area / (width + 2 * depth * math.hypot(1, side_slope))
        chezy = (
            n_Manning_to_C_Chezy(manning, radius) if manning else 87 / (1 + (bazin or 0) / math.sqrt(radius))
        )
        return Uniform(depth, area, radius, chezy, V_Chezy(radius, slope, chezy))

    def excess(log_depth: float) -> float:
        state = at(math.exp(log_depth))
        return math.log(state.area * state.velocity / flow)

    return at(math.exp(brentq(excess, -40, 60, xtol=1e-12)))
