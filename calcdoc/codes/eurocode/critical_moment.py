"""What a member's restraints and moment diagrams mean for its lateral-torsional buckling, case by case.

The author may type a diagram, and the rows' stations may give one. With both, the worse counts, so that a diagram
typed for one combination cannot serve another. With neither, the moment is uniform.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from calcdoc.codes.eurocode.diagrams import POINTS, Stretches, stretches_of
from calcdoc.codes.eurocode.inputs.members import LateralTorsionalOptions
from calcdoc.codes.eurocode.member import MODULI
from calcdoc.codes.eurocode.steelwork import Steelwork
from calcdoc.extension import Column, Selection
from calcdoc.extension.mechanics import Beam, Restraint, bulges, critical_factors, forks

_X = np.linspace(0, 1, 4 * (POINTS - 1) + 1)
# Each has +1 for its greatest moment.
_ON_A_SPAN = {
    "uniform": 4 * _X * (1 - _X),
    "point": 1 - np.abs(1 - 2 * _X),
    "uniform_fixed": 1 - 6 * _X * (1 - _X),
    "point_fixed": 2 * np.abs(1 - 2 * _X) - 1,
}
_BALANCED = 8 * _X * (1 - _X) - 1  # end moments as great as the span's let a span carry the most load
_ON_A_CANTILEVER = {"uniform": (1 - _X) ** 2, "point": 1 - _X}
_SLIGHT = 0.02  # of the element's greatest moment: so little cannot buckle a flange whose partner is held
_MOST_C1 = 1000.0


def _signs(member: Steelwork, *, in_the_zone: bool = False) -> tuple[Selection, Selection]:
    """By case: whether it sags, and whether it hogs."""
    least = _SLIGHT * member.diagrams.greatest("My").max()
    sags, hogs = (member.diagrams.greatest("My", sign, in_the_zone=in_the_zone) > least for sign in (1, -1))
    return sags, hogs


def held_flange(member: Steelwork) -> str:
    """`top`, `bottom`, `both` or empty. One held flange cannot serve moments of both signs."""
    held = member.element.options(LateralTorsionalOptions).restrained
    if held == "true":
        return "top" if _signs(member)[0].any() else "bottom"
    return "" if held == "false" else held


def is_held(member: Steelwork) -> Selection:
    """By case: every flange that it compresses in the element's own rows is held along its length."""
    options, held = member.element.options(LateralTorsionalOptions), held_flange(member)
    changes_sign = (options.psi or 0) < -_SLIGHT or (options.load or "").endswith("fixed")
    if held in ("", "both") or changes_sign:
        return np.full(member.diagrams.count, held == "both")
    sags, hogs = _signs(member, in_the_zone=True)
    return ~hogs if held == "top" else ~sags


def is_told_by_stations(member: Steelwork) -> Selection:
    """By case: the stations give the diagram of the whole length that can buckle."""
    diagrams, length = member.diagrams, member.element.member.length
    if member.element.options(LateralTorsionalOptions).braces or member.element.is_cantilever:
        return diagrams.is_known("My") & (diagrams.sizes <= 1.15 * (length or 0))
    free = member.length("L_lt").value or np.inf
    return diagrams.is_known("My") & (free <= 1.15 * np.fmax(diagrams.sizes, length or 0))


def has_built_in_root(member: Steelwork) -> bool:
    """It is a cantilever whose restraints the solver can model. The others have a table."""
    options = member.element.options(LateralTorsionalOptions)
    root = options.cantilever
    is_plain = options.slenderness == "m_cr" and not (options.destabilizing or options.D or options.C1 or options.C2)
    return bool(
        root and root.root == "built_in" and not root.tip_moment and is_plain and not member.element.member.L_lt
    )


def typed_diagram(member: Steelwork) -> Column | None:
    options = member.element.options(LateralTorsionalOptions)
    if member.element.is_cantilever:
        return _ON_A_CANTILEVER.get(options.load or "") if has_built_in_root(member) else None
    if options.psi is not None:
        return 1 - (1 - options.psi) * _X
    return _ON_A_SPAN.get(options.load or "")


