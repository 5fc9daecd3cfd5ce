"""What the reference cases do not show: independent checks, defaults, and the ways not to pass."""

import itertools
import random

import numpy as np
import pytest

import calcdoc
from calcdoc.codes.eurocode.inputs.sections import catalogue
from calcdoc.codes.eurocode.section import properties, section_drawing
from tests.codes.eurocode.samples import SAMPLES, plates
from tests.support.projects import checks_of, element_result, faults_of, row, values_of, write_project

COLUMN = {"code": "en1993", "steel": "S355", "section": "HEB 240", "member": {"length": "4 m"}}
BOLTS = {"bolt": "M20 8.8", "n1": 3, "n2": 2, "e1": "40 mm", "e2": "40 mm", "p1": "70 mm", "p2": "80 mm", "t": "10 mm"}


def notes_of(check):
    return " ".join(note["text"] for note in check["notes"])


@pytest.mark.parametrize("profile", list(catalogue().values())[::23], ids=lambda profile: profile.name)
def test_properties_match_the_integrals_over_the_drawn_outline(profile):
    totals = np.zeros(5)
    for shape in section_drawing(profile).shapes:
        (y, z), (y1, z1) = np.array(shape.points).T, np.roll(shape.points, -1, axis=0).T
        cross = y * z1 - y1 * z
        terms = [1 / 2, (y + y1) / 6, (z + z1) / 6, (y * y + y * y1 + y1 * y1) / 12, (z * z + z * z1 + z1 * z1) / 12]
        sign = np.sign(cross.sum()) * (1 if shape.style == "body" else -1)
        totals += [sign * (term * cross).sum() for term in terms]
    area, Sy, Sz, yy, zz = totals
    computed = properties(profile)
    assert [computed[name] for name in ("A", "Iy", "Iz")] == pytest.approx(
        [area, zz - Sz**2 / area, yy - Sy**2 / area], rel=0.005
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_envelope_is_that_of_every_admissible_set(seed):
    dice = random.Random(seed)
    kinds = [("imposed", "B", None, 0.7), ("imposed", "H", None, 0.7), ("snow", None, None, 0.6)]
    kinds += [("wind", None, "w", 0.6), ("wind", None, "w", 0.6), ("temperature", None, None, 0.6)]
    values, permanent = [dice.randint(-50, 90) for _ in kinds], [dice.randint(-80, 80) for _ in range(2)]

    def extreme(sign, xi, leads):
        best = 0
        for count in range(1, len(kinds) + 1):
            for members in itertools.combinations(range(len(kinds)), count):
                if {3, 4} <= set(members) or (1 in members and {2, 3, 4} & set(members)):
                    continue
                for leading in members:
                    shares = (1 if leads and each == leading else kinds[each][3] for each in members)
                    best = max(
                        best,
                        1.5 * sum(sign * values[each] * share for each, share in zip(members, shares, strict=True)),
                    )
        return 1.1 * sign * best + sum(G * (1.1 * 1.35 * xi if sign * G > 0 else 1) for G in permanent)

    actions = [{"name": f"G{G}", "kind": "permanent", "value": f"{G} kN"} for G in permanent]
    for (kind, category, group, _), value in zip(kinds, values, strict=True):
        entry = {"name": kind, "kind": kind, "value": f"{value} kN", "category": category, "group": group}
        actions.append({key: value for key, value in entry.items() if value})
    found = values_of(checks_of({"code": "en1990", "actions": actions}, gamma_n=1.1)["combination"])
    assert found["E_max"] == pytest.approx(max(extreme(1, 1, False), extreme(1, 0.85, True)))
    assert found["E_min"] == pytest.approx(min(extreme(-1, 1, False), extreme(-1, 0.85, True)))


@pytest.mark.parametrize("name", [name for name in SAMPLES if name.startswith(("member", "bolted"))][::5])
def test_much_more_load_never_passes_what_failed(name):
    light, heavy = (checks_of(SAMPLES[name] | {"gamma_n": factor}) for factor in (1, 2))
    assert max(check["status"] == "fail" for check in light.values()) <= max(
        check["status"] in ("fail", "not_checked") for check in heavy.values()
    )


def test_an_element_gets_every_check_that_applies_in_order():
    checks = checks_of(COLUMN | {"loads": [row("A", N=500, My=-60, Qz=-500), row("B", N=-100)]})
    assert list(checks) == [
        "classification", "tension", "compression", "bending", "shear", "bending_shear", "bending_axial",
        "flexural_buckling", "lateral_torsional", "beam_column",
    ]  # fmt: skip
    assert (checks["bending"]["standard"], checks["bending"]["clause"]) == ("EN 1993-1-1", "6.2.5")


def test_each_row_has_its_own_class():
    checks = checks_of(COLUMN | {"section": "IPE 500", "loads": [row("A", My=500), row("B", N=1000, My=350)]})
    assert (checks["classification"]["case"], values_of(checks["classification"])["section_class"]) == ("B", 3)
    assert values_of(checks["bending"])["M_c_y_Rd"] == pytest.approx(2194 * 0.355, rel=1e-3)
    assert values_of(checks["bending"])["class_w_cl"] == 1


def test_a_beam_column_takes_the_greatest_moments_of_a_case_from_all_its_stations(tmp_path):
    table = "element,case,N [kN],My [kN*m],Mz [kN*m]\nE1,1,500,-90,0\nE1,1,480,0,30\nE1,2,100,95,0\n"
    (tmp_path / "forces.csv").write_text(table)
    (result,) = calcdoc.check(write_project(tmp_path, COLUMN, forces=["forces.csv"])).to_dict()["elements"]
    together = checks_of(COLUMN | {"loads": [row(N=500, My=90, Mz=30)]})
    assert result["checks"][-1]["utilization"] == pytest.approx(together["beam_column"]["utilization"])


def test_a_torque_is_never_passed_and_does_not_hide_a_failure():
    slight, overloaded = (checks_of(COLUMN | {"loads": [row(My=M, T=1)]})["bending"] for M in (10, 900))
    assert (slight["status"], overloaded["status"]) == ("not_checked", "fail")
    assert "ignore_below" in slight["reason"]
    assert element_result(COLUMN | {"loads": [row(My=10, T=1)], "ignore_below": {"T": "2 kN*m"}})["status"] == "pass"


def test_a_slender_web_is_checked_for_buckling_even_if_only_shear_is_listed():
    girder = plates("welded_i", h=1200, b=300, tw=6, tf=20)
    checks = checks_of(COLUMN | {"section": girder, "checks": ["shear"], "loads": [row(Qz=1000)]})
    assert [check["status"] for check in checks.values()] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("keys", "check", "named"),
    [
        ({"member": {"length": "2 m", "support": "cantilever"}}, "flexural_buckling", "member.Lcr_y"),
        ({"member": {"length": "2 m", "support": "cantilever"}}, "lateral_torsional", "cantilever"),
        ({"member": {}}, "lateral_torsional", "member.L_lt"),
        ({"steel": None}, "bending", "steel"),
        ({"section": "IPE 600", "loads": [row(N=500)]}, "compression", "class4"),
        ({"section": plates("welded_i", h=900, b=500, tw=50, tf=90)}, "bending", "steel.fy"),
        ({"loads": [row(F=100)]}, "web_bearing", "web_bearing.type"),
        ({"bending": {"holes": {"n": 2, "d0": "26 mm"}}}, "bending_axial", "bending.W_net"),
        ({"toughness": {"sigma_Ed": "100 MPa"}}, "toughness", "toughness.T_md"),
        ({"bolts": BOLTS | {"category": "B", "surface": "A"}}, "slip", "serviceability rows"),
        ({"checks": ["drift"]}, "drift", "drift"),
    ],
)
def test_a_missing_input_is_named(keys, check, named):
    result = checks_of(COLUMN | {"loads": [row(N=100, My=20)]} | keys)[check]
    assert result["status"] == "not_checked"
    assert named in result["reason"]


