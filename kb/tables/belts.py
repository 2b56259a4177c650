"""Tables of belts and pulleys."""

from mechnorm.kb.tables.base import Fact, constraints


class VBeltSection(Fact, table=True):
    """Classical and narrow V-belt sections, with their limits and pulley grooves (ISO 4183, ISO 4184)."""

    __tablename__ = "vbelt_sections"
    __table_args__ = constraints("section")
    section: str
    family: str
    top_width_mm: float
    height_mm: float
    datum_width_mm: float
    min_datum_diameter_mm: float
    mass_kg_per_m: float
    max_speed_m_s: float
    max_flex_frequency_hz: float
    groove_above_datum_mm: float
    groove_below_datum_min_mm: float
    groove_pitch_mm: float
    groove_edge_mm: float
    datum_minus_inside_length_mm: float
    note: str | None


class VBeltLength(Fact, table=True):
    """Standard datum lengths of V-belts (ISO 4184, GOST 1284.1)."""

    __tablename__ = "vbelt_lengths"
    __table_args__ = constraints("section", "datum_length_mm", "series")
    section: str
    datum_length_mm: float
    series: str
    preferred: bool


class VBeltRating(Fact, table=True):
    """Constants of the power rating of V-belts, in the form of ISO 5292."""

    __tablename__ = "vbelt_ratings"
    __table_args__ = constraints("section", "rating_set")
    section: str
    rating_set: str
    is_default: bool
    c1_kn: float
    c2_kn_mm: float
    c3_kn_s2_per_m2: float
    c4_kn: float
    reference_length_mm: float
    note: str | None


class PulleyDiameter(Fact, table=True):
    """Standard datum diameters of V-belt pulleys (GOST 20889)."""

    __tablename__ = "pulley_diameters"
    __table_args__ = constraints("datum_diameter_mm")
    datum_diameter_mm: float
    preferred: bool


class SynchronousProfile(Fact, table=True):
    """Profiles of synchronous belts: pitch, fewest teeth, standard widths and allowable tension."""

    __tablename__ = "synchronous_belt_profiles"
    __table_args__ = constraints("profile")
    profile: str
    tooth_form: str
    pitch_mm: float
    pitch_line_offset_mm: float
    min_teeth: int
    standard_widths_mm: str
    base_width_mm: float | None
    allowable_tension_n: float | None
    allowable_tension_book_n: float | None
    mass_at_base_width_kg_per_m: float | None
    allowable_tension_evidence: str | None
