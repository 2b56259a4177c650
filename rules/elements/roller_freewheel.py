"""A roller freewheel."""

from collections.abc import Iterator
from math import ceil, cos, pi, radians, sin

from mechnorm.calc.coupling import freewheel
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._coupling import (
    AS_A_COUPLING,
    UNCONFIRMED,
    CouplingInputs,
    friction,
    size,
    smaller,
    stress,
)
from mechnorm.rules.elements._coupling_sizing import larger
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

_PARTS = ("roller_", "race_", "ramp_", "ring_")


class FreewheelInputs(CouplingInputs):
    roller_count: int = field("Number of rollers", ge=3, example=5)
    roller_diameter_mm: float = size("The race is usually 5 to 9 times as large, in vehicles 9 to 15", 12)
    roller_length_mm: float = size("Usually 1.25 to 3 diameters", 24)
    race_diameter_mm: float = size("Bore of the outer ring", 96)
    ramp_distance_mm: float = size("From the axis to a flat; leave it out to be offered one", 35.75)
    friction: float = friction("Of the rollers; 0.06 to 0.1", 0.06)
    hardness_hrc: float = field("Of the softest of rollers, star and race", ge=20, le=70, default=60)
    load_cycles: float = size("Engagements in its life", default=1e7)
    elastic_modulus_mpa: float = size("Young's modulus", default=210000)
    ring_width_mm: float = size("Of the outer ring", 30)
    ring_thickness_mm: float = size("0.5 to 0.6 roller diameters if pressed in, 0.8 to 1.2 if free", 12)
    material: str = field("Grade of the outer ring", example="16MnCr5")
    yield_mpa: float = stress("Yield strength of the outer ring")
    allowable_hertz_mpa: float = stress("25 to 37 times the hardness in HRC")


@alternatives("freewheel.grip", "freewheel.hertz", "freewheel.ring")
def other_ramps(run: Run) -> Iterator[Change]:
    """A wedge that grips with a tenth to spare."""
    angle, roller = min(0.9 * run.need("friction_angle_deg"), 4), run.need("roller_diameter_mm")
    distance = ((run.need("race_diameter_mm") - roller) * cos(radians(2 * angle)) - roller) / 2
    yield {"ramp_distance_mm": ceil(100 * distance) / 100}


@alternatives("freewheel.hertz", "freewheel.ring")
def larger_freewheel(run: Run) -> Iterator[Change]:
    """The same shape, to scale, so that the wedge keeps its angle."""
    for scale in (1.25, 1.5, 2, 2.5):
        yield {
            name: scale * run.need(name)
            for name in FreewheelInputs.model_fields
            if name.startswith(_PARTS) and name.endswith("_mm")
        }


ELEMENT = Element(
    type="roller_freewheel",
    summary="A roller freewheel: grip angle, contact stress and the stress in the outer ring",
    inputs=FreewheelInputs,
    formulas=[freewheel],
    parts=[AS_A_COUPLING, material_of(size="ring_thickness_mm")],
    refusals=[
        smaller("shaft_diameter_mm", "race_diameter_mm"),
        smaller("roller_length_mm", "ring_width_mm", or_equal=True),
        refuse(
            "roller_count",
            lambda roller_count, roller_diameter_mm, race_diameter_mm: (
                roller_diameter_mm >= (race_diameter_mm - roller_diameter_mm) * sin(pi / roller_count)
            ),
            "{roller_count} rollers of {roller_diameter_mm} do not fit into the race. Take fewer or thinner ones.",
        ),
    ],
    alternatives=[
        other_ramps,
        larger("roller_length_mm", "freewheel.hertz"),
        larger("roller_count", "freewheel.hertz", "freewheel.ring", among=range(4, 13)),
        larger("ring_thickness_mm", "freewheel.ring"),
        larger_freewheel,
    ],
    method=f"""
Rollers wedge between flat ramps on the inner star and the outer ring, and share the design torque of a [coupling](coupling.md) alike.
The grip angle is usually 3 to 4°. Hundredths of a millimetre move it: check both limits of `ramp_distance_mm` in load cases.

The formulas are those of Gafitanu 2002, with three corrections. The constant of eq. 15.108 belongs to daN/mm², and gives a
contact stress 3.16 times too low in MPa. Table 15.12 takes the roller's force from the friction angle, which holds only on the point
of slipping; the grip angle gives the real, larger force. In eq. 15.109 the bending stress has the wrong sign, and would cancel the tension.

{UNCONFIRMED}
""",
)
