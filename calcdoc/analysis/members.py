"""A solved structure, and the load rows of its members."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.cases import Part
from calcdoc.analysis.combinations import Chosen, Combinations, Places
from calcdoc.analysis.sources import Loading
from calcdoc.loads.combining import Indices
from calcdoc.loads.records import LoadRecords, ModelElement
from calcdoc.mechanics.outline import Array
from calcdoc.mechanics.statics import BarSolution, Solution, resultant
from calcdoc.mechanics.structure import Load, NodeLoad, Structure

FORCES = ("N", "My", "Qz")
_TOLERANCE = 1e-3  # of a member's greatest moment; combinations that differ by less count as one corner


@dataclass(frozen=True)
class Member:
    """A span of a beam, or bars of a frame that run on from each other. Its stations begin at `start`.

    `faces` are the lengths at its two ends that lie within supports. It is not `is_whole` if its bars run on into
    another element's. A beam that runs leftward `is_turned`: its top is still its upper side, which to the solver is
    the bottom. The `backward` bars are drawn against the way that it runs. `with_its_like` is the member with the bars of
    other elements that run on from it in the same section.
    """

    label: str
    element: str
    bars: tuple[int, ...]
    start: float = 0
    free_ends: tuple[bool, bool] = (False, False)
    faces: tuple[float, float] = (0, 0)
    is_whole: bool = True
    is_turned: bool = False
    backward: frozenset[int] = frozenset()
    with_its_like: Member | None = None

    @property
    def signs(self) -> Array:
        """They take the `FORCES` of `Model.bars_of` to its own."""
        return _signs(self.is_turned)

    def turns(self, bar: int) -> bool:
        """Whether its top is the bottom of this bar, as that is drawn."""
        return self.is_turned != (bar in self.backward)


def _signs(is_turned: bool) -> Array:
    return np.array([1.0, -1, -1]) if is_turned else np.ones(3)


@dataclass(frozen=True, eq=False)
class Stations:
    """Points of one bar. A point stands twice at a force, the second time past it."""

    x: Array
    is_past: NDArray[np.bool_]

    @classmethod
    def along(cls, bar: BarSolution, pieces: int, more: Sequence[float] = ()) -> Stations:
        """Its ends, its loads and these `more`; and if it has loads, the ends of so many equal pieces."""
        chosen = np.unique([*bar.breaks, *(each for each in more if 0 < each < bar.length)])
        even = np.linspace(0, bar.length, (pieces if len(bar.across.at) else 1) + 1)
        x = np.union1d(chosen, even[np.abs(even[:, None] - chosen).min(axis=1) > 1e-6 * bar.length])
        before = bar.jumps[(bar.jumps > 0) & (bar.jumps < bar.length)]
        # A force at a bar's end goes straight into the node.
        x, is_past = np.append(before, x), np.append(np.zeros(len(before), bool), x < bar.length)
        order = np.lexsort((is_past, x))
        return cls(x[order], is_past[order])

    def effects(self, bar: BarSolution) -> Array:
        """By point, then by part, then by each of `FORCES`."""
        return np.stack([each(self.x, self.is_past) for each in (bar.N, bar.M, bar.Q)], axis=2)


@dataclass(frozen=True, eq=False)
class Model:
    """`ultimate` may be of the second order, and `linear` never is."""

    id: str
    structure: Structure
    loading: Loading
    load_sets: dict[Part, list[Load]]
    members: tuple[Member, ...]
    linear: Solution
    ultimate: Solution
    combinations: Combinations
    gamma_n: float

    @cached_property
    def parts(self) -> list[Part]:
        return list(self.load_sets)

    @cached_property
    def balance(self) -> dict[str, tuple[Array, Array]]:
        """By case: the resultants of its loads and of the reactions to them."""
        found: dict[str, tuple[Array, Array]] = {}
        supports = np.flatnonzero(self.structure.held.any(axis=1)).tolist()
        for number, (part, loads) in enumerate(self.load_sets.items()):
            reactions = [NodeLoad(node, *self.linear.reactions[node, :, number]) for node in supports]
            applied, resisted = found.get(part.case.name, (np.zeros(3), np.zeros(3)))
            found[part.case.name] = (
                applied + resultant(self.structure, loads),
                resisted + resultant(self.structure, reactions),
            )
        return found

    @property
    def is_balanced(self) -> bool:
        """Stiffnesses that differ by very many orders can spoil the solution, and this shows it."""
        scale = np.array([1, 1, np.abs(self.structure.nodes).max()])
        sums = np.array(list(self.balance.values())) / scale
        return bool(np.abs(sums.sum(axis=1)).max() <= 1e-6 * max(np.abs(sums).max(), 1))

    def bars_of(self, member: Member, solution: Solution) -> list[tuple[float, BarSolution]]:
        """Each of its bars, pointing the way that it runs, after the station at which that starts."""
        lengths = self.structure.lengths[list(member.bars)]
        starts = member.start + np.cumsum(lengths) - lengths
        bars = [solution.bars[bar].reversed() if bar in member.backward else solution.bars[bar] for bar in member.bars]
        return list(zip(starts.tolist(), bars, strict=True))

    def signs_of(self, bar: int) -> Array:
        """They take each of the bar's `FORCES` to its member's."""
        return _signs(next(member.turns(bar) for member in self.members if bar in member.bars))

    def length_of(self, member: Member) -> float:
        return float(self.structure.lengths[list(member.bars)].sum())

    def end_forces(self, bar: int, end: str) -> Array:
        """By part, then by each of `FORCES`."""
        solved = self.ultimate.bars[bar]
        stations = Stations(np.array([0 if end == "start" else solved.length]), np.array([end == "start"]))
        return np.asarray(stations.effects(solved)[0])


class MemberSite:
    """A member's points: its ends, loads and faces, the `borders` of zones, and the ends of so many equal `pieces`.

    With `whole_diagrams` each combination of the ultimate state stands at every station, from axis to axis, also
    along the like bars of other elements.
    """

    def __init__(
        self, model: Model, member: Member, pieces: int, borders: Sequence[float], *, whole_diagrams: bool
    ) -> None:
        self.combinations, self._whole_diagrams = model.combinations, whole_diagrams
        own, member = member, (member.with_its_like if whole_diagrams else None) or member
        self._owner = ModelElement("", None, own.label, (own.label,), is_whole_member=member.is_whole)
        rest = replace(self._owner, continues=self._owner)
        self._owners = np.array([self._owner if bar in own.bars else rest for bar in member.bars], object)
        first, last = member.start + member.faces[0], member.start + model.length_of(member) - member.faces[1]
        bars, more = model.bars_of(member, model.ultimate), [*borders, first, last]
        points = [Stations.along(bar, pieces, [each - start for each in more]) for start, bar in bars]
        stations = np.concatenate([start + each.x for (start, _), each in zip(bars, points, strict=True)])
        effects = np.concatenate([each.effects(bar) for (_, bar), each in zip(bars, points, strict=True)])
        self._signs = member.signs
        effects *= self._signs
        if whole_diagrams:
            first, last = -np.inf, np.inf
        is_clear = (stations > first - 1e-6) & (stations < last + 1e-6)
        self._bars, self._clear = bars, (first, last)
        self._stations, self._effects = stations[is_clear], effects[is_clear]
        self._owner_at = np.repeat(self._owners, [len(each.x) for each in points])[is_clear]
        self._marks = np.array([*more, *(start + each for start, bar in bars for each in bar.breaks)])
        # Forces count by the stresses that they cause, so that one which hardly matters adds no corners.
        gyration = np.sqrt(bars[0][1].EI / model.structure.bars[member.bars[0]].EA)
        self._scale = np.array([gyration, 1, gyration])
        sizes = np.abs(self._effects).sum(axis=1).max(axis=0) * self._scale
        self._is_nil, self._tolerance = sizes <= 1e-9 * sizes.max(), _TOLERANCE * sizes.max()
        self._effects[:, :, self._is_nil] = 0

    @property
    def owners(self) -> set[ModelElement | None]:
        return {self._owner}

    @property
    def points(self) -> int:
        return len(self._stations)

    @property
    def matters(self) -> NDArray[np.bool_]:
        return np.asarray(np.abs(self._effects * self._scale).max(axis=(0, 2)) > self._tolerance)

    def governing(self) -> Chosen:
        """Between its loads a member is at its worst where the moment peaks, so elsewhere only the moment chooses."""
        effects = self._effects
        is_key = np.abs(self._stations[:, None] - self._marks).min(axis=1) < 1e-6
        if not is_key.all():
            least, greatest = self.combinations.bounds(effects[:, :, 1])
            is_key[[least.argmin(), greatest.argmax()]] = True
        chosen = self.combinations.governing(
            effects[is_key] * self._scale, self._tolerance, between=effects[~is_key, :, 1]
        )
        chosen = replace(chosen, point=np.argsort(~is_key, kind="stable")[chosen.point])
        return self.combinations.everywhere(chosen, self.points) if self._whole_diagrams else chosen

    def records(self, chosen: Chosen) -> LoadRecords:
        """Each combination also gets a row where its own moment peaks."""
        stations, effects, (first, last) = self._stations, self._effects, self._clear
        combination, point, owners = chosen.combination, chosen.point, self._owner_at
        for (start, bar), owner in zip(self._bars, self._owners, strict=True):
            peaked, x = bar.peaks(chosen.factors)
            is_new = (
                (np.abs(start + x[:, None] - stations).min(axis=1) > 1e-3) & (start + x > first) & (start + x < last)
            )
            combination = np.append(combination, peaked[is_new])
            point = np.append(point, len(stations) + np.arange(is_new.sum()))
            stations = np.append(stations, start + x[is_new])
            owners = np.append(owners, np.full(is_new.sum(), owner))
            at_peaks = Stations(x[is_new], np.ones(is_new.sum(), bool)).effects(bar) * self._signs
            at_peaks[:, :, self._is_nil] = 0
            effects = np.concatenate([effects, at_peaks])
        order: Indices = np.lexsort((point, stations[point], combination))
        chosen = replace(chosen, combination=combination[order], point=point[order])
        return self.combinations.records(chosen, effects, FORCES, Places.along(owners, stations))
