"""Speeds, torques and assembly of a simple planetary stage with a fixed ring, without losses."""

from math import cos, pi, radians, sin

from mechnorm.calc.formula import formula, given


@formula("i")
def ratio(z_sun: int, z_ring: int) -> float:
    """Speed of the sun over that of the carrier."""
    return 1 + z_ring / z_sun


@formula("n_c", when=given("sun_speed_rpm"))
def carrier_speed_rpm(sun_speed_rpm: float, ratio: float) -> float:
    """Speed of the carrier."""
    return sun_speed_rpm / ratio


@formula("n_s")
def sun_speed_rpm(ratio: float, carrier_speed_rpm: float) -> float:
    """Speed of the sun."""
    return ratio * carrier_speed_rpm


@formula("n_s,rel")
def sun_relative_speed_rpm(sun_speed_rpm: float, carrier_speed_rpm: float) -> float:
    """As seen from the carrier."""
    return sun_speed_rpm - carrier_speed_rpm


@formula("n_p,rel")
def planet_relative_speed_rpm(sun_relative_speed_rpm: float, z_sun: int, z_planet: int) -> float:
    """Of a planet on its pin."""
    return sun_relative_speed_rpm * z_sun / z_planet


@formula("T_s", when=given("carrier_torque_nm"))
def sun_torque_nm__from_carrier(carrier_torque_nm: float, ratio: float) -> float:
    """Torque of the sun."""
    return carrier_torque_nm / ratio


@formula("T_s")
def sun_torque_nm(power_kw: float, sun_speed_rpm: float) -> float:
    """Torque of the sun."""
    return 30000 * power_kw / (pi * sun_speed_rpm)


@formula("T_r")
def ring_torque_nm(sun_torque_nm: float, z_ring: int, z_sun: int) -> float:
    """That the housing must hold."""
    return sun_torque_nm * z_ring / z_sun


@formula("T_c")
def carrier_torque_nm(ratio: float, sun_torque_nm: float) -> float:
    """Torque of the carrier."""
    return ratio * sun_torque_nm


@formula("F_t")
def force_t_n(sun_torque_nm: float, planets: int, module_mm: float, z_sun: int, helix_angle_deg: float) -> float:
    """Nominal tangential force in each mesh."""
    return 2000 * sun_torque_nm * cos(radians(helix_angle_deg)) / (planets * module_mm * z_sun)


@formula("F_p")
def planet_pin_force_n(carrier_torque_nm: float, planets: int, centre_distance_mm: float) -> float:
    """Nominal force on each planet's bearing, without the centrifugal force."""
    return 1000 * carrier_torque_nm / (planets * centre_distance_mm)


@formula()
def assembles(z_sun: int, z_ring: int, planets: int) -> bool:
    """Whether equally spaced planets go in."""
    return (z_sun + z_ring) % planets == 0


@formula(when=lambda planets: planets > 1)
def planet_gap_mm(centre_distance_mm: float, planets: int, da_planet_mm: float) -> float:
    """Between the tips of neighbouring planets."""
    return 2 * centre_distance_mm * sin(pi / planets) - da_planet_mm


@formula("N_L,s")
def cycles_sun(life_h: float, planets: int, sun_relative_speed_rpm: float) -> float:
    """A tooth of the sun meets every planet."""
    return 60 * life_h * planets * sun_relative_speed_rpm


@formula("N_L,p")
def cycles_planet(life_h: float, planet_relative_speed_rpm: float) -> float:
    """Each flank of a planet is loaded once a turn."""
    return 60 * life_h * planet_relative_speed_rpm


@formula("N_L,r")
def cycles_ring(life_h: float, planets: int, carrier_speed_rpm: float) -> float:
    """A tooth of the ring meets every planet."""
    return 60 * life_h * planets * carrier_speed_rpm


@formula("K_γ", source="IACS UR M56", origin="default")
def k_gamma(planets: int) -> float:
    """Mesh load factor: more than three planets do not share the load evenly."""
    return min(max(round(0.8 + 0.1 * planets, 1), 1.2), 1.4) if planets > 3 else 1.0
