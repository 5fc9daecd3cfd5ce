"""Keys of the checks of a detail: bearing, punching, anchorage, joints and layout rules."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, Self

from calcdoc.codes.sp63.inputs.reinforcement import BARS, Longitudinal, Mesh, Stirrups
from calcdoc.codes.sp63.inputs.section_options import unused_keys
from calcdoc.codes.sp63.standard import table
from calcdoc.extension import (
    AREA,
    COORDINATE,
    LENGTH,
    STRESS,
    Bars,
    Choice,
    Count,
    Flag,
    Inputs,
    ListOf,
    Mapping,
    Measure,
    Parsed,
    Problem,
    Quantity,
    Record,
    key,
    keys_of,
    optional,
    read_bars,
    read_quantity,
    rule,
)

COVERS = {row["exposure"]: float(row["cover_mm"]) for row in table("table-10.1-cover")}
_DISTANCE = Measure("mm", "not negative")


class LocalCompressionOptions(Inputs):
    a1: Quantity = key(LENGTH, "A side of the loaded area.")
    a2: Quantity = key(LENGTH, "Its other side.")
    c1: Quantity | None = key(
        _DISTANCE,
        "Clear distance to the nearest edge, along `a1`. If left out, it is 0.",
        default=None,
    )
    c2: Quantity | None = key(_DISTANCE, "Likewise, along `a2`.", default=None)
    A_b_max: Quantity | None = key(AREA, "The design area, in place of `c1` and `c2`.", default=None)
    uniform: bool = key(Flag(), "The load is spread evenly.", default="false")
    mesh: Mesh | None = key(Record(Mesh), "Meshes under the load; `lx` lies along `a1`.", default=None)
    mesh_depth: Quantity | None = key(LENGTH, "The depth over which the meshes lie.", default=None)
    thickness: Quantity | None = key(LENGTH, "The member's, along the force, if the meshes fill it.", default=None)

    @rule("mesh", "mesh_depth")
    def depths_go_with_meshes(self) -> Iterator[Problem]:
        for name, needed in (("mesh_depth", "mesh"), ("thickness", "mesh_depth")):
            if self.stated(name) and not self.stated(needed):
                yield self.problem(name, f"{name} is given without {needed}", f"add `{needed}`, or remove `{name}`")

    @rule("a1", "a2", "A_b_max")
    def design_area_holds_the_loaded_one(self) -> Iterator[Problem]:
        if self.A_b_max:
            yield from unused_keys(self, ("c1", "c2"), "A_b_max")
            if self.A_b_max < self.a1 * self.a2:
                yield self.problem("A_b_max", "A_b_max is less than the loaded area", "make it at least a1·a2")
            elif self.A_b_max > 1.001 * (most := (self.a1 + 2 * self.a2) * (self.a2 + 2 * self.a1)):
                yield self.problem(
                    "A_b_max", "A_b_max is more than figure 8.9 ever gives", f"make it at most {most:.0f} mm2"
                )


class PunchingBars(Stirrups):
    spacing: Quantity = key(LENGTH, "Along the contour. The bars are those within h0/2 either side of it in one pitch.")
    zone: Quantity = key(LENGTH, "From the column's face to the outermost bars.")
    arm_y: Quantity | None = key(
        LENGTH, "Cross layout: the width, along y, of the arms that run along z.", default=None
    )
    arm_z: Quantity | None = key(LENGTH, "Cross layout: the width, along z, of the other two.", default=None)
    pitch: Quantity | None = key(LENGTH, "The pitch outwards.", default=None)
    first: Quantity | None = key(LENGTH, "From the column's face to the first bars.", default=None)

    def completed(self) -> Self:
        return self  # a pitch in the bars' notation does not say which way it runs

    @rule("arm_y", "arm_z")
    def cross_has_four_arms(self) -> Iterator[Problem]:
        if bool(self.arm_y) != bool(self.arm_z):
            yield self.problem("", "a cross layout has only one of its widths", "state both `arm_y` and `arm_z`")


class Opening(Inputs):
    y: Quantity = key(COORDINATE, "Its centre, from the column's axis.")
    z: Quantity = key(COORDINATE, "Likewise.")
    by: Quantity = key(LENGTH, "Its size along y.")
    bz: Quantity = key(LENGTH, "Its size along z.")


class Capital(Inputs):
    cy: Quantity = key(LENGTH, "Its size along y, centred on the column.")
    cz: Quantity = key(LENGTH, "Likewise, along z.")
    h0: Quantity = key(LENGTH, "The mean effective depth at the column's face, with the slab.")


class PunchingOptions(Inputs):
    cy: Quantity | None = key(LENGTH, "The loaded area along the column's y axis.", default=None)
    cz: Quantity | None = key(LENGTH, "Likewise, along z.", default=None)
    d: Quantity | None = key(LENGTH, "The diameter of a round loaded area, in place of both.", default=None)
    wall: str | None = optional(
        Choice(("end", "corner")), "Or a wall's end or outer corner. The wall runs to negative z, and y at a corner."
    )
    t: Quantity | None = optional(LENGTH, "That wall's thickness.")
    capital: Capital | None = optional(Record(Capital), "A capital or a drop panel. The other keys are the slab's.")
    h0: Quantity = key(LENGTH, "The mean effective depth of the two directions.")
    edge_y: Quantity | None = key(_DISTANCE, "From the column's face to a free edge at negative y.", default=None)
    edge_z: Quantity | None = key(_DISTANCE, "Likewise, at negative z.", default=None)
    moment_cap: Quantity | None = key(
        Measure("", least="0.5"),
        "The most that the moments' terms count, as a share of "
        "the force's: 0.5 in 2018; 1 in 2012, whose text is lost here.",
        default=None,
    )
    reinforcement: PunchingBars | None = key(Record(PunchingBars), "Transverse bars.", default=None)
    openings: tuple[Opening, ...] = key(ListOf(Record(Opening)), "Openings in the slab.", default=())

    @property
    def sizes(self) -> tuple[float, float]:
        """Of what presses on the slab. Of a wall, it is the part within a contour whose legs are t + h0 long."""
        if self.capital:
            return self.capital.cy, self.capital.cz
        if self.wall and self.t:
            length = self.t + self.h0 / 2
            return (self.t if self.wall == "end" else length), length
        return self._column

    @property
    def is_round(self) -> bool:
        return bool(self.d and not self.capital)

    @property
    def edges(self) -> tuple[float | None, float | None]:
        """From the loaded area to where the contour may end, at negative y and z."""
        if self.wall:
            return (None if self.wall == "end" else 0), 0
        y, z = (
            None if edge is None else edge - (size - column) / 2
            for edge, size, column in zip((self.edge_y, self.edge_z), self.sizes, self._column, strict=True)
        )
        return y, z

    @property
    def _column(self) -> tuple[float, float]:
        return self.cy or self.d or 0, self.cz or self.d or 0

    def within_the_capital(self) -> Self:
        """The column in a slab as deep as its capital, with no transverse bars.

        The pyramid slopes at 45°, so a capital adds no more depth than it projects from the column.
        """
        assert self.capital
        overhang = min(size - column for size, column in zip(self.sizes, self._column, strict=True)) / 2
        h0 = min(self.capital.h0, read_quantity(f"{self.h0 + overhang:g} mm"))
        return replace(self, h0=h0, capital=None, reinforcement=None)

    def clearance(self, opening: Opening) -> float:
        """From the loaded area to the opening; negative where they overlap."""
        reach, radius = ((0, 0), self.sizes[0] / 2) if self.is_round else (self.sizes, 0)
        gaps = abs(opening.y) - (opening.by + reach[0]) / 2, abs(opening.z) - (opening.bz + reach[1]) / 2
        return (max(gaps) if max(gaps) < 0 else math.hypot(*(max(gap, 0) for gap in gaps))) - radius

    @rule("cy", "cz", "d", "h0", "wall", "t", "capital", "edge_y", "edge_z")
    def capital_holds_its_column(self) -> Iterator[Problem]:
        yield from self.clashes("wall", "capital edge_y edge_z")
        if not (capital := self.capital) or self.wall:
            return
        if capital.h0 <= self.h0 or capital.cy < self._column[0] or capital.cz < self._column[1]:
            yield capital.problem(
                "", "the capital is no deeper than the slab, or narrower than the column", "correct it"
            )
        elif any(edge is not None and edge < 0 for edge in self.edges):
            yield capital.problem("", "the capital reaches past the free edge", "give only its symmetric part")

    @rule("cy", "cz", "d", "h0", "wall", "t", "capital", "openings")
    def loaded_area_is_whole(self) -> Iterator[Problem]:
        if set(filter(self.stated, ("cy", "cz", "d", "wall", "t"))) not in ({"cy", "cz"}, {"d"}, {"wall", "t"}):
            remedy = "write `cy` and `cz`, or `d`, or `wall` and `t`"
            yield self.problem("", "the loaded area is not stated in one way", remedy)
        else:
            yield from (
                opening.problem("", "the opening overlaps the loaded area", "measure y and z to its centre")
                for opening in self.openings
                if self.clearance(opening) < 0
            )


class BondOptions(Inputs):
    bar: Bars = key(Parsed(partial(read_bars, single=True), "a bar as in `d20 A500`"), "The bar.")
    stress: str = key(Choice(("tension", "compression")), "The sign of its stress.", default="tension")
    As_ratio: Quantity = key(Measure("", most="1"), "Steel required over steel provided.", default="1")
    reduction: Quantity = key(
        Measure("%", "not negative", most="30 %"), "For anchoring devices or transverse pressure.", default="0"
    )
    duration: str = key(
        Choice(("short", "long")), "Sets γb1 on Rbt. The usual design tables match `short`.", default="long"
    )
    length: Quantity | None = key(
        LENGTH, "The length provided; without it the result is for information.", default=None
    )
    prestressed: bool = key(
        Flag(), "The bar is a tendon. So is a strand, or a class that only the section's tendons have.", default="false"
    )
    eta1: Quantity | None = key(Measure("", most="3"), "Replaces the surface factor.", default=None)
    hooks: bool | None = key(Flag(), "Smooth bars in tension: they end in hooks, loops or anchors.", default=None)

    @property
    def is_tendon(self) -> bool:
        return self.prestressed or (self.bar.grade or "").startswith("K")

    @rule("bar", "prestressed", "reduction")
    def tendon_takes_the_full_length(self) -> Iterator[Problem]:
        for name in ("reduction", "free_support"):
            if self.is_tendon and getattr(self, name, None):
                yield self.problem(name, f"{name} is for bars that are not prestressed", "remove the key")


class AnchorageOptions(BondOptions):
    free_support: bool = key(
        Flag(), "A free end support where concrete alone carries the shear: 5·d is enough.", default="false"
    )


class LapOptions(BondOptions):
    share: Quantity = key(
        Measure("%", most="100 %"), "The part of the bars spliced within 1.3 lap lengths.", default="100 %"
    )
    gap: Quantity | None = key(_DISTANCE, "The clear distance between the two lapped bars.", default=None)
    clear: Quantity | None = key(LENGTH, "The clear distance between neighbouring laps.", default=None)
    stirrup_spacing: Quantity | None = key(LENGTH, "Within the lap, if it is not that of `stirrups`.", default=None)

    @rule("bar", "prestressed")
    def tendons_are_not_lapped(self) -> Iterator[Problem]:
        if self.is_tendon:
            yield self.problem("bar", "the lap length is that of bars that are not prestressed", "remove `lap`")


class InnerMeshes(Inputs):
    bars: Bars = key(BARS, "The bars of one mesh, in one direction.")
    spacing: Quantity = key(LENGTH, "The pitch of the meshes up the slab.")


class DetailingOptions(Inputs):
    type: str | None = key(
        Choice(("beam", "slab", "column", "wall")),
        "Also says that all the bars are typed. If left out, it follows from the section and the forces.",
        default=None,
    )
    exposure: str | None = key(
        Choice(list(COVERS)), "The row of table 10.1; without it the table's least cover is asked for.", default=None
    )
    precast: bool = key(
        Flag(), "The tabulated cover is 5 mm less, and a column or a wall is not cast upright.", default="false"
    )
    compression_bars: bool = key(Flag(), "They need ties, even if the strength holds without them.", default="false")
    building: bool = key(Flag(), "A column is part of a building: l0/i is at most 120.", default="true")
    side_legs: int | None = key(Count(2), "A column's legs of ties that hold its side bars.", default=None)
    cover_mesh: Quantity | None = key(AREA, "The area of a mesh within a thick cover.", default=None)
    inner_meshes: InnerMeshes | None = key(Record(InnerMeshes), "Meshes within a thick slab.", default=None)
    support_share: Quantity | None = key(
        Measure("%", most="100 %"), "The part of the span's bars that reaches the support.", default=None
    )


class EmbeddedPlateOptions(Inputs):
    row: Bars = key(BARS, "The anchors of one row.")
    rows: int = key(Count(2), "The number of rows.")
    z: Quantity = key(LENGTH, "Between the outer rows.")
    t: Quantity = key(LENGTH, "The plate's thickness.")
    Rsq: Quantity = key(STRESS, "The plate's shear strength, by SP 16.13330.")
    top_cast: bool = key(Flag(), "The plate lies on the top face during casting.", default="false")
    inclined: Bars | None = key(BARS, "Inclined anchors, lapped at 15° to 30°.", default=None)
    hooked_behind_bars: bool = key(
        Flag(), "The anchors are hooked behind the opposite face's bars, and so cannot break out.", default="false"
    )


class ShearKeyOptions(Inputs):
    tk: Quantity = key(LENGTH, "A key's depth.")
    hk: Quantity = key(LENGTH, "Its height.")
    lk: Quantity = key(LENGTH, "Its length.")
    nk: int = key(Count(), "The number of keys.")


class CorbelOptions(Inputs):
    l1: Quantity = key(LENGTH, "From the column's face to the outer edge of the bearing.")
    l_sup: Quantity = key(LENGTH, "The bearing's length; 2/3 of the real one for a precast beam with no bearing plate.")
    joint: str = key(
        Choice(("pinned", "rigid")), "`rigid` is a grouted frame joint, and My the beam's moment.", default="pinned"
    )
    Ns: Quantity | None = key(
        Measure("kN", "any"), "`rigid`: the force of (Ж.4), which relieves the tie.", default=None
    )

    @rule("joint", "l1", "l_sup")
    def keys_suit_the_corbel(self) -> Iterator[Problem]:
        yield from unused_keys(self, ("Ns",) if self.joint == "pinned" else (), "joint: pinned")
        if self.l_sup > self.l1:
            yield self.problem("l_sup", "the bearing is longer than the corbel's reach", "make l_sup at most l1")


class CompositeJointOptions(Inputs):
    area: Quantity = key(AREA, "The joint's area.")
    treated: bool = key(Flag(), "The surface is roughened or keyed.", default="false")
    bars: Bars | None = key(BARS, "All the bars that cross the joint.", default=None)


class OverturningOptions(Inputs):
    M_hold: Quantity | None = key(Measure("kN*m"), "The restoring moment, at its least in any row.", default=None)
    Q_hold: Quantity | None = key(Measure("kN"), "The resistance to sliding, likewise.", default=None)


def bars_under(options: Inputs, name: str) -> Longitudinal:
    """A key in bar notation, as steel with a class and tabulated values."""
    kind: type[Longitudinal] = getattr(options, "steel_kind", Longitudinal)
    unstated: dict[str, Any] = dict.fromkeys(keys_of(kind))
    unstated |= {"source": Mapping(options.place(name)), "bars": getattr(options, name)}
    return kind(**unstated)
