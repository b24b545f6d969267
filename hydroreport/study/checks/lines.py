"""The limits on flow in lines: velocity, regime, the friction law's range, a required flow."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from hydroreport.model.losses import PipeArrays, PipeFlows
from hydroreport.physics.arrays import Array, Values
from hydroreport.physics.friction import LAMINAR_LIMIT, LAWS, TURBULENT_LIMIT, colebrook
from hydroreport.spec.tree import KeyPath
from hydroreport.study.checks.limits import Limit
from hydroreport.study.context import Study

# Hazen-Williams was fitted to water between about 0 and 30 degC.
COLD_WATER = 0.8e-6, 1.8e-6


def bore_limits(
    study: Study, pipes: PipeArrays, span: range, flow: Array, is_suction: bool, slow_counts: Values
) -> Iterator[Limit]:
    """The narrowest of these pipes against the highest velocity, and the widest against the lowest."""
    criteria = study.definition.criteria
    allowed = criteria.suction_velocity if is_suction else criteria.discharge_velocity
    size = np.abs(flow)

    def limit(bound: Literal["min", "max"], index: int, velocity: float, applies: Values) -> Limit:
        pipe = pipes.pipes[index]
        path: KeyPath = (*pipe.path, "size" if pipe.size else "diameter")
        key, bore = (
            "velocity.high" if bound == "max" else "velocity.low",
            np.sqrt(4 * size / np.pi / velocity),
        )
        return Limit(
            key,
            "velocity",
            size / pipe.duct.area,
            bound,
            velocity,
            path,
            "warn",
            applies,
            also={"bore": bore},
        )

    yield limit("max", min(span, key=pipes.area.__getitem__), allowed.max, True)
    if allowed.min and np.any(slow_counts):
        yield limit("min", max(span, key=pipes.area.__getitem__), allowed.min, slow_counts & (size > 0))


def velocity_limits(study: Study, line: int, flow: Array, slow_counts: Values) -> Iterator[Limit]:
    network = study.network
    return bore_limits(
        study, network.pipes, network.pipes_of(line), flow, line in study.suction_lines, slow_counts
    )


def friction_limits(pipes: PipeArrays, flows: PipeFlows, kinematic: Array) -> dict[int, list[Limit]]:
    """By pipe, for those that leave the turbulent regime's or their law's range in some case."""
    by_law, empirical = (
        np.isnan(pipes.fixed) & np.isnan(pipes.hazen_williams),
        ~np.isnan(pipes.hazen_williams),
    )
    reynolds, relative = flows.reynolds, flows.roughness / pipes.diameter
    uncertain = np.isnan(pipes.fixed) & (reynolds > LAMINAR_LIMIT) & (reynolds < TURBULENT_LIMIT)
    outside = by_law & ~LAWS[pipes.law].holds(reynolds, relative)
    not_water = (kinematic < COLD_WATER[0]) | (kinematic > COLD_WATER[1])
    misused = empirical & (not_water[:, None] | ((reynolds <= LAMINAR_LIMIT) & (flows.friction > 0.01)))
    limits: dict[int, list[Limit]] = {}
    for index in np.flatnonzero((uncertain | outside | misused).any(axis=0)).tolist():
        own, path, found = reynolds[:, index], pipes.pipes[index].path, limits.setdefault(index, [])
        also = {"reynolds": own, "relative": relative[:, index], "viscosity": kinematic}
        also["bore"] = pipes.diameter[index] * own / TURBULENT_LIMIT
        if (applies := uncertain[:, index]).any():
            found.append(
                Limit("regime", "reynolds", own, "min", TURBULENT_LIMIT, path, "warn", applies, also=also)
            )
        if (applies := outside[:, index]).any():
            gap = np.abs(
                flows.factor[:, index] / colebrook(np.maximum(own, TURBULENT_LIMIT), also["relative"]) - 1
            )
            found.append(
                Limit("friction_law", "percent", gap + 1e-9, "max", 0, path, "warn", applies, also=also)
            )
        if (applies := misused[:, index]).any():
            found.append(
                Limit("friction_law.hazen_williams", "count", 1, "max", 0, path, "warn", applies, also=also)
            )
    return limits


def required_flow_limit(study: Study, name: str, flow: Array, owed: Values) -> Iterator[Limit]:
    if required := study.definition.lines[name].flow:
        yield Limit("flow.line", "flow", flow, "min", required, ("lines", name, "flow"), "fail", owed)
