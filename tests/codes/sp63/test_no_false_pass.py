"""Members that must not pass, each beside a twin or a bound that shows why."""

import math

import pytest

from tests.codes.sp63.rare_elements import bars
from tests.support.projects import BEAM, checks_of, element_result, faults_of, row, values_of
from tests.support.properties import rating

NORMAL = ("bending", "compression", "tension", "nonlinear")
B30 = BEAM | {"edition": 2018, "concrete": "B30"}
FIBRE = {"class": "B30", "residual": "Bft3 2.5c", "Rfbt_n": "2.4 MPa"}
TWO_FACES = {"bottom": bars("3d20 A400"), "top": bars("3d20 A400")}
SHORT = {"member": {"length": "2 m", "support": "simple"}}
TENDONS = {"bottom": bars("4d28 A800", 90), "sigma_sp": "700 MPa", "length": "13 m", "Rbp": "28 MPa"}
PRESTRESSED = B30 | {
    "concrete": "B40",
    "section": {"shape": "rectangle", "b": "300 mm", "h": "700 mm"},
    "rebar": {"bottom": bars("2d10 A500", 40), "top": bars("2d10 A500", 40)},
    "prestress": TENDONS,
    "loads": [row(My=100)],
}


def with_tendons(**keys):
    return PRESTRESSED | {"prestress": TENDONS | keys}


@pytest.mark.parametrize(
    ("keys", "forces", "small"),
    [
        ({"rebar": TWO_FACES | {"sides": bars("2d20 A400")}}, {"My": 200}, {"Mz": 1}),
        ({"rebar": TWO_FACES | {"sides": bars("2d20 A400")}}, {"My": 200}, {"Mz": -2, "N": -5}),
        ({"rebar": TWO_FACES | {"sides": bars("2d20 A400")}}, {"N": 3300}, {"Mz": 1}),
        ({"rebar": TWO_FACES | {"sides": bars("2d20 A400")}}, {"N": -700}, {"Mz": 0.3}),
        ({"rebar": {"bottom": bars("5d36 A500", 70)}}, {"My": 500}, {"Mz": 1}),
        (
            {"section": {"shape": "circle", "d": "500 mm"}, "rebar": {"ring": bars("8d20 A400")}},
            {"My": 152},
            {"N": -3},
        ),
    ],
)
def test_a_small_force_does_not_lift_a_failure_by_limit_forces(keys, forces, small):
    element = B30 | SHORT | keys
    alone, beside = (element | {"loads": [row(**forces, **more)]} for more in ({}, small))
    assert rating(beside, ["nonlinear"]).status == "pass"
    assert rating(alone, NORMAL).status == "fail"
    assert rating(beside, NORMAL).is_near(rating(alone, NORMAL), 0.01)


def test_the_model_alone_takes_a_row_that_holds_by_both_or_whose_author_says_so():
    element = B30 | {"rebar": TWO_FACES | {"sides": bars("2d20 A400")}}
    assert "bending" not in checks_of(B30 | {"rebar": TWO_FACES, "loads": [row(My=100, Mz=1)]})
    excused = element | {"loads": [row(My=200, Mz=1)], "leave_out": {"bending": "the side bars count"}}
    assert rating(excused, NORMAL).status == "pass"


def test_a_skew_section_buckles_about_its_weak_axis():
    def turned(angle):
        def place(y, z):
            return [
                f"{y * math.cos(angle) - z * math.sin(angle)} mm",
                f"{y * math.sin(angle) + z * math.cos(angle)} mm",
            ]

        corners = [place(*each) for each in ((-400, -100), (400, -100), (400, 100), (-400, 100))]
        places = [place(y, z) for y in (-350, 0, 350) for z in (-55, 55)]
        return B30 | {
            "section": {"shape": "polygon", "points": corners},
            "rebar": {"points": [{"y": y, "z": z, "d": "20 mm", "class": "A500"} for y, z in places]},
            "member": {"length": "6 m", "support": "simple"},
            "loads": [row(N=1800)],
        }

    upright, *skew = (rating(turned(angle), NORMAL) for angle in (0, 0.3, math.pi / 4))
    assert upright.status == "fail"
    assert all(each.is_near(upright, 1e-6) for each in skew)


