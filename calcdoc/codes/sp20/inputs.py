"""The keys of a `code: sp20` element."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from calcdoc.codes.sp20.standard import row_of, table
from calcdoc.extension import (
    LENGTH,
    NUMBER,
    SPAN,
    CheckedElement,
    Choice,
    Count,
    Flag,
    Inputs,
    ListOf,
    Measure,
    Problem,
    Quantity,
    Record,
    Text,
    key,
    optional,
    read_quantity,
    rule,
)

_LOAD = Measure("kPa")
_LOAD_FACTOR = Measure("", least="1", most="3")
_SLOPE = Measure("deg", "not negative", most="90 deg")
_MOVEMENT = Measure("mm", "any")
_STEEPEST_BLOWN = read_quantity("11.31 deg")


@dataclass(frozen=True)
class _Spelt(Choice):
    """A choice that may be typed in either alphabet. Each of `letters` stands for the one of `meant` at its place."""

    letters: str = ""
    meant: str = ""
    takes_any_text = True

    def parse(self, text: str) -> str:
        return super().parse(text.lower().translate(str.maketrans(self.letters, self.meant, " ,)")))


def _names(name: str, column: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(row[column] for row in table(name)))


class Layer(Inputs):
    name: str | None = optional(Text(200), "What it is.")
    t: Quantity | None = optional(LENGTH, "Its thickness, with `weight`.")
    weight: Quantity | None = optional(Measure("kN/m3"), "Its unit weight.")
    g: Quantity | None = optional(_LOAD, "Or its weight per area.")
    gamma_f: Quantity = key(_LOAD_FACTOR, "From table 7.1; the default is the greatest there.", default="1.3")

    @rule()
    def has_one_weight(self) -> Iterator[Problem]:
        yield from self.clashes("t weight", "g")
        if not self.stated("g") and not (self.stated("t") and self.stated("weight")):
            yield self.problem("", "the layer has no weight", "add `t` and `weight`, or `g`")


class Partitions(Inputs):
    shorthand = "g"
    g: Quantity = key(Measure("kPa", least="0.5 kPa"), "Their weight, spread over the floor.")
    gamma_f: Quantity = key(_LOAD_FACTOR, "From table 7.1; the default is the greatest there.", default="1.3")


class Imposed(Inputs):
    position: str | None = optional(
        _Spelt(_names("table-8.3-imposed", "position"), "abcdа", "абвга"),
        "Of table 8.3. The Latin a, b, c and d stand for а, б, в and г.",
    )
    p: Quantity | None = optional(_LOAD, "The normative load, if it is greater than the table's or has no position.")
    area: Quantity | None = optional(Measure("m2"), "The tributary area, for the reduction of 8.2.4.")
    floors: int = key(Count(), "The floors that the member carries, for the reduction of 8.2.5.", default="1")

    @rule("position", "p")
    def has_a_load(self) -> Iterator[Problem]:
        if not self.position:
            if not self.p:
                yield self.problem("", "the imposed load has no value", "add `position`, or `p`")
            for name in filter(self.stated, ("area", "floors")):
                yield self.problem(
                    name, "only a load with a position is reduced", f"add `position`, or remove `{name}`"
                )
            return
        least = f"{row_of('table-8.3-imposed', position=self.position)['p_kPa']} kPa"
        if self.p and self.p < read_quantity(least):
            yield self.problem("p", f"position {self.position} needs at least {least}", "raise `p`, or remove it")


class Floor(Inputs):
    layers: tuple[Layer, ...] = key(ListOf(Record(Layer)), "The permanent load, layer by layer.", default=())
    partitions: Partitions | None = optional(Record(Partitions), "Movable partitions, a long-term load.")
    imposed: Imposed | None = optional(Record(Imposed), "The load from people and furniture.")

    @rule("layers", "partitions", "imposed")
    def has_a_load(self) -> Iterator[Problem]:
        if not (self.layers or self.partitions or self.imposed):
            yield self.problem("", "the floor has no loads", "add `layers` or `imposed`")
        if len(self.layers) > 50:
            yield self.problem("layers", "there are more than 50 layers", "add some of them up")


class Step(Inputs):
    h: Quantity = key(SPAN, "From the lower roof to the eaves or parapet of the upper one.")
    l1: Quantity = key(Measure("m", "not negative"), "The length of upper roof from which snow drifts.")
    l2: Quantity = key(Measure("m", "not negative"), "The length of lower roof from which snow drifts.")
    m1: Quantity = key(
        Measure("", "not negative", most="1"), "The share that drifts from the upper roof.", default="0.4"
    )
    m2: Quantity = key(
        Measure("", least="0.1", most="1"),
        "The same from the lower roof: 0.4 if that is flat and at least 21 m wide. The default is the greatest of Б.8.",
        default="0.5",
    )
    lower: str = key(Choice(("building", "canopy")), "What the lower roof is.", default="canopy")


class Snow(Inputs):
    region: str | None = optional(Choice(_names("table-10.1-snow", "region")), "The snow region.")
    S_g: Quantity | None = optional(_LOAD, "Or the normative weight of snow on the ground.")
    slope: Quantity = key(_SLOPE, "The roof's slope.", default="0 deg")
    roof: str = key(Choice(("gable", "single")), "A gable of 15° to 40° also takes uneven snow.", default="gable")
    mu: Quantity | None = optional(Measure("", most="6"), "Or the shape factor, for another scheme of appendix Б.")
    c_e: Quantity = key(Measure("", least="0.5", most="1"), "For snow blown off, by 10.5 to 10.9.", default="1")
    c_t: Quantity = key(Measure("", least="0.8", most="1"), "For snow that melts, by 10.10.", default="1")
    step: Step | None = optional(Record(Step), "The drift at a step in the roof, by Б.8.")
    parapet: Quantity | None = optional(SPAN, "A parapet's height, for its drift by Б.13.")

    @rule()
    def has_one_value_of_each(self) -> Iterator[Problem]:
        yield from self.clashes("region", "S_g")
        yield from self.clashes("slope roof", "mu")
        if not self.stated("region") and not self.stated("S_g"):
            yield self.problem("", "the snow has no region", "add `region`, or `S_g`")

    @rule("slope", "c_e")
    def is_blown_off_only_a_shallow_roof(self) -> Iterator[Problem]:
        if self.c_e < 1 and self.slope > _STEEPEST_BLOWN:
            yield self.problem("c_e", "by 10.6 and 10.7 no snow is blown off a roof steeper than 20 %", "remove `c_e`")


class Wind(Inputs):
    region: str = key(_Spelt(_names("tables-11.1-11.5-wind", "region"), "а", "a"), "The wind region.")
    w_0: Quantity | None = optional(_LOAD, "The normative pressure, in place of the region's.")
    terrain: str = key(_Spelt(("A", "B", "C"), "авс", "abc"), "The type of terrain, by 11.1.6.", default="A")
    z: Quantity = key(SPAN, "The height of the point; without `h` and `b`, the equivalent height.")
    c: Quantity = key(NUMBER, "The aerodynamic coefficient, from appendix В; positive for pressure.")
    h: Quantity | None = optional(SPAN, "The building's height.")
    b: Quantity | None = optional(SPAN, "Its width across the wind.")
    a: Quantity | None = optional(SPAN, "Its depth along the wind, for a side wall or a roof.")
    surface: str = key(Choice(("front", "side", "roof")), "The row of table 11.7.", default="front")
    nu: Quantity | None = optional(
        Measure("", most="1"), "The correlation, if the member takes less than that surface."
    )
    f1: Quantity | None = optional(Measure("Hz"), "The first natural frequency.")
    f2: Quantity | None = optional(Measure("Hz"), "The second; needed if the first is below the limit.")
    decrement: str = key(Choice(("0.3", "0.15")), "The logarithmic decrement, by 11.1.10.", default="0.15")
    xi: Quantity | None = optional(Measure("", least="1"), "The dynamic factor, from figure 11.1.")
    low_concrete: bool = key(Flag(), "Note 1 to 11.1.8 holds, so no frequency is needed.", default="false")

    @rule("z", "h")
    def describes_one_building(self) -> Iterator[Problem]:
        yield from self.clashes("f1 f2 xi", "low_concrete")
        if self.stated("h") != self.stated("b"):
            yield self.problem("", "the building needs both its height and its width", "add `h` and `b`")
        if self.h and self.z > self.h:
            yield self.problem("z", "the point is above the building", "correct `z` or `h`")

    @rule("f1", "f2")
    def has_its_frequencies_in_order(self) -> Iterator[Problem]:
        if self.f1 and self.f2 and self.f2 < self.f1:
            yield self.problem("f2", "the second frequency is below the first", "give the lowest as `f1`")


class Deflection(Inputs):
    span: Quantity = key(SPAN, "The span, or a cantilever's reach.")
    cantilever: bool = key(Flag(), "It is a cantilever.", default="false")
    room_height: Quantity | None = optional(SPAN, "Of the room below; by default 6 m or less.")
    f: Quantity | None = optional(_MOVEMENT, "The deflection under the permanent and long-term loads.")
    f_full: Quantity | None = optional(_MOVEMENT, "That under all the loads, for the bound of 15.2.3.")


class Drift(Inputs):
    limit: str = key(Choice(_names("table-d4-drift", "limit")), "The row of table Д.4.")
    h: Quantity = key(SPAN, "The height of the building or of the storey.")
    u: Quantity | None = optional(_MOVEMENT, "The horizontal displacement.")


class LoadsElement(CheckedElement):
    heeds_gamma_n = False
    languages = ("ru", "en")

    @property
    def needs_rows(self) -> bool:
        return False
