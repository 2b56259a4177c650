"""Hub and shaft as thick elastic rings: pressure, stresses and first yield."""

from math import sqrt

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interference_fit import DIN, ELASTICITY, ENDS, PARTS, Criterion
from mechnorm.calc.interference_fit.interference import PRESSURE_ALONE

RINGS = "Ponetchi 2008, eq. 3.12 to 3.34"


def _is_elastic(hub_has_yielded: bool) -> bool:
    return not hub_has_yielded


@formula("Q_A", source=f"{DIN}, eq. 10")
def q_hub(joint_diameter_mm: float, hub_outer_diameter_mm: float) -> float:
    """Diameter ratio of the hub."""
    return joint_diameter_mm / hub_outer_diameter_mm


@formula("Q_I", source=f"{DIN}, eq. 11")
def q_shaft(shaft_inner_diameter_mm: float, joint_diameter_mm: float) -> float:
    """Diameter ratio of the shaft."""
    return shaft_inner_diameter_mm / joint_diameter_mm


@formula("K", source=f"{DIN}, eq. 13; Ponetchi 2008, eq. 3.48", evidence="two-sources")
def k_factor(
    hub_elastic_modulus_mpa: float,
    shaft_elastic_modulus_mpa: float,
    q_hub: float,
    q_shaft: float,
    hub_poisson: float,
    shaft_poisson: float,
) -> float:
    """Compliance of both rings, in units of the hub's modulus."""
    return (
        hub_elastic_modulus_mpa / shaft_elastic_modulus_mpa * ((1 + q_shaft**2) / (1 - q_shaft**2) - shaft_poisson)
        + (1 + q_hub**2) / (1 - q_hub**2)
        + hub_poisson
    )


@formula("c", source=f"{DIN}, eq. 24")
def stiffness_mpa_per_um(hub_elastic_modulus_mpa: float, k_factor: float, joint_diameter_mm: float) -> float:
    """Pressure that each µm of effective interference makes."""
    return hub_elastic_modulus_mpa / (1000 * k_factor * joint_diameter_mm)


@formula("U_w", each=ENDS, source=f"{DIN}, eq. 18", when=PRESSURE_ALONE)
def effective_interference_each_um__prescribed(pressure_mpa: float, stiffness_mpa_per_um: float) -> float:
    """The one that makes the prescribed pressure."""
    return pressure_mpa / stiffness_mpa_per_um


@formula("U_w,mean")
def effective_interference_mean_um(effective_interference_min_um: float, effective_interference_max_um: float) -> float:
    """In the middle of the tolerance."""
    return (effective_interference_min_um + effective_interference_max_um) / 2


@formula("p", each=("min", "mean", "max"), when=PRESSURE_ALONE)
def pressure_each_mpa__prescribed(pressure_mpa: float) -> float:
    """As prescribed."""
    return pressure_mpa


@formula("p", each=("min", "mean", "max"), source=f"{DIN}, eq. 24")
def pressure_each_mpa(stiffness_mpa_per_um: float, effective_interference_each_um: float) -> float:
    """Joint pressure at 20 °C and standstill."""
    return max(0.0, stiffness_mpa_per_um * effective_interference_each_um)


@formula("sigma_t", source=RINGS, when=_is_elastic)
def hub_hoop_stress_mpa(pressure_max_mpa: float, q_hub: float) -> float:
    """At the bore."""
    return pressure_max_mpa * (1 + q_hub**2) / (1 - q_hub**2)


@formula(source=RINGS, when=_is_elastic)
def hub_outer_hoop_stress_mpa(pressure_max_mpa: float, q_hub: float) -> float:
    """At the outside of the hub."""
    return 2 * pressure_max_mpa * q_hub**2 / (1 - q_hub**2)


@formula(source=RINGS, when=_is_elastic)
def hub_von_mises_mpa(pressure_max_mpa: float, q_hub: float) -> float:
    """At the bore, with the largest interference."""
    return pressure_max_mpa * sqrt(3 + q_hub**4) / (1 - q_hub**2)


@formula(source=RINGS, when=_is_elastic)
def hub_von_mises_min_mpa(pressure_min_mpa: float, q_hub: float) -> float:
    """At the bore, with the smallest interference."""
    return pressure_min_mpa * sqrt(3 + q_hub**4) / (1 - q_hub**2)


@formula(source=RINGS, when=_is_elastic)
def hub_tresca_mpa(pressure_max_mpa: float, q_hub: float) -> float:
    """At the bore."""
    return 2 * pressure_max_mpa / (1 - q_hub**2)


@formula(source=RINGS)
def hub_outer_growth_um(
    hub_outer_diameter_mm: float, hub_outer_hoop_stress_mpa: float, hub_elastic_modulus_mpa: float
) -> float:
    """How much the outer diameter grows."""
    return 1000 * hub_outer_diameter_mm * hub_outer_hoop_stress_mpa / hub_elastic_modulus_mpa


