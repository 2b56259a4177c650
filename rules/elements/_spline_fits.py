"""The fits of a straight-sided spline, and their ISO 286 limits."""

from dataclasses import dataclass

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import Cited, provenance
from mechnorm.calc.formula import formula, given
from mechnorm.calc.spline import Centring, Fault, Mounting, is_straight
from mechnorm.calc.wording import listed
from mechnorm.kb.splines import fits
from mechnorm.kb.splines.callout import Callout, pair
from mechnorm.kb.tolerances import classes
from mechnorm.rules.elements._spline_inputs import FitType


@dataclass(frozen=True)
class Fits:
    minor_fit: str | None
    major_fit: str | None
    width_fit: str | None
    source: str
    evidence: str


@dataclass(frozen=True)
class FeatureLimits:
    each_hub_min_mm: float | None
    each_hub_max_mm: float | None
    each_shaft_min_mm: float | None
    each_shaft_max_mm: float | None
    each_min_clearance_um: float | None
    each_max_clearance_um: float | None
    source: str
    evidence: str


@formula(origin="default", when=is_straight)
def fit_type(mounting: Mounting) -> FitType:
    """Fixed for a fixed hub, else sliding."""
    return "fixed" if mounting == "fixed" else "sliding"


@formula(when=(is_straight, given("named_standard")))
def fit_standard__named(named_standard: str) -> str:
    """Whose list of fits holds."""
    return fits.fit_standard(named_standard) or "any"


@formula(when=is_straight)
def fit_standard() -> str:
    """Whose list of fits holds."""
    return "any"


@formula(when=(is_straight, given("designation")))
def has_written_fits__named(callout: Callout) -> bool:
    """Whether the designation has tolerance classes."""
    return any([callout.minor_fit, callout.major_fit, callout.width_fit])


@formula()
def has_written_fits() -> bool:
    """Whether the designation has tolerance classes."""
    return False


@formula(origin="table", when=(is_straight, lambda has_written_fits: not has_written_fits))
def fits_chosen__listed(fit_standard: str, centring: Centring, fit_type: FitType, hub_treatment: str) -> Fits:
    """The first recommended fit."""
    rows = [fits.recommended(fit_standard, centring, feature, fit_type, hub_treatment) for feature in fits.FEATURES]
    minor, major, width = (fits.name_of(row) if row else None for row in rows)
    return Fits(minor, major, width, *provenance(*filter(None, rows)))


@formula(fields=(), when=is_straight)
def fits_chosen(callout: Callout) -> Fits:
    return Fits(callout.minor_fit, callout.major_fit, callout.width_fit, "the designation", "derived")


def feature_limits(size_mm: float, fit: str) -> FeatureLimits:
    hub, shaft = (classes.deviations(size_mm, name) if name else None for name in pair(fit))
    return FeatureLimits(
        size_mm + hub.lower_um / 1000 if hub else None,
        size_mm + hub.upper_um / 1000 if hub else None,
        size_mm + shaft.lower_um / 1000 if shaft else None,
        size_mm + shaft.upper_um / 1000 if shaft else None,
        hub.lower_um - shaft.upper_um if hub and shaft else None,
        hub.upper_um - shaft.lower_um if hub and shaft else None,
        *provenance(*filter(None, (hub, shaft))),
    )


@formula(each=("minor", "major"), origin="table", when=is_straight)
def each_limits__diameter(each_diameter_mm: float, each_fit: str) -> FeatureLimits:
    """From the ISO 286 classes of this diameter."""
    return feature_limits(each_diameter_mm, each_fit)


@formula(each=("width",), origin="table", when=is_straight)
def each_limits__width(width_mm: float, width_fit: str) -> FeatureLimits:
    """From the ISO 286 classes of the width."""
    return feature_limits(width_mm, width_fit)


@formula(origin="table", when=is_straight)
def symmetry_tolerance_mm(width_mm: float) -> Cited[float]:
    """Of a tooth or a groove about the axis: IT7 of its width."""
    return Cited(classes.standard_tolerance(width_mm, 7).tolerance_um / 1000, "ISO 14:1982", "one-source")


@formula(when=is_straight)
def sliding_clearance_um(fits_chosen: Fits, written_size: Callout, centring: Centring) -> float:
    """Least clearance on the width and on the diameters. One interference decides, whatever is not known."""
    sizes = written_size.minor_diameter_mm, written_size.major_diameter_mm, written_size.width_mm
    chosen = fits_chosen.minor_fit, fits_chosen.major_fit, fits_chosen.width_fit
    known = {
        feature: least
        for feature, size, fit in zip(fits.FEATURES, sizes, chosen, strict=True)
        if size and fit and (least := feature_limits(size, fit).each_min_clearance_um) is not None
    }
    if min(known.values(), default=0) >= 0 and not {"width", centring} - {"flank"} <= set(known):
        raise Missing("the classes of both parts in the designation")
    return min(known.values())


@formula(when=lambda has_written_fits: has_written_fits)
def fit_fault(fits_chosen: Fits, fit_standard: str, centring: Centring) -> Fault:
    chosen = fits_chosen.minor_fit, fits_chosen.major_fit, fits_chosen.width_fit
    standard = None if fit_standard == "any" else fit_standard
    faults = [
        f"{fit} is not a listed {feature} fit for {centring} centring: the list has {listed(others)}."
        for feature, fit in zip(fits.FEATURES, chosen, strict=True)
        if fit and (others := fits.instead_of(fit, standard, centring, feature))
    ]
    return Fault(" ".join(faults))
