"""The film of a full journal bearing at its mean clearance. `operating.py` finds its temperature."""

from dataclasses import dataclass
from math import degrees, log, pi, radians, sin, sqrt
from typing import Literal

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.figure import Figure, series
from mechnorm.calc.formula import formula, given
from mechnorm.calc.plain_bearing import charts
from mechnorm.calc.plain_bearing.heat import AFTER_ISO, RUNS_AWAY
from mechnorm.calc.plain_bearing.reynolds import journal_film
from mechnorm.calc.plain_bearing.sliding import BOOK

Feed = Literal["none", "hole", "pocket", "circumferential_groove"]

SOLVED = "Reynolds equation, solved for the finite width"
_SPEEDS_M_S = (1, 3, 10, 30)
_FILM_LIMITS_UM = {
    63: (3, 4, 5, 7, 10),
    160: (4, 5, 7, 9, 12),
    400: (6, 7, 9, 11, 14),
    1000: (8, 9, 11, 13, 16),
    2500: (10, 12, 14, 16, 18),
}


def is_grooved(feed: Feed) -> bool:
    return feed == "circumferential_groove"


@formula("b", when=is_grooved)
def width_ratio__grooved(width_mm: float, feed_size_mm: float, diameter_mm: float) -> float:
    """Of each of the two lands beside the groove."""
    return (width_mm - feed_size_mm) / (2 * diameter_mm)


@formula("A_p", when=is_grooved)
def bearing_area_mm2__grooved(width_mm: float, feed_size_mm: float, diameter_mm: float) -> float:
    """Projected, without the groove."""
    return (width_mm - feed_size_mm) * diameter_mm


@formula("ψ", source="Gafitanu 2002, eq. 13.4", when=lambda clearance_loss_per_k: clearance_loss_per_k != 0)
def hot_relative_clearance__changed(
    relative_clearance: float, clearance_loss_per_k: float, film_temperature_c: float
) -> float:
    """At the film's temperature."""
    if relative_clearance <= clearance_loss_per_k * (film_temperature_c - 20):
        raise OutOfRange(RUNS_AWAY)
    return relative_clearance - clearance_loss_per_k * (film_temperature_c - 20)


@formula("ψ")
def hot_relative_clearance(relative_clearance: float) -> float:
    """Shaft and bore expand alike."""
    return relative_clearance


@formula("So", source="Gafitanu 2002, eq. 13.64", when=given("sommerfeld_us"))
def sommerfeld__from_us(sommerfeld_us: float) -> float:
    """From the number of American charts."""
    return 1 / (2 * pi * sommerfeld_us)


@formula("So", source=SOLVED, evidence="derived", when=given("eccentricity"))
def sommerfeld__carried(width_ratio: float, eccentricity: float) -> float:
    """The load that the film carries at this eccentricity."""
    return charts.journal_factors(width_ratio, eccentricity).sommerfeld


@formula("So", source="Gafitanu 2002, eq. 13.61")
def sommerfeld(
    pressure_mpa: float, hot_relative_clearance: float, dynamic_viscosity_pa_s: float, angular_speed_rad_s: float
) -> float:
    """As ISO and DIN define it: high is heavily loaded."""
    return 1e6 * pressure_mpa * hot_relative_clearance**2 / (dynamic_viscosity_pa_s * angular_speed_rad_s)


@formula("S", source="Gafitanu 2002, eq. 13.64")
def sommerfeld_us(sommerfeld: float) -> float:
    """As Raimondi and Boyd define it: high is lightly loaded."""
    return 1 / (2 * pi * sommerfeld)


def covered(width_ratio: float) -> float:
    if not 0.125 <= width_ratio <= 2:
        raise OutOfRange(f"a rigid, aligned film is assumed for width ratios of 0.125 to 2, not {width_ratio:.3g}")
    return width_ratio