@pytest.mark.parametrize("forces", [{"N": 2000, "My": 5}, {"n_x": 6000}])
def test_second_order_forces_above_the_critical_one_fail(forces):
    layers = {"bottom": bars("4d25 A500"), "top": bars("4d25 A500")}
    layers |= {f"{face}_y": bars("d12@200 A500", 70) for face in layers}
    element = B30 | {
        "section": {"shape": "rectangle", "b": "300 mm", "h": "300 mm"},
        "rebar": layers,
        "member": {"length": "10 m", "second_order": True},
        "loads": [row(**forces)],
    }
    assert rating(element, ("compression", "wall")).status == "fail"


def test_self_weight_does_not_relieve_the_ends_of_a_member_tensioned_on_abutments():
    relieved = with_tendons(M_transfer="200 kN*m")
    assert rating(relieved, ["transfer"]) == rating(PRESTRESSED, ["transfer"])


def test_a_sagging_moment_at_transfer_is_checked_too():
    checks = checks_of(PRESTRESSED | {"transfer": {"M": "3000 kN*m"}})
    assert checks["transfer"]["status"] == checks["transfer_cracks"]["status"] == "fail"


def test_top_tendons_crack_the_bottom_face_as_bottom_ones_do_the_top():
    light, heavy = bars("1d10 A800", 90), TENDONS["bottom"]
    upright, upside_down = with_tendons(top=light), with_tendons(bottom=light, top=heavy)
    assert rating(upside_down, ["transfer_cracks"]).is_near(rating(upright, ["transfer_cracks"]), 1e-6)


@pytest.mark.parametrize("forces", [{"My": -20}, {"N": 50}])
def test_a_face_that_the_loads_compress_further_takes_less_at_transfer(forces):
    transfer = checks_of(PRESTRESSED | {"checks": ["transfer"], "loads": [row(**forces)]})["transfer"]
    assert transfer["utilization"] == pytest.approx(values_of(transfer)["sigma_bp"] / (0.7 * 28))


def test_prestress_that_cannot_be_is_refused():
    assert "above the concrete's class" in faults_of(with_tendons(Rbp="80 MPa"))
    assert rating(PRESTRESSED | {"member": {"length": "1.5 m"}}, ["transfer"]).status == "not_checked"


def test_camber_is_that_of_a_constant_moment():
    span = {"member": {"length": "9 m", "support": "simple"}, "checks": ["deflection"]}
    found = values_of(
        checks_of(with_tendons(bottom=bars("4d20 A800", 90)) | span | {"loads": [row(state="sls", My=10)]})[
            "deflection"
        ]
    )
    assert found["f"] == pytest.approx(9**2 * (5 / 48 * 10 - found["P"] * found["e_0p"] / 8000) / found["D_l"] * 1000)


def test_thick_bars_beside_thin_strands_space_the_cracks():
    strands = with_tendons(bottom={"area": "300 mm2", "d": "9 mm", "class": "K1500", "a": "90 mm"}, sigma_sp="1100 MPa")
    element = strands | {"rebar": {"bottom": bars("4d28 A500")}, "loads": [row(state="sls", My=400)]}
    assert values_of(checks_of(element | {"checks": ["crack_width"]})["crack_width"])["ds"] == 28


def test_a_crack_through_a_tee_is_checked_at_its_flange_too():
    """The force lies between the layers, but further from the centroid than half the depth less a."""
    tee = {"shape": "tee", "b": "200 mm", "h": "600 mm", "bf_top": "1200 mm", "hf_top": "120 mm"}
    element = B30 | {"section": tee, "rebar": {"bottom": bars("3d40 A500"), "top": bars("2d8 A500")}}
    found = checks_of(element | {"loads": [row(state="sls", N=-700, My=182)]})["crack_width"]
    assert found["status"] == "fail"
    assert values_of(found)["sigma_s"] == pytest.approx(700e3 * (420 - 50 - 260) / 500 / 100.53, rel=1e-3)


