"""Load capacity of a worm drive: DIN 3996 method C from memory, and Hertz stress and scuffing after STAS 13024."""

from functools import partial
from math import asin, cos, degrees, hypot, log, pi, pow, radians, sin, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK, Lubrication, Oil
from mechnorm.calc.gear.worm_geometry import WormType
from mechnorm.calc.interpolation import held

recalled = partial(formula, source="DIN 3996, from memory", evidence="recalled")
STAS = f"STAS 13024-91 in {BOOK}"
WORM_MODULUS_MPA, WORM_POISSON = 210000, 0.3
_IRON_SCUFFS_MPA = ((0.25, 158), (0.5, 130), (1, 115), (2, 88))


@recalled("p_m*")
def pm_star(
    centre_distance_mm: float, d1_mm: float, x2: float, q: float, z1: int, z2: int, alpha_n_deg: float
) -> float:
    """Parameter of the mean Hertz stress."""
    return (
        0.1794
        + 0.2389 * centre_distance_mm / d1_mm
        + 0.0761 * x2 * pow(abs(x2), 3.18)
        + 0.0536 * q
        - 0.00369 * z2
        - 0.01136 * alpha_n_deg
        + 44.9814 * (x2 + 0.005657) / z2 * pow(z1 / q, 2.6872)
    )


@formula("E_red")
def reduced_modulus_mpa(elastic_modulus_mpa: float, poisson: float) -> float:
    """Of the wheel against a steel worm."""
    return 2 / ((1 - WORM_POISSON**2) / WORM_MODULUS_MPA + (1 - poisson**2) / elastic_modulus_mpa)


@recalled("σ_Hm")
def sigma_hm_mpa(
    pm_star: float, application_factor: float, torque2_nm: float, reduced_modulus_mpa: float, centre_distance_mm: float
) -> float:
    """Mean contact stress."""
    return 4 / pi * sqrt(pm_star * application_factor * 1000 * torque2_nm * reduced_modulus_mpa / centre_distance_mm**3)


@recalled("Z_oil")
def z_oil(oil: Oil) -> float:
    """Lubricant factor."""
    return {"polyglycol": 1.0, "pao": 0.94, "mineral": 0.89}[oil]


@recalled("σ_HG")
def sigma_hg_mpa(
    sigma_hlim_mpa: float, life_h: float, sliding_velocity_m_s: float, centre_distance_mm: float, u: float, z_oil: float
) -> float:
    """Limit of the contact stress, with the factors for life, speed, size, ratio and oil."""
    return (
        sigma_hlim_mpa
        * min(1.6, pow(25000 / life_h, 1 / 6))
        * sqrt(5 / (4 + sliding_velocity_m_s))
        * sqrt(3000 / (2900 + centre_distance_mm))
        * pow(min(1, u / 20.5), 1 / 6)
        * z_oil
    )


@recalled("S_H", unit="")
def s_h(sigma_hg_mpa: float, sigma_hm_mpa: float) -> float:
    """Safety against pitting."""
    return sigma_hg_mpa / sigma_hm_mpa


@recalled("Δs", origin="default")
def wear_allowance_mm(normal_module_mm: float) -> float:
    """The thickness that a tooth may lose."""
    return 0.3 * normal_module_mm


@recalled("s_f2")
def root_thickness_mm(
    module_mm: float, wear_allowance_mm: float, dm2_mm: float, df2_mm: float, alpha_n_deg: float, lead_angle_deg: float
) -> float:
    """Of a worn tooth of the wheel."""
    return 1.06 * (
        pi * module_mm / 2
        - wear_allowance_mm
        + (dm2_mm - df2_mm) * tan(radians(alpha_n_deg)) / cos(radians(lead_angle_deg))
    )


@formula("s_K", origin="default")
def rim_thickness_mm(module_mm: float) -> float:
    """The thinnest rim that does not weaken the teeth."""
    return 2 * module_mm


@recalled("Y_K", unit="")
def y_k(rim_thickness_mm: float, module_mm: float) -> float:
    """Rim thickness factor."""
    if rim_thickness_mm < module_mm:
        raise OutOfRange("the root is rated for a rim of at least one module")
    return 1.043 * log(5.218 * module_mm / rim_thickness_mm) if rim_thickness_mm < 2 * module_mm else 1.0


