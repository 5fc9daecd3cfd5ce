"""Forces that count as zero: an export's round-off, and those that the author ignores."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from calcdoc.core.phrases import Amount, Notation
from calcdoc.engine.load_table import IMPORTED_DIGITS
from calcdoc.engine.words import WORDS, note_from
from calcdoc.formula.digits import rounded
from calcdoc.formula.lines import Note
from calcdoc.loads.records import LoadRecords
from calcdoc.loads.rows import Column, Selection
from calcdoc.schema.quantities import Quantity

# Shares of the least capacity that the section has for a force alone.
ROUND_OFF = 1e-3
IGNORED_UNSEEN = 0.25  # the most that `ignore_below` may remove where no check can show that it does no harm
_LEVER_ARM = 1000.0  # mm, over which a moment is compared with a force


def without_round_off(records: LoadRecords, capacities: Mapping[str, float]) -> tuple[LoadRecords, list[Note]]:
    """Round-off stays only where the element has no other force, so that something is left to check."""
    scales: dict[str, Column | float] = {force: capacities.get(force, 0) for force in records.forces}
    # N and the moments stress the same fibres. A row that is many times the rough capacity shows the true one.
    if normal := [force for force in ("N", "My", "Mz") if scales.get(force)]:
        greatest = np.max([np.abs(records.forces[force]) / scales[force] for force in normal], axis=0, initial=1)
        scales |= {force: scales[force] * greatest for force in normal}
    small = {force: _below(records, force, ROUND_OFF * scale) for force, scale in scales.items()}
    cleared = _zeroed(records, small)
    if not any(column.any() for column in cleared.forces.values()):
        return records, []
    forces = tuple(_symbol(force) for force, rows in small.items() if rows.any())
    return cleared, [note_from(WORDS, "round_off", forces=forces)] if forces else []


def without_small_forces(
    records: LoadRecords, limits: Mapping[str, Quantity], capacities: Mapping[str, float] | None = None
) -> tuple[LoadRecords, list[Note]]:
    """`ignore_below`. With `capacities`, a force that is not small beside its own is kept, whatever the limit."""
    small, notes = {}, []
    for force, limit in limits.items():
        named = _below(records, force, limit)
        small[force] = named & _below(records, force, IGNORED_UNSEEN * (capacities or {}).get(force, np.inf))
        if small[force].any():
            greatest = _size(records, force)[small[force]].max()
            most = Amount(rounded(greatest / limit.unit.scale, IMPORTED_DIGITS), limit.unit)
            count = str(small[force].sum())
            notes.append(
                note_from(WORDS, "ignored_below", force=_symbol(force), limit=limit.typed, count=count, most=most)
            )
        if (named & ~small[force]).any():
            notes.append(note_from(WORDS, "too_great_to_ignore", force=_symbol(force), limit=limit.typed))
    return _zeroed(records, small), notes


def _size(records: LoadRecords, force: str) -> Column:
    """A force is not small if its long-term part is not."""
    return np.asarray(np.fmax(np.abs(records.forces[force]), np.abs(records.long.get(force, 0))))


def _below(records: LoadRecords, force: str, limit: Column | float) -> Selection:
    size = _size(records, force)
    return (size > 0) & (size < limit * (1 - 1e-12))


def _zeroed(records: LoadRecords, small: Mapping[str, Selection]) -> LoadRecords:
    forces, long = dict(records.forces), dict(records.long)
    for force, rows in small.items():
        forces[force] = np.where(rows, 0.0, forces[force])
        if force in long:
            long[force] = np.where(rows & ~np.isnan(long[force]), 0.0, long[force])  # NaN is a part not stated
    return replace(records, forces=forces, long=long)


def _symbol(force: str) -> Notation:
    return Notation(WORDS.symbol(force).form)


def scale_of_unread(records: LoadRecords, read: Collection[str]) -> dict[str, float]:
    """Capacities where nothing is known of the section: a force that no check reads is small beside those that are.

    One that is read has no scale, so nothing shows it to be small but a check.
    """

    def in_newtons(force: str) -> float:
        return float(_LEVER_ARM ** -WORDS.symbol(force).unit.dimension.powers[1])

    sizes = [
        np.abs(column).max(initial=0) * in_newtons(force) for force, column in records.forces.items() if force in read
    ]
    if not any(sizes):
        return {}
    return {force: 0 if force in read else max(sizes) / in_newtons(force) for force in records.forces}
