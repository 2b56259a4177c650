"""Forces, safety, joint pressure, power rating and lubrication of a roller chain."""

from math import cos, radians
from typing import Literal

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interpolation import held
from mechnorm.calc.open_drive import book

Lubrication = Literal["good", "adequate", "adequate_open", "poor", "poor_dirty", "none"]

ANSI = "ANSI B29.1 rating formulas, from memory"
_LARGEST_RATED_PITCH_MM = 76.2
_SPEED_BANDS_M_S = (4, 7)
_LUBRICATION = {  # a factor for each band of speed in which the condition is allowed
    "good": (1.0, 1.0, 1.0),
    "adequate": (0.9, 0.9, 0.9),
    "adequate_open": (0.7, 0.7, 0.7),
    "poor": (0.5, 0.3),
    "poor_dirty": (0.3, 0.15),
    "none": (0.15,),
}
_METHODS = ((1, "manual"), (4, "drip"), (7, "oil bath or slinger disc"))
_OILS = ((5, 68), (25, 100), (45, 150), (70, 220))


@formula("T_2")
def driven_torque_nm(torque_nm: float, ratio: float) -> float:
    """Nominal torque of the driven shaft, without losses."""
    return torque_nm * ratio


@formula("F_t", source=book("eq. 18.24"))
def pull_n(power_kw: float, chain_speed_m_s: float) -> float:
    """Nominal pull of the tight span."""
    return 1000 * power_kw / chain_speed_m_s


@formula("F_c", source=book("eq. 18.26"))
def centrifugal_force_n(mass_kg_per_m: float, chain_speed_m_s: float) -> float:
    """In both spans."""
    return mass_kg_per_m * chain_speed_m_s**2


@formula("F_g", source=book("eq. 18.30"))
def sag_force_n(incline_deg: float, mass_kg_per_m: float, actual_centre_distance_mm: float) -> float:
    """From the weight of a span: six times it when level, once when upright."""
    return (1 + 5 * cos(radians(incline_deg))) * mass_kg_per_m * 9.81 * actual_centre_distance_mm / 1000


@formula("F", source=book("eq. 18.22 and 18.25"))
def total_force_n(service_factor: float, pull_n: float, centrifugal_force_n: float, sag_force_n: float) -> float:
    """In the tight span."""
    return service_factor * pull_n + centrifugal_force_n + sag_force_n


@formula("F_s")
def shaft_load_n(service_factor: float, pull_n: float, sag_force_n: float) -> float:
    """On each shaft, service factor included. The centrifugal force does not reach the bearings."""
    return service_factor * pull_n + 2 * sag_force_n


@formula("S_st")
def static_safety(tensile_strength_kn: float, pull_n: float) -> float:
    """Against breaking, at the nominal pull."""
    return 1000 * tensile_strength_kn / pull_n


@formula("S_dyn")
def dynamic_safety(tensile_strength_kn: float, total_force_n: float) -> float:
    """Against breaking, at the total force."""
    return 1000 * tensile_strength_kn / total_force_n


@formula("p", source=book("eq. 18.35"))
def joint_pressure_mpa(
    service_factor: float, pull_n: float, centrifugal_force_n: float, bearing_area_mm2: float
) -> float:
    """Between pins and bushes."""
    return (service_factor * pull_n + centrifugal_force_n) / bearing_area_mm2


@formula("p_allow", source="GOST 13568 design practice, from memory", evidence="recalled")
def allowable_joint_pressure_mpa(
    base_joint_pressure_mpa: float, small_teeth: int, lubrication_factor: float, strands: int
) -> float:
    """For these teeth, strands and lubrication."""
    return (
        base_joint_pressure_mpa * (1 + 0.01 * (small_teeth - 17)) * lubrication_factor * (1 if strands == 1 else 0.85)
    )


@formula("P")
def pitch_in(pitch_mm: float) -> float:
    """The rating formulas are written in inches."""
    if pitch_mm > _LARGEST_RATED_PITCH_MM:
        raise Missing("catalogue_power_kw (the rating ends at a pitch of 76.2 mm)")
    return pitch_mm / 25.4


@formula("P_plate", source=ANSI, evidence="recalled")
def plate_power_kw(small_teeth: int, small_speed_rpm: float, pitch_in: float) -> float:
    """Of one strand, limited by fatigue of the link plates."""
    return float(0.7457 * 0.004 * small_teeth**1.08 * small_speed_rpm**0.9 * pitch_in ** (3 - 0.07 * pitch_in))


