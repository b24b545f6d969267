"""Each reservoir's data, and the time that it takes to fill or drain."""

from dataclasses import replace

import numpy as np

from hydroreport.model.settling import Choice, joint_flows
from hydroreport.model.solver import solve
from hydroreport.physics.arrays import Array
from hydroreport.results.lines import Reservoir, Transfer
from hydroreport.study.context import Study
from hydroreport.study.lines import inflows


def _transfer(study: Study, index: int, design: int, choices: dict[int, Choice]) -> Transfer | None:
    """t = ∫ A dz / Q(z), with the other levels held.

    Putting z = −cos θ keeps the integrand finite where the flow dies away at one end.
    """
    block = study.definition.reservoirs[study.network.reservoirs[index]]
    half = (block.level.max - block.level.min) / 2
    if not block.area or not half:
        return None
    nodes, weights = np.polynomial.legendre.leggauss(12)
    angles = np.concatenate([[0], np.pi * (nodes + 1) / 2, [np.pi]])
    corners = study.corners.take(np.full(angles.size, design))
    levels = corners.level.copy()
    levels[:, index] = block.level.min + half * (1 - np.cos(angles))
    corners = replace(corners, level=levels)
    state = solve(
        study.network,
        corners,
        joint_flows(study.network, corners, choices) if choices else study.required_flows,
    )
    inflow = inflows(study, state)[:, index]
    sign = 1 if inflow.sum() >= 0 else -1
    rate = sign * inflow
    completes = (rate[1:-1] > 0).all() and rate.min() > -1e-3 * rate.max() and not state.starved.any()
    time = (
        block.area * half * np.pi / 2 * (weights * np.sin(angles[1:-1]) / rate[1:-1]).sum()
        if completes
        else None
    )
    first, last = rate[::sign][[0, -1]]
    others = [
        study.say("case.high" if corners.high[0, other] else "case.low", name=study.network.reservoirs[other])
        for other in study.ranged
        if other != index
    ]
    return Transfer(
        direction="fill" if sign > 0 else "drain",
        volume_m3=2 * half * block.area,
        time_s=time,
        start_flow_m3_s=first,
        end_flow_m3_s=last,
        case=study.describe(corners, 0, *others, levels=False),
    )


def reservoirs(study: Study, designs: Array, choices: dict[int, Choice]) -> dict[str, Reservoir]:
    network, received, found = study.network, inflows(study, study.duty), {}
    for index, (name, block) in enumerate(study.definition.reservoirs.items()):
        design = int(designs[network.touching[network.surfaces[index]][0][0]])
        found[name] = Reservoir(
            min_level_m=block.level.min,
            max_level_m=block.level.max,
            level_m=study.corners.level[design, index],
            closed=block.pressure is not None,
            saturated=bool(block.pressure and block.pressure.flavour == "saturated"),
            pressure_pa=study.corners.pressure[design, index] - study.corners.air[design],
            drawdown=sorted((reading.flow, reading.depth) for reading in block.drawdown or []),
            area_m2=block.area,
            inflow_m3_s=received[design, index],
            transfer=_transfer(study, index, design, choices),
        )
    return found
