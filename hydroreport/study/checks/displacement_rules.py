"""What a displacement pump needs."""

from collections.abc import Iterator

import numpy as np

from hydroreport.model.operating import displacement_of
from hydroreport.study.checks.limits import Limit
from hydroreport.study.checks.trial import Trial


def flow(trial: Trial) -> Iterator[Limit]:
    operation, cases = trial.operation, trial.operation.cases
    also = {
        "speed": operation.speed * trial.per_pump(operation.plant.pumps.speed) * cases.target / operation.flow
    }
    yield trial.at_least(
        "flow.displacement",
        "flow",
        operation.flow,
        cases.target,
        at="flow",
        fails=True,
        applies=cases.full,
        also=also,
    )


def protection(trial: Trial) -> Iterator[Limit]:
    study, operation, plant = trial.study, trial.operation, trial.operation.plant
    pump, control = displacement_of(plant, operation.lineup), operation.lineup.control
    assert pump
    own = {"fails": True, "path": ("pumps", plant.pumps.names[operation.lineup.rows[0, 0]])}
    rise = operation.pump_head * operation.corners.weight
    yield trial.at_most(
        "pump_pressure", "pressure", rise, pump.max_pressure or np.nan, applies=trial.runs, **own
    )
    lines = (
        study.spec.line_pipes(study.network.lines[line])
        for line in study.zones[plant.system.station].discharge.lines
    )
    pipes = [*plant.discharge_branch.pipes, *(pipe for line in lines for pipe in line)]
    valves = pump.relief_valve + sum(
        fitting.type == "relief_valve" for pipe in pipes for fitting in pipe.fittings
    )
    yield trial.at_least(
        "relief_valve", "count", valves, 1, cases=False, also={"pressure": 1.1 * rise.max()}, **own
    )
    if control in ("throttle", "trim") or (plant.demand_fed and control == "none"):
        yield trial.at_most("control", "count", 1, 0, at="control", fails=True, cases=False)
