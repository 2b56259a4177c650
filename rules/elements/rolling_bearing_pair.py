"""Two opposed tapered roller or angular contact ball bearings on one shaft."""

from collections.abc import Iterator
from itertools import islice, product

from mechnorm.calc.bearing import pair
from mechnorm.calc.bearing.kinds import ONE_WAY, BearingType
from mechnorm.calc.bearing.pair import SIDES, Curve
from mechnorm.calc.formula import formula, given, stated
from mechnorm.kb.bearings import standards
from mechnorm.kb.tables.bearings import CatalogueBearing
from mechnorm.rules.element import Change, Element, Part, alternatives, refuse
from mechnorm.rules.elements._bearing import BEARING
from mechnorm.rules.elements._bearing_inputs import SERVICE_RIVALS, Forces, Product, Service, inputs_like
from mechnorm.rules.elements._bearing_position import Position
from mechnorm.rules.elements._bearing_selection import (
    SEAT_RULES,
    TOO_WEAK,
    WRONG_SIZE,
    better_seats,
    rule_ids,
    thicker_oil,
)
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field, slots_of
from mechnorm.rules.run import Run

_SHARED = (
    *slots_of(Service),
    "oil_grade",
    "walther_slope",
    "life_guide",
    "a1",
    "temperature_factor",
    "running_speed_rpm",
)
_MOST_TRIED = 12  # for each side


class Both(Inputs):
    a_designation: str = field("Bearing A, which takes the external axial force", example="SKF 30207")
    b_designation: str = field("Bearing B, which is set against it", example="SKF 30206")
    a_radial_force_n: float = field("Radial force on A, at its pressure centre", ge=0, example=6000)
    b_radial_force_n: float = field("Radial force on B, at its pressure centre", ge=0, example=4000)
    axial_force_n: float = field("External axial force, towards A", ge=0, example=1500)
    static_axial_force_n: float = field("Highest external axial force that ever occurs", ge=0)
    bearing_type: BearingType = field("Kind of both: tapered_roller or angular_contact_ball")
    contact_angle_deg: float = field("Contact angle of both, without designations", ge=5, le=45)
    contamination_factor: float = field("eC of both: 1 is clean", ge=0, le=1)


class Shaft(Service, Both):
    pass


def _with_side(base: type[Inputs], side: str) -> type[Inputs]:
    names = {name: f"{side}_{name}" for name in slots_of(Product)}
    designation = {f"{side}_designation": f"{side}_designation"}
    base = inputs_like("Side", base, Product, names, example=None)
    base = inputs_like("Side", base, Forces, {"static_radial_force_n": f"{side}_static_radial_force_n"})
    return inputs_like("PairInputs", base, Both, designation)


@formula(each=SIDES, origin="given", when=(stated("bearing_type"), ~given("each_designation")))
def each_bearing_type(bearing_type: BearingType) -> BearingType:
    """Given for both."""
    return bearing_type


@formula(each=SIDES, origin="given", when=stated("contact_angle_deg"))
def each_contact_angle_deg(contact_angle_deg: float) -> float:
    """Given for both."""
    return contact_angle_deg


@formula(each=SIDES, origin="given", when=stated("contamination_factor"))
def each_contamination_factor(contamination_factor: float) -> float:
    """Given for both."""
    return contamination_factor


@formula(each=SIDES, when=(~given("each_y"), lambda each_bearing_type: each_bearing_type == "angular_contact_ball"))
def each_y_moves__balls(each_contact_angle_deg: float) -> bool:
    """Whether the axial factor depends on the load."""
    return each_contact_angle_deg < 20


@formula(each=SIDES)
def each_y_moves() -> bool:
    """Whether the axial factor depends on the load."""
    return False


@formula(each=SIDES, fields=(), when=lambda each_y_moves: each_y_moves)
def each_curve__small_angle(each_contact_angle_deg: float, each_f0: float, each_set_c0_n: float) -> Curve:
    def y_at(force_n: float) -> float:
        return standards.load_line(
            "angular_contact_ball", 1, each_contact_angle_deg, each_f0 * force_n / each_set_c0_n
        ).y2

    return Curve(y_at)


@formula(each=SIDES, fields=())
def each_curve(each_y_above_e: float) -> Curve:
    return Curve(lambda _: each_y_above_e)


@formula()
def label(a_title: str, b_title: str) -> str:
    return f"{a_title} against {b_title}"


@formula(each=SIDES)
def each_is_adjustable(each_bearing_type: str, each_row_count: int) -> bool:
    """Only one inclined row, or a tandem of them, is set against another."""
    return each_bearing_type in ONE_WAY and each_row_count == 1


def _positions(run: Run) -> tuple[Position, Position]:
    return Position(run, "a_", run.need("axial_force_n")), Position(run, "b_", 0)


