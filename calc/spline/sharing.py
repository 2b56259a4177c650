"""How the teeth share the torque under pitch errors and side loads, and the closed form of the peak pressure."""

from dataclasses import dataclass
from math import cos, pi
from typing import Literal

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, stated
from mechnorm.calc.spline.stiffness import THESIS
from mechnorm.calc.spline.twist import Layout

Cause = Literal["twist", "pitch", "radial_force", "tilting", "lead"]
_UNEVEN = stated("gaps_um", "pitch_spread_um")
CROSSED = "smaller side loads (the backlash is crossed, which this model does not cover)"


@formula("F_m", source=f"{THESIS}, 3.1")
def mean_tooth_force_n(design_torque_nm: float, mean_diameter_mm: float, carrying_teeth: int) -> float:
    """If all teeth carried alike."""
    if not design_torque_nm:
        raise OutOfRange("the load distribution needs a torque above 0")
    return 2000 * design_torque_nm / (mean_diameter_mm * carrying_teeth)


@formula("g", when=stated("gaps_um"))
def flank_gaps_mm__measured(gaps_um: list[float]) -> list[float]:
    """Unloaded, from the first pair that touches."""
    least = min(gaps_um)
    return [(gap - least) / 1000 for gap in gaps_um]


@formula("g", source=OWN_PRACTICE, when=stated("pitch_spread_um"))
def flank_gaps_mm(pitch_spread_um: float, carrying_teeth: int) -> list[float]:
    """Unloaded, spread evenly."""
    return [pitch_spread_um / 1000 * i / (carrying_teeth - 1) for i in range(carrying_teeth)]


@formula("δ", source=f"{THESIS}, 3.22 to 3.35")
def flank_travel_mm(flank_gaps_mm: list[float], mean_tooth_force_n: float, tooth_stiffness_n_per_mm: float) -> float:
    """How far the hub turns about a fixed axis, at the mean diameter, until the teeth in contact carry the torque."""
    travel = total = len(flank_gaps_mm) * mean_tooth_force_n / tooth_stiffness_n_per_mm
    for count, gap in enumerate(sorted(flank_gaps_mm), 1):
        if travel <= gap:
            break
        total += gap
        travel = total / count
    return travel


@formula("k_p", source=f"{THESIS}, 3.31", when=_UNEVEN)
def pitch_factor__from_gaps(
    tooth_stiffness_n_per_mm: float, flank_travel_mm: float, mean_tooth_force_n: float
) -> float:
    """Greatest over mean tooth force from pitch errors. It falls as the torque rises."""
    return tooth_stiffness_n_per_mm * flank_travel_mm / mean_tooth_force_n


@formula("k_p", source=OWN_PRACTICE)
def pitch_factor(load_share_factor: float, mean_tooth_force_n: float) -> float:
    """Without known pitch errors, what the mean pressure check assumes."""
    return 1 / load_share_factor


@formula(source=f"{THESIS}, annex 5")
def full_contact_torque_nm(
    flank_gaps_mm: list[float], mean_diameter_mm: float, tooth_stiffness_n_per_mm: float
) -> float:
    """At which the widest gap closes."""
    closing = len(flank_gaps_mm) * max(flank_gaps_mm) - sum(flank_gaps_mm)
    return mean_diameter_mm * tooth_stiffness_n_per_mm * closing / 2000


@formula("F", source=f"{THESIS}, 3.22", when=_UNEVEN)
def tooth_forces_n__from_gaps(
    flank_gaps_mm: list[float], flank_travel_mm: float, tooth_stiffness_n_per_mm: float
) -> list[float]:
    """From the pitch errors alone, in the order of the gaps."""
    return [tooth_stiffness_n_per_mm * max(flank_travel_mm - gap, 0) for gap in flank_gaps_mm]


@formula("F", source=f"{THESIS}, 3.48")
def tooth_forces_n(mean_tooth_force_n: float, radial_force_n: float, carrying_teeth: int) -> list[float]:
    """Of true teeth under the radial force, from the one that it loads most."""
    swing = 2 * radial_force_n / carrying_teeth
    if swing > mean_tooth_force_n:
        raise Missing("distribution_model: numerical (teeth lift off)")
    return [mean_tooth_force_n + swing * cos(2 * pi * i / carrying_teeth) for i in range(carrying_teeth)]


@formula()
def max_tooth_force_n(tooth_forces_n: list[float]) -> float:
    """The greatest of the tooth forces."""
    return max(tooth_forces_n)


@formula("n")
def teeth_in_contact(tooth_forces_n: list[float]) -> int:
    """The teeth that carry a force."""
    return sum(force > 0 for force in tooth_forces_n)


