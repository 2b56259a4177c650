"""Two wheels on parallel shafts, with a belt or a chain that does not cross."""

from math import asin, cos, degrees, pi, sin

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.figure import Figure, series
from mechnorm.calc.formula import formula, given
from mechnorm.calc.wording import show


def book(place: str) -> str:
    return f"Gafitanu 2002, {place}"


@formula("β", source=book("eq. 17.2 and 18.11"))
def wrap_angle_deg(small_diameter_mm: float, large_diameter_mm: float, actual_centre_distance_mm: float) -> float:
    """On the small wheel."""
    if actual_centre_distance_mm <= (small_diameter_mm + large_diameter_mm) / 2:
        raise OutOfRange("the two wheels overlap")
    return 180 - 2 * degrees(asin((large_diameter_mm - small_diameter_mm) / (2 * actual_centre_distance_mm)))


@formula("n_2")
def driven_speed_rpm(speed_rpm: float, ratio: float) -> float:
    """Speed of the driven shaft."""
    return speed_rpm / ratio


@formula(when=given("wanted_ratio"))
def ratio_error_percent(ratio: float, wanted_ratio: float) -> float:
    """How far the ratio is from the wanted one."""
    return 100 * abs(ratio / wanted_ratio - 1)


def unmet_wish(wished_mm: float, actual_mm: float, cause: str) -> str:
    """A remark, or nothing where the two centre distances agree."""
    if abs(wished_mm - actual_mm) < 0.5:
        return ""
    return (
        f"The {cause} sets the shafts {show(round(actual_mm, 1), 'mm')} apart, not the wished {show(wished_mm, 'mm')}."
    )


@formula()
def layout_figure(
    small_diameter_mm: float, large_diameter_mm: float, actual_centre_distance_mm: float, wrap_angle_deg: float
) -> Figure:
    def arc(x: float, diameter: float, start: float, end: float) -> list[tuple[float, float]]:
        angles = (start + (end - start) * step / 48 for step in range(49))
        return [(x + diameter / 2 * cos(angle), diameter / 2 * sin(angle)) for angle in angles]

    small, large = (0.0, small_diameter_mm), (actual_centre_distance_mm, large_diameter_mm)
    half = wrap_angle_deg * pi / 360
    loop = arc(*small, pi - half, pi + half) + arc(*large, half - pi, pi - half)
    parts = [
        series("small wheel", "area", arc(*small, 0, 2 * pi), "guide"),
        series("large wheel", "area", arc(*large, 0, 2 * pi), "guide"),
        series("pitch line", "line", [*loop, loop[0]]),
    ]
    return Figure("Layout", "mm", "mm", parts, to_scale=True)
