"""The load distribution of a spline: its tables, the choice of model, the remedy and the pictures."""

from dataclasses import dataclass

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE, Cited
from mechnorm.calc.figure import Figure, series
from mechnorm.calc.formula import formula, stated
from mechnorm.calc.spline import Centring, is_straight
from mechnorm.calc.spline.sharing import CROSSED, Cause
from mechnorm.calc.spline.twist import Bars, TorqueEntry
from mechnorm.calc.wording import show
from mechnorm.kb.splines import sizes
from mechnorm.kb.splines.callout import Callout
from mechnorm.kb.tables.splines import StraightSpline
from mechnorm.rules.elements._spline_size import LISTED

_ASKED = stated("distribution_model")
_NUMERICAL = (_ASKED, lambda distribution_model: distribution_model == "numerical")
_MOST_TEETH = 120
_REMEDIES: dict[Cause, str] = {
    "twist": "twist of shaft and hub. Go up in diameter: length beyond the minor diameter does not help",
    "pitch": "pitch error. Improve the accuracy, run the joint in, or centre it on the flanks",
    "radial_force": "the radial force. Give the hub bearings of its own, or take a larger wheel",
    "tilting": "the tilting moment. Lengthen the hub up to 2.5 minor diameters, give it bearings, or clamp its face",
    "lead": "the lead error. Hold the flanks more nearly parallel",
}


@formula("r", origin="table", when=LISTED)
def root_radius_mm__listed(straight_row: StraightSpline) -> Cited[float]:
    """Of the standard size."""
    if straight_row.root_radius_mm is None:
        raise Missing("root_radius_mm")
    return Cited(straight_row.root_radius_mm, straight_row.stas_standard, straight_row.detail_evidence)


@formula("d_1", origin="table", when=LISTED)
def relief_diameter_mm(straight_row: StraightSpline) -> Cited[float]:
    """At the bottom of the shaft's grinding relief."""
    if straight_row.relief_diameter_mm is None:
        raise Missing("relief_diameter_mm")
    return Cited(straight_row.relief_diameter_mm, straight_row.stas_standard, straight_row.detail_evidence)


@formula(when=(is_straight, stated("relief_diameter_mm")))
def has_relief__stated() -> bool:
    """Whether the shaft has a grinding relief."""
    return True


@formula(when=is_straight)
def has_relief(straight_size: Callout) -> bool:
    """Whether the table gives the shaft a grinding relief."""
    row = sizes.straight_row(straight_size)
    return bool(row and row.relief_diameter_mm)


@formula(when=_NUMERICAL)
def hub_floats(centring: Centring, radial_force_n: float, tilting_moment_nm: float) -> bool:
    """Whether the flanks hold the hub sideways."""
    return centring == "flank" or radial_force_n > 0 or tilting_moment_nm > 0


@dataclass(frozen=True)
class Law:
    """A flank closes by `compliance` p + `approach` p^(1/3)."""

    compliance: float
    approach: float


@formula(fields=(), when=stated("total_elasticity_mm"))
def law__linear(total_elasticity_mm: float, pair_modulus_mpa: float) -> Law:
    return Law(total_elasticity_mm / pair_modulus_mpa, 0)


@formula(fields=())
def law(tooth_elasticity_mm: float, pair_modulus_mpa: float, approach_factor: float) -> Law:
    return Law(tooth_elasticity_mm / pair_modulus_mpa, approach_factor)


@formula(when=(*_NUMERICAL, stated("gaps_um")))
def model_gaps_mm__measured(flank_gaps_mm: list[float]) -> list[float]:
    """As given."""
    return flank_gaps_mm


@formula(when=(*_NUMERICAL, stated("pitch_spread_um"), lambda hub_floats: not hub_floats))
def model_gaps_mm__spread(flank_gaps_mm: list[float]) -> list[float]:
    """Spread evenly."""
    return flank_gaps_mm


@formula(when=_NUMERICAL)
def model_gaps_mm(carrying_teeth: int) -> list[float]:
    """True teeth."""
    return [0.0] * carrying_teeth


@formula(
    when=(
        *_NUMERICAL,
        stated("pitch_spread_um"),
        lambda hub_floats, pitch_spread_um: hub_floats and pitch_spread_um > 0,
    )
)
def teeth_in_contact__unknown() -> int:
    """The model has taken the teeth as true, and they are known not to be."""
    raise Missing("gaps_um (a floating hub cannot use pitch_spread_um)")


@dataclass(frozen=True)
class Solution:
    """Both lists are empty if the driving flanks cannot hold the loads."""

    forces_n: list[float]
    pressures_mpa: list[float]


