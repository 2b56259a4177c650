"""The materials, oil and load of a pair, as cylindrical and bevel gears share them."""

from typing import Any, Literal

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE, Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.gear import BOOK, GEARS, SURFACE_HARDENED, Group
from mechnorm.kb import gears
from mechnorm.kb.gears import GearMaterial
from mechnorm.rules.element import Change, refuse
from mechnorm.rules.elements._drive import ONE_LOAD
from mechnorm.rules.elements._gear_pair import cleared, for_each_gear, joined
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field

Quality = Literal["ML", "MQ", "ME"]
_NAMED = given("material_each")
_MODULUS_MPA = {"St_cast": 202000, "V_cast_carbon": 202000, "V_cast_alloy": 202000}
_MODULUS_MPA |= {"GGG_perl": 173000, "GGG_ferr": 173000, "GG": 118000}


def factor(what: str, low: float = 0.3, high: float = 3, **details: Any) -> Any:
    details.setdefault("unit", "")
    return field(f"Own {what}, instead of the computed one", ge=low, le=high, **details)


class MaterialInputs(Inputs):
    material: str = field(
        "grade (`16MnCr5`, `42CrMo4+QT`) or code of ISO 6336-5 (`Eh`, `IF`, `NT`, `V_alloy`)", example="16MnCr5"
    )
    quality: Quality = field("material quality of ISO 6336-5", default="MQ")
    hardness: float = field(
        "surface hardness for the table of limits: HV, or HBW for normalised steel and iron; else its lowest",
        ge=80,
        le=1200,
    )
    sigma_hlim_mpa: float = field("own endurance limit of the flank", ge=50, le=2500)
    sigma_flim_mpa: float = field("own nominal endurance limit of the root, half of σ_FE", ge=10, le=800)
    hardness_hb: float = field("Brinell hardness of a soft flank, to count work hardening", ge=80, le=700)
    yield_mpa: float = field(
        "yield strength of a gear that is not surface hardened, for its notch sensitivity", ge=100, le=2500
    )
    elastic_modulus_mpa: float = field("modulus of elasticity; else the material's", ge=50000, le=300000)
    poisson: float = field("Poisson's ratio", ge=0.2, le=0.4, default=0.3)
    rz_flank_um: float = field("roughness Rz of the flank, about 6 Ra", gt=0, le=100, default=4.8)
    rz_root_um: float = field("roughness Rz of the root", gt=0, le=200, default=20)
    y_m: float = field("1 for one-way load, 0.9 for occasional reversal, 0.7 for an idler", ge=0.5, le=1, default=1)
    z_nt: float = factor("life factor for contact", 0.5, 1.6)
    y_nt: float = factor("life factor for the root", 0.5, 2.5)


class MaterialFactors(Inputs):
    z_w: float = factor("work hardening factor", 0.7, 1.3)
    y_delta: float = factor("notch sensitivity factor", 0.5, 1.5)
    y_r: float = factor("surface factor of the root", 0.5, 1.2)
    y_x: float = factor("size factor of the root", 0.5, 1)


class LoadInputs(Inputs):
    torque_nm: float = field("Nominal torque of gear 1; or give the power", gt=0, example=100)
    power_kw: float = field("Nominal power; or give the torque", gt=0)
    speed_rpm: float = field("Speed of gear 1", gt=0, example=1450)
    life_h: float = field("Hours under load; without it the gears are rated for 10¹⁰ cycles", gt=0, example=20000)
    application_factor: float = field(
        "1 for smooth running, to 2.25 for heavy shock; see `mechnorm table application_factors`",
        ge=1,
        default=1,
        warns=True,
        example=1.25,
    )
    accuracy_grade: int = field("Grade of ISO 1328-1", ge=0, le=12, default=7, example=6)
    accuracy_edition: Literal[2013, 1995] = field("Edition of ISO 1328-1", default=2013)
    viscosity_40_mm2_s: float = field("Viscosity of the oil at 40 °C: its ISO VG", ge=10, le=1000, default=220)
    limited_pitting: bool = field("Some pitting is acceptable", default=False)
    life_factor_end: float = field(
        "Life factors at 10¹⁰ cycles; 1 only with the best material and oil", ge=0.85, le=1, default=0.85
    )


class PairFactors(Inputs):
    k_v: float = factor("dynamic factor", 1, 10)
    k_hbeta: float = factor("face load factor for contact", 1, 10)
    k_halpha: float = factor("transverse load factor for contact and root", 1, 10)
    z_e: float = factor("elasticity factor", 80, 250, unit="√MPa")
    z_l: float = factor("lubricant factor", 0.5, 1.3)
    z_v: float = factor("velocity factor", 0.5, 1.3)
    z_r: float = factor("roughness factor", 0.5, 1.3)


@formula(each=GEARS, fields=(), origin="table", when=_NAMED)
def gear_material_each(material_each: str) -> GearMaterial:
    return gears.gear_material(material_each)


@formula(each=GEARS, origin="table", when=_NAMED)
def material_group_each(gear_material_each: GearMaterial) -> Group:
    """Group of ISO 6336-5."""
    return gear_material_each.group  # type: ignore[return-value]


@formula(each=GEARS, origin="default", warns=True)
def material_group_each__assumed() -> Group:
    """Case-hardened steel."""
    return "Eh"


