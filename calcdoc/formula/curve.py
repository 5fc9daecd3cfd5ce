"""A row of a standard's table, to be read by linear interpolation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from calcdoc.formula.arithmetic import Values, compare
from calcdoc.phrases import Phrase


@dataclass(frozen=True)
class Curve:
    """Points in internal units, ascending, at least two. An empty cell is NaN, and is never bridged.

    There is no value outside the points: a clause that holds an end value says so with `min` or `max`.
    `override` is the key with which an author supplies a value that the table lacks.
    """

    table: Phrase
    arguments: tuple[float, ...]
    values: tuple[float, ...]
    override: str

    def columns(self, argument: Values) -> tuple[Values, Values]:
        """The columns on either side of the argument; the same one twice when the argument is on it."""
        arguments = np.array(self.arguments)
        right = np.clip(np.searchsorted(arguments, argument), 1, len(arguments) - 1)
        on_left, on_right = (compare("==", argument, arguments[column]) for column in (right - 1, right))
        return np.where(on_right, right, right - 1), np.where(on_left, right - 1, right)

    def at(self, argument: Values) -> Values:
        arguments, values = np.array(self.arguments), np.array(self.values)
        left, right = self.columns(argument)
        share = (argument - arguments[left]) / np.where(left == right, np.inf, arguments[right] - arguments[left])
        inside = compare(">=", argument, arguments[0]) & compare("<=", argument, arguments[-1])
        return np.where(inside, values[left] + (values[right] - values[left]) * share, np.nan)[()]
