"""The keys from which an element's forces are found: a beam, a frame's parts, and other members' reactions."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calcdoc.core.errors import Misread, Place, Problem, quoted
from calcdoc.schema.inputs import Inputs, Reader, Record, key, optional, rule
from calcdoc.schema.nodes import Mapping, Node, Scalar, Sequence
from calcdoc.schema.quantities import Quantity
from calcdoc.schema.readers import SPAN, Choice, Count, Flag, ListOf, Measure, OneOrMore, Text

MOST_SPANS = 30
_NAME = Text(60)
_STATION = Measure("m", "not negative")
_LINE_LOAD, _FORCE, _COUPLE = Measure("kN/m", "any"), Measure("kN", "any"), Measure("kN*m", "any")
SELF_WEIGHT = "The permanent case that takes it, or `false`. By default the first permanent case."


class MemberLoad(Inputs):
    """What the loads on beams and on frames share."""

    case: str | None = optional(_NAME, "Its load case. With `from` and `width`, only the load of that kind is taken.")
    q: Quantity | None = optional(_LINE_LOAD, "A distributed load, positive downward.")
    q_end: Quantity | None = optional(_LINE_LOAD, "Its value at the far end, if it slopes.")
    F: Quantity | None = optional(_FORCE, "A force, positive downward.")
    M: Quantity | None = optional(_COUPLE, "A couple, positive anticlockwise.")
    from_: str | None = optional(Text(200), "The element whose loads per area, or whose reaction, it is.")
    width: Quantity | None = optional(SPAN, "The tributary width of those loads.")
    support: int | None = optional(Count(), "Or the support of that beam, counted from the left.")
    spacing: Quantity | None = optional(
        SPAN, "With `support`: such beams stand this far apart, so their reactions are a distributed load."
    )
    at: Quantity | None = optional(_STATION, "Where a force, a couple or a reaction stands.")
    start: Quantity | None = optional(_STATION, "Where a distributed load starts; by default at the start.")
    end: Quantity | None = optional(_STATION, "Where it ends; by default at the end.")

    @property
    def is_distributed(self) -> bool:
        return self.stated("q") or self.stated("width") or self.stated("spacing")

    def faults_of_its_kind(self, concentrated: tuple[str, ...]) -> Iterator[Problem]:
        """`concentrated` are the keys of the forces and couples."""
        yield from self.clashes("q q_end", " ".join(concentrated), "from width support spacing")
        yield from self.clashes("width", "support spacing")
        yield from self.clashes("support", "case")
        yield from self.clashes("q width spacing start end", "at")
        if not any(map(self.stated, ("q", "from", *concentrated))):
            yield self.problem("", "the load has no value", "add `q`, `F` or `from`")
        elif self.stated("from") and not self.stated("width") and not self.stated("support"):
            yield self.problem("from", "it is not said what is taken", "add a floor's `width`, or a beam's `support`")
        elif not self.stated("from") and not self.stated("case"):
            yield self.problem("", "the load has no case", "add `case`, one of the project's `load_cases`")
        elif not self.is_distributed and (self.stated("start") or self.stated("end")):
            yield self.problem("", "only a distributed load has a start and an end", "write `at`")

    def repeats(self, name: str) -> Iterator[Problem]:
        """A place that is listed twice would take the load twice."""
        for place, count in Counter(getattr(self, name) or ()).items():
            if count > 1:
                yield self.problem(name, f"the {name} {quoted(str(place))} is listed {count} times", "keep one")


class BeamLoad(MemberLoad):
    span: tuple[int, ...] | None = optional(
        OneOrMore(Count(), splits_numbers=True),
        "The spans that it is on. Distances are then from each span's start, and not the beam's.",
    )

    @rule()
    def is_one_load(self) -> Iterator[Problem]:
        faults = list(self.faults_of_its_kind(("F", "M")))
        yield from faults
        if not faults and not self.is_distributed and not self.stated("at"):
            yield self.problem("", "the load has no place", "add `at`")
        yield from self.repeats("span")


class Beam(Inputs):
    spans: tuple[Quantity, ...] = key(OneOrMore(Measure("m", least="0.05 m", most="500 m")), "From left to right.")
    ends: tuple[str, ...] = key(
        ListOf(Choice(("pin", "roller", "fixed", "free"))),
        "Its left and right ends; by default both `pin`, which to a beam is the same as `roller`.",
        default=(),
    )
    support_widths: tuple[Quantity, ...] = key(
        OneOrMore(_STATION), "Of all the supports, or of each. Concrete is checked at their faces.", default=()
    )
    self_weight: str | None = optional(_NAME, SELF_WEIGHT)
    loads: tuple[BeamLoad, ...] = key(ListOf(Record(BeamLoad)), "Characteristic loads.", default=())

    @property
    def fixings(self) -> tuple[str, ...]:
        """What holds each end of each span."""
        left, right = ("pin" if end == "roller" else end for end in self.ends or ("pin", "pin"))
        return (left, *["pin"] * (len(self.spans) - 1), right)

    @rule("spans", "ends", "support_widths")
    def can_stand(self) -> Iterator[Problem]:
        if len(self.spans) > MOST_SPANS:
            yield self.problem("spans", f"there are more than {MOST_SPANS} spans", "model a shorter length of the beam")
        elif self.stated("ends") and len(self.ends) != 2:
            yield self.problem("ends", f"there are {len(self.ends)} end(s)", "write two, as in [fixed, free]")
        elif "fixed" not in self.fixings and self.fixings.count("pin") < 2:
            motion = "turn about its support" if "pin" in self.fixings else "fall"
            yield self.problem("ends", f"the beam is a mechanism: it can {motion}", "fix an end, or add a support")
        elif len(self.support_widths) not in (0, 1, supports := len(self.fixings) - self.fixings.count("free")):
            yield self.problem(
                "support_widths", f"the beam has {supports} support(s)", "write one width, or one for each"
            )
        elif max(self.support_widths, default=0) > min(self.spans) / 2:
            yield self.problem("support_widths", "a support is wider than half a span", "correct the widths")


@dataclass(frozen=True)
class _Direction(Choice):
    takes_any_text = True

    def parse(self, text: str) -> str:
        return super().parse(re.sub("^(on.)?plan$", "on_plan", text.lower()))


class FrameLoad(MemberLoad):
    bar: tuple[str, ...] = key(OneOrMore(_NAME), "The bars that it is on.", default=())
    node: tuple[str, ...] = key(OneOrMore(_NAME), "Or the nodes.", default=())
    Fx: Quantity | None = optional(_FORCE, "A force to the right.")
    Fz: Quantity | None = optional(_FORCE, "A force upward.")
    direction: str = key(
        _Direction(("down", "on_plan", "normal", "horizontal")),
        "Of `q`: downward per length of bar or of plan, towards the bar's bottom, or to the right.",
        default="down",
    )

    @rule()
    def is_one_load(self) -> Iterator[Problem]:
        faults = [*self.faults_of_its_kind(("F", "Fx", "Fz", "M")), *self.clashes("bar at", "node")]
        yield from faults
        yield from (*self.clashes("F", "Fz"), *self.repeats("bar"), *self.repeats("node"))
        if faults:
            return
        if not self.stated("bar") and (self.is_distributed or not self.stated("node")):
            yield self.problem("", "the load has no place", "add `bar`, or for a force `node`")
        elif self.stated("bar") and not self.is_distributed and not self.stated("at"):
            yield self.problem("", "the load has no place on its bar", "add `at`, or name a `node`")
        elif self.stated("direction") and not self.is_distributed:
            yield self.problem("direction", "only a distributed load has a direction", "write `Fx` or `Fz`")


class FrameBar(Inputs):
    name: str = key(_NAME, "Its name in the frame.")
    nodes: tuple[str, ...] = key(
        ListOf(_NAME), "Its first and second nodes. Looking along a column, its bottom is on the right."
    )
    element: str = key(Text(60), "The element that gives its section and is checked for its forces.")
    hinges: str | None = optional(Choice(("start", "end", "both")), "Its ends that take no moment.")

    @rule("nodes")
    def joins_two_nodes(self) -> Iterator[Problem]:
        if len(self.nodes) != 2 or self.nodes[0] == self.nodes[1]:
            yield self.problem("nodes", "a bar joins two different nodes", "write them as in [A, B]")


class LoadSource(Inputs):
    element: str | None = key(Text(200), "A beam, a floor or a column.", default=None, aliases=("from",))
    frame: str | None = optional(Text(60), "Or a frame.")
    support: int | None = optional(Count(), "The beam's support, counted from the left.")
    span: int | None = optional(Count(), "Or the beam's span, with `end`.")
    node: str | None = optional(_NAME, "The frame's supported node.")
    bar: str | None = optional(_NAME, "Or the frame's bar, with `end`.")
    end: str | None = optional(Choice(("start", "end")), "Which end of the span or the bar gives its N, My and Qz.")
    area: Quantity | None = optional(Measure("m2"), "The floor's tributary area.")
    storeys: int = key(Count(), "How many such floors there are.", default="1")
    reduce: bool = key(Flag(), "The floor's imposed load is reduced for the area and the storeys.", default="true")
    below: str | None = optional(
        Text(200), "Or, for punching, the column under the slab: an element, or with `frame` a bar."
    )
    above: str | None = optional(Text(200), "The column that stands on the slab there, if any.")
    self_weight: str | None = optional(_NAME, "Or the case that takes the element's own weight, over `length`.")
    length: Quantity | None = optional(SPAN, "The length of the element that weighs on the section.")
    eccentricity: Quantity | None = optional(Measure("mm", "any"), "Of a reaction or a floor: it adds N·e to My.")
    as_: str | None = optional(
        Choice(("N", "Qz", "F")), "The force that a reaction becomes, if not the element's usual one."
    )

    @rule()
    def names_one_source(self) -> Iterator[Problem]:
        forms = (
            ("element support", "eccentricity as"),
            ("element span end", ""),
            ("element area", "storeys reduce eccentricity as"),
            ("element", ""),
            ("frame node", "eccentricity as"),
            ("frame bar end", ""),
            ("below", "above"),
            ("frame below", "above"),
            ("self_weight length", ""),
        )
        stated = set(self.source.entries)
        if not any(set(needed.split()) <= stated <= set(f"{needed} {more}".split()) for needed, more in forms):
            remedy = "write one of: " + "; ".join(needed.replace(" ", ", ") for needed, _ in forms)
            yield self.problem("", f"the keys {', '.join(self.source.entries)} name no one source", remedy)

    def references(self) -> Iterator[tuple[str, Place]]:
        names = (self.frame,) if self.frame else (self.element, self.below, self.above)
        for name in filter(None, names):
            yield name, self.place()


@dataclass(frozen=True)
class Divisor:
    """A limit typed as a share of the length."""

    value: float


class LimitReader(Reader):
    """A length, or a `Divisor`."""

    def describe(self) -> str:
        return "a length, or a share of the span such as `l/200`"

    def read(self, node: Node, problems: list[Problem]) -> Any:
        text = node.text.strip() if isinstance(node, Scalar) else ""
        if share := re.fullmatch(r"(?:(?:[1lLhH]|span) ?/ ?)?([0-9][0-9.,]*)", text):
            if (divisor := Measure("").parse(share[1])) < 50:
                raise Misread(f"{quoted(text)} has no unit, and is too small for a divisor", "write l/200, or 30 mm")
            return Divisor(divisor)
        if isinstance(node, Sequence) or text[:1].isalpha():
            raise self.mismatch(node)
        return Measure("mm").read(node, problems)


class DeflectionLimit(Inputs):
    shorthand = "limit"
    limit: Quantity | Divisor | None = key(
        LimitReader(), "By default the standard's. For a cantilever l is its reach.", default=None, aliases=("f_ult",)
    )
    combination: str | None = optional(
        Text(30),
        "That `limit` is for. SP 20: `full` or `long`. EN 1990: `characteristic`, `frequent`, `quasi_permanent` or "
        "`variable`. By default the first.",
    )
    room_height: Quantity | None = optional(
        SPAN, "Of the room below, for the standard's limit; by default 6 m or less."
    )

    @rule()
    def is_typed_or_the_standards(self) -> Iterator[Problem]:
        yield from self.clashes("limit", "room_height")
        if self.stated("combination") and not self.stated("limit"):
            yield self.problem("combination", "the combination has no limit", "add `limit`, as in l/250")


def with_deflection_as_limit(element: Mapping) -> Mapping:
    """Under `deflection` an analysed element types only its limit. If it types more, its standard's own check reads that."""
    if {"deflection", "deflection_limit"} <= element.entries.keys():
        # The element's own key displaces a default under the other name.
        if not (default := next((key for key in ("deflection", "deflection_limit") if key in element.inherited), None)):
            return element
        element = element.without(default)
    node, known = element.entries.get("deflection"), {"limit", "f_ult", "combination", "room_height"}
    if node is None or (isinstance(node, Mapping) and node.entries.keys() - known):
        return element
    rest = element.without("deflection")
    place = {"deflection_limit": element.key_places.get("deflection", node.place)}
    inherited = rest.inherited - {"deflection_limit"}
    if "deflection" in inherited:
        inherited |= {"deflection_limit"}
    return Mapping(rest.place, rest.entries | {"deflection_limit": node}, rest.key_places | place, inherited)
