"""The factors X, Y and e by which radial and axial force add up to one load."""

from dataclasses import dataclass
from math import atan, degrees, radians, tan

from mechnorm.calc.bearing.kinds import FLAT_THRUST, SELF_ALIGNING, STRAIGHT_ROLLERS, is_radial
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given

_ISO_281 = "ISO 281:2007"
_BOTH = "ISO 281:2007, tables 3, 8 and 11; ISO 76:2006, tables 2 and 3"
_SKF = "SKF Rolling bearings 17000"
_WIDE_CYLINDRICAL = ("12", "20", "22", "23", "28", "29", "30", "39")
TABULATED = ("deep_groove_ball", "angular_contact_ball", "four_point_ball", "magneto_ball", "angular_thrust_ball")
BY_ANGLE = (*SELF_ALIGNING, "tapered_roller", "angular_thrust_roller")


@dataclass(frozen=True)
class Line:
    """X and Y up to Fa/Fr = e (1), beyond it (2), and at rest (0). X1 is 0 where there is no such branch."""

    e: float
    x1: float
    y1: float
    x2: float
    y2: float
    x0: float
    y0: float
    source: str
    evidence: str = "one-source"


def _goes_by_angle(bearing_type: str) -> bool:
    return bearing_type in BY_ANGLE


def _has_one_row(row_count: int) -> bool:
    return row_count == 1


def depends_on_load(bearing_type: str) -> bool:
    return bearing_type in ("deep_groove_ball", "angular_contact_ball")


@formula()
def row_count(bearing_type: str, arrangement: str) -> int:
    """Two where rows of rolling elements face each other: two-row bearings and pairs. A tandem counts as one."""
    opposed = arrangement in ("double_row", "pair") and bearing_type not in STRAIGHT_ROLLERS
    return 2 if opposed or bearing_type in SELF_ALIGNING else 1


@formula(when=(depends_on_load, lambda axial_force_n: axial_force_n == 0))
def relative_axial_load__none() -> float:
    """No axial force."""
    return 0.0


@formula(
    source=f"{_ISO_281}, table 3",
    when=(
        lambda bearing_type: bearing_type == "angular_contact_ball",
        lambda contact_angle_deg: contact_angle_deg < 20,
    ),
)
def relative_axial_load__angular(row_count: int, f0: float, axial_force_n: float, set_c0_n: float) -> float:
    """Enters the table of factors: an axial load opens a small contact angle."""
    return row_count * f0 * axial_force_n / set_c0_n


@formula(source=f"{_ISO_281}, table 3", when=lambda bearing_type: bearing_type == "deep_groove_ball")
def relative_axial_load__deep_groove(f0: float, axial_force_n: float, set_c0_n: float) -> float:
    """Enters the table of factors: an axial load opens a small contact angle."""
    return f0 * axial_force_n / set_c0_n


@formula("cot α", source=f"{_ISO_281}, table 8", when=(_goes_by_angle, given("y")))
def cot_angle__y(y: float) -> float:
    """Cotangent of the contact angle, through which a missing factor is filled."""
    return y / 0.4


@formula("cot α", source=f"{_ISO_281}, tables 3 and 8", when=(_goes_by_angle, given("y2")))
def cot_angle__y2(y2: float, bearing_type: str) -> float:
    """Cotangent of the contact angle."""
    return y2 / (0.65 if bearing_type == "self_aligning_ball" else 0.67)


@formula("cot α", source=f"{_ISO_281}, tables 3 and 8", when=(_goes_by_angle, given("y1")))
def cot_angle__y1(y1: float, bearing_type: str) -> float:
    """Cotangent of the contact angle."""
    return y1 / (0.42 if bearing_type == "self_aligning_ball" else 0.45)


@formula("cot α", source=f"{_ISO_281}, table 8", when=(_goes_by_angle, given("e")))
def cot_angle__e(e: float) -> float:
    """Cotangent of the contact angle."""
    return 1.5 / e


@formula("cot α", when=_goes_by_angle)
def cot_angle__angle(contact_angle_deg: float) -> float:
    """Cotangent of the contact angle."""
    return 1 / tan(radians(contact_angle_deg))


@formula("α", source=f"{_ISO_281}, table 8", when=(given("e"), _goes_by_angle))
def contact_angle_deg__from_e(e: float) -> float:
    """Nominal contact angle."""
    return degrees(atan(e / 1.5))


@formula(origin="default", warns=True, when=lambda bearing_type: bearing_type == "angular_contact_ball")
def contact_angle_deg() -> float:
    """That of the common B design."""
    return 40.0


