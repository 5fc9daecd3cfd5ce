"""Turns the effects of load cases into load rows: one for each combination that can govern, named by its formula."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.cases import Part
from calcdoc.core.phrases import FactoredSum
from calcdoc.loads.cases import Expression
from calcdoc.loads.combining import Combiner, Indices
from calcdoc.loads.records import DURATIONS, STATES, LoadRecords
from calcdoc.mechanics.outline import Array

_LONGEST_PATTERN = 24  # characters; a longer list of loaded places is replaced by a number
_ROUND_OFF = 1e-9
_SKEW_AXES = np.radians([22.5, 45, 67.5, 112.5, 135, 157.5])


@dataclass(frozen=True, eq=False)
class Chosen:
    """Combinations, each a row of `factors` with its expression's number, and the points where each can govern.

    The combination `combination[n]` was chosen at `point[n]`.
    """

    factors: Array
    expression: Indices
    combination: Indices
    point: Indices


class Combinations:
    """The combinations of these parts. Effects are arrays by point, then by part, then by force.

    Unless `service_is_checked`, the rows in service are only listed, and each force's extremes are enough for them.
    """

    def __init__(
        self, parts: Sequence[Part], expressions: Sequence[Expression], *, service_is_checked: bool = True
    ) -> None:
        self.parts, self._service_is_checked = parts, service_is_checked
        self._brackets: dict[str, dict[bytes, str]] = {}  # by a case, then by which of its parts are loaded
        self._numbered: list[tuple[str, bytes]] = []
        self._combiners = [Combiner(each, [part.case for part in parts]) for each in expressions]
        self._giving_rows = [pair for pair in enumerate(self._combiners) if pair[1].expression.gives_rows]
        self._expressions = expressions
        self._lasting = np.array([each.lasting for each in self._combiners])
        self._is_ultimate = np.array([each.is_ultimate for each in expressions])
        self._includes_gamma_n = np.array([each.includes_gamma_n for each in expressions])
        self._lacks_gamma_n = self._is_ultimate & ~self._includes_gamma_n
        names = [part.case.name for part in parts]
        self._slices = {name: slice(names.index(name), names.index(name) + names.count(name)) for name in names}
        self._places = {name: [part.place for part in parts[own]] for name, own in self._slices.items()}

    def afresh(self, *, service_is_checked: bool) -> Combinations:
        """The same, with no pattern numbered yet."""
        return Combinations(self.parts, self._expressions, service_is_checked=service_is_checked)

    def governing(
        self, effects: Array, tolerance: float, *, is_biaxial: bool = False, between: Array | None = None
    ) -> Chosen:
        """Those at the corners of what each pair of forces can reach. The forces must be brought to one scale.

        If it `is_biaxial` the first three are N, My and Mz, and N is also paired with the moments about skew axes.
        `between` is one effect at more points, which are numbered after the others, and take only its extremes.
        """
        forces = [effects[:, :, force] for force in range(effects.shape[2]) if effects[:, :, force].any()]
        pairs = list(itertools.combinations(forces, 2)) or [(forces[0] if forces else effects[:, :, 0],) * 2]
        if is_biaxial:
            N, My, Mz = np.moveaxis(effects[:, :, :3], 2, 0)
            pairs += [(N, np.cos(angle) * My + np.sin(angle) * Mz) for angle in _SKEW_AXES]
        first, second = (np.concatenate(each) for each in zip(*pairs, strict=True))
        found = []
        for number, combiner in self._giving_rows:
            if not combiner.expression.is_ultimate and not self._service_is_checked:
                rows, factors = combiner.extremes(np.concatenate(forces or [first]))
                found.append((number, rows % len(effects), factors))
                continue
            rows, factors = combiner.corners(first, second, tolerance)
            found.append((number, rows % len(effects), factors))
            if between is not None and len(between):
                rows, factors = combiner.extremes(between)
                found.append((number, len(effects) + rows, factors))
        return self._distinct(found)

    def extremes(self, effect: Array, name: str | None = None) -> Chosen:
        """Those that make one effect greatest and least: at the ultimate state, or of the expression of this name."""
        return self._distinct((number, *combiner.extremes(effect)) for number, combiner in self._named(name))

    def every(self, points: int, most: int) -> Chosen | None:
        """All the combinations at each of so many points, unless an expression has more than `most`."""
        found = []
        for number, combiner in self._giving_rows:
            factors = np.array(list(itertools.islice(combiner.every(), most + 1)))
            if len(factors) > most:
                return None
            found.append((number, factors))
        return self._at_all_points(found, points)

    def neighbours(
        self, known: Sequence[Chosen], names: Collection[str], matters: NDArray[np.bool_], points: int
    ) -> Chosen | None:
        """At each of so many points, the combinations that are one change from the known ones of these names."""
        found = [
            (number, self._combiners[number].neighbours(factors, matters))
            for chosen in known
            for name, number, factors in zip(
                self.formulas(chosen.factors), chosen.expression.tolist(), chosen.factors, strict=True
            )
            if name in names
        ]
        return self._at_all_points(found, points) if found else None

    def everywhere(self, chosen: Chosen, points: int) -> Chosen:
        """The same combinations, with those of the ultimate state at each of so many points."""
        is_chosen = np.repeat(self.is_ultimate(chosen)[:, None], points, axis=1)
        is_chosen[chosen.combination, chosen.point] = True
        combination, point = np.nonzero(is_chosen)
        return replace(chosen, combination=combination, point=point)

    def bounds(self, effect: Array, name: str | None = None, gamma_n: float = 1) -> tuple[Array, Array]:
        """The least and the greatest value of an effect at each point."""
        values = np.array(
            [
                sign * combiner.greatest(sign * effect) * (gamma_n if self._lacks_gamma_n[number] else 1)
                for number, combiner in self._named(name)
                for sign in (1, -1)
            ]
        )
        least, greatest = values.min(axis=0), values.max(axis=0)
        noise = _ROUND_OFF * np.abs(values).max(initial=0)
        return np.where(np.abs(least) > noise, least, 0), np.where(np.abs(greatest) > noise, greatest, 0)

    def design_factors(self, chosen: Chosen, gamma_n: float) -> Array:
        """With γn, as the checks will see them."""
        return np.asarray(chosen.factors * np.where(self._lacks_gamma_n[chosen.expression], gamma_n, 1)[:, None])

    def is_ultimate(self, chosen: Chosen) -> NDArray[np.bool_]:
        return np.asarray(self._is_ultimate[chosen.expression])

    def long_factors(self, chosen: Chosen) -> Array:
        return np.asarray(np.minimum(chosen.factors, self._lasting[chosen.expression]))

    def formulas(self, factors: Array) -> list[str]:
        """For each row, such as `1.1 G + 1.2 P[1,3]`, where P stands only on spans 1 and 3."""
        terms = (self._terms(name, factors[:, own]) for name, own in self._slices.items())
        return [FactoredSum("".join(each).removeprefix(" + ").strip() or "0") for each in zip(*terms, strict=True)]

    def formula(self, factors: Array) -> str:
        return self.formulas(factors[None])[0]

    def records(self, chosen: Chosen, effects: Array, forces: Sequence[str], places: Places) -> LoadRecords:
        """A row for each chosen combination at its point."""
        which, point, long_factors = chosen.combination, chosen.point, self.long_factors(chosen)
        noise = _ROUND_OFF * np.abs(effects).sum(axis=1).max(axis=0)
        acting = np.flatnonzero(noise).tolist()
        values = _sums(np.stack([chosen.factors, long_factors], axis=1), effects[:, :, acting], which, point)
        values[np.abs(values) <= noise[acting]] = 0
        whole, long = (
            {forces[force]: values[:, part, place].copy() for place, force in enumerate(acting)} for part in (0, 1)
        )
        is_ultimate = self.is_ultimate(chosen)
        # A load that is long-term only by default may be brief, and its rows are tried so too.
        may_be_brief = [part.case.long is None and part.case.kind not in ("permanent", "long") for part in self.parts]
        durations = np.where(chosen.factors[:, may_be_brief].any(axis=1), 0, DURATIONS.index("long"))
        durations[(long_factors < chosen.factors).any(axis=1)] = DURATIONS.index("short")
        states = np.where(is_ultimate, STATES.index("uls"), STATES.index("sls"))
        is_special = chosen.factors[:, [part.case.needs_own_factors for part in self.parts]].any(axis=1)
        states[is_special] = STATES.index("special")
        count = len(which)
        return LoadRecords(
            forces=whole,
            long=long,
            name=np.array(self.formulas(chosen.factors), object)[which],
            state=states.astype(np.int8)[which],
            duration=durations.astype(np.int8)[which],
            action=np.full(count, ""),
            includes_gamma_n=(is_ultimate & self._includes_gamma_n[chosen.expression])[which],
            station=places.station[point],
            section=places.section[point],
            member=places.member[point],
            typed_row=np.full(count, None),
            line=places.line[point],
        )

    def pattern(self, number: int) -> list[str]:
        """The places that are loaded where a formula has this number for them."""
        if number > len(self._numbered):
            return []
        name, pattern = self._numbered[number - 1]
        return list(itertools.compress(self._places[name], pattern))

    def _named(self, name: str | None) -> list[tuple[int, Combiner]]:
        return [
            (number, combiner)
            for number, combiner in enumerate(self._combiners)
            if combiner.expression.name == name or (name is None and combiner.expression.is_ultimate)
        ]

    def _terms(self, name: str, factors: Array) -> list[str]:
        is_loaded = factors != 0
        firsts = factors[np.arange(len(factors)), is_loaded.argmax(axis=1)].tolist()
        heads = {each: _term(each, name) for each in set(firsts)}
        terms = [heads[each] for each in firsts]
        if factors.shape[1] == 1:
            return terms
        patterns = _as_bytes(is_loaded)
        brackets = self._brackets.setdefault(name, {})
        for pattern in patterns:
            if pattern not in brackets:
                brackets[pattern] = self._bracket(name, pattern)
        return [term + brackets[pattern] for term, pattern in zip(terms, patterns, strict=True)]

    def _bracket(self, name: str, pattern: bytes) -> str:
        """`pattern` has a byte for each part of the case, which is 1 if it is loaded."""
        count = pattern.count(1)
        if count in (0, len(pattern)):
            return ""
        if 2 * count - 1 <= _LONGEST_PATTERN:
            places = ",".join(itertools.compress(self._places[name], pattern))
            if len(places) <= _LONGEST_PATTERN:
                return f"[{places}]"
        self._numbered.append((name, pattern))
        return f"[#{len(self._numbered)}]"

    def _at_all_points(self, found: Iterable[tuple[int, Array]], points: int) -> Chosen:
        once = self._distinct((number, np.zeros(len(factors), np.intp), factors) for number, factors in found)
        return Chosen(once.factors, once.expression, *np.divmod(np.arange(len(once.factors) * points), points))

    def _distinct(self, found: Iterable[tuple[int, Indices, Array]]) -> Chosen:
        """A combination that two expressions give is kept once, and so is a point that chooses it twice."""
        of_expressions, of_points, of_factors = zip(*found, strict=True)
        expression = np.repeat(of_expressions, [len(each) for each in of_points])
        point, factors = np.concatenate(of_points), np.concatenate(of_factors)
        numbers: dict[tuple[bool, bytes], int] = {}
        keys = zip(self._is_ultimate[expression].tolist(), _as_bytes(factors), strict=True)
        combination = np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)
        _, firsts = np.unique(combination, return_index=True)
        points = point.max() + 1
        return Chosen(factors[firsts], expression[firsts], *np.divmod(np.unique(combination * points + point), points))


@dataclass(frozen=True, eq=False)
class Places:
    """Where each point is, in the terms of `LoadRecords`. A point that no table has is on line 0."""

    member: NDArray[np.object_]
    station: Array
    section: Indices
    line: Indices

    @classmethod
    def along(cls, member: NDArray[np.object_] | None, stations: Array) -> Places:
        nothing = np.zeros(len(stations), np.intp)
        return cls(np.full(len(stations), member), stations, nothing, nothing)

    def take(self, points: list[int]) -> Places:
        return Places(self.member[points], self.station[points], self.section[points], self.line[points])


def _term(factor: float, name: str) -> str:
    size = "" if abs(factor) == 1 else f"{abs(factor):.4g} "
    return f" {'+' if factor > 0 else '−'} {size}{name}" if factor else ""


def _sums(factors: Array, effects: Array, which: Indices, point: Indices) -> Array:
    """`factors[which] @ effects[point]`, without copying the effects of a point that many rows share."""
    is_shared = np.bincount(point, minlength=len(effects)) > 1
    at_shared = np.tensordot(factors, effects[is_shared], (2, 1))
    sums, shares = np.empty((len(which), factors.shape[1], effects.shape[2])), is_shared[point]
    sums[shares] = at_shared[which[shares], :, (np.cumsum(is_shared) - 1)[point[shares]]]
    sums[~shares] = factors[which[~shares]] @ effects[point[~shares]]
    return sums


def _as_bytes(rows: NDArray[np.generic]) -> list[bytes]:
    """Each row as a key for a dict."""
    return list(np.ascontiguousarray(rows).view(f"V{rows.shape[1] * rows.itemsize}").ravel().tolist())
