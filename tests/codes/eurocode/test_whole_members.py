"""Zones, elements and names may cut a member's rows apart, but it buckles as a whole."""

import random

import pytest

import calcdoc
from tests.support.projects import row, write_project
from tests.support.structures import frame, project

STEEL = {"code": "en1993", "annex": "recommended", "steel": "S355"}
HALVES = [{"name": "a", "stations": "0..3 m"}, {"name": "b", "stations": "3..6 m"}]
COLUMN = STEEL | {
    "section": "HEB 200",
    "member": {"length": "6 m"},
    "lateral_torsional": {"psi": 0},
    "beam_column": {f"diagram_{axis}": {"psi": 0} for axis in ("y", "z", "lt")},
}
CROSSED = [row("U", station=f"{x} m", N=350, My=15 * x, Mz=30 - 5 * x) for x in (0, 3, 6)]
EN1990 = {"code": "en1990", "annex": "recommended"}


@pytest.fixture
def checked(tmp_path):
    def check(element, table=None, combine=False, **top):
        """By zone and check, the utilizations."""
        if table:
            (tmp_path / "f.csv").write_text("\n".join(",".join(map(str, line)) for line in table), encoding="utf-8")
            top["forces"] = [{"file": "f.csv", "compression": "positive", "combine": combine}]
        results = calcdoc.check(write_project(tmp_path, element, **top)).to_dict()["elements"]
        assert not [each for result in results for each in result["checks"] if each["status"] == "not_checked"]
        return {
            result["id"].partition("/")[2]: {each["check"]: each.get("utilization") or 0 for each in result["checks"]}
            for result in results
        }

    return check


def of_buckling(zones):
    names = ("flexural_buckling", "lateral_torsional", "beam_column")
    return {name: max(checks.get(name, 0) for checks in zones.values()) for name in names}


@pytest.mark.parametrize(
    "keys", [{}, {"section": "HE 200 B"}, {"section": "HEB 220"}, {"member": {"length": "6000 mm", "L_lt": "3 m"}}]
)
def test_the_greatest_moments_act_together_whatever_the_other_zone_is_like(checked, keys):
    whole = checked(COLUMN | {"loads": CROSSED})[""]["beam_column"]
    zones = checked(COLUMN | {"loads": CROSSED, "zones": [HALVES[0], HALVES[1] | keys]})
    assert zones["a"]["beam_column"] == pytest.approx(whole) == pytest.approx(1.092, abs=1e-3)


def test_rows_that_are_typed_in_zones_are_of_one_member_by_their_stations(checked):
    zones = [{"name": "a", "loads": CROSSED[:2]}, {"name": "b", "loads": CROSSED[1:]}]
    assert of_buckling(checked(COLUMN | {"zones": zones})) == of_buckling(checked(COLUMN | {"loads": CROSSED}))


def test_a_light_zone_of_a_strut_takes_the_force_of_the_heavy_one(checked):
    loads = [row("U", station=f"{x} m", N=N) for x, N in ((0, 100), (2, 100), (4, 900), (6, 900))]
    strut = STEEL | {"section": "HEB 200", "member": {"length": "6 m"}, "loads": loads}
    zones = checked(strut | {"zones": [HALVES[0], HALVES[1] | {"section": "HEB 240"}]})
    assert zones["a"]["flexural_buckling"] == checked(strut)[""]["flexural_buckling"] > 1
    assert zones["b"]["flexural_buckling"] < 1
    assert zones["a"]["compression"] < zones["b"]["compression"]


@pytest.mark.parametrize("start", [0, 4])
def test_a_zone_of_a_whole_length_is_a_member_of_its_own(checked, start):
    def storey(section, at, N):
        loads = [row("U", station=f"{x} m", N=N, My=5 * (x - at)) for x in (at, at + 2, at + 4)]
        return {"section": section, "loads": loads}

    column, upper = STEEL | {"member": {"length": "4 m"}}, storey("HEB 160", start, 300)
    zones = [{"name": "lower"} | storey("HEB 300", 0, 2500), {"name": "upper"} | upper]
    assert checked(column | {"zones": zones})["upper"] == checked(column | upper)[""]


def test_a_zone_whose_compressed_flange_is_held_keeps_its_own_moment(checked):
    loads = [row("U", station=f"{x} m", My=M) for x, M in ((0, -400), (1, -100), (2, 50), (4, 150), (6, 0))]
    beam = STEEL | {"section": "IPE 300", "member": {"length": "6 m"}, "lateral_torsional": {"restrained": "top"}}
    zones = [{"name": "haunch", "stations": "0..1 m", "section": "IPE 550"}, {"name": "span", "stations": "1.5..6 m"}]
    span = checked(beam | {"loads": loads, "zones": zones})["span"]
    assert span["lateral_torsional"] == pytest.approx(span["bending"]) == pytest.approx(150 / 223.1, abs=1e-3)


