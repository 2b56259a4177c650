"""What all couplings and clutches share: their duty, a maker's ratings, and the offsets of the shafts."""

import operator
from math import pi, sin
from typing import Any, Literal

from mechnorm.calc import service
from mechnorm.calc.coupling import book, duty
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import Guard, formula, given
from mechnorm.kb import couplings
from mechnorm.rules.element import Element, Part, Refusal, refuse
from mechnorm.rules.elements._drive import DRIVE_FORMULAS, ONE_LOAD, DriveInputs
from mechnorm.rules.inputs import field

Driver = Literal["electric", "engine_multi_cylinder", "engine_single_cylinder"]
LoadClass = Literal["steady", "medium", "heavy"]

UNCONFIRMED = "**No published example confirms this type.**"


def size(help: str, example: float | None = None, **details: Any) -> Any:
    return field(help, gt=0, example=example, **details)


def stress(help: str, default: float | None = None, source: str | None = None, **details: Any) -> Any:
    """A strength, or an allowable stress with the source of its default."""
    return field(
        help, gt=0, le=5000, default=default, source=source, evidence="one-source" if source else None, **details
    )


def friction(help: str, default: float | None = None) -> Any:
    return field(help, gt=0, le=1, default=default)


def offset_limit(default: float | None = None) -> Any:
    """The maker's limit fails a coupling; the default, which is usual for its type, only warns."""
    cited: dict[str, Any] = (
        {} if default is None else {"source": book("sections 15.3 to 15.5"), "evidence": "one-source"}
    )
    return field("The most that the maker allows", ge=0, default=default, **cited)


class CouplingInputs(DriveInputs):
    power_kw: float = size("Nominal power; or give the torque", 7.5)
    speed_rpm: float = size("Speed of the driving shaft", 1440)
    driver: Driver = field("Sets the service factor; a turbine or a fluid motor is `electric`", example="electric")
    load_class: LoadClass = field("Shocks of the driven machine", default="steady", example="medium")
    hours_per_day: float = field("Running time", ge=0, le=24, default=8)
    starts_per_hour: float = field("Starts", ge=0, default=1)
    service_factor: float = field("The maker's own; it replaces that of the duty", ge=0.9, le=4, default=1, warns=True)
    rated_torque_nm: float = size("The maker's rating")
    max_speed_rpm: float = size("The maker's limit")
    max_bore_mm: float = size("The largest bore that the maker offers")
    shaft_diameter_mm: float = size("Of the thicker shaft")
    radial_offset_mm: float = field("Between the shafts' axes", ge=0)
    angular_offset_deg: float = field("Between the shafts' axes", ge=0, lt=90)
    axial_offset_mm: float = field("Movement along the shafts", ge=0)
    max_radial_offset_mm: float = offset_limit()
    max_angular_offset_deg: float = offset_limit()
    max_axial_offset_mm: float = offset_limit()


class RigidInputs(CouplingInputs):
    shaft_diameter_mm: float = size("Of the shafts", 30)
    aligned_and_balanced: bool = field("Lets a rigid coupling run above 250 rpm", default=False, example=True)
    max_radial_offset_mm: float = offset_limit(0.005)
    max_angular_offset_deg: float = offset_limit(0)
    max_axial_offset_mm: float = offset_limit(0)


class BoltedInputs(RigidInputs):
    bolt_core_diameter_mm: float = size("Of the thread of a bolt that clamps")
    friction: float = friction("Of the clamped faces; 0.2 to 0.3", 0.2)
    tightening_factor: float = field("For the torsion of tightening", ge=1, le=2, default=1.3)
    allowable_bolt_stress_mpa: float = stress("In tension, for a bolt that clamps")


class SafetyInputs(CouplingInputs):
    protected_torque_nm: float = size("The most that the drive behind it may see", 150)


@formula(origin="table", when=given("driver"))
def duty_factor(driver: Driver, load_class: LoadClass, hours_per_day: float) -> Cited[float]:
    """For the two machines and the daily hours."""
    row = couplings.duty(driver, load_class, hours_per_day)
    return Cited(row.duty_factor, row.source, row.evidence)


COUPLING = Element("coupling", "", CouplingInputs, [DRIVE_FORMULAS, service, duty_factor, duty], refusals=[ONE_LOAD])
AS_A_COUPLING = Part(COUPLING, skip=("coupling.rated_torque",))
"""The part that gives a type the duty and the rules of any coupling. Each type says when it needs a rating."""


def smaller(inner: str, outer: str, *, or_equal: bool = False) -> Refusal:
    is_too_large = Guard("test", (inner, outer), operator.gt if or_equal else operator.ge)
    relation = "at most" if or_equal else "smaller than"
    return refuse(
        inner,
        is_too_large,
        f"{inner} is {{{inner}}}, but must be {relation} {outer}, {{{outer}}}. Correct one of them.",
    )


def spaced(count: str, diameter: str, circle: str) -> Refusal:
    """Round parts on a circle must not touch."""
    touch = Guard("test", (count, diameter, circle), lambda z, d, on: d >= on * (sin(pi / z) if z > 1 else 1))
    message = f"{count} {{{count}}} with {diameter} {{{diameter}}} does not fit on {circle} {{{circle}}}. Take a larger circle."
    return refuse(count, touch, message)
