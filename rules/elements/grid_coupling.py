"""An elastic coupling with a serpentine spring."""

from mechnorm.calc.coupling import grid
from mechnorm.rules.element import Element
from mechnorm.rules.elements._coupling import (
    AS_A_COUPLING,
    UNCONFIRMED,
    CouplingInputs,
    offset_limit,
    size,
    smaller,
    spaced,
    stress,
)
from mechnorm.rules.elements._coupling_sizing import larger
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.inputs import field


class GridInputs(CouplingInputs):
    teeth: int = field("On one half: the number of strands", ge=2, example=24)
    grid_diameter_mm: float = size("Mean diameter of the spring", 90)
    strip_width_mm: float = size("Radial", 6)
    strip_thickness_mm: float = size("Tangential", 1.5)
    free_length_mm: float = size("Of a strand, between its points of contact", 25)
    material: str = field("Grade of the spring", example="61SiCr7")
    yield_mpa: float = stress("Yield strength of the spring")
    elastic_modulus_mpa: float = size("Young's modulus", default=206000)
    allowable_bending_mpa: float = stress("0.5 to 0.7 of the yield strength")
    max_radial_offset_mm: float = offset_limit(0.5)
    max_angular_offset_deg: float = offset_limit(1.15)
    max_axial_offset_mm: float = offset_limit(4)


ELEMENT = Element(
    type="grid_coupling",
    summary="A grid coupling with straight teeth: bending of the spring, and its stiffness",
    inputs=GridInputs,
    formulas=[grid],
    parts=[AS_A_COUPLING, material_of(size="strip_thickness_mm")],
    refusals=[
        smaller("shaft_diameter_mm", "grid_diameter_mm"),
        spaced("teeth", "strip_thickness_mm", "grid_diameter_mm"),
    ],
    alternatives=[larger(name, "coupling.grid_bending") for name in ("strip_thickness_mm", "strip_width_mm")],
    method=f"""
Each strand is a beam, held at both ends, under its share of the design torque of a [coupling](coupling.md). The formulas are
Gafitanu's, for straight teeth; curved teeth stiffen under load. An [elastic_coupling](elastic_coupling.md) can take
`stiffness_nm_per_rad` to find the resonance.

{UNCONFIRMED}
""",
)
