"""Which rows go through which clauses. The checks stand here in the book's order."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from calcdoc.codes.sp63.checks import (
    bending,
    bond,
    compression,
    cracks,
    deflection,
    detailing,
    inclined_moment,
    joints,
    nonlinear,
    plates,
    prestress,
    punching,
    shear,
    tension,
    torsion,
)
from calcdoc.codes.sp63.member import Member
from calcdoc.codes.sp63.standard import words
from calcdoc.engine.check import Check, Trial
from calcdoc.formula.sheet import Sheet
from calcdoc.project.loads import Rows

STRENGTH_CHECKS = (
    bending.BENDING, compression.COMPRESSION, compression.AXIAL, tension.TENSION, nonlinear.NONLINEAR, shear.STRUT,
    shear.SHEAR, inclined_moment.INCLINED_MOMENT, torsion.TORSION, plates.SLAB, plates.WALL, joints.LOCAL_COMPRESSION,
    punching.PUNCHING, joints.EMBEDDED_PLATE, joints.SHEAR_KEY, joints.CORBEL, joints.COMPOSITE_JOINT,
)


def _long_term_trials(member: Member, rows: Rows, listed: bool) -> Iterator[Trial]:
    """A short row does not prove its long-term part, which meets a weaker concrete."""
    rows = rows.where(rows.is_ultimate & rows.is_short & rows.states_long)
    rows = replace(rows, typed=rows.typed_long, is_short=np.zeros_like(rows.is_short))
    named = [check for check in STRENGTH_CHECKS if check.name in (member.element.checks or ())]
    for check in (named or STRENGTH_CHECKS) if len(rows) else ():
        for trial in check.trials(member, rows, bool(named)):
            yield replace(trial, fill=partial(_fill_long_term, check, trial), covers=())


def _fill_long_term(check: Check[Member], trial: Trial, sheet: Sheet) -> None:
    sheet.note("long_part_alone", check=words(check.name, check.topic))
    with sheet.topic(check.topic):
        trial.fill(sheet)


CHECKS = (
    prestress.LOSSES, prestress.TRANSFER, nonlinear.CONFINEMENT, *STRENGTH_CHECKS, joints.OVERTURNING,
    Check("long_term", "6.1.12", "common", _long_term_trials), cracks.CRACK_FORMATION, cracks.CRACK_WIDTH,
    deflection.DEFLECTION, bond.ANCHORAGE, bond.LAP, detailing.DETAILING,
)
