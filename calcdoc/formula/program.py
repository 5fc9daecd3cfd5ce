"""The statements of a parsed clause."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Literal

from calcdoc.formula.tree import Condition, Expr
from calcdoc.formula.units import Dimension
from calcdoc.frozen import frozen

if TYPE_CHECKING:
    from calcdoc.formula.standard import Clause


class Statement:
    pass


@frozen
class Routine:
    """A clause's function, or a function nested in it.

    A parameter's kind is its dimension, or `option`, `curve` or `series`. Every path returns the same `results`.
    """

    name: str
    parameters: dict[str, Dimension | str]
    body: tuple[Statement, ...]
    results: dict[str, Dimension]


@frozen
class Invocation:
    callee: Clause | Routine
    arguments: dict[str, Expr | str | bool]


@frozen
class Assign(Statement):
    name: str
    formula: Expr
    number: str = ""
    clause: str = ""


@frozen
class Invoke(Statement):
    targets: tuple[str, ...]
    call: Invocation
    label: str = ""
    index: str = ""


@frozen
class Select(Statement):
    targets: tuple[str, ...]
    function: Literal["max", "min"]
    variants: dict[str, Invocation]


@frozen
class Search(Statement):
    name: str
    goal: Literal["solved", "maximised"]
    routine: Routine
    low: Expr
    high: Expr
    otherwise: Expr | None = None
    among: Callable[..., Sequence[Any]] | None = None


@frozen
class Lookup(Statement):
    name: str
    curve: str
    argument: str


@frozen
class Block:
    reason: str
    body: tuple[Statement, ...]


@frozen
class If(Statement):
    condition: Condition
    then: Block
    otherwise: Block


@frozen
class Guard(Statement):
    condition: Condition
    reason: str
    status: Literal["fail", "not_checked"]
    gives_ratio: bool = False


@frozen
class Verify(Statement):
    condition: Condition
    gives_ratio: bool
    number: str = ""
    text: str = ""


@frozen
class Remark(Statement):
    text: str


@frozen
class Balance(Statement):
    """`return equal(left, right)`. Its one result is `RESIDUAL`."""

    left: Expr
    right: Expr


@frozen
class Return(Statement):
    pass


RESIDUAL = "(residual)"


def invocations(statements: tuple[Statement, ...]) -> Iterator[Invocation]:
    """Every call in a body, and in the functions nested in its clause."""
    for statement in statements:
        match statement:
            case If():
                yield from invocations(statement.then.body + statement.otherwise.body)
            case Search():
                yield from invocations(statement.routine.body)
            case Invoke() | Select():
                for call in [statement.call] if isinstance(statement, Invoke) else statement.variants.values():
                    yield call
                    yield from invocations(call.callee.body) if isinstance(call.callee, Routine) else ()
