"""Fatigue strength, hardness and compressive strength of a grade: guide values, which no standard guarantees."""

from mechnorm.calc.evidence import Cited, weakest
from mechnorm.calc.wording import plain
from mechnorm.kb.tables.materials import MaterialGrade

_MEMORY = "guide value, from memory"
_MPA_PER_HB = 3.35
_RATIOS = {
    "din743_ratio": ("DIN 743-3, as a share of the tensile strength", "one-source"),
    "fkm_ratio": ("FKM guideline, as a share of the tensile strength, from memory", "recalled"),
}

GUIDES = (
    *("fatigue_axial_mpa", "fatigue_bending_mpa", "fatigue_torsion_mpa", "compressive_mpa"),
    *("hardness_hb", "surface_hardness_hrc", "surface_hardness_hv"),
)


def guide_values(grade: MaterialGrade, condition: str | None, tensile: Cited[float] | None) -> dict[str, Cited[float]]:
    """Those of `GUIDES` that are known, for a part with this condition and tensile strength."""
    values = {"surface_hardness_hrc": grade.surface_hardness_hrc, "surface_hardness_hv": grade.surface_hardness_hv}
    if "steel" not in grade.family and condition == grade.ref_condition:
        values["hardness_hb"] = grade.hardness_hb
    found = {name: Cited(value, _MEMORY, "recalled") for name, value in values.items() if value}
    if not tensile or not grade.ref_tensile_mpa:
        return found
    share = tensile.value / grade.ref_tensile_mpa
    if "steel" in grade.family:
        hardness = 5.0 * round(tensile.value / _MPA_PER_HB / 5)
        found["hardness_hb"] = Cited(hardness, f"tensile strength over {_MPA_PER_HB}, from memory", "recalled")
    if grade.compressive_mpa:
        found["compressive_mpa"] = Cited(plain(grade.compressive_mpa * min(share, 1)), _MEMORY, "recalled")
    return found | _fatigue(grade, share, tensile.evidence)


def _fatigue(grade: MaterialGrade, share: float, strength_evidence: str) -> dict[str, Cited[float]]:
    """Fully reversed, of small polished specimens. Without a value of its own, bending takes the axial one."""
    axial, bending, torsion = grade.fatigue_axial_mpa, grade.fatigue_bending_mpa, grade.fatigue_torsion_mpa
    if not (axial and torsion and grade.fatigue_basis in _RATIOS):
        return {}
    source, level = _RATIOS[grade.fatigue_basis]
    evidence = weakest([level, grade.evidence, strength_evidence])
    found = {
        f"fatigue_{load}_mpa": Cited(plain(share * value), source, evidence)
        for load, value in {"axial": axial, "bending": bending or axial, "torsion": torsion}.items()
    }
    if bending and "iron" in grade.family:
        found["fatigue_bending_mpa"] = Cited(plain(share * bending), f"{grade.standard} {_MEMORY}", "recalled")
    return found
