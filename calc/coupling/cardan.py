"""One Cardan joint, or two with all three shafts in one plane."""

from math import cos, radians, tan
from typing import Literal

from mechnorm.calc.coupling import book
from mechnorm.calc.formula import formula, given, stated

YokePhase = Literal[0, 90]
_KINEMATICS = book("eq. 15.14 to 15.18")
_DOUBLE = given("second_angle_deg")


@formula("k", when=(_DOUBLE, lambda yoke_phase_deg: yoke_phase_deg == 90))
def speed_ratio_min__crossed(angle_deg: float, second_angle_deg: float) -> float:
    """With crossed yokes the two joints add up."""
    return cos(radians(angle_deg)) * cos(radians(second_angle_deg))


@formula("k", when=_DOUBLE)
def speed_ratio_min__in_phase(angle_deg: float, second_angle_deg: float) -> float:
    """With both yokes of the middle shaft in one plane, the second joint undoes the first."""
    return cos(radians(max(angle_deg, second_angle_deg))) / cos(radians(min(angle_deg, second_angle_deg)))


@formula("k", source=_KINEMATICS)
def speed_ratio_min(angle_deg: float) -> float:
    """The least output speed over the input speed."""
    return cos(radians(angle_deg))


@formula(source=_KINEMATICS)
def output_speed_max_rpm(speed_rpm: float, speed_ratio_min: float) -> float:
    """Twice in each turn."""
    return speed_rpm / speed_ratio_min


@formula(source=_KINEMATICS)
def output_speed_min_rpm(speed_rpm: float, speed_ratio_min: float) -> float:
    """Twice in each turn."""
    return speed_rpm * speed_ratio_min


@formula(source=_KINEMATICS)
def irregularity(speed_ratio_min: float) -> float:
    """The swing of the output speed over the input speed."""
    return 1 / speed_ratio_min - speed_ratio_min


@formula()
def output_torque_max_nm(design_torque_nm: float, speed_ratio_min: float) -> float:
    """Where the output is slowest."""
    return design_torque_nm / speed_ratio_min


@formula("F")
def trunnion_force_n(design_torque_nm: float, trunnion_radius_mm: float, angle_deg: float) -> float:
    """The largest on a needle bearing of the first joint."""
    return 1000 * design_torque_nm / (2 * trunnion_radius_mm * cos(radians(angle_deg)))


@formula("M")
def secondary_moment_nm(design_torque_nm: float, angle_deg: float) -> float:
    """The largest bending moment that the first joint puts on a shaft."""
    return design_torque_nm * tan(radians(angle_deg))


@formula(when=~stated("torque_nm", "power_kw"))
def motion_note(irregularity: float) -> str:
    return "No torque is given, so only the motion is checked, not the joint's strength."