def test_a_zone_does_not_hold_the_other_flange_of_a_member_that_is_restrained(checked):
    loads = [row("U", station=f"{x} m", My=M) for x, M in ((0, -200), (2, -120), (3, 0), (4, 40), (6, 0))]
    beam = STEEL | {"section": "IPE 300", "member": {"length": "6 m"}, "lateral_torsional": {"restrained": True}}
    whole = checked(beam | {"loads": loads})[""]
    assert whole["lateral_torsional"] > whole["bending"]
    assert checked(beam | {"loads": loads, "zones": HALVES})["a"]["lateral_torsional"] == whole["lateral_torsional"]


def test_round_off_and_ignored_forces_of_other_zones_call_for_no_check(checked):
    loads = [row("U", station=f"{x} m", My=10 * x, N=1e-7 * (x > 3), Mz=0.2 * (x > 3)) for x in range(7)]
    beam = STEEL | {"section": "IPE 300", "member": {"length": "6 m"}, "ignore_below": {"Mz": "0.5 kN*m"}}
    assert checked(beam | {"loads": loads, "zones": HALVES})["a"].keys() == checked(beam | {"loads": loads})[""].keys()


@pytest.mark.parametrize("keys", [{"name": "c1"}, {"name": "С1"}, {"name": "C 1"}, {"includes_gamma_n": True}])
def test_a_row_that_is_typed_a_little_otherwise_stays_in_its_diagram(checked, keys):
    first, *rest = (each | {"name": "C1"} for each in CROSSED)
    whole = checked(COLUMN | {"loads": [first, *rest]}, gamma_n=1.1)[""]
    if "includes_gamma_n" in keys:
        keys = keys | {"N": "385 kN", "Mz": "33 kN*m"}
    for zones in (None, HALVES):
        found = checked(COLUMN | {"loads": [first | keys, *rest], "zones": zones}, gamma_n=1.1)
        assert of_buckling(found)["beam_column"] == pytest.approx(whole["beam_column"], rel=1e-4)


def test_like_names_at_one_station_are_two_combinations(checked):
    def loads(other):
        return [*CROSSED, *(row(other, station=f"{x} m", N=600, My=90 - 15 * x) for x in (0, 3, 6))]

    assert checked(COLUMN | {"loads": loads("u")}) == checked(COLUMN | {"loads": loads("V")})


BEAM = STEEL | {"section": "IPE 300", "member": {"length": "6 m"}, "lateral_torsional": {"destabilizing": False}}


def diagrams(*named):
    lines = [["E1", name, 1.5 * place, M] for name, moments in named for place, M in enumerate(moments)]
    return [["element", "combination", "station [m]", "My [kN*m]"], *lines]


@pytest.mark.parametrize(
    "names", [("E Max", "E Min"), ("ULS (max)", "ULS (min)"), ("ULS+", "ULS-"), ("Mmax", "Mmin"), ("max My", "min My")]
)
def test_the_bounds_of_an_envelope_are_no_diagrams(checked, names):
    bounds = diagrams((names[0], [0, 35, 80, 35, 0]), (names[1], [-100, 0, 0, 0, -100]))
    within, uniform = diagrams(("U", [-100, 35, 80, 35, -100])), diagrams(("U", [100] * 5))
    found, *others = (checked(BEAM, each)[""]["lateral_torsional"] for each in (bounds, within, uniform))
    assert others[0] < found == pytest.approx(others[1], rel=1e-3)


@pytest.mark.parametrize("place", ["station [m]", "section"])
def test_a_load_on_top_of_a_span_with_fixed_ends_is_not_tried_as_on_a_simple_one(tmp_path, place):
    beam = STEEL | {"section": "IPE 240", "member": {"length": "4 m"}}
    for peak, passes in ((51, False), (35, True)):
        lines = [f"E1,U,{at},{share * peak}" for at, share in enumerate([-1, 0.5, 1, 0.5, -1], start=1)]
        (tmp_path / "f.csv").write_text("\n".join([f"element,case,{place},My [kN*m]", *lines]))
        assert calcdoc.check(write_project(tmp_path, beam, forces=["f.csv"])).passed == passes


@pytest.mark.parametrize("name", ["G min + 1.5 W", "Gmax", "Minor wind"])
def test_a_combination_is_no_envelope_for_a_word_in_its_name(checked, name):
    assert checked(BEAM, diagrams((name, [0, 60, 80, 60, 0]))) == checked(BEAM, diagrams(("U", [0, 60, 80, 60, 0])))


