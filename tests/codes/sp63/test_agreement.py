"""The plain function, the array result and the printed trace agree, and every printed line recomputes."""

import pytest

from calcdoc.codes import code_named, code_names
from calcdoc.codes.sp63 import CHECKS, SP63
from calcdoc.project.loader import load_project
from calcdoc.project.loads import Rows
from tests.codes.sp63.random_elements import random_beam
from tests.support.calculator import assert_all_recompute
from tests.support.projects import checks_of, write_project
from tests.support.three_ways import assert_three_ways_agree


def statuses_of(typed, folder):
    (element,) = load_project(write_project(folder, typed), code_names(), lambda code: code_named(code).inputs).elements
    rows = Rows.of(element.loads, element.gamma_n or 1)
    return {
        check.name: [
            status
            for trial in check.trials(element, rows, True)
            for status in assert_three_ways_agree(SP63, check.topic, trial)
        ]
        for check in CHECKS
        if check.name in element.checks
    }


@pytest.mark.parametrize("seed", range(80))
def test_random_beam(seed, tmp_path):
    beam = random_beam(seed)
    checks = checks_of(beam)
    for name, statuses in statuses_of(beam, tmp_path).items():
        assert checks[name]["status"] == str(max(statuses))
    assert_all_recompute(checks.values())
