"""Sizes over and between pins, and the span. Pins see the actual width, never the effective one."""

from dataclasses import dataclass
from math import acos, cos, floor, hypot, pi, radians, tan

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, stated
from mechnorm.calc.involute import inv
from mechnorm.calc.spline import Fault, is_ansi, is_involute, is_iso, is_shifted
from mechnorm.calc.spline.ansi import ANSI
from mechnorm.calc.spline.iso4156 import ISO
from mechnorm.calc.spline.pins import DIN_SERIES_MM, R40_MM, Flanks, Gap
from mechnorm.calc.wording import show

_PARTS = ("shaft", "hub")


@formula(fields=(), when=is_involute)
def shaft_flanks(teeth: int, pitch_diameter_mm: float, pressure_angle_deg: float) -> Flanks:
    return Flanks(1, teeth, pitch_diameter_mm, radians(pressure_angle_deg))


@formula(fields=(), when=is_involute)
def hub_flanks(teeth: int, pitch_diameter_mm: float, pressure_angle_deg: float) -> Flanks:
    return Flanks(-1, teeth, pitch_diameter_mm, radians(pressure_angle_deg))


@formula(fields=(), when=lambda family, centring: family == "stas6858" or centring == "minor")
def shaft_gap__no_form(
    shaft_flanks: Flanks, tooth_thickness_mm: float, minor_diameter_mm: float, major_diameter_mm: float
) -> Gap:
    return Gap(shaft_flanks, tooth_thickness_mm, minor_diameter_mm, major_diameter_mm)


@formula(fields=())
def shaft_gap(
    shaft_flanks: Flanks, tooth_thickness_mm: float, shaft_form_diameter_mm: float, major_diameter_mm: float
) -> Gap:
    return Gap(shaft_flanks, tooth_thickness_mm, shaft_form_diameter_mm, major_diameter_mm)


@formula(fields=(), when=(is_shifted, lambda family, centring: family == "stas6858" or centring == "major"))
def hub_gap__no_form(
    hub_flanks: Flanks, space_width_mm: float, minor_diameter_mm: float, major_diameter_mm: float
) -> Gap:
    return Gap(hub_flanks, space_width_mm, minor_diameter_mm, major_diameter_mm)


@formula(fields=())
def hub_gap(hub_flanks: Flanks, space_width_mm: float, minor_diameter_mm: float, hub_form_diameter_mm: float) -> Gap:
    return Gap(hub_flanks, space_width_mm, minor_diameter_mm, hub_form_diameter_mm)


def _from_series(gap: Gap, ideal_mm: float, series: tuple[float, ...], *, larger: bool) -> float:
    """The next larger or the nearest size; if that misses the flank, the next one that does not."""
    near = [size for size in series if 0.5 * ideal_mm < size < 2 * ideal_mm]
    pin = gap.first_sound(sorted(near, key=lambda size: (larger and size < ideal_mm - 1e-9, abs(size - ideal_mm))))
    if pin is None:
        raise Missing(f"{gap.flanks.part}_pin_mm")
    return pin


@formula(source=OWN_PRACTICE, each=_PARTS, when=is_shifted)
def each_pin_mm__shifted(each_gap: Gap, profile_shift_mm: float) -> float:
    """Chosen from the series of DIN 3977, to touch near the middle of the flank."""
    flanks = each_gap.flanks
    ideal = flanks.pin_touching(each_gap.width_mm, max(flanks.pitch_mm + 2 * profile_shift_mm, flanks.base_mm))
    return _from_series(each_gap, ideal, DIN_SERIES_MM, larger=flanks.side > 0)


@formula(source=ISO, each=_PARTS, when=is_iso)
def each_pin_mm__iso(each_gap: Gap) -> float:
    """The R40 number above the pin that touches on the pitch circle."""
    ideal = each_gap.flanks.pin_touching(each_gap.width_mm, each_gap.flanks.pitch_mm)
    return _from_series(each_gap, ideal, R40_MM, larger=True)


