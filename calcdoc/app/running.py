"""Loads a project with the standards that it names, and runs their checks."""

from __future__ import annotations

import gc
import os
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeAlias

from calcdoc.analysis.run import Analysis, with_lines_before
from calcdoc.app.workers import Checker, checked_by_workers
from calcdoc.codes import code_name, code_named
from calcdoc.core.errors import Misread, Problem, quoted, suggestion
from calcdoc.core.memory import without_garbage_collection
from calcdoc.core.progress import Progress, counted
from calcdoc.engine.context import Context
from calcdoc.engine.import_echo import import_echoes
from calcdoc.engine.long_parts import with_long_parts_tried
from calcdoc.engine.missed_peaks import with_peaks_tried
from calcdoc.engine.references import FoundValue, referenced_value
from calcdoc.engine.results import ElementResult, ProjectResult
from calcdoc.engine.row_values import RowValues
from calcdoc.engine.run import outside_zones, with_doubts_of_import
from calcdoc.project.assignment import Assignment
from calcdoc.project.frames import Frame
from calcdoc.project.model import Element, Project
from calcdoc.project.reading import PROJECT_FILE, Codes, load_project, project_from
from calcdoc.project.references import running_order, sources_of
from calcdoc.project.sources import SourceReader, Sources
from calcdoc.schema.changes import Changes
from calcdoc.schema.nodes import parse_yaml
from calcdoc.schema.python_data import as_yaml, nodes_of, plain

Source: TypeAlias = "str | os.PathLike[str] | Mapping[str, Any]"
_MANY_ROWS = 1000


def quiet(stage: str) -> None:
    pass


@dataclass(frozen=True, kw_only=True)
class _AnalysedContext(Context):
    analysis: Analysis


@dataclass
class Run:
    """The results so far, by id. It may be given parts of one project in turn, and runs each element once."""

    results: dict[str, ElementResult] = field(default_factory=dict)
    _row_values: dict[str, RowValues] = field(default_factory=dict)
    has_figures: bool = True
    is_for_book: bool = False

    def contexts(self, project: Project) -> Callable[[Element], Context]:
        """Gives what an element is run with, once those that it refers to have results."""
        analysis = Analysis(project, code_named, self.results, _run_standard)

        def context(element: Element) -> Context:
            assignment = analysis.assignment(element)
            return _AnalysedContext(
                project.settings,
                assignment,
                self.results,
                has_figures=self.has_figures,
                is_for_book=self.is_for_book,
                row_values=self._row_values,
                analysis=analysis,
            )

        return context

    def check_all(self, project: Project, progress: Progress = quiet) -> None:
        context_of = self.contexts(project)
        referred_to = {name for element in project.elements for name, _ in element.references()}
        waiting = [element for element in running_order(project.assignments) if element.id not in self.results]
        for element in counted(waiting, "checking", progress):
            self.results[element.id] = run_one(element, context := context_of(element))
            if element.id not in referred_to:
                self._row_values.pop(element.id, None)
            if len(context.assignment.records) > _MANY_ROWS:
                gc.collect(0)  # its sheets hold large arrays in few objects, which would not set the collector off

    def without(self, ids: Collection[str]) -> Run:
        """A run in which these elements are still to be checked."""
        return Run(
            {id: result for id, result in self.results.items() if id not in ids},
            {id: values for id, values in self._row_values.items() if id not in ids},
            self.has_figures,
            self.is_for_book,
        )

    def value(self, part: Project, id: str, symbol: str, check: str | None, row: str | None) -> FoundValue:
        """For a formula in a key. `part` has the element, and all that it needs."""
        if waiting := [element for element in running_order(part.assignments) if element.id not in self.results]:
            context_of = self.contexts(part)
            for element in waiting:
                self.results[element.id] = run_one(element, context_of(element))
        if id not in self.results:
            raise Misread(f"there is no element {quoted(id)}", suggestion(id, [each.id for each in part.elements]))
        context = Context(part.settings, Assignment(id), self.results, row_values=self._row_values)
        return referenced_value(context, id, symbol, check, row)


