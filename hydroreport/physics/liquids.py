"""Properties of named liquids, and the air's pressure."""

import math
from typing import NamedTuple

from fluids.atmosphere import ATMOSPHERE_1976

from hydroreport.data import table
from hydroreport.errors import ToolError

ATMOSPHERE = 101325.0
# Makers measure their curves on water at about 20 degC.
TEST_DENSITY = 998.2


class Liquid(NamedTuple):
    """SI. What is not known is NaN."""

    density: float = math.nan
    viscosity: float = math.nan
    vapour_pressure: float = math.nan
    bulk_modulus: float = math.nan
    temperature: float = math.nan


def air_pressure(altitude: float) -> float:
    """The 1976 standard atmosphere."""
    return float(ATMOSPHERE_1976(altitude).P)


def water(temperature: float) -> Liquid:
    """IAPWS-95 and the IAPWS 2008 viscosity, at one atmosphere or at saturation if that is higher."""
    from chemicals.iapws import iapws95_properties, iapws95_Psat
    from chemicals.viscosity import mu_IAPWS

    if not 273.15 - 1e-9 <= temperature <= 623.15:
        raise ValueError("water is known as a liquid from 0 to 350 degC; check the value and its unit")
    vapour_pressure = iapws95_Psat(temperature)
    state = iapws95_properties(temperature, max(ATMOSPHERE, 1.001 * vapour_pressure))
    density, sound_speed = state[0], state[6]
    return Liquid(
        density, mu_IAPWS(temperature, density), vapour_pressure, density * sound_speed**2, temperature
    )


def named_liquid(name: str, temperature: float, concentration: float | None) -> Liquid:
    if name == "water":
        return water(temperature)
    try:
        from CoolProp.CoolProp import PropsSI
    except ImportError:
        raise ToolError(
            f"{name} needs CoolProp; install it with 'pip install CoolProp' (the 'coolprop' extra), "
            "or give the fluid's density, viscosity and vapour_pressure"
        ) from None
    entry = table("liquids")[name]
    try:
        if entry.get("aqueous"):
            share = entry.get("concentration") if concentration is None else concentration
            mixture = f"{entry['coolprop']}[{share}]"
            density, viscosity = (PropsSI(key, "T", temperature, "P", 1e6, mixture) for key in "DV")
            vapour_pressure = water(max(temperature, 273.15)).vapour_pressure
            return Liquid(density, viscosity, vapour_pressure, math.nan, temperature)
        density, viscosity, vapour_pressure, sound_speed = (
            PropsSI(key, "T", temperature, "Q", 0, entry["coolprop"]) for key in "DVPA"
        )
        if temperature < PropsSI("Ttriple", entry["coolprop"]):
            raise ValueError("frozen")
    except ValueError:
        raise ValueError(
            f"{name} has no liquid data at {temperature - 273.15:g} degC and this "
            "concentration (frozen, or out "
            "of range); check both, or give density, viscosity and vapour_pressure"
        ) from None
    return Liquid(density, viscosity, vapour_pressure, density * sound_speed**2, temperature)
