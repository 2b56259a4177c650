"""How the load spreads across the face and between the teeth (ISO 6336-1, methods C and B)."""

from math import hypot, pow, sqrt
from typing import Literal

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK, SURFACE_HARDENED, Group
from mechnorm.calc.gear.forces import ISO
from mechnorm.calc.gear.material import RunningIn

Modification = Literal["none", "crowning", "crowning_full", "helix_correction", "correction_and_crowning", "end_relief"]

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
    widest = _WIDEST_HARD if _are_hard(material_group1, material_group2) else _WIDEST_SOFT
    return widest[_place(pinion_offset_mm, k_prime)][_coarseness(accuracy_grade)]


@formula("K_Hβ,0", source=f"{BOOK}, table 16.34")
def first_k_hbeta(
    material_group1: Group,
    material_group2: Group,
    accuracy_grade: int,
    pinion_offset_mm: float,
    k_prime: float,
    max_width_ratio: float,
) -> float:
    """A first estimate for sizing, at the widest usual face. The rating does not use it."""
    rise = (0.2, 0.3, 0.5, 0.7, 1.0)[_place(pinion_offset_mm, k_prime) + _coarseness(accuracy_grade)]
    return 1 + rise * (1 if _are_hard(material_group1, material_group2) else 0.5) * max_width_ratio


def _are_hard(*groups: Group) -> bool:
    return all(group in SURFACE_HARDENED for group in groups)


def _place(pinion_offset_mm: float, k_prime: float) -> int:
    return 2 if k_prime == OVERHUNG else 1 if pinion_offset_mm else 0


def _coarseness(accuracy_grade: int) -> int:
    return (accuracy_grade > 6) + (accuracy_grade > 8)
