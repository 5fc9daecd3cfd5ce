"""The element, and the faults that lie between its keys."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.codes.sp22.inputs.footing import Bars, Basement, Footing
from calcdoc.codes.sp22.inputs.options import SettlementOptions
from calcdoc.codes.sp22.inputs.soil import Soil
from calcdoc.codes.sp22.standard import WATER
from calcdoc.codes.sp63.public import Concrete, concrete_faults, crossing_faults, steel_faults
from calcdoc.extension import CheckedElement, Choice, Problem, Record, key, optional, rule

_DEEP_PIT = 5000  # mm


class FootingElement(CheckedElement):
    languages = ("ru", "en")
    footing: Footing = key(Record(Footing), "Its plan and depth, and its steps.")
    soil: Soil = key(Record(Soil), "The soil, with its values for the second group of limit states.")
    basement: Basement | None = optional(Record(Basement), "A basement beside or over the footing.")
    category: str | None = optional(
        Choice(("1", "2", "3")), "The geotechnical category. 3 calls for `bearing`; by default its γn is taken."
    )
    edition: str = key(Choice(("2012", "2018")), "The edition of SP 63, for the concrete.", default="2018")
    concrete: Concrete | None = optional(Record(Concrete), "As in SP 63; needed with the footing's `h`.")
    rebar: Bars | None = optional(Record(Bars), "The bottom mesh; needed with the footing's `h`.")

    @property
    def is_a_member(self) -> bool:
        return False

    @property
    def water_head(self) -> float:
        """The height of the groundwater above the base."""
        return 0 if self.soil.water is None else max(self.footing.d - self.soil.water, 0)

    @rule("footing", "soil")
    def soil_reaches_under_the_base(self) -> Iterator[Problem]:
        if (depth := sum(layer.h for layer in self.soil.layers)) < self.footing.width:
            what = f"the layers end {depth / 1000:g} m under a base that is {self.footing.width / 1000:g} m wide"
            yield self.soil.problem("layers", what, "give the soil to a depth of two or three widths")

    @rule("footing", "soil")
    def soil_does_not_float(self) -> Iterator[Problem]:
        if self.soil.water is None:
            return
        remedy = "give the weight without buoyancy"
        if self.water_head and self.soil.gamma_above <= WATER:
            yield self.soil.problem("gamma_above", "the soil is no heavier than water", remedy)
        depth = float(self.footing.d)
        for layer in self.soil.layers:
            depth += layer.h
            if depth > self.soil.water and layer.submerged_weight <= 0:
                yield layer.problem("gamma", "the soil is no heavier than water", f"{remedy}, or add `gamma_sb`")

    @rule("footing", "basement")
    def base_is_under_the_floor(self) -> Iterator[Problem]:
        if self.basement and self.basement.depth + self.basement.floor > self.footing.d + 1e-6:
            yield self.basement.problem(
                "depth", "the basement's floor reaches below the base", "measure both depths from the ground"
            )

    @rule("footing", "settlement")
    def pit_holds_the_footing(self) -> Iterator[Problem]:
        options, footing = self.options(SettlementOptions), self.footing
        if pit := options.pit:
            if not pit.l and not footing.is_strip:
                yield pit.problem("", "a pad's pit needs both sides", "write `b` and `l`")
            elif pit.b < footing.b or (pit.l and pit.l < footing.length):
                yield pit.problem("", "the pit is smaller than the footing", "correct its `b` and `l`")
        if not options.reloading and footing.d >= _DEEP_PIT:
            yield options.problem("reloading", "5.6.34 holds only for pits less than 5 m deep", "remove the key")

    @rule("footing", "concrete", "rebar", "edition")
    def body_is_whole(self) -> Iterator[Problem]:
        footing = self.footing
        if not footing.h:
            for name in filter(self.states_itself, ("concrete", "rebar")):
                yield self.problem(name, f"{name} is given without the footing's shape", "add its `h` and `column`")
            return
        if not self.concrete or not self.rebar:
            yield footing.problem("h", "the footing's materials are not whole", "add `concrete` and `rebar`")
            return
        if not footing.is_strip and not self.rebar.along_l:
            yield self.rebar.problem("", "a pad has bars both ways", "add `along_l`")
        if footing.is_strip and self.rebar.along_l:
            yield self.rebar.problem("along_l", "a strip's bars along its length are not checked", "remove the key")
        elif self.rebar.along_l:
            yield from crossing_faults(self.rebar.along_l, self.rebar.along_b)
        yield from concrete_faults(self.concrete)
        for layer in self.rebar.layers().values():
            yield from layer.class_problems(self.edition)
            yield from steel_faults(layer, self.edition)
            if not layer.diameter:
                yield layer.problem("", "the bars' diameter is not known", "add `d`")
            if layer.couplers:
                yield layer.problem("couplers", "couplers in a footing's mesh are not checked", "remove the key")
            if layer.a >= footing.h / 2:
                yield layer.problem(
                    "a", "the bars lie above the middle of the lowest step", "measure `a` from the base"
                )
