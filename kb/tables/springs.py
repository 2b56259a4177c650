"""Tables of spring wire."""

from mechnorm.kb.tables.base import Fact, constraints


class SpringWire(Fact, table=True):
    """Strength, tolerance and moduli of spring steel wire, by grade and diameter (EN 10270-1 and -2)."""

    __tablename__ = "spring_wire"
    __table_args__ = constraints("grade", "d_up_to_mm", band="d_over_mm < d_up_to_mm")
    standard: str
    grade: str
    d_over_mm: float
    d_up_to_mm: float
    d_tolerance_mm: float
    rm_min_mpa: float
    rm_max_mpa: float
    e_mpa: float
    g_mpa: float


class SpringFatigue(Fact, table=True):
    """Corners of the Goodman diagrams of cold-coiled compression springs, for ten million cycles (EN 13906-1)."""

    __tablename__ = "spring_fatigue"
    __table_args__ = constraints("grades", "shot_peened", "d_mm")
    grades: str
    shot_peened: bool
    d_mm: float
    tau_upper_at_zero_mpa: float
    tau_upper_max_mpa: float
    tau_lower_at_knee_mpa: float
