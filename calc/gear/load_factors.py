"""Mesh stiffness and the factors by which the real load exceeds the nominal one (ISO 6336-1, methods B and C)."""

from dataclasses import dataclass
from math import cos, exp, hypot, log, pi, pow, radians, sin, sqrt
from typing import Literal

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK, GEARS, SURFACE_HARDENED, Group, clamp, is_external
from mechnorm.calc.gear.forces import ISO
from mechnorm.calc.gear.material import RunningIn

Modification = Literal["none", "crowning", "crowning_full", "helix_correction", "correction_and_crowning", "end_relief"]

STIFFNESS = "N/(mm·µm)"
OVERHUNG = 1.33
_SHARES_OF_MISALIGNMENT = {
    "none": (1, 1),
    "crowning": (1, 0.5),
    "crowning_full": (0.5, 0.5),
    "helix_correction": (0.1, 1),
    "correction_and_crowning": (0.1, 0.5),
    "end_relief": (0.7, 0.7),
}
# Symmetric, asymmetric and overhung pinions, each for the grades up to 6, 7 and 8, and from 9
_WIDEST_SOFT = ((1.5, 1.3, 0.8), (1.3, 0.8, 0.6), (0.5, 0.4, 0.3))
_WIDEST_HARD = ((1.0, 0.7, 0.4), (0.7, 0.4, 0.3), (0.4, 0.3, 0.2))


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


@formula("F_m/b", source=ISO)
def mean_line_load_n_per_mm(line_load_n_per_mm: float, k_v: float) -> float:
    """With the dynamic load, and no less than 100 N/mm."""
    return max(line_load_n_per_mm * k_v, 100)


@formula(when=lambda pinion_offset_mm: pinion_offset_mm == 0)
def shaft_bending__centred(k_prime: float) -> float:
    """A pinion at mid-span is not tilted by its shaft."""
    if k_prime == OVERHUNG:
        raise Missing("pinion_offset_mm (the pinion is overhung)")
    return 0.0


@formula(source=ISO)
def shaft_bending(
    k_prime: float, bearing_span_mm: float, pinion_offset_mm: float, d1_mm: float, shaft_diameter_mm: float
) -> float:
    """The shaft's share of the misalignment."""
    if pinion_offset_mm >= 0.3 * bearing_span_mm:
        raise OutOfRange("method C holds for an offset below 0.3 of the bearing span; state k_hbeta")
    return k_prime * bearing_span_mm * pinion_offset_mm / d1_mm**2 * (d1_mm / shaft_diameter_mm) ** 4


@formula("f_sh", source=ISO)
def f_sh_um(mean_line_load_n_per_mm: float, shaft_bending: float, face_width_mm: float, d1_mm: float) -> float:
    """Misalignment from the bending and twist of the pinion and its shaft."""
    return 0.023 * mean_line_load_n_per_mm * (abs(0.7 + shaft_bending) + 0.3) * (face_width_mm / d1_mm) ** 2


@formula("f_ma", source=ISO)
def f_ma_um(fhb1_um: float, fhb2_um: float) -> float:
    """Misalignment from manufacture."""
    return hypot(fhb1_um, fhb2_um)


@formula("F_βx")
def misalignment_um(
    f_sh_um: float,
    f_ma_um: float,
    helix_modification: Modification,
    mean_line_load_n_per_mm: float,
    fhb1_um: float,
    fhb2_um: float,
) -> Cited[float]:
    """Before running-in: 1.33 B1 f_sh + B2 f_ma, and no less than the standard's least value."""
    elastic, made = _SHARES_OF_MISALIGNMENT[helix_modification]
    value = max(1.33 * elastic * f_sh_um + made * f_ma_um, 0.005 * mean_line_load_n_per_mm, max(fhb1_um, fhb2_um) / 2)
    return Cited(value, ISO, "recalled" if helix_modification == "crowning_full" else "one-source")


@formula("F_βy", source=ISO)
def run_in_misalignment_um(misalignment_um: float, running_in: RunningIn) -> float:
    """After running-in."""
    return misalignment_um - running_in.of_helix(misalignment_um)


@formula("K_Hβ", source=f"{ISO}, method C")
def k_hbeta(run_in_misalignment_um: float, c_gamma_beta: float, mean_line_load_n_per_mm: float) -> float:
    """Face load factor for contact."""
    return (
        1 + run_in_misalignment_um * c_gamma_beta / (2 * mean_line_load_n_per_mm)
        if run_in_misalignment_um * c_gamma_beta < 2 * mean_line_load_n_per_mm
        else sqrt(2 * run_in_misalignment_um * c_gamma_beta / mean_line_load_n_per_mm)
    )


@formula("K_Fβ", source=ISO)
def k_fbeta(k_hbeta: float, face_width_mm: float, tooth_depth1_mm: float, tooth_depth2_mm: float) -> float:
    """Face load factor for the root: K_Hβ to the power t² / (1 + t + t²), where t = b / h is at least 3."""
    t = max(3, face_width_mm / max(tooth_depth1_mm, tooth_depth2_mm))
    return pow(k_hbeta, t**2 / (1 + t + t**2))


def transverse_share(mismatch: float, eps_gamma: float) -> float:
    """`mismatch` is the pitch deviation over the deflection of the teeth."""
    if eps_gamma <= 2:
        return eps_gamma / 2 * (0.9 + 0.4 * mismatch)
    return 0.9 + 0.4 * mismatch * sqrt(2 * (eps_gamma - 1) / eps_gamma)


@formula("K_α", source=f"{ISO}, method B")
def k_alpha(
    c_gamma_alpha: float,
    fpb_um: float,
    ffa_um: float,
    pitch_wear_um: float,
    line_load_n_per_mm: float,
    k_v: float,
    k_hbeta: float,
    eps_gamma: float,
) -> float:
    """Transverse load factor before its limits."""
    mismatch = c_gamma_alpha * (max(fpb_um, ffa_um) - pitch_wear_um) / (line_load_n_per_mm * k_v * k_hbeta)
    return transverse_share(mismatch, eps_gamma)


@formula("K_Hα", source=ISO)
def k_halpha(k_alpha: float, eps_gamma: float, eps_alpha: float, z_eps: float) -> float:
    """Transverse load factor for contact."""
    return max(1.0, min(k_alpha, eps_gamma / (eps_alpha * z_eps**2)))


@formula("K_Fα", when=given("k_halpha"))
def k_falpha__stated(k_halpha: float) -> float:
    """As for contact."""
    return k_halpha


@formula("K_Fα", source=ISO)
def k_falpha(k_alpha: float, eps_gamma: float, eps_alpha: float) -> float:
    """Transverse load factor for the root."""
    return max(1.0, min(k_alpha, eps_gamma / (0.25 * eps_alpha + 0.75)))


@formula("b/d_1", source=f"{BOOK}, table 16.33")
def max_width_ratio(
    material_group1: Group, material_group2: Group, accuracy_grade: int, pinion_offset_mm: float, k_prime: float
) -> float:
    """The widest usual face for this hardness, accuracy and place of the pinion."""
    is_hard = material_group1 in SURFACE_HARDENED and material_group2 in SURFACE_HARDENED
    place = 2 if k_prime == OVERHUNG else 1 if pinion_offset_mm else 0
    return (_WIDEST_HARD if is_hard else _WIDEST_SOFT)[place][(accuracy_grade > 6) + (accuracy_grade > 8)]
