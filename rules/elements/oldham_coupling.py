"""An Oldham coupling."""

from mechnorm.calc.coupling import oldham
from mechnorm.calc.coupling.oldham import Slider
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements._coupling import AS_A_COUPLING, UNCONFIRMED, CouplingInputs, size, smaller, stress
from mechnorm.rules.elements._coupling_sizing import larger
from mechnorm.rules.inputs import field


class OldhamInputs(CouplingInputs):
    outer_diameter_mm: float = size("Of the slider; the side of a square block", 90)
    inner_diameter_mm: float = field("Of the slider; 0 for a square block", ge=0, example=35)
    engagement_height_mm: float = size("How deep a tongue bears in its slot", 10)
    radial_offset_mm: float = field("Between the shafts' axes", ge=0, example=0.5)
    slider: Slider = field("Sets the allowable pressure", default="steel", example="bronze")
    allowable_pressure_mpa: float = stress("Steel 15 to 30; cast iron, bronze or laminate 7.5 to 10")


ELEMENT = Element(
    type="oldham_coupling",
    summary="An Oldham coupling: pressure on the slider at a radial offset",
    inputs=OldhamInputs,
    formulas=[oldham],
    parts=[AS_A_COUPLING],
    refusals=[
        smaller("shaft_diameter_mm", "outer_diameter_mm"),
        refuse(
            "inner_diameter_mm",
            lambda engaged_width_mm: engaged_width_mm <= 0,
            "the tongues do not engage: outer_diameter_mm must exceed inner_diameter_mm by more than twice radial_offset_mm.",
        ),
    ],
    alternatives=[
        larger("engagement_height_mm", "coupling.contact_pressure"),
        larger("outer_diameter_mm", "coupling.contact_pressure", "coupling.misalignment"),
    ],
    method=f"""
The design torque of a [coupling](coupling.md) makes a triangular pressure on each end of a tongue. The formula is Gafitanu's, derived
again for that shape. Wear, and the unbalance of the circling slider, are not covered.

{UNCONFIRMED}
""",
)
