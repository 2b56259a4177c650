"""The loads that friction carries, on a cylinder or a taper, and those that try to open the joint."""

from math import atan, degrees, hypot, pi, sqrt

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, stated
from mechnorm.calc.interference_fit import DIN, is_tapered

STATICS = "statics of a cone with friction"
OPEN_TAPER = (is_tapered, lambda axially_secured: not axially_secured)


@formula("A")
def area_mm2(joint_diameter_mm: float, length_mm: float) -> float:
    """Of the contact."""
    return pi * joint_diameter_mm * length_mm


@formula("F_t")
def tangential_force_n(torque_nm: float, joint_diameter_mm: float) -> float:
    """The torque, as a force at the joint."""
    return 2000 * torque_nm / joint_diameter_mm


@formula("F_res", source="Roloff/Matek, ch. 12; Ponetchi 2008, eq. 2.7", evidence="two-sources")
def resultant_force_n(application_factor: float, tangential_force_n: float, axial_force_n: float) -> float:
    """What friction must hold."""
    return application_factor * sqrt(tangential_force_n**2 + axial_force_n**2)


@formula(when=is_tapered)
def cone_angle_deg(taper_ratio: float) -> float:
    """The whole angle."""
    return degrees(2 * atan(taper_ratio / 2))


@formula(source=STATICS, evidence="derived", when=is_tapered)
def self_locking(friction_slip: float, taper_ratio: float) -> bool:
    """Whether friction alone keeps the hub on the taper."""
    return friction_slip > taper_ratio / 2


@formula(source=STATICS, evidence="derived", when=OPEN_TAPER)
def taper_friction(friction_slip: float, taper_ratio: float, tangential_force_n: float, axial_force_n: float) -> float:
    """The friction that is left for the load once it has held the cone's own push-off force."""
    slope, load = taper_ratio / 2, hypot(tangential_force_n, axial_force_n)
    if friction_slip <= slope:
        return 0.0
    around, along = (tangential_force_n / load, axial_force_n / load) if load else (0, 1)
    return sqrt(friction_slip**2 - (slope * around) ** 2) - slope * along


@formula("p_req", when=stated("pressure_mpa"))
def pressure_required_mpa__prescribed(pressure_mpa: float) -> float:
    """As prescribed."""
    return pressure_mpa


@formula("p_req", when=OPEN_TAPER)
def pressure_required_mpa__taper(
    slip_safety_required: float, resultant_force_n: float, taper_friction: float, area_mm2: float
) -> float:
    """For the load and the push-off force."""
    if taper_friction == 0:
        raise Missing("axially_secured (this taper does not lock itself)")
    return slip_safety_required * resultant_force_n / (taper_friction * area_mm2)


@formula("p_req", source=f"{DIN}, eq. 1 and 2")
def pressure_required_mpa(
    slip_safety_required: float, resultant_force_n: float, friction_slip: float, area_mm2: float
) -> float:
    """The least pressure that holds the load with the required safety."""
    return slip_safety_required * resultant_force_n / (friction_slip * area_mm2)


@formula("F_slip", source=STATICS, evidence="derived", when=OPEN_TAPER)
def slip_force_n__taper(grip_pressure_mpa: float, area_mm2: float, friction_slip: float, taper_ratio: float) -> float:
    """The axial force that pulls the hub off."""
    return grip_pressure_mpa * area_mm2 * max(0, friction_slip - taper_ratio / 2)


@formula("F_slip", source=f"{DIN}, eq. 2")
def slip_force_n(friction_slip: float, grip_pressure_mpa: float, area_mm2: float) -> float:
    """The force at which the loosest joint slips, with no safety in it."""
    return friction_slip * grip_pressure_mpa * area_mm2


@formula(source=STATICS, evidence="derived", when=OPEN_TAPER)
def torque_friction__taper(friction_slip: float, taper_ratio: float) -> float:
    """The friction that is left for a pure torque."""
    return sqrt(max(0, friction_slip**2 - (taper_ratio / 2) ** 2))


@formula()
def torque_friction(friction_slip: float) -> float:
    """The friction that carries a pure torque."""
    return friction_slip


@formula("T_slip", source=f"{DIN}, eq. 1")
def slip_torque_nm(
    torque_friction: float, grip_pressure_mpa: float, area_mm2: float, joint_diameter_mm: float
) -> float:
    """The torque at which the loosest joint slips, with no safety in it."""
    return torque_friction * grip_pressure_mpa * area_mm2 * joint_diameter_mm / 2000


