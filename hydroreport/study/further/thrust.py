"""The thrust on a line's bends and changes of section, at working and test pressure."""

import numpy as np

from hydroreport.physics.thrust import thrust
from hydroreport.results.studies import FittingThrust, Thrust
from hydroreport.spec.blocks import lines as blocks
from hydroreport.study.checks.limits import Limit, to_checks
from hydroreport.study.design import Design

TEST_FACTOR = 1.5


def _thrust(design: Design, name: str, line: int, block: blocks.Thrust) -> Thrust:
    """The spec does not place fittings along a pipe, so each takes the line's highest pressure, running
    or shut in, and
    largest flow.
    """
    study, pressures = design.study, design.pressures
    state, points = pressures.cases.state, pressures.along(line)
    valid, density = ~state.starved, float(state.corners.density.max())
    along = ((points.piezometric - pressures.elevations(line, points)) * state.corners.weight[:, None])[valid]
    working, flow = float(along.flat[np.abs(along).argmax()]), float(np.abs(state.flows[valid, line]).max())
    closed = (pressures.closed_heads[line] - pressures.elevations(line, points).min()) * pressures.weight
    working = float(closed) if closed > abs(working) else working
    test = TEST_FACTOR * abs(working) if block.test_pressure is None else block.test_pressure
    fittings = []
    for position, pipe in enumerate(study.spec.line_pipes(name)):
        for fitting in pipe.fittings:
            shape = fitting.shape
            bores = {
                "bend": (shape.bore, shape.bore),
                "narrowing": (shape.large, shape.small),
                "widening": (shape.small, shape.large),
            }.get(fitting.role)
            if bores and fitting.type and (fitting.role == "bend" or shape.other > 0):
                angle = shape.angle or 0.0 if fitting.role == "bend" else 0.0
                fittings.append(
                    FittingThrust(
                        type=fitting.type,
                        pipe=position,
                        count=fitting.block.count,
                        angle_rad=angle,
                        inlet_diameter_m=bores[0],
                        outlet_diameter_m=bores[1],
                        working_force_n=thrust(working, flow, density, *bores, angle),
                        test_force_n=thrust(test, 0.0, density, *bores, angle),
                    )
                )
    if block.test_pressure is not None:
        limit = Limit(
            "test_pressure",
            "pressure",
            test,
            "min",
            working,
            ("lines", name, "thrust", "test_pressure"),
            cases=False,
        )
        design.checks += to_checks(study, name, [limit], lambda _: None)
    return Thrust(
        flow_m3_s=flow,
        working_pressure_pa=working,
        test_pressure_pa=test,
        test_pressure_is_default=block.test_pressure is None,
        fittings=fittings,
    )


def add_thrust(design: Design) -> None:
    for line, (name, block) in enumerate(design.study.definition.lines.items()):
        if block.thrust:
            design.lines[name] = design.lines[name].model_copy(
                update={"thrust": _thrust(design, name, line, block.thrust)}
            )
