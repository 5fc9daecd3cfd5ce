"""The check `short_term`. A row of no stated duration is long-term, which is milder in two ways.

The bars have a greater Rsc, and weak transverse bars sooner reach the share of the concrete from which they count.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from calcdoc.codes.sp63.checks.repeated import repeated_trials
from calcdoc.codes.sp63.inputs.detail_options import PunchingOptions
from calcdoc.codes.sp63.inputs.section_options import ShearOptions
from calcdoc.codes.sp63.member import Member
from calcdoc.extension import FORCES, Check, Column, Rectangle, Route, Rows, Status, Trial, rate

_NOTICEABLE = 1.01  # by which a short-term check that holds must exceed the long-term one
_WITH_RSC = ("bending", "compression", "axial", "tension", "nonlinear", "torsion", "slab", "wall")


def short_term_check(clause: str, checks: Sequence[Check[Any]], route: Route[Any]) -> Check[Any]:
    """Runs those of the checks that may be worse so again, on the rows as short-term ones."""
    return Check("short_term", clause, "common", partial(_trials, checks, route), forces=FORCES)


def worse_as_short_term(checks: Sequence[Check[Any]], route: Route[Any], member: Member, rows: Rows) -> Rows:
    """Of the rows of no stated duration, those that fail so, and the worst one if it holds."""
    rows = rows.where(rows.is_ultimate & ~rows.states_duration)
    if not (len(rows) and (checks := _that_may_be_worse(checks, member, rows))):
        return rows.where(np.zeros(len(rows), bool))
    as_short = _greatest_utilizations(checks, route, member, _as_short_term(rows))
    matters = (as_short > 1) | (np.arange(len(rows)) == as_short.argmax())
    rows, as_short = rows.where(matters), as_short[matters]
    as_long = _greatest_utilizations(checks, route, member, rows)
    return rows.where(as_short > np.where(as_short > 1, as_long, _NOTICEABLE * as_long))


def _that_may_be_worse(checks: Sequence[Check[Any]], member: Member, rows: Rows) -> list[Check[Any]]:
    """Spares most members a second rating of all their rows. The general method of shear has no step."""
    shear, punching = member.element.asked(ShearOptions), member.element.asked(PunchingOptions)
    names: set[str] = set()
    if member.has_section and _bars_may_lose_more_than_concrete_gains(member):
        names.update(_WITH_RSC)
    if member.element.stirrups and rows.has("q_x", "q_y").any():
        names.add("slab")
    if member.element.stirrups and shear and shear.method == "simplified":
        names.update(("shear", "torsion"))
    if punching and punching.reinforcement:
        names.add("punching")
    return [check for check in checks if check.name in names]


def _bars_may_lose_more_than_concrete_gains(member: Member) -> bool:
    bars = member.bar_points
    losses = np.array(
        [bar.area * (member.bar_strength(bar, "Rsc") - member.bar_strength(bar, "Rsc", short=True)) for bar in bars]
    )
    if not losses.any():
        return False
    places = np.array([(bar.y, bar.z) for bar in bars])
    of_one_half = (losses @ (1 + np.sign(np.hstack([places, -places]))) / 2).max()
    brief, lasting = (
        np.prod([factor.value or 1.0 for factor in member.concrete.factors(short=short, plain=False).values()])
        for short in (True, False)
    )
    section = member.section
    area = section.b * section.h if isinstance(section, Rectangle) else member.outline.area
    gain = (brief - lasting) * (member.concrete.values["Rb_tab"].value or 0) * area
    return bool(of_one_half > member.least_working_share * gain)


def _as_short_term(rows: Rows) -> Rows:
    return replace(rows, is_short=np.ones_like(rows.is_short))


def _greatest_utilizations(checks: Sequence[Check[Any]], route: Route[Any], member: Member, rows: Rows) -> Column:
    """Infinite in a row that does not pass and has no utilization."""
    found = np.zeros(len(rows))
    if trials := list(repeated_trials(checks, route, member, rows, "worse_as_short_term")):
        ratings = rate(member.standard, "common", trials)
        unrated = np.where(ratings.status > Status.PASS, np.inf, 0)
        found[np.searchsorted(rows.number, ratings.number)] = np.where(
            np.isnan(ratings.utilization), unrated, ratings.utilization
        )
    return found


def _trials(checks: Sequence[Check[Any]], route: Route[Any], member: Member, rows: Rows) -> Iterator[Trial]:
    checks = _that_may_be_worse(checks, member, rows)
    return repeated_trials(checks, route, member, _as_short_term(rows), "worse_as_short_term")
