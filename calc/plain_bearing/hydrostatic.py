"""A circular hydrostatic pad with a central recess."""

from math import cbrt, log, pi

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

_BOOK = "Gafitanu 2002, eq. 13.131 to 13.163, corrected"
_RESTRICTED = given("supply_pressure_mpa")


@formula("p_r", source=_BOOK)
def recess_pressure_mpa(force_n: float, outer_diameter_mm: float, recess_diameter_mm: float) -> float:
    """That carries the load once the film is there."""
    return (
        8
        * force_n
        * log(outer_diameter_mm / recess_diameter_mm)
        / (pi * (outer_diameter_mm**2 - recess_diameter_mm**2))
    )


@formula("p_l", source=_BOOK)
def lift_pressure_mpa(force_n: float, recess_diameter_mm: float) -> float:
    """That lifts the load off the land, acting on the recess alone."""
    return 4 * force_n / (pi * recess_diameter_mm**2)


@formula("Q", source=_BOOK)
def oil_flow_l_min(
    film_um: float,
    recess_pressure_mpa: float,
    dynamic_viscosity_pa_s: float,
    outer_diameter_mm: float,
    recess_diameter_mm: float,
) -> float:
    """Over the land."""
    return (1e-8 * pi * film_um**3 * recess_pressure_mpa) / (
        dynamic_viscosity_pa_s * log(outer_diameter_mm / recess_diameter_mm)
    )


@formula("P_p", source=_BOOK, when=_RESTRICTED)
def pumping_power_w__restricted(oil_flow_l_min: float, supply_pressure_mpa: float) -> float:
    """At the supply pressure."""
    return oil_flow_l_min * supply_pressure_mpa * 1000 / 60


@formula("P_p", source=_BOOK)
def pumping_power_w(oil_flow_l_min: float, recess_pressure_mpa: float) -> float:
    """Of a constant-flow pump."""
    return oil_flow_l_min * recess_pressure_mpa * 1000 / 60


@formula("P_f", source=_BOOK)
def friction_power_w(
    dynamic_viscosity_pa_s: float,
    angular_speed_rad_s: float,
    outer_diameter_mm: float,
    recess_diameter_mm: float,
    film_um: float,
) -> float:
    """Shear of the oil on the land."""
    return (pi * dynamic_viscosity_pa_s * angular_speed_rad_s**2 * (outer_diameter_mm**4 - recess_diameter_mm**4)) / (
        32e6 * film_um
    )


@formula("P")
def total_power_w(pumping_power_w: float, friction_power_w: float) -> float:
    """All of it warms the oil."""
    return pumping_power_w + friction_power_w


@formula("ΔT", source=_BOOK)
def temperature_rise_k(total_power_w: float, heat_capacity_j_m3k: float, oil_flow_l_min: float) -> float:
    """Of the oil, if it carries off all the heat."""
    return 60000 * total_power_w / (heat_capacity_j_m3k * oil_flow_l_min)


@formula("Δp", when=_RESTRICTED)
def restrictor_drop_mpa(supply_pressure_mpa: float, recess_pressure_mpa: float) -> float:
    """Between the pump and the recess."""
    if supply_pressure_mpa <= recess_pressure_mpa:
        raise OutOfRange("the supply pressure does not carry the load")
    return supply_pressure_mpa - recess_pressure_mpa


@formula("k", source=_BOOK, when=_RESTRICTED)
def stiffness_n_um__capillary(
    force_n: float, restrictor_drop_mpa: float, supply_pressure_mpa: float, film_um: float
) -> float:
    """Behind a capillary."""
    return 3 * force_n * restrictor_drop_mpa / (supply_pressure_mpa * film_um)


@formula("k", source=_BOOK)
def stiffness_n_um(force_n: float, film_um: float) -> float:
    """With a constant flow."""
    return 3 * force_n / film_um


@formula("l_c", source=_BOOK)
def required_capillary_length_mm(
    capillary_diameter_mm: float, restrictor_drop_mpa: float, dynamic_viscosity_pa_s: float, oil_flow_l_min: float
) -> float:
    """That passes the flow of the stated film, if that flow is laminar."""
    return 60 * pi * capillary_diameter_mm**4 * restrictor_drop_mpa / (128 * dynamic_viscosity_pa_s * oil_flow_l_min)


@formula("Q_c", source=_BOOK)
def capillary_flow_l_min(
    capillary_diameter_mm: float, restrictor_drop_mpa: float, dynamic_viscosity_pa_s: float, capillary_length_mm: float
) -> float:
    """Through the stated capillary."""
    return (
        60 * pi * capillary_diameter_mm**4 * restrictor_drop_mpa / (128 * dynamic_viscosity_pa_s * capillary_length_mm)
    )


@formula("h_c")
def capillary_film_um(film_um: float, capillary_flow_l_min: float, oil_flow_l_min: float) -> float:
    """The film that the stated capillary really holds."""
    return film_um * cbrt(capillary_flow_l_min / oil_flow_l_min)


@formula("D_2,opt", source="Gafitanu 2002, eq. 13.148, corrected", when=lambda speed_rpm: speed_rpm > 0)
def optimum_outer_diameter_mm(
    force_n: float, film_um: float, dynamic_viscosity_pa_s: float, angular_speed_rad_s: float
) -> float:
    """For the least power at this film, with a recess of half this diameter."""
    return float(1.62 * (force_n * film_um**2 / (dynamic_viscosity_pa_s * angular_speed_rad_s)) ** 0.25)


@formula(when=~_RESTRICTED)
def pump_note(oil_flow_l_min: float, lift_pressure_mpa: float) -> str:
    return f"The pump must give {oil_flow_l_min:.3g} l/min, and {lift_pressure_mpa:.3g} MPa to start under load."
