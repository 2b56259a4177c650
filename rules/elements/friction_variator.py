"""A variable drive by friction between rolling bodies."""

from collections.abc import Iterator

from mechnorm.calc.belt import variator
from mechnorm.calc.rounding import rounded_up
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._drive import DRIVE_FORMULAS, ONE_LOAD, DriveInputs
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class VariatorInputs(DriveInputs):
    torque_nm: float = field("Of the driving shaft; or give the power", gt=0, example=5)
    driver_radius_min_mm: float = field("The smallest running radius of the driver", gt=0, example=40)
    driver_radius_max_mm: float = field("The largest; else the radius does not change", gt=0, example=100)
    driven_radius_min_mm: float = field("The smallest running radius of the driven wheel", gt=0, example=80)
    driven_radius_max_mm: float = field("The largest; else the radius does not change", gt=0)
    friction: float = field(
        "Hardened steel in oil 0.04, dry 0.15; laminate on steel 0.2; rubber 0.5", gt=0, le=1, example=0.04
    )
    slip_safety: float = field("The torque at which it slips, over the nominal one", ge=1, le=10, default=1.5)
    contact_count: int = field("Contacts that share the torque", ge=1, le=100, default=1)
    contact_length_mm: float = field("Of the line of contact", gt=0, example=10)
    curvature_radius_mm: float = field("1/r = 1/r1 ± 1/r2, in the normal plane", gt=0, example=30)
    elastic_modulus_mpa: float = field("Of the pair: 2 E1 E2 / (E1 + E2)", gt=0, le=700000, example=210000)
    allowable_hertz_mpa: float = field("Of the weaker surface", gt=0, le=4000, example=1000)


@alternatives("variator.hertz")
def longer_contact(run: Run) -> Iterator[Change]:
    """The stress falls with the root of the length. A contact longer than the radius would mostly spin."""
    stress = run.changed({"contact_length_mm": 1}).need("hertz_stress_mpa")
    length = rounded_up((stress / run.need("allowable_hertz_mpa")) ** 2)
    if length <= run.need("driver_radius_min_mm"):
        yield {"contact_length_mm": length}


ELEMENT = Element(
    type="friction_variator",
    summary="A friction variator with line contact: range of ratios, pressing force and Hertzian stress",
    inputs=VariatorInputs,
    formulas=[DRIVE_FORMULAS, variator],
    refusals=[
        ONE_LOAD,
        refuse(
            "driver_radius_max_mm",
            lambda driver_radius_min_mm, driver_radius_max_mm: driver_radius_min_mm > driver_radius_max_mm,
            "the driver's smallest radius, {driver_radius_min_mm}, exceeds its largest, {driver_radius_max_mm}. Swap them.",
        ),
        refuse(
            "driven_radius_max_mm",
            lambda driven_radius_min_mm, driven_radius_max_mm: driven_radius_min_mm > driven_radius_max_mm,
            "the driven wheel's smallest radius, {driven_radius_min_mm}, exceeds its largest, {driven_radius_max_mm}. Swap them.",
        ),
    ],
    alternatives=[longer_contact],
    method="""
Coulomb's friction gives the pressing force at the driver's smallest radius, and Hertz's line contact the stress. Give the radius of curvature at that setting.
Point contact, spin, wear and heat are not covered. The friction values in the help are from memory. Check a belt variator as a [v_belt](v_belt.md) with its
catalogue power, at both ends of its range.

**No published example confirms this type.**
""",
)
