"""Look-ups in the bearing tables other than the catalogue."""

import re
from dataclasses import dataclass

from mechnorm.calc.bearing.factors import Line
from mechnorm.calc.bearing.kinds import has_balls, is_thrust
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import provenance
from mechnorm.calc.interpolation import held
from mechnorm.kb.store import band_of, grouped, remembered, rows
from mechnorm.kb.tables.bearings import Clearance, LoadFactorRow, RingTolerance, SeatRecommendation, StaticSafety

_FACTORS = ("e", "x1", "y1", "x2", "y2", "x0", "y0")
_NORMAL_LOAD = 0.1


@remembered
def _lines_by_angle(table: str, row_count: int) -> dict[float, list[LoadFactorRow]]:
    """A type with one set of lines has it for any number of rows."""
    lines = [row for row in rows(LoadFactorRow) if row.bearing_type == table]
    lines = [row for row in lines if row.rows == row_count] or lines
    lines.sort(key=lambda row: (row.contact_angle_deg or 0, row.relative_axial_load or 0))
    return grouped(lines, lambda row: row.contact_angle_deg or 0)


def load_line(table: str, row_count: int, angle_deg: float, relative_axial_load: float) -> Line:
    """Linear in the load and in the angle. As ISO 281 says, the end values hold for a load outside the table."""
    by_angle = _lines_by_angle(table, row_count)
    if len(by_angle) > 1:
        if not min(by_angle) <= angle_deg <= max(by_angle):
            raise OutOfRange(f"ISO 281 has factors for contact angles of {min(by_angle):g} to {max(by_angle):g} deg")
        ends = max(a for a in by_angle if a <= angle_deg), min(a for a in by_angle if a >= angle_deg)
        by_angle = {angle: by_angle[angle] for angle in ends}

    def factor(name: str) -> float:
        curves = {a: [(r.relative_axial_load or 0, getattr(r, name) or 0) for r in rs] for a, rs in by_angle.items()}
        return held(angle_deg, [(angle, held(relative_axial_load, curve)) for angle, curve in curves.items()])

    e, x1, y1, x2, y2, x0, y0 = map(factor, _FACTORS)
    return Line(e, x1, y1, x2, y2, x0, y0, *provenance(*(lines[0] for lines in by_angle.values())))


@remembered
def static_safety(family: str, motion: str, duty: str) -> StaticSafety:
    """A duty that has no row at rest takes the one for rotation."""
    found = {row.motion: row for row in rows(StaticSafety) if row.family == family and row.duty in (duty, "any")}
    return found.get(motion) or found.get("any") or found["rotating"]


@remembered
def ring_tolerance(bearing_type: str, ring: str, tolerance_class: str, size_mm: float) -> RingTolerance | None:
    """`ring` is `bore` or `outside`."""
    family = "thrust" if is_thrust(bearing_type) else bearing_type if bearing_type == "tapered_roller" else "radial"
    wanted = (family, ring, tolerance_class)
    return band_of(size_mm, (r for r in rows(RingTolerance) if (r.family, r.ring, r.tolerance_class) == wanted))


@remembered
def clearance(bearing_type: str, bore_form: str, clearance_class: str, bore_mm: float) -> Clearance | None:
    wanted = (bearing_type, "cylindrical" if bore_form == "cylindrical" else "tapered", clearance_class)
    return band_of(bore_mm, (r for r in rows(Clearance) if (r.bearing_type, r.bore, r.clearance_class) == wanted))


@dataclass(frozen=True)
class Seats:
    """The classes that the makers recommend for one seat, the first choice first."""

    classes: tuple[str, ...]
    source: str
    evidence: str


@remembered
def _seat_lines(seat: str, bearing_type: str, ring_load: str, condition: str) -> dict[str, list[SeatRecommendation]]:
    families = {bearing_type}
    if not is_thrust(bearing_type) and bearing_type != "needle_roller":
        families |= {"radial", "radial_ball" if has_balls(bearing_type) else "radial_roller"}
    if bearing_type in ("cylindrical_roller", "tapered_roller"):
        families.add("cylindrical_or_tapered")
    load = "rotating" if (seat, ring_load) == ("shaft", "indeterminate") else ring_load
    lines = [
        row
        for row in rows(SeatRecommendation)
        if (row.seat, row.ring_load) == (seat, load) and row.family in families and row.condition in (None, condition)
    ]
    return grouped(lines, lambda row: row.scheme)


def seats(
    seat: str, bearing_type: str, ring_load: str, condition: str, p_over_c: float, size_mm: float
) -> Seats | None:
    """The first line that matches in each scheme, with the classes that its note allows too."""
    found = []
    for lines in _seat_lines(seat, bearing_type, ring_load, condition).values():
        sized = [row for row in lines if _within(size_mm, row.diameter_above_mm, row.diameter_upto_mm)]
        loads = (p_over_c, _NORMAL_LOAD)
        found += [row for load in loads for row in sized if _within(load, row.p_over_c_above, row.p_over_c_upto)][:1]
    if not found:
        return None
    noted = [name for row in found for name in re.findall(r"(?:also allows|NTN:) (\w+\d)", row.note or "")]
    classes = dict.fromkeys([*(row.tolerance_class for row in found), *noted])
    return Seats(tuple(classes), found[0].source, found[0].evidence)


def _within(value: float, above: float | None, upto: float | None) -> bool:
    value = round(value, 9)
    return (above is None or value > above) and (upto is None or value <= upto)
