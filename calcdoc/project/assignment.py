"""The load rows that an element ends up with."""

from __future__ import annotations

from dataclasses import dataclass, field

from calcdoc.loads.keys import Zone
from calcdoc.loads.records import LoadRecords
from calcdoc.schema.quantities import Quantity


@dataclass(frozen=True)
class Assignment:
    """`absent_ids` are the `model_ids` that no table has; `thickness` is what turned stresses into forces.

    `load_cases` are imported rows of single load cases, which are not checked. `axes` is `swapped` if a table's plate
    axes were, and `in_doubt` if it seems that they should have been. `beside` and `cases_beside` are the rows of other
    zones that a zone's checks need, being of the same member.
    """

    mark: str
    zone: Zone | None = None
    records: LoadRecords = field(default_factory=lambda: LoadRecords.typed(()))
    load_cases: LoadRecords = field(default_factory=lambda: LoadRecords.typed(()))
    beside: LoadRecords = field(default_factory=lambda: LoadRecords.typed(()))
    cases_beside: LoadRecords = field(default_factory=lambda: LoadRecords.typed(()))
    absent_ids: tuple[str, ...] = ()
    gaps_in_ids: tuple[str, ...] = ()  # within ranges, as a model's numbering often has
    in_service_by_name: tuple[str, ...] = ()  # the rows that state no limit state and are read as SLS ones
    thickness: Quantity | None = None
    axes: str | None = None
    must_have_rows: bool = False
    is_outside_zones: bool = False

    @property
    def labelled_rows(self) -> tuple[str, LoadRecords, LoadRecords]:
        """The name that a force table would give the element, its rows, and its single load cases."""
        name = f"{self.mark}/{self.zone.name}" if self.zone else self.mark
        return name, self.records, self.load_cases
