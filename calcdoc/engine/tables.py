"""A standard's tables, and values that know where they come from."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from calcdoc.engine.results import Datum
from calcdoc.engine.words import WORDS
from calcdoc.formula.digits import rounded, typed_digits
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.symbols import Symbol
from calcdoc.formula.units import PURE, Unit
from calcdoc.phrases import Amount, Phrase
from calcdoc.project.quantities import Quantity
from calcdoc.project.schema import Inputs


@cache
def read_table(path: Path) -> tuple[dict[str, str], ...]:
    with path.open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


@dataclass(frozen=True)
class Sourced:
    """With no value, `source` says why there is none and which key supplies it."""

    value: float | None
    source: Phrase

    def offer(self, sheet: Sheet, name: str) -> None:
        if self.value is None:
            sheet.offer_value(name, partial(sheet.lack, name, self.source))
        else:
            sheet.offer_value(name, partial(sheet.cite, name, self.value, None))

    def datum(self, symbol: Symbol) -> Datum | None:
        if self.value is None:
            return None
        shown = self.value.typed if isinstance(self.value, Quantity) else amount(self.value, symbol.unit)
        return Datum(symbol.description, symbol, shown, self.source)


def amount(value: float, unit: Unit = PURE) -> Amount:
    return Amount(rounded(value / unit.scale, typed_digits(value / unit.scale)), unit)


def origin_of(inputs: Inputs, name: str) -> Phrase:
    return WORDS.text("by_author" if inputs.stated(name) else "by_default")


def typed(inputs: Inputs, name: str) -> Sourced:
    """A key's value, as given by the author or by default."""
    return Sourced(getattr(inputs, name), origin_of(inputs, name))


def overridden(inputs: Inputs, name: str, tabulated: Sourced) -> Sourced:
    return tabulated if getattr(inputs, name) is None else typed(inputs, name)


def cite_options(sheet: Sheet, options: Inputs, *names: str, **symbols: str) -> None:
    """Puts keys on the sheet, under their own names or as `symbol=key`. A default is printed as one."""
    for symbol, name in (dict(zip(names, names, strict=True)) | symbols).items():
        value = getattr(options, name)
        if value is None:
            sheet.omit(symbol)
        elif isinstance(value, str | bool):
            sheet.give(**{symbol: value})
            if not options.stated(name):
                sheet.note("default_option", key=name, value=str(value).lower())
        else:
            sheet.cite(symbol, value, origin_of(options, name))
