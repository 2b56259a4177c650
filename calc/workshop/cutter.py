"""A disc cutter for the gaps of an involute gear."""

from math import acos, cos, floor, pi, radians, sin, tan
from typing import Literal

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula

CutterSet = Literal[8, 15]
_PAPER = "Petrosani papers, no. 6"
_FIRST_TEETH = (12, 13, 14, 15, 17, 19, 21, 23, 26, 30, 35, 42, 55, 80, 135)  # of cutters 1, 1.5, 2, ... 8


@formula("z_v", source=_PAPER)
def virtual_teeth(teeth: int, helix_angle_deg: float) -> int:
    """Of the spur gear with the same gap."""
    return floor(teeth / cos(radians(helix_angle_deg)) ** 3 + 0.5)


@formula(origin="default", source=_PAPER)
def cutter_set(module_mm: float) -> CutterSet:
    """Large modules need the finer set."""
    return 8 if module_mm <= 8 else 15


@formula(source=f"{_PAPER}, table 1")
def cutter_number(virtual_teeth: int, cutter_set: CutterSet) -> float:
    """No. 1 cuts the fewest teeth. Inch cutters are numbered the other way round."""
    if virtual_teeth < _FIRST_TEETH[0]:
        raise OutOfRange("no cutter of a standard set cuts fewer than 12 teeth")
    halves = sum(virtual_teeth >= first for first in _FIRST_TEETH[1:])
    return 1.0 + (halves / 2 if cutter_set == 15 else halves // 2)


@formula("r_b")
def base_radius_mm(module_mm: float, virtual_teeth: int, pressure_angle_deg: float) -> float:
    """Where the involute begins."""
    return module_mm * virtual_teeth / 2 * cos(radians(pressure_angle_deg))


@formula("φ", source=f"{_PAPER}, eq. 11, corrected")
def gap_half_angle_rad(
    radius_mm: float,
    base_radius_mm: float,
    virtual_teeth: int,
    module_mm: float,
    pressure_angle_deg: float,
    profile_shift: float,
    backlash_mm: float,
) -> float:
    """From the middle of the gap to the flank, at this radius."""
    if radius_mm < base_radius_mm:
        raise OutOfRange(f"there is no involute inside the base radius of {base_radius_mm:.3f} mm")
    angle, here = radians(pressure_angle_deg), acos(base_radius_mm / radius_mm)
    on_pitch_circle = (pi / 2 - 2 * profile_shift * tan(angle) + backlash_mm / module_mm) / virtual_teeth
    half_angle = on_pitch_circle + (tan(here) - here) - (tan(angle) - angle)
    if not 0 <= half_angle <= pi / virtual_teeth:
        raise OutOfRange("at this radius the flanks have crossed: there is no gap, or no tooth")
    return half_angle


@formula("x")
def gap_half_width_mm(radius_mm: float, gap_half_angle_rad: float) -> float:
    """From the middle of the gap."""
    return radius_mm * sin(gap_half_angle_rad)


@formula("y")
def gap_height_mm(radius_mm: float, gap_half_angle_rad: float) -> float:
    """From the gear's axis."""
    return radius_mm * cos(gap_half_angle_rad)


@formula(when=lambda profile_shift, pressure_angle_deg: profile_shift != 0 or pressure_angle_deg != 20)
def special_note() -> str:
    return "A stock cutter is for 20° and no profile shift. Make this one to the gap's own profile."
