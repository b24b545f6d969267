"""The force of a liquid on a bend or a change of section."""

import math


def thrust(pressure: float, flow: float, density: float, inlet: float, outlet: float, angle: float) -> float:
    """The vector sum of p A + ρ Q v at both ends.

    `pressure` is gauge, at the inlet; Bernoulli gives the outlet's.
    """
    areas = math.pi / 4 * inlet**2, math.pi / 4 * outlet**2
    entering, leaving = flow / areas[0], flow / areas[1]
    first = pressure * areas[0] + density * flow * entering
    second = (pressure + density * (entering**2 - leaving**2) / 2) * areas[1] + density * flow * leaving
    return math.hypot(first - second * math.cos(angle), second * math.sin(angle))
