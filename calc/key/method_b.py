"""DIN 6892 method B: each part by its own bearing height and strength, with factors from the user."""

from math import sqrt
from typing import Literal

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.key import PARTS, is_method_b

SOURCE = "after DIN 6892 B, factors supplied by the user"
Weakest = Literal["key", "shaft", "hub"]
_PEAK = (given("peak_torque_nm"), is_method_b)


@formula(each=("shaft", "hub"), when=is_method_b)
def each_sag_mm(shaft_diameter_mm: float, width_mm: float, each_chamfer_mm: float) -> float:
    """How far the edge of the keyway lies below the top of the shaft."""
    return (shaft_diameter_mm - sqrt(shaft_diameter_mm**2 - (width_mm + 2 * each_chamfer_mm) ** 2)) / 2


@formula("t_1tr", source=SOURCE, when=is_method_b)
def shaft_bearing_height_mm(
    shaft_depth_mm: float, chamfer_max_mm: float, shaft_chamfer_mm: float, shaft_sag_mm: float
) -> float:
    """Of the shaft's flank."""
    return shaft_depth_mm - (chamfer_max_mm + shaft_chamfer_mm) - shaft_sag_mm


@formula("t_2tr", source=SOURCE, when=is_method_b)
def hub_bearing_height_mm(
    height_mm: float, shaft_depth_mm: float, chamfer_max_mm: float, hub_chamfer_mm: float, hub_sag_mm: float
) -> float:
    """Of the hub's flank."""
    return height_mm - shaft_depth_mm - (chamfer_max_mm + hub_chamfer_mm) + hub_sag_mm


@formula()
def key_bearing_height_mm(shaft_bearing_height_mm: float, hub_bearing_height_mm: float) -> float:
    """The key bears on both."""
    if min(shaft_bearing_height_mm, hub_bearing_height_mm) <= 0:
        raise OutOfRange("the chamfers leave no flank")
    return min(shaft_bearing_height_mm, hub_bearing_height_mm)


@formula(origin="default", when=stated("load_reversals"))
def reversing(load_reversals: float) -> bool:
    """By the number of reversals."""
    return load_reversals > 0


@formula(origin="default")
def load_reversals(reversing: bool) -> float:
    """None for a one-way torque."""
    if reversing:
        raise Missing("load_reversals")
    return 0.0


@formula("f_W", source=SOURCE, when=is_method_b)
def reversal_factor(load_reversals: float) -> float:
    """Lowers the limit as the key works in its seat."""
    return min(1.0, 2 * load_reversals**-0.1) if load_reversals > 0 else 1.0


@formula(each=PARTS, when=(is_method_b, stated("allowable_pressure_mpa")))
def each_allowable_pressure_mpa__stated(allowable_pressure_mpa: float) -> float:
    """The stated limit replaces the material's."""
    return allowable_pressure_mpa


@formula("p_zul", each=PARTS, source=SOURCE, when=is_method_b)
def each_allowable_pressure_mpa(
    reversal_factor: float, each_support_factor: float, each_hardness_factor: float, each_limit_stress_mpa: float
) -> float:
    """The part's own limit."""
    return reversal_factor * each_support_factor * each_hardness_factor * each_limit_stress_mpa


@formula(each=PARTS, when=is_method_b)
def each_limit_stress_mpa(each_yield_mpa: float) -> float:
    """The yield strength."""
    return each_yield_mpa


@formula(source=SOURCE, when=is_method_b)
def line_load_n_per_mm(
    load_distribution_factor: float,
    friction_factor: float,
    application_factor: float,
    force_n: float,
    carrying_length_mm: float,
    carrying_keys: float,
) -> float:
    """At the most loaded place along a key."""
    return (
        load_distribution_factor * friction_factor * application_factor * force_n / (carrying_length_mm * carrying_keys)
    )


@formula("p", each=PARTS)
def each_pressure_mpa(line_load_n_per_mm: float, each_bearing_height_mm: float) -> float:
    """On the part's flank."""
    return line_load_n_per_mm / each_bearing_height_mm


@formula()
def weakest_part(
    key_allowable_pressure_mpa: float,
    key_bearing_height_mm: float,
    shaft_allowable_pressure_mpa: float,
    shaft_bearing_height_mm: float,
    hub_allowable_pressure_mpa: float,
    hub_bearing_height_mm: float,
) -> Weakest:
    """The one that reaches its limit first."""
    loads: dict[Weakest, float] = {
        "key": key_allowable_pressure_mpa * key_bearing_height_mm,
        "shaft": shaft_allowable_pressure_mpa * shaft_bearing_height_mm,
        "hub": hub_allowable_pressure_mpa * hub_bearing_height_mm,
    }
    return min(loads, key=loads.__getitem__)


@formula(each=("pressure_mpa", "allowable_pressure_mpa", "bearing_height_mm"), when=is_method_b)
def each__of_the_weakest(weakest_part: Weakest, key_each: float, shaft_each: float, hub_each: float) -> float:
    """Of the part that reaches its limit first."""
    return {"key": key_each, "shaft": shaft_each, "hub": hub_each}[weakest_part]


@formula("p_peak", source=SOURCE, when=_PEAK)
def peak_pressure_mpa(
    load_distribution_factor: float,
    friction_factor: float,
    peak_torque_nm: float,
    shaft_diameter_mm: float,
    carrying_length_mm: float,
    bearing_height_mm: float,
    keys: int,
) -> float:
    """On the weakest part. Two keys share a peak better, since they yield a little."""
    return (
        load_distribution_factor
        * friction_factor
        * 2000
        * peak_torque_nm
        / (shaft_diameter_mm * carrying_length_mm * bearing_height_mm * (1 if keys == 1 else 2 * 0.9))
    )


@formula(source=SOURCE, when=(*_PEAK, ~stated("allowable_pressure_mpa")))
def allowable_peak_pressure_mpa(peak_factor: float, allowable_pressure_mpa: float, reversal_factor: float) -> float:
    """The peak factor takes the place of the reversal factor."""
    return peak_factor * allowable_pressure_mpa / reversal_factor


@formula("K", when=is_method_b)
def total_load_factor(application_factor: float, load_distribution_factor: float, friction_factor: float) -> float:
    """All that multiplies the nominal force, if the load distribution stays as it is."""
    return application_factor * load_distribution_factor * friction_factor
