import pytest

from calcdoc.codes.sp52_110.standard import SP52
from tests.codes.sp52_110.samples import SAMPLES
from tests.support.agreement import a_third_in_ci, assert_sound, untaken

TRACED = dict(list(SAMPLES.items())[::4])


@pytest.mark.parametrize("element", a_third_in_ci(TRACED))
def test_sample_is_sound(element):
    assert_sound(element, reworked=("q_sw", "psi_s", "M_crc"))


@pytest.mark.branches
def test_the_samples_take_both_sides_of_every_branch_and_guard():
    missed = untaken(SP52.clauses, SAMPLES.values())
    assert not missed, "\n".join(missed)
