"""Loss coefficients of named fittings: h = K v²/2g. A new fitting is one entry in FITTINGS."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from fluids import fittings as library

from hydroreport.physics.tees import tee_coefficients

INCH = 0.0254


@dataclass(frozen=True)
class Shape:
    """What is known of one fitting. `other` is a second bore: a reducer's far end, or a throat."""

    bore: float
    other: float = math.nan
    angle: float | None = None
    radius: float | None = None
    opening: float | None = None
    flow_ratio: float | None = None
    style: str = ""

    @property
    def small(self) -> float:
        return min(self.bore, self.other)

    @property
    def large(self) -> float:
        return max(self.bore, self.other)

    @property
    def area_ratio(self) -> float:
        return (self.small / self.large) ** 2


@dataclass(frozen=True)
class Coefficient:
    """K = constant + viscous/Re."""

    constant: float
    source: str
    viscous: float = 0.0


Formula = Callable[[Shape], Coefficient]


@dataclass(frozen=True)
class FittingType:
    formula: Formula
    # The keys that the spec may give, with their defaults; the first style is the default one.
    keys: dict[str, float | None] = field(default_factory=dict)
    styles: tuple[str, ...] = ()
    role: str = "fitting"
    one_way: bool = False


def _fixed(constant: float, source: str = "classic") -> Formula:
    return lambda shape: Coefficient(constant, source)


def _darby(name: str) -> Formula:
    """Darby's 3-K method: K = K1/Re + Ki (1 + Kd/D^0.3), with D in inches."""

    def formula(shape: Shape) -> Coefficient:
        viscous, base, scale = library.Darby[name]
        return Coefficient(base * (1 + scale / (shape.bore / INCH) ** 0.3), "darby", viscous)

    return formula


def _crane(function: Callable[[float], float]) -> Formula:
    return lambda shape: Coefficient(float(function(shape.bore)), "crane")


def _tabled(value: float, table: dict[float, float], what: str) -> Coefficient:
    """K spans decades between two rows, so its logarithm is interpolated."""
    points = sorted(table)
    if not points[0] - 1e-9 <= value <= points[-1] + 1e-9:
        raise ValueError(
            f"the table covers {what} from {points[0]:g} to {points[-1]:g}; give k or kv beyond it"
        )
    return Coefficient(math.exp(np.interp(value, points, [math.log(table[at]) for at in points])), "classic")


def _by_opening(when_open: Formula, table: dict[float, float]) -> Formula:
    return lambda shape: (
        when_open(shape) if shape.opening is None else _tabled(100 * shape.opening, table, "openings in %")
    )


def _by_angle(when_open: Formula, table: dict[float, float]) -> Formula:
    return lambda shape: (
        _tabled(math.degrees(shape.angle), table, "angles in degrees") if shape.angle else when_open(shape)
    )


def _styled(role: str = "fitting", one_way: bool = False, **styles: Formula) -> FittingType:
    return FittingType(lambda shape: styles[shape.style](shape), {}, tuple(styles), role, one_way)


_ELBOWS = {
    ("standard", 90): "Elbow, 90°, flanged, welded, bends, (r/D = 1)",
    ("standard", 45): "Elbow, 45°, threaded standard, (r/D = 1)",
    ("standard", 180): "Elbow, 180°, flanged, (r/D = 1)",
    ("long_radius", 90): "Elbow, 90°, threaded, long radius, (r/D = 1.5)",
    ("long_radius", 45): "Elbow, 45°, long radius, (r/D = 1.5)",
    ("long_radius", 180): "Elbow, 180°, all, (r/D = 1.5)",
    ("threaded", 90): "Elbow, 90°, threaded, standard, (r/D = 1)",
    ("threaded", 45): "Elbow, 45°, threaded standard, (r/D = 1)",
    ("threaded", 180): "Elbow, 180°, threaded, close-return bend, (r/D = 1)",
}


def _degrees(shape: Shape) -> float:
    if not shape.angle:
        raise ValueError("the angle must be above zero; write it like 90 deg")
    return math.degrees(shape.angle)


