"""The deflection of concrete beams, against SP 63's own check of one span and against elastic formulas."""

import pytest

import calcdoc
from tests.support.calculator import assert_all_recompute
from tests.support.projects import values_of
from tests.support.structures import CONCRETE, beam, faults, project, results

LIGHT = [{"case": "G", "q": "2 kN/m"}]  # it cracks nothing


def deflection(spans, loads, ends=("pin", "pin"), **keys):
    element = beam(spans, loads, scheme={"ends": list(ends)}, checks=["deflection"], **keys)
    return results(element)["B1"]["deflection"]


def f(*arguments, **keys):
    return values_of(deflection(*arguments, **keys))["f"]


@pytest.mark.parametrize(
    ("ends", "support", "moment"), [("pin pin", "simple", 4.5), ("fixed free", "cantilever", -4.5)]
)
def test_one_span_agrees_with_the_standard_s_own_integral(ends, support, moment):
    length = 6 if support == "simple" else 3
    row = {"name": "S", "state": "sls", "My": f"{40 * moment} kN*m", "long": {"My": f"{27 * moment} kN*m"}}
    typed = {"id": "T", **CONCRETE, "checks": ["deflection"], "loads": [row], "deflection": {"method": "integral"}}
    expected = values_of(results(typed | {"member": {"length": f"{length} m", "support": support}})["T"]["deflection"])
    loads = [{"case": "G", "q": "20 kN/m"}, {"case": "P", "q": "20 kN/m"}]
    check = deflection((length,), loads, ends.split(), deflection={"f_ult": "30 mm"})
    assert (values_of(check)["f"], check["case"]) == (pytest.approx(expected["f"], rel=0.015), "G + P")
    assert_all_recompute([check])


@pytest.mark.parametrize(
    ("spans", "ends", "share"),
    [
        ((6,), "fixed fixed", 1 / 5),
        ((6, 6), "pin pin", 0.005416 * 384 / 5),
        ((6, 3), "pin free", (3**4 / 8 + 3**3 * 6 / 6 - 6**3 * 3 / 24) / (5 * 6**4 / 384)),
        ((3, 6), "free pin", (3**4 / 8 + 3**3 * 6 / 6 - 6**3 * 3 / 24) / (5 * 6**4 / 384)),
    ],
)
def test_an_uncracked_beam_bends_as_an_elastic_one(spans, ends, share):
    assert f(spans, LIGHT, ends.split()) == pytest.approx(share * f((6,), LIGHT), rel=0.01)


def test_weak_supports_do_not_lessen_the_deflection():
    loads, weak = [{"case": "G", "q": "40 kN/m"}], CONCRETE["rebar"] | {"top": {"bars": "2d16 A500", "a": "50 mm"}}
    strong, shed = (f((8,), loads, ("fixed", "fixed"), rebar=rebar) for rebar in (CONCRETE["rebar"], weak))
    assert 1.3 * strong < shed < f((8,), loads, rebar=weak)


def test_the_limit_is_the_standard_s_unless_it_is_typed():
    assert values_of(deflection((9,), LIGHT))["f_ult"] == pytest.approx(39)
    assert values_of(deflection((9,), LIGHT, deflection_limit="l/500"))["f_ult"] == pytest.approx(18)
    loads = [*LIGHT, {"case": "P", "q": "2 kN/m"}]
    assert deflection((9,), loads, deflection={"limit": "l/500", "combination": "long"})["case"] == "G + 0.35 P"
    assert deflection((9,), loads, deflection="0.1 mm")["status"] == "fail"
    assert "no combination 'frequent'" in faults(
        beam(checks=None, deflection={"limit": 200, "combination": "frequent"})
    )


def test_it_runs_unasked_and_can_be_left_out():
    assert results(beam(checks=None))["B1"]["deflection"]["status"] == "pass"
    assert "deflection" not in results(beam(checks=None, leave_out={"deflection": "Hidden by a ceiling"}))["B1"]


def test_a_crack_without_bars_is_not_checked():
    rebar = {"bottom": CONCRETE["rebar"]["bottom"]}
    assert deflection((6, 6), [{"case": "G", "q": "40 kN/m"}], rebar=rebar)["status"] == "not_checked"


def test_a_short_span_passes_only_with_room_for_shear():
    size = f((3,), LIGHT)
    assert deflection((3,), LIGHT, deflection=f"{size * 1.2:.5f} mm")["status"] == "not_checked"
    assert deflection((3,), LIGHT, deflection=f"{size * 2.2:.5f} mm")["status"] == "pass"


@pytest.mark.parametrize("spans", [(6,), (6, 6)])
def test_a_deflection_that_is_checked_is_not_listed_as_unexamined(spans):
    (element,) = calcdoc.check(project(beam(spans, checks=None))).to_dict()["elements"]
    assert "deflection" in [check["check"] for check in element["checks"]]
    assert not any("deflection" in text for text in element["not_examined"])


def test_fibre_concrete_deflects_as_its_own_check_says():
    fibre = {
        "code": "sp297",
        "edition": None,
        "concrete": {"class": "B30", "residual": "Bft3 2.5c", "Rfbt_n": "2.8 MPa"},
    }
    found = f((6,), [{"case": "G", "q": "40 kN/m"}], **fibre)
    keys = {key: value for key, value in (CONCRETE | fibre).items() if value}
    row = {"name": "S", "state": "sls", "duration": "long", "My": "180 kN*m"}
    typed = {"id": "T", **keys, "checks": ["deflection"], "loads": [row], "deflection": {"method": "integral"}}
    own = results(typed | {"member": {"length": "6 m", "support": "simple"}})["T"]["deflection"]
    assert found == pytest.approx(values_of(own)["f"], rel=0.015)


def in_two_zones(first, second):
    zones = [{"name": "a", "stations": "0..4 m"} | first, {"name": "b", "stations": "4..9 m"} | second]
    return beam((9,), zones=zones, checks=None, deflection_limit="l/1000")


@pytest.mark.parametrize("spared", [{"checks": ["shear"]}, {"leave_out": {"deflection": "It is propped"}}])
def test_no_one_zone_spares_the_whole_member_its_deflection(spared):
    for first, second in ((spared, {}), ({}, spared)):
        assert results(in_two_zones(first, second))["B1"]["deflection"]["status"] == "fail"
    assert "deflection" not in results(in_two_zones(spared, spared))["B1"]


@pytest.mark.parametrize(("key", "limit"), [("deflection_limit", "l/2000"), ("deflection", {"f_ult": "5 mm"})])
def test_a_zone_has_no_limit_of_its_own(key, limit):
    assert f"a zone has no {key} of its own" in faults(in_two_zones({}, {key: limit}))


def test_a_member_s_own_limit_is_not_dropped_for_the_other_key():
    element, lenient = beam(checks=["deflection"], deflection_limit="2 mm"), {"deflection": {"f_ult": "90 mm"}}
    assert results(element, defaults=lenient)["B1"]["deflection"]["status"] == "fail"
    assert "keep one" in faults(element | lenient)
