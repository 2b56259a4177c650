"""An elastic coupling with a clamped rubber tyre."""

from mechnorm.calc.coupling import book, tyre
from mechnorm.rules.element import Element
from mechnorm.rules.elements._coupling import (
    AS_A_COUPLING,
    UNCONFIRMED,
    CouplingInputs,
    friction,
    offset_limit,
    size,
    smaller,
    stress,
)
from mechnorm.rules.elements._coupling_sizing import larger, scaled
from mechnorm.rules.inputs import field


class TyreInputs(CouplingInputs):
    clamp_inner_diameter_mm: float = size("Of the clamped bead", 90)
    clamp_outer_diameter_mm: float = size("Of the clamped bead", 125)
    wall_thickness_mm: float = size("Of the tyre", 10)
    outer_diameter_mm: float = size("Of the tyre, for the limit on rim speed; a fast coupling needs it", 180)
    bolt_count: int = field("On one side", ge=2, example=6)
    friction: float = friction("Of rubber on the clamp; 0.3 to 0.5", 0.3)
    allowable_pressure_mpa: float = stress("On the bead; 5 to 7", 5, book("eq. 15.32"))
    allowable_shear_mpa: float = stress("In the wall; 0.3 to 0.5", 0.3, book("eq. 15.33"))
    max_rim_speed_m_s: float = size("17.5 to 20", default=17.5)
    max_radial_offset_mm: float = offset_limit(2)
    max_angular_offset_deg: float = offset_limit(2)
    max_axial_offset_mm: float = offset_limit(3)


ELEMENT = Element(
    type="tyre_coupling",
    summary="A tyre coupling: clamping pressure, shear of the wall and rim speed",
    inputs=TyreInputs,
    formulas=[tyre],
    parts=[AS_A_COUPLING],
    refusals=[
        smaller("shaft_diameter_mm", "clamp_outer_diameter_mm"),
        smaller("clamp_inner_diameter_mm", "clamp_outer_diameter_mm"),
        smaller("clamp_outer_diameter_mm", "outer_diameter_mm"),
    ],
    alternatives=[
        larger("wall_thickness_mm", "coupling.tyre_shear"),
        scaled(
            ("clamp_outer_diameter_mm", "clamp_inner_diameter_mm", "wall_thickness_mm", "outer_diameter_mm"),
            *("coupling.tyre_shear", "coupling.tyre_pressure"),
        ),
    ],
    method=f"""
Friction on both faces of each bead carries the design torque of a [coupling](coupling.md). The formulas and limits are Gafitanu's.
For shock and resonance see [elastic_coupling](elastic_coupling.md).

{UNCONFIRMED}
""",
)
