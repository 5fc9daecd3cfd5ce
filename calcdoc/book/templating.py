"""Fills the Jinja2 templates with the results."""

from __future__ import annotations

import traceback
from dataclasses import dataclass
from pathlib import Path

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from calcdoc.book.abridging import abridged
from calcdoc.book.boxes import Box
from calcdoc.book.fitting import fitting_size
from calcdoc.book.formulas import Formulas
from calcdoc.book.prose import Prose
from calcdoc.engine.results import ProjectResult
from calcdoc.errors import InputError, Place, Problem, quoted
from calcdoc.project.model import Project
from calcdoc.resources import TEMPLATES
from calcdoc.version import __version__

BUILT_IN = ("gost",)


@dataclass(frozen=True)
class Pages:
    """`frames` has a page each for the title page, the first sheet and the later sheets."""

    body: str
    frames: str
    formulas: dict[str, Box]
    folders: tuple[Path, ...]


def fill_templates(project: Project, results: ProjectResult) -> Pages:
    document, folders = project.settings.document, _template_folders(project)
    prose, formulas = Prose(document.language), Formulas(document.language)
    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.FileSystemLoader(folders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: "" if value is None else value,
    )
    environment.filters |= {
        "say": prose.say,
        "sentence": prose.sentence,
        "utilization": prose.utilization,
        "reference": prose.reference,
        "caption": prose.caption,
        "status": str,
        "abridged": abridged,
        "kind": lambda line: type(line).__name__,
    }
    environment.globals |= {
        "document": document,
        "results": results,
        "word": prose.word,
        "formulas": formulas,
        "fitting_size": fitting_size,
        "version": __version__,
    }
    try:
        body, frames = (environment.get_template(name).render() for name in ("book.html", "frames.html"))
    except Exception as error:
        if len(folders) == 1:
            raise
        raise InputError([_template_problem(error, folders[0])]) from None
    return Pages(body, frames, formulas.painted, folders)


def _template_folders(project: Project) -> tuple[Path, ...]:
    """A folder of the user's replaces the built-in files that it has, and takes the rest from them."""
    document = project.settings.document
    if document.template in BUILT_IN:
        return (TEMPLATES / document.template,)
    folder, built_in = project.files[0].parent / document.template, TEMPLATES / BUILT_IN[0]
    names = sorted(path.name for path in built_in.iterdir())
    if len(document.template) > 200 or not any((folder / name).is_file() for name in names):
        raise InputError(
            [
                document.problem(
                    "template",
                    f"{quoted(document.template)} is neither a built-in template nor a folder of templates",
                    f"write {' or '.join(BUILT_IN)}, or a folder beside the project with any of {', '.join(names)}",
                )
            ]
        )
    return folder.resolve(), built_in


def _template_problem(error: Exception, folder: Path) -> Problem:
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if Path(frame.filename).is_relative_to(folder)
    ]
    place = Place(frames[-1].filename, frames[-1].lineno or 0) if frames else Place(str(folder))
    return Problem(
        place, f"the template cannot be filled ({error})", "correct it, or remove it to use the built-in one"
    )