@formula(source=OWN_PRACTICE, fields=(), when=_NUMERICAL)
def solution(
    bars: Bars,
    law: Law,
    model_gaps_mm: list[float],
    mean_diameter_mm: float,
    loaded_height_mm: float,
    design_torque_nm: float,
    radial_force_n: float,
    reversal_force_n: float,
    tilting_moment_nm: float,
    lead_error_um: float,
    hub_floats: bool,
) -> Solution:
    from mechnorm.calc.spline import contact

    if not design_torque_nm:
        raise OutOfRange("the load distribution needs a torque above 0")
    if len(model_gaps_mm) > _MOST_TEETH:
        raise OutOfRange(f"the numerical model takes at most {_MOST_TEETH} teeth")
    flanks = mean_diameter_mm / 2, loaded_height_mm, law.compliance, law.approach
    loads = 1000 * design_torque_nm, radial_force_n, 1000 * tilting_moment_nm
    joint = contact.Joint(bars, *flanks, *loads, lead_error_um / 1000, hub_floats)
    return Solution(*(radial_force_n < reversal_force_n and contact.solve(joint, model_gaps_mm)) or ([], []))


@dataclass(frozen=True)
class Numerical:
    overall_factor: float
    tooth_forces_n: list[float]
    curve_positions_mm: list[float]
    curve_pressures_mpa: list[float]


@formula(source=OWN_PRACTICE, when=_NUMERICAL)
def numerical(solution: Solution, mean_pressure_mpa: float, length_mm: float) -> Numerical:
    """From the numerical contact model. The curve is that of the tooth with the peak."""
    if not (pressures := solution.pressures_mpa):
        raise Missing(CROSSED)
    positions = [length_mm * i / (len(pressures) - 1) for i in range(len(pressures))]
    return Numerical(max(pressures) / mean_pressure_mpa, solution.forces_n, positions, pressures)


@formula(when=_NUMERICAL)
def has_equilibrium__solved(solution: Solution) -> bool:
    """Whether the driving flanks alone can hold the loads."""
    return bool(solution.forces_n)


@formula()
def has_equilibrium(radial_force_n: float, reversal_force_n: float) -> bool:
    """Whether the driving flanks alone can hold the radial force."""
    return radial_force_n < reversal_force_n


@formula(source=f"{OWN_PRACTICE}, after GB/T 17855-1999", evidence="recalled", when=_ASKED)
def peak_pressure_limit_mpa(yield_mpa: float, hardened: bool) -> float:
    """The yield strength, with a safety."""
    return yield_mpa / (1.5 if hardened else 1.25)


@formula(when=_ASKED)
def cause_note(
    peak_pressure_mpa: float,
    overall_factor: float,
    largest_cause: Cause,
    hub_torque_entry: TorqueEntry,
    optimum_hub_diameter_mm: float,
) -> str:
    remedy = _REMEDIES[largest_cause]
    if largest_cause == "twist" and hub_torque_entry == "opposite_end":
        remedy += f". The hub that evens the two ends is {optimum_hub_diameter_mm:.0f} mm across"
    elif largest_cause == "twist":
        remedy += ". Or take the hub's torque off at the shaft's free end"
    peak = f"{show(round(peak_pressure_mpa, 1), 'MPa')}, {overall_factor:.1f} times the mean"
    return f"A research model puts the peak pressure at {peak}. The largest cause is {remedy}."


@formula(when=(*_NUMERICAL, ~stated("gaps_um"), lambda model_gaps_mm: not any(model_gaps_mm)))
def gaps_note() -> str:
    return "The numerical model takes the pitch as true: give gaps_um. A floating hub cannot use pitch_spread_um."


@formula(when=_ASKED)
def pressure_figure(
    curve_positions_mm: list[float], curve_pressures_mpa: list[float], mean_pressure_mpa: float
) -> Figure:
    local = series("local", "line", zip(curve_positions_mm, curve_pressures_mpa, strict=True))
    mean = series("mean", "line", [(x, mean_pressure_mpa) for x in (0, curve_positions_mm[-1])], "guide")
    return Figure("Flank pressure along the hub", "from the shaft's free end, mm", "pressure, MPa", [local, mean])


@formula(when=_ASKED)
def tooth_forces_figure(tooth_forces_n: list[float], mean_tooth_force_n: float) -> Figure:
    mean = series("mean", "line", [(x, mean_tooth_force_n) for x in (0.5, len(tooth_forces_n) + 0.5)], "guide")
    return Figure(
        "Force on each tooth", "tooth", "force, N", [series("force", "bars", enumerate(tooth_forces_n, 1)), mean]
    )
