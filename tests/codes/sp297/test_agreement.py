import pytest

from calcdoc.codes.sp297.clauses import beam_tests
from calcdoc.codes.sp297.standard import SP297
from tests.codes.sp297.samples import SAMPLES
from tests.support.agreement import a_third_in_ci, assert_sound, untaken

TRACED = dict(list(SAMPLES.items())[::4])


@pytest.mark.parametrize("element", a_third_in_ci(TRACED))
def test_sample_is_sound(element):
    assert_sound(element)


@pytest.mark.branches
def test_the_samples_take_both_sides_of_every_branch_and_guard():
    # These two run as plain functions, over a curve's readings; test_behaviour.py has them.
    plain = (beam_tests.opening_at_soffit, beam_tests.opening_from_deflection)
    missed = untaken([clause for clause in SP297.clauses if clause not in plain], SAMPLES.values())
    assert not missed, "\n".join(missed)
