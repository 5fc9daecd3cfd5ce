"""Rows that must not be pooled, or taken for simultaneous forces."""

import pytest

from tests.support.force_tables import MARKS, column, fault_of, notes_of, reasons_of, results_of, rows_read, text_table
from tests.support.structures import CONCRETE, results
from tests.support.structures import rows as computed_rows

SCAD = """Единицы измерения:
Силы: кН
Единицы длины для силовых факторов: м
УНГ;Элем.;Сеч.;Крит.;N;My;Тип;Формула;Номер формы
--;7;1;2;-100;50;C;L1+L2;
--;;1;5;-110;40;С;L1+L3;LS+SD
--;;1;5;-90;30;CL;L1+0.35*L3;
--;;1;9;-70;20;CL;L1;
--;;1;2;-85;42;N;L1+L2;
--;;1;2;-60;25;NL;L1;
--;;1;2;-5;500;C;L4;2
"""
CSI = """Frame,Station,OutputCase,CaseType,StepType,P,V2,M3
Text,m,Text,Text,Text,KN,KN,KN-m
7,0,ENV,Combination,Max,-10,5,80
7,0,ENV,Combination,Min,-900,-30,-20
7,0,DEAD,LinStatic,,-400,1,2
7,0,MODAL,LinModal,Mode,7,7,7
7,0,SLS1,Combination,,-300,1,10
"""


def test_scad_rows_are_kept_apart_and_paired(tmp_path):
    path = text_table(tmp_path, SCAD)
    rows = [(row["N [kN]"], row["state"], row["long N [kN]"]) for row in rows_read(path)]
    assert rows == [("100.0", "uls", ""), ("110.0", "uls", "90.0"), ("70.0", "uls", ""), ("85.0", "sls", "60.0")]
    assert results_of(path)["forces"][0]["rows_skipped"] == {"modes": 1}


def test_an_envelope_is_checked_at_its_corners(tmp_path):
    path = text_table(tmp_path, CSI)
    rows = [row for row in rows_read(path) if row["case"].startswith("ENV")]
    assert set(zip(column(rows, "N"), column(rows, "My"), strict=True)) == {(10, 80), (10, -20), (900, 80), (900, -20)}
    assert column(rows, "Qz") == [30] * 4 + [-5] * 4
    (echo,) = results_of(path)["forces"]
    assert "not simultaneous" in notes_of(echo)
    assert (echo["rows_read"], echo["rows_skipped"]) == (3, {"modes": 1, "load_cases_skipped": 1})


def test_one_bound_of_an_envelope_is_refused(tmp_path):
    path = text_table(tmp_path, CSI.replace("7,0,ENV,Combination,Min,-900,-30,-20\n", ""))
    assert ":3: this row is one bound of an envelope" in fault_of(path)
    assert column(rows_read(path, envelopes="as_given"), "My") == [80, 10]


@pytest.mark.parametrize("name", ["ENV Max", "Envelope (max)", "Огибающая мин", "ULS+"])
def test_one_bound_is_refused_by_an_envelopes_name_too(tmp_path, name):
    assert "one bound of an envelope" in fault_of(text_table(tmp_path, f"element,case,My [kN*m]\n7,{name},5\n"))
    assert column(rows_read(text_table(tmp_path, "element,case,My [kN*m]\n7,N max,5\n")), "My") == [5]


@pytest.mark.parametrize(
    ("force", "bounds", "rule", "utilization"), [("Qz", (400, -350), "-Qz <= R", 3.5), ("F", (400, 50), "F >= R", 2)]
)
def test_the_lesser_bound_of_any_force_is_checked(tmp_path, monkeypatch, force, bounds, rule, utilization):
    monkeypatch.chdir(tmp_path)
    text_table(tmp_path, f"element,case,{force} [kN]\nE,U Max,{bounds[0]}\nE,U Min,{bounds[1]}\n")
    element = {"id": "E", "code": "custom", "model_ids": "E", "given": {"R": "100 kN"}, "require": {"rule": rule}}
    assert results(element, forces=["forces.csv"])["E"]["rule"]["utilization"] == pytest.approx(utilization)


