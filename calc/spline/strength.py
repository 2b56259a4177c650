"""Two further ratings of involute splines. Each has its own allowables: a stress of one never meets another's limit."""

from math import pi, radians, tan
from typing import Literal

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, stated
from mechnorm.calc.spline import Mounting

StrengthMethod = Literal["mean_pressure", "dudley", "roloff_matek"]
DUDLEY = "Dudley 1957"
_ROLOFF = "Roloff/Matek, Maschinenelemente"


def is_dudley(strength_method: StrengthMethod) -> bool:
    return strength_method == "dudley"


def is_roloff_matek(strength_method: StrengthMethod) -> bool:
    return strength_method == "roloff_matek"


FLEXIBLE = (is_dudley, lambda flexible: flexible)
_WALLED = (is_dudley, stated("hub_outer_diameter_mm"))


@formula("L_e", source=OWN_PRACTICE, when=is_dudley)
def effective_length_mm(length_mm: float, pitch_diameter_mm: float) -> float:
    """The length that carries: at most the pitch diameter."""
    return min(length_mm, pitch_diameter_mm)


@formula("h", source="Machinery's Handbook", evidence="recalled", when=(is_dudley, lambda root: root == "flat"))
def engagement_depth_mm__flat(bearing_height_mm: float, module_mm: float) -> float:
    """Depth of engagement."""
    return min(bearing_height_mm, 0.9 * module_mm)


@formula("h", when=is_dudley)
def engagement_depth_mm(bearing_height_mm: float) -> float:
    """Depth of engagement."""
    return bearing_height_mm


@formula("S_s", source=DUDLEY, when=is_dudley)
def root_shear_mpa(shaft_shear_mpa: float, fatigue_life_factor: float) -> float:
    """Shear under the roots of the shaft, with the life factor in it."""
    return shaft_shear_mpa / fatigue_life_factor


@formula("S_s", source=DUDLEY, when=is_dudley)
def tooth_shear_mpa(
    design_torque_nm: float,
    misalignment_factor: float,
    pitch_diameter_mm: float,
    carrying_teeth: int,
    effective_length_mm: float,
    tooth_thickness_mm: float,
    fatigue_life_factor: float,
) -> float:
    """Shear at the pitch circle, with half the teeth carrying."""
    return (4000 * design_torque_nm * misalignment_factor) / (
        pitch_diameter_mm * carrying_teeth * effective_length_mm * tooth_thickness_mm * fatigue_life_factor
    )


@formula(source=DUDLEY, when=is_dudley)
def flank_load_mpa(
    design_torque_nm: float,
    misalignment_factor: float,
    pitch_diameter_mm: float,
    carrying_teeth: int,
    effective_length_mm: float,
    engagement_depth_mm: float,
) -> float:
    """Mean pressure over the effective length, raised for misalignment."""
    return (2000 * design_torque_nm * misalignment_factor) / (
        pitch_diameter_mm * carrying_teeth * effective_length_mm * engagement_depth_mm
    )


@formula("S_c", source=DUDLEY, when=FLEXIBLE)
def compressive_mpa__flexible(flank_load_mpa: float, wear_life_factor: float) -> float:
    """Rating number for the wear of flanks that rock."""
    return flank_load_mpa / wear_life_factor


@formula("S_c", source=DUDLEY, when=is_dudley)
def compressive_mpa(flank_load_mpa: float, fatigue_life_factor: float) -> float:
    """Rating number for fixed flanks. It is a ninth of a real pressure."""
    return flank_load_mpa / (9 * fatigue_life_factor)


@formula("t_w", when=_WALLED)
def hub_wall_mm(hub_outer_diameter_mm: float, hub_root_diameter_mm: float) -> float:
    """Wall of the hub over its roots."""
    return (hub_outer_diameter_mm - hub_root_diameter_mm) / 2


@formula("S_1", source=DUDLEY, when=_WALLED)
def burst_radial_mpa(
    torque_nm: float, pressure_angle_deg: float, pitch_diameter_mm: float, hub_wall_mm: float, length_mm: float
) -> float:
    """Hoop stress from the radial part of the flank forces."""
    return 1000 * torque_nm * tan(radians(pressure_angle_deg)) / (pi * pitch_diameter_mm * hub_wall_mm * length_mm)


@formula("S_2", source=DUDLEY, when=_WALLED)
def burst_centrifugal_mpa(speed_rpm: float, hub_outer_diameter_mm: float, hub_root_diameter_mm: float) -> float:
    """Hoop stress from the rotation of a steel hub."""
    return 1.770e-11 * speed_rpm**2 * (hub_outer_diameter_mm**2 + 0.212 * hub_root_diameter_mm**2)


@formula("S_3", source=DUDLEY, when=is_dudley)
def burst_bending_mpa(torque_nm: float, pitch_diameter_mm: float, effective_length_mm: float) -> float:
    """Bending of the hub's teeth, with the Lewis factor 1.5 of an internal tooth of 30°."""
    return 4000 * torque_nm / (1.5 * pitch_diameter_mm**2 * effective_length_mm)


@formula("S_t", source=DUDLEY, when=_WALLED)
def burst_mpa(
    application_factor: float,
    misalignment_factor: float,
    burst_radial_mpa: float,
    burst_bending_mpa: float,
    burst_centrifugal_mpa: float,
    fatigue_life_factor: float,
) -> float:
    """All that tends to burst the hub, with the life factor in it."""
    return (
        application_factor * misalignment_factor * (burst_radial_mpa + burst_bending_mpa) + burst_centrifugal_mpa
    ) / fatigue_life_factor


@formula("p", source=_ROLOFF, evidence="recalled", when=is_roloff_matek)
def yield_pressure_mpa(
    design_torque_nm: float,
    pitch_diameter_mm: float,
    length_mm: float,
    effective_area_mm2_per_mm: float,
    mounting: Mounting,
) -> float:
    """Mean flank pressure over at most 1.3 pitch diameters."""
    if mounting != "fixed":
        raise OutOfRange("the limit from the yield strength holds for fixed hubs only")
    return (
        2000
        * design_torque_nm
        / (pitch_diameter_mm * min(length_mm, 1.3 * pitch_diameter_mm) * effective_area_mm2_per_mm)
    )


@formula("S_F", source=_ROLOFF, evidence="recalled", origin="default", when=is_roloff_matek)
def required_safety(reversing: bool) -> float:
    """Against yield: the upper end of the range for steady, and for reversing torque."""
    return 3.6 if reversing else 1.5


@formula(when=is_roloff_matek)
def yield_pressure_limit_mpa(yield_mpa: float, required_safety: float) -> float:
    """Limit of that pressure."""
    return yield_mpa / required_safety
