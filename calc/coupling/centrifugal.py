"""A centrifugal clutch with radially guided shoes."""

from math import pi, radians

from mechnorm.calc.coupling import book
from mechnorm.calc.formula import formula

_SHOES = book("eq. 15.110 and 15.111")


@formula(source=_SHOES)
def spring_force_n(shoe_mass_kg: float, shoe_radius_mm: float, engagement_speed_rpm: float) -> float:
    """Holds a shoe back until the engagement speed."""
    return shoe_mass_kg * shoe_radius_mm / 1000 * (pi * engagement_speed_rpm / 30) ** 2


@formula("F", source=_SHOES)
def shoe_force_n(
    shoe_mass_kg: float, shoe_radius_mm: float, angular_speed_rad_s: float, spring_force_n: float
) -> float:
    """Of each shoe on the drum."""
    return max(shoe_mass_kg * shoe_radius_mm / 1000 * angular_speed_rad_s**2 - spring_force_n, 0.0)


@formula(source=_SHOES)
def capacity_torque_nm(friction: float, shoe_count: int, shoe_force_n: float, drum_diameter_mm: float) -> float:
    """At the running speed."""
    return friction * shoe_count * shoe_force_n * drum_diameter_mm / 2000


@formula("p", source=_SHOES)
def pressure_mpa(shoe_force_n: float, shoe_width_mm: float, shoe_angle_deg: float, drum_diameter_mm: float) -> float:
    """Mean over a shoe's lining."""
    return shoe_force_n / (shoe_width_mm * radians(shoe_angle_deg) * drum_diameter_mm / 2)
