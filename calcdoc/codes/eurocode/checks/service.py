"""The checks `deflection`, `vibration` and `drift`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from calcdoc.codes.eurocode.clauses import service
from calcdoc.codes.eurocode.inputs.service import Deflection, Drift, Vibration
from calcdoc.codes.eurocode.member import Member
from calcdoc.codes.eurocode.standard import (
    BASIS,
    cited,
    from_clause,
    national,
    needless,
    rows_of,
    words,
)
from calcdoc.extension import (
    BAR_FORCES,
    Check,
    Curve,
    Options,
    Phrase,
    Rows,
    Sheet,
    Trial,
    chosen,
    cite_options,
    keyed_check,
    read_quantity,
    supply,
)

_WALKING = {"quiet": ("0.25 kPa", "1.5 Hz"), "busy": ("0.5 kPa", "1.5 Hz"), "dance": ("1.5 kPa", "2 Hz")}


def _source(sheet: Sheet, clause: str, row: str) -> Phrase:
    return sheet.text("source_for", source=national("ua", from_clause(BASIS, clause)), what=sheet.text(row))


def _share(sheet: Sheet, name: str, divisor: float, source: Phrase, length: str = "L_ref") -> None:
    own = sheet.declare(sheet.symbol("divisor").indexed(name[-1] if name[-1].isdigit() else ""))
    sheet.cite(own, divisor, source)
    sheet.run(service.share_of_length, name, divisor=own, L_ref=length)


def _limit(sheet: Sheet, name: str, rows: Sequence[dict[str, str]], column: str, source: Phrase) -> None:
    """Between a table's lengths the limit itself is interpolated; outside them the end divisor holds."""
    lengths = tuple(1000 * float(row[column] or 0) for row in rows)
    if lengths[0] < sheet["L_ref"] < lengths[-1]:
        limits = tuple(length / float(row["divisor"]) for length, row in zip(lengths, rows, strict=True))
        sheet.give(limits=Curve(source, lengths, limits, "limit"))
        sheet.run(service.tabulated_limit, name)
    else:
        _share(sheet, name, float(rows[-1 if sheet["L_ref"] > lengths[0] else 0]["divisor"]), source)


def _is_named(sheet: Sheet, member: Member[Any], limit: str | float, name: str) -> bool:
    if not isinstance(limit, str):
        _share(sheet, name, limit, words("by_author"))
    elif member.element.annex != "ua":
        sheet.refuse("no_recommended_limit")
    return isinstance(limit, str)


def _deflection_limit(sheet: Sheet, room_height: float | None, name: str, limit: str) -> None:
    is_low = not room_height or room_height <= 6000
    if limit == "appearance":
        sheet.note("span_restored")
        if not room_height:
            sheet.note("low_room")
    _limit(
        sheet,
        name,
        rows_of("deflection_limits", limit=limit),
        "length_low_room_m" if is_low else "length_m",
        _source(sheet, "A1.4.3", limit),
    )


def appearance_limit(room_height: float | None, sheet: Sheet) -> None:
    """The Ukrainian annex's, for a span `l` that the analysis gives."""
    sheet.alias(L="l")
    if sheet["is_cantilever"]:
        sheet.offer(service.doubled)
    else:
        sheet.alias(L_ref="l")
    _deflection_limit(sheet, room_height, "w_lim", "appearance")


def _give_support(member: Member[Any], sheet: Sheet) -> None:
    if member.element.is_cantilever:
        sheet.give(support="cantilever")
    else:
        supply(sheet, member.element.member, "support")


def _axis_of_bending(rows: Rows) -> str:
    major, minor = (np.abs(rows[moment]).max(initial=0) for moment in ("My", "Mz"))
    return "z" if minor > major else "y"


def _inertia(member: Member[Any], axis: str) -> str:
    """An angle that nothing holds sideways bends mostly about its weakest axis."""
    return "Iv" if member.element.section and member.profile.shape == "angle" else f"I{axis}"


def _compute_deflection(member: Member[Any], options: Deflection, rows: Rows, sheet: Sheet) -> None:
    axis = options.axis or _axis_of_bending(rows)
    if member.has_a_longer_bar:
        sheet.refuse("bar_is_longer")
    _give_support(member, sheet)
    cite_options(sheet, options, "q", "P")
    in_service = np.abs(rows[f"M{axis}"][~rows.is_ultimate]).max(initial=0)
    if in_service:
        sheet.give(M_ser=in_service)
        sheet.run(service.loads_match_the_rows)
    sheet.run(service.elastic_deflection, I=_inertia(member, axis))


def _refuse_the_other_axis(member: Member[Any], rows: Rows, sheet: Sheet) -> None:
    """The lesser moment may bend the member more. Its deflection is taken in proportion to its curvature."""
    axis = _axis_of_bending(rows)
    curvatures = {
        each: np.abs(rows[f"M{each}"]).max(initial=0) / member.geometry[_inertia(member, each)] for each in "yz"
    }
    w, w_lim = abs(sheet["w"]), sheet["w_lim"]
    if w <= w_lim and w * max(curvatures.values()) > w_lim * curvatures[axis]:
        sheet.refuse("bends_both_ways")


