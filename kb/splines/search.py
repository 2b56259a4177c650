"""The standard sizes of all families, to walk through or to identify a part by."""

from dataclasses import dataclass

from mechnorm.calc.spline import Profile
from mechnorm.kb.splines import sizes
from mechnorm.kb.splines.callout import Callout
from mechnorm.kb.store import remembered


@dataclass(frozen=True)
class Size:
    callout: Callout
    teeth: int
    minor_diameter_mm: float
    major_diameter_mm: float
    series: str | None = None


@remembered
def standard_sizes(profile: Profile) -> list[Size]:
    """By rising major diameter."""
    found = []
    if profile == "straight":
        for (_, minor, major), row in sizes.straight_sizes().items():
            callout = Callout(profile, teeth=row.teeth, minor_diameter_mm=minor, major_diameter_mm=major)
            found.append(Size(callout, row.teeth, minor, major, row.series))
    if profile == "serration":
        for diameter, serration in sizes.serrations().items():
            named = "DIN 5481" if serration.din_5481_size else None
            callout = Callout(profile, named_standard=named, nominal_diameter_mm=diameter)
            found.append(Size(callout, serration.teeth, serration.minor_diameter_mm, serration.major_diameter_mm))
    return sorted(found, key=lambda size: size.major_diameter_mm)


def error_mm(size: Size, diameter_mm: float) -> float:
    """A diameter may be measured over the tips, or be one that names the size."""
    named = size.callout.nominal_diameter_mm or size.callout.minor_diameter_mm or size.major_diameter_mm
    return min(abs(size.major_diameter_mm - diameter_mm), abs(named - diameter_mm))


def matching(diameter_mm: float | None, teeth: int | None, profiles: tuple[Profile, ...]) -> list[Size]:
    """With teeth and a diameter: by the error in the tip diameter, up to 5 %. With a diameter: those of that size."""
    found = [size for profile in profiles for size in standard_sizes(profile) if teeth in (None, size.teeth)]
    if diameter_mm is None:
        return sorted(found, key=lambda size: size.major_diameter_mm)
    found.sort(key=lambda size: round(abs(size.major_diameter_mm - diameter_mm), 6))
    if teeth:
        return [size for size in found if abs(size.major_diameter_mm - diameter_mm) <= 0.05 * diameter_mm]
    return [size for size in found if error_mm(size, diameter_mm) <= 0.01 * diameter_mm]
