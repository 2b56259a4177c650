"""Changes to try on a rolling bearing: other catalogue rows, seats, clearances and oils."""

import re
from collections.abc import Iterator

from mechnorm.calc.errors import Missing
from mechnorm.calc.wording import listed, show
from mechnorm.kb.bearings import catalogue
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import LubricantGrade
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements._bearing_position import Position
from mechnorm.rules.run import Run


def rule_ids(*names: str) -> tuple[str, ...]:
    return tuple(f"rolling_bearing.{name}" for name in names)


TOO_WEAK = rule_ids("life", "short_life", "basic_life", "static_safety", "life_validity", "axial_capacity")
WRONG_TYPE = rule_ids("load_direction", "axial_ratio", "peak_axial_ratio", "thrust_radial_ratio", "limiting_speed")
WRONG_SIZE = rule_ids("designation_known", "bore_matches_code", "minimum_load", "outer_diameter", "width")


def _what_it_needs(run: Run) -> str:
    needs = []
    if Position(run).lacks_ratings:
        raise Missing("c_n")
    if (rating := run.maybe("required_c_n")) is not None:
        needs.append(f"C = {show(round(rating / 1000, 1), 'kN')}")
    needs.append(f"C0 = {show(round(run.need('s0_min') * run.need('static_equivalent_load_n') / 1000, 1), 'kN')}")
    return (
        f"No catalogue bearing passes here. This type needs at least {listed(needs, 'and')}: "
        "try a larger bore, a roller bearing or a set, and mend what no other size can."
    )


@alternatives(*TOO_WEAK, *WRONG_TYPE, *WRONG_SIZE, take=3, otherwise=_what_it_needs)
def same_bore_and_type(run: Run) -> Iterator[Change]:
    at = Position(run)
    yield from at.changes(lambda row: at.bore_mm in (None, row.bore_mm) and at.is_alike(row))


@alternatives(*TOO_WEAK, *WRONG_TYPE)
def other_type(run: Run) -> Iterator[Change]:
    at = Position(run)
    if at.is_described and at.bore_mm and at.bearing_type:
        yield from at.changes(lambda row: row.bore_mm == at.bore_mm and not at.is_alike(row), bearing_type=None)


@alternatives(*TOO_WEAK)
def larger_bore(run: Run) -> Iterator[Change]:
    at = Position(run)
    if at.is_described and at.bore_mm:
        yield from at.changes(lambda row: row.bore_mm > at.bore_mm and at.is_alike(row), bore_mm=None)


@alternatives(*rule_ids("designation_known"), take=2)
def nearest_numbers(run: Run) -> Iterator[Change]:
    at = Position(run)
    if run.need("match").is_in_scope:
        yield from map(at.change_to, catalogue.nearest_rows(at.reading))


@alternatives(*rule_ids("designation_clear"), take=2)
def stated_angle(run: Run) -> Iterator[Change]:
    at, read = Position(run), run.need("reading")
    if read.bearing_type == "angular_contact_ball":
        yield from map(at.change_to, at.candidates(lambda row: row.basic_designation == read.basic_designation))


SEAT_RULES = rule_ids("seat_fit", "ring_creep", "interference", "stated_interference")


def better_seats(at: Position) -> Change:
    change = at.seat_cure()
    for seat in ("shaft", "housing"):
        change |= at.seated(seat) if at.maybe(f"{seat}_is_recommended") is False else {}
    if at.run.is_stated("shaft_interference_um") and (needed := at.maybe("required_interference_um")):
        change |= {} if needed <= at.need("shaft_interference_um") <= at.need("bore_mm") else at.seated("shaft")
    return change


def _more_clearance(run: Run) -> Iterator[Change]:
    read = run.maybe("reading")
    for name in ("CN", "C3", "C4", "C5"):
        change: Change = {"clearance_class": name, "initial_clearance_um": None}
        if read and read.maker != "GOST" and not run.is_stated("clearance_class"):
            written = f"{read.maker or ''} {read.name}".strip()
            if read.clearance_class:
                written = re.sub(rf"[ /-]?{read.clearance_class}(?!\d)", "", written)
            change |= {"designation": f"{written}/{name}", "clearance_class": None}
        yield change


@alternatives(*SEAT_RULES, *rule_ids("operating_clearance"))
def seats_and_clearance(run: Run) -> Iterator[Change]:
    seats = better_seats(Position(run))
    yield seats
    yield from (seats | change for change in _more_clearance(run))


@alternatives(*rule_ids("viscosity_ratio", "life", "short_life"))
def thicker_oil(run: Run) -> Iterator[Change]:
    ratios = [
        run.maybe(name)
        for name in ("viscosity_ratio", "a_viscosity_ratio", "b_viscosity_ratio")
        if name in run.graph.kinds
    ]
    if all(ratio is None or ratio >= 1 for ratio in ratios):
        return
    unset = dict.fromkeys(("viscosity_mm2_s", "viscosity_40_mm2_s", "viscosity_100_mm2_s"))
    yield from ({"iso_vg": grade.iso_vg} | unset for grade in rows(LubricantGrade))


@alternatives(*rule_ids("grease_speed", "limiting_speed"))
def oil_for_grease(run: Run) -> Iterator[Change]:
    if run.maybe("closure") == "open" and not str(run.maybe("cleanliness")).startswith("grease"):
        yield {"lubrication": "oil"}


ALTERNATIVES = (
    nearest_numbers,
    same_bore_and_type,
    other_type,
    larger_bore,
    stated_angle,
    seats_and_clearance,
    thicker_oil,
    oil_for_grease,
)
