"""γb3 of a column or a wall, in every standard for concrete."""

import pytest

from tests.codes.sp63.rare_elements import bars
from tests.support.projects import checks_of, element_result, row, values_of

COLUMN = {
    "code": "sp63",
    "edition": 2018,
    "concrete": {"class": "B25"},
    "section": {"shape": "rectangle", "b": "400 mm", "h": "400 mm"},
    "rebar": {"bottom": bars("2d20 A400"), "top": bars("2d20 A400")},
    "stirrups": {"bars": "2d8 A240", "spacing": "200 mm"},
    "member": {"length": "3 m", "support": "fixed", "determinate": False},
    "detailing": {"type": "column", "exposure": "indoor"},
    "loads": [row(N=2150)],
}
HEATED = {"edition": None, "heating": {"hot_face": "top", "t_hot": "70 degC", "t_cold": "70 degC"}}
FIBRE = {"edition": None, "concrete": {"class": "B25", "residual": "2.5c", "Rfbt_n": "2.4 MPa"}}


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({}, 0.85),
        ({"code": "sp297"} | FIBRE, 0.85),
        ({"code": "sp27"} | HEATED, 0.85),
        ({"code": "sp52-110"} | HEATED, 0.9),
        ({"detailing": {"type": "wall"}}, 0.85),
        ({"detailing": {"type": "column", "precast": True}}, 1),
        ({"concrete": {"class": "B25", "gamma_b3": 1}}, 1),
        ({"member": {"length": "1.5 m", "support": "fixed"}}, 1),
    ],
)
def test_what_is_called_a_column_or_a_wall_is_cast_upright_unless_a_key_says_otherwise(keys, factor):
    check = checks_of(COLUMN | keys | {"checks": ["compression"]})["compression"]
    assert values_of(check)["gamma_b3"] == factor


def test_a_column_that_holds_only_at_full_strength_fails():
    assert element_result(COLUMN)["status"] == "fail"
    assert element_result(COLUMN | {"concrete": {"class": "B25", "gamma_b3": 1}})["status"] == "pass"


@pytest.mark.parametrize(("N", "is_listed"), [(2150, True), (1200, False)])
def test_the_conclusions_name_the_casting_of_a_likely_column_where_it_could_decide(N, is_listed):
    result = element_result(COLUMN | {"detailing": None, "loads": [row(N=N)]})
    assert result["status"] == "pass"
    assert any("cast upright" in text for text in result["not_examined"]) == is_listed


def test_a_tower_s_precast_column_is_not_cast_upright():
    column = COLUMN | {"code": "sp340", "part": "column", "zone": 2, "precast": True, "checks": ["compression"]}
    assert values_of(checks_of(column)["compression"])["gamma_b3"] == 1