@formula(source=ANSI, each=_PARTS, when=is_ansi)
def each_pin_mm__ansi(each_gap: Gap, module_mm: float, pressure_angle_deg: float) -> float:
    """1.92 / P, and 1.728 / P in a hub below 45°. If that misses the flank, the nearest R40 number that does not."""
    pin = module_mm * (1.92 if each_gap.flanks.side > 0 or pressure_angle_deg == 45 else 1.728)
    return _from_series(each_gap, pin, (pin, *R40_MM), larger=False)


@formula("M")
def over_pins_mm(shaft_flanks: Flanks, tooth_thickness_mm: float, shaft_pin_mm: float) -> float:
    """Over two pins, at the nominal thickness."""
    return shaft_flanks.size_mm(tooth_thickness_mm, shaft_pin_mm)


@formula("M", each=("max", "min"))
def over_pins_each_mm(shaft_flanks: Flanks, thickness_each_mm: float, shaft_pin_mm: float) -> float:
    """Over two pins, at this limit of the actual thickness."""
    return shaft_flanks.size_mm(thickness_each_mm, shaft_pin_mm)


@formula("M")
def between_pins_mm(hub_flanks: Flanks, space_width_mm: float, hub_pin_mm: float) -> float:
    """Between two pins, at the nominal space width."""
    return hub_flanks.size_mm(space_width_mm, hub_pin_mm)


@formula("M", each=("min", "max"))
def between_pins_each_mm(hub_flanks: Flanks, space_each_mm: float, hub_pin_mm: float) -> float:
    """Between two pins, at this limit of the actual space width."""
    return hub_flanks.size_mm(space_each_mm, hub_pin_mm)


@formula(each=_PARTS)
def each_contact_diameter_mm(each_gap: Gap, each_pin_mm: float) -> float:
    """Where the pin touches, at the nominal width."""
    if (seat := each_gap.flanks.seat(each_gap.width_mm, each_pin_mm)) is None:
        raise Missing("another pin")
    return each_gap.flanks.contact_mm(seat, each_pin_mm)


@formula(each=_PARTS, when=stated("each_pin_mm"))
def each_pin_fault__own(each_gap: Gap, each_pin_mm: float) -> Fault:
    return Fault(each_gap.fault(each_pin_mm))


@formula(each=_PARTS)
def each_pin_fault() -> Fault:
    return Fault("")


@formula()
def pin_fault(shaft_pin_fault: Fault, hub_pin_fault: Fault) -> Fault:
    return Fault(f"{shaft_pin_fault} {hub_pin_fault}".strip())


def _span(flanks: Flanks, thickness_mm: float, count: int) -> float:
    pitches = (count - 1) * pi / flanks.teeth + inv(flanks.angle)
    return cos(flanks.angle) * (thickness_mm + flanks.pitch_mm * pitches)


def _span_teeth(gap: Gap, shift_mm: float) -> int:
    flanks = gap.flanks
    middle = acos(min(flanks.base_mm / (flanks.pitch_mm + 2 * shift_mm), 1))
    arc = tan(middle) - 2 * shift_mm * tan(flanks.angle) / flanks.pitch_mm - inv(flanks.angle)
    usual = floor(flanks.teeth / pi * arc + 1 + 1e-9)
    for count in (usual, usual - 1, usual + 1):
        if count >= 2 and gap.inner_mm <= hypot(flanks.base_mm, _span(flanks, gap.width_mm, count)) <= gap.outer_mm:
            return count
    raise Missing("span_teeth (no span touches these flanks)")


@formula("k", when=is_shifted)
def span_teeth__shifted(shaft_gap: Gap, profile_shift_mm: float) -> int:
    """So many teeth that the anvils touch near the middle of the flanks."""
    return _span_teeth(shaft_gap, profile_shift_mm)


