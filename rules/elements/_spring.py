"""The wire and the coil of a helical spring, and the wires to try."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.spring import coil
from mechnorm.calc.spring.coil import LoadType
from mechnorm.calc.wording import show
from mechnorm.kb import springs
from mechnorm.rules.element import Change, refuse
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_GRADED = given("wire_grade")
_INDICES = (8, 7, 9, 6, 10, 11, 12)
_WIRES_TRIED = 24  # fatigue may need twice the diameter that a static load does
CURES = ("spring.index", "spring.coils", "spring.wire_range", "spring.grade_for_fatigue", "spring.rate", "spring.room")


class Wire(Inputs):
    tensile_mpa: float = field("Least tensile strength of this wire", gt=0, le=4000)
    elastic_modulus_mpa: float = field("Of the wire; 180 000 for 1.4310 as drawn", ge=1000, le=500000)
    wire_tolerance_mm: float = field("Of the wire's diameter, either way", ge=0, default=0)
    load_type: LoadType = field("`dynamic` for over 10 000 cycles", default="static", warns=True, example="static")
    operating_frequency_hz: float = field("Of the load; makes it dynamic", gt=0)
    max_outer_diameter_mm: float = field("The room around the spring", gt=0)


class Coil(Inputs):
    wire_grade: str = field("SL, SM, SH, DM, DH; or FD, TD, VD with C, CrV or SiCr", example="SH")
    wire_diameter_mm: float = field("Leave the sizes out to be offered a spring", gt=0, example=3)
    mean_diameter_mm: float = field("Of the coils, to the middle of the wire", gt=0, example=24)
    active_coils: float = field("Coils that spring", gt=0, le=1000, example=6.5)


@dataclass(frozen=True)
class Grade:
    grade: str
    thinnest_wire_mm: float
    thickest_wire_mm: float
    source: str
    evidence: str


@dataclass(frozen=True)
class Properties:
    tensile_mpa: float
    wire_tolerance_mm: float
    source: str
    evidence: str


@formula(origin="table", when=_GRADED)
def grade_range(wire_grade: str) -> Grade:
    """Of the wire's grade."""
    first, last = springs.wires(wire_grade)[0], springs.wires(wire_grade)[-1]
    return Grade(first.grade, first.d_over_mm, last.d_up_to_mm, first.standard, first.evidence)


@formula(origin="table", when=_GRADED)
def properties(grade: str, wire_diameter_mm: float) -> Properties:
    """For this grade and diameter."""
    wires, diameter = springs.wires(grade), round(wire_diameter_mm, 6)
    if not wires[0].d_over_mm <= diameter <= wires[-1].d_up_to_mm:
        raise OutOfRange(f"grade {grade} is not made in {show(wire_diameter_mm, 'mm')}")
    row = next(row for row in wires if diameter <= row.d_up_to_mm)
    return Properties(row.rm_min_mpa, row.d_tolerance_mm, row.source, row.evidence)


@formula("E", origin="table", when=_GRADED)
def elastic_modulus_mpa(grade: str) -> Cited[float]:
    """Of the grade."""
    row = springs.wires(grade)[0]
    return Cited(row.e_mpa, row.source, row.evidence)


@formula()
def label(wire_diameter_mm: float, mean_diameter_mm: float, active_coils: float) -> str:
    return f"{show(wire_diameter_mm)} x {show(mean_diameter_mm)}, {show(active_coils)} coils"


def grades(run: Run) -> list[Change]:
    """The design's own wire, then the strongest patented one for its load. An own strength belongs to its own wire."""
    if run.is_stated("tensile_mpa"):
        return [{}]
    is_dynamic, own = run.need("load_type") == "dynamic", run.maybe("grade")
    strongest = "DH" if is_dynamic else "SH"
    return [{"wire_grade": grade} for grade in dict.fromkeys([own or strongest, strongest])]


def coils(run: Run, grade: Change, stress: str, share: float) -> Iterator[Change]:
    """Wire and mean diameters at which the stress is within this share of the strength, for the thinnest wires."""
    if run.is_stated("tensile_mpa") and run.is_stated("wire_diameter_mm"):
        diameters = [run.need("wire_diameter_mm")]
    else:
        diameters = [row.d_up_to_mm for row in springs.wires(grade.get("wire_grade") or run.maybe("grade") or "DH")]
    found = 0
    for wire in diameters:
        sizes = [grade | {"wire_diameter_mm": wire, "mean_diameter_mm": round(index * wire, 1)} for index in _INDICES]
        strength = share * run.changed(sizes[0]).need("tensile_mpa")
        if run.changed(sizes[_INDICES.index(6)]).need(stress) < 1.2 * strength:
            strong = [size for size in sizes if run.changed(size).need(stress) <= strength]
            yield from strong
            if (found := found + bool(strong)) == _WIRES_TRIED:
                return


def advice(run: Run) -> str:
    run.need("moment_max_nmm" if "moment_max_nmm" in run.graph.inputs else "force_max_n")  # silent without a load
    if run.is_stated("tensile_mpa"):
        run.need("elastic_modulus_mpa")
    if run.need("load_type") == "dynamic" and "moment_max_nmm" in run.graph.inputs:
        run.need("allowable_stress_range_mpa")
    return "No spring of index 6 to 12 passes with this load, rate and room. Try a stronger wire, more room or two springs."


FORMULAS = (this_module(), coil)
HAS_A_BORE = refuse(
    "mean_diameter_mm",
    lambda mean_diameter_mm, wire_diameter_mm: mean_diameter_mm <= wire_diameter_mm,
    "a wire of {wire_diameter_mm} cannot be coiled to a mean diameter of {mean_diameter_mm}. Correct one of them.",
)
PAGE = """
**The standards were not seen**, and no conformity is claimed: formulas and wire data (EN 10270-1 and -2) are as the public program SpringOne
has them. Valid for cold-coiled round wire near room temperature; relaxation is not checked. Stainless wire is not tabulated: give its values.

A suggestion keeps the required rate, or else the spring's present one. The 5 % allowed on a required rate are our own practice.
"""
