"""The oil, the cooling and the heat balance of a hydrodynamic bearing. One path of the heat is counted."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.lubricant import viscosity_at
from mechnorm.calc.roots import root

Cooling = Literal["housing", "oil", "fixed"]
Heat = Callable[[float], tuple[float, float] | None]  # loss in W and flow in l/min at a temperature; None if seized

AFTER_ISO: dict[str, Any] = {"source": "after ISO 7902, from memory", "evidence": "recalled"}
HOTTEST_C = 200.0
RUNS_AWAY = "the bearing finds no steady temperature: it overheats, or its clearance closes"
_BALANCE = "Gafitanu 2002, eq. 13.91 to 13.93"
_STEP_K = 10
_TOO_HOT_C = 130  # above every limit of the method


@dataclass(frozen=True)
class Oil:
    viscosity_pa_s: Callable[[float], float]  # at a temperature
    is_constant: bool = False


@dataclass(frozen=True)
class Cooler:
    """`rise_k` of the bearing over `base_c`, for a loss and a flow. The film has `film_share` of that rise."""

    base_c: float
    rise_k: Callable[[float, float], float]
    film_share: float = 1.0
    held_c: float | None = None  # a film temperature that is stated

    def film_c(self, loss_w: float, flow_l_min: float) -> float:
        return self.base_c + self.film_share * self.rise_k(loss_w, flow_l_min)

    def bearing_c(self, loss_w: float, flow_l_min: float) -> float:
        return self.base_c + self.rise_k(loss_w, flow_l_min)


def settle(cooler: Cooler, heat: Heat, is_constant: bool) -> float | None:
    """The film temperature at which a bearing that starts cold stops warming; None if it never does.

    The search climbs in steps, because a clearance that closes with heat gives a second, unstable balance.
    """

    def excess_k(temperature_c: float) -> float:
        made = heat(temperature_c)
        return cooler.film_c(*made) - temperature_c if made else HOTTEST_C

    low = cooler.base_c
    if cooler.held_c is not None:
        return cooler.held_c if heat(cooler.held_c) else None
    if is_constant:
        return low + excess_k(low)
    while low < HOTTEST_C:
        high = min(low + _STEP_K, HOTTEST_C)
        try:
            if excess_k(high) <= 0:
                return root(excess_k, low, high, "the heat balance", halvings=12)
        except OutOfRange:  # the oil is thinner than its law covers
            if low < _TOO_HOT_C:
                raise
            return None
        low = high
    return None


def by_housing(cooling: Cooling) -> bool:
    return cooling == "housing"


def by_oil(cooling: Cooling) -> bool:
    return cooling == "oil"


@formula(origin="default", when=stated("film_temperature_c"))
def cooling() -> Cooling:
    """The film's temperature is stated."""
    return "fixed"


@formula("ρ", source="Gafitanu 2002, table 13.12")
def density_kg_m3(density_15_kg_m3: float, film_temperature_c: float) -> float:
    """Of the oil in the film."""
    return density_15_kg_m3 * (1 - 0.0006 * (film_temperature_c - 15))


@formula("ν", source="ASTM D341", when=~given("dynamic_viscosity_pa_s"))
def viscosity_mm2_s(film_temperature_c: float, viscosity_40_mm2_s: float, walther_slope: float) -> float:
    """On the Walther line through the viscosities at 40 and 100 °C."""
    return viscosity_at(film_temperature_c, viscosity_40_mm2_s, walther_slope)


@formula("η")
def dynamic_viscosity_pa_s(density_kg_m3: float, viscosity_mm2_s: float) -> float:
    """Of the oil in the film."""
    return density_kg_m3 * viscosity_mm2_s / 1e6


@formula(fields=(), when=given("dynamic_viscosity_pa_s"))
def oil__constant(dynamic_viscosity_pa_s: float) -> Oil:
    return Oil(lambda _: dynamic_viscosity_pa_s, is_constant=True)


