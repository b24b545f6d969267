"""The installation with its chosen pumps, in every case that the checks must cover."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from hydroreport.model.operating import Operation
from hydroreport.model.settling import Choice, among, joint_flows, settle
from hydroreport.model.solver import State, solve
from hydroreport.physics.arrays import Array
from hydroreport.study.checks.pumps import describe_case
from hydroreport.study.context import Study
from hydroreport.wording.voice import Text


@dataclass(frozen=True)
class Situations:
    """Solved cases. The first rows are the corners with everything running."""

    state: State
    descriptions: list[Callable[[], Text | None]]
    # Every pump runs.
    full: Array
    stopped: Array

    def describe(self, row: int) -> Text | None:
        return self.descriptions[row]()


def operations(study: Study, choices: dict[int, Choice]) -> dict[int, Operation]:
    """Each station beside the others' chosen pumps and, where there are others, alone."""
    count, corners = len(study.corners), study.corners
    if len(study.required_flows) > 1 and choices:
        together = joint_flows(study.network, corners, choices)
        twice, others = corners.take(np.tile(np.arange(count), 2)), np.vstack([together, 0 * together])
        choices = {
            station: (among(plant, twice, others.copy()), lineup)
            for station, (plant, lineup) in choices.items()
        }
    found = {}
    for station, (plant, lineup) in choices.items():
        # A station that cannot run without another has no curve alone.
        rows = np.unique(plant.system.rows)
        found[station] = settle(plant, lineup, plant.cases(lineup, rows))
    return found


def _imposed(operation: Operation) -> tuple[Array, Array]:
    system = operation.plant.system
    flows, surplus = (
        system.others[operation.cases.rows],
        np.zeros((operation.cases.rows.size, system.others.shape[1])),
    )
    flows[:, system.station] = operation.flow[0]
    if operation.lineup.control != "throttle":
        surplus[:, system.station] = operation.surplus[0]
    return flows, surplus


def situations(study: Study, found: dict[int, Operation]) -> Situations:
    """A station with no pumps keeps its required flow."""
    count = len(study.corners)
    descriptions: list[Callable[[], Text | None]] = [
        partial(study.describe, study.corners, row) for row in range(count)
    ]
    if not found:
        return Situations(study.duty, descriptions, np.ones(count, dtype=bool), np.zeros(count, dtype=bool))
    corners, flows = [np.arange(count)], [np.tile(study.required_flows, (count, 1))]
    surplus = [np.zeros(flows[0].shape)]
    for station, operation in found.items():
        own_flows, own_surplus = _imposed(operation)
        full = operation.cases.full
        flows[0][operation.cases.rows[full], station] = own_flows[full, station]
        surplus[0][operation.cases.rows[full], station] = own_surplus[full, station]
        others = np.flatnonzero(~full & operation.in_service[0])
        corners.append(operation.cases.rows[others] % count)
        flows.append(own_flows[others])
        surplus.append(own_surplus[others])
        descriptions += [partial(describe_case, study, operation, case) for case in others.tolist()]
    state = solve(
        study.network, study.corners.take(np.concatenate(corners)), np.vstack(flows), np.vstack(surplus)
    )
    return Situations(
        state, descriptions, np.arange(len(descriptions)) < count, np.zeros(len(descriptions), dtype=bool)
    )


def with_stations_stopped(study: Study, running: Situations) -> Situations:
    """A crest or a junction may see its lowest pressure when the pumps stop."""
    if not (study.network.demand.any() or any(pipe.profile for pipe in study.network.pipes.pipes)):
        return running
    if not study.required_flows.size or study.network.demand_fed.any():
        return running
    texts = [
        partial(study.describe, study.corners, row, study.say("case.stopped"))
        for row in range(len(study.corners))
    ]
    added = np.ones(len(texts), dtype=bool)
    masks = np.append(running.full, ~added), np.append(running.stopped, added)
    return Situations(running.state.joined(study.stopped), [*running.descriptions, *texts], *masks)
