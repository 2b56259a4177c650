"""Cones, virtual cylindrical gears and forces of a bevel pair without offset (ISO 23509, ISO 10300-1)."""

from math import atan, atan2, cos, degrees, pi, radians, sin, sqrt, tan
from typing import Literal

from mechnorm.calc.formula import formula
from mechnorm.calc.gear import BOOK, GEARS
from mechnorm.calc.involute import tip_thickness

CONES, VIRTUAL = f"{BOOK}, table 16.7", "ISO 10300-1, annex A"
Flank = Literal["concave", "convex"]


def _is_outer(depth_basis: str) -> bool:
    return depth_basis == "outer"


@formula("δ,1", source=CONES)
def delta1_deg(shaft_angle_deg: float, u: float) -> float:
    """Pitch angle of the pinion."""
    return degrees(atan2(sin(radians(shaft_angle_deg)), u + cos(radians(shaft_angle_deg))))


@formula("δ,2", source=CONES)
def delta2_deg(shaft_angle_deg: float, delta1_deg: float) -> float:
    """Pitch angle of the wheel."""
    return shaft_angle_deg - delta1_deg


@formula("R_e", source=CONES)
def cone_distance_mm(module_mm: float, z1: int, delta1_deg: float) -> float:
    """Outer cone distance."""
    return module_mm * z1 / (2 * sin(radians(delta1_deg)))


@formula("R_m", source=CONES)
def mean_cone_distance_mm(cone_distance_mm: float, face_width_mm: float) -> float:
    """At the middle of the face."""
    return cone_distance_mm - face_width_mm / 2


@formula("b_max", source=CONES)
def max_face_width_mm(cone_distance_mm: float, module_mm: float) -> float:
    """Beyond it the small end of the teeth is too weak to help."""
    return min(0.3 * cone_distance_mm, 10 * module_mm)


@formula("m_mt", source=CONES)
def mean_module_mm(module_mm: float, mean_cone_distance_mm: float, cone_distance_mm: float) -> float:
    """Mean transverse module."""
    return module_mm * mean_cone_distance_mm / cone_distance_mm


@formula("m_mn", source=CONES)
def mean_normal_module_mm(mean_module_mm: float, spiral_angle_deg: float) -> float:
    """Mean normal module."""
    return mean_module_mm * cos(radians(spiral_angle_deg))


@formula("d_m", source=CONES, each=GEARS)
def dm_each_mm(mean_module_mm: float, z_each: int) -> float:
    """Mean pitch diameter, at which the forces act."""
    return mean_module_mm * z_each


@formula("x,2")
def x2(x1: float) -> float:
    """The wheel is shifted as far as the pinion, the other way."""
    return -x1


@formula(source="Gleason", when=lambda spiral_angle_deg: spiral_angle_deg == 0)
def gleason_x1(z1: int, z2: int, delta1_deg: float, delta2_deg: float) -> float:
    """The usual shift of a straight pinion."""
    return 0.46 * (1 - z1 * cos(radians(delta2_deg)) / (z2 * cos(radians(delta1_deg))))


@formula("h_ae", source=CONES, each=GEARS, when=_is_outer)
def hae_each_mm(module_mm: float, addendum_coef: float, x_each: float) -> float:
    """Outer addendum."""
    return module_mm * (addendum_coef + x_each)


@formula("h_fe", source=CONES, each=GEARS, when=_is_outer)
def hfe_each_mm(module_mm: float, dedendum_coef: float, x_each: float) -> float:
    """Outer dedendum."""
    return module_mm * (dedendum_coef - x_each)


@formula("θ_f", source=CONES, each=GEARS)
def theta_f_each_deg(hfe_each_mm: float, cone_distance_mm: float) -> float:
    """Dedendum angle."""
    return degrees(atan(hfe_each_mm / cone_distance_mm))


@formula("θ_a", source=CONES, each=GEARS, when=lambda tip_cone: tip_cone == "apex")
def theta_a_each_deg__apex(hae_each_mm: float, cone_distance_mm: float) -> float:
    """Addendum angle of a tip cone through the apex."""
    return degrees(atan(hae_each_mm / cone_distance_mm))


@formula("θ_a", source=CONES, each=GEARS)
def theta_a_each_deg(theta_f_mate_deg: float) -> float:
    """Addendum angle of a tip cone parallel to the mate's root."""
    return theta_f_mate_deg


@formula("δ_a", source=CONES, each=GEARS)
def delta_a_each_deg(delta_each_deg: float, theta_a_each_deg: float) -> float:
    """Face angle."""
    return delta_each_deg + theta_a_each_deg


