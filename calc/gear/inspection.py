"""Span and size over balls of a cylindrical gear (ISO 21771)."""

from math import acos, cos, degrees, floor, pi, radians, sin, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula
from mechnorm.calc.gear import GEARS, is_external
from mechnorm.calc.gear.geometry import ISO
from mechnorm.calc.involute import angle_of, inv


@formula("k", source=ISO, each=GEARS, when=is_external)
def span_teeth_each(
    z_each: int,
    x_each: float,
    module_mm: float,
    d_each_mm: float,
    db_each_mm: float,
    beta_b_deg: float,
    pressure_angle_deg: float,
    alpha_t_deg: float,
) -> int:
    """So many teeth bring the anvils to the middle of the flank."""
    middle = acos(min(1, db_each_mm / (d_each_mm + 2 * x_each * module_mm)))
    roll = tan(middle) / cos(radians(beta_b_deg)) ** 2 - 2 * x_each * tan(radians(pressure_angle_deg)) / z_each
    return max(1, floor(z_each / pi * (roll - inv(radians(alpha_t_deg))) + 1))


@formula("W_k", source=ISO, each=GEARS, when=is_external)
def span_each_mm(
    module_mm: float, pressure_angle_deg: float, span_teeth_each: int, z_each: int, alpha_t_deg: float, xe_each: float
) -> float:
    """Base tangent length."""
    return module_mm * (
        cos(radians(pressure_angle_deg))
        * (pi * (span_teeth_each - 0.5) + z_each * (tan(radians(alpha_t_deg)) - radians(alpha_t_deg)))
        + 2 * xe_each * sin(radians(pressure_angle_deg))
    )


@formula("d_M", source=ISO, each=GEARS, when=is_external)
def span_contact_each_mm(db_each_mm: float, span_each_mm: float, beta_b_deg: float) -> float:
    """Diameter at which the anvils touch."""
    return sqrt(db_each_mm**2 + (span_each_mm * cos(radians(beta_b_deg))) ** 2)


@formula(source=ISO, each=GEARS, when=is_external)
def span_width_each_mm(span_each_mm: float, beta_b_deg: float) -> float:
    """Face width that the anvils need."""
    return span_each_mm * sin(radians(beta_b_deg)) + 2


@formula("D_M", source=OWN_PRACTICE, each=GEARS, origin="default")
def ball_each_mm(module_mm: float, z_each: int) -> float:
    """Touches near the middle of the flank."""
    return (1.75 if z_each > 0 else 1.65) * module_mm


@formula("α_K", source=ISO, each=GEARS)
def ball_angle_each_deg(
    ball_each_mm: float, module_mm: float, z_each: int, xe_each: float, pressure_angle_deg: float, alpha_t_deg: float
) -> float:
    """Pressure angle at the centre of the ball."""
    normal = radians(pressure_angle_deg)
    excess = ball_each_mm / (module_mm * cos(normal)) - pi / 2 + 2 * xe_each * tan(normal)
    if (involute := inv(radians(alpha_t_deg)) + excess / z_each) <= 0:
        raise OutOfRange("a ball of this size does not rest on the involutes")
    return degrees(angle_of(involute))


@formula("M_dK", source=ISO, each=GEARS)
def over_balls_each_mm(
    db_each_mm: float, ball_angle_each_deg: float, z_each: int, sign_each: int, ball_each_mm: float
) -> float:
    """Over two balls; between them for an internal gear."""
    return (
        db_each_mm / cos(radians(ball_angle_each_deg)) * (cos(pi / (2 * z_each)) if z_each % 2 else 1)
        + sign_each * ball_each_mm
    )


@formula("d_M", source=ISO, each=GEARS, when=is_external)
def ball_contact_each_mm(
    db_each_mm: float, ball_angle_each_deg: float, ball_each_mm: float, beta_b_deg: float
) -> float:
    """Diameter at which a ball touches."""
    return sqrt(
        db_each_mm**2 + (db_each_mm * tan(radians(ball_angle_each_deg)) - ball_each_mm * cos(radians(beta_b_deg))) ** 2
    )
