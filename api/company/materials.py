"""Own material grades: a row for each condition and size band."""

import math
from collections.abc import Iterator

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import listed
from mechnorm.company.kind import Kind, Record, Sourced
from mechnorm.kb import materials
from mechnorm.kb.own_rows import Batch
from mechnorm.kb.store import grouped
from mechnorm.kb.tables.materials import Alias, MaterialGrade, StrengthBand
from mechnorm.rules.inputs import Inputs, field

_OF_THE_GRADE = ("family", "elastic_modulus_mpa", "poisson", "density_kg_m3", "alpha_per_k")
_OF_THE_BAND = ("condition", "over_mm", "up_to_mm", "yield_mpa", "tensile_min_mpa", "tensile_max_mpa")


class Columns(Inputs):
    material: str = field("Its name")
    family: str = field("One of the families of the shipped grades")
    condition: str = field("Heat treatment; the first of a grade is its default")
    over_mm: float = field("Start of the size band", ge=0)
    up_to_mm: float = field("End of the size band", gt=0)
    yield_mpa: float = field("Least yield strength", gt=0, le=5000)
    tensile_min_mpa: float = field("Least tensile strength", gt=0, le=5000)
    tensile_max_mpa: float = field("Greatest tensile strength", gt=0, le=5000)
    elastic_modulus_mpa: float = field("Elastic modulus", ge=300, le=1e6)
    poisson: float = field("Poisson's ratio", ge=0, le=0.5)
    density_kg_m3: float = field("Density", ge=500, le=25_000)
    alpha_per_k: float = field("Thermal expansion", ge=-1e-5, le=3e-4)


class MaterialColumns(Sourced, Columns):
    pass


def _check(record: Record, earlier: list[Record]) -> None:
    name, families = record["material"], dict.fromkeys(grade.family for grade in materials.grades().values())
    record |= {"condition": record.get("condition", "delivered"), "over_mm": record.get("over_mm", 0.0)}
    if record["family"] not in families:
        raise InputError(f'there is no family "{record["family"]}". Choose {listed(families)}.')
    if "+" in name or not materials.key_of(name):
        raise InputError("a name has letters or digits, and no +. The condition has its own column.")
    rivals = [known.grade.material] if (known := materials.find(name)) else []
    rivals += [other["material"] for other in earlier if materials.key_of(other["material"]) == materials.key_of(name)]
    if (known and known.grade.shipped) or set(rivals) - {name}:
        raise InputError(f"{name} is a name of {rivals[0]} already. Give it another.")
    strengths = [record[key] for key in _OF_THE_BAND[3:] if key in record]
    if strengths != sorted(strengths) or record["over_mm"] >= record.get("up_to_mm", math.inf):
        raise InputError("the strengths and the ends of the band must each rise, in the order of their columns.")
    for other in (other for other in earlier if other["material"] == name):
        if any(other[key] != record[key] for key in _OF_THE_GRADE):
            raise InputError(f"{name} has other constants in an earlier row. Make them the same.")
        end = min(each.get("up_to_mm", math.inf) for each in (record, other))
        if other["condition"] == record["condition"] and max(record["over_mm"], other["over_mm"]) < end:
            raise InputError(f"this size band of {name} overlaps an earlier one. Correct its ends.")


def _stored(records: list[Record]) -> Batch:
    grades, aliases, bands = [], [], []
    for name, same in grouped(records, lambda record: record["material"]).items():
        first = same[0]
        cited = {"material": name, "source": first["source"], "evidence": first["evidence"]}
        constants = {key: first[key] for key in _OF_THE_GRADE[:-1]} | {"expansion_um_m_k": 1e6 * first["alpha_per_k"]}
        basis = {"standard": first["source"], "physical_evidence": first["evidence"]}
        grades.append(cited | constants | basis | {"default_condition": first["condition"]})
        aliases.append(
            cited | {"alias": name, "key": materials.key_of(name), "system": "canonical", "relation": "identical"}
        )
        for record in same:
            band = {key: record.get(key) for key in ("material", *_OF_THE_BAND, "source", "evidence")}
            bands.append(band | {"is_default": record["condition"] == first["condition"]})
    return {MaterialGrade: grades, Alias: aliases, StrengthBand: bands}


def _exported() -> Iterator[Record]:
    for grade in (grade for grade in materials.grades().values() if not grade.shipped):
        bands = [band for same in materials.conditions(grade).values() for band in same]
        for band in sorted(bands, key=lambda band: not band.is_default):
            record = {name: getattr(band, name, getattr(grade, name, None)) for name in MaterialColumns.model_fields}
            yield record | {"alpha_per_k": grade.expansion_um_m_k / 1e6}


KIND = Kind(MaterialColumns, ("material", "tensile_min_mpa", *_OF_THE_GRADE), _check, _stored, ("material",), _exported)
