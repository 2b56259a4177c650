"""A split sleeve, bolted round two shaft ends."""

from mechnorm.calc.coupling.rigid import BOLT_CORES_MM, bolt_force_n__clamp, bolt_stress_mpa
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements._coupling import AS_A_COUPLING, BoltedInputs, size, stress
from mechnorm.rules.elements._coupling_sizing import larger
from mechnorm.rules.inputs import field


class ClampInputs(BoltedInputs):
    bolt_count: int = field("All bolts; half of them clamp each shaft", ge=4, example=4)
    bolt_core_diameter_mm: float = size("Of the thread; leave it out to be offered that of a metric bolt", 8.16)
    allowable_bolt_stress_mpa: float = stress("In tension", example=160)


ELEMENT = Element(
    type="clamp_coupling",
    summary="A split sleeve that grips by friction: preload and stress of its bolts",
    inputs=ClampInputs,
    formulas=[bolt_force_n__clamp, bolt_stress_mpa],
    parts=[AS_A_COUPLING],
    refusals=[
        refuse(
            "bolt_count", lambda bolt_count: bolt_count % 2, "half the bolts clamp each shaft. Give an even bolt_count."
        )
    ],
    alternatives=[larger("bolt_core_diameter_mm", "coupling.bolt_tension", among=BOLT_CORES_MM)],
    method="""
Friction alone carries the design torque of a [coupling](coupling.md); a key is only a reserve. The pressure is taken as even
round the bore. A loose sleeve that touches along a line needs 1.57 times the preload: divide `friction` by that.
Suggested cores are those of metric coarse threads, whose pitches are from memory.

**Confirmed by** example 13.5 of Khurmi and Gupta.
""",
)
