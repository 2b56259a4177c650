"""Contact stress of a cylindrical pair (ISO 6336-2, method B)."""

from math import cos, pi, pow, radians, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK, GEARS, Edition, Group
from mechnorm.calc.gear.material import FLANK, flank_curve


@formula("ρ_red", source=FLANK)
def rho_rel_mm(db1_mm: float, alpha_wt_deg: float, u: float) -> float:
    """Relative radius of curvature at the pitch point."""
    return db1_mm * tan(radians(alpha_wt_deg)) / 2 * u / (u + 1)


@formula("Z_H", source=FLANK, unit="")
def z_h(beta_b_deg: float, alpha_t_deg: float, alpha_wt_deg: float) -> float:
    """Zone factor."""
    return sqrt(2 * cos(radians(beta_b_deg)) / (cos(radians(alpha_t_deg)) ** 2 * tan(radians(alpha_wt_deg))))


@formula("Z_ε", source=FLANK)
def z_eps(eps_alpha: float, eps_beta: float) -> float:
    """Contact ratio factor."""
    return sqrt((4 - eps_alpha) * (1 - min(eps_beta, 1)) / 3 + min(eps_beta, 1) / eps_alpha)


@formula("Z_β", source=FLANK)
def z_beta(helix_angle_deg: float, edition: Edition) -> float:
    """Helix angle factor."""
    return sqrt(cos(radians(helix_angle_deg))) if edition == "din3990" else 1 / sqrt(cos(radians(helix_angle_deg)))


@formula("M", source=FLANK, each=GEARS)
def curvature_ratio_each(
    alpha_wt_deg: float,
    rho_tip_each_mm: float,
    rho_tip_mate_mm: float,
    db_each_mm: float,
    db_mate_mm: float,
    z_each: int,
    z_mate: int,
    eps_alpha: float,
) -> float:
    """Contact stress at this gear's inner point of single contact over that at the pitch point."""
    own = 2 * rho_tip_each_mm / db_each_mm - 2 * pi / z_each
    other = 2 * rho_tip_mate_mm / db_mate_mm - (eps_alpha - 1) * 2 * pi / z_mate
    if min(own, other) > 0:
        return tan(radians(alpha_wt_deg)) / sqrt(own * other)
    if eps_alpha > 2:
        return 1.0
    raise OutOfRange("the teeth interfere, so they cannot be rated")


@formula(source=FLANK, when=lambda edition, eps_beta: edition == "2019" and eps_beta > 0)
def relief_factor__helical(f_zca: float) -> float:
    """Of helical teeth in the edition of 2019."""
    return sqrt(f_zca)


@formula(source=FLANK)
def relief_factor() -> float:
    """Counts only for helical teeth in the edition of 2019."""
    return 1.0


@formula("Z_B", source=FLANK)
def z_b(curvature_ratio1: float, eps_beta: float, relief_factor: float) -> float:
    """Single pair contact factor of gear 1."""
    return max(1, curvature_ratio1) + min(eps_beta, 1) * (relief_factor - max(1, curvature_ratio1))


@formula("Z_D", source=FLANK, when=lambda z2: z2 < 0)
def z_d__internal() -> float:
    """Of an internal gear."""
    return 1.0


@formula("Z_D", source=FLANK)
def z_d(curvature_ratio2: float, eps_beta: float, relief_factor: float) -> float:
    """Single pair contact factor of gear 2."""
    return max(1, curvature_ratio2) + min(eps_beta, 1) * (relief_factor - max(1, curvature_ratio2))


@formula("σ_H0", source=FLANK)
def sigma_h0_mpa(
    z_h: float, z_e: float, z_eps: float, z_beta: float, force_t_n: float, u: float, d1_mm: float, face_width_mm: float
) -> float:
    """Nominal contact stress at the pitch point."""
    return z_h * z_e * z_eps * z_beta * sqrt(force_t_n * (u + 1) / (d1_mm * face_width_mm * u))


@formula("K_H", source=FLANK)
def contact_load_factor(
    application_factor: float, k_gamma: float, k_v: float, k_hbeta: float, k_halpha: float
) -> float:
    """All load factors for contact."""
    return application_factor * k_gamma * k_v * k_hbeta * k_halpha


@formula("σ_H,1", source=FLANK)
def sigma_h1_mpa(z_b: float, sigma_h0_mpa: float, contact_load_factor: float) -> float:
    """Contact stress of gear 1."""
    return z_b * sigma_h0_mpa * sqrt(contact_load_factor)


@formula("σ_H,2", source=FLANK)
def sigma_h2_mpa(z_d: float, sigma_h0_mpa: float, contact_load_factor: float) -> float:
    """Contact stress of gear 2."""
    return z_d * sigma_h0_mpa * sqrt(contact_load_factor)


@formula("σ_HG", source=FLANK, each=GEARS)
def sigma_hg_each_mpa(
    sigma_hlim_each_mpa: float,
    z_nt_each: float,
    z_l: float,
    z_v: float,
    z_r: float,
    z_w_each: float,
    flank_fatigue_share_each: float,
) -> float:
    """Limit of the contact stress at this life."""
    return sigma_hlim_each_mpa * z_nt_each * pow(z_l * z_v * z_r * z_w_each, flank_fatigue_share_each)


@formula("S_H", source=FLANK, each=GEARS)
def s_h_each(sigma_hg_each_mpa: float, sigma_h_each_mpa: float) -> float:
    """Safety against pitting."""
    return sigma_hg_each_mpa / sigma_h_each_mpa


@formula(source=f"{BOOK}, 16.51", when=given("peak_torque_nm"))
def peak_ratio(peak_torque_nm: float, application_factor: float, torque_nm: float) -> float:
    """The peak over the torque that is rated for fatigue."""
    return peak_torque_nm / (application_factor * torque_nm)


@formula("S_H,stat", source=FLANK, each=GEARS, when=given("peak_torque_nm"))
def s_h_static_each(
    sigma_hlim_each_mpa: float, material_group_each: Group, sigma_h_each_mpa: float, peak_ratio: float
) -> float:
    """Safety of the flank at the peak torque, against the static point of the life curve."""
    return sigma_hlim_each_mpa * flank_curve(material_group_each)[0][1] / (sigma_h_each_mpa * sqrt(peak_ratio))
