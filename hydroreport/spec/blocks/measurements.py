"""Readings taken on a line or at a station."""

from typing import Annotated, Self

from pydantic import model_validator

from hydroreport.spec import values as kinds
from hydroreport.spec.blocks.tables import Column, FlowUnit, HeadUnit, PowerUnit, Table
from hydroreport.spec.values import Block, Label, unit_of, words

GaugeUnit = Annotated[str, unit_of("vessel pressure"), words("barg", "bara", "psig")]


class MeasurementUnits(Block):
    """The units of the readings."""

    flow: FlowUnit | None = None
    """Of the flows."""
    loss: HeadUnit | None = None
    """Of the losses: a head of the liquid, or a pressure."""
    suction: GaugeUnit | None = None
    """Of the suction gauge, gauge or absolute."""
    discharge: GaugeUnit | None = None
    """Of the discharge gauge, gauge or absolute."""
    power: PowerUnit | None = None
    """Of the shaft powers."""
    torque: Annotated[str, unit_of("torque"), words("N.m", "lbf.ft")] | None = None
    """Of the torques."""
    speed: Annotated[str, unit_of("speed"), words("rpm")] | None = None
    """Of the speeds."""


class Measurement(Table):
    """Flows and losses on a `line`, or flows and gauge readings of one pump at a `station`."""

    quantities = ("flow", "loss", "suction", "discharge", "power", "torque", "speed")
    required = ("flow",)
    line: Label | None = None
    """The line measured, from end to end."""
    station: Label | None = None
    """The station whose pump is measured."""
    pump: Label | None = None
    """Which pump, where unlike ones are installed."""
    units: MeasurementUnits | None = None
    """The units, which override those of a file."""
    flow: Column | None = None
    """The flows."""
    loss: Column | None = None
    """The line's loss at each flow, its fittings included."""
    suction: Column | None = None
    """The suction gauge's readings."""
    discharge: Column | None = None
    """The discharge gauge's readings."""
    power: Column | None = None
    """The shaft powers."""
    torque: Column | None = None
    """The shaft torques, in place of powers."""
    speed: Column | None = None
    """The speeds; the curve's by default."""
    gauge_height: kinds.Level = 0.0
    """How far the discharge gauge is above the suction gauge; level by default."""
    suction_diameter: kinds.Bore | None = None
    """The bore at the suction gauge; the pipe's by default."""
    discharge_diameter: kinds.Bore | None = None
    """The bore at the discharge gauge; the pipe's by default."""
    tolerance: kinds.Share = 0.05
    """How far head and efficiency may be from the maker's curve; 5 % by default."""

    @model_validator(mode="after")
    def _one_subject(self) -> Self:
        if len(self.given("line", "station")) != 1:
            raise ValueError("readings belong to one place; give line or station")
        self.at_most_one("power", "torque")
        foreign = self.given(*self.quantities[2:], "pump") if self.line else self.given("loss")
        if foreign:
            raise ValueError(f"{foreign[0]} is not read on a {'line' if self.line else 'station'}; remove it")
        return self
