"""Cross-sections: area, hydraulic diameter 4A/P and the laminar constant λ·Re."""

import math
from typing import NamedTuple


class Duct(NamedTuple):
    area: float
    diameter: float
    laminar: float


def circle(diameter: float) -> Duct:
    return Duct(math.pi / 4 * diameter**2, diameter, 64.0)


def rectangle(width: float, height: float) -> Duct:
    """The constant is the series solution of laminar flow: 56.91 for a square, 96 for a slot."""
    aspect = min(width, height) / max(width, height)
    series = sum(math.tanh(n * math.pi / (2 * aspect)) / n**5 for n in range(1, 40, 2))
    laminar = 96 / ((1 + aspect) ** 2 * (1 - 192 * aspect / math.pi**5 * series))
    return Duct(width * height, 2 * width * height / (width + height), laminar)


def annulus(outer: float, inner: float) -> Duct:
    """λ·Re = 64 (1 − k)² / (1 + k² + (1 − k²)/ln k), with k = inner/outer."""
    ratio = min(inner / outer, 0.999)  # the formula loses its digits as it tends to 96
    laminar = 64 * (1 - ratio) ** 2 / (1 + ratio**2 + (1 - ratio**2) / math.log(ratio))
    return Duct(math.pi / 4 * (outer**2 - inner**2), outer - inner, laminar)