def test_the_bounds_of_a_load_case_meet_the_other_cases_with_every_sign(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = "element,case,Qz [kN],T [kN*m]", "E,G,-300,20", "E,P Max,150,10", "E,P Min,-100,-5"
    text_table(tmp_path, "\n".join(lines))
    found = computed_rows({"id": "E", **CONCRETE}, of="E", forces=[{"file": "forces.csv", "combine": True}])
    worst = (found.forces["Qz"] < -449e3) & (found.forces["T"] > 33.9e6)  # 1.1 G + 1.2 P
    assert worst.any() and found.forces["Qz"].min() == pytest.approx(-450e3)


def test_an_envelope_as_given_or_skipped_is_still_said(tmp_path):
    path = text_table(tmp_path, CSI)
    assert column(rows_read(path, envelopes="as_given"), "My") == [80, -20, 10]
    assert "may be unsafe" in notes_of(results_of(path, envelopes="as_given")["forces"][0])
    assert results_of(path, envelopes="skip")["forces"][0]["rows_skipped"]["envelopes_skipped"] == 2


def test_cases_choose_rows_for_a_state(tmp_path):
    path = text_table(tmp_path, CSI)
    assert [(row["case"], row["state"]) for row in rows_read(path, cases="sls*", state="sls")] == [("SLS1", "sls")]
    assert "no row of 'forces.csv' is of the case 'SSL1'; did you mean 'SLS1'?" in fault_of(path, cases=["ENV", "SSL1"])


LIRA = "№ элем;№ сечен;My (кН*м);№№ загруж\n7;1;5;1 2\n"


@pytest.mark.parametrize(
    ("title", "state"),
    [
        ("РСУ нормативные", "sls"),
        ("Нормативные усилия в колоннах", "sls"),
        ("Beam forces (SLS)", "sls"),
        ("Усилия от нормативных нагрузок", "sls"),
        ("РСУ. Нормативный документ: СП 20.13330.2016", None),
        ("Нормативная база: СП 20", None),
        ("Forces for ULS and SLS", None),
        ("Расчётные усилия; нормативные усилия даны ниже", None),
    ],
)
def test_a_title_gives_the_state_only_if_it_speaks_of_the_forces(title, state, tmp_path):
    path = text_table(tmp_path, f'"{title}"\n{LIRA}')
    assert rows_read(path)[0].get("state") == state
    assert "state" not in rows_read(path, state="uls")[0]


@pytest.mark.parametrize(
    "text", [f"Forces without SLS\n{LIRA}", f"Нормативная снеговая нагрузка\n{LIRA}", f"{LIRA}SLS\n7;1;4;1 3\n"]
)
def test_a_state_in_doubt_is_asked_for(text, tmp_path):
    assert "`state: uls` or `state: sls`" in fault_of(text_table(tmp_path, text))


def test_a_titles_state_holds_over_its_pages_and_no_further(tmp_path):
    path = text_table(tmp_path, f"РСУ нормативные\n{LIRA}Лист 2\n{LIRA}Колонны\n{LIRA}")
    assert [row["state"] for row in rows_read(path)] == ["sls", "sls", ""]


def test_liras_groups(tmp_path):
    rows = ["A1;1;95", "B1;1;105", "C1;1;110", "A2;1;83", "В2;1;90", "A2;2;-30", "B2;2;-20", "A2;3;7", "B2;4;9"]
    head = "№ элем;№ сечен;Группа РСУ;Критерий;My (кН*м)\n"
    path = text_table(tmp_path, head + "".join(f"7;1;{row}\n" for row in rows))
    keys = ("My [kN*m]", "state", "duration", "long My [kN*m]")
    assert [" ".join(row[key] for key in keys).strip() for row in rows_read(path, duration="short")] == [
        *("95.0 uls long", "105.0 uls short", "110.0 special short", "90.0 sls short 83.0"),
        *("-30.0 sls long", "-20.0 sls short -30.0", "7.0 sls long", "9.0 sls short"),
    ]
    assert "'E7' is not a kind of row" in fault_of(text_table(tmp_path, head + "7;1;E7;1;5\n"))


def test_a_column_of_the_groups_of_limit_states(tmp_path):
    path = text_table(tmp_path, "Марка;Сочетание;M, кН·м;Предельное состояние\n7;A;5;I\n7;B;4;II\n")
    assert [row["state"] for row in rows_read(path)] == ["uls", "sls"]


def test_robots_names(tmp_path):
    names = ["ULS/1", "SLS:QPR/1", "ELS:CAR/2", "SGU/4", "ACC/1", "12 (C)"]
    path = text_table(tmp_path, "Bar/Node/Case;MY (kNm)\n" + "".join(f"7/ 1/ {name};5\n" for name in names))
    assert [row["state"] for row in rows_read(path)] == ["uls", "sls", "sls", "sls", "special", ""]


def test_a_word_in_a_name_skips_nothing(tmp_path):
    names = ["Extreme Event I", "Total ULS", "Total", "Сумма 1", "Sum", "Modal check"]
    text = "element,case,My [kN*m],mode\n" + "".join(f"7,{name},5,2\n" for name in names) + "Total,,30,\n"
    path = text_table(tmp_path, text)
    assert [row["case"] for row in rows_read(path)] == names
    assert results_of(path)["forces"][0]["rows_skipped"] == {"totals": 1}


CASE_TYPES = "Frame,OutputCase,CaseType,StepType,P (kN),M3 (kN-m)\n"


@pytest.mark.parametrize(
    "text",
    [
        CASE_TYPES + "7,G,LinStatic,,0,5\n7,Prestress,NonStatic,Max,0,2\n",
        CASE_TYPES + "7,EQX,LinRespSpec,Max,0,5\n",
        CASE_TYPES + "7,G,LinStatic,,0,5\n12,U,Combination,,0,2\n",
        "Bar/Node/Case;MY (kNm);Case name\n7/ 1/ 3;5;G\n",
        "№ элем;№ сечен;My (кН*м);№ загруж\n7;1;5;1\n",
        "Member No.;MT [kNm];My [kNm];Loading\n7;0;5;LC1\n",
        "Elem,Load,Part,Moment-y (kN*m)\n7,G(ST),I[1],5\n",
        "Beam,L/C,Dist m,Fy kN,Mz kNm\n7,1 DEAD LOAD,0,0,5\n",
        "Mark,Load case,My [kN*m]\n7,G,5\n",
        "element,case,My [kN*m]\n7,Dead,5\n7,Live,3\n",
        "element,case,My [kN*m]\n7,Gk,5\n7,Q1,3\n7,Roof live,1\n",
        "element,case,My [kN*m]\n7,Перегородки,5\n7,Снеговая нагрузка,3\n",
        "element,case,My [kN*m]\n7,Dead,5\n7,Crane 1,3\n7,Brake +X,1\n",
        "element,case,My [kN*m]\n7,Собственный вес плиты,5\n7,Полы,3\n",
        "element,case,My [kN*m]\n7,LC1,5\n7,LC2,3\n",
        "element,combination,My [kN*m]\n7,D,5\n7,L,3\n",
        "Усилия по загружениям\nelement,case,My [kN*m]\n7,1,5\n7,2,3\n",
        "element,case,My [kN*m]\n7,Dead,5\n\nelement,case,My [kN*m]\n7,Crane,3\n",
    ],
)
def test_single_load_cases_are_not_checked_until_they_are_declared(text, tmp_path):
    path = text_table(tmp_path, text)
    (element,) = results_of(path, MARKS[:1])["elements"]
    assert (element["status"], element["utilization"]) == ("not_checked", None)
    assert "single load cases, not combinations" in reasons_of(element)
    assert "single load cases" in reasons_of(results_of(path, MARKS[:1], cases="*")["elements"][0])
    assert rows_read(path)[0]["case type"] == "load case"
    assert results_of(path, MARKS[:1], as_combinations="*")["elements"][0]["status"] == "pass"


@pytest.mark.parametrize(
    ("title", "caption", "names", "is_assumed"),
    [
        ("", "case", ["Crane", "Finishes"], True),
        ("", "Load Case/Combo", ["1", "2"], True),
        ("", "case", ["ULS1", "Wind"], True),
        ("", "case", ["C1", "D+L", "1.35G 1.5Q"], False),
        ("", "combination", ["1", "Max wind"], False),
        ("Load combinations\n", "case", ["1", "2"], False),
    ],
)
def test_the_book_says_where_rows_are_only_assumed_to_be_combinations(title, caption, names, is_assumed, tmp_path):
    path = text_table(tmp_path, f"{title}element,{caption},My [kN*m]\n" + "".join(f"7,{name},5\n" for name in names))
    results, declared = results_of(path, MARKS[:1]), results_of(path, MARKS[:1], as_combinations="*")
    assert results["status"] == "pass"
    assert ("taken as load combinations" in notes_of(results["forces"][0])) == is_assumed
    assert "taken as load combinations" not in notes_of(declared["forces"][0])


def test_a_name_of_a_load_beside_combinations_is_checked(tmp_path):
    rows = rows_read(text_table(tmp_path, "element,case,My [kN*m]\n7,Snow,5\n7,Erection,3\n7,C1,4\n"))
    assert (column(rows, "My"), "case type" in rows[0]) == ([5, 3, 4], False)


def test_a_nonlinear_case_beside_combinations_is_checked(tmp_path):
    path = text_table(tmp_path, CASE_TYPES + "7,G,LinStatic,,0,1\n7,PDelta,NonStatic,,0,900\n7,U,Combination,,0,5\n")
    assert column(rows_read(path), "My") == [900, 5]


@pytest.mark.parametrize(
    "text",
    [
        CASE_TYPES + "7,EQX,LinRespSpec,Max,10,250\n",
        "Bar/Node/Case/Mode;FX (kN);MY (kNm)\n7/ 1/ 4/ CQC;10;250\n7/ 1/ 4/ 1;3;200\n",
        "Elem,Load,Part,Axial (kN),Moment-y (kN*m)\n7,ENV(all),I[1],10,250\n",
        "№ элем;№ сечен;N (кН);My (кН*м);№ РСН;Составл\n7;1;10;250;4;S1\n",
    ],
)
def test_a_spectrum_acts_with_both_signs(text, tmp_path):
    rows = rows_read(text_table(tmp_path, text), as_combinations="*")
    pairs = zip(column(rows, "N"), column(rows, "My"), strict=True)
    assert sorted(pairs) == [(-10, -250), (-10, 250), (10, -250), (10, 250)]
