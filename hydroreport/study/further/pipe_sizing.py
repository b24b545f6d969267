"""Chooses the size of a pipe that names only its series, and finds the bore that a gravity flow needs."""

import math
from dataclasses import replace

import numpy as np

from hydroreport.errors import InputError
from hydroreport.model.system import station_head
from hydroreport.results.base import SEVERITY
from hydroreport.results.studies import PipeSizing, SizeOption
from hydroreport.spec.pipes import Pipe
from hydroreport.spec.sizes import Size
from hydroreport.spec.tree import KeyPath
from hydroreport.study.checks.limits import severities
from hydroreport.study.checks.lines import bore_limits, required_flow_limit
from hydroreport.study.checks.pressures import junction_limits, line_limits
from hydroreport.study.context import Study
from hydroreport.study.energy import DAYS, present_value_factor
from hydroreport.study.pressures import Pressures
from hydroreport.study.running import situations
from hydroreport.units import HOUR

# From the wire to the water, where a station states no efficiency.
ASSUMED_EFFICIENCY = 0.7
# Without prices, sizes are compared from this share of Bonnin's bore to that one.
SPAN = 0.62, 1.9


def _with(study: Study, sizes: dict[KeyPath, Size]) -> Study:
    return replace(study, spec=study.spec.with_sizes(sizes))


def _line_of(study: Study, pipe: Pipe) -> tuple[str, int, int]:
    """Its line's name and index, and its own index among the network's pipes."""
    name = str(pipe.path[1])
    line = study.network.lines.index(name)
    return name, line, study.network.pipes_of(line)[int(pipe.path[-1])]


def _design_flow(study: Study, pipe: Pipe) -> float:
    name, line, _ = _line_of(study, pipe)
    flow = study.definition.lines[name].flow or float(np.abs(study.duty.flows[:, line]).max())
    if not flow or not (
        study.definition.lines[name].flow or line in study.pumped_lines or study.network.demand.any()
    ):
        raise study.spec.refuse(
            (*pipe.path, "size"),
            "nothing says what this pipe must carry; give its line a flow, or give the size in full",
        )
    return flow


def _yearly_energy(study: Study) -> float:
    """Of all stations, each in its hardest corner."""
    return sum(
        float((study.corners.weight * station_head(study.network, study.duty, index)).max())
        * station.flow
        / (station.efficiency or ASSUMED_EFFICIENCY)
        * station.hours_per_day
        * HOUR
        * DAYS
        for index, station in enumerate(study.definition.stations.values())
    )


def _option(study: Study, pipe: Pipe, size: Size) -> tuple[SizeOption, float]:
    """The option without its costs, and the stations' yearly energy with it."""
    (name, line, index), network = _line_of(study, pipe), study.network
    axes = np.array([station.elevation for station in study.definition.stations.values()], dtype=float)
    pressures, flows = Pressures(study, situations(study, {}), {}, axes), study.duty.flows[:, line]
    own = [limit for limit in line_limits(pressures, line) if limit.id != "shutoff_pressure"]
    served = [
        limit for junction in study.definition.junctions for limit in junction_limits(pressures, junction)
    ]
    fast = bore_limits(
        study, network.pipes, range(index, index + 1), flows, line in study.suction_lines, False
    )
    ranks = severities([*required_flow_limit(study, name, flows, True), *own, *served, *fast])
    faults = [
        key
        for key, rank in ranks.items()
        if rank[0] == SEVERITY["fail"] or (key == "velocity" and rank[0] == SEVERITY["warn"])
    ]
    rating, corner = (
        next((limit for limit in own if limit.id == "rating"), None),
        int(pressures.flows.loss[:, index].argmax()),
    )
    price = pipe.block.prices.get(f"{size.nominal:g}")
    option = SizeOption(
        size=size.name,
        diameter_m=size.bore,
        velocity_m_s=pressures.flows.velocity[:, index].max(),
        loss_m=pressures.flows.loss[corner, index],
        flow_m3_s=np.abs(flows).min(),
        pressure_pa=rating.pick(rating.value) if rating else None,
        rating_pa=network.pipes.pipes[index].rating,
        pipe_cost=price.value * pipe.block.length if price else None,
        energy_cost=None,
        total_cost=None,
        rejected_for=faults[0] if faults else None,
    )
    return option, _yearly_energy(study)


def _costed(study: Study, line: int, found: list[tuple[SizeOption, float]]) -> list[SizeOption]:
    """The energy that a size costs is the stations' energy with it, less what they would use if it
    lost nothing.
    """
    economics, (widest, least) = study.definition.economics, found[-1]
    station = next(
        (
            study.definition.stations[study.network.stations[index]]
            for index, sides in enumerate(study.zones)
            if any(line in lines for _, lines in sides)
        ),
        None,
    )
    options = []
    for option, energy in found:
        cost = 0.0
        if station:
            own = (
                study.corners.weight.max()
                * widest.flow_m3_s
                * widest.loss_m
                / (station.efficiency or ASSUMED_EFFICIENCY)
            )
            yearly = energy - least + own * station.hours_per_day * HOUR * DAYS
            cost = (
                yearly * economics.energy_price.value * present_value_factor(economics)
                if economics
                else math.nan
            )
        total = None if option.pipe_cost is None else option.pipe_cost + cost
        options.append(
            SizeOption(**dict(option) | {"energy_cost": cost if station else None, "total_cost": total})
        )
    return options


