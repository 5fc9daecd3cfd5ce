"""The forces along a member in each combination, gathered from the rows of its stations.

A member may be one bar of the analysis model or several, and an element may stand for many members. Bars that are
shorter than the member are joined where their moments are continuous, so that the mesh does not change a verdict.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from calcdoc.codes.eurocode.meshes import Indices
from calcdoc.codes.eurocode.model_bars import ModelBars, greatest_by
from calcdoc.extension import Column, LoadRecords, Rows, Selection, numbered
from calcdoc.extension.mechanics import between_stations, stretch_of

POINTS = 49  # of a diagram: halves, thirds and quarters fall on them
_FINE_POINTS = 4 * (POINTS - 1) + 1
_SLIDES = 9
_ONE_STATION = 1e-4  # of the member's length


@dataclass(frozen=True)
class Stretches:
    """Parts of the diagrams between restraints, each with the case that it is of."""

    case: Indices
    moments: Column


class Diagrams:
    """A case is one member in one combination. `rows` are the ULS ones, with their signs.

    Those that are not the element's own are of the member's other zones.
    """

    def __init__(self, rows: Rows, is_own: Selection, records: LoadRecords, length: float | None) -> None:
        self._is_own = is_own
        bars = ModelBars(rows, records, length)
        members = bars.member[bars.bar].tolist()
        self._case = numbered(zip(members, records.combination[rows.number], strict=True))
        # A row that includes γn is brought to the terms of its case's other rows.
        self._share = rows.factor / greatest_by(self._case, rows.factor)[self._case]
        scaled = {force: rows.typed[force] * self._share for force in rows.typed.given if (self._share < 1).any()}
        self._rows = rows.with_forces(**{force: (values, values) for force, values in scaled.items()})
        self._x = bars.past_start + bars.offset[bars.bar]
        # The upper or the lower bound of several diagrams is kinder than some of them.
        is_bound = records.is_of_an_envelope[rows.number]
        self._has_shape, self.has_envelopes = bars.is_whole[bars.bar] & ~is_bound, bool(is_bound.any())
        self.has_loose_bars = bars.has_loose
        self._member_size = greatest_by(bars.member[bars.bar], self._x)[members]
        self._shapes: dict[str, Column] = {}
        self.count = int(self._case.max(initial=-1)) + 1
        self.sizes = greatest_by(self._case, self._member_size)
        self.longest_bar = float(np.nanmax(bars.size, initial=0))
        self.row_counts = np.bincount(self._case)

    def cases(self, rows: Rows) -> Indices:
        return self._case[self._places(rows)]

    def _places(self, rows: Rows) -> Indices:
        return np.searchsorted(self._rows.number, rows.number)

    def _peaks(self, rows: Rows, force: str, *, in_the_zone: bool = False) -> Column:
        """By row, the greatest of its case: the compression, or the magnitude of any other force."""
        places, peaks = self._places(rows), self.greatest(force, 1 if force == "N" else 0, in_the_zone=in_the_zone)
        return np.asarray(peaks[self._case[places]] / self._share[places])

    def greatest(self, force: str, sign: int = 0, *, in_the_zone: bool = False) -> Column:
        """By case, before γn: the greatest magnitude, or with a `sign` the greatest value in that sense."""
        values = self._rows.typed[force]
        if in_the_zone:
            values = np.where(self._is_own, values, np.nan)
        return greatest_by(self._case, sign * values if sign else np.abs(values))

    def gathered(self, rows: Rows, *forces: str) -> Rows:
        """Each row with the greatest of these forces in its case."""
        peaks = {force: self._peaks(rows, force) for force in forces}
        return rows.with_forces(**{force: (peak, peak) for force, peak in peaks.items()})

    def with_peaks_beside(self, rows: Rows, *forces: str, where: Selection | bool = True) -> Rows:
        """As `gathered`, in the cases whose greatest stands in another zone. A member buckles as a whole."""
        if self._is_own.all():
            return rows
        found = {}
        for force in forces:
            peaks = self._peaks(rows, force)
            is_beside = where & (peaks > np.maximum(self._peaks(rows, force, in_the_zone=True), 0))
            found[force] = np.where(is_beside, peaks, rows.typed[force])
        return rows.with_forces(**{force: (values, values) for force, values in found.items()})

    @cached_property
    def _layouts(self) -> list[Indices]:
        """Tables of rows: a case to a line, from its start to its end, among the cases that repeat stations alike."""
        placed = np.flatnonzero(self._has_shape & ~np.isnan(self._x))
        placed = placed[np.lexsort((self._x[placed], self._case[placed]))]
        is_new = np.diff(self._x[placed], prepend=-np.inf) > _ONE_STATION * self._member_size[placed]
        borders = [0, *(np.flatnonzero(np.diff(self._case[placed])) + 1).tolist(), len(placed)]
        lines: dict[bytes, list[Indices]] = defaultdict(list)
        for start, end in pairwise(borders):
            if end - start > 1:
                lines[is_new[start + 1 : end].tobytes()].append(placed[start:end])
        return [np.array(each) for each in lines.values()]

    def shapes(self, moment: str) -> Column:
        """By case, the diagram over its greatest magnitude; NaN where the stations do not tell it."""
        if moment not in self._shapes:
            peaks = self.greatest(moment)
            layouts = self._layouts if peaks.any() else []
            self._shapes[moment] = np.full((self.count if layouts else 1, _FINE_POINTS), np.nan)
            for layout in layouts:
                cases = self._case[layout[:, 0]]
                self._shapes[moment][cases] = self._shapes_of(layout, moment, peaks[cases, None])
        return np.broadcast_to(self._shapes[moment], (self.count, _FINE_POINTS))

    def _shapes_of(self, layout: Indices, moment: str, peaks: Column) -> Column | float:
        x, size = self._x[layout], self._member_size[layout[:, 0]]
        firsts = np.flatnonzero(np.diff(x[0], prepend=-np.inf) > _ONE_STATION * size[0])
        if len(firsts) < 2:
            return np.nan
        stations = x[:, firsts]
        is_told = (stations[:, 0] <= 0.01 * size) & (stations[:, -1] >= 0.99 * size)
        moments = self._rows.typed[moment][layout] / np.where(peaks > 0, peaks, np.nan)
        high, low = (pick.reduceat(moments, firsts, axis=1) for pick in (np.maximum, np.minimum))
        # Two moments at one station are an envelope, which has no shape.
        is_told &= (high - low).max(axis=1) <= 0.05
        # Between stations that are far apart, only the shear can show that the diagram is straight.
        shears = self._rows.typed["Qz" if moment == "My" else "Qy"][layout]
        slopes = np.abs(moments[:, -1:] - moments[:, :1]) * peaks / size[:, None]
        is_straight = (np.abs(np.abs(shears) - slopes) <= 0.1 * slopes).all(axis=1)
        is_straight &= np.ptp(shears, axis=1) <= 0.1 * slopes[:, 0]
        is_told &= is_straight | (np.diff(stations).max(axis=1) <= 0.7 * size)
        shapes = between_stations(stations, np.where(high > -low, high, low), _FINE_POINTS)
        return np.where(is_told[:, None], shapes, np.nan)

    def is_known(self, moment: str) -> Selection:
        return np.asarray(~np.isnan(self.shapes(moment)[:, 0]))

    def stretches(self, moment: str, spacing: float, *, are_even: bool) -> Stretches:
        """The known diagrams between restraints that are `spacing` apart."""
        cases = np.flatnonzero(self.is_known(moment))
        found = stretches_of(self.shapes(moment)[cases], np.minimum(spacing / self.sizes[cases], 1), are_even)
        return Stretches(cases[found.case], found.moments)


def stretches_of(shapes: Column, shares: Column, are_even: bool) -> Stretches:
    """Every stretch of each diagram that two restraints could bound, if they are `shares` of its length apart.

    Restraints that `are_even` stand at that spacing from either end. Others could stand anywhere.
    """
    cases, starts = [np.zeros(0, np.intp)], [np.zeros(0)]
    for share in np.unique(shares):
        if share > 0.99:
            places = np.zeros(1)
        elif are_even:
            places = np.minimum(np.arange(0, 0.995, share), 1 - share)
            places = np.unique(np.round([places, 1 - share - places], 6))
        else:
            places = np.linspace(0, 1 - share, max(_SLIDES, 2 * round(1 / share) + 1))
        chosen = np.flatnonzero(shares == share)
        cases.append(np.repeat(chosen, len(places)))
        starts.append(np.tile(places, len(chosen)))
    case, start = np.concatenate(cases), np.concatenate(starts)
    return Stretches(case, stretch_of(shapes, case, start, start + shares[case], POINTS))
