"""One toleranced size, as the types with ISO 286 classes share it."""

from dataclasses import dataclass

from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.tolerance import limits
from mechnorm.calc.wording import show
from mechnorm.kb.tolerances import classes
from mechnorm.kb.tolerances.classes import Deviations, Feature, Zone, bad_designation
from mechnorm.kb.tolerances.designation import Toleranced, read_designation
from mechnorm.rules.element import Element, Part, refuse
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field


class SizeInputs(Inputs):
    designation: str = field("Size and class, as on the drawing", example="50 H7")
    size_mm: float = field("Nominal size", gt=0, fixed_by="designation", code="size_out_of_range")
    tolerance_class: str = field("Capitals for a hole, small letters for a shaft", fixed_by="designation")
    js_rounding: bool = field("Round js and JS of grades 7 to 11 down to whole µm, as GOST 25347-82 prints them")


@dataclass(frozen=True)
class Callout:
    size_mm: float
    tolerance_class: str
    spelling_guess: str | None
    stated_upper_um: float | None
    stated_lower_um: float | None


def written_of(part: Toleranced) -> tuple[str, str | None, float | None, float | None]:
    upper, lower = part.stated_um or (None, None)
    return part.zone.name, part.zone.guess, upper, lower


@formula(origin="given", when=given("designation"))
def callout(designation: str) -> Callout:
    """Read from the designation."""
    read = read_designation(designation)
    if len(read.parts) > 1:
        raise bad_designation(designation, "is a fit of two parts. Give one class, or use the type `fit`.")
    return Callout(read.size_mm, *written_of(*read.parts.values()))


@formula(fields=())
def zone(tolerance_class: str) -> Zone:
    return classes.read_class(tolerance_class)


@formula(when=lambda zone: zone.guess is not None)
def spelling_guess(zone: Zone) -> str:
    """What had to be assumed to read the class."""
    return zone.guess or ""


@formula()
def feature(zone: Zone) -> Feature:
    """Capitals are holes, small letters shafts."""
    return zone.feature


@formula(origin="table", when=(given("tolerance_class"), given("js_rounding")))
def deviations__rounded(size_mm: float, tolerance_class: str, js_rounding: bool) -> Deviations:
    """ISO 286 limit deviation."""
    return classes.deviations(size_mm, tolerance_class, js_rounding)


@formula(origin="table", when=given("tolerance_class"))
def deviations(size_mm: float, tolerance_class: str) -> Deviations:
    """ISO 286 limit deviation."""
    return classes.deviations(size_mm, tolerance_class)


@formula()
def stated_error_um(size_mm: float, tolerance_class: str, stated_upper_um: float, stated_lower_um: float) -> float:
    """How far the deviations written beside the class are from its own; a rounded js counts as right."""
    zones = [classes.deviations(size_mm, tolerance_class, rounded) for rounded in (False, True)]
    return min(max(abs(z.upper_um - stated_upper_um), abs(z.lower_um - stated_lower_um)) for z in zones)


@formula(origin="table")
def is_tabulated(size_mm: float, zone: Zone) -> Cited[bool]:
    """Whether ISO 286-2 prints the class for this size."""
    row = classes.tabulated(classes.step_of(size_mm)).get(zone.name)
    return Cited(True, row.source, row.evidence) if row else Cited(False, "ISO 286-2", "one-source")


@formula()
def label(size_mm: float, zone: Zone) -> str:
    return f"{show(size_mm)} {zone.name}"


TOLERANCED_SIZE = Element(
    type="tolerance",
    summary="One toleranced size: its ISO 286 limits, or the class of given deviations",
    inputs=SizeInputs,
    formulas=[this_module(), limits],
    refusals=[
        refuse(
            "upper_um",
            (given("tolerance_class"), stated("upper_um", "lower_um")),
            "class {tolerance_class} has its own deviations. Give the class or the deviations, not both.",
        ),
        refuse(
            "upper_um",
            lambda upper_um, lower_um: upper_um < lower_um,
            "upper deviation {upper_um} is below the lower one, {lower_um}. Swap them, or check their signs.",
        ),
        refuse(
            "tolerance_class",
            lambda feature, zone: feature != zone.feature,
            "class {tolerance_class} is not for a {feature}. Holes have capitals (H7), shafts small letters (g6).",
        ),
    ],
)


def toleranced(part: str, *, size: str = "size_mm", when: str | None = None) -> Part:
    """`<part>_class` gives `<part>_upper_um`, `_lower_um`, `_max_mm` and `_min_mm`, under the `tolerance` rules."""
    names = {"tolerance_class": f"{part}_class", "size_mm": size}
    wanted = ("max_mm", "min_mm", "tolerance_um")
    return Part(TOLERANCED_SIZE, part, shared=("js_rounding",), names=names, when=when, quiet=True, wanted=wanted)
