"""Shock and resonance of an elastic coupling between two inertias."""

from math import pi, sqrt
from typing import Any, Literal

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

Elastomer = Literal["natural_rubber", "polyurethane", "nitrile"]
DriveSide = Literal["driver", "load"]

_DIN: dict[str, Any] = {"source": "DIN 740-2, from memory", "evidence": "recalled"}
_UP_TO_C = (30, 40, 60, 80)
_WARMTH = {
    "natural_rubber": (1.0, 1.1, 1.4, 1.6),
    "polyurethane": (1.0, 1.2, 1.4, 1.8),
    "nitrile": (1.0, 1.0, 1.0, 1.2),
}
_EXCITED = given("excitation_torque_nm")


@formula("S_t", **_DIN)
def temperature_factor(elastomer: Elastomer, temperature_c: float) -> float:
    """The elastomer weakens with heat."""
    if not -20 <= temperature_c <= _UP_TO_C[-1]:
        raise OutOfRange("outside -20 to 80 °C, ask the maker for temperature_factor")
    return next(factor for up_to, factor in zip(_UP_TO_C, _WARMTH[elastomer], strict=True) if temperature_c <= up_to)


@formula("S_z", **_DIN)
def shock_start_factor(starts_per_hour: float) -> float:
    """For frequent starts."""
    if starts_per_hour > 800:
        raise OutOfRange("above 800 starts an hour, ask the maker for shock_start_factor")
    return 1.0 if starts_per_hour <= 100 else 1.2 if starts_per_hour <= 200 else 1.4 if starts_per_hour <= 400 else 1.6


@formula("T_AS", origin="default", warns=True, **_DIN)
def peak_torque_nm(nominal_torque_nm: float) -> float:
    """Of a motor that starts direct on line."""
    return 2 * nominal_torque_nm


@formula("M", each=("shock", "excitation"), **_DIN)
def each_share(each_side: DriveSide, driver_inertia_kgm2: float, load_inertia_kgm2: float) -> float:
    """The part that passes the coupling, to speed up the other side."""
    return (load_inertia_kgm2 if each_side == "driver" else driver_inertia_kgm2) / (
        driver_inertia_kgm2 + load_inertia_kgm2
    )


@formula("f_e")
def natural_frequency_hz(stiffness_nm_per_rad: float, driver_inertia_kgm2: float, load_inertia_kgm2: float) -> float:
    """Of the two inertias on the coupling."""
    return sqrt(stiffness_nm_per_rad * (1 / driver_inertia_kgm2 + 1 / load_inertia_kgm2)) / (2 * pi)


@formula("n_R")
def resonance_speed_rpm(natural_frequency_hz: float, excitation_order: float) -> float:
    """Where the excitation meets the natural frequency."""
    return 60 * natural_frequency_hz / excitation_order


@formula("r")
def frequency_ratio(speed_rpm: float, resonance_speed_rpm: float) -> float:
    """Above 1, the drive runs through resonance at each start."""
    return speed_rpm / resonance_speed_rpm


@formula("V_R", **_DIN)
def resonance_magnification(relative_damping: float) -> float:
    """Of an amplitude at resonance."""
    return 2 * pi / relative_damping


@formula("V", **_DIN)
def magnification(frequency_ratio: float, resonance_magnification: float) -> float:
    """Of an amplitude at the running speed."""
    return sqrt((1 + resonance_magnification**-2) / ((1 - frequency_ratio**2) ** 2 + resonance_magnification**-2))


@formula(**_DIN, when=(_EXCITED, lambda frequency_ratio: frequency_ratio > 1))
def transient_torque_nm__through_resonance(
    peak_torque_nm: float,
    shock_share: float,
    shock_factor: float,
    excitation_torque_nm: float,
    excitation_share: float,
    resonance_magnification: float,
) -> float:
    """The shock, or the passage through resonance if that is worse."""
    return max(
        peak_torque_nm * shock_share * shock_factor, excitation_torque_nm * excitation_share * resonance_magnification
    )


@formula(**_DIN)
def transient_torque_nm(peak_torque_nm: float, shock_share: float, shock_factor: float) -> float:
    """The shock in the coupling."""
    return peak_torque_nm * shock_share * shock_factor


@formula("T_KN", **_DIN)
def required_rated_torque_nm(nominal_torque_nm: float, temperature_factor: float) -> float:
    """The least rating."""
    return nominal_torque_nm * temperature_factor


@formula("T_Kmax", **_DIN)
def required_max_torque_nm(
    transient_torque_nm: float, shock_start_factor: float, nominal_torque_nm: float, temperature_factor: float
) -> float:
    """With the shock on top of the running load."""
    return (transient_torque_nm * shock_start_factor + nominal_torque_nm) * temperature_factor


@formula("S_f", **_DIN, when=_EXCITED)
def frequency_factor(excitation_order: float, speed_rpm: float) -> float:
    """Above 10 Hz the elastomer heats up."""
    return sqrt(max(excitation_order * speed_rpm / 60, 10) / 10)


@formula("T_KW", **_DIN)
def required_vibratory_torque_nm(
    excitation_torque_nm: float,
    excitation_share: float,
    magnification: float,
    temperature_factor: float,
    frequency_factor: float,
) -> float:
    """The least rating for a lasting amplitude."""
    return excitation_torque_nm * excitation_share * magnification * temperature_factor * frequency_factor
