"""Runs a check's trials as plain Python, over arrays and traced, and compares the three."""

import inspect
import sys
from unittest import mock

import numpy as np
import pytest

from calcdoc.engine.check import offer_forces
from calcdoc.engine.governing import filled
from calcdoc.formula import vocabulary
from calcdoc.formula.bundles import fields_of
from calcdoc.formula.outcome import Status
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.standard import ClauseOf


def flattened(values):
    """With the fields of each bundle in its place."""
    return {
        name: field
        for key, value in values.items()
        for name, field in getattr(value, "_asdict", {key: value}.copy)().items()
    }


def call_by_name(clause, values):
    def argument(name, annotation):
        if fields := fields_of(annotation):
            return annotation(*(argument(*field) for field in fields.items()))
        return float(values[name]) if isinstance(values[name], np.floating) else values[name]

    parameters = inspect.signature(clause.function).parameters
    return clause.function(*(argument(name, each.annotation) for name, each in parameters.items()))


def plain_call(standard, clause, values, on_sheet):
    """The clause as the ordinary function that it is, with replacements: its results, and its worst status."""
    running = [clause]

    def call(callee, *arguments, **keywords):
        running.append(standard.standing_for(callee, running[-1]))
        try:
            if running[-1] is callee:
                return callee.function(*arguments, **keywords)
            frame, of_caller = sys._getframe(1), {}
            while frame.f_code is not running[-2].function.__code__:
                of_caller = (
                    of_caller if "/clauses/" not in frame.f_code.co_filename else flattened(frame.f_locals) | of_caller
                )
                frame = frame.f_back
            passed = flattened(inspect.signature(callee.function).bind(*arguments, **keywords).arguments)
            return call_by_name(running[-1], on_sheet | flattened(frame.f_locals) | of_caller | passed)
        finally:
            running.pop()

    def verdict(condition, *_, **__):
        statuses.append(Status.PASS if condition else Status.FAIL)
        return condition

    statuses, results = [Status.INFO], ()
    with mock.patch.object(ClauseOf, "__call__", call), mock.patch.object(vocabulary, "verdict", verdict):
        try:
            returned = call_by_name(clause, values)
            results = returned if isinstance(returned, tuple) else (returned,)
        except vocabulary.Stopped as stop:
            statuses.append(Status[stop.status.upper()])
        except (ZeroDivisionError, ValueError):
            statuses.append(Status.NOT_CHECKED)
    return results, max(statuses)


class ComparingSheet(Sheet):
    """Runs each clause as a plain function too, on the same values."""

    def run(self, clause, *targets, **aliases):
        standard = self._frame.host
        clause = standard.standing_for(clause)
        added = [name for name in standard.added_parameters(clause) if self._can_supply(name)]
        names = {name: aliases.get(name, name) for name in clause.routine.parameters}
        if self.is_live:
            self.need(*names.values(), *added)
        was_live, before, on_sheet = self.is_live, Status(self.outcome.status), dict(self._frame.values)
        super().run(clause, *targets, **aliases)
        values = {name: on_sheet.get(alias) for name, alias in names.items()}
        # Plain Python has no undefined value to carry a missing input in.
        inputs = [*values.values(), *map(on_sheet.get, added)]
        if was_live and not any(isinstance(value, float) and np.isnan(value) for value in inputs):
            results, status = plain_call(standard, clause, values, on_sheet)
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
