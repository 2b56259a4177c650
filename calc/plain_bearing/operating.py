"""A journal bearing's clearance, its heat balance, and the worst of its smallest, mean and largest clearance."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.plain_bearing import charts, heat, journal
from mechnorm.calc.plain_bearing.heat import HOTTEST_C, RUNS_AWAY, Cooler, Oil
from mechnorm.calc.plain_bearing.journal import Feed

_ENDS = ("clearance_min_um", "clearance_max_um")


@formula("J", when=given("relative_clearance"))
def clearance_um__relative(relative_clearance: float, diameter_mm: float) -> float:
    """Diametral, at 20 °C."""
    return 1000 * relative_clearance * diameter_mm


@formula("J", when=given(*_ENDS, "hole_class", "shaft_class"))
def clearance_um__mean(clearance_min_um: float, clearance_max_um: float) -> float:
    """The middle of the fit."""
    return (clearance_min_um + clearance_max_um) / 2


@formula("J", origin="default", warns=True, source="rule of thumb, from memory", evidence="recalled")
def clearance_um(sliding_speed_m_s: float, diameter_mm: float) -> float:
    """The usual clearance for this speed."""
    return float(0.8 * sliding_speed_m_s**0.25 * diameter_mm)


@formula("ψ_20")
def relative_clearance(clearance_um: float, diameter_mm: float) -> float:
    """Diametral clearance over diameter, at 20 °C."""
    return clearance_um / (1000 * diameter_mm)


@formula(when=given("hole_class", "shaft_class"))
def clearance_min_um__fit(hole_lower_um: float, shaft_upper_um: float) -> float:
    """The smallest bore on the largest shaft."""
    return hole_lower_um - shaft_upper_um


@formula(when=given("hole_class", "shaft_class"))
def clearance_max_um__fit(hole_upper_um: float, shaft_lower_um: float) -> float:
    """The largest bore on the smallest shaft."""
    return hole_upper_um - shaft_lower_um


@formula(origin="default", each=("min", "max"), when=given("clearance_um", "relative_clearance"))
def clearance_each_um__stated(clearance_um: float) -> float:
    """No tolerance is stated."""
    return clearance_um


@formula(origin="default", each=("min", "max"), when=~given(*_ENDS))
def clearance_each_um(clearance_um: float) -> float:
    """No tolerance is stated."""
    return clearance_um


class Point(NamedTuple):
    """A film at one temperature. One that cannot carry its load is held at the largest eccentricity, with no gap."""

    temperature_c: float
    relative_clearance: float
    viscosity_pa_s: float
    eccentricity: float
    film_um: float
    loss_w: float
    flow_l_min: float


@dataclass(frozen=True)
class Supply:
    """The whole flow, from the side flow, the eccentricity, the relative clearance and the viscosity."""

    flow_l_min: Callable[[float, float, float, float], float]


@dataclass(frozen=True)
class Running:
    """The steady film for a relative clearance at 20 °C; None if there is none."""

    at: Callable[[float], Point | None]


@formula(fields=(), when=lambda cooling, feed: cooling != "oil" or feed == "none")
def supply__none() -> Supply:
    return Supply(lambda side_flow, *_: side_flow)


@formula(fields=())
def supply(feed: Feed, feed_size_mm: float, supply_pressure_mpa: float, diameter_mm: float, width_mm: float) -> Supply:
    def flow(side_flow: float, eccentricity: float, clearance: float, viscosity: float) -> float:
        if journal.is_grooved(feed):
            side_flow, factor = 0, journal.supply_flow_factor__groove(eccentricity, diameter_mm, width_mm, feed_size_mm)
        else:
            factor = journal.supply_flow_factor(feed, eccentricity, width_mm, feed_size_mm)
        return side_flow + journal.supply_flow_l_min(diameter_mm, clearance, supply_pressure_mpa, viscosity, factor)

    return Supply(flow)


@formula(fields=(), source=journal.SOLVED, evidence="derived")
def running(
    force_n: float,
    pressure_mpa: float,
    diameter_mm: float,
    width_ratio: float,
    angular_speed_rad_s: float,
    sliding_speed_m_s: float,
    clearance_loss_per_k: float,
    feed: Feed,
    oil: Oil,
    supply: Supply,
    cooler: Cooler,
) -> Running:
    journal.covered(width_ratio)

    def point(cold: float, temperature_c: float) -> Point | None:
        if (psi := cold - clearance_loss_per_k * (temperature_c - 20)) <= 0:
            return None
        viscosity = oil.viscosity_pa_s(temperature_c)
        load = journal.sommerfeld(pressure_mpa, psi, viscosity, angular_speed_rad_s)
        carried = charts.eccentricity_at(width_ratio, load)
        offset = carried or charts.MOST_ECCENTRICITY
        factors = charts.journal_factors(width_ratio, offset)
        loss = psi * journal.friction_factor(load, offset, factors.attitude_angle_deg) * force_n * sliding_speed_m_s
        side_flow = journal.side_flow_l_min(feed, diameter_mm, psi, angular_speed_rad_s, factors.side_flow_factor)
        film, flow = journal.min_film_um(diameter_mm, psi, carried or 1), supply.flow_l_min
        return Point(temperature_c, psi, viscosity, offset, film, loss, flow(side_flow, offset, psi, viscosity))

    def steady(cold: float) -> Point | None:
        def made(temperature_c: float) -> tuple[float, float] | None:
            found = point(cold, temperature_c)
            return (found.loss_w, found.flow_l_min) if found else None

        temperature = heat.settle(cooler, made, oil.is_constant and clearance_loss_per_k == 0)
        return None if temperature is None else point(cold, temperature)

    return Running(steady)


@formula("T", source="Gafitanu 2002, eq. 13.91 to 13.93")
def film_temperature_c(running: Running, relative_clearance: float) -> float:
    """At which the heat that the film makes is carried off."""
    if (point := running.at(relative_clearance)) is None:
        raise OutOfRange(RUNS_AWAY)
    return point.temperature_c


@formula()
def points(
    running: Running, diameter_mm: float, clearance_min_um: float, clearance_um: float, clearance_max_um: float
) -> list[Point | None]:
    clearances = dict.fromkeys((clearance_min_um, clearance_um, clearance_max_um))
    return [running.at(relative_clearance(clearance, diameter_mm)) for clearance in clearances]


@formula()
def highest_temperature_c(points: list[Point | None], cooler: Cooler) -> float:
    """Of the bearing, over the range of the clearance. 200 °C stands for a bearing that finds no balance."""
    return max(cooler.bearing_c(point.loss_w, point.flow_l_min) if point else HOTTEST_C for point in points)


@formula(when=lambda points: None in points)
def runaway_note() -> str:
    return f"At one clearance at least, {RUNS_AWAY}. The report shows that as {HOTTEST_C:g} °C."


@formula()
def steady_points(points: list[Point | None]) -> list[Point]:
    if None in points:
        raise OutOfRange(RUNS_AWAY)
    return [point for point in points if point]


@dataclass(frozen=True)
class Extremes:
    thinnest_film_um: float
    lowest_eccentricity: float
    highest_eccentricity: float
    tightest_relative_clearance: float


@formula()
def extremes(steady_points: list[Point]) -> Extremes:
    """Of the smallest, the mean and the largest clearance, each with its own heat balance."""
    offsets = [point.eccentricity for point in steady_points]
    film, clearance = min(p.film_um for p in steady_points), min(p.relative_clearance for p in steady_points)
    return Extremes(film, min(offsets), max(offsets), clearance)


@formula(when=given("film_temperature_c"))
def balanced_temperature_c(steady_points: list[Point], cooler: Cooler) -> float:
    """The film temperature that the loss at the stated one leads to."""
    return max(cooler.film_c(point.loss_w, point.flow_l_min) for point in steady_points)


@formula(when=lambda thinnest_film_um: thinnest_film_um == 0)
def contact_note() -> str:
    return f"At one clearance at least, {charts.NO_FILM}. Friction and heat are then higher than calculated."


@formula(**heat.AFTER_ISO)
def turbulence_ratio(
    steady_points: list[Point], density_15_kg_m3: float, sliding_speed_m_s: float, diameter_mm: float
) -> float:
    """The Reynolds number over its limit, at the worst clearance."""
    return max(
        journal.reynolds(heat.density_kg_m3(density_15_kg_m3, hot), sliding_speed_m_s, diameter_mm, psi, viscosity)
        / journal.reynolds_limit(psi)
        for hot, psi, viscosity, *_ in steady_points
    )


@formula("h_tilt")
def tilt_loss_um(width_mm: float, misalignment_rad: float) -> float:
    """Film that a tilted shaft loses at one edge."""
    return 500 * width_mm * misalignment_rad


@formula()
def edge_film_um(thinnest_film_um: float, tilt_loss_um: float) -> float:
    """The thinnest film, at the edge towards which the shaft tilts."""
    return thinnest_film_um - tilt_loss_um


@formula("h_a", source="Gafitanu 2002, eq. 13.66")
def contact_film_um(rz_shaft_um: float, rz_bearing_um: float, deflection_um: float, tilt_loss_um: float) -> float:
    """At which the surfaces begin to touch."""
    return rz_shaft_um + rz_bearing_um + deflection_um / 2 + tilt_loss_um


@formula(source="Gafitanu 2002, eq. 13.67")
def film_safety(thinnest_film_um: float, contact_film_um: float) -> float:
    """Against contact of the roughness peaks."""
    return thinnest_film_um / contact_film_um
