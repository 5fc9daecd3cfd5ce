"""Runs one check over all its rows, finds the governing row and traces it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcdoc.engine.check import Check, Trial, offer_forces
from calcdoc.engine.results import CheckResult, RowResult, Value
from calcdoc.formula.outcome import Outcome, Status
from calcdoc.formula.recorder import Recorder, choose_digits
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.standard import Standard
from calcdoc.project.loads import Column, Rows

WORST_ROWS_KEPT = 12


@dataclass(frozen=True)
class Ratings:
    """One entry per load row, for its worst trial, from the governing row down."""

    number: NDArray[np.intp]
    status: NDArray[np.int8]
    utilization: Column
    trial: NDArray[np.intp]
    place_in_trial: NDArray[np.intp]


def filled(standard: Standard, topic: str, trial: Trial, row: int | None = None) -> Sheet:
    sheet = Sheet(standard, topic, row)
    if trial.rows is not None:
        offer_forces(sheet, trial.rows)
    trial.fill(sheet)
    return sheet


def rate(standard: Standard, topic: str, trials: Sequence[Trial]) -> Ratings:
    columns = []
    for position, trial in enumerate(trials):
        outcome = filled(standard, topic, trial).outcome
        number = np.array([-1]) if trial.rows is None else trial.rows.number
        columns.append(
            np.broadcast_arrays(
                number, outcome.status, outcome.utilization, position, np.arange(len(number)), outcome.severity
            )
        )
    number, status, utilization, which, place, severity = map(np.concatenate, zip(*columns, strict=True))
    order = np.lexsort((number, -severity, -status))
    worst = order[np.sort(np.unique(number[order], return_index=True)[1])]
    return Ratings(number[worst], status[worst], utilization[worst], which[worst], place[worst])


def run_check(standard: Standard, check: Check[Any], trials: Sequence[Trial]) -> CheckResult:
    ratings = rate(standard, check.topic, trials)

    def row_result(rank: int) -> RowResult | None:
        rows = trials[ratings.trial[rank]].rows
        return (
            None
            if rows is None
            else RowResult(
                rows.names[ratings.place_in_trial[rank]],
                Status(ratings.status[rank]),
                _defined(ratings.utilization[rank]),
            )
        )

    sheet = filled(standard, check.topic, trials[ratings.trial[0]], int(ratings.place_in_trial[0]))
    assert sheet.recorder
    choose_digits([sheet.recorder])
    heading = CheckResult(
        check.name,
        standard.glossary.text(check.name, check.topic),
        Status(ratings.status[0]),
        standard.reference(standard, check.clause),
    )
    governing = row_result(0)
    statuses, counts = np.unique(ratings.status[ratings.number >= 0], return_counts=True)
    return replace(
        recorded(heading, sheet.recorder, sheet.outcome),
        case=governing.case if governing else None,
        worst_rows=tuple(filter(None, map(row_result, range(min(len(ratings.number), WORST_ROWS_KEPT))))),
        row_counts=tuple(zip(map(Status, statuses[::-1]), map(int, counts[::-1]), strict=True)),
    )


def recorded(heading: CheckResult, recorder: Recorder, outcome: Outcome) -> CheckResult:
    """The heading with what one traced row gave. Should the trace and the heading's status differ, the worse stands."""
    status = max(heading.status, Status(outcome.status))
    values = tuple(Value(name, operand.symbol, _defined(operand.shown)) for name, operand in recorder.values.items())
    return replace(
        heading,
        status=status,
        utilization=_defined(outcome.utilization),
        reason=recorder.reason(status),
        lines=recorder.finish(),
        values=values,
    )


def _defined(number: float) -> float | None:
    return None if math.isnan(number) else float(number) + 0.0


def utilizations(standard: Standard, topic: str, trials: Sequence[Trial], rows: Rows) -> Column:
    """Another check's result for each of the rows: 0 where it has no trial, NaN where it has no utilization."""
    found = np.zeros(len(rows))
    if trials:
        ratings = rate(standard, topic, trials)
        found[np.searchsorted(rows.number, ratings.number)] = ratings.utilization
    return found
