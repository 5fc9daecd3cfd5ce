"""SP 297 against direct summation and against SP 63, and its ways not to pass."""

import numpy as np
import pytest

from tests.codes.sp297.samples import BOTTOM, I_BEAM, MIX, RECTANGLE, TEE, TENDONS, beams, rare, sizes
from tests.support.dice import Dice
from tests.support.projects import checks_of, element_result, faults_of, row, values_of
from tests.support.properties import rating

RB, RS, RSC = 17.0, 435.0, 400.0  # B30 and A500 under a short load


def widths(section, depths):
    size = {name: float(text.split()[0]) for name, text in section.items() if name != "shape"}
    top = np.where(depths < size.get("hf_top", 0), size.get("bf_top", 0), size["b"])
    return np.where(depths > size["h"] - size.get("hf_bottom", 0), size.get("bf_bottom", 0), top)


@pytest.mark.parametrize("seed", range(20))
def test_the_closed_formulas_are_the_sum_of_the_stress_blocks(seed):
    dice = Dice(seed)
    section, residual = dice.pick(RECTANGLE, TEE, I_BEAM), dice.uniform(0.5, 3)
    As = dice.uniform(300, 900) if section is RECTANGLE or seed % 3 else 0
    N = 1e3 * dice.randint(10, 400) * (section is RECTANGLE and seed % 2)
    h = float(section["h"].split()[0])
    depths = (np.arange(200_000) + 0.5) * h / 200_000
    areas = widths(section, depths) * h / len(depths)
    balance = np.cumsum(areas) * (RB + residual) - areas.sum() * residual - RS * As - N
    stresses = np.where(balance < 0, RB, -residual)
    element = rare(section, row(My=10, N=N / 1e3, duration="short"), member={"length": "9 m", "l0": "2 m"})
    element["concrete"] = MIX | {"Rfbt3": f"{residual} MPa", "Rfbt2": "4 MPa", "gamma_b2": 1}
    element["rebar"] = {"bottom": {"area": f"{As} mm2", "class": "A500", "a": "50 mm"}} if As else None
    found = values_of(checks_of(element)["compression" if N else "bending"])
    assert found["x"] == pytest.approx(depths[balance < 0][-1], rel=1e-3)
    assert found["M_ult"] == pytest.approx((stresses * areas * (h - 50 - depths)).sum() / 1e6, rel=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_without_fibre_the_capacities_are_those_of_sp63(seed):
    dice = Dice(seed)
    rebar = {face: {"bars": f"2d{dice.pick(16, 20, 32)} A500", "a": "50 mm"} for face in ("bottom", "top")}
    section = dice.pick(RECTANGLE, TEE, I_BEAM | {"b": "200 mm"})
    loads = [row(My=50), *(row(f"N{N}", N=N, My=50) for N in [dice.pick(400, 2000)] * (section is RECTANGLE))]
    element = rare(section, *loads, rebar=rebar, member={"length": "3 m"})
    plain = checks_of(element | {"code": "sp63", "edition": 2018, "concrete": "B30"})
    fibre = checks_of(element | {"concrete": MIX | {"Rfbt2": "1e-9 MPa", "Rfbt3": "1e-9 MPa"}})
    for name in set(plain) - {"detailing"}:
        assert values_of(fibre[name])["M_ult"] == pytest.approx(values_of(plain[name])["M_ult"], rel=1e-6)


def traced_by_layers(tension, N):
    """Moments and top strains of a 1000 × 200 strip of B30, curvature by curvature, until the fibre's limit."""
    strains, stresses = zip(
        *[(-e, -s) for e, s in reversed(tension)], (0, 0), (0.6 * RB / 32500, 0.6 * RB), (0.002, RB), strict=True
    )
    depths = (np.arange(400) + 0.5) / 2
    for curvature in np.geomspace(1e-7, 2e-4, 400):
        tops = np.linspace(0, min(200 * curvature + 1e-4, 0.0035), 600)
        forces = np.interp(tops[:, None] - curvature * depths, strains, stresses).sum(axis=1) * 500
        top = np.interp(N, forces, tops)
        if 200 * curvature - top < tension[-1][0]:
            yield (
                (np.interp(top - curvature * depths, strains, stresses) * 500 * (100 - depths)).sum() / 1e6,
                200 * curvature - top,
            )


@pytest.mark.parametrize(
    ("R2", "R3", "N", "M"), [(1.5, 0.8, 0, 30), (0.8, 3.5, 0, 25), (0.8, 3.5, 0, 38), (1.5, 0.8, 100, 35)]
)
def test_the_model_takes_the_peak_of_the_path_and_its_first_state(R2, R3, N, M):
    concrete = MIX | {"Rfbt": "2.4 MPa", "Rfbt2": f"{R2} MPa", "Rfbt3": f"{R3} MPa", "gamma_b2": 1}
    element = rare(
        sizes("rectangle", b=1000, h=200), row(My=M, N=N, duration="short"), concrete=concrete, checks=["nonlinear"]
    )
    element["member"] = {"length": "1 m", "second_order": True, "determinate": False}
    found = values_of(checks_of(element)["nonlinear"])
    path = np.array(
        list(
            traced_by_layers(
                [(2.4 / 32500, 2.4), (2.4 / 32500 + 1e-4, 2.4), (0.004, R2), (found["eps_fbt3"], R3)], N * 1e3
            )
        )
    )
    assert found["M_ult"] == pytest.approx(path[:, 0].max(), rel=0.01)
    if path[:, 0].max() > M:
        assert found["eps_fbt_max"] == pytest.approx(path[np.argmax(path[:, 0] >= M), 1], rel=0.05)


@pytest.mark.parametrize(
    ("keys", "check", "named"),
    [
        ({"concrete": {"class": "B30", "Rfbt_n": "2 MPa"}}, "bending", "concrete.residual"),
        ({"concrete": {"class": "B30", "residual": "2c"}}, "shear", "concrete.Rfbt_n"),
        ({"loads": [row(My=10, T=5)]}, "torsion", "leave_out"),
        ({"checks": ["tension"], "loads": [row(N=-100)]}, "tension", "nonlinear"),
        ({"checks": ["axial"], "loads": [row(N=100)]}, "axial", "compression"),
        ({"corbel": {"l1": "300 mm", "l_sup": "200 mm"}}, "corbel", "no clause"),
    ],
)
def test_what_is_missing_or_uncovered_is_named(keys, check, named):
    result = checks_of(rare(RECTANGLE, row(My=100, Qz=50), rebar=BOTTOM) | keys)[check]
    assert result["status"] == "not_checked"
    assert named in result["reason"]


def test_a_strength_that_a_check_does_not_use_is_not_needed():
    element = rare(RECTANGLE, row(N=500), concrete="B30", member={"length": "2 m"})
    assert element_result(element)["status"] == "pass"


def test_borrowed_steps_are_cited_under_sp297_and_named_for_fibre_concrete():
    check = checks_of(rare(RECTANGLE, row(Qz=50), rebar=BOTTOM))["strut"]
    assert (check["standard"], check["steps"][-2]["clause"]) == ("SP 297.1325800", "6.1.15")
    assert "Rfb" in check["values"]


def test_the_stated_plastic_factor_never_reaches_a_strength_check():
    usual, stated = (checks_of(rare(RECTANGLE, row(My=20), row("S", My=20, state="sls"), crack_formation=keys))
                     for keys in ({}, {"gamma_pl": 2}))  # fmt: skip
    assert usual["bending"]["utilization"] == stated["bending"]["utilization"]
    assert values_of(stated["crack_formation"])["M_crc"] == pytest.approx(2 * 2.4 * 18)


def test_punching_is_that_of_sp63_for_concrete_of_the_same_class_in_tension():
    slab = {"punching": {"cy": "400 mm", "cz": "400 mm", "h0": "190 mm"}, "loads": [row(F=680)]}
    plain = {"code": "sp63", "edition": 2018, "concrete": {"class": "B30", "tension_class": "Bt2.4"}}
    of_fibre, of_sp63 = (rating(slab | keys, ["punching"]) for keys in ({"code": "sp297", "concrete": MIX}, plain))
    assert of_fibre.is_near(of_sp63, 0.005)


@pytest.mark.parametrize("size", [{"b": "15 mm"}, {"span": "550 mm"}])
def test_beams_of_other_sizes_give_no_class(size):
    specimens = [{"F_05": "25 kN", "F_25": "25 kN"} | size] * 6
    assert checks_of(beams(specimens))["residual_class"]["status"] == "not_checked"


@pytest.mark.parametrize(
    ("keys", "reading"),
    [
        ({}, lambda a: a),
        ({"y": "10 mm"}, lambda a: a * 16 / 15),
        ({"measured": "deflection"}, lambda a: 0.85 * a + 0.04),
    ],
)
def test_a_curve_gives_the_loads_at_its_openings(keys, reading):
    curve = [
        [f"{reading(opening)} mm", f"{load} kN"]
        for opening, load in ((0, 0), (0.03, 18), (0.05, 17), (0.5, 30), (2.5, 25))
    ]
    found = values_of(checks_of(beams([{"curve": curve, **keys}] * 6))["residual_class"])
    assert (found["Rfbt_n"], found["Rfbt2_n"], found["Rfbt3_n"]) == pytest.approx((3.5, 3.8, 2.7))
    assert (found["Bft3"], found["subclass"]) == (2.5, "b")


@pytest.mark.parametrize(("load", "status"), [("5 kN", "fail"), ("25 kN", "pass")])
def test_beams_that_reach_no_class_fail(load, status):
    assert checks_of(beams([{"F_05": load, "F_25": load}] * 6))["residual_class"]["status"] == status


@pytest.mark.parametrize(("cracking", "conditions"), [({}, 1), ({"F_el": "18 kN"}, 0)])
def test_a_tensile_strength_that_the_beams_do_not_test_is_a_condition_of_the_pass(cracking, conditions):
    concrete = {"class": "B30", "residual": "1a", "Rfbt_n": "2.4 MPa"}
    check = checks_of(beams([{"F_05": "30 kN", "F_25": "27 kN"} | cracking] * 6, concrete=concrete))["residual_class"]
    assert [note["kind"] for note in check["notes"]].count("condition") == conditions


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"edition": 2018}, "unknown key 'edition'"),
        ({"concrete": MIX | {"Rbt": "2 MPa"}}, "did you mean 'Rfbt'"),
        ({"concrete": MIX | {"residual": "2.7c"}}, "not a residual class"),
        ({"concrete": MIX | {"kind": "light"}}, "not one of its values"),
        ({"concrete": MIX | {"Rfbt_n": "24 MPa"}}, "at most 7 MPa"),
        ({"concrete": {"class": "B30", "Rfbt2_n": "2 MPa", "Rfbt3_n": "18 MPa"}}, "at most 8 MPa"),
        ({"transfer": {"Rfbt_p": "3 MPa"}}, "above the mature"),
        ({"nonlinear": {"diagram": "bilinear"}}, "not one of its values"),
    ],
)
def test_input_errors(keys, message):
    assert message in faults_of(rare(RECTANGLE, row(My=10)) | keys)


