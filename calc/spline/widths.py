"""Limits of tooth thickness and space width. Form errors make a tooth act thicker than it is: that is `effective`."""

from mechnorm.calc.formula import formula
from mechnorm.calc.spline import is_involute, is_unshifted


@formula("e", when=is_involute)
def space_width_mm(tooth_thickness_mm: float) -> float:
    """Nominal, on the pitch circle."""
    return tooth_thickness_mm


@formula()
def thickness_effective_max_mm(tooth_thickness_mm: float, shaft_deviation_um: float) -> float:
    """What the full-form GO ring checks."""
    return tooth_thickness_mm + shaft_deviation_um / 1000


@formula()
def thickness_max_mm(thickness_effective_max_mm: float, shaft_allowance_um: float) -> float:
    """Greatest actual thickness, for setting the machine."""
    return thickness_effective_max_mm - shaft_allowance_um / 1000


@formula()
def thickness_min_mm(thickness_effective_max_mm: float, shaft_tolerance_um: float) -> float:
    """Least actual thickness: the reject limit."""
    return thickness_effective_max_mm - shaft_tolerance_um / 1000


@formula(when=is_unshifted)
def thickness_effective_min_mm(thickness_min_mm: float, shaft_allowance_um: float) -> float:
    """What the full-form NO-GO ring checks."""
    return thickness_min_mm + shaft_allowance_um / 1000


@formula()
def space_effective_min_mm(space_width_mm: float, hub_deviation_um: float) -> float:
    """What the full-form GO plug checks."""
    return space_width_mm + hub_deviation_um / 1000


@formula()
def space_min_mm(space_effective_min_mm: float, hub_allowance_um: float) -> float:
    """Least actual space, for setting the machine."""
    return space_effective_min_mm + hub_allowance_um / 1000


@formula()
def space_max_mm(space_effective_min_mm: float, hub_tolerance_um: float) -> float:
    """Greatest actual space: the reject limit."""
    return space_effective_min_mm + hub_tolerance_um / 1000


@formula(when=is_unshifted)
def space_effective_max_mm(space_max_mm: float, hub_allowance_um: float) -> float:
    """What the full-form NO-GO plug checks."""
    return space_max_mm - hub_allowance_um / 1000


@formula()
def backlash_min_mm(space_effective_min_mm: float, thickness_effective_max_mm: float) -> float:
    """Of the tightest pair; negative is an interference."""
    return space_effective_min_mm - thickness_effective_max_mm


@formula()
def backlash_max_mm(space_max_mm: float, thickness_min_mm: float) -> float:
    """Of a single tooth; the joint as a whole has less."""
    return space_max_mm - thickness_min_mm
