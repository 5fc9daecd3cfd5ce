"""The names of one running clause."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from calcdoc.formula.digits import Operand
from calcdoc.formula.lines import Reference
from calcdoc.formula.standard import Clause, Standard
from calcdoc.formula.symbols import Symbol
from calcdoc.formula.units import USUAL_UNITS, DisplayUnits
from calcdoc.phrases import Phrase


@dataclass
class Frame:
    """`host` is the element's standard and `owner` the one that the clause belongs to.

    `operands` is filled only while a row is traced. `symbols` overrides the glossary: a result is printed under the
    caller's symbol for it.
    """

    host: Standard
    owner: Standard
    topic: str
    clause: str = ""
    index: str = ""
    units: DisplayUnits = USUAL_UNITS
    running: Clause | None = None
    values: dict[str, Any] = field(default_factory=dict)
    operands: dict[str, Operand] = field(default_factory=dict)
    symbols: dict[str, Symbol] = field(default_factory=dict)
    enclosing: Frame | None = None

    def symbol(self, name: str) -> Symbol:
        if name in self.symbols:
            return self.symbols[name]
        try:
            symbol = self.host.glossary.symbol(name, self.topic)
        except KeyError:
            symbol = self.owner.glossary.symbol(name, self.topic)
        if not self.units.is_usual:
            symbol = replace(symbol, unit=self.units.convert(symbol.unit))
        return symbol.indexed(self.index)

    def text(self, key: str) -> Phrase:
        return self.host.glossary.text(key, self.topic)

    def reference(self, formula: str = "", clause: str = "") -> Reference | None:
        clause = clause or self.clause
        return self.host.reference(self.owner, clause, formula) if clause else None
