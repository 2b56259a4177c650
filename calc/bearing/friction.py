"""Friction after Palmgren, and relubrication. These are estimates: expect a factor of 2."""

from math import pi, pow, sqrt

from mechnorm.calc.bearing.kinds import STRAIGHT_ROLLERS, is_radial_ball, is_thrust
from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula

_PALMGREN = "Schaeffler HR 1 (2006); Gafitanu 2002, 14.92 to 14.94"
_INTERVAL = "Gafitanu 2002, 14.91; URB general catalogue"
_LONGEST_INTERVAL_H = 30_000.0

# g0 with grease and in an oil bath; g1, and the power of P0/C0 by which it grows.
_FACTORS = {
    "deep_groove_ball": (1.3, 2, 0.0009, 0.5),
    "angular_contact_ball": (1.3, 2, 0.001, 0.33),
    "four_point_ball": (2.7, 4, 0.001, 0.33),
    "self_aligning_ball": (1.3, 2, 0.0003, 0.4),
    "cylindrical_roller": (1.3, 2, 0.0003, 0),
    "needle_roller": (4, 5.5, 0.0005, 0),
    "tapered_roller": (2, 3, 0.0004, 0),
    "spherical_roller": (2.7, 4, 0.0005, 0.33),
    "thrust_ball": (1, 1.5, 0.0012, 0.33),
    "thrust_roller": (2, 3, 0.0015, 0),
    "spherical_roller_thrust": (2, 3, 0.0003, 0),
}
_DOUBLE_ROW_ANGULAR = (2.3, 3.5)


def _factors(bearing_type: str) -> tuple[float, float, float, float]:
    if bearing_type not in _FACTORS:
        raise Missing("the maker's friction factors for this type")
    return _FACTORS[bearing_type]


def _has_no_axial_force(axial_force_n: float) -> bool:
    return axial_force_n == 0


@formula("g_0", source=_PALMGREN)
def viscous_friction_factor(bearing_type: str, arrangement: str, lubrication: str) -> float:
    """By type, for grease or an oil bath."""
    is_double = (bearing_type, arrangement) == ("angular_contact_ball", "double_row")
    with_grease, with_oil = _DOUBLE_ROW_ANGULAR if is_double else _factors(bearing_type)[:2]
    return with_oil if lubrication == "oil" else with_grease


@formula("g_1", source=_PALMGREN, when=lambda bearing_type: _factors(bearing_type)[3] == 0)
def load_friction_factor__fixed(bearing_type: str) -> float:
    """By type."""
    return _factors(bearing_type)[2]


@formula("g_1", source=_PALMGREN, when=_has_no_axial_force)
def load_friction_factor__radial_load(bearing_type: str, radial_force_n: float, set_c0_n: float) -> float:
    """By type; it grows with Fr/C0."""
    _, _, factor, power = _factors(bearing_type)
    return factor * pow(radial_force_n / set_c0_n, power)


@formula("g_1", source=_PALMGREN)
def load_friction_factor(
    bearing_type: str, x_static: float, radial_force_n: float, y_static: float, axial_force_n: float, set_c0_n: float
) -> float:
    """By type; it grows with P0/C0, formed from the operating forces."""
    _, _, factor, power = _factors(bearing_type)
    return factor * pow(max(x_static * radial_force_n + y_static * axial_force_n, radial_force_n) / set_c0_n, power)


@formula("P_1", source=_PALMGREN, when=lambda bearing_type: bearing_type == "four_point_ball")
def friction_load_n__four_point(axial_force_n: float, radial_force_n: float) -> float:
    """The load that governs friction."""
    return 1.5 * axial_force_n + 3.6 * radial_force_n


@formula("P_1", source=_PALMGREN, when=_has_no_axial_force)
def friction_load_n__radial_load(radial_force_n: float) -> float:
    """The load that governs friction."""
    return radial_force_n


@formula("P_1", source=_PALMGREN, when=is_thrust)
def friction_load_n__thrust(axial_force_n: float) -> float:
    """The load that governs friction."""
    return axial_force_n


