"""A fact that one key states holds in every check, and no part is stronger than it can be built."""

import pytest

from tests.support.cases import CASES
from tests.support.projects import checks_of, faults_of, row, values_of

STEEL = {"code": "en1993", "annex": "recommended", "steel": "S355"}
BOLTS = {"bolt": "M16 8.8", "n1": 2, "n2": 1, "e1": "40 mm", "e2": "40 mm", "p1": "60 mm", "t": "6 mm"}
STRUT = CASES["steel_joints/angle-strut-on-a-gusset"]["element"]
BARE_STRUT = STRUT | {"gusset": None}
EAVES = CASES["steel_joints/haunched-eaves-joint"]["element"]
FLEXIBLE = CASES["steel_joints/flexible-end-plate-pulled"]["element"]
FLAT = {"shape": "plate", "h": "50 mm", "t": "10 mm"}


def member(section, forces, **keys):
    return STEEL | {"section": section, "member": {"length": "2 m"}, "loads": [row(**forces)]} | keys


def changed(element, key, **keys):
    return element | {key: {name: value for name, value in (element[key] | keys).items() if value is not None}}


def utilization(element, check):
    return checks_of(element)[check]["utilization"]


@pytest.mark.parametrize(
    "keys",
    [{"bolts": BOLTS}, {"tension": {"one_leg": {"bolts": 2, "d0": "18 mm", "p1": "60 mm"}}}],
    ids=["bolts", "one_leg"],
)
def test_any_key_that_bolts_a_strut_on_one_leg_makes_it_eccentric(keys):
    assert utilization(BARE_STRUT | keys, "flexural_buckling") == utilization(STRUT, "flexural_buckling") > 1
    assert utilization(BARE_STRUT, "flexural_buckling") < 1


def test_a_slight_moment_keeps_a_web_bar_eccentric():
    bar = BARE_STRUT | {"lattice": {"role": "web", "ends": "welded"}, "loads": [row(N=200, My=0.05)]}
    checks = checks_of(bar)
    assert checks["beam_column"]["utilization"] > checks["lattice"]["utilization"]


@pytest.mark.parametrize(
    ("section", "forces", "keys", "check"),
    [
        ("HEA 160", {"N": 300}, {"lattice": {"role": "chord", "in_plane": "y"}}, "lattice"),
        ("L 100x10", {"N": 30}, {"lattice": {"role": "web", "ends": "welded"}}, "lattice"),
        ("L 100x10", {"N": 30}, {}, "flexural_buckling"),
        ("L 200x100x10", {"My": 5}, {}, "lateral_torsional"),
        ("HEB 300", {"My": 100, "T": 10}, {}, "bending_axial"),
    ],
)
def test_no_default_length_undercuts_a_typed_one(section, forces, keys, check):
    implied, whole = (
        utilization(member(section, forces, member=lengths, **keys), check)
        for lengths in ({"length": "2 m", "L_lt": "9 m"}, {"length": "9 m"})
    )
    assert implied == pytest.approx(whole)


def test_an_angle_buckles_sideways_over_a_typed_L_lt():
    lengths = {"length": "9 m", "Lcr_v": "2 m", "L_lt": "9 m"}
    typed, plain = (member("L 200x100x10", {"My": 5}, member=each) for each in (lengths, {"length": "9 m"}))
    assert utilization(typed, "lateral_torsional") == utilization(plain, "lateral_torsional")


@pytest.mark.parametrize(
    "ends", [{"restraint": "both_flanges_fixed"}, {"cantilever": {"root": "built_in", "tip": "lateral_torsion"}}]
)
def test_fixed_ends_do_not_shorten_an_inner_stretch(ends):
    beam = member("IPE 400", {"My": -330}, member={"length": "12 m", "L_lt": "4 m"})
    fixed = utilization(beam | {"lateral_torsional": ends}, "lateral_torsional")
    assert fixed == utilization(beam, "lateral_torsional") > 1


def test_a_slight_minor_moment_does_not_block_a_deflection():
    purlin = member("IPE 200", {"My": 7, "Mz": 1}, deflection={"q": "20 kN/m", "limit": 360})
    assert checks_of(purlin)["deflection"]["status"] == "pass"


def test_holes_in_a_flange_weaken_a_tie():
    holes = {"holes": {"n": 2, "d0": "26 mm"}, "W_net": "350 cm3"}
    tension = checks_of(member("HEA 200", {"N": -1850}, bending=holes))["tension"]
    assert values_of(tension)["N_t_Rd"] == pytest.approx(0.9 * (5383 - 2 * 26 * 10) * 0.490 / 1.25, rel=1e-3)


