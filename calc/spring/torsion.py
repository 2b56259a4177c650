"""A helical torsion spring with two legs. Friction is ignored."""

from math import pi, sqrt
from typing import Literal

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

Direction = Literal["winding", "unwinding"]
LegType = Literal["clamped", "tangential", "radial"]
LEGS = ("leg1", "leg2")
_EN = "EN 13906-3"


def winds(load_direction: Direction) -> bool:
    return load_direction == "winding"


@formula("σ", source=_EN)
def bending_stress_mpa(moment_max_nmm: float, wire_diameter_mm: float) -> float:
    """Under the largest moment, as in a straight wire."""
    return 32 * moment_max_nmm / (pi * wire_diameter_mm**3)


@formula(source=_EN, each=LEGS, when=(~given("each_bend_radius_mm"), lambda each_type: each_type != "radial"))
def each_stress_factor__straight() -> float:
    """The leg has no bend."""
    return 1.0


@formula(source=_EN, each=LEGS)
def each_stress_factor(each_bend_radius_mm: float, wire_diameter_mm: float) -> float:
    """At the inside of the leg's bend."""
    return (2 * each_bend_radius_mm / wire_diameter_mm + 1.07) / (2 * each_bend_radius_mm / wire_diameter_mm + 0.25)


@formula("q", source=_EN)
def stress_factor(spring_index: float, leg1_stress_factor: float, leg2_stress_factor: float) -> float:
    """At the inside of the coil, or of a tighter bend."""
    return max((spring_index + 0.07) / (spring_index - 0.75), leg1_stress_factor, leg2_stress_factor)


@formula("σ_q", source=_EN)
def corrected_stress_mpa(stress_factor: float, bending_stress_mpa: float) -> float:
    """At the inside of the tightest curve."""
    return stress_factor * bending_stress_mpa


@formula("σ_qh", source=_EN)
def stress_range_mpa(corrected_stress_mpa: float, moment_max_nmm: float, moment_min_nmm: float) -> float:
    """Over one stroke."""
    return corrected_stress_mpa * (1 - moment_min_nmm / moment_max_nmm)


@formula(source=_EN, when=(winds, lambda load_type: load_type == "static"))
def design_stress_mpa__favoured(bending_stress_mpa: float) -> float:
    """The stresses left by coiling help a static load that winds the spring."""
    return bending_stress_mpa


@formula(source=_EN)
def design_stress_mpa(corrected_stress_mpa: float) -> float:
    """The curvature counts."""
    return corrected_stress_mpa


@formula("e", source="Petrosani papers, no. 1")
def neutral_shift_mm(mean_diameter_mm: float, wire_diameter_mm: float) -> float:
    """Of the neutral axis of the curved wire, towards the spring's axis."""
    return (mean_diameter_mm - sqrt(mean_diameter_mm**2 - wire_diameter_mm**2)) / 4


@formula(source="Petrosani papers, no. 1, eq. 5 to 11")
def curved_beam_stress_mpa(
    moment_max_nmm: float, wire_diameter_mm: float, neutral_shift_mm: float, inner_diameter_mm: float
) -> float:
    """At the inside of the coil, by curved-beam theory: a cross-check of the stress factor."""
    return (4 * moment_max_nmm * (wire_diameter_mm - 2 * neutral_shift_mm)) / (
        pi * wire_diameter_mm**2 * neutral_shift_mm * inner_diameter_mm
    )


@formula("R", source=_EN)
def rate_nmm_per_deg(
    elastic_modulus_mpa: float, wire_diameter_mm: float, mean_diameter_mm: float, active_coils: float
) -> float:
    """Of the coils alone."""
    return elastic_modulus_mpa * wire_diameter_mm**4 / (3667 * mean_diameter_mm * active_coils)


@formula("α")
def coil_angle_deg(moment_max_nmm: float, rate_nmm_per_deg: float) -> float:
    """Of the coils under the largest moment."""
    return moment_max_nmm / rate_nmm_per_deg


@formula(each=LEGS, when=lambda each_type: each_type == "clamped")
def each_share__clamped() -> float:
    """A clamped leg does not bend."""
    return 0.0


@formula(source=_EN, each=LEGS, when=lambda each_type: each_type == "tangential")
def each_share__tangential(each_arm_mm: float, mean_diameter_mm: float, active_coils: float) -> float:
    """The leg's bending, as a share of the coils' angle."""
    return (4 * (each_arm_mm / mean_diameter_mm) ** 2 - 1) / (12 * pi * active_coils * each_arm_mm / mean_diameter_mm)


@formula(source=_EN, each=LEGS)
def each_share(each_arm_mm: float, mean_diameter_mm: float, active_coils: float) -> float:
    """The leg's bending, as a share of the coils' angle."""
    return (2 * each_arm_mm / mean_diameter_mm - 1) ** 3 / (
        24 * pi * active_coils * (each_arm_mm / mean_diameter_mm) ** 2
    )


@formula(each=LEGS)
def each_force_n(moment_max_nmm: float, each_arm_mm: float) -> float:
    """On the leg, under the largest moment."""
    return moment_max_nmm / each_arm_mm


@formula(source=_EN)
def total_angle_deg(coil_angle_deg: float, leg1_share: float, leg2_share: float) -> float:
    """Of coils and legs."""
    return coil_angle_deg * (1 + leg1_share + leg2_share)


@formula(when=winds)
def loaded_coils__winding(active_coils: float, coil_angle_deg: float) -> float:
    """Under the largest moment."""
    return active_coils + coil_angle_deg / 360


@formula()
def loaded_coils(active_coils: float, coil_angle_deg: float) -> float:
    """Under the largest moment."""
    if coil_angle_deg >= 360 * active_coils:
        raise OutOfRange("this moment unwinds the spring altogether")
    return active_coils - coil_angle_deg / 360


@formula(source=_EN)
def loaded_inner_diameter_mm(
    mean_diameter_mm: float, active_coils: float, loaded_coils: float, wire_diameter_mm: float
) -> float:
    """The wire keeps its length."""
    return mean_diameter_mm * active_coils / loaded_coils - wire_diameter_mm


@formula(source=_EN)
def loaded_outer_diameter_mm(loaded_inner_diameter_mm: float, wire_diameter_mm: float) -> float:
    """Under the largest moment."""
    return loaded_inner_diameter_mm + 2 * wire_diameter_mm


@formula()
def smallest_diameter_mm(inner_diameter_mm: float, loaded_inner_diameter_mm: float) -> float:
    """Inside, loaded or not."""
    return min(inner_diameter_mm, loaded_inner_diameter_mm)


@formula()
def largest_diameter_mm(outer_diameter_mm: float, loaded_outer_diameter_mm: float) -> float:
    """Outside, loaded or not."""
    return max(outer_diameter_mm, loaded_outer_diameter_mm)


@formula("L_K", source=_EN)
def body_length_mm(active_coils: float, coil_gap_mm: float, largest_wire_mm: float, coil_angle_deg: float) -> float:
    """The room that the loaded coils need."""
    return max(
        active_coils * (coil_gap_mm + largest_wire_mm) + largest_wire_mm,
        (active_coils + 1 + coil_angle_deg / 360) * largest_wire_mm,
    )