def load(project: Source, within: Path | None = None) -> Project:
    """The files that a dict names are found from the current folder."""
    if not isinstance(project, Mapping):
        return load_project(Path(project), _codes(), within)
    root = nodes_of({"calcdoc": 1, **project})
    reader = SourceReader(Path(PROJECT_FILE), as_yaml(plain(root)).encode())
    return project_from(root, reader, _codes(), [])


def loaded_again(
    sources: Sources, changes: dict[str, Changes] | None = None, files: Mapping[Path, bytes] | None = None
) -> Project:
    """A project from the bytes that it was first read from, with `changes` to its elements or with other `files`, by location."""
    own = sources.project_file
    known = {file.location: file.data for file in sources.files} | dict(files or {})
    reader = SourceReader(Path(own.name), known[own.location], sources.within, known)
    problems: list[Problem] = []
    return project_from(parse_yaml(reader.project_file.text, own.name, problems), reader, _codes(), problems, changes)


def _codes() -> Codes:
    return Codes(code_name, lambda name: code_named(name).inputs, Run().value)


def run_one(element: Element, context: Context) -> ElementResult:
    """With a context of a `Run`, the element's beam or frame is analysed too."""
    run = context.analysis.run if isinstance(context, _AnalysedContext) else _run_standard
    with without_garbage_collection():
        return run(element, context)


def _run_standard(element: Element, context: Context) -> ElementResult:
    run = outside_zones if context.assignment.is_outside_zones else code_named(element.code).run
    return with_doubts_of_import(with_peaks_tried(partial(with_long_parts_tried, run), element, context), context)


def run_project(
    project: Project, progress: Progress = quiet, *, has_figures: bool = True, is_for_book: bool = False
) -> ProjectResult:
    """Results that no page will show need no figures, which can take an eighth of the time.

    A book also has the steel that would be enough, which takes a search.
    """
    whole, workings = project.selection.whole if project.selection else project, project.workings
    new_run = partial(Run, has_figures=has_figures, is_for_book=is_for_book)
    run = new_run(checked_by_workers(whole, loaded_again, partial(_checker_of, new_run=new_run), progress))
    run.check_all(whole, progress)
    results = tuple(with_lines_before(run.results[each.id], workings.get(each.id, ())) for each in project.elements)
    tables = tuple(
        closing([result for result in results if result.code == code])
        for code in dict.fromkeys(result.code for result in results)
        if (closing := code_named(code).closing)
    )
    return ProjectResult(
        results, tuple(import_echoes(project.imports, project.settings.document.units.display)), tables
    )


def _checker_of(project: Project, new_run: Callable[[], Run]) -> Checker:
    """Checks an element by its id. It takes nothing from others, but for a frame's forces and a floor's loads."""
    elements = {element.id: element for element in project.elements}
    sources = sources_of(project.assignments)

    @cache
    def with_floors() -> Callable[[Element], Context]:
        run = new_run()
        context_of = run.contexts(project)
        for element in filter(_has_area_loads, project.elements):
            run.results[element.id] = run_one(element, context_of(element))
        return context_of

    def check(id: str) -> ElementResult:
        gc.collect(1)  # the last element's sheets, as in `Run.check_all`
        element = elements[id]
        # One analysis serves a frame and all its elements, so that it is solved once.
        context_of = with_floors() if sources[element] or isinstance(element, Frame) else new_run().contexts(project)
        return run_one(element, context_of(element))

    return check


def _has_area_loads(element: Element) -> bool:
    """A frame has the code of the project's combinations, but no such loads."""
    return bool(code_named(element.code).area_loads) and not isinstance(element, Frame)


def with_computed_rows(project: Project) -> Project:
    """Each element with the rows that its checks get. Only the elements that others take loads from are run."""
    run, assignments = Run(), {}
    context_of = run.contexts(project)
    for element in running_order(project.assignments):
        assignments[element] = (context := context_of(element)).assignment
        if _has_area_loads(element):
            run.results[element.id] = run_one(element, context)
    return replace(project, assignments={element: assignments[element] for element in project.elements})
