"""A rigid jaw coupling that can slide."""

from mechnorm.calc.coupling import book
from mechnorm.calc.formula import formula


@formula("b")
def jaw_width_mm(outer_diameter_mm: float, inner_diameter_mm: float) -> float:
    """Radial."""
    return (outer_diameter_mm - inner_diameter_mm) / 2


@formula("F", source=book("eq. 15.8"))
def jaw_force_n(design_torque_nm: float, outer_diameter_mm: float, inner_diameter_mm: float, jaw_count: int) -> float:
    """On each jaw, if all bear alike."""
    return 4000 * design_torque_nm / ((outer_diameter_mm + inner_diameter_mm) * jaw_count)


@formula("p", source=book("eq. 15.9"))
def pressure_mpa(jaw_force_n: float, jaw_width_mm: float, jaw_length_mm: float, axial_offset_mm: float) -> float:
    """On the length that stays engaged."""
    return jaw_force_n / (jaw_width_mm * (jaw_length_mm - axial_offset_mm))


@formula("tau", source=book("eq. 15.10"))
def shear_mpa(jaw_force_n: float, jaw_width_mm: float, jaw_thickness_mm: float) -> float:
    """At the root."""
    return jaw_force_n / (jaw_width_mm * jaw_thickness_mm)


@formula("sigma", source=book("eq. 15.11"))
def bending_mpa(jaw_force_n: float, jaw_length_mm: float, jaw_width_mm: float, jaw_thickness_mm: float) -> float:
    """At the root, with the force at the tip."""
    return 6 * jaw_force_n * jaw_length_mm / (jaw_width_mm * jaw_thickness_mm**2)
