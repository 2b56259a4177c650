"""A hole and a shaft to ISO 286."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.tolerance import fit
from mechnorm.calc.tolerance.fit import Basis, basis_of
from mechnorm.calc.wording import listed, show
from mechnorm.kb.tolerances import classes, search
from mechnorm.kb.tolerances.classes import Feature, Zone
from mechnorm.kb.tolerances.designation import read_designation
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._clearance import EMPTY_RANGE, MATERIALS, ClearanceInputs
from mechnorm.rules.elements._tolerance import toleranced, written_of
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_PARTS: tuple[Feature, ...] = ("hole", "shaft")
_UNCHOSEN = ~given("hole_upper_um", "shaft_upper_um")


class Pairing(Inputs):
    designation: str = field("Size and fit, as on the drawing", example="50 H7/g6")
    size_mm: float = field("Nominal size", gt=0, fixed_by="designation", code="size_out_of_range")
    hole_class: str = field("Class of the hole", fixed_by="designation")
    shaft_class: str = field("Class of the shaft", fixed_by="designation")
    hole_upper_um: float = field("Upper deviation of a hole without a class, such as a bearing's bore")
    hole_lower_um: float = field("Lower deviation of a hole without a class")
    shaft_upper_um: float = field("Upper deviation of a shaft without a class")
    shaft_lower_um: float = field("Lower deviation of a shaft without a class")
    js_rounding: bool = field("Round js and JS of grades 7 to 11 down to whole µm")
    basis: Basis = field("Keeps the search for a fit to this system")


class FitInputs(ClearanceInputs, Pairing):
    pass


@dataclass(frozen=True)
class FitCallout:
    size_mm: float
    hole_class: str | None
    hole_spelling_guess: str | None
    hole_stated_upper_um: float | None
    hole_stated_lower_um: float | None
    shaft_class: str | None
    shaft_spelling_guess: str | None
    shaft_stated_upper_um: float | None
    shaft_stated_lower_um: float | None


@formula(origin="given", when=given("designation"))
def callout(designation: str) -> FitCallout:
    """Read from the designation."""
    read = read_designation(designation)
    hole, shaft = (written_of(read.parts[part]) if part in read.parts else (None, None, None, None) for part in _PARTS)
    return FitCallout(read.size_mm, *hole, *shaft)


@formula()
def hole_feature() -> Feature:
    """Any inner feature: a bore or a slot."""
    return "hole"


@formula()
def shaft_feature() -> Feature:
    """Any outer feature."""
    return "shaft"


@formula()
def basis(hole_zone: Zone, shaft_zone: Zone) -> Basis:
    """`hole` with an H hole, `shaft` with an h shaft."""
    return basis_of(hole_zone.letter, shaft_zone.letter)


@formula(origin="table")
def is_preferred(hole_zone: Zone, shaft_zone: Zone) -> Cited[bool]:
    """Whether ISO 286-1 or ANSI B4.2 lists the fit."""
    row = search.preferred_fits().get(f"{hole_zone.name}/{shaft_zone.name}")
    return Cited(True, row.source, row.evidence) if row else Cited(False, "ISO 286-1:2010; ANSI B4.2", "one-source")


@formula()
def grade_difference(hole_zone: Zone, shaft_zone: Zone) -> int:
    """The hole's grade less the shaft's."""
    return hole_zone.number - shaft_zone.number


@formula(when=(_UNCHOSEN, stated("basis")))
def system__chosen(basis: Basis) -> str:
    """The system in which a fit is searched."""
    return basis


@formula(when=_UNCHOSEN)
def system() -> str:
    """The system in which a fit is searched."""
    return "any"


@formula(source="ISO 286-1:2010, annex B", evidence="recalled", when=_UNCHOSEN)
def best_fit(
    size_mm: float,
    required_min_clearance_um: float,
    required_max_clearance_um: float,
    thermal_shift_um: float,
    system: str,
) -> str:
    """The first standard fit that stays in the required range: preferred, hole basis, widest."""
    wanted = _cold_range(required_min_clearance_um, required_max_clearance_um, thermal_shift_um)
    for found in search.fits_within(size_mm, *wanted, None if system == "any" else system):
        return found.name
    raise Missing("a wider range of clearance")


def _cold_range(least_um: float, greatest_um: float, shift_um: float) -> tuple[float, float]:
    """The clearance at 20 °C that also stays in the range in service."""
    return least_um - min(shift_um, 0), greatest_um - max(shift_um, 0)


@formula()
def label(size_mm: float, hole_zone: Zone, shaft_zone: Zone) -> str:
    return f"{show(size_mm)} {hole_zone.name}/{shaft_zone.name}"


def _range(run: Run) -> tuple[float, float]:
    least, greatest = run.need("required_min_clearance_um"), run.need("required_max_clearance_um")
    return _cold_range(least, greatest, run.need("thermal_shift_um"))


def _nearest_misses(run: Run) -> str:
    misses = search.nearest_misses(run.need("size_mm"), *_range(run), run.stated.get("basis"))
    nearest = listed([f"{m.name} ({show(m.min_clearance_um)} to {show(m.max_clearance_um)} µm)" for m in misses], "and")
    return f"No standard fit stays in this range; it may need selective assembly. Nearest, but outside it: {nearest}."


def _as_written(run: Run, chosen: dict[str, str]) -> Change:
    if not run.is_stated("designation"):
        return {f"{part}_class": name for part, name in chosen.items()}
    designation = f"{show(run.need('size_mm'))} {'/'.join(chosen.values())}"
    return {"designation": designation, "hole_class": None, "shaft_class": None}


def _mating_classes(run: Run, part: Feature) -> list[str]:
    """For a part whose mate has deviations: of its present grade, else of the usual one, and the least moved first."""
    size, present = run.need("size_mm"), run.maybe(f"{part}_zone")
    grade = present.number if present else 7 if part == "hole" else 6
    middle = (run.maybe(f"{part}_upper_um") or 0) + (run.maybe(f"{part}_lower_um") or 0)

    def distance(zone: Zone) -> tuple[int, bool, float]:
        limits = classes.deviations(size, zone.name)
        return abs(zone.number - grade), zone.number < grade, abs(limits.upper_um + limits.lower_um - middle)

    printed = map(classes.read_class, classes.tabulated(classes.step_of(size)))
    return [
        zone.name for zone in sorted((z for z in printed if z.feature == part and 4 <= z.number <= 11), key=distance)
    ]


_CURES = ("fit.min_clearance", "fit.max_clearance", "fit.kind", "fit.basis", "fit.preferred", "fit.grade_balance")


@alternatives(*_CURES, "tolerance.spelling", take=3, otherwise=_nearest_misses)
def standard_fits(run: Run) -> Iterator[Change]:
    """Those that keep the hole come first. A part that is given by its deviations stays as it is."""
    size, free = run.need("size_mm"), [part for part in _PARTS if not run.is_stated(f"{part}_upper_um")]
    if len(free) == 1:
        yield from (_as_written(run, {free[0]: name}) for name in _mating_classes(run, free[0]))
    if len(free) < 2:
        return
    if run.is_given("required_min_clearance_um") and run.is_given("required_max_clearance_um"):
        fits = search.fits_within(size, *_range(run), run.stated.get("basis"))
    else:
        fits = search.standard_fits(size, run.stated.get("basis"))
        if (least := run.maybe("min_clearance_um")) is not None:
            greatest = run.need("max_clearance_um")
            fits.sort(key=lambda f: abs(f.min_clearance_um - least) + abs(f.max_clearance_um - greatest))
    for found in sorted(fits, key=lambda f: (f.tier == 2, f.hole_class != run.maybe("hole_class"))):
        yield _as_written(run, {"hole": found.hole_class, "shaft": found.shaft_class})


ELEMENT = Element(
    type="fit",
    summary="A hole and a shaft to ISO 286: clearance, kind of fit, and the fit for a required clearance",
    inputs=FitInputs,
    formulas=[this_module(), fit],
    parts=[*map(toleranced, _PARTS), *MATERIALS],
    refusals=[
        EMPTY_RANGE,
        refuse(
            "basis",
            lambda basis, hole_zone, shaft_zone: basis_of(hole_zone.letter, shaft_zone.letter) not in (basis, "both"),
            "basis is {basis}, but {hole_class}/{shaft_class} is not of that system. Leave basis out.",
        ),
    ],
    alternatives=[standard_fits],
    method="""
Both parts take their limits as in [tolerance](tolerance.md), or from stated deviations. A negative clearance is an
interference. Zero counts: H7/h6 is a clearance fit. The kind depends on the size, so it is computed, never looked up.

Verdicts use the worst case, at 20 °C and at the service temperatures. The probable clearances hold for series
production only: one-off parts are usually left near maximum material.

With a size and a required range but no classes, the element is incomplete and its suggestions are the fits that stay
in the range. They come by tier (first choice of ISO 286-1 or ANSI B4.2, listed, other printed classes), then hole basis
before shaft basis, then the wider and so cheaper one. Lists of preferred fits differ, so an unlisted fit only warns.
""",
)
