"""What the checks of whole joints share: their parts, their supports and the table of their resistances."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

from calcdoc.codes.eurocode.catalogue import Profile
from calcdoc.codes.eurocode.clauses import bolts, joints
from calcdoc.codes.eurocode.clauses import connections as clauses
from calcdoc.codes.eurocode.clauses.end_plates import panel_interaction
from calcdoc.codes.eurocode.inputs.connections import BeamEnd, Notch, Support, Web, root_of
from calcdoc.codes.eurocode.inputs.end_plates import Column
from calcdoc.codes.eurocode.inputs.joints import Bolt
from calcdoc.codes.eurocode.inputs.steel import Steel
from calcdoc.codes.eurocode.outline import section_name
from calcdoc.codes.eurocode.section import properties
from calcdoc.codes.eurocode.standard import JOINTS, cited, from_table, words
from calcdoc.codes.eurocode.steelwork import Steelwork, magnitudes
from calcdoc.extension import (
    Amount,
    Argument,
    Check,
    Clause,
    Notation,
    Phrase,
    Rows,
    Sheet,
    Table,
    TableColumn,
    Trial,
    split,
    supply,
    uncovered_check,
)
from calcdoc.extension.formulas import tree

TOPIC = "connections"
_BORROWED = count()  # numbers the borrowed terms, so that no two have one name


@dataclass(frozen=True)
class Part:
    """A piece of the joint, with the sheet on which it is worked."""

    sheet: Sheet
    title: Phrase | None


@dataclass(frozen=True)
class _Mode:
    part: Part
    effect: str
    resistance: str | None  # None for an interaction, whose limit is 1


def give_least(sheet: Sheet, name: str, values: Sequence[tuple[Sheet, str]]) -> None:
    """The least of values that stand on several parts."""
    sheet.work(name, least_of([borrow(sheet, part, value) for part, value in values]))


def least_of(terms: Sequence[tree.Expr]) -> tree.Expr:
    return tree.Call("min", tuple(terms)) if len(terms) > 1 else terms[0]


def borrow(sheet: Sheet, part: Sheet, name: str) -> tree.Name:
    """A part's value as a term of a formula on the sheet. It keeps its printed symbol."""
    own = f"({name} {next(_BORROWED)})"
    sheet.take(part, **{own: name})
    return tree.Name(own)


class Modes:
    """A joint's modes of failure, gathered as they are worked. It ends with their table."""

    def __init__(self, member: Steelwork, sheet: Sheet) -> None:
        self.member, self.sheet = member, sheet
        self.whole = Part(sheet, None)
        self._modes: list[_Mode] = []

    @contextmanager
    def part(
        self, title: Phrase | None, index: str, thickness: float | None = None, steel: Steel | None = None
    ) -> Iterator[Part]:
        """With a thickness, it has its own `t`, `fy` and `fu`."""
        with self.sheet.part(title, index) as inner:
            if thickness:
                give_plate(self.member, inner, thickness, steel)
            yield Part(inner, title)

    def add(self, part: Part, effect: str, *resistances: str) -> None:
        self._modes += [_Mode(part, effect, name) for name in resistances]

    def add_interaction(self, name: str) -> None:
        self._modes.append(_Mode(self.whole, name, None))

    def verify(self, part: Part, effect: str, resistance: str) -> None:
        part.sheet.run(clauses.resisted, F_j_Ed=effect, F_j_Rd=resistance)
        self.add(part, effect, resistance)

    def verify_least(self, effect: str, name: str) -> None:
        """The effect against the least of all that were added for it."""
        found = [
            (each.part.sheet, each.resistance) for each in self._modes if each.effect == effect and each.resistance
        ]
        give_least(self.sheet, name, found)
        self.sheet.run(clauses.resisted, F_j_Ed=effect, F_j_Rd=name)

    def tabulate(self) -> None:
        if len(self._modes) > 1:
            self.sheet.add(self._table)

    def _table(self) -> Table:
        effects = list(dict.fromkeys(mode.effect for mode in self._modes))
        modes = sorted(self._modes, key=lambda mode: effects.index(mode.effect))
        columns = ("mode_column", "effect_column", "resistance_column", "ratio_column")
        return Table(
            words("resistances", TOPIC), tuple(words(key, TOPIC) for key in columns), tuple(map(self._row, modes))
        )

    def _row(self, mode: _Mode) -> tuple[Argument, ...]:
        sheet, units = mode.part.sheet, self.sheet.units
        symbol = sheet.symbol(mode.resistance or mode.effect)
        effect = float(sheet[mode.effect])
        resistance = float(sheet[mode.resistance]) if mode.resistance else 1.0
        column = TableColumn("", str(symbol.unit))
        unit = units.convert(symbol.unit)
        name: Argument = symbol.description or ""
        if mode.part.title:
            name = words("mode_of_part", TOPIC, part=mode.part.title, mode=name)
        limit: Argument = "1"
        if mode.resistance:
            value = Amount(column.cell(resistance, units).digits, unit)
            limit = words("value_of_symbol", TOPIC, symbol=Notation(symbol.form), value=value)
        ratio = TableColumn("", places=3).cell(effect / resistance, units) if resistance > 0 else "∞"
        return name, Amount(column.cell(effect, units).digits, unit), limit, ratio


