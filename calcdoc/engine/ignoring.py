"""`ignore_below` may spare the book a check. It may not turn a failure into a pass."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calcdoc.engine.account import Account
from calcdoc.engine.check import Subject
from calcdoc.engine.results import ElementResult
from calcdoc.engine.small_forces import without_small_forces
from calcdoc.engine.words import WORDS, note_from
from calcdoc.formula.lines import Note
from calcdoc.formula.outcome import Status
from calcdoc.loads.records import LoadRecords
from calcdoc.schema.quantities import Quantity


def ignoring_small_forces(
    account: Account[Subject], records: LoadRecords, capacities: Mapping[str, float]
) -> ElementResult:
    """What no check can judge is ignored only if it is small beside these `capacities`."""
    typed = account.element.ignore_below
    limits = {force: limit for force in records.forces if (limit := getattr(typed, force, None))}
    reduced, notes = without_small_forces(records, limits)
    result = account.settle(reduced)
    if not notes:
        return result
    bounded, bounded_notes = without_small_forces(records, limits, capacities)
    has_failed, is_bounded = Status.FAIL in _statuses(result), bounded_notes == notes
    # The run with all the forces can change nothing where the element fails anyway and the limits are modest.
    if has_failed and is_bounded:
        return _with_notes(result, notes)
    untraced = replace(account, context=replace(account.context, is_traced=False))
    whole, kept = untraced.settle(records), note_from(WORDS, "failure_not_ignored")
    if Status.FAIL in _statuses(whole) and not has_failed:
        return _with_notes(account.settle(records) if account.context.is_traced else whole, [kept])
    if Status.NOT_CHECKED not in _statuses(whole):
        return _with_notes(result, notes)
    if not has_failed and (failing := _judged_to_fail(untraced, records, limits, result)):
        others = {force: limit for force, limit in limits.items() if force not in failing}
        reduced, notes = without_small_forces(records, others)
        return _with_notes(account.settle(reduced), [*notes, kept])
    return _with_notes(result, notes) if is_bounded else _with_notes(account.settle(bounded), bounded_notes)


def _judged_to_fail(
    account: Account[Subject], records: LoadRecords, limits: Mapping[str, Quantity], without_any: ElementResult
) -> list[str]:
    """One force that stops a check can mask others, with which it would fail. Returns those, if it does."""
    judged: list[str] = []
    for force in limits if len(limits) > 1 else ():
        others = {each: limit for each, limit in limits.items() if each not in (*judged, force)}
        result = account.settle(without_small_forces(records, others)[0])
        if Status.FAIL in _statuses(result):
            return [*judged, force]
        if _unchecked(result) <= _unchecked(without_any):
            judged.append(force)
    return []


def _statuses(result: ElementResult) -> set[Status]:
    return {check.status for check in result.checks}


def _unchecked(result: ElementResult) -> set[str]:
    return {check.name for check in result.checks if check.status is Status.NOT_CHECKED}


def _with_notes(result: ElementResult, notes: list[Note]) -> ElementResult:
    return replace(result, notes=(*notes, *result.notes))
