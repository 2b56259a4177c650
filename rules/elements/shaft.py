"""A stepped shaft on two bearings, with its notches."""

from dataclasses import dataclass

from mechnorm.calc.bearing.kinds import is_thrust
from mechnorm.calc.formula import Guard, formula, given
from mechnorm.calc.shaft import figures, sections, statics, stiffness, whirl
from mechnorm.calc.shaft.beam import Layout
from mechnorm.calc.shaft.statics import Fault, Records
from mechnorm.calc.wording import listed, show
from mechnorm.kb.shafts import end_from
from mechnorm.rules.element import Element, Part, refuse
from mechnorm.rules.elements import shaft_section
from mechnorm.rules.elements._shaft_inputs import End, ShaftInputs
from mechnorm.rules.elements._shaft_sizing import STRENGTH, larger_fillets, stronger_steel, thicker_shaft
from mechnorm.rules.graph import this_module


@formula(fields=())
def beam_fault(layout_fault: Fault, load_fault: Fault, torque_fault: Fault, mass_fault: Fault) -> Fault:
    return Fault(" ".join(fault.text for fault in (layout_fault, load_fault, torque_fault, mass_fault) if fault.text))


@formula(when=lambda beam_fault: beam_fault.text)
def shaft_faults__beam(beam_fault: Fault) -> str:
    """What makes the geometry impossible."""
    return beam_fault.text


@formula(when=(given("sections"), lambda placing_fault: placing_fault.text))
def shaft_faults__placing(placing_fault: Fault) -> str:
    """What makes the geometry impossible."""
    return placing_fault.text


@formula(when=given("sections"))
def shaft_faults__sections(section_geometry_fault: list[Fault]) -> str:
    """What makes the geometry impossible."""
    faults = [f"Section {n}: {fault.text}" for n, fault in enumerate(section_geometry_fault, 1) if fault.text]
    return " ".join(faults) or "none"


@formula()
def shaft_faults() -> str:
    """What makes the geometry impossible."""
    return "none"


@formula()
def has_gears(loads: Records) -> bool:
    """Whether a load has a module."""
    return stiffness.has_gears(loads)


@formula()
def has_uncrowned_gears(loads: Records) -> bool:
    """Whether the slope at a load is limited."""
    return stiffness.has_uncrowned_gears(loads)


@dataclass(frozen=True)
class FirstEnd:
    first_end: str
    source: str
    evidence: str


@formula(origin="table")
def first_end_row(first_diameter_mm: float) -> FirstEnd:
    """The standard shaft end for the first diameter."""
    end = end_from(first_diameter_mm)
    return FirstEnd(
        f"{show(end.diameter_mm)} {end.din748_class} x {show(end.long_length_mm)}", end.source, end.evidence
    )


@formula(source="DIN 748-1", when=given("shaft_end"))
def end_faults(layout: Layout, shaft_end: End) -> str:
    """The end segments that are no standard shaft ends."""
    faults = []
    for side, segment in (("left", layout.segments[0]), ("right", layout.segments[-1])):
        if shaft_end in (side, "both"):
            end, length = end_from(segment.diameter), round(segment.end - segment.start, 6)
            lengths = [length for length in (end.long_length_mm, end.short_length_mm) if length]
            if end.diameter_mm != round(segment.diameter, 6) or length not in lengths:
                standard = listed(f"{show(end.diameter_mm)} x {show(each)}" for each in lengths)
                faults.append(f"The {side} end is {show(segment.diameter)} x {show(length)}. Standard: {standard}.")
    return " ".join(faults) or "none"


@formula()
def label(layout: Layout) -> str:
    sizes = sorted({segment.diameter for segment in layout.segments})
    return f"Ø{' to '.join(dict.fromkeys(map(show, (sizes[0], sizes[-1]))))} x {show(layout.length)}"


ELEMENT = Element(
    type="shaft",
    summary="A stepped shaft on two bearings: reactions, deflection, critical speed, and DIN 743 safety at its notches",
    inputs=ShaftInputs,
    formulas=[this_module(), statics, stiffness, whirl, sections, figures],
    parts=[
        Part(
            shaft_section.ELEMENT,
            shared=("label",),
            skip=("shaft.geometry", "shaft.bending_amplitude", "material.nearest_equivalent"),
            when="known(diameter_mm)",
            quiet=True,
            wanted=("grade", "ref_tensile_mpa", "ref_yield_mpa", "fatigue_safety"),
            per_record=(*STRENGTH, "shaft.method_range"),
        )
    ],
    lists={"sections": "section_"},
    refusals=[
        refuse(
            name,
            Guard("test", (name,), is_thrust),
            f"a {{{name}}} bearing cannot support a shaft radially. Give the type of the radial bearing beside it.",
        )
        for name in ("bearing_a_type", "bearing_b_type")
    ],
    alternatives=[larger_fillets, thicker_shaft, stronger_steel],
    method="""
The shaft is a stepped beam on two rigid, simple supports, solved exactly in both planes. Positions run from the left end; loads
may overhang. Reactions are the forces on the shaft, for the loads as stated: a bearing takes `reaction_a_n` as its radial force
and `axial_reaction_a_n` as its axial force.

**Loads.** A helical gear that meshes at +y is `force_y_n` (the radial force, negative), `force_z_n` (tangential), `force_x_n`
(axial), `offset_y_mm` (the pitch radius) and `torque_nm`. The offset makes the couple of the axial force; the torque is always
stated, and a second load takes it out again. The tangential force opposes the rotation on a driving gear and follows it on a
driven one. If the drive reverses, check both directions. Weights are loads only if you list them.

**Strength.** Each of the `sections` is a [shaft section](shaft_section.md) with the diameters and loads at its position, and
the report names the worst. Where a load jumps, the larger side counts. Grooves and splines need their root `diameter_mm`.
Keyways and press fits are weakest at their ends: put the section at the end with the larger moment. A shaft without sections is
incomplete. So is one with a place that is stressed more than every section and above 0.2 of the tensile strength; a step counts
there with a notch factor of 2. That test is our own practice, and cannot see a keyway or groove that is not listed.

**Stiffness.** Shear and the give of the bearings are left out, which matters below a span of 10 diameters: such a shaft gets a
remark, and a warning if its deflection uses more than half the limit. Bearing types that Shigley's table lacks are held to its
strictest row, that of tapered rollers. The gear limits are for spur gears, and serve helical ones as a guide.

**Buckling** is not calculated. A shaft whose peak thrust exceeds a fifth of a lower bound of Euler's load is incomplete; that
screen is our own practice.

**Critical speed.** It comes from the listed masses and 30 or more lumps of the shaft, without gyroscopic effect. Real bearings
and housings lower it, often by 10 % or more. The band of ±25 % is our own practice, and holds for the higher critical speeds
too. Torsional vibration is not covered.

**First size.** `mechnorm calc shaft torque_nm=400` gives the guide diameters of DIN 748-1 and the standard end.

**Confirmed by** solved problems of Shigley for slopes, reactions and Rayleigh's speed, and a public calculator for the critical
speed of a bare shaft. The limits on deflection and twist are from memory.
""",
)
