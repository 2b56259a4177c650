"""The clearance between a hole and a shaft. A negative clearance is an interference."""

from math import sqrt
from typing import Literal

from mechnorm.calc.figure import Figure
from mechnorm.calc.formula import formula, given
from mechnorm.calc.statistics import normal_cdf, normal_quantile
from mechnorm.calc.tolerance.zones import draw_zones

Kind = Literal["clearance", "transition", "interference"]
Basis = Literal["hole", "shaft", "both", "mixed"]


def basis_of(hole_letter: str, shaft_letter: str) -> Basis:
    if hole_letter == "H":
        return "both" if shaft_letter == "h" else "hole"
    return "shaft" if shaft_letter == "h" else "mixed"


@formula()
def min_clearance_um(hole_lower_um: float, shaft_upper_um: float) -> float:
    """Smallest hole on the largest shaft."""
    return hole_lower_um - shaft_upper_um


@formula()
def max_clearance_um(hole_upper_um: float, shaft_lower_um: float) -> float:
    """Largest hole on the smallest shaft."""
    return hole_upper_um - shaft_lower_um


@formula()
def min_interference_um(max_clearance_um: float) -> float:
    """The largest clearance, as an interference."""
    return -max_clearance_um


@formula()
def max_interference_um(min_clearance_um: float) -> float:
    """The smallest clearance, as an interference."""
    return -min_clearance_um


@formula()
def mean_clearance_um(min_clearance_um: float, max_clearance_um: float) -> float:
    """With both parts in the middle of their zones."""
    return (min_clearance_um + max_clearance_um) / 2


@formula()
def fit_span_um(min_clearance_um: float, max_clearance_um: float) -> float:
    """The sum of both tolerances."""
    return max_clearance_um - min_clearance_um


@formula()
def kind(min_clearance_um: float, max_clearance_um: float) -> Kind:
    """Clearance if there is never interference, interference if there is never clearance, else transition."""
    if min_clearance_um > -1e-9:
        return "clearance"
    return "interference" if max_clearance_um < 1e-9 else "transition"


@formula(when=given("hole_temperature_c", "shaft_temperature_c"))
def thermal_shift_um__in_service(
    size_mm: float,
    hole_alpha_per_k: float,
    hole_temperature_c: float,
    shaft_alpha_per_k: float,
    shaft_temperature_c: float,
) -> float:
    """Growth of the hole less that of the shaft, from 20 °C."""
    return (
        1000 * size_mm * (hole_alpha_per_k * (hole_temperature_c - 20) - shaft_alpha_per_k * (shaft_temperature_c - 20))
    )


@formula()
def thermal_shift_um() -> float:
    """No service temperature is stated, so both parts are at 20 °C."""
    return 0.0


@formula()
def operating_min_clearance_um(min_clearance_um: float, thermal_shift_um: float) -> float:
    """Smallest clearance at the service temperatures."""
    return min_clearance_um + thermal_shift_um


@formula()
def operating_max_clearance_um(max_clearance_um: float, thermal_shift_um: float) -> float:
    """Largest clearance at the service temperatures."""
    return max_clearance_um + thermal_shift_um


@formula()
def operating_kind(operating_min_clearance_um: float, operating_max_clearance_um: float) -> Kind:
    """The kind of fit at the service temperatures."""
    return kind(operating_min_clearance_um, operating_max_clearance_um)


@formula()
def clearance_sigma_um(
    hole_upper_um: float, hole_lower_um: float, shaft_upper_um: float, shaft_lower_um: float
) -> float:
    """In series production: both sizes normal, independent and centred, each tolerance six standard deviations."""
    return sqrt((hole_upper_um - hole_lower_um) ** 2 + (shaft_upper_um - shaft_lower_um) ** 2) / 6


@formula("z", when=given("probability"))
def quantile__own(probability: float) -> float:
    """The normal quantile of the one-sided probability."""
    return normal_quantile(probability)


@formula("z")
def quantile() -> float:
    """Three standard deviations: a one-sided probability of 0.99865."""
    return 3.0


@formula()
def probable_min_clearance_um(
    min_clearance_um: float, mean_clearance_um: float, quantile: float, clearance_sigma_um: float
) -> float:
    """For information: verdicts use the worst case."""
    return max(min_clearance_um, mean_clearance_um - quantile * clearance_sigma_um)


@formula()
def probable_max_clearance_um(
    max_clearance_um: float, mean_clearance_um: float, quantile: float, clearance_sigma_um: float
) -> float:
    """For information: verdicts use the worst case."""
    return min(max_clearance_um, mean_clearance_um + quantile * clearance_sigma_um)


@formula()
def interference_probability(kind: Kind, mean_clearance_um: float, clearance_sigma_um: float) -> float:
    """The share of assemblies with interference."""
    if kind == "transition":
        return normal_cdf(-mean_clearance_um / clearance_sigma_um)
    return float(kind == "interference")


@formula()
def zones_figure(hole_lower_um: float, hole_upper_um: float, shaft_lower_um: float, shaft_upper_um: float) -> Figure:
    return draw_zones(
        "Tolerance zones", {"hole": (hole_lower_um, hole_upper_um), "shaft": (shaft_lower_um, shaft_upper_um)}
    )
