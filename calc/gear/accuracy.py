"""Flank tolerances by accuracy grade (ISO 1328-1, 2013 and 1995)."""

from dataclasses import dataclass
from itertools import pairwise
from math import floor, hypot, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula
from mechnorm.calc.gear import BOOK, GEARS

ISO = "ISO 1328-1"
_RANGES_MM = {
    "module": (0.5, 2, 3.5, 6, 10, 16, 25, 40, 70),
    "diameter": (5, 20, 50, 125, 280, 560, 1000, 1600, 2500, 4000, 6000, 8000, 10000),
    "face width": (4, 10, 20, 40, 80, 160, 250, 400, 650, 1000),
}
_LARGEST_IN_2013_MM = {"module": 70, "diameter": 15000, "face width": 1200}
_GRADE_ABOVE_M_S = {"spur": ((5, 6), (2, 8), (1, 10)), "helical": ((10, 6), (5, 8), (2, 10))}


def _size(kind: str, size_mm: float, edition: int) -> float:
    """The size itself, or for 1995 the geometric mean of its range."""
    limits = _RANGES_MM[kind]
    largest = _LARGEST_IN_2013_MM[kind] if edition == 2013 else limits[-1]
    if not limits[0] <= size_mm <= largest:
        raise OutOfRange(f"{ISO} covers a {kind} of {limits[0]} to {largest} mm only")
    if edition == 2013:
        return size_mm
    return next(sqrt(low * high) for low, high in pairwise(limits) if round(size_mm, 9) <= high)


def _at_grade(grade: int, *at_grade_5_um: float) -> list[float]:
    """Scaled and rounded as the standard prescribes."""
    scale = 2 ** ((grade - 5) / 2)
    values = [value * scale for value in at_grade_5_um]
    return [floor(v * (steps := 1 if v > 10 else 2 if v >= 5 else 10) + 0.5) / steps for v in values]


@dataclass(frozen=True)
class Profile:
    fpt_each_um: float
    fp_total_each_um: float
    fr_each_um: float
    ffa_each_um: float
    fha_each_um: float
    fa_total_each_um: float


@dataclass(frozen=True)
class Helix:
    fhb_each_um: float
    ffb_each_um: float
    fb_total_each_um: float


@formula(source=ISO, each=GEARS)
def profile_tolerances_each(module_mm: float, d_each_mm: float, accuracy_grade: int, accuracy_edition: int) -> Profile:
    """Tolerance of pitch (fpt, fp_total), runout (fr) or profile (form ffa, slope fha, fa_total)."""
    m, d = _size("module", module_mm, accuracy_edition), _size("diameter", d_each_mm, accuracy_edition)
    root_m, root_d = sqrt(m), sqrt(d)
    if accuracy_edition == 2013:
        total, form, slope = 0.002 * d + 0.55 * root_d + 0.7 * m + 12, 0.55 * m + 5, 0.4 * m + 0.001 * d + 4
        return Profile(
            *_at_grade(accuracy_grade, 0.001 * d + 0.4 * m + 5, total, 0.9 * total, form, slope, hypot(form, slope))
        )
    single, total = 0.3 * (m + 0.4 * root_d) + 4, 0.3 * m + 1.25 * root_d + 7
    form, slope = 2.5 * root_m + 0.17 * root_d + 0.5, 2 * root_m + 0.14 * root_d + 0.5
    return Profile(
        *_at_grade(accuracy_grade, single, total, 0.8 * total, form, slope, 3.2 * root_m + 0.22 * root_d + 0.7)
    )


@formula(source=ISO, each=GEARS)
def helix_tolerances_each(d_each_mm: float, face_width_mm: float, accuracy_grade: int, accuracy_edition: int) -> Helix:
    """Tolerance of the helix: slope fhb, form ffb or fb_total."""
    root_d = sqrt(_size("diameter", d_each_mm, accuracy_edition))
    root_b = sqrt(_size("face width", face_width_mm, accuracy_edition))
    if accuracy_edition == 2013:
        slope, form = 0.05 * root_d + 0.35 * root_b + 4, 0.07 * root_d + 0.45 * root_b + 4
        return Helix(*_at_grade(accuracy_grade, slope, form, hypot(slope, form)))
    slope = 0.07 * root_d + 0.45 * root_b + 3
    return Helix(*_at_grade(accuracy_grade, slope, slope, 0.1 * root_d + 0.63 * root_b + 4.2))


@formula()
def coarsest_grade(velocity_m_s: float, helix_angle_deg: float) -> Cited[int]:
    """The coarsest accuracy grade that suits this speed."""
    steps = _GRADE_ABOVE_M_S["helical" if helix_angle_deg else "spur"]
    return Cited(
        next((grade for speed, grade in steps if velocity_m_s > speed), 12), f"{BOOK}, table 16.20", "one-source"
    )
