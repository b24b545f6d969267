"""Pressure waves, and the rigid water column against an air vessel."""

from dataclasses import dataclass

import numpy as np

from hydroreport.errors import ConvergenceError
from hydroreport.physics.arrays import GRAVITY, Array, Values


def wave_speed(
    bulk_modulus: Values,
    density: Values,
    diameter: Values,
    wall: Values,
    modulus: Values,
    restraint: float = 1.0,
) -> Values:
    """Korteweg: a = √((K/ρ) / (1 + c K D / (E wall))), for a thin elastic wall."""
    return np.sqrt(bulk_modulus / density / (1 + restraint * bulk_modulus * diameter / (modulus * wall)))


def joukowsky_head(speed: Values, velocity: Values) -> Values:
    """a v / g, for a stop faster than 2L/a."""
    return speed * velocity / GRAVITY


def michaud_head(length: Values, velocity: Values, stop_time: float) -> Values:
    """2 L v / (g t), for a slower, even stop."""
    return 2 * length * velocity / (GRAVITY * stop_time)


@dataclass(frozen=True)
class Column:
    """A main in steady flow from an air vessel to a fixed head, one entry a case.

    Heads are absolute, above the vessel.
    """

    inertia: float  # Σ L / (g A)
    flow: Array
    start_head: Array
    end_head: Array
    exponent: float
    # The further loss over Q² when the flow returns into the vessel.
    inflow_resistance: float = 0.0

    def air_for_period(self, period: float) -> float:
        """The air that makes small swings last this long: T = 2π √(inertia V / (n H))."""
        return float((period / (2 * np.pi)) ** 2 * self.exponent * self.end_head.max() / self.inertia)

    def oscillation(self, air_volume: float) -> tuple[Array, Array, Array]:
        """Times, then each case's head in the main and air volume, after the pumps stop at once.

        inertia dQ/dt = H − end head − friction, dV/dt = Q, and H V^n is constant in the air.
        """
        from scipy.integrate import solve_ivp

        friction = (self.start_head - self.end_head) / self.flow**2

        def head(flow: Array, volume: Array, start_head: Array) -> Array:
            in_air = start_head * (air_volume / np.maximum(volume, 1e-9 * air_volume)) ** self.exponent
            return np.asarray(in_air + self.inflow_resistance * np.minimum(flow, 0) ** 2)

        def rates(_: float, state: Array) -> Array:
            flow, volume = state.reshape(2, -1)
            drive = head(flow, volume, self.start_head) - self.end_head - friction * flow * np.abs(flow)
            return np.concatenate([drive / self.inertia, flow])

        at_rest = air_volume * (self.start_head / self.end_head) ** (1 / self.exponent)
        period = 2 * np.pi * np.sqrt(self.inertia * at_rest / (self.exponent * self.end_head))
        # A small vessel swings wider and slower than its linear period says, so the time to brake is added.
        times = np.linspace(0, (2 * period + 3 * self.inertia * self.flow / self.end_head).max(), 600)
        start = np.concatenate([self.flow, np.full(self.flow.size, air_volume)])
        solution = solve_ivp(rates, times[[0, -1]], start, t_eval=times, rtol=1e-6, atol=1e-7 * start)
        if not solution.success:
            raise ConvergenceError(
                "the air vessel's oscillation could not be integrated; give a larger air_volume"
            )
        flow, volume = solution.y.reshape(2, self.flow.size, -1)
        return times, head(flow, volume, self.start_head[:, None]), volume
