"""Tables of limits and fits. A band holds the sizes with `over < size <= up_to`; an empty end is open."""

from mechnorm.kb.tables.base import Fact, constraints


class Grade(Fact, table=True):
    """ISO 286 standard tolerances, IT01 to IT18."""

    __tablename__ = "iso286_grades"
    __table_args__ = constraints("grade", "over_mm", band="over_mm < up_to_mm", positive="tolerance_um > 0")
    grade: str
    over_mm: float
    up_to_mm: float
    tolerance_um: float


class ShaftDeviation(Fact, table=True):
    """ISO 286 fundamental deviations of shafts. Most holes mirror them."""

    __tablename__ = "iso286_shaft_deviations"
    __table_args__ = constraints("letter", "grade_from", "over_mm", band="over_mm < up_to_mm")
    letter: str
    grade_from: str
    grade_to: str
    over_mm: float
    up_to_mm: float
    limit: str
    deviation_um: float


class SpecialHole(Fact, table=True):
    """ISO 286 holes that do not mirror their shaft."""

    __tablename__ = "iso286_hole_special"
    __table_args__ = constraints("letter", "grade_from", "over_mm", band="over_mm < up_to_mm")
    letter: str
    grade_from: str
    grade_to: str
    over_mm: float
    up_to_mm: float
    upper_um: float


class TabulatedClass(Fact, table=True):
    """The classes that ISO 286-2 prints, and for which sizes."""

    __tablename__ = "iso286_tabulated_classes"
    __table_args__ = constraints("tolerance_class", band="over_mm < up_to_mm")
    tolerance_class: str
    over_mm: float
    up_to_mm: float


class PreferredFit(Fact, table=True):
    """Preferred fits of ISO 286-1 and ANSI B4.2, with their uses."""

    __tablename__ = "iso286_preferred_fits"
    __table_args__ = constraints("fit")
    fit: str
    hole_class: str
    shaft_class: str
    basis: str
    iso_286_1: str | None
    ansi_b4_2: str | None
    kind_at_50_mm: str
    use: str


class GeneralTolerance(Fact, table=True):
    """ISO 2768 general tolerances for size, angle and form."""

    __tablename__ = "iso2768_general"
    __table_args__ = constraints("feature", "general_class", "over_mm", band="over_mm < up_to_mm")
    part: int
    feature: str
    general_class: str
    over_mm: float
    up_to_mm: float | None
    kind: str
    tolerance_mm: float | None
    tolerance_arcmin: float | None


class InchFit(Fact, table=True):
    """ANSI B4.1 inch fits, in thousandths of an inch."""

    __tablename__ = "ansi_b4_1_fits"
    __table_args__ = constraints("fit_class", "over_in", band="over_in < up_to_in")
    fit_class: str
    over_in: float
    up_to_in: float
    hole_upper_thou: float
    hole_lower_thou: float
    shaft_upper_thou: float
    shaft_lower_thou: float
