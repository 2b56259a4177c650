"""A rigid jaw coupling that can slide."""

from math import pi

from mechnorm.calc.coupling import book, jaw
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements._coupling import (
    AS_A_COUPLING,
    UNCONFIRMED,
    CouplingInputs,
    offset_limit,
    size,
    smaller,
    stress,
)
from mechnorm.rules.elements._coupling_sizing import larger, scaled
from mechnorm.rules.inputs import field


class JawInputs(CouplingInputs):
    outer_diameter_mm: float = size("Of the jaws", 70)
    inner_diameter_mm: float = size("Of the jaws", 45)
    jaw_count: int = field("On one half; usually 3 to 6", ge=2, le=6, example=3)
    jaw_length_mm: float = size("Along the shaft", 15)
    jaw_thickness_mm: float = size("Tangential, at the root", 25)
    axial_offset_mm: float = field("How far the halves slide apart", ge=0, default=0)
    allowable_pressure_mpa: float = stress("On the flanks; 20 to 25", 20, book("eq. 15.9"))
    allowable_shear_mpa: float = stress("At the root", example=15)
    allowable_bending_mpa: float = stress("At the root", example=30)
    max_radial_offset_mm: float = offset_limit(0)
    max_angular_offset_deg: float = offset_limit(0)
    max_axial_offset_mm: float = offset_limit(16)


ELEMENT = Element(
    type="jaw_coupling",
    summary="A rigid, sliding jaw coupling: pressure, shear and bending of its jaws",
    inputs=JawInputs,
    formulas=[jaw],
    parts=[AS_A_COUPLING],
    refusals=[
        smaller("shaft_diameter_mm", "outer_diameter_mm"),
        smaller("inner_diameter_mm", "outer_diameter_mm"),
        smaller("axial_offset_mm", "jaw_length_mm"),
        refuse(
            "jaw_thickness_mm",
            lambda jaw_count, jaw_thickness_mm, outer_diameter_mm: (
                2 * jaw_count * jaw_thickness_mm > pi * outer_diameter_mm
            ),
            "jaws of {jaw_thickness_mm} leave no room for those of the other half. Take thinner or fewer ones.",
        ),
    ],
    alternatives=[
        larger("jaw_length_mm", "coupling.contact_pressure"),
        scaled(
            ("outer_diameter_mm", "inner_diameter_mm", "jaw_length_mm", "jaw_thickness_mm"),
            *("coupling.contact_pressure", "coupling.body_shear", "coupling.jaw_bending"),
        ),
    ],
    method=f"""
Metal jaws share the design torque of a [coupling](coupling.md) alike, which takes an accurate pitch. The formulas are Gafitanu's.
A jaw coupling with an elastomer spider is an [elastic_coupling](elastic_coupling.md).

{UNCONFIRMED}
""",
)