@formula(source=RINGS)
def shaft_bore_stress_mpa(pressure_max_mpa: float, q_shaft: float) -> float:
    """Hoop stress at the bore, or throughout a solid shaft."""
    return -2 * pressure_max_mpa / (1 - q_shaft**2) if q_shaft > 0 else -pressure_max_mpa


@formula(source=RINGS)
def shaft_bore_shrink_um(
    pressure_max_mpa: float, shaft_inner_diameter_mm: float, shaft_elastic_modulus_mpa: float, q_shaft: float
) -> float:
    """How much the shaft's bore closes."""
    return 2000 * pressure_max_mpa * shaft_inner_diameter_mm / (shaft_elastic_modulus_mpa * (1 - q_shaft**2))


@formula(source=RINGS, when=given("stress_diameter_mm"))
def shaft_radial_stress_mpa(
    pressure_max_mpa: float, shaft_inner_diameter_mm: float, stress_diameter_mm: float, q_shaft: float
) -> float:
    """At the requested diameter."""
    return -pressure_max_mpa * (1 - (shaft_inner_diameter_mm / stress_diameter_mm) ** 2) / (1 - q_shaft**2)


@formula(source=RINGS, when=given("stress_diameter_mm"))
def shaft_hoop_stress_mpa(
    pressure_max_mpa: float, shaft_inner_diameter_mm: float, stress_diameter_mm: float, q_shaft: float
) -> float:
    """At the requested diameter."""
    return -pressure_max_mpa * (1 + (shaft_inner_diameter_mm / stress_diameter_mm) ** 2) / (1 - q_shaft**2)


@formula(source=RINGS)
def shaft_von_mises_mpa(shaft_radial_stress_mpa: float, shaft_hoop_stress_mpa: float) -> float:
    """At the requested diameter."""
    return sqrt(shaft_radial_stress_mpa**2 + shaft_hoop_stress_mpa**2 - shaft_radial_stress_mpa * shaft_hoop_stress_mpa)


@formula()
def hub_criterion(hub_brittle: bool, yield_criterion: Criterion) -> Criterion:
    """A brittle hub is always judged by the standard's criterion."""
    return "din" if hub_brittle else yield_criterion


@formula("R_A", source="Roloff/Matek, ch. 12", when=lambda hub_brittle: hub_brittle)
def hub_limit_stress_mpa__brittle(hub_tensile_mpa: float) -> float:
    """A brittle hub bursts without yielding."""
    return hub_tensile_mpa


@formula("R", each=PARTS)
def each_limit_stress_mpa(each_yield_mpa: float) -> float:
    """The strength that the equivalent stress is held to."""
    return each_yield_mpa


@formula(source=ELASTICITY, evidence="derived", when=lambda hub_criterion: hub_criterion == "von_mises")
def hub_stress_factor__von_mises(q_hub: float) -> float:
    """Equivalent stress at the bore over the joint pressure."""
    return sqrt(3 + q_hub**4) / (1 - q_hub**2)


@formula(source="Ponetchi 2008, eq. 3.85", when=lambda hub_criterion: hub_criterion == "tresca")
def hub_stress_factor__tresca(q_hub: float) -> float:
    """Equivalent stress at the bore over the joint pressure."""
    return 2 / (1 - q_hub**2)


@formula(source=f"{DIN}, eq. 15")
def hub_stress_factor(q_hub: float) -> float:
    """Equivalent stress at the bore over the joint pressure."""
    return sqrt(3) / (1 - q_hub**2)


@formula(source=f"{DIN}, eq. 16 and 17", when=lambda yield_criterion: yield_criterion == "din")
def shaft_stress_factor__din(q_shaft: float) -> float:
    """Equivalent stress over the joint pressure. Any bore, however small, doubles it."""
    return sqrt(3) / (1 - q_shaft**2) if q_shaft > 0 else sqrt(3) / 2


@formula(source="Ponetchi 2008, eq. 3.86 and 3.87")
def shaft_stress_factor(q_shaft: float) -> float:
    """Equivalent stress over the joint pressure. Any bore, however small, doubles it."""
    return 2 / (1 - q_shaft**2) if q_shaft > 0 else 1.0


@formula("p_zul", each=PARTS, source=f"{DIN}, eq. 15 to 17")
def each_pressure_allowed_mpa(
    each_limit_stress_mpa: float, each_stress_factor: float, each_safety_required: float
) -> float:
    """The pressure at first yield, over the required safety."""
    return each_limit_stress_mpa / (each_stress_factor * each_safety_required)


@formula("sigma_v", each=PARTS)
def each_equivalent_stress_mpa(each_stress_factor: float, peak_pressure_mpa: float) -> float:
    """In the tightest state."""
    return each_stress_factor * peak_pressure_mpa


@formula("S", each=PARTS)
def each_safety(each_limit_stress_mpa: float, each_equivalent_stress_mpa: float) -> float:
    """Against first yield, or against bursting if brittle."""
    if each_equivalent_stress_mpa == 0:
        raise Missing("an interference that makes pressure")
    return each_limit_stress_mpa / each_equivalent_stress_mpa
