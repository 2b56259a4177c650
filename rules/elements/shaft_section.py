"""One notched section of a shaft, to DIN 743."""

from mechnorm.calc.formula import Guard, formula, given, stated
from mechnorm.calc.shaft import notch, safety, stress, validity
from mechnorm.calc.shaft.notch import Notch, is_case_hardened_spline
from mechnorm.calc.shaft.statics import Fault
from mechnorm.calc.wording import show
from mechnorm.rules.element import Element, Refusal, refuse
from mechnorm.rules.elements import _shaft_steel
from mechnorm.rules.elements._material import TWO_CONDITIONS, condition__in_name, constants_of
from mechnorm.rules.elements._shaft_inputs import SectionInputs
from mechnorm.rules.elements._shaft_sizing import finer_surface, larger_fillet, larger_section, stronger_steel
from mechnorm.rules.graph import this_module


@formula("d_eff", origin="default", when=given("outer_diameter_mm"))
def effective_diameter_mm__stepped(outer_diameter_mm: float) -> float:
    """The larger diameter."""
    return outer_diameter_mm


@formula("d_eff", origin="default")
def effective_diameter_mm(diameter_mm: float) -> float:
    """The section's diameter."""
    return diameter_mm


@formula()
def geometry_faults(geometry_fault: Fault) -> str:
    """What makes the geometry impossible."""
    return geometry_fault.text or "none"


@formula()
def label(notch: Notch, diameter_mm: float) -> str:
    return f"{'plain' if notch == 'none' else notch.replace('_', ' ')} Ø{show(diameter_mm)}"


def _low_peak(load: str, unit: str) -> Refusal:
    names = tuple(f"{load}_{level}_{unit}" for level in ("max", "mean", "amplitude"))
    is_low = Guard("test", names, lambda peak, mean, amplitude: abs(peak) < (abs(mean) + abs(amplitude)) * (1 - 1e-6))
    message = f"{names[0]} is {{{names[0]}}}, less than mean plus amplitude. Raise it, or leave it out."
    return refuse(names[0], (stated(names[0]), is_low), message)


def _only_for(name: str, wanted: Notch) -> Refusal:
    message = f"{name} is for the notch {wanted}, not {{notch}}. Leave it out."
    return refuse(name, (stated(name), lambda notch: notch != wanted), message)


ELEMENT = Element(
    type="shaft_section",
    summary="One notch of a shaft: static and fatigue safety to DIN 743, and the fillet or diameter that passes",
    inputs=SectionInputs,
    formulas=[this_module(), condition__in_name, _shaft_steel, stress, notch, safety, validity],
    parts=[constants_of("")],
    refusals=[
        TWO_CONDITIONS,
        *(_low_peak(*load) for load in (("axial", "n"), ("bending", "nm"), ("torque", "nm"))),
        _only_for("groove_width_mm", "ring_groove"),
        refuse(
            "keys",
            lambda keys, notch: keys > 1 and notch != "keyway",
            "keys is for the notch keyway, not {notch}. Leave it out.",
        ),
        refuse(
            "ref_yield_mpa",
            lambda ref_yield_mpa, ref_tensile_mpa: ref_yield_mpa > ref_tensile_mpa,
            "ref_yield_mpa is {ref_yield_mpa}, above the tensile strength of {ref_tensile_mpa}. Correct one of them.",
        ),
        refuse(
            "surface_factor",
            (lambda surface_factor: surface_factor > 1, is_case_hardened_spline),
            "the notch factor of a case-hardened spline already credits the layer. Leave surface_factor out.",
        ),
        refuse(
            "layer_tensile_mpa",
            (stated("layer_tensile_mpa"), ~stated("hard_surface")),
            "layer_tensile_mpa is for a hard layer. State hard_surface: true, or leave it out.",
        ),
    ],
    alternatives=[larger_fillet, finer_surface, larger_section, stronger_steel],
    method="""
DIN 743:2012 compares nominal stresses with the strength of the part, which is that of a test piece lowered for size, notch
and surface. To have the loads worked out, list the section in a [shaft](shaft.md).

**Loads.** On a rotating shaft the bending moment is an amplitude. A drive that starts and stops has half its torque as the
mean and half as the amplitude. Put application factors into the loads, and starting peaks into the maxima. Signs are dropped,
except that of the mean axial force. Without any amplitude there is no fatigue check. `cycles` gives the finite life of DIN 743-4
at constant amplitude; holding it below the yield limit is our own practice. Load spectra are not covered.

**Steel.** The strengths are those at the reference size of 16 mm: never enter one that was read for the part's size. A name
gives them for the hardened and tempered state, so plain `C45` asks you to confirm `+QT`. By our own practice a normalised
grade (`C45+N`) counts as a structural steel, and a case-hardening steel that is tabulated at 11 mm is lowered to 16 mm.
The 2000 edition had a flatter size curve for the yield strength, so older books show a higher static safety.

**Notches.** Those of shoulders, round grooves and cross holes are computed; the others were measured on test shafts of 400 to
1200 MPa. The spline values are for the bare shaft at its root diameter, without the effect of the hub. A stronger steel helps
little at a keyway or a press fit, since the notch factor rises with the strength.

| `surface_factor` of a notched shaft | Below 25 mm | Below 40 mm | Larger |
|---|---|---|---|
| Nitrided or case-hardened | 1.5 | 1.2 | 1 |
| Carbonitrided or shot-peened | 1.4 | 1.1 | 1 |
| Rolled | 1.5 | 1.3 | 1 |
| Flame- or induction-hardened | 1.4 | 1.2 | 1.1, up to 250 mm |

These guide values have one source. Leave the factor at 1 unless the process is known and controlled.

**Valid** for steel from -40 to 150 °C, without corrosion or buckling, where transverse shear does not dominate.

**Confirmed by** two worked examples of the standard's Supplement 1, as a public implementation quotes them, and two solved
exercises. The text of DIN 743 was not read: the formulas follow three public implementations that agree. No published example
confirms the groove, the cross hole, the press fit, the splines, the crack safety or finite life.
""",
)
