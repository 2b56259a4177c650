"""Tooth forces of a cylindrical pair, and what passes to the wheel's shaft."""

from math import cos, pi, radians, tan

from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import GEARS

ISO = "ISO 6336-1"


@formula("F_t", source=ISO)
def force_t_n(torque_nm: float, d1_mm: float) -> float:
    """Nominal tangential force at the reference circle."""
    return 2000 * torque_nm / d1_mm


@formula("F_r", source=ISO)
def force_r_n(force_t_n: float, alpha_t_deg: float) -> float:
    """Radial force at the reference circle."""
    return force_t_n * tan(radians(alpha_t_deg))


@formula("F_a", source=ISO)
def force_a_n(force_t_n: float, helix_angle_deg: float) -> float:
    """Axial force."""
    return force_t_n * tan(radians(helix_angle_deg))


@formula("F_n", source=ISO)
def force_n_n(force_t_n: float, pressure_angle_deg: float, helix_angle_deg: float) -> float:
    """Force normal to the flank."""
    return force_t_n / (cos(radians(pressure_angle_deg)) * cos(radians(helix_angle_deg)))


@formula("F_tw")
def force_tw_n(torque_nm: float, dw1_mm: float) -> float:
    """Tangential force at the working circle, for shafts and bearings."""
    return 2000 * torque_nm / dw1_mm


@formula("F_rw")
def force_rw_n(force_tw_n: float, alpha_wt_deg: float) -> float:
    """Radial force at the working circle, for shafts and bearings."""
    return force_tw_n * tan(radians(alpha_wt_deg))


@formula("v")
def velocity_m_s(d1_mm: float, speed_rpm: float) -> float:
    """At the reference circle."""
    return pi * d1_mm * speed_rpm / 60000


@formula("T_2")
def torque2_nm(torque_nm: float, u: float) -> float:
    """Torque of gear 2, without losses."""
    return torque_nm * abs(u)


@formula("n_2")
def speed2_rpm(speed_rpm: float, u: float) -> float:
    """Speed of gear 2."""
    return speed_rpm / abs(u)


@formula("N_L,1", when=given("life_h"))
def cycles1(speed_rpm: float, life_h: float) -> float:
    """Load cycles of gear 1."""
    return 60 * speed_rpm * life_h


@formula("N_L,2", when=given("life_h"))
def cycles2(speed2_rpm: float, life_h: float) -> float:
    """Load cycles of gear 2."""
    return 60 * speed2_rpm * life_h


@formula("N_L,2", when=given("cycles1"))
def cycles2__by_ratio(cycles1: float, u: float) -> float:
    """Load cycles of gear 2."""
    return cycles1 / abs(u)


@formula("N_L", source=OWN_PRACTICE, evidence="derived", each=GEARS, origin="default")
def cycles_each__endless() -> float:
    """No life is given, so the gear is rated at the end of the life curve."""
    return 1e10
