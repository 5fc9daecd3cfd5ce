"""The checks of a group of bolts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product

import numpy as np

from calcdoc.codes.eurocode.checks.load_factor import by_load_factor
from calcdoc.codes.eurocode.clauses import bolts as clauses
from calcdoc.codes.eurocode.inputs.joints import Bolts, TStub
from calcdoc.codes.eurocode.standard import (
    JOINTS,
    cited,
    from_table,
    rows_of,
    words,
)
from calcdoc.codes.eurocode.steelwork import Steelwork, magnitudes
from calcdoc.extension import (
    Check,
    Options,
    Rows,
    Sheet,
    Trial,
    chosen,
    refusal,
    split,
    supply,
)
from calcdoc.extension.figures import Dot, Drawing, Measurement, Shape
from calcdoc.extension.formulas import tree

_TOPIC = "bolts"
SHEARS = ("Qz", "Qy", "T")
_SLIP_FACTORS = {"A": 0.5, "B": 0.4, "C": 0.3, "D": 0.2}
_MOST_DRAWN = 400


def _fit_the_member(member: Steelwork, bolts: Bolts) -> bool:
    """Only the forces tell which way the group lies on a flat or in a channel's web, so no input rule can."""
    section = member.element.section
    if not section or section.shape not in ("plate", "channel") or not (member.end_bolts or section.shape == "plate"):
        return True
    count, edge, pitch = (bolts.n2, bolts.e2, bolts.p2) if member.end_bolts else (bolts.n1, bolts.e1, bolts.p1)
    spread = (count - 1) * (pitch or 0)
    if section.shape == "plate":
        return spread + 2 * (edge or 0) <= 1.01 * section.sizes["h"]
    return spread + (bolts.hole_size or 0) <= member.geometry["hw"] and (bolts.t or 0) <= section.sizes["tw"]


def are_plates_compressed(member: Steelwork, bolts: Bolts) -> bool:
    return bolts.compressed or bool(member.end_bolts and (member.ultimate["N"] > 0).any())


def lay_out_bolts(member: Steelwork, bolts: Bolts, sheet: Sheet) -> None:
    member.lay_out_plate(sheet, bolts.t, "bolts.t")
    if not _fit_the_member(member, bolts):
        sheet.refuse("bolts_do_not_fit")
    size, grade = bolts.bolt
    supply(sheet, bolts, "n1", "n2", "e1", "p1", "t", "d0", "t_outer", "e", n_s="planes", t_p="packing", k_pry="prying")
    if bolts.slot_across:
        _measure_from_the_slots_ends(bolts, sheet)
    else:
        supply(sheet, bolts, "e2", "p2")
    for name, is_absent in (("p1", bolts.n1 == 1), ("p2", bolts.n2 == 1), ("e", not bolts.e)):
        if is_absent:
            sheet.omit(name)
    if member.end_bolts:
        sheet.note("axial_force_shears_bolts")
        sheet.alias(Qz="N")
    of_size = sheet.text("bolt_size", size=size["size"])
    for name, column in (("d", "d_mm"), ("As", "As_mm2"), ("d_m", "d_m_mm")):
        is_restored = name == "d_m" and size["size"] in ("M22", "M27")
        sheet.cite(name, float(size[column]), words("restored_value", source=of_size) if is_restored else of_size)
    if not bolts.d0 and bolts.hole == "normal":
        sheet.cite("d0", bolts.hole_size, sheet.text("normal_hole", size=size["size"]))
    if bolts.t and not bolts.t_outer:
        sheet.cite("t_outer", bolts.t, words("by_default"))
    sheet.cite(
        "fub",
        float(grade["fub_MPa"]),
        words("source_for", source=from_table(JOINTS, "3.1"), what=sheet.text("bolt_class", name=grade["class"])),
    )
    if bolts.cut_thread:
        sheet.cite("k_cut", 0.85, words("clause", number="3.6.1"))
    else:
        sheet.omit("k_cut")
    sheet.cite(
        "k2", 0.63 if bolts.countersunk else 0.9, sheet.text("countersunk" if bolts.countersunk else "plain_head")
    )
    sheet.offer(clauses.bolt_count, clauses.tension_resistance)


def _measure_from_the_slots_ends(bolts: Bolts, sheet: Sheet) -> None:
    """Round holes at these distances leave as much steel across the force as the slots do."""
    sheet.cite("l_slot", bolts.slot_across, sheet.text("longest_slot"))
    supply(sheet, bolts, e2_c="e2", p2_c="p2")
    sheet.offer(clauses.edge_of_a_slot)
    if bolts.n2 > 1:
        sheet.offer(clauses.between_slots)


