"""Mesh stiffness, resonance and the dynamic factor (ISO 6336-1, method B)."""

from dataclasses import dataclass
from math import cos, exp, log, pi, radians, sin, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import GEARS, clamp, is_external
from mechnorm.calc.gear.forces import ISO
from mechnorm.calc.gear.material import RunningIn

STIFFNESS = "N/(mm·µm)"


@formula("w", source=ISO)
def line_load_n_per_mm(application_factor: float, k_gamma: float, force_t_n: float, face_width_mm: float) -> float:
    """Load on each millimetre of the face."""
    return application_factor * k_gamma * force_t_n / face_width_mm


@formula("c'_th", source=ISO, unit=STIFFNESS)
def c_th(zn1: float, zn2: float, x1: float, x2: float, z2: int) -> float:
    """Theoretical stiffness of one pair of teeth."""
    return 1 / (
        0.04723
        + (0.15551 - 0.11654 * x1) / zn1
        + ((0.25791 - 0.24188 * x2) / zn2 if z2 > 0 else 0)
        - 0.00635 * x1
        - 0.00193 * x2
        + 0.00529 * x1**2
        + 0.00182 * x2**2
    )


@formula("C_R", source=ISO, when=given("web_width_mm"))
def c_r(web_width_mm: float, face_width_mm: float, rim_thickness2_mm: float, module_mm: float) -> float:
    """Blank factor of a webbed wheel."""
    return 1 + log(min(max(web_width_mm / face_width_mm, 0.2), 1.2)) / (
        5 * exp(max(rim_thickness2_mm / module_mm, 1) / 5)
    )


@formula("C_B", source=ISO)
def c_b(dedendum_coef1: float, dedendum_coef2: float, pressure_angle_deg: float) -> float:
    """Basic rack factor."""
    return (1 + 0.5 * (1.2 - (dedendum_coef1 + dedendum_coef2) / 2)) * (1 - 0.02 * (20 - pressure_angle_deg))


@formula("c'", source=ISO, unit=STIFFNESS)
def c_prime(
    c_th: float,
    c_r: float,
    c_b: float,
    helix_angle_deg: float,
    elastic_modulus1_mpa: float,
    elastic_modulus2_mpa: float,
    line_load_n_per_mm: float,
) -> float:
    """Stiffness of one pair of teeth."""
    return (
        0.8
        * c_th
        * c_r
        * c_b
        * cos(radians(helix_angle_deg))
        * 2
        / (1 / elastic_modulus1_mpa + 1 / elastic_modulus2_mpa)
        / 206000
        * sqrt(sqrt(min(1, line_load_n_per_mm / 100)))
    )


@formula("c_γα", source=ISO, unit=STIFFNESS)
def c_gamma_alpha(c_prime: float, eps_alpha: float) -> float:
    """Mean stiffness of the mesh."""
    if eps_alpha <= 0:
        raise OutOfRange("the teeth do not touch")
    return c_prime * (0.75 * eps_alpha + 0.25)


@formula("c_γβ", source=ISO, unit=STIFFNESS)
def c_gamma_beta(c_gamma_alpha: float) -> float:
    """The same for the load across the face."""
    return 0.85 * c_gamma_alpha


@formula("f_pb", source=ISO)
def fpb_um(fpt1_um: float, fpt2_um: float, alpha_t_deg: float) -> float:
    """Base pitch deviation."""
    return max(fpt1_um, fpt2_um) * cos(radians(alpha_t_deg))


@formula("f_fα", source=ISO)
def ffa_um(ffa1_um: float, ffa2_um: float) -> float:
    """The larger profile form deviation."""
    return max(ffa1_um, ffa2_um)


@formula("y_α", source=ISO)
def pitch_wear_um(running_in: RunningIn, fpb_um: float) -> float:
    """What running-in takes off the base pitch deviation."""
    return running_in.of_profile(fpb_um)


@formula("y_f", source=ISO)
def profile_wear_um(running_in: RunningIn, ffa_um: float) -> float:
    """What running-in takes off the profile deviation."""
    return running_in.of_profile(ffa_um)


@formula("C_a", when=lambda tip_relief_um: tip_relief_um > 0)
def effective_relief_um__made(tip_relief_um: float) -> float:
    """The tip relief as made."""
    return tip_relief_um


