"""Ratings of a set, and the basic rating life of ISO 281."""

from math import log, pi, pow

from mechnorm.calc.bearing.kinds import has_balls
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula
from mechnorm.calc.interpolation import held

_ISO_281 = "ISO 281:2007"
_HARDNESS = ((150, 1.0), (175, 0.95), (200, 0.9), (250, 0.75), (300, 0.6))
_A1 = {
    90: 1.0,
    95: 0.64,
    96: 0.55,
    97: 0.47,
    98: 0.37,
    99: 0.25,
    99.2: 0.22,
    99.4: 0.19,
    99.6: 0.16,
    99.8: 0.12,
    99.9: 0.093,
    99.92: 0.087,
    99.94: 0.080,
    99.95: 0.077,
}


def _is_one(set_size: int) -> bool:
    return set_size == 1


@formula("d_m")
def mean_diameter_mm(bore_mm: float, outer_diameter_mm: float) -> float:
    """Stands for the pitch diameter."""
    return (bore_mm + outer_diameter_mm) / 2


@formula("i", when=lambda arrangement: arrangement == "tandem")
def set_size__tandem(bearing_count: int) -> int:
    """Bearings that share the load."""
    return bearing_count


@formula("i")
def set_size(arrangement: str) -> int:
    """Bearings that share the load."""
    return 2 if arrangement == "pair" else 1


@formula("f_t", source="NSK Rolling bearings, table 5.3; Gafitanu 2002, table 14.14", evidence="two-sources")
def temperature_factor(temperature_c: float) -> float:
    """The steel softens above 150 °C."""
    return held(temperature_c, _HARDNESS)


@formula("C", when=_is_one)
def set_c_n__one(temperature_factor: float, c_n: float) -> float:
    """Dynamic rating at the operating temperature."""
    return temperature_factor * c_n


@formula("C", source=f"{_ISO_281}, 5.1.2", when=has_balls)
def set_c_n__balls(temperature_factor: float, c_n: float, set_size: int) -> float:
    """Dynamic rating of the set at the operating temperature."""
    return temperature_factor * c_n * pow(set_size, 0.7)


@formula("C", source=f"{_ISO_281}, 7.1.2", evidence="recalled")
def set_c_n(temperature_factor: float, c_n: float, set_size: int) -> float:
    """Dynamic rating of the set at the operating temperature."""
    return temperature_factor * c_n * pow(set_size, 7 / 9)


@formula("C_0", source="ISO 76:2006, 5.1.2")
def set_c0_n(set_size: int, c0_n: float) -> float:
    """Static rating of the set."""
    return set_size * c0_n


@formula("p", source=f"{_ISO_281}, 5.3 and 7.3", evidence="two-sources")
def life_exponent(bearing_type: str) -> float:
    """For point contact and for line contact."""
    return 3.0 if bearing_type.endswith("ball") else 10 / 3


@formula("C/P")
def load_ratio(set_c_n: float, equivalent_load_n: float) -> float:
    """How many times the load fits into the rating."""
    if equivalent_load_n == 0:
        raise OutOfRange("a bearing without load has no rating life")
    return set_c_n / equivalent_load_n


@formula("P/C", unit="")
def p_over_c(equivalent_load_n: float, set_c_n: float) -> float:
    """Light up to 0.05, heavy above 0.1."""
    return equivalent_load_n / set_c_n


@formula("L_10", source=f"{_ISO_281}, 5.3 and 7.3", evidence="two-sources")
def l10_mrev(load_ratio: float, life_exponent: float) -> float:
    """Revolutions that 90 % of a large group of these bearings will reach."""
    return pow(load_ratio, life_exponent)


@formula("L_10h", source=f"{_ISO_281}, 5.3 and 7.3", evidence="two-sources")
def l10_h(l10_mrev: float, speed_rpm: float) -> float:
    """Hours that 90 % of a large group of these bearings will reach."""
    if speed_rpm == 0:
        raise OutOfRange("a bearing at rest has no life in hours")
    return 1e6 * l10_mrev / (60 * speed_rpm)


@formula()
def running_speed_rpm(speed_rpm: float) -> float:
    """The speed at which revolutions add up."""
    return speed_rpm


@formula("C_req", source=f"{_ISO_281}, 5.3 and 7.3", evidence="two-sources")
def required_c_n(
    equivalent_load_n: float, running_speed_rpm: float, required_life_h: float, life_exponent: float
) -> float:
    """The rating of the whole set whose basic life is the required one."""
    return equivalent_load_n * pow(60 * running_speed_rpm * required_life_h / 1e6, 1 / life_exponent)


@formula(source="Gafitanu 2002, 14.83")
def distance_million_km(l10_mrev: float, wheel_diameter_mm: float) -> float:
    """The basic life as the distance that the wheel rolls."""
    return l10_mrev * pi * wheel_diameter_mm / 1e6


@formula(
    "a_1",
    source=f"{_ISO_281}, table 12",
    evidence="two-sources",
    when=lambda reliability_percent: reliability_percent in _A1,
)
def a1__tabulated(reliability_percent: float) -> float:
    """Life at this reliability, as a share of the life at 90 %."""
    return _A1[reliability_percent]


@formula("a_1", source=f"the curve through {_ISO_281}, table 12", evidence="recalled")
def a1(reliability_percent: float) -> float:
    """Between the entries of the table; within 0.005 of each of them."""
    return 0.95 * pow(log(100 / reliability_percent) / log(100 / 90), 2 / 3) + 0.05