@recalled("τ_F")
def tau_f_mpa(
    application_factor: float,
    force_t2_n: float,
    face_width_mm: float,
    root_thickness_mm: float,
    lead_angle_deg: float,
    y_k: float,
) -> float:
    """Shear stress at the root of the wheel's teeth."""
    return (
        application_factor
        * force_t2_n
        / face_width_mm
        * 0.5
        * 2.9
        / root_thickness_mm
        / cos(radians(lead_angle_deg))
        * y_k
    )


@recalled("S_F")
def s_f(tau_flim_mpa: float, tau_f_mpa: float) -> float:
    """Safety against tooth breakage."""
    return tau_flim_mpa / tau_f_mpa


@recalled()
def is_rated(centre_distance_mm: float, sliding_velocity_m_s: float, x2: float) -> bool:
    """Outside the method's range a rating may fail, but not pass."""
    if centre_distance_mm < 50 or sliding_velocity_m_s > 25 or not -0.5 <= x2 <= 1:
        raise OutOfRange("the rating holds from a centre distance of 50 mm, up to 25 m/s, and for a shift of -0.5 to 1")
    return True


@recalled()
def flank_is_rated(is_rated: bool, worm_hardened: bool) -> bool:
    """The pitting limits are those against a hardened worm."""
    if not worm_hardened:
        raise OutOfRange("the pitting limits hold against a case-hardened worm only")
    return is_rated


@formula("l", origin="default")
def bearing_span_mm(centre_distance_mm: float) -> float:
    """A usual distance between the worm's bearings."""
    return 1.5 * centre_distance_mm


@formula("l_1", origin="default")
def mesh_position_mm(bearing_span_mm: float) -> float:
    """Midway between the bearings."""
    return bearing_span_mm / 2


@recalled("δ_m")
def deflection_mm(
    application_factor: float,
    force_t1_n: float,
    force_r_n: float,
    bearing_span_mm: float,
    mesh_position_mm: float,
    df1_mm: float,
) -> float:
    """Of the worm at the mesh. The thread stiffens it as if its root were a tenth larger."""
    return (
        application_factor
        * hypot(force_t1_n, force_r_n)
        * (mesh_position_mm * (bearing_span_mm - mesh_position_mm)) ** 2
        / (3 * bearing_span_mm * WORM_MODULUS_MPA * pi * (1.1 * df1_mm) ** 4 / 64)
    )


@recalled("δ_lim")
def deflection_limit_mm(module_mm: float) -> float:
    """Beyond it the contact pattern suffers."""
    return 0.04 * sqrt(module_mm)


@formula("χ", source=STAS, origin="default")
def wrap_half_angle_deg(face_width_mm: float, da1_mm: float) -> float:
    """Half the angle by which the wheel wraps the worm."""
    return degrees(asin(face_width_mm / da1_mm))


@formula("K", source=STAS, origin="default")
def book_load_factor(application_factor: float) -> float:
    """The application factor alone."""
    return application_factor


@formula("Z_H", source=STAS, unit="")
def book_z_h(working_lead_angle_deg: float, alpha_n_deg: float) -> float:
    """Zone factor."""
    return sqrt(4 * cos(radians(working_lead_angle_deg)) / sin(radians(2 * alpha_n_deg)))


@formula("Z_ε", source=STAS)
def book_z_eps(lead_angle_deg: float, wrap_half_angle_deg: float) -> float:
    """Factor for the length of the contact lines."""
    return sqrt(180 * cos(radians(lead_angle_deg)) / (pi * 0.75 * 1.82 * wrap_half_angle_deg))


@formula("σ_H", source=STAS)
def book_sigma_h_mpa(
    reduced_modulus_mpa: float,
    book_z_h: float,
    book_z_eps: float,
    torque2_nm: float,
    book_load_factor: float,
    d1_mm: float,
    d2_mm: float,
) -> float:
    """Hertz stress of the line contact."""
    return (
        sqrt(reduced_modulus_mpa / (2 * pi))
        * book_z_h
        * book_z_eps
        * sqrt(2000 * torque2_nm * book_load_factor / d1_mm)
        / d2_mm
    )


