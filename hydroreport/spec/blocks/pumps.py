"""Pumps, their curves and catalogues."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from hydroreport.physics.pump_laws import ACCELERATION
from hydroreport.spec import values as kinds
from hydroreport.spec.blocks.tables import Column, FlowUnit, HeadUnit, LengthUnit, PowerUnit, Table, TableFile
from hydroreport.spec.values import Block, Label, one_of, unit_of, whole, words

FITS = ("pchip", "quadratic", "linear")


class CurveUnits(Block):
    """The units of a pump's curves."""

    flow: FlowUnit | None = None
    """Of the flows."""
    head: HeadUnit | None = None
    """Of the heads. A pressure is taken as measured on cold water."""
    efficiency: Annotated[str, unit_of("efficiency"), words("%", "fraction")] | None = None
    """Per cent by default."""
    power: PowerUnit | None = None
    """Of the shaft powers."""
    npshr: HeadUnit | None = None
    """Of the required NPSH."""


class Curve(Table):
    """A maker's curves on cold water, as lists or from a file."""

    quantities = ("flow", "head", "efficiency", "power", "npshr")
    required = ("flow", "head")
    units: CurveUnits | None = None
    """The units, which override those of a file."""
    flow: Column | None = None
    """The flows, in any order."""
    head: Column | None = None
    """The whole pump's head at each flow."""
    efficiency: Column | None = None
    """The pump's efficiency, in per cent."""
    power: Column | None = None
    """The shaft power, from which the efficiency follows."""
    npshr: Column | None = None
    """The required NPSH; null or zero where it is not known."""
    fit: Annotated[str, one_of(*FITS), words(*FITS)] | None = None
    """By default PCHIP, a parabola for three points, and smoothing for a dense noisy trace."""
    per_stage: kinds.Flag = False
    """Head and power are those of one stage, to be multiplied by `stages`."""


class Displacement(Block):
    """A displacement pump, whose flow does not depend on the head."""

    volume: kinds.Volume
    """Swept in one revolution."""
    volumetric_efficiency: kinds.Efficiency
    """Delivered over swept volume, on this liquid and pressure."""
    efficiency: kinds.Efficiency | None = None
    """Hydraulic over shaft power."""
    max_pressure: kinds.Rating | None = None
    """The highest pressure rise allowed."""
    npshr: kinds.Head | None = None
    """The required NPSH."""
    cylinders: Annotated[int, whole(1, 9), kinds.INTEGER] | None = None
    """For a reciprocating pump, its single-acting cylinders, which set the acceleration head."""
    relief_valve: kinds.Flag = False
    """The pump has its own relief valve."""

    @model_validator(mode="after")
    def _known_constant(self) -> Self:
        if self.cylinders and self.cylinders not in ACCELERATION:
            raise ValueError(
                "no acceleration constant is known for that number; write 1, 2, 3, 5, 7 or 9 cylinders"
            )
        return self


class Pump(Block):
    """A candidate. Give `curve`, or `displacement`."""

    speed: kinds.Speed | None = None
    """The speed of the curve."""
    impeller: kinds.Bore | None = None
    """The impeller's diameter."""
    family: Label | None = None
    """Pumps of one family and speed are impellers of one casing, and a trim interpolates between them."""
    stages: Annotated[int, whole(1, 500), kinds.INTEGER] = 1
    """The number of stages; 1 by default."""
    double_suction: kinds.Flag = False
    """The impeller has two eyes."""
    min_flow: kinds.Flow | None = None
    """The maker's minimum continuous flow; 30 % of the best-efficiency flow by default."""
    price: kinds.Price | None = None
    """Of one pump, in the currency of `economics`."""
    description: kinds.Prose | None = None
    """A note printed with the pump."""
    curve: Curve | None = None
    """The curves of a rotodynamic pump."""
    displacement: Displacement | None = None
    """The data of a displacement pump."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if len(self.given("curve", "displacement")) != 1:
            raise ValueError("a pump is of one kind; give curve or displacement")
        if self.displacement and not self.speed:
            raise ValueError("a displacement pump's flow follows from its speed; add speed")
        if self.family and not self.impeller:
            raise ValueError("a family is a set of impellers; add impeller")
        return self


class CatalogueUnits(CurveUnits):
    """The units of a catalogue."""

    speed: Annotated[str, unit_of("speed"), words("rpm")] | None = None
    """Of the speeds."""
    impeller: LengthUnit | None = None
    """Of the impellers."""


class Catalogue(TableFile):
    """A table of pumps with one row a point: its path, or a mapping. `example` is the bundled, invented one."""

    file: kinds.Prose
    """A CSV, TSV, XLSX, XLS or ODS file, by its path from the spec."""
    units: CatalogueUnits | None = None
    """The units, which override those of the file."""

    @model_validator(mode="before")
    @classmethod
    def _by_path(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return kinds.text_or_mapping(schema, handler, ["example"])
