"""Reads a frame's geometry as an engineer does: which bars are columns, and which run on as one member."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import groupby, pairwise

import numpy as np

from calcdoc.analysis.members import Member
from calcdoc.mechanics.outline import Array
from calcdoc.mechanics.structure import Structure

_STEEP = math.cos(math.radians(15))
_GREATEST_KINK = math.cos(math.radians(45))
_STEEPEST_BEAM = math.tan(math.radians(30))
_STRAIGHT = math.cos(math.radians(10))
Chain = list[int]


class Layout:
    """`names` and `elements` are the bars'."""

    def __init__(self, structure: Structure, names: list[str], elements: list[str]) -> None:
        self._structure, self._names, self._elements = structure, names, elements
        self._bars_at: dict[int, list[int]] = defaultdict(list)
        for number, bar in enumerate(structure.bars):
            self._bars_at[bar.start].append(number)
            self._bars_at[bar.end].append(number)
        self.is_steep = np.abs(structure.axes[:, 1]) >= _STEEP
        self.is_standing = np.abs(structure.axes[:, 1]) > _GREATEST_KINK + 1e-6  # a raked leg too

    @cached_property
    def columns(self) -> list[int]:
        """The steep bars that stand on a support, or on another column."""
        structure, found = self._structure, []
        carried = set(np.flatnonzero(structure.held[:, 1]).tolist())
        for bar in sorted(np.flatnonzero(self.is_steep).tolist(), key=lambda bar: structure.nodes[self.foot(bar), 1]):
            if self.foot(bar) in carried:
                found.append(bar)
                carried.add(self.head(bar))
        return found

    @cached_property
    def uprights(self) -> list[int]:
        """The bars that lean and drift: the columns, and those of a storey that stands on a beam and sways."""
        return sorted({*self.columns, *np.flatnonzero(self.is_steep & self._structure.is_swaying).tolist()})

    def foot(self, bar: int) -> int:
        return int(self._structure.ends[bar, 0 if self._structure.axes[bar, 1] > 0 else 1])

    def head(self, bar: int) -> int:
        return self._other(bar, self.foot(bar))

    @cached_property
    def in_plane(self) -> dict[int, float]:
        """By bar, the length between the joints that hold it. A node where it only meets the next bar, or carries a
        bracket, holds nothing.
        """
        return self._lengths(self._chains(self._runs_on))

    @cached_property
    def sideways(self) -> dict[int, float]:
        """The same out of the plane, where a truss's web does not hold its chord, nor a brace its column."""
        return self._lengths(self._chains(self._runs_on_sideways))

    def members(self) -> Iterator[Member]:
        """Every part of a cantilever counts as one, so each has the free ends of the whole."""
        for chain in self._chains(self._runs_on_sideways):
            runs = [self._directed(list(run)) for _, run in groupby(chain, self._elements.__getitem__)]
            for run in runs:
                is_turned = self._is_a_beam(run) and bool(self._chord(run)[0] < 0)
                member = self._member(run, self._free_ends(chain))
                member = replace(member, is_whole=len(runs) == 1, is_turned=is_turned)
                yield member if member.is_whole else replace(member, with_its_like=self._with_its_like(member, chain))

    def _with_its_like(self, member: Member, chain: Chain) -> Member | None:
        """It runs the member's way, and keeps its stations."""
        structure, first = self._structure, member.bars[0]

        def is_alike(bar: int) -> bool:
            one, other = structure.bars[bar], structure.bars[first]
            return math.isclose(one.EI, other.EI, rel_tol=0.01) and math.isclose(one.EA, other.EA, rel_tol=0.01)

        bars = next(run for _, group in groupby(chain, is_alike) if first in (run := list(group)))
        if len(bars) == len(member.bars):
            return None
        if (first in self._backward(bars)) != (first in member.backward):
            bars.reverse()
        start = -float(structure.lengths[bars[: bars.index(first)]].sum())
        is_whole = len(bars) == len(chain)
        return replace(member, bars=tuple(bars), start=start, is_whole=is_whole, backward=self._backward(bars))

    def _member(self, bars: Chain, free_ends: tuple[bool, bool]) -> Member:
        label, element = self._label(bars), self._elements[bars[0]]
        return Member(label, element, tuple(bars), free_ends=free_ends, backward=self._backward(bars))

    def _backward(self, bars: Chain) -> frozenset[int]:
        structure = self._structure
        starts = structure.nodes_along(bars)[:-1]
        return frozenset(bar for bar, start in zip(bars, starts, strict=True) if structure.bars[bar].start != start)

    def _directed(self, run: Chain) -> Chain:
        """In the order in which its bars are drawn. If they disagree, a beam runs rightward and a column upward."""
        backward = self._backward(run)
        if 0 < len(backward) < len(run):
            x, z = self._chord(run)
            is_reversed = (x if self._is_a_beam(run) else z) < 0
        else:
            is_reversed = bool(backward)
        return run[::-1] if is_reversed else run

    def _chord(self, run: Sequence[int]) -> Array:
        first, *_, last = self._structure.nodes[self._structure.nodes_along(run)]
        return np.asarray(last - first)

    def _is_a_beam(self, run: Sequence[int]) -> bool:
        """It has an upper side, which a column has not."""
        x, z = self._chord(run)
        return bool(abs(z) < _STEEP * math.hypot(x, z))

    @cached_property
    def turned(self) -> set[int]:
        """The bars of beams whose bottom is on their left."""
        beams = [member for member in self.members() if self._is_a_beam(member.bars)]
        return {bar for member in beams for bar in member.bars if member.turns(bar)}

    @cached_property
    def spans(self) -> list[Member]:
        """The lengths over which a deflection is measured, whatever their bars' elements and directions.

        A bar deflects between the joints that hold it. It also goes down with the whole beam, gable or chord that it is
        a part of, between the supports and columns under that.
        """
        found: dict[tuple[frozenset[int], int], Member] = {}
        member_of = {bar: member for member in self.members() for bar in member.bars}
        for next_bar in (self._runs_on, self._spans_on):
            for chain in self._chains(next_bar):
                first, *_, last = self._structure.nodes_along(chain)
                free_ends = self._free_ends(chain)
                if next_bar == self._spans_on and not any(free_ends):
                    free_ends = self._overhangs(first, last), self._overhangs(last, first)
                span = self._member(chain, free_ends)
                span = replace(span, is_turned=member_of[chain[0]].turns(chain[0]) != (chain[0] in span.backward))
                if first != last:  # a ring has no chord
                    found.setdefault((frozenset(chain), sum(free_ends)), span)
        return list(found.values())

    def is_plain(self, span: Member) -> bool:
        """Whether its deflection follows from the curvature of one element alone.

        No hinge and no bar but brackets lies between its ends, and a cantilever's root is fixed.
        """
        structure = self._structure
        first, *inner, last = structure.nodes_along(span.bars)
        if any(span.free_ends) and not structure.held[last if span.free_ends[0] else first, 2]:
            return False
        return all(
            self._elements[bar] == self._elements[after]
            and self._others(bar, node) in ([after], [])
            and structure.is_rigid[[bar, after]][structure.ends[[bar, after]] == node].all()
            for (bar, after), node in zip(pairwise(span.bars), inner, strict=True)
        )

    @cached_property
    def _brackets(self) -> set[tuple[int, int]]:
        """Each bar that leads only to free ends, with the node that it leads from."""
        left = {node: set(bars) for node, bars in self._bars_at.items()}
        tips, found = list(left), set()
        while tips:
            node = tips.pop()
            if len(left[node]) == 1 and not self._structure.held[node].any():
                bar = left[node].pop()
                root = self._other(bar, node)
                left[root].remove(bar)
                found.add((bar, root))
                tips.append(root)
        return found

    def _others(self, bar: int, node: int) -> list[int]:
        """The other bars at its node that can hold it."""
        return [each for each in self._bars_at[node] if each != bar and (each, node) not in self._brackets]

    def _ahead(self, bar: int, node: int) -> int | None:
        """The bar that is most nearly in line with it, if that has none that is more so."""
        ahead = self._straightest.get((bar, node))
        return ahead if ahead is not None and self._straightest[ahead, node] == bar else None

    @cached_property
    def _straightest(self) -> dict[tuple[int, int], int]:
        """By a bar and a node where it meets others."""
        return {
            (bar, node): max((each for each in bars if each != bar), key=partial(self._straightness, bar, node=node))
            for node, bars in self._bars_at.items()
            for bar in bars
            if len(bars) > 1
        }

    def _is_borne(self, node: int) -> bool:
        """It stands on a support or on a column."""
        return bool(self._structure.held[node, 1]) or any(each in self.columns for each in self._bars_at[node])

    def _overhangs(self, tip: int, root: int) -> bool:
        """The tip lies beyond all the supports, as that of a propped bracket or a cantilever truss does."""
        x, supports = self._structure.nodes[:, 0], self._structure.held[:, 1]
        is_beyond = not x[supports].min() - 1 < x[tip] < x[supports].max() + 1
        is_held = self._is_borne(root) or bool(self._structure.held[root].any())
        return is_beyond and is_held and not self._is_borne(tip)

    def _free_ends(self, chain: Chain) -> tuple[bool, bool]:
        def is_free(bar: int, node: int) -> bool:
            return not self._others(bar, node) and not self._structure.held[node].any()

        first, *_, last = self._structure.nodes_along(chain)
        return is_free(chain[0], first), is_free(chain[-1], last)

    def _other(self, bar: int, node: int) -> int:
        return int(self._structure.ends[bar].sum()) - node

    def _straightness(self, bar: int, other: int, node: int) -> float:
        """The cosine of the kink between two bars at their node."""
        nodes, lengths = self._structure.nodes, self._structure.lengths
        arriving, leaving = nodes[node] - nodes[self._other(bar, node)], nodes[self._other(other, node)] - nodes[node]
        return float(arriving @ leaving / lengths[bar] / lengths[other])

    def _runs_on(self, bar: int, node: int) -> int | None:
        ahead = self._ahead(bar, node)
        if ahead is None or self._structure.held[node].any() or self._others(bar, node) not in ([ahead], []):
            return None
        return ahead if self._straightness(bar, ahead, node) > _GREATEST_KINK else None

    def _runs_on_sideways(self, bar: int, node: int) -> int | None:
        is_unheld_column = self.is_steep[bar] and node not in self._at_beams
        ahead = self._ahead(bar, node) if is_unheld_column else self._spans_on(bar, node)
        if ahead is not None and self.is_steep[bar] != self.is_steep[ahead]:
            return self._runs_on(bar, node)
        if ahead is None or self._structure.held[node].any() or self._straightness(bar, ahead, node) < _STRAIGHT:
            return self._runs_on(bar, node)
        return ahead

    @cached_property
    def _at_beams(self) -> set[int]:
        """Where a floor or a roof meets a column. A knee brace ends within a beam, and a diagonal is steeper than one."""
        structure = self._structure
        beams = [
            structure.nodes_along(chain) for chain in self._chains(self._spans_on) if not self.is_steep[chain].all()
        ]
        inner = {node for nodes in beams for node in nodes[1:-1]}
        carrying = {
            *structure.ends[self.is_steep].ravel().tolist(),
            *np.flatnonzero(structure.held.any(axis=1)).tolist(),
        }
        found = set(inner)
        for first, *_, last in beams:
            run, rise = np.abs(structure.nodes[last] - structure.nodes[first])
            if rise <= _STEEPEST_BEAM * run and {first, last} <= carrying - inner:
                found |= {first, last}
        return found

    def _spans_on(self, bar: int, node: int) -> int | None:
        ahead = self._ahead(bar, node)
        if ahead is None or self.is_steep[[bar, ahead]].any() or self._is_borne(node):
            return self._runs_on(bar, node)
        # A ridge goes down with both its rafters, however steep. In a truss, so sharp a turn leads into the web.
        is_ridge = len(self._bars_at[node]) == 2
        return ahead if self._straightness(bar, ahead, node) > (0 if is_ridge else _GREATEST_KINK) else None

    def _chains(self, next_bar: Callable[[int, int], int | None]) -> Iterator[Chain]:
        taken: set[int] = set()
        for first in range(len(self._structure.bars)):
            if first in taken:
                continue
            taken.add(first)
            arms: list[Chain] = []
            for node in self._structure.ends[first].tolist():
                arms.append([])
                bar: int | None = next_bar(first, node)
                while bar is not None and bar not in taken:
                    taken.add(bar)
                    arms[-1].append(bar)
                    node = self._other(bar, node)
                    bar = next_bar(bar, node)
            yield [*reversed(arms[0]), first, *arms[1]]

    def _lengths(self, chains: Iterator[Chain]) -> dict[int, float]:
        return {bar: float(self._structure.lengths[chain].sum()) for chain in chains for bar in chain}

    def _label(self, bars: Chain) -> str:
        first, last = self._names[bars[0]], self._names[bars[-1]]
        return first if len(bars) == 1 else f"{first}–{last}"
