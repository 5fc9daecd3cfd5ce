"""SP 63's checks of a section, as SP 340 asks for them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from calcdoc.codes.sp63 import public as sp63
from calcdoc.codes.sp63.public import NONLINEAR, NORMAL_FORCES, SP63, long_term_check, model_trials
from calcdoc.codes.sp340.part import Part, PartAfterLoss
from calcdoc.codes.sp340.standard import SP340
from calcdoc.extension import Check, Demand, Method, Rows, Trial


def strength_demands(part: Part, rows: Rows) -> Iterator[Demand]:
    """A shell is checked by the deformation model; the limit-force checks join it only on request."""
    for demand in sp63.strength_demands(part, rows):
        if part.element.part == "shell" and demand.forces == NORMAL_FORCES:
            others = [each for each in demand.methods if isinstance(each, Method) and each.check is not NONLINEAR]
            yield replace(demand, methods=[NONLINEAR, *others])
        elif part.element.part != "shell" or demand.methods[0] not in sp63.NORMAL_CHECKS:
            yield demand


def _borrowed(check: Check[Any]) -> Check[Any]:
    def trials(part: Part, rows: Rows) -> Iterable[Trial]:
        return check.trials(
            part, rows.where(~part.is_accidental[rows.number])
        )  # one that needs no rows is shown them all

    clause = SP340.reference(SP63, check.clause) if isinstance(check.clause, str) else check.clause
    return replace(check, clause=clause, trials=trials)


def _loss_trials(part: Part, rows: Rows) -> Iterable[Trial]:
    return model_trials(PartAfterLoss(part.element), rows)


_REROUTED = {
    "long_term": long_term_check("6.1.12", sp63.STRENGTH_CHECKS, strength_demands),
    "short_term": sp63.short_term_check("6.2.8", sp63.STRENGTH_CHECKS, strength_demands),
}
SECTION_CHECKS = tuple(_borrowed(_REROUTED.get(check.name, check)) for check in sp63.CHECKS)
COLUMN_LOSS = Check(
    "column_loss",
    "7.1.9",
    NONLINEAR.topic,
    _loss_trials,
    NONLINEAR.figure,
    forces=NORMAL_FORCES,
    tries_long_parts=lambda element: True,
)
