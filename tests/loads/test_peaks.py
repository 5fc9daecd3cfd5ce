"""The greatest moment of a bar may stand between the stations that its table has."""

import random
from dataclasses import replace

import numpy as np
import pytest

import calcdoc
from calcdoc.loads.peaks import missed_peaks
from calcdoc.loads.records import LoadRecords, ModelElement
from tests.support.projects import BEAM, row, write_project

SPAN = 6000
CONCRETE = BEAM | {
    "rebar": {"bottom": {"bars": "2d16 A500", "a": "50 mm"}, "top": {"bars": "3d20 A500", "a": "50 mm"}},
    "stirrups": {"bars": "2d10 A400", "spacing": "150 mm"},
    "member": {"length": "6 m"},
    "loads": None,
}
STEEL = {"code": "en1993", "steel": "S355", "section": "IPE 240", "member": {"length": "6 m"}}
OWN = {"code": "custom", "model_ids": "E1", "given": {"R": "100 kN*m"}, "require": {"bending": "My <= R"}}


def diagram(q, F, at, left, right):
    """The moment and the shear of a span under a uniform load, a force and end moments."""
    start = q * SPAN / 2 + F * (1 - at / SPAN) + (right - left) / SPAN
    return lambda x: (left + start * x - q * x**2 / 2 - F * np.maximum(x - at, 0), start - q * x - F * (x > at))


def exported(forces, bars, sections, *, has_stations, sense=1):
    along = np.tile(np.linspace(0, SPAN / bars, sections), bars)
    bar = np.repeat(np.arange(bars), sections)
    M, Q = forces(along + bar * SPAN / bars)
    owners = np.array([ModelElement("f.csv", None, str(each), ()) for each in range(bars)], object)
    places = {"station": along} if has_stations else {"section": np.tile(np.arange(1, sections + 1), bars)}
    return replace(LoadRecords.blank(len(M)), forces={"My": M, "Qz": sense * Q}, member=owners[bar], **places)


def greatest(records):
    return LoadRecords.joined([records, missed_peaks(records, SPAN).rows]).forces["My"].max()


@pytest.mark.parametrize("has_stations", [True, False])
@pytest.mark.parametrize(("bars", "sections"), [(1, 2), (1, 3), (1, 5), (3, 2), (6, 2)])
def test_the_bound_is_not_below_the_true_peak(bars, sections, has_stations):
    draw = random.Random(bars + sections).uniform
    for number in range(60):
        forces = diagram(draw(10, 40), number % 2 * draw(0, 1e5), draw(0, SPAN), draw(-4e7, 0), draw(-4e7, 0))
        records = exported(forces, bars, sections, has_stations=has_stations, sense=(1, -1)[number % 3 == 0])
        assert greatest(records) > 0.97 * forces(np.linspace(0, SPAN, 1201))[0].max()


@pytest.mark.parametrize("has_stations", [True, False])
def test_three_sections_show_a_uniform_load_and_give_its_peak(has_stations):
    propped = diagram(40, 0, 0, 0, -40 * SPAN**2 / 8)
    assert greatest(exported(propped, 1, 3, has_stations=has_stations)) == pytest.approx(9 / 128 * 40 * SPAN**2)


def test_a_force_at_a_station_hides_no_peak():
    assert not len(missed_peaks(exported(diagram(0, 1e5, SPAN / 2, 0, 0), 1, 3, has_stations=True), SPAN).rows)


def statuses(folder, element, *lines, place="station [m]"):
    (folder / "f.csv").write_text("\n".join([f"element,case,{place},My [kN*m],Qz [kN]", *lines]))
    results = calcdoc.check(write_project(folder, element, forces=["f.csv"])).to_dict()["elements"]
    return {check["check"]: check["status"] for result in results for check in result["checks"]}


@pytest.mark.parametrize("element", [CONCRETE, STEEL, OWN], ids=["concrete", "steel", "own"])
@pytest.mark.parametrize(
    ("place", "ends"), [("station [m]", (0, 6)), ("section", (1, 2)), ("node", (11, 12)), ("station [m]", ("", 6))]
)
def test_a_table_of_the_ends_alone_does_not_pass_the_span(tmp_path, element, place, ends):
    element = element | ({"require": OWN["require"] | {"shear": "Qz <= R/(0.1 m)"}} if element is OWN else {})

    def bending(Qz):
        lines = f"E1,U1,{ends[0]},-10,{Qz}", f"E1,U1,{ends[1]},-10,{-Qz}"
        return statuses(tmp_path, element, *lines, place=place)["bending"]

    assert (bending(150), bending(4)) == ("not_checked", "pass")


def test_a_peak_is_tried_in_the_zone_of_the_nearer_station(tmp_path):
    lines = "E1,U1,1,0,45", "E1,U1,2,45,-15", "E1,U1,3,-90,-75"  # the peak is 50.6, and 2d12 hold 50
    light = {"rebar": {"bottom": {"bars": "2d12 A500", "a": "90 mm"}}}
    zones = [{"name": "ends", "section_numbers": [1, 3]}, {"name": "span", "section_numbers": 2}]
    for weak, status in ((0, "pass"), (1, "not_checked")):
        with_light = [zone | light if place == weak else zone for place, zone in enumerate(zones)]
        (tmp_path / "f.csv").write_text("\n".join(["element,case,section,My [kN*m],Qz [kN]", *lines]))
        project = write_project(tmp_path, CONCRETE | {"zones": with_light, "checks": ["bending"]}, forces=["f.csv"])
        assert calcdoc.check(project).to_dict()["elements"][weak]["status"] == status


def test_typed_stations_are_tried_too(tmp_path):
    loads = [row("U", station=f"{x} m", My=-10, Qz=Qz) for x, Qz in ((0, 150), (6, -150))]
    assert not calcdoc.check(write_project(tmp_path, CONCRETE | {"loads": loads})).passed


def test_a_peak_that_holds_is_named(tmp_path):
    loads = [row("U", station=f"{x} m", My=M, Qz=Qz) for x, M, Qz in ((0, 0, 45), (3, 45, -15), (6, -90, -75))]
    (result,) = calcdoc.check(write_project(tmp_path, CONCRETE | {"loads": loads})).to_dict()["elements"]
    assert result["status"] == "pass" and "may reach 50.6 kN·m" in str(result)


def test_a_joint_takes_the_ends_of_a_beam_as_they_are(tmp_path):
    weld = {"code": "en1993", "steel": "S355", "fillet_weld": {"a": "8 mm", "length": "600 mm", "t": "20 mm"}}
    assert set(statuses(tmp_path, weld, "E1,U1,0,0,150", "E1,U1,6,0,-150").values()) == {"pass"}
