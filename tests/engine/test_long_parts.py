import pytest

from calcdoc.loads.rows import FORCES
from tests.support.cases import CASES
from tests.support.projects import BEAM, element_result, row
from tests.support.properties import scaled, times
from tests.support.structures import results

OVERTURNING = {"code": "sp63", "edition": 2018, "overturning": {"M_hold": "400 kN*m", "Q_hold": "900 kN"}}
STEEL = {"code": "en1993", "steel": "S355", "section": "IPE 400", "member": {"length": "2 m"}}
OWN = {"code": "custom", "given": {"R": "400 kN*m"}, "require": {"bending": "abs(My) <= R"}}
ANCHORS = {"row": "2d16 A400", "rows": 3, "z": "300 mm", "t": "12 mm", "Rsq": "135 MPa"}


@pytest.mark.parametrize("element", [OVERTURNING, STEEL, OWN])
@pytest.mark.parametrize(("long", "status"), [(500, "not_checked"), (-500, "not_checked"), (150, "pass"), (0, "pass")])
def test_a_long_term_part_must_hold_alone(element, long, status):
    assert element_result(element | {"loads": [row(My=100, long={"My": long})]})["status"] == status


def test_a_long_term_part_may_lack_a_force_that_helps():
    sliding = {"code": "custom", "given": {"mu": 0.5}, "require": {"sliding": "abs(Qz) <= mu*N"}}
    (*_, entry) = element_result(sliding | {"loads": [row(N=300, Qz=100, long={"N": 150})]})["checks"]
    assert entry["status"] == "not_checked"
    assert "long-term part of" in entry["reason"]


def test_anchors_that_only_the_long_term_part_pulls_out_are_not_checked():
    plate = {"code": "sp63", "edition": 2018, "concrete": "B25", "embedded_plate": ANCHORS}
    assert element_result(plate | {"loads": [row(N=-1, My=5, long={"N": -60, "My": 1})]})["status"] == "not_checked"
    assert element_result(plate | {"loads": [row(N=-1, My=5, long={"My": 1})]})["status"] == "pass"


def test_a_long_term_part_comes_with_the_rows_that_are_taken_from_another_element():
    above, below = (
        STEEL | {"id": "A", "loads": [row(My=100, long={"My": 300})]},
        STEEL | {"id": "B", "section": "IPE 300"},
    )
    found = results(above, below | {"loads_from": {"element": "A"}})
    assert "unchecked_forces" not in found["A"]
    assert "long-term part" in found["B"]["unchecked_forces"]["reason"]


@pytest.mark.parametrize(("long", "status"), [(858, "not_checked"), (300, "pass")])
def test_compression_bars_that_only_the_long_term_part_needs_call_for_ties(long, status):
    beam = BEAM | {
        "section": {"shape": "rectangle", "b": "350 mm", "h": "700 mm"},
        "rebar": {"bottom": {"bars": "4d36 A500", "a": "60 mm"}, "top": {"bars": "4d16 A500", "a": "45 mm"}},
        "stirrups": {"bars": "2d10 A240", "spacing": "400 mm"},
    }
    assert element_result(beam | {"loads": [row(My=250, duration="short", long={"My": long})]})["status"] == status


@pytest.mark.parametrize(
    "name", ["sp27/fatigue-thick-welded-bars", "sp340/column-loss-normative-strengths", "sp340/uplift-under-a-pull"]
)
def test_a_standard_s_own_checks_are_tried_on_a_long_term_part_beyond_the_rows(name):
    element = CASES[name]["element"]

    def light(each, long):
        return scaled(each, 0.1) | {"long": {force: times(each[force], long) for force in FORCES if force in each}}

    statuses = [
        element_result(element | {"loads": [light(each, long) for each in element["loads"]]})["status"]
        for long in (0.1, 5)
    ]
    assert statuses == ["pass", "not_checked"]
