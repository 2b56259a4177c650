"""A hole and a shaft to ANSI B4.1."""

from collections.abc import Iterator

from mechnorm.calc.formula import formula
from mechnorm.calc.tolerance import fit
from mechnorm.calc.wording import show
from mechnorm.kb.tables.tolerances import InchFit
from mechnorm.kb.tolerances.inch import inch_fit, inch_fits
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._clearance import EMPTY_RANGE, MATERIALS, ClearanceInputs
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_LIMITS = ("hole_upper", "hole_lower", "shaft_upper", "shaft_lower")
_PARTS = ("hole", "shaft")


class InchClass(Inputs):
    size_in: float = field("Nominal size", gt=0, example=2, code="size_out_of_range")
    fit_class: str = field("RC1-9, LC1-11, LT1-6, LN1-3 or FN1-5", example="RC3")


class InchFitInputs(ClearanceInputs, InchClass):
    pass


@formula(origin="table", fields=tuple(f"{limit}_thou" for limit in _LIMITS))
def row(size_in: float, fit_class: str) -> InchFit:
    """ANSI B4.1 limit."""
    return inch_fit(size_in, fit_class)


@formula(each=_PARTS)
def each_max_in(size_in: float, each_upper_thou: float) -> float:
    """Upper limit of size."""
    return size_in + each_upper_thou / 1000


@formula(each=_PARTS)
def each_min_in(size_in: float, each_lower_thou: float) -> float:
    """Lower limit of size."""
    return size_in + each_lower_thou / 1000


@formula(each=_LIMITS)
def each_um(each_thou: float) -> float:
    """The same in µm."""
    return 25.4 * each_thou


@formula(each=("min", "max"))
def each_clearance_thou(each_clearance_um: float) -> float:
    """The same in thousandths of an inch."""
    return each_clearance_um / 25.4


@formula()
def size_mm(size_in: float) -> float:
    """The same in mm."""
    return 25.4 * size_in


@formula()
def min_mm(hole_min_in: float, shaft_min_in: float) -> float:
    """The smaller of the lower limits."""
    return 25.4 * min(hole_min_in, shaft_min_in)


@formula()
def label(size_in: float, row: InchFit) -> str:
    return f"{show(size_in)} in {row.fit_class}"


@alternatives(take=2)
def other_classes(run: Run) -> Iterator[Change]:
    """Nearest first; without a class to start from, the widest."""
    own = run.maybe("row")

    def distance(row: InchFit) -> float:
        if own is None:
            return row.hole_lower_thou - row.hole_upper_thou
        return float(sum(abs(getattr(row, f"{limit}_thou") - getattr(own, f"{limit}_thou")) for limit in _LIMITS))

    return ({"fit_class": row.fit_class} for row in sorted(inch_fits(run.need("size_in")).values(), key=distance))


ELEMENT = Element(
    type="inch_fit",
    summary="A hole and a shaft to ANSI B4.1",
    inputs=InchFitInputs,
    formulas=[this_module(), fit],
    parts=MATERIALS,
    refusals=[EMPTY_RANGE],
    alternatives=[other_classes],
    method="""
The limits are those of ANSI B4.1 up to 19.69 in. They are not converted ISO values, and no class is mapped to an ISO
fit. LT3 and LT4 start over 0.24 in, FN3 over 0.95 in. Most LC rows and all LT, LN and FN rows rest on one source.
Printed widths that differ from their grade are kept as printed. The required clearances may be written with a unit
(`required_min_clearance: 2 thou`), and are judged as for a [fit](fit.md).
""",
)
