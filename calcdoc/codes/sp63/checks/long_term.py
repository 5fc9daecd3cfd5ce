"""The check `long_term`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from calcdoc.codes.sp63.checks.repeated import repeated_trials
from calcdoc.codes.sp63.member import Member
from calcdoc.extension import FORCES, Check, Route, Rows, Trial


def long_term_check(clause: str, strength_checks: Sequence[Check[Any]], route: Route[Any]) -> Check[Any]:
    """Runs the strength checks again on the rows' long-term parts, which `route` divides among them."""
    return Check("long_term", clause, "common", partial(_trials, strength_checks, route), forces=FORCES)


def _trials(strength_checks: Sequence[Check[Any]], route: Route[Any], member: Member, rows: Rows) -> Iterator[Trial]:
    lasting = replace(rows, typed=rows.typed_long, is_short=np.zeros_like(rows.is_short))
    is_taken = np.zeros(len(rows), bool)
    for trial in repeated_trials(strength_checks, route, member, lasting, "long_part_alone"):
        if trial.rows is not None:
            is_taken[np.searchsorted(rows.number, trial.rows.number)] = True
        yield trial
    if not is_taken.all():
        yield Trial(rows.where(~is_taken), lambda sheet: sheet.note("no_long_part"))
