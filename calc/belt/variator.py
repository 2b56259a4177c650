"""Range, pressing force and contact stress of a friction variator."""

from math import sqrt

from mechnorm.calc.formula import formula


@formula(origin="default", each=("driver", "driven"))
def each_radius_max_mm(each_radius_min_mm: float) -> float:
    """A wheel whose radius does not change."""
    return each_radius_min_mm


@formula("i_max")
def ratio_max(driven_radius_max_mm: float, driver_radius_min_mm: float) -> float:
    """At the slowest setting, without slip."""
    return driven_radius_max_mm / driver_radius_min_mm


@formula("i_min")
def ratio_min(driven_radius_min_mm: float, driver_radius_max_mm: float) -> float:
    """At the fastest setting, without slip."""
    return driven_radius_min_mm / driver_radius_max_mm


@formula("R")
def speed_range(ratio_max: float, ratio_min: float) -> float:
    """The fastest driven speed over the slowest."""
    return ratio_max / ratio_min


@formula("n_2,min")
def driven_speed_min_rpm(speed_rpm: float, ratio_max: float) -> float:
    """At the slowest setting."""
    return speed_rpm / ratio_max


@formula("n_2,max")
def driven_speed_max_rpm(speed_rpm: float, ratio_min: float) -> float:
    """At the fastest setting."""
    return speed_rpm / ratio_min


@formula("T_2,max")
def driven_torque_max_nm(torque_nm: float, ratio_max: float) -> float:
    """At the slowest setting, without losses."""
    return torque_nm * ratio_max


@formula("F_n", source="Coulomb's law", evidence="derived")
def normal_force_n(
    slip_safety: float, torque_nm: float, friction: float, contact_count: int, driver_radius_min_mm: float
) -> float:
    """On each contact, at the driver's smallest radius. A single contact loads the shafts with it."""
    return slip_safety * 1000 * torque_nm / (friction * contact_count * driver_radius_min_mm)


@formula("σ_H", source="Hertz, line contact with a Poisson's ratio of 0.3", evidence="derived")
def hertz_stress_mpa(
    normal_force_n: float, elastic_modulus_mpa: float, contact_length_mm: float, curvature_radius_mm: float
) -> float:
    """The greatest in the contact."""
    return 0.418 * sqrt(normal_force_n * elastic_modulus_mpa / (contact_length_mm * curvature_radius_mm))
