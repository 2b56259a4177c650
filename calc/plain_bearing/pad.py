"""A thrust bearing with plane inclined pads. Each is a rectangle that moves at the speed of the mean diameter."""

from collections.abc import Callable
from dataclasses import dataclass
from math import log, pi, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.figure import Figure, series
from mechnorm.calc.formula import formula, given
from mechnorm.calc.plain_bearing import charts, heat
from mechnorm.calc.plain_bearing.heat import HOTTEST_C, RUNS_AWAY, Cooler, Oil
from mechnorm.calc.plain_bearing.journal import SOLVED
from mechnorm.calc.plain_bearing.reynolds import pad_film

_BOOK = "Gafitanu 2002, eq. 13.95 to 13.127"


@formula("D_m")
def sliding_diameter_mm(mean_diameter_mm: float) -> float:
    """Through the middle of the pads."""
    return mean_diameter_mm


@formula("B/L")
def pad_width_ratio(pad_width_mm: float, pad_length_mm: float) -> float:
    """Radial width over the length along the motion."""
    return pad_width_mm / pad_length_mm


@formula("A_p")
def bearing_area_mm2(pad_count: int, pad_width_mm: float, pad_length_mm: float) -> float:
    """Of all pads."""
    return pad_count * pad_width_mm * pad_length_mm


@formula(source="Gafitanu 2002, eq. 13.106")
def fill_ratio(bearing_area_mm2: float, land_area_mm2: float, mean_diameter_mm: float, pad_width_mm: float) -> float:
    """The share of the ring that pads and lands take."""
    return (bearing_area_mm2 + land_area_mm2) / (pi * mean_diameter_mm * pad_width_mm)


@formula("A", origin="default", source="Gafitanu 2002, eq. 13.124")
def housing_area_m2(mean_diameter_mm: float, pad_width_mm: float) -> float:
    """The low end of the usual 14 to 20 times the ring's area."""
    return 14 * pi * mean_diameter_mm * pad_width_mm / 1e6


@formula("h_0")
def film_scale_um(
    dynamic_viscosity_pa_s: float, sliding_speed_m_s: float, pad_length_mm: float, pressure_mpa: float
) -> float:
    """The film of a pad with a load coefficient of 1."""
    return sqrt(1000 * dynamic_viscosity_pa_s * sliding_speed_m_s * pad_length_mm / pressure_mpa)


@formula("m", source=SOLVED, evidence="derived", when=given("taper_um"))
def film_ratio(taper_um: float, film_scale_um: float, pad_width_ratio: float) -> float:
    """At which a fixed pad's film is its taper over m - 1."""
    ratio = charts.film_ratio_at(pad_width_ratio, taper_um / film_scale_um)
    if not charts.LEAST_FILM_RATIO < ratio < charts.MOST_FILM_RATIO:
        kind = "small" if ratio < 2 else "large"
        raise OutOfRange(f"the taper is too {kind} for this load: the film ratio leaves the range of 1.2 to 10")
    return ratio


@dataclass(frozen=True)
class Factors:
    load_coefficient: float
    inlet_flow_factor: float
    side_flow_factor: float
    pivot_position: float


@formula(source=SOLVED, evidence="derived")
def factors(pad_width_ratio: float, film_ratio: float) -> Factors:
    """Of a pad with these ratios. The pivot's position is a share of the length, from the inlet."""
    return Factors(*charts.pad_factors(pad_width_ratio, film_ratio))


@formula("C_f", source=_BOOK)
def friction_factor(film_ratio: float, load_coefficient: float) -> float:
    """On the runner."""
    return load_coefficient * log(film_ratio) / (film_ratio - 1) + (film_ratio - 1) / 2


@formula("h_min", source=_BOOK)
def min_film_um(film_scale_um: float, load_coefficient: float) -> float:
    """At the outlet edge."""
    return film_scale_um / sqrt(load_coefficient)


@formula("μ", source=_BOOK)
def friction_coefficient(friction_factor: float, min_film_um: float, pad_length_mm: float) -> float:
    """Of the inclined surfaces."""
    return friction_factor * min_film_um / (1000 * pad_length_mm)


@formula(source="Gafitanu 2002, eq. 13.121")
def land_loss_w(
    dynamic_viscosity_pa_s: float, sliding_speed_m_s: float, land_area_mm2: float, min_film_um: float
) -> float:
    """Shear of the oil over the flat lands."""
    return dynamic_viscosity_pa_s * sliding_speed_m_s**2 * land_area_mm2 / min_film_um


