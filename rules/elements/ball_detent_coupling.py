"""A safety coupling with spring-loaded balls."""

from collections.abc import Iterator
from math import ceil

from mechnorm.calc.coupling import detent
from mechnorm.calc.pin import HOLDING_SAFETY
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._coupling import AS_A_COUPLING, UNCONFIRMED, SafetyInputs, size, smaller
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class DetentInputs(SafetyInputs):
    ball_count: int = field("Number of balls", ge=1, example=8)
    ball_circle_mm: float = size("Diameter on which the balls stand", 80)
    spring_rate_n_per_mm: float = size("For one ball; divide that of a central spring by their number", 20)
    preload_deflection_mm: float = size("Of a spring, with the ball seated; leave it out to be offered one", 8)
    lift_mm: float = field("A ball's travel on the straight flank", ge=0, example=2)
    flank_angle_deg: float = field("Between the flank and the coupling's axis", gt=0, lt=90, example=45)
    friction: float = field("At rest and moving", ge=0, le=1, default=0.15)


@alternatives("safety_coupling.holds", "safety_coupling.protects", "safety_coupling.self_locking")
def other_preload(run: Run) -> Iterator[Change]:
    flank: Change = {} if run.need("lift_ratio") > 0 else {"flank_angle_deg": 45}
    per_mm = run.changed(flank | {"preload_deflection_mm": 1}).need("release_torque_min_nm")
    yield flank | {"preload_deflection_mm": ceil(10 * HOLDING_SAFETY * run.need("design_torque_nm") / per_mm) / 10}


ELEMENT = Element(
    type="ball_detent_coupling",
    summary="A ball-detent safety coupling: the torques at which it starts to lift and lets go",
    inputs=DetentInputs,
    formulas=[detent],
    parts=[AS_A_COUPLING],
    refusals=[smaller("shaft_diameter_mm", "ball_circle_mm")],
    alternatives=[other_preload],
    method=f"""
Axial balls sit in trapezoidal seats. They must stay seated up to 1.15 times the design torque of a [coupling](coupling.md), and leave
below `protected_torque_nm`. The formulas are Gafitanu's. Friction moves both torques: check its least and highest value in load
cases. The contact stress of the balls is not covered.

{UNCONFIRMED}
""",
)
