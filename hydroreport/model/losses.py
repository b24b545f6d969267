"""Head losses of many pipes at many flows."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hydroreport.physics.arrays import GRAVITY, Array, Values
from hydroreport.physics.friction import friction_factor, hazen_williams_factor
from hydroreport.spec.pipes import Fitting, Pipe


class PipeFlows(NamedTuple):
    """Magnitudes, with the pipes on the last axis."""

    velocity: Array
    reynolds: Array
    roughness: Array
    factor: Array
    friction: Array
    fittings: Array

    @property
    def loss(self) -> Array:
        return np.asarray(self.friction + self.fittings)

    def row(self, index: int) -> "PipeFlows":
        return PipeFlows(*(np.broadcast_to(values, self.velocity.shape)[index] for values in self))


def velocity_ratio(fitting: Fitting, pipe: Pipe) -> float:
    """The velocity on which the fitting's K is stated, over the pipe's."""
    return (pipe.duct.diameter / fitting.bore) ** 2 if fitting.bore else 1.0


def fitting_terms(fitting: Fitting, pipe: Pipe) -> tuple[float, float, float]:
    """One fitting's K is the first, plus the second over Re, plus the third times λ."""
    length = fitting.block.equivalent_length or 0.0
    return fitting.coefficient.constant, fitting.coefficient.viscous, length / pipe.duct.diameter


class PipeArrays:
    def __init__(self, pipes: Sequence[Pipe], law: str) -> None:
        self.pipes = pipes
        # Under Hazen-Williams every pipe has its own C or λ, so the law is never reached.
        self.law = "colebrook" if law == "hazen_williams" else law
        self.length = np.array([pipe.block.length for pipe in pipes])
        self.area, self.diameter, self.laminar = np.array([pipe.duct for pipe in pipes]).reshape(-1, 3).T
        self.new, self.aged = np.array([pipe.roughness or (0.0, 0.0) for pipe in pipes]).reshape(-1, 2).T
        self.fixed = np.array([pipe.block.friction_factor for pipe in pipes], dtype=float)
        self.hazen_williams = np.array([pipe.block.hazen_williams for pipe in pipes], dtype=float)
        self.terms = np.zeros((3, len(pipes)))
        for index, pipe in enumerate(pipes):
            for fitting in pipe.fittings:
                weight = fitting.block.count * velocity_ratio(fitting, pipe) ** 2
                self.terms[:, index] += weight * np.array(fitting_terms(fitting, pipe))

    def at(self, flow: Array, kinematic: Values, aged: Values) -> PipeFlows:
        """`flow` has the pipes on its last axis, and the other two have no such axis."""
        velocity = np.abs(flow) / self.area
        moving = np.maximum(velocity, 1e-30)
        reynolds = moving * self.diameter / np.asarray(kinematic)[..., None]
        roughness = np.asarray(np.where(np.asarray(aged)[..., None], self.aged, self.new))
        factor = friction_factor(reynolds, roughness / self.diameter, self.law, self.laminar)
        if not np.isnan(self.hazen_williams).all():
            empirical = hazen_williams_factor(moving, self.diameter, self.hazen_williams)
            factor = np.where(np.isnan(self.hazen_williams), factor, empirical)
        factor = np.where(np.isnan(self.fixed), factor, self.fixed)
        head = velocity**2 / (2 * GRAVITY)
        coefficient = self.terms[0] + self.terms[1] / reynolds + self.terms[2] * factor
        return PipeFlows(
            velocity,
            reynolds,
            roughness,
            factor,
            factor * self.length / self.diameter * head,
            coefficient * head,
        )

    def series_loss(self, flow: Values, kinematic: Values, aged: Values) -> Values:
        """The loss of all the pipes, one after another."""
        if not self.pipes:
            return 0.0
        return self.at(np.asarray(flow)[..., None], kinematic, aged).loss.sum(axis=-1)
