"""Two bolted flanges."""

from collections.abc import Iterator
from math import ceil

from mechnorm.calc.coupling import KHURMI, flange
from mechnorm.calc.coupling.rigid import BOLT_CORES_MM, BOLTS_MM, BoltType, bolt_stress_mpa, is_fitted
from mechnorm.calc.formula import Guard, formula, stated
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._coupling import AS_A_COUPLING, BoltedInputs, size, smaller, spaced, stress
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class FlangeInputs(BoltedInputs):
    bolt_type: BoltType = field("`fitted` bolts carry shear; `friction` bolts clamp", example="fitted")
    bolt_count: int = field("Number of bolts", ge=2, example=4)
    bolt_circle_mm: float = size("Diameter on which the bolts stand", 90)
    hub_diameter_mm: float = size("Outer diameter of the hubs", 60)
    flange_thickness_mm: float = size("Of one flange", 15)
    bolt_diameter_mm: float = size("Of the shank of a fitted bolt", 8)
    bearing_length_mm: float = size("The shortest length of a shank in one flange; else the flange's thickness")
    friction_diameter_mm: float = size("Mean diameter of the clamped faces; else the bolt circle")
    allowable_bolt_shear_mpa: float = stress("For a fitted bolt", 40, KHURMI)
    allowable_bearing_mpa: float = stress("Between a fitted bolt and its hole", 80, KHURMI)
    allowable_shear_mpa: float = stress("In hub and flange; 8 is for cast iron", 8, KHURMI)


@formula(when=(is_fitted, stated("friction", "friction_diameter_mm", "tightening_factor", "allowable_bolt_stress_mpa")))
def bolt_note__fitted() -> str:
    return "Fitted bolts get no credit for friction, and their tension is not checked."


@formula(when=(lambda bolt_type: not is_fitted(bolt_type), stated("allowable_bolt_shear_mpa", "allowable_bearing_mpa")))
def bolt_note() -> str:
    return "Friction bolts carry no shear, so the limits on shear and bearing play no part."


@formula(when=lambda bolt_type: not is_fitted(bolt_type))
def bolt_stress_mpa__friction(tightening_factor: float, bolt_force_n: float, bolt_core_diameter_mm: float) -> float:
    """In the thread's core: the preload times the tightening factor, over the core's area."""
    return bolt_stress_mpa(tightening_factor, bolt_force_n, bolt_core_diameter_mm)


_CURES = ("coupling.body_shear", "coupling.bolt_shear", "coupling.bolt_bearing", "coupling.bolt_tension")
_PROPORTIONS = {"hub_diameter_mm": 2, "bolt_circle_mm": 3, "flange_thickness_mm": 0.5}  # in shaft diameters


def _fitted_bolts(run: Run, change: Change) -> Iterator[Change]:
    change = change | {"bolt_type": "fitted"}
    least = max(run.changed(change).need("required_bolt_diameter_mm"), run.stated.get("bolt_diameter_mm", 0))
    return (change | {"bolt_diameter_mm": bolt} for bolt in BOLTS_MM if bolt >= least)


@alternatives(*_CURES)
def stronger_bolts(run: Run) -> Iterator[Change]:
    if not is_fitted(run.need("bolt_type")):
        yield from ({"bolt_core_diameter_mm": core} for core in BOLT_CORES_MM)
    yield from _fitted_bolts(run, {})


@alternatives(*_CURES)
def usual_proportions(run: Run) -> Iterator[Change]:
    shaft = run.need("shaft_diameter_mm")
    count = max(run.stated.get("bolt_count", 0), 4 if shaft <= 100 else 6)
    for scale in (1, 1.25, 1.6):
        sizes = {
            name: max(ceil(scale * ratio * shaft), run.stated.get(name, 0)) for name, ratio in _PROPORTIONS.items()
        }
        yield from _fitted_bolts(run, sizes | {"bolt_count": count})


ELEMENT = Element(
    type="flange_coupling",
    summary="A rigid flange coupling: fitted or friction bolts, hub and flange; sized from the shaft alone",
    inputs=FlangeInputs,
    formulas=[this_module(), flange],
    parts=[AS_A_COUPLING],
    refusals=[
        smaller("shaft_diameter_mm", "hub_diameter_mm"),
        smaller("bearing_length_mm", "flange_thickness_mm", or_equal=True),
        smaller("hub_diameter_mm", "bolt_circle_mm"),
        *(spaced("bolt_count", name, "bolt_circle_mm") for name in ("bolt_diameter_mm", "bolt_core_diameter_mm")),
        *(
            refuse(
                name,
                Guard(
                    "test",
                    (name, "hub_diameter_mm", "bolt_circle_mm"),
                    lambda bolt, hub, circle: hub < circle <= hub + bolt,
                ),
                "the bolts cut into the hub. Take a larger bolt_circle_mm.",
            )
            for name in ("bolt_diameter_mm", "bolt_core_diameter_mm")
        ),
    ],
    alternatives=[stronger_bolts, usual_proportions],
    method="""
Fitted bolts carry the design torque of a [coupling](coupling.md) in shear, all alike. Friction bolts must be tightened to
`bolt_force_n`. Give only the load and the shaft to be offered a coupling in the usual proportions: a hub of 2, a bolt circle of 3
and a flange of 0.5 shaft diameters. Such a hub is 1.5 diameters long, and the flange 4 across.

A `friction_diameter_mm` above 1.2 bolt circles warns, and above 1.5 fails: these limits are our own practice.

**Confirmed by** examples 13.6 and 13.8 of Khurmi and Gupta, for fitted bolts. No published example confirms friction bolts.
""",
)
