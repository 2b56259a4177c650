"""A centrifugal clutch with radially guided shoes."""

from collections.abc import Iterator

from mechnorm.calc.coupling import book, centrifugal
from mechnorm.calc.rounding import rounded_down, rounded_up
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._coupling import AS_A_COUPLING, CouplingInputs, friction, size, smaller, stress
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class CentrifugalInputs(CouplingInputs):
    shoe_count: int = field("Number of shoes", ge=2, example=4)
    shoe_mass_kg: float = size("Of one shoe; leave it and the width out to be offered both", 0.9)
    shoe_radius_mm: float = size("To a shoe's centre of mass, when it is on the drum", 80)
    drum_diameter_mm: float = size("Inside", 200)
    engagement_speed_rpm: float = field("At which the shoes just touch", ge=0, example=1050)
    shoe_angle_deg: float = field("That one lining covers", gt=0, le=180, example=60)
    shoe_width_mm: float = size("Of a lining", 45)
    friction: float = friction("Of lining on drum", 0.25)
    allowable_pressure_mpa: float = stress("On a lining", 0.2, book("eq. 15.111"))


@alternatives("clutch.torque", "clutch.pressure")
def other_shoes(run: Run) -> Iterator[Change]:
    """A clutch that never engages gets weaker springs too."""
    speed = run.need("speed_rpm")
    springs = {"engagement_speed_rpm": rounded_down(0.75 * speed)} if run.need("engagement_speed_rpm") >= speed else {}
    if per_kg := run.changed(springs | {"shoe_mass_kg": 1}).need("capacity_torque_nm"):
        mass = rounded_up(run.need("design_torque_nm") / per_kg)
        at_one_mm = run.changed(springs | {"shoe_mass_kg": mass, "shoe_width_mm": 1}).need("pressure_mpa")
        width = max(rounded_up(at_one_mm / run.need("allowable_pressure_mpa")), run.stated.get("shoe_width_mm", 0))
        yield springs | {"shoe_mass_kg": mass, "shoe_width_mm": width}


ELEMENT = Element(
    type="centrifugal_clutch",
    summary="A centrifugal clutch: torque at the running speed, spring force and lining pressure",
    inputs=CentrifugalInputs,
    formulas=[centrifugal],
    parts=[AS_A_COUPLING],
    refusals=[
        smaller("shaft_diameter_mm", "drum_diameter_mm"),
        refuse(
            "shoe_radius_mm",
            lambda shoe_radius_mm, drum_diameter_mm: 2 * shoe_radius_mm >= drum_diameter_mm,
            "shoe_radius_mm is {shoe_radius_mm}, outside a drum of {drum_diameter_mm}. Give the radius, not the diameter.",
        ),
        refuse(
            "shoe_angle_deg",
            lambda shoe_count, shoe_angle_deg: shoe_count * shoe_angle_deg > 360,
            "{shoe_count} shoes of {shoe_angle_deg} do not fit into the drum. Take shorter or fewer ones.",
        ),
    ],
    alternatives=[other_shoes],
    method="""
The shoes slide radially against springs, and must carry the design torque of a [coupling](coupling.md) at the running speed.
The heat of starting is not covered. Choose pivoted, self-energising shoes and powder couplings from their maker's tables.

**Confirmed by** example 22-10 of Jindal.
""",
)
