"""Hands the rows of the force tables to the elements, and within an element to its zones."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from calcdoc.core.errors import Place, Problem, quoted, suggestion
from calcdoc.loads.keys import ForceFile, Label, Zone
from calcdoc.loads.records import STATES, LoadRecords, ModelElement
from calcdoc.loads.rows import Column, Selection
from calcdoc.loads.tables.look_alikes import answers_to, outline
from calcdoc.loads.tables.reading import ForceTable, Import
from calcdoc.loads.unstated import plainly_in_service
from calcdoc.project.assignment import Assignment
from calcdoc.project.model import Element, LoadedElement, Mark
from calcdoc.project.plate_axes import (
    axes_are_swapped,
    looks_like_a_turned_wall,
    with_stresses_as_forces,
    with_swapped_axes,
)
from calcdoc.schema.quantities import Quantity

_STATION_TOLERANCE = 0.5  # mm: programs round their stations
_NUMBER = re.compile("[0-9]{1,12}")


class _Directory:
    """Finds model elements by name. Case and look-alike letters count only between names that the project tells apart."""

    def __init__(self, members: Iterable[ModelElement], exact_names: set[str]) -> None:
        self._by_name: dict[str, list[ModelElement]] = {}
        self._by_outline: dict[str, list[ModelElement]] = {}
        self._by_number: dict[int, list[ModelElement]] = {}
        for member in members:
            for alias in member.aliases:
                self._by_name.setdefault(alias, []).append(member)
                if alias not in exact_names:
                    self._by_outline.setdefault(outline(alias), []).append(member)
                if _NUMBER.fullmatch(alias):
                    self._by_number.setdefault(int(alias), []).append(member)

    def find(self, label: Label) -> list[ModelElement]:
        named = self._by_name.get(label.text, []) + self._by_outline.get(outline(label.text), [])
        if named or not label.numbers:
            return named
        numbers = label.numbers if len(label.numbers) < len(self._by_number) else self._by_number
        return [member for number in numbers if number in label.numbers for member in self._by_number.get(number, ())]


class _Index:
    """A table's rows by model element. Its load cases are numbered after its other rows."""

    def __init__(self, table: ForceTable, entry: ForceFile, exact_names: set[str]) -> None:
        self.table, self.entry = table, entry
        of_rows = [*table.records.member.tolist(), *table.load_cases.member.tolist()]
        self.codes = {member: code for code, member in enumerate(dict.fromkeys(of_rows))}
        self.directory = _Directory(self.codes, exact_names)
        self.taken: set[ModelElement] = set()
        codes = np.fromiter(map(self.codes.__getitem__, of_rows), np.intp, len(of_rows))
        self._rows = np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes)))

    def take(self, members: set[ModelElement]) -> tuple[LoadRecords, LoadRecords]:
        """Their rows, and their single load cases."""
        self.taken |= members
        rows = np.sort(np.concatenate([self._rows[self.codes[member]] for member in members]), kind="stable")
        count = len(self.table.records)
        return self.table.records.take(rows[rows < count]), self.table.load_cases.take(rows[rows >= count] - count)


def distribute(
    marks: Sequence[Mark], imports: Sequence[Import], problems: list[Problem], others: Sequence[str] = ()
) -> dict[Element, Assignment]:
    """By element, in the book's order. Rows in no zone go to a stand-in for their mark, after its zones.

    Each table is told which of its model elements no mark takes, unless there are `others`: the ids of all
    the project's marks, of which these are a part.
    """
    names = {label.text for mark in marks for label in _labels_of(mark)}.union(others)
    indexes = [_Index(table, each.entry, names) for each in imports for table in each.tables]
    ids = others or [mark.id for mark in marks]
    for each in imports:
        problems += [
            each.entry.problem("marks", f"there is no element {quoted(name)}", suggestion(name, ids))
            for name in each.entry.marks or ()
            if name not in ids
        ]
    assignments: dict[Element, Assignment] = {}
    for mark in marks:
        elements = [element for element in mark.elements if isinstance(element, LoadedElement)]
        if not elements:
            assignments[mark.elements[0]] = Assignment(mark.id)
            continue
        own = [index for index in indexes if not index.entry.marks or mark.id in index.entry.marks]
        whole = _assignment(mark, elements, own, problems)
        must_have_rows = bool(elements[0].model_ids or mark.zones or (imports and elements[0].needs_rows))
        whole = replace(whole, must_have_rows=must_have_rows)
        parts = _by_zone(mark, elements, whole, names) if mark.zones else {elements[0]: whole}
        assignments |= {element: _with_service_rows(element, part) for element, part in parts.items()}
    if not others:
        _account_for_the_rest(indexes)
    return assignments


