"""Tables of splined joints."""

from mechnorm.kb.tables.base import Fact, constraints


class StraightSpline(Fact, table=True):
    """Straight-sided splines of ISO 14, DIN 5464 and STAS 1768 to 1770."""

    __tablename__ = "spline_straight"
    __table_args__ = constraints(
        "designation", diameters="0 < minor_diameter_mm AND minor_diameter_mm < major_diameter_mm"
    )
    designation: str
    series: str
    standard: str
    stas_standard: str
    teeth: int
    minor_diameter_mm: float
    major_diameter_mm: float
    width_mm: float
    chamfer_mm: float
    root_radius_mm: float | None
    relief_diameter_mm: float | None
    detail_evidence: str
    note: str | None


class StraightSplineFit(Fact, table=True):
    """Recommended fits of straight-sided splines."""

    __tablename__ = "spline_straight_fits"
    __table_args__ = constraints(
        "standard", "centring", "fit_type", "hub_treatment", "feature", "hub_class", "shaft_class"
    )
    standard: str
    centring: str
    fit_type: str
    hub_treatment: str
    feature: str
    hub_class: str
    shaft_class: str | None
    note: str | None


class Serration(Fact, table=True):
    """Serrations of STAS 7346 and DIN 5481."""

    __tablename__ = "spline_serration"
    __table_args__ = constraints(
        "nominal_diameter_mm", diameters="0 < minor_diameter_mm AND minor_diameter_mm < major_diameter_mm"
    )
    nominal_diameter_mm: float
    din_5481_size: str | None
    din_size_evidence: str | None
    teeth: int
    pitch_diameter_mm: float
    major_diameter_mm: float
    minor_diameter_mm: float
    shaft_root_diameter_mm: float
    hub_root_diameter_mm: float
    shaft_flank: str
    shaft_gap_angle_deg: float | None
    module_mm: float | None
    note: str | None


class AllowablePressure(Fact, table=True):
    """Allowable flank pressures of steel splines."""

    __tablename__ = "spline_allowable_pressure"
    __table_args__ = constraints("pressure_table", "mounting", "duty", "hardened", range="p_low_mpa <= p_high_mpa")
    pressure_table: str
    mounting: str
    duty: str
    hardened: str
    permitted: bool
    p_low_mpa: float | None
    p_high_mpa: float | None
    note: str | None
