"""An elastic coupling with pins in rubber bushes."""

from math import pi

from mechnorm.calc.coupling import KHURMI, book
from mechnorm.calc.formula import formula


@formula(origin="default", source=KHURMI)
def lever_arm_mm(gap_mm: float, bush_length_mm: float) -> float:
    """To the middle of the bush."""
    return gap_mm + bush_length_mm / 2


@formula(origin="default", source=book("eq. 15.29"))
def allowable_bending_mpa(yield_mpa: float) -> float:
    """The safe end of 0.25 to 0.4."""
    return 0.25 * yield_mpa


@formula("F", source=book("eq. 15.27"))
def pin_force_n(design_torque_nm: float, pin_count: int, pin_circle_mm: float) -> float:
    """On each pin."""
    return 2000 * design_torque_nm / (pin_count * pin_circle_mm)


@formula("p", source=book("eq. 15.28"))
def bush_pressure_mpa(pin_force_n: float, pin_diameter_mm: float, bush_length_mm: float) -> float:
    """Between pin and bush."""
    return pin_force_n / (pin_diameter_mm * bush_length_mm)


@formula(source=KHURMI)
def bush_outer_pressure_mpa(pin_force_n: float, bush_outer_diameter_mm: float, bush_length_mm: float) -> float:
    """Between bush and flange."""
    return pin_force_n / (bush_outer_diameter_mm * bush_length_mm)


@formula("sigma", source=book("eq. 15.29"))
def pin_bending_mpa(pin_force_n: float, lever_arm_mm: float, pin_diameter_mm: float) -> float:
    """Where the pin leaves its flange."""
    return 32 * pin_force_n * lever_arm_mm / (pi * pin_diameter_mm**3)


@formula("tau", source=KHURMI)
def pin_shear_mpa(pin_force_n: float, pin_diameter_mm: float) -> float:
    """Across the pin."""
    return pin_force_n / (pi * pin_diameter_mm**2 / 4)
