"""Diameters, contact and sliding of a cylindrical pair (ISO 21771)."""

from math import acos, asin, atan, cos, degrees, pi, radians, sin, sqrt, tan

from mechnorm.calc.errors import InputError, OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK, GEARS, SURFACE_HARDENED, Group, is_external
from mechnorm.calc.involute import inv, tip_thickness, working_angle
from mechnorm.calc.wording import show

ISO = "ISO 21771"
_DISTANCE = given("centre_distance_mm")


@formula("s", each=GEARS)
def sign_each(z_each: int) -> int:
    """1 for an external gear, -1 for an internal one."""
    return 1 if z_each > 0 else -1


@formula("u")
def u(z1: int, z2: int) -> float:
    """Gear ratio; negative for an internal pair."""
    return z2 / z1


@formula(when=given("wanted_ratio"))
def ratio_error_percent(u: float, wanted_ratio: float) -> float:
    """How far the ratio is from the one asked for."""
    return 100 * abs(abs(u) / wanted_ratio - 1)


@formula("α_t", source=ISO)
def alpha_t_deg(pressure_angle_deg: float, helix_angle_deg: float) -> float:
    """Transverse pressure angle."""
    return degrees(atan(tan(radians(pressure_angle_deg)) / cos(radians(helix_angle_deg))))


@formula("β_b", source=ISO)
def beta_b_deg(pressure_angle_deg: float, helix_angle_deg: float) -> float:
    """Base helix angle."""
    return degrees(asin(sin(radians(helix_angle_deg)) * cos(radians(pressure_angle_deg))))


@formula("d", source=ISO, each=GEARS)
def d_each_mm(module_mm: float, z_each: int, helix_angle_deg: float) -> float:
    """Reference diameter."""
    return module_mm * abs(z_each) / cos(radians(helix_angle_deg))


@formula("d_b", source=ISO, each=GEARS)
def db_each_mm(d_each_mm: float, alpha_t_deg: float) -> float:
    """Base diameter."""
    return d_each_mm * cos(radians(alpha_t_deg))


@formula("z_n", source=ISO, each=GEARS)
def zn_each(z_each: int, beta_b_deg: float, helix_angle_deg: float) -> float:
    """Teeth of the virtual spur gear."""
    return abs(z_each) / (cos(radians(beta_b_deg)) ** 2 * cos(radians(helix_angle_deg)))


@formula("a_0", source=ISO)
def reference_distance_mm(d1_mm: float, d2_mm: float, sign2: int) -> float:
    """Centre distance without profile shift."""
    return (d2_mm + sign2 * d1_mm) / 2


@formula("α_wt", source=ISO, when=_DISTANCE)
def alpha_wt_deg__at_distance(reference_distance_mm: float, alpha_t_deg: float, centre_distance_mm: float) -> float:
    """Working pressure angle."""
    if reference_distance_mm * cos(radians(alpha_t_deg)) >= centre_distance_mm:
        raise InputError(
            f"these gears cannot mesh at a centre distance of {show(centre_distance_mm)} mm. Without profile shift it "
            f"is {show(reference_distance_mm)} mm.",
            name="centre_distance_mm",
        )
    return degrees(acos(reference_distance_mm * cos(radians(alpha_t_deg)) / centre_distance_mm))


@formula("α_wt", source=ISO)
def alpha_wt_deg(alpha_t_deg: float, pressure_angle_deg: float, x_sum: float, z1: int, z2: int) -> float:
    """Working pressure angle: inv α_wt = inv α_t + 2 tan α_n (x1 + x2) / (z1 + z2)."""
    return degrees(working_angle(radians(alpha_t_deg), radians(pressure_angle_deg), x_sum, z1 + z2))


@formula("Σx", source=ISO, when=_DISTANCE)
def x_sum__at_distance(z1: int, z2: int, alpha_wt_deg: float, alpha_t_deg: float, pressure_angle_deg: float) -> float:
    """The sum of the shifts that leaves no backlash: (z1 + z2) (inv α_wt - inv α_t) / (2 tan α_n)."""
    spread = inv(radians(alpha_wt_deg)) - inv(radians(alpha_t_deg))
    return round((z1 + z2) * spread / (2 * tan(radians(pressure_angle_deg))), 12)


@formula("Σx")
def x_sum(x1: float, x2: float) -> float:
    """Sum of the profile shifts."""
    return x1 + x2


@formula("x_1", when=(_DISTANCE, given("x2")))
def x1(x_sum: float, x2: float) -> float:
    """What the centre distance leaves for gear 1."""
    return x_sum - x2


