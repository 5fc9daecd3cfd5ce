"""A mark with its zones, and the load rows that each element ends up with."""

from __future__ import annotations

from dataclasses import field
from typing import TYPE_CHECKING

from calcdoc.frozen import frozen
from calcdoc.project.force_keys import Zone
from calcdoc.project.load_records import LoadRecords
from calcdoc.project.loads import LoadRow
from calcdoc.project.quantities import Quantity

if TYPE_CHECKING:
    from calcdoc.project.model import Element


@frozen
class Mark:
    """An entry of `elements`: one element, or one for each of its zones. `shared_loads` are typed above the zones."""

    id: str
    elements: tuple[Element, ...]
    zones: tuple[Zone, ...] = ()
    title: str | None = None
    shared_loads: tuple[LoadRow, ...] = ()


@frozen
class Loading:
    """`absent_ids` are the `model_ids` that no table has; `thickness` is what turned stresses into forces."""

    mark: str
    zone: Zone | None = None
    records: LoadRecords = field(default_factory=lambda: LoadRecords.typed(()))
    absent_ids: tuple[str, ...] = ()
    thickness: Quantity | None = None
    must_have_rows: bool = False
    is_outside_zones: bool = False
