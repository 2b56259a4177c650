"""What a designation and the tables tell of a rolling bearing."""

from dataclasses import dataclass
from math import pi

from mechnorm.calc.bearing.factors import TABULATED, Line, depends_on_load
from mechnorm.calc.bearing.kinds import Arrangement, BearingType, ClearanceClass, Closure, Ribs, has_balls, in_words
from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.wording import show
from mechnorm.kb.bearings import catalogue, standards
from mechnorm.kb.bearings.catalogue import Match
from mechnorm.kb.bearings.designation import Designation, read_designation
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import RequiredLife

_NAMED = given("designation")


@dataclass(frozen=True)
class Written:
    bearing_type: BearingType | None
    arrangement: Arrangement | None
    bore_mm: float | None
    series: str | None
    ribs: Ribs | None
    drawn_cup: bool | None
    closure: Closure | None
    clearance_class: ClearanceClass | None
    contact_angle_deg: float | None
    cage: str | None
    stabilised_to_c: float | None
    precision_class: str
    bore_form: str


@dataclass(frozen=True)
class Listed:
    source: str | None = None
    evidence: str | None = None
    outer_diameter_mm: float | None = None
    width_mm: float | None = None
    chamfer_mm: float | None = None
    c_n: float | None = None
    c0_n: float | None = None
    cu_n: float | None = None
    f0: float | None = None
    e: float | None = None
    y: float | None = None
    y0: float | None = None
    y1: float | None = None
    y2: float | None = None
    contact_angle_deg: float | None = None


def _is_rated(match: Match) -> bool:
    return match.row is not None and not match.unrated


def _is_tabulated(bearing_type: str) -> bool:
    return bearing_type in TABULATED


@formula(fields=(), when=(_NAMED, given("maker")))
def reading__of_maker(designation: str, maker: str) -> Designation:
    return read_designation(designation, maker)


@formula(fields=(), when=_NAMED)
def reading(designation: str) -> Designation:
    return read_designation(designation)


@formula(origin="given", when=_NAMED)
def written(reading: Designation) -> Written:
    """Read from the designation."""
    r = reading
    series, drawn_cup = r.series and r.series.lstrip("NUJPA"), r.number.startswith(("HK", "BK")) or None
    kind = ("needle_roller" if drawn_cup else r.bearing_type, r.arrangement, r.bore_mm, series, r.ribs, drawn_cup)
    features = (r.closure, r.clearance_class, r.contact_angle_deg, r.cage, r.stabilised_to_c)
    return Written(*kind, *features, r.tolerance_class, r.bore_form)


@formula(when=(_NAMED, lambda reading: reading.closure is None))
def closure__unread() -> Closure:
    """A code that may stand for seals is never taken as an open bearing."""
    raise Missing("closure")


@formula(origin="default")
def precision_class() -> str:
    """The rings' class to ISO 492."""
    return "Normal"


@formula(origin="default")
def bore_form() -> str:
    """Cylindrical or tapered."""
    return "cylindrical"


@formula(fields=(), when=(_NAMED, stated("contact_angle_deg")))
def match__at_angle(reading: Designation, contact_angle_deg: float) -> Match:
    return catalogue.match(reading, contact_angle_deg)


@formula(fields=(), when=_NAMED)
def match(reading: Designation) -> Match:
    return catalogue.match(reading)


@formula(origin="table", when=_NAMED)
def listed(match: Match) -> Listed:
    """From the maker's catalogue."""
    if (row := match.row) is None:
        return Listed()
    chamfer = min(
        filter(None, [row.r_min_mm, row.bearing_type == "cylindrical_roller" and row.r2_min_mm]), default=None
    )
    size = (row.source, row.evidence, row.outer_diameter_mm, row.width_mm if match.has_its_width else None, chamfer)
    if match.unrated:
        return Listed(*size)
    angle = row.contact_angle_deg if row.bearing_type == "angular_contact_ball" else None
    return Listed(*size, *catalogue.ratings_n(row), row.f0, row.e, row.y, row.y0, row.y1, row.y2, angle)


@formula(origin="table", when=(_NAMED, _is_rated))
def limiting_speed_rpm(match: Match, closure: str, lubrication: str) -> Cited[float]:
    """The catalogue's limit for this closure and lubricant."""
    if not match.row or not (limit := catalogue.limiting_speed(match.row, closure, lubrication)):
        raise Missing("limiting_speed_rpm (the catalogue has none for this closure and lubricant)")
    return Cited(limit, match.row.source, match.row.evidence)


@formula(origin="table", when=(_NAMED, lambda match: _is_rated(match) and match.row.reference_speed_rpm))
def reference_speed_rpm(match: Match, closure: str) -> Cited[float]:
    """The catalogue's thermal reference speed."""
    if not match.row or not (speed := catalogue.reference_speed(match.row, closure)):
        raise Missing("reference_speed_rpm")
    return Cited(speed, match.row.source, match.row.evidence)


@formula(when=(_NAMED, lambda match: match.row is not None))
def may_be_too_fast(match: Match, speed_rpm: float) -> bool:
    """Seals can cut the open bearing's limit to a third. Above that a limit that is unknown must be stated."""
    return match.row is not None and speed_rpm > (match.row.limiting_speed_rpm or 0) / 3


@formula(when=(_NAMED, stated("c_n", "c0_n"), lambda match: match.row is None))
def is_catalogued__own_ratings() -> bool:
    """A bearing with ratings of its own need not be listed."""
    raise Missing("a catalogue row (the stated ratings are used)")


@formula(when=_NAMED)
def is_catalogued(match: Match) -> bool:
    """Whether the catalogue holds the number."""
    if match.row is None and not match.is_in_scope:
        raise Missing("bearing_type, c_n and c0_n (the catalogue does not cover this kind or size)")
    return match.row is not None


