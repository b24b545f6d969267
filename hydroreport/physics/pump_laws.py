"""Similarity, viscosity and classification of rotodynamic pumps. Speeds are in rpm."""

import numpy as np

from hydroreport.physics.arrays import GRAVITY, Values

SUCTION_SPEED_LIMIT = 213.0
VISCOUS_LIMIT = 40.0
USUAL_MIN_FLOW = 0.3  # of the best-efficiency flow
WATERY = 2e-6  # m²/s; under it a curve measured on water needs no correction
CLASSES = {80: "radial_slow", 140: "radial_normal", 300: "radial_fast", 600: "mixed"}
# The powers of the diameter ratio that scale flow; head always goes as its square.
TRIM_LAWS = {"line": 2, "affinity": 1}


def specific_speed(speed: Values, flow: Values, head: Values) -> Values:
    """nq = N √Q / H^0.75, for one stage and one eye. With NPSHr for H it is the suction specific speed."""
    return speed * np.sqrt(flow) / head**0.75


def impeller_class(nq: float) -> str:
    """The classes are stated for ns = 3.65 nq."""
    return next((name for limit, name in CLASSES.items() if 3.65 * nq <= limit), "axial")


def largest_trim(nq: Values) -> Values:
    """The share of the diameter that may be cut. None beyond radial impellers, nor when nq is unknown."""
    ns = 3.65 * np.nan_to_num(nq, nan=np.inf)
    return np.interp(ns, [60, 120, 150, 200, 300], [0.20, 0.15, 0.15, 0.10, 0.05], right=0.0)


def efficiency_at_speed(efficiency: Values, ratio: Values) -> Values:
    """Sarbu and Borza: η₂ = 1 − (1 − η₁)(N₁/N₂)^0.1."""
    return 1 - (1 - efficiency) * ratio**-0.1


def viscous_parameter(kinematic: Values, flow: Values, head: Values, speed: Values) -> Values:
    """After HI 9.6.7: B = 16.5 ν^0.5 H^0.0625 / (Q^0.375 N^0.25) in cSt, m a stage, m³/h and rpm."""
    parameter = 16.5 * (1e6 * kinematic) ** 0.5 * head**0.0625 / ((3600 * flow) ** 0.375 * speed**0.25)
    return np.where(kinematic < WATERY, 0.0, parameter)


def viscous_factors(parameter: Values) -> tuple[Values, Values]:
    """CQ = exp(−0.165 (log B)^3.15) and Cη = B^(−0.0547 B^0.69), held at their values for B = 40
    beyond it.
    """
    bounded = np.clip(np.nan_to_num(parameter), 1, VISCOUS_LIMIT)
    return np.exp(-0.165 * np.log10(bounded) ** 3.15), bounded ** (-0.0547 * bounded**0.69)


def viscous_head_factor(flow_factor: Values, share_of_best: Values) -> Values:
    """CH = 1 − (1 − CQ)(Q/Q_bep)^0.75, with both flows on water."""
    return np.maximum(1 - (1 - flow_factor) * share_of_best**0.75, 0.05)


# The constant C of the acceleration head, by the number of single-acting cylinders.
ACCELERATION = {1: 0.4, 2: 0.2, 3: 0.066, 5: 0.04, 7: 0.028, 9: 0.022}


def acceleration_head(length_velocity: Values, speed: Values, cylinders: int) -> Values:
    """h = Σ(L v) N C / (k g), with k = 1.4, the value for the least compressible liquids."""
    return length_velocity * speed * ACCELERATION[cylinders] / (1.4 * GRAVITY)