@formula("Y_F", source=STAS, when=lambda x2: x2 >= -0.5)
def book_y_f(z2: int, working_lead_angle_deg: float, x2: float) -> float:
    """Form factor."""
    return 16 * pow(z2 / cos(radians(working_lead_angle_deg)) ** 3, -0.14) * pow(x2 + 10, -0.72)


@formula("σ_F", source=STAS)
def book_sigma_f_mpa(
    torque2_nm: float,
    book_load_factor: float,
    book_y_f: float,
    wrap_half_angle_deg: float,
    z2: int,
    q: float,
    module_mm: float,
    working_lead_angle_deg: float,
) -> float:
    """Bending stress of the wheel's teeth."""
    return (
        2000
        * torque2_nm
        * book_load_factor
        * book_y_f
        * 42
        / wrap_half_angle_deg
        / (z2 * q * module_mm**3 * cos(radians(working_lead_angle_deg)))
    )


@formula(source=STAS, when=given("peak_torque2_nm"))
def peak_ratio(peak_torque2_nm: float, application_factor: float, torque2_nm: float) -> float:
    """The peak over the torque that is rated for fatigue."""
    return peak_torque2_nm / (application_factor * torque2_nm)


@formula("σ_H,max", source=STAS, when=given("peak_torque2_nm"))
def peak_sigma_h_mpa(book_sigma_h_mpa: float, peak_ratio: float) -> float:
    """Hertz stress at the peak torque."""
    return book_sigma_h_mpa * sqrt(peak_ratio)


@formula("σ_F,max", source=STAS, when=given("peak_torque2_nm"))
def peak_sigma_f_mpa(book_sigma_f_mpa: float, peak_ratio: float) -> float:
    """Bending stress at the peak torque."""
    return book_sigma_f_mpa * peak_ratio


@formula("σ_HP,st", source=STAS)
def static_contact_limit_mpa(wheel_class: str, yield_mpa: float) -> float:
    """Four times the proof stress for tin bronze, twice for aluminium bronze and brass."""
    _refuse_iron(wheel_class)
    return (4 if wheel_class == "tin_bronze" else 2) * yield_mpa


@formula("σ_FP,st", source=STAS)
def static_root_limit_mpa(wheel_class: str, yield_mpa: float) -> float:
    """0.8 of the proof stress."""
    _refuse_iron(wheel_class)
    return 0.8 * yield_mpa


def _refuse_iron(wheel_class: str) -> None:
    if wheel_class == "cast_iron":
        raise OutOfRange("the static limits are known for bronze and brass only")


@formula(source=f"{BOOK}, table 16.56")
def oil_supply_factor(oil_viscosity_mm2_s: float, lubrication: Lubrication) -> float:
    """Thin oil, and a worm that does not dip, each lower the scuffing limit."""
    return (0.85 if oil_viscosity_mm2_s < 50 else 1.0) * (1 if lubrication == "dip" else 0.85)


@formula(
    "σ_HS",
    source=f"{BOOK}, table 16.58",
    when=(given("wheel_material"), lambda wheel_class: wheel_class == "cast_iron"),
)
def sigma_scuff_mpa__iron(sliding_velocity_m_s: float, oil_supply_factor: float, worm_hardened: bool) -> float:
    """Scuffing limit of grey iron, taken for nodular iron too."""
    if not worm_hardened:
        raise OutOfRange("the scuffing limit of iron is known against a hardened worm only")
    return held(sliding_velocity_m_s, _IRON_SCUFFS_MPA) * oil_supply_factor


@formula("σ_HS", source=f"{BOOK}, tables 16.56 and 16.58")
def sigma_scuff_mpa(
    worm_type: WormType, sliding_velocity_m_s: float, oil_supply_factor: float, worm_hardened: bool
) -> float:
    """Scuffing limit of aluminium bronze and brass. It does not apply to tin bronze."""
    if sliding_velocity_m_s > 10:
        raise OutOfRange("the scuffing limit is known up to 10 m/s")
    return (
        oil_supply_factor
        * (1 if worm_hardened else 0.8)
        * (
            (270 / pow(sliding_velocity_m_s, 1 / 8) if sliding_velocity_m_s <= 5 else 500 / sqrt(sliding_velocity_m_s))
            if worm_type == "ZI"
            else 258 - 16 * sliding_velocity_m_s
        )
    )
