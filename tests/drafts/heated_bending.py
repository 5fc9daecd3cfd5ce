"""SP 52-110's bending of a heated rectangle, as a proof of the language: it reuses SP 63 and copies nothing."""

from pathlib import Path

from calcdoc.codes.sp63 import SP63
from calcdoc.codes.sp63.clauses import bending
from calcdoc.codes.sp63.clauses.bending import bars_alone, rectangle_moment
from calcdoc.formula.curve import Curve
from calcdoc.formula.glossary import Glossary
from calcdoc.formula.standard import Standard
from calcdoc.formula.vocabulary import Area, Length, Moment, Stress, Temperature, because, eq, equal, interpolate, solve

HEATED = Standard(Glossary(Path(__file__).with_name("glossary"), SP63.glossary),
                  clause_numbers={"8.1.9": "7.8", "8.1.13": "7.11"}, formula_numbers={"8.4": "7.6", "8.9": "7.11"})


@HEATED.clause("5.11")
def zone_strength(x: Length, h: Length, t_comp: Temperature, t_tens: Temperature, Rb: Stress, table_5_3: Curve) -> Stress:
    t_b = t_comp + (t_tens - t_comp) * 0.5 * x / h
    gamma_bt = interpolate(table_5_3, t_b)
    Rb_tem = eq("5.5", Rb * gamma_bt)
    return Rb_tem


@HEATED.clause("7.8", replaces=bending.rectangle_capacity)
def heated_rectangle(Rb: Stress, b: Length, h0: Length, x_R: Length, Rs: Stress, As: Area, Rsc: Stress, As_c: Area,
                     a_c: Length, h: Length, t_comp: Temperature, t_tens: Temperature,
                     table_5_3: Curve) -> tuple[Length, Moment]:
    def equilibrium(x: Length) -> float:
        Rb_tem = zone_strength(x, h, t_comp, t_tens, Rb, table_5_3)
        return equal(Rb_tem * b * x, Rs * As - Rsc * As_c)

    if Rs * As <= Rsc * As_c:
        because("bars_balance")
        x = 0
        M_ult = bars_alone(Rs, As, h0, a_c)
        return x, M_ult
    Rb_tem_R = zone_strength(x_R, h, t_comp, t_tens, Rb, table_5_3)
    if Rb_tem_R * b * x_R < Rs * As - Rsc * As_c:
        because("concrete_falls_short")
        x = x_R
    else:
        x = solve(equilibrium, 0, x_R)
    Rb_tem = zone_strength(x, h, t_comp, t_tens, Rb, table_5_3)
    M_ult = rectangle_moment(Rb_tem, b, x, h0, Rsc, As_c, a_c)
    return x, M_ult
