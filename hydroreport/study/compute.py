"""From a spec to its results."""

from datetime import date
from typing import Any

from hydroreport.results.base import Check
from hydroreport.results.top import Results
from hydroreport.spec.loader import Spec
from hydroreport.spec.tree import Node, dotted
from hydroreport.study.basis import basis, flow_unit, input_checks
from hydroreport.study.candidates import verdict_of
from hydroreport.study.context import Study
from hydroreport.study.design import Design, work_through
from hydroreport.study.waivers import apply_waivers
from hydroreport.wording.voice import Voice


def _design(spec: Spec, voice: Voice, base: Design | None = None) -> Design:
    return work_through(Study(spec, voice), base)


def _results(design: Design, checks: list[Check], **more: Any) -> Results:
    corner = design.plants[0].design if design.plants else int(design.corners[0])
    return Results(
        **basis(design.study, corner),
        verdict=verdict_of(
            [*checks, *(check for one in more.get("scenarios", {}).values() for check in one.checks)]
        ),
        checks=checks,
        reservoirs=design.reservoirs,
        junctions=design.junctions,
        lines=design.lines,
        stations=design.stations,
        measurements={},
        equipment=None,
        **more,
    )


def compute_results(
    spec: Spec, today: date, language: str | None = None, units: str | None = None
) -> Results:
    """`today` serves only to expire waivers."""
    report = spec.definition.report
    voice = Voice(language or report.language, units or report.units, flow_unit(spec))
    base = _design(spec, voice)
    scenarios = {name: _design(scenario, voice, base) for name, scenario in spec.scenarios.items()}
    checks = base.checks + input_checks(base.study)
    for name, design in scenarios.items():
        own = [check for check in input_checks(design.study) if check not in checks]
        checks += [check.model_copy(update={"scenario": name}) for check in design.checks + own]
    checks, warnings = apply_waivers(base.study, checks, today)

    def of(scenario: str | None) -> list[Check]:
        return [check for check in checks if check.scenario == scenario]

    written = spec.tree.entries.get("scenarios", Node(None, spec.tree.place)).entries
    variants = {
        name: _results(
            design, of(name), overrides={dotted(path): text for path, text in written[name].leaves()}
        )
        for name, design in scenarios.items()
    }
    return _results(base, of(None) + warnings, scenarios=variants)
