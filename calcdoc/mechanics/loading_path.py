"""A section whose tension softens: at a given N its moment can peak long before a strain limit, and rise again.

The path is followed by its `level`, the share of the strain limits that the plane has reached.
"""

from __future__ import annotations

import numpy as np

from calcdoc.mechanics.capacity import limit_forces, moment_direction, planes_at_level
from calcdoc.mechanics.equilibrium import balancing_planes
from calcdoc.mechanics.outline import Array
from calcdoc.mechanics.section import Section

_LEVELS = np.geomspace(1e-3, 1, 40)
_ZOOM = np.linspace(0, 1, 9)


def _along(section: Section, loads: Array, levels: Array) -> tuple[Array, Array]:
    """Planes and moments, with a row of `levels` per load; the moment is -inf where no plane carries N."""
    repeated = np.repeat(loads, levels.shape[1], axis=1)
    planes = planes_at_level(section, repeated, levels.ravel())
    moments = (section.forces(planes)[1:] * moment_direction(repeated)).sum(axis=0)
    return planes.reshape(3, *levels.shape), np.where(np.isnan(moments), -np.inf, moments).reshape(levels.shape)


def _path(section: Section, loads: Array) -> tuple[Array, Array]:
    """Levels and moments, in order. The highest two humps are followed to their tops."""
    distinct, which = np.unique(np.vstack([loads[:1], moment_direction(loads)]), axis=1, return_inverse=True)
    levels, each = np.tile(_LEVELS, (distinct.shape[1], 1)), np.arange(distinct.shape[1])[:, None]
    moments = _along(section, distinct, levels)[1]
    around = np.pad(moments, ((0, 0), (1, 1)), constant_values=-np.inf)
    humps = np.argsort(np.where((moments >= around[:, :-2]) & (moments >= around[:, 2:]), -moments, np.inf))[:, :2]
    low, high = (_LEVELS[np.clip(humps + side, 0, len(_LEVELS) - 1)] for side in (-1, 1))
    for _ in range(3):
        trials = low[..., None] + (high - low)[..., None] * _ZOOM
        found = _along(section, distinct, trials.reshape(len(each), -1))[1].reshape(trials.shape)
        levels, moments = (
            np.hstack([whole, part.reshape(len(each), -1)]) for whole, part in ((levels, trials), (moments, found))
        )
        low, high = (
            np.take_along_axis(trials, np.clip(found.argmax(axis=2) + side, 0, len(_ZOOM) - 1)[..., None], 2)[..., 0]
            for side in (-1, 1)
        )
    order = levels.argsort(axis=1)
    return levels[each, order][which.ravel()], moments[each, order][which.ravel()]


def peak_moments(section: Section, loads: Array) -> Array:
    """The highest moment on each row's path; NaN where no plane carries its N."""
    peaks = _path(section, loads)[1].max(axis=1) if loads.size else np.zeros(0)
    return np.where(np.isfinite(peaks), peaks, np.nan)


def first_states(section: Section, loads: Array) -> tuple[Array, Array]:
    """The first plane on each row's path that carries its moment, NaN where none does; and the path's peak."""
    levels, moments = _path(section, loads)
    wanted, each = np.hypot(*loads[1:])[:, None], np.arange(loads.shape[1])
    peaks = moments.max(axis=1)
    for _ in range(3):
        first = (moments >= wanted).argmax(axis=1)
        low, high = np.where(first > 0, levels[each, first - 1], levels[:, 0] / 100), levels[each, first]
        levels = low[:, None] + (high - low)[:, None] * _ZOOM
        planes, moments = _along(section, loads, levels)
    start = planes[:, each, (moments >= wanted).argmax(axis=1)]
    return balancing_planes(section, np.where(peaks >= wanted[:, 0], loads, np.nan), start), np.where(
        np.isfinite(peaks), peaks, np.nan
    )


def peak_tension(section: Section) -> float:
    """The greatest tension under an even strain."""
    limit = 1 / float(section.strain_ratio(np.array([[-1.0], [0], [0]]))[0])
    knots = [-region.law.strains for region in section.regions] + [
        -bar.law.strains - bar.prestrain for bar in section.bars
    ]
    levels = np.clip(np.concatenate([*knots, [limit]]) / limit, 1e-9, 1)
    return float(-limit_forces(section, 0 * levels, 0 * levels + np.pi, levels)[0].min())