@formula("T_slip", each=("mean", "max"), source=f"{DIN}, eq. 1")
def slip_torque_each_nm(
    torque_friction: float, pressure_each_mpa: float, area_mm2: float, joint_diameter_mm: float
) -> float:
    """The slip torque at that interference, at 20 °C and standstill."""
    return torque_friction * pressure_each_mpa * area_mm2 * joint_diameter_mm / 2000


def _is_loaded(resultant_force_n: float) -> bool:
    return resultant_force_n > 0


@formula("S_r", when=(_is_loaded, *OPEN_TAPER))
def slip_safety__taper(
    taper_friction: float, grip_pressure_mpa: float, area_mm2: float, resultant_force_n: float
) -> float:
    """With the axial force pulling the hub off."""
    return taper_friction * grip_pressure_mpa * area_mm2 / resultant_force_n


@formula("S_r")
def slip_safety(slip_force_n: float, resultant_force_n: float) -> float:
    """Of the loosest joint."""
    if resultant_force_n == 0:
        raise Missing("a load above 0")
    return slip_force_n / resultant_force_n


@formula(source=STATICS, evidence="derived", when=OPEN_TAPER)
def torque_allowed_nm__taper(
    joint_diameter_mm: float,
    grip_pressure_mpa: float,
    area_mm2: float,
    slip_safety_required: float,
    application_factor: float,
    friction_slip: float,
    taper_ratio: float,
    axial_force_n: float,
) -> float:
    """The nominal torque at which the slip safety is the required one."""
    normal_n = grip_pressure_mpa * area_mm2 / (slip_safety_required * application_factor)
    pull_n = axial_force_n + normal_n * taper_ratio / 2
    return joint_diameter_mm / 2000 * sqrt(max(0, (friction_slip * normal_n) ** 2 - pull_n**2))


@formula()
def torque_allowed_nm(
    joint_diameter_mm: float,
    slip_force_n: float,
    slip_safety_required: float,
    application_factor: float,
    axial_force_n: float,
) -> float:
    """The nominal torque at which the slip safety is the required one."""
    return (
        joint_diameter_mm
        / 2000
        * sqrt(max(0, (slip_force_n / (slip_safety_required * application_factor)) ** 2 - axial_force_n**2))
    )


def is_side_loaded(radial_force_n: float, bending_moment_nm: float) -> bool:
    return radial_force_n > 0 or bending_moment_nm > 0


@formula("p_r", when=is_side_loaded)
def radial_pressure_mpa(
    application_factor: float, radial_force_n: float, joint_diameter_mm: float, length_mm: float
) -> float:
    """The radial force over the projected area."""
    return application_factor * radial_force_n / (joint_diameter_mm * length_mm)


@formula("p_b", when=is_side_loaded)
def bending_pressure_mpa(
    bending_factor: float,
    application_factor: float,
    bending_moment_nm: float,
    joint_diameter_mm: float,
    length_mm: float,
) -> float:
    """At the ends of the seat."""
    return bending_factor * application_factor * 1000 * bending_moment_nm / (joint_diameter_mm * length_mm**2)


@formula(when=is_side_loaded)
def opening_pressure_mpa__loaded(radial_pressure_mpa: float, bending_pressure_mpa: float) -> float:
    """What the radial force and the bending moment take from one edge and add to the other."""
    return radial_pressure_mpa + bending_pressure_mpa


@formula()
def opening_pressure_mpa() -> float:
    """There is no radial force and no bending moment."""
    return 0.0


@formula()
def least_pressure_mpa(grip_pressure_mpa: float) -> float:
    """The pressure that keeps the edges closed."""
    return grip_pressure_mpa


@formula()
def edge_pressure_min_mpa(least_pressure_mpa: float, opening_pressure_mpa: float) -> float:
    """The joint gapes where this is not above 0."""
    return least_pressure_mpa - opening_pressure_mpa


@formula()
def edge_pressure_max_mpa(service_pressure_max_mpa: float, opening_pressure_mpa: float) -> float:
    """Without the peak at the end of the hub."""
    return service_pressure_max_mpa + opening_pressure_mpa


@formula("l/D")
def length_ratio(length_mm: float, joint_diameter_mm: float) -> float:
    """Length of the seat over its diameter."""
    return length_mm / joint_diameter_mm