def test_assumed_restraints_are_printed():
    check = checks_of(COLUMN | {"loads": [row(My=20)]})["lateral_torsional"]
    assert "lateral_torsional.destabilizing" in notes_of(check)
    assert {"L_lt", "k", "C1"} <= {step["symbol"] for step in check["steps"]}


def test_a_truss_bar_in_bending_buckles_over_its_length_out_of_the_plane():
    lattice = {"role": "chord", "in_plane": "y", "L_out": "8 m"}
    check = checks_of(COLUMN | {"lattice": lattice, "loads": [row(N=100, My=20)]})["beam_column"]
    assert (values_of(check)["Lcr_y"], values_of(check)["Lcr_z"]) == (4, 8)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("HE 240 B", "HEB 240"),
        ("ipe300", "IPE 300"),
        ("L80×8", "L 80x80x8"),
        ("SHS 100х5,0", "SHS 100x100x5"),
        ("30K1", "30К1"),
    ],
)
def test_section_names_as_people_type_them(typed, name):
    first, second = (checks_of(COLUMN | {"section": each, "loads": [row(N=-50)]})["tension"] for each in (typed, name))
    assert first["utilization"] == second["utilization"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"section": "IPE 310"}, "the nearest are IPE 300, IPE 330"),
        ({"steel": "С255"}, "give a map with `grade`, `fy` and `fu`"),
        ({"section": plates("welded_i", h=30, b=200, tw=8, tf=20)}, "leave no web"),
        ({"bolts": BOLTS | {"bolt": "M20 5.6", "category": "C"}}, "needs preloaded bolts"),
        ({"bolts": BOLTS | {"d0": "26 mm"}}, "hole: oversized"),
        ({"lateral_torsional": {"psi": 0, "load": "point"}}, "exclude each other"),
    ],
)
def test_input_errors(keys, message):
    assert message in faults_of(COLUMN | keys)


def test_effects_of_two_dimensions_cannot_be_combined():
    actions = [{"name": "G", "kind": "permanent", "value": "1 kN"}, {"name": "S", "kind": "snow", "value": "1 kN*m"}]
    assert "effects of one kind" in faults_of({"code": "en1990", "actions": actions})
