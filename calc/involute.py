"""The involute of a circle, and what all gears with such flanks share. Angles are in radians."""

from math import acos, atan, cos, pi, tan

from mechnorm.calc.errors import InputError


def inv(angle: float) -> float:
    return tan(angle) - angle


def angle_of(involute: float) -> float:
    """By Newton's method, from a start that lies above the root and below a right angle."""
    if involute <= 0:
        raise ValueError("no angle has this involute")
    angle: float = min((3 * involute) ** (1 / 3), atan(involute + pi / 2))
    for _ in range(30):
        step = (inv(angle) - involute) / tan(angle) ** 2
        angle -= step
        if abs(step) < 1e-13:
            break
    return angle


def working_angle(transverse: float, normal: float, shift_sum: float, teeth_sum: float) -> float:
    """Of two gears that mesh without backlash."""
    involute = inv(transverse) + 2 * tan(normal) * shift_sum / teeth_sum
    if involute <= 0:
        raise InputError(
            f"with profile shifts that add up to {shift_sum:g} the teeth cannot mesh. Bring them nearer to 0."
        )
    return angle_of(involute)


def tip_thickness(
    teeth: float, thickness: float, transverse: float, helix: float, diameter: float, tip_diameter: float
) -> float:
    """In the normal section. `thickness` is that at the reference circle, in modules."""
    at_tip = acos(diameter * cos(transverse) / tip_diameter)
    half_angle = thickness / teeth + inv(transverse) - inv(at_tip)
    return tip_diameter * half_angle * cos(atan(tan(helix) * tip_diameter / diameter))
