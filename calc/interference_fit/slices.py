"""A stepped hub or shaft: slices that see the same interference, each solved as a ring of its own."""

from mechnorm.calc.formula import formula, given
from mechnorm.calc.interference_fit import PARTS, Criterion, rotates, sizing
from mechnorm.calc.roots import root

SLICED = given("slices")

_MEANS = ("stiffness_mpa_per_um", "service_pressure_min_mpa", "service_pressure_max_mpa", "grip_pressure_mpa")
_LARGEST = (
    *("q_hub", "q_shaft", "hub_rim_diameter_mm", "speed_loss_factor", "peak_pressure_mpa", "hub_spin_stress_mpa"),
    *("hub_hoop_stress_mpa", "hub_outer_hoop_stress_mpa", "hub_von_mises_mpa", "hub_von_mises_min_mpa"),
    *("hub_tresca_mpa", "hub_hoop_stress_at_speed_mpa", "hub_outer_growth_um", "shaft_bore_shrink_um"),
    *("shaft_von_mises_mpa", "hub_stress_factor", "shaft_stress_factor"),
    *("hub_equivalent_stress_mpa", "shaft_equivalent_stress_mpa"),
)
_LOWEST = ("least_pressure_mpa", "shaft_bore_stress_mpa", "shaft_radial_stress_mpa", "shaft_hoop_stress_mpa")


def _mean(values: list[float], lengths_mm: list[float]) -> float:
    return sum(value * length for value, length in zip(values, lengths_mm, strict=True)) / sum(lengths_mm)


@formula("l", when=SLICED)
def length_mm(slice_length_mm: list[float]) -> float:
    """Of all slices."""
    return sum(slice_length_mm)


@formula(each=_MEANS, when=SLICED)
def each__mean(slice_each: list[float], slice_length_mm: list[float]) -> float:
    """The mean of the slices, by length."""
    return _mean(slice_each, slice_length_mm)


@formula(each=_LARGEST, when=SLICED)
def each__largest(slice_each: list[float]) -> float:
    """Of the worst slice."""
    return max(slice_each)


@formula(each=_LOWEST, when=SLICED)
def each__lowest(slice_each: list[float]) -> float:
    """Of the worst slice."""
    return min(slice_each)


@formula(when=SLICED)
def slice_pressures_min_mpa(slice_pressure_min_mpa: list[float]) -> list[float]:
    """The pressure of each slice at the smallest interference."""
    return slice_pressure_min_mpa


@formula("K", when=SLICED)
def k_factor(hub_elastic_modulus_mpa: float, stiffness_mpa_per_um: float, joint_diameter_mm: float) -> float:
    """Of the plain ring that has the slices' mean pressure."""
    return hub_elastic_modulus_mpa / (1000 * stiffness_mpa_per_um * joint_diameter_mm)


@formula(when=SLICED)
def edge_pressure_max_mpa(slice_service_pressure_max_mpa: list[float], opening_pressure_mpa: float) -> float:
    """Of the stiffest slice."""
    return max(slice_service_pressure_max_mpa) + opening_pressure_mpa


@formula("U_req", when=SLICED)
def interference_required_um(
    pressure_required_mpa: float,
    opening_pressure_mpa: float,
    slice_length_mm: list[float],
    slice_stiffness_mpa_per_um: list[float],
    slice_largest_loss_um: list[float],
    smoothing_um: float,
) -> float:
    """The least interference at which the slices together hold the load, and the weakest stays closed."""
    rings = list(zip(slice_stiffness_mpa_per_um, slice_largest_loss_um, strict=True))

    def surplus_mpa(effective_um: float) -> float:
        pressures = [stiffness * max(0, effective_um - loss) for stiffness, loss in rings]
        return _mean(pressures, slice_length_mm) - pressure_required_mpa

    ample_um = 1 + max(pressure_required_mpa / stiffness + loss for stiffness, loss in rings)
    closed_um = max(opening_pressure_mpa / stiffness + loss for stiffness, loss in rings)
    return max(root(surplus_mpa, 0, ample_um), closed_um) + smoothing_um


# The strength is that of the whole part, whose size no single slice knows. So the slices give stresses only.
@formula(each=PARTS, when=SLICED)
def each_effective_allowed_um(
    each_limit_stress_mpa: float,
    each_safety_required: float,
    slice_each_stress_factor: list[float],
    slice_stiffness_mpa_per_um: list[float],
) -> float:
    """The effective interference that brings the worst slice to its allowed stress."""
    rings = zip(slice_each_stress_factor, slice_stiffness_mpa_per_um, strict=True)
    return each_limit_stress_mpa / each_safety_required / max(factor * stiffness for factor, stiffness in rings)


@formula(when=(SLICED, rotates))
def effective_allowed_at_speed_um(
    hub_criterion: Criterion,
    hub_limit_stress_mpa: float,
    hub_safety_required: float,
    slice_q_hub: list[float],
    slice_hub_spin_stress_mpa: list[float],
    slice_stiffness_mpa_per_um: list[float],
    slice_service_loss_um: list[float],
) -> float:
    """Of the worst slice."""
    rings = zip(slice_q_hub, slice_hub_spin_stress_mpa, slice_stiffness_mpa_per_um, slice_service_loss_um, strict=True)
    return min(
        sizing.effective_allowed_at_speed_um(hub_criterion, hub_limit_stress_mpa, hub_safety_required, *ring)
        for ring in rings
    )
