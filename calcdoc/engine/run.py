"""Runs an element's checks, and accounts for every force that none of them took."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from calcdoc.engine.check import Check, Subject, Trial, refusal
from calcdoc.engine.governing import run_check
from calcdoc.engine.load_table import load_notes, load_table
from calcdoc.engine.results import CheckResult, ElementResult
from calcdoc.engine.words import WORDS
from calcdoc.formula.outcome import Status
from calcdoc.formula.standard import Standard
from calcdoc.phrases import Notation, Phrase
from calcdoc.project.loads import Rows, Selection
from calcdoc.project.model import LoadedElement, ProjectFile


def run_element(
    standard: Standard,
    checks: Sequence[Check[Subject]],
    subject: Subject,
    element: LoadedElement,
    listed: Sequence[str] | None,
    project: ProjectFile,
) -> ElementResult:
    """`subject` is what the checks read the element through. Without `listed`, every check that applies is run."""
    rows = Rows.of(element.loads, element.gamma_n or project.gamma_n)
    unchecked = {force: (rows.typed[force] != 0) | (rows.typed_long[force] != 0) for force in rows.typed}
    results, left_out, every_row = [], [], (element.detail or project.document.detail) == "all"
    for check in checks:
        is_listed = listed is not None and check.name in listed
        trials = list(check.trials(subject, rows, is_listed)) or list(refusal(None, "no_rows") if is_listed else ())
        if trials and (is_listed or listed is None):
            results.append(run_check(standard, check, trials, project.document.units.display, every_row))
            _strike_off(unchecked, trials)
        elif trials:
            left_out.append(standard.glossary.text(check.name, check.topic))
    forces = tuple(_named(unchecked, rows))
    if listed is None and (forces or not results):
        results.append(_unchecked_forces(forces, unchecked, rows))
    return ElementResult(
        element.id,
        element.title,
        element.code,
        None,
        tuple(results),
        loads=load_table(element.loads, rows, {result.case for result in results}, element.gamma_n or project.gamma_n),
        notes=tuple(load_notes(element, project)),
        checks_left_out=tuple(left_out),
        forces_left_out=() if listed is None else forces,
    )


def _strike_off(unchecked: dict[str, Selection], trials: Sequence[Trial]) -> None:
    for trial in trials:
        for force in trial.covers if trial.rows is not None else ():
            assert trial.rows is not None
            unchecked[force][trial.rows.number] = False


def _named(unchecked: dict[str, Selection], rows: Rows) -> Iterator[Phrase]:
    for key, in_state in (("ultimate_force", rows.is_ultimate), ("service_force", ~rows.is_ultimate)):
        for force, in_rows in unchecked.items():
            if (in_rows & in_state).any():
                yield WORDS.text(key).format(force=Notation(WORDS.symbol(force).form))


def _unchecked_forces(forces: tuple[Phrase, ...], unchecked: dict[str, Selection], rows: Rows) -> CheckResult:
    result = CheckResult(
        "unchecked_forces", WORDS.text("unchecked_forces"), Status.NOT_CHECKED, reason=WORDS.text("nothing_to_check")
    )
    if not forces:
        return result
    names = rows.names[np.any(list(unchecked.values()), axis=0)]
    return replace(
        result,
        case=names[0],
        row_counts=((Status.NOT_CHECKED, len(names)),),
        reason=WORDS.text("forces_unchecked").format(forces=forces, row=names[0]),
    )
