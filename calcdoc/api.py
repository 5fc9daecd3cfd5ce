"""The public functions. The command line is a thin layer over them."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcdoc.codes import code_named, code_names
from calcdoc.engine.export import results_as_json
from calcdoc.engine.import_echo import import_echoes
from calcdoc.engine.results import ElementResult, ProjectResult
from calcdoc.engine.run import outside_zones
from calcdoc.errors import CalcdocError
from calcdoc.files import write_atomically
from calcdoc.formula.outcome import Status
from calcdoc.memory import without_garbage_collection
from calcdoc.project.loader import PROJECT_FILE, load_project
from calcdoc.project.model import Project
from calcdoc.resources import TEMPLATES

if TYPE_CHECKING:
    from calcdoc.archive.compiling import Book


class Results:
    """What `check` and `build` return."""

    def __init__(self, results: ProjectResult) -> None:
        self._results = results

    @property
    def status(self) -> str:
        """`fail`, `not_checked`, `pass` or `info`: the first of these that any check has."""
        return str(self._results.status)

    @property
    def passed(self) -> bool:
        """Every check was made and none failed."""
        return self._results.status <= Status.PASS

    def to_dict(self, *, steps: bool = False) -> dict[str, Any]:
        """What `calcdoc check --json` prints; with `steps`, the book's lines too."""
        return results_as_json(self._results, steps)

    def __repr__(self) -> str:
        return f"<calcdoc.Results: {self.status}, {len(self._results.elements)} element(s)>"


def check(project: str | os.PathLike[str]) -> Results:
    """Runs the checks of a project file, or of a folder with project.yaml. Raises `InputError` for bad input."""
    return Results(run_project(load(project)))


def build(
    project: str | os.PathLike[str], output: str | os.PathLike[str], *, progress: Callable[[str], None] | None = None
) -> Results:
    """Runs the checks and writes the book, whether or not they pass. On `CalcdocError` nothing is written.

    `progress` is called with a few words on each stage.
    """
    return write_book(load(project), Path(output), progress or quiet)[0]


def write_book(
    project: Project, target: Path, progress: Callable[[str], None], since: Path | None = None
) -> tuple[Results, Book]:
    from calcdoc.archive.compiling import compile_book, stamp_of

    require_pdf(target)
    results, stamp = run_project(project, progress), stamp_of(project)
    if since:
        from calcdoc.archive import diffing

        old, new = diffing.side_of(since), diffing.side_of_project(project, results)
        stamp = replace(
            stamp, since=old.about["fingerprint"], marks=diffing.marks_of(diffing.differences(old, new), new)
        )
    book = compile_book(project, results, stamp, progress)
    write_atomically(target, book.data)
    return Results(results), book


def require_pdf(target: Path) -> None:
    if target.suffix.lower() != ".pdf":
        raise CalcdocError(f"{target}: a book is written as PDF; give a file name that ends in .pdf")


def init(folder: str | os.PathLike[str]) -> Path:
    """Writes a small working project into the folder, and returns its file. It never replaces one."""
    path = Path(folder) / PROJECT_FILE
    if os.path.lexists(path):
        raise CalcdocError(f"{path}: already exists; choose another folder")
    write_atomically(path, (TEMPLATES / "starter.yaml").read_bytes())
    return path


def load(project: str | os.PathLike[str], within: Path | None = None) -> Project:
    return load_project(Path(project), code_names(), lambda code: code_named(code).inputs, within)


def quiet(stage: str) -> None:
    pass


def run_project(project: Project, progress: Callable[[str], None] = quiet) -> ProjectResult:
    results = []
    for number, element in enumerate(project.elements, start=1):
        progress(f"checking element {number} of {len(project.elements)}")
        run: Callable[[Any, Project], ElementResult] = code_named(element.code).run
        with without_garbage_collection():
            results.append((outside_zones if project.loadings[element].is_outside_zones else run)(element, project))
    tables = tuple(
        closing([result for result in results if result.code == code])
        for code in dict.fromkeys(result.code for result in results)
        if (closing := code_named(code).closing)
    )
    echoes = tuple(import_echoes(project.imports, project.settings.document.units.display))
    return ProjectResult(tuple(results), echoes, tables)
