"""Tables for press and shrink fits."""

from mechnorm.kb.tables.base import Fact, constraints


class Friction(Fact, table=True):
    """Friction in interference fits, by joining method, materials and lubrication."""

    __tablename__ = "friction_coefficients"
    __table_args__ = constraints(range="friction_slip_min <= friction_slip_max")
    joining_method: str
    shaft_material: str
    hub_material: str
    hub_grade: str | None
    lubrication: str
    friction_slip_min: float | None
    friction_slip_max: float | None
    friction_press: float | None
    note: str | None


class JoiningTemperature(Fact, table=True):
    """How hot a hub may get for joining, and how cold a coolant is."""

    __tablename__ = "joining_temperature_limits"
    __table_args__ = constraints("kind", "material_or_medium")
    kind: str
    material_or_medium: str
    temperature_c: float
    note: str | None


class ProcessRoughness(Fact, table=True):
    """The usual roughness Ra of each machining process."""

    __tablename__ = "roughness_by_process"
    __table_args__ = constraints("process", range="ra_min_um <= ra_max_um")
    process: str
    ra_min_um: float
    ra_max_um: float
