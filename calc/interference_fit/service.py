"""What speed and temperature take from the interference, and the pressures that remain."""

from math import isclose, pi, sqrt

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interference_fit import DIN, ELASTICITY, ENDS, Criterion, is_plastic, rotates

DISCS = "thin rotating discs; for one material DIN 7190-1:2017, eq. 56 to 58"
TEMPERED = given("hub_temperature_c", "shaft_temperature_c")


@formula("omega", when=rotates)
def angular_speed_rad_s(speed_rpm: float) -> float:
    """Of hub and shaft."""
    return pi * speed_rpm / 30


@formula(source=DISCS, evidence="derived", unit="µm·s²")
def speed_loss_factor(
    joint_diameter_mm: float,
    hub_outer_diameter_mm: float,
    shaft_inner_diameter_mm: float,
    hub_density_kg_m3: float,
    shaft_density_kg_m3: float,
    hub_elastic_modulus_mpa: float,
    shaft_elastic_modulus_mpa: float,
    hub_poisson: float,
    shaft_poisson: float,
) -> float:
    """Free growth of the hub's bore less that of the shaft, at 1 rad/s."""
    return (
        joint_diameter_mm
        / 16e9
        * (
            hub_density_kg_m3
            / hub_elastic_modulus_mpa
            * ((3 + hub_poisson) * hub_outer_diameter_mm**2 + (1 - hub_poisson) * joint_diameter_mm**2)
            - shaft_density_kg_m3
            / shaft_elastic_modulus_mpa
            * ((3 + shaft_poisson) * shaft_inner_diameter_mm**2 + (1 - shaft_poisson) * joint_diameter_mm**2)
        )
    )


@formula("dU_n", when=rotates)
def speed_loss_um__rotating(speed_loss_factor: float, angular_speed_rad_s: float) -> float:
    """Interference lost to centrifugal force."""
    return speed_loss_factor * angular_speed_rad_s**2


@formula("dU_n")
def speed_loss_um() -> float:
    """The joint stands still."""
    return 0.0


@formula("dU_t", source="Ponetchi 2008, eq. 2.11, corrected", when=TEMPERED)
def thermal_loss_um__in_service(
    joint_diameter_mm: float,
    hub_alpha_per_k: float,
    hub_temperature_c: float,
    shaft_alpha_per_k: float,
    shaft_temperature_c: float,
) -> float:
    """Interference lost at the service temperatures; negative where the joint tightens."""
    return (
        1000
        * joint_diameter_mm
        * (hub_alpha_per_k * (hub_temperature_c - 20) - shaft_alpha_per_k * (shaft_temperature_c - 20))
    )


@formula("dU_t")
def thermal_loss_um() -> float:
    """No service temperature is stated, so both parts are at 20 °C."""
    return 0.0


@formula("dU")
def service_loss_um(speed_loss_um: float, thermal_loss_um: float) -> float:
    """Both losses together."""
    return speed_loss_um + thermal_loss_um


@formula("n_lift", source=DISCS, evidence="derived")
def lift_off_speed_rpm(elastic_interference_um: float, thermal_loss_um: float, speed_loss_factor: float) -> float:
    """The loosest joint has no pressure left at this speed."""
    if speed_loss_factor <= 0:
        raise Missing("a hub that grows faster than its shaft (this one never lifts off)")
    return 30 / pi * sqrt(max(0, elastic_interference_um - thermal_loss_um) / speed_loss_factor)


@formula(source=ELASTICITY, evidence="derived", when=(is_plastic, lambda pressure_min_mpa: pressure_min_mpa > 0))
def elastic_interference_um__yielded(pressure_min_mpa: float, stiffness_mpa_per_um: float) -> float:
    """A yielded hub unloads elastically, so only this much can be lost before the joint opens."""
    return pressure_min_mpa / stiffness_mpa_per_um


@formula()
def elastic_interference_um(effective_interference_min_um: float) -> float:
    """How much can be lost before the loosest joint opens."""
    return effective_interference_min_um


@formula("D_a")
def hub_rim_diameter_mm(hub_outer_diameter_mm: float) -> float:
    """The hub's largest diameter."""
    return hub_outer_diameter_mm


@formula("u", when=rotates)
def rim_speed_m_s(angular_speed_rad_s: float, hub_rim_diameter_mm: float) -> float:
    """At the outside of the hub."""
    return angular_speed_rad_s * hub_rim_diameter_mm / 2000


@formula("u_lift")
def lift_off_rim_speed_m_s(lift_off_speed_rpm: float, hub_rim_diameter_mm: float) -> float:
    """The rim speed at lift-off."""
    return pi * lift_off_speed_rpm * hub_rim_diameter_mm / 60000


@formula(each=ENDS, when=lambda service_loss_um: service_loss_um == 0)
def service_pressure_each_mpa__unchanged(pressure_each_mpa: float) -> float:
    """Nothing is lost in service."""
    return pressure_each_mpa


@formula(each=ENDS, when=(is_plastic, lambda pressure_each_mpa: pressure_each_mpa > 0))
def service_pressure_each_mpa__yielded(
    pressure_each_mpa: float, stiffness_mpa_per_um: float, service_loss_um: float
) -> float:
    """A yielded hub unloads elastically."""
    return max(0.0, pressure_each_mpa - stiffness_mpa_per_um * service_loss_um)


