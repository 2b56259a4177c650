"""A cold-coiled helical compression spring."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import Cited, provenance
from mechnorm.calc.figure import Figure, series
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interpolation import held
from mechnorm.calc.spring import compression
from mechnorm.calc.spring.compression import Ends
from mechnorm.calc.wording import show
from mechnorm.kb import springs
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements import _spring as shared
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

_USUAL_COILS = 5.5


class Spring(shared.Coil):
    total_coils: float = field("With the closed ones at the ends; else two more than the active", gt=0)
    ends: Ends = field("Closed, and ground or not", default="ground")
    free_length_mm: float = field("Without load", gt=0, example=55)
    force_max_n: float = field("The largest working force", gt=0, example=200)
    force_min_n: float = field("The smallest working force", ge=0, default=0)
    seating_factor: float = field(
        "2: one end free; 1: both pivoted; 0.7: one fixed, one pivoted; 0.5: both fixed", ge=0.5, le=2, default=1
    )
    guided: bool = field("A rod or a sleeve keeps the spring from buckling", default=False)
    shot_peened: bool = field("Raises the fatigue strength", default=False)
    required_rate_n_per_mm: float = field("The rate that is wanted", gt=0)
    shear_modulus_mpa: float = field("Of the wire; 70 000 for 1.4310 as drawn", ge=400, le=200000)
    density_kg_m3: float = field("Of the wire", ge=500, le=25000, default=7850)
    allowable_upper_stress_mpa: float = field("Own fatigue limit, at this lower stress", gt=0, le=3000)


class CompressionInputs(shared.Wire, Spring):
    pass


@dataclass(frozen=True)
class Goodman:
    pulsating_strength_mpa: float
    highest_strength_mpa: float
    knee_stress_mpa: float
    source: str
    evidence: str


@formula("G", origin="table", when=given("wire_grade"))
def shear_modulus_mpa(grade: str) -> Cited[float]:
    """Of the grade."""
    row = springs.wires(grade)[0]
    return Cited(row.g_mpa, row.source, row.evidence)


@formula(origin="table")
def goodman(grade: str, shot_peened: bool, wire_diameter_mm: float) -> Goodman:
    """A corner of the fatigue diagram for ten million cycles, linear in the wire's diameter."""
    lines = springs.fatigue_lines(grade, shot_peened)
    if not lines or wire_diameter_mm > lines[-1].d_mm:
        wire = f"{'peened ' if shot_peened else ''}{grade} of {show(wire_diameter_mm, 'mm')}"
        raise Missing(f"allowable_upper_stress_mpa (there is no fatigue diagram for {wire})")
    at_zero, highest, knee = (
        held(wire_diameter_mm, [(line.d_mm, getattr(line, corner)) for line in lines])
        for corner in ("tau_upper_at_zero_mpa", "tau_upper_max_mpa", "tau_lower_at_knee_mpa")
    )
    return Goodman(at_zero, highest, knee, *provenance(*lines))


@formula("τ_kO", source="EN 13906-1, Goodman diagrams")
def allowable_upper_stress_mpa(
    pulsating_strength_mpa: float, highest_strength_mpa: float, knee_stress_mpa: float, lower_stress_mpa: float
) -> float:
    """For ten million cycles from this lower stress."""
    return min(
        highest_strength_mpa,
        pulsating_strength_mpa + (highest_strength_mpa - pulsating_strength_mpa) * lower_stress_mpa / knee_stress_mpa,
    )


@formula(when=lambda load_type: load_type == "dynamic")
def fatigue_figure(goodman: Goodman, lower_stress_mpa: float, corrected_stress_mpa: float) -> Figure:
    top = goodman.highest_strength_mpa
    corners = [(0, 0), (0, goodman.pulsating_strength_mpa), (goodman.knee_stress_mpa, top), (top, top)]
    point = series("this spring", "points", [(lower_stress_mpa, corrected_stress_mpa)])
    lines = [series("lasts ten million cycles", "area", corners, "allowed"), point]
    return Figure("Goodman diagram", "lower stress, MPa", "upper stress, MPa", lines)


