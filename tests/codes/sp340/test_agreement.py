import pytest

from calcdoc.codes.sp340.standard import SP340
from tests.codes.sp340.samples import SAMPLES
from tests.support.agreement import a_third_in_ci, assert_sound, untaken


@pytest.mark.parametrize("element", a_third_in_ci(SAMPLES))
def test_sample_is_sound(element):
    assert_sound(element)


def test_the_samples_take_both_sides_of_every_branch_and_guard():
    missed = untaken(SP340.clauses, SAMPLES.values())
    assert not missed, "\n".join(missed)