@formula(fields=(), when=_goes_by_angle)
def line__by_angle(bearing_type: str, row_count: int, cot_angle: float) -> Line:
    e, cot = 1.5 / cot_angle, cot_angle
    if bearing_type == "angular_thrust_roller":
        return Line(e, e if row_count == 2 else 0, 0.67, 1 / cot, 1, 2.3 / cot, 1, _BOTH)
    if bearing_type == "self_aligning_ball":
        return Line(e, 1, 0.42 * cot, 0.65, 0.65 * cot, 1, 0.44 * cot, _BOTH)
    if row_count == 2:
        return Line(e, 1, 0.45 * cot, 0.67, 0.67 * cot, 1, 0.44 * cot, _BOTH)
    return Line(e, 1, 0, 0.4, 0.4 * cot, 0.5, 0.22 * cot, _BOTH)


@formula(fields=(), when=lambda bearing_type: bearing_type in STRAIGHT_ROLLERS)
def line__cylindrical(series: str) -> Line:
    e, y = (0.3, 0.4) if series in _WIDE_CYLINDRICAL else (0.2, 0.6)
    return Line(e, 1, 0, 0.92, y, 1, 0, _SKF)


@formula(fields=(), when=lambda bearing_type: bearing_type in FLAT_THRUST)
def line__flat_thrust() -> Line:
    return Line(0, 0, 1, 0, 1, 0, 1, f"{_ISO_281}, 6.2 and 8.2")


@formula(fields=(), when=lambda bearing_type: bearing_type == "spherical_roller_thrust")
def line__spherical_thrust() -> Line:
    return Line(0, 0, 1, 1.2, 1, 2.7, 1, "NTN Ball and roller bearings, 4.29 and 4.32")


@formula(fields=())
def static_line(line: Line) -> Line:
    return line


@formula("e", when=lambda bearing_type: bearing_type not in (*FLAT_THRUST, "spherical_roller_thrust", "needle_roller"))
def e(line: Line) -> Cited[float]:
    """The ratio Fa/Fr at which the factors change."""
    return Cited(line.e, line.source, line.evidence)


@formula("Y_1", when=given("y1"))
def y_below_e__catalogue(y1: float) -> float:
    """Axial factor up to e."""
    return y1


@formula("Y_1")
def y_below_e(line: Line) -> Cited[float]:
    """Axial factor up to e."""
    return Cited(line.y1, line.source, line.evidence)


@formula("Y_2", when=(given("y"), _has_one_row))
def y_above_e__one_row(y: float) -> float:
    """Axial factor beyond e."""
    return y


@formula("Y_2", when=given("y2"))
def y_above_e__two_rows(y2: float) -> float:
    """Axial factor beyond e."""
    return y2


@formula("Y_2")
def y_above_e(line: Line) -> Cited[float]:
    """Axial factor beyond e. A pair has its own, not the catalogue's Y of one bearing."""
    return Cited(line.y2, line.source, line.evidence)


@formula(
    "Y_0", when=(given("y0"), lambda arrangement, bearing_type: arrangement != "pair" or bearing_type in SELF_ALIGNING)
)
def y_static__catalogue(y0: float) -> float:
    """Static axial factor."""
    return y0


@formula("Y_0")
def y_static(static_line: Line) -> Cited[float]:
    """Static axial factor. A pair has its own, not the catalogue's Y0 of one bearing."""
    return Cited(static_line.y0, static_line.source, static_line.evidence)


@formula("X_0")
def x_static(static_line: Line) -> Cited[float]:
    """Static radial factor."""
    return Cited(static_line.x0, static_line.source, static_line.evidence)


@formula(when=lambda axial_force_n: axial_force_n == 0)
def is_above_e__radial_load() -> bool:
    """No axial force."""
    return False


@formula(when=lambda bearing_type: bearing_type in (*FLAT_THRUST, "spherical_roller_thrust", "needle_roller"))
def is_above_e__one_branch() -> bool:
    """This type has one pair of factors."""
    return True


@formula()
def is_above_e(axial_force_n: float, e: float, radial_force_n: float) -> bool:
    """Whether Fa/Fr exceeds e."""
    return axial_force_n > e * radial_force_n


@formula("X", when=lambda is_above_e: is_above_e)
def x_factor__above_e(line: Line) -> Cited[float]:
    """Radial factor beyond e."""
    return Cited(line.x2, line.source, line.evidence)


@formula("X", when=is_radial)
def x_factor__radial() -> float:
    """Up to e a radial bearing counts all of the radial force."""
    return 1.0


@formula("X")
def x_factor(line: Line, radial_force_n: float) -> float:
    """Radial factor of a thrust bearing up to e."""
    if not line.x1 and radial_force_n:
        raise OutOfRange("this thrust bearing cannot carry so much radial load")
    return line.x1


@formula("Y")
def y_factor(y_below_e: float) -> float:
    """The axial factor that applies."""
    return y_below_e


@formula("Y", when=lambda is_above_e: is_above_e)
def y_factor__above_e(y_above_e: float) -> float:
    """The axial factor that applies."""
    return y_above_e
