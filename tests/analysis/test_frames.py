"""Frames and trusses of concrete. tests/codes/eurocode/test_from_loads.py has those of steel."""

import math

import pytest

from calcdoc.app.running import load, run_project
from calcdoc.formula.lines import Step
from tests.support.projects import values_of
from tests.support.structures import CONCRETE, faults, frame, greatest, project, results, rows, statics

EI = 30000 * 300 * 600**3 / 12
COLUMN, RAFTER = ({"id": id, **CONCRETE, "checks": ["compression"]} for id in ("C1", "R1"))
GRAVITY, WIND = {"case": "G", "bar": "roof", "q": "20 kN/m"}, {"case": "W1", "node": "B", "Fx": "10 kN"}


def portal(*loads, roof=None, **keys):
    return {
        "id": "F1",
        "nodes": {"A": ["0 m", "0 m"], "B": ["0 m", "5 m"], "C": ["10 m", "5 m"], "D": ["10 m", "0 m"]},
        "supports": {"A": "pin", "D": "pin"},
        "bars": [
            {"name": "left", "nodes": ["A", "B"], "element": "C1"},
            {"name": "roof", "nodes": ["B", "C"], "element": "R1", **(roof or {})},
            {"name": "right", "nodes": ["C", "D"], "element": "C1"},
        ],
        "self_weight": False,
        "loads": list(loads),
        **keys,
    }


def of_portal(frame):
    return statics(COLUMN, RAFTER, of="F1", frames=[frame])


def test_a_portal_has_the_closed_form_moments_with_its_reduced_stiffness():
    k = 0.3 / 0.6 * 5 / 10
    found = of_portal(portal(GRAVITY, WIND))
    assert found["M_min"] == pytest.approx(-22 * 100 / (4 * (2 * k + 3)) - 14 * 2.5, rel=2e-3)
    assert found["R_D"] == pytest.approx(110 + 7)
    sway = 10000 * 5000**3 * (2 * k + 1) / (12 * 0.6 * EI * k)
    assert of_portal(portal(WIND))["u_max"] == pytest.approx(sway, rel=2e-3)


def test_a_foot_that_the_wind_lifts_is_named():
    found = of_portal(portal(WIND, GRAVITY | {"q": "1 kN/m"}))
    assert found["R_up_A"] == pytest.approx(1.4 * 5 - 0.9 * 5, rel=1e-6) and "R_up_D" not in found


def test_the_frame_stands_before_its_members_and_they_take_all_their_bars():
    frame = portal(GRAVITY, WIND)
    assert list(results(COLUMN, RAFTER, frames=[frame])) == ["F1", "C1", "R1"]
    records = rows(COLUMN, RAFTER, of="C1", frames=[frame])
    assert {member.label for member in records.member} == {"left", "right"}
    assert greatest(records, "N") == pytest.approx(117)


def test_the_sway_reaches_a_column_as_its_effective_length():
    frame = portal(GRAVITY, roof={"hinges": "both"}, supports={"A": "fixed", "D": "fixed"})
    assert of_portal(frame)["alpha_cr"] == pytest.approx(math.pi**2 * 0.6 * EI / 10000**2 / 110e3, rel=0.01)
    lengths = []
    for supports in ({"A": "fixed", "D": "fixed"}, {"A": "fixed", "D": "fixed", "B": "side_roller"}):
        check = results(COLUMN, RAFTER, frames=[frame | {"supports": supports}])["C1"]["compression"]
        lengths.append(max(value for name, value in values_of(check).items() if name.startswith("l0")))
    assert lengths[0] / lengths[1] == pytest.approx(2, rel=0.01)


@pytest.mark.parametrize(
    ("direction", "upward", "leftward"),
    [("down", 50, 0), ("on-plan", 40, 0), ("normal", 40, 30), ("horizontal", 0, 50)],
)
def test_a_load_on_a_slope_takes_its_direction(direction, upward, leftward):
    frame = {
        "id": "F1",
        "nodes": {"A": ["0 m", "0 m"], "B": ["4 m", "3 m"]},
        "supports": {"A": "fixed"},
        "bars": [{"name": "b", "nodes": ["A", "B"], "element": "R1"}],
        "self_weight": False,
        "loads": [{"case": "G", "bar": "b", "q": "10 kN/m", "direction": direction}],
    }
    records = rows(RAFTER, COLUMN | {"loads_from": {"frame": "F1", "node": "A"}}, of="C1", frames=[frame])
    found = [greatest(records, force, state="sls") if force in records.forces else 0 for force in ("N", "Qz", "My")]
    assert found == pytest.approx([upward, leftward, -(upward * 2 + leftward * 1.5)], abs=1e-9)


def test_a_truss_has_the_forces_of_the_method_of_joints():
    ends = {"left": "AB", "right": "BC", "tie1": "AD", "tie2": "DC", "post": "DB"}
    frame = {
        "id": "F1",
        "nodes": {"A": ["0 m", "0 m"], "B": ["4 m", "3 m"], "C": ["8 m", "0 m"], "D": ["4 m", "0 m"]},
        "supports": {"A": "pin", "C": "roller"},
        "bars": [
            {"name": name, "nodes": list(nodes), "element": "R1" if "tie" in name else "C1", "hinges": "both"}
            for name, nodes in ends.items()
        ],
        "self_weight": False,
        "loads": [{"case": "G", "node": "D", "F": "60 kN"}],
    }
    struts, tie = (rows(COLUMN, RAFTER, of=id, frames=[frame]) for id in ("C1", "R1"))
    assert (greatest(struts, "N"), greatest(struts, "N", -1), greatest(tie, "N", -1)) == pytest.approx((55, -66, -44))
    assert list(tie.forces) == ["N"]
    assert {member.label for member in tie.member} == {"tie1–tie2"}