@formula("P_1", source=_PALMGREN, when=lambda bearing_type: bearing_type == "deep_groove_ball")
def friction_load_n__deep_groove(axial_force_n: float, radial_force_n: float) -> float:
    """The load that governs friction."""
    return 3.3 * axial_force_n - 0.1 * radial_force_n


@formula("P_1", source=_PALMGREN, when=lambda bearing_type: bearing_type == "angular_contact_ball")
def friction_load_n__angular(row_count: int, axial_force_n: float, radial_force_n: float) -> float:
    """The load that governs friction."""
    return (1.4 if row_count == 2 else 1) * axial_force_n - 0.1 * radial_force_n


@formula("P_1", source=_PALMGREN, when=lambda bearing_type: bearing_type == "tapered_roller")
def friction_load_n__tapered(row_count: int, y_above_e: float, axial_force_n: float) -> float:
    """The load that governs friction; a pair enters with its two-row Y."""
    return (1.21 if row_count == 2 else 2) * y_above_e * axial_force_n


@formula("P_1", source=_PALMGREN, when=lambda bearing_type: bearing_type == "spherical_roller")
def friction_load_n__spherical(axial_force_n: float, e: float, radial_force_n: float) -> float:
    """The load that governs friction."""
    if axial_force_n > e * radial_force_n:
        return 1.6 * axial_force_n / e
    return radial_force_n * (1 + 0.6 * (axial_force_n / (e * radial_force_n)) ** 3)


@formula("P_1", source=OWN_PRACTICE, when=lambda bearing_type: bearing_type == "self_aligning_ball")
def friction_load_n__self_aligning(equivalent_load_n: float, load_factor: float) -> float:
    """The load that governs friction. Ribs that carry an axial force have no figure here."""
    return equivalent_load_n / load_factor


@formula("M_0", source=_PALMGREN)
def viscous_torque_nmm(
    set_size: int, viscous_friction_factor: float, viscosity_mm2_s: float, speed_rpm: float, mean_diameter_mm: float
) -> float:
    """What churning the lubricant costs, once for each bearing of a set."""
    return (
        set_size
        * 1e-7
        * viscous_friction_factor
        * max(pow(viscosity_mm2_s * speed_rpm, 2 / 3), 160)
        * mean_diameter_mm**3
    )


@formula("M_1", source=_PALMGREN)
def load_torque_nmm(
    load_friction_factor: float, friction_load_n: float, radial_force_n: float, mean_diameter_mm: float
) -> float:
    """What rolling under load costs."""
    return load_friction_factor * max(friction_load_n, radial_force_n) * mean_diameter_mm


@formula("M", source=_PALMGREN)
def friction_torque_nm(viscous_torque_nmm: float, load_torque_nmm: float) -> float:
    """Without that of seals."""
    return (viscous_torque_nmm + load_torque_nmm) / 1000


@formula()
def power_loss_w(friction_torque_nm: float, speed_rpm: float) -> float:
    """The heat that the bearing makes."""
    return friction_torque_nm * pi * speed_rpm / 30


@formula("t_f", source=_INTERVAL, when=lambda lubrication, speed_rpm: lubrication == "grease" and speed_rpm > 0)
def relubrication_interval_h(
    bearing_type: str,
    speed_rpm: float,
    bore_mm: float,
    temperature_c: float,
    environment_factor: float,
    vertical_shaft: bool,
) -> float:
    """For lithium grease; halved for each 15 K over 70 °C. At most 30 000 h; 0 means that grease is unsuitable."""
    k0 = 10 if is_radial_ball(bearing_type) else 5 if bearing_type in STRAIGHT_ROLLERS else 1
    hours = k0 * (14e6 / (speed_rpm * sqrt(bore_mm)) - 4 * bore_mm) * pow(0.5, max(0, temperature_c - 70) / 15)
    return min(max(0.0, hours * environment_factor * (0.5 if vertical_shaft else 1)), _LONGEST_INTERVAL_H)


@formula("G", source="SKF Rolling bearings 17000", when=lambda lubrication: lubrication == "grease")
def grease_quantity_g(grease_feed: str, outer_diameter_mm: float, width_mm: float) -> float:
    """For one relubrication of one bearing."""
    return (0.005 if grease_feed == "side" else 0.002) * outer_diameter_mm * width_mm
