"""Standard motors and drives."""

from functools import cache

import numpy as np
from fluids import pump as library

from hydroreport.data import table
from hydroreport.physics.arrays import Array, Values

HORSEPOWER = 745.6998715822701


def motor_margin(shaft_power: Values) -> Values:
    """After API 610: 1.25 under 22 kW, 1.15 up to 55 kW, 1.10 above."""
    return np.where(shaft_power < 22e3, 1.25, np.where(shaft_power <= 55e3, 1.15, 1.10))


def needed_rating(shaft_power: Values, speed: Values) -> Values:
    """The power with its margin or, if that is more, the rating whose torque gives it at a lower speed."""
    return shaft_power * np.maximum(motor_margin(shaft_power), 1 / speed)


@cache
def _ratings(standard: str) -> Array:
    if standard == "iec":
        return np.array([1e3 * kilowatts for kilowatts in table("motors")["ratings"]])
    rare = table("motors")["rare_nema_hp"]
    return np.array([HORSEPOWER * size for size in library.nema_sizes_hp if size not in rare])


def standard_rating(power: Values, standard: str) -> Values:
    """The next rating up, or NaN beyond the series."""
    ratings = _ratings(standard)
    return np.append(ratings, np.nan)[np.searchsorted(ratings, power)]


def motor_efficiency(rating: Values) -> Values:
    """Four-pole IE3 at full load, which NEMA Premium matches to about a point."""
    return np.interp(rating, _ratings("iec"), table("motors")["efficiencies"]) / 100


def drive_efficiency(rating: Values, shaft_power: Values) -> Values:
    """A variable-speed drive at part load: bilinear in the US Department of Energy's table, which
    fluids holds.

    The library's own lookup takes one value at a time.
    """
    powers, loads = np.array(library.VFD_efficiency_powers), np.array(library.VFD_efficiency_loads)
    rows = [np.interp(shaft_power / rating, loads, row) for row in library.VFD_efficiencies]
    weights = [np.interp(rating / HORSEPOWER, powers, unit) for unit in np.eye(powers.size)]
    return sum(weight * row for weight, row in zip(weights, rows, strict=True))