@formula(fields=())
def oil(viscosity_40_mm2_s: float, walther_slope: float, density_15_kg_m3: float) -> Oil:
    def at(temperature_c: float) -> float:
        kinematic = viscosity_at(temperature_c, viscosity_40_mm2_s, walther_slope)
        return dynamic_viscosity_pa_s(density_kg_m3(density_15_kg_m3, temperature_c), kinematic)

    return Oil(at)


@formula(fields=(), when=by_housing)
def heat_path__housing(ambient_temperature_c: float, heat_transfer_w_m2k: float, housing_area_m2: float) -> Cooler:
    return Cooler(ambient_temperature_c, lambda loss, _: loss / (heat_transfer_w_m2k * housing_area_m2))


@formula(fields=(), when=by_oil)
def heat_path__oil(inlet_temperature_c: float, heat_capacity_j_m3k: float) -> Cooler:
    return Cooler(inlet_temperature_c, lambda loss, flow: temperature_rise_k(loss, heat_capacity_j_m3k, flow), 0.5)


@formula(fields=(), when=stated("film_temperature_c"))
def heat_path__fixed(film_temperature_c: float) -> Cooler:
    return Cooler(film_temperature_c, lambda *_: 0.0)


@formula(fields=(), when=lambda cooling: cooling == "fixed")
def cooler__fixed(heat_path: Cooler) -> Cooler:
    return replace(heat_path, held_c=heat_path.base_c)


@formula(fields=(), when=stated("film_temperature_c"))
def cooler__held(heat_path: Cooler, film_temperature_c: float) -> Cooler:
    return replace(heat_path, held_c=film_temperature_c)


@formula(fields=())
def cooler(heat_path: Cooler) -> Cooler:
    return heat_path


@formula("ΔT", source=_BALANCE, when=by_oil)
def temperature_rise_k(power_loss_w: float, heat_capacity_j_m3k: float, oil_flow_l_min: float) -> float:
    """Of the oil on its way through the bearing."""
    return 60000 * power_loss_w / (heat_capacity_j_m3k * oil_flow_l_min)


@formula("T_out", source=_BALANCE, when=by_oil)
def outlet_temperature_c(inlet_temperature_c: float, temperature_rise_k: float) -> float:
    """Of the oil that leaves."""
    return inlet_temperature_c + temperature_rise_k


@formula("T_B", source=_BALANCE, when=by_oil)
def bearing_temperature_c__oil(outlet_temperature_c: float) -> float:
    """That of the oil that leaves."""
    return outlet_temperature_c


@formula("T_B", source=_BALANCE, when=by_housing)
def bearing_temperature_c__housing(
    ambient_temperature_c: float, power_loss_w: float, heat_transfer_w_m2k: float, housing_area_m2: float
) -> float:
    """At which the housing gives off the heat."""
    return ambient_temperature_c + power_loss_w / (heat_transfer_w_m2k * housing_area_m2)


@formula("T_B")
def bearing_temperature_c(film_temperature_c: float) -> float:
    """That of the film."""
    return film_temperature_c


@formula(origin="default", **AFTER_ISO)
def temperature_max_c(cooling: Cooling) -> float:
    """The usual limit: higher with pressure feed."""
    return 100.0 if cooling == "oil" else 90.0


@formula(origin="default", **AFTER_ISO)
def temperature_exceptional_max_c(cooling: Cooling, temperature_max_c: float) -> float:
    """The limit that needs the maker's consent."""
    return max(115.0 if cooling == "oil" else 110.0, temperature_max_c)


@formula(origin="default")
def start_force_n(force_n: float) -> float:
    """The bearing starts under its full load."""
    return force_n


@formula("p_0")
def start_pressure_mpa(start_force_n: float, bearing_area_mm2: float) -> float:
    """Mean pressure while there is no film yet."""
    return start_force_n / bearing_area_mm2


@formula(when=(stated("dynamic_viscosity_pa_s"), ~stated("film_temperature_c")))
def viscosity_note(film_temperature_c: float) -> str:
    return f"The film runs at {film_temperature_c:.0f} °C. The stated viscosity must be the oil's at that temperature."
