"""Load factors, contact and root stress of a bevel pair (ISO 10300:2023, method B1)."""

from dataclasses import dataclass
from math import cos, degrees, pi, pow, radians, sin, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula
from mechnorm.calc.gear import GEARS, accuracy
from mechnorm.calc.gear.dynamics import excitation
from mechnorm.calc.gear.load_factors import transverse_share
from mechnorm.calc.gear.material import RunningIn
from mechnorm.calc.gear.tooth_form import Tool, root_section

LOADS, FLANK, ROOT = "ISO 10300-1", "ISO 10300-2", "ISO 10300-3"


@formula("f_pt", source=accuracy.ISO, origin="default")
def fpt_um(mean_normal_module_mm: float, dm2_mm: float, accuracy_grade: int, accuracy_edition: int) -> float:
    """The tolerance of a cylindrical gear of the wheel's size stands in."""
    return accuracy.profile_tolerances_each(mean_normal_module_mm, dm2_mm, accuracy_grade, accuracy_edition).fpt_each_um


@formula("f_p,eff", source=LOADS)
def effective_pitch_um(fpt_um: float, running_in: RunningIn) -> float:
    """Pitch deviation after running-in."""
    return fpt_um - running_in.of_profile(fpt_um)


@formula("C_F", source=LOADS)
def c_f(application_factor: float, force_t_n: float, effective_width_mm: float) -> float:
    """Lightly loaded teeth are less stiff."""
    return min(1.0, application_factor * force_t_n / (100 * effective_width_mm))


@formula("m_red", source=LOADS)
def reduced_mass_kg_mm(dm1_mm: float, dm2_mm: float, pressure_angle_deg: float) -> float:
    """Of solid steel gears, for each millimetre of the face."""
    return pi / 8 * 7.86e-6 / (cos(radians(pressure_angle_deg)) ** 2 * (1 / dm1_mm**2 + 1 / dm2_mm**2))


@formula("n_E", source=LOADS)
def resonance_speed_rpm(z1: int, c_f: float, reduced_mass_kg_mm: float) -> float:
    """Speed of the pinion at the main resonance."""
    return 30000 / (pi * z1) * sqrt(20 * c_f / reduced_mass_kg_mm)


@formula(source=LOADS)
def pitch_share(
    c_f: float, effective_pitch_um: float, face_width_mm: float, application_factor: float, force_t_n: float
) -> float:
    """The pitch deviation over the deflection of teeth with a stiffness of 1 N/(mm·µm)."""
    return c_f * effective_pitch_um * face_width_mm / (application_factor * force_t_n)


@formula("K_v", source=LOADS)
def k_v(resonance_ratio: float, pitch_share: float, eps_gamma: float) -> float:
    """Dynamic factor below the main resonance."""
    if resonance_ratio > 0.75:
        raise OutOfRange("the dynamic factor is computed up to 0.75 of the resonance speed; state k_v")
    c = excitation(eps_gamma)
    return 1 + resonance_ratio * (14 * pitch_share * (c.c1 + c.c2) + c.c3)


@formula("K_Hβ", source=LOADS)
def k_hbeta(mounting_factor: float) -> float:
    """Face load factor, for contact and root."""
    return 1.5 * mounting_factor


@formula("K_Hα", source=LOADS)
def k_halpha(pitch_share: float, k_v: float, k_hbeta: float, eps_gamma: float) -> float:
    """Transverse load factor, for contact and root."""
    return max(1.0, transverse_share(20 * pitch_share / (k_v * k_hbeta), eps_gamma))


@formula("K", source=LOADS)
def load_factor(application_factor: float, k_v: float, k_hbeta: float, k_halpha: float) -> float:
    """All load factors."""
    return application_factor * k_v * k_hbeta * k_halpha


@dataclass(frozen=True)
class ContactLines:
    contact_line_mm: float
    z_ls: float
    source: str
    evidence: str


@formula()
def contact_lines(
    path_of_contact_mm: float,
    base_pitch_mm: float,
    effective_width_mm: float,
    effective_width_ratio: float,
    beta_b_deg: float,
    eps_beta: float,
    high_profile_crowning: bool,
) -> ContactLines:
    """Length of the middle contact line, or the root of its share of the load."""
    path, width, slant = path_of_contact_mm, effective_width_mm, radians(beta_b_deg)
    farthest = (path + width * tan(slant)) * cos(slant) / 2

    def length(distance: float) -> float:
        if abs(distance) >= farthest:
            return 0.0
        corner = (farthest - abs(distance)) / (sin(slant) * cos(slant)) if slant else width
        full = min(width / cos(slant), path / sin(slant), corner) if slant else width
        return full * (1 - sqrt(1 - (distance / farthest) ** 2) * (1 - sqrt(effective_width_ratio)))

    def load(distance: float) -> float:
        return length(distance) * (1 - pow(abs(distance / farthest), 1.5 if high_profile_crowning else 3))

    middle = -(base_pitch_mm - path / 2) * (1 - min(eps_beta, 1)) * cos(slant)
    if length(middle) <= 0:
        raise OutOfRange("the contact ratio is too low for ISO 10300")
    share = load(middle) / sum(load(middle + step * base_pitch_mm * cos(slant)) for step in (-1, 0, 1))
    return ContactLines(length(middle), sqrt(share), LOADS, "one-source" if eps_beta >= 1 else "recalled")


