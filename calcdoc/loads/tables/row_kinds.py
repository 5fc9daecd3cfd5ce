"""Rows that are not plain combinations: totals, vibration modes, spectra, envelopes and long-term parts."""

from __future__ import annotations

import itertools
import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from calcdoc.loads.keys import ForceFile
from calcdoc.loads.names import WORD_FOR_AN_ENVELOPE
from calcdoc.loads.records import DURATIONS, LoadRecords
from calcdoc.loads.rows import FORCES, Selection
from calcdoc.loads.tables.body import Body
from calcdoc.loads.tables.labels import groups
from calcdoc.loads.tables.limit_states import long_term_rows, states_of
from calcdoc.loads.tables.load_cases import SortedRows, load_case_marks
from calcdoc.loads.tables.look_alikes import answers_to
from calcdoc.loads.tables.programs import OWN_FORM
from calcdoc.loads.tables.robot_keys import OWN_NAMES
from calcdoc.loads.tables.statements import Statements
from calcdoc.loads.tables.values import records_of

_BOUND = re.compile(rf"(?i)(?:^|[ _(:])(max|min|макс|мин|мін)\)?$|(?:^(?:{OWN_NAMES})[:\w]*)([-+])$")
_SURE_BOUND = re.compile(rf"(?i){WORD_FOR_AN_ENVELOPE}|[-+]$")
_MODE = re.compile(r"(?i)(?!s+\d)[a-zа-я]{0,5} ?[1-9]\d*")
_SUM_OF_MODES = re.compile(r"(?i)CQC|SRSS|SD|S+\d*")
_UNSIGNED_NAME = re.compile(r"(?i)CQC|SRSS|\((?:RS|(?:\w+:)?all)\)$")
_SPECTRUM = re.compile(r"(?i)resp(?:onse)? ?spec")
_PAIRED_FORCES = ("N", "My", "Mz", "m_x", "m_y", "n_x", "n_y")
Keys = tuple[NDArray[np.generic], ...]


def sorted_out(body: Body, statements: Statements, sheet_mark: str | None, entry: ForceFile) -> list[SortedRows]:
    """The block's rows as they are to be checked. `body.tally` counts what was done with them."""
    own_bound = body.labels("step").each(_bound, np.int8)
    bound = np.where(own_bound != 0, own_bound, body.cases.each(_bound, np.int8))
    kept = _wanted(body, bound, entry)
    records = replace(records_of(body, kept, sheet_mark, entry), state=states_of(body, kept, statements, entry))
    place = (body.member_codes, np.nan_to_num(records.station, nan=-1), records.section, records.state)
    records, kept = _with_long_parts(records, kept, body, place)
    is_load_case, may_be_load_case, is_unmarked = load_case_marks(body, entry)

    def spread(rows: NDArray[np.intp], least: LoadRecords, word: str) -> list[SortedRows]:
        """A load case keeps its name, by which it is combined."""
        most = records.take(rows)
        names = body.cases.mapped(_without_bound).take(rows).each(str, object)
        flags = is_load_case[rows], may_be_load_case[rows], is_unmarked[rows]
        corners = _corners(most, least, are_added=entry.combine or bool(most.is_load_case.any()))
        return [
            SortedRows(replace(corner, name=np.where(flags[0] | flags[1], names, names + f" {word}{number}")), *flags)
            for number, corner in enumerate(corners, start=1)
        ]

    corners = []
    if (unsigned := kept & _unsigned(body)).any():
        body.tally["unsigned"] += int(unsigned.sum())
        kept = kept & ~unsigned
        opposite = {force: 0.0 - column[unsigned] for force, column in records.forces.items()}
        corners += spread(np.flatnonzero(unsigned), replace(records.take(unsigned), forces=opposite), "±")
    if (enveloped := kept & (bound != 0)).any():
        paired = enveloped & (entry.envelopes == "corners")
        most, least = _pairs(
            paired & (bound > 0), paired & (bound < 0), *place, body.cases.mapped(_without_bound).codes
        )
        body.tally["envelope_corners"] += 2 * len(most)
        body.tally["envelopes_as_given"] += int(enveloped.sum()) - 2 * len(most)
        kept[most] = kept[least] = False
        # CSI marks the last step of a nonlinear case as Max, and its forces do act together.
        is_combination = body.labels("case_type").each(lambda kind: not kind or "comb" in kind.lower())
        # An office may call a row of forces that act together "N max".
        is_marked = (own_bound != 0) | body.cases.each(_SURE_BOUND.search) | (body.reading.program == "midas")
        if len(lone := np.flatnonzero(kept & paired & is_marked & is_combination)):
            what = "this row is one bound of an envelope, and the other is missing"
            remedy = "export both Max and Min, or add `envelopes: as_given` if its forces act together"
            raise body.fault(int(lone[0]), what, remedy)
        corners += spread(most, records.take(least), "Max/Min ")
    plain = records if kept.all() else records.take(kept)
    return [SortedRows(plain, is_load_case[kept], may_be_load_case[kept], is_unmarked[kept]), *corners]


