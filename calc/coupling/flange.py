"""A rigid flange coupling, with fitted bolts or bolts that clamp."""

from math import pi, sqrt

from mechnorm.calc.coupling import KHURMI, book
from mechnorm.calc.coupling.rigid import is_fitted
from mechnorm.calc.formula import formula


@formula("tau", source=KHURMI)
def hub_shear_mpa(design_torque_nm: float, hub_diameter_mm: float, shaft_diameter_mm: float) -> float:
    """Torsion of the hub, without its keyway."""
    return 16000 * design_torque_nm * hub_diameter_mm / (pi * (hub_diameter_mm**4 - shaft_diameter_mm**4))


@formula("tau", source=KHURMI)
def flange_shear_mpa(design_torque_nm: float, hub_diameter_mm: float, flange_thickness_mm: float) -> float:
    """Where the flange meets the hub."""
    return 2000 * design_torque_nm / (pi * hub_diameter_mm**2 * flange_thickness_mm)


@formula(origin="default")
def bearing_length_mm(flange_thickness_mm: float) -> float:
    """The shank bears over the whole flange."""
    return flange_thickness_mm


@formula(origin="default")
def friction_diameter_mm(bolt_circle_mm: float) -> float:
    """Friction acts on the bolt circle."""
    return bolt_circle_mm


@formula("F", source=book("eq. 15.7"), when=is_fitted)
def bolt_force_n__fitted(design_torque_nm: float, bolt_count: int, bolt_circle_mm: float) -> float:
    """Across each bolt."""
    return 2000 * design_torque_nm / (bolt_count * bolt_circle_mm)


@formula("F", source=book("eq. 15.5"))
def bolt_force_n(design_torque_nm: float, friction: float, bolt_count: int, friction_diameter_mm: float) -> float:
    """The preload that each bolt needs."""
    return 2000 * design_torque_nm / (friction * bolt_count * friction_diameter_mm)


@formula("tau", source=book("eq. 15.7"), when=is_fitted)
def bolt_shear_mpa(bolt_force_n: float, bolt_diameter_mm: float) -> float:
    """Across the shank."""
    return bolt_force_n / (pi * bolt_diameter_mm**2 / 4)


@formula("p", source=book("eq. 15.7"), when=is_fitted)
def bolt_bearing_mpa(bolt_force_n: float, bolt_diameter_mm: float, bearing_length_mm: float) -> float:
    """Between the shank and its hole."""
    return bolt_force_n / (bolt_diameter_mm * bearing_length_mm)


@formula(source=KHURMI, when=is_fitted)
def required_bolt_diameter_mm(bolt_force_n: float, allowable_bolt_shear_mpa: float) -> float:
    """The thinnest shank that stands the shear."""
    return sqrt(4 * bolt_force_n / (pi * allowable_bolt_shear_mpa))
