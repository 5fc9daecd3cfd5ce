"""Follows a requirement through its steps, to find which way each value moves it.

That shows two ways to pass by accident: a negative moment where only a positive one is limited, as in N/(b - 2*My/N),
and a divisor that is negative. A factor counts as positive unless it is written with a minus sign.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from calcdoc.core.units import Unit
from calcdoc.formula import tree
from calcdoc.formula.dimensions import dimension_of
from calcdoc.formula.judge import demand_and_capacity
from calcdoc.formula.program import Positive
from calcdoc.formula.worksheet.scope import Scope
from calcdoc.formula.worksheet.signs import MOMENT, has_minus, is_too_long, is_zero
from calcdoc.formula.worksheet.tables import Lookup

WORSE, BETTER, EITHER = 1, -1, 0  # what a greater value does to the requirement
_RISING_FUNCTIONS = ("min", "max", "abs", "sqrt", "exp", "ln", "log", "log10", "atan")
_AXIAL = ("N", "F", "n_x", "n_y")  # the sign of any other force of a row follows the axes of a model
_LENGTH, _FORCE = Unit.of(mm=1).dimension, Unit.of(N=1).dimension
_STIFF = (Unit.of(mm=4).dimension, Unit.of(N=1, mm=2).dimension)  # of I and of EI
_SHEAR = (_FORCE, Unit.of(N=1, mm=-1).dimension)  # in a bar and in a slab
_AXES = tuple(map(re.compile, ("M_?x", "M_?y", "M_?z", "T")))  # how the names of moments about each begin
_ENDS = (
    ("1", "2"),
    ("a", "b"),
    ("i", "j"),
    ("s", "h"),  # the span and hogging moments of EN 1993-1-1, table B.3
    ("min", "max"),
    ("left", "right"),
    ("bot", "top"),
    ("bottom", "top"),
)


@dataclass(frozen=True)
class _Use:
    """A part of a formula. It counts `where` these conditions hold, and `is_sized` if `abs` or a square undoes its sign."""

    node: tree.Node
    direction: int
    where: tuple[tree.Condition, ...] = ()
    is_sized: bool = False


class Directions:
    """`conditions` are all that must hold together, `formulas` the steps in their order, and `forces` the rows' names."""

    def __init__(
        self,
        conditions: Collection[tree.Condition],
        formulas: Mapping[str, tree.Expr],
        forces: Collection[str],
        scope: Scope,
    ) -> None:
        self._formulas, self._forces, self._scope = formulas, forces, scope
        self._signed = self._with_readers(set(forces).difference(_AXIAL))
        moments = {name for name in scope.symbols if scope.dimension(name) == MOMENT}
        shears = {
            name for name in scope.symbols if name.startswith(("Q", "V", "H")) and scope.dimension(name) in _SHEAR
        }
        self._with_sign = self._signed | self._with_readers(moments | (shears - formulas.keys()))
        typed_moments = moments - formulas.keys()
        self._about_axes = [self._with_readers(filter(axis.match, typed_moments)) for axis in _AXES]
        self._with_stiffness = self._with_readers(name for name in scope.symbols if scope.dimension(name) in _STIFF)
        self._typed = scope.symbols.keys() - formulas.keys() - set(forces)
        for name, formula in formulas.items():
            if isinstance(formula, tree.Choice) and self._is_typed(formula.then) and self._is_typed(formula.otherwise):
                self._typed.add(name)
        # A force is `_two_way` if it both helps and harms, and the author shows no thought for its sign.
        self._sign_meant: set[tree.Node] = set()
        self._effects_in_step: dict[str, set[tuple[tree.Node, int]]] = {}
        for name, formula in formulas.items():
            self._effects_in_step[name] = self._effects(formula)
        effects = {effect for condition in conditions for effect in self._effects(condition)}
        self._sign_meant |= {force for force, direction in effects if direction == BETTER}
        self._two_way = {force for force, direction in effects if direction == EITHER} - self._sign_meant
        self._uses_in_step: dict[tuple[str, int], list[_Use]] = {}
        uses = list(self._reached(conditions))
        self._one_sided = {use.node for use in uses if use.direction == WORSE and self._is_signed_force(use.node)}
        self._one_sided -= {use.node for use in uses if use.direction == BETTER and not use.is_sized}
        # A step is rewritten before those that read it, so that a long chain of them takes no deep recursion.
        self._rewritten: dict[_Use, tree.Node] = {}
        self.too_long: list[tuple[str, tree.Node]] = []  # the rewritten steps that are not written into others
        for name, formula in formulas.items():
            reached = [each for each in (WORSE, BETTER) if (name, each) in self._uses_in_step]
            for direction in (WORSE, BETTER, EITHER) if self._two_way else reached:
                for is_sized in (False, True):
                    rewritten = self._by_size(_Use(formula, direction, (), is_sized))
                    if rewritten is formula:
                        continue
                    if is_too_long(rewritten):
                        self.too_long.append((name, rewritten))
                    else:
                        self._rewritten[_Use(tree.Name(name), direction, (), is_sized)] = rewritten

    def with_sizes_of_forces(self, condition: tree.Condition) -> tree.Condition:
        """With the magnitude of each moment or shear that the requirements limit only while it is positive."""
        rewritten = self._by_size(_Use(condition, WORSE))
        assert isinstance(rewritten, tree.Condition)
        return rewritten

    def divisors(self, condition: tree.Condition, *, is_signed: bool) -> Iterator[Positive]:
        """The factors that divide its demand, as in M/M_u and M/(1 - N/N_cr). Past zero, the demand would fall again."""
        for use in self._reached([condition]):
            if use.direction != WORSE or not (divisor := _divisor_of(use.node)):
                continue
            moments = self._typed_moments_in_ratio(use.node)
            is_sign_meant = use.is_sized or _are_two_ends(moments) or (is_signed and bool(moments))
            for factor, is_sum in self._factors(divisor):
                if is_sum or not is_sign_meant:
                    yield Positive(factor, use.where, "negative_divisor")
                if is_sum:
                    sized = self._by_size(_Use(factor, BETTER))
                    assert isinstance(sized, tree.Expr)
                    yield Positive(sized, use.where, "negative_divisor")

    def _with_readers(self, sources: Iterable[str]) -> set[str]:
        """These names, and the steps that are worked from one."""
        names = set(sources)
        for name, formula in self._formulas.items():
            if _reads(formula, names):
                names.add(name)
        return names

    def _reached(self, conditions: Iterable[tree.Condition]) -> Iterator[_Use]:
        waiting, seen = [use for each in conditions for use in self._uses(_Use(each, WORSE))], set()
        while waiting:
            yield (use := waiting.pop())
            if not isinstance(use.node, tree.Name) or use.node.name not in self._formulas:
                continue
            if (step := (use.node.name, use.direction)) not in self._uses_in_step:
                self._uses_in_step[step] = list(self._uses(_Use(self._formulas[use.node.name], use.direction)))
            if step not in seen:
                seen.add(step)
                waiting += self._uses_in_step[step]

    def _uses(self, use: _Use) -> list[_Use]:
        """Itself and its parts. A value whose sign the author tests is used both ways."""
        found = [use]
        if isinstance(use.node, tree.Choice):
            for test in self._sign_tests(use.node):
                found += [*self._uses(_Use(test, WORSE)), *self._uses(_Use(test, BETTER))]
        for part in filter(None, _parts(use)):
            found += self._uses(part)
        return found

    def _sign_tests(self, choice: tree.Choice) -> Iterator[tree.Compare]:
        for node in tree.walk(choice.condition):
            if isinstance(node, tree.Compare) and self._asks_for_sign((node.left, node.right)):
                yield node

    def _asks_for_sign(self, values: Collection[tree.Expr]) -> bool:
        """Whether they are zero and a value that changes sign with the force in it, which My/z - N/2 does not."""
        if not any(map(is_zero, values)):
            return False
        sums = (factor for value in values for factor, is_sum in self._factors(value) if is_sum)
        written_out = (self._formulas.get(each.name, each) if isinstance(each, tree.Name) else each for each in sums)
        return not any(self._may_have_sign(each) and not self._is_signed_force(each) for each in written_out)

    def _keeps_one_sign(self, node: tree.Node) -> bool:
        """As max(My, 0) does."""
        return isinstance(node, tree.Call) and node.function in ("min", "max") and self._asks_for_sign(node.arguments)

    def _effects(self, node: tree.Node) -> set[tuple[tree.Node, int]]:
        """The moments and shears in it, each with the ways that it moves it; notes those whose sign is asked for.

        The way is EITHER in (1 - 2*My/N/h)*(1 + My/N/h), and in a part that has no direction, such as a table's key.
        """
        if not self._may_have_sign(node) or self._has_typed_signs(node):
            return set()
        if self._is_signed_force(node):
            return {(node, WORSE)}
        if isinstance(node, tree.Name):
            return self._effects_in_step.get(node.name, set())
        effects: set[tuple[tree.Node, int]] = set()
        for part in filter(None, _parts(_Use(node, WORSE))):
            found = self._effects(part.node)
            if part.is_sized:
                found = {(force, direction) for force, direction in found if direction == EITHER}
            found = {(force, direction * part.direction) for force, direction in found}
            opposed = set()
            if isinstance(node, tree.Binary | tree.Compare):
                opposed = {force for force, direction in found if (force, -direction) in effects}
            effects = {(force, EITHER if force in opposed else direction) for force, direction in effects | found}
        if self._keeps_one_sign(node):
            self._sign_meant |= {force for force, _ in effects}
        if isinstance(node, tree.Choice):
            self._sign_meant |= {force for test in self._sign_tests(node) for force, _ in self._effects(test)}
        return effects

    def _by_size(self, use: _Use) -> tree.Node:
        node = use.node
        if not self._one_sided and not self._two_way:
            return node
        if self._is_signed_force(node):
            assert isinstance(node, tree.Expr)
            is_in_doubt = node in self._two_way or (use.direction == WORSE and node in self._one_sided)
            return tree.Magnitude("abs", (node,)) if is_in_doubt and not use.is_sized else node
        if isinstance(node, tree.Name):
            return self._rewritten.get(replace(use, where=()), node)
        if self._has_typed_signs(node) or self._keeps_one_sign(node):
            return node
        children, uses = tree.children(node), _parts(use)
        parts = [self._by_size(part) if part else child for part, child in zip(uses, children, strict=True)]
        if all(part is child for part, child in zip(parts, children, strict=True)):
            return node
        rewritten: tree.Node = parts[0] if isinstance(node, tree.Expansion) else tree.with_children(node, parts)
        return rewritten

    def _is_signed_force(self, node: tree.Node) -> bool:
        """A moment or a shear. My + Qz*h is algebra, and has a sign as a whole; in My + N*e only My has one.

        In My + k*Mz each has its own, since either axis of a model may be reversed.
        """
        match node:
            case tree.Name(name):
                return name not in self._formulas and name in self._with_sign
            case tree.Binary("+" | "-", left, right) if self._has_unit_of_moment(node):
                axes = self._axes_in(left), self._axes_in(right)
                if all(axes) and axes[0] != axes[1]:
                    return False
                return self._reads_signed_force(left) == self._reads_signed_force(right)
            case tree.Binary("*", left, right) if tree.names_in(node) and self._has_unit_of_moment(node):
                if self._has_unit_of_moment(left) or self._has_unit_of_moment(right):
                    return False
                return not any(self._hides_sign(factor) for factor, _ in self._factors(node))
        return False

    def _axes_in(self, node: tree.Expr) -> set[int]:
        return {axis for axis, names in enumerate(self._about_axes) if _reads(node, names)}

    def _hides_sign(self, factor: tree.Expr) -> bool:
        """It is no force, but is worked from a moment or a shear, as in N*(My/N + e_a) and k[Qz/V_u]*W*f."""
        return self._may_have_sign(factor) and dimension_of(factor, self._scope.dimension) != _FORCE

    def _has_typed_signs(self, node: tree.Node) -> bool:
        return _are_two_ends(self._typed_moments_in_ratio(node)) or self._is_sum_of_deflections(node)

    def _typed_moments_in_ratio(self, node: tree.Node) -> set[str]:
        """Empty unless it divides by a moment, and reads only inputs."""
        if not isinstance(node, tree.Binary) or node.operator != "/" or not self._has_unit_of_moment(node.right):
            return set()
        if not self._typed.issuperset(tree.names_in(node)):
            return set()
        return {name for name in tree.names_in(node) if self._scope.dimension(name) == MOMENT}

    def _is_typed(self, node: tree.Node) -> bool:
        """An input, or a step that only picks one of two, as the greater end moment is picked."""
        return isinstance(node, tree.Name) and node.name in self._typed

    def _is_sum_of_deflections(self, node: tree.Node) -> bool:
        """In 5*q*l^4/(384*EI) + M_A*l^2/(16*EI) the sign of a typed moment is meant."""
        if not isinstance(node, tree.Binary) or node.operator not in ("+", "-") or self._reads_signed_force(node):
            return False
        is_elastic = all(_reads(term, self._with_stiffness) for term in (node.left, node.right))
        return is_elastic and dimension_of(node, self._scope.dimension) == _LENGTH

    def _has_unit_of_moment(self, node: tree.Expr) -> bool:
        return dimension_of(node, self._scope.dimension) == MOMENT

    def _reads_signed_force(self, formula: tree.Expr) -> bool:
        return _reads(formula, self._signed)

    def _may_have_sign(self, node: tree.Node) -> bool:
        return _reads(node, self._with_sign)

    def _factors(self, product: tree.Expr) -> Iterator[tuple[tree.Expr, bool]]:
        """Each but a plain number, by its name if it has one, and whether it is a sum, a difference or a choice."""
        waiting, seen = [product], set()
        while waiting:
            factor = node = waiting.pop()
            if isinstance(factor, tree.Name) and not self._is_typed(factor):
                if factor in seen:
                    continue
                seen.add(factor)
                node = self._formulas.get(factor.name, factor)
            match node:
                case tree.Binary("+" | "-") | tree.Call("min" | "max") | tree.Choice():
                    yield factor, True
                case tree.Binary("*", left, right):
                    waiting += [right, left]
                case tree.Binary("/", inner, _) | tree.Expansion(_, inner):
                    waiting.append(inner)
                case tree.Name() if node is not factor:
                    waiting.append(node)
                case _ if tree.names_in(factor) or isinstance(node, tree.Call | tree.Reading):
                    yield factor, False


