"""Lays an element out on a worksheet: its materials, and its section as seen from the stretched face."""

from __future__ import annotations

from calcdoc.codes.sp63 import geometry
from calcdoc.codes.sp63.inputs import ConcreteElement
from calcdoc.formula.sheet import Sheet
from calcdoc.project.loads import Rows, Selection

OPPOSITE = {"bottom": "top", "top": "bottom"}


def stretches_bottom(element: ConcreteElement, rows: Rows) -> Selection:
    """With no moment the bottom counts as stretched if it has bars."""
    without_moment = "bottom" in element.layers() or "top" not in element.layers()
    return rows["My"] >= 0 if without_moment else rows["My"] > 0


def lay_out(sheet: Sheet, element: ConcreteElement, face: str, *, short: bool) -> None:
    """`face` is the stretched one. A symbol with `_c` belongs to the other."""
    section, layers = element.section, element.layers()
    sheet.note(f"{face}_stretched" if face in layers else f"{face}_stretched_plain")
    element.concrete.offer(sheet, short=short, plain=not layers)
    sheet.give(b=section.b, h=section.h, edition=element.edition)
    for side, suffix in ((face, ""), (OPPOSITE[face], "_c")):
        if flange := section.flange(side):
            sheet.give(**{f"bf{suffix}": flange[0], f"hf{suffix}": flange[1]})
        else:
            sheet.omit(f"bf{suffix}", f"hf{suffix}")
    _lay_out_bars(sheet, element, face, short)
    sheet.offer(*geometry.PROPERTIES)


def _lay_out_bars(sheet: Sheet, element: ConcreteElement, face: str, short: bool) -> None:
    layers, width = element.layers(), element.section.b
    stretched, compressed = layers.get(face), layers.get(OPPOSITE[face])
    if stretched:
        values = stretched.values(element.edition, short=short)
        sheet.give(As=stretched.area_in(width).value, a=stretched.a, Rs=values["Rs"].value, Es=values["Es"].value)
    else:
        sheet.omit("As", "a")
    if compressed:
        values = compressed.values(element.edition, short=short)
        sheet.give(As_c=compressed.area_in(width).value, a_c=compressed.a, Rsc=values["Rsc"].value)
        if not stretched:
            sheet.give(Es=values["Es"].value)
        elif values["Es"].value != sheet["Es"]:
            sheet.note("one_modulus")
    else:
        sheet.omit("As_c", "Rsc")
        sheet.give(a_c=stretched.a if stretched else 0)
    if sides := layers.get("sides"):
        sheet.give(As_side=sides.area_in(width).value)
    else:
        sheet.omit("As_side")
    if stirrups := element.stirrups:
        sheet.give(Asw=stirrups.area_in(width).value, Rsw=stirrups.strength(element.edition).value, sw=stirrups.spacing)
