"""What every standard's samples are put through."""

import importlib
import pkgutil
from contextlib import ExitStack, contextmanager
from functools import cache
from unittest import mock

import pytest

import calcdoc.engine
from calcdoc.engine.governing import filled, run_check
from calcdoc.engine.results import CheckResult
from calcdoc.formula import program
from calcdoc.formula.arithmetic import decide
from calcdoc.formula.interpreter import Interpreter
from calcdoc.formula.judge import Judge
from calcdoc.formula.lines import Step
from calcdoc.formula.outcome import Status
from calcdoc.formula.tree import Term, walk
from tests.support.calculator import assert_all_recompute
from tests.support.projects import checks_of
from tests.support.three_ways import assert_three_ways_agree


@cache
def _modules_that_run_checks():
    for name in ("calcdoc.app.running", "calcdoc.extension"):
        importlib.import_module(name)  # a module that is first imported under a stand-in would keep it
    found = pkgutil.walk_packages(calcdoc.engine.__path__, "calcdoc.engine.")
    modules = [importlib.import_module(each.name) for each in found]
    return [module for module in modules if getattr(module, "run_check", None) is run_check]


@contextmanager
def running_checks_by(stand_in):
    """Puts a function in the place of `run_check`, in every module of the engine that calls it."""
    with ExitStack() as patches:
        for module in _modules_that_run_checks():
            patches.enter_context(mock.patch.object(module, "run_check", stand_in))
        yield


def a_third_in_ci(samples):
    """As a test's parameters. Tracing every row three ways is slow, so `make branches` has the rest."""
    return [
        pytest.param(element, id=name, marks=[pytest.mark.branches] if number % 3 else [])
        for number, (name, element) in enumerate(samples.items())
    ]


def assert_sound(element, reworked=()):
    """The plain function, the array result and the trace agree, and every printed line recomputes.

    A result is one of its symbol's printed steps, unless a variant or another face has `reworked` that symbol.
    """

    def compared(standard, check, trials, *others):
        result = run_check(standard, check, trials, *others)
        statuses = [status for trial in trials for status in assert_three_ways_agree(standard, check.topic, trial)]
        assert result.status == max(statuses), check.name
        for step in (line for line in result.lines if isinstance(line, Step) and line.working.formula):
            operands = {node.symbol.form for node in walk(step.working.formula) if isinstance(node, Term)}
            assert step.symbol.form not in operands, f"{step.symbol.name} reads as defined by itself"
        return result

    with running_checks_by(compared):
        checks = checks_of(element)
    assert_all_recompute(checks.values())
    for check in checks.values():
        worked = [step for step in check["steps"] if step["substituted"] and step["symbol"] in check["values"]]
        for name in {step["symbol"] for step in worked} - set(reworked):
            printed = [float(step["result"]) for step in worked if step["symbol"] == name]
            assert pytest.approx(check["values"][name]["value"], rel=1e-3) in printed, (check["check"], name)
        assert check["status"] != "not_checked" or check["reason"]
        assert not any("working precision" in note["text"] for note in check["notes"])
    return checks


def forks_in(statements, seen):
    """Every `if` and guard of a body, and of the functions nested in its clause."""
    for statement in statements:
        if isinstance(statement, program.If | program.Guard):
            yield statement
        calls = [*getattr(statement, "variants", {}).values(), *filter(None, [getattr(statement, "call", None)])]
        nested = [getattr(statement, "routine", None), *(call.callee for call in calls)]
        bodies = [routine.body for routine in nested if isinstance(routine, program.Routine)]
        for body in (statement.then.body, statement.otherwise.body) if isinstance(statement, program.If) else bodies:
            if id(body) not in seen:
                seen.add(id(body))
                yield from forks_in(body, seen)


def untaken(clauses, samples):
    """The clauses that no sample runs, and the sides of branches and guards that none takes."""
    taken, bodies, run_body = set(), set(), Interpreter.run

    def noting(original):
        def method(self, fork, frame, rows):
            holds, undefined = decide(fork.condition, frame.values)
            taken.update((id(fork), side) for side in (True, False) if (rows & ~undefined & (holds == side)).any())
            return original(self, fork, frame, rows)

        return method

    def running(self, statements, frame, rows):
        bodies.add(id(statements))
        return run_body(self, statements, frame, rows)

    def untraced(standard, check, trials, *others):
        for trial in trials:
            filled(standard, check.topic, trial)
        return CheckResult(check.name, None, Status.INFO)

    with (
        mock.patch.multiple(Interpreter, _branch=noting(Interpreter._branch), run=running),
        mock.patch.object(Judge, "guard", noting(Judge.guard)),
        running_checks_by(untraced),
    ):
        for element in samples:
            checks_of(element)
    missed = [
        f"{each.topic}.{each.function.__name__} never runs" for each in clauses if id(each.routine.body) not in bodies
    ]
    return missed + [
        f"{clause.topic}.{clause.function.__name__}: fork {number} is never {side}"
        for clause in clauses
        for number, fork in enumerate(forks_in(clause.routine.body, set()), start=1)
        for side in (True, False)
        if (id(fork), side) not in taken
    ]