def give_sizes(sheet: Sheet, **sizes: float | None) -> None:
    """One that is zero or None is absent, and its terms are not printed."""
    for name, size in sizes.items():
        if size:
            sheet.give(**{name: size})
        else:
            sheet.omit(name)


def _offer_strengths(member: Steelwork, sheet: Sheet, thickness: float, steel: Steel | None) -> None:
    steel = steel or member.element.steel
    for name in ("fy", "fu"):
        # A tube's grade may be weaker cold-formed, and a plate that takes that grade does not say how it was made.
        strength = steel.strength(name, thickness, member.element.annex, is_cold_formed=True) if steel else None
        if strength and strength.value:
            sheet.offer_value(name, partial(sheet.cite, name, strength.value, strength.source))
        else:
            reason = strength.source if strength else words("key_missing", key="steel")
            sheet.offer_value(name, partial(sheet.lack, name, reason))


def give_plate(member: Steelwork, sheet: Sheet, thickness: float, steel: Steel | None = None) -> None:
    """`t`, `fy` and `fu`, by default of the element's steel."""
    sheet.give(t=thickness)
    _offer_strengths(member, sheet, thickness, steel)


def give_bolt(sheet: Sheet, bolt: Bolt) -> None:
    size, grade = bolt
    of_size = words("bolt_size", "bolts", size=size["size"])
    of_class = words("bolt_class", "bolts", name=grade["class"])
    in_thread = words("source_for", source=from_table(JOINTS, "3.4"), what=words("thread", "bolts"))
    for name, value, source in (
        ("d", size["d_mm"], of_size),
        ("As", size["As_mm2"], of_size),
        ("d_m", size["d_m_mm"], of_size),
        ("d0", size["d0_normal_mm"], words("normal_hole", "bolts", size=size["size"])),
        ("fub", grade["fub_MPa"], words("source_for", source=from_table(JOINTS, "3.1"), what=of_class)),
        ("fyb", grade["fyb_MPa"], words("source_for", source=from_table(JOINTS, "3.1"), what=of_class)),
        ("alpha_vb", grade["alpha_v_thread"], in_thread),
    ):
        sheet.offer_value(name, partial(sheet.cite, name, float(value), source))


def offer_weld(member: Steelwork, sheet: Sheet, *joined: tuple[Steel | None, float]) -> None:
    """`f_vw_d` of a weld between these steels, each with its thickness. The weaker one counts."""

    def strength(part: tuple[Steel | None, float]) -> tuple[float, float]:
        """Of two steels with the same fu, that with the greater correlation factor gives the weaker weld."""
        if not (steel := part[0] or member.element.steel):
            return 0, 0
        return steel.strength("fu", part[1], member.element.annex).value or 0, -(steel.correlation_factor or 0)

    def provide() -> None:
        steel, thickness = min(joined, key=strength)
        steel = steel or member.element.steel
        with sheet.part(None) as weld, weld.topic("joints"):
            _offer_strengths(member, weld, thickness, steel)
            give_correlation_factor(weld, steel)
            weld.run(joints.weld_strength)
        sheet.take(weld, f_vw_d="f_vw_d")

    sheet.offer_value("f_vw_d", provide)