def _shear_resistance(bolts: Bolts, sheet: Sheet) -> None:
    if bolts.uniform_transfer:
        sheet.answer("beta_Lf", 1.0, sheet.text("uniform_transfer"))
    else:
        sheet.run(clauses.long_joint)
    if bolts.packing:
        sheet.run(clauses.packings)
    else:
        sheet.answer("beta_p", 1.0, sheet.text("no_packings"))
    has_thread = chosen(sheet, bolts, "threads")
    source = words("source_for", source=from_table(JOINTS, "3.4"), what=sheet.text("thread" if has_thread else "shank"))
    sheet.cite("alpha_v", float(bolts.bolt.grade["alpha_v_thread"]) if has_thread else 0.6, source)
    sheet.offer(clauses.shank_area)
    sheet.run(clauses.shear_resistance, A_b="As" if has_thread else "A_b")


def _least_bearing(bolts: Bolts, sheet: Sheet, along: str, across: str) -> None:
    if bolts.t and bolts.t_outer and bolts.planes * bolts.t_outer < bolts.t:  # it takes the force of one plane
        sheet.refuse("outer_ply_governs")
    sheet.give(is_single_lap=bolts.planes == 1 and getattr(bolts, f"n{along}") == 1)
    sheet.run(clauses.edge_factors, e_l=f"e{along}", e_t=f"e{across}", p_l=f"p{along}", p_t=f"p{across}")
    sheet.run(clauses.bearing, "F_b_Rd_min")


def _fill_shear(bolts: Bolts, is_two_way: bool, sheet: Sheet) -> None:
    resists_slip = chosen(sheet, bolts, "category") == "C"
    (hole,) = rows_of("bolt_holes", hole=chosen(sheet, bolts, "hole"))
    if not hole["bearing_factor"] or ("slot" in bolts.hole and is_two_way):
        sheet.refuse("force_along_slot")
    elif bolts.hole != "normal" and not resists_slip:
        sheet.refuse("holes_need_category_c")
    sheet.cite(
        "k_h",
        float(hole["bearing_factor"] or 0),
        words("source_for", source=from_table(JOINTS, "3.4"), what=sheet.text(f"hole_{bolts.hole}")),
    )
    if bolts.countersunk:
        sheet.note("ply_less_countersink")
    if is_two_way:
        sheet.run(clauses.corner_bolt)
    elif not bolts.stated("e"):
        sheet.note("no_eccentricity")
    if resists_slip:
        sheet.because("bearing_only")
    else:
        _shear_resistance(bolts, sheet)
    _least_bearing(bolts, sheet, "1", "2")
    if not is_two_way:
        sheet.run(clauses.group_in_bearing if resists_slip else clauses.group_resistance)
        sheet.run(clauses.concentric_group)
        return
    if not resists_slip:
        sheet.run(clauses.bolt_in_shear)
    with sheet.part(sheet.text("across"), "y") as part:
        _least_bearing(bolts, part, "2", "1")
    sheet.take(part, F_b_across="F_b_Rd_min")
    sheet.work("F_b2", tree.Name("F_b_across"))
    sheet.run(clauses.bearing_both_ways)


def _work_t_stub(bolts: Bolts, t_stub: TStub, sheet: Sheet) -> None:
    if 2 not in (bolts.n1, bolts.n2):
        sheet.refuse("two_bolts_to_a_row")
    supply(sheet, t_stub, "m", "l_eff_1", "l_eff_2", e_f="e")
    sheet.run(clauses.t_stub_resistance)


def _fill_tension(t_stub: TStub | None, bolts: Bolts, has_shear: bool, sheet: Sheet) -> None:
    """The T-stub's own check covers prying only while the bolts have no shear."""
    if t_stub and has_shear and not bolts.stated("prying"):
        _work_t_stub(bolts, t_stub, sheet)
        sheet.run(clauses.prying_of_t_stub)
        sheet.run(clauses.bolt_in_tension, k_pry="k_pry_T")
    else:
        sheet.note("prying_by_factor" if bolts.stated("prying") else "prying_by_t_stub")
        sheet.run(clauses.bolt_in_tension)
    if has_shear:
        sheet.run(clauses.corner_bolt)
        _shear_resistance(bolts, sheet)
        sheet.run(clauses.shear_with_tension)


def _fill_slip(bolts: Bolts, is_two_way: bool, sheet: Sheet) -> None:
    hole = chosen(sheet, bolts, "hole")
    hole = hole.replace("across", "along") if is_two_way else hole
    sheet.cite(
        "k_s",
        float(rows_of("bolt_holes", hole=hole)[0]["k_s"]),
        words("source_for", source=from_table(JOINTS, "3.6"), what=sheet.text(f"hole_{hole}")),
    )
    if bolts.mu:
        supply(sheet, bolts, "mu")
    elif surface := chosen(sheet, bolts, "surface"):
        sheet.cite(
            "mu",
            _SLIP_FACTORS[surface],
            words("source_for", source=from_table(JOINTS, "3.7"), what=sheet.text("surface", name=surface)),
        )
    sheet.run(clauses.corner_bolt)
    sheet.run(clauses.slip, gamma_slip="gamma_M3" if bolts.category == "C" else "gamma_M3_ser")