@formula("E", each=GEARS, origin="table", when=_NAMED)
def elastic_modulus_each_mpa(gear_material_each: GearMaterial) -> Cited[float]:
    """Of the grade, or else of its kind of material."""
    if grade := gear_material_each.grade:
        return Cited(grade.elastic_modulus_mpa, f"guide value for {grade.material}", grade.physical_evidence)
    modulus = _MODULUS_MPA.get(gear_material_each.code or "") or _MODULUS_MPA.get(gear_material_each.group, 206000)
    return Cited(float(modulus), f"{BOOK}, table 16.42", "one-source")


@formula("E", each=GEARS, origin="default")
def elastic_modulus_each_mpa__steel() -> float:
    """Of steel."""
    return 206000.0


@formula(
    "ν", each=GEARS, origin="table", when=(_NAMED, lambda gear_material_each: gear_material_each.grade is not None)
)
def poisson_each(gear_material_each: GearMaterial) -> Cited[float]:
    """Of the grade."""
    grade = gear_material_each.grade
    assert grade is not None
    return Cited(grade.poisson, f"guide value for {grade.material}", grade.physical_evidence)


@formula(
    each=GEARS,
    origin="default",
    when=(_NAMED, given("hardness_each_hb"), lambda material_group_each: material_group_each not in SURFACE_HARDENED),
)
def hardness_each__brinell(gear_material_each: GearMaterial, quality_each: Quality, hardness_each_hb: float) -> float:
    """The lowest in the table of limits, or the Brinell hardness if that is lower still."""
    return min(gears.hardness_range(gear_material_each, quality_each)[0], hardness_each_hb)


@formula(each=GEARS, origin="default", when=_NAMED)
def hardness_each(gear_material_each: GearMaterial, quality_each: Quality) -> float:
    """The lowest in the table of limits, or the grade's usual hardness if that is lower still."""
    lowest, grade = gears.hardness_range(gear_material_each, quality_each)[0], gear_material_each.grade
    if grade and grade.hardness_hb and gear_material_each.group not in SURFACE_HARDENED:
        return min(lowest, grade.hardness_hb)
    return lowest


@formula("σ_Hlim", each=GEARS, origin="table", when=_NAMED)
def sigma_hlim_each_mpa(gear_material_each: GearMaterial, quality_each: Quality, hardness_each: float) -> Cited[float]:
    """Endurance limit of the flank."""
    return gears.limit_mpa(gear_material_each, quality_each, "contact", hardness_each)


@formula("σ_Flim", each=GEARS, origin="table", when=_NAMED)
def sigma_flim_each_mpa(gear_material_each: GearMaterial, quality_each: Quality, hardness_each: float) -> Cited[float]:
    """Nominal endurance limit of the root."""
    return gears.limit_mpa(gear_material_each, quality_each, "bending", hardness_each)


@formula(each=GEARS)
def sigma_hlim_each_mpa__unknown() -> float:
    """No strength is assumed."""
    raise Missing("material")


@formula(each=GEARS)
def sigma_flim_each_mpa__unknown() -> float:
    """No strength is assumed."""
    raise Missing("material")


@formula(
    each=GEARS, when=(given("hardness_each"), _NAMED, lambda gear_material_each: gear_material_each.code is not None)
)
def hardness_in_table_each__stated(
    gear_material_each: GearMaterial, quality_each: Quality, hardness_each: float
) -> bool:
    """Whether the table of limits covers the hardness."""
    low, high = gears.hardness_range(gear_material_each, quality_each)
    return low <= hardness_each <= high


@formula(each=GEARS)
def hardness_in_table_each() -> bool:
    """No hardness is looked up."""
    return True


@formula(
    source=OWN_PRACTICE, when=(~given("hardness1", "hardness2", "sigma_hlim_mpa"), given("material1", "material2"))
)
def hardness_note(gear_material1: GearMaterial, gear_material2: GearMaterial) -> str:
    if any(each.code and each.group not in ("Eh", "NT", "NV_nitr") for each in (gear_material1, gear_material2)):
        return (
            "The table's limits are taken at its lowest hardness. State `hardness` to use what the drawing calls for."
        )
    return ""


_EACH_MATERIAL, _TO_EACH = for_each_gear(MaterialInputs)
RatingInputs = joined("RatingInputs", LoadInputs, _EACH_MATERIAL)
FactorInputs = joined("FactorInputs", PairFactors, for_each_gear(MaterialFactors, both=False)[0])
MATERIAL_FORMULAS = (_TO_EACH, this_module())
RATING_REFUSALS = (
    ONE_LOAD,
    refuse(
        "accuracy_grade",
        (
            stated("accuracy_grade"),
            lambda accuracy_grade, accuracy_edition: accuracy_edition == 2013 and accuracy_grade in (0, 12),
        ),
        "the edition of 2013 has the grades 1 to 11. For grade {accuracy_grade} state accuracy_edition: 1995.",
    ),
)

OWN_MATERIAL = cleared(
    "material",
    "quality",
    "hardness",
    "hardness_hb",
    "sigma_hlim_mpa",
    "sigma_flim_mpa",
    "yield_mpa",
    "elastic_modulus_mpa",
    "poisson",
)
STRONGER_MATERIALS: tuple[Change, ...] = (
    {"material": "42CrMo4+QT", "hardness": 280},
    {"material": "16MnCr5"},
    {"material": "18CrNiMo7-6", "quality": "ME"},
)
