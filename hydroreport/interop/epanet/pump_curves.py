"""An EPANET pump's curve, by EPANET's own rules, as points."""

import math
from typing import Any

import numpy as np

from hydroreport.interop.epanet.toolkit import Model
from hydroreport.physics.arrays import Array

POINTS = 31


def head_curve(points: list[tuple[float, float]]) -> tuple[Array, Array, str]:
    """Flows, heads and the fit. One point, or three from zero flow, make a power law; others are joined
    by lines.

    EPANET runs past a curve's ends, so the points are carried to zero flow and zero head.
    """
    if len(points) == 1:
        flow, head = points[0]
        points = [(0.0, 1.33334 * head), (flow, head), (2 * flow, 0.0)]
    flows, heads = np.array(points).T
    if len(points) == 3 and flows[0] == 0:
        exponent = math.log((heads[0] - heads[2]) / (heads[0] - heads[1])) / math.log(flows[2] / flows[1])
        resistance = (heads[0] - heads[1]) / flows[1] ** exponent
        grid = np.linspace(0, (heads[0] / resistance) ** (1 / exponent), POINTS)
        return grid, np.maximum(heads[0] - resistance * grid**exponent, 0), "pchip"
    slopes = np.diff(heads) / np.diff(flows)
    if heads[-1] > 0:
        flows, heads = np.append(flows, flows[-1] - heads[-1] / slopes[-1]), np.append(heads, 0)
    if flows[0] > 0:
        flows, heads = np.append(0, flows), np.append(heads[0] - slopes[0] * flows[0], heads)
    return flows, heads, "linear"


def pump_block(model: Model, link: int) -> dict[str, Any]:
    """The curve at the pump's speed at time zero."""
    flow, head = model.link(link, "FLOW"), -model.link(link, "HEADLOSS")
    if model.getpumptype(link) == model.CONST_HP:
        flows = flow * np.geomspace(0.4, 2.5, POINTS)
        speed, heads, fit = 1.0, abs(head) * flow / flows, "pchip"
    else:
        speed = model.link(link, "SETTING")
        flows, heads, fit = head_curve(model.curve(model.getheadcurveindex(link)))
    curve: dict[str, Any] = {"units": {"flow": "L/s", "head": "m"}, "fit": fit}
    curve |= {
        "flow": [float(f"{value:.6g}") for value in flows * speed],
        "head": [round(float(value), 4) for value in heads * speed**2],
    }
    if efficiency := int(model.link(link, "PUMP_ECURVE")):
        rates, efficiencies = np.array(model.curve(efficiency)).T
        values = np.interp(flows, rates, efficiencies, left=np.nan, right=np.nan)
        curve["efficiency"] = [None if math.isnan(value) else round(float(value), 2) for value in values]
    return {"curve": curve}
