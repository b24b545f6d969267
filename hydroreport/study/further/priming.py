"""Whether the pumps must be primed, the air to draw out, and how long a vacuum pump takes."""

import numpy as np

from hydroreport.model.plant import Plant
from hydroreport.physics.intakes import priming_time
from hydroreport.results.studies import Priming
from hydroreport.spec.blocks import nodes
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.design import Design


def _priming(design: Design, plant: Plant, block: nodes.Priming) -> Priming:
    """All of the suction is counted as air, and its highest point sets the vacuum."""
    study, station, corners = design.study, design.stations[plant.name], design.study.corners
    pipes = [
        *(pipe for leg in station.duty.suction if leg.line for pipe in study.spec.line_pipes(leg.line)),
        *plant.suction_branch.pipes,
    ]
    axis = np.nan if station.elevation_m is None else station.elevation_m
    crest = np.max([axis, *(elevation for pipe in pipes for _, elevation in pipe.profile)])
    source, air = study.network.reservoirs.index(station.duty.source.name), float(corners.air[0])
    ends = corners.pressure[:, source] - corners.weight * (crest - corners.level[:, source])
    worst = int(np.nan_to_num(ends).argmin())
    needed, in_pipes = bool(ends[worst] < air), sum(pipe.block.length * pipe.duct.area for pipe in pipes)
    volume = in_pipes + (block.casing_volume or 0)
    if needed:
        limit = Limit(
            "priming",
            "absolute",
            ends,
            "min",
            corners.vapour_pressure,
            ("stations", plant.name, "priming"),
            "fail",
            also={"lower": ((corners.vapour_pressure - ends) / corners.weight)},
        )
        design.checks += to_checks(study, plant.name, [limit], lambda row: study.describe(corners, row))
    possible = needed and ends[worst] > np.nan_to_num(corners.vapour_pressure[worst])
    return Priming(
        needed=None if np.isnan(axis) else needed,
        lift_m=crest - corners.level[worst, source],
        pipe_volume_m3=in_pipes,
        casing_volume_m3=block.casing_volume,
        volume_m3=volume,
        start_pressure_pa=air,
        end_pressure_pa=ends[worst] if possible else None,
        vacuum_flow_m3_s=block.vacuum_flow,
        time_s=priming_time(volume, block.vacuum_flow, air, ends[worst])
        if possible and block.vacuum_flow
        else None,
    )


def add_priming(design: Design) -> None:
    for plant in design.plants:
        if plant.block.priming:
            found = _priming(design, plant, plant.block.priming)
            design.stations[plant.name] = design.stations[plant.name].model_copy(update={"priming": found})
