"""The checks of members in compression."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from calcdoc.codes.eurocode.checks.groups import Group, section_trials
from calcdoc.codes.eurocode.clauses import buckling
from calcdoc.codes.eurocode.inputs.connections import Gusset
from calcdoc.codes.eurocode.inputs.members import BuiltUp, Lattice, TensionOptions
from calcdoc.codes.eurocode.member import MODULI
from calcdoc.codes.eurocode.standard import (
    STEEL,
    cited,
    needless,
    rows_of,
    words,
)
from calcdoc.codes.eurocode.steelwork import Steelwork
from calcdoc.extension import (
    Check,
    Notation,
    Options,
    Rows,
    Sheet,
    Sourced,
    Trial,
    chosen,
    keyed_check,
    supply,
)
from calcdoc.extension.figures import Plot

IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
_TOPIC = "buckling"


def _curve_row(member: Steelwork) -> str:
    """Of table 6.2."""
    profile, size = member.profile, member.profile.sizes
    if profile.shape in ("rhs", "chs"):
        return "cold" if profile.is_cold_formed else "hot"
    if profile.shape == "rolled_i":
        if size["tf"] > 100:
            return "thickest_rolled"
        is_deep = size["h"] / size["b"] > 1.2 + 1e-12 and size["tf"] <= 40
        return "deep_rolled" if is_deep else "other_rolled"
    if profile.shape == "welded_i" and size["tf"] > 40:
        return "thick_welded_i"
    if profile.shape == "welded_box":
        is_stocky = size["b"] < 30 * size["tf"] and size["h"] < 30 * size["tw"]
        return "thick_welds" if is_stocky and size["a"] > size["tf"] / 2 else "welded_box"
    return profile.shape


def _curve(member: Steelwork, axis: str) -> str:
    steel, column = member.element.steel, "y" if axis == "y" else "z"
    if steel and steel.known and steel.known.strength == "S460":
        column += "_S460"
    return rows_of("buckling_curves", section=_curve_row(member))[0][column]


def offer_reduction(sheet: Sheet, axis: str, curve: str) -> None:
    """From `lambda_AXIS` to `chi_AXIS` and `N_b_AXIS_Rd`."""
    source = words("source_for", source=words("buckling_tables"), what=words("curve", name=curve))
    sheet.offer_value(f"alpha_{axis}", partial(sheet.cite, f"alpha_{axis}", IMPERFECTIONS[curve], source))
    sheet.offer_as(buckling.reduction, f"Phi_{axis}", f"chi_{axis}", lam=f"lambda_{axis}", alpha=f"alpha_{axis}")
    resistance = buckling.resistance_with_shift if "has_shift" in sheet else buckling.resistance
    sheet.offer_as(resistance, f"N_b_{axis}_Rd", chi=f"chi_{axis}")


def _bolts_at_an_end(member: Steelwork) -> int:
    """By whichever key gives them; 0 if none does."""
    if gusset := member.element.asked(Gusset):
        return gusset.n1
    if leg := member.element.options(TensionOptions).one_leg:
        return leg.bolts
    return member.end_bolts.n1 * member.end_bolts.n2 if member.end_bolts else 0


def _eccentric_axes(member: Steelwork, sheet: Sheet) -> str:
    """Those about which an angle or a channel is bent by being fixed on one side."""
    axes, lattice = {"angle": "yzv", "channel": "z"}.get(member.profile.shape, ""), member.element.asked(Lattice)
    if not axes:
        return ""
    bolts = _bolts_at_an_end(member)
    if bolts == 1:
        sheet.refuse("one_bolt_is_eccentric")
    if lattice and lattice.role == "web":
        return axes
    if not bolts:
        return ""
    sheet.note("bolted_on_one_side")
    return axes


def offer_strut(member: Steelwork, sheet: Sheet) -> str:
    """Returns the axes that it buckles about."""
    member.offer_lengths(sheet)
    axes = "yzv" if member.profile.shape == "angle" else "yz"
    with sheet.topic(_TOPIC):
        eccentric = _eccentric_axes(member, sheet)
    for axis in axes:
        plain = f"lambda_{axis}_0" if axis in eccentric else f"lambda_{axis}"
        sheet.offer_as(buckling.slenderness, plain, Lcr=f"Lcr_{axis}", i=f"i{axis}")
        if axis in eccentric:
            clause = buckling.eccentric_about_v if axis == "v" else buckling.eccentric_about_a_leg
            sheet.offer_as(clause, f"lambda_{axis}", lambda_L=plain)
        offer_reduction(sheet, axis, _curve(member, axis))
    return axes


def buckles_alike(member: Steelwork) -> bool:
    """A round or square tube with one buckling length about both axes."""
    profile, length = member.profile, member.length("Lcr_y").value
    is_even = profile.shape == "chs" or (profile.shape == "rhs" and profile.sizes["h"] == profile.sizes["b"])
    return is_even and length is not None and length == member.length("Lcr_z").value


def offer_z_as_y(sheet: Sheet) -> None:
    """After `offer_strut`, for a member that `buckles_alike`."""

    def cite(name: str) -> None:
        sheet.need(name.format("y"))
        sheet.cite(name.format("z"), sheet.get(name.format("y")), words("as_about_y"))

    sheet.show("Lcr_z")  # it may be a default, and no line takes it
    for name in ("lambda_{}", "chi_{}", "N_b_{}_Rd"):
        sheet.offer_value(name.format("z"), partial(cite, name))


def curve_plot(sheet: Sheet, factor: Callable[[float], float], axis: str, demand: float) -> Plot:
    """The curve, with the member's own factor and the share of the section's resistance that the row asks for."""
    slenderness, chi = float(sheet[f"lambda_{axis}"]), sheet.symbol(f"chi_{axis}")
    end = max(2.0, np.ceil(1.2 * slenderness))
    curve = tuple((float(at), factor(float(at))) for at in np.linspace(0, end, 81))
    return Plot(
        words("buckling_curve", chi=Notation(chi.form)),
        (Notation(sheet.symbol(f"lambda_{axis}").form), Notation(chi.form)),
        ((0, 0), *curve, (end, 0)),
        (((slenderness, demand), ""), ((slenderness, float(sheet[chi.name])), "")),
    )


def _verify(sheet: Sheet, axes: list[str], resistance: str = "N_b_Rd") -> None:
    def plot() -> Plot:
        axis = min(axes, key=lambda each: float(sheet[f"chi_{each}"]))
        alpha = float(sheet[f"alpha_{axis}"])
        return curve_plot(
            sheet,
            lambda at: buckling.reduction(at, alpha)[1],
            axis,
            float(sheet["N"] / sheet[resistance] * sheet[f"chi_{axis}"]),
        )

    sheet.run(buckling.strut, N_b_Rd=resistance)
    sheet.add(plot)


def _verify_least(sheet: Sheet, axes: str) -> None:
    if "v" not in axes:
        sheet.omit("N_b_v_Rd")
    sheet.run(buckling.least_resistance)
    _verify(sheet, list(axes))


def _fill_flexural(member: Steelwork, group: Group, sheet: Sheet) -> None:
    if member.profile.is_i and member.length("Lcr_T").value is None:
        sheet.note("torsional_length_assumed")
    axes = offer_strut(member, sheet)
    if not buckles_alike(member):
        _verify_least(sheet, axes)
        return
    sheet.show("Lcr_y", "Lcr_z")
    sheet.note("axes_are_alike")
    _verify(sheet, ["y"], "N_b_y_Rd")
    if sheet.is_live:
        sheet.omit("N_b_v_Rd")
        sheet.offer(buckling.least_resistance)
        sheet.need("N_b_Rd")  # with those about z, among the check's values but not printed


def of_the_member(member: Steelwork, rows: Rows) -> Rows:
    return member.diagrams.with_peaks_beside(rows, "N")


def _flexural(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    return section_trials(member, of_the_member(member, rows), _fill_flexural, "strut")


def _twists_first(member: Steelwork, Lcr_T: float, Lcr_z: float) -> bool:
    """A short I with wide flanges may, even if it is held against twist wherever it is held sideways."""
    if not Lcr_T:
        return False
    size, (E, G) = member.geometry, (MODULI[name].value or 0 for name in "EG")
    _, twisting = buckling.torsional_force(size["iy"], size["iz"], 0, size["It"], size["Iw"], Lcr_T, E, G)
    return bool(twisting < buckling.euler_force(E, size["Iz"], Lcr_z))


def may_twist_as_a_strut(member: Steelwork) -> bool:
    """Whether a torsional mode could come before the flexural ones."""
    profile = member.profile
    if profile.is_i or profile.shape == "plate":
        twisting, minor = (member.length(name).value or 0 for name in ("Lcr_T", "Lcr_z"))
        return twisting > minor or (profile.is_i and _twists_first(member, twisting, minor))
    return not profile.is_closed


def offer_torsional_mode(member: Steelwork, sheet: Sheet) -> None:
    """Up to `N_b_T_Rd`. The lengths must be on offer."""
    profile = member.profile
    sheet.offer(buckling.torsional_force, buckling.torsional_slenderness)
    if profile.shape == "angle" and profile.sizes["h"] != profile.sizes["b"]:
        sheet.offer_as(buckling.euler_force, "N_s", I="Iu", Lcr="Lcr_v")
        sheet.offer_as(buckling.euler_force, "N_cr_v", I="Iv", Lcr="Lcr_v")
        sheet.run(buckling.force_without_symmetry)
    elif "y0" in member.geometry:
        # Twist goes with flexure about the axis of symmetry.
        inertia, length = {"angle": ("Iu", "Lcr_v"), "channel": ("Iy", "Lcr_y")}.get(profile.shape, ("Iz", "Lcr_z"))
        sheet.offer_as(buckling.euler_force, "N_s", I=inertia, Lcr=length)
        sheet.offer(buckling.force_with_one_symmetry)
    else:
        sheet.alias(N_cr_TF="N_cr_T")
    offer_reduction(sheet, "T", _curve(member, "z"))


def _fill_torsional(member: Steelwork, group: Group, sheet: Sheet) -> None:
    if member.profile.is_closed:
        sheet.note("closed_section_cannot_twist")
        return
    member.offer_lengths(sheet)
    offer_torsional_mode(member, sheet)
    _verify(sheet, ["T"], "N_b_T_Rd")


def _torsional(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    return section_trials(
        member, of_the_member(member, rows), _fill_torsional, None if member.profile.is_closed else "strut"
    )


def _length_factors(member: Steelwork, options: Lattice) -> tuple[float, float]:
    """In the truss's plane, and out of it."""
    is_hollow = member.profile.shape in ("rhs", "chs")
    if options.role == "chord":
        if is_hollow:
            return 0.9, 0.9
        return (0.9, 1) if member.profile.is_i else (1, 1)
    if options.ends == "one_bolt" or (is_hollow and options.ends == "bolted"):
        return 1, 1
    if is_hollow and options.beta and options.beta < 0.6:
        return 0.75, 0.75
    return 0.9, 1