def test_a_minor_moment_acts_with_a_force_on_the_web():
    bearing = {"type": "a", "s_s": "100 mm"}
    found = values_of(checks_of(member("IPE 300", {"F": 350, "Mz": 20}, web_bearing=bearing))["web_bearing"])
    assert found["U_FM"] == pytest.approx((350 / found["F_Rd"] + 0.8 * 20 / (80.5 * 0.355)) / 1.4, rel=1e-3)


def test_a_stiffener_bears_only_under_the_flange():
    check = checks_of(member("IPE 200", {"F": 1500}, stiffener={"b": "150 mm", "t": "15 mm"}))["stiffener"]
    area = (100 - 5.6) * 15 + (15 * (235 / 355) ** 0.5 * 5.6 + 15) * 5.6
    assert check["utilization"] == pytest.approx(1500 / (area * 0.355))


@pytest.mark.parametrize("weld", [{"kind": "partial"}, {"kind": "tee", "c_nom": "5 mm"}])
def test_a_partial_weld_is_no_stronger_than_its_plate(weld):
    weld = weld | {"t": "10 mm", "length": "200 mm", "a1": "5 mm", "a2": "5 mm"}
    found = utilization(STEEL | {"butt_weld": weld, "loads": [row(Qz=490)]}, "butt_weld")
    assert found == pytest.approx(490 * 3**0.5 / (2000 * 0.355))


def test_prying_leaves_the_bolts_less_for_shear():
    bolts = BOLTS | {"bolt": "M20 8.8", "n2": 2, "p1": "100 mm", "p2": "120 mm", "t": "16 mm"}
    t_stub = {"m": "45 mm", "e": "50 mm", "l_eff_1": "210 mm", "l_eff_2": "210 mm"}
    joint = STEEL | {"steel": "S235", "bolts": bolts, "t_stub": t_stub, "loads": [row(N=-270, Qz=220)]}
    assert utilization(joint, "bolt_tension") == pytest.approx(55 / 94.08 + 1.45 * 67.5 / (1.4 * 141.12))


def test_a_compression_along_the_bolts_compresses_their_plate():
    bolts = BOLTS | {"axial": "shear", "plate": "tension", "p1": "400 mm"}
    joint = STEEL | {"bolts": bolts, "loads": [row(N=80)]}
    stated = utilization(changed(joint, "bolts", compressed=True), "bolted_plate")
    assert utilization(joint, "bolted_plate") == stated > 1


def test_bolts_that_a_compression_passes_by_need_no_check():
    column = member("HEB 200", {"N": 900, "Qz": 20}, bolts=BOLTS | {"axial": "tension"})
    assert checks_of(column)["bolt_shear"]["status"] == "pass"


def test_a_gusset_s_moment_loads_the_web_behind_it():
    support = {"section": "IPE 330", "face": "flange"}
    gusset = changed(STRUT, "gusset", angle="0 deg", e="150 mm", free_length="150 mm", a="12 mm", support=support)
    check = checks_of(gusset)["gusset"]
    assert check["utilization"] == pytest.approx(280 * 6 * 150 / 250 / values_of(check)["F_c_wc_Rd_s"])


def test_bolts_beyond_a_flange_s_tips_are_further_from_its_hinge():
    plate = {"kind": "moment", "splice": True, "bolt": "M24 10.9", "t": "10 mm", "h": "360 mm", "b": "500 mm"}
    plate |= {"top": "-80 mm", "rows": ["40 mm", "130 mm", "230 mm", "320 mm"], "p2": "400 mm", "a": "5 mm"}
    splice = STEEL | {"section": "IPE 200", "end_plate": plate | {"a_f": "6 mm"}, "loads": [row(My=-40)]}
    m = (40**2 + 150**2) ** 0.5 - 0.8 * 2**0.5 * 6
    assert values_of(checks_of(splice)["end_plate"])["F_tr_1"] == pytest.approx(250 * 10**2 * 0.355 / m)


RING = {"a": "4 mm", "length": "400 mm", "lines": 1, "t": "8 mm"}
ON_A_TUBE = {"angle": "0 deg", "e": "60 mm", "support": {"section": "SHS 300x10"}}


