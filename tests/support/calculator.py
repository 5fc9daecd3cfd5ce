"""A reviewer's calculator: it knows nothing of calcdoc, and sees only the printed digits."""

import math
from decimal import Decimal

KEYS = {"__builtins__": {}, "min": min, "max": max, "abs": abs, "round": round} | {
    name: value for name, value in vars(math).items() if not name.startswith("_")
}


def calculate(text):
    return eval(text, KEYS)


def assert_recomputes(step):
    """To one unit of the fourth significant digit, or of the last printed one if there are more."""
    printed = Decimal(step["result"])
    last_place = min(printed.as_tuple().exponent, printed.adjusted() - 3) if printed else -6
    assert abs(calculate(step["substituted"]) - float(printed)) <= 10.0**last_place, step


def assert_all_recompute(checks):
    """Returns how many lines there were."""
    steps = [step for check in checks for step in check["steps"] if step["substituted"]]
    for step in steps:
        assert_recomputes(step)
    return len(steps)
