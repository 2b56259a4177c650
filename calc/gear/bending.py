"""Root stress of a cylindrical pair (ISO 6336-3, method B)."""

from dataclasses import dataclass
from math import cos, degrees, hypot, log, pi, pow, radians, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import GEARS, Edition, Group, is_external
from mechnorm.calc.gear.material import ROOT, root_curve
from mechnorm.calc.gear.tooth_form import Tool, root_section, stress_correction

_RIM = given("rim_thickness_each_mm", "bore_each_mm")


@formula("ε_αn", source=ROOT)
def eps_virtual(eps_alpha: float, beta_b_deg: float) -> float:
    """Contact ratio of the virtual spur gears."""
    return eps_alpha / cos(radians(beta_b_deg)) ** 2


@formula("ρ_fPv", source=ROOT, each=GEARS, when=is_external)
def tool_radius_coef_each__rack(root_radius_coef_each: float) -> float:
    """That of the rack."""
    return root_radius_coef_each


@formula("ρ_fPv", source=ROOT, each=GEARS)
def tool_radius_coef_each(
    root_radius_coef_each: float, dedendum_coef_each: float, cutter_x: float, cutter_teeth: int
) -> float:
    """Of the rack that would cut the same fillet as the shaper cutter."""
    return root_radius_coef_each + pow(cutter_x + dedendum_coef_each - root_radius_coef_each, 1.95) / (
        3.156 * pow(1.036, cutter_teeth)
    )


@dataclass(frozen=True)
class Section:
    s_fn_each_mm: float
    h_fe_each_mm: float
    rho_f_each_mm: float
    alpha_fen_each_deg: float


@formula(source=ROOT, each=GEARS)
def root_section_each(
    zn_each: float,
    sign_each: int,
    module_mm: float,
    pressure_angle_deg: float,
    xe_each: float,
    dedendum_coef_each: float,
    tool_radius_coef_each: float,
    protuberance_each_mm: float,
    da_each_mm: float,
    d_each_mm: float,
    eps_virtual: float,
) -> Section:
    """Chord, bending arm, fillet radius or load angle, with the load at the outer point of single contact."""
    angle = radians(pressure_angle_deg)
    base, tip = zn_each * cos(angle), zn_each + (da_each_mm - d_each_mm) / module_mm
    roll = sqrt(tip**2 - base**2) - 2 * sign_each * pi * cos(angle) * (eps_virtual - 1)
    tool = Tool(angle, dedendum_coef_each, tool_radius_coef_each, protuberance_each_mm / module_mm)
    chord, arm, fillet, load_angle = root_section(sign_each * zn_each, tool, xe_each, sign_each * hypot(roll, base))
    return Section(chord * module_mm, arm * module_mm, fillet * module_mm, degrees(load_angle))


@formula("f_ε")
def f_eps(edition: Edition, eps_virtual: float, eps_beta: float) -> Cited[float]:
    """Load sharing between the teeth, which only the edition of 2019 counts."""
    pairs, overlap = 1 if eps_virtual < 2 else 2, min(eps_beta, 1)
    if edition != "2019" or not overlap:
        return Cited(0.7 if edition == "2019" and pairs == 2 else 1.0, ROOT, "one-source")
    return Cited(sqrt((1 - overlap) / pairs + overlap / eps_virtual), ROOT, "recalled" if overlap < 1 else "one-source")


@formula("Y_F", source=ROOT, each=GEARS)
def y_f_each(
    f_eps: float,
    h_fe_each_mm: float,
    s_fn_each_mm: float,
    alpha_fen_each_deg: float,
    pressure_angle_deg: float,
    module_mm: float,
) -> float:
    """Form factor."""
    return (
        f_eps
        * 6
        * h_fe_each_mm
        * module_mm
        * cos(radians(alpha_fen_each_deg))
        / (s_fn_each_mm**2 * cos(radians(pressure_angle_deg)))
    )


@formula("q_s", source=ROOT, each=GEARS)
def q_s_each(s_fn_each_mm: float, rho_f_each_mm: float) -> float:
    """Notch parameter."""
    return s_fn_each_mm / (2 * rho_f_each_mm)


@formula("Y_S", source=ROOT, each=GEARS)
def y_s_each(s_fn_each_mm: float, h_fe_each_mm: float, q_s_each: float) -> float:
    """Stress correction factor: (1.2 + 0.13 L) q_s^(1 / (1.21 + 2.3 / L)), with L = s_Fn / h_Fe."""
    return stress_correction(s_fn_each_mm, h_fe_each_mm, q_s_each)


