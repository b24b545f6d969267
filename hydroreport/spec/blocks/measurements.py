"""Readings taken on a line or at a station."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from hydroreport.spec import values as kinds
from hydroreport.spec.blocks.tables import Column, FlowUnit, HeadUnit, PowerUnit, Table
from hydroreport.spec.values import Block, Label, unit_of, words

GaugeUnit = Annotated[str, unit_of("vessel pressure"), words("barg", "bara", "psig")]


class MeasurementUnits(Block):
    """The units of the readings."""

    flow: FlowUnit | None = Field(None, description="Of the flows.")
    loss: HeadUnit | None = Field(None, description="Of the losses: a head of the liquid, or a pressure.")
    suction: GaugeUnit | None = Field(None, description="Of the suction gauge, gauge or absolute.")
    discharge: GaugeUnit | None = Field(None, description="Of the discharge gauge, gauge or absolute.")
    power: PowerUnit | None = Field(None, description="Of the shaft powers.")
    torque: Annotated[str, unit_of("torque"), words("N.m", "lbf.ft")] | None = Field(
        None, description="Of the torques."
    )
    speed: Annotated[str, unit_of("speed"), words("rpm")] | None = Field(None, description="Of the speeds.")


class Measurement(Table):
    """Flows and losses on a `line`, or flows and gauge readings of one pump at a `station`."""

    quantities = ("flow", "loss", "suction", "discharge", "power", "torque", "speed")
    required = ("flow",)
    line: Label | None = Field(None, description="The line measured, from end to end.")
    station: Label | None = Field(None, description="The station whose pump is measured.")
    pump: Label | None = Field(None, description="Which pump, where unlike ones are installed.")
    units: MeasurementUnits | None = Field(None, description="The units, which override those of a file.")
    flow: Column | None = Field(None, description="The flows.")
    loss: Column | None = Field(None, description="The line's loss at each flow, its fittings included.")
    suction: Column | None = Field(None, description="The suction gauge's readings.")
    discharge: Column | None = Field(None, description="The discharge gauge's readings.")
    power: Column | None = Field(None, description="The shaft powers.")
    torque: Column | None = Field(None, description="The shaft torques, in place of powers.")
    speed: Column | None = Field(None, description="The speeds; the curve's by default.")
    gauge_height: kinds.Level = Field(
        default=0.0, description="How far the discharge gauge is above the suction gauge; level by default."
    )
    suction_diameter: kinds.Bore | None = Field(
        None, description="The bore at the suction gauge; the pipe's by default."
    )
    discharge_diameter: kinds.Bore | None = Field(
        None, description="The bore at the discharge gauge; the pipe's by default."
    )
    tolerance: kinds.Share = Field(
        default=0.05, description="How far head and efficiency may be from the maker's curve; 5 % by default."
    )

    @model_validator(mode="after")
    def _one_subject(self) -> Self:
        if len(self.given("line", "station")) != 1:
            raise ValueError("readings belong to one place; give line or station")
        self.at_most_one("power", "torque")
        foreign = self.given(*self.quantities[2:], "pump") if self.line else self.given("loss")
        if foreign:
            raise ValueError(f"{foreign[0]} is not read on a {'line' if self.line else 'station'}; remove it")
        return self
