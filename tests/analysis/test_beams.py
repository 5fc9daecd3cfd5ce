"""Beams, against closed formulas. The design loads are 22 kN/m permanent and 12 kN/m imposed."""

import itertools
import random
import re

import numpy as np
import pytest

import calcdoc
from calcdoc.analysis import determinate
from calcdoc.app.running import load, run_project
from calcdoc.mechanics.statics import solve
from calcdoc.mechanics.structure import Bar, LineLoad, Structure
from tests.support.calculator import assert_all_recompute
from tests.support.projects import values_of
from tests.support.structures import CONCRETE, FLOOR, UNIFORM, beam, faults, greatest, project, results, rows, statics


def test_a_simple_span_is_worked_as_formulas():
    check = results(beam())["B1"]["statics"]
    assert check["status"] == "info"
    assert {name: values_of(check)[name] for name in ("M_max", "M_min", "Q_max", "R_1", "R_2")} == pytest.approx(
        {"M_max": 153, "M_min": 0, "Q_max": 102, "R_1": 102, "R_2": 102}
    )
    assert next(step for step in check["steps"] if step["symbol"] == "M_max")["substituted"] == "34*6**2/8"


def test_two_spans_take_the_imposed_load_in_every_pattern():
    found, end = statics(beam((6, 6))), 6 * (3 * 22 / 8 + 7 * 12 / 16)
    assert found["M_min"] == pytest.approx(-34 * 36 / 8)
    assert found["R_2"] == pytest.approx(1.25 * 34 * 6)
    assert found["R_1"] == pytest.approx(end)
    assert found["M_max"] == pytest.approx(end**2 / (2 * 34))
    assert greatest(rows(beam((6, 6)), of="B1"), "My") == pytest.approx(found["M_max"])


def test_the_rows_bound_every_pattern_of_five_spans():
    spans = (4, 7, 3, 6, 5)
    records = rows(beam(spans), of="B1")
    nodes = np.array([(1000.0 * x, 0) for x in np.cumsum([0, *spans])])
    bars = tuple(Bar(n, n + 1, 1, 1) for n in range(5))
    loads = [[LineLoad(n, 0, 1000 * span, 1, 1)] for n, span in enumerate(spans)]
    solved = solve(Structure(nodes, bars, np.tile([True, True, False], (6, 1))), loads).bars
    patterns = np.array([g + 12 * np.array(on) for g in (18, 22) for on in itertools.product((0, 1), repeat=5)])
    for number, bar in enumerate(solved):
        moments = bar.M(np.linspace(0, bar.length, 2001)) @ patterns.T
        own = records.forces["My"][records.is_ultimate & [each.label == str(number + 1) for each in records.member]]
        assert (own.min(), own.max()) == pytest.approx((moments.min(), moments.max()), rel=1e-5)


def random_beam(dice):
    spans, ends = dice.choice(
        [((6,), "pin pin"), ((3,), "fixed free"), ((3,), "free fixed"), ((5, 2), "pin free"), ((1, 5, 2), "free free")]
    )
    start, end, at = *sorted(dice.sample(range(2 * sum(spans) + 1), 2)), dice.randint(0, 2 * sum(spans))
    loads = [
        {
            "case": "G",
            "q": "9 kN/m",
            "q_end": f"{dice.choice([0, 9, 20])} kN/m",
            "start": f"{start / 2} m",
            "end": f"{end / 2} m",
        },
        {"case": "P", "F": "30 kN", "at": f"{at / 2} m"},
        dice.choice([{"case": "W1", "M": "-25 kN*m", "at": "1 m"}, {"case": "P", "q": "4 kN/m", "span": 1}]),
    ]
    return beam(spans, loads, scheme={"ends": ends.split()})


@pytest.mark.parametrize("seed", range(14))
def test_the_formulas_of_a_determinate_beam_agree_with_the_solver(seed, monkeypatch):
    element = random_beam(random.Random(seed))
    check = results(element, gamma_n=1.1)["B1"]["statics"]
    assert any(step["symbol"] == "Q_max" and step["substituted"] for step in check["steps"])
    assert_all_recompute([check])
    monkeypatch.setattr(determinate, "_MOST_LOADS", 0)
    solved = statics(element, gamma_n=1.1)
    assert {name: values_of(check)[name] for name in solved} == pytest.approx(solved, abs=1e-6)


def test_a_floor_keeps_its_own_factors_and_the_beam_adds_its_weight():
    element = beam(loads=[{"from": "L1", "width": "3 m"}], scheme={"self_weight": "G"})
    assert statics(FLOOR, element)["M_max"] == pytest.approx((9.85 * 3 + 1.1 * 4.5) * 4.5)
    assert statics(FLOOR, element, gamma_n=1.1)["M_max"] == pytest.approx(1.1 * (9.85 * 3 + 1.1 * 4.5) * 4.5)


def test_self_weight_is_there_unless_it_is_refused():
    element = beam(loads=[{"from": "L1", "width": "3 m"}])
    del element["beam"]["self_weight"]
    assert statics(FLOOR, element, load_cases=None)["R_1"] == pytest.approx((9.85 * 3 + 1.1 * 4.5) * 3)


