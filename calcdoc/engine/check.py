"""What a standard hands to the engine."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Generic, Literal, TypeVar

import numpy as np

from calcdoc.core.phrases import Argument, Phrase
from calcdoc.core.units import DisplayUnits
from calcdoc.engine.context import Context
from calcdoc.engine.results import Datum, ElementResult
from calcdoc.engine.sizing_plan import Plan
from calcdoc.engine.structural import AreaLoad, BarRules, CombinationRules, Sway
from calcdoc.formula.lines import Line, Reference, Table
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.standard import Standard
from calcdoc.loads.rows import FORCES, Columns, Rows, Selection
from calcdoc.project.model import Element
from calcdoc.schema.inputs import Inputs

Subject = TypeVar("Subject")


@dataclass(frozen=True)
class Trial:
    """Load rows that go through the same clauses with the same options; no rows for a check that needs none.

    `fill` lays the inputs out on a sheet and runs the clauses. A row may be in several trials, and the worst counts.
    """

    rows: Rows | None
    fill: Callable[[Sheet], None]


@dataclass(frozen=True)
class RatedRow:
    """A load row within the sheet of its worst trial, for a figure of the whole check. The governing row comes first."""

    case: str
    sheet: Sheet
    trial: Trial
    place: int

    def __getitem__(self, name: str) -> float:
        values = np.atleast_1d(self.sheet[name])
        return float(values[self.place if len(values) > 1 else 0])


@dataclass(frozen=True)
class Options:
    """The map that an element takes under a check's name. Typing it asks for the check.

    If it is `required`, the check cannot run without it and the key has no default.
    """

    kind: type[Inputs]
    meaning: str = ""
    required: bool = False


@dataclass(frozen=True)
class Check(Generic[Subject]):
    """The one declaration of a check. The element's keys and the lists of names follow from it.

    `trials(subject, rows)` must put every row that routing gave the check into a trial, or give a trial with no rows,
    which then stands for them all. The glossary's file `topic` holds the check's words and, under its name, its title.

    `forces` are those that it answers for: it is not given a row whose demand has another. `state` is that of its
    rows, or None if it needs none. Such a check runs when it is asked for or demanded, and sees all the element's rows.
    `asked_by` names keys of the element, beside its `options`, that ask for it.

    A check of `layout_rules` writes each condition as what is provided against its limit. Unless one fails, it has no
    utilization and the book gives each a line of a table; `detail: all` prints their workings.

    A check that `is_of_the_section` takes nothing but the section, its material and the forces. At a joint of a frame
    the book only tabulates it, if the member that ends there has passed it under forces that are no smaller.

    If a lesser force can be worse for a check that takes only whole rows, `tries_long_parts(element)` says whether it may
    bear on the element. The rows' long-term parts must then pass it too.
    """

    name: str
    clause: str | Reference
    topic: str
    trials: Callable[[Subject, Rows], Iterable[Trial]]
    figure: Callable[[Sequence[RatedRow], DisplayUnits], Line | None] | None = None
    title: Phrase | None = None
    is_covered: bool = True  # false if it only refuses
    forces: tuple[str, ...] = ()
    state: Literal["uls", "sls"] | None = "uls"
    options: Options | None = None
    asked_by: tuple[str, ...] = ()
    layout_rules: bool = False
    is_of_the_section: bool = False
    tries_long_parts: Callable[[Any], bool] = lambda element: False

    def title_in(self, standard: Standard) -> Phrase:
        return self.title or standard.glossary.text(self.name, self.topic)


@dataclass(frozen=True)
class Code:
    """A value of an element's `code` key.

    `samples` is a folder with `starter.yaml`, a whole project, and `checks.yaml`, an element for each check.
    `closing` makes a table of all its elements, for the end of the book. `materials` gives tabulated values by symbol.
    `sizing` is also told whether the element passes as it is typed. `engine/structural.py` describes the rest.
    """

    title: str
    inputs: type[Element]
    run: Callable[[Any, Context], ElementResult]
    standard: Standard
    checks: Sequence[Check[Any]] = ()
    samples: Path | None = None
    closing: Callable[[Sequence[ElementResult]], Table] | None = None
    materials: Callable[[Material], Mapping[str, Datum | None]] | None = None
    sizing: Callable[[Any, Context, bool], Plan | None] | None = None
    area_loads: Callable[[Any, ElementResult], Iterable[AreaLoad]] | None = None
    combinations: CombinationRules | None = None
    bars: BarRules | None = None
    sways: Callable[[Any], Iterable[Sway]] | None = None


@dataclass(frozen=True)
class Material:
    """A class or a grade, with what its values may depend on."""

    name: str
    edition: str | None
    thickness: float | None


def refusal(rows: Rows | None, reason: str | Phrase, /, **arguments: Argument) -> Iterator[Trial]:
    """A trial that ends `not_checked`, if there is any row to refuse. `reason` is a phrase or a glossary's key."""

    def fill(sheet: Sheet) -> None:
        if isinstance(reason, Phrase):
            sheet.refuse("as_worded", text=reason)
        else:
            sheet.refuse(reason, where=np.True_, **arguments)

    if rows is None or len(rows):
        yield Trial(rows, fill)


def keyed_check(
    name: str,
    clause: str | Reference,
    topic: str,
    kind: type[Inputs],
    fill: Callable[[Subject, Any, Sheet], None],
    meaning: str = "",
) -> Check[Subject]:
    """A check that needs no rows, and runs `fill(subject, options, sheet)` when its key is typed.

    The subject is the element, or has it as `element`.
    """

    def trials(subject: Subject, rows: Rows) -> Iterator[Trial]:
        element = getattr(subject, "element", subject)
        yield Trial(None, partial(fill, subject, getattr(element, name)))

    return Check(name, clause, topic, trials, state=None, options=Options(kind, meaning, required=True))


def uncovered_check(name: str, clause: str | Reference, topic: str, reason: str) -> Check[Any]:
    """A mode of failure that calcdoc cannot check. Rows that are routed to it are `not_checked` for the `reason`.

    The book adds that the author may check it apart and name it under `leave_out`.
    """

    def fill(sheet: Sheet) -> None:
        sheet.refuse("check_it_apart", reason=sheet.text(reason), check=name)

    def trials(subject: Any, rows: Rows) -> Iterator[Trial]:
        yield Trial(rows if len(rows) else None, fill)

    return Check(name, clause, topic, trials, is_covered=False, forces=FORCES)


def split(rows: Rows, *selections: Selection) -> Iterator[tuple[Rows, tuple[bool, ...]]]:
    """The groups of rows that agree in every selection, each with the selections' values."""
    if len(rows) <= 1:
        yield from [(rows, tuple(bool(selection[0]) for selection in selections))] if len(rows) else ()
        return
    kinds = sum(
        (selection.astype(int) << place for place, selection in enumerate(selections)), np.zeros(len(rows), int)
    )
    for kind in np.flatnonzero(np.bincount(kinds)):
        yield rows.where(kinds == kind), tuple(bool(kind >> place & 1) for place in range(len(selections)))


def offer_forces(sheet: Sheet, rows: Rows) -> None:
    """Each force under its own name, and its long-term part with `_l`."""

    def give(name: str, columns: Columns, force: str) -> None:
        sheet.give_product(name, columns[force], "gamma_n", rows.factor)

    for force in FORCES:
        for name, columns in ((force, rows.typed), (f"{force}_l", rows.typed_long)):
            sheet.offer_value(name, partial(give, name, columns, force))
