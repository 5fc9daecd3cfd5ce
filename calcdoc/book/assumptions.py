"""Gathers the defaults, choices and doubts of a whole book, each once, with the elements that rely on it."""

from __future__ import annotations

from calcdoc.engine.results import ProjectResult
from calcdoc.formula.lines import Note

KINDS = ("warning", "doubtful", "restored", "choice", "default")


def assumptions(results: ProjectResult) -> dict[str, dict[Note, list[str]]]:
    by_kind: dict[str, dict[Note, list[str]]] = {kind: {} for kind in KINDS}
    for element in results.elements:
        worked = [line for check in element.checks for row in (check, *check.worst_rows) for line in row.lines]  # type: ignore[attr-defined]
        for note in dict.fromkeys(line for line in (*element.notes, *worked) if isinstance(line, Note) and line.kind in KINDS):
            by_kind[note.kind].setdefault(note, []).append(element.id)
    return {kind: notes for kind, notes in by_kind.items() if notes}
