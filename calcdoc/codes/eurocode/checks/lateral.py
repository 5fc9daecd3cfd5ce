"""The check `lateral_torsional`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from calcdoc.codes.eurocode import critical_moment as critical
from calcdoc.codes.eurocode.checks.groups import Group, section_trials
from calcdoc.codes.eurocode.checks.lateral_factors import give_C1, give_k_c
from calcdoc.codes.eurocode.checks.lateral_restraints import give_load_height, give_restraints, is_amplified
from calcdoc.codes.eurocode.checks.load_height import height_decides, raise_the_load
from calcdoc.codes.eurocode.checks.struts import IMPERFECTIONS, curve_plot, offer_reduction
from calcdoc.codes.eurocode.clauses import lateral
from calcdoc.codes.eurocode.inputs.members import LateralTorsionalOptions
from calcdoc.codes.eurocode.standard import (
    STEEL,
    cited,
    from_clause,
    from_table,
    national,
    needless,
    words,
)
from calcdoc.codes.eurocode.steelwork import Steelwork
from calcdoc.extension import Check, Options, Rows, Selection, Sheet, Trial, chosen, supply
from calcdoc.extension.figures import Plot


def lateral_flags(member: Steelwork, rows: Rows) -> dict[str, Selection]:
    """What `lateral_reduction` needs its rows to be split by."""
    cases = member.diagrams.cases(rows)
    return {"is_held": critical.is_held(member)[cases], "has_stations": critical.is_told_by_stations(member)[cases]}


def buckles_under_Mz(member: Steelwork) -> bool:
    """z is its stiffer axis, or no principal axis at all."""
    return member.profile.shape == "angle" or member.geometry.get("Iz", 0) > 1.001 * member.geometry.get("Iy", 0)


def buckling_rows(member: Steelwork, rows: Rows) -> Rows:
    """With the moments of the whole member, since its C1 and k_c are for those. A zone that is held keeps its own."""
    diagrams = member.diagrams
    rows = diagrams.with_peaks_beside(rows, "My", where=~critical.is_held(member)[diagrams.cases(rows)])
    return diagrams.with_peaks_beside(rows, "Mz") if buckles_under_Mz(member) else rows


def _immunity(member: Steelwork, group: Group) -> str | None:
    """Why My cannot buckle the member sideways, if it cannot."""
    if group.flags["is_held"]:
        return "no_free_flange"
    size = member.profile.sizes
    return "stiff_sideways" if member.profile.is_closed and size.get("h", 0) <= size.get("b", 0) else None


def _slenderness(member: Steelwork, group: Group, sheet: Sheet) -> None:
    options, shape = member.element.options(LateralTorsionalOptions), member.profile.shape
    if options.M_cr:
        if is_amplified(member) or options.z_g > 0 or options.k > 1:
            sheet.refuse("critical_moment_is_final")
        sheet.cite("M_cr", options.M_cr, words("by_author"))
        sheet.omit("D")
        sheet.run(lateral.slenderness)
        return
    give_restraints(member, group, sheet)
    give_load_height(member, group, sheet)
    sheet.offer_value("C1", partial(give_C1, member, group, sheet))
    if options.slenderness == "m_cr":
        if sheet.is_live:
            sheet.need("C1")
        sheet.run(lateral.critical_moment)
        sheet.run(lateral.slenderness)
    elif shape != "rolled_i" and (options.slenderness, shape) != ("uv", "channel"):
        sheet.refuse("method_not_for_shape", key=options.path("slenderness"))
    elif options.slenderness == "uv":
        if options.U:
            supply(sheet, options, "U")
        sheet.offer(lateral.section_parameter)
        sheet.run(lateral.slenderness_by_parameters)
    else:
        sheet.run(lateral.simple_slenderness)


def _curve(member: Steelwork, is_rolled_method: bool) -> str:
    profile = member.profile
    if not profile.is_i:
        return "d"
    depth = profile.sizes["h"] / profile.sizes["b"]
    if profile.shape == "welded_i":
        return "d" if depth > 2 else "c"
    if not is_rolled_method:
        return "b" if depth > 2 else "a"
    if member.element.annex == "uk" and depth > 3.1:
        return "d"
    return "c" if depth > 2 else "b"


def _reduce(member: Steelwork, is_rolled_method: bool, sheet: Sheet) -> None:
    """From `lambda_LT` to `chi_LT`."""
    annex, curve = member.element.annex, _curve(member, is_rolled_method)
    chooser = from_clause(STEEL, "NA.2.17" if annex == "uk" else "6.3.2.3")
    table = from_table(STEEL, "6.4")
    if is_rolled_method:
        table = national(annex, chooser) if annex == "uk" else from_table(STEEL, "6.5")
    sheet.cite("alpha_LT", IMPERFECTIONS[curve], words("source_for", source=table, what=words("curve", name=curve)))
    is_welded = annex == "uk" and member.profile.shape.startswith("welded")
    source = national("uk" if annex == "uk" else "recommended", chooser)
    sheet.cite("lambda_LT_0", 0.2 if is_welded else 0.4, source)
    sheet.cite("beta_LT", 1 if is_welded else 0.75, source)
    sheet.give(is_rolled_method=is_rolled_method)
    if not is_rolled_method:
        sheet.omit("k_c")
    sheet.run(lateral.reduction)


def _by_flange(member: Steelwork, group: Group, sheet: Sheet) -> None:
    options, profile = member.element.options(LateralTorsionalOptions), member.profile
    if not profile.is_i or group.section_class == 4:
        sheet.refuse("method_not_for_shape", key=options.path("method"))
    if member.element.is_cantilever or options.M_cr:
        sheet.refuse("flange_method_unsuited")
    give_restraints(member, group, sheet)
    sheet.run(lateral.compression_flange)
    raise_the_load(member, group, sheet, "lambda_f")
    if sheet.is_live:
        is_stocky = profile.sizes["h"] / profile.sizes["tf"] <= 44 * sheet["epsilon"]
        offer_reduction(sheet, "f", "d" if profile.shape == "welded_i" and is_stocky else "c")
    if member.element.annex == "uk" and profile.shape == "welded_i" and profile.sizes["h"] > 2 * profile.sizes["b"]:
        sheet.cite("k_fl", 0.9, national("uk", from_clause(STEEL, "NA.2.20")))
    sheet.run(lateral.reduction_by_flange)


def _reduce_under_uniform_moment(member: Steelwork, axis: str, sheet: Sheet) -> None:
    """For angles, and for a section that Mz bends about its stiffer axis. Leaves `chi_LT` or `chi_LT_z`."""
    profile, other = member.profile, "z" if axis == "y" else "y"
    weakest = "v" if profile.shape == "angle" else other
    is_monosymmetric = profile.is_of_angles and (profile.parts == 2 or profile.sizes["h"] != profile.sizes["b"])
    length = f"Lcr_{weakest}"
    is_stated = member.element.member.L_lt or member.element.member.Lcr_T
    if is_stated and (member.length("L_lt").value or 0) > (member.length(length).value or np.inf):
        length = "L_lt"
    with sheet.part(sheet.text(f"buckling_under_M{axis}"), axis) as part:
        part.omit("D")
        part.take(sheet, W_y=f"W_{axis}")
        if is_monosymmetric:
            part.run(lateral.monosymmetry)
        else:
            part.omit("z_j")
        part.run(lateral.critical_moment_without_warping, I=f"I{weakest}", Lcr=length)
        part.run(lateral.slenderness)
        _reduce(member, False, part)
    if sheet.is_live:
        sheet.take(part, **({"chi_LT": "chi_LT", "M_cr": "M_cr"} if axis == "y" else {"chi_LT_z": "chi_LT"}))


def lateral_reduction(member: Steelwork, group: Group, sheet: Sheet) -> None:
    """Leaves `chi_LT`, and `M_cr` or `lambda_LT` unless the member cannot buckle. The lengths must be on offer."""
    options, profile = member.element.options(LateralTorsionalOptions), member.profile
    needless(options)  # each key that could make the result worse is heeded or refused below
    if profile.shape == "channel" and not member.is_twisted(group.rows).any():
        sheet.note("through_shear_centre")
    sheet.offer_value("k_c", partial(give_k_c, member, group, sheet))
    if held := critical.held_flange(member):
        sheet.note(f"held_{held}")
    if reason := _immunity(member, group):
        sheet.note("cannot_buckle", reason=sheet.text(reason))
        sheet.answer("chi_LT", 1.0, sheet.text(reason))
    elif profile.is_of_angles:
        if is_amplified(member) or options.z_g > 0 or options.k > 1 or options.M_cr:
            sheet.refuse("angle_has_one_method")
        _reduce_under_uniform_moment(member, "y", sheet)
    elif (method := chosen(sheet, options, "method")) == "flange":
        _by_flange(member, group, sheet)
    else:
        if method == "rolled" and not profile.is_i and member.element.annex != "uk":
            sheet.refuse("method_not_for_shape", key=options.path("method"))
        _slenderness(member, group, sheet)
        raise_the_load(member, group, sheet, "lambda_LT")
        _reduce(member, method == "rolled", sheet)


def minor_reduction(member: Steelwork, group: Group, sheet: Sheet) -> None:
    """Leaves `chi_LT_z`, which is absent where Mz cannot buckle the member."""
    if group.stressing.has_Mz and buckles_under_Mz(member):
        _reduce_under_uniform_moment(member, "z", sheet)
    else:
        sheet.omit("chi_LT_z")


def _plot(sheet: Sheet) -> Plot:
    constants = {name: float(sheet[name]) for name in ("alpha_LT", "k_c", "lambda_LT_0", "beta_LT")}
    curve = partial(lateral.reduction, sheet["is_rolled_method"], **constants)
    return curve_plot(sheet, curve, "LT", float(sheet["My"] * sheet["gamma_M1"] / (sheet["W_y"] * sheet["fy"])))


def _fill(member: Steelwork, group: Group, sheet: Sheet) -> None:
    member.offer_lengths(sheet)
    if group.stressing.has_My:
        lateral_reduction(member, group, sheet)
        sheet.run(lateral.beam_by_flange if "lambda_f" in sheet else lateral.beam)
        if "lambda_LT" in sheet:
            sheet.add(partial(_plot, sheet))
    if group.stressing.has_Mz and buckles_under_Mz(member):
        minor_reduction(member, group, sheet)
        sheet.run(lateral.beam, "M_b_z_Rd", My="Mz", chi_LT="chi_LT_z", W_y="W_z")
    if group.flags.get("height_decides"):
        sheet.skip("height_decides")


def _trials(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    rows, flags = buckling_rows(member, rows), lateral_flags(member, rows)
    flags["height_decides"] = height_decides(member, rows, _fill, "lateral", flags)
    return section_trials(member, rows, _fill, "forces", **flags)


LATERAL_TORSIONAL: Check[Steelwork] = Check(
    "lateral_torsional",
    cited(STEEL, "6.3.2"),
    "lateral",
    _trials,
    forces=("My", "Mz"),
    options=Options(LateralTorsionalOptions),
)
