"""Forms the combinations of tables 5 to 7 from an element's load cases."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, product

import numpy as np

from calcdoc.codes.sp340.inputs.element import TowerElement
from calcdoc.codes.sp340.standard import table, words
from calcdoc.extension import DURATIONS, STATES, LoadRecords, Phrase

RULES = table("tables-6-7-combinations")
LEAST_SEISMICITY = 7  # at which an earthquake is designed for
_LASTING = ("D", "Sh", "SL")
_SIGNS = {1: "+", -1: "−"}
Cases = dict[str, list[int]]


@dataclass(frozen=True)
class Combination:
    """`terms` are load cases, by their places, with their factors. γn is in those; `signs` is for an earthquake's forces."""

    rule: dict[str, str]
    name: str
    terms: tuple[tuple[int, float], ...]
    signs: tuple[tuple[str, int], ...] = ()

    def factors(self, cases: LoadRecords, force: str) -> Iterator[tuple[int, float]]:
        for place, factor in self.terms:
            yield place, factor * (dict(self.signs).get(force, 1) if cases.action[place] == "SE" else 1)


@dataclass(frozen=True)
class Combined:
    """With an `obstacle`, some combinations are missing, and no check that reads them can pass."""

    cases: LoadRecords
    combinations: tuple[Combination, ...]
    records: LoadRecords
    skipped: tuple[str, ...]
    obstacle: Phrase | None


def combine(element: TowerElement, cases: LoadRecords, gamma_n: float) -> Combined:
    """The cases of one section of one model element go together."""
    if element.tower_type == "fan":
        return Combined(cases, (), LoadRecords.typed(()), (), words("fan_tower_combinations") if len(cases) else None)
    places: dict[object, Cases] = defaultdict(lambda: defaultdict(list))
    for row in range(len(cases)):
        station = None if np.isnan(cases.station[row]) else cases.station[row]
        places[cases.member[row], station, cases.section[row]][cases.action[row]].append(row)
    needed = ["D", "W"]
    if element.part == "shell":
        needed.append("T")
    if (element.site.seismicity or 0) >= LEAST_SEISMICITY:
        needed.append("SE")
    missing = tuple(action for action in needed if any(action not in by_action for by_action in places.values()))
    combinations = tuple(
        each for by_action in places.values() for rule in RULES for each in _by_rule(rule, by_action, cases, gamma_n)
    )
    formed = {each.rule["name"] for each in combinations}
    return Combined(
        cases,
        combinations,
        _records(cases, combinations),
        tuple(rule["name"] for rule in RULES if rule["name"] not in formed),
        words("actions_missing", actions=missing) if missing else None,
    )


def _added(action: str, by_action: Cases, cases: LoadRecords) -> list[list[int]]:
    """The sets of its cases that act together.

    A case acts once, though it may have a row at each node, or for each pairing of an envelope. If it has more lines than
    the wind has, they may also be its parts, and their sum is tried too.
    """
    by_name: Cases = defaultdict(list)
    for row in by_action.get(action, ()):
        by_name[cases.name[row]].append(row)
    winds = by_action.get("W", [])
    nodes = len({cases.line[row] for row in winds if cases.name[row] == cases.name[winds[0]]})
    choices = [
        [[row] for row in rows] + ([rows] if len(set(cases.line[rows])) > max(nodes, 1) else [])
        for rows in by_name.values()
    ]
    return [list(chain(*chosen)) for chosen in product(*choices)]


def _alternatives(action: str, by_action: Cases, cases: LoadRecords) -> list[list[int]]:
    """An earthquake's rows take every sign, so those of one case that differ only in signs are one."""
    rows = by_action.get(action, [])
    if action == "SE":
        sizes = [(cases.name[row], *(abs(column[row]) for column in cases.forces.values())) for row in rows]
        rows = [rows[sizes.index(each)] for each in dict.fromkeys(sizes)]
    return [[row] for row in rows]


def _slow_actions(rule: dict[str, str], by_action: Cases, cases: LoadRecords) -> list[list[int]]:
    """The sets of shrinkage and settlement cases to try: each alone, and shrinkage with each settlement."""
    shrinkages, settlements = _added("Sh", by_action, cases), by_action.get("SL", [])
    if not float(rule["S"]):
        return shrinkages if float(rule["Sh"]) else [[]]
    sets: list[list[int]] = []
    if not float(rule["W"]):
        sets.append([])  # the combination without wind stands even when there is neither
    sets += filter(None, shrinkages)
    sets += [[row] for row in settlements]
    sets += [[*shrinkage, row] for shrinkage in filter(None, shrinkages) for row in settlements]
    return sets


def _by_rule(rule: dict[str, str], by_action: Cases, cases: LoadRecords, gamma_n: float) -> Iterator[Combination]:
    def alternatives(action: str) -> list[list[int]]:
        return _alternatives(action, by_action, cases) if float(rule[action]) else [[]]

    if "D" not in by_action:
        return
    importance = gamma_n if rule["state"] == "uls" else 1.0
    others = alternatives("W"), _slow_actions(rule, by_action, cases), alternatives("T"), alternatives("SE")
    for dead, *chosen in product(_added("D", by_action, cases), *others):
        terms = [(row, float(rule["D"]) * (importance if rule["gamma_n_on_D"] == "yes" else 1)) for row in dead]
        for rows, column in zip(chosen, ("W", "S" if float(rule["S"]) else "Sh", "T", "SE"), strict=True):
            terms += [(row, float(rule[column]) * importance) for row in rows]
        shaken = [force for force, column in cases.forces.items() if chosen[3] and column[chosen[3][0]]]
        for signs in product((1, -1), repeat=len(shaken)):
            names = [cases.name[row] for rows in chosen for row in rows]
            if shaken:
                names.append(" ".join(_SIGNS[sign] + force for force, sign in zip(shaken, signs, strict=True)))
            yield Combination(
                rule,
                rule["name"] + (f" ({', '.join(names)})" if names else ""),
                tuple(terms),
                tuple(zip(shaken, signs, strict=True)),
            )


def _records(cases: LoadRecords, combinations: tuple[Combination, ...]) -> LoadRecords:
    def sums(lasting_only: bool) -> dict[str, np.ndarray]:
        counts = [not lasting_only or action in _LASTING for action in cases.action]
        return {
            force: np.round(
                [
                    sum(factor * column[place] for place, factor in each.factors(cases, force) if counts[place])
                    for each in combinations
                ],
                6,
            )
            + 0.0
            for force, column in cases.forces.items()
        }

    if not combinations:
        return LoadRecords.typed(())
    first, count = cases.take(np.array([each.terms[0][0] for each in combinations])), len(combinations)
    return LoadRecords(
        sums(False),
        sums(True),
        name=np.array([each.name for each in combinations], object),
        state=np.array([STATES.index(each.rule["state"]) for each in combinations], np.int8),
        duration=np.array([DURATIONS.index(each.rule["duration"]) for each in combinations], np.int8),
        action=np.full(count, ""),
        includes_gamma_n=np.ones(count, bool),
        station=first.station,
        section=first.section,
        member=first.member,
        typed_row=np.full(count, None),
        line=first.line,
    )
