"""A helical compression spring with closed ends."""

from math import pi, sqrt
from typing import Literal

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula
from mechnorm.calc.spring.coil import LoadType

Ends = Literal["ground", "unground"]
_EN = "EN 13906-1"


def is_ground(ends: Ends) -> bool:
    return ends == "ground"


@formula("n_t", origin="default", source=_EN)
def total_coils(active_coils: float) -> float:
    """One closed coil at each end."""
    return active_coils + 2


@formula("R", source=_EN)
def rate_n_per_mm(
    shear_modulus_mpa: float, wire_diameter_mm: float, mean_diameter_mm: float, active_coils: float
) -> float:
    """Force for each millimetre of travel."""
    return shear_modulus_mpa * wire_diameter_mm**4 / (8 * mean_diameter_mm**3 * active_coils)


@formula("s_2")
def deflection_mm(force_max_n: float, rate_n_per_mm: float) -> float:
    """Under the largest force."""
    return force_max_n / rate_n_per_mm


@formula("s_h")
def stroke_mm(force_max_n: float, force_min_n: float, rate_n_per_mm: float) -> float:
    """Between the two forces."""
    return (force_max_n - force_min_n) / rate_n_per_mm


@formula("L_2")
def loaded_length_mm(free_length_mm: float, deflection_mm: float) -> float:
    """Under the largest force."""
    return free_length_mm - deflection_mm


@formula("τ", source=_EN)
def shear_stress_mpa(force_max_n: float, mean_diameter_mm: float, wire_diameter_mm: float) -> float:
    """Under the largest force, as in a straight wire."""
    return 8 * mean_diameter_mm * force_max_n / (pi * wire_diameter_mm**3)


@formula("k", source=_EN)
def stress_factor(spring_index: float) -> float:
    """Bergsträsser's factor for the inside of the coil."""
    return (spring_index + 0.5) / (spring_index - 0.75)


@formula("τ_k2", source=_EN)
def corrected_stress_mpa(stress_factor: float, shear_stress_mpa: float) -> float:
    """At the inside of the coil."""
    return stress_factor * shear_stress_mpa


@formula("τ_k1", source=_EN)
def lower_stress_mpa(corrected_stress_mpa: float, force_min_n: float, force_max_n: float) -> float:
    """There, under the smallest force."""
    return corrected_stress_mpa * force_min_n / force_max_n


@formula("τ_kh", source=_EN)
def stress_range_mpa(corrected_stress_mpa: float, lower_stress_mpa: float) -> float:
    """Over one stroke."""
    return corrected_stress_mpa - lower_stress_mpa


@formula("L_c", source=_EN, when=is_ground)
def solid_length_mm__ground(total_coils: float, largest_wire_mm: float) -> float:
    """With all coils touching."""
    return total_coils * largest_wire_mm


@formula("L_c", source=_EN)
def solid_length_mm(total_coils: float, largest_wire_mm: float) -> float:
    """With all coils touching."""
    return (total_coils + 1.5) * largest_wire_mm


@formula(source=_EN)
def gap_factor(load_type: LoadType) -> float:
    """A dynamic load needs half as much again between the coils."""
    return 1.5 if load_type == "dynamic" else 1.0


@formula("S_a", source=_EN)
def min_gap_sum_mm(gap_factor: float, active_coils: float, mean_diameter_mm: float, wire_diameter_mm: float) -> float:
    """Of the gaps that must stay open."""
    return gap_factor * active_coils * (0.0015 * mean_diameter_mm**2 / wire_diameter_mm + 0.1 * wire_diameter_mm)


@formula("L_n", source=_EN)
def min_length_mm(solid_length_mm: float, min_gap_sum_mm: float) -> float:
    """The shortest working length."""
    return solid_length_mm + min_gap_sum_mm


@formula("F_c", source=_EN)
def solid_force_n(rate_n_per_mm: float, free_length_mm: float, solid_length_mm: float) -> float:
    """That closes the spring."""
    return rate_n_per_mm * (free_length_mm - solid_length_mm)


@formula("τ_c", source=_EN)
def solid_stress_mpa(solid_force_n: float, mean_diameter_mm: float, wire_diameter_mm: float) -> float:
    """In the closed spring."""
    return 8 * mean_diameter_mm * solid_force_n / (pi * wire_diameter_mm**3)


@formula("G/E")
def modulus_ratio(shear_modulus_mpa: float, elastic_modulus_mpa: float) -> float:
    """Near 0.39 for steel."""
    return shear_modulus_mpa / elastic_modulus_mpa


@formula("L_s", source=_EN)
def stable_length_mm(mean_diameter_mm: float, seating_factor: float, modulus_ratio: float) -> float:
    """A spring of up to this free length buckles under no load."""
    return pi * mean_diameter_mm / seating_factor * sqrt((1 - modulus_ratio) / (0.5 + modulus_ratio))


@formula("s_K", source=_EN, when=lambda free_length_mm, stable_length_mm: free_length_mm > stable_length_mm)
def buckling_deflection_mm(free_length_mm: float, stable_length_mm: float, modulus_ratio: float) -> float:
    """At which a longer spring buckles."""
    return free_length_mm * 0.5 / (1 - modulus_ratio) * (1 - sqrt(1 - (stable_length_mm / free_length_mm) ** 2))


@formula("f_e", source=_EN)
def natural_frequency_hz(
    wire_diameter_mm: float,
    mean_diameter_mm: float,
    active_coils: float,
    shear_modulus_mpa: float,
    density_kg_m3: float,
) -> float:
    """The lowest, with both ends held."""
    return (1e6 * wire_diameter_mm * sqrt(shear_modulus_mpa / (2 * density_kg_m3))) / (
        2 * pi * active_coils * mean_diameter_mm**2
    )


@formula("m", source=_EN)
def pitch_mm(free_length_mm: float, solid_length_mm: float, active_coils: float, wire_diameter_mm: float) -> float:
    """Of the active coils, without load."""
    return (free_length_mm - solid_length_mm) / active_coils + wire_diameter_mm


@formula("ΔD_e", source=_EN)
def diameter_growth_mm(ends: Ends, pitch_mm: float, wire_diameter_mm: float, mean_diameter_mm: float) -> float:
    """Of the closed spring."""
    if not is_ground(ends):
        raise OutOfRange("the growth of the diameter is known for ground ends only")
    return 0.1 * (pitch_mm**2 - 0.8 * pitch_mm * wire_diameter_mm - 0.2 * wire_diameter_mm**2) / mean_diameter_mm


@formula()
def largest_diameter_mm(
    outer_diameter_mm: float, pitch_mm: float, wire_diameter_mm: float, mean_diameter_mm: float
) -> float:
    """Outside the closed spring. Unground ends are taken to grow as ground ones do."""
    return outer_diameter_mm + diameter_growth_mm("ground", pitch_mm, wire_diameter_mm, mean_diameter_mm)


@formula()
def mass_g(total_coils: float, mean_diameter_mm: float, wire_diameter_mm: float, density_kg_m3: float) -> float:
    """Before grinding."""
    return total_coils * pi**2 * mean_diameter_mm * wire_diameter_mm**2 * density_kg_m3 / 4e6
