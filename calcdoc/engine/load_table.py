"""An element's load rows as the book echoes them, with the defaults that they rely on."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from calcdoc.engine.results import LoadLine, LoadTable
from calcdoc.engine.words import WORDS, note_from
from calcdoc.formula.digits import rounded
from calcdoc.formula.lines import Note
from calcdoc.formula.units import PURE
from calcdoc.phrases import Amount
from calcdoc.project.loads import FORCES, Forces, LoadRow, Rows
from calcdoc.project.model import LoadedElement, ProjectFile

_ROWS_ECHOED = 60


def load_table(
    typed: Sequence[LoadRow], rows: Rows, governing: Collection[str | None], gamma_n: float
) -> LoadTable | None:
    if not typed:
        return None
    forces = [
        force
        for force in FORCES
        if any(getattr(part, force, None) is not None for row in typed for part in (row, row.long))
    ]

    def amounts(part: Forces) -> tuple[Amount | None, ...]:
        return tuple(None if (value := getattr(part, force)) is None else value.typed for force in forces)

    lines = (
        LoadLine(
            row.name,
            row.state,
            row.duration,
            Amount(rounded(factor, 9), PURE),
            amounts(row),
            amounts(row.long) if row.long else None,
        )
        for number, (row, factor) in enumerate(zip(typed, rows.factor, strict=True))
        if number < _ROWS_ECHOED or row.name in governing
    )
    return LoadTable(
        tuple(map(WORDS.symbol, forces)),
        tuple(lines),
        len(typed),
        Amount(rounded(gamma_n, 9), PURE),
        sum(row.includes_gamma_n for row in typed),
    )


def load_notes(element: LoadedElement, project: ProjectFile) -> Iterator[Note]:
    ultimate = [row for row in element.loads if row.state == "uls"]
    relied_on = {
        "default_gamma_n": not (element.gamma_n or project.stated("gamma_n"))
        and any(not row.includes_gamma_n for row in ultimate),
        "default_state": any(not row.stated("state") for row in ultimate),
        "default_duration": any(not row.stated("duration") for row in ultimate),
        "default_long": any(
            getattr(row, force) and getattr(row.long, force, None) is None
            for force in FORCES
            for row in element.loads
            if row.long or row.state == "sls" or row.N
        ),
    }
    return (note_from(WORDS, key) for key, used in relied_on.items() if used)
