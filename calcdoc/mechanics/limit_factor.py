"""The factor on a load at which a closed-form condition is just met, for all rows at once."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

_TOLERANCE = 1e-9  # of the factor
_MOST_STEPS = 80
_LEAST = 1e-9


def limit_factor(excess: Callable[[Any], Any], most: Any) -> Any:
    """The factor at which `excess(factor)` turns positive, or `most` if it never does; NaN where it is undefined.

    The search starts from the load as it is, so the factor is at least 1 exactly where the condition holds. It is the
    method of Anderson and Björck, which keeps its bracket, and so also finds a jump across zero.
    """
    with np.errstate(all="ignore"):
        near_most = most * (1 - _TOLERANCE)
        last = np.minimum(1, near_most)
        at_last = excess(last)
        other = np.where(at_last <= 0, near_most, _LEAST)
        at_other = excess(other)
        is_capped = (at_last <= 0) & (at_other <= 0)
        done = ~(at_last * at_other < 0)
        has_stalled = np.False_
        for _ in range(_MOST_STEPS):
            if np.all(done):
                break
            secant = last - at_last * (last - other) / (at_last - at_other)
            new = np.where(done, last, np.where(has_stalled, np.sqrt(last * other), secant))
            at_new = excess(new)
            is_crossed, shrink = at_new * at_last < 0, 1 - at_new / at_last
            # Where the capacity vanishes at one end, the secant's steps are short though the root is far.
            has_stalled = ~is_crossed & ~(shrink > 0.01)
            at_other = np.where(is_crossed, at_last, at_other * np.where(has_stalled, 0.5, shrink))
            other = np.where(is_crossed, last, other)
            left = np.where(has_stalled, new - other, new - last)
            done = done | ~(np.abs(left) > _TOLERANCE * new) | (at_new == 0)
            last, at_last = new, at_new
    return np.where(is_capped, most, np.where(done & ~np.isnan(at_last + at_other), last, np.nan))[()]
