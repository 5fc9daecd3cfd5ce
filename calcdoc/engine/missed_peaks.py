"""A member's rows may miss its greatest moment, as when a table has only the ends of each bar."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product

from calcdoc.core.phrases import Amount, Argument, Notation, Phrase
from calcdoc.engine.check import Check
from calcdoc.engine.checked_element import CheckedElement
from calcdoc.engine.context import Context
from calcdoc.engine.results import CheckResult, ElementResult
from calcdoc.engine.words import WORDS, note_from, row_label
from calcdoc.formula.digits import rounded
from calcdoc.formula.outcome import Status
from calcdoc.loads.peaks import Peaks, missed_peaks
from calcdoc.loads.records import LoadRecords
from calcdoc.project.model import Element

_LONGEST_SPAN = 18_000.0  # mm, where the element states none


def with_peaks_tried(
    run: Callable[[Element, Context], ElementResult], element: Element, context: Context
) -> ElementResult:
    """The result of `run`. A check of the member that might not hold between two stations is `not_checked`."""
    result, records = run(element, context), context.assignment.records
    if not isinstance(element, CheckedElement) or not element.is_a_member:
        return result
    if any(check.status > Status.PASS for check in result.checks):
        return result
    along = LoadRecords.joined([records, context.assignment.beside])
    peaks = missed_peaks(along, element.member_length or _LONGEST_SPAN)
    peaks = peaks.take(peaks.nearest < len(records))
    names = [check.name for check in element.declared_checks if _is_of_bending(check) and context.wants(check.name)]
    if not len(peaks.rows) or (element.declared_checks and not names):
        return result
    assignment = replace(context.assignment, records=peaks.rows, beside=along)
    only = names or context.only_checks
    trial = run(element, replace(context, assignment=assignment, is_traced=False, only_checks=only))
    tried = {check.name: (check, check.row) for check in trial.checks if check.row is not None}
    # Nothing tells which of an author's own requirements are a member's, so only a failure counts there.
    worse = [
        (check, row)
        for name, (check, row) in tried.items()
        if (name in names and check.status > Status.PASS) or (not names and check.status is Status.FAIL)
    ]
    for check, row in worse:
        result = _not_checked(result, check, WORDS.text("peak_is_too_great").format(**_described(peaks, row, context)))
    if worse or tried.keys() <= {"unchecked_forces"}:
        return result
    notes = (note_from(WORDS, "peak_is_tried", **_described(peaks, each, context)) for each in _beyond(peaks, records))
    return replace(result, notes=(*result.notes, *notes))


def _beyond(peaks: Peaks, records: LoadRecords) -> Iterator[int]:
    """For each moment and sign, the greatest peak if no row reaches it."""
    for moment, sign in product(dict.fromkeys(peaks.moment.tolist()), (1, -1)):
        values = sign * peaks.rows.forces[moment] * (peaks.moment == moment)
        if values.max() > (sign * records.rows(1).typed[moment]).max(initial=0):
            yield int(values.argmax())


def _described(peaks: Peaks, number: int, context: Context) -> dict[str, Argument]:
    symbol = WORDS.symbol(moment := str(peaks.moment[number]))
    unit = context.settings.document.units.display.convert(symbol.unit)
    return {
        "row": row_label(context.assignment.records, int(peaks.nearest[number])),
        "moment": Notation(symbol.form),
        "value": Amount(rounded(peaks.rows.forces[moment][number] / unit.scale, 3), unit),
    }


def _is_of_bending(check: Check[object]) -> bool:
    """A joint or a detail needs its key, and stands at a station that the author has chosen."""
    is_asked_for = check.options and check.options.required
    return check.is_covered and not is_asked_for and not {"My", "Mz"}.isdisjoint(check.forces)


def _not_checked(result: ElementResult, tried: CheckResult, reason: Phrase) -> ElementResult:
    """The check keeps what it has worked for the rows that there are, but the steel that those need may be too little."""
    checks = list(result.checks)
    if not any(check.name == tried.name for check in checks):
        checks.append(CheckResult(tried.name, tried.title, Status.NOT_CHECKED, tried.reference))
    place = [check.name for check in checks].index(tried.name)
    checks[place] = replace(checks[place], status=Status.NOT_CHECKED, utilization=None, reason=reason)
    return replace(result, checks=tuple(checks), provisions=())
