"""Friction factors measured on a line, and the roughness that fits them."""

import numpy as np

from hydroreport.model.losses import PipeArrays
from hydroreport.physics.arrays import GRAVITY, Array
from hydroreport.physics.friction import TURBULENT_LIMIT, colebrook, colebrook_roughness, friction_factor
from hydroreport.results.studies import MeasuredPoint, Measurement
from hydroreport.study.basis import MOODY_REYNOLDS
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.design import Design

ROUGHEST = 0.1


def _fitted(reynolds: Array, factors: Array) -> float:
    """The relative roughness of least squares on log λ, or NaN where a smooth wall already loses too much."""
    from scipy.optimize import minimize_scalar

    def misfit(relative: float) -> float:
        return float((np.log(colebrook(reynolds, relative) / factors) ** 2).sum())

    found = minimize_scalar(
        lambda power: misfit(10**power), bounds=(-9, np.log10(ROUGHEST)), options={"xatol": 1e-9}
    )
    return float(10**found.x) if found.fun < misfit(0.0) * (1 - 1e-6) and found.x > -8 else np.nan


def measure_line(design: Design, name: str, line: str) -> Measurement:
    """λ = 2 g D h / (L v²), once the listed fittings' losses are taken off."""
    study, loss = design.study, design.study.spec.readings[name]["loss"]
    liquid, pipes = study.spec.liquids[0], PipeArrays(study.spec.line_pipes(line), "colebrook")
    kinematic, bore = liquid.viscosity / liquid.density, pipes.diameter[0]
    heads = loss.y / (liquid.density * GRAVITY if loss.unit.flavour == "pressure" else 1)
    flows = pipes.at(loss.x[:, None], kinematic, False)
    velocity, reynolds = flows.velocity[:, 0], flows.reynolds[:, 0]
    # A fitting given by its equivalent length is more pipe, and loses with the λ that is being measured.
    fixed = pipes.terms[0].sum() + pipes.terms[1].sum() / reynolds
    factors = (heads * 2 * GRAVITY / velocity**2 - fixed) / (pipes.length.sum() / bore + pipes.terms[2].sum())
    factors = np.where(factors > 0, factors, np.nan)
    turbulent = (reynolds >= TURBULENT_LIMIT) & (factors > 0)
    own = np.where(turbulent, colebrook_roughness(reynolds, factors), np.nan)
    relative = _fitted(reynolds[turbulent], factors[turbulent]) if turbulent.any() else np.nan
    conclusion = (
        "no_turbulent"
        if not turbulent.any()
        else "under_smooth"
        if np.isnan(relative)
        else "too_rough"
        if relative > 0.99 * ROUGHEST
        else "fits"
    )
    roughness = relative * bore if conclusion == "fits" else np.nan
    if conclusion in ("fits", "too_rough") and pipes.aged.max() > 0:
        limit = Limit(
            "measured_roughness",
            "roughness",
            relative * bore,
            "max",
            pipes.aged.max(),
            ("measurements", name),
            cases=False,
        )
        design.checks += to_checks(study, name, [limit], lambda _: None)
    columns = {
        "flow_m3_s": loss.x,
        "loss_m": heads,
        "velocity_m_s": velocity,
        "reynolds": reynolds,
        "friction_factor": factors,
        "smooth_friction_factor": friction_factor(reynolds, 0.0, laminar=pipes.laminar[0]),
        "roughness_m": np.where(own > 0, own * bore, np.nan),
    }
    return Measurement(
        line=line,
        points=[
            MeasuredPoint(**dict(zip(columns, row, strict=True)))
            for row in zip(*columns.values(), strict=True)
        ],
        roughness_m=roughness,
        diameter_m=bore,
        conclusion=study.say(f"readings.{conclusion}", roughness=roughness),
        fitted_friction_factors=friction_factor(MOODY_REYNOLDS, relative) if conclusion == "fits" else [],
    )
