"""Whether pumps in parallel share the flow."""

from collections.abc import Iterator

import numpy as np

from hydroreport.model.operating import Operation
from hydroreport.physics.arrays import Array
from hydroreport.study.checks.limits import Limit
from hydroreport.study.checks.trial import Trial

RISE_TO_SHUTOFF = 0.10
LEAST_CONTRIBUTION = 0.25


def rise_to_shutoff(trial: Trial) -> Iterator[Limit]:
    operation, head = trial.operation, trial.operation.pump_head
    rise = trial.of_members(lambda member: member.shutoff_head) / np.where(head > 0, head, np.nan) - 1
    together, also = operation.delivering & operation.cases.full, {"head": head * (1 + RISE_TO_SHUTOFF)}
    yield trial.at_least("parallel_rise", "percent", rise, RISE_TO_SHUTOFF, applies=together, also=also)


def _gains(operation: Operation) -> Array:
    """The station's flow with each pump, less the flow without it. Where the flow is held, the pump's own."""
    lineup, cases = operation.lineup, operation.cases
    if lineup.control not in ("none", "trim") or operation.plant.demand_fed:
        return operation.pump_flow
    rows = cases.rows.tolist()
    columns = {(rows[case], *cases.counts[:, case].tolist()): case for case in np.flatnonzero(cases.load < 0)}
    one_fewer = (np.array(lineup.counts) - np.eye(len(lineup.counts), dtype=int)).tolist()
    return np.array(
        [operation.flow - operation.flow[:, [columns[row, *counts] for row in rows]] for counts in one_fewer]
    )


def contribution(trial: Trial) -> Iterator[Limit]:
    operation, gain = trial.operation, _gains(trial.operation)
    share = (
        np.maximum(gain, 0)
        * operation.lineup.running
        / np.where(operation.pumped > 0, operation.pumped, np.nan)
    )
    names = np.array([[[operation.plant.pumps.names[rows[0]]]] for rows in operation.lineup.rows])
    together, also = (
        operation.cases.full & (operation.flow > 0),
        {"pump": names, "head": operation.head, "gain": gain},
    )
    shut_out = together & ~operation.delivering
    yield trial.at_least(
        "contribution.shut_out", "share", share, LEAST_CONTRIBUTION, applies=shut_out, also=also
    )
    yield trial.at_least("contribution", "share", share, LEAST_CONTRIBUTION, applies=together, also=also)
