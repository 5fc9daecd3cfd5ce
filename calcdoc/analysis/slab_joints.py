"""The force and the moments that a slab gives a column, from the columns below and above it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from calcdoc.analysis.words import Undefined, words
from calcdoc.core.phrases import Phrase
from calcdoc.loads.records import LoadRecords
from calcdoc.loads.rows import Column, Columns
from calcdoc.project.schemes import LoadSource

OF_THE_JOINT = {"F": "N", "My": "My", "Mz": "Mz"}  # each of its forces, and the column's that it comes from


def between_columns(source: LoadSource) -> Phrase:
    if source.above:
        return words("of_two_columns", below=source.below or "", above=source.above)
    return words("of_element", element=source.below or "")


def _at_an_end(id: str, records: LoadRecords, *, is_top: bool) -> LoadRecords:
    """The ultimate rows there, by name. A column is taken as drawn upward, unless its N grows along it."""
    records = records.take(records.is_ultimate)
    if len({member and (member.label, member.storey) for member in records.member.tolist()}) != 1:
        raise Undefined(words("not_one_column", element=id))
    places = np.where(np.isnan(records.station), records.section, records.station)
    start, end = (records.take(places == place) for place in (places.min(), places.max()))
    is_downward = "N" in records.forces and end.forces["N"].mean() > start.forces["N"].mean() + 1e-6
    found = start if is_downward == is_top else end
    names = found.name.tolist()
    if len(set(names)) < len(names) or found.is_of_an_envelope.any():
        raise Undefined(words("not_simultaneous", element=id))
    return found.take(np.argsort(found.name))


def joint_rows(source: LoadSource, rows_of: Callable[[str], LoadRecords]) -> LoadRecords:
    """From ready rows. How the two columns' axes lie against each other is not known, so their moments add."""
    assert source.below
    lower = _at_an_end(source.below, rows_of(source.below), is_top=True)
    upper = LoadRecords.blank(len(lower))
    if source.above:
        upper = _at_an_end(source.above, rows_of(source.above), is_top=False)
        if upper.name.tolist() != lower.name.tolist() or (upper.includes_gamma_n != lower.includes_gamma_n).any():
            raise Undefined(words("not_simultaneous", element=source.above))
    of_lower, of_upper = lower.rows(1), upper.rows(1)
    whole = _joint_forces(of_lower.typed, of_upper.typed)
    long = _joint_forces(of_lower.typed_long, of_upper.typed_long) if lower.long else {}
    labels = {name: getattr(lower, name) for name in ("name", "duration", "includes_gamma_n")}
    labels["state"] = np.maximum(lower.state, upper.state)  # special if either row is
    return with_both_signs(replace(LoadRecords.blank(len(lower)), forces=whole, long=long, **labels))


def with_both_signs(records: LoadRecords) -> LoadRecords:
    """How the columns' axes lie against the slab's edges and openings is not known."""
    for name in ("My", "Mz"):
        if name in records.forces and records.forces[name].any():
            mirrored = replace(records, forces=_reversed(records.forces, name), long=_reversed(records.long, name))
            records = LoadRecords.joined([records, mirrored])
    return records


def _reversed(forces: Mapping[str, Column], name: str) -> dict[str, Column]:
    return {each: -column if each == name else column for each, column in forces.items()}


def _joint_forces(lower: Columns, upper: Columns) -> dict[str, Column]:
    return {"F": lower["N"] - upper["N"], **{name: np.abs(lower[name]) + np.abs(upper[name]) for name in ("My", "Mz")}}
