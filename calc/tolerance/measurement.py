"""Deciding whether a measured size conforms."""

from typing import Literal

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given
from mechnorm.calc.roots import root
from mechnorm.calc.statistics import normal_cdf, normal_quantile

Decision = Literal["conforming", "nonconforming", "undecided"]
DecisionRule = Literal["iso14253_2017", "iso14253_2013", "simple"]

_PROOF = 0.95  # the probability that ISO 14253-1:2017 takes as proof


def _is_simple(decision_rule: DecisionRule, expanded_uncertainty_um: float) -> bool:
    return decision_rule == "simple" or expanded_uncertainty_um == 0


def _is_2013(decision_rule: DecisionRule) -> bool:
    return decision_rule == "iso14253_2013"


@formula("y", source="ISO 1", evidence="derived", when=given("part_temperature_c", "gauge_temperature_c"))
def size_at_20_mm__corrected(
    measured_mm: float,
    gauge_alpha_per_k: float,
    gauge_temperature_c: float,
    part_alpha_per_k: float,
    part_temperature_c: float,
) -> float:
    """A warm part is long; a warm scale is long too, and so reads low."""
    return (
        measured_mm
        * (1 + gauge_alpha_per_k * (gauge_temperature_c - 20))
        / (1 + part_alpha_per_k * (part_temperature_c - 20))
    )


@formula("y")
def size_at_20_mm(measured_mm: float) -> float:
    """No temperature is stated, so part and gauge are at 20 °C."""
    return measured_mm


@formula("T")
def tolerance_um(max_mm: float, min_mm: float) -> float:
    """Width of the tolerance zone."""
    return 1000 * (max_mm - min_mm)


@formula("u")
def standard_uncertainty_um(expanded_uncertainty_um: float, coverage_factor: float) -> float:
    """One standard deviation of the measurement."""
    return expanded_uncertainty_um / coverage_factor


@formula("Pc", when=lambda expanded_uncertainty_um: expanded_uncertainty_um > 0)
def conformance_probability(
    size_at_20_mm: float, min_mm: float, max_mm: float, standard_uncertainty_um: float
) -> float:
    """The probability that the true size is inside the limits."""
    return _inside(1000 * (size_at_20_mm - min_mm), 1000 * (max_mm - min_mm), standard_uncertainty_um)


def _inside(above_min_um: float, tolerance_um: float, sigma_um: float) -> float:
    return normal_cdf((tolerance_um - above_min_um) / sigma_um) - normal_cdf(-above_min_um / sigma_um)


@formula("g", when=_is_simple)
def guard_band_um__simple() -> float:
    """The limits are used as they stand."""
    return 0.0


@formula("g", source="ISO 14253-1:2013", evidence="recalled", when=_is_2013)
def guard_band_um__2013(expanded_uncertainty_um: float, tolerance_um: float) -> float:
    """The expanded uncertainty, off each limit."""
    if tolerance_um < 2 * expanded_uncertainty_um - 1e-6:
        raise Missing("a smaller expanded_uncertainty_um: no reading can prove conformity")
    return expanded_uncertainty_um


@formula("g", source="ISO 14253-1:2017")
def guard_band_um(tolerance_um: float, standard_uncertainty_um: float) -> float:
    """The distance from a limit at which the conformance probability reaches 95 %."""
    if _inside(tolerance_um / 2, tolerance_um, standard_uncertainty_um) < _PROOF:
        raise Missing("a smaller expanded_uncertainty_um: no reading can prove conformity")
    return root(lambda g: _inside(g, tolerance_um, standard_uncertainty_um) - _PROOF, 0, tolerance_um / 2)


@formula()
def accept_min_mm(min_mm: float, guard_band_um: float) -> float:
    """The smallest reading that proves conformity."""
    return min_mm + guard_band_um / 1000


@formula()
def accept_max_mm(max_mm: float, guard_band_um: float) -> float:
    """The largest reading that proves conformity."""
    return max_mm - guard_band_um / 1000


@formula()
def margin_um(size_at_20_mm: float, min_mm: float, max_mm: float) -> float:
    """Distance to the nearer limit; negative outside."""
    return round(1000 * min(size_at_20_mm - min_mm, max_mm - size_at_20_mm), 6)


@formula(when=_is_simple)
def decision__simple(margin_um: float) -> Decision:
    """A reading on a limit is inside."""
    return "conforming" if margin_um >= 0 else "nonconforming"


@formula(source="ISO 14253-1:2013", evidence="recalled", when=_is_2013)
def decision__2013(margin_um: float, expanded_uncertainty_um: float) -> Decision:
    """Proven if the reading is further from the limit than the expanded uncertainty."""
    if margin_um >= expanded_uncertainty_um:
        return "conforming"
    return "nonconforming" if margin_um < -expanded_uncertainty_um else "undecided"


@formula(source="ISO 14253-1:2017")
def decision(conformance_probability: float, margin_um: float, standard_uncertainty_um: float) -> Decision:
    """Proven, either way, at a probability of 95 %."""
    if conformance_probability >= _PROOF:
        return "conforming"
    return "nonconforming" if margin_um <= -normal_quantile(_PROOF) * standard_uncertainty_um else "undecided"
