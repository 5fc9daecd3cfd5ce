"""Bounds the moment between two stations of a bar, where the shear changes sign and no row has the peak."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from calcdoc.loads.records import LoadRecords, numbered
from calcdoc.loads.rows import Column, Selection
from calcdoc.loads.tables.labels import groups

Indices = NDArray[np.intp]
_SHEAR_OF = {"My": "Qz", "Mz": "Qy"}
_NOTICEABLE = 0.005  # of the moments at the two stations
_ALIKE = 0.1  # the share by which two slopes of the shear may differ under a uniform load


@dataclass(frozen=True)
class _Intervals:
    """From the row `one` to the row `two`: neighbouring stations of a bar in one combination.

    `length` is NaN without stations, and `count` is that of its bar's intervals.
    """

    one: Indices
    two: Indices
    bar: Indices
    length: Column
    count: Column


@dataclass(frozen=True)
class Peaks:
    """A row for each peak. `moment` names the one that peaks there, and `nearest` is the number of the nearest given row."""

    rows: LoadRecords
    moment: NDArray[np.str_]
    nearest: Indices

    def take(self, chosen: Selection) -> Peaks:
        return Peaks(self.rows.take(chosen), self.moment[chosen], self.nearest[chosen])


def missed_peaks(records: LoadRecords, span: float) -> Peaks:
    """No bar is longer than `span`."""
    found, moments, numbers = [], [], [np.zeros(0, np.intp)]
    planes = [(M, Q) for M, Q in _SHEAR_OF.items() if _has_both_signs(records.forces.get(Q))]
    if planes and (intervals := _intervals(records)):
        for moment, shear in planes:
            for nearest, rows in _in_plane(records, intervals, moment, shear, span):
                found.append(rows)
                moments += [moment] * len(rows)
                numbers.append(nearest)
    return Peaks(LoadRecords.joined(found), np.array(moments, np.str_), np.concatenate(numbers))


def _has_both_signs(values: Column | None) -> bool:
    return values is not None and values.min(initial=0) < 0 < values.max(initial=0)


def _intervals(records: LoadRecords) -> _Intervals | None:
    """With neither stations nor section numbers, two rows of one name are a bar's ends."""
    has_station = ~np.isnan(records.station)
    # calcdoc's own analysis gives the peaks, and typed rows make a diagram only by their stations.
    is_of_a_table = np.array([bool(member and member.file) for member in records.member.tolist()], bool)
    counts = (is_of_a_table | (has_station & ~records.member.astype(bool))) & ~records.is_load_case
    if not counts.any():
        return None
    bar = numbered(records.member)
    case = numbered(zip(bar.tolist(), records.combination, records.is_ultimate.tolist(), strict=True))
    if case.max() + 1 == len(case):
        return None
    # One empty cell leaves a table's bar with only the order of its rows.
    has_station &= ~(is_of_a_table & np.isin(bar, bar[~has_station]))
    station = np.where(has_station, records.station, np.nan)
    order = np.lexsort((records.section, station, case))
    place = np.where(has_station, station, records.section)
    is_unplaced = ~has_station & (records.section == 0)
    place[order] += is_unplaced[order] * (np.arange(len(order)) - np.searchsorted(case[order], case[order]))
    # A combination that a table gives only where it governs may skip stations, which other rows then cover.
    rank, firsts = groups(bar, place)
    one, two = order[:-1], order[1:]
    are_next = (case[one] == case[two]) & (rank[two] - rank[one] == 1) & counts[one]
    if not are_next.any():
        return None
    one, two, per_bar = one[are_next], two[are_next], np.bincount(bar[firsts]) - 1.0
    return _Intervals(one, two, bar[one], station[two] - station[one], per_bar[bar[one]])


def _in_plane(
    records: LoadRecords, intervals: _Intervals, moment: str, shear: str, span: float
) -> Iterator[tuple[Indices, LoadRecords]]:
    """Under loads that all act one way, a diagram lies within its tangents. Under a uniform load it is a parabola."""
    one, two, M, Q = intervals.one, intervals.two, records.rows(1).typed[moment], records.forces[shear]
    turns = Q[one] * Q[two] < 0
    # Programs differ in the sign of the shear. Where the slopes do not tell it, both are tried.
    sense = np.sign(np.sum(((Q[one] + Q[two]) * (M[two] - M[one]))[~turns]))
    for sign in (sense,) if sense else (1, -1):
        first, last = sign * Q[one], sign * Q[two]
        upward = np.sign(first)
        length = _lengths(intervals, M, Q, upward, span)
        with np.errstate(all="ignore"):
            is_uniform = _has_the_slope_of_a_neighbour(intervals, (first - last) / length)
            meeting = (M[two] - M[one] - last * length) / (first - last)
            at = np.clip(np.where(is_uniform, length * first / (first - last), meeting), 0, length)
        rise = np.where(is_uniform, 0.5, 1)
        from_ends = upward * (M[one] + rise * first * at), upward * (M[two] + rise * last * (at - length))
        peak = np.where(is_uniform, np.maximum(*from_ends), np.minimum(*from_ends))
        excess = peak - np.maximum(upward * M[one], upward * M[two])
        is_missed: Selection = turns & (peak > 0) & (excess > _NOTICEABLE * peak)
        nearest = np.where(at < length / 2, one, two)[is_missed]
        rows = records.take(nearest)
        station = (records.station[one] + np.clip(at, 0.01 * length, 0.99 * length))[is_missed]
        yield nearest, replace(_with_moment(rows, moment, shear, (upward * peak)[is_missed]), station=station)


def _lengths(intervals: _Intervals, M: Column, Q: Column, upward: Column, span: float) -> Column:
    """Without stations, a moment's rise under a shear of one sign tells how far apart a bar's sections are."""
    one, two = intervals.one, intervals.two
    mean = np.abs(Q[one] + Q[two]) / 2
    tells = (Q[one] * Q[two] >= 0) & (mean > 0.2 * np.abs(Q).max())
    told = np.zeros(intervals.bar.max() + 1)
    np.maximum.at(told, intervals.bar[tells], np.abs(M[two] - M[one])[tells] / mean[tells])
    # A bar that ends where the span already bends is a piece of a mesh, and like the other pieces.
    is_a_piece = np.maximum(upward * M[one], upward * M[two]) > 0.05 * np.abs(Q[one] - Q[two]) * told.max()
    guess = np.where(is_a_piece & told.any(), told.max(), span / intervals.count)
    guess = np.where(told[intervals.bar] > 0, told[intervals.bar], guess)
    return np.where(np.isnan(intervals.length), guess, intervals.length)


def _has_the_slope_of_a_neighbour(intervals: _Intervals, slopes: Column) -> Selection:
    runs_on = (intervals.two[:-1] == intervals.one[1:]) & (np.abs(np.diff(slopes)) <= _ALIKE * np.abs(slopes[1:]))
    return np.asarray(np.append(runs_on, False) | np.append(False, runs_on))


def _with_moment(rows: LoadRecords, moment: str, shear: str, peaks: Column) -> LoadRecords:
    """The long-term share stays as it is, if the row has a moment of that sign to show it."""
    own, long = rows.rows(1).typed[moment], {force: part for force, part in rows.long.items() if force != shear}
    if moment in long:
        long[moment] = peaks * np.clip(long[moment] / np.where(own * peaks > 0, own, np.nan), 0, 1)
    return replace(rows, forces=rows.forces | {moment: peaks, shear: np.zeros(len(rows))}, long=long)
