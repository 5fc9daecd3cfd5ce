"""Other checks' trials, for a check that repeats them on changed rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from calcdoc.codes.sp63.member import Member
from calcdoc.extension import Check, Route, Rows, Sheet, Trial, routed_trials


def repeated_trials(
    checks: Sequence[Check[Any]], route: Route[Any], member: Member, rows: Rows, note: str
) -> Iterator[Trial]:
    """Each opens with the `note` of this key, which says what is repeated and why."""
    for check, trial in routed_trials(member.standard, checks, route, member, member.element, rows):
        yield Trial(trial.rows, partial(_fill, check, trial, note))


def _fill(check: Check[Member], trial: Trial, note: str, sheet: Sheet) -> None:
    with sheet.topic(check.topic):
        sheet.note(note, check=sheet.text(check.name))
        trial.fill(sheet)
