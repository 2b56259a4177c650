"""A one-dimensional chain of toleranced dimensions, and the gap that it leaves."""

import math
from typing import Literal

from mechnorm.calc.formula import formula, given
from mechnorm.calc.statistics import normal_cdf

Distribution = Literal["normal", "triangular", "uniform"]
Method = Literal["worst_case", "rss"]

_SIGMAS_PER_TOLERANCE = {"normal": 6.0, "triangular": math.sqrt(24), "uniform": math.sqrt(12)}


@formula()
def nominal_mm(nominals_mm: list[float], directions: list[float]) -> float:
    """The gap with every link at its nominal size."""
    return round(math.fsum(a * size for a, size in zip(directions, nominals_mm, strict=True)), 12)


@formula()
def mean_mm(nominal_mm: float, uppers_mm: list[float], lowers_mm: list[float], directions: list[float]) -> float:
    """The gap with every link in the middle of its tolerance."""
    links = zip(directions, uppers_mm, lowers_mm, strict=True)
    return round(nominal_mm + math.fsum(a * (upper + lower) / 2 for a, upper, lower in links), 12)


@formula()
def spans_mm(uppers_mm: list[float], lowers_mm: list[float], directions: list[float]) -> list[float]:
    """How far each link's tolerance can move the gap."""
    return [abs(a) * (upper - lower) for a, upper, lower in zip(directions, uppers_mm, lowers_mm, strict=True)]


@formula()
def sigmas_mm(spans_mm: list[float], distributions: list[Distribution]) -> list[float]:
    """Each link's standard deviation: its span over 6 if normal, over √24 if triangular, over √12 if uniform."""
    return [span / _SIGMAS_PER_TOLERANCE[shape] for span, shape in zip(spans_mm, distributions, strict=True)]


@formula()
def toleranced_links(spans_mm: list[float]) -> int:
    """The number of links that can move the gap."""
    return sum(span > 0 for span in spans_mm)


@formula()
def worst_case_half_mm(spans_mm: list[float]) -> float:
    """Half the gap's range, with all links at their limits."""
    return sum(spans_mm) / 2


@formula()
def sigma_mm(sigmas_mm: list[float]) -> float:
    """Standard deviation of the gap: the root of the sum of squares."""
    return math.hypot(*sigmas_mm)


@formula()
def rss_half_mm(sigma_mm: float, worst_case_half_mm: float) -> float:
    """Half the gap's statistical range."""
    return min(3 * sigma_mm, worst_case_half_mm)


@formula(each=("worst_case", "rss"))
def each_min_mm(mean_mm: float, each_half_mm: float) -> float:
    """Smallest gap by this method."""
    return mean_mm - each_half_mm


@formula(each=("worst_case", "rss"))
def each_max_mm(mean_mm: float, each_half_mm: float) -> float:
    """Largest gap by this method."""
    return mean_mm + each_half_mm


@formula()
def half_mm(stack_method: Method, worst_case_half_mm: float, rss_half_mm: float) -> float:
    """Half the range that is judged."""
    return rss_half_mm if stack_method == "rss" else worst_case_half_mm


@formula()
def shares(stack_method: Method, spans_mm: list[float], sigmas_mm: list[float]) -> list[float]:
    """Each link's share of the range (worst case) or of the variance (rss)."""
    parts = [sigma**2 for sigma in sigmas_mm] if stack_method == "rss" else spans_mm
    total = sum(parts) or 1.0
    return [part / total for part in parts]


@formula(when=(given("required_min_mm"), given("required_max_mm")))
def reject_fraction(mean_mm: float, sigma_mm: float, required_min_mm: float, required_max_mm: float) -> float:
    """The share of assemblies outside the required limits."""
    return _beyond(required_min_mm - mean_mm, sigma_mm) + _beyond(mean_mm - required_max_mm, sigma_mm)


@formula(when=given("required_min_mm"))
def reject_fraction__below(mean_mm: float, sigma_mm: float, required_min_mm: float) -> float:
    """The share of assemblies below the required limit."""
    return _beyond(required_min_mm - mean_mm, sigma_mm)


@formula(when=given("required_max_mm"))
def reject_fraction__above(mean_mm: float, sigma_mm: float, required_max_mm: float) -> float:
    """The share of assemblies above the required limit."""
    return _beyond(mean_mm - required_max_mm, sigma_mm)


def _beyond(excess_mm: float, sigma_mm: float) -> float:
    return normal_cdf(excess_mm / sigma_mm) if sigma_mm else float(excess_mm > 1e-11)
