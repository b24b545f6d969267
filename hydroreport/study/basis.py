"""The design basis: what the spec says, and what the tool supplied where it is silent."""

import hashlib
from typing import Any

import numpy as np

from hydroreport.files import relative_name
from hydroreport.physics.friction import friction_factor
from hydroreport.physics.liquids import Liquid
from hydroreport.results import top
from hydroreport.results.base import Check
from hydroreport.spec.liquid import known_name
from hydroreport.spec.loader import Spec
from hydroreport.spec.tree import dotted
from hydroreport.study.context import Study
from hydroreport.study.energy import present_value_factor
from hydroreport.units import find_unit, split_quantity
from hydroreport.version import __version__
from hydroreport.wording.formats import FLOW_UNITS
from hydroreport.wording.voice import Text

MOODY_REYNOLDS = np.unique(np.append(np.geomspace(500, 1e8, 45), [2000, 4000]))


def flow_unit(spec: Spec) -> str:
    """Metric flows are printed in the unit that the spec uses for its first one."""
    definition = spec.definition
    paths = [
        (kind, name, key)
        for kind, key in (("stations", "flow"), ("lines", "flow"), ("junctions", "demand"))
        for name in getattr(definition, kind)
    ]
    written = next(
        (node.value for path in paths if (node := spec.tree.find(path)) and isinstance(node.value, str)),
        "1 m3/h",
    )
    unit = find_unit(split_quantity(written)[1], "flow")
    return next((name for name, style in FLOW_UNITS.items() if unit and style.factor == unit.factor), "m3/h")


def _liquid(liquid: Liquid) -> dict[str, float]:
    return {
        "temperature_k": liquid.temperature,
        "density_kg_m3": liquid.density,
        "viscosity_pa_s": liquid.viscosity,
        "kinematic_viscosity_m2_s": liquid.viscosity / liquid.density,
        "vapour_pressure_pa": liquid.vapour_pressure,
    }


def _origin(spec: Spec) -> top.Origin:
    files = spec.sources.files
    return top.Origin(
        file=spec.path.name,
        sha256={
            relative_name(path, spec.path.parent): hashlib.sha256(content).hexdigest()
            for path, content in files.items()
        },
        version=__version__,
        path=spec.path,
        contents={path.absolute(): content for path, content in files.items()},
        logo=spec.logo,
    )


def _ranges(study: Study) -> list[Text]:
    ranges = [study.say("range.level", name=study.network.reservoirs[index]) for index in study.ranged]
    ranges += [study.say("range.roughness")] * (not study.corners.aged.all())
    return ranges + [study.say("range.temperature")] * (len(study.spec.liquids) > 1)


def _moody() -> top.Moody:
    relatives = 0, 1e-5, 1e-4, 1e-3, 5e-3, 0.02, 0.05
    curves = [(relative, friction_factor(MOODY_REYNOLDS, relative)) for relative in relatives]
    return top.Moody(reynolds=MOODY_REYNOLDS, friction_factors=curves)


def basis(study: Study, design: int) -> dict[str, Any]:
    spec, definition = study.spec, study.definition
    fluid, criteria, economics = definition.fluid, definition.criteria, definition.economics
    blocks = {
        name: block for name in ("method", "criteria", "economics") if (block := getattr(definition, name))
    }
    defaults = [
        f"{name}.{key}"
        for name, block in blocks.items()
        for key in type(block).model_fields
        if key not in block.model_fields_set
    ]
    given = fluid.given("density", "viscosity", "vapour_pressure")
    project = dict(definition.project) | {
        "revisions": [dict(revision) for revision in definition.project.revisions]
    }
    return {
        "format": definition.format,
        "project": top.Project(**project),
        "origin": _origin(spec),
        "report": top.Presentation(
            language=study.voice.language, units=study.voice.units, flow_unit=flow_unit(spec)
        ),
        "site": top.Site(altitude_m=definition.site.altitude, pressure_pa=study.corners.air[0]),
        "fluid": top.Fluid(
            **_liquid(spec.liquids[study.corners.hot[design]]),
            name=fluid.name,
            known_as=known_name(fluid) if fluid.temperature and len(given) < 3 else None,
            concentration=fluid.concentration,
            given=given,
            states=[top.LiquidState(**_liquid(liquid)) for liquid in spec.liquids],
        ),
        "method": top.Method(**dict(definition.method)),
        "criteria": top.Criteria(
            npsh_margin_m=criteria.npsh_margin,
            npsh_ratio=criteria.npsh_ratio,
            setting_reserve_m=criteria.setting_reserve,
            bep_range=(criteria.bep_range.min, criteria.bep_range.max),
            suction_velocity_m_s=(criteria.suction_velocity.min, criteria.suction_velocity.max),
            discharge_velocity_m_s=(criteria.discharge_velocity.min, criteria.discharge_velocity.max),
        ),
        "economics": economics
        and top.Economics(
            currency=economics.energy_price.flavour,
            energy_price_per_j=economics.energy_price.value,
            years=economics.years,
            discount_rate=economics.discount_rate,
            maintenance=economics.maintenance,
            present_value_factor=present_value_factor(economics),
        ),
        "defaults": defaults + ["site"] * (not definition.site.given("altitude", "pressure")),
        "corners": len(study.corners),
        "ranges": _ranges(study),
        "design_case": study.describe(study.corners, design),
        "moody": _moody(),
    }


def input_checks(study: Study) -> list[Check]:
    return [
        study.check(
            "input",
            dotted(path),
            "warn",
            path,
            study.say(key, **values),
            advice=study.say(f"{key}.advice", **values),
        )
        for path, key, values in study.spec.notices
    ]