def give_correlation_factor(sheet: Sheet, steel: Steel | None) -> None:
    if steel and steel.known and not steel.beta_w:
        source = from_table(JOINTS, "4.1")
        if steel.known.strength == "S450":
            source = words("restored_value", source=source)
        sheet.cite("beta_w", steel.correlation_factor, source)
    elif steel:
        supply(sheet, steel, "beta_w")
    else:
        sheet.lack("beta_w", words("key_missing", key="steel"))


def simple_trials(member: Steelwork, rows: Rows, fill: Callable[[Modes, bool, bool], None]) -> Iterator[Trial]:
    """For a pinned joint. `fill` is told whether the rows are in tension, and whether in compression."""

    def start(is_pulled: bool, is_pushed: bool, sheet: Sheet) -> None:
        member.lay_out(sheet)
        sheet.offer(clauses.axial_force)
        modes = Modes(member, sheet)
        fill(modes, is_pulled, is_pushed)
        modes.tabulate()

    rows = magnitudes(rows)
    for group, (is_pulled, is_pushed) in split(rows, rows["N"] < 0, rows["N"] > 0):
        yield Trial(group, partial(start, is_pulled, is_pushed))


def verify_pin(modes: Modes, has_N: bool) -> None:
    modes.verify_least("Qz", "V_j_Rd")
    if has_N:
        modes.sheet.note("axial_force_at_the_bolts")
        modes.verify_least("N_j", "N_a_Rd")
        modes.sheet.run(clauses.shear_with_axial_force)
        modes.add_interaction("U_j")


def bear_both_ways(part: Part) -> None:
    """Leaves `F_bear_Rd`, and the bolt's own `F_b_across`. The part has `e_l` and `e_t`."""
    sheet = part.sheet
    with sheet.part(None, "1") as along:
        along.run(clauses.bearing, p_l="p1", p_t="p2")
    with sheet.part(None, "2") as across:
        across.run(clauses.bearing, e_l="e_t", e_t="e_l", p_l="p2", p_t="p1")
    sheet.take(along, F_b_along="F_b_Rd")
    sheet.take(across, F_b_across="F_b_Rd")
    sheet.run(clauses.eccentric_group_in_bearing)


def work_notch(modes: Modes, notch: Notch, lever: float, bolts_level: float, has_N: bool) -> None:
    """The notched section, `lever` from the support. `bolts_level` is the group's centre, below the beam's top."""
    section = modes.member.profile
    h, tw, tf = (section.sizes[name] for name in ("h", "tw", "tf"))
    is_double = bool(notch.top and notch.bottom)
    with modes.part(words("notched_end", TOPIC), "n", tw) as part:
        sheet = part.sheet
        _offer_strengths(modes.member, sheet, tw if is_double else tf, None)
        sheet.give(l_n=notch.length, d_n=max(notch.top, notch.bottom), d_n_max=h / 5 if is_double else h / 2)
        sheet.run(clauses.notch_is_stable)
        sheet.give(h_n=h - notch.top - notch.bottom, x_n=lever)
        if is_double:
            sheet.omit("tf")
        sheet.run(clauses.tee_at_notch)
        give_web_depth(sheet, section, notch)
        sheet.run(clauses.web_in_shear)
        sheet.run(clauses.notch_in_bending)
        modes.add(part, "Qz", "V_notch_Rd")
        if has_N:
            # Levels are from the edge that keeps its flange.
            sheet.give(z_N=h - notch.bottom - bolts_level if notch.top else bolts_level)
            sheet.run(clauses.notch_under_axial_force)
            modes.add(part, "N_j", "N_notch_Rd")


def give_web_depth(sheet: Sheet, section: Profile, notch: Notch | None) -> None:
    """A web that has lost both flanges is a plain plate, whose shear stress is not uniform."""
    web = Web.of(section, notch)
    sheet.give(h_v=section.sizes["h"] - sum(web.clear), k_v=0.9 if all(web.notches) else 1)


@contextmanager
def support_part(modes: Modes, support: Support) -> Iterator[Part]:
    face = "tube_wall" if support.section.is_closed else f"{support.face}_face"
    title = words("supporting_member", TOPIC, face=words(face, TOPIC), name=name_of(support.section))
    with modes.part(title, "s", support.thickness, support.steel) as part:
        if not support.is_flange and not support.section.is_closed and not support.both_sides:
            part.sheet.note("one_side_only")
        part.sheet.give(n_sides=2 if support.both_sides else 1)
        yield part