def on_the_bolts(member: Steelwork, rows: Rows) -> Rows:
    """Magnitudes. At a member's end N acts along `n1`, in the place of Qz, and both shears act across."""
    rows = magnitudes(rows)
    if not member.end_bolts:
        return rows
    along, across = np.abs(rows.typed["N"]), rows.typed["Qz"] + rows.typed["Qy"]
    return rows.with_forces(N=(along, along), Qz=(along, along), Qy=(across, across))


def bolt_trials(
    member: Steelwork, rows: Rows, fill: Callable[[Bolts, bool, Sheet], None], *forces: str
) -> Iterator[Trial]:
    """`fill` is told whether the rows have any of the `forces`. A shear with a lever arm counts as T."""
    bolts, rows = member.element.bolts, on_the_bolts(member, rows)
    assert bolts

    def start(has_forces: bool, sheet: Sheet) -> None:
        lay_out_bolts(member, bolts, sheet)
        fill(bolts, has_forces, sheet)

    has_them = rows.has(*forces)
    if "T" in forces and bolts.e:
        has_them |= rows.has("Qz")
    for group, (has_forces,) in split(rows, has_them):
        yield Trial(group, partial(start, has_forces))


def _shear(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    return bolt_trials(member, rows, _fill_shear, "Qy", "T")


def _tension(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    return bolt_trials(member, rows, partial(_fill_tension, member.element.asked(TStub)), *SHEARS)


def _slip(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    return by_load_factor(bolt_trials(member, rows, _fill_slip, "Qy", "T"), _TOPIC)


def _fill_spacing(member: Steelwork, bolts: Bolts, sheet: Sheet) -> None:
    lay_out_bolts(member, bolts, sheet)
    sheet.give(is_slotted="slot" in bolts.hole)
    sheet.run(clauses.least_distances)
    is_exposed = chosen(sheet, bolts, "exposed")
    is_compressed = are_plates_compressed(member, bolts) or chosen(sheet, bolts, "compressed")
    if is_exposed:
        sheet.run(clauses.greatest_edge)
    if (is_exposed or is_compressed) and bolts.n1 * bolts.n2 > 1:
        sheet.run(clauses.greatest_pitch)


def _spacing(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    if bolts := member.element.bolts:
        yield Trial(None, partial(_fill_spacing, member, bolts))
    else:
        yield from refusal(None, "key_missing", key="bolts")


def _t_stub(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    def fill(bolts: Bolts, _: bool, sheet: Sheet) -> None:
        _work_t_stub(bolts, member.element.options(TStub), sheet)
        sheet.run(clauses.t_stub)

    return bolt_trials(member, rows, fill)


def bolt_drawing(bolts: Bolts) -> Iterator[Drawing]:
    """If the layout is wholly given. Qz runs down the page."""
    hole = bolts.hole_size
    if (
        not (bolts.e1 and bolts.e2 and hole and (bolts.p1 or bolts.n1 == 1) and (bolts.p2 or bolts.n2 == 1))
        or bolts.n1 * bolts.n2 > _MOST_DRAWN
    ):
        return
    across = [bolts.e2 + number * (bolts.p2 or 0) for number in range(bolts.n2)]
    along = [bolts.e1 + number * (bolts.p1 or 0) for number in range(bolts.n1)]
    width, height = across[-1] + bolts.e2, along[-1] + bolts.e1
    yield Drawing(
        words("bolt_layout", _TOPIC),
        (Shape(((0, 0), (width, 0), (width, height), (0, height)), "body"),),
        tuple(Dot(centre, hole, is_hollow=True) for centre in product(across, along)),
        (Measurement("left", (0, *along, height)), Measurement("below", (0, *across, width))),
        (((across[-1], along[-1]), f"{bolts.n1 * bolts.n2} × {bolts.bolt}"),),
    )


BOLT_SPACING: Check[Steelwork] = Check(
    "bolt_spacing", cited(JOINTS, "3.5"), _TOPIC, _spacing, state=None, asked_by=("bolts",), layout_rules=True
)
BOLT_SHEAR: Check[Steelwork] = Check("bolt_shear", cited(JOINTS, "3.6.1"), _TOPIC, _shear, forces=("N", *SHEARS))
BOLT_TENSION: Check[Steelwork] = Check("bolt_tension", cited(JOINTS, "3.6.1"), _TOPIC, _tension, forces=("N",))
SLIP: Check[Steelwork] = Check("slip", cited(JOINTS, "3.9"), _TOPIC, _slip, forces=("N", *SHEARS))
T_STUB: Check[Steelwork] = Check(
    "t_stub", cited(JOINTS, "6.2.4"), _TOPIC, _t_stub, forces=("N",), options=Options(TStub, required=True)
)