def _with_service_rows(element: Element, assignment: Assignment) -> Assignment:
    """Rows whose names say plainly that they are of the service state are read so, if the element has a use for them."""
    records = assignment.records
    has_a_use = isinstance(element, LoadedElement) and element.has_service_checks
    if not has_a_use or not (in_service := plainly_in_service(records)).any():
        return assignment
    state = np.where(in_service, np.int8(STATES.index("sls")), records.state)
    names = tuple(dict.fromkeys(records.name[in_service]))
    return replace(assignment, records=replace(records, state=state), in_service_by_name=names)


def _labels_of(mark: Mark) -> tuple[Label, ...]:
    in_zones = tuple(label for zone in mark.zones for label in zone.model_ids or ())
    return getattr(mark.elements[0], "model_ids", None) or (Label(mark.id, None), *in_zones)


def _assignment(
    mark: Mark, elements: list[LoadedElement], indexes: list[_Index], problems: list[Problem]
) -> Assignment:
    """Of the whole mark."""
    first = elements[0]
    rows, load_cases = [LoadRecords.typed(mark.shared_loads if mark.zones else first.loads)], []
    thickness, axes = None, set()
    for index in indexes:
        members = {member for label in _labels_of(mark) for member in index.directory.find(label)}
        if not members:
            continue
        parts, reading = list(index.take(members)), index.table.reading
        if stresses := [each.force for each in reading.conversions if each.is_stress]:
            thickness = _thickness(elements, problems)
            parts = [with_stresses_as_forces(part, stresses, thickness) for part in parts]
        if reading.is_of_plates:
            records = LoadRecords.joined(parts)
            is_swapped = axes_are_swapped(records, reading, index.entry, first)
            if is_swapped:
                parts = list(map(with_swapped_axes, parts))
                axes.add("swapped")
            elif is_swapped is None and looks_like_a_turned_wall(records, first.plate_thickness or 0):
                axes.add("in_doubt")
        rows.append(parts[0])
        load_cases.append(parts[1])
    directories = [index.directory for index in indexes]
    return Assignment(
        mark.id,
        records=_with_known_actions(LoadRecords.joined(rows), first, problems),
        load_cases=LoadRecords.joined(load_cases),
        absent_ids=tuple(_absent(first.model_ids or (), directories)),
        gaps_in_ids=tuple(_absent(first.model_ids or (), directories, inner=True)),
        thickness=thickness,
        axes="in_doubt" if "in_doubt" in axes else next(iter(axes), None),
    )


def _absent(labels: Iterable[Label], directories: list[_Directory], *, inner: bool = False) -> Iterator[str]:
    """The labels that no table has, and the missing ends of those that are ranges; or else the `inner` gaps."""
    for label in dict.fromkeys(labels):
        members = [member for directory in directories for member in directory.find(label)]
        aliases = {alias for member in members for alias in member.aliases}
        if not members and not inner:
            yield label.text
        elif members and label.numbers and label.text not in aliases:
            numbers = sorted({int(alias) for alias in aliases if _NUMBER.fullmatch(alias)})
            present = [number for number in numbers if number in label.numbers]
            gaps = list(itertools.pairwise([label.numbers.start - 1, *present, label.numbers.stop]))
            for before, after in gaps[1:-1] if inner else dict.fromkeys((gaps[0], gaps[-1])):
                if after - before > 3:
                    yield f"{before + 1}–{after - 1}"
                else:
                    yield from map(str, range(before + 1, after))


