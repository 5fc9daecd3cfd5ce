"""Gives verdicts on conditions and guards, from unrounded values. What is undefined never passes."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from calcdoc.formula import lines, program, tree
from calcdoc.formula.arithmetic import Mask, Values, compare, decide, evaluate, select, some
from calcdoc.formula.frame import Frame
from calcdoc.formula.glossary import BASE_GLOSSARY
from calcdoc.formula.outcome import Outcome, Status
from calcdoc.formula.recorder import Recorder

NO_RATIO = np.float64("inf")


class Judge:
    def __init__(self, recorder: Recorder | None) -> None:
        self.outcome = Outcome()
        self._recorder = recorder

    def stop_undefined(self, condition: tree.Condition, frame: Frame, rows: Mask) -> None:
        if some(rows):
            self.outcome.stop(rows, Status.NOT_CHECKED)
            if self._recorder:
                self._recorder.explain_undefined(condition, frame)

    def guard(self, guard: program.Guard, frame: Frame, rows: Mask) -> None:
        holds, undefined = decide(guard.condition, frame.values)
        self.stop_undefined(guard.condition, frame, rows & undefined)
        broken, status = rows & ~holds & ~undefined, Status[guard.status.upper()]
        ratio = _ratio(guard.condition, frame)[0] if guard.gives_ratio else NO_RATIO
        self.outcome.stop(broken, status)
        if status is Status.FAIL:
            self.outcome.rate(broken, ratio)
        if self._recorder:
            line = lines.Requirement((), None if undefined else bool(holds), True, frame.reference())
            self._recorder.requirement(guard.condition, frame, line, ratio if broken and ratio < NO_RATIO else None)
            if broken:
                self._recorder.explain(status, frame.text(guard.reason))

    def verify(self, verify: program.Verify, frame: Frame, rows: Mask) -> None:
        holds, undefined = decide(verify.condition, frame.values)
        self.stop_undefined(verify.condition, frame, rows & undefined)
        judged = rows & ~undefined
        if verify.gives_ratio:
            ratio, has_capacity = _ratio(verify.condition, frame)
            holds = holds & has_capacity
            self.outcome.rate(judged, ratio)
        else:
            ratio, has_capacity = NO_RATIO, np.True_
            self.outcome.rate(judged & ~holds, NO_RATIO)
        self.outcome.mark(judged & holds, Status.PASS)
        self.outcome.mark(judged & ~holds, Status.FAIL)
        if not self._recorder:
            return
        text = frame.text(verify.text) if verify.text else None
        line = lines.Requirement((), None if undefined else bool(holds), False, frame.reference(verify.number), text)
        self._recorder.requirement(verify.condition, frame, line, ratio if judged and np.isfinite(ratio) else None)
        if judged and not has_capacity:
            self._recorder.explain(Status.FAIL, BASE_GLOSSARY.text("no_capacity"))
        elif judged and not holds and not verify.gives_ratio:
            self._recorder.explain(Status.FAIL, BASE_GLOSSARY.text("not_met"))
        elif judged and ratio < 0:
            self._recorder.add(lines.Note("warning", BASE_GLOSSARY.text("negative_demand")))


def demand_and_capacity(condition: tree.Condition, values: Mapping[str, Values]) -> tuple[Values, Values]:
    assert isinstance(condition, tree.Compare)
    left, right = evaluate(condition.left, values), evaluate(condition.right, values)
    return (left, right) if condition.operator in ("<", "<=") else (right, left)


def _ratio(condition: tree.Condition, frame: Frame) -> tuple[Values, Mask]:
    """Demand over capacity, and where there is a capacity to divide by."""
    demand, capacity = demand_and_capacity(condition, frame.values)
    ratio = select(compare("==", demand, capacity), np.float64(1), np.divide(demand, capacity))
    return select(capacity > 0, ratio, NO_RATIO), np.asarray(capacity > 0)[()]
