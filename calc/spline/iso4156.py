"""Diameters of ISO 4156 splines, and the units from which their tolerances are built."""

from math import hypot, pi, radians, sin, tan

from mechnorm.calc.formula import formula, stated
from mechnorm.calc.spline import is_iso

ISO = "ISO 4156-1:2005"
MODULES_MM = (0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6, 8, 10)


@formula("s", source=ISO, when=is_iso)
def tooth_thickness_mm__iso(module_mm: float) -> float:
    """Nominal, on the pitch circle."""
    return pi * module_mm / 2


@formula("c_F", source=ISO, when=is_iso)
def form_clearance_mm__iso(module_mm: float) -> float:
    """How far the involute reaches beyond the mating tip."""
    return 0.1 * module_mm


@formula("i_D", source=ISO, when=is_iso)
def diameter_unit_um(pitch_diameter_mm: float) -> float:
    """Tolerance unit of the pitch diameter."""
    if pitch_diameter_mm > 500:
        return 0.004 * pitch_diameter_mm + 2.1
    return float(0.45 * pitch_diameter_mm ** (1 / 3) + 0.001 * pitch_diameter_mm)


@formula("i_E", source=ISO, when=is_iso)
def width_unit_um(tooth_thickness_mm: float) -> float:
    """Tolerance unit of the tooth thickness."""
    return float(0.45 * tooth_thickness_mm ** (1 / 3) + 0.001 * tooth_thickness_mm)


@formula(when=(is_iso, stated("length_mm")))
def tolerance_length_mm__stated(length_mm: float) -> float:
    """Length for which the helix deviation is allowed."""
    return length_mm


@formula(source=ISO, when=is_iso)
def tolerance_length_mm(pitch_diameter_mm: float) -> float:
    """Length for which the helix deviation is allowed."""
    return pitch_diameter_mm / 2


@formula("D", source=ISO, when=is_iso)
def major_diameter_mm__iso(module_mm: float, teeth: int, tip_factor: float, diameter_shift_mm: float) -> float:
    """Tip diameter of the shaft. Thicker teeth do not raise it."""
    return module_mm * (teeth + tip_factor) + min(diameter_shift_mm, 0)


@formula("d_r", source=ISO, when=is_iso)
def shaft_root_diameter_mm__iso(module_mm: float, teeth: int, root_factor: float, diameter_shift_mm: float) -> float:
    """Root diameter of the shaft."""
    return module_mm * (teeth - root_factor) + diameter_shift_mm


@formula(source=ISO, when=is_iso)
def hub_root_diameter_mm__iso(module_mm: float, teeth: int, root_factor: float) -> float:
    """Root diameter of the hub."""
    return module_mm * (teeth + root_factor)


@formula(source=ISO, when=is_iso)
def shaft_root_diameter_min_mm__iso(
    shaft_root_diameter_mm: float, root_tolerance_um: float, pressure_angle_deg: float
) -> float:
    """Deepest root of the shaft."""
    return shaft_root_diameter_mm - root_tolerance_um / 1000 / tan(radians(pressure_angle_deg))


@formula(source=ISO, when=is_iso)
def hub_root_diameter_max_mm__iso(
    hub_root_diameter_mm: float, root_tolerance_um: float, pressure_angle_deg: float
) -> float:
    """Deepest root of the hub."""
    return hub_root_diameter_mm + root_tolerance_um / 1000 / tan(radians(pressure_angle_deg))


@formula(source=ISO, when=is_iso)
def hub_form_diameter_mm__iso(module_mm: float, teeth: int, tip_factor: float, form_clearance_mm: float) -> float:
    """The hub's involute must reach up to it."""
    return module_mm * (teeth + tip_factor) + 2 * form_clearance_mm


def _generated_mm(pitch_mm: float, base_mm: float, angle_deg: float, depth_mm: float) -> float:
    """Where the involute ends that a rack of this straight depth cuts."""
    sine = sin(radians(angle_deg))
    return 2 * hypot(base_mm / 2, pitch_mm * sine / 2 - depth_mm / sine)


@formula(source=ISO, when=is_iso)
def shaft_form_diameter_mm__iso(
    pitch_diameter_mm: float,
    base_diameter_mm: float,
    pressure_angle_deg: float,
    form_depth_factor: float,
    module_mm: float,
    diameter_shift_mm: float,
) -> float:
    """The shaft's involute must reach down to it."""
    depth = form_depth_factor * module_mm - diameter_shift_mm / 2
    return _generated_mm(pitch_diameter_mm, base_diameter_mm, pressure_angle_deg, depth)


@formula("d", source=ISO, when=is_iso)
def minor_diameter_mm__iso(
    pitch_diameter_mm: float,
    base_diameter_mm: float,
    pressure_angle_deg: float,
    form_depth_factor: float,
    module_mm: float,
    form_clearance_mm: float,
) -> float:
    """Tip diameter of the hub: the form diameter of an h shaft, plus twice the form clearance."""
    form = _generated_mm(pitch_diameter_mm, base_diameter_mm, pressure_angle_deg, form_depth_factor * module_mm)
    return form + 2 * form_clearance_mm
