"""Runs an element with the rows that the analysis gives it, and adds the analysis to its results."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from calcdoc.analysis.beam_report import beam_data, beam_statics
from calcdoc.analysis.beams import beam_situation
from calcdoc.analysis.cases import fault
from calcdoc.analysis.deflection import deflection_check, not_made
from calcdoc.analysis.fitting import fitted, without_deflection
from calcdoc.analysis.frame_report import frame_result, why_not_analysed
from calcdoc.analysis.frames import FrameModel
from calcdoc.analysis.lighter_columns import with_lighter_columns
from calcdoc.analysis.members import Member, Model
from calcdoc.analysis.reports import pattern_notes
from calcdoc.analysis.rows import Computed, RowMaker, in_zone
from calcdoc.analysis.sags import CrackedSags, Sag, Sections, elastic_sag
from calcdoc.analysis.search import Search
from calcdoc.analysis.structures import Structures
from calcdoc.analysis.sways import marks_above, run_under_sways, under_its_own_force
from calcdoc.analysis.uplift import uplift_check
from calcdoc.analysis.words import Undefined, note, words
from calcdoc.core.errors import Misread
from calcdoc.core.phrases import Phrase
from calcdoc.engine.account import not_checked
from calcdoc.engine.check import Code
from calcdoc.engine.context import Context
from calcdoc.engine.results import CheckResult, ElementResult, Excuse
from calcdoc.engine.structural import Sway
from calcdoc.formula.lines import Line, Note
from calcdoc.formula.outcome import Status
from calcdoc.mechanics.outline import Array
from calcdoc.project.assignment import Assignment
from calcdoc.project.frames import Frame
from calcdoc.project.model import Element, LoadedElement, Project

Run = Callable[[Element, Context], ElementResult]
_ROOM_FOR_SHEAR = 0.5  # the utilization up to which a short member passes without its deflection from shear


class Analysis:
    """`run_checks` runs an element's own standard. `results` are those of the elements that have run."""

    def __init__(
        self, project: Project, code_named: Callable[[str], Code], results: Mapping[str, ElementResult], run_checks: Run
    ) -> None:
        self._project = project
        self._structures = Structures(project, code_named, results)
        self._rows = RowMaker(self._structures)
        self._run_checks = run_checks
        self._by_id = {element.id: element for element in project.elements}
        self._computed: dict[Element, Computed | None] = {}

    def assignment(self, element: Element) -> Assignment:
        """The element's rows, with those that are computed."""
        try:
            computed = self._as_typed(element)
        except Undefined:
            computed = None
        return computed.assignment if computed else self._project.assignments[element]

    def run(self, element: Element, context: Context) -> ElementResult:
        """`element` is the project's, or one that a search tries in its place, on some of its rows."""
        try:
            return self._run(element, context)
        except Undefined as error:
            return ElementResult(element.id, element.title, element.code, None, (not_checked(error.reason),))

    def _as_typed(self, element: Element) -> Computed | None:
        if reason := self._project.undefined.get(self._project.assignments[element].mark):
            raise Undefined(reason)
        if element not in self._computed:
            self._computed[element] = self._rows.computed(element)
        return self._computed[element]

    def _run(self, element: Element, context: Context) -> ElementResult:
        own = self._by_id[element.id]
        computed = self._as_typed(own)
        if isinstance(element, Frame):
            frame = self._structures.frame(element)
            bars = (self._structures.element(mark) for mark in frame.properties)
            loose = self._structures.loose_supports_of(element)
            result = self._with_uplift(frame_result(frame), element, frame, loose, bars)
            return _with_notes_apart(replace(result, notes=tuple(pattern_notes(result, frame.combinations))))
        if not isinstance(element, LoadedElement):
            return self._run_checks(element, context)
        if element.states_itself("deflection_limit") and not (computed and computed.model):
            what = "the element has no `beam` and is in no frame, so its deflection is not computed"
            raise fault(element.place("deflection_limit"), what, "type what its standard's `deflection` asks for")
        if element.states_itself("deflection_limit") and element.stated("deflection"):
            raise fault(element.place("deflection_limit"), "`deflection` is typed too, with its own limit", "keep one")
        if not computed:
            return self._run_checks(element, context)
        self._structures.require_gamma_n_of_its_loads(element, context.assignment.mark)
        if element is not own and (other := self._rows.computed(own, element)) and not _have_one_model(other, computed):
            computed, context = other, replace(context, assignment=other.assignment)
        if not self._structures.takes_service_rows(element):
            records = context.assignment.records
            records = records.take(records.is_ultimate | ~records.is_imported)
            context = replace(context, assignment=replace(context.assignment, records=records))
        context = replace(context, sways_above=lambda: tuple(self._sways_above(element)))
        search = Search(computed.sites, partial(self._rows.with_only, element, computed))
        if computed.model:
            result = self._run_member(element, context, computed.model, search)
        else:
            run = partial(self._run_checks, element)
            # A member or a joint is given the moments that sway adds. A footing finds them in its own checks.
            if sways_of := self._structures.code_named(element.code).sways:
                run = partial(run_under_sways, run, element, sways_of)
            result = search.result(run, context)
        notes = pattern_notes(result, computed.combinations) if computed.combinations else ()
        derivation = (*result.derivation, *computed.lines)
        return _with_notes_apart(replace(result, derivation=derivation, notes=(*result.notes, *notes)))

    def _sways_above(self, element: LoadedElement) -> Iterator[Sway]:
        """Those of the columns that stand on the element, also through a base plate, a pedestal or another column."""
        for mark in marks_above(self._structures, element):
            for column in self._structures.zones(mark):
                if isinstance(column, LoadedElement):
                    forces = self.assignment(column).records.forces.get("N", ())
                    yield from (
                        under_its_own_force(sway, np.max(forces, initial=0)) for sway in self._sways_of(column, mark)
                    )
                    yield from self._sways_above(column)

    def _sways_of(self, column: LoadedElement, mark: str) -> Iterable[Sway]:
        code = self._structures.code_named(column.code)
        if not code.sways:
            return ()
        if not (frame := self._structures.frame_of(mark)):
            return code.sways(column)
        model = self._structures.frame(frame)
        if (code.bars and code.bars.lean) or model.is_of_second_order:
            return ()  # the frame's analysis has it
        return code.sways(self._fitted(column, model, mark)[0])

    def _run_member(self, element: LoadedElement, context: Context, model: Model, search: Search) -> ElementResult:
        assignment = context.assignment
        if isinstance(model, FrameModel) and (reason := why_not_analysed(model)):
            raise Undefined(reason)
        if not assignment.is_outside_zones:
            result = search.result(partial(self._run_section, element, model), context)
            if isinstance(model, FrameModel):
                result = self._with_lighter_columns(result, element, model, context)
        elif len(assignment.records):
            result = self._run_checks(element, context)
        else:
            result = ElementResult(element.id, element.title, element.code, None, ())
        # A search for one zone's bars must keep the whole member's deflection within its limit.
        is_tried = element is not self._by_id[element.id]
        if (not assignment.zone or is_tried) and context.wants("deflection"):
            result = self._with_deflection(result, element, model, context)
        if element.beam and not assignment.zone and (context.is_traced or not result.checks):
            records = self._rows.member_rows(model, assignment.mark)
            derivation = (*result.derivation, *beam_data(model, element.beam, records))
            statics = beam_statics(model, element.beam, records)
            unexamined = (*statics.not_examined, *result.not_examined)
            result = replace(result, checks=(statics, *result.checks), derivation=derivation, not_examined=unexamined)
            loose = self._structures.loose_supports(assignment.mark)
            result = self._with_uplift(result, element, model, loose, [element])
        if not result.checks:
            result = replace(result, checks=(CheckResult("statics", words("statics"), Status.INFO),))
        if isinstance(model, FrameModel):
            result = replace(result, notes=(note("in_frame", frame=model.id), *result.notes))
        elif not assignment.zone:
            result = replace(result, not_examined=(*result.not_examined, words("bearing_not_examined")))
        return result

    def _with_lighter_columns(
        self, result: ElementResult, element: LoadedElement, model: FrameModel, context: Context
    ) -> ElementResult:
        rules = self._structures.code_named(element.code).bars
        if not rules or rules.lean:  # the analysis has then put the sway into the forces
            return result
        for columns, situation in model.lighter_columns(self._rows.members(model, context.assignment.mark)):
            assert situation.critical
            longer, _ = fitted(element, rules.keys(element, situation))
            run = partial(self._run_checks, without_deflection(longer))
            result = with_lighter_columns(result, columns, situation.critical, run, context)
        return result

    def _with_uplift(
        self, result: ElementResult, element: Element, model: Model, loose: Mapping[str, int], bars: Iterable[Element]
    ) -> ElementResult:
        """`element` is the beam or the frame, and `bars` are the elements that it is made of."""
        rules = (self._structures.code_named(each.code).bars for each in bars)
        check = uplift_check(model, loose, in_wind=not all(each and each.is_fastened for each in rules))
        if not check:
            return result
        if reason := (getattr(element, "leave_out", None) or {}).get(check.name):
            return replace(result, excuses=(*result.excuses, Excuse(check.name, check.title, reason)))
        if getattr(element, "checks", None):
            return replace(result, checks_left_out=(*result.checks_left_out, check.title))
        return replace(result, checks=(*result.checks, check))

    def _run_section(self, element: LoadedElement, model: Model, context: Context) -> ElementResult:
        element, notes = self._fitted(element, model, context.assignment.mark)
        if element.stated("deflection"):
            result = self._run_checks(element, context)
            return replace(result, notes=(*notes, *result.notes))
        result = self._run_checks(without_deflection(element), context)
        # With only these listed, the standard has nothing to run.
        is_idle = set(getattr(element, "checks", None) or ["any"]) <= {"statics", "deflection"}
        title = self._own_deflection_title(element)
        return replace(
            result,
            checks=() if is_idle else result.checks,
            notes=(*notes, *result.notes),
            excuses=tuple(each for each in result.excuses if each.name != "deflection"),
            checks_left_out=tuple(each for each in result.checks_left_out if each != title),
        )

    def _fitted(self, element: LoadedElement, model: Model, mark: str) -> tuple[LoadedElement, list[Note]]:
        if not (rules := self._structures.code_named(element.code).bars):
            return element, []
        if isinstance(model, FrameModel):
            situation, notes = model.situation(self._rows.members(model, mark)), [note("held_at_joints")]
        else:
            assert element.beam
            situation, notes = beam_situation(element.beam, model), [note("held_at_supports")]
        try:
            keys = rules.keys(element, situation)
        except Misread as error:
            raise fault(element.place(), error.what, error.remedy) from None
        if ("shear", "q") in keys:
            notes.append(note("loads_on_top"))
        element, displaced = fitted(element, keys)
        return element, notes + displaced

    def _own_deflection_title(self, element: Element) -> Phrase | None:
        code = self._structures.code_named(element.code)
        return next((check.title_in(code.standard) for check in code.checks if check.name == "deflection"), None)

    def _with_deflection(
        self, result: ElementResult, element: LoadedElement, model: Model, context: Context
    ) -> ElementResult:
        members = self._rows.members(model, context.assignment.mark)
        if isinstance(model, FrameModel):
            members = model.spans(context.assignment.mark)
            if not element.states_itself("deflection_limit"):
                members = [member for member in members if not model.layout.is_steep[list(member.bars)].all()]
        listed, reasons = getattr(element, "checks", None), getattr(element, "leave_out", None) or {}
        code = self._structures.code_named(element.code)
        if element.stated("deflection"):
            return result
        if not members:
            return replace(result, not_examined=(*result.not_examined, words("bowing_not_examined")))
        if "deflection" in reasons:
            return replace(
                result, excuses=(*result.excuses, Excuse("deflection", words("deflection"), reasons["deflection"]))
            )
        if listed and "deflection" not in listed:
            return replace(result, checks_left_out=(*result.checks_left_out, words("deflection")))
        if not code.bars and not element.stated("deflection_limit"):
            return replace(result, not_examined=(*result.not_examined, words("deflection_not_examined")))
        sags_under = partial(self._sags, element, model, members)
        check = deflection_check(
            model, sags_under, element.deflection_limit, is_beam=bool(element.beam), is_traced=context.is_traced
        )
        if (
            check.status is Status.PASS
            and (check.utilization or 0) > _ROOM_FOR_SHEAR
            and self._is_short(element, model, members)
        ):
            check = not_made(words("check_it_apart", reason=words("shear_deflection"), check="deflection"))
        return replace(result, checks=(*result.checks, check))

    def _is_short(self, element: Element, model: Model, members: Sequence[Member]) -> bool:
        rules = self._structures.code_named(element.code).bars
        assert rules
        longest = max(model.length_of(member) * (2 if any(member.free_ends) else 1) for member in members)
        return longest < rules.least_slenderness * rules.properties(element).depth

    def _sags(self, element: Element, model: Model, members: Sequence[Member], name: str) -> list[Sag]:
        code = self._structures.code_named(element.code)
        if not code.bars:
            raise Undefined(words("no_stiffness"))
        if not code.bars.curvature:
            return [elastic_sag(model, member, name) for member in members]
        if isinstance(model, FrameModel):
            for member in members:
                if not model.layout.is_plain(member):
                    raise Undefined(words("not_by_curvature", member=member.label))
        sections = Sections(code, partial(self._elements_at, element))
        return list(CrackedSags(model, members, sections, name, is_beam=not isinstance(model, FrameModel)).sags())

    def _elements_at(self, element: Element, member: Member, stations: Array) -> list[Element | None]:
        found: list[Element | None] = [None] * len(stations)
        for each in reversed(self._structures.zones(member.element)):
            zone = self._project.assignments[each].zone
            chosen = in_zone(zone, [member.label] * len(stations), stations) if zone else [True] * len(stations)
            section = element if element.id == each.id else each
            found = [section if is_chosen else other for is_chosen, other in zip(chosen, found, strict=True)]
        return found


def _have_one_model(first: Computed, second: Computed) -> bool:
    return first.model is not None and first.model is second.model


def with_lines_before(result: ElementResult, lines: Sequence[Line]) -> ElementResult:
    """Puts the lines that work an element's keys at the head of its chapter."""
    return _with_notes_apart(replace(result, derivation=(*lines, *result.derivation))) if lines else result


def _with_notes_apart(result: ElementResult) -> ElementResult:
    """Notes are printed, and listed among the assumptions, even where the book works nothing."""
    lines: list[Line] = [line for line in result.derivation if not isinstance(line, Note)]
    notes = [line for line in result.derivation if isinstance(line, Note)]
    return replace(result, derivation=tuple(lines), notes=tuple(dict.fromkeys((*notes, *result.notes))))