def test_a_small_compression_does_not_weaken_a_section_without_bars():
    element = rare(RECTANGLE) | {"member": {"length": "2 m", "support": "simple"}}
    bent, pressed = (rating(element | {"loads": [row(My=40, **more)]}) for more in ({}, {"N": 2}))
    assert 0.98 < pressed.utilization / bent.utilization <= 1


def test_an_over_reinforced_beam_passes_from_bending_to_compression_without_a_step():
    rebar = {"bottom": {"bars": "6d32 A500", "a": "80 mm", "rows": 2}, "top": {"bars": "2d12 A500", "a": "40 mm"}}
    beam = {"code": "sp297", "concrete": MIX | {"class": "B20"}, "section": RECTANGLE, "rebar": rebar}
    beam |= {"member": {"length": "1.2 m", "l0": "1.2 m"}}
    below, above = (rating(beam | {"loads": [row(My=300, N=N)]}, ["bending", "compression"]) for N in (49.9, 50.1))
    assert above.is_near(below, 0.005)


SPAN = {"length": "3 m", "l0_y": "5 m", "l0_z": "2 m"}


def polygon(corners):
    return {"shape": "polygon", "points": [[f"{y} mm", f"{z} mm"] for y, z in corners]}


@pytest.mark.parametrize("N", [0, 5, 100])
@pytest.mark.parametrize(
    ("moment", "keys"),
    [
        ("Mz", {"section": sizes("rectangle", b=600, h=300), "member": SPAN | {"l0_y": "2 m", "l0_z": "5 m"}}),
        ("My", {"section": polygon(((0, 0), (100, 0), (300, 0), (300, 600), (0, 600)))}),
        ("My", {"rebar": {"bottom": {"bars": "2d6 A500", "a": "40 mm"}}}),
    ],
    ids=["turned", "as a polygon", "below the least steel"],
)
def test_a_rectangle_without_bars_fails_however_it_is_typed(N, moment, keys):
    element = rare(RECTANGLE, row(N=N, My=60), member=SPAN, checks=["bending", "compression"])
    expected = rating(element, element["checks"])
    found = rating(element | keys | {"loads": [row(N=N, **{moment: 60})]}, element["checks"])
    assert found.status == "fail"
    assert found.is_near(expected, 1e-6)


