import pytest

import calcdoc
from tests.engine.toy import result_of
from tests.support.projects import checks_of, row

SAGGING, HOGGING = row(My=50), row("C2", My=-50)
PASS, UNCHECKED = "pass", "not_checked"


def statuses(result):
    return {check["check"]: check["status"] for check in result["checks"]}


def entry(result, name):
    return next(check for check in result["checks"] if check["check"] == name)


@pytest.mark.parametrize(
    ("loads", "keys", "expected"),
    [
        ([SAGGING], {}, {"simple": PASS}),
        ([SAGGING, HOGGING], {}, {"simple": PASS, "general": PASS}),
        ([row(My=50, Mz=60)], {}, {"general": "fail"}),
        ([row(My=50, N=-100)], {}, {"general": UNCHECKED}),
        ([row(My=50, T=5)], {}, {"simple": PASS, "unchecked_forces": UNCHECKED}),
        ([row(My=50, Qz=5)], {}, {"simple": PASS, "plate": UNCHECKED}),
        ([row(My=50, Qy=5)], {}, {"simple": PASS}),
        # A method that is asked for takes its rows as well, and does not switch another off.
        ([SAGGING], {"quick": {}}, {"simple": PASS, "quick": PASS}),
        ([row(My=50, Mz=5)], {"quick": {}}, {"general": PASS, "quick": UNCHECKED}),
        ([row(My=150, F=1)], {"seat": {}}, {"simple": "fail", "seat": "fail"}),
        ([row(My=50, F=1)], {}, {"simple": PASS, "unchecked_forces": UNCHECKED}),
        # A check cannot drop a row that it was given.
        ([row(My=50, F=1), row("C2", My=50, F=-1)], {"seat": {}}, {"simple": PASS, "seat": UNCHECKED}),
        # The author's list.
        ([SAGGING], {"checks": ["general"]}, {"general": PASS}),
        ([SAGGING, HOGGING], {"checks": ["simple"]}, {"simple": UNCHECKED}),
        ([SAGGING, HOGGING], {"checks": ["simple", "general"]}, {"simple": PASS, "general": PASS}),
        ([SAGGING, row("C2", N=100)], {"checks": ["simple"]}, {"simple": PASS}),
        ([SAGGING], {"checks": ["sag"]}, {"sag": UNCHECKED}),
        ([SAGGING], {"checks": ["seat"]}, {"seat": UNCHECKED}),
        ([SAGGING], {"sag": {}, "checks": ["simple"]}, {"simple": PASS}),
        ([SAGGING], {"sag": {}, "defaults": {"checks": ["simple"]}}, {"simple": PASS, "sag": UNCHECKED}),
        # Typed options.
        ([SAGGING], {"sag": {}}, {"simple": PASS, "sag": UNCHECKED}),
        ([SAGGING], {"defaults": {"sag": {}}}, {"simple": PASS, "sag": UNCHECKED}),
        ([SAGGING], {"simple": {"unheeded": 2}}, {"simple": UNCHECKED}),
        ([SAGGING], {"defaults": {"simple": {"unheeded": 2}}}, {"simple": PASS}),
        ([HOGGING], {"simple": {"factor": 0.4}}, {"general": "fail"}),
        ([HOGGING], {"simple": {"unheeded": 2}}, {"simple": UNCHECKED, "general": PASS}),
        ([row(N=100)], {"simple": {"factor": 1}}, {"simple": UNCHECKED, "general": PASS}),
        ([row(N=100)], {"defaults": {"simple": {"factor": 1}}}, {"general": PASS}),
        # Left out with a reason.
        ([row(My=50, Qz=5)], {"leave_out": {"plate": "In volume 2"}}, {"simple": PASS}),
        ([SAGGING], {"sag": {}, "leave_out": {"sag": "No limit"}}, {"simple": PASS}),
        ([SAGGING], {"leave_out": {"simple": "No need"}}, {"unchecked_forces": UNCHECKED}),
        # Round-off, and what the author ignores.
        ([row(My=50, Mz=0.01, N=-0.5, T=0.001)], {}, {"simple": PASS}),
        ([row(My=0.01)], {}, {"simple": PASS}),
        ([row(My=50, Mz=5, T=1)], {"ignore_below": {"Mz": "9 kN*m", "T": "2 kN*m"}}, {"simple": PASS}),
        ([row(My=97, Mz=5)], {"ignore_below": {"Mz": "9 kN*m"}}, {"general": "fail"}),
        ([row(My=50, T=8)], {"ignore_below": {"T": "9 kN*m"}}, {"simple": PASS, "unchecked_forces": UNCHECKED}),
        ([row(My=97, Mz=5, N=-20)], {"ignore_below": {"Mz": "9 kN*m", "N": "30 kN"}}, {"general": "fail"}),
        ([row(My=50, Mz=5, N=-20)], {"ignore_below": {"Mz": "9 kN*m", "N": "30 kN"}}, {"simple": PASS}),
        ([row(My=50, Mz=90, N=-20)], {"ignore_below": {"Mz": "99 kN*m", "N": "30 kN"}}, {"general": "fail"}),
    ],
)
def test_which_checks_run_and_how_they_end(loads, keys, expected):
    assert statuses(result_of(*loads, **keys)) == expected


def test_a_hand_over_and_a_refusal_give_their_reasons():
    assert "the moment is hogging" in entry(result_of(HOGGING), "general")["notes"][0]["text"]
    assert entry(result_of(HOGGING, checks=["simple"]), "simple")["reason"] == "the moment is hogging"
    assert "name “plate” under “leave_out”" in entry(result_of(row(Qz=5)), "plate")["reason"]
    assert "simple.unheeded" in entry(result_of(SAGGING, simple={"unheeded": 2}), "simple")["reason"]


def test_all_that_is_left_out_or_not_examined_is_named():
    result = result_of(row(My=50, Qz=5, Qy=5), leave_out={"plate": "In volume 2"})
    assert result["leave_out"] == {"plate": "In volume 2"}
    assert result["not_examined"] == [
        "the serviceability limit states (no combination is given for them)",
        "sideways shear",
    ]
    listed = result_of(SAGGING, row("C2", N=100), checks=["simple"])
    assert listed["left_out"] == {"checks": ["General method"], "forces": ["N"]}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"leave_out": {"simpel": "Why"}}, "did you mean 'simple'"),
        ({"leave_out": {"simple": ""}}, "an empty value"),
        ({"leave_out": {"simple": "Why"}, "checks": ["simple"]}, "both listed and left out"),
    ],
)
def test_leaving_out_needs_a_known_check_and_a_reason(keys, message):
    with pytest.raises(calcdoc.InputError, match=message):
        result_of(SAGGING, **keys)


@pytest.mark.parametrize(
    "loads", [{"code": "sp20", "snow": {"region": "III"}}, {"code": "en1991", "snow": {"s_k": "1 kPa", "mu": 0.8}}]
)
def test_the_importance_factor_of_an_element_of_loads_is_not_lost(loads):
    raised = loads | {"gamma_n": 1.1}
    assert "gamma_n" in checks_of(raised)["unchecked_forces"]["reason"]
    assert "unchecked_forces" not in checks_of(raised, gamma_n=1.1)
