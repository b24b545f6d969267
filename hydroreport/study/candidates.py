"""One candidate, worked out for the ranking table."""

from collections.abc import Iterable
from functools import partial

import numpy as np

from hydroreport.model.operating import operate
from hydroreport.model.plant import Lineup, Plant
from hydroreport.physics.pump_laws import impeller_class
from hydroreport.results.base import SEVERITY, Check, Verdict
from hydroreport.results.stations import Candidate
from hydroreport.study.checks.limits import to_checks
from hydroreport.study.checks.pumps import describe_case, pump_limits, route_limits
from hydroreport.study.context import Study
from hydroreport.study.energy import consumption, motor_ratings
from hydroreport.study.points import design_case, set_curve, set_efficiency
from hydroreport.study.setting import axis_of, least_margin


def verdict_of(checks: Iterable[Check]) -> Verdict:
    """What is unknown is never a pass."""
    worst = max((SEVERITY[check.status] for check in checks), default=0)
    return "fail" if worst == SEVERITY["fail"] else "warn" if worst >= SEVERITY["unknown"] else "pass"


def candidate(study: Study, plant: Plant, lineup: Lineup) -> Candidate:
    operation = operate(plant, lineup, plant.cases(lineup))
    describe, pumps = partial(describe_case, study, operation), plant.pumps
    checks = to_checks(study, plant.name, pump_limits(study, operation), describe, passing=False)
    for line, limits in zip(plant.system.watched, route_limits(study, operation), strict=True):
        checks += to_checks(study, study.network.lines[line], limits, describe, passing=False)
    checks.sort(key=lambda check: -SEVERITY[check.status])
    failed = [check for check in checks if check.status == "fail"]
    case, row, alike = design_case(operation), lineup.rows[0, 0], len(lineup.counts) == 1
    used = consumption(study, operation, motor_ratings(study, operation))
    best = (
        operation.curves.members[0].best_flow + 0 * operation.flow
        if operation.curves and alike
        else np.nan * operation.flow
    )
    nq = pumps.specific_speed[row] if alike else np.nan
    names = [
        pumps.names[rows[0]]
        for rows, count in zip(lineup.rows, lineup.counts, strict=True)
        for _ in range(1 if alike else count)
    ]
    return Candidate(
        pump=" + ".join(names),
        running=lineup.running,
        verdict=verdict_of(checks),
        flow_m3_s=operation.flow[0, case],
        head_m=operation.head[0, case],
        on_curve=(operation.on_curve | ~operation.delivering)[:, 0, case].all()
        and operation.flow[0, case] > 0,
        efficiency=set_efficiency(operation, case),
        shaft_power_w=operation.power[0, case],
        bep_ratio=operation.pump_flow[0, 0, case] / best[0, case],
        npsh_margin_m=least_margin(operation, axis_of(study, operation)).item(),
        specific_speed=nq,
        impeller_class=None if np.isnan(nq) else impeller_class(nq),
        specific_energy_j_m3=used.shaft_energy_per_volume[0],
        life_cycle_cost=used.life_cycle_cost[0],
        checks=checks,
        reasons=[check.message for check in failed or checks],
        curve=set_curve(operation, case),
    )
