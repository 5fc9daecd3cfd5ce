"""The tree of a formula. One tree gives the value, the dimension and both printed forms."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce

from calcdoc.formula.symbols import Symbol
from calcdoc.formula.units import Unit


class Expr:
    """A node whose value is a number."""


@dataclass(frozen=True)
class Number(Expr):
    """`unit` is that of a substituted value."""

    digits: str
    unit: Unit | None = field(default=None, compare=False)

    @property
    def value(self) -> float:
        return float(self.digits)


@dataclass(frozen=True)
class Name(Expr):
    name: str


@dataclass(frozen=True)
class Pi(Expr):
    pass


@dataclass(frozen=True)
class UnitOf(Expr):
    """The `mm` of `10 * mm`, or the `MPa` of `Rs / MPa` in an empirical formula."""

    unit: Unit


@dataclass(frozen=True)
class Negate(Expr):
    operand: Expr


@dataclass(frozen=True)
class Binary(Expr):
    operator: str
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Conversion(Binary):
    """A substituted value times or over the factor that converts its unit."""


@dataclass(frozen=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True)
class Choice(Expr):
    condition: Condition
    then: Expr
    otherwise: Expr


@dataclass(frozen=True)
class Sum(Expr):
    """`sum(term for names in series)`."""

    term: Expr
    names: tuple[str, ...]
    series: str


@dataclass(frozen=True)
class Term(Expr):
    """A symbol in a printed formula."""

    symbol: Symbol


@dataclass(frozen=True)
class Sigma(Expr):
    """A sum in a printed formula."""

    term: Expr


class Condition:
    """A node whose value is true, false or undefined."""


@dataclass(frozen=True)
class Compare(Condition):
    operator: str
    left: Expr
    right: Expr


@dataclass(frozen=True)
class OptionIs(Condition):
    name: str
    values: tuple[str | bool, ...]


@dataclass(frozen=True)
class Has(Condition):
    """Whether the element has a part. The input data show that, so no comparison is printed."""

    amount: Expr


@dataclass(frozen=True)
class Not(Condition):
    condition: Condition


@dataclass(frozen=True)
class Logical(Condition):
    operator: str
    parts: tuple[Condition, ...]


def children(node: Expr | Condition) -> tuple[Expr | Condition, ...]:
    match node:
        case Binary(_, left, right) | Compare(_, left, right):
            return left, right
        case Negate(inner) | Sigma(inner) | Has(inner) | Sum(inner, _, _):
            return (inner,)
        case Call(_, arguments):
            return arguments
        case Choice(condition, then, otherwise):
            return condition, then, otherwise
        case Not(condition):
            return (condition,)
        case Logical(_, parts):
            return parts
    return ()


def walk(node: Expr | Condition) -> Iterator[Expr | Condition]:
    yield node
    for child in children(node):
        yield from walk(child)


def rewritten(node: Expr, leaf: Callable[[Expr], Expr]) -> Expr:
    """The same arithmetic, with every other node replaced by what `leaf` gives for it."""
    match node:
        case Binary(operator, left, right):
            return type(node)(operator, rewritten(left, leaf), rewritten(right, leaf))
        case Negate(operand):
            return Negate(rewritten(operand, leaf))
        case Call(function, arguments):
            return Call(function, tuple(rewritten(argument, leaf) for argument in arguments))
    return leaf(node)


def is_zero(node: Expr) -> bool:
    return isinstance(node, Number) and node.value == 0


def total(terms: Sequence[Expr]) -> Expr:
    return reduce(lambda left, right: Binary("+", left, right), terms) if terms else Number("0")


def product(first: str, *others: str) -> Expr:
    start: Expr = Name(first)
    return reduce(lambda left, name: Binary("*", left, Name(name)), others, start)
