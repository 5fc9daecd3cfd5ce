"""What shares a dimension or a sign with something else must not pass for it."""

import random

import pytest

from tests.codes.custom.worksheets import refusal, run, value_of
from tests.support.projects import BEAM, checks_of, faults_of, row

VALUES = {
    "phi": "30 deg", "n": 45, "a": "2 m", "l": "6 m", "mu": "4.4 %", "omega": "31.4 rad/s", "f": "8 Hz", "t_0": "0.1 s",
    "T": "500 degC", "T_0": "20 degC", "T_K": "700 K", "dT": "15 K", "k": "2000 kN/m", "mass": "500 kg",
    "alpha": "1.2e-5 1/K", "E": "200 GPa", "R": "300 kPa",
}  # fmt: skip


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("y = tan(45 + phi/2)", "45 is a bare number and phi/2 is an angle"),
        ("y = 90 - phi", "cannot be subtracted"),
        ("y = n + phi", "cannot be added"),
        ("y = 45 + phi*a/l", "cannot be added"),
        ("y = phi + 45*a/l", "cannot be added"),
        ("y = max(phi, 20)", "cannot be compared"),
        ("y = 1 if phi > 20 else 2", "cannot be compared"),
        ("y = phi if a > l else 45", "two branches"),
        ("y = 1 if atan(a/l) < 45 else 2", "cannot be compared"),
        ("y = [phi, 45]", "items of one list"),
        ("y = cos(30)", "cos takes an angle"),
        ("y = cot(n)", "takes an angle"),
        ("y = sin(n*a/l)", "takes an angle"),
        ("y = sin(180*a/l)", "takes an angle"),
        ("y = sin(mu)", "takes an angle"),
        ("y = sin(degrees(phi))", "takes an angle"),
        ("y = sin(atan(a/l)*180/pi)", "takes an angle"),
        ("y = sin(phi*57.3)", "takes an angle"),
        ("y = sin(radians(phi))", "must be a bare number"),
        ("y = sin(phi*pi/180)", "needs no conversion"),
        ("y = sin(pi/180*phi)", "converts an angle"),
        ("y = pi*l*phi/180", "as a number of degrees"),
        ("y = 360/phi", "as a number of degrees"),
        ("y = 1.05^phi", "must be a bare number"),
        ("y = round(phi)", "needs a step"),
        ("y = round(phi, 1)", "needs a step"),
        ("y = ceil(phi, 5)", "a value and its step"),
        ("y = round(mu, 1)", "needs a step"),
        ("y = floor(2*mu)", "needs a step"),
        ("y = floor(mu, 1)", "its step is not"),
        ("y = ceil(a)", "needs a step"),
        ("y = ceil(a, 0 mm)", "not above zero"),
        ("y = round(n, 0.5)", "decimal places"),
        ("y = min(mu, 4)", "as in 4 %"),
        ({"formula": "y = 100*a/l", "unit": "%"}, "multiplied by 100"),
        ({"formula": "y = n", "unit": "deg"}, "cannot be shown in °"),
        ({"formula": "y = degrees(phi)", "unit": "deg"}, "cannot be shown in °"),
        ({"formula": "y = tan(45 + phi/2)", "assumes": {"phi": "deg"}}, "takes an angle"),
        ({"formula": "y = omega", "unit": "Hz"}, "by 2*pi"),
        ({"formula": "y = f", "unit": "rad/s"}, "by 2*pi"),
        ({"formula": "y = 2*pi*f", "unit": "Hz"}, "by 2*pi"),
        ({"formula": "y = omega/(2*pi)", "unit": "rad/s"}, "by 2*pi"),
        ({"formula": "y = sqrt(k/mass)", "unit": "Hz"}, "by 2*pi"),
        ("y = max(2*pi/t_0, f)", "by 2*pi"),
        ("y = max(100*a/l, mu)", "remove the factor of 100"),
        ("y = max(omega, 1/t_0)", "by 2*pi"),
        ("y = max(1/omega, t_0)", "by 2*pi"),
        ("y = sin(f*t_0)", "takes an angle"),
        ("y = l*phi/45", "as a number of degrees"),
        ({"formula": "y = round(a/l, 1)", "unit": "%"}, "round to a step"),
        ("y = omega - f", "by 2*pi"),
        ("y = omega/f", "by 2*pi"),
        ("y = max(omega^2, f^2)", "by 2*pi"),
        ("y = max(T, T_K)", "no 273.15 is added"),
        ("y = max(T + dT, T_K - dT)", "no 273.15 is added"),
        ("y = T/T_K", "no 273.15 is added"),
        ("y = T_K - T", "no 273.15 is added"),
        ("y = max(alpha*T, alpha*T_K)", "no 273.15 is added"),
        ("y = alpha*T*l - alpha*l*T_K", "no 273.15 is added"),
        ("y = 1 if E*alpha*(T + dT) > E*alpha*700 K else 2", "no 273.15 is added"),
        ("y = max(alpha*T/alpha, T_K)", "no 273.15 is added"),
        ("y = max(alpha*T, alpha*(T_0 + 273.15 K))", "no 273.15 is added"),
        ("y = max(alpha*max(T, T_0), alpha*(T_K - dT))", "no 273.15 is added"),
        ("y = E*T/T_K", "no 273.15 is added"),
        ("y = E/T_K*500 degC", "no 273.15 is added"),
        ("y = alpha*T/(alpha*T_K)", "no 273.15 is added"),
        ("y = 0.02*phi*R", "degrees or in radians"),
        ("y = R*phi/100", "degrees or in radians"),
        ("y = R*(phi - 15 deg)/15", "degrees or in radians"),
        ("y = T - T_K", "no 273.15 is added"),
        ("y = (T + T_K)/2", "no 273.15 is added"),
        ("y = T^4", "has no powers"),
        ({"formula": "y = T", "unit": "K"}, "no 273.15 is added"),
        ({"formula": "y = T_K", "unit": "degC"}, "no 273.15 is added"),
        ({"formula": "y = T/100", "assumes": {"T": "K"}}, "no 273.15 is added"),
        ({"formula": "y = mass/a^2", "unit": "kPa"}, "are masses"),
    ],
)
def test_a_mixture_of_kinds_is_refused(step, message):
    assert message in refusal(VALUES, step)


