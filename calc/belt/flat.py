"""Width and tensions of a flat belt."""

from math import exp, radians, sin, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.open_drive import book

_ESBAND = "Schlatterer Esband catalogue"
_CROWNS_MM = ((25, 0.3), (63, 0.4), (100, 0.5), (200, 0.8))


@formula("f_a", source=book("eq. 17.47"), when=given("allowable_stress_mpa"))
def allowable_tension_n_per_mm(
    thickness_mm: float, allowable_stress_mpa: float, bending_modulus_mpa: float, small_diameter_mm: float
) -> float:
    """What bending round the small pulley leaves for the tight span."""
    return thickness_mm * (
        allowable_stress_mpa - bending_modulus_mpa * thickness_mm / (small_diameter_mm + thickness_mm)
    )


@formula("m", source=book("eq. 17.12"))
def tension_ratio(friction: float, wrap_angle_deg: float) -> float:
    """Of the tight span to the slack one, at which the belt slips."""
    return exp(friction * radians(wrap_angle_deg))


@formula("f_c", source=book("eq. 17.10"))
def centrifugal_tension_n_per_mm(density_kg_m3: float, thickness_mm: float, belt_speed_m_s: float) -> float:
    """For each millimetre of width."""
    return density_kg_m3 * thickness_mm * belt_speed_m_s**2 / 1e6


@formula("F_c")
def centrifugal_force_n(centrifugal_tension_n_per_mm: float, width_mm: float) -> float:
    """In both spans."""
    return centrifugal_tension_n_per_mm * width_mm


@formula("f_u")
def useful_tension_n_per_mm(allowable_tension_n_per_mm: float, centrifugal_tension_n_per_mm: float) -> float:
    """What the centrifugal force leaves."""
    return allowable_tension_n_per_mm - centrifugal_tension_n_per_mm


@formula("b_req", source=book("eq. 17.46 and 17.47"))
def required_width_mm(design_force_n: float, tension_ratio: float, useful_tension_n_per_mm: float) -> float:
    """The narrowest belt that carries the design power."""
    if useful_tension_n_per_mm <= 0:
        raise OutOfRange("no width of this belt carries any power")
    return design_force_n * tension_ratio / ((tension_ratio - 1) * useful_tension_n_per_mm)


@formula("F_1", source=book("eq. 17.12 and 17.14"))
def tight_force_n(design_force_n: float, tension_ratio: float, centrifugal_force_n: float) -> float:
    """At the design power."""
    return design_force_n * tension_ratio / (tension_ratio - 1) + centrifugal_force_n


@formula("F_2", source=book("eq. 17.12 and 17.14"))
def slack_force_n(design_force_n: float, tension_ratio: float, centrifugal_force_n: float) -> float:
    """At the design power."""
    return design_force_n / (tension_ratio - 1) + centrifugal_force_n


@formula("F_0", source=book(f"eq. 17.37; {_ESBAND}"), evidence="two-sources")
def pretension_n(design_force_n: float, tension_ratio: float, centrifugal_force_n: float) -> float:
    """In each span, at rest."""
    return design_force_n * (tension_ratio + 1) / (2 * (tension_ratio - 1)) + centrifugal_force_n


@formula("v_opt", source=book("eq. 17.24"))
def best_speed_m_s(allowable_tension_n_per_mm: float, density_kg_m3: float, thickness_mm: float) -> float:
    """At which this belt carries the most power."""
    if allowable_tension_n_per_mm <= 0:
        raise OutOfRange("no width of this belt carries any power")
    return sqrt(1e6 * allowable_tension_n_per_mm / (3 * density_kg_m3 * thickness_mm))


@formula("B", source=_ESBAND)
def pulley_width_mm(width_mm: float) -> float:
    """Of the pulleys' faces."""
    return 1.25 * width_mm


@formula("h", source=_ESBAND, when=lambda width_mm: width_mm <= _CROWNS_MM[-1][0])
def crown_mm(width_mm: float) -> float:
    """Height of the pulley's crown, for belts up to 200 mm wide."""
    return next(crown for widest, crown in _CROWNS_MM if width_mm <= widest)


@formula("F_s", source=book("eq. 17.38"))
def shaft_load_n(pretension_n: float, wrap_angle_deg: float) -> float:
    """On each shaft, at rest."""
    return 2 * pretension_n * sin(radians(wrap_angle_deg) / 2)


@formula("C_T", source=book("eq. 17.32"))
def shock_sensitivity() -> float:
    """A belt that can slip is the measure of the others."""
    return 1.0