@formula("ε", source=SOLVED, evidence="derived")
def eccentricity(width_ratio: float, sommerfeld: float) -> float:
    """Offset of the journal over the radial clearance, at which the film carries the load."""
    if (found := charts.eccentricity_at(covered(width_ratio), sommerfeld)) is None:
        raise OutOfRange(charts.NO_FILM)
    return found


@dataclass(frozen=True)
class Characteristics:
    attitude_angle_deg: float
    side_flow_factor: float
    peak_pressure_ratio: float


@formula(source=SOLVED, evidence="derived")
def characteristics(width_ratio: float, eccentricity: float) -> Characteristics:
    """Of the film at this width ratio and eccentricity."""
    return Characteristics(*charts.journal_factors(width_ratio, eccentricity)[1:])


@formula("μ/ψ", source=BOOK)
def friction_factor(sommerfeld: float, eccentricity: float, attitude_angle_deg: float) -> float:
    """With the gap full of oil all round."""
    return pi / (sommerfeld * sqrt(1 - eccentricity**2)) + eccentricity / 2 * sin(radians(attitude_angle_deg))


@formula()
def side_flow_us(side_flow_factor: float, width_ratio: float) -> float:
    """Qs / (r c N l) of American charts."""
    return 8 * pi * side_flow_factor / width_ratio


@formula("h_min", source="Gafitanu 2002, eq. 13.55")
def min_film_um(diameter_mm: float, hot_relative_clearance: float, eccentricity: float) -> float:
    """At the narrowest gap."""
    return 500 * diameter_mm * hot_relative_clearance * (1 - eccentricity)


@formula("μ", source="Gafitanu 2002, eq. 13.72")
def friction_coefficient(hot_relative_clearance: float, friction_factor: float) -> float:
    """Friction force on the journal over the load."""
    return hot_relative_clearance * friction_factor


@formula("p_max")
def peak_pressure_mpa(pressure_mpa: float, peak_pressure_ratio: float) -> float:
    """The highest pressure in the film."""
    return pressure_mpa * peak_pressure_ratio


@formula("Q_3", source=BOOK)
def side_flow_l_min(
    feed: Feed, diameter_mm: float, hot_relative_clearance: float, angular_speed_rad_s: float, side_flow_factor: float
) -> float:
    """Driven by the film's pressure; of both lands if there is a groove."""
    lands = 2 if is_grooved(feed) else 1
    return lands * 6e-5 * diameter_mm**3 * hot_relative_clearance * angular_speed_rad_s * side_flow_factor


@formula("q_p", source="Shigley, eq. 12-22", when=is_grooved)
def supply_flow_factor__groove(eccentricity: float, diameter_mm: float, width_mm: float, feed_size_mm: float) -> float:
    """Of a central groove all round."""
    return pi / 24 * (1 + 1.5 * eccentricity**2) * diameter_mm / (width_mm - feed_size_mm)


@formula("q_p", when=lambda feed: feed != "none", **AFTER_ISO)
def supply_flow_factor(feed: Feed, eccentricity: float, width_mm: float, feed_size_mm: float) -> float:
    """Of a hole or a pocket opposite the load."""
    r = feed_size_mm / width_mm
    if r > 0.7 + 1e-9 or (feed == "pocket" and r < 0.05 - 1e-9):
        raise OutOfRange("the flow is known for a pocket of 0.05 to 0.7 of the width, and for a hole of up to 0.7")
    a, b, c, d = (1.204, 0.368, -1.046, 1.942) if feed == "hole" else (1.188, 1.582, -2.585, 5.563)
    return pi / 48 * (1 + eccentricity) ** 3 / (log(1 / r) * (a + b * r + c * r**2 + d * r**3))


@formula("Q_p", when=lambda feed: feed == "none")
def supply_flow_l_min__none() -> float:
    """No feed under pressure."""
    return 0.0


@formula("Q_p", source=BOOK)
def supply_flow_l_min(
    diameter_mm: float,
    hot_relative_clearance: float,
    supply_pressure_mpa: float,
    dynamic_viscosity_pa_s: float,
    supply_flow_factor: float,
) -> float:
    """Driven by the feed."""
    return (
        60 * (diameter_mm * hot_relative_clearance) ** 3 * supply_pressure_mpa * supply_flow_factor
    ) / dynamic_viscosity_pa_s


