"""Friction and scuffing of an external steel pair with gear 1 driving, by the integral temperature."""

from math import cos, pi, pow, radians, sin, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK, NITRIDED, SURFACE_HARDENED, Group, Lubrication, Oil

ISO = "ISO/TS 6336-21"
_STEELS = ("St", "V", *SURFACE_HARDENED)
_OIL_DATA = given("oil_temperature_c", "oil_viscosity_mpa_s")


@formula("X_L", source=ISO, when=_OIL_DATA)
def x_l(oil: Oil) -> float:
    """Lubricant factor."""
    return {"mineral": 1.0, "pao": 0.8, "polyglycol": 0.7}[oil]


@formula("Ra", origin="default")
def ra_flank_um(rz_flank1_um: float, rz_flank2_um: float) -> float:
    """A sixth of the mean Rz."""
    return (rz_flank1_um + rz_flank2_um) / 12


@formula("w_Bt", source=ISO, when=_OIL_DATA)
def scuffing_load_n_per_mm(line_load_n_per_mm: float, k_v: float, k_hbeta: float, k_halpha: float) -> float:
    """The highest load on a millimetre of the face."""
    return line_load_n_per_mm * k_v * k_hbeta * k_halpha


@formula("K_Bγ", source=ISO)
def k_bgamma(eps_gamma: float) -> float:
    """Helical load factor."""
    return 1.0 if eps_gamma <= 2 else 1 + 0.2 * sqrt((eps_gamma - 2) * (5 - eps_gamma)) if eps_gamma < 3.5 else 1.3


@formula("μ_mC", source=ISO, when=_OIL_DATA)
def friction(
    scuffing_load_n_per_mm: float,
    k_bgamma: float,
    velocity_m_s: float,
    alpha_wt_deg: float,
    alpha_t_deg: float,
    rho_rel_mm: float,
    beta_b_deg: float,
    oil_viscosity_mpa_s: float,
    ra_flank_um: float,
    x_l: float,
) -> float:
    """Mean coefficient of friction."""
    radius = rho_rel_mm / cos(radians(beta_b_deg))
    rolling = 2 * min(velocity_m_s, 50) * tan(radians(alpha_wt_deg)) * cos(radians(alpha_t_deg))
    load = max(scuffing_load_n_per_mm, 150) * k_bgamma / (rolling * radius)
    return 0.045 * pow(load, 0.2) * pow(oil_viscosity_mpa_s, -0.05) * 2.2 * pow(ra_flank_um / radius, 0.25) * x_l


@formula("μ", source=f"{BOOK}, table 16.59", origin="default")
def friction__guide(accuracy_grade: int) -> float:
    """Without oil data: the high end for ground flanks, or from grade 8 for hobbed ones."""
    return 0.08 if accuracy_grade <= 7 else 0.14


@formula("η", source="Ohlendorf's loss factor")
def mesh_efficiency(
    friction: float, u: float, z1: int, beta_b_deg: float, eps_alpha: float, eps_tip1: float, eps_tip2: float
) -> float:
    """Of the teeth alone, without bearings, seals and churning."""
    return 1 - friction * pi * (u + 1) / (z1 * u * cos(radians(beta_b_deg))) * (
        1 - eps_alpha + eps_tip1**2 + eps_tip2**2
    )


@formula("X_BE", source=ISO, when=lambda z2: z2 > 0)
def x_be(u: float, rho_tip1_mm: float, rho_low2_mm: float) -> float:
    """Geometry factor at the pinion's tip."""
    return 0.51 * sqrt(u + 1) * (sqrt(rho_tip1_mm) - sqrt(rho_low2_mm / u)) / pow(rho_tip1_mm * rho_low2_mm, 0.25)


@formula("X_αβ", source=ISO)
def x_alphabeta(alpha_wt_deg: float, alpha_t_deg: float, pressure_angle_deg: float, helix_angle_deg: float) -> float:
    """Pressure angle factor."""
    return (
        1.22
        * pow(sin(radians(alpha_wt_deg)) * cos(radians(pressure_angle_deg)) * cos(radians(helix_angle_deg)), 0.25)
        / sqrt(cos(radians(alpha_wt_deg)) * cos(radians(alpha_t_deg)))
    )


