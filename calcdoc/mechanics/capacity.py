"""The forces at which a section reaches its strain limits. Every search keeps its root bracketed.

A limit plane has a `tilt`, the direction of its curvature, and a `turn` from even compression (0) to even tension (π).
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from calcdoc.mechanics.outline import Array
from calcdoc.mechanics.section import Section

_TOLERANCE = 1e-10  # of the range of axial forces
_TILT_STEPS = 16
_CONTOUR_POINTS = 48


def limit_planes(section: Section, tilt: Array, turn: Array, level: Array | float = 1.0) -> Array:
    """`level` is the share of the strain limits that the planes reach."""
    planes = np.array([np.cos(turn), np.sin(turn) * np.cos(tilt), np.sin(turn) * np.sin(tilt)]) / section.scale
    return np.asarray(planes * (level / section.strain_ratio(planes)))


def limit_forces(section: Section, tilt: Array, turn: Array, level: Array | float = 1.0) -> Array:
    return section.forces(limit_planes(section, tilt, turn, level))


def limit_moments(section: Section, N: Array, tilt: Array) -> Array:
    """My and Mz of the limit plane that carries N; NaN where none does."""
    return section.forces(_carrying(section, N, tilt, np.ones(len(N))))[1:]


@lru_cache(maxsize=16)
def _axial_ends(section: Section, packed_levels: bytes) -> list[Array]:
    levels = np.frombuffer(packed_levels)
    return [limit_forces(section, 0 * levels, 0 * levels + turn, levels)[0] for turn in (0, np.pi)]


def _carrying(section: Section, N: Array, tilt: Array, level: Array) -> Array:
    levels, which = np.unique(level, return_inverse=True)
    most, least = (end[which] for end in _axial_ends(section, levels.tobytes()))
    span = most - least

    def excess(turn: Array, rows: Any) -> Array:
        return np.asarray((N[rows] - limit_forces(section, tilt[rows], turn, level[rows])[0]) / span[rows])

    at_most, at_least = ((N - end) / span for end in (most, least))
    turn = _root(excess, np.zeros(len(N)), np.full(len(N), np.pi), at_most, at_least, _TOLERANCE)
    return limit_planes(section, tilt, turn, level)


def moment_direction(loads: Array) -> Array:
    size = np.hypot(*loads[1:])
    return np.where(size > 0, loads[1:] / np.where(size > 0, size, 1), [[1.0], [0.0]])


def moment_capacity(section: Section, loads: Array) -> Array:
    """The resultant moment of the limit plane at each row's N, in the direction of its moment; NaN where there is none."""
    planes = planes_at_level(section, loads, np.ones(loads.shape[1]))
    return np.asarray((section.forces(planes)[1:] * moment_direction(loads)).sum(axis=0))


def planes_at_level(section: Section, loads: Array, level: Array) -> Array:
    """Those that carry each row's N, with a moment along its own."""
    N, scale = loads[0], section.scale[1:]
    heading = np.arctan2(*(moment_direction(loads) / scale)[::-1])
    most, least = _even_limits(section)[0]
    tolerance = 100 * _TOLERANCE * (most - least)

    def deviation(tilt: Array, rows: Any) -> Array:
        """How far the moment lies anticlockwise of the wanted direction."""
        moments = section.forces(_carrying(section, N[rows], tilt, level[rows]))[1:] / scale
        return np.asarray(moments[1] * np.cos(heading[rows]) - moments[0] * np.sin(heading[rows]))

    near, at_near = heading.copy(), deviation(heading, slice(None))
    far, at_far = near.copy(), at_near.copy()
    stride = -np.sign(at_near) * 2 * np.pi / _TILT_STEPS
    for _ in range(_TILT_STEPS):
        rows = np.flatnonzero((at_near * at_far > 0) & (np.abs(at_far) > tolerance))
        if not len(rows):
            break
        near[rows], at_near[rows] = far[rows], at_far[rows]
        far[rows] += stride[rows]
        at_far[rows] = deviation(far[rows], rows)
    return _carrying(section, N, _root(deviation, near, far, at_near, at_far, tolerance), level)


def axial_capacity(section: Section) -> tuple[float, float]:
    """The greatest compression and tension with no moment, both positive."""
    even = _even_limits(section) / section.scale
    tolerance = 1e3 * _TOLERANCE * (even[0, 0] - even[0, 1])
    compression, tension = (
        abs(N) if np.hypot(My, Mz) <= tolerance else _centred_limit(section, N) for N, My, Mz in even.T
    )
    return float(compression), float(tension)


def _even_limits(section: Section) -> Array:
    return limit_forces(section, np.zeros(2), np.array([0, np.pi]))


def _centred_limit(section: Section, bound: float) -> float:
    """The last N, from zero towards `bound`, at which the contour of limit moments still goes round the origin."""
    tilts = np.linspace(0, 2 * np.pi, _CONTOUR_POINTS, endpoint=False)
    low, high = 0.0, bound
    for _ in range(6):
        levels = np.linspace(low, high, 11)
        My, Mz = limit_moments(section, np.repeat(levels[1:-1], len(tilts)), np.tile(tilts, 9)).reshape(2, 9, -1)
        next_y, next_z = np.roll(My, -1, axis=1), np.roll(Mz, -1, axis=1)
        winding = np.arctan2(My * next_z - Mz * next_y, My * next_y + Mz * next_z).sum(axis=1)
        last = int(np.argmin(np.append(winding > np.pi, False)))
        low, high = levels[last], levels[last + 1]
    return abs(low)


def _root(
    function: Callable[[Array, Any], Array], a: Array, b: Array, at_a: Array, at_b: Array, tolerance: float
) -> Array:
    """Chandrupatla's method: inverse quadratic steps where they are safe, else halving. NaN unless it converges."""
    root = np.where(np.abs(at_a) <= tolerance, a, np.where(np.abs(at_b) <= tolerance, b, np.nan))
    rows = np.flatnonzero(np.isnan(root) & (at_a * at_b < 0))
    a, b, at_a, at_b, share = a[rows], b[rows], at_a[rows], at_b[rows], np.full(len(rows), 0.5)
    for _ in range(100):
        if not len(rows):
            break
        x = a + share * (b - a)
        at_x = function(x, rows)
        same_side = np.sign(at_x) == np.sign(at_a)
        c, at_c, b, at_b = np.where(same_side, (a, at_a, b, at_b), (b, at_b, a, at_a))
        a, at_a = x, at_x
        with np.errstate(all="ignore"):
            xi, phi = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
            quadratic = at_a / (at_b - at_a) * at_c / (at_b - at_c) + (c - a) / (b - a) * at_a / (
                at_c - at_a
            ) * at_b / (at_c - at_b)
        share = np.clip(np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5), 1e-12, 1 - 1e-12)
        converged = np.abs(at_x) <= tolerance
        root[rows[converged]] = x[converged]
        if not (going := ~converged & ~np.isnan(at_x) & (a != b)).all():
            rows, a, b, at_a, at_b, share = (array[going] for array in (rows, a, b, at_a, at_b, share))
    return np.asarray(root)
