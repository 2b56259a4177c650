"""A cross, axial, dowel or shear pin."""

from collections.abc import Iterator
from math import ceil, floor

from mechnorm.calc import pin
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.pin import DIAMETERS_MM, PARTS, Joint, LoadType, PinType, breaks, holds, is_axial, is_cross, is_dowel
from mechnorm.calc.wording import listed, show
from mechnorm.rules.element import Change, Element, Refusal, alternatives, refuse
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.elements._part_size import is_cast
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run


class PinInputs(Inputs):
    joint: Joint = field(
        "`cross` through shaft and hub, `axial` in their joint, `dowel` across a clamped face, `shear` to break",
        example="cross",
    )
    pin_diameter_mm: float = field(
        "Of a taper pin the small end, of a notched one the notch; leave it out to be offered one", gt=0, example=8
    )
    pin_type: PinType = field(
        "`plain` is parallel or tapered; `notched` is for a shear pin. No spring pins", default="plain"
    )
    pin_count: int = field("Dowel or shear pins, in holes reamed together", ge=1, le=4, default=1)
    shaft_diameter_mm: float = field("Of the solid shaft of a cross or axial pin", gt=0, example=30)
    hub_outer_diameter_mm: float = field("Of the hub of a cross pin", gt=0, example=55)
    length_mm: float = field(
        "Axial pin: its bearing length. Dowel: the shorter of the lengths held in the two parts", gt=0
    )
    pin_circle_mm: float = field("Diameter on which dowel or shear pins carry a torque", gt=0)
    torque_nm: float = field("Nominal torque", ge=0, example=60)
    force_n: float = field("Across all dowels together; 0 for dowels that only locate", ge=0)
    application_factor: float = field(
        "1 for smooth running, to 2.25 for heavy shock on both sides", ge=1, default=1, warns=True, example=1.25
    )
    load_type: LoadType = field("Sets the allowable stresses", default="pulsating")
    material: str = field("Grade of the pin", example="C45+C")
    shaft_material: str = field("Grade of the shaft, or of a dowel's first part", example="C45")
    hub_material: str = field("Grade of the hub, or of a dowel's second part", example="S355JR")
    shaft_size_mm: float = field("Size for the shaft's strength; else its diameter", gt=0)
    hub_size_mm: float = field("Size for the hub's strength; else its diameter, or its wall if cast", gt=0)
    tensile_mpa: float = field("Least tensile strength of the pin", gt=0, le=5000)
    shaft_tensile_mpa: float = field("Least tensile strength of the shaft", gt=0, le=5000)
    hub_tensile_mpa: float = field("Least tensile strength of the hub", gt=0, le=5000)
    allowable_pressure_mpa: float = field("Replaces the materials' limit", gt=0, le=5000)
    allowable_shear_mpa: float = field("Replaces the material's limit", gt=0, le=5000)
    tensile_max_mpa: float = field("Highest tensile strength of a shear pin", gt=0, le=5000)
    protected_torque_nm: float = field("The most that the drive behind a shear pin may see", gt=0)


@formula(origin="given", when=given("shaft_diameter_mm"))
def shaft_size_mm(shaft_diameter_mm: float) -> float:
    """The size for which the shaft's strength is read."""
    return shaft_diameter_mm


@formula(origin="given", when=(given("hub_material"), given("hub_outer_diameter_mm"), given("shaft_diameter_mm")))
def hub_size_mm(hub_family: str, hub_outer_diameter_mm: float, shaft_diameter_mm: float) -> float:
    """The wall of a casting; otherwise the outer diameter."""
    return abs(hub_outer_diameter_mm - shaft_diameter_mm) / 2 if is_cast(hub_family) else hub_outer_diameter_mm


@formula(when=(is_cross, given("hub_material"), lambda hub_family: hub_family.endswith("iron")))
def hub_ratio_min__iron() -> float:
    """The usual least hub diameter of iron, in shaft diameters."""
    return 2.5


@formula(when=is_cross)
def hub_ratio_min() -> float:
    """The usual least hub diameter, in shaft diameters."""
    return 1.5


@formula()
def label(joint: Joint, pin_diameter_mm: float) -> str:
    return f"{joint} pin Ø{show(pin_diameter_mm)}"


@formula(when=is_cross)
def fatigue_note() -> str:
    return "The hole weakens the shaft. Check the shaft there with the notch `cross_hole`."


@formula(when=breaks)
def scatter_note() -> str:
    return "The breaking torque of shear pins scatters widely. Confirm it by test."


_THINNEST = {"cross": 0.15, "axial": 0.125}  # in shaft diameters: about one standard size below usual practice


def _diameters(run: Run, change: Change) -> Iterator[Change]:
    """The change with each standard pin that stands the shear, thinnest first. Without a load, nearest first."""
    if not run.need("is_loaded"):
        own = run.need("pin_diameter_mm")
        yield from (change | {"pin_diameter_mm": size} for size in sorted(DIAMETERS_MM, key=lambda d: abs(d - own)))
        return
    share = _THINNEST.get(run.need("joint"))
    thinnest = share * run.need("shaft_diameter_mm") if share else 0
    for diameter in (size for size in DIAMETERS_MM if size >= thinnest - 1e-9):
        trial = run.changed(change | {"pin_diameter_mm": diameter})
        if trial.need("shear_mpa") <= trial.need("allowable_shear_mpa"):
            yield change | {"pin_diameter_mm": diameter}


