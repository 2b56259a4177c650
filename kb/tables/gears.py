"""Tables of gears and worm drives."""

from mechnorm.kb.tables.base import Fact, constraints


class GearModule(Fact, table=True):
    """Standard modules of cylindrical and bevel gears (ISO 54, STAS 822)."""

    __tablename__ = "gear_modules"
    __table_args__ = constraints("module_mm")
    module_mm: float
    series: str | None
    in_iso54: bool
    note: str | None


class CentreDistance(Fact, table=True):
    """Standard centre distances of reducers (STAS 6055)."""

    __tablename__ = "gear_centre_distances"
    __table_args__ = constraints("centre_distance_mm")
    centre_distance_mm: float
    series: str


class GearLimit(Fact, table=True):
    """Endurance limits of gear materials as a · hardness + b (ISO 6336-5)."""

    __tablename__ = "gear_material_limits"
    __table_args__ = constraints(
        "material_code", "quality", "stress", "hardness_min", span="hardness_min < hardness_max"
    )
    material_code: str
    material_group: str
    description: str
    quality: str
    stress: str
    a: float
    b_mpa: float
    hardness_scale: str
    hardness_min: float
    hardness_max: float


class WormModule(Fact, table=True):
    """Standard modules and diameter factors of worms (STAS 6845)."""

    __tablename__ = "worm_modules"
    __table_args__ = constraints("module_mm", "q")
    module_mm: float
    q: float
    d1_mm: float


class WormFriction(Fact, table=True):
    """Friction of a steel worm by the wheel's material and the sliding speed."""

    __tablename__ = "worm_friction"
    __table_args__ = constraints("wheel_class", "worm_45hrc_or_harder", "sliding_velocity_m_s")
    wheel_class: str
    worm_45hrc_or_harder: bool
    sliding_velocity_m_s: float
    friction: float


class WormWheelMaterial(Fact, table=True):
    """Materials of worm wheels with their limits (DIN 3996, from memory)."""

    __tablename__ = "worm_wheel_materials"
    __table_args__ = constraints("wheel_material")
    wheel_material: str
    description: str
    wheel_class: str
    elastic_modulus_mpa: float
    poisson: float
    sigma_hlim_mpa: float
    tau_flim_mpa: float
    y_w: float
    max_sliding_m_s: float