@pytest.mark.parametrize(
    ("keys", "strength"),
    [
        ({}, 1.83),
        ({"transfer": {"Rfbt_p": "2.2 MPa"}}, 2.2),
        ({"concrete": MIX | {"class": "B40", "Rfbt_n": "1.6 MPa"}}, 1.6),
    ],
)
def test_cracks_at_transfer_take_the_strength_at_release(keys, strength):
    tendons = TENDONS | {"Rbp": "32 MPa", "bottom": {"bars": "2d16 A800", "a": "70 mm"}}
    element = rare(RECTANGLE, prestress=tendons, concrete=MIX | {"class": "B40"}, checks=["transfer_cracks"]) | keys
    assert values_of(checks_of(element)["transfer_cracks"])["Rfbt_ser"] == pytest.approx(strength)


TEE_CORNERS = ((-80, 0), (80, 0), (80, 520), (300, 520), (300, 600), (-300, 600), (-300, 520), (-80, 520))


@pytest.mark.parametrize(
    ("corners", "forces"),
    [
        (TEE_CORNERS, {"My": 40}),
        ([(y, -z) for y, z in TEE_CORNERS], {"My": -40}),
        ([(z, y) for y, z in TEE_CORNERS], {"Mz": 40}),
    ],
)
def test_a_tee_without_bars_fails_as_a_polygon_any_way_up(corners, forces):
    element = rare(TEE, row(My=40), concrete=MIX | {"residual": "1a"})
    found = rating(element | {"section": polygon(corners), "loads": [row(**forces)]})
    assert found.status == "fail"
    assert found.is_near(rating(element), 1e-6)


