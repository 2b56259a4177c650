"""Tables of couplings and clutches."""

from mechnorm.kb.tables.base import Fact, constraints


class CouplingServiceFactor(Fact, table=True):
    """Duty factors of couplings by driver, daily hours and driven machine."""

    __tablename__ = "coupling_service_factors"
    __table_args__ = constraints(
        "driver", "load_class", "hours_per_day_over_h", hours="hours_per_day_over_h < hours_per_day_up_to_h"
    )
    driver: str
    hours_per_day_over_h: float
    hours_per_day_up_to_h: float
    load_class: str
    duty_factor: float


class FrictionPair(Fact, table=True):
    """Friction, pressure and temperature of the faces of clutches and torque limiters."""

    __tablename__ = "clutch_friction_pairs"
    __table_args__ = constraints(
        "use",
        "pair",
        "lubrication",
        friction="friction_min <= friction_max",
        pressure="pressure_low_mpa <= pressure_high_mpa",
    )
    use: str
    pair: str
    lubrication: str
    friction_min: float
    friction_max: float
    pressure_low_mpa: float
    pressure_high_mpa: float
    max_continuous_temperature_c: float | None
    note: str | None
