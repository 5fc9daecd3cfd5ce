"""The element: the whole tower, or one of its parts."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.codes.sp63 import public as sp63
from calcdoc.codes.sp340.inputs import requirements, tower
from calcdoc.extension import (
    Choice,
    Flag,
    ListOf,
    LoadRow,
    Measure,
    OneOrMore,
    Problem,
    Quantity,
    Record,
    key,
    optional,
    options_of,
    rule,
)

ACTIONS = ("D", "Sh", "SL", "W", "T", "SE")
ZONES = {"shell": 1, "enclosure": 1, "frame": 2, "basin": 2, "foundation": 3, "pile": 3}
_OF_THE_SHELL = ("ribs", "top_ring", "wind", "neighbours", "temperature", "at", "top_edge")


class TowerRow(LoadRow):
    state: str = key(Choice(("uls", "sls", "accidental")), "Only `column_loss` reads an accidental row.", default="uls")
    action: str | None = optional(
        Choice(ACTIONS),
        "Makes the row a characteristic load case: self-weight, shrinkage, "
        "settlement, wind, temperature or earthquake.",
    )
    special: bool = key(Flag(), "A ready combination with an earthquake.", default="false")

    @rule("action")
    def a_load_case_is_bare(self) -> Iterator[Problem]:
        for name in filter(
            self.stated, ("state", "duration", "long", "special", "includes_gamma_n") if self.action else ()
        ):
            yield self.problem(name, f"a load case takes no {name}", "remove it, or remove `action`")


class TowerElement(sp63.ConcreteElement):
    kinds_of_action = ACTIONS

    edition: str = key(Choice(("2012", "2018")), "Of SP 63; SP 340 cites the first.", default="2012")
    part: str = key(Choice(("tower", "column", *ZONES)), "`tower` is the whole structure, and `shell` a strip of it.")
    zone: str | None = optional(Choice(("1", "2", "3")), "Of 6.5.1. A column needs it; the other parts imply theirs.")
    tower_type: str = key(Choice(("natural_draft", "fan")), "The kind of tower.", default="natural_draft")
    site: requirements.Site = options_of(requirements.Site, "The climate and the structure's class.")
    concrete: requirements.DurableConcrete | None = optional(
        Record(requirements.DurableConcrete), "A class such as `B30`, or a map."
    )
    loads: tuple[TowerRow, ...] = key(ListOf(Record(TowerRow)), "Load cases, ready combinations or both.", default=())
    exposure: tuple[str, ...] | None = optional(OneOrMore(Choice(requirements.EXPOSURES)), "The exposure classes.")
    freezes: bool = key(Flag(), "The concrete freezes and thaws.", default="true")
    precast: bool = key(Flag(), "For the cover, here and in `detailing`.", default="false")
    waterproofed: bool | None = optional(Flag(), "A basin needs it.")
    direction: str | None = optional(Choice(("meridional", "hoop")), "Of a shell strip.")
    half: str | None = optional(Choice(("lower", "upper")), "Of the shell's height, for a hoop strip.")
    rho_R: Quantity | None = optional(Measure("%", least="0.3 %"), "For a lower hoop strip, from `interference`.")
    bars_braced: bool = key(Flag(), "Waives the least diameter of meridional bars.", default="false")
    shell: tower.Shell | None = optional(Record(tower.Shell), "The shell's shape.")
    ribs: tower.Ribs | None = optional(Record(tower.Ribs), "Its ribs.")
    top_ring: tower.TopRing | None = optional(Record(tower.TopRing), "Its top ring.")
    neighbours: tuple[tower.Neighbour, ...] | None = optional(
        ListOf(Record(tower.Neighbour)), "`[]` if it stands alone."
    )
    at: tower.Place = options_of(tower.Place, "The point whose steps are written out; the others go into tables.")
    coating: tuple[requirements.Coating, ...] | None = optional(
        OneOrMore(Record(requirements.Coating)), "Runs the check on each."
    )
    tolerances: dict[str, tuple[Quantity, ...]] | None = optional(
        requirements.KeysAmong(OneOrMore(Measure("mm", "any")), tuple(requirements.TOLERANCES)),
        "Measured deviations, by the items of table 3; `{}` prints the items and their limits.",
    )
    compliance: dict[str, requirements.Statement] | None = optional(
        requirements.KeysAmong(Record(requirements.Statement), tuple(requirements.DECLARATIONS)),
        "By clause: its status, or a map with the evidence too.",
    )

    @property
    def zone_number(self) -> int | None:
        return int(self.zone) if self.zone else ZONES.get(self.part)

    @property
    def needs_rows(self) -> bool:
        uplift = self.asked(requirements.Uplift)
        return super().needs_rows or bool(uplift and uplift.p_min is None and not self.checks)

    @property
    def may_be_cast_upright(self) -> bool:
        return not self.precast and super().may_be_cast_upright

    @rule("concrete", "section")
    def has_what_its_checks_need(self) -> Iterator[Problem]:
        if self.section or any(map(self.stated, ("rebar", "prestress", *sp63.DETAILS))):
            yield from sp63.ConcreteElement.has_what_its_checks_need(self)

    @rule("cover", "rebar")
    def wet_groups_exist(self) -> Iterator[Problem]:
        """A wrong name would leave the wet face with the cover of a dry one."""
        if not self.rebar:
            return
        known = {"all", "none", *self.layers()}
        if self.rebar.points:
            known.add("points")
        for name in sorted(set(self.options(requirements.Cover).wet) - known):
            yield self.options(requirements.Cover).problem(
                "wet", f"there are no {name} bars", "name groups of `rebar`, or write `all`"
            )

    @rule("part", "zone")
    def stands_in_a_zone(self) -> Iterator[Problem]:
        if self.part == "column" and not self.zone:
            yield self.problem(
                "part", "the column has no zone", "add `zone: 2` if it stands in the basin, or else `zone: 1`"
            )
        mildest = 2 if self.part == "column" else ZONES.get(self.part, 1)
        if self.zone and int(self.zone) > mildest:
            yield self.problem("zone", f"6.5.1 does not put a {self.part} in zone {self.zone}", f"write {mildest}")

    @rule("part", "zone", "site", "freezes")
    def frost_reaches_the_first_zone(self) -> Iterator[Problem]:
        if not self.freezes and self.zone_number == 1 and (self.site.t5 or 0) < 0:
            yield self.problem("freezes", "zone 1 freezes in a winter below 0 °C (table 1)", "remove the key")

    @rule("shell", "at", "top_edge", "temperature")
    def levels_lie_on_the_shell(self) -> Iterator[Problem]:
        if not (shell := self.shell):
            yield from (
                self.problem(name, f"{name} needs the shell", "add `shell`")
                for name in _OF_THE_SHELL
                if self.stated(name)
            )
            return
        for owner, name, levels in (
            (self.at, "z", [self.at.z]),
            (self.options(tower.TopEdge), "levels", self.options(tower.TopEdge).levels or ()),
        ):
            if any(level is not None and not shell.z_bottom <= level <= shell.z_top for level in levels):
                yield owner.problem(name, "the level is not on the shell", "write one from z_bottom to z_top")
        if (heat := self.asked(tower.Heat)) and heat.z_fill >= shell.z_top:
            yield heat.problem("z_fill", "the fill is not below the top", "check its unit")

    @rule("concrete", "top_edge")
    def young_concrete_is_no_stiffer(self) -> Iterator[Problem]:
        edge, mature = self.options(tower.TopEdge), self.concrete.values["Eb"].value if self.concrete else None
        if edge.Eb and mature and edge.Eb > mature:
            yield edge.problem(
                "Eb", f"the modulus at stripping is above the mature concrete's {mature:g} MPa", "check its unit"
            )