@formula(when=(_NAMED, stated("c_n", "c0_n"), _is_rated))
def rating_excess(listed: Listed, c_n: float, c0_n: float) -> float:
    """The stated ratings over the catalogue's; the greater of the two ratios."""
    return max(c_n / (listed.c_n or c_n), c0_n / (listed.c0_n or c0_n))


@formula(when=_NAMED)
def has_own_row(match: Match) -> bool:
    """False if the ratings are another maker's than the one named."""
    return not match.is_borrowed


@formula(when=(_NAMED, lambda match: match.row is not None))
def catalogue_row(match: Match) -> str:
    """The row that the figures come from."""
    return catalogue.full_name(match.row) if match.row else ""


@formula(when=(_NAMED, lambda reading: reading.bore_mm is not None))
def coded_bore_mm(reading: Designation) -> float:
    """The bore that the number stands for."""
    return reading.bore_mm or 0.0


@formula(when=(_NAMED, stated("closure"), lambda reading: reading.closure is None))
def designation_doubt__settled() -> str:
    """A stated closure settles what the code stands for."""
    raise Missing("designation")


@formula(when=(_NAMED, lambda match: match.doubt is not None))
def designation_doubt(match: Match) -> str:
    """What the designation leaves open."""
    return match.doubt or ""


@formula(when=(_NAMED, ~stated("c_n")))
def catalogue_note(match: Match) -> str:
    if match.row is None:
        return catalogue.not_found(match.read)
    return " ".join(catalogue.remarks(match))


@formula(when=(_NAMED, _is_rated, ~stated("limiting_speed_rpm")))
def speed_note(
    match: Match, speed_utilisation: float, p_over_c: float, axial_force_n: float, radial_force_n: float
) -> str:
    is_loaded = p_over_c > 1 / 12 or axial_force_n > 0.2 * radial_force_n > 0
    if match.row and catalogue.limits_by_lubricant(match.row) and is_loaded and 0.5 < speed_utilisation <= 1:
        return f"{match.row.maker}'s speed limits hold for C/P from 12 and Fa/Fr up to 0.2; ask for the limit at this load."
    return ""


@formula(when=_NAMED)
def title__named(reading: Designation) -> str:
    """What the bearing is called."""
    return f"{reading.maker or ''} {reading.name}".strip()


@formula()
def title(bearing_type: str) -> str:
    """What the bearing is called."""
    return in_words(bearing_type)


@formula()
def label(title: str) -> str:
    return title


@formula(fields=(), when=lambda bearing_type: bearing_type == "deep_groove_ball")
def line__deep_groove(clearance_group: str, relative_axial_load: float) -> Line:
    table = "deep_groove_ball" if clearance_group == "normal" else f"deep_groove_ball_{clearance_group}"
    return standards.load_line(table, 1, 0, relative_axial_load)


@formula(fields=(), when=(depends_on_load, lambda contact_angle_deg: contact_angle_deg < 20))
def line__small_angle(row_count: int, contact_angle_deg: float, relative_axial_load: float) -> Line:
    return standards.load_line("angular_contact_ball", row_count, contact_angle_deg, relative_axial_load)


@formula(fields=(), when=_is_tabulated)
def line__fixed(static_line: Line) -> Line:
    return static_line


@formula(fields=(), when=lambda bearing_type: bearing_type in ("angular_contact_ball", "angular_thrust_ball"))
def static_line__by_angle(bearing_type: str, row_count: int, contact_angle_deg: float) -> Line:
    return standards.load_line(bearing_type, row_count, contact_angle_deg, 0)


@formula(fields=(), when=_is_tabulated)
def static_line__tabulated(bearing_type: str) -> Line:
    return standards.load_line(bearing_type, 1, 0, 0)


def _least_safety(family: str, motion: str, duty: str) -> Cited[float]:
    row = standards.static_safety(family, motion, duty)
    return Cited(row.s0_min, row.source, row.evidence)


@formula(origin="table", when=(lambda bearing_type: bearing_type == "needle_roller", lambda drawn_cup: drawn_cup))
def s0_min__drawn_cup() -> Cited[float]:
    """The least static safety of a thin drawn ring."""
    return _least_safety("drawn_cup_needle", "any", "any")


@formula(origin="table")
def s0_min(bearing_type: str, motion: str, duty: str) -> Cited[float]:
    """The least static safety for this kind of bearing and duty."""
    family = "ball" if has_balls(bearing_type) else "roller"
    return _least_safety(bearing_type if bearing_type == "spherical_roller_thrust" else family, motion, duty)


@formula(fields=(), when=given("machine_class"))
def life_guide(machine_class: str) -> RequiredLife:
    return next(row for row in rows(RequiredLife) if row.machine_class == machine_class)


@formula(origin="table", when=(given("machine_class"), lambda life_guide: life_guide.life_min_h is not None))
def required_life_h__machine(life_guide: RequiredLife) -> Cited[float]:
    """The lower end of the guide values for the class of machine."""
    return Cited(life_guide.life_min_h or 0.0, life_guide.source, life_guide.evidence)


@formula(origin="table", when=given("machine_class"))
def required_life_h__vehicle(
    life_guide: RequiredLife, wheel_diameter_mm: float, running_speed_rpm: float
) -> Cited[float]:
    """The hours in which the wheel rolls the guide distance."""
    distance_mm = 1e12 * (life_guide.distance_min_million_km or 0)
    if not running_speed_rpm:
        raise OutOfRange(f"a wheel at rest never rolls {show(life_guide.distance_min_million_km, 'million km')}")
    return Cited(
        distance_mm / (pi * wheel_diameter_mm * 60 * running_speed_rpm), life_guide.source, life_guide.evidence
    )
