"""Disc and cone clutches, and the torque limiter that slips."""

from math import pi, radians, sin, tan
from typing import Literal

from mechnorm.calc.coupling import book
from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.pin import HOLDING_SAFETY

Use = Literal["clutch", "torque_limiter"]
PressureModel = Literal["uniform_wear", "uniform_pressure"]

_FACES = book("tables 15.5, 15.8 and 15.9")
_STARTING = book("eq. 15.48 to 15.56")


def _is_new(model: PressureModel) -> bool:
    return model == "uniform_pressure"


def is_cone(cone_half_angle_deg: float) -> bool:
    return cone_half_angle_deg < 90


@formula("i", origin="default")
def friction_faces(cone_half_angle_deg: float) -> int:
    """One for a cone, two for a disc."""
    return 1 if cone_half_angle_deg < 90 else 2


@formula("r_f", source=book("eq. 15.90"), when=_is_new)
def friction_radius_mm__new(outer_diameter_mm: float, inner_diameter_mm: float) -> float:
    """Under an even pressure."""
    return (outer_diameter_mm**3 - inner_diameter_mm**3) / (3 * (outer_diameter_mm**2 - inner_diameter_mm**2))


@formula("r_f", source=_FACES)
def friction_radius_mm(outer_diameter_mm: float, inner_diameter_mm: float) -> float:
    """Of faces that have run in."""
    return (outer_diameter_mm + inner_diameter_mm) / 4


@formula("p", source=_FACES, when=_is_new)
def pressure_mpa__new(axial_force_n: float, outer_diameter_mm: float, inner_diameter_mm: float) -> float:
    """Even over the face."""
    return 4 * axial_force_n / (pi * (outer_diameter_mm**2 - inner_diameter_mm**2))


@formula("p", source=_FACES)
def pressure_mpa(axial_force_n: float, outer_diameter_mm: float, inner_diameter_mm: float) -> float:
    """The peak, at the inner edge."""
    return 2 * axial_force_n / (pi * inner_diameter_mm * (outer_diameter_mm - inner_diameter_mm))


@formula(source=_FACES)
def torque_arm_mm(friction: float, friction_faces: int, friction_radius_mm: float, cone_half_angle_deg: float) -> float:
    """The torque for each newton of axial force."""
    return friction * friction_faces * friction_radius_mm / sin(radians(cone_half_angle_deg))


@formula(source=_FACES)
def required_force_n(design_torque_nm: float, torque_arm_mm: float) -> float:
    """The axial force that just carries the design torque."""
    return 1000 * design_torque_nm / torque_arm_mm


@formula(source=book("eq. 15.60"))
def holding_safety(use: Use) -> float:
    """A limiter must not slip in normal running."""
    return HOLDING_SAFETY if use == "torque_limiter" else 1.0


@formula("F", origin="default")
def axial_force_n(holding_safety: float, required_force_n: float) -> float:
    """Just enough."""
    return holding_safety * required_force_n


@formula(source=_FACES)
def capacity_torque_nm(axial_force_n: float, torque_arm_mm: float) -> float:
    """At which it slips."""
    return axial_force_n * torque_arm_mm / 1000


@formula(when=given("axial_force_n"))
def proven_torque_nm(capacity_torque_nm: float) -> float:
    """The capacity, if the force is stated: one that was worked out from the torque proves nothing."""
    return capacity_torque_nm


@formula()
def release_torque_max_nm(capacity_torque_nm: float, friction_max: float, friction: float) -> float:
    """At which it slips with the highest friction."""
    if friction > friction_max:
        raise Missing("friction_max (the stated friction is above the pair's highest)")
    return capacity_torque_nm * friction_max / friction


@formula(source=_FACES, when=is_cone)
def engaging_force_n__cone(axial_force_n: float, friction: float, cone_half_angle_deg: float) -> float:
    """To push the cone home at rest."""
    return axial_force_n * (1 + friction / tan(radians(cone_half_angle_deg)))


@formula()
def engaging_force_n(axial_force_n: float) -> float:
    """Discs need no more than their working force."""
    return axial_force_n


@formula(when=is_cone)
def cone_slope(cone_half_angle_deg: float) -> float:
    """Below the friction coefficient, the cone sticks."""
    return tan(radians(cone_half_angle_deg))


@formula("T_L", origin="default", when=stated("torque_nm", "power_kw", "nominal_torque_nm"))
def load_torque_nm__loaded(nominal_torque_nm: float) -> float:
    """It starts under its nominal load."""
    return nominal_torque_nm


@formula("t", source=_STARTING)
def slip_time_s(
    load_inertia_kgm2: float, angular_speed_rad_s: float, capacity_torque_nm: float, load_torque_nm: float
) -> float:
    """Until the load has the driver's speed, which is held."""
    if capacity_torque_nm <= load_torque_nm * (1 + 1e-9):
        raise OutOfRange("the clutch carries no more than the load, so it never stops slipping")
    return load_inertia_kgm2 * angular_speed_rad_s / (capacity_torque_nm - load_torque_nm)


@formula("W", source=_STARTING)
def friction_work_j(capacity_torque_nm: float, angular_speed_rad_s: float, slip_time_s: float) -> float:
    """Of one engagement."""
    return capacity_torque_nm * angular_speed_rad_s * slip_time_s / 2


@formula()
def temperature_rise_k(friction_work_j: float, heated_mass_kg: float, specific_heat_j_kgk: float) -> float:
    """In one engagement, without cooling."""
    return friction_work_j / (heated_mass_kg * specific_heat_j_kgk)
