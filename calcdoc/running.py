"""Loads a project with the standards that it names, and runs their checks."""

from __future__ import annotations

import gc
import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeAlias

from calcdoc.codes import code_name, code_named
from calcdoc.engine.results import ElementResult, ProjectResult
from calcdoc.engine.run import outside_zones
from calcdoc.memory import without_garbage_collection
from calcdoc.project.loader import PROJECT_FILE, Codes, load_project, project_from
from calcdoc.project.model import Element, Project
from calcdoc.project.python_data import as_yaml, nodes_of, plain
from calcdoc.project.references import running_order

Source: TypeAlias = "str | os.PathLike[str] | Mapping[str, Any]"
Progress: TypeAlias = Callable[[str], None]
_MANY_ROWS = 1000
_CODES = Codes(code_name, lambda name: code_named(name).inputs)


def quiet(stage: str) -> None:
    pass


def load(project: Source, within: Path | None = None) -> Project:
    """The files that a dict names are found from the current folder."""
    if not isinstance(project, Mapping):
        return load_project(Path(project), _CODES, within)
    root = nodes_of({"calcdoc": 1, **project})
    return replace(project_from(root, Path(PROJECT_FILE), _CODES, []), text=as_yaml(plain(root)).encode())


def run_one(element: Element, project: Project) -> ElementResult:
    run = outside_zones if project.loadings[element].is_outside_zones else code_named(element.code).run
    with without_garbage_collection():
        return run(element, project)


def run_project(project: Project, progress: Progress = quiet) -> ProjectResult:
    project = replace(project, results={})
    for number, element in enumerate(running_order(project.elements), start=1):
        progress(f"checking element {number} of {len(project.elements)}")
        project.results[element.id] = run_one(element, project)
        if len(project.loadings[element].records) > _MANY_ROWS:
            gc.collect(0)  # its sheets hold large arrays in few objects, which would not set the collector off
    results = tuple(project.results[element.id] for element in project.elements)
    tables = tuple(
        closing([result for result in results if result.code == code])
        for code in dict.fromkeys(result.code for result in results)
        if (closing := code_named(code).closing)
    )
    if not project.imports:
        return ProjectResult(results, (), tables)
    from calcdoc.engine.import_echo import import_echoes

    return ProjectResult(
        results, tuple(import_echoes(project.imports, project.settings.document.units.display)), tables
    )