@formula("x_2", when=_DISTANCE)
def x2(x_sum: float, x1: float) -> float:
    """What the centre distance leaves for gear 2."""
    return x_sum - x1


@formula("x_E", each=GEARS, origin="default")
def xe_each(x_each: float) -> float:
    """No thickness allowance."""
    return x_each


@formula("a", source=ISO)
def centre_distance_mm(reference_distance_mm: float, alpha_t_deg: float, alpha_wt_deg: float) -> float:
    """At which the nominal teeth have no backlash."""
    return reference_distance_mm * cos(radians(alpha_t_deg)) / cos(radians(alpha_wt_deg))


@formula("k·m_n", source=ISO, when=(lambda tip_alteration: tip_alteration == "keep_clearance", lambda z2: z2 > 0))
def tip_alteration_mm__keep_clearance(
    centre_distance_mm: float, reference_distance_mm: float, x_sum: float, module_mm: float
) -> float:
    """Shortens the tips so that the rack's clearance is kept."""
    return min(0.0, centre_distance_mm - reference_distance_mm - x_sum * module_mm)


@formula("k·m_n")
def tip_alteration_mm() -> float:
    """The tips are not shortened."""
    return 0.0


@formula("d_a", source=ISO, each=GEARS)
def da_each_mm(
    d_each_mm: float,
    sign_each: int,
    module_mm: float,
    addendum_coef_each: float,
    x_each: float,
    tip_alteration_mm: float,
) -> float:
    """Tip diameter."""
    return d_each_mm + 2 * sign_each * (module_mm * (addendum_coef_each + x_each) + tip_alteration_mm)


@formula("d_f", source=ISO, each=GEARS)
def df_each_mm(d_each_mm: float, sign_each: int, module_mm: float, dedendum_coef_each: float, xe_each: float) -> float:
    """Root diameter."""
    return d_each_mm - 2 * sign_each * module_mm * (dedendum_coef_each - xe_each)


@formula("h", each=GEARS)
def tooth_depth_each_mm(da_each_mm: float, df_each_mm: float, sign_each: int) -> float:
    """From tip to root."""
    return sign_each * (da_each_mm - df_each_mm) / 2


@formula("d_w", source=ISO, each=GEARS)
def dw_each_mm(db_each_mm: float, alpha_wt_deg: float) -> float:
    """Working pitch diameter."""
    return db_each_mm / cos(radians(alpha_wt_deg))


@formula("c", source=ISO, each=GEARS)
def tip_clearance_each_mm(
    centre_distance_mm: float, da_each_mm: float, df_mate_mm: float, sign_each: int, sign_mate: int
) -> float:
    """Between this gear's tip and the mate's root."""
    return sign_each * sign_mate * centre_distance_mm - (sign_each * da_each_mm + sign_mate * df_mate_mm) / 2


@formula("p_bt", source=ISO)
def base_pitch_mm(module_mm: float, alpha_t_deg: float, helix_angle_deg: float) -> float:
    """Transverse base pitch."""
    return pi * module_mm * cos(radians(alpha_t_deg)) / cos(radians(helix_angle_deg))


@formula("ρ_a", source=ISO, each=GEARS)
def rho_tip_each_mm(da_each_mm: float, db_each_mm: float) -> float:
    """Radius of curvature of the flank at the tip."""
    if da_each_mm <= db_each_mm:
        raise OutOfRange("a tip lies inside the base circle, where there is no involute")
    return sqrt(da_each_mm**2 - db_each_mm**2) / 2


@formula("ρ_Nf", source=ISO, each=GEARS)
def rho_low_each_mm(
    centre_distance_mm: float, alpha_wt_deg: float, rho_tip_mate_mm: float, sign_each: int, sign_mate: int
) -> float:
    """Radius of curvature at the lowest point of contact. It is negative if the mate's tip passes the base circle."""
    return sign_mate * (centre_distance_mm * sin(radians(alpha_wt_deg)) - sign_each * rho_tip_mate_mm)


@formula("ε", source=ISO, each=GEARS)
def eps_tip_each(
    rho_tip_each_mm: float, db_each_mm: float, alpha_wt_deg: float, base_pitch_mm: float, sign_each: int
) -> float:
    """This gear's addendum contact ratio."""
    return sign_each * (rho_tip_each_mm - db_each_mm * tan(radians(alpha_wt_deg)) / 2) / base_pitch_mm


@formula("ε_α", source=ISO)
def eps_alpha(eps_tip1: float, eps_tip2: float) -> float:
    """Transverse contact ratio."""
    return eps_tip1 + eps_tip2


@formula("g_α", source=ISO)
def path_of_contact_mm(eps_alpha: float, base_pitch_mm: float) -> float:
    """Length of the path of contact."""
    return eps_alpha * base_pitch_mm


