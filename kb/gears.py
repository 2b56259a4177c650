"""Gear materials by code, group or grade, and the standard sizes of gears."""

from dataclasses import dataclass

from mechnorm.calc.errors import InputError, Missing, OutOfRange
from mechnorm.calc.evidence import Cited, provenance
from mechnorm.calc.interpolation import held
from mechnorm.calc.wording import listed, nearest, show
from mechnorm.kb import materials
from mechnorm.kb.materials import Named
from mechnorm.kb.store import grouped, remembered, rows
from mechnorm.kb.tables.gears import CentreDistance, GearLimit, GearModule, WormFriction, WormModule, WormWheelMaterial
from mechnorm.kb.tables.materials import MaterialGrade

_BARE_GROUPS = ("V", "GGG_perl", "GGG_ferr")
_CODE_OF_FAMILY = {
    "case_hardening_steel": "Eh",
    "nitriding_steel": "V_alloy",
    "structural_steel": "St",
    "cast_steel": "St_cast",
    "ductile_cast_iron": "GGG",
    "malleable_cast_iron": "GTS",
    "grey_cast_iron": "GG",
}
_FERRITIC_UP_TO_MPA = 450


@dataclass(frozen=True)
class GearMaterial:
    """`code` names rows of limits; a bare group has none."""

    group: str
    code: str | None = None
    grade: MaterialGrade | None = None


@remembered
def gear_material(name: str) -> GearMaterial:
    known = {code: GearMaterial(found[0].material_group, code) for code, found in _by_code().items()}
    known |= {group: GearMaterial(group) for group in _BARE_GROUPS}
    if found := next((material for key, material in known.items() if key.lower() == name.lower()), None):
        return found
    if not (named := materials.find(name)):
        close = [*nearest(name, known), *materials.close_names(name)]
        hint = f"Nearest: {listed(close)}." if close else f"Give a grade, or one of {listed(_by_code())}."
        raise InputError(f'"{name[:60]}" is not a known gear material. {hint}')
    code = _code_of(named)
    is_ferritic = code == "GGG" and (named.grade.ref_tensile_mpa or 0) <= _FERRITIC_UP_TO_MPA
    return GearMaterial("GGG_ferr" if is_ferritic else known[code].group, code, named.grade)


def _code_of(named: Named) -> str:
    grade, condition = named.grade, named.condition or named.grade.default_condition
    if named.condition and named.condition not in materials.conditions(grade):
        raise InputError(materials.unknown_condition(grade, named.condition))
    if grade.family == "quenched_tempered_steel" and condition in ("N", "QT"):
        is_unalloyed = (grade.number or "1.1")[:3] in ("1.0", "1.1")
        return "St" if condition == "N" else "V_carbon" if is_unalloyed else "V_alloy"
    if grade.family not in _CODE_OF_FAMILY:
        raise InputError(
            f"ISO 6336-5 has no limits for {grade.material} {condition or ''}".rstrip()
            + f". Give a gear steel or a cast iron, or one of {listed(_by_code())}."
        )
    return _CODE_OF_FAMILY[grade.family]


@remembered
def _by_code() -> dict[str, list[GearLimit]]:
    return grouped(rows(GearLimit), lambda row: row.material_code)


@remembered
def _limit_rows(code: str | None, quality: str, stress: str) -> list[GearLimit]:
    """In rising order of hardness."""
    if code is None:
        raise Missing("sigma_hlim_mpa", "sigma_flim_mpa (a group of materials has no limits of its own)")
    if not (found := [row for row in _by_code()[code] if (row.quality, row.stress) == (quality, stress)]):
        qualities = listed(dict.fromkeys(row.quality for row in _by_code()[code]), "and")
        raise InputError(f"{code} has no limits in the quality {quality}, only in {qualities}.")
    return sorted(found, key=lambda row: row.hardness_min)


def hardness_range(material: GearMaterial, quality: str) -> tuple[float, float]:
    """In which both limits are tabulated."""
    both = [_limit_rows(material.code, quality, stress) for stress in ("contact", "bending")]
    return max(found[0].hardness_min for found in both), min(found[-1].hardness_max for found in both)


def limit_mpa(material: GearMaterial, quality: str, stress: str, hardness: float) -> Cited[float]:
    """Held at the top of the table's range. Below that range there is no limit."""
    found = _limit_rows(material.code, quality, stress)
    if hardness < found[0].hardness_min:
        raise OutOfRange(
            f"the limits of {material.code} begin at a hardness of {show(found[0].hardness_min)} "
            f"{found[0].hardness_scale}, not {show(hardness)}; state a higher hardness or the gear's own limits"
        )
    row = next((row for row in found if hardness <= row.hardness_max), found[-1])
    return Cited(row.a * min(hardness, row.hardness_max) + row.b_mpa, row.source, row.evidence)


@remembered
def modules(preferred: bool = False) -> list[float]:
    """Rising. The preferred ones are those of ISO 54 without a reservation, and the fine ones."""
    return sorted(
        row.module_mm for row in rows(GearModule) if not preferred or row.module_mm < 1 or (row.series and not row.note)
    )


@remembered
def centre_distances() -> list[float]:
    return sorted(row.centre_distance_mm for row in rows(CentreDistance))


@remembered
def worm_sizes() -> list[tuple[float, float]]:
    """The standard modules, each with its diameter factors."""
    return [(row.module_mm, row.q) for row in rows(WormModule)]


def wheel_material(name: str) -> WormWheelMaterial:
    known = {materials.key_of(row.wheel_material): row for row in rows(WormWheelMaterial)}
    if row := known.get(materials.key_of(name).removeprefix("EN").replace("+", "")):
        return row
    names = listed(row.wheel_material for row in known.values())
    raise InputError(f'"{name[:60]}" is not a known material of worm wheels. Give {names}.')


def worm_friction(wheel_class: str, sliding_m_s: float, is_hardened: bool) -> Cited[float]:
    """Below the table's first speed the friction is that at rest."""
    found = [
        row for row in rows(WormFriction) if (row.wheel_class, row.worm_45hrc_or_harder) == (wheel_class, is_hardened)
    ]
    points = sorted((row.sliding_velocity_m_s, row.friction) for row in found)
    if not points:
        raise OutOfRange("the table of friction has no unhardened worm for this wheel")
    if sliding_m_s > points[-1][0]:
        raise OutOfRange(f"the table of friction does not reach {show(sliding_m_s)} m/s for this wheel")
    return Cited(held(sliding_m_s, points), *provenance(*found))
