"""A gear coupling with crowned teeth."""

from mechnorm.calc.coupling import gear
from mechnorm.rules.element import Element
from mechnorm.rules.elements._coupling import (
    AS_A_COUPLING,
    UNCONFIRMED,
    CouplingInputs,
    offset_limit,
    size,
    smaller,
    stress,
)
from mechnorm.rules.elements._coupling_sizing import higher_rating, larger
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.inputs import field


class GearCouplingInputs(CouplingInputs):
    module_mm: float = size("Of the teeth", 2)
    teeth: int = field("Number of teeth", ge=6, example=36)
    face_width_mm: float = size("Of the hub's teeth", 12)
    pressure_angle_deg: float = field("Of the teeth", ge=10, le=45, default=20)
    crown_radius_mm: float = size("0.3 to 0.5 pitch radii if hardened, 0.7 to 2 if tempered", 55)
    material: str = field("Grade of the teeth", example="42CrMo4+QT")
    size_mm: float = size("Size of the blank at heat treatment", 80)
    yield_mpa: float = stress("Yield strength of the teeth")
    elastic_modulus_mpa: float = size("Young's modulus", default=210000)
    misalignment_share: float = field("Of the teeth that bear despite the angle; 0.3 to 0.9", gt=0, le=1, default=0.3)
    pitch_error_share: float = field("Of the teeth that bear despite pitch errors; 0.3 to 0.7", gt=0, le=1, default=0.3)
    angular_offset_deg: float = field("In one mesh; it lowers the maker's rating", ge=0, lt=90, default=0, warns=True)
    max_angular_offset_deg: float = offset_limit(1)


ELEMENT = Element(
    type="gear_coupling",
    summary="A gear coupling: its torque from the teeth, or the maker's rating lowered for the angle",
    inputs=GearCouplingInputs,
    formulas=[gear],
    parts=[AS_A_COUPLING, material_of()],
    refusals=[smaller("shaft_diameter_mm", "pitch_diameter_mm")],
    alternatives=[higher_rating, larger("teeth", "coupling.gear_capacity", among=range(20, 101, 2))],
    method=f"""
Gafitanu limits the force on a tooth by Hertzian stress and root bending, and lets few teeth bear. The estimate is so cautious that
exceeding it only warns. **From twice the estimate it fails: that limit is our own practice**, not the book's. So are the limits on the
crown radius: it warns beyond the book's range, which ends at two pitch radii, and fails beyond four.

For a bought coupling give `rated_torque_nm` instead of the teeth, as for any
[coupling](coupling.md). The book lowers that rating to 0.3 at 1° and top speed; the straight line in between is ours.

{UNCONFIRMED}
""",
)
