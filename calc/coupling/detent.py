"""A safety coupling with spring-loaded balls in trapezoidal seats."""

from math import atan, radians, tan

from mechnorm.calc.coupling import book
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula

_RELEASE = book("eq. 15.77 and 15.79")


@formula("N", source=_RELEASE)
def lift_ratio(flank_angle_deg: float, friction: float) -> float:
    """The force that lifts a ball, over the tangential force on it."""
    return tan(radians(flank_angle_deg) - atan(friction)) - friction


@formula(source=_RELEASE)
def release_torque_min_nm(
    ball_count: int, spring_rate_n_per_mm: float, preload_deflection_mm: float, ball_circle_mm: float, lift_ratio: float
) -> float:
    """The balls start to lift here."""
    if lift_ratio <= 0:
        raise OutOfRange("the balls lock in their seats, so it never releases")
    return ball_count * spring_rate_n_per_mm * preload_deflection_mm * ball_circle_mm / (2000 * lift_ratio)


@formula(source=_RELEASE)
def release_torque_max_nm(release_torque_min_nm: float, preload_deflection_mm: float, lift_mm: float) -> float:
    """The balls leave their seats here."""
    return release_torque_min_nm * (preload_deflection_mm + lift_mm) / preload_deflection_mm