@pytest.mark.parametrize(
    ("element", "check", "remedy"),
    [
        (changed(STRUT, "gusset", n1=1, p1=None), "flexural_buckling", "two bolts"),
        (changed(STRUT, "gusset", **ON_A_TUBE), "joint_support", "leave_out"),
        (member("HEB 200", {"N": 900}, bolts=BOLTS), "bolt_shear", "bolts.axial"),
        (member("UPE 200", {"N": 69, "Qz": 70}, bolts=BOLTS), "bolt_shear", "bolts.axial"),
        (member(FLAT, {"N": -50}, bolts=BOLTS), "bolt_shear", "wider than the flat"),
        (member(FLAT, {"Qz": 20}, bolts=BOLTS), "bolt_shear", "wider than the flat"),
        (member("UPE 200", {"N": -50}, bolts=BOLTS | {"t": "12 mm"}), "bolt_shear", "thicker than that web"),
        (member("UPE 200", {"N": -50}, bolts=BOLTS | {"n2": 2, "p2": "200 mm"}), "bolt_shear", "channel's web"),
        (member("SHS 100x8", {"My": 20}, fillet_weld=RING), "fillet_weld", "two lines"),
        (member("IPE 200", {"My": 7, "Mz": 6}, deflection={"q": "20 kN/m", "limit": 360}), "deflection", "axis"),
        (EAVES | {"joint_stiffness": {"span": "9 m", "model": "pinned"}}, "joint_stiffness", "has a moment"),
    ],
)
def test_what_is_not_covered_is_not_checked(element, check, remedy):
    found = checks_of(element)[check]
    assert found["status"] == "not_checked"
    assert remedy in found["reason"]


@pytest.mark.parametrize(
    ("element", "fault"),
    [
        (changed(EAVES, "end_plate", haunch={"h": "1000 mm", "length": "5 m"}), "that it is cut from"),
        (changed(FLEXIBLE, "end_plate", support={"section": "IPE 100", "face": "web"}), "does not fit between"),
        (
            changed(FLEXIBLE, "end_plate", support={"section": "HEB 300", "face": "flange", "stiffeners": "10 mm"}),
            "not for `kind: flexible`",
        ),
        (changed(STRUT, "gusset", leg="short") | {"section": "2L 150x90x10"}, "other legs"),
    ],
)
def test_what_cannot_be_built_is_an_input_error(element, fault):
    assert fault in faults_of(element)


@pytest.mark.parametrize(("c_pe", "w_net"), [(0.8, 1.1), (-1.2, -1.4), (2.1, 2.1)])
def test_an_unstated_internal_pressure_is_the_worse_one(c_pe, w_net):
    wall = {"code": "en1991", "annex": "recommended", "wind": {"q_p": "1 kPa", "c_pe": c_pe}}
    assert checks_of(wall)["wind"]["values"]["w_net"]["value"] == pytest.approx(w_net)


def test_steel_above_s460_gains_nothing_from_hardening_in_shear():
    girder = {"shape": "welded_i", "h": "400 mm", "b": "200 mm", "tw": "12 mm", "tf": "20 mm"}
    element = member(girder, {"Qz": 2000}, steel={"grade": "S690Q", "fy": "690 MPa", "fu": "770 MPa"})
    assert utilization(element, "shear") == pytest.approx(2000e3 * 3**0.5 / (360 * 12 * 690))


@pytest.mark.parametrize(
    ("section", "status"),
    [
        ({"shape": "channel", "tw": "2.5 mm", "tf": "2.5 mm", "r": "4 mm"}, "not_checked"),
        ({"shape": "channel", "tw": "3 mm", "tf": "3 mm", "r": "4 mm"}, "info"),
        ({"shape": "rhs", "t": "2.5 mm"}, "info"),
    ],
)
def test_a_section_below_3_mm_is_beyond_the_standard_unless_it_is_a_tube(section, status):
    element = member(section | {"h": "100 mm", "b": "30 mm"}, {"My": 1})
    assert checks_of(element)["classification"]["status"] == status


def test_a_list_of_checks_does_not_admit_a_thin_section():
    section = {"shape": "channel", "h": "100 mm", "b": "30 mm", "tw": "2.5 mm", "tf": "2.5 mm", "r": "4 mm"}
    assert checks_of(member(section, {"My": 1}, checks=["bending"]))["bending"]["status"] == "not_checked"


