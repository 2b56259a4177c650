"""Mean flank pressure and the shear in the shaft's core."""

from math import pi
from typing import Literal

from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula

_STAS = "STAS 1767"


@formula("T")
def design_torque_nm(torque_nm: float, application_factor: float) -> float:
    """The torque that all checks use."""
    return application_factor * torque_nm


@formula("z")
def carrying_teeth(teeth: int) -> int:
    """All teeth, unless the designation joins them in pairs."""
    return teeth


@formula("S_1", source=_STAS)
def flank_area_mm2_per_mm(carrying_teeth: int, bearing_height_mm: float) -> float:
    """Flank area of all teeth, per length."""
    return carrying_teeth * bearing_height_mm


@formula("S_e", source=_STAS)
def effective_area_mm2_per_mm(load_share_factor: float, flank_area_mm2_per_mm: float) -> float:
    """The part of it that is taken to carry."""
    return load_share_factor * flank_area_mm2_per_mm


@formula("p_m", source="Margineanu 2003, 4.1")
def nominal_pressure_mpa(
    design_torque_nm: float, mean_diameter_mm: float, flank_area_mm2_per_mm: float, length_mm: float
) -> float:
    """Flank pressure if all teeth carried alike."""
    return 2000 * design_torque_nm / (mean_diameter_mm * flank_area_mm2_per_mm * length_mm)


@formula("p", source=_STAS)
def pressure_mpa(
    design_torque_nm: float, mean_diameter_mm: float, effective_area_mm2_per_mm: float, length_mm: float
) -> float:
    """Mean pressure on the flanks that carry."""
    return 2000 * design_torque_nm / (mean_diameter_mm * effective_area_mm2_per_mm * length_mm)


@formula("p", source=OWN_PRACTICE, when=lambda length_ratio: length_ratio > 2.5)
def judged_pressure_mpa__long(pressure_mpa: float, length_ratio: float) -> float:
    """Length beyond 2.5 minor diameters earns nothing."""
    return pressure_mpa * length_ratio / 2.5


@formula("p")
def judged_pressure_mpa(pressure_mpa: float) -> float:
    """The pressure that the rules judge."""
    return pressure_mpa


@formula("T_max", source=_STAS)
def torque_capacity_nm(
    effective_area_mm2_per_mm: float,
    length_mm: float,
    mean_diameter_mm: float,
    allowable_pressure_mpa: float,
    application_factor: float,
) -> float:
    """Nominal torque at which the flanks reach the allowable pressure."""
    return (
        effective_area_mm2_per_mm * length_mm * mean_diameter_mm * allowable_pressure_mpa / (2000 * application_factor)
    )


@formula("L_req", source=_STAS)
def required_length_mm(
    design_torque_nm: float, mean_diameter_mm: float, effective_area_mm2_per_mm: float, allowable_pressure_mpa: float
) -> float:
    """Length at which the flanks reach the allowable pressure."""
    return 2000 * design_torque_nm / (mean_diameter_mm * effective_area_mm2_per_mm * allowable_pressure_mpa)


@formula()
def utilisation(pressure_mpa: float, allowable_pressure_mpa: float) -> float:
    """Share of the allowable pressure; with a table, of the low end of its range."""
    return pressure_mpa / allowable_pressure_mpa


@formula(when=lambda judged_pressure_mpa, pressure_limit_mpa: judged_pressure_mpa > pressure_limit_mpa + 1e-9)
def pressure_status__over() -> Literal["pass", "warn", "fail"]:
    """Above the range."""
    return "fail"


@formula()
def pressure_status(judged_pressure_mpa: float, allowable_pressure_mpa: float) -> Literal["pass", "warn", "fail"]:
    """Below the range of allowable pressures, or inside it."""
    return "warn" if judged_pressure_mpa > allowable_pressure_mpa + 1e-9 else "pass"


@formula("τ", source="Margineanu 2003, 2.7")
def shaft_shear_mpa(design_torque_nm: float, shaft_root_diameter_mm: float, shaft_bore_mm: float) -> float:
    """Nominal torsional stress in the core, without a notch factor."""
    return 16000 * design_torque_nm * shaft_root_diameter_mm / (pi * (shaft_root_diameter_mm**4 - shaft_bore_mm**4))


@formula(source="Margineanu 2003, 2.8 and 2.23")
def capacity_ratio(
    effective_area_mm2_per_mm: float,
    length_mm: float,
    allowable_pressure_mpa: float,
    mean_diameter_mm: float,
    allowable_shear_mpa: float,
) -> float:
    """Capacity of the flanks over that of a solid shaft of the mean diameter. Above 1 the shaft is the weaker."""
    return (8 * effective_area_mm2_per_mm * length_mm * allowable_pressure_mpa) / (
        pi * mean_diameter_mm**2 * allowable_shear_mpa
    )
