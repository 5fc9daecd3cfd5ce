import pytest

from calcdoc.codes.sp52_110 import SP52
from tests.codes.sp52_110.samples import SAMPLES
from tests.support.agreement import assert_sound, untaken

READ_AT_SEVERAL_POINTS = ("q_sw", "psi_s", "gamma_bt", "gamma_bt_tab", "gamma_bt_short", "beta_b", "beta_b_tab")


@pytest.mark.parametrize("element", SAMPLES.values(), ids=SAMPLES)
def test_sample_is_sound(element):
    assert_sound(element, reworked=READ_AT_SEVERAL_POINTS)


def test_the_samples_take_both_sides_of_every_branch_and_guard():
    missed = untaken(SP52.clauses, SAMPLES.values())
    assert not missed, "\n".join(missed)
