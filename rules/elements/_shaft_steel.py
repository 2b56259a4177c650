"""The steel of a shaft: its reference strengths for DIN 743, by name."""

from dataclasses import dataclass
from math import log10
from typing import Any, cast

from mechnorm.calc.errors import InputError, Missing, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given
from mechnorm.calc.material import SizeGroup
from mechnorm.kb import materials
from mechnorm.kb.materials import Named

_NAMED = given("material")
_REFERENCE_MM = 16


def _usually_is_reference(named: Named) -> bool:
    return named.grade.default_condition == named.grade.ref_condition


@formula(origin="default", when=(_NAMED, _usually_is_reference))
def condition(named: Named) -> str:
    """The grade's usual condition."""
    return named.grade.ref_condition or "as delivered"


@formula(origin="default", warns=True, when=_NAMED)
def condition__not_as_stocked(named: Named) -> str:
    """That of the reference strengths, which is stronger than the grade's usual one."""
    return condition(named)


@dataclass(frozen=True)
class Reference:
    steel_group: SizeGroup
    ref_tensile_mpa: float
    ref_yield_mpa: float
    source: str
    evidence: str


@formula(origin="table", when=_NAMED)
def reference(named: Named, condition: str) -> Reference:
    """Of the grade at the reference size."""
    grade = named.grade
    own = "steel_group, ref_tensile_mpa and ref_yield_mpa"
    if not grade.family.endswith("steel"):
        raise OutOfRange(f"DIN 743 is for steel, and {grade.material} is not")
    if named.is_loose or not (grade.size_factor_group and grade.ref_tensile_mpa and grade.ref_yield_mpa):
        raise Missing(f"{own} (DIN 743 has none for {named.alias.alias})")
    condition = materials.read_condition(grade, condition)
    if condition not in materials.conditions(grade):
        raise InputError(materials.unknown_condition(grade, condition))
    if condition == grade.ref_condition:
        # Some case-hardening steels are tabulated at 11 mm, from where their size factor already falls.
        share = 1 - 0.41 * log10(max(_REFERENCE_MM / (grade.ref_size_mm or _REFERENCE_MM), 1))
        strengths = share * grade.ref_tensile_mpa, share * grade.ref_yield_mpa
        return Reference(cast(SizeGroup, grade.size_factor_group), *strengths, grade.source, grade.evidence)
    if condition != "N":
        raise Missing(f"{own} (those of {grade.material} are for {grade.ref_condition}, not {condition})")
    # The structural size factors hold the yield strength up to 32 mm, and the tensile strength up to 100 mm.
    thin: Any = materials.strength(grade, "N", 32)
    thick: Any = materials.strength(grade, "N", 100)
    source = f"{thin.source} + as a structural steel, {OWN_PRACTICE}"
    return Reference("structural", thick.tensile_min_mpa, thin.yield_mpa, source, "recalled")


@formula(when=(_NAMED, ~given("condition"), _usually_is_reference))
def heat_treatment_note(named: Named) -> str:
    return materials.heat_treatment_remark(named.grade)
