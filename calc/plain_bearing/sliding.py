"""What holds for any surface that slides around an axis."""

from math import pi

from mechnorm.calc.formula import formula

BOOK = "Gafitanu 2002, ch. 13"


@formula("ω")
def angular_speed_rad_s(speed_rpm: float) -> float:
    """Of the shaft against the bearing."""
    return pi * speed_rpm / 30


@formula("v")
def sliding_speed_m_s(angular_speed_rad_s: float, sliding_diameter_mm: float) -> float:
    """At the journal's surface, or at the mean diameter of a thrust face."""
    return angular_speed_rad_s * sliding_diameter_mm / 2000


@formula("p", source=BOOK)
def pressure_mpa(force_n: float, bearing_area_mm2: float) -> float:
    """Mean pressure on the projected area."""
    return force_n / bearing_area_mm2


@formula("M_f", source=BOOK)
def friction_torque_nm(friction_coefficient: float, force_n: float, sliding_diameter_mm: float) -> float:
    """Of the loaded surfaces."""
    return friction_coefficient * force_n * sliding_diameter_mm / 2000


@formula("P_f", source=BOOK)
def power_loss_w(friction_coefficient: float, force_n: float, sliding_speed_m_s: float) -> float:
    """Heat made by friction."""
    return friction_coefficient * force_n * sliding_speed_m_s