S690 = {"grade": "S690Q", "fy": "690 MPa", "fu": "770 MPa", "beta_w": 1}
LAP = STEEL | {"steel": S690, "fillet_weld": {"a": "4 mm", "length": "200 mm", "t": "10 mm"}, "loads": [row(Qz=100)]}
BASE = STEEL | {
    "section": "HEB 240",
    "base_plate": {"h": "480 mm", "b": "340 mm", "t": "35 mm", "a": "6 mm", "fck": "25 MPa"},
    "anchor_bolts": {"bolt": "M24 8.8", "p1": "360 mm", "p2": "200 mm", "h_ef": "450 mm", "d_h": "100 mm"}
    | {"t_h": "20 mm", "c1": "700 mm", "c2": "700 mm", "depth": "900 mm"},
    "loads": [row(N=400, My=60)],
}


@pytest.mark.parametrize(
    ("element", "check", "status"),
    [
        (changed(EAVES, "end_plate", steel=S690), "end_plate", "not_checked"),
        (changed(BASE, "base_plate", steel=S690), "anchor_bolts", "not_checked"),
        (STRUT | {"steel": S690, "loads": [row(N=-50)]}, "tension", "not_checked"),
        (changed(LAP, "fillet_weld", length="210 mm"), "fillet_weld", "not_checked"),
        (LAP, "fillet_weld", "pass"),
    ],
)
def test_joints_above_s460_keep_to_their_limits(element, check, status):
    found = checks_of(element)[check]
    assert found["status"] == status
    assert status == "pass" or "EN 1993-1-12" in found["reason"]


def test_a_net_section_above_s460_takes_its_own_factor():
    tie = member(FLAT, {"N": -150}, steel=S690, annex="uk", tension={"A_net": "400 mm2"})
    assert utilization(tie, "tension") == pytest.approx(150e3 * 1.25 / (0.9 * 400 * 770))
    assert "1.05" in faults_of(tie | {"steel": S690 | {"fu": "700 MPa"}})


@pytest.mark.parametrize("My", [40, 60])  # the first lifts the base only with the sway
def test_a_column_s_sway_loads_its_own_base(My):
    column = BASE | {"member": {"length": "5 m", "Lcr_y": "12 m"}, "loads": [row(N=400, My=My)]}
    eta = 1 / (1 - 400e3 * 12000**2 / (9.8696 * 210000 * 11260e4))
    swayed, alone = checks_of(column), checks_of(BASE | {"loads": [row(N=400, My=eta * My)]})
    for check in ("base_plate", "anchor_bolts", "anchorage"):
        assert swayed[check]["utilization"] == pytest.approx(alone[check]["utilization"], rel=2e-3)


@pytest.mark.parametrize(("N", "My", "status"), [(150, 2, "pass"), (175, 2, "not_checked"), (175, 0, "pass")])
def test_a_weld_of_a_column_that_sways_needs_second_order_forces_above_a_tenth_of_the_critical_force(N, My, status):
    weld = {"method": "simplified", "a": "8 mm", "length": "300 mm", "lines": 2, "t": "12 mm"}
    column = member("HEB 240", {"N": N, "My": My}, member={"length": "5 m", "Lcr_y": "12 m"}, fillet_weld=weld)
    assert checks_of(column)["fillet_weld"]["status"] == status  # N_cr is 1621 kN


def test_a_friction_surface_asks_for_the_check_of_slip():
    joint = STEEL | {"bolts": BOLTS | {"surface": "C"}, "loads": [row(Qz=50)]}
    assert checks_of(joint)["slip"]["status"] == "not_checked"


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ({"butt_weld": {"kind": "full", "t": "12 mm", "length": "200 mm", "a1": "3 mm"}}, "butt_weld"),
        ({"butt_weld": {"kind": "full", "t": "12 mm", "length": "200 mm", "c_nom": "6 mm"}}, "butt_weld"),
        ({"section": "IPE 400", "web_bearing": {"type": "a", "s_s": "50 mm", "c": "0 mm"}}, "web_bearing"),
    ],
)
def test_a_size_that_belongs_to_a_weaker_detail_is_not_ignored(keys, check):
    forces = row(F=400) if check == "web_bearing" else row(N=-600)
    assert checks_of(STEEL | keys | {"loads": [forces]})[check]["status"] == "not_checked"


@pytest.mark.parametrize(("planes", "status"), [(1, "not_checked"), (2, "pass")])
def test_an_outer_ply_bears_the_force_of_one_plane(planes, status):
    bolts = BOLTS | {"t": "12 mm", "t_outer": "6 mm", "planes": planes}
    assert checks_of(STEEL | {"bolts": bolts, "loads": [row(Qz=50)]})["bolt_shear"]["status"] == status


