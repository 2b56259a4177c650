"""Materials by name."""

from dataclasses import dataclass

from mechnorm.calc.errors import InputError, OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.wording import listed
from mechnorm.kb import materials
from mechnorm.kb.material_guides import GUIDES, guide_values
from mechnorm.kb.materials import Named, Strength
from mechnorm.lookups import number, text


@dataclass(slots=True)
class Equivalent:
    """`relation` is `identical` for the same grade, and `nearest` for another standard's."""

    name: str
    system: str
    relation: str
    source: str
    evidence: str


@dataclass(slots=True)
class Material:
    """`source` and `evidence` speak for the strengths, `physical_evidence` for the four constants. None is unknown.

    The fatigue strengths are fully reversed, of small polished specimens. They, the compressive strength and the
    hardnesses are guide values: `guide_sources` and `guide_evidence` speak for each by its name.
    """

    name: str
    number: str | None
    family: str
    standard: str
    relation: str
    condition: str | None
    conditions: list[str]
    size_mm: float | None
    band: str | None
    yield_mpa: float | None
    tensile_min_mpa: float | None
    tensile_max_mpa: float | None
    elastic_modulus_mpa: float
    poisson: float
    density_kg_m3: float
    alpha_per_k: float
    physical_evidence: str
    fatigue_axial_mpa: float | None
    fatigue_bending_mpa: float | None
    fatigue_torsion_mpa: float | None
    compressive_mpa: float | None
    hardness_hb: float | None
    surface_hardness_hrc: float | None
    surface_hardness_hv: float | None
    guide_sources: dict[str, str]
    guide_evidence: dict[str, str]
    equivalents: list[Equivalent]
    source: str
    evidence: str
    notes: list[str]


def material(name: str, size_mm: float | str | None = None, condition: str | None = None) -> Material:
    """A grade by any of its names, with its strength at a size: `material("42CrMo4", size_mm=60)`."""
    named = materials.resolve(text("name", name))
    grade, size = named.grade, None if size_mm is None else number("size_mm", size_mm)
    chosen = materials.read_condition(grade, text("condition", condition)) if condition else named.condition
    if named.condition not in (None, chosen):
        raise InputError(f'"{name}" states another condition than {condition}. Keep one.', name="condition")
    if chosen and chosen not in materials.conditions(grade):
        raise InputError(materials.unknown_condition(grade, chosen), name="condition")
    notes = [_relation_remark(named), "" if chosen else materials.heat_treatment_remark(grade), grade.note or ""]
    chosen = chosen or grade.default_condition
    row = _strength(named, chosen, size, notes)
    tensile = Cited(row.tensile_min_mpa, row.source, row.evidence) if row and row.tensile_min_mpa else None
    guides = guide_values(grade, chosen, tensile)
    return Material(
        name=grade.material,
        number=grade.number,
        family=grade.family,
        standard=grade.standard,
        relation=named.alias.relation,
        condition=chosen,
        conditions=list(materials.conditions(grade)),
        size_mm=size,
        band=row.band if row else None,
        yield_mpa=row.yield_mpa if row else None,
        tensile_min_mpa=row.tensile_min_mpa if row else None,
        tensile_max_mpa=row.tensile_max_mpa if row else None,
        elastic_modulus_mpa=grade.elastic_modulus_mpa,
        poisson=grade.poisson,
        density_kg_m3=grade.density_kg_m3,
        alpha_per_k=grade.expansion_um_m_k / 1e6,
        physical_evidence=grade.physical_evidence,
        **{name: guides[name].value if name in guides else None for name in GUIDES},
        guide_sources={name: guide.source for name, guide in guides.items()},
        guide_evidence={name: guide.evidence for name, guide in guides.items()},
        equivalents=[
            Equivalent(a.alias, a.system, a.relation, a.source, a.evidence) for a in materials.other_names(grade)
        ],
        source=(row or grade).source,
        evidence=(row or grade).evidence,
        notes=[note for note in notes if note],
    )


def find_materials(
    *, family: str | None = None, size_mm: float | str | None = None, min_yield_mpa: float | str | None = None
) -> list[Material]:
    """Each grade in each of its conditions, by rising yield strength at the size."""
    grades = list(materials.grades().values())
    if family is not None and family not in (families := dict.fromkeys(grade.family for grade in grades)):
        raise InputError(f'there is no family "{family}". Choose {listed(families)}.', name="family")
    least = 0 if min_yield_mpa is None else number("min_yield_mpa", min_yield_mpa)
    grades = [grade for grade in grades if family in (None, grade.family)]
    found = [material(g.material, size_mm, condition) for g in grades for condition in materials.conditions(g) or [""]]
    return sorted((each for each in found if (each.yield_mpa or 0) >= least), key=lambda each: each.yield_mpa or 0)


def _relation_remark(named: Named) -> str:
    if not named.is_nearest:
        return ""
    remark = (
        f"The values are those of {named.grade.material}, which is only the nearest equivalent of {named.alias.alias}"
    )
    return f"{remark} ({named.alias.note})." if named.alias.note else f"{remark}."


def _strength(named: Named, condition: str | None, size_mm: float | None, notes: list[str]) -> Strength | None:
    if condition is None:
        notes.append(f"No strengths are tabulated for {named.grade.material}.")
        return None
    try:
        row = materials.strength(named.grade, condition, size_mm)
    except OutOfRange as beyond:
        notes.append(f"No strength at this size: {beyond}.")
        return None
    if row.is_extrapolated:
        notes.append("The size is beyond the table. The strengths are lowered by the size factor of DIN 743-2.")
    if size_mm is None and len(materials.conditions(named.grade)[condition]) > 1:
        notes.append("The strength depends on the size. Without one, this is the weakest band.")
    return row
