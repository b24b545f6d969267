"""Operating points, against the closed forms that parabolas allow."""

import math

import pytest
from support import (
    ABOVE_VAPOUR,
    AREA,
    FLOW,
    RESISTANCE,
    STEEPNESS,
    SUCTION,
    G,
    check,
    efficiency,
    pipe,
    plain,
    pump,
)

HUMPED = {"pumps.A.curve.head": [30, 34, 20]}  # H = 30 + 866.7 Q − 40 000 Q²


def test_duty_operation_and_setting(compute):
    station = compute().stations["main"]
    head = 20 + RESISTANCE * FLOW**2
    assert station.duty.head_m == pytest.approx(20 + RESISTANCE * 0.015**2)
    assert station.duty.shaft_power_w == pytest.approx(1000 * G * 0.015 * station.duty.head_m / 0.8, rel=1e-4)
    assert (station.operation.flow_m3_s, station.operation.head_m) == pytest.approx((FLOW, head))
    assert station.operation.shaft_power_w == pytest.approx(
        1000 * G * FLOW * head / efficiency(FLOW), rel=1e-4
    )
    lift = ABOVE_VAPOUR - SUCTION * FLOW**2 - (1 + 100 * FLOW + 0.6)
    assert (station.setting.max_suction_lift_m, station.setting.max_elevation_m) == pytest.approx(
        (lift, lift - 0.2)
    )
    assert station.pumps[0].specific_speed == pytest.approx(2900 * 0.015**0.5 / 31**0.75, rel=1e-4)


def test_gauges_give_back_the_head(compute):
    duty = compute({"lines.discharge.pipes.0.diameter": "80 mm"}).stations["main"].duty
    gauges = duty.gauges
    assert gauges.suction_pa == pytest.approx(
        1000 * G * (-1 - SUCTION * 0.015**2) - 500 * (0.015 / AREA) ** 2
    )
    kinetic = (gauges.discharge_velocity_m_s**2 - gauges.suction_velocity_m_s**2) / (2 * G)
    assert (gauges.discharge_pa - gauges.suction_pa) / (1000 * G) + kinetic == pytest.approx(duty.head_m)


@pytest.mark.parametrize(
    ("axis", "tank", "layout"), [(-1, 20, "flooded"), (1, 20, "suction_lift"), (3, 2, "siphon")]
)
def test_layout(compute, axis, tank, layout):
    assert (
        compute({"stations.main.elevation": f"{axis} m", "reservoirs.tank.level": f"{tank} m"})
        .stations["main"]
        .layout
        == layout
    )


def test_the_cavitation_flow_is_where_available_meets_required(compute):
    flow = compute({"stations.main.elevation": "6 m"}).stations["main"].setting.cavitation_flow_m3_s
    assert ABOVE_VAPOUR - 6 - SUCTION * flow**2 == pytest.approx(1 + 100 * flow)


def test_the_ratio_governs_a_large_npshr(compute):
    assert check(compute({"pumps.A.curve.npshr": [8, 8, 8]}), "npsh").limit == pytest.approx(8.8)


def test_following_the_advice_mends_cavitation(compute):
    advice = plain(check(compute({"stations.main.elevation": "8 m"}), "npsh").advice)
    lowered = float(advice.removeprefix("Lower the axis by ").partition(" m")[0])
    statuses = [
        check(compute({"stations.main.elevation": f"{8 - lowered + more} m"}), "npsh").status
        for more in (0, 0.011)
    ]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(("static", "starts"), [(20, True), (31, False)])
def test_a_humped_curve_takes_the_stable_crossing(compute, static, starts):
    results = compute(HUMPED | {"reservoirs.tank.level": f"{static} m", "stations.main.flow": "5 L/s"})
    square, slope = STEEPNESS + RESISTANCE, 2600 / 3
    stable = (slope + math.sqrt(slope**2 + 4 * square * (30 - static))) / (2 * square)
    assert results.stations["main"].operation.flow_m3_s == pytest.approx(stable)
    assert check(results, "stable_curve").status == "warn"
    assert check(results, "flow").status == ("pass" if starts else "fail")
    assert ("cannot start" in check(results, "flow").message) != starts


def test_a_flat_curve(compute):
    results = compute({"pumps.A.curve.head": [30, 30, 30]})
    assert results.stations["main"].operation.flow_m3_s == pytest.approx(math.sqrt(10 / RESISTANCE))


def test_no_intersection_is_a_result(compute):
    results = compute({"reservoirs.tank.level": "50 m"})
    point = results.stations["main"].operation
    assert (point.flow_m3_s, point.shaft_power_w, results.stations["main"].setting.max_elevation_m) == (
        0,
        None,
        None,
    )
    assert [check(results, key).status for key in ("flow", "on_curve", "npsh")] == ["fail", "fail", "unknown"]


def test_past_the_curve_nothing_is_claimed(compute):
    results = compute({"pumps.A": pump(last=14)})
    station = results.stations["main"]
    assert not station.operation.on_curve
    assert (station.operation.efficiency, station.operation.npsh_required_m, station.motor.rating_w) == (
        None,
        None,
        None,
    )
    assert [check(results, key).status for key in ("flow", "on_curve", "npsh")] == [
        "unknown",
        "fail",
        "unknown",
    ]


def test_missing_data_is_unknown_but_can_still_fail(compute):
    assert check(compute({"fluid.vapour_pressure": None}), "npsh").status == "unknown"
    bare = {"pumps.A.curve.npshr": None}
    assert (
        compute(bare).verdict,
        check(compute(bare | {"stations.main.elevation": "9.5 m"}), "npsh").status,
    ) == ("warn", "fail")