def _free_length(run: Run) -> Change:
    """The shortest, to a half millimetre."""
    return {"free_length_mm": ceil(2 * (run.need("min_length_mm") + run.need("deflection_mm"))) / 2}


@alternatives("spring.min_length", "spring.solid_stress", "spring.buckling")
def shortest(run: Run) -> Iterator[Change]:
    yield _free_length(run)


@alternatives("spring.buckling", "spring.fatigue", take=2)
def guided_or_peened(run: Run) -> Iterator[Change]:
    if (run.maybe("buckling_deflection_mm") or float("inf")) <= run.need("deflection_mm"):
        yield {"guided": True}
    if run.need("load_type") == "dynamic" and run.need("corrected_stress_mpa") > run.need("allowable_upper_stress_mpa"):
        yield {"shot_peened": True}


@alternatives(
    *shared.CURES,
    *(f"spring.{rule}" for rule in ("min_length", "solid_stress", "working_stress", "fatigue", "buckling", "surge")),
    otherwise=shared.advice,
)
def lightest(run: Run) -> Iterator[Change]:
    rate = run.maybe("required_rate_n_per_mm") or run.maybe("rate_n_per_mm")
    for grade in shared.grades(run):
        sized = []
        for size in shared.coils(run, grade, "shear_stress_mpa", 0.5):
            one_coil = run.changed(size | {"active_coils": 1}).need("rate_n_per_mm")
            count = round(2 * one_coil / rate) / 2 if rate else _USUAL_COILS
            if count >= 2 and (not rate or abs(one_coil / count / rate - 1) <= 0.05):
                trial = run.changed(change := size | {"active_coils": count, "total_coils": None})
                sized.append((trial.need("mass_g"), change | _free_length(trial)))
        yield from (change for _, change in sorted(sized, key=lambda item: item[0]))


ELEMENT = Element(
    type="compression_spring",
    summary="A helical compression spring: rate, lengths, stress, fatigue, buckling and surge, and the lightest that passes",
    inputs=CompressionInputs,
    formulas=[this_module(), *shared.FORMULAS, compression],
    refusals=[
        shared.HAS_A_BORE,
        refuse(
            "force_min_n",
            lambda force_min_n, force_max_n: force_min_n > force_max_n,
            "the smallest force, {force_min_n}, exceeds the largest, {force_max_n}. Swap them.",
        ),
        refuse(
            "total_coils",
            lambda total_coils, active_coils: total_coils < active_coils,
            "{total_coils} coils in all are fewer than the {active_coils} active ones. Correct one of them.",
        ),
        refuse(
            "free_length_mm",
            lambda free_length_mm, solid_length_mm: free_length_mm <= solid_length_mm,
            "the coils alone are {solid_length_mm} long, so {free_length_mm} is no free length. Leave it out to be offered one.",
        ),
        refuse(
            "shear_modulus_mpa",
            lambda modulus_ratio: modulus_ratio > 0.5,
            "a shear modulus of {shear_modulus_mpa} is over half the elastic modulus, {elastic_modulus_mpa}. Correct one of them.",
        ),
    ],
    alternatives=[shortest, guided_or_peened, lightest],
    method="After EN 13906-1. Two examples of the me-toolbox package confirm rate, stress, solid length and stable length.\n"
    + shared.PAGE
    + """
A static load is judged by the plain shear stress, a dynamic one with Bergsträsser's factor. American texts use Wahl's, which is about 1 % higher.
The fatigue limits are for ten million cycles and were read off diagrams by a third party: allow about 5 %. They cover SH, DH, FDC and TDC up
to 10 mm, and unpeened VDC up to 7 mm; below 1 mm the line of 1 mm holds. For any other wire give `allowable_upper_stress_mpa`.
""",
)
