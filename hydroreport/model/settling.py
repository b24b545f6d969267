"""The chosen pumps of every station, solved together on the exact network."""

from dataclasses import replace

import numpy as np

from hydroreport.errors import ConvergenceError
from hydroreport.model.corners import Corners
from hydroreport.model.network import Network
from hydroreport.model.operating import Operation, operate
from hydroreport.model.plant import Cases, Lineup, Plant
from hydroreport.model.solver import solve
from hydroreport.model.system import System, station_head
from hydroreport.physics.arrays import Array

Choice = tuple[Plant, Lineup]
HEAD_TOLERANCE = 1e-5


def settle(plant: Plant, lineup: Lineup, cases: Cases) -> Operation:
    """The operation, with the system's table refined until the solver confirms each point."""
    for _ in range(30):
        operation, system = operate(plant, lineup, cases), plant.system
        state = system.solve(cases.rows, operation.flow[0])
        exact = station_head(system.network, state, system.station)
        residual = np.abs(exact - system.head(cases.rows, operation.flow[0]))
        if (state.starved | (residual <= HEAD_TOLERANCE * (1 + np.abs(exact) / 10))).all():
            return operation
        plant = plant.on(system.refined(cases.rows, operation.flow[0], state))
    raise ConvergenceError(f"the operating point of '{plant.name}' did not settle, so there is no result")


def among(plant: Plant, corners: Corners, others: Array) -> Plant:
    """The same station in other corners, or beside other flows."""
    old = plant.system
    return plant.on(System.tabulate(old.network, old.station, corners, others, old.watched, old.flows.max()))


def joint_flows(network: Network, corners: Corners, choices: dict[int, Choice]) -> Array:
    """Each station's flow in each corner, with all running. A station with no pumps keeps its duty.

    A pump answers a change of head with a change of flow, and Newton's method balances those answers.
    """
    required = np.array([station.flow for station in network.definition.stations.values()])
    flows, chosen = np.tile(required, (len(corners), 1)), list(choices)
    rows = np.arange(len(corners))

    local = {
        station: (replace(among(plant, corners, flows.copy()), corner_count=rows.size), lineup)
        for station, (plant, lineup) in choices.items()
    }

    def answers(trial: Array) -> Array:
        state, answered = solve(network, corners, trial), trial.copy()
        for station, (plant, lineup) in local.items():
            offset = station_head(network, state, station) - plant.system.head(rows, trial[:, station])
            cases = plant.cases(lineup, every_step=False)
            answered[:, station] = operate(plant, lineup, cases, np.where(state.starved, 0, offset)).flow[0]
        return np.asarray((answered - trial)[:, chosen] / required[chosen])

    for count in range(200):
        gap = answers(flows)
        if np.abs(gap).max(initial=0) < 1e-7:
            return flows
        nudges = 1e-5 * np.diag(required)[chosen]
        jacobian = np.stack([(answers(flows + nudge) - gap) / 1e-5 for nudge in nudges], axis=-1)
        # On a hump's rising side Newton's step heads for the unstable balance, and the shift turns it back.
        shift = 2 * np.maximum(np.linalg.eigvals(np.nan_to_num(jacobian)).real.max(axis=1), 0)
        step = np.einsum(
            "cij,cj->ci", np.linalg.pinv(shift[:, None, None] * np.eye(len(chosen)) - jacobian), gap
        )
        if count >= 8:  # a pump near its shut-off head makes full steps cycle
            longest = np.abs(step).max(axis=1, keepdims=True)
            step = step * np.minimum(0.7, 2 / count / np.maximum(longest, 1e-30))
        flows[:, chosen] = np.maximum(flows[:, chosen] + step * required[chosen], 0)
    raise ConvergenceError(
        "the stations found no steady flows together; a humped curve may make one of them hunt"
    )
