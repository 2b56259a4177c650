"""The break neck of an airport light's support."""

from collections.abc import Iterator
from math import pi

from mechnorm.calc.roots import root
from mechnorm.calc.rounding import round_sizes
from mechnorm.calc.workshop import frangible
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_ALLOY = "EN AW-6082, after the Petrosani papers, no. 11"


class FrangibleInputs(Inputs):
    neck_outer_diameter_mm: float = field("At the root of the groove; leave it out to be offered one", gt=0, example=42)
    neck_inner_diameter_mm: float = field("Bore at the neck", ge=0, example=40.3)
    tensile_mpa: float = field(
        "Least strength of the neck", gt=0, le=3000, default=310, source=_ALLOY, evidence="one-source"
    )
    tensile_max_mpa: float = field("Highest strength of the neck", gt=0, le=3000, example=380)
    neck_height_mm: float = field("Above the ground", ge=0, example=30)
    test_arm_mm: float = field("From the neck to the test force", gt=0)
    tube_outer_diameter_mm: float = field("Of the tube above the neck", gt=0, example=40)
    tube_wall_mm: float = field("Of that tube", gt=0, example=5)
    tube_yield_mpa: float = field("Of that tube", gt=0, le=3000, default=250, source=_ALLOY, evidence="one-source")
    wind_speed_km_h: float = field("Of wind or jet blast", gt=0, default=480)
    exposed_area_m2: float = field("Of light and tube, facing the wind", gt=0, example=0.04)
    pressure_centre_mm: float = field("Of that area, above the neck", gt=0, example=300)
    drag_coefficient: float = field("Of light and tube", gt=0, le=3, default=1.2)


@alternatives("frangible.holds", "frangible.breaks", "frangible.wind")
def necks(run: Run) -> Iterator[Change]:
    """On this bore: for the middle of the band, or as near to it as passes."""
    bore, strength = run.need("neck_inner_diameter_mm"), run.need("tensile_mpa")

    def outer_mm(moment_nm: float) -> float:
        modulus = 1000 * moment_nm / strength
        widest = bore + (64 * modulus / pi) ** (1 / 3)
        return root(lambda outer: frangible.neck_modulus_mm3(outer, bore) - modulus, bore + 1e-6, widest)

    for moment in (441, 400, 480, 360, 520, 320, 560, 280, 600, 240, 640):
        yield {"neck_outer_diameter_mm": round(20 * outer_mm(moment)) / 20}


@alternatives("frangible.tube")
def thicker_tube(run: Run) -> Iterator[Change]:
    walls = round_sizes(run.need("tube_wall_mm"), run.need("tube_outer_diameter_mm") / 2)
    return ({"tube_wall_mm": wall} for wall in walls)


ELEMENT = Element(
    type="frangible_coupling",
    summary="The break neck of an airport light: it must stand the wind and break when struck",
    inputs=FrangibleInputs,
    formulas=[frangible],
    refusals=[
        refuse(
            "neck_inner_diameter_mm",
            lambda neck_inner_diameter_mm, neck_outer_diameter_mm: neck_inner_diameter_mm >= neck_outer_diameter_mm,
            "a bore of {neck_inner_diameter_mm} leaves no neck inside {neck_outer_diameter_mm}. Correct one of them.",
        ),
        refuse(
            "tube_wall_mm",
            lambda tube_wall_mm, tube_outer_diameter_mm: 2 * tube_wall_mm > tube_outer_diameter_mm,
            "a wall of {tube_wall_mm} is more than half of {tube_outer_diameter_mm}. Correct one of them.",
        ),
        refuse(
            "tensile_max_mpa",
            lambda tensile_mpa, tensile_max_mpa: tensile_max_mpa < tensile_mpa,
            "the highest strength, {tensile_max_mpa}, is below the least, {tensile_mpa}. Correct one of them.",
        ),
    ],
    alternatives=[necks, thicker_tube],
    method="""
From the eleventh of the Petrosani papers, whose prototype confirms the breaking moment. The limits are those that it quotes from
FAA AC 150/5345-46D and ICAO Doc 9157, part 6. **This sizes a prototype; approval needs a test.** Fatigue is not checked, and the paper's own
safety of the notch in gusts is below 1.

The paper's tube stresses of 432.8 and 153.05 MPa do not reproduce; the formula gives 418.8 and 157.9.
""",
)
