import pytest

from calcdoc.codes.sp63 import SP63
from tests.codes.sp63.random_elements import SAMPLES as RANDOM
from tests.codes.sp63.rare_elements import RARE
from tests.support.agreement import a_third_in_ci, assert_sound, untaken
from tests.support.cases import CASES, cases_of

SAMPLES = RANDOM | RARE
TRACED = dict(list(RANDOM.items())[::14]) | RARE


@pytest.mark.parametrize("element", a_third_in_ci(TRACED))
def test_sample_is_sound(element):
    assert_sound(element, reworked=("q_sw", "q_sw_y", "y_g"))


@pytest.mark.branches
def test_the_samples_take_both_sides_of_every_branch_and_guard():
    missed = untaken(SP63.clauses, [*SAMPLES.values(), *(CASES[name]["element"] for name in cases_of("sp63"))])
    assert not missed, "\n".join(missed)
