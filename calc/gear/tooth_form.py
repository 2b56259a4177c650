"""The critical section of a tooth's root (ISO 6336-3). Lengths are in modules and angles in radians."""

from dataclasses import dataclass
from math import acos, cos, pi, pow, sin, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.involute import inv


@dataclass(frozen=True)
class Tool:
    angle: float
    dedendum: float
    radius: float
    undercut: float = 0

    @property
    def half_land(self) -> float:
        """Of its tip, between the two radii."""
        sides = self.dedendum * tan(self.angle) + ((1 - sin(self.angle)) * self.radius - self.undercut) / cos(
            self.angle
        )
        return pi / 4 - sides


def root_section(
    teeth: float, tool: Tool, shift: float, load_diameter: float, thickening: float = 0
) -> tuple[float, float, float, float]:
    """Chord, bending arm, fillet radius and load angle. An internal gear's teeth and diameter are negative."""
    tangent, chord_share, arm_share = (pi / 3, sqrt(3), 1.0) if teeth > 0 else (pi / 6, 1.0, sqrt(3))
    at_load = acos(teeth * cos(tool.angle) / load_diameter)
    half_angle = (pi / 2 + 2 * (shift * tan(tool.angle) + thickening)) / teeth + inv(tool.angle) - inv(at_load)
    load_angle = at_load - half_angle

    g = tool.radius - tool.dedendum + shift
    h = 2 / teeth * (pi / 2 - tool.half_land + thickening) - tangent
    theta = pi / 2 - tangent
    for _ in range(200):
        theta, before = 2 * g / teeth * tan(theta) - h, theta
        if abs(theta - before) < 1e-10:
            break
    else:
        raise OutOfRange("the root of this tooth has no critical section")

    offset = g / cos(theta) - tool.radius
    chord = teeth * sin(tangent - theta) + chord_share * offset
    height = (cos(half_angle) - sin(half_angle) * tan(load_angle)) * load_diameter
    arm = (height - teeth * cos(tangent - theta) - arm_share * offset) / 2
    fillet = tool.radius + 2 * g**2 / (cos(theta) * (abs(teeth) * cos(theta) ** 2 - 2 * g))
    if min(chord, arm, fillet) <= 0:
        raise OutOfRange("the root of this tooth has no critical section")
    return chord, arm, fillet, load_angle


def stress_correction(chord: float, arm: float, notch: float) -> float:
    return (1.2 + 0.13 * chord / arm) * pow(notch, 1 / (1.21 + 2.3 * arm / chord))
