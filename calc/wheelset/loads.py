"""What running puts on one wheel."""

from math import pi

from mechnorm.calc.formula import formula, given

UIC_510 = "UIC 510-5, as applied in Ponetchi 2008, 5.3.2"
_LOADED = given("axle_load_kn")


@formula("n", when=given("vehicle_speed_km_h"))
def speed_rpm(vehicle_speed_km_h: float, wheel_diameter_mm: float) -> float:
    """Of the wheel at the vehicle's speed."""
    return vehicle_speed_km_h / 3.6 * 60 / (pi * wheel_diameter_mm / 1000)


@formula(when=_LOADED)
def adhesion_torque_nm(adhesion: float, axle_load_kn: float, wheel_diameter_mm: float) -> float:
    """The most that one wheel passes to the rail without slipping on it."""
    return adhesion * (axle_load_kn / 2) * wheel_diameter_mm / 2


@formula(origin="default", when=_LOADED)
def torque_nm(adhesion_torque_nm: float) -> float:
    """The torque at the limit of adhesion."""
    return adhesion_torque_nm


@formula(origin="default", when=_LOADED)
def axial_force_n(curve_lateral_force_kn: float) -> float:
    """The lateral force in a curve."""
    return 1000 * curve_lateral_force_kn


@formula(source=UIC_510)
def vertical_force_kn(axle_load_kn: float) -> float:
    """On straight track, in a curve and on a switch."""
    return 1.25 * axle_load_kn / 2


@formula(source=UIC_510, when=(_LOADED, lambda guiding_wheelset: guiding_wheelset))
def curve_lateral_force_kn__guiding(axle_load_kn: float) -> float:
    """At the flange."""
    return 0.7 * axle_load_kn / 2


@formula(source="UIC 510-5, from memory", evidence="recalled")
def curve_lateral_force_kn(axle_load_kn: float) -> float:
    """At the flange of a wheelset that does not guide."""
    return 0.6 * axle_load_kn / 2


@formula(source=UIC_510)
def switch_lateral_force_kn(curve_lateral_force_kn: float) -> float:
    """At the back of the flange, in the opposite sense."""
    return 0.6 * curve_lateral_force_kn


@formula(when=lambda torque_nm: torque_nm > 0)
def torque_safety_min(slip_torque_nm: float, torque_nm: float) -> float:
    """Of the loosest seat, against the torque alone."""
    return slip_torque_nm / torque_nm


@formula(when=lambda torque_nm: torque_nm > 0)
def torque_safety_max(slip_torque_max_nm: float, torque_nm: float) -> float:
    """Of the tightest seat, against the torque alone."""
    return slip_torque_max_nm / torque_nm
