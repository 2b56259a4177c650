"""Sleeve, clamp and flange couplings. Each type lists the formulas that are its own."""

from math import pi
from typing import Literal

from mechnorm.calc.coupling import KHURMI, book
from mechnorm.calc.formula import formula

BoltType = Literal["fitted", "friction"]

# ISO 261, from memory: the coarse pitch of each first-choice diameter, in mm
_PITCHES = {5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 24: 3, 30: 3.5, 36: 4, 42: 4.5, 48: 5}
BOLTS_MM = tuple(_PITCHES)
BOLT_CORES_MM = tuple(round(diameter - 1.22687 * pitch, 3) for diameter, pitch in _PITCHES.items())


def is_fitted(bolt_type: BoltType) -> bool:
    return bolt_type == "fitted"


@formula("tau", source=book("eq. 15.4"))
def sleeve_shear_mpa(design_torque_nm: float, outer_diameter_mm: float, shaft_diameter_mm: float) -> float:
    """Torsion of the tube, without its keyway."""
    return 16000 * design_torque_nm * outer_diameter_mm / (pi * (outer_diameter_mm**4 - shaft_diameter_mm**4))


@formula("F", source=KHURMI)
def bolt_force_n__clamp(design_torque_nm: float, friction: float, shaft_diameter_mm: float, bolt_count: int) -> float:
    """The preload with which friction alone carries the torque."""
    return 4000 * design_torque_nm / (pi * friction * shaft_diameter_mm * bolt_count)


@formula("sigma", source=book("eq. 15.6"))
def bolt_stress_mpa(tightening_factor: float, bolt_force_n: float, bolt_core_diameter_mm: float) -> float:
    """In the thread's core, with the torsion of tightening."""
    return tightening_factor * bolt_force_n / (pi * bolt_core_diameter_mm**2 / 4)
