"""The break neck of an airport light's support."""

from math import pi

from mechnorm.calc.formula import formula

_PAPER = "Petrosani papers, no. 11"


@formula("W")
def neck_modulus_mm3(neck_outer_diameter_mm: float, neck_inner_diameter_mm: float) -> float:
    """Section modulus in bending."""
    return pi * (neck_outer_diameter_mm**4 - neck_inner_diameter_mm**4) / (32 * neck_outer_diameter_mm)


@formula("M_b", source=_PAPER)
def break_moment_nm(tensile_mpa: float, neck_modulus_mm3: float) -> float:
    """At which the outer fibre reaches the least strength."""
    return tensile_mpa * neck_modulus_mm3 / 1000


@formula("R_m,max", origin="default", warns=True)
def tensile_max_mpa(tensile_mpa: float) -> float:
    """The least strength, for want of the highest: a stronger batch breaks later."""
    return tensile_mpa


@formula("M_b,max")
def break_moment_max_nm(tensile_max_mpa: float, neck_outer_diameter_mm: float, neck_inner_diameter_mm: float) -> float:
    """An upper bound: the whole section at the highest strength."""
    return tensile_max_mpa * (neck_outer_diameter_mm**3 - neck_inner_diameter_mm**3) / 6000


@formula("F", source=_PAPER)
def test_force_n(break_moment_nm: float, test_arm_mm: float) -> float:
    """That breaks the neck in a test."""
    return 1000 * break_moment_nm / test_arm_mm


@formula(source=_PAPER)
def tube_stress_mpa(tube_outer_diameter_mm: float, tube_wall_mm: float) -> float:
    """Under 678 N·m, the most that the neck may hold."""
    return (678000 * 32 * tube_outer_diameter_mm) / (
        pi * (tube_outer_diameter_mm**4 - (tube_outer_diameter_mm - 2 * tube_wall_mm) ** 4)
    )


@formula("M_w")
def wind_moment_nm(
    wind_speed_km_h: float, drag_coefficient: float, exposed_area_m2: float, pressure_centre_mm: float
) -> float:
    """At the neck, in air of 1.225 kg/m³."""
    return 0.5 * 1.225 * (wind_speed_km_h / 3.6) ** 2 * drag_coefficient * exposed_area_m2 * pressure_centre_mm / 1000
