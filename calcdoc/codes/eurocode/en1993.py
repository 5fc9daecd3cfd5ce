"""EN 1993: steel members and joints."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from calcdoc.codes.eurocode import whole_joints
from calcdoc.codes.eurocode.bars import BARS, column_sways
from calcdoc.codes.eurocode.capacities import rough_capacities
from calcdoc.codes.eurocode.checks import bolts, frames, joint_stiffness, joints, resistance, service, struts
from calcdoc.codes.eurocode.checks.interaction import BEAM_COLUMN
from calcdoc.codes.eurocode.checks.lateral import LATERAL_TORSIONAL
from calcdoc.codes.eurocode.inputs.steelwork import SteelElement
from calcdoc.codes.eurocode.joint_drawings import joint_drawings
from calcdoc.codes.eurocode.materials import tabulated
from calcdoc.codes.eurocode.result import with_member
from calcdoc.codes.eurocode.routing import BOLT_CHECKS, MEMBER_CHECKS, route
from calcdoc.codes.eurocode.sizing import section_plan
from calcdoc.codes.eurocode.standard import GLOSSARY, STEEL, words
from calcdoc.codes.eurocode.steelwork import Steelwork
from calcdoc.extension import (
    CheckResult,
    Code,
    Context,
    ElementResult,
    LoadRecords,
    note_from,
    run_element,
    with_checks,
)

CHECKS = (
    *frames.CHECKS,
    *MEMBER_CHECKS,
    resistance.VON_MISES,
    struts.BUILT_UP,
    *service.CHECKS,
    bolts.BOLT_SPACING,
    *BOLT_CHECKS,
    joints.FILLET_WELD,
    joints.BUTT_WELD,
    *whole_joints.CHECKS,
    joint_stiffness.JOINT_STIFFNESS,
)
_OF_DIAGRAMS = (LATERAL_TORSIONAL.name, BEAM_COLUMN.name)


def _titled_without_bending(check: CheckResult) -> CheckResult:
    """With no moment, as at a pinned base, `bending_axial` is of the axial force and the shear alone."""
    if check.name != resistance.BENDING_AXIAL.name:
        return check
    return replace(check, title=words("axial_with_shear", "resistance"))


def _without_refused(records: LoadRecords) -> LoadRecords:
    """The rows are numbered without those that the engine refuses."""
    is_refused = records.is_load_case | records.is_accidental | records.is_special
    return records.take(~is_refused) if is_refused.any() else records


def _how_rows_make_members(result: ElementResult, records: LoadRecords, beside: LoadRecords) -> Iterator[str]:
    names = {check.name for check in result.checks}
    if beside and names & {*_OF_DIAGRAMS, struts.FLEXURAL_BUCKLING.name, struts.LATTICE.name}:
        yield "buckles_as_a_whole"
    if names.isdisjoint(_OF_DIAGRAMS):
        return
    has_station = ~np.isnan(records.station)
    if (records.is_of_an_envelope & records.is_ultimate & has_station).any():
        yield "envelope_has_no_shape"
    if len(set(records.member[~has_station & (records.section == 0)]) - {None}) > 1:
        yield "each_bar_is_a_member"


def _run(element: SteelElement, context: Context) -> ElementResult:
    records, beside = _without_refused(context.assignment.records), _without_refused(context.assignment.beside)
    if beside:
        names = LoadRecords.joined([records, beside]).combination
        own = set(names[: len(records)][records.is_ultimate])
        beside = beside.take(beside.is_ultimate & [name in own for name in names[len(records) :]])
    member = Steelwork(element, records, beside)
    result = run_element(
        STEEL,
        CHECKS,
        route,
        member,
        element,
        context,
        capacities=rough_capacities(member),
        slender_capacities=rough_capacities(member, is_slender=True),
        beside=beside,
    )
    notes = (note_from(GLOSSARY, key) for key in _how_rows_make_members(result, records, beside))
    result = replace(result, notes=(*result.notes, *notes))
    if member.ultimate.has("Qz", "Qy").any() and not member.ultimate.has("My", "Mz", "T").any():
        result = replace(result, checks=tuple(map(_titled_without_bending, result.checks)))
    figures = tuple(bolts.bolt_drawing(element.bolts)) if element.bolts else ()
    return with_member(replace(result, figures=(*figures, *joint_drawings(element))), member, context)


CODE = Code(
    "EN 1993: steel members and joints",
    with_checks(SteelElement, CHECKS),
    _run,
    STEEL,
    CHECKS,
    Path(__file__).with_name("samples") / "en1993",
    materials=tabulated,
    sizing=section_plan,
    bars=BARS,
    sways=column_sways,
)
