"""A single or double Cardan joint."""

from collections.abc import Iterator

from mechnorm.calc.coupling import cardan
from mechnorm.calc.coupling.cardan import YokePhase
from mechnorm.calc.formula import stated
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._coupling import AS_A_COUPLING, CouplingInputs, size
from mechnorm.rules.elements._coupling_sizing import higher_rating
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class CardanInputs(CouplingInputs):
    angle_deg: float = field("Between the shafts of the first joint", ge=0, le=45, example=10)
    second_angle_deg: float = field("Between the shafts of a second joint", ge=0, le=45, example=10)
    yoke_phase_deg: YokePhase = field("0: both yokes of the middle shaft lie in one plane; 90: crossed", default=0)
    trunnion_radius_mm: float = size("From the axis to the middle of a needle bearing")
    rated_torque_nm: float = size("The maker's rating at this angle and speed", 150)


@alternatives("coupling.cardan_uniform")
def second_joint(run: Run) -> Iterator[Change]:
    in_phase = {"yoke_phase_deg": 0} if run.need("yoke_phase_deg") else {}
    yield in_phase | {"second_angle_deg": run.need("angle_deg")}


ELEMENT = Element(
    type="cardan_joint",
    summary="A single or double Cardan joint: uneven output speed, peak torque, and the forces on trunnions and shafts",
    inputs=CardanInputs,
    formulas=[cardan],
    parts=[AS_A_COUPLING],
    refusals=[
        refuse(
            "yoke_phase_deg",
            (stated("yoke_phase_deg"), ~stated("second_angle_deg")),
            "yoke_phase_deg is for two joints. Give second_angle_deg, or leave it out.",
        )
    ],
    alternatives=[second_joint, higher_rating],
    method="""
One joint turns its output unevenly. A second one at the same angle undoes that, if the three shafts and both yokes of the middle
shaft lie in one plane; the middle shaft still turns unevenly. The limit, that of one joint at 3°, is from memory.
Strength is checked only against the maker's rating, as for any [coupling](coupling.md).

**Confirmed by** a solved exercise for the speeds of one joint. The double joint and the forces are derived from kinematics and
statics, and have no published example.
""",
)