def _exceeds_system_lengths(member: Steelwork, length: Sourced) -> bool:
    return (length.value or 0) > max(member.element.member.length or 0, member.element.options(Lattice).L_out or 0)


def _give_longest(member: Steelwork, sheet: Sheet) -> None:
    """`L_max`, for an axis that is neither in the truss's plane nor out of it."""
    longest = max((member.length(f"Lcr_{axis}") for axis in "yzv"), key=lambda length: length.value or 0)
    sheet.offer(buckling.longer)
    if _exceeds_system_lengths(member, longest):
        sheet.cite("L_max", longest.value, longest.source)


def _offer_lattice_lengths(member: Steelwork, options: Lattice, sheet: Sheet) -> None:
    """A buckling length that the author types, or that another key or the model implies, stands in place of annex BB's."""
    what = [sheet.text(options.role)]
    if options.role == "web" and options.ends:
        what.append(sheet.text(options.ends))
    for name, factor in zip(("k_in", "k_out"), _length_factors(member, options), strict=True):
        sheet.cite(name, factor, words("source_for", source=sheet.text("annex_bb"), what=tuple(what)))
    sheet.offer(buckling.lattice_lengths)
    is_alike_both_ways = abs(member.geometry["Iy"] / member.geometry["Iz"] - 1) < 1e-9
    in_plane = "y" if is_alike_both_ways and not options.in_plane else chosen(sheet, options, "in_plane")
    for axis in "yz":
        name = f"Lcr_{axis}"
        if not member.element.member.stated(name) and not _exceeds_system_lengths(member, member.length(name)):
            sheet.alias(**{name: "L_cr_in" if axis == in_plane else "L_cr_out"})
    sheet.alias(Lcr_v="L_max")


