"""The cross-section of a splined shaft as a picture."""

from collections.abc import Callable
from math import acos, asin, cos, pi, radians, sin, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.figure import Figure, series
from mechnorm.calc.formula import formula

_MOST_TEETH = 200


@formula(when=lambda profile: profile == "straight")
def section_figure__straight(teeth: int, minor_diameter_mm: float, major_diameter_mm: float, width_mm: float) -> Figure:
    return _section(teeth, minor_diameter_mm, major_diameter_mm, minor_diameter_mm, lambda d: asin(width_mm / d))


@formula(when=lambda profile: profile == "involute")
def section_figure__involute(
    teeth: int,
    shaft_root_diameter_mm: float,
    minor_diameter_mm: float,
    major_diameter_mm: float,
    pitch_diameter_mm: float,
    pressure_angle_deg: float,
    tooth_thickness_mm: float,
) -> Figure:
    def involute(diameter_mm: float) -> float:
        angle = acos(min(1, pitch_diameter_mm * cos(radians(pressure_angle_deg)) / diameter_mm))
        return tan(angle) - angle

    at_base = tooth_thickness_mm / pitch_diameter_mm + involute(pitch_diameter_mm)
    return _section(
        teeth, shaft_root_diameter_mm, major_diameter_mm, minor_diameter_mm, lambda d: at_base - involute(d)
    )


@formula()
def section_figure(
    teeth: int, shaft_root_diameter_mm: float, minor_diameter_mm: float, major_diameter_mm: float
) -> Figure:
    def half_angle(diameter_mm: float) -> float:
        return (
            pi
            / teeth
            * (0.9 - 0.8 * (diameter_mm - shaft_root_diameter_mm) / (major_diameter_mm - shaft_root_diameter_mm))
        )

    return _section(teeth, shaft_root_diameter_mm, major_diameter_mm, minor_diameter_mm, half_angle)


def _section(
    teeth: int, root_mm: float, tip_mm: float, hub_tip_mm: float, half_angle: Callable[[float], float]
) -> Figure:
    """`half_angle` is half the angle that a tooth spans at a diameter. Chamfers and fillets are left out."""
    if teeth > _MOST_TEETH:
        raise OutOfRange("too many teeth to draw")
    flank = [(d, half_angle(d)) for d in (root_mm + (tip_mm - root_mm) * step / 3 for step in range(4))]
    tooth = [*((d, -angle) for d, angle in flank), (tip_mm, 0.0), *reversed(flank), (root_mm, pi / teeth)]
    outline = [_point(d, angle + 2 * pi * number / teeth) for number in range(teeth) for d, angle in tooth]
    circle = [_point(hub_tip_mm, radians(degrees)) for degrees in range(0, 361, 5)]
    drawn = [series(f"shaft, {teeth} teeth", "area", outline), series("tips of the hub", "line", circle, "guide")]
    return Figure("Section", "mm", "mm", drawn, to_scale=True)


def _point(diameter_mm: float, angle: float) -> tuple[float, float]:
    return diameter_mm / 2 * sin(angle), diameter_mm / 2 * cos(angle)