def test_the_checks_get_the_same_as_from_typed_rows():
    computed = results(beam(checks=["bending"]), gamma_n=1.1)["B1"]["bending"]
    row = {"name": "C1", "My": "153 kN*m", "duration": "short"}
    typed = results({"id": "T", **CONCRETE, "checks": ["bending"], "loads": [row]}, gamma_n=1.1)["T"]["bending"]
    assert (computed["utilization"], computed["case"]) == (pytest.approx(typed["utilization"]), "1.1 G + 1.2 P")


def test_each_row_has_its_duration_and_its_long_term_part():
    records = rows(beam(), of="B1")
    middle = {name: row for row, name in enumerate(records.name) if records.station[row] == 3000}
    assert records.long["My"][middle["1.1 G + 1.2 P"]] == pytest.approx((22 + 12 * 0.35) * 4.5e6)
    assert records.long["My"][middle["G + P"]] == pytest.approx((20 + 3.5) * 4.5e6)
    is_short = records.rows(1).is_short
    assert is_short[middle["1.1 G + 1.2 P"]]
    assert not is_short[middle["1.1 G + 0.42 P"]]


def test_concrete_is_checked_at_the_faces_of_its_supports():
    element = beam((6, 6), scheme={"support_widths": "400 mm"})
    at_face = -153 + 127.5 * 0.2 - 34 * 0.2**2 / 2
    assert greatest(rows(element, of="B1"), "My", -1) == pytest.approx(at_face)
    assert statics(element)["M_face"] == pytest.approx(at_face)


def test_zones_take_the_rows_by_station_and_a_gap_is_not_checked():
    zones = [{"name": "span", "stations": "0..4.4 m"}, {"name": "support", "stations": "4.4..7.6 m"}]
    element = beam((6, 6), checks=["bending"], zones=zones)
    assert rows(element, of="B1/span").station.max() == pytest.approx(4400)
    found = results(element)
    assert list(found) == ["B1", "B1/span", "B1/support"]
    assert found["B1"]["unchecked_forces"]["status"] == "not_checked"
    assert values_of(found["B1/support"]["bending"])["M"] == pytest.approx(153)


def test_a_beam_takes_another_s_reaction_case_by_case():
    main = beam(loads=[{"from": "B2", "support": 2, "at": "2 m"}])
    assert statics(main, beam((6, 6), id="B2"))["R_1"] == pytest.approx(1.25 * 34 * 6 * 2 / 3)


def test_a_slab_s_reaction_is_a_line_load_with_the_slab_s_patterns():
    slab, load = beam((6, 6), id="S1"), {"from": "S1", "support": 1, "spacing": "2 m"}
    # The end reaction is greatest with the imposed load on the near span alone.
    line_load = 6 * (3 * 22 / 8 + 7 * 12 / 16) / 2
    assert statics(beam(loads=[load]), slab)["M_max"] == pytest.approx(line_load * 36 / 8)
    frame = {
        "id": "F1",
        "nodes": {"A": ["0 m", "0 m"], "B": ["6 m", "0 m"]},
        "supports": {"A": "pin", "B": "roller"},
        "bars": [{"name": "AB", "nodes": ["A", "B"], "element": "R1"}],
        "self_weight": False,
        "loads": [load | {"bar": "AB"}],
    }
    girder = {"id": "R1", **CONCRETE, "checks": ["bending"]}
    assert statics(slab, girder, of="F1", frames=[frame])["M_max"] == pytest.approx(line_load * 36 / 8)


EN_1990 = {"combinations": {"code": "en1990"}, "load_cases": [{"name": "G", "kind": "permanent"}]}


@pytest.mark.parametrize(
    ("spans", "loads", "top", "uplift"),
    [
        ((3, 3), UNIFORM, {}, (1.1 * 20 + 1.2 * 10 - 0.9 * 20) * 1.5),
        ((3, 3), UNIFORM, {"gamma_n": 1.1}, (1.1 * (1.1 * 20 + 1.2 * 10) - 0.9 * 20) * 1.5),
        ((4, 3.8), UNIFORM[:1], EN_1990, 1.1 * 20 * 3.8**2 / 8 - 0.9 * 20 * 2),  # as a whole, G holds it down
        ((4, 3.5), UNIFORM[:1], EN_1990, None),
    ],
)
def test_a_support_that_lifts_reaches_the_conclusions(spans, loads, top, uplift):
    overhung = beam(spans, loads, scheme={"ends": ["pin", "free"]})
    (element,) = calcdoc.check(project(overhung, **top)).to_dict(steps=True)["elements"]
    assert values_of(element["checks"][0]).get("R_up_1") == pytest.approx(uplift)
    assert ("holding down of supports (1)" in str(element["not_examined"])) == bool(uplift)


@pytest.mark.parametrize(
    ("keys", "share"), [({}, 49 / 512), ({"group": "snow"}, 9 / 128), ({"pattern": False}, 9 / 128)]
)
def test_snow_to_sp_20_may_lie_on_one_span(keys, share):
    found = statics(beam((6, 6), [{"case": "S", "q": "10 kN/m"}]), load_cases=[{"name": "S", "kind": "snow", **keys}])
    assert found["M_max"] == pytest.approx(share * 14 * 36)