@formula("K_r", source=ANSI, evidence="recalled")
def impact_constant(series: str, pitch_mm: float) -> float:
    """29 for the rollerless 04C and 06C."""
    return 29.0 if series == "A" and pitch_mm < 12 else 17.0


@formula("P_roller", source=ANSI, evidence="recalled")
def roller_power_kw(impact_constant: float, small_teeth: int, pitch_in: float, small_speed_rpm: float) -> float:
    """Of one strand, limited by impact on rollers and bushes."""
    return float(0.7457 * 1000 * impact_constant * small_teeth**1.5 * pitch_in**0.8 / small_speed_rpm**1.5)


@formula("K_s", source=ANSI, evidence="recalled")
def strand_factor(strands: int) -> float:
    """1, 1.7 or 2.5 for one, two or three strands."""
    if not 1 <= strands <= 3:
        raise OutOfRange("the rating is for one to three strands")
    return (1.0, 1.7, 2.5)[strands - 1]


@formula("P_r")
def rated_power_kw(plate_power_kw: float, roller_power_kw: float, strand_factor: float, series_factor: float) -> float:
    """For 15 000 h with about 100 links and the recommended lubrication."""
    return min(plate_power_kw, roller_power_kw) * strand_factor * series_factor


@formula(source=book("table 18.3"))
def tooth_factor(small_teeth: int) -> float:
    """Only for reading a maker's chart for 19 teeth; the rating here has it built in."""
    return float((19 / small_teeth) ** 1.08)


@formula("C_A", source=book("table 18.4"))
def centre_distance_factor(centre_distance_pitches: float) -> float:
    """From 0.85 at 20 pitches or fewer to 1.15 at 80 or more."""
    return held(centre_distance_pitches, [(20, 0.85), (30, 0.94), (40, 1.0), (60, 1.08), (80, 1.15)])


@formula()
def has_even_links(links: int) -> bool:
    """An odd number needs a cranked link."""
    return links % 2 == 0


@formula("C_e", source=book("eq. 18.34"))
def link_factor(has_even_links: bool) -> float:
    """For a cranked link."""
    return 1.0 if has_even_links else 0.8


@formula("C_L", source=book("eq. 18.34"))
def life_factor(life_h: float) -> float:
    """A shorter life does not lift the fatigue limit."""
    return min(1.0, float((15000 / life_h) ** (1 / 3)))


def _band(chain_speed_m_s: float) -> int:
    return sum(chain_speed_m_s > limit for limit in _SPEED_BANDS_M_S)


@formula(source=book("table 18.5"))
def is_lubricated_enough(lubrication_condition: Lubrication, chain_speed_m_s: float) -> bool:
    """A dry chain may run at 4 m/s, a poorly lubricated one at 7."""
    return _band(chain_speed_m_s) < len(_LUBRICATION[lubrication_condition])


@formula("C_u", source=book("table 18.5"))
def lubrication_factor(lubrication_condition: Lubrication, chain_speed_m_s: float) -> float:
    """For the condition at this speed."""
    if not is_lubricated_enough(lubrication_condition, chain_speed_m_s):
        raise OutOfRange("there is no rating for this lubrication at this speed")
    return _LUBRICATION[lubrication_condition][_band(chain_speed_m_s)]


@formula("C")
def operating_factor(
    centre_distance_factor: float, link_factor: float, life_factor: float, lubrication_factor: float
) -> float:
    """All that sets this drive apart from the one that is rated."""
    return centre_distance_factor * link_factor * life_factor * lubrication_factor


@formula("P_allow", source=book("eq. 18.34"), when=given("catalogue_power_kw"))
def allowable_power_kw__catalogue(catalogue_power_kw: float, operating_factor: float) -> float:
    """From the maker's rating."""
    return catalogue_power_kw * operating_factor


@formula("P_allow", source=book("eq. 18.34"))
def allowable_power_kw(rated_power_kw: float, operating_factor: float) -> float:
    """What the chain carries in this drive."""
    return rated_power_kw * operating_factor


@formula(source="makers' practice, from memory", evidence="recalled")
def lubrication_method(chain_speed_m_s: float) -> str:
    """Manual up to 1 m/s, drip up to 4, a bath or a disc up to 7, then forced circulation."""
    return next((method for limit, method in _METHODS if chain_speed_m_s <= limit), "forced circulation")


@formula(source="makers' practice, from memory", evidence="recalled")
def oil_grade(temperature_c: float) -> str:
    """For the surrounding temperature."""
    return next((f"ISO VG {grade}" for limit, grade in _OILS if -5 <= temperature_c <= limit), "ask the maker")
