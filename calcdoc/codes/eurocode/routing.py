"""Which modes of failure an `en1993` element's rows call for, and which checks may take them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from calcdoc.codes.eurocode.checks import bolted_plates, bolts, joints, resistance, service, struts, webs
from calcdoc.codes.eurocode.checks.classes import CLASSIFICATION
from calcdoc.codes.eurocode.checks.interaction import BEAM_COLUMN
from calcdoc.codes.eurocode.checks.lateral import LATERAL_TORSIONAL, buckles_under_Mz, buckling_rows
from calcdoc.codes.eurocode.checks.shear import SHEAR
from calcdoc.codes.eurocode.checks.tension import TENSION
from calcdoc.codes.eurocode.checks.torsion import TORSION, with_torque_of_the_member
from calcdoc.codes.eurocode.inputs.members import Lattice
from calcdoc.codes.eurocode.inputs.service import Deflection, Drift, Vibration
from calcdoc.codes.eurocode.member import Member
from calcdoc.codes.eurocode.scope import within_scope
from calcdoc.codes.eurocode.standard import words
from calcdoc.codes.eurocode.steelwork import Steelwork
from calcdoc.codes.eurocode.whole_joints import is_haunched, route_joints
from calcdoc.extension import BAR_FORCES, Check, Demand, Method, NotExamined, Rows, Selection

MEMBER_CHECKS: tuple[Check[Steelwork], ...] = (
    CLASSIFICATION,
    TENSION,
    resistance.COMPRESSION,
    resistance.BENDING,
    SHEAR,
    TORSION,
    resistance.BENDING_SHEAR,
    resistance.BENDING_AXIAL,
    webs.SHEAR_BUCKLING,
    webs.FLANGE_WELDS,
    struts.FLEXURAL_BUCKLING,
    struts.LATTICE,
    struts.TORSIONAL_BUCKLING,
    LATERAL_TORSIONAL,
    BEAM_COLUMN,
    webs.WEB_BEARING,
    webs.STIFFENER,
)
BOLT_CHECKS: tuple[Check[Steelwork], ...] = (
    bolts.BOLT_SHEAR,
    bolts.BOLT_TENSION,
    bolts.SLIP,
    bolted_plates.BLOCK_TEARING,
    bolted_plates.BOLTED_PLATE,
    bolts.T_STUB,
)


def route(member: Steelwork, rows: Rows) -> Iterator[Demand | NotExamined]:
    rows = member.take(rows)
    of_the_member = {check.name for check in MEMBER_CHECKS}
    for demand in _demands(member, rows):
        yield within_scope(member, demand, of_the_member) if isinstance(demand, Demand) else demand


def _demands(member: Steelwork, rows: Rows) -> Iterator[Demand | NotExamined]:
    ultimate = member.ultimate
    if not member.element.section:
        yield from _without("section", MEMBER_CHECKS, rows)
    elif len(ultimate) and not is_haunched(member):
        yield from _on_the_section(member, ultimate)
        yield from _on_flange_welds(member, ultimate)
        if not member.element.is_only_a_joint:
            yield from _on_the_member(member, ultimate)
    if member.element.bolts:
        yield from _on_the_bolts(member, rows)
    else:
        yield _on_request(bolted_plates.BLOCK_TEARING, ultimate, ultimate.has("Qz"), "Qz")
        yield from _without("bolts", [each for each in BOLT_CHECKS if each is not bolted_plates.BLOCK_TEARING], rows)
    yield from _on_welds(ultimate)
    yield from route_joints(member, ultimate)
    if member.element.bolts and member.element.bolts.category == "B":
        rows = rows.where(rows.is_ultimate | ~rows.has(*bolts.SHEARS))  # the check of slip has the others
    if member.element.is_only_a_joint:
        yield NotExamined(words("member_beyond_the_joint"))
        yield NotExamined(
            words("service_forces_not_examined"), rows.where(~rows.is_ultimate), service.DEFLECTION.forces
        )
    else:
        yield from in_service(member, rows)


def _demand(check: Check[Steelwork], rows: Rows, chosen: Selection, *forces: str) -> Demand:
    return Demand(rows.where(chosen), forces, [check])


def _on_request(check: Check[Steelwork], rows: Rows, chosen: Selection, *forces: str) -> Demand:
    return Demand(rows.where(chosen), forces, [Method(check, on_request=True)])


def _without(key: str, checks: Sequence[Check[Steelwork]], rows: Rows) -> Iterator[Demand]:
    """So that a check that is asked for names the key that it lacks."""
    obstacle = words("key_missing", key=key), True
    yield Demand(rows, (), [Method(check, [obstacle], on_request=True) for check in checks])


def _on_the_section(member: Steelwork, rows: Rows) -> Iterator[Demand]:
    is_bent, is_sheared, is_twisted = rows.has("My", "Mz"), rows.has("Qz", "Qy"), member.is_twisted(rows)
    yield Demand(rows, (), [CLASSIFICATION])
    yield _demand(TENSION, rows, rows["N"] < 0, "N")
    yield _demand(resistance.COMPRESSION, rows, rows["N"] > 0, "N")
    yield _demand(resistance.BENDING, rows, is_bent, "My", "Mz")
    yield _demand(SHEAR, rows, is_sheared, "Qz", "Qy")
    yield _demand(TORSION, rows, is_twisted, "T")
    yield _demand(webs.SHEAR_BUCKLING, rows, rows.has("Qz") & webs.has_slender_web(member), "Qz")
    yield _on_request(webs.SHEAR_BUCKLING, rows, rows.has("Qz"), "Qz")
    yield Demand(rows.where(rows.has("F")), ("F",), [Method(webs.STIFFENER, on_request=True), webs.WEB_BEARING])

    # Shear also counts if it would be above half its resistance by the time that the other forces reach theirs.
    # That raises a row's utilization to twice its share of shear at most, which matters only if it may govern.
    shear, normal = resistance.shear_and_normal_shares(member, rows)
    may_govern = 2 * shear > np.maximum(normal, resistance.greatest_plastic_share(member, rows))
    is_high = (shear > 0.5) | (may_govern & (normal > (0.7 if member.profile.is_i else 0.1) * shear))
    yield _demand(resistance.BENDING_SHEAR, rows, is_bent & is_high, "My", "Mz")
    yield _on_request(resistance.BENDING_SHEAR, rows, is_bent | is_sheared)
    is_warped = member.is_twisted(with_torque_of_the_member(member, rows)) & member.profile.warps
    are_combined = np.count_nonzero([rows.has(force) for force in ("N", "My", "Mz")], axis=0) > 1
    yield _demand(resistance.BENDING_AXIAL, rows, are_combined | is_warped | (rows.has("N") & is_high), "N", "My", "Mz")
    yield _on_request(resistance.BENDING_AXIAL, rows, rows.has("N", "My", "Mz"))


def _on_flange_welds(member: Steelwork, rows: Rows) -> Iterator[Demand | NotExamined]:
    is_welded = member.profile.shape in ("welded_i", "welded_box")
    are_known = is_welded and member.profile.sizes["a"] and member.constants["fu"].value
    if are_known:
        yield _demand(webs.FLANGE_WELDS, rows, rows.has("Qz"), "Qz")
    else:
        yield Demand(rows, (), [Method(webs.FLANGE_WELDS, [("has_no_flange_welds", True)], on_request=True)])
    is_loaded_otherwise = rows.has("F") | (rows.has("Qy", "T") & member.profile.is_box)
    if is_welded and (is_loaded_otherwise.any() or (not are_known and rows.has("Qz", "My").any())):
        yield NotExamined(words("flange_welds_not_examined", "webs"))


def _on_the_member(member: Steelwork, rows: Rows) -> Iterator[Demand]:
    compressed = rows.where(struts.of_the_member(member, rows)["N"] > 0)
    yield Demand(compressed, ("N",), [Method(struts.LATTICE, on_request=True), struts.FLEXURAL_BUCKLING])
    lattice = member.element.asked(Lattice)
    is_web_angle = member.profile.shape == "angle" and lattice and lattice.role == "web"
    may_twist = struts.may_twist_as_a_strut(member) and not is_web_angle
    yield Demand(compressed, ("N",), [Method(struts.TORSIONAL_BUCKLING, on_request=not may_twist)])
    if member.profile.parts == 2:
        yield Demand(compressed, (), [struts.BUILT_UP])

    moments = ("My", "Mz") if buckles_under_Mz(member) else ("My",)
    yield _demand(LATERAL_TORSIONAL, rows, buckling_rows(member, rows).has(*moments), *moments)

    # The greatest forces of a combination act together on the member, at whichever stations they stand.
    peaks = with_torque_of_the_member(member, rows, "N", "My", "Mz")
    is_compressed, has_My = peaks["N"] > 0, peaks.has("My")
    is_bent_sideways = peaks.has("Mz") | (member.is_twisted(peaks) & member.profile.warps)
    interact = (is_compressed & (has_My | is_bent_sideways)) | (has_My & is_bent_sideways)
    yield _demand(BEAM_COLUMN, rows, interact, "N", "My", "Mz")
    yield _on_request(BEAM_COLUMN, rows, is_compressed | peaks.has("My", "Mz"))


def _on_the_bolts(member: Steelwork, rows: Rows) -> Iterator[Demand | NotExamined]:
    group = member.element.bolts
    assert group
    shears = ("N", *bolts.SHEARS) if member.end_bolts else bolts.SHEARS
    ultimate = member.ultimate
    is_sheared, is_pulled = ultimate.has(*shears), ultimate["N"] < 0
    yield _demand(bolts.BOLT_SHEAR, ultimate, is_sheared, *shears)
    moments = ultimate.where(ultimate.has("My", "Mz"))
    yield Demand(moments, ("My", "Mz"), [Method(bolts.BOLT_SHEAR, [("moment_joint", True)])])
    if member.end_bolts:
        yield _demand(bolted_plates.BLOCK_TEARING, ultimate, is_pulled | ultimate.has("Qz", "Qy"), "N", "Qz", "Qy")
    else:
        yield _demand(bolted_plates.BLOCK_TEARING, ultimate, ultimate.has("Qz", "Qy"), "Qz", "Qy")
        yield _demand(bolts.BOLT_TENSION, ultimate, is_pulled, "N")
        yield _demand(bolts.T_STUB, ultimate, is_pulled, "N")
        if not member.has_bolts_along_it:
            pushed = ultimate.where(ultimate["N"] > 0)
            yield Demand(pushed, ("N",), [Method(bolts.BOLT_SHEAR, [("say_what_compression_does", True)])])
    if member.end_bolts and member.element.section:
        yield NotExamined(words("gusset_not_examined"))
    else:
        yield _demand(bolted_plates.BOLTED_PLATE, ultimate, is_sheared, *shears)

    slipping = rows.where(rows.has(*shears) & (rows.is_ultimate == (group.category == "C")))
    if group.category not in "BC":
        yield Demand(rows, (), [Method(bolts.SLIP, [("not_slip_resistant", True)], on_request=True)])
        if group.surface or group.mu:
            yield Demand(ultimate.where(is_sheared), (), [Method(bolts.SLIP, [("not_slip_resistant", True)])])
    elif len(slipping):
        yield Demand(slipping, ("N", *bolts.SHEARS), [bolts.SLIP])
    elif group.category == "B":
        yield Demand(ultimate.where(is_sheared), (), [Method(bolts.SLIP, [("no_service_rows", True)])])


def _on_welds(rows: Rows) -> Iterator[Demand]:
    loaded = rows.where(rows.has(*BAR_FORCES))
    for weld in (joints.FILLET_WELD, joints.BUTT_WELD):
        yield Demand(loaded, BAR_FORCES, [Method(weld, on_request=True)])


def in_service(member: Member[Any], rows: Rows) -> Iterator[Demand | NotExamined]:
    """A moment in service calls for a check of deflection, unless the author has chosen that of sway or vibration."""
    element, serviceable = member.element, rows.where(~rows.is_ultimate)
    is_bent = bool(element.section) and rows.has("My", "Mz")
    has_other_checks = element.asked(Vibration) or element.asked(Drift)
    if element.asked(Deflection) or (np.any(is_bent & ~rows.is_ultimate) and not has_other_checks):
        yield Demand(serviceable, service.DEFLECTION.forces, [service.DEFLECTION])
    elif np.any(is_bent) and "deflection" not in (element.leave_out or ()):
        yield NotExamined(words("deflection_not_examined"))
    if not element.asked(Deflection):
        yield NotExamined(words("service_forces_not_examined"), serviceable, service.DEFLECTION.forces)
