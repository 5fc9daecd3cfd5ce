"""A member's lengths and restraints, and the options of its checks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from calcdoc.codes.eurocode.standard import names_in
from calcdoc.extension import (
    AREA,
    DISTANCE,
    FACTOR,
    INVALID,
    LENGTH,
    MOMENT,
    Choice,
    Count,
    Flag,
    Inputs,
    ListOf,
    Measure,
    Misread,
    Node,
    Problem,
    Quantity,
    Record,
    Scalar,
    key,
    optional,
    rule,
)

_END_RATIO = Measure("", "any", "-1", "1")
_ANY_STRESS = Measure("MPa", "any")
_LENGTH = Measure("m", least="50 mm", most="500 m")  # `6 mm` for `6 m` would pass any strut
_MOMENT_FACTOR = Measure("", least="0.4")
_INTERACTION = Measure("", "not negative")


class MemberOptions(Inputs):
    length: Quantity | None = optional(_LENGTH, "The system length, and the least default of the next five.")
    Lcr_y: Quantity | None = optional(_LENGTH, "Buckling length about the major axis.")
    Lcr_z: Quantity | None = optional(_LENGTH, "Buckling length about the minor axis.")
    Lcr_v: Quantity | None = optional(_LENGTH, "Buckling length of an angle about its weakest axis.")
    Lcr_T: Quantity | None = optional(_LENGTH, "Buckling length in torsion.")
    L_lt: Quantity | None = optional(_LENGTH, "Between the restraints of the compression flange.")
    support: str = key(
        Choice(("simple", "cantilever")), "A cantilever's `Lcr` lengths have no default.", default="simple"
    )
    sway: bool | None = optional(
        Flag(), "It buckles about y in a sway mode; by default so if `Lcr_y` exceeds `length`."
    )


class Chain(Inputs):
    n: int = key(Count(2), "Holes on the zigzag.")
    s: Quantity = key(LENGTH, "Their stagger, along the member.")
    p: Quantity = key(LENGTH, "Their gauge, across it.")


class Holes(Inputs):
    n: int = key(Count(), "Holes in one cross-section.")
    d0: Quantity = key(LENGTH, "Their diameter.")


class StaggeredHoles(Holes):
    t: Quantity = key(LENGTH, "The thickness that they pierce.")
    chain: Chain | None = optional(Record(Chain), "A zigzag path through staggered holes.")


class OneLeg(Inputs):
    bolts: int = key(Count(), "In the one row.")
    d0: Quantity = key(LENGTH, "The holes' diameter.")
    p1: Quantity | None = optional(LENGTH, "Their pitch, for two or more.")
    e2: Quantity | None = optional(LENGTH, "The edge distance, for one.")
    leg: str = key(Choice(("short", "long")), "The bolted leg of an unequal angle.", default="short")


class TensionOptions(Inputs):
    A_net: Quantity | None = optional(AREA, "The net area itself.")
    holes: StaggeredHoles | None = optional(Record(StaggeredHoles), "Or the holes.")
    one_leg: OneLeg | None = optional(Record(OneLeg), "Or the bolts of an angle that is fixed by one leg.")
    slip_resistant: bool = key(Flag(), "The joint is of category C.", default="false")

    @rule()
    def has_one_net_section(self) -> Iterator[Problem]:
        yield from self.clashes("A_net", "holes", "one_leg")


class BendingOptions(Inputs):
    holes: Holes | None = optional(Record(Holes), "In the tension flange.")
    W_net: Quantity | None = optional(Measure("cm3"), "The modulus to use where the holes cannot be ignored.")
    effective_web: bool = key(Flag(), "Takes a class 3 web of an I as an effective class 2 one.", default="false")

    @rule()
    def net_modulus_has_its_holes(self) -> Iterator[Problem]:
        if self.stated("W_net") and not self.stated("holes"):
            yield self.problem("W_net", "there are no holes for it", "add `holes`")


class ShearOptions(Inputs):
    method: str = key(
        Choice(("guide", "full", "elastic")), "`guide` has simpler shear areas for an I and a tee.", default="full"
    )


class TorsionOptions(Inputs):
    e: Quantity = key(DISTANCE, "The lever arm of Qz about the shear centre; Qz·e is added to T.", default="0")
    length: Quantity | None = optional(
        _LENGTH, "Between the sections held against twist; by default `member.length`, or a longer `Lcr_T`."
    )
    load: str | None = optional(
        Choice(("uniform", "point")), "The torque on a span: spread along it, or at its middle; by default any."
    )


class BendingAxialOptions(Inputs):
    method: str = key(Choice(("plastic", "linear")), "The interaction.", default="plastic")


class VonMises(Inputs):
    sigma_x: Quantity = key(_ANY_STRESS, "Along the member.", default="0")
    sigma_z: Quantity = key(_ANY_STRESS, "Across it, with the same sign rule.", default="0")
    tau: Quantity = key(_ANY_STRESS, "Shear stress.", default="0")
    t: Quantity | None = optional(LENGTH, "The thickness for fy, where there is no section.")


class Cantilever(Inputs):
    root: str = key(Choice(names_in("ltb_cantilevers", "root")), "How the root is held.")
    tip: str = key(Choice(names_in("ltb_cantilevers", "tip")), "How the tip is held.")
    tip_moment: bool = key(Flag(), "A moment acts at the tip.", default="false")


class _Ends(ListOf):
    takes_any_text = True

    def describe(self) -> str:
        return f"{self.item.describe()}; or a list of two, for unlike ends"

    def read(self, node: Node, problems: list[Problem]) -> Any:
        ends = (self.item.read(node, problems),) if isinstance(node, Scalar) else super().read(node, problems)
        if ends is not INVALID and len(ends) > 2:
            raise Misread("a beam has two ends", "write one restraint, or two")
        return ends


class Brace(Inputs):
    at: Quantity = key(_LENGTH, "From the member's start.")
    flange: str = key(Choice(("top", "bottom", "both")), "What is held sideways.")


class LateralTorsionalOptions(Inputs):
    method: str = key(Choice(("general", "rolled", "flange")), "6.3.2.2, 6.3.2.3 or 6.3.2.4.", default="general")
    slenderness: str = key(
        Choice(("m_cr", "uv", "simple")),
        "How the slenderness is found. Typed `m_cr` takes C1 for `psi` from k_c.",
        default="m_cr",
    )
    M_cr: Quantity | None = optional(MOMENT, "The author's critical moment.")
    restrained: str = key(
        Choice(("false", "true", "top", "bottom", "both")),
        "The flange that is held along its length. `true` is the top one, or the bottom one if every row hogs.",
        default="false",
    )
    braces: tuple[Brace, ...] | None = optional(
        ListOf(Record(Brace), least=1), "The restraints between the member's ends, in place of `member.L_lt`."
    )
    k: Quantity = key(Measure("", least="0.5"), "The effective length factor.", default="1")
    restraint: tuple[str, ...] | None = optional(
        _Ends(Choice(names_in("ltb_restraints", "restraint")), least=1), "Or the ends' restraint on plan."
    )
    cantilever: Cantilever | None = optional(Record(Cantilever), "Or a cantilever's restraints.")
    destabilizing: bool | None = optional(
        Flag(), "The load is above the shear centre and free to move; by default a known load is on the worse flange."
    )
    D: Quantity | None = optional(Measure("", least="1"), "The factor for that, in place of the table's.")
    z_g: Quantity = key(Measure("mm", "any"), "Or the load's height above the shear centre.", default="0")
    psi: Quantity | None = optional(_END_RATIO, "The ratio of the end moments.")
    load: str | None = optional(
        Choice(names_in("ltb_loads", "load")),
        "Or the load on the whole span; with neither and no stations, uniform moment.",
    )
    C1: Quantity | None = optional(Measure("", most="5"), "In place of the computed one.")
    C2: Quantity | None = optional(Measure("", "not negative"), "With it, `z_g` enters by the three-factor formula.")
    k_c: Quantity | None = optional(Measure("", least="0.6", most="1"), "In place of the table's.")
    U: Quantity | None = optional(Measure("", least="0.7", most="1.2"), "The section's parameter, for `uv`.")

    @property
    def tells_height(self) -> bool:
        return any(map(self.stated, ("destabilizing", "D", "z_g")))

    @rule("z_g", "slenderness", "method", "destabilizing", "D")
    def says_each_thing_once(self) -> Iterator[Problem]:
        yield from self.clashes("k", "restraint", "cantilever")
        yield from self.clashes("psi", "load")
        yield from self.clashes("braces", "C1 C2 M_cr cantilever")
        if self.stated("braces") and (self.slenderness != "m_cr" or self.method == "flange"):
            yield self.problem("braces", "this method has no place for single restraints", "write `member.L_lt`")
        if self.z_g and (self.destabilizing or self.stated("D")):
            yield self.problem("z_g", "the load's height is counted twice", "keep `z_g`, or `destabilizing` and `D`")
        if self.destabilizing and self.D and self.D <= 1:
            yield self.problem("D", "a factor of 1 says that the load does not destabilize", "remove one of the keys")
        if self.z_g and (self.slenderness != "m_cr" or self.method == "flange"):
            yield self.problem("z_g", "this method has no place for the load's height", "write `destabilizing: true`")


class Diagram(Inputs):
    psi: Quantity | None = optional(_END_RATIO, "The ratio of the end moments.")
    alpha_s: Quantity | None = optional(_END_RATIO, "The span moment over the greater end moment.")
    alpha_h: Quantity | None = optional(_END_RATIO, "Or the greater end moment over the span moment.")
    load: str | None = optional(Choice(("uniform", "point")), "Needed with either.")
    sway: bool = key(Flag(), "The member buckles in a sway mode.", default="false")

    @rule("sway")
    def is_one_of_the_table(self) -> Iterator[Problem]:
        yield from self.clashes("alpha_s", "alpha_h")
        has_span = self.stated("alpha_s") or self.stated("alpha_h")
        if not self.sway and (not self.stated("psi") or has_span != self.stated("load")):
            yield self.problem(
                "",
                "the diagram is incomplete",
                "write `psi` alone, or with `load` and `alpha_s` or `alpha_h`, or `sway: true`",
            )


class BeamColumnOptions(Inputs):
    method: str = key(Choice(("annex_b", "annex_a", "maximum")), "The interaction factors.", default="annex_b")
    torsion_restrained: str = key(Flag(), "The member cannot twist.", default="false")
    diagram_y: Diagram | None = optional(
        Record(Diagram), "Of My, between the restraints in z; by default from the stations, or uniform."
    )
    diagram_z: Diagram | None = optional(Record(Diagram), "Of Mz, between the restraints in y.")
    diagram_lt: Diagram | None = optional(Record(Diagram), "Of My, between the restraints in y.")
    C_my: Quantity | None = optional(_MOMENT_FACTOR, "In place of the computed one.")
    C_mz: Quantity | None = optional(_MOMENT_FACTOR, "Likewise.")
    C_mLT: Quantity | None = optional(_MOMENT_FACTOR, "Likewise.")
    C_my0: Quantity | None = optional(FACTOR, "`annex_a`: for a diagram that its table lacks.")
    C_mz0: Quantity | None = optional(FACTOR, "Likewise.")
    k_yy: Quantity | None = optional(_INTERACTION, "In place of the computed one.")
    k_yz: Quantity | None = optional(_INTERACTION, "Likewise.")
    k_zy: Quantity | None = optional(_INTERACTION, "Likewise.")
    k_zz: Quantity | None = optional(_INTERACTION, "Likewise.")


class Lattice(Inputs):
    role: str = key(Choice(("chord", "web")), "The bar's place in the truss.")
    ends: str | None = optional(
        Choice(("welded", "bolted", "one_bolt")), "Of a web bar; `bolted` is two bolts or more."
    )
    beta: Quantity | None = optional(FACTOR, "Brace over chord width, for uncropped hollow braces welded all round.")
    L_out: Quantity | None = optional(_LENGTH, "The system length out of the plane; by default `member.length`.")
    in_plane: str | None = optional(Choice(("y", "z")), "The axis about which the bar buckles in the plane.")


class BuiltUp(Inputs):
    arrangement: str = key(Choice(("back_to_back", "star")), "Of the components; `section` is one of them.")
    spacing: Quantity = key(LENGTH, "Of the packing plates.")


class WebBearingOptions(Inputs):
    method: str = key(
        Choice(("guide", "full")), "With bending: the class's modulus, or the elastic one.", default="full"
    )
    type: str | None = optional(
        Choice(("a", "b", "c")), "Through one flange, through both, or near an unstiffened end."
    )
    flange: str = key(Choice(("compression", "tension")), "The flange that the force acts on.", default="compression")
    s_s: Quantity | None = optional(DISTANCE, "The stiff bearing length.")
    c: Quantity | None = optional(DISTANCE, "Type c: from the end to the bearing.")
    a: Quantity | None = optional(LENGTH, "The stiffeners' spacing; by default there are none.")


class Stiffener(Inputs):
    b: Quantity = key(LENGTH, "The width of each flat of the pair.")
    t: Quantity = key(LENGTH, "Their thickness.")
    end: Quantity = key(DISTANCE, "The web between the stiffener and the nearer end of the beam.", default="0")
    snipe: Quantity = key(DISTANCE, "The cut-out of each flat.", default="0")
    k: Quantity = key(
        Measure("", least="0.75"), "The buckling length factor; 0.75 if both flanges are fixed.", default="1"
    )

    @rule("b", "snipe")
    def has_a_bearing_edge(self) -> Iterator[Problem]:
        if self.snipe >= self.b:
            yield self.problem("snipe", "the cut-out is as wide as the flat", "correct it")


class ShearBucklingOptions(Inputs):
    a: Quantity | None = optional(LENGTH, "The spacing of rigid stiffeners; by default they are at the supports only.")
    end_post: str = key(Choice(("non_rigid", "rigid")), "The end post.", default="non_rigid")
    flanges: bool = key(Flag(), "Counts the flanges' share; needs `a`.", default="false")