def _fill_lattice(member: Steelwork, group: Group, sheet: Sheet) -> None:
    options, shape = member.element.options(Lattice), member.profile.shape
    needless(options, "ends", "beta", "in_plane")
    is_one_sided = options.role == "web" and shape in ("angle", "channel")
    if options.role == "web" and chosen(sheet, options, "ends") == "one_bolt" and is_one_sided:
        sheet.refuse("one_bolt_is_eccentric")
    axes = offer_strut(member, sheet)
    if options.L_out:
        supply(sheet, options, "L_out")
    elif member.element.member.length:
        sheet.cite("L_out", member.element.member.length, words("by_default"))
    else:
        sheet.alias(L_out="L")
    _give_longest(member, sheet)
    if is_one_sided and shape == "angle":
        for axis in "vz":
            sheet.run(buckling.slenderness, f"lambda_{axis}", Lcr="L_max", i=f"i{axis}")
        sheet.run(buckling.angle_web_bar)
        offer_reduction(sheet, "eff", "b")
        sheet.run(buckling.resistance, chi="chi_eff")
        _verify(sheet, ["eff"])
        return
    _offer_lattice_lengths(member, options, sheet)
    if is_one_sided:
        sheet.run(buckling.slenderness, "lambda_z_0", Lcr="Lcr_z", i="iz")
        sheet.run(buckling.slenderness, "lambda_L", Lcr="L_max", i="iz")
        sheet.run(buckling.channel_web_bar)
    _verify_least(sheet, axes)


