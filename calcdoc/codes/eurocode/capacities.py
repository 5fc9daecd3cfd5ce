"""Roughly the least that an element carries of each force alone, which is the scale of round-off."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.codes.eurocode.inputs.joints import Bolts, ButtWeld, FilletWeld
from calcdoc.codes.eurocode.steelwork import Steelwork

_STRESS = 235.0  # MPa, the weakest grade's
_GREATEST_SLENDERNESS = 400  # that of the most slender tie


def _of_section(member: Steelwork, is_slender: bool) -> dict[str, float]:
    size = member.geometry
    force = size["A"] * _STRESS
    found = dict.fromkeys(("Qz", "Qy", "F"), 0.15 * force) | {"N": force}
    if "It" not in size:
        return found | dict.fromkeys(("My", "Mz", "T"), force * member.profile.thickest / 4)
    torsional = size.get("Wt", size["It"] / member.profile.thickest)
    found |= {"My": size["Wel_y"] * _STRESS, "Mz": size["Wel_z"] * _STRESS, "T": torsional * _STRESS / 3**0.5}
    options = member.element.member
    inertia = size.get("Iv", min(size["Iy"], size["Iz"]))
    length = max(getattr(options, name) or 0 for name in ("Lcr_z", "Lcr_v", "L_lt")) or options.length
    if is_slender and not length:
        length = _GREATEST_SLENDERNESS * (inertia / size["A"]) ** 0.5
    if length:
        euler = 2e6 * inertia / length**2  # π²E
        found |= {"N": min(force, euler), "My": min(found["My"], (euler * 8e4 * size["It"]) ** 0.5)}
    return found


def _of_joint(force: float, size: float) -> dict[str, float]:
    return dict.fromkeys(("N", "Qz", "Qy", "F"), force) | dict.fromkeys(("My", "Mz", "T"), force * size / 6)


def _of_bolts(bolts: Bolts) -> float:
    """The bolts in shear, or their plate across the shorter line of them, where about a diameter stands beside each."""
    size = bolts.bolt.size
    in_shear = bolts.n1 * bolts.n2 * 0.4 * float(size["As_mm2"]) * float(bolts.bolt.grade["fub_MPa"])
    of_plate = min(bolts.n1, bolts.n2) * 1.2 * float(size["d_mm"]) * (bolts.t or 0) * _STRESS
    return min(in_shear, of_plate or in_shear)


def _of_parts(member: Steelwork, is_slender: bool) -> Iterator[dict[str, float]]:
    element = member.element
    if element.section:
        yield _of_section(member, is_slender)
    if bolts := element.bolts:
        yield _of_joint(_of_bolts(bolts), 3 * max(bolts.n1, bolts.n2) * float(bolts.bolt.size["d_mm"]))
    if fillet := element.asked(FilletWeld):
        yield _of_joint(fillet.lines * fillet.a * fillet.length * _STRESS, fillet.length)
    if butt := element.asked(ButtWeld):
        yield _of_joint(butt.t * butt.length * _STRESS / 2, butt.length)


def rough_capacities(member: Steelwork, *, is_slender: bool = False) -> dict[str, float]:
    """If it `is_slender`, a member of no stated length is as long as any is built."""
    found: dict[str, float] = {}
    for part in _of_parts(member, is_slender):
        for force, capacity in part.items():
            found[force] = min(capacity, found.get(force, capacity))
    return found
