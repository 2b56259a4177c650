"""The viscosity of an oil at its temperature."""

from math import log10

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

_THINNEST_MM2_S = 2.0


def _walther(viscosity_mm2_s: float) -> float:
    if viscosity_mm2_s < _THINNEST_MM2_S:
        raise OutOfRange("the Walther line of ASTM D341 holds only above 2 mm²/s")
    return log10(log10(viscosity_mm2_s + 0.7))


def viscosity_at(temperature_c: float, viscosity_40_mm2_s: float, walther_slope: float) -> float:
    """In mm²/s."""
    height = _walther(viscosity_40_mm2_s) - walther_slope * log10((temperature_c + 273.15) / 313.15)
    viscosity: float = 10 ** (10**height) - 0.7
    if viscosity < _THINNEST_MM2_S - 1e-9:
        raise OutOfRange(f"at {temperature_c:g} °C the oil is thinner than 2 mm²/s, where ASTM D341 ends")
    return viscosity


@formula("m", source="ASTM D341")
def walther_slope(viscosity_40_mm2_s: float, viscosity_100_mm2_s: float) -> float:
    """Fall of log log (v + 0.7) over log T, between 40 and 100 °C."""
    at_40, at_100 = _walther(viscosity_40_mm2_s), _walther(viscosity_100_mm2_s)
    return (at_40 - at_100) / log10(373.15 / 313.15)


@formula("ν", source="ASTM D341", when=given("iso_vg", "viscosity_40_mm2_s", "viscosity_100_mm2_s", "walther_slope"))
def viscosity_mm2_s(temperature_c: float, viscosity_40_mm2_s: float, walther_slope: float) -> float:
    """On the Walther line through the viscosities at 40 and 100 °C."""
    return viscosity_at(temperature_c, viscosity_40_mm2_s, walther_slope)
