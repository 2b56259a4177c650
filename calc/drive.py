"""Torque, power and speed of a turning shaft. Either of the first two follows from the other."""

import math

from mechnorm.calc.formula import formula, given


@formula("T", when=given("power_kw"))
def torque_nm(power_kw: float, speed_rpm: float) -> float:
    """Nominal torque."""
    return 30000 * power_kw / (math.pi * speed_rpm)


@formula("P", when=given("torque_nm"))
def power_kw(torque_nm: float, speed_rpm: float) -> float:
    """Nominal power."""
    return math.pi * torque_nm * speed_rpm / 30000