@pytest.mark.parametrize(("pitch", "share"), [("0 deg", 9 / 128), ("20 deg", 49 / 512)])
def test_snow_to_en_1991_may_drift_on_a_pitched_roof(pitch, share):
    roof = {"id": "L1", "code": "en1991", "annex": "recommended", "snow": {"s_k": "1 kPa", "pitch": pitch}}
    found = statics(roof, beam((6, 6), [{"from": "L1", "width": "1 m"}]), **EN_1990)
    assert found["M_max"] == pytest.approx(share * 1.5 * 0.8 * 36)


def test_the_author_s_formulas_can_check_a_beam():
    element = {"id": "B1", "code": "custom", "given": {"R": "200 kN*m", "V": "200 kN"}, "beam": beam()["beam"]}
    found = results(element | {"require": {"moment": "abs(My) <= R", "shear": "abs(Qz) <= V"}})["B1"]
    assert found["moment"]["utilization"] == pytest.approx(153 / 200)
    assert {check["status"] for check in found.values()} == {"info", "pass"}


def test_what_rests_on_an_unchecked_load_is_not_checked():
    roof = {"id": "L1", "code": "sp20", "snow": {"region": "II", "parapet": "2 m"}}
    column = {"id": "C1", **CONCRETE, "loads_from": {"element": "B1", "support": 1}}
    found = results(roof, beam(loads=[{"from": "L1", "width": "3 m"}]), column)
    assert [check["status"] for id in ("B1", "C1") for check in found[id].values()] == ["not_checked"] * 2


@pytest.mark.parametrize(
    ("element", "message"),
    [
        (beam(scheme={"ends": ["pin", "free"]}), "mechanism: it can turn about its support"),
        (beam(loads=[{"case": "G", "F": "1 kN", "at": "6.1 m"}]), "which is 6 m long"),
        (beam((6, 4), [{"case": "G", "q": "1 kN/m", "span": 2, "end": "5 m"}]), "along span 2"),
        (beam(loads=[{"case": "G", "q": "1 kN/m", "span": 2}]), "there is no span 2"),
        (beam(loads=[{"case": "G", "q": "1 kN/m", "start": "4 m", "end": "2 m"}]), "does not end after it starts"),
        (beam(loads=[{"case": "Q", "q": "1 kN/m"}]), "no combination takes the case 'Q'"),
        (beam((6, 4), [{"case": "G", "q": "1 kN/m", "span": "1, 1"}]), "the span '1' is listed 2 times"),
        (beam(scheme={"ends": ["roller", "free"]}), "mechanism: it can turn about its support"),
        (beam(loads=[{"q": "1 kN/m"}]), "the load has no case"),
        (beam(loads=[{"case": "G", "F": "1 kN"}]), "the load has no place"),
        (beam(loads=[]), "the beam has no loads"),
        (beam(loads=[{"from": "B1", "support": 1, "at": "1 m"}]), "cycle"),
        (beam(loads=[{"from": "L9", "width": "1 m"}]), "there is no element 'L9'"),
        (beam(loads=[{"from": "L1", "width": "1 m", "case": "G"}]), "more than its case's"),
        (beam(scheme={"self_weight": "P"}), "self-weight is permanent"),
        (beam(scheme={"support_widths": ["1 m"] * 3}), "has 2 support"),
        (beam(section=None, rebar=None, stirrups=None), "section"),
        (beam() | {"loads": [{"case": "G", "My": "1 kN*m"}]}, "put the loads on its scheme"),
    ],
)
def test_what_cannot_be_analysed_is_an_input_error(element, message):
    assert message in faults(FLOOR, element)


def test_load_cases_need_combinations():
    assert "no combination takes" in faults(beam(), combinations=None)
    assert "no combination takes" in faults(beam(loads=UNIFORM), combinations=None, load_cases=None)


def test_every_numbered_pattern_that_a_chapter_names_is_spelled_out():
    column = {"id": "C1", **CONCRETE, "checks": ["bending"], "loads_from": {"element": "Long-beam", "support": 4}}
    found = run_project(load(project(beam((6,) * 7, id="Long-beam"), column))).elements[1]
    named = set(re.findall(r"#\d", " ".join(line.name for line in found.loads.lines)))
    assert named == set(re.findall(r"#\d", " ".join(note.text.plain() for note in found.notes))) == {"#1", "#2"}


def test_the_book_says_who_found_the_forces(tmp_path):
    calcdoc.build(project(beam()), tmp_path / "book.html")
    text = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert "the analysis of beams and frames" in text
    assert "does not analyse" not in text


def test_the_scheme_gives_the_span_that_limits_a_flange():
    tee = {"shape": "tee", "b": "300 mm", "h": "600 mm", "bf_top": "3 m", "hf_top": "200 mm"}
    element = beam(section=tee, bending={"flange": "ribbed", "rib_clear": "2.7 m"}, checks=["bending"])
    assert values_of(results(element)["B1"]["bending"])["bf_eff"] == 300 + 2 * 6000 / 6
