"""A safety coupling whose pins break."""

from collections.abc import Iterator
from math import ceil
from typing import Literal

from mechnorm.calc import pin
from mechnorm.calc.coupling import book
from mechnorm.calc.formula import formula
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._coupling import AS_A_COUPLING, UNCONFIRMED, SafetyInputs, size, smaller, spaced, stress
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

ShearPin = Literal["plain", "grooved"]


class ShearPinInputs(SafetyInputs):
    pin_count: int = field("Number of pins", ge=1, le=4, example=1)
    pin_diameter_mm: float = size("Where it breaks; leave it out to be offered one", 2.5)
    pin_circle_mm: float = size("Diameter on which the pins stand; usually 2.5 to 3.5 shaft diameters", 90)
    pin_type: ShearPin = field("`grooved` has a groove in the shear plane", default="plain")
    material: str = field("Grade of the pins")
    tensile_mpa: float = stress("Least tensile strength of the pins", example=600)
    tensile_max_mpa: float = stress("Highest tensile strength of the pins", example=700)


@formula("g_low", source=book("eq. 15.66"))
def breaking_share_min(pin_type: ShearPin) -> float:
    """The least shear strength over tensile strength."""
    return pin.breaking_share_min("notched" if pin_type == "grooved" else "plain")


@formula("g_high", source=book("eq. 15.66"))
def breaking_share_max(pin_type: ShearPin) -> float:
    """The greatest shear strength over tensile strength."""
    return pin.breaking_share_max("notched" if pin_type == "grooved" else "plain")


_CURES = ("safety_coupling.holds", "safety_coupling.protects")


@alternatives(*_CURES)
def other_pins(run: Run) -> Iterator[Change]:
    """A material's strength is read for the pin's size, so a first pin is needed to find the right one."""
    trial = run.changed({"pin_diameter_mm": run.stated.get("pin_diameter_mm", 1)})
    for steps in (2, 10, 100):
        yield {"pin_diameter_mm": ceil(steps * trial.need("required_pin_diameter_mm")) / steps}


@alternatives(*_CURES)
def other_circle(run: Run) -> Iterator[Change]:
    """The same pins, if the circle need not move far."""
    share = pin.HOLDING_SAFETY * run.need("design_torque_nm") / run.need("release_torque_min_nm")
    if 0.7 <= share <= 1.4:
        yield {"pin_circle_mm": ceil(share * run.need("pin_circle_mm"))}


ELEMENT = Element(
    type="shear_pin_coupling",
    summary="A shear-pin coupling: it must hold the working torque, and break before the drive does",
    inputs=ShearPinInputs,
    formulas=[this_module(), pin.release_torque_min_nm, pin.release_torque_max_nm, pin.required_pin_diameter_mm],
    parts=[AS_A_COUPLING, material_of(size="pin_diameter_mm")],
    refusals=[
        smaller("tensile_mpa", "tensile_max_mpa", or_equal=True),
        smaller("shaft_diameter_mm", "pin_circle_mm"),
        spaced("pin_count", "pin_diameter_mm", "pin_circle_mm"),
    ],
    alternatives=[other_pins, other_circle],
    method=f"""
The weakest pins must hold 1.15 times the design torque of a [coupling](coupling.md), and the strongest must break below
`protected_torque_nm`. Each [pin](pin.md) has one shear plane, between hardened bushes. It shears at 0.68 to 0.81 of its tensile
strength, or at 0.86 to 1.1 in a groove (Gafitanu). Never round a pin up: move the circle instead. Confirm the torque by test.

{UNCONFIRMED}
""",
)
