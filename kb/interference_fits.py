"""Friction, joining temperatures, roughness and ISO fits for press and shrink fits."""

from collections.abc import Collection

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.interference_fits import Friction, JoiningTemperature, ProcessRoughness
from mechnorm.kb.tolerances.classes import LETTERS, in_step, step_of
from mechnorm.kb.tolerances.search import Candidate

RAILWAY_WHEEL = "railway wheel"

_FRICTION_KINDS = {
    "grey_cast_iron": ("grey_iron", "cast_iron"),
    "ductile_cast_iron": ("nodular_iron", "cast_iron"),
    "malleable_cast_iron": ("cast_iron",),
    "bronze": ("copper_alloy",),
    "brass": ("copper_alloy",),
    "wrought_aluminium": ("aluminium",),
    "cast_aluminium": ("aluminium",),
}
_HEAT_KINDS = {
    "ductile_cast_iron": "nodular_iron",
    "nitriding_steel": "steel_surface_hardened",
    "case_hardening_steel": "steel_case_hardened",
    "spring_steel": "steel_high_strength_tempered",
}
# Ponetchi 2008, table 4.1
_USUAL = {"H6": "n5 p5 r5 s5 t5 u5", "H7": "p6 r6 s6 s7 t6 u6 u7", "H8": "s7 t7 u7 u8 x8 z8"}


def _friction_kinds(family: str, joining_method: str) -> Collection[str]:
    if family == "cast_steel":  # the tables for thermal joining count it as steel too
        return (family,) if joining_method == "press" else (family, "steel")
    return ("steel",) if family.endswith("steel") else _FRICTION_KINDS.get(family, (family,))


@remembered
def friction(joining_method: str, hub_family: str | None, lubrication: str) -> Friction | None:
    """The lowest row that fits a hub on a steel shaft. Without a family, the lowest for any hub."""
    found = [
        row
        for row in rows(Friction)
        if (row.joining_method, row.lubrication) == (joining_method, lubrication)
        and row.friction_slip_min is not None
        and (hub_family is None or row.hub_material in _friction_kinds(hub_family, joining_method))
    ]
    return min(found, key=lambda row: row.friction_slip_min or 0, default=None)


def railway_friction() -> Friction:
    return next(row for row in rows(Friction) if row.hub_grade == RAILWAY_WHEEL)


def joining_temperature(material_or_medium: str) -> JoiningTemperature:
    return next(row for row in rows(JoiningTemperature) if row.material_or_medium == material_or_medium)


def heat_kind(family: str, condition: str) -> str | None:
    """The row of the joining temperatures that a grade belongs to, if any."""
    is_tempered = condition.upper().lstrip("+").startswith("QT")
    if family == "cast_steel":
        return "cast_steel_quenched_tempered" if is_tempered else "cast_steel"
    if family in ("structural_steel", "free_cutting_steel", "quenched_tempered_steel"):
        return "steel_quenched_tempered" if is_tempered else "structural_steel_low_strength"
    return _HEAT_KINDS.get(family)


def roughness(process: str) -> ProcessRoughness:
    known = {row.process: row for row in rows(ProcessRoughness)}
    if row := known.get("_".join(process.lower().split())):
        return row
    hint = did_you_mean(process, known, "`mechnorm table roughness_by_process` lists them.")
    raise InputError(f'"{process[:60]}" is not a known process. {hint}')


def press_fits(size_mm: float, least_um: float, greatest_um: float) -> list[Candidate]:
    """Hole-basis fits whose interference stays in the range: the widest first, then the looser. Tier 0 is usual."""
    try:
        step = step_of(size_mm)
    except InputError:
        return []
    return [fit for fit in _press_fits(step) if fit.overshoot(-greatest_um, -least_um) < 1e-9]


@remembered
def _press_fits(step_mm: float) -> list[Candidate]:
    found = []
    for grade in range(5, 9):
        hole_class = f"H{grade}"
        letters = LETTERS[LETTERS.index("n") :]
        for name in (f"{letter}{finer}" for letter in letters for finer in (grade, grade - 1) if finer >= 5):
            if (hole := in_step(step_mm, hole_class)) and (shaft := in_step(step_mm, name)):
                tier = 0 if name in _USUAL.get(hole_class, "").split() else 2
                clearances = hole.lower_um - shaft.upper_um, hole.upper_um - shaft.lower_um
                found.append(Candidate(hole_class, name, tier, "hole", *clearances))
    return sorted(found, key=lambda fit: (fit.min_clearance_um - fit.max_clearance_um, -fit.min_clearance_um))