def _named_deflection_limit(options: Deflection, limit: str, sheet: Sheet) -> None:
    source = _source(sheet, "A1.4.3", limit)
    per_spacing = rows_of("deflection_limits", limit=limit)[0]["divisor_of_spacing"]
    if limit == "free_slab":
        sheet.note("slab_load_restored")
        sheet.cite("w_lim", 0.7, source)
    elif per_spacing:
        _deflection_limit(sheet, options.room_height, "w_lim_1", limit)
        sheet.note("between_trusses")
        supply(sheet, options, s="spacing")
        _share(sheet, "w_lim_2", float(per_spacing), source, "s")
        sheet.run(service.lesser_limit)
    elif limit == "lintel":
        _deflection_limit(sheet, options.room_height, "w_lim_1", limit)
        _deflection_limit(sheet, options.room_height, "w_lim_2", "appearance")
        sheet.run(service.lesser_limit)
    else:
        _deflection_limit(sheet, options.room_height, "w_lim", limit)


def _fill_deflection(member: Member[Any], rows: Rows, sheet: Sheet) -> None:
    options = member.element.options(Deflection)
    needless(options, "room_height", "spacing")
    member.lay_out(sheet)
    if options.w is None:
        _compute_deflection(member, options, rows, sheet)
    else:
        supply(sheet, options, "w")
    limit = options.limit
    # The annex's own limits take a cantilever at twice its length. The author's divisor means what it says.
    if member.element.is_cantilever and isinstance(limit, str):
        sheet.offer(service.doubled)
    else:
        sheet.alias(L_ref="L")
    if _is_named(sheet, member, limit, "w_lim") and isinstance(limit, str):
        _named_deflection_limit(options, limit, sheet)
    sheet.run(service.within_limit)
    if sheet.is_live and options.w is None and not options.axis:
        _refuse_the_other_axis(member, rows, sheet)


def _deflection(member: Member[Any], rows: Rows) -> Iterator[Trial]:
    yield Trial(None, partial(_fill_deflection, member, rows))


def _fill_vibration(member: Member[Any], rows: Rows, sheet: Sheet) -> None:
    options, inertia = member.element.options(Vibration), _inertia(member, _axis_of_bending(rows))
    is_ukrainian, is_simple = member.element.annex == "ua", not member.element.is_cantilever
    member.lay_out(sheet)
    if member.has_a_longer_bar:
        sheet.refuse("bar_is_longer")
    _give_support(member, sheet)
    supply(sheet, options, "p1", "f_min", q_g="q", s="spacing")
    sheet.cite("g", read_quantity("9.81 m/s2"), None)
    if options.use == "dance" and options.p1 is None:
        sheet.cite("p1", read_quantity("0.2 kPa"), _source(sheet, "A1.4.4", "dance"))
    if is_ukrainian and (use := chosen(sheet, options, "use")):
        supply(sheet, options, "alpha", "w")
        for name, text in zip("pn", _WALKING[use], strict=True):
            sheet.cite(name, read_quantity(text), _source(sheet, "A1.4.4", use))
        if use == "dance":
            sheet.cite("b", 50, _source(sheet, "A1.4.4", use))
        else:
            sheet.run(service.footfall_factor)
        sheet.run(service.comfort_limit)
        if is_simple and not options.w:
            sheet.run(service.floor_deflection, I=inertia)
        sheet.run(service.within_limit)
    needs_frequency = bool(options.f_min) or not is_ukrainian
    if needs_frequency and not is_simple:
        sheet.skip("frequency_of_simple_span")
    elif needs_frequency or (is_simple and member.element.section and options.spacing and member.element.member.length):
        sheet.run(service.natural_frequency, I=inertia)
        if needs_frequency:
            sheet.run(service.above_least_frequency)


def _vibration(member: Member[Any], rows: Rows) -> Iterator[Trial]:
    yield Trial(None, partial(_fill_vibration, member, rows))


def _drift(member: Member[Any], options: Drift, sheet: Sheet) -> None:
    supply(sheet, options, "u", H="h")
    sheet.alias(L_ref="H")
    if _is_named(sheet, member, limit := options.limit, "u_lim") and isinstance(limit, str):
        _limit(sheet, "u_lim", rows_of("drift_limits", limit=limit), "height_m", _source(sheet, "A1.4.3", limit))
    sheet.run(service.within_limit, w="u", w_lim="u_lim")


DEFLECTION: Check[Any] = Check(
    "deflection",
    cited(BASIS, "A1.4.3"),
    "service",
    _deflection,
    forces=(*BAR_FORCES, "F"),
    state=None,
    options=Options(Deflection, required=True),
)
VIBRATION: Check[Any] = Check(
    "vibration", cited(BASIS, "A1.4.4"), "service", _vibration, state=None, options=Options(Vibration, required=True)
)
DRIFT: Check[Any] = keyed_check("drift", cited(BASIS, "A1.4.3"), "service", Drift, _drift)
CHECKS = (DEFLECTION, VIBRATION, DRIFT)