@formula(source=f"{THESIS}, 3.51")
def radial_force_limit_n(design_torque_nm: float, mean_diameter_mm: float) -> float:
    """Above it, each flank lifts off once a turn."""
    return 1000 * design_torque_nm / mean_diameter_mm


@formula(source=OWN_PRACTICE)
def reversal_force_n(radial_force_limit_n: float, carrying_teeth: int) -> float:
    """From here on, the driving flanks alone cannot balance the radial force."""
    return 2 * radial_force_limit_n * cos(pi / carrying_teeth)


@formula(
    when=(
        lambda radial_force_n, radial_force_limit_n: radial_force_n >= radial_force_limit_n > 0,
        lambda radial_force_n, reversal_force_n: radial_force_n >= reversal_force_n,
    )
)
def radial_factor__crossed() -> float:
    """There is none once the backlash is crossed."""
    raise Missing(CROSSED)


@formula("k_F", source=f"{THESIS}, 3.48 to 3.51")
def radial_factor(radial_force_n: float, radial_force_limit_n: float) -> float:
    """Greatest over mean tooth force from the radial force. Above 2 it is too low."""
    return 1 + radial_force_n / radial_force_limit_n


@formula(source=f"{THESIS}, 4.12")
def tilting_moment_limit_nm(design_torque_nm: float, length_mm: float, mean_diameter_mm: float) -> float:
    """Above it, the ends of each flank lift off once a turn."""
    return design_torque_nm * length_mm / (6 * mean_diameter_mm)


@formula("k_M", source=f"{THESIS}, 4.6 to 4.13")
def tilting_factor(tilting_moment_nm: float, tilting_moment_limit_nm: float) -> float:
    """Greatest over mean pressure from the tilting moment. Above 2 it is too low."""
    return 1 + tilting_moment_nm / tilting_moment_limit_nm


@formula()
def contact_lost(
    radial_force_n: float, radial_force_limit_n: float, tilting_moment_nm: float, tilting_moment_limit_nm: float
) -> bool:
    """Whether a side load lifts flanks off."""
    return radial_force_n > radial_force_limit_n or tilting_moment_nm > tilting_moment_limit_nm


@formula("k_z", source=f"{THESIS}, 3.60")
def tooth_factor(pitch_factor: float, radial_factor: float) -> float:
    """Overloads between the teeth add."""
    return pitch_factor + radial_factor - 1


@formula("k_L", source=f"{THESIS}, 4.52 and 4.54")
def length_factor(torsion_factor: float, lead_term: float, tilting_factor: float) -> float:
    """Overloads along the length add."""
    return torsion_factor + lead_term + tilting_factor - 1


@formula("K", source=OWN_PRACTICE)
def overall_factor(tooth_factor: float, length_factor: float) -> float:
    """Peak over mean pressure: an estimate, not a bound."""
    return tooth_factor * length_factor


@formula(source=OWN_PRACTICE)
def overall_factor_sum(tooth_factor: float, length_factor: float) -> float:
    """What superposition gives while every flank touches along its whole length."""
    return tooth_factor + length_factor - 1


@formula("p_max")
def peak_pressure_mpa(overall_factor: float, mean_pressure_mpa: float) -> float:
    """Never to be compared with the allowable mean pressures, which already allow for it."""
    return overall_factor * mean_pressure_mpa


@dataclass(frozen=True)
class Curve:
    curve_positions_mm: list[float]
    curve_pressures_mpa: list[float]


@formula(source=f"{THESIS}, 4.14 to 4.53")
def curve(layout: Layout, mu_per_mm: float, lead_factor: float, mean_pressure_mpa: float) -> Curve:
    """Along the length from the shaft's free end, from twist and lead error, as a mean over the teeth."""
    positions = sorted({*(layout.length * i / 20 for i in range(20)), layout.length, layout.at or 0.0})
    lead = [lead_factor * (layout.ratio(mu_per_mm, x) - layout.ratio(mu_per_mm, layout.length - x)) for x in positions]
    factors = [layout.factor(mu_per_mm, x) - moved for x, moved in zip(positions, lead, strict=True)]
    if min(factors) < -1e-9:
        raise Missing("distribution_model: numerical (the lead error opens the contact)")
    return Curve(positions, [mean_pressure_mpa * max(factor, 0) for factor in factors])


@formula(source=f"{THESIS}, 8.9")
def largest_cause(
    torsion_factor: float, pitch_factor: float, radial_factor: float, tilting_factor: float, lead_term: float
) -> Cause:
    """Of the uneven load, by the closed forms."""
    causes: dict[Cause, float] = {
        "twist": torsion_factor,
        "pitch": pitch_factor,
        "radial_force": radial_factor,
        "tilting": tilting_factor,
        "lead": 1 + lead_term,
    }
    return max(causes, key=causes.__getitem__)
