"""An elastic coupling with a clamped rubber tyre."""

from math import pi

from mechnorm.calc.coupling import book
from mechnorm.calc.formula import formula


@formula("F", source=book("eq. 15.30 and 15.31"))
def bolt_force_n(
    design_torque_nm: float,
    friction: float,
    bolt_count: int,
    clamp_inner_diameter_mm: float,
    clamp_outer_diameter_mm: float,
) -> float:
    """The preload with which the two faces of a bead carry the torque."""
    return 4000 * design_torque_nm / (2 * friction * bolt_count * (clamp_inner_diameter_mm + clamp_outer_diameter_mm))


@formula("p", source=book("eq. 15.32"))
def pressure_mpa(
    bolt_count: int, bolt_force_n: float, clamp_outer_diameter_mm: float, clamp_inner_diameter_mm: float
) -> float:
    """On the clamped bead."""
    return 4 * bolt_count * bolt_force_n / (pi * (clamp_outer_diameter_mm**2 - clamp_inner_diameter_mm**2))


@formula("tau", source=book("eq. 15.33"))
def shear_mpa(design_torque_nm: float, clamp_outer_diameter_mm: float, wall_thickness_mm: float) -> float:
    """In the wall, where it leaves the clamp."""
    return 2000 * design_torque_nm / (pi * clamp_outer_diameter_mm**2 * wall_thickness_mm)


@formula("v")
def rim_speed_m_s(outer_diameter_mm: float, speed_rpm: float) -> float:
    """Of the tyre."""
    return pi * outer_diameter_mm * speed_rpm / 60000


@formula()
def bead_speed_m_s(clamp_outer_diameter_mm: float, speed_rpm: float) -> float:
    """The rim is faster still."""
    return rim_speed_m_s(clamp_outer_diameter_mm, speed_rpm)
