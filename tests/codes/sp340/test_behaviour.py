import pytest

import calcdoc
from tests.codes.sp340.samples import CASES, RARE, SITE, WIND, strip, tower
from tests.support.projects import BEAM, checks_of, faults_of, write_project

TABLE = """element,case,action,N [kN],My [kN*m]
1,Dead,D,278,0
1,Gust,W,-225,2
1,Frost,T,0,10
2,Dead,D,100,0
2,Gust,W,50,1
2,Frost,T,0,5
"""


def value(check, name):
    return check["values"][name]["value"]


def imported(tmp_path, element, table=TABLE, **entry):
    (tmp_path / "cases.csv").write_text(table)
    forces = [{"file": "cases.csv", "compression": "positive"} | entry]
    project = write_project(tmp_path, element | {"loads": None, "model_ids": "1-2"}, forces=forces, gamma_n=1.1)
    return {check["check"]: check for check in calcdoc.check(project).to_dict()["elements"][0]["checks"]}


def test_imported_load_cases_are_combined_within_each_model_element(tmp_path):
    check = imported(tmp_path, strip())["combinations"]
    assert value(check, "N_max") == pytest.approx(1.1 * (1.1 * 100 + 1.4 * 50))
    assert value(check, "N_min") == pytest.approx(0.9 * 278 - 1.1 * 1.4 * 225)


def test_a_dead_load_that_is_listed_twice_holds_nothing_more_down(tmp_path):
    dead = [line for line in TABLE.splitlines() if ",D," in line]
    check = imported(tmp_path, strip(), "\n".join([TABLE.strip(), *dead]))["combinations"]
    assert value(check, "N_min") == pytest.approx(0.9 * 278 - 1.1 * 1.4 * 225)
    assert value(check, "N_max") == pytest.approx(1.1 * (1.1 * 2 * 278 - 1.4 * 225))


def test_cases_that_stand_at_two_nodes_are_not_added_twice(tmp_path):
    once, twice = (imported(tmp_path, strip(), TABLE + more)["combinations"] for more in ("", TABLE.split("\n", 1)[1]))
    assert [value(twice, name) for name in ("N_min", "N_max")] == [value(once, name) for name in ("N_min", "N_max")]


def test_a_table_without_the_column_takes_its_actions_from_the_project(tmp_path):
    table = TABLE.replace("action,", "").replace(",D,", ",").replace(",W,", ",").replace(",T,", ",")
    check = imported(tmp_path, strip(), table, actions={"Dead": "D", "Gust": "W", "Frost": "T"})["combinations"]
    assert value(check, "N_min") == pytest.approx(0.9 * 278 - 1.1 * 1.4 * 225)


def test_another_standard_does_not_take_load_cases_for_combinations(tmp_path):
    own = {name: strip()[name] for name in ("section", "rebar")}
    checks = imported(tmp_path, {"code": "sp63", "edition": "2018", "concrete": "B30"} | own)
    assert {check["status"] for name, check in checks.items() if name != "detailing"} == {"not_checked"}


@pytest.mark.parametrize("keys", [{"loads": CASES[:2]}, {"site": SITE | {"seismicity": 7}}])
def test_no_section_passes_on_incomplete_combinations(keys):
    checks = checks_of(strip(**keys))
    assert {checks[name]["status"] for name in ("combinations", "nonlinear", "crack_width")} == {"not_checked"}


def test_a_figure_that_is_lost_is_never_defaulted():
    assert "wind.phi" in checks_of(tower(wind={"region": "III", "FI": 1, "xi": 1.3}, checks=["wind"]))["wind"]["reason"]
    assert "FI" in checks_of(tower(wind=WIND, checks=["wind"]))["wind"]["reason"]


def test_a_statement_that_is_not_made_stays_open():
    check = checks_of(tower(compliance={"6.1.6": True}, checks=["compliance"]))["compliance"]
    assert check["status"] == "not_checked"
    assert "6.13.2" in check["reason"]


def test_the_author_can_only_lower_a_crack_limit():
    def limit(stated):
        loads = [{"name": "S", "state": "sls", "My": "25 kN*m"}]
        return value(
            checks_of(strip(loads=loads, crack_width={"a_crc_ult_long": stated}))["crack_width"], "a_crc_ult_long"
        )

    assert (limit("0.1 mm"), limit("0.3 mm")) == (0.1, 0.15)


def test_the_shear_of_an_accidental_row_is_not_passed_over():
    loads = [*CASES, {"name": "A", "state": "accidental", "N": "900 kN", "Qz": "9000 kN"}]
    assert checks_of(RARE["column"] | {"loads": loads})["column_loss"]["status"] == "not_checked"


def test_a_wet_group_must_exist():
    assert "there are no sides bars" in faults_of(strip(cover={"wet": ["sides"]}))


@pytest.mark.parametrize("strength", [20, 23, 28, 30, 40])
def test_the_strength_at_transfer_is_read_past_the_classes_that_have_no_values(strength):
    tendons = {"bottom": {"bars": "4d20 A800", "a": "70 mm"}, "sigma_sp": "700 MPa", "length": "13 m"}
    beam = BEAM | {"concrete": "B40", "prestress": tendons | {"Rbp": f"{strength} MPa"}, "checks": ["transfer"]}
    of_tower = checks_of(beam | {"code": "sp340", "edition": None, "part": "foundation"})["transfer"]
    assert value(of_tower, "Rb_tab") == value(checks_of(beam | {"edition": 2018})["transfer"], "Rb_tab") > 0


def test_rows_above_zones_are_a_tower_s_own():
    slab = {
        "code": "sp340",
        "part": "foundation",
        "concrete": "B30",
        "section": {"shape": "rectangle", "b": "1 m", "h": "400 mm"},
        "rebar": {"bottom": {"bars": "d16@200 A500", "a": "60 mm"}},
        "checks": ["bending"],
        "loads": [{"name": "C1", "My": "160 kN*m", "station": "1 m", "special": False}],
    }
    zoned = slab | {"zones": [{"name": "a", "stations": "0..2 m"}]}
    assert checks_of(zoned)["bending"]["utilization"] == checks_of(slab)["bending"]["utilization"] > 1
