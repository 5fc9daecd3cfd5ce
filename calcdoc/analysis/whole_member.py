"""Zones cut a member's rows apart, but it buckles as a whole, under its greatest forces wherever they stand."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from calcdoc.analysis.words import words
from calcdoc.engine.account import not_checked
from calcdoc.engine.context import Context
from calcdoc.engine.results import ElementResult
from calcdoc.engine.structural import Stability
from calcdoc.formula.outcome import Status
from calcdoc.loads.records import LoadRecords
from calcdoc.project.model import LoadedElement
from calcdoc.schema.python_data import plain


def with_whole_member_tried(
    result: ElementResult,
    zone: LoadedElement,
    rows_by_zone: Mapping[LoadedElement, LoadRecords],
    stability: Stability,
    run: Callable[[Context], ElementResult],
    context: Context,
) -> ElementResult:
    """A zone that passes must also be stable under the rows of all the zones that are built and held as it is."""
    alike = [each for each in rows_by_zone if _typed(each, stability) == _typed(zone, stability)]
    checks = tuple(filter(context.wants, stability.checks))
    if len(alike) < 2 or not checks or any(check.status > Status.PASS for check in result.checks):
        return result
    records = LoadRecords.joined([_of_the_mark(each, rows_by_zone[each]) for each in alike])
    assignment = replace(context.assignment, records=records)
    for check in run(replace(context, assignment=assignment, is_traced=False, only_checks=checks)).checks:
        if check.name in checks and check.status > Status.PASS and check.row is not None:
            reason = words("zones_cut_the_member", check=check.title)
            return replace(result, checks=(*result.checks, not_checked(reason)))
    return result


def _typed(zone: LoadedElement, stability: Stability) -> list[object]:
    entries = zone.source.entries
    return [plain(entries[key]) if key in entries else None for key in stability.keys]


def _of_the_mark(zone: LoadedElement, records: LoadRecords) -> LoadRecords:
    """Rows that are typed in a zone may be another member's."""
    own = set(zone.loads)
    return records.take(np.array([row not in own for row in records.typed_row.tolist()], bool))
