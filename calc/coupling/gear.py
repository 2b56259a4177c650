"""A gear coupling with crowned teeth."""

from math import cos, radians

from mechnorm.calc.coupling import book
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula

_TEETH = book("eq. 15.19 to 15.25")


@formula("D")
def pitch_diameter_mm(module_mm: float, teeth: int) -> float:
    """Of the teeth."""
    return module_mm * teeth


@formula("F_H", source=_TEETH)
def contact_force_n(
    module_mm: float, crown_radius_mm: float, pressure_angle_deg: float, yield_mpa: float, elastic_modulus_mpa: float
) -> float:
    """What a flank stands, at a Hertzian stress of half the yield strength."""
    return (
        16
        * 1.2
        * module_mm
        * crown_radius_mm
        * cos(radians(pressure_angle_deg))
        * (yield_mpa / 2) ** 2
        / elastic_modulus_mpa
    )


@formula("F_F", source=_TEETH)
def root_force_n(face_width_mm: float, module_mm: float, yield_mpa: float) -> float:
    """What a root stands, with the force at the tip and a safety of 2.5."""
    return face_width_mm * (2.48 * module_mm) ** 2 * yield_mpa / 2.5 / (6 * 2.05 * module_mm)


@formula(source=_TEETH)
def capacity_torque_nm(
    teeth: int,
    contact_force_n: float,
    root_force_n: float,
    pitch_diameter_mm: float,
    misalignment_share: float,
    pitch_error_share: float,
) -> float:
    """A cautious estimate: few teeth bear at once."""
    return (
        teeth * min(contact_force_n, root_force_n) * pitch_diameter_mm / 2000 * misalignment_share * pitch_error_share
    )


@formula(source=book("section 15.4"))
def derated_torque_nm(rated_torque_nm: float, angular_offset_deg: float) -> float:
    """The maker's rating falls to 0.3 at 1°. The straight line is ours."""
    if angular_offset_deg > 1:
        raise OutOfRange("the rating of a gear coupling is known up to 1° only")
    return rated_torque_nm * (1 - 0.7 * angular_offset_deg)
