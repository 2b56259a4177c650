"""Tables of rolling bearings."""

from mechnorm.kb.tables.base import Fact, constraints


class CatalogueBearing(Fact, table=True):
    """Makers' rolling bearings, open and with a cylindrical bore."""

    __tablename__ = "bearing_catalogue"
    __table_args__ = constraints(
        "maker",
        "designation",
        diameters="0 < bore_mm AND bore_mm < outer_diameter_mm",
        ratings="c_kn > 0 AND c0_kn > 0",
    )
    designation: str
    maker: str
    basic_designation: str
    bearing_type: str
    series: str
    rows: int | None
    bore_mm: float
    outer_diameter_mm: float
    width_mm: float
    inner_ring_width_mm: float | None
    outer_ring_width_mm: float | None
    r_min_mm: float | None
    r2_min_mm: float | None
    c_kn: float
    c0_kn: float
    cu_kn: float | None
    f0: float | None
    e: float | None
    y: float | None
    y0: float | None
    y1: float | None
    y2: float | None
    contact_angle_deg: float | None
    reference_speed_rpm: float | None
    limiting_speed_rpm: float | None
    limiting_speed_grease_rpm: float | None
    limiting_speed_shielded_rpm: float | None
    limiting_speed_sealed_rpm: float | None
    mass_kg: float | None
    iso355_series: str | None
    dimensions_confirmed_by: str | None
    note: str | None


class Suffix(Fact, table=True):
    """What the suffixes of a bearing designation mean, by maker."""

    __tablename__ = "bearing_suffixes"
    __table_args__ = constraints("maker", "code", "position", "feature")
    feature: str
    category: str
    maker: str
    code: str
    position: str
    meaning: str
    note: str | None


class RingTolerance(Fact, table=True):
    """ISO 492 and ISO 199 tolerances of bearing rings."""

    __tablename__ = "bearing_tolerances"
    __table_args__ = constraints("family", "ring", "tolerance_class", "over_mm", band="over_mm < up_to_mm")
    family: str
    ring: str
    tolerance_class: str
    over_mm: float
    up_to_mm: float
    upper_um: float
    lower_um: float
    width_upper_um: float | None
    width_lower_um: float | None


class Clearance(Fact, table=True):
    """ISO 5753-1 radial clearance before mounting."""

    __tablename__ = "bearing_clearance"
    __table_args__ = constraints(
        "bearing_type", "bore", "clearance_class", "over_mm", band="over_mm < up_to_mm", range="min_um <= max_um"
    )
    bearing_type: str
    bore: str
    over_mm: float
    up_to_mm: float
    clearance_class: str
    min_um: float
    max_um: float


class LoadFactorRow(Fact, table=True):
    """ISO 281 and ISO 76 load factors of ball bearings."""

    __tablename__ = "bearing_load_factors"
    __table_args__ = constraints("bearing_type", "rows", "contact_angle_deg", "relative_axial_load")
    bearing_type: str
    rows: int
    contact_angle_deg: float | None
    relative_axial_load: float | None
    e: float
    x1: float | None
    y1: float | None
    x2: float
    y2: float
    x0: float
    y0: float


class StaticSafety(Fact, table=True):
    """The least static safety of a rolling bearing, by duty."""

    __tablename__ = "bearing_static_safety"
    __table_args__ = constraints("family", "motion", "duty")
    family: str
    motion: str
    duty: str
    s0_min: float


class RequiredLife(Fact, table=True):
    """Guide values for bearing life, by class of machine."""

    __tablename__ = "bearing_required_life"
    __table_args__ = constraints("machine_class")
    machine_class: str
    description: str
    life_min_h: float | None
    life_max_h: float | None
    distance_min_million_km: float | None
    distance_max_million_km: float | None


class SeatRecommendation(Fact, table=True):
    """Recommended shaft and housing seats. The first row that matches applies."""

    __tablename__ = "bearing_seat_recommendations"
    __table_args__ = constraints()
    scheme: str
    seat: str
    family: str
    ring_load: str
    condition: str | None
    p_over_c_above: float | None
    p_over_c_upto: float | None
    diameter_above_mm: float
    diameter_upto_mm: float | None
    tolerance_class: str
    ra_um: float | None
    note: str | None


class LubricantGrade(Fact, table=True):
    """ISO 3448 viscosity grades of mineral oil."""

    __tablename__ = "lubricant_grades"
    __table_args__ = constraints("iso_vg")
    iso_vg: float
    viscosity_40_mm2_s: float
    viscosity_40_min_mm2_s: float
    viscosity_40_max_mm2_s: float
    viscosity_100_mm2_s: float | None
    viscosity_100_evidence: str | None