@formula("ε_β", when=lambda helix_angle_deg: helix_angle_deg == 0)
def eps_beta__spur() -> float:
    """Spur teeth do not overlap."""
    return 0.0


@formula("ε_β", source=ISO)
def eps_beta(face_width_mm: float, helix_angle_deg: float, module_mm: float) -> float:
    """Overlap ratio."""
    return face_width_mm * sin(radians(helix_angle_deg)) / (pi * module_mm)


@formula("ε_γ", source=ISO)
def eps_gamma(eps_alpha: float, eps_beta: float) -> float:
    """Total contact ratio."""
    return eps_alpha + eps_beta


@formula("d_Nf", source=ISO, each=GEARS, when=lambda rho_low_each_mm: rho_low_each_mm > 0)
def dnf_each_mm(rho_low_each_mm: float, db_each_mm: float) -> float:
    """Active root diameter."""
    return sqrt(4 * rho_low_each_mm**2 + db_each_mm**2)


@formula("ζ_f", source=ISO, each=GEARS, when=lambda rho_low_each_mm: rho_low_each_mm > 0)
def sliding_root_each(z_each: int, z_mate: int, rho_tip_mate_mm: float, rho_low_each_mm: float) -> float:
    """Specific sliding at the root."""
    return 1 - abs(z_each / z_mate) * rho_tip_mate_mm / rho_low_each_mm


@formula("s_an", source=ISO, each=GEARS, when=lambda da_each_mm, db_each_mm: da_each_mm > db_each_mm)
def san_each_mm(
    z_each: int,
    xe_each: float,
    pressure_angle_deg: float,
    alpha_t_deg: float,
    helix_angle_deg: float,
    d_each_mm: float,
    da_each_mm: float,
) -> float:
    """Normal tooth thickness at the tip."""
    thickness = pi / 2 + 2 * xe_each * tan(radians(pressure_angle_deg))
    at_tip = tip_thickness(z_each, thickness, radians(alpha_t_deg), radians(helix_angle_deg), d_each_mm, da_each_mm)
    return at_tip if z_each > 0 else -at_tip


@formula(source=f"{BOOK}, table 16.4", each=GEARS)
def least_tip_each_mm(material_group_each: Group, module_mm: float) -> float:
    """A thin tip of a hardened tooth hardens through and chips."""
    return (0.4 if material_group_each in SURFACE_HARDENED else 0.25) * module_mm


@formula("x_min", source=ISO, each=GEARS, when=is_external)
def x_min_each(
    dedendum_coef_each: float,
    root_radius_coef_each: float,
    pressure_angle_deg: float,
    z_each: int,
    alpha_t_deg: float,
    helix_angle_deg: float,
) -> float:
    """Below this generating shift a rack tool undercuts the flank."""
    return (
        dedendum_coef_each
        - root_radius_coef_each * (1 - sin(radians(pressure_angle_deg)))
        - z_each * sin(radians(alpha_t_deg)) ** 2 / (2 * cos(radians(helix_angle_deg)))
    )


@formula("d_Ff", source=ISO, each=GEARS, when=(is_external, lambda xe_each, x_min_each: xe_each >= x_min_each))
def dff_each_mm(module_mm: float, xe_each: float, x_min_each: float, alpha_t_deg: float, db_each_mm: float) -> float:
    """Root form diameter, where the involute of a tooth without undercut begins."""
    return sqrt((2 * module_mm * (xe_each - x_min_each) / sin(radians(alpha_t_deg))) ** 2 + db_each_mm**2)


@formula(source=f"{BOOK}, table 16.4", when=(lambda z2: z2 < 0, lambda da2_mm, db2_mm: da2_mm > db2_mm))
def tip_interference_rad(
    u: float, centre_distance_mm: float, alpha_wt_deg: float, da1_mm: float, da2_mm: float, db1_mm: float, db2_mm: float
) -> float:
    """By how much the tips of an internal pair miss each other as they leave the mesh; -π if the circles never part."""
    spread, a, share = da2_mm**2 - da1_mm**2, centre_distance_mm, -1 / u
    cosines = (spread - 4 * a**2) / (4 * a * da1_mm), (spread + 4 * a**2) / (4 * a * da2_mm)
    if max(map(abs, cosines)) > 1:
        return -pi
    pinion, ring = acos(cosines[0]) + inv(acos(db1_mm / da1_mm)), acos(cosines[1]) + inv(acos(db2_mm / da2_mm))
    return share * pinion - ring + (1 - share) * inv(radians(alpha_wt_deg))
