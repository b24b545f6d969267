"""Pipes and their flows, as result records."""

import numpy as np

from hydroreport.model.losses import PipeArrays, PipeFlows, fitting_terms, velocity_ratio
from hydroreport.model.network import Network
from hydroreport.model.solver import State
from hydroreport.physics.arrays import GRAVITY
from hydroreport.physics.friction import regime
from hydroreport.results.lines import FittingData, FittingFlow, LineFlow, PipeData, PipeFlow
from hydroreport.spec.pipes import Fitting, Pipe, valve_flow


def _fitting_data(fitting: Fitting) -> FittingData:
    block, shape = fitting.block, fitting.shape
    return FittingData(
        type=fitting.type,
        role=fitting.role,
        name=block.name,
        count=block.count,
        source=fitting.coefficient.source,
        style=shape.style if block.style or fitting.role in ("check", "entrance") else None,
        angle_rad=shape.angle,
        opening=shape.opening,
        other_diameter_m=shape.other,
        other_diameter_assumed=fitting.bore_assumed,
        equivalent_length_m=block.equivalent_length,
        valve_flow_m3_s=valve_flow(block),
    )


def pipe_data(pipe: Pipe, law: str) -> PipeData:
    block = pipe.block
    new, aged = pipe.roughness or (None, None)
    return PipeData(
        length_m=block.length,
        diameter_m=pipe.duct.diameter,
        area_m2=pipe.duct.area,
        is_round=not block.section,
        size=pipe.size.name if pipe.size else None,
        material=pipe.material,
        law="fixed" if block.friction_factor else "hazen_williams" if block.hazen_williams else law,
        roughness_new_m=new,
        roughness_aged_m=aged,
        roughness_is_default=bool(pipe.roughness and not block.roughness),
        hazen_williams=block.hazen_williams,
        rating_pa=pipe.rating,
        derated=not block.rating and bool(pipe.size and (pipe.rating or 0) < 0.999 * (pipe.size.rating or 0)),
        fittings=[_fitting_data(fitting) for fitting in pipe.fittings],
    )


def _pipe_flow(pipe: Pipe, values: list[float]) -> PipeFlow:
    velocity, reynolds, roughness, factor, friction, fitting_loss = values
    fittings = []
    for fitting in pipe.fittings:
        constant, viscous, slenderness = fitting_terms(fitting, pipe)
        k, own = (
            constant + viscous / reynolds + slenderness * factor,
            velocity * velocity_ratio(fitting, pipe),
        )
        loss = fitting.block.count * k * own**2 / (2 * GRAVITY)
        fittings.append(
            FittingFlow(k=k if velocity or k == constant else None, velocity_m_s=own, loss_m=loss)
        )
    return PipeFlow(
        velocity_m_s=velocity,
        velocity_head_m=velocity**2 / (2 * GRAVITY),
        reynolds=reynolds if velocity else 0.0,
        regime=regime(reynolds, roughness / pipe.duct.diameter if pipe.roughness else None)
        if velocity
        else "still",
        roughness_m=roughness if pipe.roughness else None,
        friction_factor=factor if velocity else None,
        friction_loss_m=friction,
        fitting_loss_m=fitting_loss,
        fittings=fittings,
    )


def series_flow(
    pipes: PipeArrays, flows: PipeFlows, span: range, flow: float, tee_loss: float = 0.0, shut: bool = False
) -> LineFlow:
    """`flows` holds one case."""
    each = [_pipe_flow(pipes.pipes[index], [float(values[index]) for values in flows]) for index in span]
    loss = sum(pipe.friction_loss_m + pipe.fitting_loss_m for pipe in each) + tee_loss
    return LineFlow(flow_m3_s=flow, loss_m=loss, tee_loss_m=tee_loss, shut=shut, pipes=each)


class Snapshot:
    """One case of a solved network."""

    def __init__(self, network: Network, state: State, row: int) -> None:
        self.network, self.state = network, state.take(np.array([row]))
        self.corners = self.state.corners
        self.flows, self.heads = self.state.flows[0], self.state.heads[0]
        self.weight = float(self.corners.weight[0])
        self.pipes = network.pipe_flows(self.state.flows, self.corners).row(0)
        self.tee_losses = (np.sign(self.flows) * network.tee_drops(self.state.flows)[0]) + 0.0

    def line(self, line: int) -> LineFlow:
        span, shut = self.network.pipes_of(line), bool(self.state.shut[0, line])
        return series_flow(
            self.network.pipes, self.pipes, span, self.flows[line], self.tee_losses[line], shut
        )

    def branch(self, pipes: PipeArrays, flow: float) -> LineFlow:
        flows = pipes.at(np.full((1, len(pipes.pipes)), flow), self.corners.kinematic, self.corners.aged).row(
            0
        )
        return series_flow(pipes, flows, range(len(pipes.pipes)), flow)
