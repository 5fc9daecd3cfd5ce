"""Load rows as they were read, from a project file or a force table: in columns, before γn, each with its origin."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcdoc.loads.names import SERVICE_NAME, SPECIAL_NAME, names_an_envelope
from calcdoc.loads.rows import FORCES, Column, Columns, LoadRow, Rows
from calcdoc.loads.tables.look_alikes import outline

# The empty one: not stated. A `special` row is seismic, or accidental in a way that its table does not tell.
STATES = ("", "uls", "sls", "accidental", "special")
DURATIONS = ("", "long", "short")


@dataclass(frozen=True, eq=False)
class ModelElement:
    """A finite element of one table. `aliases` are what `model_ids` may call it.

    With no `file` it is a member of one of the project's own beams or frames. If it `is_whole_member`, its rows run from
    one end of the member to the other. One that `continues` another is the rest of that member, in other elements.
    """

    file: str
    sheet: str | None
    label: str
    aliases: tuple[str, ...]
    storey: str = ""
    is_whole_member: bool = False
    continues: ModelElement | None = None


@dataclass(frozen=True)
class Origin:
    """Where an imported row stands. `station` is in mm."""

    file: str
    sheet: str | None
    row: int
    model_element: str
    station: float | None
    section: int | None

    @property
    def is_computed_station(self) -> bool:
        """Of a beam or a frame, where each combination gives a row at every station."""
        return not self.row and self.station is not None


@dataclass(frozen=True)
class LoadRecords:
    """NaN in `long` and `station`, and 0 in `section`, are not stated. A row that was computed is on line 0."""

    forces: dict[str, Column]
    long: dict[str, Column]
    name: NDArray[np.object_]
    state: NDArray[np.int8]
    duration: NDArray[np.int8]
    action: NDArray[np.str_]  # a kind that the element's standard declares; empty in a combination
    includes_gamma_n: NDArray[np.bool_]
    station: Column
    section: NDArray[np.intp]
    member: NDArray[np.object_]
    typed_row: NDArray[np.object_]
    line: NDArray[np.intp]

    @classmethod
    def typed(cls, rows: Sequence[LoadRow]) -> LoadRecords:
        """From the rows of a project file."""

        def columns(parts: Sequence[object], absent: float) -> dict[str, Column]:
            given = {force: [getattr(part, force, None) for part in parts] for force in FORCES}
            return {
                force: np.array([absent if value is None else value for value in values], float)
                for force, values in given.items()
                if any(value is not None for value in values)
            }

        return cls(
            forces=columns(rows, 0),
            long=columns([row.long for row in rows], np.nan),
            name=np.array([row.label for row in rows], object),
            state=np.array([_state(row) for row in rows], np.int8),
            duration=np.array([_code(row, "duration", DURATIONS) for row in rows], np.int8),
            action=np.array([getattr(row, "action", None) or "" for row in rows], np.str_),
            includes_gamma_n=np.array([row.includes_gamma_n for row in rows], bool),
            station=np.array([np.nan if row.station is None else row.station for row in rows], float),
            section=np.zeros(len(rows), np.intp),
            member=np.full(len(rows), None),
            typed_row=np.array(rows, object),
            line=np.array([row.place().line for row in rows], np.intp),
        )

    @classmethod
    def blank(cls, count: int) -> LoadRecords:
        """So many rows that state nothing."""
        empty = cls.typed(())
        labels = {field.name: np.zeros(count, getattr(empty, field.name).dtype) for field in fields(cls)[2:]}
        labels |= dict.fromkeys(("member", "typed_row"), np.full(count, None))
        labels |= {"name": np.full(count, "", object), "station": np.full(count, np.nan)}
        return cls({}, {}, **labels)

    @classmethod
    def joined(cls, parts: Sequence[LoadRecords]) -> LoadRecords:
        """One after another. A force that a part lacks is zero in its rows."""
        parts = [part for part in parts if len(part)] or [cls.typed(())]
        if len(parts) == 1:
            return parts[0]

        def columns(field: str, absent: float) -> dict[str, Column]:
            return {
                force: np.concatenate([getattr(part, field).get(force, np.full(len(part), absent)) for part in parts])
                for force in FORCES
                if any(force in getattr(part, field) for part in parts)
            }

        labels = {
            field.name: np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)[2:]
        }
        return cls(columns("forces", 0), columns("long", np.nan), **labels)

    def __len__(self) -> int:
        return len(self.line)

    def take(self, chosen: NDArray[Any]) -> LoadRecords:
        """The rows chosen by a mask, or by their numbers."""
        forces, long = ({force: column[chosen] for force, column in part.items()} for part in (self.forces, self.long))
        return LoadRecords(forces, long, *(getattr(self, field.name)[chosen] for field in fields(self)[2:]))

    @property
    def is_ultimate(self) -> NDArray[np.bool_]:
        return np.asarray(self.state != STATES.index("sls"))

    @property
    def is_named_for_service(self) -> NDArray[np.bool_]:
        """The rows that are ultimate ones only by default, and against their names, such as SLS1."""
        is_default = self.state == 0
        names = set(self.name[is_default])
        if not SERVICE_NAME.search("\n".join(names).lower()):  # one search is quicker than one for each name
            return np.zeros(len(self), bool)
        found = {name for name in names if SERVICE_NAME.search(name.lower()) and "uls" not in name.lower()}
        return np.asarray(is_default & [name in found for name in self.name])

    @property
    def is_of_an_envelope(self) -> NDArray[np.bool_]:
        found = set(filter(names_an_envelope, set(self.name)))
        return np.array([name in found for name in self.name], bool) if found else np.zeros(len(self), bool)

    @cached_property
    def combination(self) -> NDArray[np.object_]:
        """The names, with those as one that differ only in case, spaces or look-alike letters, unless they meet somewhere."""
        plain = {name: "".join(outline(name).split()) for name in set(self.name)}
        if len(set(plain.values())) == len(plain):
            return self.name
        places = list(zip(self.member, np.nan_to_num(self.station, nan=-1), self.section, strict=True))
        names = np.array([plain[name] for name in self.name], object)
        counts = {len(set(zip(places, each, strict=True))) for each in (names, self.name)}
        return names if len(counts) == 1 else self.name

    @property
    def is_load_case(self) -> NDArray[np.bool_]:
        return np.asarray(self.action != "")

    @property
    def is_accidental(self) -> NDArray[np.bool_]:
        return np.asarray(self.state == STATES.index("accidental"))

    @property
    def is_special(self) -> NDArray[np.bool_]:
        return np.asarray(self.state == STATES.index("special"))

    @cached_property
    def is_imported(self) -> NDArray[np.bool_]:
        return ~self.typed_row.astype(bool)

    @property
    def is_computed(self) -> NDArray[np.bool_]:
        return np.asarray(self.is_imported & (self.line == 0))

    @property
    def states_long(self) -> NDArray[np.bool_]:
        """The rows that give a long-term part of any force."""
        stated = [~np.isnan(part) for part in self.long.values()]
        return np.asarray(np.any([np.zeros(len(self), bool), *stated], axis=0))

    def rows(self, gamma_n: float) -> Rows:
        """γn is put on here, and nowhere else."""
        long = {force: np.where(np.isnan(part), self.forces.get(force, 0.0), part) for force, part in self.long.items()}
        return Rows(
            number=np.arange(len(self)),
            typed=Columns(self.forces, len(self)),
            typed_long=Columns(self.forces | long, len(self)),
            factor=np.where(self.is_ultimate & ~self.includes_gamma_n, gamma_n, 1.0),
            is_ultimate=self.is_ultimate,
            is_short=self.duration == DURATIONS.index("short"),
            states_long=self.states_long,
            states_duration=self.duration != 0,
        )

    def origin(self, number: int) -> Origin | None:
        """Nothing for a typed row."""
        member, station = self.member[number], float(self.station[number])
        if member is None:
            return None
        place = None if np.isnan(station) else station, int(self.section[number]) or None
        return Origin(member.file, member.sheet, int(self.line[number]), member.label, *place)


def numbered(keys: Iterable[object]) -> NDArray[np.intp]:
    """Equal keys get one number, from 0 in the order in which they come."""
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)


def _state(row: LoadRow) -> int:
    """As in a table, a combination that is named as seismic or accidental is so, unless it states otherwise."""
    is_combination = row.name and not getattr(row, "action", None)
    if is_combination and not row.stated("state") and SPECIAL_NAME.search(row.label):
        return STATES.index("special")
    return _code(row, "state", STATES)


def _code(row: LoadRow, key: str, options: tuple[str, ...]) -> int:
    """The place of the key's value among the options; 0 if the row does not state it."""
    return options.index(getattr(row, key).replace("seismic", "special")) if row.stated(key) else 0