def _choose(options: list[SizeOption], bonnin: float, carries_a_flow: bool) -> tuple[SizeOption, str]:
    sound = [option for option in options if not option.rejected_for] or [
        option for option in options if option.rejected_for == "velocity"
    ]
    if not sound:
        return options[-1], "none"
    if priced := [option for option in sound if option.total_cost is not None]:
        return min(priced, key=lambda option: option.total_cost or 0), "cost"
    if carries_a_flow:
        return sound[0], "flow"
    return next((option for option in sound if option.diameter_m >= bonnin), sound[-1]), "bonnin"


def _required_bore(study: Study, pipe: Pipe, flow: float) -> tuple[float, float]:
    """The bore of this pipe that carries the flow in the worst corner, and the head across its line.

    NaN if none does.
    """
    from scipy.optimize import brentq

    _, line, _ = _line_of(study, pipe)

    def trial(log_bore: float) -> Study:
        return _with(study, {pipe.path: Size("", 0, math.exp(log_bore), 0, pipe.material or "steel")})

    def excess(log_bore: float) -> float:
        return float(trial(log_bore).duty.flows[:, line].min() - flow)

    try:
        found = brentq(excess, math.log(math.sqrt(flow) / 8), math.log(math.sqrt(flow) * 12), xtol=1e-8)
    except (ValueError, InputError):
        return math.nan, math.nan
    network, state = study.network, trial(found).duty
    return math.exp(found), float(
        (state.heads[:, network.start[line]] - state.heads[:, network.end[line]]).min()
    )


def _sizing(study: Study, pipe: Pipe) -> tuple[PipeSizing, Size | None]:
    (name, line, _), flow = _line_of(study, pipe), _design_flow(study, pipe)
    bonnin, by_gravity = (
        math.sqrt(flow),
        bool(study.definition.lines[name].flow) and line not in study.pumped_lines,
    )
    bore, head = _required_bore(study, pipe, flow) if by_gravity else (math.nan, math.nan)
    options, chosen, reason = [], None, None
    if pipe.block.size and pipe.block.to_be_sized:
        sizes, centre = pipe.block.size.sizes, 0.8 * bore if bore > 0 else bonnin
        near = [size for size in sizes if f"{size.nominal:g}" in pipe.block.prices]
        near = near or [size for size in sizes if SPAN[0] <= size.bore / centre <= SPAN[1]]
        found = []
        for size in near or [min(sizes, key=lambda size: abs(size.bore - centre))]:
            try:
                found.append(_option(_with(study, {pipe.path: size}), pipe, size))
            except InputError:  # a fitting of the pipe does not fit this size
                continue
        options = _costed(study, line, found or [_option(study, pipe, pipe.size or sizes[-1])])
        best, reason = _choose(options, bonnin, by_gravity)
        chosen = next(size for size in sizes if size.name == best.size)
    prices = pipe.block.prices.values()
    sizing = PipeSizing(
        pipe=int(pipe.path[-1]),
        flow_m3_s=flow,
        bonnin_diameter_m=bonnin,
        bresse_diameter_m=1.5 * bonnin,
        required_diameter_m=bore,
        available_head_m=head,
        size=chosen.name if chosen else None,
        chosen_by=reason,
        currency=next((price.flavour for price in prices), None),
        options=options,
    )
    return sizing, chosen


def size_pipes(study: Study, settled: set[KeyPath]) -> tuple[dict[KeyPath, Size], dict[str, PipeSizing]]:
    """Pipes are sized in turn, and then once more, since each one's loss bears on the others."""
    pipes = []
    for line, (name, block) in enumerate(study.definition.lines.items()):
        own = study.spec.line_pipes(name)
        open_size = [pipe for pipe in own if pipe.block.to_be_sized]
        if not open_size and block.flow and line not in study.pumped_lines:
            open_size = sorted(
                (pipe for pipe in own if not pipe.block.section), key=lambda pipe: -pipe.block.length
            )[:1]
        pipes += [pipe for pipe in open_size if pipe.path not in settled]
    sizes: dict[KeyPath, Size] = {}
    sizings = {}
    for pipe in pipes * (2 if len(pipes) > 1 else 1):
        sizings[str(pipe.path[1])], size = _sizing(_with(study, sizes), pipe)
        sizes |= {pipe.path: size} if size else {}
    return sizes, sizings
