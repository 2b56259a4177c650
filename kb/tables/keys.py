"""Tables of keys."""

from mechnorm.kb.tables.base import Fact, constraints


class ParallelKey(Fact, table=True):
    """Parallel keys of the high form and their keyways, by shaft diameter (DIN 6885-1)."""

    __tablename__ = "key_parallel"
    __table_args__ = constraints(
        "width_mm", "height_mm", band="shaft_over_mm < shaft_to_mm", depth="shaft_depth_mm < height_mm"
    )
    shaft_over_mm: float
    shaft_to_mm: float
    width_mm: float
    height_mm: float
    shaft_depth_mm: float
    hub_depth_mm: float
    depth_tolerance_mm: float
    length_min_mm: float
    length_max_mm: float
    chamfer_min_mm: float
    chamfer_max_mm: float
    keyway_radius_min_mm: float
    keyway_radius_max_mm: float
    hub_depth_evidence: str
    detail_evidence: str


class WoodruffKey(Fact, table=True):
    """Nine sizes of Woodruff keys and their keyways (DIN 6888)."""

    __tablename__ = "key_woodruff"
    __table_args__ = constraints(
        "width_mm", "height_mm", band="shaft_over_mm < shaft_to_mm", depth="shaft_depth_a_mm < height_mm"
    )
    width_mm: float
    height_mm: float
    disc_diameter_mm: float
    length_mm: float
    shaft_depth_a_mm: float
    shaft_depth_b_mm: float
    hub_depth_a_mm: float
    shaft_over_mm: float
    shaft_to_mm: float
    hub_depth_evidence: str
    shaft_range_evidence: str
