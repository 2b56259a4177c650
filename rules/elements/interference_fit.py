"""A press or shrink fit to DIN 7190."""

from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.interference_fit import (
    PARTS,
    elastic,
    grip,
    interference,
    is_plastic,
    joining,
    plastic,
    service,
    sizing,
    slices,
    window,
)
from mechnorm.calc.wording import show
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements import _interference_fit_tables
from mechnorm.rules.elements._interference_fit_inputs import EXCLUSIVE, LISTS, InterferenceFitInputs
from mechnorm.rules.elements._interference_fit_search import FAMILIES
from mechnorm.rules.elements._part_size import each_ruling_size_mm, sized_material_of
from mechnorm.rules.elements._tolerance import toleranced
from mechnorm.rules.graph import this_module


@formula(when=given("fit"))
def label__with_fit(joint_diameter_mm: float, hole_class: str, shaft_class: str) -> str:
    return f"DIN 7190 {show(joint_diameter_mm)} {hole_class}/{shaft_class}"


@formula()
def label(joint_diameter_mm: float) -> str:
    return f"DIN 7190 Ø{show(joint_diameter_mm)}"


REFUSALS = [
    refuse(
        "hub_outer_diameter_mm",
        lambda hub_outer_diameter_mm, joint_diameter_mm: hub_outer_diameter_mm <= joint_diameter_mm,
        "hub_outer_diameter_mm is {hub_outer_diameter_mm}, which leaves no hub round a joint of {joint_diameter_mm}. Give the diameter, not the wall.",
    ),
    refuse(
        "shaft_inner_diameter_mm",
        lambda shaft_inner_diameter_mm, joint_diameter_mm: shaft_inner_diameter_mm >= joint_diameter_mm,
        "shaft_inner_diameter_mm is {shaft_inner_diameter_mm}, which leaves no shaft inside a joint of {joint_diameter_mm}. Give its bore, or 0.",
    ),
    refuse(
        "interference_min_um",
        (
            stated("interference_min_um"),
            lambda interference_min_um, interference_max_um: interference_min_um > interference_max_um,
        ),
        "interference_min_um is above interference_max_um. Swap them: an interference is positive.",
    ),
    refuse(
        "stress_diameter_mm",
        lambda stress_diameter_mm, shaft_inner_diameter_mm, joint_diameter_mm: (
            not shaft_inner_diameter_mm <= stress_diameter_mm <= joint_diameter_mm
        ),
        "stress_diameter_mm is not inside the shaft. Give one from {shaft_inner_diameter_mm} to {joint_diameter_mm}.",
    ),
    refuse(
        "push_up_mm",
        (given("push_up_mm"), lambda taper_ratio: taper_ratio == 0),
        "push_up_mm makes no interference on a cylinder. Give taper_ratio too.",
    ),
    refuse(
        "slices",
        (given("slices"), is_plastic),
        "slices can be solved only as elastic rings. Leave design_mode out, or give one outer diameter.",
    ),
    refuse(
        "yield_criterion",
        (is_plastic, lambda yield_criterion: yield_criterion != "din"),
        "elastic-plastic design rests on the standard's criterion. Leave yield_criterion out.",
    ),
    refuse(
        "hub_safety_required",
        lambda hub_brittle, hub_safety_required: hub_brittle and hub_safety_required < 2,
        "hub_safety_required is {hub_safety_required}, but a brittle hub needs 2 or more. Raise it, or leave it out.",
    ),
    refuse(
        "coolant",
        (given("coolant"), lambda joining_method: joining_method != "shrink"),
        "a coolant is for joining_method shrink, not {joining_method}. Change one of them.",
    ),
    refuse(
        "joining_hub_temperature_c",
        (stated("joining_hub_temperature_c"), ~given("coolant"), lambda joining_method: joining_method == "shrink"),
        "joining_hub_temperature_c is for a cooled shaft. Name the coolant; or, for the most that the oven gives, state hub_temperature_limit_c.",
    ),
]

