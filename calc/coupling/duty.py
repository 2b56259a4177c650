"""The torque that a coupling is designed for."""

from math import pi

from mechnorm.calc.coupling import book
from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given, stated


@formula("T_N")
def nominal_torque_nm(torque_nm: float) -> float:
    """Of the drive."""
    return torque_nm


@formula(source="Renold couplings catalogue", when=given("driver", "duty_factor", "start_factor"))
def start_factor(starts_per_hour: float) -> float:
    """For frequent starts."""
    return 1.0 if starts_per_hour <= 1 else 1.2 if starts_per_hour <= 30 else 1.3 if starts_per_hour <= 60 else 1.5


@formula("K", source="Renold couplings catalogue", when=given("driver", "duty_factor", "start_factor"))
def service_factor(duty_factor: float, start_factor: float) -> float:
    """For the machines, the hours and the starts."""
    return duty_factor * start_factor


@formula(origin="default", when=stated("load_class", "hours_per_day"))
def service_factor__without_driver() -> float:
    """A stated duty must not fall back to a factor of 1."""
    raise Missing("driver")


@formula("T", source=book("eq. 15.2"))
def design_torque_nm(service_factor: float, nominal_torque_nm: float) -> float:
    """Check the keys, splines or press fits of the hubs at this torque too."""
    return service_factor * nominal_torque_nm


@formula("omega")
def angular_speed_rad_s(speed_rpm: float) -> float:
    """Of the driving shaft."""
    return pi * speed_rpm / 30
