"""Chooses the digits on the page.

A value has the same digits wherever it appears in a check. They widen until every line gives its printed result to
within one unit of the last place, and until every printed comparison is true.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property, lru_cache

from calcdoc.formula import tree
from calcdoc.formula.arithmetic import compare, evaluate
from calcdoc.formula.symbols import Symbol
from calcdoc.phrases import Amount, Phrase

USUAL_DIGITS = 4
_MOST_DIGITS = 15
_MOST_TYPED_DIGITS = 9


@lru_cache(maxsize=4096)
def rounded(value: float, digits: int = USUAL_DIGITS) -> str:
    """At most so many significant digits, in Python's syntax. Below a million no whole digit is dropped."""
    exact = Decimal(f"{value:.{_MOST_DIGITS}g}")
    if not exact:
        return "0"
    number = exact.quantize(Decimal(1).scaleb(_last_place(exact, digits)), ROUND_HALF_UP).normalize()
    magnitude = number.adjusted()
    return f"{number:f}" if -5 < magnitude < 6 else f"{number.scaleb(-magnitude):f}e{magnitude}"


def typed_digits(value: float) -> int:
    """All the digits of a value that somebody typed; the usual number for one that has no end."""
    count = len(Decimal(f"{value:.13g}").normalize().as_tuple().digits) if math.isfinite(value) else 0
    return count if USUAL_DIGITS < count <= _MOST_TYPED_DIGITS else USUAL_DIGITS


def utilization_text(value: float, places: int = 3) -> str:
    """Fixed places for a table, and more where they would hide an excess: 1.0004, never 1.000."""
    while compare(">", value, 1.0) and float(f"{value:.{places}f}") <= 1:
        places += 1
    return f"{value:.{places}f}" if abs(value) < 1e4 else rounded(value)


def fixed(value: float, places: int) -> str:
    """For a table's column, where a residual should read as zero."""
    return f"{round(value, places) + 0.0:.{places}f}"


def _last_place(number: Decimal, digits: int) -> int:
    place = number.adjusted() - digits + 1
    return min(place, 0) if number.adjusted() < 6 else place


@dataclass(eq=False)
class Operand(tree.Expr):
    """A value of the traced row. `missing` says why an undefined one has no value.

    An `absent` one is the zero of something that the element does not have; its terms are left out of formulas.
    """

    symbol: Symbol
    value: float
    digits: int = USUAL_DIGITS
    missing: Phrase | None = None
    absent: bool = False

    @property
    def shown(self) -> float:
        return self.value / self.symbol.unit.scale

    @property
    def text(self) -> str:
        return rounded(self.shown, self.digits)

    @property
    def amount(self) -> Amount | None:
        return None if math.isnan(self.value) else Amount(self.text, self.symbol.unit)

    @property
    def can_widen(self) -> bool:
        return self.digits < _MOST_DIGITS and self.text != rounded(self.shown, _MOST_DIGITS)


@dataclass(eq=False)
class Recomputation:
    """`arithmetic`, from its operands' printed digits, must give `result`."""

    arithmetic: tree.Expr
    result: Operand

    @cached_property
    def operands(self) -> list[Operand]:
        return list(dict.fromkeys(node for node in tree.walk(self.arithmetic) if isinstance(node, Operand)))

    def printed(self, exact: Operand | None = None) -> tree.Expr:
        def number(node: tree.Expr) -> tree.Expr:
            if isinstance(node, Operand):
                return tree.Number(repr(node.shown) if node is exact else node.text, node.symbol.unit)
            return node

        return tree.rewritten(self.arithmetic, number)

    def holds(self) -> bool:
        result = Decimal(self.result.text)
        allowed = 0.99 * 10.0 ** _last_place(result, min(self.result.digits, _MOST_DIGITS - 1)) if result else 0
        return bool(abs(evaluate(self.printed(), {}) - float(result)) <= allowed)

    def to_widen(self) -> list[Operand]:
        """The operand whose rounding matters most, or all of them where that cannot be told."""
        candidates = [operand for operand in self.operands if operand.can_widen]
        now = evaluate(self.printed(), {})
        effects = [abs(evaluate(self.printed(operand), {}) - now) for operand in candidates]
        if candidates and sum(effects) > 0:
            return [candidates[effects.index(max(effects))]]
        return candidates


@dataclass(eq=False)
class Ordering:
    """The printed values must stand in this relation, as the unrounded ones do."""

    left: Operand
    relation: str
    right: Operand

    def holds(self) -> bool:
        return bool(compare(self.relation, float(self.left.text), float(self.right.text)))

    def to_widen(self) -> list[Operand]:
        return [operand for operand in (self.left, self.right) if operand.can_widen]


def widen(demands: Sequence[Recomputation | Ordering]) -> None:
    """A wider operand is a wider result of an earlier line, so work from the last line up, until nothing moves."""
    moved = True
    while moved:
        moved = False
        for demand in reversed(demands):
            while not demand.holds() and (operands := demand.to_widen()):
                for operand in operands:
                    operand.digits += 1
                moved = True
