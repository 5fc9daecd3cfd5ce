"""Load cases that are typed, imported, or handed on by beams and floors."""

import itertools
import random

import numpy as np
import pytest
import yaml

import calcdoc
from calcdoc.analysis import case_rows, search
from tests.support.structures import CASES, CONCRETE, FLOOR, beam, faults, greatest, project, results, rows

COLUMN = {"id": "C1", **CONCRETE, "member": {"length": "3 m", "l0": "3 m"}, "checks": ["compression"]}
TYPED = [
    {"case": "G", "N": "500 kN", "My": "10 kN*m"},
    {"case": "P", "N": "200 kN"},
    {"case": "W1", "N": "-30 kN", "My": "60 kN*m"},
    {"name": "W2", "N": "30 kN", "My": "-60 kN*m"},
]
TABLE = "element;case;N, kN;My, kN*m\nC1;G;500;10\nC1;P;200;0\nC1;W1;-30;60\nC1;W2;30;-60\n"


def by_name(records, force="N"):
    return {name: value / 1000 for name, value in zip(records.name, records.forces[force], strict=True)}


def test_typed_cases_give_every_combination_with_its_formula():
    found = by_name(rows(COLUMN | {"loads": TYPED}, of="C1"))
    assert found["1.1 G + 1.2 P + 1.26 W2"] == pytest.approx(550 + 240 + 37.8)
    assert found["0.9 G + 1.4 W1"] == pytest.approx(450 - 42)
    assert found["G + 0.9 P + W1"] == pytest.approx(650)
    assert not any("W1" in name and "W2" in name for name in found)


def test_a_table_of_cases_is_combined_in_the_same_way(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "f.csv").write_text(TABLE)
    entry = {"file": "f.csv", "combine": True, "compression": "positive"}
    assert by_name(rows(COLUMN, of="C1", forces=[entry])) == by_name(rows(COLUMN | {"loads": TYPED}, of="C1"))
    found = calcdoc.check(project(COLUMN, forces=[entry], load_cases=[*CASES, {"name": "S", "kind": "snow"}]))
    assert found.passed and "“S” put no forces on the element" in str(found.to_dict())
    assert "f.csv:4: no combination takes the case 'W1'" in faults(COLUMN, forces=[entry], load_cases=CASES[:2])


@pytest.mark.parametrize(("keys", "fails"), [({}, True), ({"long": 0.3}, True), ({"long": 1}, False)])
def test_a_load_that_is_long_term_only_by_default_may_be_brief(keys, fails):
    bars = {"bars": "1d6 A240", "spacing": "90 mm", "zone": "330 mm"}  # too weak to count beside short-term concrete
    joint = {"id": "J", "code": "sp63", "edition": 2018, "concrete": "B25"}
    joint["punching"] = {"cy": "400 mm", "cz": "400 mm", "h0": "180 mm", "reinforcement": bars}
    joint["loads"] = [{"case": "G", "F": "190 kN"}, {"case": "P", "F": "290 kN"}]
    cases = [{"name": "G", "kind": "permanent", "gamma_f": 1}, {"name": "P", "kind": "imposed", "gamma_f": 1} | keys]
    assert any(check["status"] == "fail" for check in results(joint, load_cases=cases)["J"].values()) == fails


def test_two_rows_of_a_permanent_case_are_not_taken_one_at_a_time(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "f.csv").write_text(TABLE + "C1;G;150;0\n")
    entry = {"file": "f.csv", "combine": True, "compression": "positive"}
    assert "f.csv:6: the permanent case 'G' has more rows" in faults(COLUMN, forces=[entry])
    jump = ["element;case;station, m;N, kN", "C1;G;0;100", "C1;P;0;50", "C1;G;1;100", "C1;G;1;400", "C1;P;1;50"]
    (tmp_path / "f.csv").write_text("\n".join(jump))
    assert rows(COLUMN, of="C1", forces=[entry]).forces["N"].max() == pytest.approx(1.1 * 400e3 + 1.2 * 50e3)


@pytest.mark.parametrize(
    "keys",
    [
        {"model_ids": ["C1", 7]},
        {"zones": [{"name": "all", "model_ids": ["C1", 7]}]},
        {"model_ids": [7], "loads": TYPED},
        {"model_ids": [7], "loads_from": {"self_weight": "G", "length": "3 m"}},
        {"model_ids": [7], "beam": {"spans": "3 m"}},
    ],
)
def test_a_model_element_that_no_table_has_is_missed_beside_computed_rows(tmp_path, monkeypatch, keys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "f.csv").write_text(TABLE)
    entry = {"file": "f.csv", "combine": True, "compression": "positive", "ignore_elements": "*"}
    checks = calcdoc.check(project(COLUMN | keys, forces=[entry])).to_dict()["elements"][0]["checks"]
    assert any(check["check"] == "unchecked_forces" and "7" in check["reason"] for check in checks)


