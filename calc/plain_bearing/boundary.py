"""Bushings and thrust washers in boundary or mixed friction."""

from mechnorm.calc.formula import formula, given
from mechnorm.calc.plain_bearing.sliding import BOOK


@formula("n", source=BOOK, when=given("swing_angle_deg", "cycles_per_min"))
def speed_rpm(swing_angle_deg: float, cycles_per_min: float) -> float:
    """The steady speed with the same sliding distance."""
    return cycles_per_min * swing_angle_deg / 180


@formula("pv", source=BOOK)
def pv_mpa_m_s(pressure_mpa: float, sliding_speed_m_s: float) -> float:
    """A measure of heat and wear."""
    return pressure_mpa * sliding_speed_m_s


@formula("T", source="Gafitanu 2002, eq. 13.7")
def temperature_c(
    ambient_temperature_c: float, power_loss_w: float, heat_transfer_w_m2k: float, housing_area_m2: float
) -> float:
    """An estimate. It ignores the heat that the shaft carries off, and is high for small bearings."""
    return ambient_temperature_c + power_loss_w / (heat_transfer_w_m2k * housing_area_m2)


@formula("p_lim", when=(given("speed_rpm"), given("pressure_static_max_mpa"), lambda speed_rpm: speed_rpm == 0))
def allowable_pressure_mpa__at_rest(limit_factor: float, pressure_static_max_mpa: float) -> float:
    """At rest."""
    return limit_factor * pressure_static_max_mpa


@formula("p_lim")
def allowable_pressure_mpa(limit_factor: float, pressure_max_mpa: float) -> float:
    """In motion."""
    return limit_factor * pressure_max_mpa


@formula("pv_lim")
def allowable_pv_mpa_m_s(limit_factor: float, pv_max_mpa_m_s: float) -> float:
    """For this shape of bearing."""
    return limit_factor * pv_max_mpa_m_s


def least_area_mm2(force_n: float, speed_m_s: float, pressure_mpa: float, pv_mpa_m_s: float) -> float:
    """That keeps within both limits."""
    return force_n * max(1 / pressure_mpa, speed_m_s / pv_mpa_m_s)
