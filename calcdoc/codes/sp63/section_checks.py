"""Which rows go through the bending and shear clauses, and with which options."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from calcdoc.codes.sp63 import bending, cracking, shear
from calcdoc.codes.sp63.inputs import ConcreteElement
from calcdoc.codes.sp63.member import OPPOSITE, lay_out, stretches_bottom
from calcdoc.codes.sp63.standard import words
from calcdoc.engine.check import Check, Trial, refusal, split
from calcdoc.engine.tables import origin_of
from calcdoc.formula.sheet import Sheet
from calcdoc.project.loads import Rows


def _bending_trials(element: ConcreteElement, rows: Rows, listed: bool) -> Iterator[Trial]:
    rows = rows.where(rows.is_ultimate & rows.has("My", "Mz"))
    if listed:
        yield from refusal(rows.where(rows.has("Mz")), "biaxial", ("My", "Mz"))
        yield from refusal(rows.where(rows.has("N") & ~rows.has("Mz")), "with_axial_force", ("My",))
    rows = rows.where(~rows.has("N", "Mz"))
    for group, (sagging, short) in split(rows, rows["My"] > 0, rows.is_short):
        yield Trial(group, partial(_fill_bending, element, "bottom" if sagging else "top", short), ("My",))


def _fill_bending(element: ConcreteElement, face: str, short: bool, sheet: Sheet) -> None:
    lay_out(sheet, element, face, short=short)
    if "sides" in element.layers():
        sheet.note("sides_ignored")
    sheet.run(bending.design_moment)
    if face not in element.layers():
        sheet.run(bending.plain_strength)
        return
    flange = element.section.flange(OPPOSITE[face])
    if not flange:
        sheet.omit("bf_eff")
    elif element.bending.flange:
        sheet.give(l=element.member.length, l_rib=element.bending.rib_clear or 0, flange=element.bending.flange)
        sheet.run(bending.effective_flange)
    else:
        sheet.note("flange_as_typed")
        sheet.give(bf_eff=flange[0])
    sheet.offer(bending.limit_depth, cracking.plastic_modulus, cracking.cracking_moment_in_bending)
    sheet.run(bending.capacity)
    sheet.run(bending.strength)


def _shear_groups(element: ConcreteElement, rows: Rows, listed: bool) -> Iterator[Trial | tuple[Rows, str, bool, int]]:
    """Refusals, and groups with their stretched face, duration and the sign of N."""
    rows = rows.where(rows.is_ultimate & rows.has("Qz", "Qy"))
    if listed:
        yield from refusal(rows.where(rows.has("Qy")), "two_shear_forces", ("Qz", "Qy"))
    rows = rows.where(~rows.has("Qy"))
    selections = stretches_bottom(element, rows), rows.is_short, rows["N"] > 0, rows["N"] < 0
    for group, (sagging, short, compressed, stretched) in split(rows, *selections):
        face = "bottom" if sagging else "top"
        if element.rebar and face not in element.layers():
            yield from refusal(group, "no_tension_bars", ("Qz",))
        else:
            yield group, face, short, compressed - stretched


def _strut_trials(element: ConcreteElement, rows: Rows, listed: bool) -> Iterator[Trial]:
    if element.rebar:
        for found in _shear_groups(element, rows, listed):
            yield found if isinstance(found, Trial) else Trial(found[0], partial(_fill_strut, element, *found[1:]))
    elif listed:
        yield from refusal(None, "strut_needs_bars")


def _shear_trials(element: ConcreteElement, rows: Rows, listed: bool) -> Iterator[Trial]:
    for found in _shear_groups(element, rows, listed):
        yield found if isinstance(found, Trial) else Trial(found[0], partial(_fill_shear, element, *found[1:]), ("Qz",))


def _fill_strut(element: ConcreteElement, face: str, short: bool, axial_sign: int, sheet: Sheet) -> None:
    lay_out(sheet, element, face, short=short)
    sheet.run(shear.design_shear)
    if axial_sign < 0 and element.edition == "2018":
        sheet.note("factor_of_2018")
        sheet.cite("phi_n", 1, sheet.text("tension_spares_strut"))
    elif _run_axial_force_factor(sheet, element, axial_sign):
        sheet.run(shear.concrete_keeps_some_strength)
    sheet.run(shear.strut)


def _run_axial_force_factor(sheet: Sheet, element: ConcreteElement, axial_sign: int) -> bool:
    if not axial_sign:
        sheet.cite("phi_n", 1, sheet.text("no_axial_force"))
        return False
    sheet.note(f"factor_of_{element.edition}")
    sheet.run(shear.axial_force_factor)
    return True


def _fill_shear(element: ConcreteElement, face: str, short: bool, axial_sign: int, sheet: Sheet) -> None:
    lay_out(sheet, element, face, short=short)
    sheet.run(shear.design_shear)
    if not element.rebar:
        sheet.run(shear.principal_stresses)
        return
    options = element.shear
    sheet.note(f"{options.method}_method" if options.stated("method") else "general_by_default")
    if element.stirrups:
        sheet.run(shear.stirrup_force)
    else:
        sheet.cite("q_sw", 0, sheet.text("no_stirrups"))
    if _run_axial_force_factor(sheet, element, axial_sign):
        only_concrete_suffers = element.edition == "2018"
        sheet.run(shear.concrete_or_stirrups_keep_some if only_concrete_suffers else shear.concrete_keeps_some_strength)
    if options.method == "general":
        sheet.cite("q", options.q, origin_of(options, "q"))
        if options.c_max:
            sheet.give(c_F=options.c_max)
        sheet.run(shear.longest_projection_to_load if options.c_max else shear.longest_projection)
        sheet.run(shear.general_method)
    else:
        if options.a:
            sheet.give(a_Q=options.a)
        else:
            sheet.note("far_from_support")
        sheet.run(shear.shares_near_support if options.a else shear.shares_far_from_support)
        sheet.run(shear.simplified_method)


STRENGTH_CHECKS = (
    Check("bending", "8.1.8", "bending", _bending_trials),
    Check("strut", "8.1.32", "shear", _strut_trials),
    Check("shear", "8.1.33", "shear", _shear_trials),
)


def _long_term_trials(element: ConcreteElement, rows: Rows, listed: bool) -> Iterator[Trial]:
    """A short row does not prove its long-term part, which meets a weaker concrete."""
    rows = rows.where(rows.is_ultimate & rows.is_short & rows.states_long)
    rows = replace(rows, typed=rows.typed_long, is_short=np.zeros_like(rows.is_short))
    named = [check for check in STRENGTH_CHECKS if check.name in (element.checks or ())]
    for check in named or STRENGTH_CHECKS:
        for trial in check.trials(element, rows, True) if named or element.rebar or check.name != "strut" else ():
            yield Trial(trial.rows, partial(_fill_long_term, check, trial))


def _fill_long_term(check: Check[ConcreteElement], trial: Trial, sheet: Sheet) -> None:
    sheet.note("long_part_alone", check=words(check.name, check.topic))
    with sheet.topic(check.topic):
        trial.fill(sheet)


CHECKS = (*STRENGTH_CHECKS, Check("long_term", "6.1.12", "common", _long_term_trials))
