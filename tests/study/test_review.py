"""Scenarios and waivers."""

import pytest
from support import FLOW, check, pump

WAIVER = {"check": "flow", "subject": "main", "reason": "The tank absorbs it", "by": "Lead"}
SHORT = {"stations.main.flow": "20 L/s"}


def test_a_scenario_runs_on_the_pump_chosen_for_the_base(compute):
    results = compute(
        {"pumps.large": pump(60), "scenarios.future": {"stations": {"main": {"flow": "20 L/s"}}}}
    )
    future = results.scenarios["future"]
    assert (future.stations["main"].selection.pump, future.stations["main"].operation.flow_m3_s) == (
        "A",
        pytest.approx(FLOW),
    )
    assert (results.verdict, check(results, "flow").status, check(future, "flow").status) == (
        "fail",
        "pass",
        "fail",
    )


def test_a_scenario_keeps_the_trim_the_axis_the_motor_and_the_pipe_size(compute):
    scenario = {
        "stations": {"main": {"flow": "8 L/s"}},
        "reservoirs": {"sump": {"level": "-2 m"}, "tank": {"level": "10 m"}},
    }
    base = {
        "stations.main": {"flow": "15 L/s", "control": "trim"},
        "lines.discharge.pipes": [{"length": "500 m", "size": "PE100 SDR17"}],
    }
    results = compute(base | {"scenarios.dry": scenario})
    built, dry = (
        (
            one.stations["main"].operation.impeller_m,
            one.stations["main"].elevation_m,
            one.stations["main"].motor.rating_w,
            one.lines["discharge"].pipes[0].size,
        )
        for one in (results, results.scenarios["dry"])
    )
    assert dry == built
    assert check(results.scenarios["dry"], "npsh").status == "fail"


def test_a_scenario_may_run_the_standby_pump(compute):
    results = compute(
        {
            "stations.main.standby": 1,
            "scenarios.fire": {"stations": {"main": {"flow": "21 L/s", "running": 2}}},
        }
    )
    assert check(results.scenarios["fire"], "flow").status == "pass"


def test_a_waiver_accepts_its_check(compute):
    results = compute(SHORT | {"waivers": [WAIVER | {"expires": "2999-01-01"}]})
    assert (results.verdict, check(results, "flow").status) == ("pass", "waived")
    assert "The tank absorbs it" in check(results, "flow").waiver


@pytest.mark.parametrize(
    "changes", [{"expires": "2020-01-31"}, {"subject": "other"}, {"check": "npsh"}, {"scenario": "none"}]
)
def test_a_waiver_that_does_not_apply_warns_and_waives_nothing(compute, changes):
    results = compute(SHORT | {"waivers": [WAIVER | changes]})
    assert (results.verdict, check(results, "waiver").status) == ("fail", "warn")


def test_a_scenario_cannot_relabel_a_curves_speed(refused):
    assert "would move nothing" in refused({"scenarios.slow": {"pumps": {"A": {"speed": "1450 rpm"}}}})