def _typed_stretches(member: Steelwork, diagram: Column) -> Column:
    """`psi` describes the stretch between restraints, and `load` the whole span."""
    options, length = member.element.options(LateralTorsionalOptions), member.element.member.length
    share = 1.0
    if options.psi is None and length and not options.braces:
        share = min((member.length("L_lt").value or length) / length, 1)
    return stretches_of(diagram[None], np.array([share]), are_even=False).moments


def _stretches_by_stations(member: Steelwork) -> Stretches:
    options = member.element.options(LateralTorsionalOptions)
    if not options.braces and not member.element.is_cantilever:
        # An author who types the diagram of a stretch knows where it lies.
        are_even = options.psi is not None or bool(options.C1 or options.k_c)
        return member.diagrams.stretches("My", member.length("L_lt").value or np.inf, are_even=are_even)
    whole = member.diagrams.stretches("My", np.inf, are_even=True)
    if not member.element.is_cantilever:
        return whole
    begins_at_tip = np.abs(whole.moments[:, :1]) < np.abs(whole.moments[:, -1:])
    return Stretches(whole.case, np.where(begins_at_tip, whole.moments[:, ::-1], whole.moments))


@dataclass(frozen=True)
class Buckling:
    """The length between restraints with its factor `k`, and the loads' height above the shear centre.

    With no height, the loads act on the worse flange. The diagrams of `uses_typed` and `uses_stations` count. A
    cantilever that `is_built_in` is modelled as one. With no diagram the moment is uniform, or that of a uniform load if
    it `assumes_load`: of the worst load, where its ends may be fixed.
    """

    length: float
    k: float
    load_height: float | None
    uses_typed: bool
    uses_stations: bool
    is_built_in: bool
    assumes_load: bool = False


def _beam(member: Steelwork, buckling: Buckling) -> Beam:
    options, geometry, length = member.element.options(LateralTorsionalOptions), member.geometry, buckling.length
    top = geometry["h"] / 2
    heights = {"top": (top,), "bottom": (-top,), "both": (-top, top)}
    restraints: tuple[Restraint, ...]
    if buckling.is_built_in and options.cantilever:
        tip = options.cantilever.tip
        held = {"top_flange": heights["top"], "lateral_torsion": heights["both"]}.get(tip, ())
        restraints = Restraint(0, k=0.5), Restraint(length, held, holds_twist=tip == "torsion")
    elif buckling.k > 1 or member.element.is_cantilever:
        length *= buckling.k
        restraints = forks(length)
    else:
        restraints = forks(length, buckling.k)
    scale = length / buckling.length
    restraints += tuple(Restraint(scale * brace.at, heights[brace.flange]) for brace in options.braces or ())
    E, G = (MODULI[name].value or 0 for name in "EG")
    stiffnesses = E * geometry["Iz"], G * geometry["It"], E * geometry.get("Iw", 0)
    return Beam(length, *stiffnesses, restraints, {"top": top, "bottom": -top}.get(held_flange(member)))


def _may_have_fixed_ends(member: Steelwork) -> bool:
    """Its rows give no diagram, but do not look like those of a simple span."""
    diagrams, (sags, hogs) = member.diagrams, _signs(member)
    if diagrams.has_loose_bars or (diagrams.has_envelopes and sags.any() and hogs.any()):
        return True
    return bool((sags & hogs & ~diagrams.is_known("My")).any())


def _by_typed_diagram(member: Steelwork, buckling: Buckling, least: Callable[[Column], Column]) -> Column:
    diagram = typed_diagram(member) if buckling.uses_typed else None
    if buckling.assumes_load:
        diagram = _ON_A_SPAN["uniform"]
    stretches = np.ones((1, POINTS)) if diagram is None else _typed_stretches(member, diagram)
    if buckling.assumes_load and _may_have_fixed_ends(member):
        stretches = np.concatenate([_typed_stretches(member, each) for each in (*_ON_A_SPAN.values(), _BALANCED)])
    sagging, hogging = least(stretches).min(), least(-stretches).min()
    load = member.element.options(LateralTorsionalOptions).load or ""
    sags, hogs = _signs(member)
    # Rows of one sign may be magnitudes, and a fixed end's moment may be typed with the sign of the span's.
    may_be_magnitudes = (buckling.load_height or 0) > 0 and not (sags.any() and hogs.any())
    may_be_the_spans = load == "uniform_fixed" and (sags & ~hogs).any()
    if load == "point_fixed" or may_be_the_spans or may_be_magnitudes:
        sagging = hogging = min(sagging, hogging)
    peak = member.diagrams.greatest("My")
    with np.errstate(all="ignore"):
        shares = [np.maximum(member.diagrams.greatest("My", sign), 0) / peak for sign in (1, -1)]
        return np.asarray(np.fmin(sagging / shares[0], hogging / shares[1]))