def _wanted(body: Body, bound: NDArray[np.int8], entry: ForceFile) -> Selection:
    """A row is skipped on its program's own mark, or as the author states; never for a word in its name."""
    modes = body.labels("step").each(lambda text: text.lower() == "mode")
    modes |= body.labels("case_type").each(lambda text: re.search("(?i)modal(?! ?hist)|buckling", text))
    if body.reading.program not in (None, OWN_FORM):
        modes |= body.labels("mode").each(_MODE.fullmatch)
    skipped = {"totals": body.totals(), "modes": modes, "envelopes_skipped": (bound != 0) & (entry.envelopes == "skip")}
    if chosen := entry.cases:
        is_other = body.cases.each(lambda name: not any(answers_to(name, label) for label in chosen))
        skipped = {"other_cases": is_other & ~skipped["totals"]} | skipped
    kept = np.ones(len(body), bool)
    for reason, rows in skipped.items():
        body.tally[reason] += int((kept & rows).sum())
        kept &= ~rows
    body.tally["read"] += int(kept.sum())
    return kept


def _bound(text: str) -> int:
    """1 for an envelope's greatest values, -1 for its least, and 0 for any other row."""
    if text[-1:].isdigit():
        return 0  # as most names are, and the search is slow
    match = _BOUND.search(text)
    if not match:
        return 0
    return 1 if (match[1] or match[2]).lower() in ("max", "макс", "+") else -1


def _without_bound(name: str) -> str:
    match = _BOUND.search(name)
    if not match:
        return name
    return name[:-1] if match[2] else name[: match.start()]


def _unsigned(body: Body) -> Selection:
    """A spectrum gives magnitudes, and so does an envelope of absolute values."""
    by_type = body.labels("case_type").each(_SPECTRUM.search)
    return np.asarray(
        by_type | body.labels("mode").each(_SUM_OF_MODES.fullmatch) | body.case_wordings.each(_UNSIGNED_NAME.search)
    )


def _pairs(first: Selection, second: Selection, *keys: NDArray[np.generic]) -> NDArray[np.intp]:
    """Two lines of row numbers: the n-th `first` row of each group, over its n-th `second` row."""
    group = groups(*keys)[0].tolist()
    waiting: dict[int, list[int]] = {}
    for row in np.flatnonzero(second)[::-1].tolist():
        waiting.setdefault(group[row], []).append(row)
    pairs = [(row, waiting[group[row]].pop()) for row in np.flatnonzero(first).tolist() if waiting.get(group[row])]
    return np.array(pairs, np.intp).reshape(-1, 2).T


def _with_long_parts(records: LoadRecords, kept: Selection, body: Body, place: Keys) -> tuple[LoadRecords, Selection]:
    """SCAD's CL and NL rows, and LIRA's A2, become the long-term parts of the rows of the same section and criterion."""
    is_long, is_part = long_term_rows(body)
    records = replace(records, duration=np.where(is_long, np.int8(DURATIONS.index("long")), records.duration))
    if not (is_part := is_part & kept).any():
        return records, kept
    criteria = body.keys("criterion") or [body.cases.codes]
    whole, part = _pairs(kept & ~is_long, is_part, *place, *criteria)
    long = {force: np.full(len(records), np.nan) for force in records.forces}
    is_within = np.ones(len(part), bool)
    for force, column in records.forces.items():
        long[force][whole] = column[part]
        is_within &= (np.abs(column[part]) <= np.abs(column[whole])) & (column[part] * column[whole] >= 0)
    # Where the short-term loads relieve a force, the long-term ones alone are the worse state, and stay a row too.
    kept = kept.copy()
    kept[part[is_within]] = False
    body.tally["paired"] += len(part)
    body.tally["long_alone"] += int((is_part & kept).sum())
    return replace(records, long=long), kept


def _corners(most: LoadRecords, least: LoadRecords, *, are_added: bool) -> list[LoadRecords]:
    """Each choice of extremes of the axial forces and moments: with the greatest magnitudes of the others, and then
    with their other bounds, which a corbel or an author's formula may fear more.

    Load cases `are_added` to others, whose signs decide which bound is the worse, so all their forces are paired.
    """
    varying = [force for force, column in most.forces.items() if np.any(column != least.forces[force])]
    paired = [force for force in FORCES if force in varying and (are_added or force in _PAIRED_FORCES)]
    greater, lesser = {}, {}
    for force, column in most.forces.items():
        is_greater = np.abs(column) >= np.abs(least.forces[force])
        greater[force] = np.where(is_greater, column, least.forces[force])
        lesser[force] = np.where(is_greater, least.forces[force], column)
    corners = []
    for others in (greater, lesser) if len(varying) > len(paired) else (greater,):
        for choice in itertools.product((most, least), repeat=len(paired)):
            chosen = {force: side.forces[force] for force, side in zip(paired, choice, strict=True)}
            corners.append(replace(most, forces=others | chosen, long={}))
    return corners
