"""Evaluates the author's formulas. An undefined step spoils only what depends on it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from calcdoc.codes.custom.compiler import Calculation
from calcdoc.codes.custom.inputs import CustomElement
from calcdoc.engine.governing import recorded
from calcdoc.engine.results import CheckResult, DataGroup, Datum, ElementResult
from calcdoc.engine.words import WORDS, note_from
from calcdoc.formula import program, tree
from calcdoc.formula.arithmetic import evaluate
from calcdoc.formula.frame import Frame
from calcdoc.formula.glossary import COMMON, Glossary
from calcdoc.formula.judge import Judge
from calcdoc.formula.lines import Reference
from calcdoc.formula.outcome import Outcome, Status
from calcdoc.formula.recorder import Recorder, choose_digits
from calcdoc.formula.standard import Standard
from calcdoc.phrases import Phrase
from calcdoc.project.model import Project

CUSTOM = Standard(Glossary(Path(__file__).with_name("glossary"), WORDS))
Trace = tuple[CheckResult, Recorder, Outcome]


def run_custom(element: CustomElement, project: Project) -> ElementResult:
    calculation = element.compiled()
    frame = Frame(CUSTOM, CUSTOM, COMMON, symbols=calculation.symbols)
    with np.errstate(all="ignore"):
        traces = [_steps(element, calculation, frame), *_requirements(element, calculation, frame)]
        choose_digits(recorder for _, recorder, _ in traces)
        checks = tuple(recorded(*trace) for trace in traces)
    data = tuple(Datum(calculation.symbols[name].description, calculation.symbols[name], given.value.typed,
                       Phrase.verbatim(given.ref) if given.ref else WORDS.text("by_author"))
                 for name, given in element.given.items())
    return ElementResult(element.id, element.title, element.code, None, checks,
                         data=(DataGroup(None, data),) if data else (),
                         notes=(note_from(CUSTOM.glossary, "authors_formulas"),))


def _steps(element: CustomElement, calculation: Calculation, frame: Frame) -> Trace:
    recorder, outcome = Recorder(abridges=False), Outcome()
    for name, given in element.given.items():
        frame.values[name] = np.float64(given.value)
        frame.operands[name] = recorder.given(frame.symbol(name), given.value, None)
    for step, (name, formula) in zip(element.steps, calculation.steps.items(), strict=True):
        value = frame.values[name] = evaluate(formula, frame.values)
        operand = frame.operands[name] = recorder.step(frame.symbol(name), formula, value, frame, _cited(step.ref))
        if _has_bare_angle(formula, calculation):
            recorder.add(note_from(CUSTOM.glossary, "angle_in_radians"))
        if math.isnan(value) and operand.missing:
            outcome.mark(np.True_, Status.NOT_CHECKED)
            recorder.explain(Status.NOT_CHECKED, operand.missing)
    return CheckResult("calculation", CUSTOM.glossary.text("calculation"), Status.INFO), recorder, outcome


def _requirements(element: CustomElement, calculation: Calculation, frame: Frame) -> Iterator[Trace]:
    for name, requirement in element.require.items():
        recorder = Recorder(abridges=False)
        judge = Judge(recorder)
        for condition in _conjuncts(calculation.conditions[name]):
            judge.verify(program.Verify(condition, _has_ratio(condition)), frame, np.True_)
        if _has_bare_angle(calculation.conditions[name], calculation):
            recorder.add(note_from(CUSTOM.glossary, "angle_in_radians"))
        heading = CheckResult(name, CUSTOM.glossary.text("requirement").format(name=name), Status.INFO,
                              _cited(requirement.ref))
        if requirement.text:
            heading = replace(heading, title=Phrase.verbatim(requirement.text))
        yield heading, recorder, judge.outcome


def _cited(text: str | None) -> Reference | None:
    return Reference(None, text) if text else None


def _conjuncts(condition: tree.Condition) -> list[tree.Condition]:
    if isinstance(condition, tree.Logical) and condition.operator == "and":
        return [conjunct for part in condition.parts for conjunct in _conjuncts(part)]
    return [condition]


def _has_ratio(condition: tree.Condition) -> bool:
    """`x >= 0` asks for a sign, and has no capacity to divide by."""
    return (isinstance(condition, tree.Compare) and condition.operator not in ("==", "!=")
            and not tree.is_zero(condition.left) and not tree.is_zero(condition.right))


def _has_bare_angle(formula: tree.Expr | tree.Condition, calculation: Calculation) -> bool:
    def is_angle(node: tree.Expr | tree.Condition, followed: set[str]) -> bool:
        for part in tree.walk(node):
            if isinstance(part, tree.Name) and part.name not in followed:
                followed.add(part.name)
                if str(calculation.symbols[part.name].unit) in ("deg", "rad"):
                    return True
            if isinstance(part, tree.Pi) or (isinstance(part, tree.Call)
                                             and part.function in ("radians", "asin", "acos", "atan", "atan2")):
                return True
        return False

    def comes_from_an_angle(argument: tree.Expr) -> bool:
        followed: set[str] = set()
        if is_angle(argument, followed):
            return True
        return any(name in followed and is_angle(step, followed) for name, step in reversed(calculation.steps.items()))

    return any(isinstance(node, tree.Call) and node.function in ("sin", "cos", "tan")
               and not comes_from_an_angle(node.arguments[0]) for node in tree.walk(formula))