@pytest.mark.parametrize("annex", ["uk", "recommended"])
def test_an_altitude_that_is_not_applied_gives_no_snow_load(annex):
    snow = {"s_k": "0.6 kPa", "pitch": "5 deg", "altitude": "400 m"}
    assert checks_of({"code": "en1991", "annex": annex, "snow": snow})["snow"]["status"] == "not_checked"


@pytest.mark.parametrize(("mu", "status"), [(0.3, "not_checked"), (0.8, "info")])
def test_a_typed_shape_coefficient_does_not_undo_snow_guards(mu, status):
    snow = {"s_k": "1 kPa", "mu": mu, "snow_guards": True}
    assert checks_of({"code": "en1991", "annex": "recommended", "snow": snow})["snow"]["status"] == status


def test_a_weld_between_equally_strong_steels_takes_the_greater_correlation_factor():
    beam = CASES["steel_joints/fin-plate-pulled"]["element"] | {"annex": "uk", "steel": "S355"}

    def weld(plate, support):
        column = beam["fin_plate"]["support"] | {"steel": support}
        joint = changed(beam, "fin_plate", steel=plate, support=column)
        return values_of(checks_of(joint)["fin_plate"])["F_weld_Rd"]

    poor = {"grade": "S355", "beta_w": 1.2}
    assert weld("S355", poor) == weld(poor, "S355") == pytest.approx(weld("S355", "S355") * 0.9 / 1.2)


def test_the_web_behind_a_pushed_flexible_plate_heeds_the_shear_in_its_panel():
    beam = CASES["steel_joints/flexible-end-plate-pushed-on-a-stocky-web"]["element"]
    sheared = changed(beam, "end_plate", support=beam["end_plate"]["support"] | {"beta": 2})
    assert utilization(sheared, "end_plate") > utilization(beam, "end_plate")


@pytest.mark.parametrize("typed", [{"w": "90 mm"}, {"alpha": 0.5}])
def test_a_key_of_the_ukrainian_comfort_limit_is_not_dropped_under_another_annex(typed):
    floor = CASES["eurocode_published/floor-beam-in-service-peer"]["element"]
    assert checks_of(floor)["vibration"]["status"] == "pass"
    assert f"vibration.{next(iter(typed))}" in checks_of(changed(floor, "vibration", **typed))["vibration"]["reason"]


def test_a_destabilizing_load_cannot_have_a_factor_of_one():
    beam = member("IPE 300", {"My": 20}, lateral_torsional={"destabilizing": True, "D": 1})
    assert "does not destabilize" in faults_of(beam)


def test_bearing_under_countersunk_heads_states_what_its_thickness_is():
    joint = STEEL | {"bolts": BOLTS | {"countersunk": True}, "loads": [row(Qz=20)]}
    (condition,) = (note for note in checks_of(joint)["bolt_shear"]["notes"] if note["kind"] == "condition")
    assert "less half the countersink" in condition["text"]


def test_a_force_that_takes_much_of_a_bolted_plate_is_not_ignored():
    group = BOLTS | {"n1": 7, "n2": 2, "e1": "90 mm", "e2": "22 mm", "p1": "54 mm", "p2": "50 mm"}
    joint = STEEL | {"bolts": group, "loads": [row(Qz=97, Qy=39)], "ignore_below": {"Qz": "100 kN"}}
    assert checks_of(joint)["bolted_plate"]["status"] == "not_checked"


def test_a_force_that_a_weld_cannot_take_masks_no_other():
    joint = STEEL | {"fillet_weld": {"a": "6 mm", "length": "200 mm", "t": "12 mm"}}
    ignoring = joint | {"loads": [row(Qz=560, N=-130, Qy=3)], "ignore_below": {"Qy": "5 kN", "N": "140 kN"}}
    assert utilization(joint | {"loads": [row(Qz=560)]}, "fillet_weld") < 1
    assert (
        utilization(ignoring, "fillet_weld") == utilization(joint | {"loads": [row(Qz=560, N=-130)]}, "fillet_weld") > 1
    )


def test_an_uplift_row_does_not_turn_the_load_of_another_on_a_fixed_span():
    beam = member("IPE 300", {"My": 140}, lateral_torsional={"load": "uniform_fixed", "z_g": "150 mm"})
    beam |= {"member": {"length": "5 m"}}
    with_uplift = beam | {"loads": [*beam["loads"], row("W", My=-50)]}
    assert utilization(with_uplift, "lateral_torsional") == utilization(beam, "lateral_torsional") > 1
