"""Sizes or checks an air vessel at the start of a rising main, by the rigid water column."""

from typing import NamedTuple

import numpy as np

from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.physics.surge import Column
from hydroreport.results.studies import AirVessel
from hydroreport.spec.blocks import lines as blocks
from hydroreport.study.checks.pressures import SLIGHT_VACUUM
from hydroreport.study.design import Design
from hydroreport.study.further.surge_line import Main

# With no rating to go by, a vessel is sized to hold the pressure to this multiple of the steady one.
UNRATED_RISE = 1.3
# A vessel holds this multiple of the most air, so that it never empties into the main.
VESSEL_MARGIN = 1.2
# The column moves as one body only if a swing lasts at least this many round trips of a wave.
RIGID = 3.0


class Protected(NamedTuple):
    vessel: AirVessel
    # The highest and lowest heads, which run straight from the vessel's extremes to the far end.
    high: Array
    low: Array


def protect(design: Design, main: Main, block: blocks.AirVessel, critical_time: float) -> Protected | None:
    """None where the line never carries a flow away from the vessel."""
    pipes, state = design.study.network.pipes, design.pressures.cases.state
    flows, datum = state.flows[main.rows, main.line], main.elevation[0] - state.corners.air[0] / main.weight
    near, far = (
        heads[flows > 0] - datum for heads in (main.heads[:, 0], state.heads[main.rows, main.far_node])
    )
    if not near.size or not ((near > 0) & (far > 0)).all() or main.reach[0] < main.reach[-1]:
        return None
    inertia = float((pipes.length / pipes.area)[main.travelled].sum() / GRAVITY)
    resistance = block.inflow_k / (2 * GRAVITY * pipes.area[main.travelled[0]] ** 2)
    column = Column(inertia, flows[flows > 0], near, far, block.exponent, resistance)
    least = column.air_for_period(RIGID * critical_time)
    ceiling = np.where(np.isnan(main.rating), UNRATED_RISE * main.pressure(main.heads).max(), main.rating)

    def trial(air: float) -> Protected:
        times, heads, volumes = column.oscillation(air)
        high, low = (
            datum
            + extreme(
                far[:, None] + (extreme(heads, axis=1) - far)[:, None] * main.reach / main.reach[0], axis=0
            )
            for extreme in (np.max, np.min)
        )
        vessel = AirVessel(
            sized_by=None if block.air_volume else "rigid" if air < 1.03 * least else "pressure",
            sufficient=(main.pressure(high) <= ceiling).all() and (main.pressure(low) >= SLIGHT_VACUUM).all(),
            rigid=air >= least,
            air_volume_m3=air,
            max_air_volume_m3=volumes.max(),
            vessel_volume_m3=VESSEL_MARGIN * volumes.max(),
            exponent=block.exponent,
            inflow_k=block.inflow_k,
            min_head_m=low[0],
            max_head_m=high[0],
            time_s=times[::4],
            head_m=datum + heads[heads.min(axis=1).argmin(), ::4],
        )
        return Protected(vessel, high, low)

    if block.air_volume:
        return trial(block.air_volume)
    # The air must store the column's kinetic energy, which sets the scale of the search.
    scale = float((inertia * column.flow**2 / near).max())
    small, large = max(0.2 * scale, least), max(300 * scale, 2 * least)
    for _ in range(9):
        middle = (small * large) ** 0.5
        small, large = (small, middle) if trial(middle).vessel.sufficient else (middle, large)
    return trial(large)
