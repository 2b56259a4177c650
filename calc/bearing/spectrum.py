"""A duty cycle: each step uses up its share of the life (Palmgren-Miner)."""

from collections.abc import Sequence
from math import fsum, pow

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

_MAKERS = "SKF Rolling bearings 17000; NTN Ball and roller bearings, 3.4 and 4.23"
_CYCLE = given("steps")


def _mean(shares: Sequence[float], values: Sequence[float]) -> float:
    return fsum(share * value for share, value in zip(shares, values, strict=True)) / fsum(shares)


def _is_idle(speed_rpm: float, equivalent_load_n: float) -> bool:
    return speed_rpm == 0 or equivalent_load_n == 0


def _damage(step_time_fraction: Sequence[float], rates: Sequence[float]) -> float:
    if not (rate := _mean(step_time_fraction, rates)):
        raise OutOfRange("in no step does the bearing turn under load")
    return rate


@formula(when=(~_CYCLE, _is_idle), each=("basic", "modified", "judged"), unit="1/h")
def each_damage_rate__idle() -> float:
    """A step at rest or without load adds time, but no damage."""
    return 0.0


@formula(when=~_CYCLE, unit="1/h")
def basic_damage_rate(l10_h: float) -> float:
    """The share of the basic life that an hour of this step uses."""
    return 1 / l10_h


@formula(when=~_CYCLE, unit="1/h")
def modified_damage_rate(a_iso: float, l10_h: float) -> float:
    """The same with the step's own life factor."""
    return 1 / (a_iso * l10_h)


@formula(when=~_CYCLE, unit="1/h")
def judged_damage_rate(life_factor: float, l10_h: float) -> float:
    """The same with the factor by which the step is judged."""
    return 1 / (life_factor * l10_h)


@formula("n_m", source=_MAKERS, evidence="two-sources")
def mean_speed_rpm(step_time_fraction: list[float], step_speed_rpm: list[float]) -> float:
    """The speeds, weighted by time."""
    return _mean(step_time_fraction, step_speed_rpm)


@formula(when=_CYCLE)
def running_speed_rpm(mean_speed_rpm: float) -> float:
    """The speed at which revolutions add up."""
    return mean_speed_rpm


@formula("P_m", source=_MAKERS, evidence="two-sources", when=_CYCLE)
def equivalent_load_n(
    step_time_fraction: list[float],
    step_speed_rpm: list[float],
    step_equivalent_load_n: list[float],
    life_exponent: float,
) -> float:
    """The mean of the steps' loads to the power p, weighted by revolutions."""
    turns = [share * speed for share, speed in zip(step_time_fraction, step_speed_rpm, strict=True)]
    if not any(turns):
        raise OutOfRange("in no step does the bearing turn")
    return pow(_mean(turns, [pow(load, life_exponent) for load in step_equivalent_load_n]), 1 / life_exponent)


@formula("L_10h", source=_MAKERS, evidence="two-sources", when=_CYCLE)
def l10_h(step_time_fraction: list[float], step_basic_damage_rate: list[float]) -> float:
    """Hours of the whole cycle until the steps' shares of life add up to 1."""
    return 1 / _damage(step_time_fraction, step_basic_damage_rate)


@formula("L_10", when=_CYCLE)
def l10_mrev(l10_h: float, mean_speed_rpm: float) -> float:
    """The same life in revolutions."""
    return l10_h * 60 * mean_speed_rpm / 1e6


@formula("a_ISO", source=_MAKERS, when=_CYCLE)
def a_iso(step_time_fraction: list[float], step_modified_damage_rate: list[float], l10_h: float) -> float:
    """What the steps' own factors do to the whole life. It is never taken at the mean load."""
    return 1 / (l10_h * _damage(step_time_fraction, step_modified_damage_rate))


@formula(source=_MAKERS, when=_CYCLE)
def life_factor(step_time_fraction: list[float], step_judged_damage_rate: list[float], l10_h: float) -> float:
    """What the factors by which the steps are judged do to the whole life."""
    return 1 / (l10_h * _damage(step_time_fraction, step_judged_damage_rate))


@formula()
def shortest_step_life_h(step_l10_h: list[float]) -> float:
    """The basic life if the hardest step ran all the time."""
    return min(step_l10_h)


@formula(when=_CYCLE)
def speed_rpm(step_speed_rpm: list[float]) -> float:
    """That of the fastest step."""
    return max(step_speed_rpm)


@formula(when=(_CYCLE, given("temperature_c")))
def temperature_c(step_temperature_c: list[float]) -> float:
    """That of the hottest step."""
    return max(step_temperature_c)


@formula("P_0", when=_CYCLE)
def static_equivalent_load_n(step_static_equivalent_load_n: list[float]) -> float:
    """That of the worst step."""
    return max(step_static_equivalent_load_n)


@formula("P/C", unit="", when=_CYCLE)
def p_over_c(step_p_over_c: list[float]) -> float:
    """The seats must suit the heaviest step."""
    return max(step_p_over_c)


@formula(when=_CYCLE)
def load_loosening_um(step_load_loosening_um: list[float]) -> float:
    """That of the heaviest step."""
    return max(step_load_loosening_um)


@formula("κ", when=_CYCLE)
def viscosity_ratio(step_speed_rpm: list[float], step_running_viscosity_ratio: list[float]) -> float:
    """The lowest of the steps that turn."""
    return min(ratio for speed, ratio in zip(step_speed_rpm, step_running_viscosity_ratio, strict=True) if speed)


@formula(when=(~_CYCLE, lambda speed_rpm: speed_rpm == 0))
def running_viscosity_ratio__at_rest() -> float:
    """A step at rest has no film."""
    return 0.0


@formula(when=~_CYCLE)
def running_viscosity_ratio(viscosity_ratio: float) -> float:
    """That of one step."""
    return viscosity_ratio