def _worse_heights(member: Steelwork, moments: Column, is_built_in: bool) -> Column:
    """By diagram: the height of the flange from which its loads push towards the shear centre.

    What holds one flange also loads it, so a load that pulls away from a held flange is left at the shear centre.
    """
    acts_down = moments[:, 0] < 0 if is_built_in else bulges(moments).sum(axis=1) > 0
    held, top = held_flange(member), member.geometry["h"] / 2
    return np.where(acts_down, 0 if held == "bottom" else top, 0 if held == "top" else -top)


def _critical_factors(member: Steelwork, buckling: Buckling, beam: Beam, moments: Column) -> Column:
    if buckling.load_height is not None:
        return critical_factors(beam, moments, buckling.load_height)
    heights, factors = _worse_heights(member, moments, buckling.is_built_in), np.empty(len(moments))
    for height in np.unique(heights).tolist():
        factors[heights == height] = critical_factors(beam, moments[heights == height], height)
    return factors


def diagram_factors(member: Steelwork, buckling: Buckling) -> Column:
    """By case: the critical value of its greatest moment, over that of a uniform moment between forks k·L apart."""
    beam = _beam(member, buckling)

    def least(moments: Column) -> Column:
        # Members of one element often share their diagrams.
        lines = np.ascontiguousarray(moments.round(5)).view(f"V{8 * POINTS}").ravel()
        _, firsts, places = np.unique(lines, return_index=True, return_inverse=True)
        return _critical_factors(member, buckling, beam, moments[firsts])[places]

    is_told = is_told_by_stations(member) & buckling.uses_stations
    critical = np.full(member.diagrams.count, np.inf)
    if buckling.uses_typed or not is_told.all():
        critical = np.where(is_told & (not buckling.uses_typed), np.inf, _by_typed_diagram(member, buckling, least))
    if is_told.any():
        stretches = _stretches_by_stations(member)
        counts = is_told[stretches.case]
        np.minimum.at(critical, stretches.case[counts], least(stretches.moments[counts]))
    euler = np.pi**2 * beam.EIz / (buckling.k * buckling.length) ** 2
    return np.asarray(np.fmin(critical / (euler * np.sqrt(beam.EIw / beam.EIz + beam.GIt / euler)), _MOST_C1))


def _correction_factors(moments: Column) -> Column:
    """k_c of stretches whose diagrams are over the member's greatest moment.

    The quarter-point formula of Serna and others gives table 6.6's values for end moments. Under a load on the span
    the table has up to 0.91 where that formula is lower, so 0.91 is approached as the diagram bulges.
    """
    peak = np.abs(moments).max(axis=1)
    quarters = moments[:, [POINTS // 4, POINTS // 2, 3 * POINTS // 4]]
    by_formula = ((peak**2 + quarters**2 @ (9, 16, 9)) / 35) ** 0.25
    bulge = np.minimum(4 * np.abs(bulges(moments)).max(axis=1), 1)
    return np.asarray(np.maximum(by_formula, 0.6 + 0.31 * bulge))


def correction_by_stations(member: Steelwork) -> Column:
    stretches = _stretches_by_stations(member)
    found = np.full(member.diagrams.count, 0.6)
    np.maximum.at(found, stretches.case, _correction_factors(stretches.moments))
    return found


def correction_by_load(member: Steelwork) -> float:
    """For a stretch of a span whose `load` is typed."""
    diagram = typed_diagram(member)
    assert diagram is not None
    return float(_correction_factors(_typed_stretches(member, diagram)).max())