def test_a_bar_s_end_goes_on_to_a_joint():
    joint = COLUMN | {"id": "J1", "loads_from": {"frame": "F1", "bar": "roof", "end": "start"}}
    records = rows(COLUMN, RAFTER, joint, of="J1", frames=[portal(GRAVITY)])
    assert (greatest(records, "Qz"), greatest(records, "My", -1)) == pytest.approx((110, -22 * 100 / 14), rel=2e-3)


def test_a_node_s_coordinate_is_worked_under_its_own_name():
    frame = portal(GRAVITY, nodes=portal()["nodes"] | {"C": ["=2*H", "5 m"]})
    chapter = run_project(load(project(COLUMN, RAFTER, frames=[frame], values={"H": "5 m"}))).elements[0]
    assert "x_C" in [line.symbol.form for line in chapter.derivation if isinstance(line, Step)]


def test_the_drift_is_checked_against_its_limit():
    found = results(COLUMN, RAFTER, frames=[portal(WIND, drift="h/500")])["F1"]
    assert found["drift"]["utilization"] == pytest.approx(values_of(found["statics"])["u_max"] / 10, rel=1e-3)


def test_a_beam_of_the_frame_has_its_cracked_deflection():
    rafter = RAFTER | {"checks": ["deflection"]}
    fixed, hinged = (
        values_of(results(COLUMN, rafter, frames=[frame])["R1"]["deflection"])["f"]
        for frame in (portal(GRAVITY), portal(GRAVITY, roof={"hinges": "both"}, supports={"A": "fixed", "D": "fixed"}))
    )
    assert 0.2 * hinged < fixed < 0.5 * hinged


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        (portal(GRAVITY, roof={"hinges": "both"}), "mechanism: the node(s) 'B', 'C' can move sideways"),
        (portal(GRAVITY, supports={"A": "roller", "D": "roller"}), "can move sideways"),
        (portal({"case": "G", "bar": "roof", "F": "1 kN", "at": "11 m"}), "which is 10 m long"),
        (portal({"case": "G", "bar": "rof", "q": "1 kN/m"}), "did you mean 'roof'"),
        (portal({"case": "G", "bar": "left", "q": "1 kN/m", "direction": "on_plan"}), "has no plan"),
        (portal(GRAVITY, roof={"nodes": ["B", "E"]}), "there is no node 'E'"),
        (portal(GRAVITY, roof={"element": "R9"}), "there is no element 'R9'"),
        (portal(GRAVITY, roof={"nodes": ["B", "A"]}), "already joins"),
        (portal(GRAVITY | {"bar": ["roof", "roof"]}), "the bar 'roof' is listed 2 times"),
        (portal(WIND, nodes=portal()["nodes"] | {"D": ["4 m", "5 m"]}), "the node 'D' lies on this bar"),
        (portal(), "the frame has no loads"),
    ],
)
def test_what_cannot_be_analysed_is_an_input_error(frame, message):
    assert message in faults(COLUMN, RAFTER, frames=[frame])


def test_a_column_under_a_frame_s_thrust_is_not_checked_as_one_section():
    under = COLUMN | {"id": "C0", "member": {"length": "4 m", "l0": "8 m"}, "loads_from": {"frame": "F1", "node": "A"}}
    (check,) = results(COLUMN, RAFTER, under, frames=[portal(GRAVITY, WIND)])["C0"].values()
    assert check["status"] == "not_checked" and "a bar of the frame" in check["reason"]


def test_no_zone_of_a_frame_s_member_takes_loads_of_its_own():
    zones = [
        {"name": "a", "stations": "0..3 m", "loads_from": {"self_weight": "G", "length": "3 m"}},
        {"name": "b", "stations": "3..6 m"},
    ]
    scheme = frame(
        {"A": (0, 0), "B": (6, 0)}, {"A": "pin", "B": "roller"}, "AB:R", {"case": "G", "bar": "AB", "q": "9 kN/m"}
    )
    assert "put those loads on the frame" in faults({"id": "R", **CONCRETE, "zones": zones}, frames=[scheme])


def test_a_limit_above_zones_is_heeded_as_on_a_whole_element():
    zoned = COLUMN | {
        "checks": ["deflection"],
        "deflection_limit": "1 mm",
        "zones": [{"name": "a", "stations": "0..5 m"}],
    }
    scheme = frame({"A": (0, 0), "B": (0, 5)}, {"A": "fixed"}, "AB:C1", WIND)
    assert results(zoned, frames=[scheme])["C1"]["deflection"]["status"] == "fail"
    typed = zoned | {"zones": [{"name": "a", "loads": [{"name": "U", "My": "9 kN*m"}]}]}
    assert "its deflection is not computed" in faults(typed)