def note_a_pin(sheet: Sheet, end: BeamEnd, support: Support) -> None:
    """What a fin plate and a flexible end plate rest on."""
    sheet.note("from_joint_guide")
    sheet.note("pin_at_the_support")
    if end.plate_depth < 0.6 * end.section.sizes["h"]:
        sheet.note("end_held_against_twist")
    if (support.is_open_web or support.section.is_closed) and not end.fits_a_beam(support):
        sheet.note("support_is_a_column")
    if support.is_open_web and support.outstand and end.notch and 0 < end.notch.top < support.section.sizes["tf"]:
        sheet.note("beam_is_below_the_flange")


def name_of(section: Profile) -> Argument:
    return section.name or section_name(section)


def give_column(sheet: Sheet, section: Profile) -> None:
    """The sizes of an I, in place of the element's own."""
    for name in ("h", "b", "tw", "tf"):
        sheet.give(**{name: section.sizes[name]})
    give_sizes(sheet, s_root=root_of(section))
    sheet.declare(replace(sheet.symbol("A"), form="A_c"))  # with the support's index it would read as a bolt's area
    sheet.cite("A", properties(section)["A"], None)
    if section.shape == "rolled_i":
        sheet.offer_as(clauses.rolled_shear_area, r="s_root")
    else:
        sheet.offer(clauses.welded_shear_area)


def work_web_behind(sheet: Sheet, support: Support, length: str) -> None:
    """Leaves `F_c_wc_Rd`, of the web behind a flange under a force of either sense, with no spread through the flange."""
    give_column(sheet, support.section)
    sheet.note("plate_is_over_the_web")
    sheet.cite("k_wc", 0.7, words("column_at_yield", TOPIC))
    sheet.run(clauses.shear_interaction, b_wc=length)
    if isinstance(support, Column) and support.beta > 1:
        sheet.run(panel_interaction, b_wc=length)
        sheet.run(clauses.web_in_compression, b_wc=length)
    else:
        sheet.run(clauses.web_in_compression, b_wc=length, omega="omega_1")


def throat_behind(sheet: Sheet, support: Support) -> float:
    """Of the welds that tie a welded support's flange to its web; 0 if it has none, or they are not given."""
    if not support.is_flange or support.section.shape != "welded_i":
        return 0
    if not support.section.sizes["a"]:
        sheet.leave_unexamined("welds_behind_not_examined")
    return support.section.sizes["a"]


def work_welds_behind(modes: Modes, support: Support, clause: Clause, resistance: str) -> None:
    """They carry the axial force as the plate's own welds do, by the same `clause`."""
    if throat := throat_behind(modes.sheet, support):
        with modes.part(words("the_welds_behind", TOPIC), "s") as part:
            offer_weld(modes.member, part.sheet, (support.steel, support.section.thickest))
            part.sheet.give(a_j=throat)
            part.sheet.run(clause)
        modes.add(part, "N_j", resistance)


def rule_spacing(sheet: Sheet, title: str, *, e1: float, e2: float, p1: float | None, p2: float | None) -> None:
    with sheet.part(words(title, TOPIC)) as part, part.topic("bolts"):
        give_sizes(part, e1=e1, e2=e2, p1=p1, p2=p2)
        part.give(is_slotted=False)
        part.run(bolts.least_distances)


def rule_throat(
    member: Steelwork,
    sheet: Sheet,
    title: str,
    throat: float,
    welded: tuple[Steel | None, float],
    to: tuple[Steel | None, float],
    rule: Clause = clauses.full_strength_weld,
) -> None:
    """Each of `welded` and `to` is a steel and a thickness."""
    with sheet.part(words(title, TOPIC)) as part:
        give_plate(member, part, welded[1], welded[0])
        offer_weld(member, part, welded, to)
        part.give(a_j=throat)
        part.run(rule)


SUPPORT_BENDING: Check[Steelwork] = uncovered_check(
    "joint_support", cited(JOINTS, "6.2.6"), TOPIC, "support_is_bent_out_of_plane"
)
