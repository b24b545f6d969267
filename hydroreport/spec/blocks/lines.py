"""Lines, their pipes and their fittings."""

from typing import Annotated, Any, Self

from pydantic import Field, WithJsonSchema, model_validator

from hydroreport.data import table
from hydroreport.physics import ducts
from hydroreport.physics.fittings import FITTINGS
from hydroreport.spec import values as kinds
from hydroreport.spec.blocks.tables import Column, LengthUnit, Table
from hydroreport.spec.sizes import Series, parse_size
from hydroreport.spec.values import Block, Label, choice, from_text, number, whole, words
from hydroreport.units import fold

_FITTINGS = {name: name for name in FITTINGS} | {
    spelling: name.partition("/")[0] for spelling, name in table("fittings").items()
}
_MATERIALS = {
    spelling: name for name, entry in table("materials").items() for spelling in (name, *entry["names"])
}


class Fitting(Block):
    """A fitting: a type's name, or a mapping. `k`, `equivalent_length`, `kv` or `cv` overrides the type's K."""

    type: Annotated[str, choice(_FITTINGS, "fitting"), words(*FITTINGS)] | None = None
    """The kind of fitting."""
    name: Label | None = None
    """A label for the report."""
    count: Annotated[int, whole(1, 10_000), kinds.INTEGER] = 1
    """How many there are."""
    k: Annotated[float, number(0, 1e9), kinds.NUMERIC] | None = None
    """The loss coefficient, on this pipe's velocity."""
    equivalent_length: kinds.Length | None = None
    """The length of this pipe that loses as much."""
    kv: kinds.Kv | None = None
    """The flow of water under 1 bar, in m³/h."""
    cv: Annotated[float, number(1e-6, 1e8), kinds.NUMERIC] | None = None
    """The flow of water under 1 psi, in US gpm."""
    style: Annotated[str, from_text(fold), WithJsonSchema({"type": "string", "title": "text"})] | None = None
    """The variant of an entrance, elbow, tee, foot valve or check valve."""
    angle: kinds.Angle | None = None
    """A bend's turn, a cone's whole angle, or how far a butterfly or plug is turned from open."""
    radius: kinds.Bore | None = None
    """A bend's centreline radius."""
    diameter: kinds.Bore | None = None
    """The other bore of a change of section (by default the adjoining pipe's), a throat, or a bell's mouth."""
    opening: kinds.Share | None = None
    """How far a valve is open, like 50 % or 3/8."""
    flow_ratio: Annotated[float, number(0, 1), kinds.NUMERIC] | None = None
    """A tee's side flow over its total flow."""

    @model_validator(mode="before")
    @classmethod
    def _by_name(cls, value: Any) -> Any:
        value = {"type": value} if isinstance(value, str) else value
        if isinstance(value, dict) and isinstance(value.get("type"), str):
            style = table("fittings").get(fold(value["type"]), "").partition("/")[2]
            return {"style": style} | value if style else value
        return value

    @model_validator(mode="after")
    def _fits_its_type(self) -> Self:
        self.at_most_one("k", "equivalent_length", "kv", "cv")
        if not self.given("type", "k", "equivalent_length", "kv", "cv"):
            raise ValueError("the fitting has no loss; give its type, k, equivalent_length, kv or cv")
        kind = FITTINGS.get(self.type or "")
        for key in self.given("angle", "radius", "diameter", "opening", "flow_ratio"):
            if not kind or key not in kind.keys:
                raise ValueError(f"{self.type or 'a fitting with no type'} takes no {key}; remove it")
        if self.style and (not kind or self.style not in kind.styles):
            remedy = f"write one of {', '.join(kind.styles)}" if kind and kind.styles else "remove it"
            raise ValueError(f"'{self.style[:30]}' is not a style of this fitting; {remedy}")
        return self

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return kinds.text_or_mapping(schema, handler, list(FITTINGS))


class Section(Block):
    """A duct that is not round: a rectangle, or the annulus between two tubes."""

    shape: Annotated[str, kinds.one_of("rectangle", "annulus"), words("rectangle", "annulus")] | None = None
    """Follows from the dimensions if left out."""
    width: kinds.Bore | None = None
    """A rectangle's inside width."""
    height: kinds.Bore | None = None
    """A rectangle's inside height."""
    outer: kinds.Bore | None = None
    """The bore of an annulus's outer tube."""
    inner: kinds.Bore | None = None
    """The outside diameter of its inner tube."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        shapes = {("width", "height"): "rectangle", ("outer", "inner"): "annulus"}
        shape = shapes.get(tuple(self.given("width", "height", "outer", "inner")))  # type: ignore[arg-type]
        if not shape or self.shape not in (None, shape):
            raise ValueError("the section is not whole; give width and height, or outer and inner")
        if self.outer and self.inner and self.inner > self.outer - 1e-4:
            raise ValueError("the inner tube fills the outer one; write an inner smaller than the outer")
        return self

    def duct(self) -> ducts.Duct:
        if self.width and self.height:
            return ducts.rectangle(self.width, self.height)
        assert self.outer and self.inner
        return ducts.annulus(self.outer, self.inner)


class ProfileUnits(Block):
    """The units of a profile."""

    distance: LengthUnit | None = None
    """Of the distances."""
    elevation: LengthUnit | None = None
    """Of the elevations."""


class Profile(Table):
    """The elevation of a pipe's axis along its length."""

    quantities = required = ("distance", "elevation")
    units: ProfileUnits | None = None
    """The units, which override those of a file."""
    distance: Column | None = None
    """Distances along the pipe; the first is its start and the last its end."""
    elevation: Column | None = None
    """The elevation at each distance."""