@pytest.mark.parametrize(
    ("step", "number", "unit"),
    [
        ("y = tan(45 deg + phi/2)^2", 3, ""),
        ("y = tan(pi/4 + phi/2)^2", 3, ""),
        ("y = sin(pi*a/l)^2", 0.75, ""),
        ("y = sin(radians(n))^2 + sin(n*pi/180)^2", 1, ""),
        ("y = cos(a/l)", 0.944957, ""),
        ("y = cos(3*phi)", 0, ""),
        ("y = cot(3*phi)", 0, ""),
        ("y = phi - sin(phi)", 1.352110, "deg"),
        ("y = exp(0.3*phi)", 1.170089, ""),
        ("y = 1 - phi/pi", 5 / 6, ""),
        ("y = degrees(phi) + 1", 31, ""),
        ("y = atan(a/a)*180/pi - n", 0, ""),
        ("y = l*phi + a", 5.141593, "m"),
        ({"formula": "y = a/l/100", "unit": "deg"}, 0.190986, "deg"),
        ({"formula": "y = 1/200", "unit": "rad"}, 0.005, "rad"),
        ({"formula": "y = 0.02*phi + 1", "assumes": {"phi": "deg"}}, 1.6, ""),
        ("y = round(atan(a/l), 1 deg)", 18, "deg"),
        ("y = round(mu, 1 %)", 4, "percent"),
        ("y = round(100*mu, 1)", 4.4, ""),
        ("y = ceil(a/7, 25 mm)", 300, "mm"),
        ("y = floor(n, 10)", 40, ""),
        ("y = ceil((1 + mu)*n)", 47, ""),
        ("y = omega/(2*pi)", 4.997465, "Hz"),
        ("y = sqrt(k/mass)", 63.24555, "rad/s"),
        ("y = max(0.18*sqrt(9.81 m/s2/a), 1/t_0, f)", 10, "Hz"),
        ({"formula": "y = l/a", "unit": "%"}, 300, "percent"),
        ("y = max(l/a, mu)", 300, "percent"),
        ("y = 360 deg/n + 360 deg/30", 20, "deg"),
        ("y = sin(pi*t_0/(6*t_0)) + cos(2*pi*f*t_0*5)", 1.5, ""),
        ("y = 2*pi/omega - t_0", 0.1001014, "s"),
        ("y = 2*pi*f", 50.26548, "rad/s"),
        ("y = sqrt(k/mass)/(2*pi) - f", 2.065842, "Hz"),
        ("y = 1 - (omega/sqrt(k/mass))^2", 0.753510, ""),
        ("y = 1 - mass*omega^2/k", 0.753510, ""),
        ("y = cos(omega*t_0)", -0.9999987, ""),
        ("y = T + dT", 515, "degC"),
        ("y = alpha*T_0 + alpha*dT", 4.2e-4, ""),
        ("y = alpha*T - alpha*T_0 + alpha*200 K", 8.16e-3, ""),
        ("y = max(alpha*(T + 273.15 K), alpha*T_K)", 9.2778e-3, ""),
        ("y = (T - T_0)/T_K", 480 / 700, ""),
        ("y = 0.02*phi/(1 deg)*R", 180, "kPa"),
        ("y = 0.02*phi/(1 rad)*R", 3.141593, "kPa"),
        ("y = 0.05 m*phi", 0.0261799, "m"),
        ("y = l^2*phi/2", 9.424778, "m**2"),
        ("y = T - T_0 - dT", 465, "K"),
        ("y = max(T + 273.15 K, T_K)", 773.15, "K"),
        ("y = T_K - 273.15 degC", 426.85, "degC"),
    ],
)
def test_what_is_sound_comes_out_right(step, number, unit):
    assert value_of("y", VALUES, step) == (pytest.approx(number, rel=1e-5, abs=1e-12), unit)


