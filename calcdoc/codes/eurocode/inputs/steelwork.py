"""The keys of a `code: en1993` element that belong to no one check, and the rules that hold across its keys."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.codes.eurocode.inputs.bases import AnchorBolts, BasePlate
from calcdoc.codes.eurocode.inputs.connections import WHOLE_JOINTS
from calcdoc.codes.eurocode.inputs.joints import Bolts, ButtWeld, FilletWeld
from calcdoc.codes.eurocode.inputs.members import BendingOptions, LateralTorsionalOptions, Lattice, TensionOptions
from calcdoc.codes.eurocode.inputs.service import MemberElement
from calcdoc.codes.eurocode.model_bars import along_the_members
from calcdoc.codes.eurocode.section import properties
from calcdoc.extension import INVALID, Choice, LoadRecords, Problem, Selection, asks_for, optional, rule


class SteelElement(MemberElement):
    class4: str | None = optional(Choice(("effective",)), "Has no effect: class 4 always takes its effective section.")
    bolts: Bolts | None = asks_for(Bolts, "A group of bolts, and so its checks.")

    @property
    def needs_rows(self) -> bool:
        return not self.checks and any((self.section, self.bolts, self.asked(FilletWeld), self.asked(ButtWeld)))

    @property
    def has_service_checks(self) -> bool:
        return super().has_service_checks or bool(self.bolts and self.bolts.category == "B")  # their slip

    @property
    def is_only_a_joint(self) -> bool:
        """Its `section` is that of the member at a whole joint, and nothing is said of the member's length."""
        of_a_member = ("member", "lateral_torsional", "beam_column", "lattice", "deflection")
        # A column may well carry its own `base_plate`, and must not lose its buckling checks by that.
        is_a_base = self.stated("base_plate") and (self.stated("anchor_bolts") or self.stated("loads_from"))
        return (is_a_base or any(map(self.stated, WHOLE_JOINTS))) and not any(map(self.stated, of_a_member))

    @property
    def is_a_member(self) -> bool:
        is_a_plate_of_a_joint = self.section and self.section.shape == "plate" and not self.stated("member")
        return bool(self.section) and not self.is_only_a_joint and not is_a_plate_of_a_joint

    @property
    def member_length(self) -> float | None:
        return self.member.length

    @property
    def is_cantilever(self) -> bool:
        """Either key says so for every check."""
        return self.member.support == "cantilever" or self.options(LateralTorsionalOptions).stated("cantilever")

    def rows_beside(self, records: LoadRecords, is_own: Selection) -> LoadRecords:
        return records.take(along_the_members(records, is_own, self.member.length) & ~is_own)

    @rule("member", "lateral_torsional", "lattice")
    def is_held_one_way(self) -> Iterator[Problem]:
        member, lateral = self.member, self.options(LateralTorsionalOptions)
        if lateral.cantilever and member.stated("support") and member.support != "cantilever":
            yield member.problem("support", "`lateral_torsional` describes a cantilever", "correct one of them")
        if self.is_cantilever and member.sway is False:
            yield member.problem("sway", "a cantilever sways", "remove the key")
        if self.is_cantilever and self.asked(Lattice):
            yield self.problem("lattice", "a truss bar is held at both ends", "remove `lattice` or the cantilever")
        if self.is_cantilever and (lateral.restraint or lateral.braces):
            name = "restraint" if lateral.restraint else "braces"
            yield lateral.problem(name, "this is for a beam that is held at both ends", "write `cantilever`")
        if lateral.braces and member.L_lt:
            yield member.problem("L_lt", "`lateral_torsional.braces` gives the restraints too", "keep one of them")
        for brace in lateral.braces or ():
            if member.length and brace.at >= member.length:
                yield brace.problem("at", "the brace is not between the member's ends", "correct it")

    @rule("section", "tension", "bending")
    def holes_fit_the_section(self) -> Iterator[Problem]:
        if not (section := self.section):
            return
        tension, area = self.options(TensionOptions), properties(section)["A"]
        if tension.A_net and tension.A_net > area:
            yield tension.problem("A_net", "the net area is above the section's", "correct it")
        if tension.holes and tension.holes.t < min(section.thicknesses):
            yield tension.holes.problem("t", "no part of the section is so thin", "correct it")
        if (leg := tension.one_leg) and section.is_of_angles:
            short, long = sorted(section.sizes[name] for name in ("h", "b"))
            flat = (long if leg.leg == "long" else short) - section.sizes["t"]
            if max(leg.e2 or 0, leg.d0 / 2) + leg.d0 / 2 > flat:
                remedy = "correct `e2` or `d0`" if short == long else "correct `e2`, `d0` or `leg`"
                yield leg.problem("e2" if leg.e2 else "d0", "the hole does not lie within the leg", remedy)
        holes = self.options(BendingOptions).holes
        if holes and holes.n * holes.d0 >= section.sizes.get("b", float("inf")):
            yield holes.problem("d0", "the holes leave no flange", "correct them")

    @rule("section", "bolts")
    def bolts_fit_the_section(self) -> Iterator[Problem]:
        section, bolts = self.section, self.bolts
        if not section or not bolts or not (section.is_of_angles or section.shape == "plate"):
            return
        if bolts.t and bolts.t > section.parts * section.sizes["t"]:
            yield bolts.problem("t", "the governing ply is thicker than the section", "give the thinner ply")
        inner_edge = (bolts.e2 or 0) + (bolts.n2 - 1) * (bolts.p2 or 0) + (bolts.hole_size or 0) / 2
        if section.is_of_angles and inner_edge > max(section.sizes["h"], section.sizes["b"]) - section.sizes["t"]:
            yield bolts.problem("e2", "the holes do not lie within the leg", "correct the layout")

    @rule("section")
    def joints_fit_the_section(self) -> Iterator[Problem]:
        for name in filter(self.stated, WHOLE_JOINTS):
            if not self.section:
                yield self.problem(name, "the joint has no member", "add `section`")
            elif (joint := getattr(self, name)) is not INVALID:
                yield from joint.misfits(self.section)

    @rule("section", "base_plate", "anchor_bolts")
    def base_fits_the_column(self) -> Iterator[Problem]:
        plate, anchors = self.asked(BasePlate), self.asked(AnchorBolts)
        if anchors and not plate:
            yield self.problem("anchor_bolts", "the bolts hold no plate", "add `base_plate`")
        if plate and self.section:
            yield from plate.misfits(self.section)
        if plate and anchors and self.section:
            yield from anchors.misfits(self.section, plate)
