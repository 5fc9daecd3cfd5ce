"""Parses the author's formulas, checks their dimensions and picks the unit of each result."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from calcdoc.errors import Misread, Place, Problem, quoted
from calcdoc.formula import tree
from calcdoc.formula.conversion import scaled
from calcdoc.formula.digits import Operand
from calcdoc.formula.dimensions import check_condition, dimension_of
from calcdoc.formula.parse_text import NAME, RESERVED, parse_condition, parse_formula
from calcdoc.formula.symbols import Symbol, form_of
from calcdoc.formula.units import NO_DIMENSION, PURE, Dimension, Unit
from calcdoc.phrases import Phrase
from calcdoc.project.quantities import Quantity

_LONGEST_NAME = 30
_CELSIUS, _KELVIN = Unit.of(degC=1), Unit.of(K=1)


@dataclass
class Calculation:
    symbols: dict[str, Symbol] = field(default_factory=dict)
    steps: dict[str, tree.Expr] = field(default_factory=dict)
    conditions: dict[str, tree.Condition] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


class _DependsOnFault(Exception):
    """A formula uses a name whose own fault is already reported."""


class Compiler:
    def __init__(self) -> None:
        self.calculation = Calculation()
        self._symbols = self.calculation.symbols
        self._names: list[str] = []
        self._forms: dict[str, str] = {}

    def given(self, name: str, value: Quantity, text: str | None, place: Place) -> None:
        with self._reporting(place):
            self._check_name(name)
            self._names.append(name)
            self._define(name, value.unit, text)

    def step(self, line: str, unit: Unit | None, text: str | None, place: Place) -> None:
        with self._reporting(place):
            name, equals, source = (part.strip() for part in line.partition("="))
            if not equals or source.startswith("="):
                raise Misread(f"the step {quoted(line)} names no result",
                              "write `name = formula`, and quote a formula with commas inside [...]")
            self._check_name(name)
            self._names.append(name)
            formula = parse_formula(source, self._names[:-1])
            dimension = dimension_of(formula, self._dimension) or (unit or PURE).dimension
            if unit and unit.dimension != dimension:
                raise Misread(f"{name} is {dimension}, which cannot be shown in {unit.label('en')}",
                              f"correct the formula, or write a unit such as {dimension.usual_unit().label('en') or '%'}")
            if max(map(abs, dimension.powers)) > 12:
                raise Misread(f"{name} is {dimension}", "correct the formula's powers")
            self._define(name, unit or self._natural_unit(formula, dimension), text)
            self.calculation.steps[name] = formula

    def requirement(self, name: str, source: str, place: Place) -> None:
        with self._reporting(place):
            if name == "calculation" or not name.strip() or not name.isprintable():
                raise Misread(f"a requirement cannot be named {quoted(name)}", "choose another name")
            condition = parse_condition(source, self._names)
            check_condition(condition, self._dimension)
            self.calculation.conditions[name] = condition

    @contextmanager
    def _reporting(self, place: Place) -> Iterator[None]:
        try:
            yield
        except Misread as error:
            self.calculation.problems.append(error.at(place))
        except _DependsOnFault:
            pass

    def _check_name(self, name: str) -> None:
        if not NAME.fullmatch(name) or len(name) > _LONGEST_NAME or name in (*RESERVED, "utilization"):
            raise Misread(f"{quoted(name)} cannot be a name",
                          f"write up to {_LONGEST_NAME} Latin letters, digits and _, as in sigma_max")
        if name in self._names:
            raise Misread(f"{name} is defined twice", "give the second value a name of its own")

    def _define(self, name: str, unit: Unit, text: str | None) -> None:
        form = form_of(name)
        if self._forms.setdefault(form, name) != name:
            raise Misread(f"{name} and {self._forms[form]} would be printed alike", "rename one of them")
        self._symbols[name] = Symbol(name, form, unit, Phrase.verbatim(text) if text else None)

    def _dimension(self, name: str) -> Dimension:
        if name not in self._symbols:
            raise _DependsOnFault
        return self._symbols[name].unit.dimension

    def _natural_unit(self, formula: tree.Expr, dimension: Dimension) -> Unit:
        """An operand's unit if the arithmetic comes out in it; else one that the author uses; else the usual one."""
        def operand(node: tree.Expr) -> tree.Expr:
            if isinstance(node, tree.Choice):
                return tree.rewritten(node.then, operand)
            return Operand(self._symbols[node.name], 1.0) if isinstance(node, tree.Name) else node

        bound = tree.rewritten(formula, operand)
        own = [node.symbol.unit for node in tree.walk(bound) if isinstance(node, Operand)]
        if isinstance(bound, tree.Binary) and bound.operator == "-" and own == [_CELSIUS, _CELSIUS]:
            return _KELVIN
        fitting = [unit for unit in own if unit.dimension == dimension]
        for unit in sorted(fitting, key=lambda unit: unit != _CELSIUS):
            if math.isclose(unit.scale, scaled(bound)[1]):
                return unit
        in_use = (symbol.unit for symbol in self._symbols.values() if symbol.unit.dimension == dimension != NO_DIMENSION)
        return next(in_use, dimension.usual_unit())
