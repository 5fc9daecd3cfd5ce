"""A steel element as a bar of a beam or a frame."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from calcdoc.codes.eurocode.clauses.frames import sway_angle
from calcdoc.codes.eurocode.inputs.members import LateralTorsionalOptions
from calcdoc.codes.eurocode.inputs.steelwork import SteelElement
from calcdoc.codes.eurocode.member import MODULI
from calcdoc.codes.eurocode.section import properties
from calcdoc.codes.eurocode.standard import rows_of
from calcdoc.extension import BarProperties, BarRules, Column, Misread, Rows, Situation, Sway, read_quantity

_UNIT_WEIGHT = read_quantity("78.5 kN/m3")
_SHEAR_JOINTS = ("bolts", "fin_plate", "end_plate", "fillet_weld", "butt_weld")


def _properties(element: SteelElement) -> BarProperties:
    if not (section := element.section):
        raise Misread("a bar needs its section", "add `section`")
    found = properties(section)
    # An angle that nothing holds sideways bends mostly about its weakest axis.
    inertia = found["Iv" if section.shape == "angle" else "Iy"]
    depth = section.sizes.get("h") or section.sizes.get("d") or 0
    return BarProperties(MODULI["E"].value or 0, found["A"], inertia, depth, _UNIT_WEIGHT)


def _keys(element: SteelElement, situation: Situation) -> dict[tuple[str, str], str]:
    """The frame's analysis has its sway and its imperfection, so a member buckles over its own length (5.2.2(7)b)."""
    keys = {("member", "length"): f"{situation.length / 1000:.6g} m"}
    if situation.is_in_frame:
        keys["member", "Lcr_y"] = f"{situation.in_plane / 1000:.6g} m"
    if situation.critical:
        keys["member", "sway"] = "true"
    if element.beam and len(element.beam.spans) > 1 and element.options(LateralTorsionalOptions).braces:
        raise Misread("`braces` are of one span, and this beam has several", "write their spacing as `member.L_lt`")
    if situation.has_free_end:
        keys["member", "support"] = "cantilever"
        if not situation.is_cantilever:
            _require_restraints_of_a_span(element.options(LateralTorsionalOptions))
    return keys


def _require_restraints_of_a_span(options: LateralTorsionalOptions) -> None:
    """An overhang and its spans share one factor on their length, so it must hold for the spans too."""
    k = float(options.k)
    if cantilever := options.cantilever:
        (row,) = rows_of("ltb_cantilevers", root=cantilever.root, tip=cantilever.tip)
        k = 0 if cantilever.root == "built_in" else float(row["k"])
    if k < 1:
        raise Misread(
            "the restraints of its overhang would shorten its spans too",
            "under `lateral_torsional`, state a `k` of 1 or more in place of `cantilever`",
        )


def sway_length(element: SteelElement, axis: str) -> float | None:
    """A buckling length beyond the column's own, which stands in for a second-order analysis (5.2.2(8))."""
    member = element.member
    length: float | None = getattr(member, f"Lcr_{axis}")
    if not length and element.is_cantilever and member.length:
        length = 2 * member.length
    if not length or (axis == "y" and member.sway is False):
        return None
    is_longer = length > 1.01 * member.length if member.length else member.sway or element.is_cantilever
    return length if is_longer else None


def column_sways(element: SteelElement) -> Iterator[Sway]:
    for axis in "yz":
        if element.section and (length := sway_length(element, axis)):
            stiffness = (MODULI["E"].value or 0) * properties(element.section)[f"I{axis}"]
            yield Sway(element.id, f"M{axis}", partial(_amplification, math.pi**2 * stiffness / length**2))


def _amplification(critical: float, rows: Rows) -> Column:
    share = np.maximum(rows["N"], 0) / critical
    return np.asarray(1 / np.where(share < 1, 1 - share, np.nan))


def _reaction(element: SteelElement) -> str:
    if element.stated("base_plate"):
        return "N"
    if element.stated("web_bearing") or element.stated("stiffener"):
        return "F"
    # A member with a length is a column, even if it has bolts or welds at its ends.
    is_a_joint = any(map(element.stated, _SHEAR_JOINTS)) and not element.member.length
    return "Qz" if is_a_joint or element.stated("fin_plate") else "N"


BARS = BarRules(
    _properties,
    _keys,
    _reaction,
    lean=lambda sheet: sheet.run(sway_angle),
    needs_diagrams=True,
    is_joint=lambda element: element.is_only_a_joint,
    has_a_top=lambda element: element.stated("end_plate"),
    is_fastened=True,
)
