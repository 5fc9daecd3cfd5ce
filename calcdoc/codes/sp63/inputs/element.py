"""The keys of a `code: sp63` element, and the faults that lie between them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Self

from calcdoc.codes.sp63.inputs import detail_options as detail
from calcdoc.codes.sp63.inputs import fit, plausibility
from calcdoc.codes.sp63.inputs import section_options as whole
from calcdoc.codes.sp63.inputs.around import layers_around
from calcdoc.codes.sp63.inputs.concrete import Concrete
from calcdoc.codes.sp63.inputs.prestress import Prestress
from calcdoc.codes.sp63.inputs.reinforcement import Layer, Mesh, Rebar, Steel, Stirrups
from calcdoc.extension import (
    INVALID,
    SECTION,
    CheckedElement,
    Choice,
    Flag,
    Problem,
    Quantity,
    Record,
    Rectangle,
    Section,
    key,
    options_of,
    rule,
)

# The keys whose checks take load rows with no section.
DETAILS = (
    "local_compression",
    "punching",
    "embedded_plate",
    "shear_key",
    "corbel",
    "composite_joint",
    "overturning",
)
UPRIGHT_TYPES = ("column", "wall")
_HIGHEST_LIFT = 1500  # mm, that 6.1.12 lets be cast at once at full strength
_BAR_KEYS = {
    "anchorage": ("bar",),
    "lap": ("bar",),
    "embedded_plate": ("row", "inclined"),
    "composite_joint": ("bars",),
}


class ConcreteElement(CheckedElement):
    languages = ("ru", "en")
    edition: str = key(Choice(("2012", "2018")), "The edition of the standard.")
    concrete: Concrete | None = key(
        Record(Concrete), "A class such as `B25`, or a map. Only `overturning` does without.", default=None
    )
    section: Section | None = key(SECTION, "The cross-section; a plate is a rectangular strip.", default=None)
    rebar: Rebar | None = key(Record(Rebar), "Longitudinal bars; without them the concrete is plain.", default=None)
    stirrups: Stirrups | None = key(Record(Stirrups), "Transverse bars.", default=None)
    prestress: Prestress | None = key(Record(Prestress), "Tendons and their losses.", default=None)
    cracks_allowed: bool = key(Flag(), "If false, crack formation is a limit, checked on the ULS rows.", default="true")
    member: whole.MemberOptions = options_of(whole.MemberOptions, "The member as a whole.")

    @property
    def needs_rows(self) -> bool:
        return not self.checks and (bool(self.section) or any(map(self.stated, DETAILS)))

    @property
    def is_a_member(self) -> bool:
        return bool(self.section)

    @property
    def member_length(self) -> float | None:
        return self.member.length

    @property
    def is_wall(self) -> bool:
        return bool(self.member.l0 or self.member.l0_y)

    @property
    def plate_thickness(self) -> Quantity | None:
        return self.section.h if isinstance(self.section, Rectangle) else None

    def completed(self) -> Self:
        element = self._cured_alike()._cast_as_it_stands()
        if not (rebar := self.rebar):
            return element
        if rebar.around and not rebar.layers() and (layers := layers_around(rebar.around, self.section)):
            rebar = rebar.with_layers(layers)
        placed = {name: layer.inside(self.stirrups) for name, layer in rebar.layers().items()}
        return replace(element, rebar=rebar.with_layers(placed))

    def _cured_alike(self) -> Self:
        """Heat curing is one fact, whether it is stated of the concrete or of the tendons."""
        concrete, prestress = self.concrete, self.prestress
        if concrete and prestress and concrete.heat_cured and not prestress.stated("heat_cured"):
            return replace(self, prestress=replace(prestress, heat_cured=True))
        if concrete and prestress and prestress.heat_cured and not concrete.stated("heat_cured"):
            return replace(self, concrete=replace(concrete, heat_cured=True))
        return self

    @property
    def may_be_cast_upright(self) -> bool:
        """Were it a column or a wall, nothing that is typed would spare it γb3."""
        if not self.concrete or self.concrete.stated("gamma_b3") or self.options(detail.DetailingOptions).precast:
            return False
        return not self.member.length or self.member.length > _HIGHEST_LIFT

    def _cast_as_it_stands(self) -> Self:
        """What the author calls a column or a wall is one in every check."""
        if self.concrete and self.may_be_cast_upright and self.options(detail.DetailingOptions).type in UPRIGHT_TYPES:
            return replace(self, concrete=replace(self.concrete, gamma_b3=self.concrete.upright_factor))
        return self

    def layers(self) -> dict[str, Layer]:
        return self.rebar.layers() if self.rebar else {}

    def steels(self) -> Iterator[Steel]:
        """All the bars that are soundly typed, wherever they stand."""

        def sound(name: str) -> Any:
            value = getattr(self, name, None)  # a derived standard may lack the key
            return None if value is INVALID else value

        rebar, prestress, bearing, punching = map(sound, ("rebar", "prestress", "local_compression", "punching"))
        if rebar:
            yield from (*rebar.layers().values(), *rebar.points)
        if prestress:
            yield from prestress.layers().values()
        yield from filter(
            None,
            (sound("stirrups"), sound("confinement"), bearing and bearing.mesh, punching and punching.reinforcement),
        )
        for owner, names in _BAR_KEYS.items():
            yield from (detail.bars_under(sound(owner), name) for name in names if getattr(sound(owner), name, None))

    @rule("concrete", "section")
    def has_what_its_checks_need(self) -> Iterator[Problem]:
        if not self.concrete and not self.stated("overturning"):
            yield self.problem("", "the key 'concrete' is missing", "add it, as in `concrete: B25`")
        needs_none = (*DETAILS, "anchorage", "lap", "confinement")
        if not self.section and (
            any(map(self.stated, ("rebar", "prestress", "corbel"))) or not any(map(self.stated, needs_none))
        ):
            yield self.problem("", "the key 'section' is missing", "add it, as in `section: {shape: rectangle, b, h}`")

    @rule("edition")
    def bars_are_of_known_classes(self) -> Iterator[Problem]:
        for steel in self.steels():
            yield from steel.class_problems(self.edition)

    @rule()
    def counted_bars_have_no_pitch(self) -> Iterator[Problem]:
        for steel in self.steels():
            is_across_a_section = isinstance(steel, Layer) or steel is self.stirrups
            if not is_across_a_section and steel.has_pitch:
                yield steel.problem(
                    "bars", "there is no width to count these bars in", "write their number, as in 2d8 A400"
                )

    @rule("edition", "concrete")
    def typed_values_suit_the_materials(self) -> Iterator[Problem]:
        if self.concrete:
            yield from plausibility.concrete_faults(self.concrete)
        for steel in self.steels():
            yield from plausibility.steel_faults(steel, self.edition)

    @rule("section", "rebar")
    def bars_fit_in_the_section(self) -> Iterator[Problem]:
        if self.section and self.rebar:
            yield from fit.layer_faults(self.section, self.rebar.layers())
            yield from fit.point_faults(self.section, self.rebar.points)

    @rule("section", "rebar")
    def bars_can_stand_around(self) -> Iterator[Problem]:
        if self.rebar and self.rebar.around and not layers_around(self.rebar.around, self.section):
            yield self.rebar.problem(
                "around",
                "the bars cannot be spread evenly round this section",
                "in a rectangle write an even number of like bars, 4 or more; or type each face's bars",
            )

    @rule("prestress", "stirrups", "rebar")
    def covers_and_legs_are_known(self) -> Iterator[Problem]:
        if self.prestress:
            for tendons in self.prestress.layers().values():
                if tendons.cover:
                    yield tendons.problem("cover", "tendons are not placed by a cover", "write `a`")
        if self.stirrups and not self.stirrups.diameter and any(layer.cover for layer in self.layers().values()):
            yield self.stirrups.problem("", "the cover is to stirrups of no known diameter", "add `d`")

    @rule("section", "prestress", "edition")
    def tendons_fit_in_the_section(self) -> Iterator[Problem]:
        if self.section and self.prestress:
            yield from fit.layer_faults(self.section, self.prestress.layers())
            if self.prestress.relaxation and self.edition == "2012":
                yield self.prestress.problem("relaxation", "the 2012 edition has no such rule", "remove the key")

    @rule("concrete", "prestress")
    def concrete_gains_strength_after_transfer(self) -> Iterator[Problem]:
        if self.concrete and self.prestress and (self.prestress.Rbp or 0) > self.concrete.grade:
            yield self.prestress.problem(
                "Rbp", "the strength at transfer is above the concrete's class", "lower it, or raise the class"
            )

    @rule("concrete", "prestress")
    def curing_is_stated_alike(self) -> Iterator[Problem]:
        concrete, prestress = self.concrete, self.prestress
        if concrete and prestress and concrete.heat_cured != prestress.heat_cured:
            cured = "heat-cured" if concrete.heat_cured else "cured without heat"
            yield prestress.problem("heat_cured", f"the concrete is stated to be {cured}", "remove one of the keys")

    @rule("section", "stirrups")
    def stirrups_fit_in_the_section(self) -> Iterator[Problem]:
        if self.stirrups and self.section:
            low, high = self.section.outline().bounds
            width = self.section.b if isinstance(self.section, Rectangle) else high[0] - low[0]
            yield from fit.width_faults(self.stirrups, width, spaced_allowed=self.section.shape == "rectangle")
            if self.stirrups.has_default_legs and width <= 150:
                yield self.stirrups.problem("bars", "so narrow a rib may have one leg or two", "write their number")
        if self.stirrups and not self.stated("rebar") and not self.stated("prestress"):
            yield self.problem("stirrups", "there are stirrups but no longitudinal bars", "add `rebar`")

    @rule("section", "rebar", "punching")
    def punching_depth_suits_the_slab(self) -> Iterator[Problem]:
        if (punching := self.asked(detail.PunchingOptions)) and self.plate_thickness:
            yield from fit.depth_faults(punching, self.plate_thickness, self.layers())

    @rule("section", "confinement")
    def meshes_fit_in_the_section(self) -> Iterator[Problem]:
        if self.section and (mesh := self.asked(Mesh)):
            outline = self.section.outline()
            if any(outline.clearance((y * mesh.lx / 2, z * mesh.ly / 2)) < 0 for y in (-1, 1) for z in (-1, 1)):
                yield mesh.problem("lx", "the meshes stick out of the section", "measure lx across it and ly up it")

    @rule("section", "member", "bending")
    def flange_can_be_limited(self) -> Iterator[Problem]:
        if (
            self.options(whole.BendingOptions).flange
            and getattr(self.section, "bf_top", None)
            and not (self.member.length or self.stated("beam"))
        ):
            yield self.options(whole.BendingOptions).problem(
                "flange", "the flange's effective width depends on the span", "add `member: {length: ...}`"
            )