def _elbow(shape: Shape) -> Coefficient:
    if name := _ELBOWS.get((shape.style, round(_degrees(shape)))):
        return _darby(name)(shape)
    radius = shape.bore * (1.5 if shape.style == "long_radius" else 1)
    constant = library.bend_rounded(shape.bore, _degrees(shape), fd=library.ft_Crane(shape.bore), rc=radius)
    return Coefficient(constant, "rennels")


def _bend(shape: Shape) -> Coefficient:
    """Weisbach: K = (0.131 + 1.847 (D/2r)^3.5) · angle/90°. The radius is 1.5 D unless given."""
    radius = shape.radius or 1.5 * shape.bore
    if radius < shape.bore / 2:
        raise ValueError("the radius is under half the bore; give the centreline radius, or use a mitre")
    return Coefficient(
        (0.131 + 1.847 * (shape.bore / (2 * radius)) ** 3.5) * _degrees(shape) / 90, "weisbach"
    )


def _mitre(shape: Shape) -> Coefficient:
    if 22.5 - 1e-9 <= _degrees(shape) <= 90 + 1e-9:
        return _tabled(_degrees(shape), {22.5: 0.07, 30: 0.11, 45: 0.24, 60: 0.47, 90: 1.13}, "angles")
    return Coefficient(library.bend_miter(_degrees(shape)), "rennels")


def _diffuser(shape: Shape) -> Coefficient:
    """K = 3.2 tan^1.25(θ/2) (1 − s/S)² up to 20° in all; the flow separates beyond, and Rennels applies."""
    if _degrees(shape) <= 20 + 1e-9:
        cone = 3.2 * math.tan(math.radians(_degrees(shape)) / 2) ** 1.25
        return Coefficient(cone * (1 - shape.area_ratio) ** 2, "classic")
    friction = library.ft_Crane(shape.small)
    return Coefficient(
        library.diffuser_conical(shape.small, shape.large, angle=_degrees(shape), fd=friction), "rennels"
    )


def _reducer(shape: Shape) -> Coefficient:
    friction = library.ft_Crane(shape.small)
    constant = library.contraction_conical(shape.large, shape.small, fd=friction, angle=_degrees(shape))
    return Coefficient(constant, "rennels")


def _orifice(shape: Shape) -> Coefficient:
    """K = (1 + 0.707 √(1 − β²) − β²)² / β⁴, on the pipe's velocity."""
    squared = shape.area_ratio
    return Coefficient((1 + 0.707 * math.sqrt(1 - squared) - squared) ** 2 / squared**2, "classic")


def _tee(leg: int, whole_flow: str) -> FittingType:
    """With a `flow_ratio`, K is on the total flow's velocity: list it on the pipe that carries the total."""

    def formula(shape: Shape) -> Coefficient:
        if shape.flow_ratio is None:
            return _darby(whole_flow)(shape)
        return Coefficient(
            float(tee_coefficients(shape.flow_ratio, shape.style == "joining")[leg]), "classic"
        )

    return FittingType(formula, {"flow_ratio": None}, ("dividing", "joining"))


_RIGHT_ANGLE: dict[str, float | None] = {"angle": math.pi / 2}
_OPENING: dict[str, float | None] = {"opening": None}
_SECOND_BORE: dict[str, float | None] = {"diameter": None}
_GATE = {100: 0.07, 87.5: 0.07, 75: 0.26, 62.5: 0.81, 50: 2.06, 37.5: 5.52, 25: 17, 12.5: 98}
_BUTTERFLY: dict[float, float] = {
    5: 0.24,
    10: 0.52,
    15: 0.9,
    20: 1.5,
    30: 3.9,
    40: 11,
    45: 19,
    50: 33,
    60: 118,
    70: 750,
}
_PLUG: dict[float, float] = {
    5: 0.05,
    10: 0.29,
    15: 0.75,
    20: 1.6,
    30: 5.5,
    40: 17,
    45: 31,
    50: 53,
    55: 110,
    60: 206,
}

