"""Reverse look-ups: from deviations to a class, and from a range of clearance to fits."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechnorm.calc.tolerance.fit import Basis, basis_of
from mechnorm.calc.wording import listed
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.tolerances import PreferredFit
from mechnorm.kb.tolerances.classes import Deviations, Feature, all_classes, in_step, read_class, step_of, tabulated

_EQUAL_UM = 0.01


def matching_classes(size_mm: float, upper_um: float, lower_um: float, feature: Feature | None = None) -> list[str]:
    """The classes with these deviations, holes first. A js class rounded the old way counts if no other does."""
    for js_rounding in (False, True):
        zones = _zones(size_mm, feature, js_rounding)
        if found := [n for n, z in zones if max(abs(z.upper_um - upper_um), abs(z.lower_um - lower_um)) <= _EQUAL_UM]:
            return found
    return []


def no_class_has(size_mm: float, upper_um: float, lower_um: float, feature: Feature | None = None) -> str:
    """What to say when nothing matches: the nearest classes, and the widest that lies inside the deviations."""
    zones = dict(_zones(size_mm, feature))
    misses = {name: abs(z.upper_um - upper_um) + abs(z.lower_um - lower_um) for name, z in zones.items()}
    widths = {n: z.upper_um - z.lower_um for n, z in zones.items() if lower_um <= z.lower_um and z.upper_um <= upper_um}
    nearest = listed(sorted(misses, key=misses.__getitem__)[:3], "and")
    inside = f" The widest class inside them is {max(widths, key=widths.__getitem__)}." if widths else ""
    return f"No ISO 286 class has these deviations. Nearest, but not equal: {nearest}.{inside}"


def _zones(size_mm: float, feature: Feature | None, js_rounding: bool = False) -> Iterator[tuple[str, Deviations]]:
    step = step_of(size_mm)
    for name in all_classes():
        if feature in (None, read_class(name).feature) and (zone := in_step(step, name, js_rounding)):
            yield name, zone


@dataclass(frozen=True)
class Candidate:
    """A standard fit at one size. Tier 0 is a first choice, 1 a listed fit, 2 any other pairing of printed classes."""

    hole_class: str
    shaft_class: str
    tier: int
    basis: Basis
    min_clearance_um: float
    max_clearance_um: float

    @property
    def name(self) -> str:
        return f"{self.hole_class}/{self.shaft_class}"

    def overshoot(self, least_um: float, greatest_um: float) -> float:
        return max(0, least_um - self.min_clearance_um) + max(0, self.max_clearance_um - greatest_um)


@remembered
def preferred_fits() -> dict[str, PreferredFit]:
    return {row.fit: row for row in rows(PreferredFit)}


def standard_fits(size_mm: float, basis: str | None = None) -> list[Candidate]:
    """By tier, and in each the hole basis first."""
    return [fit for fit in _standard_fits(step_of(size_mm)) if basis is None or fit.basis in (basis, "both")]


def fits_within(size_mm: float, least_um: float, greatest_um: float, basis: str | None = None) -> list[Candidate]:
    """Preferred fits first, then the cheaper (wider) and the better centred."""

    def rank(fit: Candidate) -> tuple[int, bool, float, float, str]:
        off_centre = abs(fit.min_clearance_um + fit.max_clearance_um - least_um - greatest_um)
        return fit.tier, fit.basis == "shaft", fit.min_clearance_um - fit.max_clearance_um, off_centre, fit.name

    return sorted((f for f in standard_fits(size_mm, basis) if f.overshoot(least_um, greatest_um) < 1e-9), key=rank)


def nearest_misses(size_mm: float, least_um: float, greatest_um: float, basis: str | None = None) -> list[Candidate]:
    return sorted(standard_fits(size_mm, basis), key=lambda fit: fit.overshoot(least_um, greatest_um))[:3]


@remembered
def _standard_fits(step_mm: float) -> list[Candidate]:
    printed = [read_class(name) for name in tabulated(step_mm) if not read_class(name).guess]
    holes = [zone for zone in printed if zone.feature == "hole"]
    tiers = {
        (hole.name, shaft.name): 2
        for shaft in printed
        if shaft.feature == "shaft" and 4 <= shaft.number <= 12
        for hole in holes
        if (hole.letter == "H" or shaft.letter == "h") and 0 <= hole.number - shaft.number <= 2
    }
    for row in rows(PreferredFit):
        tiers[row.hole_class, row.shaft_class] = 0 if row.iso_286_1 == "first_choice" or row.ansi_b4_2 else 1
    found = []
    for (hole_class, shaft_class), tier in tiers.items():
        if (hole := in_step(step_mm, hole_class)) and (shaft := in_step(step_mm, shaft_class)):
            basis = basis_of(read_class(hole_class).letter, read_class(shaft_class).letter)
            clearances = hole.lower_um - shaft.upper_um, hole.upper_um - shaft.lower_um
            found.append(Candidate(hole_class, shaft_class, tier, basis, *clearances))
    return sorted(found, key=lambda fit: (fit.tier, fit.basis == "shaft"))
