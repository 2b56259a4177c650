"""Geometry, sliding and efficiency of two helical gears on crossed shafts, by their virtual spur gears."""

from math import atan, cos, degrees, pi, radians, sin, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula
from mechnorm.calc.gear import BOOK, GEARS
from mechnorm.calc.involute import working_angle

SOURCE = f"{BOOK}, 16.4"


@formula("z_v", source=SOURCE, each=GEARS)
def zv_each(z_each: int, helix_angle_each_deg: float) -> float:
    """Teeth of the virtual spur gear."""
    return z_each / cos(radians(helix_angle_each_deg)) ** 3


@formula("α_wn", source=SOURCE)
def alpha_wn_deg(pressure_angle_deg: float, x1: float, x2: float, zv1: float, zv2: float) -> float:
    """Normal working pressure angle: inv α_wn = inv α_n + 2 tan α_n (x1 + x2) / (z_v1 + z_v2)."""
    return degrees(working_angle(radians(pressure_angle_deg), radians(pressure_angle_deg), x1 + x2, zv1 + zv2))


@formula("y", source=SOURCE)
def distance_shift(zv1: float, zv2: float, pressure_angle_deg: float, alpha_wn_deg: float) -> float:
    """By how many modules the shifts part the shafts."""
    return round((zv1 + zv2) * (cos(radians(pressure_angle_deg)) / cos(radians(alpha_wn_deg)) - 1) / 2, 10)


@formula("d", source=SOURCE, each=GEARS)
def d_each_mm(module_mm: float, z_each: int, helix_angle_each_deg: float) -> float:
    """Reference diameter."""
    return module_mm * z_each / cos(radians(helix_angle_each_deg))


@formula("a", source=SOURCE)
def centre_distance_mm(d1_mm: float, d2_mm: float, distance_shift: float, module_mm: float) -> float:
    """Shortest distance between the shafts."""
    return (d1_mm + d2_mm) / 2 + distance_shift * module_mm


@formula("d_w", source=SOURCE, each=GEARS)
def dw_each_mm(centre_distance_mm: float, d_each_mm: float, d_mate_mm: float) -> float:
    """Working pitch diameter."""
    return 2 * centre_distance_mm * d_each_mm / (d_each_mm + d_mate_mm)


@formula("β_w", source=SOURCE, each=GEARS)
def beta_w_each_deg(helix_angle_each_deg: float, dw_each_mm: float, d_each_mm: float) -> float:
    """Working helix angle."""
    return degrees(atan(tan(radians(helix_angle_each_deg)) * dw_each_mm / d_each_mm))


@formula("Σ", source=SOURCE)
def shaft_angle_deg(beta_w1_deg: float, beta_w2_deg: float) -> float:
    """Angle between the shafts."""
    return beta_w1_deg + beta_w2_deg


@formula("d_a", source=SOURCE, each=GEARS)
def da_each_mm(d_each_mm: float, module_mm: float, distance_shift: float, x_mate: float) -> float:
    """Tip diameter that keeps the clearance."""
    return d_each_mm + 2 * module_mm * (1 + distance_shift - x_mate)


@formula("v_s", source=OWN_PRACTICE)
def sliding_velocity_m_s(dw1_mm: float, speed_rpm: float, shaft_angle_deg: float, beta_w2_deg: float) -> float:
    """Along the teeth."""
    return pi * dw1_mm * speed_rpm / 60000 * abs(sin(radians(shaft_angle_deg))) / cos(radians(beta_w2_deg))


@formula("η", source=OWN_PRACTICE)
def mesh_efficiency(friction: float, pressure_angle_deg: float, beta_w1_deg: float, beta_w2_deg: float) -> float:
    """With gear 1 driving: (1 - μ' tan β_w2) / (1 + μ' tan β_w1), where μ' = μ / cos α_n."""
    against = friction / cos(radians(pressure_angle_deg)) * (1 if beta_w1_deg + beta_w2_deg > 0 else -1)
    driving, driven = 1 + against * tan(radians(beta_w1_deg)), 1 - against * tan(radians(beta_w2_deg))
    if min(driving, driven) <= 0:
        raise OutOfRange("gear 1 cannot drive gear 2: the pair locks")
    return driven / driving
