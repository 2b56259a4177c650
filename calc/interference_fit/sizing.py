"""The window in which the interference must lie."""

from math import sqrt

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interference_fit import (
    DIN,
    ELASTICITY,
    PARTS,
    Criterion,
    Joining,
    Mode,
    is_plastic,
    is_tapered,
    rotates,
)
from mechnorm.calc.interference_fit.plastic import LARGEST_PLASTIC_AREA, PlasticHub
from mechnorm.calc.interference_fit.service import bore_stress_mpa
from mechnorm.calc.roots import root

TURNED_RZ_UM = 12.5
"""The roughness that a verdict must survive where none is stated."""


@formula()
def largest_loss_um(thermal_loss_um: float, service_loss_um: float) -> float:
    """In the loosest state: as assembled, at the service temperatures, or at speed too."""
    return max(0.0, thermal_loss_um, service_loss_um)


@formula("U_req", source=f"{DIN}, eq. 32 and 34", when=is_plastic)
def interference_required_um__plastic(
    plastic_hub: PlasticHub,
    pressure_required_mpa: float,
    opening_pressure_mpa: float,
    stiffness_mpa_per_um: float,
    largest_loss_um: float,
    smoothing_um: float,
) -> float:
    """The least interference that holds the loads, once the yielded hub has unloaded elastically by the losses."""
    assembled_mpa = max(pressure_required_mpa, opening_pressure_mpa) + stiffness_mpa_per_um * largest_loss_um
    return plastic_hub.interference_um(assembled_mpa) + smoothing_um


@formula("U_req", source=f"{DIN}, eq. 18")
def interference_required_um(
    pressure_required_mpa: float,
    opening_pressure_mpa: float,
    stiffness_mpa_per_um: float,
    largest_loss_um: float,
    smoothing_um: float,
) -> float:
    """The least interference that holds the loads and keeps the joint closed."""
    return max(pressure_required_mpa, opening_pressure_mpa) / stiffness_mpa_per_um + smoothing_um + largest_loss_um


@formula(each=PARTS, source=f"{DIN}, eq. 18", when=lambda design_mode: not is_plastic(design_mode))
def each_effective_allowed_um(each_pressure_allowed_mpa: float, stiffness_mpa_per_um: float) -> float:
    """The effective interference that makes the part's allowed pressure."""
    return each_pressure_allowed_mpa / stiffness_mpa_per_um


@formula("U_zul", source=f"{DIN}, eq. 34 to 41", when=is_plastic)
def interference_allowed_um__plastic(
    plastic_hub: PlasticHub,
    hub_pressure_allowed_mpa: float,
    shaft_pressure_allowed_mpa: float,
    stiffness_mpa_per_um: float,
    thermal_loss_um: float,
    smoothing_um: float,
) -> float:
    """The largest interference that keeps both pressures and the yielded area within their limits."""
    tightening_um = max(0, -thermal_loss_um)
    allowed_mpa = min(hub_pressure_allowed_mpa, shaft_pressure_allowed_mpa) - stiffness_mpa_per_um * tightening_um
    zeta = sqrt(1 + LARGEST_PLASTIC_AREA * (1 - plastic_hub.q**2) / plastic_hub.q**2)
    by_area_um = plastic_hub.first_yield_um * zeta**2 - tightening_um
    return min(plastic_hub.interference_um(allowed_mpa), by_area_um) + smoothing_um


@formula(
    "U_zul",
    source=f"{DIN}, eq. 18",
    when=(~given("shaft_yield_mpa", "shaft_pressure_allowed_mpa"), lambda q_shaft: q_shaft == 0),
)
def interference_allowed_um__hub_only(
    hub_effective_allowed_um: float, smoothing_um: float, thermal_loss_um: float
) -> float:
    """The largest interference that the hub stands. The solid shaft's strength is not known."""
    return hub_effective_allowed_um + smoothing_um + min(0, thermal_loss_um)


@formula("U_zul", source=f"{DIN}, eq. 18")
def interference_allowed_um(
    hub_effective_allowed_um: float, shaft_effective_allowed_um: float, smoothing_um: float, thermal_loss_um: float
) -> float:
    """The largest interference that both parts stand."""
    return min(hub_effective_allowed_um, shaft_effective_allowed_um) + smoothing_um + min(0, thermal_loss_um)