@pytest.mark.parametrize(
    "table",
    [{"points": [["30 deg", 1], [45, 2]]}, {"points": [[1, "1 %"], [2, 2]]}, {"rows": {"20 degC": 1, "400 K": 2}}],
)
def test_a_table_does_not_mix_kinds(table):
    assert "of one kind" in refusal(VALUES, "y = a", tables={"t": table})


def test_a_table_is_read_by_its_own_kind():
    assert "the key of t" in refusal(VALUES, "y = t(phi)", tables={"t": {"points": [[0, 1], [45, 2]]}})


@pytest.mark.parametrize(
    ("require", "moment", "status", "utilization"),
    [
        ("My <= M_u", -500, "not_checked", None),
        ("M_u >= My", -500, "not_checked", None),
        ("My/M_u <= 1", -500, "not_checked", None),
        ("M_u <= 2*M_u and My <= M_u", -500, "not_checked", None),
        ("My <= M_u or M_u < 0", -500, "not_checked", None),
        ("not My > M_u", -500, "not_checked", None),
        ("[My, My/2] <= M_u", -500, "not_checked", None),
        ("0.5 + My/M_u <= 1", -80, "not_checked", None),
        ("max(0.2, My/M_u) <= 1", -500, "not_checked", None),
        ("M_u - My >= 0", -500, "not_checked", None),
        ("My - M_u <= 0", -500, "not_checked", None),
        ("My - M_u <= 0", -50, "pass", None),
        ("max(My/M_u, 0) <= 1", -500, "pass", 0.3),
        ("u <= 1", -80, "not_checked", None),
        ("u <= 1", -40, "pass", 0.9),
        ("My <= M_u", -80, "pass", 0.8),
        ("abs(My) <= M_u", -500, "fail", 5),
        ("max(My, 0) <= M_u", -500, "pass", 0.3),
        ("-6*M_u <= My <= M_u", -500, "pass", 5 / 6),
        ("-4*M_u <= My <= M_u", -500, "fail", 1.25),
        ({"sagging": "My <= M_u", "hogging": "-My <= 6*M_u"}, -500, "pass", 5 / 6),
        ({"sagging": "My <= M_u", "hogging": "My >= -(6*M_u)"}, -500, "pass", 5 / 6),
        ({"sagging": "My <= M_u", "hogging": "My >= -6*M_u"}, -500, "pass", 5 / 6),
    ],
)
def test_a_negative_demand_passes_only_if_its_magnitude_does_or_its_sign_is_seen_to(
    require, moment, status, utilization
):
    steps = ["u = 0.5 + My/M_u"] if require == "u <= 1" else []
    result = run({"M_u": "100 kN*m"}, *steps, require=require, loads=[row(My=30), row("C2", My=moment)])
    assert (result["status"], result["utilization"]) == (status, pytest.approx(utilization))


