"""Tables of plain bearings."""

from mechnorm.kb.tables.base import Fact, constraints


class PlainBearingMaterial(Fact, table=True):
    """Limits of plain bearing materials, in boundary friction or on a full film."""

    __tablename__ = "plain_bearing_materials"
    __table_args__ = constraints("material", "regime", regime="regime IN ('boundary', 'hydrodynamic')")
    material: str
    regime: str
    description: str
    pressure_max_mpa: float
    pressure_static_max_mpa: float | None
    pressure_exceptional_max_mpa: float | None
    speed_max_m_s: float | None
    pv_max_mpa_m_s: float | None
    temperature_min_c: float | None
    temperature_max_c: float | None
