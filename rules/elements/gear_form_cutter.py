"""The disc cutter for a gear, and the profile of its gap."""

from mechnorm.calc.workshop import cutter
from mechnorm.calc.workshop.cutter import CutterSet
from mechnorm.rules.element import Element
from mechnorm.rules.inputs import Inputs, field


class CutterInputs(Inputs):
    teeth: int = field("Of the gear", ge=1, le=10000, example=18)
    module_mm: float = field("Normal module", gt=0, example=4)
    helix_angle_deg: float = field("Of the gear", ge=0, le=60, default=0)
    cutter_set: CutterSet = field("Cutters in the set; else 8 up to module 8, and 15 above")
    pressure_angle_deg: float = field("Normal pressure angle", ge=10, le=35, default=20)
    profile_shift: float = field("In modules", ge=-2, le=2, default=0)
    backlash_mm: float = field("By which the gap is widened on the pitch circle", ge=0, default=0)
    radius_mm: float = field("At which a point of the flank is wanted; of the virtual gear if helical", gt=0)


ELEMENT = Element(
    type="gear_form_cutter",
    summary="The number of the disc cutter for a gear, and points of the gap's flank",
    inputs=CutterInputs,
    formulas=[cutter],
    method="""
From the sixth of the Petrosani papers, whose example confirms the cutter's number. A helical gear counts with its virtual teeth. Each cutter is
exact only for the fewest teeth of its range, so form milling suits slow gears.

`radius_mm` must lie on the involute, between the root and a quarter of a module above the tip: that limit is our own practice.

The paper starts cutter 7 at 54 teeth, for 55, and prints 2 for z in the virtual tooth count. The backlash term of its eq. 11 belongs inside the bracket.
""",
)
