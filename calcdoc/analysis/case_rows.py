"""Combines the effects of load cases that were typed, imported, or handed on by other members."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calcdoc.analysis.cases import Cases, Part, fault
from calcdoc.analysis.combinations import Chosen, Combinations, Places
from calcdoc.core.errors import Place, quoted
from calcdoc.loads.records import LoadRecords, ModelElement
from calcdoc.loads.rows import FORCES, Selection
from calcdoc.mechanics.outline import Array

_FEW = 64  # combinations of one expression, which are then all given as rows
_TOLERANCE = 5e-4  # of each force's range
_CONTINUOUS = 0.02  # of the greatest moment at a bar's end
_MOST_ALTERNATIVES = 256


@dataclass(frozen=True, eq=False)
class CaseEffects:
    """`effects` is by point, then by part, then by each of `FORCES`."""

    parts: list[Part]
    effects: Array
    places: Places

    @classmethod
    def at_one_point(cls, forces: dict[Part, Array], cases: Cases) -> CaseEffects:
        parts = cases.in_order(list(forces))
        return cls(parts, np.array([[forces[part] for part in parts]]), Places.along(None, np.array([np.nan])))

    @classmethod
    def of_rows(cls, records: LoadRecords, cases: Cases) -> CaseEffects:
        """Rows of one model element, station and section act at one point. A case that has no row there is zero."""
        first_rows: dict[str, int] = {}
        for row, name in enumerate(records.name.tolist()):
            first_rows.setdefault(name, row)
        of_names = {name: Part(cases.named(name, _place(records, row))) for name, row in first_rows.items()}
        parts = cases.in_order(list(of_names.values()))
        column = {name: parts.index(part) for name, part in of_names.items()}
        by_place: dict[tuple[object, ...], dict[str, list[int]]] = {}
        for row, (place, name) in enumerate(zip(_places(records), records.name.tolist(), strict=True)):
            by_place.setdefault(place, {}).setdefault(name, []).append(row)
        _require_every_case(by_place, records)
        _require_whole_permanent_cases(by_place, of_names, records)
        points = [rows for of_place in by_place.values() for rows in _simultaneous(of_place, of_names, records)]
        forces = np.column_stack([records.forces.get(force, np.zeros(len(records))) for force in FORCES])
        effects = np.zeros((len(points), len(parts), len(FORCES)))
        for point, rows in enumerate(points):
            effects[point, [column[records.name[row]] for row in rows]] = forces[list(rows)]
        first = np.array([rows[0] for rows in points])
        lines = np.where(records.is_imported[first], records.line[first], 0)
        return cls(parts, effects, Places(records.member[first], records.station[first], records.section[first], lines))

    def combined(self, combinations: Combinations, *, needs_diagrams: bool) -> tuple[LoadRecords, list[CaseSite]]:
        """Every combination if they are few. Otherwise those that can govern, with the sites that they are chosen at.

        For a standard that `needs_diagrams`, model elements that may make up one member get the same combinations.
        """
        are_whole = len({part.case.action for part in self.parts}) == len(self.parts)
        if are_whole and (chosen := combinations.every(len(self.effects), _FEW)):
            return combinations.records(chosen, self.effects, FORCES, self.places), []
        by_member: dict[ModelElement | None, list[int]] = {}
        for point, member in enumerate(self.places.member.tolist()):
            by_member.setdefault(member, []).append(point)
        groups = list(by_member.values())
        if needs_diagrams:
            groups = self._chained(groups)
        sites = [CaseSite(combinations, self.effects[points], self.places.take(points)) for points in groups]
        return LoadRecords.joined([site.records(site.governing()) for site in sites]), sites

    def _chained(self, bars: list[list[int]]) -> list[list[int]]:
        """Joins the points of bars where one starts with the moments, in every case, that the other ends with."""
        moments = self.effects[:, :, [FORCES.index("My"), FORCES.index("Mz")]].reshape(len(self.effects), -1)
        along = np.where(np.isnan(self.places.station), self.places.section, self.places.station)
        starts, ends = (moments[[pick(points, key=lambda each: along[each]) for points in bars]] for pick in (min, max))
        chain = np.arange(len(bars))
        for bar, end in enumerate(ends):
            follows = np.abs(starts - end).max(axis=1) < _CONTINUOUS * np.abs(end).max()
            chain[np.isin(chain, chain[follows])] = chain[bar]
        return [[point for bar in np.flatnonzero(chain == each) for point in bars[bar]] for each in np.unique(chain)]


@dataclass(frozen=True, eq=False)
class CaseSite:
    """The points of one model element or of a chain of them, or all of those that were typed."""

    combinations: Combinations
    effects: Array
    places: Places

    @property
    def owners(self) -> set[ModelElement | None]:
        return set(self.places.member.tolist())

    @property
    def points(self) -> int:
        return len(self.effects)

    @property
    def matters(self) -> Selection:
        return np.asarray(self.effects.any(axis=(0, 2)))

    def governing(self) -> Chosen:
        """A combination that is chosen anywhere is given at all the points, for the checks of a whole member."""
        ranges = np.abs(self.effects).sum(axis=1).max(axis=0)
        scaled = self.effects / np.where(ranges > 0, ranges, 1)
        chosen = self.combinations.governing(scaled, _TOLERANCE, is_biaxial=bool(ranges[:3].all()))
        return self.combinations.everywhere(chosen, self.points)

    def records(self, chosen: Chosen) -> LoadRecords:
        return self.combinations.records(chosen, self.effects, FORCES, self.places)


def _places(records: LoadRecords) -> Iterator[tuple[object, ...]]:
    """By row. One model element may stand in several tables, or on several sheets, with a case on each."""
    members = (member and (member.aliases, member.storey) for member in records.member.tolist())
    return zip(members, np.nan_to_num(records.station, nan=-1).round().tolist(), records.section.tolist(), strict=True)


def stands_among(case_rows: LoadRecords, combined: LoadRecords) -> Selection:
    """By row of the `combined` ones: whether it stands where one of these rows of load cases does."""
    places = set(_places(case_rows))
    return np.array([place in places for place in _places(combined)], bool)


def _require_every_case(by_place: dict[tuple[object, ...], dict[str, list[int]]], records: LoadRecords) -> None:
    """If the cases of one member stand at different stations, no sum of them is known anywhere."""
    names: dict[object, set[str]] = {}
    for (member, *_), of_place in by_place.items():
        names.setdefault(member, set()).update(of_place)
    for (member, *_), of_place in by_place.items():
        if missing := sorted(names[member] - set(of_place)):
            row = next(iter(of_place.values()))[0]
            what = f"the case {quoted(missing[0])} has no row at this station, and so cannot be added to the others"
            raise fault(_place(records, row), what, "give every case at the same stations")


def _require_whole_permanent_cases(
    by_place: dict[tuple[object, ...], dict[str, list[int]]], parts: dict[str, Part], records: LoadRecords
) -> None:
    """Rows that repeat at some stations are jumps in the forces. All along a member, they may be parts of one load."""
    repeats: dict[tuple[object, str], list[int | None]] = {}
    for (member, *_), of_place in by_place.items():
        lines = {name: len(set(records.line[rows].tolist())) for name, rows in of_place.items()}
        for name, rows in of_place.items():
            repeats.setdefault((member, name), []).append(rows[-1] if lines[name] > min(lines.values()) else None)
    for (_, name), (row, *others) in repeats.items():
        if parts[name].case.kind == "permanent" and row is not None and None not in others:
            what = f"the permanent case {quoted(name)} has more rows at each place than another case"
            raise fault(_place(records, row), what, "add its parts up, or declare each as a case of its own")


def _simultaneous(
    rows: dict[str, list[int]], parts: dict[str, Part], records: LoadRecords
) -> Iterator[tuple[int, ...]]:
    """The sets of rows, one of each case, that can act together at a place.

    A permanent case has two rows there only at a jump in the forces, where every case has. Other repeats are alternatives,
    such as the signs of a spectrum.
    """
    counts = {len(each) for each in rows.values()}
    if len(counts) == 1 and any(parts[name].case.kind == "permanent" for name in rows):
        return zip(*rows.values(), strict=True)
    if math.prod(map(len, rows.values())) > _MOST_ALTERNATIVES:
        row = max(rows.values(), key=len)[0]
        what = f"the cases have more than {_MOST_ALTERNATIVES} sets of alternative rows at this place"
        raise fault(_place(records, row), what, "add a column of stations, or import combinations")
    return itertools.product(*rows.values())


def _place(records: LoadRecords, row: int) -> Place:
    typed, member = records.typed_row[row], records.member[row]
    return typed.place() if typed else Place(member.file, int(records.line[row]))
