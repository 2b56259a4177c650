"""Rolling bearings by designation, by size and by rating."""

from dataclasses import dataclass

from mechnorm.calc.bearing.kinds import BearingType
from mechnorm.calc.errors import InputError
from mechnorm.kb.bearings import catalogue, standards
from mechnorm.kb.bearings.catalogue import Match
from mechnorm.kb.bearings.designation import read_designation, read_maker
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import CatalogueBearing
from mechnorm.lookups import number, text
from mechnorm.rules.inputs import typed


@dataclass(slots=True)
class Bearing:
    """One bearing, never a set. `maker` and `catalogue_designation` name the row behind the figures. None is unknown.

    `limiting_speed_rpm` is for its closure, and with oil where the maker has `limiting_speed_grease_rpm` too.
    The upper deviation of the bore and of the outside diameter is 0. The clearance is radial, before mounting.
    """

    designation: str
    maker: str
    catalogue_designation: str
    basic_designation: str
    bearing_type: str
    bore_mm: float
    outer_diameter_mm: float
    width_mm: float | None
    r_min_mm: float | None
    closure: str | None
    closed_sides: int
    clearance_class: str
    tolerance_class: str
    bore_form: str
    cage: str | None
    unparsed: list[str]
    bore_lower_um: float | None
    outer_diameter_lower_um: float | None
    clearance_min_um: float | None
    clearance_max_um: float | None
    source: str
    evidence: str
    notes: list[str]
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
    reference_speed_rpm: float | None = None
    limiting_speed_rpm: float | None = None
    limiting_speed_grease_rpm: float | None = None
    mass_kg: float | None = None


def bearing(designation: str | int) -> Bearing:
    """Catalogue data: `bearing("SKF 6205-2RS1/C3")`. Without a maker, the row with the lowest rating."""
    found = catalogue.match(read_designation(text("designation", designation)))
    if found.row is None:
        raise InputError(catalogue.not_found(found.read), name="designation")
    return _bearing(found, found.row)


def find_bearings(
    bore_mm: float | str | None = None,
    outer_diameter_mm: float | str | None = None,
    width_mm: float | str | None = None,
    *,
    bearing_type: str | None = None,
    maker: str | None = None,
    min_c_n: float | str | None = None,
    min_c0_n: float | str | None = None,
    max_outer_diameter_mm: float | str | None = None,
    max_width_mm: float | str | None = None,
) -> list[Bearing]:
    """The open bearings that meet all that is given, smallest first: `find_bearings(25, min_c_n="20 kN")`."""
    found = list(rows(CatalogueBearing))
    for name, size in {"bore_mm": bore_mm, "outer_diameter_mm": outer_diameter_mm, "width_mm": width_mm}.items():
        if size is not None:
            wanted = number(name, size)
            found = [row for row in found if abs(getattr(row, name) - wanted) < 1e-6]
    for name, size in {"outer_diameter_mm": max_outer_diameter_mm, "width_mm": max_width_mm}.items():
        if size is not None:
            most = number(f"max_{name}", size)
            found = [row for row in found if getattr(row, name) <= most]
    for name, rating in {"c": min_c_n, "c0": min_c0_n}.items():
        if rating is not None:
            least = number(f"min_{name}_n", rating)
            found = [row for row in found if getattr(row, f"{name}_kn") >= least / 1000]
    if bearing_type is not None:
        chosen = typed(bearing_type, BearingType)
        found = [row for row in found if row.bearing_type == chosen]
    if maker is not None:
        chosen = read_maker(text("maker", maker))
        found = [row for row in found if row.maker == chosen]
    found.sort(key=lambda row: (row.outer_diameter_mm, row.width_mm, row.basic_designation, row.maker))
    return [_bearing(Match(read_designation(row.designation, row.maker), row), row) for row in found]


def _bearing(found: Match, row: CatalogueBearing) -> Bearing:
    read, clearance_class = found.read, found.read.clearance_class or "CN"
    bore = standards.ring_tolerance(row.bearing_type, "bore", read.tolerance_class, row.bore_mm)
    outside = standards.ring_tolerance(row.bearing_type, "outside", read.tolerance_class, row.outer_diameter_mm)
    play = standards.clearance(row.bearing_type, read.bore_form, clearance_class, row.bore_mm)
    notes = [
        *catalogue.remarks(found),
        found.doubt,
        found.is_borrowed and f"The catalogue has no such row of {read.maker}: these ratings are only a guide.",
        read.pairing and "The figures are those of one bearing of the set.",
        row.note and f"{row.note[0].upper()}{row.note[1:]}.",
    ]
    answer = Bearing(
        designation=read.name,
        maker=row.maker,
        catalogue_designation=row.designation,
        basic_designation=row.basic_designation,
        bearing_type=row.bearing_type,
        bore_mm=row.bore_mm,
        outer_diameter_mm=row.outer_diameter_mm,
        width_mm=row.width_mm if found.has_its_width else None,
        r_min_mm=row.r_min_mm,
        closure=read.closure,
        closed_sides=read.closed_sides,
        clearance_class=clearance_class,
        tolerance_class=read.tolerance_class,
        bore_form=read.bore_form,
        cage=read.cage,
        unparsed=list(read.unparsed),
        bore_lower_um=bore.lower_um if bore and read.bore_form == "cylindrical" else None,
        outer_diameter_lower_um=outside.lower_um if outside else None,
        clearance_min_um=play.min_um if play else None,
        clearance_max_um=play.max_um if play else None,
        source=row.source,
        evidence=row.evidence,
        notes=[note for note in notes if note],
        contact_angle_deg=read.contact_angle_deg or row.contact_angle_deg,
    )
    if not found.unrated:
        _add_ratings(answer, row, read.closure)
    return answer


def _add_ratings(answer: Bearing, row: CatalogueBearing, closure: str | None) -> None:
    answer.c_n, answer.c0_n, answer.cu_n = catalogue.ratings_n(row)
    for name in ("f0", "e", "y", "y0", "y1", "y2", "mass_kg"):
        setattr(answer, name, getattr(row, name))
    if closure:
        answer.reference_speed_rpm = catalogue.reference_speed(row, closure)
        answer.limiting_speed_rpm = catalogue.limiting_speed(row, closure, "oil")
        answer.limiting_speed_grease_rpm = row.limiting_speed_grease_rpm if closure == "open" else None
