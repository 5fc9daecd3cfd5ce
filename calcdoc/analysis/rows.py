"""The load rows of an element whose forces are not all typed or imported ready."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from calcdoc.analysis import beam_report, frame_report
from calcdoc.analysis.case_rows import CaseEffects, stands_among
from calcdoc.analysis.cases import Part, fault
from calcdoc.analysis.combinations import Combinations
from calcdoc.analysis.members import Member, MemberSite, Model
from calcdoc.analysis.reactions import Forces, Gathered, Reactions
from calcdoc.analysis.reports import combinations_table, how_chosen
from calcdoc.analysis.search import Site
from calcdoc.analysis.slab_joints import between_columns, joint_rows, with_both_signs
from calcdoc.analysis.structures import Structures
from calcdoc.analysis.uplift import least_in_equilibrium, lifting_supports, reactions_apart
from calcdoc.analysis.words import Undefined, note, words
from calcdoc.core.errors import quoted
from calcdoc.formula.lines import Line
from calcdoc.loads.keys import Zone
from calcdoc.loads.records import DURATIONS, STATES, LoadRecords
from calcdoc.loads.rows import FORCES, Selection
from calcdoc.mechanics.outline import Array
from calcdoc.project.assignment import Assignment
from calcdoc.project.frames import Frame
from calcdoc.project.model import Element, LoadedElement
from calcdoc.project.schemes import LoadSource

_STATION_TOLERANCE = 0.5  # mm


@dataclass(frozen=True, eq=False)
class Computed:
    """An element's rows, with the lines that say where they come from and the structure that it is a part of."""

    assignment: Assignment
    lines: tuple[Line, ...] = ()
    combinations: Combinations | None = None
    model: Model | None = None
    sites: Sequence[Site] = ()  # where only some of the combinations were chosen
    is_own: Callable[[LoadRecords], Selection] | None = None  # of the sites' rows, if other zones have some


def in_zone(zone: Zone, labels: list[str], stations: Array) -> Selection:
    """A zone of a beam or a frame takes stations, and by `model_ids` spans or bars."""
    chosen = np.full(len(stations), bool(zone.stations or zone.model_ids) and not zone.section_numbers)
    if zone.stations:
        slack = _STATION_TOLERANCE
        chosen &= np.any(
            [(stations >= start - slack) & (stations <= end + slack) for start, end in zone.stations], axis=0
        )
    if zone.model_ids:
        names = {label.text for label in zone.model_ids}
        ranges = [label.numbers for label in zone.model_ids if label.numbers]
        taken = {
            each
            for each in set(labels)
            if each in names or (each.isdecimal() and any(int(each) in one for one in ranges))
        }
        chosen &= np.array([each in taken for each in labels], bool)
    return chosen