def _by_zone(
    mark: Mark, elements: list[LoadedElement], whole: Assignment, names: set[str]
) -> dict[Element, Assignment]:
    assignments: dict[Element, Assignment] = {}
    records, load_cases = whole.records, whole.load_cases
    directory = _Directory(filter(None, dict.fromkeys([*records.member.tolist(), *load_cases.member.tolist()])), names)
    rows_outside, cases_outside = np.ones(len(records), bool), np.ones(len(load_cases), bool)
    for zone, element in zip(mark.zones, elements, strict=True):
        rows, cases = _within(zone, records, directory), _within(zone, load_cases, directory)
        rows_outside &= ~rows
        cases_outside &= ~cases
        typed, is_own = _typed_along(element, elements, records.station[rows & ~records.is_imported])
        assignments[element] = replace(
            whole,
            zone=zone,
            records=LoadRecords.joined([LoadRecords.typed(element.loads), records.take(rows)]),
            load_cases=load_cases.take(cases),
            beside=element.rows_beside(LoadRecords.joined([typed, records]), np.append(is_own, rows)),
            cases_beside=element.rows_beside(load_cases, cases),
            absent_ids=tuple(dict.fromkeys((*whole.absent_ids, *_absent(zone.model_ids or (), [directory])))),
        )
    if rows_outside.any() or cases_outside.any():
        outside = LoadRecords.joined([records.take(rows_outside), load_cases.take(cases_outside)])
        assignments[mark.stand_in()] = Assignment(
            mark.id, records=outside, absent_ids=whole.absent_ids, is_outside_zones=True
        )
    return assignments


def _typed_along(zone: LoadedElement, zones: list[LoadedElement], shared: Column) -> tuple[LoadRecords, Selection]:
    """The rows that are typed in a zone, with those of the others that stand elsewhere; and which are its own.

    `shared` are the stations of the mark's typed rows that it takes.
    """
    taken = {None, *shared.tolist(), *(row.station for row in zone.loads)}
    others = [row for other in zones for row in other.loads if row.station not in taken]
    return LoadRecords.typed([*zone.loads, *others]), np.arange(len(zone.loads) + len(others)) < len(zone.loads)


def _account_for_the_rest(indexes: list[_Index]) -> None:
    """A file may be listed more than once, for different marks; a model element is taken if it is in any listing."""
    taken = {(member.file, member.sheet, member.aliases) for index in indexes for member in index.taken}
    for index in indexes:
        for member in index.codes:
            if (member.file, member.sheet, member.aliases) in taken:
                continue
            if any(answers_to(alias, label) for label in index.entry.ignore_elements for alias in member.aliases):
                index.table.left_out.append(member)
            else:
                index.table.unassigned.append(member)


def _with_known_actions(records: LoadRecords, element: LoadedElement, problems: list[Problem]) -> LoadRecords:
    """Spelt as the element's standard spells them. One that declares none leaves load cases to the engine to refuse."""
    if not element.kinds_of_action or not records.is_load_case.any():
        return records
    spellings = {kind.lower(): kind for kind in ("", *element.kinds_of_action)}
    typed, first_rows, places = np.unique(records.action, return_index=True, return_inverse=True)
    for kind, row in zip(typed.tolist(), first_rows, strict=True):
        if kind.lower() not in spellings:
            problems.append(
                Problem(
                    Place(records.member[row].file, int(records.line[row])),
                    f"action: {quoted(kind)} is not a kind of action of {element.code}",
                    "write " + " or ".join(element.kinds_of_action),
                )
            )
    return replace(records, action=np.array([spellings.get(kind.lower(), kind) for kind in typed.tolist()])[places])


def _within(zone: Zone, records: LoadRecords, directory: _Directory) -> Selection:
    chosen = np.full(len(records), bool(zone.stations or zone.section_numbers or zone.model_ids))
    if zone.stations:
        at, slack = records.station, _STATION_TOLERANCE
        chosen &= np.any([(at >= start - slack) & (at <= end + slack) for start, end in zone.stations], axis=0)
    if zone.section_numbers:
        spans = [label.numbers or range(int(label.text), int(label.text) + 1) for label in zone.section_numbers]
        chosen &= np.any(
            [(records.section >= max(span.start, 1)) & (records.section < span.stop) for span in spans], axis=0
        )
    if zone.model_ids:
        members = {member for label in zone.model_ids for member in directory.find(label)}
        chosen &= np.fromiter(map(members.__contains__, records.member.tolist()), bool, len(records))
    return chosen


def _thickness(elements: list[LoadedElement], problems: list[Problem]) -> Quantity:
    thicknesses = {element.plate_thickness for element in elements}
    if len(thicknesses) > 1 or None in thicknesses:
        problems.append(
            elements[0].problem(
                "",
                "the table gives this element membrane stresses, and it has no single thickness to turn them into forces",
                "give it, and all its zones, one `section: {shape: rectangle, b: 1 m, h: ...}`",
            )
        )
    return thicknesses.pop() or Quantity(0)