@formula("P_f", source=_BOOK)
def power_loss_w(friction_coefficient: float, force_n: float, sliding_speed_m_s: float, land_loss_w: float) -> float:
    """Heat made on pads and lands."""
    return friction_coefficient * force_n * sliding_speed_m_s + land_loss_w


@formula("M_f")
def friction_torque_nm(power_loss_w: float, angular_speed_rad_s: float) -> float:
    """Of pads and lands."""
    return power_loss_w / angular_speed_rad_s


@formula(source=_BOOK, each=("inlet", "side"))
def each_flow_l_min(
    pad_count: int, each_flow_factor: float, sliding_speed_m_s: float, pad_width_mm: float, min_film_um: float
) -> float:
    """Of all pads."""
    return 6e-5 * pad_count * each_flow_factor * sliding_speed_m_s * pad_width_mm * min_film_um


@formula("Q")
def oil_flow_l_min(side_flow_l_min: float) -> float:
    """Only the side flow cools; the rest passes on to the next pad."""
    return side_flow_l_min


@dataclass(frozen=True)
class Wedge:
    film_ratio: Callable[[float], float]  # for a film scale in µm


@dataclass(frozen=True)
class Balance:
    temperature_c: float | None


@formula(fields=(), when=given("taper_um"))
def wedge__fixed(taper_um: float, pad_width_ratio: float) -> Wedge:
    return Wedge(lambda scale_um: charts.film_ratio_at(pad_width_ratio, taper_um / scale_um))


@formula(fields=())
def wedge(film_ratio: float) -> Wedge:
    return Wedge(lambda _: film_ratio)


@formula(fields=(), source=SOLVED, evidence="derived")
def balance(
    force_n: float,
    pressure_mpa: float,
    sliding_speed_m_s: float,
    pad_count: int,
    pad_length_mm: float,
    pad_width_mm: float,
    land_area_mm2: float,
    wedge: Wedge,
    oil: Oil,
    cooler: Cooler,
) -> Balance:
    def made(temperature_c: float) -> tuple[float, float]:
        viscosity, speed = oil.viscosity_pa_s(temperature_c), sliding_speed_m_s
        scale = film_scale_um(viscosity, speed, pad_length_mm, pressure_mpa)
        ratio = wedge.film_ratio(scale)
        pad = charts.pad_factors(pad_width_mm / pad_length_mm, ratio)
        film = min_film_um(scale, pad.load_coefficient)
        friction = friction_coefficient(friction_factor(ratio, pad.load_coefficient), film, pad_length_mm)
        loss = power_loss_w(friction, force_n, speed, land_loss_w(viscosity, speed, land_area_mm2, film))
        return loss, each_flow_l_min(pad_count, pad.side_flow_factor, speed, pad_width_mm, film)

    return Balance(heat.settle(cooler, made, oil.is_constant))


@formula("T", source=_BOOK)
def film_temperature_c(balance: Balance) -> float:
    """At which the heat that the film makes is carried off."""
    if balance.temperature_c is None:
        raise OutOfRange(RUNS_AWAY)
    return balance.temperature_c


def _runs_away(balance: Balance) -> bool:
    return balance.temperature_c is None


@formula(when=_runs_away)
def highest_temperature_c__runaway() -> float:
    """Stands for a bearing that finds no balance."""
    return HOTTEST_C


@formula()
def highest_temperature_c(bearing_temperature_c: float) -> float:
    """That of the bearing."""
    return bearing_temperature_c


@formula(when=_runs_away)
def runaway_note() -> str:
    return f"The bearing finds no steady temperature. The report shows that as {HOTTEST_C:g} °C."


@formula(when=given("film_temperature_c"))
def balanced_temperature_c(cooler: Cooler, power_loss_w: float, oil_flow_l_min: float) -> float:
    """The film temperature that the loss at the stated one leads to."""
    return cooler.film_c(power_loss_w, oil_flow_l_min)


@formula()
def pressure_figure(
    pad_width_ratio: float, film_ratio: float, load_coefficient: float, pressure_mpa: float, pad_length_mm: float
) -> Figure:
    film = pad_film(pad_width_ratio, film_ratio, cells=64)
    inner = zip(pad_length_mm * film.x, pressure_mpa * load_coefficient * film.pressure[:, 0], strict=True)
    lines = [
        series("middle of the pad", "line", [(0, 0), *inner, (pad_length_mm, 0)]),
        series("mean pressure", "line", [(0, pressure_mpa), (pad_length_mm, pressure_mpa)], "guide"),
    ]
    return Figure("Pressure in the film", "distance from the inlet, mm", "pressure, MPa", lines)
