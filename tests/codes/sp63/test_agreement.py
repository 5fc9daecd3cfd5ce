"""The plain function, the array result and the printed trace agree, and every printed line recomputes."""

import pytest

import calcdoc
from calcdoc.codes import code_named, code_names
from calcdoc.codes.sp63 import CHECKS, SP63
from calcdoc.codes.sp63.member import Member
from calcdoc.engine.governing import filled
from calcdoc.formula import program
from calcdoc.formula.arithmetic import decide
from calcdoc.formula.interpreter import Interpreter
from calcdoc.formula.judge import Judge
from calcdoc.formula.lines import Step
from calcdoc.formula.tree import Term, walk
from calcdoc.project.load_records import LoadRecords
from calcdoc.project.loader import load_project
from tests.codes.sp63.random_elements import SAMPLES as RANDOM
from tests.codes.sp63.rare_elements import RARE
from tests.support.calculator import assert_all_recompute
from tests.support.projects import checks_of, write_project
from tests.support.three_ways import assert_three_ways_agree

SAMPLES = RANDOM | RARE


def trials_of(typed, folder):
    (element,) = load_project(write_project(folder, typed), code_names(), lambda code: code_named(code).inputs).elements
    rows, member = LoadRecords.typed(element.loads).rows(element.gamma_n or 1), Member(element)
    for check in CHECKS:
        if not element.checks or check.name in element.checks:
            yield check, list(check.trials(member, rows, bool(element.checks)))


@pytest.mark.parametrize("element", SAMPLES.values(), ids=SAMPLES)
def test_random_element(element, tmp_path):
    checks = checks_of(element)
    for check, trials in trials_of(element, tmp_path):
        if statuses := [status for trial in trials for status in assert_three_ways_agree(SP63, check.topic, trial)]:
            assert checks[check.name]["status"] == str(max(statuses))
    assert_all_recompute(checks.values())
    for check in checks.values():
        assert check["status"] != "not_checked" or check["reason"]
        assert not any("working precision" in note["text"] for note in check["notes"])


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


def test_the_samples_take_both_sides_of_every_branch_and_guard(tmp_path, monkeypatch):
    taken, branch, guard = set(), Interpreter._branch, Judge.guard

    def noting(original):
        def method(self, fork, frame, rows):
            holds, undefined = decide(fork.condition, frame.values)
            taken.update((id(fork), side) for side in (True, False) if (rows & ~undefined & (holds == side)).any())
            return original(self, fork, frame, rows)

        return method

    monkeypatch.setattr(Interpreter, "_branch", noting(branch))
    monkeypatch.setattr(Judge, "guard", noting(guard))
    for element in SAMPLES.values():
        for check, trials in trials_of(element, tmp_path):
            for trial in trials:
                filled(SP63, check.topic, trial)
    missed = [
        f"{clause.topic}.{clause.function.__name__}: fork {number} is never {side}"
        for clause in SP63.clauses
        for number, fork in enumerate(forks_in(clause.routine.body, set()), start=1)
        for side in (True, False)
        if (id(fork), side) not in taken
    ]
    assert not missed, "\n".join(missed)


@pytest.mark.parametrize("element", list(SAMPLES.values())[::4], ids=list(SAMPLES)[::4])
def test_no_step_reads_as_defined_by_itself(element, tmp_path):
    (result,) = calcdoc.check(write_project(tmp_path, element))._results.elements
    steps = [line for check in result.checks for line in check.lines if isinstance(line, Step) and line.working.formula]
    for step in steps:
        assert step.symbol.form not in {
            node.symbol.form for node in walk(step.working.formula) if isinstance(node, Term)
        }
