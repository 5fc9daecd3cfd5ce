import pytest

from calcdoc.codes import code_named
from calcdoc.codes.eurocode.section import properties
from calcdoc.codes.eurocode.standard import PARTS
from tests.codes.eurocode.samples import SAMPLES
from tests.support.agreement import assert_sound, untaken


@pytest.mark.parametrize("element", SAMPLES.values(), ids=SAMPLES)
def test_sample_is_sound(element):
    assert_sound(element)


def test_the_samples_take_both_sides_of_every_branch_and_guard():
    for name in ("en1990", "en1991", "en1993"):
        code_named(name)
    properties.cache_clear()
    missed = untaken([clause for part in PARTS for clause in part.clauses], SAMPLES.values())
    assert not missed, "\n".join(missed)
