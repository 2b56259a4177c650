"""An elastic coupling with a serpentine spring between straight teeth."""

from mechnorm.calc.coupling import book
from mechnorm.calc.formula import formula

_TABLE = book("table 15.2")


@formula(origin="default", source=_TABLE)
def allowable_bending_mpa(yield_mpa: float) -> float:
    """The safe end of 0.5 to 0.7."""
    return 0.5 * yield_mpa


@formula("F", source=_TABLE)
def strip_force_n(design_torque_nm: float, teeth: int, grid_diameter_mm: float) -> float:
    """On each strand."""
    return 2000 * design_torque_nm / (teeth * grid_diameter_mm)


@formula("sigma", source=_TABLE)
def bending_mpa(strip_force_n: float, free_length_mm: float, strip_width_mm: float, strip_thickness_mm: float) -> float:
    """In a strand, at the teeth."""
    return 3 * strip_force_n * free_length_mm / (strip_width_mm * strip_thickness_mm**2)


@formula("C", source=_TABLE)
def stiffness_nm_per_rad(
    teeth: int,
    grid_diameter_mm: float,
    elastic_modulus_mpa: float,
    strip_width_mm: float,
    strip_thickness_mm: float,
    free_length_mm: float,
) -> float:
    """In torsion."""
    return (
        teeth
        * grid_diameter_mm**2
        * elastic_modulus_mpa
        * strip_width_mm
        * strip_thickness_mm**3
        / (4000 * free_length_mm**3)
    )
