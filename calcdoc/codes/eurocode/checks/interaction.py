"""The check `beam_column`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from calcdoc.codes.eurocode.checks import moment_factors
from calcdoc.codes.eurocode.checks.groups import Group, section_trials
from calcdoc.codes.eurocode.checks.lateral import lateral_flags, lateral_reduction, minor_reduction
from calcdoc.codes.eurocode.checks.load_factor import by_load_factor
from calcdoc.codes.eurocode.checks.load_height import height_decides
from calcdoc.codes.eurocode.checks.struts import (
    buckles_alike,
    may_twist_as_a_strut,
    offer_strut,
    offer_torsional_mode,
    offer_z_as_y,
)
from calcdoc.codes.eurocode.checks.torsion import offer_torsion, with_torque_of_the_member
from calcdoc.codes.eurocode.clauses import annex_a, buckling, interaction, lateral, torsion
from calcdoc.codes.eurocode.inputs.members import BeamColumnOptions
from calcdoc.codes.eurocode.standard import STEEL, cited, needless, words
from calcdoc.codes.eurocode.steelwork import Steelwork, magnitudes
from calcdoc.extension import Check, Clause, Options, Rows, Sheet, Trial, chosen

_FACTORS = ("k_yy", "k_yz", "k_zy", "k_zz")


def _is_doubly_symmetric(member: Steelwork) -> bool:
    return member.profile.is_i or member.profile.is_closed


def _annex_b(member: Steelwork, group: Group, sheet: Sheet, own: dict[str, str]) -> None:
    options = member.element.options(BeamColumnOptions)
    for plane in moment_factors.PLANES:
        sheet.offer_value(f"C_m{plane}", partial(moment_factors.give_moment_factor, member, group, plane, sheet))
    # The plastic factors were fitted to doubly symmetric sections only.
    is_plastic = group.is_plastic and _is_doubly_symmetric(member)
    sheet.give(is_plastic=is_plastic)
    cannot_twist = member.profile.is_closed or options.torsion_restrained
    sheet.offer_as(interaction.factor_yz, own["k_yz"], k_zz=own["k_zz"])
    if options.method == "maximum":
        sheet.offer_as(interaction.greatest_factors, own["k_yy"], own["k_zz"])
        sheet.offer_as(interaction.greatest_factor_zy, own["k_zy"])
        sheet.offer_as(interaction.factor_zy_without_twist, "k_zy_0", k_yy=own["k_yy"])
        if not cannot_twist:
            sheet.omit("k_zy_0")
        return
    for axis in "yz":
        clause: Clause = interaction.plastic_factor if is_plastic else interaction.elastic_factor
        if is_plastic and axis == "z" and member.profile.is_i:
            clause = interaction.plastic_minor_factor
        slenderness = "lambda_v" if member.profile.shape == "angle" else f"lambda_{axis}"
        sheet.offer_as(clause, own[f"k_{axis * 2}"], C_m=f"C_m{axis}", lam=slenderness, n=f"n_{axis}")
    if cannot_twist:
        sheet.offer_as(interaction.factor_zy_without_twist, own["k_zy"], k_yy=own["k_yy"])
    else:
        sheet.offer_as(interaction.factor_zy, own["k_zy"])


def _uniform_moment_slenderness(sheet: Sheet) -> None:
    with sheet.part(sheet.text("under_uniform_moment"), "0") as part, part.topic("lateral"):
        part.give(C1=1)
        part.omit("C2", "z_C2", "D")
        part.run(lateral.critical_moment, Le="L_lt")
        part.run(lateral.slenderness)
    sheet.take(part, lambda_0="lambda_LT")


def _annex_a(member: Steelwork, group: Group, sheet: Sheet, own: dict[str, str]) -> None:
    options = member.element.options(BeamColumnOptions)
    if not _is_doubly_symmetric(member):
        sheet.refuse("method_not_for_shape", key=options.path("method"))
        return
    for axis in "yz":
        sheet.offer_as(buckling.euler_force, f"N_cr_{axis}", I=f"I{axis}", Lcr=f"Lcr_{axis}")
        sheet.offer_value(f"C_m{axis}0", partial(moment_factors.give_first_order_factor, member, group, axis, sheet))
    for name in ("C_my", "C_mz", "C_mLT"):
        if options.stated(name):
            sheet.cite(name, getattr(options, name), words("by_author"))
    if "C1" not in sheet:
        sheet.cite("C1", 1, words("by_default"))
    sheet.offer(buckling.torsional_force, annex_a.torsion_factor, annex_a.slenderness_limit)
    sheet.offer(annex_a.moment_factor, annex_a.lateral_factor)
    sheet.run(annex_a.critical_shares)
    if member.profile.is_closed or options.torsion_restrained:
        sheet.answer("lambda_0", 0.0, sheet.text("cannot_twist"))
    else:
        _uniform_moment_slenderness(sheet)
    sheet.alias(C_mz="C_mz0", W_el="W_eff_y" if group.section_class == 4 else "Wel_y")
    sheet.offer_as(annex_a.plastic_factors if group.is_plastic else annex_a.elastic_factors, *own.values())


def _give_axial_shares(member: Steelwork, group: Group, sheet: Sheet) -> None:
    """A mode in which the member twists, or an angle's weakest, stands in for the flexural ones that it is worse than."""
    offer_strut(member, sheet)
    if buckles_alike(member):
        offer_z_as_y(sheet)
    weakest = {"y": "N_b_y_Rd", "z": "N_b_z_Rd"}
    if may_twist_as_a_strut(member) and group.stressing.is_compressed:
        offer_torsional_mode(member, sheet)
        if member.profile.shape != "angle":
            sheet.omit("N_b_v_Rd")
        sheet.run(buckling.least_of_modes, "N_b_z_min", N_b_Rd="N_b_z_Rd")
        weakest["z"] = "N_b_z_min"
        if not member.profile.is_i:
            sheet.run(buckling.least_of_modes, "N_b_y_min", N_b_Rd="N_b_y_Rd")
            weakest["y"] = "N_b_y_min"
    sheet.run(interaction.axial_shares, N_b_y_Rd=weakest["y"], N_b_z_Rd=weakest["z"])


