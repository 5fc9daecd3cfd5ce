"""The checks of a bearing or a joint."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from calcdoc.codes.sp63.checks.shear import give_stirrups, opposes_the_greatest_shear
from calcdoc.codes.sp63.checks.strength_model import give_mesh
from calcdoc.codes.sp63.clauses import bearing, joints, shear
from calcdoc.codes.sp63.inputs import detail_options as keys
from calcdoc.codes.sp63.member import Member
from calcdoc.codes.sp63.standard import SP63_OF_2012
from calcdoc.extension import (
    Check,
    Column,
    Inputs,
    Options,
    Reference,
    Rows,
    Sheet,
    Trial,
    cite_options,
    split,
    uncovered_check,
)

Fill = Callable[[Member, Any, bool, Sheet], None]


def _check(
    name: str, clause: str | Reference, topic: str, kind: type[Inputs], fill: Fill, *forces: str
) -> Check[Member]:
    def trials(member: Member, rows: Rows) -> Iterator[Trial]:
        for group, (short,) in split(rows, rows.is_short):
            yield Trial(group, partial(fill, member, member.element.options(kind), short))

    return Check(name, clause, topic, trials, forces=forces, options=Options(kind, required=True))


def _bearing(member: Member, options: keys.LocalCompressionOptions, short: bool, sheet: Sheet) -> None:
    sheet.refuse("force_lifts_off", where=sheet["F"] < 0)
    lacks_edges = not (options.A_b_max or (options.stated("c1") and options.stated("c2")))
    if lacks_edges and member.section and min(options.a1, options.a2) > np.ptp(member.outline.bounds, axis=0)[0]:
        sheet.refuse("load_wider_than_section")
    _give_loaded_area(sheet, options)
    if not options.A_b_max:
        sheet.run(bearing.design_area)
    if options.mesh:
        give_mesh(sheet, member, options.mesh)
        _find_least_meshes(sheet, options)
    member.offer_concrete(sheet, short=short, plain=bears_on_plain_concrete(member))
    sheet.run(bearing.bearing_strength)
    strength = bearing.with_meshes if options.mesh else bearing.without_meshes
    if lacks_edges and sheet.is_live:
        sheet.need_for(strength)
        at_the_edge = sheet.unrecorded()
        at_the_edge.run(strength)
        sheet.refuse("edges_unknown", where=at_the_edge.outcome.utilization > 1)
    sheet.run(strength)


def bears_on_plain_concrete(member: Member) -> bool:
    """Whether `local_compression` acts on it. Meshes that break 10.3.18 do not make the concrete reinforced."""
    options = member.element.asked(keys.LocalCompressionOptions)
    if not member.is_plain or not options or not options.mesh:
        return member.is_plain
    sheet = Sheet(member.standard, "bearing")
    _give_loaded_area(sheet, options)
    _find_least_meshes(sheet, options)
    return bool(
        options.mesh.lx < sheet["lx_min"] or options.mesh.ly < sheet["ly_min"] or sheet["h_s"] < sheet["h_s_min"]
    )


def _give_loaded_area(sheet: Sheet, options: keys.LocalCompressionOptions) -> None:
    """A section does not say where on it the load stands, so an edge that is not typed is at the load."""
    cite_options(sheet, options, "a1", "a2", "c1", "c2", "A_b_max", "uniform")
    for name in ("c1", "c2"):
        if not options.A_b_max and not options.stated(name):
            sheet.cite(name, 0, sheet.text("load_at_the_edge"))


def _find_least_meshes(sheet: Sheet, options: keys.LocalCompressionOptions) -> None:
    if options.A_b_max:
        sheet.run(bearing.least_edge_distances)
    sheet.run(bearing.least_meshes)
    sheet.omit("h_s", "h_s_min", "h")
    if options.mesh_depth:
        cite_options(sheet, options, h_s="mesh_depth", h="thickness")
        sheet.run(bearing.least_mesh_depth)
    else:
        sheet.leave_unexamined("mesh_depth_not_examined")


def _refuse_in_doubt(sheet: Sheet, worse_reading: Sheet, reason: str) -> None:
    """The rows that pass, but would not on another reading of the inputs."""
    sheet.refuse(reason, where=(worse_reading.outcome.utilization > 1) & (sheet.outcome.utilization <= 1))


def _cite_bars(sheet: Sheet, member: Member, options: Any, key: str, short: bool, area: str, **strengths: str) -> None:
    """`strengths` are symbols for the bars' tabulated values."""
    sheet.omit(area, *strengths)
    if getattr(options, key):
        steel = keys.bars_under(options, key)
        source = sheet.text("for_bars", bars=steel.notation)
        sheet.cite(area, steel.area_in(0).value, source)
        for symbol, name in strengths.items():
            sheet.cite(symbol, member.strength(steel, name, short=short), source)


def _plate_trials(member: Member, rows: Rows) -> Iterator[Trial]:
    """Inclined anchors are stretched by a shear of one sign, which is taken as that of the greatest."""
    options = member.element.options(keys.EmbeddedPlateOptions)
    tests = rows.is_short, opposes_the_greatest_shear(member, rows) & bool(options.inclined)
    for group, (short, is_reversed) in split(rows, *tests):
        yield Trial(group, partial(_embedded_plate, member, options, short, is_reversed))


