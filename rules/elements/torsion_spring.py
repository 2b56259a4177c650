"""A cold-coiled helical torsion spring."""

from collections.abc import Iterator

from mechnorm.calc.rounding import rounded_down
from mechnorm.calc.spring import torsion
from mechnorm.calc.spring.torsion import LEGS, Direction, LegType
from mechnorm.rules.element import Change, Element, Refusal, alternatives, refuse
from mechnorm.rules.elements import _spring as shared
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

_USUAL_COILS = 5.0


class Spring(shared.Coil):
    moment_max_nmm: float = field("The largest working moment", gt=0, example=2500)
    moment_min_nmm: float = field("The smallest working moment", ge=0, default=0)
    load_direction: Direction = field("Whether the load closes or opens the coils", default="winding")
    coil_gap_mm: float = field("Between two coils, without load", ge=0, default=0)
    mandrel_diameter_mm: float = field("Of the rod inside the spring", gt=0, example=18)
    leg1_type: LegType = field("How the first leg is held or leaves the coil", default="clamped")
    leg1_arm_mm: float = field("From the spring's axis to the force", gt=0)
    leg1_bend_radius_mm: float = field("Inside the bend of a radial leg", gt=0)
    leg2_type: LegType = field("How the second leg is held or leaves the coil", default="clamped")
    leg2_arm_mm: float = field("From the spring's axis to the force", gt=0)
    leg2_bend_radius_mm: float = field("Inside the bend of a radial leg", gt=0)
    required_rate_nmm_per_deg: float = field("The rate of the coils that is wanted", gt=0)
    allowable_stress_range_mpa: float = field("Own fatigue limit; a dynamic load needs one", gt=0, le=3000)


class TorsionInputs(shared.Wire, Spring):
    pass


@alternatives("spring.torsion_mandrel")
def thinner_mandrel(run: Run) -> Iterator[Change]:
    if run.need("smallest_diameter_mm") > 0:
        yield {"mandrel_diameter_mm": rounded_down(0.9 * run.need("smallest_diameter_mm"))}


@alternatives(
    *shared.CURES,
    "spring.torsion_rate",
    "spring.torsion_stress",
    "spring.torsion_fatigue",
    "spring.torsion_mandrel",
    otherwise=shared.advice,
)
def thinnest_wire(run: Run) -> Iterator[Change]:
    """With the coils in quarter turns."""
    rate = run.maybe("required_rate_nmm_per_deg") or run.maybe("rate_nmm_per_deg")
    for grade in shared.grades(run):
        for size in shared.coils(run, grade, "corrected_stress_mpa", 0.7):
            one_coil = run.changed(size | {"active_coils": 1}).need("rate_nmm_per_deg")
            count = round(4 * one_coil / rate) / 4 if rate else _USUAL_COILS
            if count >= 2:
                yield size | {"active_coils": count}


def _reaches_out(leg: str) -> Refusal:
    message = f"{leg}_arm_mm of {{{leg}_arm_mm}} ends inside coils of {{mean_diameter_mm}}. Measure it from the spring's axis."
    inside = refuse(f"{leg}_arm_mm", lambda arm, mean_diameter_mm: 2 * arm < mean_diameter_mm, message)
    guards = tuple(guard.renamed(lambda name: inside.name if name == "arm" else name) for guard in inside.guards)
    return Refusal(inside.name, guards, message)


ELEMENT = Element(
    type="torsion_spring",
    summary="A helical torsion spring: rate, angle, stress and the room on its mandrel, and the thinnest wire that passes",
    inputs=TorsionInputs,
    formulas=[*shared.FORMULAS, torsion],
    refusals=[
        shared.HAS_A_BORE,
        *map(_reaches_out, LEGS),
        refuse(
            "moment_min_nmm",
            lambda moment_min_nmm, moment_max_nmm: moment_min_nmm > moment_max_nmm,
            "the smallest moment, {moment_min_nmm}, exceeds the largest, {moment_max_nmm}. Swap them.",
        ),
    ],
    alternatives=[thinner_mandrel, thinnest_wire],
    method="After EN 13906-3. One example of the me-toolbox package confirms the stress.\n"
    + shared.PAGE
    + """
A static load that winds the spring is judged by the plain bending stress; any other with the factor for curvature. No fatigue diagram could be
obtained, so a dynamic load needs `allowable_stress_range_mpa`. Friction is ignored; Shigley's rate is 6 % lower for it. Another number of coils
turns the legs against each other: check their position.

`curved_beam_stress_mpa` is from the first of the Petrosani papers, and lies within 2 % of the corrected stress from an index of 4. Its eq. 10
must have the wire's radius for the shift of the neutral axis, and its eq. 15 and 16 halve the loss of diameter.
""",
)
