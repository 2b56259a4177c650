"""Tables of shaft sizes."""

from mechnorm.kb.tables.base import Fact, constraints


class ShaftEnd(Fact, table=True):
    """Cylindrical shaft ends of DIN 748-1 and ISO/R 775, long and short."""

    __tablename__ = "shaft_ends"
    __table_args__ = constraints("diameter_mm", lengths="short_length_mm < long_length_mm")
    diameter_mm: float
    long_length_mm: float
    short_length_mm: float | None
    din748_class: str
    iso775_class: str
    short_length_evidence: str | None
    class_evidence: str


class PreferredNumber(Fact, table=True):
    """One decade of the preferred numbers of ISO 3, and of their rounded series in ISO 497."""

    __tablename__ = "preferred_numbers"
    __table_args__ = constraints("series", "step", decade="1 <= value AND value < 10")
    series: str
    step: int
    value: float