@formula("X_ε", source=ISO)
def x_eps(eps_tip1: float, eps_tip2: float, eps_alpha: float) -> float:
    """Contact ratio factor."""
    short, long = sorted((eps_tip1, eps_tip2))
    if not 1 <= eps_alpha < 2 or short <= 0:
        raise OutOfRange(
            "scuffing is evaluated for a contact ratio of 1 to 2, with contact on both sides of the pitch point"
        )
    if long < 1:
        weight = 0.7 * (long**2 + short**2) - 0.22 * eps_alpha + 0.52 - 0.6 * long * short
    else:
        weight = 0.18 * long**2 + 0.7 * short**2 + 0.82 * long - 0.52 * short - 0.3 * long * short
    return weight / (2 * eps_alpha * eps_tip1)


@formula("X_Ca", source=ISO)
def x_ca(
    accuracy_grade: int,
    effective_relief_um: float,
    c_prime: float,
    c_gamma_alpha: float,
    helix_angle_deg: float,
    line_load_n_per_mm: float,
    eps_tip1: float,
    eps_tip2: float,
) -> float:
    """Tip relief factor, which counts up to grade 6."""
    share = min(1, effective_relief_um * (c_gamma_alpha if helix_angle_deg else c_prime) / line_load_n_per_mm)
    long = max(eps_tip1, eps_tip2)
    return 1 + (0.06 + 0.18 * share) * long + (0.02 + 0.69 * share) * long**2 if accuracy_grade <= 6 else 1.0


@formula("X_Q", source=ISO)
def x_q(eps_tip1: float, eps_tip2: float) -> float:
    """Approach factor."""
    return min(max(1.4 - 4 / 15 * eps_tip2 / eps_tip1, 0.6), 1.0)


@formula("ϑ_flaint", source=ISO)
def flash_temperature_k(
    friction: float,
    x_be: float,
    x_alphabeta: float,
    k_bgamma: float,
    scuffing_load_n_per_mm: float,
    velocity_m_s: float,
    x_eps: float,
    centre_distance_mm: float,
    x_q: float,
    x_ca: float,
    material_group1: Group,
    material_group2: Group,
) -> float:
    """Mean flash temperature."""
    if material_group1 not in _STEELS or material_group2 not in _STEELS:
        raise OutOfRange("scuffing is evaluated for steel gears only")
    return (
        50
        * friction
        * x_be
        * x_alphabeta
        * pow(k_bgamma * scuffing_load_n_per_mm, 0.75)
        * sqrt(velocity_m_s)
        * x_eps
        / (pow(centre_distance_mm, 0.25) * x_q * x_ca)
    )


@formula("ϑ_M", source=ISO)
def bulk_temperature_c(oil_temperature_c: float, lubrication: Lubrication, flash_temperature_k: float) -> float:
    """Of the teeth."""
    return oil_temperature_c + 0.7 * (1.2 if lubrication == "spray" else 1) * flash_temperature_k


@formula("ϑ_int", source=ISO)
def integral_temperature_c(bulk_temperature_c: float, flash_temperature_k: float) -> float:
    """Weighted mean temperature of the flanks."""
    return bulk_temperature_c + 1.5 * flash_temperature_k


@formula("X_W", source=ISO, evidence="recalled", when=_OIL_DATA)
def x_weld(material_group1: Group, material_group2: Group) -> float:
    """Welding factor: nitrided flanks resist better."""
    return 1.5 if material_group1 in NITRIDED and material_group2 in NITRIDED else 1.0


@formula("ϑ_intS", source=ISO, evidence="recalled")
def scuffing_temperature_c(fzg_stage: float, x_l: float, x_weld: float, viscosity_40_mm2_s: float) -> float:
    """The integral temperature at which this oil fails in the FZG test."""
    return 80 + 3.726 * fzg_stage**2 * x_l * (0.23 + 0.3 * x_weld * pow(100 / viscosity_40_mm2_s, 0.02))


@formula("S_intS", source=ISO)
def s_scuff(scuffing_temperature_c: float, integral_temperature_c: float) -> float:
    """Safety against scuffing."""
    return scuffing_temperature_c / integral_temperature_c