def test_cases_at_different_stations_cannot_be_added():
    loads = [{"case": "G", "N": "1 kN", "station": "0 m"}, {"case": "P", "N": "1 kN", "station": "1 m"}]
    assert "has no row at this station" in faults(COLUMN | {"loads": loads})


def test_fifteen_cases_give_few_rows_and_the_true_extremes():
    cases = [CASES[0], *({"name": f"Q{n}", "kind": "imposed", "gamma_f": 1.2, "long": 0.35} for n in range(1, 15))]
    loads = [{"case": f"Q{n}", "N": f"{10 * n} kN", "My": f"{(-1) ** n * (15 - n)} kN*m"} for n in range(1, 15)]
    records = rows(COLUMN | {"loads": [TYPED[0], *loads]}, of="C1", load_cases=cases)
    assert len(records) < 200
    assert greatest(records, "N") == pytest.approx(550 + 1.2 * (140 + 0.9 * 130 + 0.7 * 780))


def test_gamma_n_is_applied_once_along_the_chain():
    column = COLUMN | {"loads_from": {"element": "B1", "support": 2}}
    check = results(beam((6, 6)), column, gamma_n=1.1)["C1"]["compression"]
    assert check["values"]["N"]["value"] == pytest.approx(1.1 * 255)


def test_a_column_adds_its_sources_case_by_case():
    upper = COLUMN | {"id": "C2", "loads_from": {"element": "B1", "support": 1, "eccentricity": "100 mm"}}
    sources = [{"element": "C2"}, {"element": "B1", "support": 1}, {"self_weight": "G", "length": "4 m"}]
    records = rows(beam(), upper, COLUMN | {"loads_from": sources, "loads": [{"case": "W1", "N": "10 kN"}]}, of="C1")
    assert greatest(records, "N") == pytest.approx(2 * 102 + 1.1 * 18 + 1.26 * 10)
    assert greatest(records, "My") == pytest.approx(10.2)


def test_a_column_takes_floors_with_their_reductions():
    source = {"element": "L1", "area": "36 m2", "storeys": 4}
    records = rows(FLOOR, COLUMN | {"loads_from": source}, of="C1")
    assert greatest(records, "N") == pytest.approx(144 * (7.45 + 1.2 * 0.55 * 2))
    assert records.long["N"].max() / 1000 == pytest.approx(144 * (7.45 + 1.2 * 0.35 * 0.7 * 2))
    assert greatest(rows(FLOOR, COLUMN | {"loads_from": source | {"reduce": False}}, of="C1"), "N") == pytest.approx(
        144 * 9.85
    )


def test_imposed_loads_of_several_floors_count_as_one_load():
    sources = [{"element": name, "area": "5 m2"} for name in ("L1", "L2")]
    records = rows(FLOOR, FLOOR | {"id": "L2"}, COLUMN | {"loads_from": sources}, of="C1")
    assert greatest(records, "N") == pytest.approx(10 * 9.85)


def test_a_span_s_end_gives_its_shear_and_its_moment():
    records = rows(beam((6, 6)), COLUMN | {"loads_from": {"element": "B1", "span": 2, "end": "start"}}, of="C1")
    assert (greatest(records, "Qz"), greatest(records, "My", -1)) == pytest.approx((127.5, -153))


def test_ready_rows_are_handed_on_whole_and_cannot_be_added_to():
    ready = COLUMN | {"id": "C2", "loads": [{"name": "A", "N": "100 kN"}, {"name": "B", "N": "50 kN", "My": "9 kN*m"}]}
    assert by_name(rows(ready, COLUMN | {"loads_from": {"element": "C2"}}, of="C1")) == {"A": 100, "B": 50}
    sources = [{"element": "C2"}, {"element": "L1", "area": "5 m2"}]
    assert "not known case by case" in faults(FLOOR, ready, COLUMN | {"loads_from": sources})