def _parts(use: _Use) -> list[_Use | None]:
    """One for each of its children; None for the key of a table that provides for its sign."""

    def part(node: tree.Node, *, is_opposed: bool = False, is_sized: bool = False) -> _Use:
        return _Use(node, -use.direction if is_opposed else use.direction, use.where, is_sized)

    match node := use.node:
        case tree.Compare("<" | "<=" | ">" | ">=", left, right):
            is_left_the_demand = demand_and_capacity(node)[0] is left
            return [part(left, is_opposed=not is_left_the_demand), part(right, is_opposed=is_left_the_demand)]
        case tree.Negate(inner) | tree.Not(inner):
            return [part(inner, is_opposed=True, is_sized=use.is_sized)]
        case tree.Expansion(_, inner):
            return [part(inner, is_sized=use.is_sized)]
        case tree.Binary("+" | "-" as sign, left, right):
            return [part(left), part(right, is_opposed=sign == "-")]
        case tree.Binary("*" | "/" as sign, left, right):
            return [
                part(left, is_opposed=has_minus(right), is_sized=use.is_sized),
                part(right, is_opposed=has_minus(left) != (sign == "/"), is_sized=use.is_sized),
            ]
        case tree.Binary("**", base, exponent):
            return [
                part(base, is_opposed=has_minus(exponent), is_sized=exponent == tree.Number("2")),
                _Use(exponent, EITHER),
            ]
        case tree.Call(function, arguments) if function in _RISING_FUNCTIONS:
            return [part(argument, is_sized=function == "abs") for argument in arguments]
        case tree.Logical(_, conditions):
            return [part(condition) for condition in conditions]
        case tree.Choice(condition, then, otherwise):
            return [
                _Use(condition, EITHER),
                replace(use, node=then, where=(*use.where, condition)),
                replace(use, node=otherwise, where=(*use.where, tree.Not(condition))),
            ]
        case tree.Reading(Lookup() as lookup, keys):
            return [
                None if axis.points[0] < 0 else _Use(key, EITHER)
                for axis, key in zip(lookup.numbered_axes, keys, strict=True)
            ]
    return [_Use(child, EITHER) for child in tree.children(node)]


def _are_two_ends(names: Collection[str]) -> bool:
    """As M_01 and M_02 are. Only the names tell 1.7 - M_01/M_02, where the signs are meant, from 1 - M/M_u."""
    return len(names) == 2 and any(len({name.lower().replace(*ends) for name in names}) == 1 for ends in _ENDS)


def _reads(node: tree.Node, names: set[str]) -> bool:
    return not names.isdisjoint(tree.names_in(node))


def _divisor_of(node: tree.Node) -> tree.Expr | None:
    match node:
        case tree.Binary("/", _, divisor):
            return divisor
        case tree.Binary("**", base, exponent) if has_minus(exponent):
            return base
    return None