def test_a_cantilever_whose_forces_show_a_tip_load_deflects_by_it():
    element = B30 | {"rebar": TWO_FACES, "member": {"length": "3 m", "support": "cantilever"}}
    uniform, tip = (rating(element | {"loads": [row(state="sls", My=-90, Qz=Q)]}, ["deflection"]) for Q in (60, 30))
    assert tip.utilization == pytest.approx(uniform.utilization * 4 / 3)


def test_a_deflection_passes_only_with_room_for_what_compression_adds():
    element = B30 | {"rebar": TWO_FACES, "loads": [row(state="sls", My=150, N=400)], "checks": ["deflection"]}
    span = {"length": "12 m", "support": "simple"}
    of_second_order = checks_of(element | {"member": span | {"second_order": True}})["deflection"]
    limit = {"deflection": {"f_ult": f"{1.05 * values_of(of_second_order)['f']} mm"}}
    assert rating(element | limit | {"member": span}, ["deflection"]).status == "not_checked"


def test_a_bearing_fits_on_a_typed_section():
    wide = B30 | {"rebar": None, "local_compression": {"a1": "700 mm", "a2": "700 mm"}, "loads": [row(F=100)]}
    assert rating(wide).status == "not_checked"


@pytest.mark.parametrize(
    ("detail", "force"),
    [
        ({"embedded_plate": {"row": "2d12 A400", "rows": 2, "z": "200 mm", "t": "12 mm", "Rsq": "130 MPa"}}, "Mz"),
        ({"shear_key": {"tk": "25 mm", "hk": "150 mm", "lk": "300 mm", "nk": 3}}, "Qy"),
        ({"composite_joint": {"area": "0.1 m2"}}, "Qy"),
        ({"overturning": {"Q_hold": "20 kN"}}, "Mz"),
    ],
)
def test_a_section_beside_a_detail_does_not_answer_for_its_forces_out_of_plane(detail, force):
    element = B30 | detail | {"rebar": TWO_FACES}
    assert rating(element | {"loads": [row(Qz=10)]}, detail).status == "pass"
    assert rating(element | {"loads": [row(Qz=10, **{force: 20})]}, detail).status == "not_checked"


def test_a_corbel_s_tie_takes_a_pull_and_no_relief_from_a_sagging_moment():
    corbel = {"l1": "300 mm", "l_sup": "200 mm"}
    element = B30 | {"rebar": TWO_FACES, "corbel": corbel, "loads": [row(Qz=300, N=-200)]}
    assert values_of(checks_of(element)["corbel"])["N_s"] == pytest.approx((300 * 300 + 200 * 600) / 550)
    rigid = element | {"corbel": corbel | {"joint": "rigid", "Ns": "100 kN"}, "loads": [row(Qz=300, My=100)]}
    assert rating(rigid, ["corbel"]).status == "not_checked"


def test_an_anchorage_follows_what_the_section_says_of_its_bars():
    element = B30 | {"rebar": TWO_FACES, "anchorage": {"bar": "d20 A400", "length": "700 mm"}}
    stronger = element | {"rebar": {"bottom": bars("3d20 A400") | {"Rs": "435 MPa"}}}
    ratio = rating(stronger, ["anchorage"]).utilization / rating(element, ["anchorage"]).utilization
    assert ratio == pytest.approx(435 / 340)
    tie = element | {"anchorage": element["anchorage"] | {"stress": "compression"}, "loads": [row(N=-300)]}
    assert rating(tie, ["anchorage"]).status == "not_checked"


def test_the_ends_of_tendons_are_listed_as_not_examined():
    listed = element_result(PRESTRESSED | {"checks": ["prestress_losses"]})["not_examined"]
    assert any("anchorage length of the tendons" in text for text in listed)


