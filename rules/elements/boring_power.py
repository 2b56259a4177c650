"""A boring cut against the power of its motor."""

from collections.abc import Iterator

from mechnorm.calc.rounding import rounded_down, rounded_up
from mechnorm.calc.workshop import boring
from mechnorm.calc.workshop.boring import Work
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run


class BoringInputs(Inputs):
    depth_of_cut_mm: float = field("Radial", gt=0, example=1.5)
    feed_mm: float = field("For each revolution", gt=0, example=0.3)
    work_material: Work = field("Gives the specific cutting force", example="medium_steel")
    specific_cutting_force_mpa: float = field("At this feed", ge=50, le=20000)
    motor_power_kw: float = field("Rated", gt=0, example=2.2)
    efficiency: float = field("From motor to tool", gt=0, le=1, default=0.9)
    bore_diameter_mm: float = field("Gives the spindle speed", gt=0, example=80)
    cutting_speed_m_min: float = field("Replaces the speed that the inputs below give", gt=0)
    tool_life_min: float = field("Between two regrinds", gt=0, default=90, unit="min")
    hardness_hb: float = field("Brinell hardness of the steel", ge=80, le=450, default=200)
    shank_area_mm2: float = field("Section of the tool's shank", gt=0, default=625)
    lead_angle_deg: float = field("Of the main edge", gt=0, le=120, default=70)
    minor_angle_deg: float = field("Of the minor edge", gt=0, lt=90, default=20)
    nose_radius_mm: float = field("Of the tool", gt=0, default=1)
    condition_factor: float = field("0.7 for an uneven surface times 0.9 for boring", gt=0, le=2, default=0.63)


@alternatives("boring.power", take=2)
def slower_cut_or_larger_motor(run: Run) -> Iterator[Change]:
    """Below half its speed, it is no longer the same cut."""
    power = run.need("required_power_kw")
    if (motor := run.maybe("motor_power_kw") or 0) >= power / 2:
        yield {"cutting_speed_m_min": rounded_down(run.need("cutting_speed_m_min") * motor / power)}
    yield {"motor_power_kw": rounded_up(power)}


ELEMENT = Element(
    type="boring_power",
    summary="Cutting speed and motor power of a boring cut",
    inputs=BoringInputs,
    formulas=[boring],
    alternatives=[slower_cut_or_larger_motor],
    method="""
From the fourth of the Petrosani papers, its only source. Without a stated cutting speed, it takes that for roughing steel with a P10 carbide tool.
The motor must give its power at the spindle's speed; torque and chatter are not checked.

The paper labels the cutting speed mm/min, for m/min. Its example takes a cutting force of 2600 MPa where its own table has about 2900.
""",
)