def _lattice(member: Steelwork, rows: Rows) -> Iterator[Trial]:
    return section_trials(member, of_the_member(member, rows), _fill_lattice, "strut")


def _built_up(member: Steelwork, options: BuiltUp, sheet: Sheet) -> None:
    member.lay_out(sheet)
    supply(sheet, options, "arrangement", a_p="spacing")
    if options.arrangement == "star" and member.element.section and member.profile.parts == 2:
        sheet.refuse("shape_not_covered")
    radii = {name: member.geometry[name] for name in ("iy", "iz", "iv") if name in member.geometry}
    if member.element.section and not radii:
        sheet.refuse("shape_not_covered")
    sheet.run(buckling.packing_plates, i_min=min(radii, key=radii.__getitem__, default="iz"))


FLEXURAL_BUCKLING: Check[Steelwork] = Check(
    "flexural_buckling", cited(STEEL, "6.3.1"), _TOPIC, _flexural, forces=("N",)
)
LATTICE: Check[Steelwork] = Check(
    "lattice",
    cited(STEEL, "BB.1"),
    _TOPIC,
    _lattice,
    forces=("N",),
    options=Options(Lattice, "Runs the check, in place of `flexural_buckling`.", required=True),
)
TORSIONAL_BUCKLING: Check[Steelwork] = Check(
    "torsional_buckling", cited(STEEL, "6.3.1.4"), _TOPIC, _torsional, forces=("N",)
)
BUILT_UP: Check[Steelwork] = keyed_check("built_up", cited(STEEL, "6.4.4"), _TOPIC, BuiltUp, _built_up)