def test_scales_stay_apart_in_named_steps():
    steps = [{"formula": "x = E*alpha*T", "unit": "MPa"}, "z = E*alpha*T_K"]
    assert "no 273.15 is added" in refusal(VALUES, *steps, require="x <= z")


IN_BRANCHES = {"if": "N > 0 kN", "then": ["k = 1.5", "u = N/A/f + k*My/W/f"], "else": ["u = My/W/f"]}


@pytest.mark.parametrize(
    ("steps", "require", "status", "utilization"),
    [
        ([], "N/A + My/W <= f", "not_checked", None),
        (["s_M = My/W", "s = N/A + s_M"], "s <= f", "not_checked", None),
        ([], "N + My*A/W <= f*A", "not_checked", None),
        ([], "max(N/A, 2*My/W) <= f", "not_checked", None),
        ([], "N/A + My/W/10 <= f", "pass", 215 / 235),
        ([], "abs(N/A + My/W) <= f", "not_checked", None),
        ([], {"top": "abs(N/A + My/W) <= f/2", "bottom": "abs(N/A - My/W) <= 2*f"}, "pass", 350 / 470),
        ([], {"most": "N/A + My/W <= f", "least": "N/A - My/W >= -f/10"}, "not_checked", None),
        ([], "-f <= N/A + My/W <= f", "pass", 50 / 235),
        ([], "N/A + max(My, 0)/W <= f", "pass", 200 / 235),
        ([], "N/A + (My/W if My > 0 else 0) <= f", "pass", 200 / 235),
        (["M = [My, My/2]", "s = N/A + M/W"], "s <= f", "not_checked", None),
        ([], {"top": "N/A + My/W <= f", "bottom": "N/A - My/W <= 2*f"}, "pass", 350 / 470),
        ([], "-N/A + My/W <= 2*f", "pass", 350 / 470),
        ([], "1.1*(N/A + My/W)/f <= 1", "not_checked", None),
        ([], "(N/A/f + My/W/f)^2 <= 1", "not_checked", None),
        ([], "N/A <= f - My/W", "not_checked", None),
        (["a = N/A/f + My/W/f", "u = max(a + 0.1, 0.2)"], "u <= 1", "not_checked", None),
        (["M = max(My, N*W/A/9)"], "2*M/W + N/A/9 <= f", "not_checked", None),
        (["margin = f - 2*My/W - N/A/9", "m = f*W - 2*My"], "m >= 0 and margin > -f*9", "not_checked", None),
        (["psi = My/(N*W/A)"], {"r": "(0.6 + 0.4*psi)*N/A <= f/3", "range": "-3 <= psi <= 1"}, "pass", 180 / 235),
        (["M = N*W/A/2"], {"sagging": "max(My, M) <= f*W/2", "hogging": "-min(My, M) <= f*W"}, "pass", 80 / 94),
        ([IN_BRANCHES], "u <= 1", "not_checked", None),
        ([IN_BRANCHES], "u <= 2", "pass", 425 / 470),
    ],
)
def test_a_negative_moment_does_not_offset_an_axial_force(steps, require, status, utilization):
    given = {"A": "50 cm2", "W": "800 cm3", "f": "235 MPa"}
    result = run(given, *steps, require=require, loads=[row(N=1000, My=-120)])
    assert (result["status"], result["utilization"]) == (status, pytest.approx(utilization))