def _embedded_plate(
    member: Member, options: keys.EmbeddedPlateOptions, short: bool, is_reversed: bool, sheet: Sheet
) -> None:
    member.offer_concrete(sheet, short=short, plain=False)
    cite_options(sheet, options, "z", "Rsq", "top_cast", n_an="rows", t_pl="t")
    _cite_bars(sheet, member, options, "row", short, "A_an", Rs="Rs")
    _cite_bars(sheet, member, options, "inclined", short, "A_inc", Rs_inc="Rs")
    if is_reversed:
        sheet.note("inclined_anchors_are_compressed")
        sheet.omit("A_inc")
    sheet.give(ds=options.row.largest)
    sheet.offer(shear.design_shear)
    sheet.run(joints.anchor_forces, M="My")
    sheet.run(joints.anchors)
    sheet.run(joints.plate_thickness)
    if not options.stated("top_cast") and sheet.is_live:
        without_friction = sheet.unrecorded(top_cast=True)
        without_friction.run(joints.anchor_forces, M="My")
        without_friction.run(joints.anchors)
        _refuse_in_doubt(sheet, without_friction, "casting_unknown")
    if options.hooked_behind_bars:
        sheet.note("hooked_behind_bars")
    sheet.leave_unexamined("plate_not_examined")


def _shear_key(member: Member, options: keys.ShearKeyOptions, short: bool, sheet: Sheet) -> None:
    member.offer_concrete(sheet, short=short, plain=True)
    cite_options(sheet, options, "tk", "hk", "lk", "nk")
    sheet.run(shear.design_shear)
    sheet.run(joints.shear_keys)


def _corbel_trials(member: Member, rows: Rows) -> Iterator[Trial]:
    options = member.element.options(keys.CorbelOptions)
    # `long_term` passes only the long-term parts, while Ns may be that of a whole typed row.
    typed = [_beam_moment(options, {"Qz": row.Qz or 0, "My": row.My or 0}) for row in member.element.loads]
    greatest = float(np.max([*_beam_moment(options, rows), *typed], initial=0))
    for group, (short,) in split(rows, rows.is_short):
        yield Trial(group, partial(_corbel, member, options, short, greatest))


def _beam_moment(options: keys.CorbelOptions, forces: Rows | Sheet | dict[str, float]) -> Column:
    """The numerator of (Ж.4), to which Ns is proportional."""
    return np.asarray(forces["Qz"] * options.l_sup / 2 - forces["My"])


def _corbel(member: Member, options: keys.CorbelOptions, short: bool, greatest_moment: float, sheet: Sheet) -> None:
    if getattr(member.section, "shape", "") != "rectangle" or not member.view("top").bars:
        sheet.refuse("corbel_needs_a_tie")
        return
    sheet.refuse("corbel_is_lifted", where=sheet["Qz"] < 0)
    if options.joint == "rigid" and options.Ns is None:
        sheet.refuse("sagging_loads_the_tie", where=sheet["My"] > 0)
        sheet.note("default_option", key="Ns", value="0")
    elif options.Ns is not None and options.Ns >= 0:
        sheet.refuse("relief_contradicted", where=_beam_moment(options, sheet) < 0)
    member.offer_concrete(sheet, short=short)
    member.lay_out_view(sheet, member.view("top"), short=short)
    give_stirrups(sheet, member, member.view("top"))
    cite_options(sheet, options, "l1", "l_sup", "joint", N_beam="Ns")
    sheet.run(joints.corbel_strut, Q="Qz")
    sheet.run(joints.corbel_tie, Q="Qz")
    if options.Ns and options.Ns > 0 and greatest_moment and sheet.is_live:
        # The one typed force may be that of the row with the greatest moment.
        relieved_less = sheet.unrecorded(N_beam=options.Ns * _beam_moment(options, sheet) / greatest_moment)
        relieved_less.run(joints.corbel_tie, Q="Qz")
        _refuse_in_doubt(sheet, relieved_less, "relief_of_another_row")


def _composite_joint(member: Member, options: keys.CompositeJointOptions, short: bool, sheet: Sheet) -> None:
    member.offer_concrete(sheet, short=short, plain=False)
    if member.edition == "2018":
        sheet.note("joint_of_2012")
    cite_options(sheet, options, "treated", A_j="area")
    _cite_bars(sheet, member, options, "bars", short, "As", Rs="Rs", Rsc="Rsc")
    sheet.run(shear.design_shear)
    sheet.run(joints.composite_joint)


def _overturning(member: Member, options: keys.OverturningOptions, short: bool, sheet: Sheet) -> None:
    sheet.refuse("uplift_takes_from_the_hold", where=sheet["N"] < 0)
    for name in ("M_hold", "Q_hold"):
        if getattr(options, name):
            cite_options(sheet, options, name)
        else:
            sheet.lack(name, sheet.text("missing_key", key=f"overturning.{name}"))
    sheet.run(joints.overturning)


LOCAL_COMPRESSION = _check("local_compression", "8.1.43", "bearing", keys.LocalCompressionOptions, _bearing, "F")
EMBEDDED_PLATE = Check(
    "embedded_plate",
    "Б",
    "joints",
    _plate_trials,
    forces=("N", "My", "Qz"),
    options=Options(keys.EmbeddedPlateOptions, required=True),
)
BREAKOUT = replace(
    uncovered_check("breakout", "Б.4", "joints", "all_anchors_stretched"),
    tries_long_parts=lambda element: element.stated("embedded_plate"),
)
SHEAR_KEY = _check("shear_key", "Е", "joints", keys.ShearKeyOptions, _shear_key, "N", "Qz")
CORBEL = Check(
    "corbel", "Ж", "joints", _corbel_trials, forces=("Qz", "My"), options=Options(keys.CorbelOptions, required=True)
)
COMPOSITE_JOINT = _check(
    "composite_joint",
    SP63_OF_2012.reference(SP63_OF_2012, "И"),
    "joints",
    keys.CompositeJointOptions,
    _composite_joint,
    "N",
    "Qz",
)
OVERTURNING = _check("overturning", "В.9", "joints", keys.OverturningOptions, _overturning, "My", "Qz")
