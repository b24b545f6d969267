"""From a spec to its results."""

from dataclasses import replace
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
from hydroreport.study.further.equipment import equipment
from hydroreport.study.further.intake import add_intakes
from hydroreport.study.further.line_readings import measure_line
from hydroreport.study.further.pipe_sizing import size_pipes
from hydroreport.study.further.priming import add_priming
from hydroreport.study.further.pump_readings import measure_pump
from hydroreport.study.further.surge import add_surge
from hydroreport.study.further.thrust import add_thrust
from hydroreport.study.waivers import apply_waivers
from hydroreport.wording.voice import Voice

# Each adds its results and checks to a design, if the spec asks for it.
FURTHER_STUDIES = (add_surge, add_intakes, add_priming, add_thrust)


def _design(spec: Spec, voice: Voice, base: Design | None = None) -> Design:
    """A scenario keeps the sizes chosen for the base design."""
    study = Study(spec, voice)
    built = {pipe.path: pipe for pipes in base.study.spec.pipes.values() for pipe in pipes} if base else {}
    unsized = [pipe for pipes in spec.pipes.values() for pipe in pipes if pipe.block.to_be_sized]
    kept = {
        one.path: size
        for one in unsized
        if one.path in built
        and (size := built[one.path].size)
        and built[one.path].block.size == one.block.size
    }
    sizes, sizings = size_pipes(replace(study, spec=spec.with_sizes(kept)) if kept else study, set(kept))
    design = work_through(
        replace(study, spec=spec.with_sizes(kept | sizes)) if kept or sizes else study, base
    )
    for name, sizing in sizings.items():
        design.lines[name] = design.lines[name].model_copy(update={"sizing": sizing})
    for add in FURTHER_STUDIES:
        add(design)
    design.measurements = {
        name: measure_line(design, name, block.line) if block.line else measure_pump(design, name, block)
        for name, block in spec.definition.measurements.items()
    }
    return design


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
        measurements=design.measurements,
        equipment=equipment(design),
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
