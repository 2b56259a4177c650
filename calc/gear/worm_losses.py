"""Friction, efficiency, forces and heating of a worm drive with the worm driving."""

from math import atan, cos, degrees, pi, pow, radians, sin, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK, Lubrication, Oil

DIN = "DIN 3996"
HOTTEST_OIL_C = 90
# The basic friction is a + b / (v + c)^n, and at most the last figure
_BRONZE = {
    ("dip", "mineral"): (0.033, 0.079, 0.2, 1.55, 0.1),
    ("dip", "pao"): (0.027, 0.0056, 0.15, 1.63, 0.096),
    ("dip", "polyglycol"): (0.024, 0.0032, 0.1, 1.71, 0.094),
    ("spray", "mineral"): (0.028, 0.026, 0.17, 0.76, 0.1),
    ("spray", "pao"): (0.026, 0.017, 0.17, 0.92, 0.096),
    ("spray", "polyglycol"): (0.02, 0.02, 0.2, 0.97, 0.094),
}
_IRON, _IRON_IN_POLYGLYCOL = (0.055, 0.015, 0.2, 0.87, 0.1), (0.034, 0.015, 0.19, 0.97, 0.1)


@formula("v_s", source=BOOK)
def sliding_velocity_m_s(d1_mm: float, speed_rpm: float, lead_angle_deg: float) -> float:
    """Along the thread."""
    return pi * d1_mm * speed_rpm / (60000 * cos(radians(lead_angle_deg)))


@formula("P_2")
def power2_kw(torque2_nm: float, speed2_rpm: float) -> float:
    """Power at the wheel."""
    return torque2_nm * speed2_rpm * pi / 30000


@formula("μ_0T", source=DIN)
def basic_friction(wheel_class: str, oil: Oil, lubrication: Lubrication, sliding_velocity_m_s: float) -> float:
    """Of the reference drive, by material, oil and sliding speed."""
    on_iron = _IRON_IN_POLYGLYCOL if oil == "polyglycol" else _IRON
    a, b, c, n, most = on_iron if wheel_class == "cast_iron" else _BRONZE[lubrication, oil]
    return min(most, a + b / pow(sliding_velocity_m_s + c, n))


@formula("h*", source=DIN)
def film_parameter(q: float, z2: int, x2: float, u: float, face_width_mm: float, module_mm: float) -> float:
    """How well this geometry builds an oil film."""
    return (
        0.018
        + q / (7.86 * (q + z2))
        + 1 / z2
        + x2 / 110
        - u / 36300
        + face_width_mm / (370.4 * module_mm)
        - sqrt(2 * q - 1) / 213.9
    )


@formula("μ'", when=given("friction"))
def friction_effective__stated(friction: float, alpha_n_deg: float) -> float:
    """On the inclined flank."""
    return friction / cos(radians(alpha_n_deg))


@formula("μ_zm", source=DIN)
def friction_effective(
    basic_friction: float, centre_distance_mm: float, film_parameter: float, y_w: float, ra_worm_um: float
) -> float:
    """With the factors for size, geometry, material and roughness."""
    return (
        basic_friction
        * sqrt(100 / min(max(centre_distance_mm, 65), 250))
        * sqrt(0.07 / max(film_parameter, 0.0175))
        * y_w
        * pow(ra_worm_um / 0.5, 0.25)
    )


@formula("ρ'")
def friction_angle_deg(friction_effective: float) -> float:
    """While running."""
    return degrees(atan(friction_effective))


@formula("η_z", source=f"{BOOK}, 16.118")
def mesh_efficiency(lead_angle_deg: float, friction_angle_deg: float) -> float:
    """With the worm driving."""
    if lead_angle_deg + friction_angle_deg >= 90:
        raise OutOfRange("so steep a worm cannot drive the wheel")
    return tan(radians(lead_angle_deg)) / tan(radians(lead_angle_deg + friction_angle_deg))


@formula("η'_z", source=f"{BOOK}, 16.119")
def back_efficiency(lead_angle_deg: float, friction_angle_deg: float) -> float:
    """With the wheel driving; zero or less means locked."""
    return tan(radians(lead_angle_deg - friction_angle_deg)) / tan(radians(lead_angle_deg))


@formula("F_t2", source=f"{BOOK}, 16.17")
def force_t2_n(torque2_nm: float, dm2_mm: float) -> float:
    """Tangential on the wheel, axial on the worm."""
    return 2000 * torque2_nm / dm2_mm


@formula("T_1")
def torque_nm(torque2_nm: float, u: float, mesh_efficiency: float) -> float:
    """That the mesh takes from the worm."""
    return torque2_nm / (u * mesh_efficiency)


@formula("F_t1", source=f"{BOOK}, 16.17")
def force_t1_n(torque_nm: float, d1_mm: float) -> float:
    """Tangential on the worm, axial on the wheel."""
    return 2000 * torque_nm / d1_mm


@formula("F_r", source=f"{BOOK}, 16.18")
def force_r_n(force_t1_n: float, alpha_n_deg: float, lead_angle_deg: float, friction_angle_deg: float) -> float:
    """Radial on both."""
    return (
        force_t1_n
        * tan(radians(alpha_n_deg))
        * cos(radians(friction_angle_deg))
        / sin(radians(lead_angle_deg + friction_angle_deg))
    )


@formula("P_V", source=DIN)
def power_loss_kw(
    power2_kw: float,
    mesh_efficiency: float,
    centre_distance_mm: float,
    speed_rpm: float,
    u: float,
    dm2_mm: float,
    d1_mm: float,
    adjusted_bearings: bool,
) -> float:
    """In the mesh, in the bearings, without load, and in two seals."""
    return (
        power2_kw * (1 / mesh_efficiency - 1)
        + (0.03 if adjusted_bearings else 0.013) * power2_kw * pow(centre_distance_mm, 0.44) * u / dm2_mm
        + (0.89e-4 * centre_distance_mm * pow(speed_rpm, 4 / 3) + 2 * 11.78e-6 * d1_mm**2 * speed_rpm) / 1000
    )


@formula("P_1")
def power_kw(power2_kw: float, power_loss_kw: float) -> float:
    """That the motor must give."""
    return power2_kw + power_loss_kw


@formula("η", source=DIN)
def total_efficiency(power2_kw: float, power_kw: float) -> float:
    """Of the whole reducer."""
    return power2_kw / power_kw


@formula("A", source=f"{BOOK}, 16.158", origin="default")
def housing_area_m2(centre_distance_mm: float) -> float:
    """An estimate, on the small side for a modern finned housing."""
    return 11.5 * pow(centre_distance_mm / 1000, 1.7)


@formula("ϑ", source=f"{BOOK}, 16.147")
def oil_temperature_c(
    ambient_temperature_c: float, power_loss_kw: float, heat_transfer_w_m2k: float, housing_area_m2: float
) -> float:
    """In continuous running."""
    return ambient_temperature_c + 1000 * power_loss_kw / (heat_transfer_w_m2k * housing_area_m2)


@formula("P_T", source=f"{BOOK}, 16.148")
def thermal_power_kw(
    heat_transfer_w_m2k: float, housing_area_m2: float, ambient_temperature_c: float, total_efficiency: float
) -> float:
    """The input power at which the oil reaches its limit, at this efficiency."""
    return (
        heat_transfer_w_m2k
        * housing_area_m2
        * (HOTTEST_OIL_C - ambient_temperature_c)
        / (1000 * (1 - total_efficiency))
    )
