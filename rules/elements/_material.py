"""A material by name, as the `material` type and every type with materials share it."""

from dataclasses import dataclass, replace
from typing import Any

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE, Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.wording import show
from mechnorm.kb import materials
from mechnorm.kb.materials import Named, Strength
from mechnorm.rules.element import Element, Part, refuse
from mechnorm.rules.graph import Formulas
from mechnorm.rules.inputs import Inputs, field

_NAMED = given("material")


def temperature(help: str, **details: Any) -> Any:
    return field(help, gt=-273.15, le=1500, **{"default": 20} | details)


def expansion(help: str, **details: Any) -> Any:
    """Its range catches 11.5 typed for 11.5e-6."""
    return field(help, ge=-1e-5, le=3e-4, **details)


class GradeInputs(Inputs):
    material: str = field("Grade or number, in any system; `+QT` adds the condition", example="42CrMo4+QT")


class MaterialInputs(GradeInputs):
    condition: str = field("Heat treatment, temper or casting process; the grade's usual one if not given")
    size_mm: float = field("Diameter at heat treatment; thickness of a plate; wall of a casting", gt=0, example=60)
    temperature_c: float = temperature("Service temperature")
    yield_mpa: float = field("Own design value of the yield strength", gt=0, le=5000)
    tensile_mpa: float = field("Own design value of the tensile strength", gt=0, le=5000)


@dataclass(frozen=True)
class Identity:
    grade: str
    family: str
    is_nearest_equivalent: bool
    source: str
    evidence: str


@dataclass(frozen=True)
class Constants:
    elastic_modulus_mpa: float
    poisson: float
    density_kg_m3: float
    alpha_per_k: float
    source: str
    evidence: str


@formula(fields=(), origin="table", when=_NAMED)
def named(material: str) -> Named:
    return materials.resolve(material)


@formula(origin="table", when=_NAMED)
def identity(named: Named) -> Identity:
    """What the name stands for."""
    return Identity(
        named.grade.material, named.grade.family, named.is_nearest, named.alias.source, named.alias.evidence
    )


@formula(origin="table", when=_NAMED)
def constants(named: Named) -> Constants:
    """Physical constant of the grade near 20 °C."""
    row = named.grade
    values = row.elastic_modulus_mpa, row.poisson, row.density_kg_m3, row.expansion_um_m_k / 1e6
    return Constants(*values, f"guide value for {row.material}", row.physical_evidence)


@formula(origin="given", when=(_NAMED, lambda named: named.condition is not None))
def condition__in_name(named: Named) -> str:
    """Read from the name."""
    return named.condition or ""


@formula(origin="default", when=_NAMED)
def condition(named: Named) -> str:
    """The grade's usual condition."""
    if named.grade.default_condition is None:
        raise Missing(f"own strength values (none are tabulated for {named.grade.material})")
    return named.grade.default_condition


@formula(when=(_NAMED, ~given("condition")))
def heat_treatment_note(named: Named) -> str:
    return materials.heat_treatment_remark(named.grade)


@formula()
def has_condition(named: Named, condition: str) -> bool:
    """Whether the grade has strengths for this condition."""
    return materials.read_condition(named.grade, condition) in materials.conditions(named.grade)


@formula(when=lambda has_condition: not has_condition)
def condition_advice(named: Named, condition: str) -> str:
    """The conditions that the grade has."""
    return materials.unknown_condition(named.grade, condition)


@dataclass(frozen=True)
class Bands:
    table_condition: str
    band_count: int
    largest_size_mm: float | None


@formula()
def bands(named: Named, condition: str, has_condition: bool) -> Bands:
    """Of the strength table for this condition."""
    if not has_condition:
        raise Missing(f"a known condition of {named.grade.material}")
    condition = materials.read_condition(named.grade, condition)
    rows = materials.conditions(named.grade)[condition]
    return Bands(condition, len(rows), rows[-1].up_to_mm)


_TABLE_FIELDS = ("tensile_min_mpa", "tensile_max_mpa", "band")


@formula(fields=_TABLE_FIELDS, origin="table", when=(_NAMED, given("size_mm")))
def strength__at_size(named: Named, table_condition: str, size_mm: float) -> Strength:
    """From the band that holds the size."""
    return materials.strength(named.grade, table_condition, size_mm)


@formula(fields=_TABLE_FIELDS, origin="table", when=_NAMED)
def strength(named: Named, table_condition: str) -> Strength:
    """From the weakest band, since no size is given."""
    return materials.strength(named.grade, table_condition, None)


