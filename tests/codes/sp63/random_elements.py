"""Seeded random elements. Sizes are not round, so that no branch is decided by round-off."""

import random

from tests.support.projects import row

CONCRETES = [
    "B15",
    "B25",
    "B40",
    "B80",
    {"class": "B30", "kind": "fine_a", "heat_cured": True},
    {"class": "B20", "kind": "light", "density": "D1700"},
]


def millimetres(chance, least, most):
    return f"{chance.uniform(least, most):.2f} mm"


def random_section(chance, shapes=("rectangle", "rectangle", "tee", "i")):
    section = {"shape": chance.choice(shapes), "b": millimetres(chance, 200, 450), "h": millimetres(chance, 350, 900)}
    for face in {"rectangle": (), "tee": ("top",), "i": ("top", "bottom")}[section["shape"]]:
        section |= {
            f"bf_{face}": millimetres(chance, 460, chance.choice((600, 2500))),
            f"hf_{face}": millimetres(chance, 20, chance.choice((60, 170))),
        }
    return section


def random_layer(chance):
    bars = f"{chance.randint(2, 5)}d{chance.choice((6, 10, 16, 22, 28, 36))} {chance.choice(('A240', 'A400', 'A500'))}"
    return {"bars": bars, "a": millimetres(chance, 30, 70)}


def random_stirrups(chance):
    return {"bars": f"{chance.randint(2, 4)}d{chance.choice((6, 8, 12))} A240", "spacing": millimetres(chance, 60, 450)}


def signed(chance, greatest):
    return round(chance.choice((-1, 1)) * greatest * chance.random() ** 2 + 0.011, 3)


def random_beam(seed):
    chance = random.Random(seed)
    faces = chance.choice([("bottom", "top")] * 4 + [("bottom",), ("top",), ("bottom", "top", "sides"), ()])
    flange = chance.choice((None, "cantilever", "cantilever", "slab", "ribbed"))
    shear = chance.choice(
        [
            {},
            {"q": f"{chance.uniform(0, 300):.2f} kN/m"},
            {"c_max": millimetres(chance, 100, 2500)},
            {"method": "simplified"},
            {"method": "simplified", "a": millimetres(chance, 50, 2500)},
        ]
    )
    loads = [
        row(
            f"C{number}",
            My=signed(chance, 700),
            Qz=signed(chance, 600),
            duration=chance.choice(("short", "long")),
            **({"N": signed(chance, 5000)} if chance.random() < 0.4 else {}),
        )
        for number in range(4)
    ]
    return {
        "code": "sp63",
        "edition": chance.choice((2012, 2018)),
        "concrete": chance.choice(CONCRETES),
        "gamma_n": chance.choice((1, 1.1)),
        "checks": ["bending", "strut", "shear"],
        "section": random_section(chance),
        "rebar": {face: random_layer(chance) for face in faces} or None,
        "stirrups": random_stirrups(chance) if faces and chance.random() < 0.85 else None,
        "member": {"length": millimetres(chance, 2000, 9000)},
        "shear": shear,
        "loads": loads,
        "bending": flange and {"flange": flange, **({} if flange == "cantilever" else {"rib_clear": "1.31 m"})},
    }