@pytest.mark.parametrize(
    ("check", "forces"),
    [
        ("crack_width", {"state": "sls", "My": 135}),
        ("crack_width", {"state": "sls", "N": -450}),
        ("torsion", {"My": 155, "T": 25}),
    ],
)
def test_a_small_sideways_moment_does_not_bring_the_side_bars_into_other_checks(check, forces):
    element = B30 | {
        "rebar": TWO_FACES | {"sides": bars("2d20 A400")},
        "stirrups": {"bars": "2d10 A400", "spacing": "100 mm"},
    }
    alone, beside = (rating(element | {"loads": [row(**forces, **more)]}, [check]) for more in ({}, {"Mz": 0.5}))
    assert beside.is_near(alone, 0.01)


@pytest.mark.parametrize("code", [{}, {"code": "sp297", "edition": None, "concrete": FIBRE}])
def test_a_small_compression_does_not_strengthen_an_over_reinforced_beam(code):
    element = B30 | SHORT | code | {"rebar": {"bottom": bars("5d36 A500", 70), "top": bars("2d12 A500")}}
    alone, beside = (rating(element | {"loads": [row(My=545, **more)]}, NORMAL) for more in ({}, {"N": 8}))
    assert alone.status == beside.status == "fail"


def test_a_small_compression_still_relieves_an_ordinary_beam():
    element = B30 | SHORT | {"rebar": TWO_FACES}
    alone, beside = (rating(element | {"loads": [row(My=167, **more)]}, NORMAL) for more in ({}, {"N": 25}))
    assert (alone.status, beside.status) == ("fail", "pass")


def test_a_trace_of_hogging_does_not_deepen_the_section_in_shear():
    element = B30 | {"rebar": {"bottom": bars("4d25 A500", 120), "top": bars("2d12 A500", 30)}}
    alone, beside = (rating(element | {"loads": [row(Qz=80, **more)]}, ["shear"]) for more in ({}, {"My": -0.1}))
    assert beside == alone


def test_a_slender_wall_that_is_compressed_along_y_asks_which_way_is_up():
    layers = {face: bars("d12@200 A500", 40) for face in ("bottom", "top")}
    layers |= {f"{face}_y": bars("d12@200 A500", 55) for face in layers}
    wall = B30 | {"section": {"shape": "rectangle", "b": "1 m", "h": "200 mm"}, "rebar": layers}
    wall["member"] = {"length": "9 m", "l0": "9 m"}
    turned = wall | {"loads": [row(n_y=2400)]}
    assert rating(wall | {"loads": [row(n_x=2400)]}, ["wall"]).status == "fail"
    assert "along y" in checks_of(turned)["wall"]["reason"]
    assert rating(turned | {"swap_axes": False}, ["wall"]).status == "pass"


WEAK_STIRRUPS = {
    "section": {"shape": "rectangle", "b": "400 mm", "h": "600 mm"},
    "stirrups": {"bars": "2d8 A240", "spacing": "155 mm"},
    "shear": {"method": "simplified"},
    "loads": [row(Qz=160)],
}
WEAKLY_TIED_SLAB = {
    "section": {"shape": "rectangle", "b": "1 m", "h": "400 mm"},
    "rebar": {"bottom": bars("d16@150 A400"), "top": bars("d16@150 A400")},
    "stirrups": {"bars": "5d8 A240", "spacing": "155 mm"},
    "loads": [row(q_x=240)],
}
WEAK_STUDS = {"bars": "2d6 A240", "spacing": "140 mm", "zone": "400 mm"}
WEAKLY_STUDDED = {
    "section": None,
    "rebar": None,
    "punching": {"cy": "400 mm", "cz": "400 mm", "h0": "200 mm", "reinforcement": WEAK_STUDS},
    "loads": [row(F=590)],
}