ELEMENT = Element(
    type="interference_fit",
    summary="A press or shrink fit to DIN 7190: slip, strength, speed, temperature, joining, and the fit that passes",
    inputs=InterferenceFitInputs,
    # Of two guarded ways the first wins, so the special cases come first.
    formulas=[
        window,
        slices,
        _interference_fit_tables,
        each_ruling_size_mm,
        plastic,
        interference,
        elastic,
        service,
        grip,
        joining,
        sizing,
        this_module(),
    ],
    parts=[
        *(toleranced(part, size="joint_diameter_mm", when="given(upper_um)") for part in ("hole", "shaft")),
        *map(sized_material_of, PARTS),
    ],
    exclusive=EXCLUSIVE,
    refusals=REFUSALS,
    alternatives=FAMILIES,
    lists=LISTS,
    method="""
Hub and shaft are thick rings in plane stress, after DIN 7190-1:2017. `edition: 2001` doubles the smoothing. Slip is
checked at the smallest interference in the loosest state, and strength at the largest in the tightest: as assembled,
at the service temperatures, and at speed. Check each end of the temperature range as an element of its own: a light
hub on steel slips hot and bursts cold.

A check needs a load. A fit that only locates states `torque_nm: 0`, and must still keep some pressure in service.
Leave out `fit` to be offered fits that pass every rule; leave out `length_mm` too for the shortest seat, from 0.3 to 2
diameters. Suggestions put the listed fits of ISO 286 first; `selected_fit` is simply the widest in the window.

**Assumptions.** A named hub has the strength of a bar of its outer diameter, or of its wall if it is cast; `hub_size_mm`
changes that. Friction is the lowest tabulated for the joining method, the metals and the lubrication. Without a
roughness none is deducted, and a joint that would slip with Rz 12.5 µm is not checked. A hub whose grade has no
joining temperature in the standard warns above 200 °C and fails above 350 °C; for aluminium our own figures are 120 and 200 °C.

**Elastic-plastic design** lets up to 30 % of the hub's section yield. It needs a solid shaft with the hub's elastic
constants and a ductile hub, and is never chosen for you. A yielded hub unloads elastically, so the losses in service
come off its pressure, not off its interference.

**Beyond the standard**, and derived from statics and elasticity with no published example: speed for unlike
materials or a hollow shaft, radial force and bending, slices (shear between them is ignored), tapers, and probable
interferences. On a taper mounted with the parts at different temperatures, lower the travel by that moment's thermal
loss over the taper ratio.

**Validity.** Metals; hub and shaft of about equal length; no keyway in the seat. Blades, magnets or a heavy rim lower the
lift-off speed. The pressure peak at the hub's ends, fretting and the shaft's fatigue there are not computed.

**Confirmed by** the annex examples A.1, A.3, A.5 and A.7 of DIN 7190-1, Roloff/Matek example 12.2 and a published
MITCalc run. The standard was read in a public transcription, not in the original. The required safeties are usual
practice, from memory.

**Errors in Ponetchi 2008**, which is a source for this type:

| There | Here |
|---|---|
| The speed loss (eq. 4.11, 4.12) is about 800 times too large: density in kg/mm³ stands beside a modulus in MPa | Rotating discs: 0.336 µm, not 265 µm, for 100 in 200 mm at 1000 rpm |
| Eq. 2.14 turns the whole interference into pressure | Smoothing and the service losses come off first |
| Eq. 2.5 lacks a factor 1/2, eq. 2.11 has a stray diameter, eq. 2.25 and 2.26 invert the logarithms | The standard's equations |
| Stresses are said to even out as a shaft's bore shrinks | Any bore doubles the hoop stress, and halves the shaft's limit |
| A third of the hub's diameter may yield | 30 % of its cross-section |
| Its z8 is x8, and several limits are misprinted | ISO 286 |
""",
)