@pytest.mark.parametrize("corners", [((0, 0), (300, 0), (150, 600)), (*TEE_CORNERS[:5], (-80, 600))])
def test_any_other_polygon_has_only_the_model(corners):
    assert set(checks_of(rare(polygon(corners), row(My=5)))) == {"nonlinear"}


def test_the_model_alone_takes_a_flanged_polygon_out_of_its_plane():
    column = rare(polygon(TEE_CORNERS), row(N=300), member={"length": "5 m", "support": "simple"})
    assert rating(column).status == "pass"
    assert rating(column | {"section": TEE}).status == "not_checked"


def test_the_fibre_counts_in_an_inclined_section_whose_start_is_not_stated():
    element = rare(RECTANGLE, row(Qz=80), rebar=BOTTOM, inclined_moment={"Ns": "100 kN", "method": "general"})
    assert values_of(checks_of(element)["inclined_moment"])["M_fbt"] == pytest.approx(117.6, rel=0.005)


def test_a_cracking_load_of_only_some_beams_verifies_no_tensile_strength():
    specimen = {"F_05": "30 kN", "F_25": "27 kN"}
    concrete = {"class": "B30", "residual": "1a", "Rfbt_n": "2.4 MPa"}
    check = checks_of(beams([specimen | {"F_el": "5 kN"}] * 5 + [specimen], concrete=concrete))["residual_class"]
    assert check["status"] == "not_checked"