@formula("δ_f", source=CONES, each=GEARS)
def delta_f_each_deg(delta_each_deg: float, theta_f_each_deg: float) -> float:
    """Root angle."""
    return delta_each_deg - theta_f_each_deg


@formula("d_ae", source=CONES, each=GEARS)
def dae_each_mm(module_mm: float, z_each: int, hae_each_mm: float, delta_each_deg: float) -> float:
    """Outside diameter."""
    return module_mm * z_each + 2 * hae_each_mm * cos(radians(delta_each_deg))


@formula(source=CONES, each=GEARS)
def apex_to_crown_each_mm(cone_distance_mm: float, delta_each_deg: float, hae_each_mm: float) -> float:
    """Along the axis, from the apex to the outside diameter."""
    return cone_distance_mm * cos(radians(delta_each_deg)) - hae_each_mm * sin(radians(delta_each_deg))


@formula("h_am", source=CONES, each=GEARS, when=_is_outer)
def ham_each_mm__outer(hae_each_mm: float, face_width_mm: float, theta_a_each_deg: float) -> float:
    """Mean addendum."""
    return hae_each_mm - face_width_mm / 2 * tan(radians(theta_a_each_deg))


@formula("h_am", source="ISO 23509", each=GEARS)
def ham_each_mm(mean_normal_module_mm: float, addendum_coef: float, x_each: float) -> float:
    """Mean addendum."""
    return mean_normal_module_mm * (addendum_coef + x_each)


@formula("h_fm", source=CONES, each=GEARS, when=_is_outer)
def hfm_each_mm__outer(hfe_each_mm: float, face_width_mm: float, theta_f_each_deg: float) -> float:
    """Mean dedendum."""
    return hfe_each_mm - face_width_mm / 2 * tan(radians(theta_f_each_deg))


@formula("h_fm", source="ISO 23509", each=GEARS)
def hfm_each_mm(mean_normal_module_mm: float, dedendum_coef: float, x_each: float) -> float:
    """Mean dedendum."""
    return mean_normal_module_mm * (dedendum_coef - x_each)


@formula("x_hm", source=VIRTUAL, each=GEARS)
def xh_each(ham_each_mm: float, ham_mate_mm: float, mean_normal_module_mm: float) -> float:
    """Profile shift at the middle of the face."""
    return (ham_each_mm - ham_mate_mm) / (2 * mean_normal_module_mm)


@formula("d_v", source=VIRTUAL, each=GEARS)
def dv_each_mm(dm_each_mm: float, delta_each_deg: float) -> float:
    """Reference diameter of the virtual cylindrical gear."""
    return dm_each_mm / cos(radians(delta_each_deg))


@formula("z_v", source=VIRTUAL, each=GEARS)
def zv_each(z_each: int, delta_each_deg: float) -> float:
    """Teeth of the virtual cylindrical gear."""
    return z_each / cos(radians(delta_each_deg))


@formula("d_va", source=VIRTUAL, each=GEARS)
def dva_each_mm(dv_each_mm: float, ham_each_mm: float) -> float:
    """Its tip diameter."""
    return dv_each_mm + 2 * ham_each_mm


@formula("d_vb", source=VIRTUAL, each=GEARS)
def dvb_each_mm(dv_each_mm: float, alpha_t_deg: float) -> float:
    """Its base diameter."""
    return dv_each_mm * cos(radians(alpha_t_deg))


@formula("z_vn", source=VIRTUAL, each=GEARS)
def zvn_each(zv_each: float, beta_b_deg: float, spiral_angle_deg: float) -> float:
    """Teeth of the virtual spur gear."""
    return zv_each / (cos(radians(beta_b_deg)) ** 2 * cos(radians(spiral_angle_deg)))


@formula("b_eff", source=VIRTUAL)
def effective_width_mm(effective_width_ratio: float, face_width_mm: float) -> float:
    """Length of the contact pattern."""
    return effective_width_ratio * face_width_mm


@formula("g_vα", source=VIRTUAL)
def path_of_contact_mm(
    dva1_mm: float, dvb1_mm: float, dv1_mm: float, dva2_mm: float, dvb2_mm: float, dv2_mm: float, alpha_t_deg: float
) -> float:
    """Length of the path of contact."""
    return (
        sqrt(dva1_mm**2 - dvb1_mm**2) + sqrt(dva2_mm**2 - dvb2_mm**2) - (dv1_mm + dv2_mm) * sin(radians(alpha_t_deg))
    ) / 2


@formula("ε_vα", source=VIRTUAL)
def eps_alpha(path_of_contact_mm: float, base_pitch_mm: float) -> float:
    """Transverse contact ratio."""
    return path_of_contact_mm / base_pitch_mm