@formula("Z_M-B", source=FLANK)
def z_mb(
    alpha_t_deg: float,
    dva1_mm: float,
    dvb1_mm: float,
    zv1: float,
    dva2_mm: float,
    dvb2_mm: float,
    zv2: float,
    eps_alpha: float,
    eps_beta: float,
) -> float:
    """Mid-zone factor."""
    overlap = min(eps_beta, 1)
    pinion = sqrt((dva1_mm / dvb1_mm) ** 2 - 1) - (2 + (eps_alpha - 2) * overlap) * pi / zv1
    wheel = sqrt((dva2_mm / dvb2_mm) ** 2 - 1) - (2 * eps_alpha - 2 + (2 - eps_alpha) * overlap) * pi / zv2
    if min(pinion, wheel) <= 0:
        raise OutOfRange("the teeth interfere, so they cannot be rated")
    return tan(radians(alpha_t_deg)) / sqrt(pinion * wheel)


@formula("σ_H0", source=FLANK)
def sigma_h0_mpa(
    force_n_n: float, contact_line_mm: float, rho_rel_mm: float, z_mb: float, z_ls: float, z_e: float
) -> float:
    """Nominal contact stress."""
    return sqrt(force_n_n / (contact_line_mm * rho_rel_mm)) * z_mb * z_ls * z_e


@formula("σ_H", source=FLANK)
def sigma_h_mpa(sigma_h0_mpa: float, load_factor: float) -> float:
    """Contact stress."""
    return sigma_h0_mpa * sqrt(load_factor)


@formula("σ_HG", source=FLANK, each=GEARS)
def sigma_hg_each_mpa(virtual_sigma_hg_each_mpa: float) -> float:
    """Limit of the contact stress at this life: that of the virtual gear, times the bevel gear factor."""
    return 1.2 * virtual_sigma_hg_each_mpa


@dataclass(frozen=True)
class Section:
    s_fn_each_mm: float
    h_fa_each_mm: float
    rho_f_each_mm: float
    alpha_fan_each_deg: float


@formula(source=ROOT, each=GEARS)
def root_section_each(
    zvn_each: float,
    mean_normal_module_mm: float,
    pressure_angle_deg: float,
    xh_each: float,
    xs_each: float,
    ham_each_mm: float,
    hfm_each_mm: float,
    tool_radius_each_mm: float,
) -> Section:
    """Chord, bending arm, fillet radius or load angle, with the load at the tip."""
    module = mean_normal_module_mm
    tool = Tool(radians(pressure_angle_deg), hfm_each_mm / module + xh_each, tool_radius_each_mm / module)
    chord, arm, fillet, load_angle = root_section(zvn_each, tool, xh_each, zvn_each + 2 * ham_each_mm / module, xs_each)
    return Section(chord * module, arm * module, fillet * module, degrees(load_angle))


@formula("Y_Fa", source=ROOT, each=GEARS)
def y_fa_each(
    h_fa_each_mm: float,
    s_fn_each_mm: float,
    alpha_fan_each_deg: float,
    pressure_angle_deg: float,
    mean_normal_module_mm: float,
) -> float:
    """Form factor."""
    return (
        6
        * h_fa_each_mm
        * mean_normal_module_mm
        * cos(radians(alpha_fan_each_deg))
        / (s_fn_each_mm**2 * cos(radians(pressure_angle_deg)))
    )


@formula("Y_ε", source=ROOT)
def y_eps(eps_alpha: float, eps_beta: float) -> float:
    """Contact ratio factor."""
    return max(0.625, 0.25 + 0.75 / eps_alpha - min(eps_beta, 1) * (0.75 / eps_alpha - 0.375))


@formula("Y_LS", source=ROOT)
def y_ls(z_ls: float) -> float:
    """Load sharing factor."""
    return z_ls**2


@formula("Y_BS", source=ROOT)
def y_bs(
    face_width_mm: float,
    spiral_angle_deg: float,
    beta_b_deg: float,
    contact_line_mm: float,
    ham1_mm: float,
    hfm1_mm: float,
    ham2_mm: float,
    hfm2_mm: float,
) -> float:
    """Bevel spiral angle factor."""
    x = 2 * face_width_mm / (cos(radians(spiral_angle_deg)) * (ham1_mm + hfm1_mm + ham2_mm + hfm2_mm))
    a, b, c = -0.0182 * x**2 + 0.4736 * x - 0.32, -0.0032 * x**2 + 0.0526 * x + 0.712, -0.005 * x**2 + 0.085 * x + 0.54
    return max(1.0, 1 + a / c * (contact_line_mm * cos(radians(beta_b_deg)) / face_width_mm - 1.05 * b) ** 2)


@formula("σ_F0", source=ROOT, each=GEARS)
def sigma_f0_each_mpa(
    force_t_n: float,
    face_width_mm: float,
    mean_normal_module_mm: float,
    y_fa_each: float,
    y_sa_each: float,
    y_eps: float,
    y_bs: float,
    y_ls: float,
) -> float:
    """Nominal root stress."""
    return force_t_n / (face_width_mm * mean_normal_module_mm) * y_fa_each * y_sa_each * y_eps * y_bs * y_ls


@formula("σ_F", source=ROOT, each=GEARS)
def sigma_f_each_mpa(sigma_f0_each_mpa: float, load_factor: float) -> float:
    """Root stress."""
    return sigma_f0_each_mpa * load_factor


@formula("S_Fmin", origin="default")
def s_fmin(spiral_angle_deg: float) -> Cited[float]:
    """1.3 for spiral teeth, 1.5 for straight ones."""
    return Cited(1.3 if spiral_angle_deg else 1.5, LOADS, "recalled")