def _give_lateral_reductions(member: Steelwork, group: Group, sheet: Sheet) -> None:
    options = member.element.options(BeamColumnOptions)
    if not group.stressing.has_My:
        sheet.cite("chi_LT", 1, sheet.text("no_major_moment"))
    elif options.torsion_restrained:
        sheet.cite("chi_LT", 1, sheet.text("cannot_twist"))
    else:
        with sheet.topic("lateral"):
            lateral_reduction(member, group, sheet)
    with sheet.topic("lateral"):
        minor_reduction(member, group, sheet)


def _give_torsion_share(member: Steelwork, group: Group, sheet: Sheet) -> None:
    if not group.stressing.is_warped:
        sheet.omit("m_T")
        return
    offer_torsion(member, sheet)
    if "lambda_LT" in sheet or "lambda_f" in sheet:
        slenderness = "lambda_LT" if "lambda_LT" in sheet else "lambda_f"
        sheet.run(lateral.moment_of_slenderness, "M_cr_T", lambda_LT=slenderness)
        sheet.run(torsion.twist_amplifier, M_cr="M_cr_T")
    else:
        sheet.cite("k_alpha", 1, sheet.text("no_lateral_buckling"))
    sheet.run(torsion.share_in_buckling)


def _fill(member: Steelwork, group: Group, sheet: Sheet) -> None:
    options = member.element.options(BeamColumnOptions)
    needless(options, "method", "torsion_restrained", "diagram_y", "diagram_z", "diagram_lt", "C_my", "C_mz", "C_mLT")
    sheet.note("greatest_along_member" if group.flags["is_gathered"] else "moments_include_sway")
    if group.flags["is_pulled"]:
        sheet.note("tension_ignored")
    _give_axial_shares(member, group, sheet)
    _give_lateral_reductions(member, group, sheet)
    _give_torsion_share(member, group, sheet)
    stated = [name for name in _FACTORS if options.stated(name)]
    for name in stated:
        sheet.cite(name, getattr(options, name), words("by_author"))
    # A factor that the author has replaced may still be needed, as computed, for another one.
    own = {name: sheet.declare(sheet.symbol(name).indexed("t")) if name in stated else name for name in _FACTORS}
    if len(stated) < len(_FACTORS) and sheet.is_live:
        by_method = _annex_a if chosen(sheet, options, "method") == "annex_a" else _annex_b
        by_method(member, group, sheet, own)
    sheet.run(interaction.beam_column)
    if group.flags.get("height_decides"):
        sheet.skip("height_decides")


def _trials(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    rows, cases = magnitudes(rows), member.diagrams.cases(rows)
    peaks = with_torque_of_the_member(member, rows, "N", "My", "Mz")
    flags = lateral_flags(member, rows) | {
        "is_pulled": peaks["N"] < 0,
        "is_gathered": member.diagrams.row_counts[cases] > 1,
    }
    for plane in moment_factors.PLANES:
        flags[f"has_stations_{plane}"] = moment_factors.is_told_by_stations(member, plane)[cases]
    compression = np.maximum(peaks.typed["N"], 0)
    peaks = peaks.with_forces(N=(compression, compression))
    flags["height_decides"] = height_decides(member, peaks, _fill, "interaction", flags)
    trials = section_trials(member, peaks, _fill, "forces", **flags)
    return by_load_factor(trials, "interaction", alike=member.diagrams.cases)


BEAM_COLUMN: Check[Steelwork] = Check(
    "beam_column",
    cited(STEEL, "6.3.3"),
    "interaction",
    _trials,
    forces=("N", "My", "Mz"),
    options=Options(BeamColumnOptions),
)
