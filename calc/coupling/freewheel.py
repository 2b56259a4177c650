"""A roller freewheel with flat ramps on its inner star."""

from math import acos, atan, degrees, pi, radians, sqrt, tan

from mechnorm.calc.coupling import book
from mechnorm.calc.errors import InputError
from mechnorm.calc.formula import formula

_RING = book("eq. 15.109")


@formula("alpha", source=book("table 15.12"))
def grip_angle_deg(ramp_distance_mm: float, roller_diameter_mm: float, race_diameter_mm: float) -> float:
    """Half the wedge between the ramp and the race."""
    if ramp_distance_mm + roller_diameter_mm >= race_diameter_mm / 2:
        raise InputError(
            "the roller does not fit: ramp_distance_mm plus roller_diameter_mm must be less than the race's radius.",
            name="ramp_distance_mm",
        )
    return degrees(acos((2 * ramp_distance_mm + roller_diameter_mm) / (race_diameter_mm - roller_diameter_mm))) / 2


@formula("rho")
def friction_angle_deg(friction: float) -> float:
    """A steeper wedge slips."""
    return degrees(atan(friction))


@formula("F", source=book("table 15.12"))
def roller_force_n(design_torque_nm: float, roller_count: int, race_diameter_mm: float, grip_angle_deg: float) -> float:
    """Normal to each roller."""
    return 2000 * design_torque_nm / (roller_count * race_diameter_mm * tan(radians(grip_angle_deg)))


@formula("sigma_H", source=book("eq. 15.108"))
def hertz_stress_mpa(
    roller_force_n: float, elastic_modulus_mpa: float, roller_length_mm: float, roller_diameter_mm: float
) -> float:
    """Between a roller and its ramp."""
    return 0.418 * sqrt(2 * roller_force_n * elastic_modulus_mpa / (roller_length_mm * roller_diameter_mm))


@formula(source=book("eq. 15.108"))
def allowable_hertz_mpa(hardness_hrc: float, load_cycles: float) -> float:
    """The safe end of 25 to 37 times the hardness; a short life gains up to the other end."""
    return hardness_hrc * min(25 * float((1e7 / load_cycles) ** (1 / 6)), 37)


@formula(source=_RING)
def ring_shear_mpa(roller_force_n: float, ring_width_mm: float, ring_thickness_mm: float) -> float:
    """Beside a roller."""
    return roller_force_n / (2 * ring_width_mm * ring_thickness_mm)


@formula(source=_RING)
def ring_tension_mpa(ring_shear_mpa: float, roller_count: int) -> float:
    """Round the ring."""
    return ring_shear_mpa / tan(pi / roller_count)


@formula(source=_RING)
def ring_bending_mpa(
    ring_shear_mpa: float, race_diameter_mm: float, ring_thickness_mm: float, roller_count: int
) -> float:
    """Over a roller."""
    return (
        3
        * ring_shear_mpa
        * (race_diameter_mm / ring_thickness_mm + 1)
        * (roller_count / pi - 1 / tan(pi / roller_count))
    )


@formula(source=_RING)
def ring_stress_mpa(ring_tension_mpa: float, ring_bending_mpa: float, ring_shear_mpa: float) -> float:
    """All three together."""
    return sqrt((ring_tension_mpa + ring_bending_mpa) ** 2 + (1.5 * ring_shear_mpa) ** 2)


@formula(source=_RING)
def allowable_ring_stress_mpa(yield_mpa: float) -> float:
    """Of the outer ring."""
    return min(0.4 * yield_mpa, 500.0)
