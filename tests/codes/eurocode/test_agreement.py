import pytest

from calcdoc.formula.program import Guard
from tests.codes.eurocode.joints_beyond_limits import BEYOND_LIMITS
from tests.codes.eurocode.samples import SAMPLES
from tests.support.agreement import a_third_in_ci, assert_sound, forks_in, untaken
from tests.support.projects import element_result
from tests.support.reach import clauses_of, name_of


@pytest.mark.parametrize("element", a_third_in_ci(SAMPLES))
def test_sample_is_sound(element):
    assert_sound(element)


def test_every_guard_stops_some_sample():
    """The reference cases take the branches, but a row that is refused has no value to expect."""
    clauses = clauses_of("eurocode")
    never_broken = {
        f"{name_of(clause)}: fork {number} is never False"
        for clause in clauses
        for number, fork in enumerate(forks_in(clause.routine.body, set()), start=1)
        if isinstance(fork, Guard)
    }
    missed = sorted(never_broken.intersection(untaken(clauses, [*SAMPLES.values(), *BEYOND_LIMITS.values()])))
    assert not missed, "\n".join(missed)


@pytest.mark.parametrize("element", BEYOND_LIMITS.values(), ids=BEYOND_LIMITS)
def test_a_joint_beyond_a_limit_does_not_pass(element):
    assert element_result(element)["status"] in ("fail", "not_checked")
