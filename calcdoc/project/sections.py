"""Solid cross-sections, as they are typed."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.errors import Problem
from calcdoc.project.quantities import Quantity
from calcdoc.project.readers import LENGTH, Text, Variants
from calcdoc.project.schema import Inputs, key, rule


class Section(Inputs):
    shape: str = key(Text(), "The shape; it decides which of the other keys apply.")


class Rectangle(Section):
    b: Quantity = key(LENGTH, "Width; of the web, where there are flanges.")
    h: Quantity = key(LENGTH, "Overall depth.")

    def flange(self, face: str) -> tuple[Quantity, Quantity] | None:
        """Width and thickness of the flange at the `top` or the `bottom`."""
        width = getattr(self, f"bf_{face}", None)
        return (width, getattr(self, f"hf_{face}")) if width else None

    def width_at(self, face: str, depth: float) -> float:
        flange = self.flange(face)
        return flange[0] if flange and depth < flange[1] else self.b


class Tee(Rectangle):
    bf_top: Quantity = key(LENGTH, "Width of the top flange.")
    hf_top: Quantity = key(LENGTH, "Thickness of the top flange.")

    @rule("b", "bf_top")
    def top_flange_overhangs(self) -> Iterator[Problem]:
        if self.bf_top < self.b:
            yield self.problem("bf_top", "the top flange is narrower than the web", "make bf_top at least b")

    @rule("h", "hf_top")
    def top_flange_leaves_a_web(self) -> Iterator[Problem]:
        if self.hf_top >= self.h:
            yield self.problem("hf_top", "the top flange fills the whole depth", "make hf_top less than h")


class IShape(Tee):
    bf_bottom: Quantity = key(LENGTH, "Width of the bottom flange.")
    hf_bottom: Quantity = key(LENGTH, "Thickness of the bottom flange.")

    @rule("b", "bf_bottom")
    def bottom_flange_overhangs(self) -> Iterator[Problem]:
        if self.bf_bottom < self.b:
            yield self.problem("bf_bottom", "the bottom flange is narrower than the web", "make bf_bottom at least b")

    @rule("h", "hf_top", "hf_bottom")
    def flanges_leave_a_web(self) -> Iterator[Problem]:
        if self.hf_top < self.h <= self.hf_top + self.hf_bottom:
            yield self.problem("hf_bottom", "the flanges fill the whole depth", "make hf_top + hf_bottom less than h")


SECTION = Variants("shape", {"rectangle": Rectangle, "tee": Tee, "i": IShape})
