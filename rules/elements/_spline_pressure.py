"""The allowable flank pressure of a spline."""

from mechnorm.calc.errors import InputError, Missing
from mechnorm.calc.evidence import OWN_PRACTICE, Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.spline import Mounting, Profile
from mechnorm.kb.store import rows
from mechnorm.kb.tables.splines import AllowablePressure
from mechnorm.rules.elements._spline_inputs import Duty

_PARTS = ("hub", "shaft")
_TABLED = ~stated("allowable_pressure_mpa")


@formula("ψ", source="STAS 1767", origin="default")
def load_share_factor(profile: Profile) -> float:
    """Three teeth in four carry; in a serration, half."""
    return 0.5 if profile == "serration" else 0.75


@formula(source=OWN_PRACTICE, origin="default", when=lambda reversing: reversing)
def duty__reversing() -> Duty:
    """A reversing torque hammers the flanks."""
    return "heavy"


@formula(origin="default")
def duty() -> Duty:
    """No shock or vibration, and good accuracy."""
    return "medium"


@formula(each=_PARTS, when=given("each_material"))
def each_is_steel__named(each_family: str) -> bool:
    """The tables of pressures hold for steel and cast steel."""
    return each_family.endswith("steel")


@formula(each=_PARTS, origin="default", when=given("hub_material", "shaft_material"))
def each_is_steel() -> bool:
    """Unless a material is named."""
    return True


@formula(when=given("hub_material", "shaft_material"))
def is_steel__named(hub_is_steel: bool, shaft_is_steel: bool) -> bool:
    """Whether both parts are of steel."""
    return hub_is_steel and shaft_is_steel


@formula(origin="default")
def is_steel() -> bool:
    """Both parts, unless a material is named."""
    return True


@formula(fields=(), origin="table", when=_TABLED)
def pressure_row(pressure_table: str, mounting: Mounting, duty: Duty, hardened: bool) -> AllowablePressure:
    for row in rows(AllowablePressure):
        is_for_hardness = row.hardened in ("any", str(hardened).lower())
        if (row.pressure_table, row.mounting, row.duty) == (pressure_table, mounting, duty) and is_for_hardness:
            return row
    message = f"pressure_table {pressure_table} holds medium duty only, not {duty}. Use the handbook table."
    raise InputError(message, name="pressure_table")


def _cited(row: AllowablePressure, pressure_mpa: float | None) -> Cited[float]:
    """Only the ranges that are known from the standard may carry its name."""
    if pressure_mpa is None:
        raise Missing("allowable_pressure_mpa (the table has none for soft flanks that slide under load)")
    return Cited(pressure_mpa, "STAS 1767" if "STAS 1767" in row.source else "handbook table", row.evidence)


@formula("p_a", origin="table")
def allowable_pressure_mpa(pressure_row: AllowablePressure, is_steel: bool) -> Cited[float]:
    """Low end of the table's range."""
    if not is_steel:
        raise Missing("allowable_pressure_mpa (the table holds for steel on steel only)")
    return _cited(pressure_row, pressure_row.p_low_mpa)


@formula("p_max", origin="table", when=_TABLED)
def pressure_limit_mpa__tabled(pressure_row: AllowablePressure) -> Cited[float]:
    """High end of the table's range, for steel."""
    return _cited(pressure_row, pressure_row.p_high_mpa)


@formula("p_max")
def pressure_limit_mpa(allowable_pressure_mpa: float) -> Cited[float]:
    """An own limit has no range."""
    return Cited(allowable_pressure_mpa, "the design's own limit", "derived")


@formula()
def fatigue_note(shaft_shear_mpa: float) -> str:
    return "Fatigue of the shaft beside the hub is not checked here."


@formula(when=lambda length_ratio: length_ratio > 2.5)
def length_note() -> str:
    return "Only 2.5 minor diameters of the length count in the verdict; pressure_mpa and the capacity use all of it."


@formula(
    when=(given("torque_nm"), ~given("teeth", "nominal_diameter_mm", "min_minor_diameter_mm", "allowable_shear_mpa"))
)
def sizing_note() -> str:
    return "The shaft is not sized, beyond a nominal 100 MPa. Give allowable_shear_mpa or min_minor_diameter_mm."


@formula(when=(stated("max_length_mm"), lambda length_mm, max_length_mm: length_mm > max_length_mm))
def max_length_note() -> str:
    return "The length is above max_length_mm, which limits suggestions only."


@formula(
    when=(
        stated("min_minor_diameter_mm"),
        lambda minor_diameter_mm, min_minor_diameter_mm: minor_diameter_mm < min_minor_diameter_mm,
    )
)
def min_diameter_note() -> str:
    return "The minor diameter is below min_minor_diameter_mm, which limits suggestions only."
