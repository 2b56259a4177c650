"""An oil by its grade or by two viscosities, as the types with a lubricant share it."""

from mechnorm.calc import lubricant
from mechnorm.calc.errors import InputError, Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.wording import listed, show
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import LubricantGrade
from mechnorm.rules.element import refuse
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field


class OilInputs(Inputs):
    iso_vg: float = field("ISO viscosity grade of a mineral oil, or of a grease's base oil", gt=0, example=100)
    viscosity_40_mm2_s: float = field("Viscosity at 40 °C, from the data sheet", gt=0)
    viscosity_100_mm2_s: float = field("Viscosity at 100 °C, from the data sheet", gt=0)


@formula(fields=(), when=given("iso_vg"))
def oil_grade(iso_vg: float) -> LubricantGrade:
    grades = {row.iso_vg: row for row in rows(LubricantGrade)}
    if iso_vg not in grades:
        near = listed(map(show, sorted(sorted(grades, key=lambda grade: abs(grade - iso_vg))[:2])), "and")
        message = (
            f"iso_vg: {show(iso_vg)} is no ISO 3448 grade. Nearest: {near}; or give the viscosities at 40 and 100 °C."
        )
        raise InputError(message, name="iso_vg")
    return grades[iso_vg]


@formula("ν_40", origin="table", when=given("iso_vg"))
def viscosity_40_mm2_s(oil_grade: LubricantGrade) -> Cited[float]:
    """The middle of the grade."""
    return Cited(oil_grade.viscosity_40_mm2_s, "ISO 3448", oil_grade.evidence)


@formula("ν_100", origin="table", when=given("iso_vg"))
def viscosity_100_mm2_s(oil_grade: LubricantGrade) -> Cited[float]:
    """Of a mineral oil with a viscosity index of 95."""
    if oil_grade.viscosity_100_mm2_s is None:
        raise Missing("viscosity_100_mm2_s")
    return Cited(oil_grade.viscosity_100_mm2_s, oil_grade.source, oil_grade.viscosity_100_evidence or "recalled")


OIL_FORMULAS = (this_module(), lubricant)
ONE_VISCOSITY = (("viscosity_mm2_s", "iso_vg", "viscosity_40_mm2_s"), ("viscosity_mm2_s", "viscosity_100_mm2_s"))
THINS_WHEN_WARM = refuse(
    "viscosity_100_mm2_s",
    lambda viscosity_40_mm2_s, viscosity_100_mm2_s: viscosity_100_mm2_s >= viscosity_40_mm2_s,
    "an oil thins as it warms, but has {viscosity_40_mm2_s} at 40 °C and {viscosity_100_mm2_s} at 100 °C. Swap them.",
)
