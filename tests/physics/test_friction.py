import math

import fluids
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hydroreport.physics import ducts, friction

REYNOLDS, RELATIVE = (
    grid.ravel() for grid in np.meshgrid(np.geomspace(4e3, 1e8, 25), np.geomspace(1e-6, 0.05, 20))
)


@pytest.mark.parametrize(
    ("law", "theirs", "tolerance"),
    [
        ("colebrook", fluids.friction.Colebrook, 1e-10),
        ("haaland", fluids.friction.Haaland, 1e-10),
        ("swamee_jain", fluids.friction.Swamee_Jain_1976, 1e-4),
        ("churchill", fluids.friction.Churchill_1973, 1e-3),
        ("blasius", lambda reynolds, _: fluids.friction.Blasius(reynolds), 2e-3),
        (
            "prandtl_von_karman",
            lambda reynolds, _: fluids.friction.Prandtl_von_Karman_Nikuradse(reynolds),
            1e-6,
        ),
        ("nikuradse", lambda _, relative: fluids.friction.von_Karman(relative), 2e-3),
    ],
)
def test_laws_agree_with_fluids(law, theirs, tolerance):
    wanted = [theirs(*point) for point in zip(REYNOLDS.tolist(), RELATIVE.tolist(), strict=True)]
    assert friction.LAWS[law].formula(REYNOLDS, RELATIVE) == pytest.approx(wanted, rel=tolerance)


@pytest.mark.parametrize(
    ("law", "lowest", "highest"),
    [("swamee", -0.7, 2.4), ("achour", -0.4, 2.6), ("nackab", -0.3, 2.9), ("ghanbari", -2.9, 1.6)],
)
def test_other_laws_keep_their_known_distance_from_colebrook(law, lowest, highest):
    gaps = 100 * (friction.LAWS[law].formula(REYNOLDS, RELATIVE) / friction.colebrook(REYNOLDS, RELATIVE) - 1)
    assert (gaps.min(), gaps.max()) == pytest.approx((lowest, highest), abs=0.12)


def test_shifrinson_and_hazen_williams():
    assert friction.shifrinson(1e7, 0.0016) == pytest.approx(0.022)
    velocity = 0.05 / (math.pi / 4 * 0.2**2)
    loss = friction.hazen_williams_factor(velocity, 0.2, 130) * 1000 / 0.2 * velocity**2 / (2 * 9.80665)
    assert loss == pytest.approx(10.667 * 1000 * 0.05**1.852 / (130**1.852 * 0.2**4.871))


@given(st.sampled_from(list(friction.LAWS)), st.floats(0, 0.05), st.sampled_from([56.9, 64, 96]))
def test_the_factor_is_continuous_and_the_loss_always_rises(law, relative, laminar):
    reynolds = np.geomspace(100, 1e5, 3000)
    factor = friction.friction_factor(reynolds, relative, law, laminar)
    assert factor[reynolds <= 2000] == pytest.approx(laminar / reynolds[reynolds <= 2000])
    assert (np.diff(factor * reynolds**2) > 0).all()
    assert np.abs(np.diff(np.log(factor))).max() < 0.01


@given(st.floats(4e3, 1e8), st.floats(1e-5, 0.05))
def test_roughness_is_recovered_from_the_factor(reynolds, relative):
    assert friction.colebrook_roughness(
        reynolds, fluids.friction.Colebrook(reynolds, relative)
    ) == pytest.approx(relative, rel=1e-5)


def test_laminar_constants_of_ducts_are_shah_and_londons():
    assert ducts.rectangle(1, 1).laminar == pytest.approx(56.91, abs=0.01)
    assert ducts.rectangle(2, 1) == pytest.approx((2, 4 / 3, 62.19), abs=0.01)
    assert ducts.annulus(2, 1) == pytest.approx((0.75 * math.pi, 1, 95.25), abs=0.01)