@formula(each=ENDS)
def service_pressure_each_mpa(
    stiffness_mpa_per_um: float, effective_interference_each_um: float, service_loss_um: float
) -> float:
    """At the service speed and temperatures."""
    return max(0.0, stiffness_mpa_per_um * (effective_interference_each_um - service_loss_um))


@formula(when=lambda speed_loss_um: speed_loss_um < 0)
def grip_pressure_mpa__tightened_by_speed(
    pressure_min_mpa: float, service_pressure_min_mpa: float, stiffness_mpa_per_um: float, speed_loss_um: float
) -> float:
    """A joint that tightens with speed must also hold at standstill."""
    return max(0.0, min(pressure_min_mpa, service_pressure_min_mpa + stiffness_mpa_per_um * speed_loss_um))


@formula()
def grip_pressure_mpa(pressure_min_mpa: float, service_pressure_min_mpa: float) -> float:
    """In the loosest state: a joint that tightens when warm must also hold at a cold start."""
    return min(pressure_min_mpa, service_pressure_min_mpa)


@formula(when=lambda thermal_loss_um: thermal_loss_um < 0)
def peak_pressure_mpa__tightened_by_temperature(
    pressure_max_mpa: float,
    service_pressure_max_mpa: float,
    stiffness_mpa_per_um: float,
    effective_interference_max_um: float,
    thermal_loss_um: float,
) -> float:
    """At the service temperatures, standing or running."""
    return max(
        service_pressure_max_mpa,
        pressure_max_mpa + stiffness_mpa_per_um * (min(0, effective_interference_max_um) - thermal_loss_um),
    )


@formula()
def peak_pressure_mpa(pressure_max_mpa: float, service_pressure_max_mpa: float) -> float:
    """In the tightest state."""
    return max(pressure_max_mpa, service_pressure_max_mpa)


@formula(source=DISCS, evidence="derived", when=rotates)
def hub_spin_stress_mpa(
    hub_density_kg_m3: float,
    angular_speed_rad_s: float,
    hub_poisson: float,
    hub_outer_diameter_mm: float,
    joint_diameter_mm: float,
) -> float:
    """Hoop stress at the bore from centrifugal force alone."""
    return (
        hub_density_kg_m3
        * angular_speed_rad_s**2
        * ((3 + hub_poisson) * hub_outer_diameter_mm**2 + (1 - hub_poisson) * joint_diameter_mm**2)
        / 16e12
    )


@formula(source=DISCS, evidence="derived", when=(rotates, lambda hub_has_yielded: not hub_has_yielded))
def hub_hoop_stress_at_speed_mpa(service_pressure_max_mpa: float, q_hub: float, hub_spin_stress_mpa: float) -> float:
    """At the bore, with the largest interference."""
    return service_pressure_max_mpa * (1 + q_hub**2) / (1 - q_hub**2) + hub_spin_stress_mpa


def bore_stress_mpa(criterion: Criterion, hoop_mpa: float, pressure_mpa: float) -> float:
    """The equivalent stress of a hoop tension and a radial pressure."""
    if criterion == "von_mises":
        return sqrt(hoop_mpa**2 + pressure_mpa**2 + hoop_mpa * pressure_mpa)
    return (hoop_mpa + pressure_mpa) * (sqrt(3) / 2 if criterion == "din" else 1)


@formula("sigma_v,hub", source=ELASTICITY, evidence="derived", when=rotates)
def hub_equivalent_stress_mpa__rotating(
    hub_stress_factor: float,
    peak_pressure_mpa: float,
    hub_criterion: Criterion,
    hub_hoop_stress_at_speed_mpa: float,
    service_pressure_max_mpa: float,
) -> float:
    """At the bore, standing or at speed, whichever is higher."""
    at_speed = bore_stress_mpa(hub_criterion, hub_hoop_stress_at_speed_mpa, service_pressure_max_mpa)
    return max(hub_stress_factor * peak_pressure_mpa, at_speed)


@formula(when=rotates)
def is_one_solid_disc(
    is_one_elastic_material: bool, hub_density_kg_m3: float, shaft_density_kg_m3: float, q_shaft: float
) -> bool:
    """Whether the shaft is solid and of the hub's material, as the standard's limits at speed assume."""
    return is_one_elastic_material and q_shaft == 0 and isclose(hub_density_kg_m3, shaft_density_kg_m3, rel_tol=0.01)


_ONE_DISC = (rotates, lambda is_one_solid_disc: is_one_solid_disc)


@formula("xi", source=f"{DIN}, eq. 12")
def xi_max(effective_interference_max_um: float, joint_diameter_mm: float) -> float:
    """The largest effective interference over the diameter."""
    return effective_interference_max_um / (1000 * joint_diameter_mm)


@formula(source=f"{DIN}, eq. 54", when=_ONE_DISC)
def xi_limit_hub(
    hub_limit_stress_mpa: float, hub_elastic_modulus_mpa: float, hub_poisson: float, q_hub: float
) -> float:
    """Up to this relative interference the hub stays elastic until it lifts off."""
    return (
        hub_limit_stress_mpa
        / hub_elastic_modulus_mpa
        * (3 + hub_poisson)
        / (3 + hub_poisson + (1 - hub_poisson) * q_hub**2)
    )


@formula(source=f"{DIN}, eq. 55", when=_ONE_DISC)
def xi_limit_shaft(shaft_yield_mpa: float, q_hub: float, shaft_elastic_modulus_mpa: float) -> float:
    """The same for the shaft."""
    return shaft_yield_mpa / (q_hub**2 * shaft_elastic_modulus_mpa)