class RowMaker:
    def __init__(self, structures: Structures) -> None:
        self._structures = structures
        self._assignments = structures.project.assignments
        self._combined_files = {entry.file for entry in structures.project.settings.forces if entry.combine}
        self._member_rows: dict[tuple[Model, str], LoadRecords] = {}
        self._sites: dict[tuple[Model, str], list[MemberSite]] = {}

    def computed(self, element: Element, tried: Element | None = None) -> Computed | None:
        """None if its rows are as the project gives them. `element` is the project's own."""
        if not isinstance(element, LoadedElement):
            return None
        assignment, case_rows = self._without_case_rows(self._assignments[element])
        frame = self._structures.frame_of(assignment.mark)
        if frame or element.beam:
            if len(case_rows):
                what = "rows of load cases cannot be added to the forces of a beam or a frame"
                raise fault(element.place(), what, "put the loads on its scheme")
            solved = self._structures.frame_for if frame else self._structures.beam
            model = solved(assignment.mark, tried)
            is_own = partial(self._is_of_zone, assignment) if self._has_a_part(assignment, model) else None
            records, beside = _parted(element, self.member_rows(model, assignment.mark), is_own)
            sites: Sequence[Site] = self._sites[model, assignment.mark]
            if not element.model_ids:
                assignment = replace(assignment, absent_ids=())  # those of a zone are spans or bars, which no table has
            return Computed(
                _with_rows(element, assignment, records, beside), (), model.combinations, model, sites, is_own
            )
        if assignment.is_outside_zones:
            return None
        if copied := self._copied(element):
            source = self._ready(copied)
            assignment = _with_rows(element, assignment, source.assignment.records)
            return replace(source, assignment=assignment, lines=(note("rows_copied", element=copied),))
        if joint := self._joint_of_ready_rows(element, case_rows):
            how = note("rows_of_a_joint", source=between_columns(joint))
            records = joint_rows(joint, lambda id: self._ready(id).assignment.records)
            return Computed(_with_rows(element, assignment, records), (how,))
        if not element.loads_from and not len(case_rows):
            return None
        return self._combined(tried if isinstance(tried, LoadedElement) else element, assignment, case_rows)

    def members(self, model: Model, mark: str) -> list[Member]:
        return [member for member in model.members if member.element == mark]

    def member_rows(self, model: Model, mark: str) -> LoadRecords:
        """Those of all its zones."""
        if (model, mark) not in self._member_rows:
            zones = self._structures.zones(mark)
            rules = self._structures.code_named(zones[0].code).bars
            stretches = [each for zone in self._zones(mark) for each in zone.stations or ()]
            borders = [float(station) for stretch in stretches for station in stretch]
            pieces = frame_report.PIECES if self._structures.frame_of(mark) else beam_report.PIECES
            is_whole = bool(rules and rules.needs_diagrams)
            self._sites[model, mark] = [
                MemberSite(model, member, pieces, borders, whole_diagrams=is_whole)
                for member in self.members(model, mark)
            ]
            rows = [site.records(site.governing()) for site in self._sites[model, mark]]
            self._member_rows[model, mark] = LoadRecords.joined(rows)
        return self._member_rows[model, mark]

    def with_only(self, element: LoadedElement, computed: Computed, records: LoadRecords) -> Assignment:
        """With what the element takes of more rows from its sites, in place of those that it has."""
        records, beside = _parted(element, records, computed.is_own)
        if len(records) and self._why_both_signs(element):
            records = with_both_signs(records)
        return replace(computed.assignment, records=_as_heeded(element, records), beside=_as_heeded(element, beside))

    def _zones(self, mark: str) -> list[Zone]:
        return [zone for element in self._structures.zones(mark) if (zone := self._assignments[element].zone)]

    def _has_a_part(self, assignment: Assignment, model: Model) -> bool:
        """Whether some of its members' rows may not be its own."""
        is_continued = any(member.with_its_like for member in self.members(model, assignment.mark))
        return bool(is_continued or assignment.zone or assignment.is_outside_zones)

    def _is_of_zone(self, assignment: Assignment, records: LoadRecords) -> Selection:
        labels = [member.label for member in records.member.tolist()]
        chosen = np.array([not member.continues for member in records.member.tolist()], bool)
        if assignment.zone:
            return np.asarray(chosen & in_zone(assignment.zone, labels, records.station))
        for zone in self._zones(assignment.mark):
            chosen &= ~in_zone(zone, labels, records.station)
        return chosen

    def _without_case_rows(self, assignment: Assignment) -> tuple[Assignment, LoadRecords]:
        """A typed row is a load case if it has `case`, or the name of one."""
        records, imported = assignment.records, assignment.load_cases
        is_typed = np.zeros(len(records), bool)
        for number in np.flatnonzero(~records.is_imported):
            row = records.typed_row[number]
            is_typed[number] = row.case is not None or self._structures.is_load_case(row.name)
            if is_typed[number] and (keys := [*filter(row.stated, ("state", "duration", "long", "includes_gamma_n"))]):
                what = f"{quoted(row.label)} is a load case, which has no {keys[0]}"
                raise fault(row.place(keys[0]), what, "remove the key, or give a combination another name")
        is_combined = np.array([member.file in self._combined_files for member in imported.member.tolist()], bool)
        if not is_typed.any() and not is_combined.any():
            return assignment, LoadRecords.typed(())
        rest = replace(assignment, records=records.take(~is_typed), load_cases=imported.take(~is_combined))
        return rest, LoadRecords.joined([records.take(is_typed), imported.take(is_combined)])

    def _combined(self, element: LoadedElement, assignment: Assignment, case_rows: LoadRecords) -> Computed:
        cases = self._structures.cases(element.place("loads_from" if element.loads_from else "loads"))
        lines: list[Line] = []
        is_own = None
        if case_rows.is_imported.any() and (element.loads_from or not case_rows.is_imported.all()):
            what = "imported load cases cannot be added to typed ones, or to those of `loads_from`"
            raise fault(element.place(), what, "keep one source of load cases")
        if element.loads_from or (not case_rows.is_imported.any() and np.isnan(case_rows.station).all()):
            gathered = self._gathered(element)
            effects = CaseEffects.at_one_point(gathered.total, cases)
            lines += (*gathered.lines, *gathered.table(cases.units))
        else:
            others = replace(assignment, records=assignment.beside, load_cases=assignment.cases_beside)
            _, cases_beside = self._without_case_rows(others)
            effects = CaseEffects.of_rows(LoadRecords.joined([case_rows, cases_beside]), cases)
            is_own = partial(stands_among, case_rows) if len(cases_beside) else None
        gamma_n = element.gamma_n or self._structures.project.settings.gamma_n
        combinations = Combinations(effects.parts, cases.expressions(effects.parts, gamma_n))
        rules = self._structures.code_named(element.code).bars
        records, sites = effects.combined(combinations, needs_diagrams=bool(rules and rules.needs_diagrams))
        records, beside = _parted(element, records, is_own)
        holding = (self._uplift_row(element, effects, force, gamma_n) for force in ("N", "Qz"))
        records = LoadRecords.joined([records, *holding])
        lines += cases.described(effects.parts)
        lines.append(how_chosen(records, are_all=not sites))
        if case_rows.is_imported.any():
            lines += (*combinations_table(records), *cases.absent(effects.parts))
        if reason := self._why_both_signs(element):
            records = with_both_signs(records)
            lines.append(note(reason))
        return Computed(
            _with_rows(element, assignment, records, beside), tuple(lines), combinations, None, sites, is_own
        )

    def _why_both_signs(self, element: LoadedElement) -> str | None:
        """The note that says why the sign of its moments is not known, if it is not."""
        if any(source.below for source in element.loads_from):
            return "joint_moments_both_ways"
        rules = self._structures.code_named(element.code).bars
        if rules and rules.has_a_top(element) and any(map(self._is_of_a_column, element.loads_from)):
            return "column_has_no_top"
        return None

    def _is_of_a_column(self, source: LoadSource) -> bool:
        frame = self._structures.element(source.frame) if source.frame else None
        if not isinstance(frame, Frame) or not source.bar:
            return False
        return bool(self._structures.frame(frame).layout.is_steep[[bar.name for bar in frame.bars].index(source.bar)])

    def _uplift_row(self, element: LoadedElement, effects: CaseEffects, force: str, gamma_n: float) -> LoadRecords:
        """What holds a support down must do so in static equilibrium too, which can ask more than strength does.

        `effects` are those of all its sources, and `force` is what a support's reaction may be to it.
        """
        if not self._holds_down(element, force):
            return LoadRecords.typed(())
        terms = list(self._weights(element))
        terms += [term for term in zip(effects.parts, effects.effects[0], strict=True) if not _is_permanent(term[0])]
        parts, forces = [part for part, _ in terms], np.array([values for _, values in terms])
        cases = self._structures.cases(element.place())
        least = least_in_equilibrium(cases, gamma_n, parts, forces[:, FORCES.index(force)])
        if least.value >= 0:
            return LoadRecords.typed(())
        row = LoadRecords.blank(1)
        return replace(
            row,
            forces={name: np.array([least.factors @ forces[:, FORCES.index(name)]]) for name in (force, "My")},
            name=np.array([least.combination], object),
            state=row.state + STATES.index("uls"),
            duration=row.duration + DURATIONS.index("long"),
            includes_gamma_n=np.array([True]),
        )

    def _holds_down(self, element: LoadedElement, force: str) -> bool:
        """Whether a support that lifts pulls it with this force, also through the columns above it."""
        for source in element.loads_from:
            if pin := self._pin_of(source):
                model, node = pin
                if self._structures.force_of(element, source) == force and lifting_supports(model, {"": node}):
                    return True
            elif (column := self._column_of(source)) and self._holds_down(column, force):
                return True
        return False

    def _weights(self, element: LoadedElement) -> Iterator[tuple[Part, Array]]:
        """Its permanent loads one by one, each with its `FORCES`."""
        reactions = Reactions(self._structures, element, self._forces_of)
        for source in element.loads_from:
            if pin := self._pin_of(source):
                parts, (forces,) = reactions_apart(pin[0], [pin[1]])
                terms = [(part, reactions.bearing(source, force)) for part, force in zip(parts, forces, strict=True)]
            elif column := self._column_of(source):
                terms = list(self._weights(column))
            else:
                terms = list(reactions.of_source(source)[1].items())
            yield from (term for term in terms if _is_permanent(term[0]))
        yield from (term for term in self._typed_cases(element) if _is_permanent(term[0]))

    def _pin_of(self, source: LoadSource) -> tuple[Model, int] | None:
        """The structure and the node, if the source is the reaction of a support that is not fixed."""
        support = self._structures.support_of(source)
        return None if not support or support[0].structure.held[support[1], 2] else support

    def _column_of(self, source: LoadSource) -> LoadedElement | None:
        """The element above, if the source hands on all its load cases."""
        if not source.element or source.support or source.span or source.area:
            return None
        column = self._structures.element(source.element)
        return column if isinstance(column, LoadedElement) and self._has_cases_alone(column) else None

    def _gathered(self, element: LoadedElement) -> Gathered:
        gathered = (
            Reactions(self._structures, element, self._forces_of).gathered() if element.loads_from else Gathered()
        )
        for part, forces in self._typed_cases(element):
            gathered.add(words("by_author"), {part: forces})
        return gathered

    def _typed_cases(self, element: LoadedElement) -> Iterator[tuple[Part, Array]]:
        """Its own rows of load cases, each with its `FORCES`. A search's element has those of the project's."""
        cases = self._structures.cases(element.place())
        _, case_rows = self._without_case_rows(self._assignments[self._structures.element(element.id)])
        for row in case_rows.typed_row.tolist():
            yield Part(cases.named(row.label, row.place())), np.array([getattr(row, force) or 0.0 for force in FORCES])

    def _forces_of(self, source: LoadSource) -> Forces:
        """Those of the column above, case by case."""
        assert source.element
        if not self._has_cases_alone(element := self._structures.element(source.element)):
            what = f"the forces of {quoted(source.element)} are not known case by case, so nothing can be added to them"
            raise fault(
                source.place(), what, "name it alone, or name a beam's `support`, a floor's `area` or a frame's `bar`"
            )
        assert isinstance(element, LoadedElement)
        return self._gathered(element).total

    def _has_cases_alone(self, element: Element) -> bool:
        """Whether all its forces are those of load cases, at one point."""
        if not isinstance(element, LoadedElement) or self._is_analysed(element) or self._copied(element):
            return False
        rest, case_rows = self._without_case_rows(self._assignments[element])
        is_at_one_point = not case_rows.is_imported.any() and bool(np.isnan(case_rows.station).all())
        has_others = len(rest.records) or len(rest.load_cases) or rest.zone or rest.is_outside_zones
        return bool(element.loads_from or len(case_rows)) and is_at_one_point and not has_others

    def _is_analysed(self, element: LoadedElement) -> bool:
        return bool(element.beam or self._structures.frame_of(self._assignments[element].mark))

    def _copied(self, element: LoadedElement) -> str | None:
        """The one element that it names, if that has ready rows and no load cases to hand on."""
        if len(element.loads_from) != 1 or set(element.loads_from[0].source.entries) != {"element"}:
            return None
        id = element.loads_from[0].element
        assert id
        source = self._structures.element(id)
        if not isinstance(source, LoadedElement) or self._is_analysed(source) or self._has_cases_alone(source):
            return None
        if len(self._without_case_rows(self._assignments[element])[1]):
            return None
        return id

    def _joint_of_ready_rows(self, element: LoadedElement, case_rows: LoadRecords) -> LoadSource | None:
        """Its one source, if that names columns which have no load cases to hand on."""
        if len(element.loads_from) != 1 or len(case_rows) or not (source := element.loads_from[0]).below:
            return None
        if source.frame or self._structures.frame_of(source.below):
            return None
        columns = [self._structures.element(id) for id, _ in source.references()]
        return None if all(map(self._has_cases_alone, columns)) else source

    def _ready(self, id: str) -> Computed:
        """The rows of an element in all its zones, and the sites of those that were chosen among many combinations."""
        found = [
            self.computed(each) or Computed(assignment)
            for each, assignment in self._assignments.items()
            if id in (each.id, assignment.mark)
        ]
        records = LoadRecords.joined([each.assignment.records for each in found])
        if not len(records) or any(len(each.assignment.load_cases) or each.assignment.absent_ids for each in found):
            raise Undefined(words("source_has_no_rows", element=id))
        sites = [site for each in found for site in each.sites]
        return Computed(
            Assignment(id, records=records), sites=sites, is_own=found[0].is_own if len(found) == 1 else None
        )


