"""Sizes of a cylindrical worm and its wheel, at a shaft angle of 90°."""

from math import atan, ceil, cos, degrees, floor, pi, radians, sin, sqrt, tan
from typing import Literal

from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK

WormType = Literal["ZA", "ZN", "ZI", "ZK"]
SIZES, LIMITS = f"{BOOK}, table 16.8", f"{BOOK}, table 16.9"
# Least threaded length in modules is a + b z2, by twice the shift; for 1 or 2 starts, and for 3 or 4
_THREAD = {
    -1: ((8, 0.06), (9.5, 0.09)),
    0: ((11, 0.06), (12.5, 0.09)),
    1: ((11, 0.1), (12.5, 0.1)),
    2: ((12, 0.1), (13, 0.1)),
}


@formula("q", when=given("d1_mm"))
def q(d1_mm: float, module_mm: float) -> float:
    """Diameter factor."""
    return d1_mm / module_mm


@formula("d_1", source=SIZES)
def d1_mm(q: float, module_mm: float) -> float:
    """Reference diameter of the worm."""
    return q * module_mm


@formula("d_2", source=SIZES)
def d2_mm(module_mm: float, z2: int) -> float:
    """Reference diameter of the wheel."""
    return module_mm * z2


@formula("x_2", source=SIZES, when=given("centre_distance_mm"))
def x2(centre_distance_mm: float, module_mm: float, q: float, z2: int) -> float:
    """The wheel's shift for this centre distance."""
    return round(centre_distance_mm / module_mm - (q + z2) / 2, 12)


@formula("a", source=SIZES)
def centre_distance_mm(module_mm: float, q: float, z2: int, x2: float) -> float:
    """Centre distance."""
    return module_mm * ((q + z2) / 2 + x2)


@formula("d_m2", source=SIZES)
def dm2_mm(centre_distance_mm: float, d1_mm: float) -> float:
    """Diameter of the wheel at the worm's reference cylinder, where the forces act."""
    return 2 * centre_distance_mm - d1_mm


@formula("γ", source=SIZES)
def lead_angle_deg(z1: int, q: float) -> float:
    """At the reference cylinder."""
    return degrees(atan(z1 / q))


@formula("γ_w", source=SIZES)
def working_lead_angle_deg(z1: int, q: float, x2: float) -> float:
    """At the pitch cylinder."""
    return degrees(atan(z1 / (q + 2 * x2)))


@formula("α_n", source=SIZES)
def alpha_n_deg(worm_type: WormType, pressure_angle_deg: float, lead_angle_deg: float) -> float:
    """Normal pressure angle."""
    return (
        degrees(atan(tan(radians(pressure_angle_deg)) * cos(radians(lead_angle_deg))))
        if worm_type == "ZA"
        else pressure_angle_deg
    )


@formula("α_x", source=SIZES)
def alpha_x_deg(alpha_n_deg: float, lead_angle_deg: float) -> float:
    """Axial pressure angle."""
    return degrees(atan(tan(radians(alpha_n_deg)) / cos(radians(lead_angle_deg))))


@formula("p_x", source=SIZES)
def axial_pitch_mm(module_mm: float) -> float:
    """Axial pitch."""
    return pi * module_mm


@formula("p_z", source=SIZES)
def lead_mm(axial_pitch_mm: float, z1: int) -> float:
    """Advance of a thread in one turn."""
    return axial_pitch_mm * z1


@formula("m_n", source=SIZES)
def normal_module_mm(module_mm: float, lead_angle_deg: float) -> float:
    """Normal module."""
    return module_mm * cos(radians(lead_angle_deg))


@formula("d_a1", source=SIZES)
def da1_mm(d1_mm: float, module_mm: float) -> float:
    """Tip diameter of the worm."""
    return d1_mm + 2 * module_mm


@formula("d_f1", source=SIZES)
def df1_mm(d1_mm: float, module_mm: float, clearance_coef: float) -> float:
    """Root diameter of the worm."""
    return d1_mm - 2 * module_mm * (1 + clearance_coef)


@formula("d_a2", source=SIZES)
def da2_mm(d2_mm: float, module_mm: float, x2: float) -> float:
    """Throat diameter of the wheel."""
    return d2_mm + 2 * module_mm * (1 + x2)


@formula("d_f2", source=SIZES)
def df2_mm(d2_mm: float, module_mm: float, clearance_coef: float, x2: float) -> float:
    """Root diameter of the wheel."""
    return d2_mm - 2 * module_mm * (1 + clearance_coef - x2)


@formula("r_k", source=SIZES)
def throat_radius_mm(d1_mm: float, module_mm: float) -> float:
    """Radius of the wheel's throat."""
    return d1_mm / 2 - module_mm


@formula("d_e2", source=f"{BOOK}, table 16.40", evidence="recalled")
def outside_diameter_max_mm(da2_mm: float, module_mm: float, z1: int) -> float:
    """Largest outside diameter of the wheel."""
    return da2_mm + 6 * module_mm / (z1 + 2)


@formula("b_2", source=SIZES, origin="default")
def face_width_mm(da1_mm: float, z1: int) -> float:
    """The usual width of the wheel."""
    return (0.75 if z1 <= 2 else 0.67) * da1_mm


@formula("x_min", source=LIMITS)
def x_min(z2: int, alpha_x_deg: float) -> float:
    """Below this shift the wheel is undercut."""
    return 1 - z2 * sin(radians(alpha_x_deg)) ** 2 / 2


@formula("x_max", source=LIMITS)
def x_max(z2: int, alpha_x_deg: float) -> float:
    """Above this shift its teeth are pointed."""
    return 0.05 * z2 + 0.36 - 0.024 * alpha_x_deg


@formula("ε_α", source=LIMITS)
def eps_alpha(da2_mm: float, d2_mm: float, alpha_x_deg: float, module_mm: float, x2: float) -> float:
    """Contact ratio in the middle plane."""
    return (
        sqrt(da2_mm**2 - (d2_mm * cos(radians(alpha_x_deg))) ** 2)
        - d2_mm * sin(radians(alpha_x_deg))
        + 2 * module_mm * (1 - x2) / sin(radians(alpha_x_deg))
    ) / (2 * pi * module_mm * cos(radians(alpha_x_deg)))


@formula("b_1", source=f"{BOOK}, table 16.10", when=lambda z1, x2: z1 <= 4 and abs(x2) <= 1)
def thread_length_min_mm(module_mm: float, z1: int, z2: int, x2: float) -> float:
    """Least threaded length of a turned worm; between the table's shifts the larger neighbour."""

    def in_modules(column: int) -> float:
        base, slope = _THREAD[column][z1 > 2] if column in _THREAD else (10.5 + z1, 0)
        return base + slope * z2

    return module_mm * max(in_modules(floor(2 * x2)), in_modules(ceil(2 * x2)))


@formula(source=f"{BOOK}, table 16.10")
def ground_thread_length_min_mm(thread_length_min_mm: float, module_mm: float) -> float:
    """The same for a ground or milled worm."""
    return thread_length_min_mm + (25 if module_mm < 10 else 40 if module_mm <= 16 else 50)