@formula("ε_vβ", source=VIRTUAL)
def eps_beta(effective_width_mm: float, spiral_angle_deg: float, mean_normal_module_mm: float) -> float:
    """Face contact ratio."""
    return effective_width_mm * sin(radians(spiral_angle_deg)) / (pi * mean_normal_module_mm)


@formula("ρ_rel", source=VIRTUAL)
def rho_rel_mm(
    mean_cone_distance_mm: float,
    pressure_angle_deg: float,
    spiral_angle_deg: float,
    delta1_deg: float,
    delta2_deg: float,
) -> float:
    """Relative radius of curvature across the contact line."""
    return (
        mean_cone_distance_mm
        * sin(radians(pressure_angle_deg))
        * cos(atan(tan(radians(spiral_angle_deg)) * sin(radians(pressure_angle_deg)))) ** 2
        / (cos(radians(spiral_angle_deg)) ** 2 * (1 / tan(radians(delta1_deg)) + 1 / tan(radians(delta2_deg))))
    )


@formula("ρ_a0", each=GEARS, origin="default")
def tool_radius_each_mm(mean_normal_module_mm: float) -> float:
    """Edge radius of the cutter."""
    return 0.25 * mean_normal_module_mm


@formula("h_F", source=CONES, each=GEARS, when=lambda spiral_angle_deg: spiral_angle_deg == 0)
def flank_depth_coef_each__straight(addendum_coef: float) -> float:
    """Depth of the tool's straight flank, in modules."""
    return addendum_coef


@formula("h_F", source="ISO 21771", each=GEARS)
def flank_depth_coef_each(
    hfm_each_mm: float,
    xh_each: float,
    tool_radius_each_mm: float,
    pressure_angle_deg: float,
    mean_normal_module_mm: float,
) -> float:
    """Depth of the tool's straight flank, in modules."""
    return (
        hfm_each_mm - tool_radius_each_mm * (1 - sin(radians(pressure_angle_deg)))
    ) / mean_normal_module_mm + xh_each


@formula("x_min", source=CONES, each=GEARS)
def x_min_each(flank_depth_coef_each: float, zv_each: float, alpha_t_deg: float, spiral_angle_deg: float) -> float:
    """Below this shift the virtual gear is undercut."""
    return flank_depth_coef_each - zv_each * sin(radians(alpha_t_deg)) ** 2 / (2 * cos(radians(spiral_angle_deg)))


@formula("s_an", source=CONES, each=GEARS)
def san_each_mm(
    zv_each: float,
    xh_each: float,
    xs_each: float,
    pressure_angle_deg: float,
    alpha_t_deg: float,
    spiral_angle_deg: float,
    dv_each_mm: float,
    dva_each_mm: float,
) -> float:
    """Normal tip thickness at the middle of the face."""
    thickness = pi / 2 + 2 * (xh_each * tan(radians(pressure_angle_deg)) + xs_each)
    return tip_thickness(zv_each, thickness, radians(alpha_t_deg), radians(spiral_angle_deg), dv_each_mm, dva_each_mm)


@formula("s,1")
def thrust_sign1(drive_flank: Flank) -> int:
    """1 if the spiral pushes the pinion away from the apex."""
    return 1 if drive_flank == "concave" else -1


@formula("s,2")
def thrust_sign2(thrust_sign1: int) -> int:
    """The same for the wheel."""
    return -thrust_sign1


@formula("F_a", source=f"{BOOK}, table 16.25", each=GEARS)
def force_a_each_n(
    force_t_n: float, pressure_angle_deg: float, spiral_angle_deg: float, delta_each_deg: float, thrust_sign_each: int
) -> float:
    """Axial force, positive away from the apex."""
    return (
        force_t_n
        * (
            tan(radians(pressure_angle_deg)) * sin(radians(delta_each_deg))
            + thrust_sign_each * sin(radians(spiral_angle_deg)) * cos(radians(delta_each_deg))
        )
        / cos(radians(spiral_angle_deg))
    )


@formula("F_r", source=f"{BOOK}, table 16.25", each=GEARS)
def force_r_each_n(
    force_t_n: float, pressure_angle_deg: float, spiral_angle_deg: float, delta_each_deg: float, thrust_sign_each: int
) -> float:
    """Radial force, positive towards the gear's own axis."""
    return (
        force_t_n
        * (
            tan(radians(pressure_angle_deg)) * cos(radians(delta_each_deg))
            - thrust_sign_each * sin(radians(spiral_angle_deg)) * sin(radians(delta_each_deg))
        )
        / cos(radians(spiral_angle_deg))
    )