@pytest.mark.parametrize(
    ("steps", "require", "utilization"),
    [
        (["e = My/N", "b_e = b - 2*e"], "N/(b_e*b) <= 400 kPa", 500 / 1.8 / 400),
        (["e = My/N"], "N/b^2*(1 + 6*e/b) <= 400 kPa", 325 / 400),
        ([], "N <= 1500 kN*(1 - My/(b*200 kN))", 1000 / 1125),
        ([], "abs(My + N*b/5) <= 800 kN*m", 0.625),
    ],
)
def test_a_moment_that_is_limited_in_one_sense_counts_by_its_size(steps, require, utilization):
    def result(My):
        return run({"b": "2 m"}, *steps, require=require, loads=[row(N=1000, My=My)])

    assert [result(My)["utilization"] for My in (100, -100)] == pytest.approx([utilization] * 2)
    assert [result(My)["status"] for My in (500, -500)] == ["fail", "not_checked"]


@pytest.mark.parametrize(
    ("require", "forces"),
    [("0.5*N - Qz >= 10 kN", {"N": 80, "Qz": -80}), ("m_x + m_xy <= 100 kN*m/m", {"m_x": 80, "m_xy": -80})],
)
def test_so_does_a_shear_or_a_plates_moment(require, forces):
    assert run({}, require=require, loads=[row(**forces)])["status"] == "not_checked"


def test_signs_that_are_algebra_are_the_authors():
    def utilization(given, require, **forces):
        return run(given, require=require, loads=[row(**forces)])["utilization"]

    assert utilization({"h": "1 m"}, "abs(My + Qz*h) <= 100 kN*m", My=-100, Qz=50) == pytest.approx(0.5)
    assert utilization({"M_p": "50 kN*m"}, "abs(My - M_p) <= 100 kN*m", My=-40) == pytest.approx(0.9)
    moments = {"M_1": "-50 kN*m", "M_2": "50 kN*m"}
    assert utilization(moments, "(0.6 + 0.4*M_1/M_2)*N <= 500 kN", N=1000) == pytest.approx(0.4)


@pytest.mark.parametrize(
    ("steps", "status"),
    [
        (["k = 1/(1 - N/N_cr)"], "not_checked"),
        (["spare = N_cr - N", "k = N_cr/(2*spare)"], "not_checked"),
        (["spare = min(N_cr - N, N_cr)", "k = N_cr/(2*spare)"], "not_checked"),
        (["k = 1/(1 - My/(N_cr*0.1 m))"], "not_checked"),
        (["k = 1/(1 - N/N_cr) if N < N_cr else 1"], "pass"),
    ],
)
def test_a_demand_does_not_pass_once_its_divisor_has_gone_through_zero(steps, status):
    loads = [row(N=10, My=10), row("C2", N=1500, My=-90)]
    result = run({"N_cr": "500 kN"}, *steps, require="abs(k*My) <= 100 kN*m", loads=loads)
    assert result["r"]["status"] == status
    assert ("come out negative" in result["r"].get("reason", "")) == (status != "pass")


@pytest.mark.parametrize(("name", "hint"), [("Mx", "My and Mz (bending)"), ("MY", "mean 'My'"), ("M_uu", "mean 'M_u'")])
def test_an_unknown_force_is_not_taken_for_its_nearest_spelling(name, hint):
    assert hint in refusal({"M_u": "1 kN*m"}, require=f"{name} <= M_u", loads=[row(My=1)])


def test_a_negative_demand_says_what_to_write():
    assert "write abs(…)" in run({"M": "-500 kN*m", "M_u": "100 kN*m"}, require="M <= M_u")["r"]["reason"]


@pytest.mark.parametrize(
    ("condition", "status"), [("T <= 20 degC", "pass"), ("T >= -40 degC", "pass"), ("T >= -20 degC", "fail")]
)
def test_a_frost_is_compared_as_it_stands(condition, status):
    assert run({"T": "-30 degC"}, require=condition)["status"] == status


