"""The ISO 2768 tolerance of a dimension that has none of its own."""

from typing import Literal

from mechnorm.calc.formula import formula
from mechnorm.kb.tables.tolerances import GeneralTolerance
from mechnorm.kb.tolerances.general import general_tolerance, read_general_class
from mechnorm.rules.element import Element
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field

Feature = Literal[
    "linear", "broken_edge", "angle", "straightness_flatness", "perpendicularity", "symmetry", "circular_runout"
]
_FIELDS = ("tolerance_mm", "tolerance_arcmin", "kind", "part")


class GeneralToleranceInputs(Inputs):
    general_class: str = field("The class, or the drawing's note", example="ISO 2768-mK")
    feature: Feature = field("What is toleranced", default="linear")
    size_mm: float = field("Nominal size; the shorter leg or side; for flatness the longer side", gt=0, example=120)


@formula(origin="table", fields=_FIELDS, when=lambda feature: feature == "circular_runout")
def row__runout(general_class: str, feature: Feature) -> GeneralTolerance:
    """ISO 2768 value, for any size."""
    return general_tolerance(general_class, feature, None)


@formula(origin="table", fields=_FIELDS)
def row(general_class: str, feature: Feature, size_mm: float) -> GeneralTolerance:
    """ISO 2768 value."""
    return general_tolerance(general_class, feature, size_mm)


@formula()
def label(general_class: str) -> str:
    return "ISO 2768-" + "".join(read_general_class(general_class))


ELEMENT = Element(
    type="general_tolerance",
    summary="The ISO 2768 tolerance of a size, an angle or a form that has none of its own",
    inputs=GeneralToleranceInputs,
    formulas=[this_module()],
    method="""
Sizes, broken edges and angles take the classes f, m, c and v of ISO 2768-1; form and position take H, K and L of
ISO 2768-2. `kind` says whether the value is a ± deviation or the whole width of a zone. The tables start at 0.5 mm,
included. Where they have no row, the drawing must give a tolerance, and the element is an input error.

They apply to machined and sheet-metal parts. Part 2 was withdrawn in 2021 for ISO 22081, which has no table of classes;
drawings still cite it. From memory of part 2: roundness equals the diameter tolerance but no more than the run-out
value, and parallelism is the larger of the size tolerance and the flatness value.
""",
)
