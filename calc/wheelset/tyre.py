"""A tyre shrunk on its wheel centre."""

from math import pi

from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.interference_fit import ELASTICITY, ENDS
from mechnorm.calc.wheelset import governing


@formula(each=ENDS)
def tyre_ratio_each_permille(tyre_interference_each_um: float, tyre_bore_mm: float) -> float:
    """The interference in mm a metre."""
    return tyre_interference_each_um / tyre_bore_mm


@formula()
def tyre_ratio_permille(
    tyre_ratio_min_permille: float,
    tyre_ratio_max_permille: float,
    tyre_ratio_lower_permille: float,
    tyre_ratio_upper_permille: float,
) -> float:
    """Of the two, the one that is nearer to its limit or further beyond it."""
    return governing(
        tyre_ratio_min_permille, tyre_ratio_max_permille, tyre_ratio_lower_permille, tyre_ratio_upper_permille
    )


@formula(when=(given("tyre_bore_mm"), stated("joining_clearance_um")))
def tyre_clearance_um__stated(joining_clearance_um: float) -> float:
    """The stated play at joining."""
    return joining_clearance_um


@formula(source=OWN_PRACTICE)
def tyre_clearance_um(tyre_bore_mm: float) -> float:
    """Play for dropping the centre into the hot tyre."""
    return 0.5 * tyre_bore_mm


@formula()
def tyre_joining_temperature_c(
    room_temperature_c: float,
    tyre_interference_max_um: float,
    tyre_clearance_um: float,
    tyre_alpha_per_k: float,
    tyre_bore_mm: float,
) -> float:
    """For the tightest tyre."""
    return room_temperature_c + (tyre_interference_max_um + tyre_clearance_um) / (
        1000 * tyre_alpha_per_k * tyre_bore_mm
    )


@formula()
def tyre_loosening_delta_k(tyre_interference_min_um: float, tyre_alpha_per_k: float, tyre_bore_mm: float) -> float:
    """A tyre that braking makes this much hotter than its centre has no grip left."""
    return tyre_interference_min_um / (1000 * tyre_alpha_per_k * tyre_bore_mm)


@formula()
def tyre_hoop_bound_mpa(tyre_elastic_modulus_mpa: float, tyre_interference_max_um: float, tyre_bore_mm: float) -> float:
    """The hoop stress on a rigid centre: an upper bound."""
    return tyre_elastic_modulus_mpa * tyre_interference_max_um / (1000 * tyre_bore_mm)


@formula("Q")
def q_tyre(tyre_bore_mm: float, tyre_thickness_mm: float) -> float:
    """Diameter ratio of the tyre."""
    return tyre_bore_mm / (tyre_bore_mm + 2 * tyre_thickness_mm)


@formula("c", source=ELASTICITY, evidence="derived")
def tyre_compliance(q_tyre: float, rim_width_mm: float, tyre_width_mm: float, centre_thickness_mm: float) -> float:
    """Of the tyre and of a plain disc as its centre, with a Poisson ratio of 0.3."""
    return (
        (1 + q_tyre**2) / (1 - q_tyre**2) + 0.3
    ) * rim_width_mm / tyre_width_mm + 0.7 * rim_width_mm / centre_thickness_mm


@formula(when=(given("tyre_bore_mm"), given("hub_rz_um", "shaft_rz_um", "hub_ra_um", "shaft_ra_um")))
def tyre_effective_interference_um__rough(tyre_interference_min_um: float, smoothing_um: float) -> float:
    """With the seat's smoothing."""
    return tyre_interference_min_um - smoothing_um


@formula()
def tyre_effective_interference_um(tyre_interference_min_um: float) -> float:
    """No roughness is stated."""
    return tyre_interference_min_um


@formula(source=ELASTICITY, evidence="derived")
def tyre_pressure_mpa(
    tyre_elastic_modulus_mpa: float, tyre_effective_interference_um: float, tyre_bore_mm: float, tyre_compliance: float
) -> float:
    """Under the loosest tyre."""
    return tyre_elastic_modulus_mpa * max(0, tyre_effective_interference_um) / (1000 * tyre_bore_mm * tyre_compliance)


@formula()
def tyre_slip_torque_nm(
    tyre_friction: float, tyre_pressure_mpa: float, tyre_bore_mm: float, rim_width_mm: float
) -> float:
    """With no safety in it."""
    return tyre_friction * tyre_pressure_mpa * pi * tyre_bore_mm**2 * rim_width_mm / 2000