@formula("k")
def span_teeth(shaft_gap: Gap) -> int:
    """So many teeth that the anvils touch near the pitch circle."""
    return _span_teeth(shaft_gap, 0)


@formula("W")
def span_mm(shaft_flanks: Flanks, tooth_thickness_mm: float, span_teeth: int) -> float:
    """Across these teeth, at the nominal thickness."""
    return _span(shaft_flanks, tooth_thickness_mm, span_teeth)


@formula("W", each=("max", "min"))
def span_each_mm(shaft_flanks: Flanks, thickness_each_mm: float, span_teeth: int) -> float:
    """Across these teeth, at this limit of the actual thickness."""
    return _span(shaft_flanks, thickness_each_mm, span_teeth)


@formula()
def span_contact_diameter_mm(base_diameter_mm: float, span_mm: float) -> float:
    """Where the anvils touch."""
    return hypot(base_diameter_mm, span_mm)


@formula()
def span_fault(shaft_gap: Gap, span_contact_diameter_mm: float) -> Fault:
    is_on = shaft_gap.inner_mm <= span_contact_diameter_mm <= shaft_gap.outer_mm
    return Fault("" if is_on else f"The anvils touch at {show(span_contact_diameter_mm, 'mm')}, off the flank.")


@formula(when=stated("shaft_pin_mm"))
def measured_thickness_mm(shaft_flanks: Flanks, measured_over_pins_mm: float, shaft_pin_mm: float) -> float:
    """Actual tooth thickness. The pins that were used must be stated."""
    return shaft_flanks.width_mm(measured_over_pins_mm, shaft_pin_mm)


@formula(when=stated("hub_pin_mm"))
def measured_space_mm(hub_flanks: Flanks, measured_between_pins_mm: float, hub_pin_mm: float) -> float:
    """Actual space width. The pins that were used must be stated."""
    return hub_flanks.width_mm(measured_between_pins_mm, hub_pin_mm)


@dataclass(frozen=True)
class Reading:
    """A measured width against its limits. One that is past the effective limit cannot enter the GO gauge."""

    fault: str = ""
    is_reject: bool = False


def _reading(what: str, width_mm: float, least_mm: float, greatest_mm: float, effective_mm: float) -> Reading:
    if least_mm <= width_mm <= greatest_mm:
        return Reading()
    fault = f"The {what} is {width_mm:.4f} mm, outside {least_mm:.4f} to {greatest_mm:.4f} mm."
    if min(least_mm, effective_mm) <= width_mm <= max(greatest_mm, effective_mm):
        return Reading(f"{fault} On this side the GO gauge decides.")
    return Reading(fault, is_reject=True)


@formula(fields=(), when=stated("measured_over_pins_mm"))
def shaft_reading__measured(
    measured_thickness_mm: float, thickness_min_mm: float, thickness_max_mm: float, thickness_effective_max_mm: float
) -> Reading:
    limits = thickness_min_mm, thickness_max_mm, thickness_effective_max_mm
    return _reading("tooth thickness", measured_thickness_mm, *limits)


@formula(fields=(), when=stated("measured_between_pins_mm"))
def hub_reading__measured(
    measured_space_mm: float, space_min_mm: float, space_max_mm: float, space_effective_min_mm: float
) -> Reading:
    return _reading("space width", measured_space_mm, space_min_mm, space_max_mm, space_effective_min_mm)


@formula(fields=(), each=_PARTS)
def each_reading() -> Reading:
    return Reading()


@formula()
def measured_fault(shaft_reading: Reading, hub_reading: Reading) -> Fault:
    return Fault(f"{shaft_reading.fault} {hub_reading.fault}".strip())


@formula(when=stated("measured_over_pins_mm", "measured_between_pins_mm"))
def is_reject(shaft_reading: Reading, hub_reading: Reading) -> bool:
    """Whether a measured part is out of tolerance whatever a gauge says."""
    return shaft_reading.is_reject or hub_reading.is_reject
