"""Runs a check's trials as plain Python, over arrays and traced, and compares the three."""

import inspect
import math
import sys

import numpy as np
import pytest

from calcdoc.engine.check import offer_forces
from calcdoc.engine.governing import filled
from calcdoc.formula import vocabulary
from calcdoc.formula.outcome import Status
from calcdoc.formula.sheet import Sheet


class NeedsMissingInput(Exception):
    """Plain Python has no undefined value to carry, so such a row cannot be compared."""


class PlainSheet(Sheet):
    """Calls each clause as the ordinary function that it is."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.results = {}

    def lack(self, name, reason):
        raise NeedsMissingInput

    def refuse(self, key, **arguments):
        raise vocabulary.Stopped("not_checked", key)

    def run(self, clause, *targets, **aliases):
        arguments = [self[aliases.get(name, name)] for name in inspect.signature(clause.function).parameters]
        returned = clause(*(float(value) if isinstance(value, np.floating) else value for value in arguments))
        names = targets or tuple(clause.routine.results)
        found = dict(zip(names, returned if isinstance(returned, tuple) else [returned] * len(names), strict=True))
        self.results |= found
        self.give(**found)


def plain_run(standard, topic, trial, row):
    """The status, and the results of each clause."""
    sheet, verdicts = PlainSheet(standard, topic, row), []

    def watch(frame, event, argument):
        if event == "return" and frame.f_code in (vocabulary.check.__code__, vocabulary.confirm.__code__):
            verdicts.append(Status.PASS if argument else Status.FAIL)

    if trial.rows is not None:
        offer_forces(sheet, trial.rows)
    sys.setprofile(watch)
    try:
        trial.fill(sheet)
    except vocabulary.Stopped as stop:
        verdicts.append(Status[stop.status.upper()])
    except ZeroDivisionError:
        verdicts.append(Status.NOT_CHECKED)
    finally:
        sys.setprofile(None)
    return max(verdicts, default=Status.INFO), sheet.results


def assert_three_ways_agree(standard, topic, trial):
    """Returns the status of each row."""
    count = 1 if trial.rows is None else len(trial.rows)
    arrays, statuses = filled(standard, topic, trial), []
    for row in range(count):

        def of_row(values, row=row):
            return np.broadcast_to(values, count)[row]

        traced = filled(standard, topic, trial, row)
        statuses.append(Status(traced.outcome.status))
        assert of_row(arrays.outcome.status) == statuses[-1]
        assert of_row(arrays.outcome.utilization) == pytest.approx(traced.outcome.utilization, rel=1e-7, nan_ok=True)
        try:
            status, results = plain_run(standard, topic, trial, row)
        except NeedsMissingInput:
            continue
        assert status == statuses[-1]
        for name, value in results.items():
            # A flat maximum fixes its argument to only half the digits of its value.
            expected = pytest.approx(value, rel=1e-5, abs=1e-9)
            assert math.isfinite(value)
            assert traced[name] == expected, name
            assert of_row(arrays[name]) == expected, name
    return statuses
