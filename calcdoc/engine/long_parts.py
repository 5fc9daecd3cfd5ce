"""A row's long-term part also acts alone, and may be the worse: the short-term loads can relieve it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calcdoc.engine.account import not_checked
from calcdoc.engine.checked_element import CheckedElement
from calcdoc.engine.context import Context
from calcdoc.engine.results import ElementResult
from calcdoc.engine.words import WORDS, row_label
from calcdoc.formula.outcome import Status
from calcdoc.loads.records import LoadRecords
from calcdoc.project.model import Element


def with_long_parts_tried(
    run: Callable[[Element, Context], ElementResult], element: Element, context: Context
) -> ElementResult:
    """The result of `run`. Checks that take only whole rows are tried on the long-term parts too, and must hold."""
    result, records, beside = run(element, context), context.assignment.records, context.assignment.beside
    if not isinstance(element, CheckedElement) or not (records.long or beside.long):
        return result
    if any(check.status > Status.PASS for check in result.checks):
        return result
    beyond, only = _first_beyond_the_rows(records), context.only_checks
    if element.heeds_duration and beyond is None:
        names = (check.name for check in element.declared_checks if check.tries_long_parts(element))
        only = tuple(filter(context.wants, names))
        if not only:
            return result
    assignment = replace(context.assignment, records=_long_parts(records), beside=_long_parts(beside))
    for check in run(element, replace(context, assignment=assignment, is_traced=False, only_checks=only)).checks:
        # Lesser long-term parts may leave a check without any row, which is no fault of theirs.
        is_idle = check.status is Status.NOT_CHECKED and check.row is None and beyond is None
        if check.status > Status.PASS and not is_idle and (only is None or check.name in only):
            row = check.row if check.row is not None else beyond or 0
            reason = WORDS.text("long_part_is_worse").format(row=row_label(records, row), check=check.title)
            return replace(result, checks=(*result.checks, not_checked(reason, records, [row])))
    return result


def _long_parts(records: LoadRecords) -> LoadRecords:
    """A force that a row's `long` leaves out is long-term in full."""
    return replace(records, forces=dict(records.rows(1).typed_long.given), long={})


def _first_beyond_the_rows(records: LoadRecords) -> int | None:
    """The first row with a long-term force that no whole row reaches. Then every check is tried."""
    is_beyond = np.zeros(len(records), bool)
    for force, part in records.long.items():
        whole = records.forces.get(force, np.zeros(1))
        is_beyond |= (part > whole.max(initial=0)) | (part < whole.min(initial=0))
    return int(is_beyond.argmax()) if is_beyond.any() else None
