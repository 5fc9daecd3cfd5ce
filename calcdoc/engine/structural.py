"""What a standard gives to the analysis of beams and frames, and what it takes from it.

A standard for members fills `Code.bars`, one for loads `Code.area_loads`, and one for combinations `Code.combinations`.
`Code.sways` gives the planes in which an element sways as a column, where its forces do not hold that.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calcdoc.core.errors import Problem
from calcdoc.core.units import DisplayUnits
from calcdoc.engine.results import ElementResult
from calcdoc.formula.lines import Line, Note
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.standard import Standard
from calcdoc.formula.symbols import Symbol
from calcdoc.loads.cases import Case, Expression, LoadCase
from calcdoc.loads.rows import Column, Rows
from calcdoc.schema.inputs import Inputs


@dataclass(frozen=True)
class AreaLoad:
    """A characteristic load per area, with what its load case needs. Where `value` is None, `note` says what it lacks.

    `reduction(sheet)` finds the load on a column, as `p_red`, from the tributary area `A_t` and the storeys `n_t`;
    and its long-term part `p_long`, if that is not the same share of it. `value` is never reduced; `area` is the most
    that the author lets a beam reduce it for. `force` is the concentrated load that may act in its place. Snow that
    `may_drift` can be deeper on one span than on the next.
    """

    kind: str
    symbol: Symbol
    value: float | None
    gamma_f: float | None = None
    long: float | None = None
    category: str | None = None
    high: bool = False
    reduction: Callable[[Sheet], None] | None = None
    note: Note | None = None
    may_drift: bool = False
    area: float | None = None
    force: float = 0
    whole_storeys: int = 1  # up to so many, `reduction` takes nothing off for the storeys


def values_of(result: ElementResult, check: str) -> dict[str, float]:
    """A check's defined values in N and mm, by name; none if the element has no such check."""
    values = (value for each in result.checks if each.name == check for value in each.values)
    return {value.name: value.number * value.symbol.unit.scale for value in values if value.number is not None}


@dataclass(frozen=True)
class Limit:
    """A bound on a deflection under the service combination of this name.

    `fill(sheet)` leaves it on the sheet. The sheet has the span `l`, and the option `is_cantilever`.
    """

    combination: str
    fill: Callable[[Sheet], None]


@dataclass(frozen=True)
class CombinationRules:
    """A value of the project's `combinations.code`. `options` reads that key, and each function is given what it read.

    - `faults(options, case)`: what is wrong with a declared case under this standard.
    - `expressions(options, cases, gamma_n)`: how the cases act together. Those named `equilibrium` find a support's
      uplift; they have γn in their factors, and give no rows.
    - `describe(options, cases, units)`: the book's table of the cases with their factors, and its notes.
    - `limits(options, room_height, is_typed)`: the limits on a member's deflection, beside the author's if it
      `is_typed`. `deflection` has the glossary's topic for them, and its names for a deflection and its limit.
    - `service`: the names of its combinations in service, the fullest first.
    - `sources`: the codes whose loads per area it can take.
    - `self_weight_factor`: the γf of a member's weight, where that has no case of the author's.
    - `is_snow_partial`: any snow may lie on a part of a roof.
    """

    standard: Standard
    options: type[Inputs]
    service: tuple[str, ...]
    sources: tuple[str, ...]
    deflection: tuple[str, str, str]
    deflection_clause: str
    faults: Callable[[Any, LoadCase], Iterable[Problem]]
    expressions: Callable[[Any, Sequence[Case], float], Sequence[Expression]]
    describe: Callable[[Any, Sequence[Case], DisplayUnits], Iterable[Line]]
    limits: Callable[[Any, float | None, bool], Iterable[Limit]]
    self_weight_factor: float | None = None
    is_snow_partial: bool = False


@dataclass(frozen=True)
class BarProperties:
    """Of the whole, uncracked section. In a frame EI is multiplied by `as_beam` or `as_column`."""

    E: float
    A: float
    I: float
    depth: float
    unit_weight: float
    as_beam: float = 1
    as_column: float = 1
    is_prestressed: bool = False

    @property
    def weight(self) -> float:
        return self.unit_weight * self.A


@dataclass(frozen=True)
class Situation:
    """What the analysis tells of an element. Each length is the greatest among its members.

    `length` is between the points that hold it sideways, and `in_plane` between those that hold it in the plane.
    `critical` is the Euler length that follows from the buckling of a frame that sways, for a column of such a frame.
    `sure_load` is the distributed load that always acts downward on all of a beam.
    """

    length: float
    in_plane: float
    is_determinate: bool
    is_simple: bool = False
    is_cantilever: bool = False
    has_free_end: bool = False
    is_in_frame: bool = False
    sways: bool = False
    critical: float | None = None
    sure_load: float = 0


@dataclass(frozen=True)
class Sway:
    """A column's deflection multiplies this moment at its foot by `factor(rows)`, which is NaN where not known."""

    column: str
    moment: str
    factor: Callable[[Rows], Column]


@dataclass(frozen=True)
class BarRules:
    """How a standard's elements serve as the bars of beams and frames.

    - `properties(element)`; it raises `Misread` if the element cannot be a bar.
    - `keys(element, situation)`: values for its keys, by their paths and as they would be typed. Typed keys stand.
    - `reaction(element)`: the force that another member's reaction is to it.
    - `curvature(element, rows)`: for a material that cracks, trials that leave `curvature`, in the sense of the moment.
      With None the bar is elastic.
    - `lean(sheet)`: leaves a frame's sway imperfection `phi`, from its height `h` and its number of columns `m`. A frame
      with such bars takes second-order effects in its analysis; others leave them to their members' checks.
    - `needs_diagrams`: each combination must be given at every station of a member.
    - `least_slenderness`: the span over the depth below which the standard adds the deflection from shear.
    - `is_joint(element)`: it stands for a joint alone, and so has no weight of its own to add to its loads.
    - `has_a_top(element)`: it is a joint whose sizes are measured from a beam's top, which a column does not have.
    - `is_fastened`: such a beam is too light to be laid loose, so its supports hold it down against the wind.
    """

    properties: Callable[[Any], BarProperties]
    keys: Callable[[Any, Situation], Mapping[tuple[str, str], str]]
    reaction: Callable[[Any], str]
    curvature: Callable[[Any, Rows], Iterable[tuple[Rows, Callable[[Sheet], None]]]] | None = None
    lean: Callable[[Sheet], None] | None = None
    needs_diagrams: bool = False
    least_slenderness: float = 0
    is_joint: Callable[[Any], bool] = lambda element: False
    has_a_top: Callable[[Any], bool] = lambda element: False
    is_fastened: bool = False
