"""The worksheet on which a check lays out its inputs and runs its clauses."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np

from calcdoc.formula import lines, program, tree
from calcdoc.formula.arithmetic import Values
from calcdoc.formula.frame import Frame
from calcdoc.formula.interpreter import UNDEFINED, Interpreter
from calcdoc.formula.outcome import Status
from calcdoc.formula.recorder import Recorder
from calcdoc.formula.standard import Clause, Standard
from calcdoc.phrases import Argument, Phrase


class Sheet:
    """A check fills one sheet for all its rows, then another for the governing `row` alone, which is recorded.

    Clauses take their parameters from the sheet by name, and leave their results on it.
    """

    def __init__(self, standard: Standard, topic: str, row: int | None = None) -> None:
        self.recorder = None if row is None else Recorder()
        self._row = row
        self._frame = Frame(standard, standard, topic)
        self._interpreter = Interpreter(self._frame, self.recorder)
        self._offers: dict[str, Callable[[], None]] = {}
        self.outcome = self._interpreter.judge.outcome

    def give(self, **values: Any) -> None:
        """Numbers, arrays with a value per row, options, curves and series."""
        for name, value in values.items():
            self.cite(name, value, None)

    def cite(self, name: str, value: Any, origin: Phrase | None) -> None:
        """A number that is printed with where it comes from."""
        if isinstance(value, np.ndarray) and self._row is not None:
            value = value[self._row]
        if isinstance(value, int | float | np.number) and not isinstance(value, bool):
            value = np.float64(value)
            if self.recorder:
                self._frame.operands[name] = self.recorder.given(self._frame.symbol(name), value, origin)
        self._frame.values[name] = value

    def give_product(self, name: str, value: Values, factor_name: str, factor: Values) -> None:
        """A value times a factor, printed as a step unless the factor is 1."""
        if self._row is None or factor[self._row] == 1:
            self.cite(name, value * factor, None)
            return
        self._frame.symbols["(unfactored)"] = self._frame.symbol(name).indexed("0")
        self.cite("(unfactored)", value, None)
        if factor_name not in self._frame.values:
            self.cite(factor_name, factor, None)
        self._run(program.Assign(name, tree.Binary("*", tree.Name(factor_name), tree.Name("(unfactored)"))))

    def lack(self, name: str, reason: Phrase) -> None:
        """An input that is not available. A row that needs it is `not_checked` for this reason."""
        self._frame.values[name] = UNDEFINED
        if self.recorder:
            self._frame.operands[name] = self.recorder.given(self._frame.symbol(name), UNDEFINED, None, reason)

    def omit(self, *names: str) -> None:
        """Zeros for what the element does not have, such as a flange. Their terms are left out of printed formulas."""
        for name in names:
            self.cite(name, 0.0, None)
            if self.recorder:
                self._frame.operands[name].absent = True

    def offer(self, *clauses: Clause) -> None:
        """Clauses that run, and are printed, only when a later clause needs one of their results."""
        for clause in clauses:
            for name in self._standing_for(clause).routine.results:
                self.offer_value(name, partial(self.run, clause))

    def offer_value(self, name: str, provide: Callable[[], None]) -> None:
        self._offers[name] = provide

    def run(self, clause: Clause, *targets: str, **aliases: str) -> None:
        """`targets` rename the clause's results; `aliases` bind its parameters to other names on the sheet."""
        routine = self._standing_for(clause).routine
        names = {parameter: aliases.get(parameter, parameter) for parameter in routine.parameters}
        self.need(*names.values())
        call = program.Invocation(clause, {parameter: tree.Name(name) for parameter, name in names.items()})
        targets = targets or tuple(routine.results)
        self._run(program.Invoke(targets, call))
        for target in targets:
            self._frame.values.setdefault(target, UNDEFINED)

    def need(self, *names: str) -> None:
        for name in names:
            if name not in self._frame.values:
                if name not in self._offers:
                    raise KeyError(f"{name} is neither given nor offered on the sheet")
                self._offers[name]()

    def __getitem__(self, name: str) -> Values:
        self.need(name)
        return self._frame.values[name]

    def text(self, key: str, /, **arguments: Argument) -> Phrase:
        return self._frame.text(key).format(**arguments)

    def note(self, key: str, /, **arguments: Argument) -> None:
        if self.recorder and not self.outcome.stopped:
            kind = self._frame.host.glossary.note_kind(key, self._frame.topic)
            self.recorder.add(lines.Note(kind, self.text(key, **arguments)))

    def refuse(self, key: str, /, **arguments: Argument) -> None:
        """Every row of the sheet is `not_checked`, for this reason."""
        self.outcome.stop(np.True_, Status.NOT_CHECKED)
        if self.recorder:
            self.recorder.explain(Status.NOT_CHECKED, self.text(key, **arguments))

    @contextmanager
    def topic(self, name: str) -> Iterator[None]:
        """Reads words from another topic's glossary for a while."""
        outer, self._frame.topic = self._frame.topic, name
        yield
        self._frame.topic = outer

    def _standing_for(self, clause: Clause) -> Clause:
        return self._frame.host.replacements.get(clause, clause)

    def _run(self, statement: program.Statement) -> None:
        with np.errstate(all="ignore"):
            self._interpreter.run((statement,), self._frame, np.True_)
