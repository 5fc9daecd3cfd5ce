"""Which load rows are of one member. A member may be one bar of the analysis model or several, and zones may cut it."""

from __future__ import annotations

import re

import numpy as np

from calcdoc.codes.eurocode.meshes import Indices, Marks, Mesh
from calcdoc.extension import Column, LoadRecords, Rows, Selection, numbered

_WHOLE = 0.85  # of the member's length; an export may stop at the faces of the joints


def greatest_by(groups: Indices, values: Column) -> Column:
    """By group. NaN counts as no value."""
    found = np.full(groups.max(initial=-1) + 1, np.nan)
    np.fmax.at(found, groups, values)
    return found


class ModelBars:
    """The model's bars, and the members that they make up."""

    def __init__(self, rows: Rows, records: LoadRecords, length: float | None) -> None:
        owners, stations = records.member[rows.number], records.station[rows.number]
        self.bar = numbered(owners)
        self._length = length
        start = -greatest_by(self.bar, -stations)
        self.size = greatest_by(self.bar, stations) - start
        self.past_start = stations - start[self.bar]
        self.member = np.arange(len(start))
        self.offset = np.zeros(len(start))
        self.has_loose = False
        self.is_whole = self.size >= _WHOLE * length if length else self.size > 0
        owner_of = owners[np.unique(self.bar, return_index=True)[1]].tolist()
        is_span = np.array([bool(owner and owner.is_whole_member) for owner in owner_of], bool)
        self.is_whole |= is_span
        short = [
            bar
            for bar in np.flatnonzero(~is_span).tolist()
            if owner_of[bar] and not self._is_long(self.size[bar], 0.99)
        ]
        if len(short) > 1:
            short.sort(key=lambda bar: [each.zfill(12) for each in re.split(r"(\d+)", owner_of[bar].label)])
            marks = self._end_marks(rows, records, "My", "Mz"), self._end_marks(rows, records, "Qz", "Qy")
            self._join(short, Mesh(self.size, length, *marks))

    def _is_long(self, size: float, share: float) -> bool:
        return bool(self._length and size >= share * self._length)

    def _end_marks(self, rows: Rows, records: LoadRecords, major: str, minor: str) -> Marks:
        sections = records.section[rows.number]
        place = np.where(np.isnan(self.past_start), np.where(sections > 0, sections, np.nan), self.past_start)
        names = np.unique(records.combination[rows.number].astype(str), return_inverse=True)[1]
        weights = 1.5 + np.sin(np.outer(names + 1, (1.0, 2.3, 4.1)))
        terms = weights * (rows[major][:, None] + rows[minor][:, None] * (0.7, -1.3, 1.9))
        marks = np.zeros((3, len(self.member), 3))
        for mark, sign in zip(marks, (-1, 1), strict=False):
            is_at_end = sign * place == greatest_by(self.bar, sign * place)[self.bar]
            np.add.at(mark, self.bar[is_at_end], terms[is_at_end])
        np.add.at(marks[2], self.bar, np.abs(terms))
        return Marks(marks[:2], marks[2].max(axis=1) / np.bincount(self.bar) * (names.max() + 1))

    def _join(self, short: list[int], mesh: Mesh) -> None:
        loose, chains = [], mesh.chains(short)
        doubtful = mesh.doubtful(chains)
        for chain in chains:
            self.member[chain] = chain[0]
            self.offset[chain] = np.cumsum(self.size[chain]) - self.size[chain]
            self.is_whole[chain] = self._is_long(self.size[chain].sum(), _WHOLE) and chain[0] not in doubtful
            if mesh.has_length(chain[0]) and not self.is_whole[chain[0]]:
                loose += chain
        # Parts that fit no member could be of the same one, so they share their greatest forces.
        self.member[loose] = loose[:1]
        self.has_loose = len(loose) > 1


def along_the_members(records: LoadRecords, is_own: Selection, length: float | None) -> Selection:
    """Of a mark's rows, those that stand on a member which a zone has a part of. `is_own` are the zone's."""
    if not is_own.any():
        return is_own
    rows = records.rows(1)
    own = ModelBars(rows.where(is_own), records, length)
    if length and (np.bincount(own.member, own.size)[own.member] >= 0.99 * length).all():
        members = numbered(records.member)  # other bars could only be joined to whole members wrongly
    else:
        bars = ModelBars(rows, records, length)
        members = bars.member[bars.bar]
    is_typed = ~records.member.astype(bool)
    is_near = _within_reach(records.station, is_own & is_typed, length)
    return np.where(is_typed, is_near, np.isin(members, members[is_own]))


def _within_reach(stations: Column, is_own: Selection, length: float | None) -> Selection:
    """Typed rows have no bars. A member that has all the zone's stations ends within its length of each."""
    own = stations[is_own & ~np.isnan(stations)]
    if not len(own):
        return np.zeros(len(stations), bool)
    start, end, reach = own.min(), own.max(), 1.01 * (length or np.inf)
    return np.asarray((stations >= min(start, end - reach)) & (stations <= max(end, start + reach)))
