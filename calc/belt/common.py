"""What flat, V and synchronous belts share: length, centre distance, speeds and the design load."""

from math import asin, cos, pi

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.open_drive import book, unmet_wish

_DUTY = ("driver_class", "load_class", "hours_per_day")


@formula("d")
def small_diameter_mm(driver_diameter_mm: float, driven_diameter_mm: float) -> float:
    """Of the small pulley."""
    return min(driver_diameter_mm, driven_diameter_mm)


@formula("D")
def large_diameter_mm(driver_diameter_mm: float, driven_diameter_mm: float) -> float:
    """Of the large pulley."""
    return max(driver_diameter_mm, driven_diameter_mm)


@formula("γ", source=book("eq. 17.2"))
def span_angle_rad(small_diameter_mm: float, large_diameter_mm: float, actual_centre_distance_mm: float) -> float:
    """Between a span and the line of centres."""
    if large_diameter_mm - small_diameter_mm >= 2 * actual_centre_distance_mm:
        raise OutOfRange("the two wheels overlap")
    return asin((large_diameter_mm - small_diameter_mm) / (2 * actual_centre_distance_mm))


@formula("l")
def span_length_mm(actual_centre_distance_mm: float, span_angle_rad: float) -> float:
    """Free length of one span."""
    return actual_centre_distance_mm * cos(span_angle_rad)


@formula("L", source=book("eq. 17.3"))
def belt_length_mm(
    span_length_mm: float, span_angle_rad: float, small_diameter_mm: float, large_diameter_mm: float
) -> float:
    """Datum or pitch length."""
    return (
        2 * span_length_mm
        + pi * (large_diameter_mm + small_diameter_mm) / 2
        + span_angle_rad * (large_diameter_mm - small_diameter_mm)
    )


def length_at(centres_mm: float, small_mm: float, large_mm: float) -> float:
    angle = span_angle_rad(small_mm, large_mm, centres_mm)
    return belt_length_mm(span_length_mm(centres_mm, angle), angle, small_mm, large_mm)


def _is_too_short(belt_length_mm: float, large_diameter_mm: float) -> bool:
    return belt_length_mm <= pi * large_diameter_mm * (1 + 1e-6)


@formula("a", source=book("eq. 17.3, solved for a"), when=given("belt_length_mm"))
def actual_centre_distance_mm__of_belt(
    belt_length_mm: float, small_diameter_mm: float, large_diameter_mm: float
) -> float:
    """At which a belt of this length is taut."""
    if _is_too_short(belt_length_mm, large_diameter_mm):
        raise OutOfRange("the belt is too short to go round the pulleys")
    centres = belt_length_mm / 2  # the length is convex in it, so Newton's steps from above never overshoot
    for _ in range(50):
        excess = length_at(centres, small_diameter_mm, large_diameter_mm) - belt_length_mm
        centres -= excess / (2 * cos(span_angle_rad(small_diameter_mm, large_diameter_mm, centres)))
        if excess < 1e-12 * belt_length_mm:
            break
    return centres


@formula("a")
def actual_centre_distance_mm(centre_distance_mm: float) -> float:
    """As stated."""
    return centre_distance_mm


@formula("a", when=given("belt_length_mm"))
def centre_distance_mm(actual_centre_distance_mm: float) -> float:
    """That which the belt's length gives."""
    return actual_centre_distance_mm


@formula(when=(given("belt_length_mm"), stated("centre_distance_mm")))
def centres_note(centre_distance_mm: float, actual_centre_distance_mm: float) -> str:
    return unmet_wish(centre_distance_mm, actual_centre_distance_mm, "belt's length")


@formula(when=(given("belt_length_mm"), _is_too_short))
def reach_mm__too_short() -> float:
    """The belt does not go round the pulleys."""
    return 0.0


@formula()
def reach_mm(actual_centre_distance_mm: float) -> float:
    """How far apart the belt lets the shafts be."""
    return actual_centre_distance_mm


@formula("a_min")
def least_centre_distance_mm(small_diameter_mm: float, large_diameter_mm: float) -> float:
    """At which the pulleys touch."""
    return (small_diameter_mm + large_diameter_mm) / 2


@formula("v", source=book("eq. 17.6"))
def belt_speed_m_s(driver_diameter_mm: float, speed_rpm: float) -> float:
    """Speed of the belt."""
    return pi * driver_diameter_mm * speed_rpm / 60000


@formula("i", source=book("eq. 17.5"))
def ratio(driver_diameter_mm: float, driven_diameter_mm: float, slip: float) -> float:
    """Driving speed over driven speed."""
    return driven_diameter_mm / (driver_diameter_mm * (1 - slip))


@formula("T_2")
def driven_torque_nm(torque_nm: float, driver_diameter_mm: float, driven_diameter_mm: float) -> float:
    """Nominal torque of the driven shaft, without losses. Slip costs speed, not torque."""
    return torque_nm * driven_diameter_mm / driver_diameter_mm


@formula("f_B", source=book("eq. 17.7"))
def flex_frequency_hz(belt_speed_m_s: float, belt_length_mm: float) -> float:
    """How often a piece of the belt is bent."""
    return 2000 * belt_speed_m_s / belt_length_mm


@formula("C_t", source=book("tables 17.8 to 17.11"), when=given(*_DUTY))
def hours_class(hours_per_day: float) -> int:
    """0 below 10 hours a day, 1 up to 16, then 2."""
    return 0 if hours_per_day < 10 else 1 if hours_per_day <= 16 else 2


@formula("C_B", source=book("eq. 17.32, after the draft of VDI 2758"), when=given(*_DUTY))
def service_factor(shock_sensitivity: float, load_class: int, driver_class: int, hours_class: int) -> float:
    """For the two machines and the daily hours."""
    return 1 + shock_sensitivity * (0.075 * load_class + 0.1 * driver_class + 0.1 * hours_class)


@formula(when=(stated("service_factor"), stated(*_DUTY)))
def duty_note() -> str:
    return "The stated service_factor replaces that of driver_class, load_class and hours_per_day."


@formula("F_d", source=book("eq. 17.45"))
def design_force_n(design_power_kw: float, belt_speed_m_s: float) -> float:
    """The difference between the two spans, at the design power."""
    return 1000 * design_power_kw / belt_speed_m_s


@formula("u")
def size_ratio(small_diameter_mm: float, large_diameter_mm: float) -> float:
    """The large wheel over the small one."""
    return large_diameter_mm / small_diameter_mm
