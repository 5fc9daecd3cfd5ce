"""A row's long-term part also acts alone, and may be the worse: the short-term loads can relieve it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calcdoc.engine.account import not_checked
from calcdoc.engine.context import Context
from calcdoc.engine.results import ElementResult
from calcdoc.engine.words import WORDS, row_label
from calcdoc.formula.outcome import Status
from calcdoc.project.model import Element, LoadedElement


def with_long_parts_tried(
    run: Callable[[Element, Context], ElementResult], element: Element, context: Context
) -> ElementResult:
    """The result of `run`. Checks that take only whole rows are tried on the long-term parts too, and must hold."""
    result, records = run(element, context), context.assignment.records
    if not isinstance(element, LoadedElement) or not records.long:
        return result
    names = element.checks_of_whole_rows if element.heeds_duration else None
    if names == () or any(check.status > Status.PASS for check in result.checks):
        return result
    lasting = {
        force: np.where(np.isnan(part), records.forces.get(force, 0.0), part) for force, part in records.long.items()
    }
    assignment = replace(context.assignment, records=replace(records, forces=records.forces | lasting, long={}))
    only = context.only_checks if names is None else tuple(filter(context.wants, names))
    alone = run(element, replace(context, assignment=assignment, is_traced=False, only_checks=only))
    for check in alone.checks:
        # A check that the long-term parts give nothing to has no row.
        if check.status > Status.PASS and check.row is not None and (names is None or check.name in names):
            reason = WORDS.text("long_part_is_worse").format(row=row_label(records, check.row), check=check.title)
            return replace(result, checks=(*result.checks, not_checked(reason, records, [check.row])))
    return result
