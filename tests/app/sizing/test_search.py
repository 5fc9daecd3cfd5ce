"""The search finds its designs in few tries, and soon gives up where nothing can pass."""

import pytest

import calcdoc
from calcdoc.app import workers
from calcdoc.app.sizing import sharing, trying
from tests.support.cases import CASES
from tests.support.projects import BEAM, row
from tests.support.sizing import project_of, proposal_for


@pytest.fixture
def tries(monkeypatch):
    designs, read_with = [], trying.read_with

    def counted(element, changes):
        designs.append(changes)
        return read_with(element, changes)

    monkeypatch.setattr(trying, "read_with", counted)
    return designs


def test_a_rule_that_no_bars_mend_ends_the_search(tries):
    found = proposal_for(BEAM | {"concrete": "B10", "loads": [row(My=50)]})
    assert [each.check for each in found.blocked_by] == ["detailing"]
    assert len(tries) < 60  # of some 2,000 designs


def test_thinner_bars_with_closer_ties_are_found_by_a_trade():
    column = BEAM | {"section": {"shape": "rectangle", "b": "400 mm", "h": "400 mm"}, "edition": 2018}
    column |= {"rebar": {face: {"bars": "2d32 A500", "a": "50 mm"} for face in ("bottom", "top")}}
    column |= {"stirrups": {"bars": "2d8 A240", "spacing": "400 mm"}, "member": {"length": "5 m", "l0": "4 m"}}
    column |= {"concrete": {"class": "B25", "gamma_b3": 1}}
    column |= {"detailing": {"type": "column", "exposure": "indoor"}, "loads": [row(N=2131, My=114)]}
    keys = proposal_for(column).keys
    assert keys["rebar"]["top"]["bars"] == "4d22 A500"
    assert keys["stirrups"] == {"bars": "2d6 A240", "spacing": "300 mm"}


def test_a_section_that_no_other_betters_is_its_own_nearest_try():
    found = proposal_for(CASES["eurocode_limits/flange-method-and-ends-beyond"]["element"])
    assert (found.status, found.keys) == ("blocked", {"section": "IPE 300"})


def test_workers_give_the_proposals_of_one_process(monkeypatch, tries):
    steel = {"code": "en1993", "annex": "ua", "steel": "S355", "section": "IPE 400", "checks": ["bending"]}
    project = project_of(*(steel | {"loads": [row(My=moment)]} for moment in (20, 5000)))
    alone, count = calcdoc.size(project), len(tries)
    monkeypatch.setattr(sharing, "_CHECKS_FOR_A_WORKER", 1)
    monkeypatch.setattr(workers.loky, "cpu_count", lambda: 2)
    tries.clear()
    assert calcdoc.size(project) == alone
    assert 0 < len(tries) < count