@formula(origin="table", when=_NAMED)
def table_yield_mpa(named: Named, strength: Strength) -> Cited[float]:
    """Least yield strength at 20 °C, for this condition and size."""
    if strength.yield_mpa is None:
        raise Missing(f"an own yield strength ({named.grade.material} has none)")
    return Cited(strength.yield_mpa, strength.source, strength.evidence)


@formula(origin="table", when=(stated("yield_mpa"), given("size_mm")))
def last_yield_mpa(named: Named, table_condition: str) -> Cited[float]:
    """Of the band for the largest sizes."""
    last = materials.conditions(named.grade)[table_condition][-1]
    return table_yield_mpa(named, materials.strength(named.grade, table_condition, last.up_to_mm))


@formula(source=OWN_PRACTICE)
def max_temperature_c(family: str) -> float:
    """Up to here the strengths at 20 °C are used without a warning."""
    return 40 if family == "plastic" else 50 if "aluminium" in family or family == "white_metal" else 100


@formula(fields=())
def design_strength(named: Named, strength: Strength, temperature_c: float) -> Strength:
    """The table's strengths, unless it is too hot for them."""
    if temperature_c > (100 if "aluminium" in named.grade.family else 250):
        raise Missing(f"own strength values of {named.grade.material} at {show(temperature_c)} °C")
    return strength


@formula(fields=())
def design_strength__of_a_part(named: Named, strength: Strength, temperature_c: float) -> Strength:
    """Some strengths in the table must not carry a part's check."""
    if named.is_loose:
        raise Missing(
            f"own strength values of {named.alias.alias} (it is only a loose match of {named.grade.material})"
        )
    if strength.condition == "rim":
        raise Missing(f"own strength values (those of {named.grade.material} are for the chilled rim only)")
    if named.grade.family == "plastic":
        raise Missing(f"own long-term strength values ({named.grade.material} creeps)")
    return design_strength(named, strength, temperature_c)


@formula("R_e", origin="table", when=_NAMED)
def yield_mpa(named: Named, design_strength: Strength) -> Cited[float]:
    """Least yield strength, for this condition and size."""
    return table_yield_mpa(named, design_strength)


@formula("R_m", origin="table", when=_NAMED)
def tensile_mpa(named: Named, design_strength: Strength) -> Cited[float]:
    """Least tensile strength, for this condition and size."""
    if design_strength.tensile_min_mpa is None:
        raise Missing(f"an own tensile strength ({named.grade.material} has none)")
    return Cited(design_strength.tensile_min_mpa, design_strength.source, design_strength.evidence)


STRENGTH_FORMULAS: list[Formulas] = [
    *(identity, constants, condition__in_name, condition, heat_treatment_note, has_condition, condition_advice, bands),
    *(strength__at_size, strength, table_yield_mpa, last_yield_mpa, max_temperature_c, yield_mpa, tensile_mpa),
]
TWO_CONDITIONS = refuse(
    "condition",
    (
        stated("condition"),
        lambda named, condition: named.condition not in (None, materials.read_condition(named.grade, condition)),
    ),
    "material {material} states another condition than {condition}. Keep one.",
)

_CONSTANTS = Element("material_constants", "", GradeInputs, [named, identity, constants])
_OF_A_PART = replace(
    _CONSTANTS,
    type="material",
    inputs=MaterialInputs,
    formulas=[named, *STRENGTH_FORMULAS, design_strength__of_a_part],
    refusals=[TWO_CONDITIONS],
)


def constants_of(part: str) -> Part:
    """`<part>_material` fills `<part>_elastic_modulus_mpa`, `_poisson`, `_density_kg_m3`, `_alpha_per_k`, `_family`."""
    return Part(_CONSTANTS, part, quiet=True, wanted=("grade",))


def material_of(part: str = "", *, size: str | None = None, temperature: str | None = None) -> Part:
    """The same, and `<part>_yield_mpa` and `_tensile_mpa` by `<part>_condition` and size, under the `material` rules.

    size, temperature: the element's names for them, if not `<part>_size_mm` and `<part>_temperature_c`.
    An unknown name is an input error: no other grade may stand in for it.
    """
    names = {own: name for own, name in {"size_mm": size, "temperature_c": temperature}.items() if name}
    skip = ("material.known", "material.property_available", "material.certificate")
    return Part(_OF_A_PART, part, names=names, skip=skip, quiet=True, wanted=("grade",))