def test_parallel_pumps_with_their_own_pipes(compute):
    results = compute(
        {"stations.main.running": 2, "stations.main.branch": {"suction": [pipe(10)], "discharge": [pipe(20)]}}
    )
    station, own = results.stations["main"], 3 * SUCTION
    alone, together = (math.sqrt(20 / ((STEEPNESS + own) / count**2 + RESISTANCE)) for count in (1, 2))
    assert [step.point.flow_m3_s for step in station.steps] == pytest.approx([alone, together])
    assert station.duty.head_m == pytest.approx(20 + RESISTANCE * 0.015**2 + own * 0.0075**2)
    assert station.setting.npsh_margin_m == pytest.approx(
        ABOVE_VAPOUR - 1 - 2 * SUCTION * alone**2 - 1 - 100 * alone
    )
    assert check(results, "npsh").worst_case == "one pump running"


def test_unlike_pumps_in_series_add_their_heads(compute):
    changes = {
        "pumps.B": pump(30, 20_000, npshr=(20, 20, 20)),
        "stations.main.arrangement": "series",
        "reservoirs.tank.level": "45 m",
    }
    results = compute(changes | {"stations.main.installed": ["A", "B"]})
    flow = math.sqrt(25 / (60_000 + RESISTANCE))
    assert [one.head_m for one in results.stations["main"].operation.pumps] == pytest.approx(
        [40 - 40_000 * flow**2, 30 - 20_000 * flow**2]
    )
    # The second pump is fed by the first, so only the order decides whether its large NPSHr is met.
    assert check(results, "npsh").status == "pass"
    assert check(compute(changes | {"stations.main.installed": ["B", "A"]}), "npsh").status == "fail"


def test_unlike_pumps_in_parallel_share_one_head(compute):
    point = (
        compute({"pumps.B": pump(36, 30_000), "stations.main.installed": ["B", "A", "B"]})
        .stations["main"]
        .operation
    )
    head = 20 + RESISTANCE * point.flow_m3_s**2
    flows = [
        math.sqrt((shutoff - head) / steepness)
        for shutoff, steepness in ((36, 30_000), (40, 40_000), (36, 30_000))
    ]
    assert [one.flow_m3_s for one in point.pumps] == pytest.approx(flows, rel=1e-3)
    assert sum(one.flow_m3_s for one in point.pumps) == pytest.approx(point.flow_m3_s)


@pytest.mark.parametrize(
    ("changes", "identifier", "words"),
    [
        (
            {"pumps.B": pump(25, 20_000), "stations.main.installed": ["A", "B"]},
            "contribution",
            "B is shut out",
        ),
        ({"stations.main.running": 3, "lines.discharge.pipes.0.length": "2000 m"}, "contribution", "adds"),
        ({"stations.main.running": 2, "pumps.A": pump(30, 3000)}, "parallel_rise", "rises"),
        ({"pumps.A": pump(24, 300, last=200)}, "min_flow", "30 %"),
        ({"pumps.A.speed": "6000 rpm"}, "suction_specific_speed", "recirculate"),
        ({"stations.main.motor": "7 kW"}, "motor", "With its margin"),
        ({"reservoirs.tank.level": "-20 m"}, "head", "gravity alone"),
    ],
)
def test_warnings(compute, changes, identifier, words):
    found = check(compute(changes), identifier)
    assert (found.status, words in plain(found.message)) == ("warn", True)


def test_stages_divide_the_head_for_the_specific_speed(compute):
    sheet = (
        compute({"pumps.A.stages": 3, "pumps.A.curve.per_stage": True, "reservoirs.tank.level": "80 m"})
        .stations["main"]
        .pumps[0]
    )
    assert (sheet.best_head_m, sheet.specific_speed) == pytest.approx(
        (93, 2900 * 0.015**0.5 / 31**0.75), rel=1e-4
    )


def test_viscosity_out_of_range_or_uncorrectable(compute):
    assert check(compute({"fluid.viscosity": "9000 cSt"}), "viscosity").status == "fail"
    results = compute({"fluid.viscosity": "50 cSt", "pumps.A.speed": None})
    assert [check(results, key).status for key in ("viscosity", "flow")] == ["unknown", "unknown"]


DISPLACEMENT = {
    "volume": "2 L",
    "volumetric_efficiency": "90 %",
    "efficiency": "70 %",
    "max_pressure": "2 bar",
    "npshr": "2 m",
}


def test_a_displacement_pump(compute):
    results = compute({"pumps.A": {"speed": "600 rpm", "displacement": DISPLACEMENT | {"cylinders": 3}}})
    point = results.stations["main"].operation
    assert (point.flow_m3_s, point.head_m) == pytest.approx((0.018, 20 + RESISTANCE * 0.018**2))
    acceleration = 10 * 0.018 / AREA * 600 * 0.066 / (1.4 * G)
    assert point.npsh_available_m == pytest.approx(ABOVE_VAPOUR - 1 - SUCTION * 0.018**2 - acceleration)
    assert [check(results, key).status for key in ("relief_valve", "pump_pressure")] == ["fail", "fail"]
    assert not results.stations["main"].regulation.throttle.feasible


def test_a_displacement_pump_is_slowed_and_never_throttled(compute):
    changes = {"pumps.A": {"speed": "600 rpm", "displacement": DISPLACEMENT}}
    assert compute(changes | {"stations.main.control": "speed"}).stations[
        "main"
    ].operation.speed_rpm == pytest.approx(500)
    assert check(compute(changes | {"stations.main.control": "throttle"}), "control").status == "fail"
