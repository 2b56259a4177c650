"""An elastic coupling with pins in rubber bushes."""

from mechnorm.calc.coupling import book, pin_bush
from mechnorm.calc.pin import DIAMETERS_MM
from mechnorm.rules.element import Element
from mechnorm.rules.elements._coupling import AS_A_COUPLING, CouplingInputs, offset_limit, size, smaller, spaced, stress
from mechnorm.rules.elements._coupling_sizing import larger, scaled
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.inputs import field


class PinBushInputs(CouplingInputs):
    pin_count: int = field("Number of pins", ge=2, example=6)
    pin_circle_mm: float = size("Diameter on which the pins stand", 85)
    pin_diameter_mm: float = size("Inside the bush; leave it out to be offered one", 12)
    bush_length_mm: float = size("Of the rubber", 20)
    bush_outer_diameter_mm: float = size("Of the rubber", 26)
    gap_mm: float = field("Between the flanges", ge=0, default=5)
    lever_arm_mm: float = size("Of a pin's force; for misaligned shafts, the gap plus the whole bush")
    material: str = field("Grade of the pins", example="C45")
    yield_mpa: float = stress("Yield strength of the pins")
    allowable_pressure_mpa: float = stress("On a bush; 5 to 7", 5, book("eq. 15.28"))
    allowable_bending_mpa: float = stress("In a pin; 0.25 to 0.4 of its yield strength")
    max_radial_offset_mm: float = offset_limit(0.3)
    max_angular_offset_deg: float = offset_limit(1)


_CURES = ("coupling.bush_pressure", "coupling.pin_bending")

ELEMENT = Element(
    type="pin_bush_coupling",
    summary="A pin-and-bush coupling: pressure on the rubber and bending of the pins",
    inputs=PinBushInputs,
    formulas=[pin_bush],
    parts=[AS_A_COUPLING, material_of(size="pin_diameter_mm")],
    refusals=[
        smaller("shaft_diameter_mm", "pin_circle_mm"),
        smaller("pin_diameter_mm", "bush_outer_diameter_mm"),
        *(spaced("pin_count", name, "pin_circle_mm") for name in ("pin_diameter_mm", "bush_outer_diameter_mm")),
    ],
    alternatives=[
        larger("bush_length_mm", "coupling.bush_pressure"),
        larger("pin_diameter_mm", *_CURES, among=DIAMETERS_MM),
        scaled(
            ("pin_circle_mm", "pin_diameter_mm", "bush_length_mm", "bush_outer_diameter_mm", "lever_arm_mm"), *_CURES
        ),
    ],
    method="""
The pins share the design torque of a [coupling](coupling.md) alike, and bend as cantilevers. Gafitanu allows 5 MPa on the rubber;
the warning above 2 MPa is from memory, and stating `allowable_pressure_mpa` replaces both. For shock and resonance see
[elastic_coupling](elastic_coupling.md).

A `lever_arm_mm` that ends short of the middle of the bush warns, and one within its first quarter fails: these limits are our own practice.

**Confirmed by** example 13.12 of Khurmi and Gupta.
""",
)