@formula("Y_β", source=ROOT)
def y_beta(eps_beta: float, helix_angle_deg: float, edition: Edition) -> float:
    """Helix angle factor."""
    return (1 - min(eps_beta, 1) * min(helix_angle_deg, 30) / 120) / (
        cos(radians(min(helix_angle_deg, 30))) ** 3 if edition == "2019" else 1
    )


@formula("s_R", each=GEARS, when=(given("bore_each_mm"), is_external))
def rim_thickness_each_mm(df_each_mm: float, bore_each_mm: float) -> float:
    """Between the bore and the root."""
    return (df_each_mm - bore_each_mm) / 2


@formula(source=ROOT, each=GEARS, when=_RIM)
def least_rim_each_mm(z_each: int, tooth_depth_each_mm: float, module_mm: float) -> float:
    """A rim as thin as this cracks before the tooth."""
    return 0.5 * tooth_depth_each_mm if z_each > 0 else 1.75 * module_mm


@formula("Y_B", source=ROOT, each=GEARS, when=_RIM)
def y_b_each(
    rim_thickness_each_mm: float, least_rim_each_mm: float, z_each: int, tooth_depth_each_mm: float, module_mm: float
) -> float:
    """Rim thickness factor."""
    if rim_thickness_each_mm <= least_rim_each_mm:
        raise OutOfRange("the rim is too thin for ISO 6336-3")
    return (
        (
            1.6 * log(2.242 * tooth_depth_each_mm / rim_thickness_each_mm)
            if rim_thickness_each_mm < 1.2 * tooth_depth_each_mm
            else 1.0
        )
        if z_each > 0
        else (1.15 * log(8.324 * module_mm / rim_thickness_each_mm) if rim_thickness_each_mm < 3.5 * module_mm else 1.0)
    )


@formula("Y_B", each=GEARS, origin="default", when=is_external)
def y_b_each__solid() -> float:
    """A solid gear."""
    return 1.0


@formula("s_R", each=GEARS, origin="default", warns=True, when=lambda z_each: z_each < 0)
def rim_thickness_each_mm__thick_ring(module_mm: float) -> float:
    """The thinnest rim that does not weaken an internal gear."""
    return 3.5 * module_mm


@formula("Y_B", each=GEARS, origin="default", when=lambda rim_thickness_each_mm: rim_thickness_each_mm > 0)
def y_b_each__thick_ring() -> float:
    """Of a ring with the assumed rim."""
    return 1.0


@formula("Y_DT", source=ROOT)
def y_dt(long_profile_relief: bool, accuracy_grade: int, eps_virtual: float) -> float:
    """Deep tooth factor."""
    return (
        max(0.7, 2.366 - 0.666 * eps_virtual)
        if long_profile_relief and accuracy_grade <= 4 and eps_virtual > 2.05
        else 1.0
    )


@formula("σ_F0", source=ROOT, each=GEARS)
def sigma_f0_each_mpa(
    force_t_n: float,
    face_width_mm: float,
    module_mm: float,
    y_f_each: float,
    y_s_each: float,
    y_beta: float,
    y_b_each: float,
    y_dt: float,
) -> float:
    """Nominal root stress."""
    return force_t_n / (face_width_mm * module_mm) * y_f_each * y_s_each * y_beta * y_b_each * y_dt


@formula("σ_F", source=ROOT, each=GEARS)
def sigma_f_each_mpa(
    sigma_f0_each_mpa: float, application_factor: float, k_gamma: float, k_v: float, k_fbeta: float, k_falpha: float
) -> float:
    """Root stress."""
    return sigma_f0_each_mpa * application_factor * k_gamma * k_v * k_fbeta * k_falpha


@formula("S_F,stat", source=ROOT, each=GEARS, when=given("peak_torque_nm"))
def s_f_static_each(
    sigma_flim_each_mpa: float,
    material_group_each: Group,
    y_m_each: float,
    y_delta_static_each: float,
    sigma_f_each_mpa: float,
    peak_ratio: float,
) -> float:
    """Safety of the root at the peak torque, against the static point of the life curve."""
    limit_mpa = 2 * sigma_flim_each_mpa * root_curve(material_group_each)[0][1] * y_m_each * y_delta_static_each
    return limit_mpa / (sigma_f_each_mpa * peak_ratio)
