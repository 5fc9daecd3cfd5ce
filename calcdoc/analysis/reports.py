"""What the book says of any structure: its loads, its combinations, its extremes and its equilibrium."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calcdoc.analysis.combinations import Combinations
from calcdoc.analysis.figures import sizes_of
from calcdoc.analysis.members import Model
from calcdoc.analysis.words import note, words
from calcdoc.engine.results import ElementResult
from calcdoc.engine.tables import TableColumn, table_of
from calcdoc.formula.lines import Line, Note, Step, Table
from calcdoc.formula.sheet import Sheet
from calcdoc.loads.records import DURATIONS, STATES, LoadRecords
from calcdoc.mechanics.outline import Array

_COMBINATIONS_LISTED = 16
_LOADS_LISTED = 60


@dataclass(frozen=True, eq=False)
class Extreme:
    """A design value, with the factors of its combination, γn among them."""

    value: float
    point: int
    factors: Array
    combination: str


def extreme(model: Model, effect: Array, sign: int) -> Extreme:
    """The greatest or the least of an effect over its points, at the ultimate state."""
    chosen = model.combinations.extremes(effect)
    factors = model.combinations.design_factors(chosen, model.gamma_n)[chosen.combination]
    values = np.einsum("ij,ij->i", factors, effect[chosen.point])
    values[np.abs(values) < 1e-9 * np.abs(values).max()] = 0
    best = int((sign * values).argmax())
    formula = model.combinations.formula(chosen.factors[chosen.combination[best]])
    return Extreme(float(values[best]), int(chosen.point[best]), factors[best], formula)


def loads_table(model: Model) -> Iterator[Line]:
    applied = model.loading.applied
    heads = ("№", words("case"), words("load"), words("where"), words("source"))
    rows = tuple(
        (str(number), each.case.name, sizes_of(model, each), each.where, each.source)
        for number, each in enumerate(applied[:_LOADS_LISTED], start=1)
    )
    yield Table(words("loads_table"), heads, rows)
    if len(applied) > _LOADS_LISTED:
        yield note("more_loads", count=str(len(applied) - _LOADS_LISTED))


def how_chosen(records: LoadRecords, *, are_all: bool) -> Note:
    if not are_all:
        return note("how_chosen")  # with no count, since the search goes on to add to them
    count = len(set(zip(records.state.tolist(), records.name.tolist(), strict=True)))
    return note("all_chosen", count=str(count))


def combinations_table(records: LoadRecords) -> Iterator[Line]:
    """Many combinations are only counted, since the checks name those that govern."""
    distinct = dict.fromkeys(zip(records.state.tolist(), records.duration.tolist(), records.name.tolist(), strict=True))
    ultimate = [each for each in distinct if STATES[each[0]] == "uls"]
    listed = list(distinct) if len(distinct) <= _COMBINATIONS_LISTED else ultimate
    if len(listed) <= _COMBINATIONS_LISTED:
        rows = tuple(
            (name, words(f"state_{STATES[state]}"), words("duration_" + (DURATIONS[duration] or "long")))
            for state, duration, name in sorted(listed, key=lambda each: (each[0], -each[1], each[2]))
        )
        yield Table(words("combinations_table"), (words("combination"), words("state"), words("duration")), rows)


def pattern_notes(result: ElementResult, combinations: Combinations) -> Iterator[Note]:
    """Spells out each numbered pattern that the element's chapter names."""
    lines = [*result.derivation, *(line for check in result.checks for line in check.lines)]
    names = [check.case or "" for check in result.checks]
    names += [line.name for line in result.loads.lines] if result.loads else []
    names += [line.origin.plain() for line in lines if isinstance(line, Step) and line.origin]
    cells = (cell for line in lines if isinstance(line, Table) for row in line.rows for cell in row)
    names += [cell for cell in cells if isinstance(cell, str)]
    for number in sorted(set(re.findall(r"\[#(\d+)\]", " ".join(names))), key=int):
        if places := combinations.pattern(int(number)):
            yield note("pattern_is", number=f"#{number}", places=tuple(places))


def balance(model: Model, sheet: Sheet, *, with_x: bool) -> None:
    """The table of equilibrium. A structure that is out of it is refused."""
    forms = (("ΣF_x", "kN"), ("ΣF_z", "kN"), ("ΣM", "kN*m"))
    reactions = ("ΣR_x", "ΣR_z", "ΣM_R")
    axes = (0, 1, 2) if with_x else (1, 2)
    columns = [TableColumn(form, forms[axis][1], 2) for axis in axes for form in (forms[axis][0], reactions[axis])]
    rows = ((name, *(sums[side][axis] for axis in axes for side in (0, 1))) for name, sums in model.balance.items())
    sheet.add(lambda: table_of(words("balance_table"), (words("case"), *columns), rows, sheet.units))
    if model.is_balanced:
        sheet.note("is_balanced")
    else:
        sheet.refuse("out_of_balance")
