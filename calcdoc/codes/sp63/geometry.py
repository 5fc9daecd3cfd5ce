"""Properties of a rectangle, tee or I. `bf`, `hf` are the stretched flange and `bf_c`, `hf_c` the compressed one."""

from calcdoc.codes.sp63.standard import SP63
from calcdoc.formula.vocabulary import Area, Inertia, Length, Ratio, SectionModulus, Stress, eq


@SP63.clause("")
def effective_depth(h: Length, a: Length) -> Length:
    h0 = h - a
    return h0


@SP63.clause("")
def overhang_areas(b: Length, bf: Length, hf: Length, bf_c: Length, hf_c: Length) -> tuple[Area, Area]:
    Af = (bf - b) * hf
    Af_c = (bf_c - b) * hf_c
    return Af, Af_c


@SP63.clause("")
def gross_area(b: Length, h: Length, Af: Area, Af_c: Area) -> Area:
    A = b * h + Af + Af_c
    return A


@SP63.clause("")
def gross_centroid(b: Length, h: Length, A: Area, Af: Area, hf: Length, Af_c: Area, hf_c: Length) -> Length:
    y_g = (b * h**2 / 2 + Af * hf / 2 + Af_c * (h - hf_c / 2)) / A
    return y_g


@SP63.clause("")
def gross_inertia(b: Length, h: Length, y_g: Length, Af: Area, hf: Length, Af_c: Area, hf_c: Length) -> Inertia:
    I = (b * h**3 / 12 + b * h * (h / 2 - y_g)**2 + Af * (hf**2 / 12 + (y_g - hf / 2)**2)
         + Af_c * (hf_c**2 / 12 + (h - hf_c / 2 - y_g)**2))
    return I


@SP63.clause("")
def total_steel(As: Area, As_c: Area, As_side: Area) -> Area:
    As_tot = As + As_c + 2 * As_side
    return As_tot


@SP63.clause("8.2.12")
def modular_ratio(Es: Stress, Eb: Stress) -> Ratio:
    alpha = Es / Eb
    return alpha


@SP63.clause("8.2.12")
def reduced_section(b: Length, h: Length, A: Area, Af: Area, hf: Length, Af_c: Area, hf_c: Length, alpha: Ratio,
                    As: Area, a: Length, As_c: Area, a_c: Length) -> tuple[Area, Length, Inertia, SectionModulus]:
    A_red = eq("8.126", A + alpha * As + alpha * As_c)
    S_red = b * h**2 / 2 + Af * hf / 2 + Af_c * (h - hf_c / 2) + alpha * As * a + alpha * As_c * (h - a_c)
    y_t = S_red / A_red
    Ib = (b * h**3 / 12 + b * h * (h / 2 - y_t)**2 + Af * (hf**2 / 12 + (y_t - hf / 2)**2)
          + Af_c * (hf_c**2 / 12 + (h - hf_c / 2 - y_t)**2))
    I_red = eq("8.125", Ib + alpha * As * (y_t - a)**2 + alpha * As_c * (h - a_c - y_t)**2)
    W_red = eq("8.123", I_red / y_t)
    return A_red, y_t, I_red, W_red


PROPERTIES = (effective_depth, overhang_areas, gross_area, gross_centroid, gross_inertia, total_steel, modular_ratio,
              reduced_section)
