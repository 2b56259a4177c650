"""The interference as made, what smoothing leaves of it, and its scatter in series production."""

from typing import Literal

from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.interference_fit import DIN, ENDS
from mechnorm.calc.interpolation import held
from mechnorm.calc.statistics import normal_cdf, normal_quantile
from mechnorm.calc.tolerance.fit import clearance_sigma_um

DEVIATIONS = ("hole_upper_um", "hole_lower_um", "shaft_upper_um", "shaft_lower_um")
LIMITS = ("interference_min_um", "interference_max_um")
STATEMENTS = ("fit", "interference_um", "push_up_mm", *LIMITS, *DEVIATIONS)
PRESSURE_ALONE = (stated("pressure_mpa"), ~stated(*STATEMENTS))

_RZ_BY_RA = ((0, 0), (0.8, 6.3), (1.6, 12.5), (3.2, 20))


@formula("U_k", source=f"{DIN}, eq. 4 and 5", when=stated("fit", *DEVIATIONS))
def interference_min_um(shaft_lower_um: float, hole_upper_um: float) -> float:
    """The smallest shaft in the largest hole."""
    return shaft_lower_um - hole_upper_um


@formula("U_g", source=f"{DIN}, eq. 4 and 5", when=stated("fit", *DEVIATIONS))
def interference_max_um(shaft_upper_um: float, hole_lower_um: float) -> float:
    """The largest shaft in the smallest hole."""
    return shaft_upper_um - hole_lower_um


@formula("U", each=ENDS, when=given("interference_um"))
def interference_each_um__measured(interference_um: float) -> float:
    """A measured interference has no tolerance."""
    return interference_um


@formula("U", each=ENDS, when=given("push_up_mm"))
def interference_each_um__pushed_up(taper_ratio: float, push_up_mm: float) -> float:
    """What the travel on the taper makes."""
    return 1000 * taper_ratio * push_up_mm


@formula("U_m")
def interference_mean_um(interference_min_um: float, interference_max_um: float) -> float:
    """The middle of the tolerance."""
    return (interference_min_um + interference_max_um) / 2


def rz_by_din(ra_um: float) -> float:
    """Straight lines between the three pairs of DIN 7190-1, table 1, and through the origin outside them."""
    return held(ra_um, _RZ_BY_RA) if ra_um <= 3.2 else 6.25 * ra_um


@formula("k", source="DIN 7190:2001; DIN 7190-1:2017, eq. 7", evidence="two-sources")
def smoothing_factor(edition: Literal["2001", "2017"]) -> float:
    """The share of the roughness that joining flattens."""
    return 0.8 if edition == "2001" else 0.4


@formula("G", source=f"{DIN}, eq. 7")
def smoothing_um(smoothing_factor: float, hub_rz_um: float, shaft_rz_um: float) -> float:
    """Interference lost as the peaks of both surfaces flatten."""
    return smoothing_factor * (hub_rz_um + shaft_rz_um)


@formula("U_w", each=ENDS, when=(given("use_probable_limits"), lambda use_probable_limits: use_probable_limits))
def effective_interference_each_um__probable(probable_interference_each_um: float, smoothing_um: float) -> float:
    """The probable limit, less smoothing."""
    return probable_interference_each_um - smoothing_um


@formula("U_w", each=ENDS, source=f"{DIN}, eq. 7")
def effective_interference_each_um(interference_each_um: float, smoothing_um: float) -> float:
    """The interference that makes pressure."""
    return interference_each_um - smoothing_um


@formula("sigma")
def interference_sigma_um(
    hole_upper_um: float, hole_lower_um: float, shaft_upper_um: float, shaft_lower_um: float
) -> float:
    """Both diameters normal, independent and centred, each tolerance six standard deviations."""
    return clearance_sigma_um(hole_upper_um, hole_lower_um, shaft_upper_um, shaft_lower_um)


@formula("z")
def quantile(probability: float) -> float:
    """The normal quantile of the one-sided probability."""
    return normal_quantile(probability)


@formula()
def probable_interference_min_um(
    interference_min_um: float, interference_mean_um: float, quantile: float, interference_sigma_um: float
) -> float:
    """Exceeded with the given probability."""
    return max(interference_min_um, interference_mean_um - quantile * interference_sigma_um)


@formula()
def probable_interference_max_um(
    interference_max_um: float, interference_mean_um: float, quantile: float, interference_sigma_um: float
) -> float:
    """Not exceeded with the given probability."""
    return min(interference_max_um, interference_mean_um + quantile * interference_sigma_um)


@formula(when=lambda interference_sigma_um: interference_sigma_um > 0)
def slip_probability(
    interference_required_um: float, interference_mean_um: float, interference_sigma_um: float
) -> float:
    """The share of a series that has less than the required interference."""
    return normal_cdf((interference_required_um - interference_mean_um) / interference_sigma_um)
