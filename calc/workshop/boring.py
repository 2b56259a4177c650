"""Speed and power of a boring cut."""

from math import pi
from typing import Literal

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interpolation import held

Work = Literal["mild_steel", "medium_steel", "grey_iron"]
_PAPER = "Petrosani papers, no. 4"
_FEEDS_MM = (0.1, 0.2, 0.3, 0.4, 0.6)
_FORCES_MPA = {
    "mild_steel": (3610, 3100, 2720, 2500, 2280),
    "medium_steel": (3080, 2700, 2570, 2450, 2300),
    "grey_iron": (2110, 1800, 1600, 1400, 1330),
}


@formula("k_c", source=f"{_PAPER}, table 2", origin="table", when=given("work_material"))
def specific_cutting_force_mpa(work_material: Work, feed_mm: float) -> float:
    """Linear between the tabulated feeds."""
    if not _FEEDS_MM[0] <= feed_mm <= _FEEDS_MM[-1]:
        raise OutOfRange("the cutting force is tabulated for feeds of 0.1 to 0.6 mm. Give specific_cutting_force_mpa")
    return held(feed_mm, list(zip(_FEEDS_MM, _FORCES_MPA[work_material], strict=True)))


@formula("K", source=_PAPER)
def speed_correction(
    shank_area_mm2: float, lead_angle_deg: float, minor_angle_deg: float, nose_radius_mm: float, condition_factor: float
) -> float:
    """For the tool and the kind of cut."""
    return float(
        (shank_area_mm2 / 600) ** 0.08
        * (45 / lead_angle_deg) ** 0.3
        * (15 / minor_angle_deg) ** 0.09
        * (nose_radius_mm / 2) ** 0.1
        * condition_factor
    )


@formula(when=(given("work_material"), lambda work_material: work_material == "grey_iron"))
def cutting_speed_m_min__iron() -> float:
    """The law of tool life is for steel."""
    raise Missing("cutting_speed_m_min")


@formula("v_c", source=_PAPER)
def cutting_speed_m_min(
    speed_correction: float, tool_life_min: float, depth_of_cut_mm: float, feed_mm: float, hardness_hb: float
) -> float:
    """For roughing steel with a P10 carbide tool."""
    return float(
        242
        * speed_correction
        / (tool_life_min**0.125 * depth_of_cut_mm**0.18 * feed_mm**0.2 * (hardness_hb / 200) ** 1.75)
    )


@formula("P", source=_PAPER)
def required_power_kw(
    depth_of_cut_mm: float,
    feed_mm: float,
    cutting_speed_m_min: float,
    specific_cutting_force_mpa: float,
    efficiency: float,
) -> float:
    """At the motor."""
    return depth_of_cut_mm * feed_mm * cutting_speed_m_min * specific_cutting_force_mpa / (60000 * efficiency)


@formula("n")
def spindle_speed_rpm(cutting_speed_m_min: float, bore_diameter_mm: float) -> float:
    """For this cutting speed."""
    return 1000 * cutting_speed_m_min / (pi * bore_diameter_mm)
