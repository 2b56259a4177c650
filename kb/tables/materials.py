"""Tables of materials. Values are for 20 °C; an empty cell is unknown, never zero."""

from mechnorm.kb.tables.base import Fact, constraints, refers_to


class MaterialGrade(Fact, table=True):
    """Material grades with their physical constants and reference strengths."""

    __tablename__ = "materials"
    __table_args__ = constraints("material", modulus="elastic_modulus_mpa > 0")
    material: str
    number: str | None
    family: str
    standard: str
    elastic_modulus_mpa: float
    poisson: float
    density_kg_m3: float
    expansion_um_m_k: float
    physical_evidence: str
    default_condition: str | None
    ref_condition: str | None
    ref_size_mm: float | None
    ref_yield_mpa: float | None
    ref_tensile_mpa: float | None
    compressive_mpa: float | None
    hardness_hb: float | None
    surface_hardness_hrc: float | None
    surface_hardness_hv: float | None
    fatigue_axial_mpa: float | None
    fatigue_bending_mpa: float | None
    fatigue_torsion_mpa: float | None
    fatigue_basis: str | None
    size_factor_group: str | None
    note: str | None


class StrengthBand(Fact, table=True):
    """Strength of each grade by condition and size."""

    __tablename__ = "material_strength"
    __table_args__ = constraints(
        "material", "condition", "over_mm", band="over_mm < up_to_mm", strengths="yield_mpa <= tensile_min_mpa"
    )
    material: str = refers_to("materials.material")
    condition: str
    is_default: bool
    over_mm: float
    up_to_mm: float | None
    yield_mpa: float | None
    tensile_min_mpa: float | None
    tensile_max_mpa: float | None
    note: str | None


class Alias(Fact, table=True):
    """Names and numbers of the grades in EN, DIN, AISI, STAS, GOST, JIS, GB and other systems."""

    __tablename__ = "material_aliases"
    __table_args__ = constraints("key", "system", relation="relation IN ('identical', 'nearest')")
    alias: str
    key: str
    system: str
    material: str = refers_to("materials.material")
    relation: str
    note: str | None