@pytest.mark.parametrize("loads", [{}, {"loads": [row(My=1)]}])
def test_an_unused_value_or_table_is_not_checked(loads):
    given, require = {"M_Ed": "5 kN*m", "V_Ed": "900 kN"}, "M_Ed <= 10 kN*m" + " and abs(My) <= M_Ed" * len(loads)
    assert "V_Ed" in run(given, require=require, **loads)["unused_values"]["reason"]
    given["V_Ed"] = {"value": "900 kN", "for_information": True}
    assert run(given, require=require, **loads)["status"] == "pass"
    assert run(given, require=require, tables={"k": {"rows": {"A": 1}}}, **loads)["status"] == "not_checked"


def test_a_line_that_no_digits_can_reproduce_is_not_checked():
    element = {
        "code": "custom",
        "given": {"a": 3},
        "steps": ["b = 1 + 1e-13/a", "y = b^1e13"],
        "require": {"r": "y <= 9"},
    }
    assert "working precision" in checks_of(element)["calculation"]["reason"]


def test_ignore_below_hides_neither_a_failure_nor_a_large_force_that_nothing_reads():
    def status(limits, **forces):
        return run({"M_u": "100 kN*m"}, require="abs(My) <= M_u", loads=[row(**forces)], ignore_below=limits)["status"]

    assert status({"My": "500 kN*m"}, My=150) == "fail"
    assert status({"Qz": "1000 kN"}, My=50, Qz=900) == "not_checked"
    assert status({"Qz": "2 kN"}, My=50, Qz=1) == "pass"
    assert status({}, My=50, Mz=0.001) == "pass"


def test_ignore_below_does_not_bring_a_worksheet_into_its_range():
    keys = {"require": "abs(My) <= 100 kN*m", "loads": [row(N=500, My=50)], "ignore_below": {"N": "600 kN"}}
    assert run({}, {"applies": "N <= 10 kN"}, **keys)["status"] == "not_checked"


def test_a_force_is_taken_from_all_of_its_elements_rows():
    def result(**keys):
        return run({"Qz": {"from": "B", "row": "max"}}, require="Qz <= 50 kN", before=[BEAM | {"id": "B", **keys}])

    assert result(loads=[row(My=100, Qz=20)], ignore_below={"Qz": "30 kN"})["utilization"] == pytest.approx(0.4)
    assert result(loads=[row(Qz=20), row("E", Qz=90, state="seismic")])["status"] == "not_checked"


@pytest.mark.parametrize("reason", [False, "no"])
def test_no_is_no_reason_to_leave_a_check_out(reason):
    assert "is no reason" in refusal({"a": 2}, require="a <= 1", leave_out={"r": reason})
    assert "is no reason" in faults_of(BEAM | {"leave_out": {"bending": reason}})


COLUMN = BEAM | {
    "id": "C",
    "section": {"shape": "rectangle", "b": "400 mm", "h": "400 mm"},
    "rebar": {face: {"bars": "2d20 A500", "a": "50 mm"} for face in ("bottom", "top")},
    "member": {"length": "3.3 m", "support": "flexible", "determinate": False},
    "loads": [row("top", N=200, My=105), row("base", N=1200, My=-20)],
}


@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        ({"symbol": "N", "check": "compression"}, None),
        ({"symbol": "N"}, None),
        ({"symbol": "e0", "check": "compression"}, None),
        ({"symbol": "N", "check": "compression", "row": "max"}, 1200),
        ({"symbol": "N", "row": "min"}, 200),
        ({"symbol": "N", "row": "base"}, 1200),
        ({"symbol": "My", "row": "min"}, -20),
        ({"symbol": "My", "row": "max_abs"}, 105),
        ({"symbol": "N", "check": "compression", "row": "governing"}, 200),
        ({"symbol": "e0", "check": "compression", "row": "max"}, 525),
        ({"symbol": "e0", "check": "compression", "row": "base"}, 20e3 / 1200),
        ({"symbol": "h0", "check": "compression"}, 350),
    ],
)
def test_a_value_that_differs_by_row_needs_its_row_named(reference, expected):
    check = run({"x": {"from": "C", **reference}}, "y = x", before=[COLUMN])["calculation"]
    if expected is None:
        assert check["status"] == "not_checked"
        assert "say under “row”" in check["reason"]
    else:
        assert check["values"]["x"]["value"] == pytest.approx(expected)