def _rows_for(at: Position, larger: bool = False) -> Iterator[CatalogueBearing]:
    kinds = (kind,) if (kind := at.bearing_type) else ONE_WAY

    def fits(row: CatalogueBearing) -> bool:
        has_the_bore = at.bore_mm in (None, row.bore_mm) or (larger and at.is_described and row.bore_mm > at.bore_mm)
        return bool(row.rows == 1 and row.bearing_type in kinds and has_the_bore)

    return at.candidates(fits)


def _ever_stronger(found: Iterator[CatalogueBearing]) -> Iterator[CatalogueBearing]:
    """A few rows that span a wide range: what one bearing needs depends on the other."""
    rating_kn = 0.0
    for row in found:
        if row.c_kn > 1.1 * rating_kn:
            rating_kn = row.c_kn
            yield row


def _options(at: Position, larger: bool) -> list[Change]:
    """The bearing as it is, then others."""
    also = {at.name("bore_mm"): None} if larger and at.is_described else {}
    found = _ever_stronger(_rows_for(at, larger)) if larger else _rows_for(at)
    others = [at.change_to(row) | also for row in islice(found, _MOST_TRIED)]
    return [{}, *others] if at.is_described else others


def _replacements(run: Run, larger: bool) -> Iterator[Change]:
    """With no bore settled, the same bearing twice. Else one bearing is changed, and only then both."""
    a, b = _positions(run)
    if a.is_hopeless() or a.lacks_ratings or b.lacks_ratings:
        return
    cure = a.seat_cure() | b.seat_cure()
    if a.bore_mm or b.bore_mm:
        for_a, for_b = _options(a, larger), _options(b, larger)
        places = sorted(product(range(len(for_a)), range(len(for_b))), key=lambda ij: (min(ij) > 0, sum(ij)))
        yield from (for_a[i] | for_b[j] | cure for i, j in places)
    elif not larger:
        yield from (a.change_to(row) | b.change_to(row) | cure for row in _rows_for(a) if b.could_carry(row))


@alternatives(*TOO_WEAK, *WRONG_SIZE, *rule_ids("limiting_speed", "designation_clear"), take=3)
def same_bores(run: Run) -> Iterator[Change]:
    return _replacements(run, larger=False)


@alternatives(*TOO_WEAK)
def larger_bores(run: Run) -> Iterator[Change]:
    return _replacements(run, larger=True)


@alternatives(*SEAT_RULES)
def other_seats(run: Run) -> Iterator[Change]:
    a, b = _positions(run)
    yield better_seats(a) | better_seats(b)


_ONE_ROW = "is no single-row tapered roller or angular contact ball bearing. Check it as a rolling_bearing."
_OTHER_TYPE = "bearing_type is {bearing_type}, but the bearings are of the types {a_bearing_type} and {b_bearing_type}. Leave it out."

ELEMENT = Element(
    type="rolling_bearing_pair",
    summary="Two opposed tapered roller or angular contact bearings, with the axial forces that they induce",
    inputs=_with_side(_with_side(Shaft, "a"), "b"),
    formulas=[this_module(), pair],
    parts=[Part(BEARING, side, _SHARED, skip=rule_ids("counter_guidance", "operating_clearance")) for side in SIDES],
    exclusive=[
        *SERVICE_RIVALS,
        ("contact_angle_deg", ("a_designation", "b_designation", "a_contact_angle_deg", "b_contact_angle_deg")),
        (("contamination_factor", "cleanliness"), ("a_contamination_factor", "b_contamination_factor")),
    ],
    refusals=[
        refuse("a_designation", lambda a_is_adjustable: not a_is_adjustable, f"bearing A {_ONE_ROW}"),
        refuse("b_designation", lambda b_is_adjustable: not b_is_adjustable, f"bearing B {_ONE_ROW}"),
        refuse(
            "bearing_type",
            lambda bearing_type, a_bearing_type, b_bearing_type: {a_bearing_type, b_bearing_type} != {bearing_type},
            _OTHER_TYPE,
        ),
        refuse(
            "static_axial_force_n",
            lambda static_axial_force_n, axial_force_n, load_factor: (
                static_axial_force_n < load_factor * axial_force_n * (1 - 1e-9)
            ),
            "static_axial_force_n is below the operating {axial_force_n} times the load factor. Raise it, or leave it out.",
        ),
    ],
    alternatives=[same_bores, larger_bores, other_seats, thicker_oil],
    method="""
A radial load on an inclined row makes an axial force, which the other bearing must hold. The method is that of the NTN,
Koyo and SKF catalogues, for bearings adjusted to zero clearance without preload; worked examples of NTN, Koyo and Shigley
confirm it. Two bearings side by side are a [rolling bearing](rolling_bearing.md) with `arrangement: pair`.

**A is the bearing that takes the external axial force**, so O and X arrangements share one formula. For a force that
reverses, check both directions. Find the radial forces at the pressure centres, not at the middles of the rings.

Each bearing is then a rolling bearing of its own, with `a_` or `b_` before its names, and every rule of that type applies
to each, yours too. The system life is reported and not judged. The equivalent load is the greater of the radial force and
X Fr + Y Fa, with no test against e: a rounded e would make it jump.
""",
)