class Pipe(Block):
    """A length of one bore. Give one of `diameter`, `size` and `section`."""

    length: kinds.Length
    """Along its axis."""
    diameter: kinds.Bore | None = None
    """The bore."""
    size: Annotated[Series, from_text(parse_size), words("PE100 SDR17 180", "steel sch 40 DN100")] | None = (
        None
    )
    """A commercial size, which brings its material. A series with no size lets the tool choose."""
    section: Section | None = None
    """A duct that is not round."""
    material: Annotated[str, choice(_MATERIALS, "material"), words(*table("materials"))] | None = None
    """Brings a roughness range and a modulus."""
    roughness: kinds.RoughnessRange | None = None
    """The wall's absolute roughness, new and aged."""
    friction_factor: Annotated[float, number(1e-4, 10), kinds.NUMERIC] | None = None
    """A fixed Darcy factor."""
    hazen_williams: Annotated[float, number(10, 200), kinds.NUMERIC] | None = None
    """The Hazen-Williams coefficient C."""
    fittings: list[Fitting] = []
    """Every fitting, the entrance and the exit included: no loss is implicit."""
    profile: Profile | None = None
    """Has the pressure checked all along the pipe."""
    wall: kinds.Bore | None = None
    """The wall's thickness. It asks for the surge study."""
    modulus: kinds.Modulus | None = None
    """The wall's modulus of elasticity."""
    rating: kinds.Rating | None = None
    """The highest gauge pressure allowed."""
    prices: dict[str, kinds.LengthPrice] = {}
    """Laid prices by size, like `{160: 48 EUR/m}`, when the tool chooses the size."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self.at_most_one("diameter", "size", "section")
        self.at_most_one("roughness", "friction_factor", "hazen_williams")
        if not self.given("diameter", "size", "section"):
            raise ValueError("the pipe has no bore; give diameter, size or section")
        if not self.given("size", "material", "roughness", "friction_factor", "hazen_williams"):
            raise ValueError(
                "the pipe has no roughness; give material, roughness, friction_factor or hazen_williams"
            )
        if self.prices and not self.to_be_sized:
            raise ValueError(
                "prices serve to choose a size; name a series with no size, like size: PE100 SDR17"
            )
        return self

    @property
    def to_be_sized(self) -> bool:
        return bool(self.size and len(self.size.sizes) > 1)


class AirVessel(Block):
    """An air vessel at the start of a rising main."""

    air_volume: kinds.Volume | None = None
    """The air it holds in steady flow. Leave it out to have the vessel sized."""
    exponent: Annotated[float, number(1, 1.4), kinds.NUMERIC] = 1.2
    """The air's polytropic exponent; 1.2 by default."""
    inflow_k: Annotated[float, number(0, 1e6), kinds.NUMERIC] = 0.0
    """The loss coefficient of flow back into the vessel, on the main's velocity; none by default."""


class Surge(Block):
    """Asks for the surge screening of a line. `{}` is enough."""

    stop_time: kinds.Duration = 0.0
    """How long the flow takes to stop; at once by default."""
    restraint: Annotated[float, number(0.5, 1.5), kinds.NUMERIC] = 1.0
    """The factor c for how the pipe is anchored; 1 by default."""
    air_vessel: AirVessel | None = None
    """Protects the line with an air vessel."""


class Thrust(Block):
    """Asks for the thrust on a line's bends and changes of section. `{}` is enough."""

    test_pressure: kinds.Gauge | None = None
    """1.5 times the highest working pressure by default."""


class Line(Block):
    """Pipes in series from one node to another. A node is a reservoir, a junction or a station."""

    start: Label = Field(alias="from")
    """Where it starts. From a station, it leaves the pumps' outlet."""
    end: Label = Field(alias="to")
    """Where it ends. To a station, it reaches the pumps' inlet."""
    pipes: list[Pipe] = Field(min_length=1)
    """In order from the start."""
    flow: kinds.Flow | None = None
    """The flow that the line must carry, which is then checked; on a gravity line it gives the bore needed."""
    surge: Surge | None = None
    """Asks for the surge screening."""
    thrust: Thrust | None = None
    """Asks for the thrust on bends and reducers."""