@formula("C_ay", source=ISO)
def effective_relief_um(sigma_href1_mpa: float, sigma_href2_mpa: float) -> float:
    """The tip relief that running-in wears."""
    return ((sigma_href1_mpa / 97 - 18.45) ** 2 + (sigma_href2_mpa / 97 - 18.45) ** 2) / 36 + 1.5


@formula("m*", source=ISO, each=GEARS, when=is_external)
def mass_each_kg_mm(da_each_mm: float, df_each_mm: float, bore_each_mm: float, db_each_mm: float) -> float:
    """Mass of a steel gear at its base circle, for each millimetre of the face."""
    return pi / 8 * 7.83e-6 * (((da_each_mm + df_each_mm) / 2) ** 4 - bore_each_mm**4) / db_each_mm**2


@formula("m_red", source=ISO, when=lambda z2: z2 < 0)
def reduced_mass_kg_mm__internal(mass1_kg_mm: float) -> float:
    """The internal gear is taken as fixed."""
    return mass1_kg_mm


@formula("m_red", source=ISO)
def reduced_mass_kg_mm(mass1_kg_mm: float, mass2_kg_mm: float) -> float:
    """Of the pair."""
    return mass1_kg_mm * mass2_kg_mm / (mass1_kg_mm + mass2_kg_mm)


@formula("n_E", source=ISO)
def resonance_speed_rpm(z1: int, c_gamma_alpha: float, reduced_mass_kg_mm: float) -> float:
    """Speed of gear 1 at the main resonance."""
    return 30000 / (pi * z1) * sqrt(c_gamma_alpha / reduced_mass_kg_mm)


@formula("N", source=ISO)
def resonance_ratio(speed_rpm: float, resonance_speed_rpm: float) -> float:
    """Speed over that of the main resonance."""
    return speed_rpm / resonance_speed_rpm


@formula("N_S", source=ISO)
def resonance_onset(line_load_n_per_mm: float) -> float:
    """The ratio at which the main resonance begins."""
    return 0.5 + 0.35 * sqrt(min(1, line_load_n_per_mm / 100))


@formula("B_k", source=ISO, when=lambda accuracy_grade: accuracy_grade <= 5)
def relief_effect__precise(c_prime: float, effective_relief_um: float, line_load_n_per_mm: float) -> float:
    """What the tip relief leaves of the entry shock."""
    return abs(1 - c_prime * effective_relief_um / line_load_n_per_mm)


@formula("B_k", source=ISO)
def relief_effect() -> float:
    """Tip relief counts only up to grade 5."""
    return 1.0


@dataclass(frozen=True)
class Excitation:
    """C_v1 to C_v7 of the standard."""

    c1: float
    c2: float
    c3: float
    c4: float
    c5: float
    c6: float
    c7: float


def excitation(e: float) -> Excitation:
    """By the total contact ratio."""
    c7 = 0.75 if e <= 1.5 else 0.125 * sin(pi * (e - 2)) + 0.875 if e <= 2.5 else 1
    if e <= 2:
        return Excitation(0.32, 0.34, 0.23, 0.9, 0.47, 0.47, c7)
    return Excitation(
        0.32, 0.57 / (e - 0.3), 0.096 / (e - 1.56), (0.57 - 0.05 * e) / (e - 1.44), 0.47, 0.12 / (e - 1.74), c7
    )


@formula("K_v", source=f"{ISO}, method B")
def k_v(
    resonance_ratio: float,
    resonance_onset: float,
    eps_gamma: float,
    c_prime: float,
    line_load_n_per_mm: float,
    fpb_um: float,
    pitch_wear_um: float,
    ffa_um: float,
    profile_wear_um: float,
    relief_effect: float,
) -> float:
    """Dynamic factor, below, in or above the main resonance."""
    c = excitation(eps_gamma)
    pitch = c_prime * (fpb_um - pitch_wear_um) / line_load_n_per_mm
    form = c_prime * (ffa_um - profile_wear_um) / line_load_n_per_mm
    if resonance_ratio <= resonance_onset:
        return 1 + resonance_ratio * (c.c1 * pitch + c.c2 * form + c.c3 * relief_effect)
    resonant = max(1, 1 + c.c1 * pitch + c.c2 * form + c.c4 * relief_effect)
    above = max(1, c.c5 * pitch + c.c6 * form + c.c7)
    return resonant + (above - resonant) * clamp((resonance_ratio - 1.15) / 0.35, 0, 1)