_CURES = ("pin.geometry", "pin.shear", "pin.pressure", "pin.proportions", "pin.standard_size")


def _advice(run: Run) -> str:
    run.need("shaft_governs")  # silent while an input is missing
    return "No standard pin passes. Try stronger parts or a larger joint; for a high torque, a key or a spline."


@alternatives(*_CURES, otherwise=_advice)
def standard_pins(run: Run) -> Iterator[Change]:
    if holds(run.need("joint")):
        yield from _diameters(run, {})


@alternatives(*_CURES)
def other_proportions(run: Run) -> Iterator[Change]:
    """A hub, a length or a number of pins as usual practice has them."""
    joint = run.need("joint")
    if is_cross(joint):
        outer = ceil(run.need("hub_ratio_min") * run.need("shaft_diameter_mm"))
        if outer > run.stated.get("hub_outer_diameter_mm", 0):
            yield from _diameters(run, {"hub_outer_diameter_mm": outer})
    elif is_axial(joint):
        yield from _diameters(run, {"length_mm": floor(1.5 * run.need("shaft_diameter_mm"))})
    elif is_dowel(joint) and run.need("is_loaded"):
        for count in range(run.need("pin_count"), 5):
            for change in _diameters(run, {"pin_count": count} if count > run.need("pin_count") else {}):
                if (length := ceil(2 * change["pin_diameter_mm"])) > run.stated.get("length_mm", 0):
                    yield change | {"length_mm": length}


@alternatives("pin.holds", "pin.protects")
def shear_pins(run: Run) -> Iterator[Change]:
    for steps in (10, 100):
        yield {"pin_diameter_mm": ceil(steps * run.need("required_pin_diameter_mm")) / steps}


def _only_for(name: str, *joints: Joint) -> Refusal:
    message = f"{name} plays no part in joint {{joint}}; it is for {listed(joints)}. Leave it out."
    return refuse(name, (stated(name), lambda joint: joint not in joints), message)


ELEMENT = Element(
    type="pin",
    summary="A cross, axial, dowel or shear pin: shear, pressure or breaking torque, and the thinnest that passes",
    inputs=PinInputs,
    formulas=[this_module(), pin],
    parts=[material_of(size="pin_diameter_mm"), *map(material_of, PARTS)],
    refusals=[
        _only_for("force_n", "dowel"),
        _only_for("length_mm", "axial", "dowel"),
        _only_for("pin_circle_mm", "dowel", "shear"),
        *(_only_for(name, "shear") for name in ("tensile_max_mpa", "protected_torque_nm")),
        *(
            _only_for(name, "cross", "axial", "dowel")
            for name in ("allowable_pressure_mpa", "allowable_shear_mpa", "load_type")
        ),
        refuse(
            "pin_count",
            lambda joint, pin_count: joint in ("cross", "axial") and pin_count > 1,
            "several {joint} pins do not share a torque evenly, and are not covered. Check one pin for all of it.",
        ),
        refuse(
            "pin_count",
            (is_dowel, lambda pin_count, torque_nm: pin_count == 1 and torque_nm > 0),
            "one dowel cannot carry a torque. Give pin_count 2 or more, and pin_circle_mm.",
        ),
        refuse(
            "pin_type",
            lambda joint, pin_type: pin_type == ("grooved" if breaks(joint) else "notched"),
            "pin_type {pin_type} is not for joint {joint}. A shear pin is plain or notched; the others are plain or grooved.",
        ),
        refuse(
            "tensile_max_mpa",
            (breaks, lambda tensile_mpa, tensile_max_mpa: tensile_max_mpa < tensile_mpa),
            "tensile_max_mpa is {tensile_max_mpa}, below the least strength of {tensile_mpa}. Correct one of them.",
        ),
    ],
    alternatives=[standard_pins, other_proportions, shear_pins],
    method="""
**The formulas, allowable stresses and standard diameters are from memory** of Roloff/Matek, Decker and ISO 2338, and no published
example confirms them. The breaking torque of shear pins is from Gafitanu 2002.

The allowable pressure is 0.35 of the tensile strength under a steady load and 0.25 under a pulsating one; for shear, 0.2 and 0.15.
A grooved pin has 0.7 of these. Shear takes the pin's strength, and each pressure the lower of the pin's and the part's.
Our own practice adds: half the pulsating values for a reversing load, no strength beyond 800 MPa since a hardened pin is
brittle, and no dowel length beyond two diameters. Dowels get no credit for friction.

A shear pin is meant to break. With its least strength it must hold 1.15 times the working torque, and with its highest it
must break below `protected_torque_nm`. It has one shear plane, between hardened bushes.

Metals and solid shafts only. Spring pins, and clevis pins, which bend, are not covered.
""",
)