def _is_permanent(part: Part) -> bool:
    return part.case.kind == "permanent"


def _as_heeded(element: LoadedElement, records: LoadRecords) -> LoadRecords:
    """Among computed combinations the long-term loads stand alone too. Ready rows keep their parts, to be tried."""
    return records if element.heeds_duration or not records.is_computed.all() else replace(records, long={})


def _parted(
    element: LoadedElement, records: LoadRecords, is_own: Callable[[LoadRecords], Selection] | None
) -> tuple[LoadRecords, LoadRecords]:
    """Its own rows, and those that it needs of the rest of its members."""
    if not is_own:
        return records, LoadRecords.typed(())
    own = is_own(records)
    members = [member and (member.continues or member) for member in records.member.tolist()]
    return records.take(own), element.rows_beside(replace(records, member=np.array(members, object)), own)


def _with_rows(
    element: LoadedElement, assignment: Assignment, records: LoadRecords, beside: LoadRecords | None = None
) -> Assignment:
    """The ultimate rows come first, so that those in service can be withheld without renumbering the rest."""
    records = LoadRecords.joined([assignment.records, _as_heeded(element, records)])
    if beside:
        assignment = replace(assignment, beside=LoadRecords.joined([assignment.beside, _as_heeded(element, beside)]))
    return replace(assignment, records=records.take(np.argsort(~records.is_ultimate, kind="stable")))
