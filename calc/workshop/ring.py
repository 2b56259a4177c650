"""A thin ring under equal radial jaw forces."""

from math import cos, pi, sin, tan

from mechnorm.calc.formula import formula

_PAPER = "Petrosani papers, no. 2"


@formula("R")
def mean_radius_mm(outer_diameter_mm: float, wall_thickness_mm: float) -> float:
    """To the middle of the wall."""
    return (outer_diameter_mm - wall_thickness_mm) / 2


@formula("a")
def half_pitch_rad(jaw_count: int) -> float:
    """From a jaw to midway between two."""
    return pi / jaw_count


@formula("k_1", source=_PAPER)
def jaw_coefficient(half_pitch_rad: float) -> float:
    """Inward, under a jaw."""
    return (1 / (2 * tan(half_pitch_rad)) + half_pitch_rad / (2 * sin(half_pitch_rad) ** 2) - 1 / half_pitch_rad) / 2


@formula("k_2")
def between_coefficient(half_pitch_rad: float) -> float:
    """Outward, between two jaws."""
    return (
        2 / half_pitch_rad - (1 + half_pitch_rad * cos(half_pitch_rad) / sin(half_pitch_rad)) / sin(half_pitch_rad)
    ) / 4


@formula()
def bending_scale_um(
    jaw_force_n: float, mean_radius_mm: float, elastic_modulus_mpa: float, width_mm: float, wall_thickness_mm: float
) -> float:
    """F R³ / (E I)."""
    return 12000 * jaw_force_n * mean_radius_mm**3 / (elastic_modulus_mpa * width_mm * wall_thickness_mm**3)


@formula(source=_PAPER)
def jaw_deflection_um(jaw_coefficient: float, bending_scale_um: float) -> float:
    """Under a jaw."""
    return jaw_coefficient * bending_scale_um


@formula()
def roundness_error_um(jaw_coefficient: float, between_coefficient: float, bending_scale_um: float) -> float:
    """Radial, from peak to valley."""
    return (jaw_coefficient + between_coefficient) * bending_scale_um


@formula("σ")
def ring_stress_mpa(
    jaw_force_n: float, mean_radius_mm: float, half_pitch_rad: float, width_mm: float, wall_thickness_mm: float
) -> float:
    """Bending and compression under a jaw."""
    return (jaw_force_n / (width_mm * wall_thickness_mm)) * (
        3 * mean_radius_mm * (1 / half_pitch_rad - 1 / tan(half_pitch_rad)) / wall_thickness_mm
        + 1 / (2 * tan(half_pitch_rad))
    )


@formula()
def max_jaw_force_n(jaw_force_n: float, roundness_tolerance_um: float, roundness_error_um: float) -> float:
    """That keeps the ring within its tolerance."""
    return jaw_force_n * roundness_tolerance_um / roundness_error_um