@pytest.mark.parametrize(
    ("keys", "cases", "message"),
    [
        ({"loads": [{"case": "g", "N": "1 kN"}]}, CASES, "no combination takes the case 'g'"),
        ({"loads": [{"name": "G", "N": "1 kN", "state": "uls"}]}, CASES, "is a load case, which has no state"),
        ({"loads": TYPED}, [*CASES, CASES[0]], "is taken"),
        ({"loads": TYPED}, [*CASES, {"name": "L", "kind": "long", "group": "wind"}], "different groups"),
        ({"loads": TYPED}, [*CASES, {"name": "Q", "kind": "imposed", "category": "B"}], "key of EN 1990"),
        ({"loads_from": {"element": "B1", "support": 3}}, CASES, "has 2 support"),
        ({"loads_from": {"element": "B1"}}, CASES, "name a beam's `support`"),
        ({"loads_from": {"element": "B1", "node": "A"}}, CASES, "name no one source"),
        ({"loads_from": {"element": "B1", "area": "5 m2"}}, CASES, "no loads per area"),
        ({"loads": TYPED, "deflection_limit": "l/200"}, CASES, "its deflection is not computed"),
    ],
)
def test_what_cannot_be_combined_is_an_input_error(keys, cases, message):
    assert message in faults(beam(), COLUMN | keys, load_cases=cases)


def long_and_short_cases(forces):
    """On a slender column. Every other case is long-term in full, and the rest not at all."""
    names = [f"Q{number}" for number in range(1, len(forces) + 1)]
    cases = [{"name": name, "kind": "imposed", "gamma_f": 1.2, "long": n % 2} for n, name in enumerate(names, start=1)]
    loads = [{"case": name, "N": f"{N} kN", "My": f"{M} kN*m"} for name, (N, M) in zip(names, forces, strict=True)]
    column = {"id": "C1", **CONCRETE, "section": {"shape": "rectangle", "b": "300 mm", "h": "300 mm"}}
    column["checks"] = ["compression", "long_term"]
    column |= {"member": {"length": "5 m", "l0": "5 m"}, "loads": [{"case": "G", "N": "600 kN"}, *loads]}
    checks = results(column, load_cases=[CASES[0], *cases])["C1"]
    return {name: check["utilization"] for name, check in checks.items() if check["utilization"]}


@pytest.mark.parametrize("close", [1, 0], ids=["by neighbours", "by trying all"])
def test_a_combination_that_is_no_corner_of_the_forces_can_still_govern(monkeypatch, close):
    forces = [(-100, -20), (-100, 20), (-50, 10), (0, 0), (100, -30)]
    monkeypatch.setattr(search, "_CLOSE", close)
    searched = long_and_short_cases(forces)
    monkeypatch.setattr(search.Search, "result", lambda search, run, context: run(context))
    assert long_and_short_cases(forces)["long_term"] < 0.8 * searched["long_term"]
    monkeypatch.setattr(case_rows, "_FEW", 10_000)
    assert searched == pytest.approx(long_and_short_cases(forces), rel=1e-3)


def test_the_bars_of_one_steel_member_get_the_same_combinations(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    dice, lines = random.Random(1), ["element;case;station, m;N, kN;My, kN*m"]
    cases = [CASES[0], *({"name": f"Q{n}", "kind": "imposed"} for n in range(6))]
    for case in cases:
        N, left, right = (dice.gauss(0, 10) for _ in range(3))
        for bar, station in itertools.product((0, 1, 2, 4), (0, 2)):  # the last is of another member
            lines.append(f"{bar + 1};{case['name']};{station};{N:.3f};{left + right * (2 * bar + station):.3f}")
    (tmp_path / "f.csv").write_text("\n".join(lines))
    steel = {"id": "B", "code": "en1993", "steel": "S355", "section": "HEB 200", "model_ids": ["1-3", 5]}
    entry = {"file": "f.csv", "combine": True, "compression": "positive"}
    records = rows(steel, of="B", forces=[entry], load_cases=cases)
    labels, ultimate = np.array([member.label for member in records.member]), records.is_ultimate
    first, second, third, apart = (set(records.name[ultimate & (labels == label)]) for label in "1235")
    assert first == second == third != apart


@pytest.mark.parametrize(("own", "status"), [({}, "not_checked"), ({"gamma_n": 1.1}, "pass")])
def test_an_importance_factor_that_only_the_loads_have_by_default_is_not_lost(tmp_path, own, status):
    (tmp_path / "loads.yaml").write_text(yaml.safe_dump({"defaults": {"gamma_n": 1.1}, "elements": [FLOOR]}))
    carrier = COLUMN | {"loads_from": {"element": "L1", "area": "20 m2"}} | own
    (tmp_path / "project.yaml").write_text(yaml.safe_dump({"calcdoc": 1, **project(carrier, include=["loads.yaml"])}))
    found = {each["id"]: each["status"] for each in calcdoc.check(tmp_path).to_dict()["elements"]}
    assert found["C1"] == status
