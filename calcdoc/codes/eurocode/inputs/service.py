"""Deflection, vibration and sway, which `en1990` and `en1993` both take."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calcdoc.codes.eurocode.catalogue import Profile
from calcdoc.codes.eurocode.inputs.element import EurocodeElement
from calcdoc.codes.eurocode.inputs.members import MemberOptions
from calcdoc.codes.eurocode.inputs.sections import SECTION
from calcdoc.codes.eurocode.inputs.steel import Factors, Steel
from calcdoc.codes.eurocode.standard import names_in
from calcdoc.extension import (
    PRESSURE,
    SPAN,
    Choice,
    Inputs,
    Measure,
    Problem,
    Quantity,
    Record,
    key,
    optional,
    options_of,
    rule,
)

_MOVEMENT = Measure("mm", "any")


@dataclass(frozen=True)
class _Limit(Choice):
    takes_any_text = True

    def describe(self) -> str:
        return f"the length's divisor, as in `250`; under `ua` also {super().describe()}"

    def parse(self, text: str) -> Any:
        divisor = re.sub("^[1lLhH] ?/ ?", "", text)
        return Measure("", least="1").parse(divisor) if divisor[:1].isdigit() else super().parse(text)


class Deflection(Inputs):
    w: Quantity | None = optional(_MOVEMENT, "The deflection, from the analysis.")
    q: Quantity | None = optional(Measure("kN/m", "any"), "Or the uniform load in service.")
    P: Quantity | None = optional(Measure("kN", "any"), "And the load at mid-span, or at a cantilever's tip.")
    axis: str | None = optional(
        Choice(("y", "z")), "Of bending under `q` and `P`; by default that of the greater moment."
    )
    limit: str | Quantity = key(_Limit(names_in("deflection_limits", "limit")), "The limit.")
    room_height: Quantity | None = optional(SPAN, "For `appearance`; by default 6 m or less.")
    spacing: Quantity | None = optional(SPAN, "Of the members that carry a hoist.")

    @rule()
    def has_one_deflection(self) -> Iterator[Problem]:
        yield from self.clashes("w", "q P axis")
        if not any(map(self.stated, "wqP")):
            yield self.problem("", "there is no deflection to check", "add `w`, or the loads `q` and `P`")


class Vibration(Inputs):
    use: str | None = optional(Choice(("quiet", "busy", "dance")), "The floor's use, under `ua`.")
    p1: Quantity | None = optional(PRESSURE, "The reduced imposed load; 0.2 kPa for `dance`.")
    q: Quantity = key(Measure("kPa"), "The permanent load.")
    spacing: Quantity | None = optional(SPAN, "Of the beams.")
    alpha: Quantity = key(
        Measure("", most="1"), "Under `ua`: 1 for beams, 0.5 for slabs on three or four sides.", default="1"
    )
    w: Quantity | None = optional(Measure("mm"), "Under `ua`, the deflection; computed only for a simple span.")
    f_min: Quantity | None = optional(Measure("Hz"), "The least natural frequency; needed under `recommended`.")


class Drift(Inputs):
    u: Quantity = key(_MOVEMENT, "The horizontal displacement.")
    h: Quantity = key(SPAN, "The height of the building or storey, or the cladding member's span.")
    limit: str | Quantity = key(_Limit(names_in("drift_limits", "limit")), "The limit.")


class MemberElement(EurocodeElement):
    steel: Steel | None = optional(Record(Steel), "A grade such as `S355`, or a map. In a joint, the weaker part's.")
    section: Profile | None = optional(SECTION, "The cross-section.")
    member: MemberOptions = options_of(MemberOptions, "The member as a whole.")
    factors: Factors = options_of(Factors, "In place of the annex's partial factors.")

    @property
    def is_cantilever(self) -> bool:
        return self.member.support == "cantilever"

    @rule("member", "loads")
    def stations_lie_on_the_member(self) -> Iterator[Problem]:
        stations = [row.station for row in self.loads if row.station is not None]
        if stations and self.member.length and max(stations) - min(stations) > 1.01 * self.member.length:
            what = f"the rows' stations, from {min(stations) / 1000:g} to {max(stations) / 1000:g} m, do not fit in this length"
            yield self.member.problem("length", what, "give the whole length, and `L_lt` or `Lcr_z` between restraints")