def propped_column(bars, upper="HEB 200"):
    """By element and check. The force acts at its middle, and the moment at its head."""
    nodes = {"A": (0, 0), "B": (0, 3), "C": (0, 6), "D": (4, 6)}
    loads = {"case": "G", "node": "B", "F": "300 kN"}, {"case": "G", "node": "C", "M": "95 kN*m"}
    scheme = frame(nodes, {"A": "pin", "D": "pin"}, f"{bars} CD:T", *loads, leave_out={"uplift": "It is held."})
    scheme["bars"][-1]["hinges"] = "both"
    sections = {"P": "HEB 200", "Q": upper, "T": "HEB 200"}
    elements = [STEEL | {"id": id, "section": section} for id, section in sections.items() if id in f"{bars}T"]
    cases = [{"name": "G", "kind": "permanent"}]
    results = calcdoc.check(project(*elements, frames=[scheme], combinations=EN1990, load_cases=cases)).to_dict()
    return {
        each["id"]: {one["check"]: one.get("utilization") for one in each["checks"]} for each in results["elements"]
    }


@pytest.mark.parametrize("bars", ["AB:P BC:Q", "BA:P BC:Q", "CB:Q BA:P"])
def test_bars_of_one_section_buckle_as_one_member_whatever_their_elements(bars):
    whole, parts = propped_column("AB:P BC:P")["P"], propped_column(bars)
    assert whole["beam_column"] > 1
    assert [parts[id]["beam_column"] for id in "PQ"] == pytest.approx([whole["beam_column"]] * 2, rel=1e-3)
    assert "compression" not in parts["Q"] and parts["P"]["bending"] < 0.6 * parts["Q"]["bending"]


def test_a_lighter_part_of_a_frames_column_does_not_take_the_force_of_the_heavier():
    assert "flexural_buckling" not in propped_column("AB:P BC:Q", upper="HEA 200")["Q"]


def random_forces(draw, scale=1):
    """By station: N, My, Mz and Qz of a member under end moments and a uniform load."""
    N, first, last, q, sideways = (
        scale * draw.uniform(*span) for span in ((50, 300), *[(-40, 40)] * 2, (0, 9), (-9, 9))
    )
    slope = (last - first) / 6
    return {
        x: (N + x, first + slope * x + q * x * (6 - x) / 2, sideways * (1 - x / 6), slope + q * (3 - x))
        for x in range(7)
    }


def roads(draw):
    """The same kind of member, with its forces from each source: the element's keys, the project's, and the zones."""
    names, cut = ("N", "My", "Mz", "Qz"), draw.randint(1, 4)
    by_stations = [{"name": "a", "stations": f"0..{cut} m"}, {"name": "b", "stations": f"{cut + 0.5}..6 m"}]
    by_bars = [{"name": "a", "model_ids": [1]}, {"name": "b", "model_ids": [2, 3]}]
    cases = [{"name": "G", "kind": "permanent"}] + [
        {"name": name, "kind": "imposed", "category": "B"} for name in "PQRSTUV"
    ]
    combined = {"combinations": EN1990, "load_cases": cases}
    ready = {name: random_forces(draw) for name in ("U1", "U2")}
    by_case = {case["name"]: random_forces(draw, 0.3) for case in cases[: draw.choice([2, len(cases)])]}

    def typed(sets):
        return [
            row(name, station=f"{x} m", **dict(zip(names, at[x], strict=True))) for name, at in sets.items() for x in at
        ]

    def table(sets, bars):
        header = ["element", "combination", "station [m]", "N [kN]", "My [kN*m]", "Mz [kN*m]", "Qz [kN]"]
        return [header] + [
            [bar, name, x - xs[0], *at[x]] for bar, xs in bars.items() for name, at in sets.items() for x in xs
        ]

    one_bar, meshed = {"E1": range(7)}, {1: range(3), 2: range(2, 5), 3: range(4, 7)}
    yield {"loads": typed(ready)}, {}, by_stations
    yield {"loads": typed(by_case)}, combined, by_stations
    yield {}, {"table": table(ready, one_bar)}, by_stations
    yield {"model_ids": "1-3"}, {"table": table(ready, meshed)}, by_bars
    yield {}, {"table": table(by_case, one_bar), "combine": True, **combined}, by_stations
    yield {"model_ids": "1-3"}, {"table": table(by_case, meshed), "combine": True, **combined}, by_bars
    loads = [{"case": "G", "q": f"{draw.randint(3, 9)} kN/m"}, {"case": "P", "F": "40 kN", "at": f"{cut} m", "span": 1}]
    touching = [by_stations[0], {"name": "b", "stations": f"{cut}..10 m"}]
    yield {"beam": {"spans": ["6 m", "4 m"], "ends": ["fixed", "pin"], "loads": loads}}, combined, touching


def test_zones_do_not_change_how_a_member_buckles(checked):
    draw = random.Random(0)
    member = STEEL | {"section": "HEB 200", "member": {"length": "6 m"}}
    for keys, top, zones in roads(draw):
        whole = of_buckling(checked(member | keys, **top))
        assert whole["lateral_torsional"] > 0
        assert of_buckling(checked(member | keys | {"zones": zones}, **top)) == pytest.approx(whole, rel=5e-3)
