"""Runs a check's trials as plain Python, over arrays and traced, and compares the three."""

import inspect
import sys

import numpy as np
import pytest

from calcdoc.engine.check import offer_forces
from calcdoc.engine.governing import filled
from calcdoc.formula import vocabulary
from calcdoc.formula.bundles import fields_of
from calcdoc.formula.outcome import Status
from calcdoc.formula.sheet import Sheet

VERDICTS = (vocabulary.check.__code__, vocabulary.confirm.__code__)


def plain_call(clause, values):
    """The clause as the ordinary function that it is: its results, and the worst status that it gave."""

    def argument(name, annotation):
        if fields := fields_of(annotation):
            return annotation(*(argument(*field) for field in fields.items()))
        return float(values[name]) if isinstance(values[name], np.floating) else values[name]

    def watch(frame, event, verdict):
        if event == "return" and frame.f_code in VERDICTS:
            statuses.append(Status.PASS if verdict else Status.FAIL)

    arguments = [
        argument(name, each.annotation) for name, each in inspect.signature(clause.function).parameters.items()
    ]
    statuses, results = [Status.INFO], ()
    sys.setprofile(watch if {"check", "confirm"} & names_reached(clause) else None)
    try:
        returned = clause(*arguments)
        results = returned if isinstance(returned, tuple) else (returned,)
    except vocabulary.Stopped as stop:
        statuses.append(Status[stop.status.upper()])
    except (ZeroDivisionError, ValueError):
        statuses.append(Status.NOT_CHECKED)
    finally:
        sys.setprofile(None)
    return results, max(statuses)


def names_reached(clause):
    names = set(clause.function.__code__.co_names)
    callees = (clause.function.__globals__.get(name) for name in names)
    return names.union(*(names_reached(callee) for callee in callees if hasattr(callee, "routine")))


class ComparingSheet(Sheet):
    """Runs each clause as a plain function too, on the same values."""

    def run(self, clause, *targets, **aliases):
        if self.is_live:
            self.need(*(aliases.get(name, name) for name in clause.routine.parameters))
        was_live, before = self.is_live, Status(self.outcome.status)
        values = {name: self[aliases.get(name, name)] for name in clause.routine.parameters} if was_live else {}
        super().run(clause, *targets, **aliases)
        # Plain Python has no undefined value to carry a missing input in.
        if was_live and not any(isinstance(value, float) and np.isnan(value) for value in values.values()):
            results, status = plain_call(clause, values)
            assert max(before, status) == Status(self.outcome.status), clause.function.__name__
            for name, result in zip(targets or clause.routine.results, results, strict=False):
                # A flat maximum fixes its argument to only half the digits of its value.
                assert self[name] == pytest.approx(result, rel=1e-5, abs=1e-7), (clause.function.__name__, name)


def assert_three_ways_agree(standard, topic, trial):
    """Returns the status of each row."""
    count = 1 if trial.rows is None else len(trial.rows)
    arrays, statuses = filled(standard, topic, trial).outcome, []
    for row in range(count):
        traced = ComparingSheet(standard, topic, row)
        if trial.rows is not None:
            offer_forces(traced, trial.rows)
        trial.fill(traced)
        statuses.append(Status(traced.outcome.status))
        assert np.broadcast_to(arrays.status, count)[row] == statuses[-1]
        utilization = np.broadcast_to(arrays.utilization, count)[row]
        assert utilization == pytest.approx(traced.outcome.utilization, rel=1e-6, nan_ok=True)
    return statuses