def test_a_row_that_the_source_lacks_is_an_input_error():
    assert "did you mean 'base'" in refusal({"N": {"from": "C", "row": "bse"}}, "y = N", before=[COLUMN])


@pytest.mark.parametrize("seed", range(8))
def test_a_verdict_follows_the_load_and_not_its_sign_its_units_or_the_order_of_rows(seed):
    dice = random.Random(seed)
    forces = [(dice.uniform(0, 300), dice.uniform(-60, 60)) for _ in range(4)]

    def utilization(pairs, area="50 cm2"):
        loads = [row(f"C{number}", N=N, My=My) for number, (N, My) in enumerate(pairs)]
        steps = ["N_u = A*f", {"if": "N > 0.3*N_u", "then": ["k = 1.3 - N/N_u"], "else": ["k = 1"]}, "M_u = k*W*f"]
        given = {"A": area, "W": "800 cm3", "f": "235 MPa"}
        return run(given, *steps, require="N/N_u + My/M_u <= 1", loads=loads)["utilization"]

    base = utilization(forces)
    assert utilization([(N, -My) for N, My in reversed(forces)], "0.005 m2") == pytest.approx(base)
    assert utilization([(N * 1.1, My * 1.1) for N, My in forces]) > base
    assert utilization(forces, "45 cm2") > base
    for N, My in ((352.5, 20), (100, 0)):  # the branch's border, and the moment's change of sign
        assert utilization([(N - 1e-4, My - 1e-5)]) == pytest.approx(utilization([(N + 1e-4, My + 1e-5)]), rel=1e-4)


def test_a_value_under_defaults_need_not_bear_on_each_element():
    element = {"code": "custom", "given": {"a": 1}, "require": {"r": "a <= b"}}
    assert list(checks_of(element, defaults={"given": {"b": 2, "c": 3}})) == ["calculation", "r"]


@pytest.mark.parametrize("formula", ["floor(mu + 0.001)", "round(0.001 + mu)", "ceil(mu - 0.001)"])
def test_a_per_cent_with_a_small_addition_is_not_rounded_as_a_bare_number(formula):
    element = {"code": "custom", "given": {"mu": "4.4 %"}, "steps": [f"x = {formula}"]}
    assert "needs a step" in faults_of(element)


@pytest.mark.parametrize("demand", ["My + 2*Mz", "M_1 + 2*Mz", "abs(My + 2*Mz)", "My + 2*T"])
@pytest.mark.parametrize(("My", "other", "status"), [(90, 10, "fail"), (-90, 10, "not_checked"), (70, -10, "pass")])
def test_moments_about_two_axes_do_not_relieve_each_other(demand, My, other, status):
    element = {"code": "custom", "given": {"M_u": "100 kN*m"}, "require": {"bending": f"{demand} <= M_u"}}
    if "M_1" in demand:
        element["steps"] = ["M_1 = 1.0*My"]
    forces = {"My": My, "T" if "T" in demand else "Mz": other}
    assert checks_of(element | {"loads": [row(**forces)]})["bending"]["status"] == status


@pytest.mark.parametrize(("H", "status"), [(30, "fail"), (-30, "not_checked"), (-5, "pass")])
def test_a_horizontal_force_inclines_a_load_either_way(H, status):
    given = {"H": f"{H} kN", "N": "100 kN", "R": "200 kN"}
    element = {"code": "custom", "given": given, "require": {"bearing": "N <= R*(1 - H/N)^3"}}
    assert checks_of(element)["bearing"]["status"] == status
