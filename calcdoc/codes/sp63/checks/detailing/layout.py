"""What the layout rules need to know of an element: its type, which bars work, and which inputs it lacks."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from calcdoc.codes.sp63.checks.normal import normal_utilizations
from calcdoc.codes.sp63.checks.plates import IN_PLANE, MOMENTS, SHEARS
from calcdoc.codes.sp63.checks.shear import concrete_carries_shear, tensile_strengths
from calcdoc.codes.sp63.cross_section import OPPOSITE, CrossSection
from calcdoc.codes.sp63.inputs.detail_options import COVERS, DetailingOptions
from calcdoc.codes.sp63.inputs.element import UPRIGHT_TYPES
from calcdoc.codes.sp63.member import Member
from calcdoc.extension import Column, Polygon, Rectangle, Rows, Selection, Sheet

PRECAST_RELIEF = 5  # mm, of table 10.1
_SIGNS = {"bottom": 1, "top": -1}


def likely_type(member: CrossSection, rows: Rows) -> str:
    """The type that the section and the forces suggest."""
    section = member.section
    if not section:
        return "slab"
    low, high = member.outline.bounds
    width, depth = high - low
    is_plate = section.shape == "rectangle" and (
        rows.has(*MOMENTS, *SHEARS, *IN_PLANE).any()
        or any(layer.has_pitch for layer in member.layers.values())
        or width >= 3 * depth
        or (width == 1000 and not member.element.stirrups)
    )
    force = np.max(rows["N"] + rows["n_x"] * width, initial=0)
    moment = np.max(np.hypot(rows["My"], rows["Mz"]) + np.abs(rows["m_x"]) * width, initial=0)
    # Against the class's own strength, so that the small axial force of a frame's beam does not make it a column.
    share = force / (member.concrete.grade * member.outline.area)
    if share <= 0.03 and rows.has(*MOMENTS).any() and not member.element.is_wall:
        return "slab" if is_plate else "beam"
    if share >= 0.06 or (share >= 0.006 and force * depth >= moment):
        return "wall" if is_plate else "column"
    return "slab" if is_plate else "beam"


@dataclass
class Layout:
    """`rows` are the ULS ones."""

    member: Member
    rows: Rows

    @property
    def options(self) -> DetailingOptions:
        return self.member.element.options(DetailingOptions)

    @property
    def is_whole(self) -> bool:
        """With `type` the author states the whole layout, so that bars which are not typed are not there."""
        return bool(self.options.type)

    @cached_property
    def type(self) -> str:
        return self.options.type or ("wall" if self.member.is_shell else likely_type(self.member, self.rows))

    @property
    def is_upright(self) -> bool:
        return self.type in UPRIGHT_TYPES

    @property
    def is_plate(self) -> bool:
        return self.type in ("slab", "wall")

    @property
    def is_thick_slab(self) -> bool:
        return self.type == "slab" and isinstance(self.member.section, Rectangle) and self.member.section.h >= 700

    @property
    def tabulated_cover(self) -> float:
        """With no exposure it is the least of table 10.1, for a member that may be precast."""
        return COVERS[self.options.exposure] if self.options.exposure else min(COVERS.values())

    @property
    def cover_relief(self) -> float:
        is_unknown = not self.options.exposure and not self.options.stated("precast")
        return PRECAST_RELIEF if self.options.precast or is_unknown else 0

    def lack(self, sheet: Sheet, rule: str, key: str) -> None:
        """A rule that cannot run. It stops the check from passing only if the layout is stated as whole."""
        if self.is_whole:
            sheet.skip("rule_needs_key", rule=sheet.text(f"{rule}_rule"), key=key)
        else:
            self.leave(sheet, rule, key)

    def leave(self, sheet: Sheet, rule: str, key: str) -> None:
        """A rule for the conclusions' list of what is not examined."""
        sheet.leave_unexamined("rule_and_key", rule=sheet.text(f"{rule}_rule"), key=key)

    @cached_property
    def stretched(self) -> list[str]:
        """The layers that work in tension, the most stretched first; in columns and walls, all of them."""
        present = [name for name in self._face_stresses if name in self.member.layers or name in self.member.tendons]
        present.sort(key=lambda name: -np.max(self._face_stresses[name], initial=0))
        if self.is_upright:
            return present
        return [name for name in present if self.needs_steel(name)] or present[:1]

    def needs_steel(self, name: str) -> bool:
        """Whether the layer's face is stretched; unless the layout is whole, past what plain concrete carries."""
        limit = 0 if self.is_whole else self._tensile_strength
        return bool((self._face_stresses[name] > limit).any())

    def cracks_in_compression(self, face: str) -> bool:
        """Whether a compressed row holds only because the face may crack."""
        is_compressed = (self.rows["N"] > 0) | (self.rows["n_x"] > 0)
        return bool((is_compressed & (self._face_stresses[face] > self._tensile_strength)).any())

    @property
    def cracks_at_a_corner(self) -> Selection:
        """The rows that stretch some part of the section past what plain concrete carries."""
        upright = np.maximum(self._face_stresses["bottom"], self._face_stresses["top"])
        return np.asarray(upright + self._side_stress > self._tensile_strength)

    @property
    def is_bent_sideways(self) -> bool:
        """Whether Mz is the greater moment of some row, and would crack the section if it acted alone."""
        is_greater = np.abs(self.rows["Mz"]) > np.abs(self.rows["My"])
        return bool((is_greater & (self._side_stress > self._tensile_strength)).any())

    def is_only_stretched(self, name: str) -> bool:
        """Whether the layer works in tension, and no row compresses its face."""
        return self.needs_steel(name) and bool((self._face_stresses[name] >= 0).all())

    @cached_property
    def depth(self) -> float:
        view = self.member.view(next((name for name in self.stretched if name in OPPOSITE), "bottom"))
        bars = view.bars or view.tendons
        return view.h - (bars.a if bars else 0)

    @cached_property
    def carries_shear(self) -> bool:
        """Whether the concrete alone is not enough.

        Only the extreme rows are tried. Should another need the stirrups, `shear` applies the same limit to it.
        """
        if isinstance(self.member.section, Polygon):
            return False
        rows = self.rows
        if (np.abs(rows["q_x"]) + np.abs(rows["q_y"]) > 0.5 * self._tensile_strength * self.depth).any():
            return True
        rows = rows.where(rows.has("Qz", "Qy"))
        extremes = _extremes(rows, np.abs(rows["Qz"]), np.abs(rows["Qy"]), rows["N"], -rows["N"])
        return not concrete_carries_shear(self.member, extremes)

    @property
    def needs_stirrups(self) -> bool:
        """For its strength, in shear or in torsion."""
        return bool(self.rows.has("T").any()) or self.carries_shear

    @cached_property
    def needed_in_compression(self) -> list[str]:
        """The layers of a beam or a slab that add to its strength in bending, and without which it would fail."""
        if self.is_upright or not self.member.is_layered:
            return []
        faces = [face for face in OPPOSITE if face in self.member.layers]
        if self.options.compression_bars:
            return [face for face in faces if OPPOSITE[face] in self.stretched]
        return [face for face in faces if self._fails_without(face)]

    @cached_property
    def holds_as_plain(self) -> bool:
        """10.3.6 does not forbid less than its least steel: it makes such a member plain concrete."""
        member, rows = self.member, self.rows
        if self.is_whole or member.tendons or not len(rows) or self.needs_stirrups:
            return False
        is_pulled = (rows["N"] < 0) | rows.has(*IN_PLANE, "m_y", "m_xy")
        if any((is_pulled & (stress > self._tensile_strength)).any() for stress in self._face_stresses.values()):
            return False
        width = float(np.ptp(member.outline.bounds, axis=0)[0])
        N, N_long = (np.maximum(each["N"] + each["n_x"] * width, 0) for each in (rows.typed, rows.typed_long))
        My, My_long = (each["My"] + each["m_x"] * width for each in (rows.typed, rows.typed_long))
        strip = rows.with_forces(N=(N, N_long), My=(My, My_long))
        return bool((normal_utilizations(member.without_bars(), strip) <= 1).all())

    def _fails_without(self, face: str) -> bool:
        member, rows = self.member, self.rows.where(self.rows["My"] * _SIGNS[face] < 0)
        if not len(rows) or not member.view(OPPOSITE[face]).has_tension_steel:
            return False
        assert member.element.rebar
        removed: dict[str, Any] = {face: None}
        rebar = replace(member.element.rebar, **removed)
        reduced = member.with_keys(rebar=rebar if rebar.layers() else None)
        bent = _extremes(rows, np.abs(rows["My"])).with_forces(N=(0, 0), Mz=(0, 0))
        without = normal_utilizations(reduced, bent)
        if not (without > 1).any():
            return False
        return bool(((without > 1) & (without > 1.001 * normal_utilizations(member, bent))).any())

    @cached_property
    def _tensile_strength(self) -> Column:
        return tensile_strengths(self.member, self.rows)

    @cached_property
    def _side_stress(self) -> Column:
        """From Mz, in the uncracked concrete."""
        (low, high), (_, _, _, inertia, _, _) = self.member.outline.bounds, self.member.outline.moments
        return np.asarray(np.abs(self.rows["Mz"]) * max(high[0], -low[0]) / inertia)

    @cached_property
    def _face_stresses(self) -> dict[str, Column]:
        """By layer, a bound on the tension at its face in the uncracked concrete, for each row."""
        rows, outline = self.rows, self.member.outline
        (low, high), (area, _, _, _, inertia, _) = outline.bounds, outline.moments
        depth = (high - low)[1]
        shear = 6 * np.abs(rows["m_xy"]) / depth**2 + np.abs(rows["n_xy"]) / depth
        stresses = {}
        for face, sign in _SIGNS.items():
            reach = -low[1] if face == "bottom" else high[1]
            of_a_bar = sign * rows["My"] * reach / inertia - rows["N"] / area
            for suffix, axis in (("", "x"), ("_y", "y")):
                of_a_plate = 6 * sign * rows[f"m_{axis}"] / depth**2 - rows[f"n_{axis}"] / depth + shear
                stresses[face + suffix] = of_a_plate if suffix else of_a_plate + of_a_bar
        return stresses


def _extremes(rows: Rows, *measures: Column) -> Rows:
    """Of each duration, the row in which each measure is greatest."""
    chosen = np.zeros(len(rows), bool)
    for group in (rows.is_short, ~rows.is_short):
        if group.any():
            chosen[[np.argmax(np.where(group, measure, -np.inf)) for measure in measures]] = True
    return rows.where(chosen)