@pytest.mark.parametrize(
    ("name", "keys", "of_concrete_alone"),
    [
        ("shear", WEAK_STIRRUPS, 160e3 / (0.5 * 1.15 * 400 * 550)),
        ("slab", WEAKLY_TIED_SLAB, 240 / (0.5 * 1.15 * 350)),
        ("punching", WEAKLY_STUDDED, 590e3 / (1.15 * 2400 * 200)),
    ],
)
def test_transverse_bars_that_count_only_beside_long_term_concrete_prove_no_row(name, keys, of_concrete_alone):
    checks = checks_of(B30 | keys)
    assert (checks[name]["status"], checks["short_term"]["status"]) == ("pass", "fail")
    assert checks["short_term"]["utilization"] == pytest.approx(of_concrete_alone, abs=1e-3)


def test_torsion_takes_the_shear_of_a_short_term_row_too():
    twisted = B30 | WEAK_STIRRUPS | {"rebar": {"bottom": bars("3d20 A400"), "top": bars("3d20 A400")}}
    unstated, short = (
        checks_of(twisted | {"loads": [row(Qz=110, T=5, **keys)]}) for keys in ({}, {"duration": "short"})
    )
    assert (unstated["torsion"]["status"], short["torsion"]["status"]) == ("pass", "fail")
    assert unstated["short_term"]["utilization"] == pytest.approx(short["torsion"]["utilization"])


@pytest.mark.parametrize(("concrete", "Rb"), [("B15", 8.5), ({"class": "B30", "gamma_b1": 1}, 17)])
def test_a_row_of_no_stated_duration_must_hold_as_a_short_term_one(concrete, Rb):
    column = B30 | {
        "concrete": concrete,
        "section": {"shape": "rectangle", "b": "300 mm", "h": "300 mm"},
        "rebar": {"bottom": bars("3d32 A500"), "top": bars("3d32 A500")},
        "member": {"length": "2 m", "support": "fixed"},
        "axial": {"phi": 0.9},
        "checks": ["axial", "short_term"],
    }
    N = 1.01 * 0.9 * (Rb * 300**2 + 400 * 6 * math.pi * 16**2) / 1000
    checks = checks_of(column | {"loads": [row(N=N)]})
    assert (checks["axial"]["status"], checks["short_term"]["status"]) == ("pass", "fail")
    assert checks["short_term"]["utilization"] == pytest.approx(1.01, abs=1e-3)
    del column["checks"]
    assert "short_term" not in checks_of(column | {"loads": [row(N=N) | {"duration": "long"}]})


@pytest.mark.parametrize(("l_s", "governing"), [("30 mm", "l_s"), ("900 mm", "Ns")])
def test_bars_carry_the_lesser_of_the_stated_and_the_anchored_force(l_s, governing):
    def utilization(keys):
        beam = BEAM | {"inclined_moment": keys, "loads": [row(My=150, Qz=50)]}
        return checks_of(beam)["inclined_moment"]["utilization"]

    both = {"l_s": l_s, "Ns": "400 kN"}
    assert utilization(both) == pytest.approx(utilization({governing: both[governing]}))
    assert (utilization(both) > 1) == (governing == "l_s")


def test_makers_relaxation_is_not_dropped_for_bars():
    assert "only for strand" in faults_of(PRESTRESSED | {"prestress": TENDONS | {"relaxation": "9 %"}})


def test_anchored_length_beside_a_stated_force_needs_the_diameter():
    beam = BEAM | {"rebar": {"bottom": {"area": "1963 mm2", "class": "A500", "a": "50 mm"}}}
    beam |= {"inclined_moment": {"l_s": "30 mm", "Ns": "400 kN"}, "loads": [row(My=150, Qz=50)]}
    assert checks_of(beam)["inclined_moment"]["status"] == "not_checked"


@pytest.mark.parametrize("My", [150, 197, 250, 300])
def test_a_small_tension_on_bars_at_one_face_keeps_the_utilization_of_bending(My):
    beam = BEAM | {"concrete": "B20", "section": {"shape": "rectangle", "b": "322 mm", "h": "658 mm"}}
    beam |= {"rebar": {"bottom": bars("3d25 A500")}}
    bent, pulled = (rating(beam | {"loads": [row(My=My, N=N)]}, NORMAL).utilization for N in (0, -5))
    assert bent < pulled < 1.02 * bent