def spins_elastically(speed_rpm: float, design_mode: Mode) -> bool:
    return rotates(speed_rpm) and not is_plastic(design_mode)


@formula(source=ELASTICITY, evidence="derived", when=spins_elastically)
def effective_allowed_at_speed_um(
    hub_criterion: Criterion,
    hub_limit_stress_mpa: float,
    hub_safety_required: float,
    q_hub: float,
    hub_spin_stress_mpa: float,
    stiffness_mpa_per_um: float,
    service_loss_um: float,
) -> float:
    """The effective interference that brings the spinning hub to its allowed stress; 0 if spinning alone does."""
    allowed_mpa = hub_limit_stress_mpa / hub_safety_required

    def excess_mpa(pressure_mpa: float) -> float:
        hoop_mpa = pressure_mpa * (1 + q_hub**2) / (1 - q_hub**2) + hub_spin_stress_mpa
        return bore_stress_mpa(hub_criterion, hoop_mpa, pressure_mpa) - allowed_mpa

    return 0.0 if excess_mpa(0) > 0 else root(excess_mpa, 0, allowed_mpa) / stiffness_mpa_per_um + service_loss_um


@formula(when=spins_elastically)
def interference_bearable_um__rotating(
    interference_allowed_um: float, effective_allowed_at_speed_um: float, smoothing_um: float
) -> float:
    """The largest interference that the parts stand, at speed too."""
    return min(interference_allowed_um, effective_allowed_at_speed_um + smoothing_um)


@formula()
def interference_bearable_um(interference_allowed_um: float) -> float:
    """The largest interference that the parts stand."""
    return interference_allowed_um


@formula(when=given("coolant"))
def interference_usable_um__cooled(interference_bearable_um: float, interference_joinable_um: float) -> float:
    """The largest interference that the parts stand and that can be joined."""
    return min(interference_bearable_um, interference_joinable_um)


@formula(when=given("joining_method"))
def interference_usable_um__by_method(
    joining_method: Joining, interference_bearable_um: float, interference_joinable_um: float
) -> float:
    """The largest interference that the parts stand and that can be joined."""
    return (
        min(interference_bearable_um, interference_joinable_um)
        if joining_method == "shrink"
        else interference_bearable_um
    )


@formula()
def interference_usable_um(interference_bearable_um: float) -> float:
    """No joining method limits it."""
    return interference_bearable_um


@formula()
def window_min_um(interference_required_um: float) -> float:
    """A fit is chosen from here up."""
    return interference_required_um


@formula()
def window_max_um(interference_usable_um: float) -> float:
    """A fit is chosen up to here."""
    return interference_usable_um


@formula(each=("required", "allowed"), when=is_tapered)
def push_up_each_mm(interference_each_um: float, taper_ratio: float) -> float:
    """From first snug contact, with both parts at one temperature."""
    return interference_each_um / (1000 * taper_ratio)


@formula(each=PARTS, when=given("each_rz_um", "each_ra_um", "each_process"))
def each_roughness_doubt_um__known() -> float:
    """Its roughness is stated."""
    return 0.0


@formula(each=PARTS, source=OWN_PRACTICE)
def each_roughness_doubt_um(smoothing_factor: float) -> float:
    """The interference that a turned surface would lose, since no roughness is stated."""
    return smoothing_factor * TURNED_RZ_UM


@formula()
def roughness_doubt_um(hub_roughness_doubt_um: float, shaft_roughness_doubt_um: float) -> float:
    """Of both surfaces."""
    return hub_roughness_doubt_um + shaft_roughness_doubt_um


@formula(when=lambda roughness_doubt_um: roughness_doubt_um > 0)
def slip_is_decided__in_doubt(
    slip_safety: float,
    slip_safety_required: float,
    grip_pressure_mpa: float,
    stiffness_mpa_per_um: float,
    roughness_doubt_um: float,
) -> bool:
    """Unknown if the joint holds with smooth surfaces but not with turned ones."""
    left_mpa = grip_pressure_mpa - stiffness_mpa_per_um * roughness_doubt_um
    if slip_safety >= slip_safety_required > slip_safety * left_mpa / grip_pressure_mpa:
        raise Missing(f"hub_rz_um and shaft_rz_um (it holds if smooth, but not with Rz {TURNED_RZ_UM} µm)")
    return True


@formula()
def slip_is_decided() -> bool:
    """No roughness is in doubt."""
    return True