FITTINGS: dict[str, FittingType] = {
    "entrance": _styled("entrance", sharp=_fixed(0.5), projecting=_fixed(1.0), rounded=_fixed(0.05)),
    "bell_mouth": FittingType(_fixed(0.05), _SECOND_BORE, role="entrance"),
    "exit": FittingType(_fixed(1.0), role="exit"),
    "strainer": FittingType(_fixed(2.0, "typical"), role="strainer"),
    "foot_valve": _styled(
        "check",
        one_way=True,
        poppet=_crane(lambda bore: library.K_foot_valve_Crane(bore, style=0)),
        hinged=_crane(lambda bore: library.K_foot_valve_Crane(bore, style=1)),
    ),
    "check_valve": _styled(
        "check",
        one_way=True,
        swing=_darby("Valve, Swing check"),
        lift=_darby("Valve, Lift check"),
        tilting_disc=_crane(lambda bore: library.K_tilting_disk_check_valve_Crane(bore, 15)),
        globe_stop=_crane(lambda bore: library.K_globe_stop_check_valve_Crane(bore, bore)),
        angle_stop=_crane(lambda bore: library.K_angle_stop_check_valve_Crane(bore, bore)),
    ),
    "elbow": FittingType(_elbow, _RIGHT_ANGLE, ("standard", "long_radius", "threaded"), "bend"),
    "bend": FittingType(_bend, _RIGHT_ANGLE | {"radius": None}, role="bend"),
    "mitre": FittingType(_mitre, _RIGHT_ANGLE, role="bend"),
    "tee_run": _tee(0, "Tee, Run-through, flanged, (r/D = 1)"),
    "tee_side": _tee(1, "Tee, Through-branch, (as elbow), flanged, (r/D = 1)"),
    "enlargement": FittingType(
        lambda shape: Coefficient((1 - shape.area_ratio) ** 2, "classic"), _SECOND_BORE, role="widening"
    ),
    "contraction": FittingType(
        lambda shape: Coefficient(0.5 * (1 - shape.area_ratio), "classic"), _SECOND_BORE, role="narrowing"
    ),
    "diffuser": FittingType(_diffuser, _SECOND_BORE | {"angle": math.radians(15)}, role="widening"),
    "reducer": FittingType(_reducer, _SECOND_BORE | {"angle": math.radians(30)}, role="narrowing"),
    "gate_valve": FittingType(
        _by_opening(_darby("Valve, Gate valve, standard, β = 1"), _GATE), _OPENING, role="valve"
    ),
    "globe_valve": FittingType(
        _by_opening(_darby("Valve, Globe valve, standard, β = 1"), {100: 6.4, 50: 9.5}),
        _OPENING,
        role="valve",
    ),
    "diaphragm_valve": FittingType(
        _by_opening(_darby("Valve, Diaphragm, dam type"), {100: 2.3, 75: 2.6, 50: 4.3, 25: 21}),
        _OPENING,
        role="valve",
    ),
    "needle_valve": FittingType(
        _by_opening(_fixed(9.0), {100: 9, 75: 13, 50: 36, 25: 112}), _OPENING, role="valve"
    ),
    "butterfly_valve": FittingType(
        _by_angle(_crane(library.K_butterfly_valve_Crane), _BUTTERFLY), {"angle": None}, role="valve"
    ),
    "plug_valve": FittingType(
        _by_angle(_darby("Valve, Plug valve, straight through"), _PLUG), {"angle": None}, role="valve"
    ),
    "ball_valve": FittingType(_darby("Valve, Ball valve, standard, β = 1"), role="valve"),
    "angle_valve": FittingType(_darby("Valve, Angle valve, 90°, full line size, β = 1"), role="valve"),
    "orifice": FittingType(_orifice, _SECOND_BORE, role="throat"),
    "venturi": FittingType(
        lambda shape: Coefficient(0.25 * (shape.area_ratio**-2 - 1), "classic"), _SECOND_BORE, role="throat"
    ),
    # These sit beside the flow or leave the bore clear. They are listed for the checks and the schedule.
    "relief_valve": FittingType(_fixed(0.0, "clear"), role="accessory"),
    "air_valve": FittingType(_fixed(0.0, "clear"), role="accessory"),
    "flow_meter": FittingType(_fixed(0.0, "clear"), role="instrument"),
    "pressure_gauge": FittingType(_fixed(0.0, "clear"), role="instrument"),
}


def coefficient_from_kv(flow: float, bore: float) -> float:
    """K of a valve that passes `flow` (m³/s) of water under 1 bar: Δp = K ρ v²/2."""
    return 2e5 / 1000 / (flow / (math.pi / 4 * bore**2)) ** 2
