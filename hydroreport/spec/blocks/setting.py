"""The blocks that frame a design: project, report, site, fluid, method, criteria, economics, waivers."""

from typing import Annotated, Self

from pydantic import field_validator, model_validator

from hydroreport.files import LANGUAGES
from hydroreport.physics.friction import LAWS
from hydroreport.spec import values as kinds
from hydroreport.spec.values import Block, Label, Prose, choice, number, one_of, quantity, whole, words


class Revision(Block):
    """One row of the revision table."""

    revision: Label
    """Its letter or number."""
    date: kinds.Day | None = None
    """When it was issued."""
    description: Prose | None = None
    """What it changed."""
    author: Label | None = None
    """Who prepared it."""
    checker: Label | None = None
    """Who checked it."""


class Project(Block):
    """The title block."""

    name: Label | None = None
    """The report's title; the file's name if left out."""
    reference: Label | None = None
    """The document's number."""
    revision: Label | None = None
    """The current revision."""
    date: kinds.Day | None = None
    """The date on the cover. The clock is never used, so a spec always gives the same report."""
    client: Label | None = None
    """Who the report is for."""
    author: Label | None = None
    """Who prepared it."""
    checker: Label | None = None
    """Who checked it."""
    description: Prose | None = None
    """A paragraph about the installation."""
    logo: Prose | None = None
    """A PNG or JPEG image for the cover, by its path from the spec."""
    revisions: list[Revision] = []
    """The revision table."""


_LANGUAGES = {name: name for name in LANGUAGES} | {
    "english": "en",
    "anglais": "en",
    "french": "fr",
    "francais": "fr",
}
_UNITS = {"metric": "metric", "us": "us", "si": "metric", "metrique": "metric"}


class Report(Block):
    """How results are presented."""

    language: Annotated[str, choice(_LANGUAGES, "language"), words(*LANGUAGES)] = "en"
    """The language of the report and of the checks' messages; `en` by default."""
    units: Annotated[str, choice(_UNITS, "system of units"), words("metric", "us")] = "metric"
    """`metric` (the default) on A4, or `us` on Letter. It also chooses IEC or NEMA motors."""
    equipment: kinds.Flag = False
    """Add the equipment schedule, advice on the layout and the operating guide."""


class Site(Block):
    """Where the installation stands. Sea level if left out."""

    altitude: (
        Annotated[float, quantity("level", -5e3, 9e3, "from -5000 to 9000 m"), kinds.like("length", "850 m")]
        | None
    ) = None
    """Gives the air pressure by the standard atmosphere."""
    pressure: (
        Annotated[
            float,
            quantity("absolute pressure", 1e3, 1e6, "from 1 to 1000 kPa"),
            kinds.like("pressure", "95 kPa"),
        ]
        | None
    ) = None
    """The air pressure itself, absolute."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        self.at_most_one("altitude", "pressure")
        return self


class Fluid(Block):
    """The liquid. Given properties override those of a named liquid."""

    name: Label | None = None
    """`water`, another named liquid, or any label when the properties are given."""
    temperature: kinds.TemperatureRange | None = None
    """Needed for a named liquid."""
    concentration: kinds.Share | None = None
    """By mass, for a glycol, a brine or seawater (3.5 % by default)."""
    density: kinds.Density | None = None
    """Mass by volume."""
    viscosity: kinds.Viscosity | None = None
    """Dynamic (cP) or kinematic (cSt), by its unit."""
    vapour_pressure: kinds.Absolute | None = None
    """Absolute. Without it, cavitation is unknown."""
    bulk_modulus: kinds.Modulus | None = None
    """For the speed of pressure waves."""


_FRICTION = {name: name for name in (*LAWS, "hazen_williams")} | {
    "colebrook_white": "colebrook",
    "swamee_1993": "swamee",
    "churchill_1973": "churchill",
    "prandtl": "prandtl_von_karman",
    "von_karman": "prandtl_von_karman",
}


class Method(Block):
    """The choice of formulas."""

    friction: Annotated[str, choice(_FRICTION, "friction law"), words(*LAWS, "hazen_williams")] = "colebrook"
    """The friction law; `colebrook` by default."""
    npsh: Annotated[str, one_of("total", "static"), words("total", "static")] = "total"
    """`total` (the default) is the makers' definition; `static` also subtracts the inlet's velocity head."""
    trim: Annotated[str, one_of("line", "affinity"), words("line", "affinity")] = "line"
    """Flow goes as the square of a trimmed diameter (`line`, the default) or as the diameter (`affinity`)."""


class Criteria(Block):
    """The limits that the checks apply."""

    npsh_margin: kinds.Head = 0.6
    """NPSH to have above the pump's; 0.6 m by default."""
    npsh_ratio: Annotated[float, number(1, 10), kinds.NUMERIC] = 1.1
    """The least ratio of available to required NPSH; 1.1 by default."""
    setting_reserve: kinds.Head = 0.2
    """Taken off the highest axis; 0.2 m by default."""
    bep_range: kinds.RatioRange = kinds.RatioRange.of(0.7, 1.2)
    """The preferred flows, over the best-efficiency flow; 0.7 to 1.2 by default."""
    suction_velocity: kinds.VelocityRange = kinds.VelocityRange.of(0.6, 1.5)
    """0.6 to 1.5 m/s by default. One value is a maximum."""
    discharge_velocity: kinds.VelocityRange = kinds.VelocityRange.of(0.6, 2.5)
    """0.6 to 2.5 m/s by default. One value is a maximum."""

    @field_validator("suction_velocity", "discharge_velocity")
    @classmethod
    def _one_value_is_a_maximum(cls, limits: kinds.VelocityRange) -> kinds.VelocityRange:
        if limits.max == 0:
            raise ValueError("no flow could pass; write a maximum above zero")
        return kinds.VelocityRange.of(0.0, limits.max) if limits.min == limits.max else limits

    @field_validator("bep_range")
    @classmethod
    def _is_a_range(cls, limits: kinds.RatioRange) -> kinds.RatioRange:
        if limits.min == limits.max:
            raise ValueError("one value is not a region; write it like {min: 0.7, max: 1.2}")
        return limits


class Economics(Block):
    """Prices, for yearly and life-cycle costs. Pump prices are in the same currency."""

    energy_price: kinds.EnergyPrice
    """The price of electricity, with its currency."""
    years: Annotated[int, whole(1, 100), kinds.INTEGER] = 20
    """The period studied; 20 by default."""
    discount_rate: kinds.Share = 0.04
    """Net of inflation; 4 % by default."""
    maintenance: kinds.Share = 0.0
    """Yearly, as a share of the pumps' price; none by default."""


class Waiver(Block):
    """A check that is accepted although it does not pass."""

    check: Label
    """The check's id."""
    subject: Label
    """The station, line or junction that it concerns."""
    reason: Prose
    """Why it is acceptable."""
    by: Label
    """Who accepted it."""
    expires: kinds.Day | None = None
    """The last day on which it holds."""
    scenario: Label | None = None
    """Limits it to one scenario; otherwise it covers the base design and every scenario."""

    @field_validator("reason")
    @classmethod
    def _has_a_reason(cls, reason: str) -> str:
        if not reason:
            raise ValueError("is empty; say why the check is accepted")
        return reason
