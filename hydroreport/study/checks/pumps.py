"""Which rules apply to a set of pumps. A new check is one function, listed here."""

from hydroreport.model.operating import Operation
from hydroreport.study.checks import curve_rules, displacement_rules, drive_rules, parallel_rules
from hydroreport.study.checks.limits import Limit
from hydroreport.study.checks.lines import velocity_limits
from hydroreport.study.checks.trial import Trial
from hydroreport.study.context import Study
from hydroreport.wording.voice import Text

ROTODYNAMIC = (
    curve_rules.flow,
    curve_rules.npsh,
    curve_rules.on_curve,
    curve_rules.preferred_region,
    curve_rules.minimum_flow,
    curve_rules.suction_specific_speed,
    curve_rules.stability,
    curve_rules.viscosity,
)
IN_PARALLEL = (parallel_rules.rise_to_shutoff, parallel_rules.contribution)
DISPLACEMENT = (displacement_rules.flow, curve_rules.npsh, displacement_rules.protection)
ANY_PUMP = (drive_rules.speed, drive_rules.motor)


def pump_limits(study: Study, operation: Operation) -> list[Limit]:
    in_parallel = operation.lineup.running > 1 and not operation.plant.series
    rules = (*ROTODYNAMIC, *IN_PARALLEL * in_parallel) if operation.curves else DISPLACEMENT
    return [limit for rule in (*rules, *ANY_PUMP) for limit in rule(Trial(study, operation))]


def route_limits(study: Study, operation: Operation) -> list[list[Limit]]:
    """The velocity limits of each line on the station's route, which a candidate's flow may breach."""
    system, cases = operation.plant.system, operation.cases
    return [
        list(
            velocity_limits(
                study,
                line,
                system.line_flow(line, cases.rows, operation.flow) * operation.in_service,
                cases.full,
            )
        )
        for line in system.watched
    ]


def describe_case(study: Study, operation: Operation, case: int) -> Text | None:
    plant, lineup, cases = operation.plant, operation.lineup, operation.cases
    counts, parts = cases.counts[:, case].tolist(), []
    if len(counts) > 1 and not plant.series:
        names = [
            plant.pumps.names[rows[0]]
            for rows, count in zip(lineup.rows, counts, strict=True)
            for _ in range(count)
        ]
        parts.append(study.say("case.pumps", names=" + ".join(names)))
    elif lineup.running > 1:
        parts.append(study.say("case.one_pump" if sum(counts) == 1 else "case.running", count=sum(counts)))
    if cases.load[case] >= 0:
        parts.append(study.say("case.load", share=cases.target[case] / plant.block.flow))
    if cases.rows[case] >= plant.corner_count:
        parts.append(study.say("case.alone", name=plant.name))
    return study.describe(operation.corners, case, *parts)
