"""The factors and allowables of the further ratings of an involute spline."""

from dataclasses import dataclass

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.spline import Profile
from mechnorm.calc.spline.strength import FLEXIBLE, StrengthMethod, is_dudley
from mechnorm.kb.store import rows
from mechnorm.kb.tables.involute_splines import DudleyAllowable, DudleyFactor
from mechnorm.rules.elements._spline_inputs import Distribution
from mechnorm.rules.inputs import slots_of

DUDLEY_INPUTS = (
    *("steel_class", "flexible", "misalignment_rad", "torque_cycles", "revolutions", "effective_length_mm"),
    *("dudley_shear_limit_mpa", "dudley_compression_limit_mpa", "dudley_tension_limit_mpa"),
)
_NEEDS_YIELD = (
    stated("strength_method", "required_safety", "distribution_model"),
    ~stated("yield_mpa"),
    lambda uses_yield: uses_yield,
)
_SIDE_LOADS = ("radial_force_n", "tilting_moment_nm", "lead_error_um", "pitch_spread_um", "gaps_um")  # a rule warns
_OF_THE_DISTRIBUTION = [
    name for name in slots_of(Distribution) if name not in ("distribution_model", "gauges", *_SIDE_LOADS)
]


@formula(when=stated(*DUDLEY_INPUTS))
def strength_method__dudley() -> StrengthMethod:
    """Inputs of Dudley's rating ask for it."""
    return "dudley"


@formula(
    when=(
        stated("strength_method", "required_safety", *DUDLEY_INPUTS),
        ~stated("designation", "teeth"),
        lambda strength_method: strength_method != "mean_pressure",
    )
)
def profile__rated() -> Profile:
    """Only an involute spline has a further rating."""
    return "involute"


@formula(when=stated("required_safety"))
def strength_method__yield() -> StrengthMethod:
    """A safety against yield asks for its check."""
    return "roloff_matek"


@formula()
def strength_method() -> StrengthMethod:
    """No further rating is asked for."""
    return "mean_pressure"


def _factor(name: str, first: float | str, second: float | str | None = None) -> Cited[float]:
    """A number takes the next higher key, and the last one beyond the table."""
    found = [row for row in rows(DudleyFactor) if row.factor == name]
    for column, wanted in (("key1_value", first), ("key2_value", second)):
        if isinstance(wanted, str):
            found = [row for row in found if getattr(row, column) == wanted]
        elif wanted is not None:
            keys = sorted(float(getattr(row, column)) for row in found)
            key = next((key for key in keys if wanted <= key * (1 + 1e-9)), keys[-1])
            found = [row for row in found if float(getattr(row, column)) == key]
    return Cited(found[0].value, "Dudley 1957", found[0].evidence)


@formula("K_a", origin="table", when=stated("power_source", "load_type"))
def application_factor(power_source: str, load_type: str) -> Cited[float]:
    """By the shocks of the drive and of the load."""
    return _factor("application_factor", power_source, load_type)


@formula("K_m", origin="table", when=FLEXIBLE)
def misalignment_factor__flexible(misalignment_rad: float, length_mm: float) -> Cited[float]:
    """By misalignment and length."""
    return _factor("misalignment_factor", misalignment_rad, length_mm)


@formula("K_m", when=is_dudley)
def misalignment_factor() -> float:
    """A fixed spline is aligned."""
    return 1.0


@formula("K_f", origin="table", when=is_dudley)
def fatigue_life_factor(torque_cycles: float, reversing: bool) -> Cited[float]:
    """By the number of starts and stops."""
    return _factor("fatigue_life_factor", torque_cycles, str(reversing).lower())


@formula("K_w", origin="table", when=FLEXIBLE)
def wear_life_factor(revolutions: float) -> Cited[float]:
    """By the number of revolutions."""
    return _factor("wear_life_factor", revolutions)


@dataclass(frozen=True)
class Allowables:
    dudley_shear_limit_mpa: float
    dudley_compression_limit_mpa: float
    dudley_tension_limit_mpa: float
    source: str
    evidence: str


@formula(origin="table", when=given("steel_class"))
def allowables(steel_class: str, is_steel: bool) -> Allowables:
    """For straight teeth of this steel."""
    if not is_steel:
        raise Missing("own limits for Dudley's rating (its table holds for steel only)")
    row = next(row for row in rows(DudleyAllowable) if row.steel_class == steel_class)
    return Allowables(row.shear_mpa, row.compressive_straight_mpa, row.tensile_mpa, "Dudley 1957", row.evidence)


@formula(when=stated("distribution_model"))
def uses_yield__for_the_peak() -> bool:
    """Whether a rule needs the yield strength."""
    return True


@formula()
def uses_yield(strength_method: StrengthMethod) -> bool:
    """Whether a rule needs the yield strength."""
    return strength_method == "roloff_matek"


@formula(origin="given", when=_NEEDS_YIELD)
def shaft_size_mm(major_diameter_mm: float) -> float:
    """Size at which the shaft's strength is read."""
    return major_diameter_mm


@formula(origin="given", when=(*_NEEDS_YIELD, stated("hub_outer_diameter_mm")))
def hub_size_mm__stated(hub_outer_diameter_mm: float) -> float:
    """Size at which the hub's strength is read."""
    return hub_outer_diameter_mm


@formula(origin="given", when=_NEEDS_YIELD)
def hub_size_mm(major_diameter_mm: float) -> float:
    """Size at which the hub's strength is read: that of a usual hub."""
    return 1.5 * major_diameter_mm


@formula("R_e", when=(*_NEEDS_YIELD, given("hub_material"), given("shaft_material")))
def yield_mpa__named(hub_yield_mpa: float, shaft_yield_mpa: float) -> float:
    """Of the weaker part."""
    return min(hub_yield_mpa, shaft_yield_mpa)


@formula("R_e", when=_NEEDS_YIELD)
def yield_mpa__unknown() -> float:
    """One material does not tell which part is the weaker."""
    raise Missing("yield_mpa, or both hub_material and shaft_material")


@formula(when=(stated("yield_mpa"), lambda uses_yield: not uses_yield))
def yield_note() -> str:
    return "No rule uses yield_mpa without strength_method: roloff_matek or a distribution_model."


@formula(
    when=(
        stated("hub_outer_diameter_mm", "speed_rpm"),
        ~stated("distribution_model"),
        lambda strength_method: strength_method != "dudley",
    )
)
def burst_note() -> str:
    return "Bursting of the hub is checked only for an involute spline with strength_method: dudley."


@formula(when=(stated(*_OF_THE_DISTRIBUTION), ~stated("distribution_model")))
def distribution_note() -> str:
    return "The mean pressure check knows pure torque only. Side loads and errors are judged with a distribution_model."
