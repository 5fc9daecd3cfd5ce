"""The lines of a trace before their digits are chosen, and which of them the page needs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from calcdoc.formula import lines
from calcdoc.formula.digits import Operand
from calcdoc.formula.lines import Line


@dataclass(frozen=True)
class _Entry:
    """`group` is set for the lines of a calculation that was made only on offer."""

    line: Callable[[], Line]
    uses: frozenset[Operand]
    result: Operand | None
    group: object | None


class Journal:
    def __init__(self) -> None:
        self.givens: list[Operand] = []
        self._entries: list[_Entry] = []
        self._uses: set[Operand] = set()
        self._kept: set[Operand] = set()
        self._group: object | None = None

    def use(self, operand: Operand) -> None:
        """The next line that is written shows this operand."""
        self._uses.add(operand)

    def keep(self, operand: Operand) -> None:
        """The operand is shown whether or not a line uses it."""
        self._kept.add(operand)

    def write(self, line: Callable[[], Line], result: Operand | None = None, *, only_if_used: bool = False) -> None:
        self._entries.append(_Entry(line, frozenset(self._uses), result, object() if only_if_used else self._group))
        self._uses = set()

    def reuse(self, operand: Operand) -> None:
        """A step is not written again, since the one that gave this operand is the same."""
        self._uses = set()
        if self._group is None:
            self.keep(operand)

    @contextmanager
    def on_offer(self) -> Iterator[None]:
        outer, self._group = self._group, object()
        yield
        self._group = outer

    def lines(self) -> list[Line]:
        used, groups, needed = set(self._kept), set(), []
        for entry in reversed(self._entries):
            if entry.group is None or (entry.result in used if entry.result else entry.group in groups):
                needed.append(entry.line())
                used |= entry.uses
                groups.add(entry.group)
        givens = {
            (operand.symbol.form, amount): (operand.symbol, amount)
            for operand in self.givens
            if operand in used and (amount := operand.amount)
        }
        finished: list[Line] = [lines.Givens(tuple(givens.values()))] if givens else []
        for line in reversed(needed):
            above = finished[-1] if finished else None
            if (
                isinstance(line, lines.Branch)
                and isinstance(above, lines.Branch)
                and line.comparisons
                and not above.reason
            ):
                # The tests of an if-elif chain read as one reason.
                finished[-1] = replace(line, comparisons=above.comparisons + line.comparisons)
            elif line == lines.Heading(None) and isinstance(above, lines.Heading) and above.text:
                finished.pop()
            elif not (isinstance(line, lines.Note) and line in finished):
                finished.append(line)
        return finished
