"""The keys of a `code: sp63` element, and the faults that lie between them."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.codes.sp63.concrete import Concrete
from calcdoc.codes.sp63.reinforcement import Layer, Rebar, Steel, Stirrups
from calcdoc.errors import Problem
from calcdoc.project.model import LoadedElement
from calcdoc.project.quantities import Quantity
from calcdoc.project.readers import LENGTH, Choice, ListOf, Measure
from calcdoc.project.schema import Inputs, Record, key, rule
from calcdoc.project.sections import SECTION, Rectangle

CHECK_NAMES = ("bending", "strut", "shear", "long_term")


class Member(Inputs):
    length: Quantity | None = key(LENGTH, "The span or length.", default=None)


class BendingOptions(Inputs):
    flange: str | None = key(Choice(("cantilever", "slab", "ribbed")),
                             "How 8.1.11 limits a compressed flange; without it the typed width is taken as effective.",
                             default=None)
    rib_clear: Quantity | None = key(LENGTH, "Clear distance between ribs, for `slab` and `ribbed`.", default=None)

    @rule("flange", "rib_clear")
    def ribs_suit_the_flange(self) -> Iterator[Problem]:
        if self.flange in ("slab", "ribbed") and not self.rib_clear:
            yield self.problem("flange", f"flange: {self.flange} needs the distance between ribs", "add `rib_clear`")
        if self.rib_clear and self.flange not in ("slab", "ribbed"):
            yield self.problem("rib_clear", "rib_clear would have no effect", "add `flange: slab` or `flange: ribbed`")


class ShearOptions(Inputs):
    method: str = key(Choice(("general", "simplified")), "Inclined sections (8.56), or a normal section (8.60).",
                      default="general")
    q: Quantity = key(Measure("kN/m", "not negative"), "`general`: the distributed load that is sure to act on the top "
                      "face. γn does not multiply it.", default="0")
    c_max: Quantity | None = key(LENGTH, "`general`: from the support's face to the first point load.", default=None)
    a: Quantity | None = key(LENGTH, "`simplified`: from the support to the section; far, if left out.", default=None)

    @rule("method")
    def keys_suit_the_method(self) -> Iterator[Problem]:
        for name in filter(self.stated, ("a",) if self.method == "general" else ("q", "c_max")):
            yield self.problem(name, f"{name} has no effect in the {self.method} method", "remove it, or change `method`")


class ConcreteElement(LoadedElement):
    edition: str = key(Choice(("2012", "2018")), "The edition of the standard.")
    checks: tuple[str, ...] | None = key(ListOf(Choice(CHECK_NAMES), least=1),
                                         "The checks to run; without it, every one that applies.", default=None)
    concrete: Concrete = key(Record(Concrete), "A class such as `B25`, or a map.")
    section: Rectangle = key(SECTION, "The cross-section.")
    rebar: Rebar | None = key(Record(Rebar), "Longitudinal bars; without them the concrete is plain.", default=None)
    stirrups: Stirrups | None = key(Record(Stirrups), "Transverse bars.", default=None)
    member: Member = key(Record(Member), "The member as a whole.", default={})
    bending: BendingOptions = key(Record(BendingOptions), "Options of the check.", default={})
    shear: ShearOptions = key(Record(ShearOptions), "Options of the check.", default={})

    def layers(self) -> dict[str, Layer]:
        return self.rebar.layers() if self.rebar else {}

    @rule("edition", "rebar")
    def bars_are_of_known_classes(self) -> Iterator[Problem]:
        for layer in self.layers().values():
            yield from layer.class_problems(self.edition)

    @rule("edition", "stirrups")
    def stirrups_are_of_a_known_class(self) -> Iterator[Problem]:
        if self.stirrups:
            yield from self.stirrups.class_problems(self.edition)
            if not self.stated("rebar"):
                yield self.problem("stirrups", "there are stirrups but no longitudinal bars", "add `rebar`")

    @rule("section", "rebar")
    def bars_fit_in_the_section(self) -> Iterator[Problem]:
        section, layers = self.section, self.layers()
        for face, layer in layers.items():
            depth, width = (section.b / 2, section.h) if face == "sides" else (section.h, section.width_at(face, layer.a))
            if layer.a + (layer.diameter or 0) / 2 >= depth:
                yield layer.problem("a", f"with a = {layer.a:g} mm the {face} bars lie outside the section",
                                    "measure `a` from the nearest face, and check the section's units")
            elif layer.area and layer.area >= 2 * layer.a * width:
                yield layer.problem("area", f"so much steel cannot have its centroid {layer.a:g} mm from the face",
                                    "check the units of `area` and of the section")
            yield from self._too_wide(layer, width * layer.rows, spaced_allowed=face != "sides")
        if {"bottom", "top"} <= set(layers) and layers["top"].a < section.h <= layers["bottom"].a + layers["top"].a:
            yield layers["top"].problem("a", "the top bars are not above the bottom ones",
                                        "measure each `a` from the layer's own face")

    @rule("section", "stirrups")
    def stirrups_fit_in_the_web(self) -> Iterator[Problem]:
        if self.stirrups:
            yield from self._too_wide(self.stirrups, self.section.b, spaced_allowed=True)

    @rule("section", "member", "bending")
    def flange_can_be_limited(self) -> Iterator[Problem]:
        if self.bending.flange and self.section.flange("top") and not self.member.length:
            yield self.bending.problem("flange", "the flange's effective width depends on the span",
                                       "add `member: {length: ...}`")

    def _too_wide(self, steel: Steel, room: float, *, spaced_allowed: bool) -> Iterator[Problem]:
        groups = steel.bars.groups if steel.bars else ()
        if any(group.pitch for group in groups) and not (spaced_allowed and self.section.shape == "rectangle"):
            yield steel.problem("bars", "bars at a pitch are counted across a rectangle's width only",
                                "write their number, as in 4d12 A500")
        elif sum(group.count_in(room) * group.diameter for group in groups) >= room:
            yield steel.problem("bars", f"{steel.label} do not fit side by side in the section",
                                "check the bars and the section's units, or state `rows` for a layer")
