"""Where a section leaves the ranges for which DIN 743 holds."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechnorm.calc.formula import formula, given
from mechnorm.calc.shaft.notch import Notch, is_hole, is_measured, is_rounded
from mechnorm.calc.wording import show


@dataclass(frozen=True)
class Range:
    what: str
    value: float
    low: float
    high: float


@dataclass(frozen=True)
class Ranges:
    ranges: tuple[Range, ...] = ()

    def breaches(self) -> Iterator[str]:
        for one in self.ranges:
            if not one.low - 1e-9 <= one.value <= one.high + 1e-9:
                side, limit = ("below", one.low) if one.value < one.low else ("above", one.high)
                yield f"{one.what} is {show(one.value)}, {side} {show(limit)}."


@formula(fields=(), when=is_rounded)
def shape_ranges__rounded(
    radius_mm: float, notch_depth_mm: float, diameter_mm: float, concentration_axial: float
) -> Ranges:
    radius = Range("The radius over the notch's depth", radius_mm / notch_depth_mm, 0.03, float("inf"))
    step = Range("The ratio of the diameters", diameter_mm / (diameter_mm + 2 * notch_depth_mm), 0, 0.98)
    return Ranges((radius, step, Range("The stress concentration", concentration_axial, 0, 6)))


@formula(fields=(), when=is_hole)
def shape_ranges__hole(radius_mm: float, diameter_mm: float) -> Ranges:
    return Ranges((Range("The hole over the shaft's diameter", 2 * radius_mm / diameter_mm, 0, 0.3),))


@formula(fields=(), when=lambda notch: notch == "v_notch")
def shape_ranges__v_notch(notch_depth_mm: float, diameter_mm: float) -> Ranges:
    return Ranges((Range("The notch's depth over the diameter", notch_depth_mm / diameter_mm, 0.05, 0.2),))


@formula(fields=(), when=is_measured)
def strength_ranges(tensile_mpa: float) -> Ranges:
    return Ranges((Range("For a measured notch factor, the tensile strength in MPa", tensile_mpa, 400, 1200),))


@formula(fields=(), when=given("cycles"))
def life_ranges(cycles: float) -> Ranges:
    return Ranges((Range("The number of cycles", cycles, 1000, float("inf")),))


@formula(fields=(), when=given("temperature_c"))
def heat_ranges(temperature_c: float) -> Ranges:
    return Ranges((Range("The temperature in °C", temperature_c, -40, 150),))


@formula(fields=(), when=(given("effective_diameter_mm"), lambda bore_mm: bore_mm == 0))
def blank_ranges(effective_diameter_mm: float, diameter_mm: float) -> Ranges:
    """A solid shaft is not heat-treated at less than its finished size."""
    return Ranges((Range("effective_diameter_mm", effective_diameter_mm, diameter_mm, float("inf")),))


@formula(fields=(), each=("shape", "strength", "life", "heat", "blank"))
def each_ranges__none() -> Ranges:
    return Ranges()


@formula(source="DIN 743-2")
def range_breaches(
    shape_ranges: Ranges,
    strength_ranges: Ranges,
    life_ranges: Ranges,
    heat_ranges: Ranges,
    blank_ranges: Ranges,
    surface_factor: float,
    diameter_mm: float,
) -> str:
    """What lies outside the method's ranges."""
    guide = 1.5 if diameter_mm < 25 else 1.3 if diameter_mm < 40 else 1.1 if diameter_mm <= 250 else 1
    surface = Ranges((Range("For this diameter, surface_factor", surface_factor, 0, guide),))
    groups = shape_ranges, strength_ranges, life_ranges, heat_ranges, blank_ranges, surface
    return " ".join(breach for group in groups for breach in group.breaches()) or "none"


def _ignores_radius(notch: Notch) -> bool:
    return not (is_rounded(notch) or is_hole(notch) or notch == "ring_groove")


@formula(when=(given("radius_mm"), _ignores_radius))
def radius_note(notch: Notch) -> str:
    return f"radius_mm plays no part: the notch factor of `{notch}` does not depend on it."
