"""Tables of roller chains."""

from mechnorm.kb.tables.base import Fact, constraints


class RollerChain(Fact, table=True):
    """Roller chains of the A and B series in one to three strands: dimensions, strength and mass (ISO 606)."""

    __tablename__ = "chain_roller"
    __table_args__ = constraints("designation", roller="roller_diameter_mm < pitch_mm")
    designation: str
    size: str
    series: str
    ansi_number: int | None
    strands: int
    pitch_mm: float
    roller_diameter_mm: float
    inner_width_mm: float
    pin_diameter_mm: float
    plate_depth_mm: float
    transverse_pitch_mm: float | None
    inner_link_width_mm: float
    inner_link_width_basis: str
    bearing_area_mm2: float
    min_tensile_strength_kn: float
    mass_kg_per_m: float


class ChainLimit(Fact, table=True):
    """Allowable joint pressure and recommended safety of roller chains, by pitch and speed of the small sprocket."""

    __tablename__ = "chain_limits"
    __table_args__ = constraints("quantity", "pitch_mm", "speed_rpm")
    quantity: str
    pitch_mm: float
    speed_rpm: float
    value: float
    unit: str
