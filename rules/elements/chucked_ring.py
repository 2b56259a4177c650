"""A thin ring in the jaws of a chuck."""

from collections.abc import Iterator

from mechnorm.calc.rounding import rounded_down
from mechnorm.calc.workshop import ring
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run


class RingInputs(Inputs):
    jaw_count: int = field("Evenly spaced", ge=2, le=48, example=3)
    jaw_force_n: float = field("Of each jaw", gt=0, example=1000)
    outer_diameter_mm: float = field("Of the ring", gt=0, example=70)
    wall_thickness_mm: float = field("Of the ring", gt=0, example=3.5)
    width_mm: float = field("Of the ring, all of it gripped", gt=0, example=50)
    roundness_tolerance_um: float = field("Radial, from peak to valley", gt=0, example=40)
    material: str = field("Grade of the ring", example="C45")
    elastic_modulus_mpa: float = field("Of the ring", ge=100, le=1e6, default=210000)
    yield_mpa: float = field("Of the ring", gt=0, le=5000)


@alternatives("ring.roundness", "ring.yield")
def less_force(run: Run) -> Iterator[Change]:
    force = run.need("max_jaw_force_n")
    if strength := run.maybe("yield_mpa"):
        force = min(force, run.need("jaw_force_n") * strength / run.need("ring_stress_mpa"))
    yield {"jaw_force_n": rounded_down(force)}


@alternatives("ring.roundness", "ring.yield")
def more_jaws(run: Run) -> Iterator[Change]:
    yield from ({"jaw_count": count} for count in (3, 4, 6, 8, 12) if count > run.need("jaw_count"))


ELEMENT = Element(
    type="chucked_ring",
    summary="A thin ring in a chuck: loss of roundness, stress and the largest jaw force",
    inputs=RingInputs,
    formulas=[ring],
    parts=[material_of(size="wall_thickness_mm")],
    refusals=[
        refuse(
            "wall_thickness_mm",
            lambda wall_thickness_mm, outer_diameter_mm: 2 * wall_thickness_mm >= outer_diameter_mm,
            "a wall of {wall_thickness_mm} leaves no bore in {outer_diameter_mm}. Correct one of them.",
        )
    ],
    alternatives=[less_force, more_jaws],
    method="""
Bending of a thin ring under point jaws, for a mean radius of five walls or more. Wide soft jaws deform it less. Whether the force holds the
part against the cut is not checked.

The second of the Petrosani papers confirms the coefficient under a jaw. Its "deflection between the jaws" (0.0222 for three) is a relative
displacement; the radial one is 0.0143. Its remark that four jaws deform more than three contradicts its own coefficients.
""",
)