@formula("Q", source="Shigley, section 12-11", when=is_grooved)
def oil_flow_l_min__groove(supply_flow_l_min: float) -> float:
    """With a groove only the feed's flow is counted, which is on the safe side."""
    return supply_flow_l_min


@formula("Q")
def oil_flow_l_min(side_flow_l_min: float, supply_flow_l_min: float) -> float:
    """Through the bearing."""
    return side_flow_l_min + supply_flow_l_min


@formula("Re", **AFTER_ISO)
def reynolds(
    density_kg_m3: float,
    sliding_speed_m_s: float,
    diameter_mm: float,
    hot_relative_clearance: float,
    dynamic_viscosity_pa_s: float,
) -> float:
    """Of the flow in the radial clearance."""
    return density_kg_m3 * sliding_speed_m_s * diameter_mm * hot_relative_clearance / (2000 * dynamic_viscosity_pa_s)


@formula("Re_lim", **AFTER_ISO)
def reynolds_limit(hot_relative_clearance: float) -> float:
    """Where Taylor vortices begin."""
    return 41.3 / sqrt(hot_relative_clearance)


@formula(source=BOOK)
def petroff_friction_coefficient(hot_relative_clearance: float, sommerfeld: float) -> float:
    """Of a concentric journal: a lower bound."""
    return pi * hot_relative_clearance / sommerfeld


@formula(source=BOOK)
def petroff_power_w(petroff_friction_coefficient: float, force_n: float, sliding_speed_m_s: float) -> float:
    """Of a concentric journal: a lower bound."""
    return petroff_friction_coefficient * force_n * sliding_speed_m_s


@formula("h_lim", origin="table", **AFTER_ISO)
def film_limit_um(diameter_mm: float, sliding_speed_m_s: float) -> float:
    """For a shaft of Rz 4 µm or finer, small errors of form and filtered oil."""
    for up_to_mm, limits in _FILM_LIMITS_UM.items():
        if diameter_mm <= up_to_mm:
            return float(limits[sum(sliding_speed_m_s > speed for speed in _SPEEDS_M_S)])
    raise OutOfRange("the least film is tabulated up to a diameter of 2500 mm. Give film_limit_um")


@formula("n_tr", source=SOLVED, evidence="derived")
def transition_speed_rpm(
    speed_rpm: float,
    sommerfeld: float,
    width_ratio: float,
    film_limit_um: float,
    diameter_mm: float,
    hot_relative_clearance: float,
) -> float:
    """At which the film falls to its limit, with the same load and viscosity."""
    limit = 1 - film_limit_um / (500 * diameter_mm * hot_relative_clearance)
    if not 0 < limit <= charts.MOST_ECCENTRICITY:
        raise OutOfRange("the film's limit lies outside eccentricities of 0 to 0.99, so there is no transition speed")
    return speed_rpm * sommerfeld / charts.journal_factors(covered(width_ratio), limit).sommerfeld


@formula()
def pressure_figure(width_ratio: float, eccentricity: float, pressure_mpa: float, sommerfeld: float) -> Figure:
    film = journal_film(width_ratio, eccentricity, cells=96)
    angles, scale = [0.0, *map(degrees, film.x), 360.0], pressure_mpa / sommerfeld
    middle, aside = ([0.0, *(scale * film.pressure[:, column]), 0.0] for column in (0, 6))
    lines = [
        series("middle plane", "line", zip(angles, middle, strict=True)),
        series("71 % of the way to the edge", "line", zip(angles, aside, strict=True), "second"),
        series("mean pressure", "line", [(0, pressure_mpa), (360, pressure_mpa)], "guide"),
    ]
    return Figure("Pressure in the film", "angle from the widest gap, deg", "pressure, MPa", lines)
