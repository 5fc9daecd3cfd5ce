"""Fills the Jinja2 templates with the results."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcdoc.archive.record import Stamp
from calcdoc.book.abridging import abridged
from calcdoc.book.assumptions import assumptions
from calcdoc.book.authored_html import AuthoredText, sections_of
from calcdoc.book.boxes import Box
from calcdoc.book.chapter import Chapter
from calcdoc.book.faces import MissingGlyphs
from calcdoc.book.fitting import fitting_size
from calcdoc.book.formulas import Formulas
from calcdoc.book.prose import Prose
from calcdoc.engine.results import ElementResult, ProjectResult
from calcdoc.engine.words import place_in_file, place_in_model, table_name
from calcdoc.errors import CalcdocError, InputError, Place, Problem
from calcdoc.formula.digits import rounded
from calcdoc.formula.units import PURE
from calcdoc.phrases import Amount
from calcdoc.project.authored import Markdown
from calcdoc.project.model import Project
from calcdoc.resources import BUILT_IN_TEMPLATES, TEMPLATES


@dataclass(frozen=True)
class Pages:
    """`frames` has a page each for the title page, the first sheet and the later sheets."""

    body: str
    frames: str
    formulas: dict[str, Box]
    templates_read: set[Path]


@dataclass(frozen=True)
class ElementChapter:
    number: int
    element: ElementResult
    is_worked: bool
    notes: Markdown | None


def template_folders(project: Project) -> tuple[Path, Path]:
    """The one with the book's book.html, and ours, where it finds what it extends."""
    name = project.settings.document.template
    return (TEMPLATES / name if name in BUILT_IN_TEMPLATES else (project.folder / name).resolve()), TEMPLATES


def first_element_chapter(project: Project) -> int:
    return 4 + len(project.settings.chapters)


def fill_templates(project: Project, results: ProjectResult, stamp: Stamp) -> Pages:
    folders, prose = template_folders(project), Prose(project.settings.document.language)
    painted: dict[str, Box] = {}
    environment = ImmutableSandboxedEnvironment(
        loader=(loader := _ConfinedLoader(folders, (project.folder, TEMPLATES))),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: "" if value is None else value,
    )
    environment.filters |= {
        name: getattr(prose, name)
        for name in ("say", "sentence", "meaning", "utilization", "reference", "caption", "clause")
    }
    environment.filters |= {
        "status": str,
        "in_model": place_in_model,
        "in_file": place_in_file,
        "table_name": lambda echo: table_name(echo.file, echo.sheet),
        "abridged": abridged,
        "sections": sections_of,
        "kind": lambda line: type(line).__name__,
    }
    environment.globals |= _names(project, results, prose, painted) | {"record": stamp, "version": stamp.version}
    try:
        book = environment.get_template("book.html")
        return Pages(book.render(frames_only=False), book.render(frames_only=True), painted, loader.own_files)
    except (CalcdocError, MissingGlyphs):
        raise
    except Exception as error:
        if folders[0].parent == TEMPLATES:
            raise
        raise InputError([_template_problem(error, folders[0])]) from None


def _names(project: Project, results: ProjectResult, prose: Prose, painted: dict[str, Box]) -> dict[str, Any]:
    def authored(text: Markdown, chapter: Chapter, formulas: Formulas, width: float, has_sections: bool) -> Markup:
        return AuthoredText(chapter, prose, formulas, width, has_sections).html(text)

    settings, document = project.settings, project.settings.document
    first_element = first_element_chapter(project)
    chapters = [
        ElementChapter(
            number,
            result,
            (element.detail or document.detail) != "summary",
            project.texts[element.notes] if element.notes else None,
        )
        for number, (element, result) in enumerate(
            zip(project.elements, results.elements, strict=True), start=first_element
        )
    ]
    return {
        "document": document,
        "logo": document.logo and (project.folder / document.logo.replace("\\", "/")).as_uri(),
        "gamma_n": Amount(rounded(settings.gamma_n, 9), PURE),
        "results": results,
        "author_chapters": list(enumerate((project.texts[chapter] for chapter in settings.chapters), start=4)),
        "element_chapters": chapters,
        "summary_number": first_element + len(chapters),
        "assumptions": assumptions(results),
        "word": prose.word,
        "numbered": prose.numbered,
        "authored": authored,
        "new_chapter": Chapter,
        "typesetting": partial(Formulas, document.language, painted),
        "fitting_size": fitting_size,
    }


class _ConfinedLoader(jinja2.FileSystemLoader):
    """Jinja2 refuses `..` by itself, but would follow a link out of the folder."""

    def __init__(self, folders: tuple[Path, ...], allowed: tuple[Path, ...]) -> None:
        super().__init__(folders)
        self._allowed = allowed
        self.own_files: set[Path] = set()

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        source = super().get_source(environment, template)
        if not any(Path(source[1]).resolve().is_relative_to(folder.resolve()) for folder in self._allowed):
            raise jinja2.TemplateNotFound(template, f"{template} is outside the project's folder")
        if not Path(source[1]).is_relative_to(TEMPLATES):
            self.own_files.add(Path(source[1]))
        return source


def _template_problem(error: Exception, folder: Path) -> Problem:
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if Path(frame.filename).is_relative_to(folder)
    ]
    place = Place(frames[-1].filename, frames[-1].lineno or 0) if frames else Place(str(folder / "book.html"))
    return Problem(place, f"the template cannot be filled ({error})", "correct it; docs/book.md lists what it can use")
