"""Darcy's friction factor λ, on arrays. `relative` is the roughness over the bore."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hydroreport.physics.arrays import GRAVITY, Values

LAMINAR_LIMIT = 2000.0
TURBULENT_LIMIT = 4000.0
# e·Re·√λ: a wall is smooth under the first and fully rough from the second.
SMOOTH_LIMIT = 14.0
ROUGH_LIMIT = 200.0


def colebrook(reynolds: Values, relative: Values) -> Values:
    """1/√λ = −2 log(e/3.7 + 2.51/(Re√λ)). Three Newton steps from Haaland reach machine precision."""
    inverse_root = 1 / np.sqrt(haaland(reynolds, relative))
    viscous, rough, scale = 2.51 / reynolds, relative / 3.7, 2 / np.log(10)
    steepness = scale * viscous
    for _ in range(3):
        inner = rough + viscous * inverse_root
        inverse_root = inverse_root - (inverse_root + scale * np.log(inner)) / (1 + steepness / inner)
    return 1 / inverse_root**2


def haaland(reynolds: Values, relative: Values) -> Values:
    """1/√λ = −1.8 log(6.9/Re + (e/3.7)^1.11)."""
    return 1 / (1.8 * np.log10(6.9 / reynolds + (relative / 3.7) ** 1.11)) ** 2


def swamee_jain(reynolds: Values, relative: Values) -> Values:
    """λ = 0.25 / log²(e/3.7 + 5.74/Re^0.9)."""
    return 0.25 / np.log10(relative / 3.7 + 5.74 / reynolds**0.9) ** 2


def swamee(reynolds: Values, relative: Values) -> Values:
    """Swamee 1993: λ = {(64/Re)^8 + 9.5 [ln(e/3.7 + 5.74/Re^0.9) − (2500/Re)^6]^−16}^(1/8)."""
    inner = np.log(relative / 3.7 + 5.74 / reynolds**0.9) - (2500 / reynolds) ** 6
    return ((64 / reynolds) ** 8 + 9.5 * inner**-16.0) ** 0.125


def churchill(reynolds: Values, relative: Values) -> Values:
    """Churchill 1973: √(8/λ) = −2.457 ln((7/Re)^0.9 + 0.27 e)."""
    return 8 / (2.457 * np.log((7 / reynolds) ** 0.9 + 0.27 * relative)) ** 2


def achour(reynolds: Values, relative: Values) -> Values:
    """1/√λ = −2 log(e/3.7 + (4.5/Re) log(Re/6.97))."""
    return 0.25 / np.log10(relative / 3.7 + 4.5 / reynolds * np.log10(reynolds / 6.97)) ** 2


def nackab(reynolds: Values, relative: Values) -> Values:
    """1/√λ = −2 log(0.27 e + 2.51/(Re √(0.4 Re^−0.3 + 0.0053)))."""
    guess = np.sqrt(0.4 * reynolds**-0.3 + 0.0053)
    return 0.25 / np.log10(0.27 * relative + 2.51 / (reynolds * guess)) ** 2


def ghanbari(reynolds: Values, relative: Values) -> Values:
    """λ = [−1.52 log((e/7.21)^1.042 + (2.731/Re)^0.9152)]^−2.169."""
    return (-1.52 * np.log10((relative / 7.21) ** 1.042 + (2.731 / reynolds) ** 0.9152)) ** -2.169


def blasius(reynolds: Values, relative: Values) -> Values:
    """λ = 0.316 Re^−0.25."""
    return 0.316 * reynolds**-0.25


def prandtl_von_karman(reynolds: Values, relative: Values) -> Values:
    """1/√λ = 2 log(Re√λ / 2.51), which is Colebrook's law on a smooth wall."""
    return colebrook(reynolds, 0.0)


def nikuradse(reynolds: Values, relative: Values) -> Values:
    """1/√λ = −2 log(e/3.71)."""
    return 0.25 / np.log10(np.maximum(relative, 1e-300) / 3.71) ** 2


def shifrinson(reynolds: Values, relative: Values) -> Values:
    """λ = 0.11 e^0.25."""
    return 0.11 * relative**0.25


@dataclass(frozen=True)
class Law:
    formula: Callable[[Values, Values], Values]
    max_reynolds: float = 1e8
    # The range of e·Re·√λ in which the law holds.
    wall: tuple[float, float] = (0.0, np.inf)

    def holds(self, reynolds: Values, relative: Values) -> Values:
        turbulent = np.maximum(reynolds, TURBULENT_LIMIT)
        wall = relative * turbulent * np.sqrt(colebrook(turbulent, relative))
        inside = (reynolds <= self.max_reynolds) & (relative <= 0.05)
        return (reynolds < TURBULENT_LIMIT) | (inside & (wall >= self.wall[0]) & (wall <= self.wall[1]))


LAWS = {
    "colebrook": Law(colebrook),
    "haaland": Law(haaland),
    "swamee_jain": Law(swamee_jain),
    "swamee": Law(swamee),
    "churchill": Law(churchill),
    "achour": Law(achour),
    "nackab": Law(nackab),
    "ghanbari": Law(ghanbari),
    "blasius": Law(blasius, 1e5, (0.0, SMOOTH_LIMIT)),
    "prandtl_von_karman": Law(prandtl_von_karman, wall=(0.0, SMOOTH_LIMIT)),
    "nikuradse": Law(nikuradse, wall=(ROUGH_LIMIT, np.inf)),
    "shifrinson": Law(shifrinson, wall=(ROUGH_LIMIT, np.inf)),
}


def friction_factor(
    reynolds: Values, relative: Values, law: str = "colebrook", laminar: Values = 64.0
) -> Values:
    """λ in any regime: `laminar`/Re up to Re 2000, the law from 4000, a log-log line between.

    λ never goes under its laminar value, which keeps the loss rising with the flow whatever the law.
    """
    bounded = np.maximum(reynolds, TURBULENT_LIMIT)
    turbulent = np.maximum(LAWS[law].formula(bounded, relative), laminar / bounded)
    share = np.clip(np.log2(reynolds / LAMINAR_LIMIT), 0, 1)
    smooth = laminar / np.minimum(reynolds, LAMINAR_LIMIT)
    return smooth * np.exp(share * np.log(turbulent / smooth))


def hazen_williams_factor(velocity: Values, diameter: Values, coefficient: Values) -> Values:
    """The λ that gives h = 10.667 L Q^1.852 / (C^1.852 D^4.871). For cold water only."""
    gradient = 10.667 * (velocity * np.pi / 4 * diameter**2 / coefficient) ** 1.852 / diameter**4.871
    return gradient * diameter * 2 * GRAVITY / velocity**2


def regime(reynolds: float, relative: float | None) -> str:
    if reynolds <= LAMINAR_LIMIT:
        return "laminar"
    if reynolds < TURBULENT_LIMIT:
        return "transitional"
    if relative is None:
        return "turbulent"
    wall = relative * reynolds * colebrook(reynolds, relative) ** 0.5
    return "smooth" if wall < SMOOTH_LIMIT else "rough" if wall >= ROUGH_LIMIT else "turbulent"


def colebrook_roughness(reynolds: Values, factor: Values) -> Values:
    """The relative roughness that gives this λ. It is negative under the smooth-pipe line."""
    return 3.7 * (10 ** (-0.5 / np.sqrt(factor)) - 2.51 / (reynolds * np.sqrt(factor)))
