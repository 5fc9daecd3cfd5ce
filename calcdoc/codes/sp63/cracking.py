"""The moment at which normal cracks form (8.2.8 to 8.2.12)."""

from calcdoc.codes.sp63.standard import SP63
from calcdoc.formula.vocabulary import Area, Moment, SectionModulus, Stress, because, eq, has, note, per


@SP63.clause("8.2.11")
def plastic_modulus(W_red: SectionModulus, Af: Area) -> SectionModulus:
    if has(Af):
        because("flange_stretched")
        note("elastic_modulus_kept")
        W_pl = per("8.2.9", W_red)
    else:
        W_pl = eq("8.122", 1.3 * W_red)
    return W_pl


@SP63.clause("8.2.11")
def cracking_moment_in_bending(Rbt_ser: Stress, W_pl: SectionModulus) -> Moment:
    M_crc = eq("8.121", Rbt_ser * W_pl)
    return M_crc
