"""The keys of a `code: custom` element."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.codes.custom.compiler import Calculation, Compiler
from calcdoc.errors import Problem
from calcdoc.formula.unit_grammar import read_unit
from calcdoc.formula.units import Unit
from calcdoc.project.model import Element
from calcdoc.project.quantities import Quantity
from calcdoc.project.readers import ListOf, MapOf, Measure, Parsed, Text
from calcdoc.project.schema import INVALID, Inputs, Record, key, rule


class Given(Inputs):
    shorthand = "value"
    value: Quantity = key(Measure(None, "any"), "The value.")
    text: str | None = key(Text(), "What it is.", default=None)
    ref: str | None = key(Text(200), "Where it comes from.", default=None)


class CustomStep(Inputs):
    shorthand = "formula"
    formula: str = key(Text(2000), "`name = formula`.")
    unit: Unit | None = key(Parsed(read_unit, "a unit"), "The unit in which the result is printed.", default=None)
    text: str | None = key(Text(), "What the step finds.", default=None)
    ref: str | None = key(Text(200), "Where the formula comes from.", default=None)


class Requirement(Inputs):
    shorthand = "condition"
    condition: str = key(Text(2000), "An inequality, `demand <= capacity`, or several joined by `and`.")
    text: str | None = key(Text(300), "The check's title.", default=None)
    ref: str | None = key(Text(200), "Where the condition comes from.", default=None)


class CustomElement(Element):
    given: dict[str, Given] = key(MapOf(Record(Given)), "Named values.", default={})
    steps: tuple[CustomStep, ...] = key(ListOf(Record(CustomStep)), "Formulas, in order.", default=())
    require: dict[str, Requirement] = key(MapOf(Record(Requirement)), "One check per name.", default={})

    @rule()
    def formulas_are_sound(self) -> Iterator[Problem]:
        if not self.steps and not self.require:
            yield self.problem("", "the element has nothing to calculate", "add `steps` or `require`")
        elif all(part is not INVALID for part in (self.given, self.steps, self.require)):
            yield from self.compiled().problems

    def compiled(self) -> Calculation:
        compiler = Compiler()
        for name, given in self.given.items():
            compiler.given(name, given.value, given.text, given.place())
        for step in self.steps:
            compiler.step(step.formula, step.unit, step.text, step.place("formula"))
        for name, requirement in self.require.items():
            compiler.requirement(name, requirement.condition, requirement.place("condition"))
        return compiler.calculation
