"""Rated power, number, tension and pulleys of V-belts."""

from math import ceil, cos, log10, radians, sin, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.open_drive import book

GOST = "GOST 1284.3-96"


@formula("x")
def double_speed_m_s(belt_speed_m_s: float) -> float:
    """The rating's variable: the pulley's diameter times its angular speed."""
    return 2 * belt_speed_m_s


@formula("P_b", source=book("eq. 17.50, corrected"))
def base_power_kw(
    double_speed_m_s: float, c1: float, c2: float, c3: float, c4: float, small_diameter_mm: float
) -> float:
    """Of one belt of the reference length, on two small pulleys."""
    return double_speed_m_s * (c1 - c2 / small_diameter_mm - c3 * double_speed_m_s**2 - c4 * log10(double_speed_m_s))


@formula("ΔP_i", source=book("eq. 17.51, corrected"))
def ratio_power_kw(
    double_speed_m_s: float, c2: float, c4: float, small_diameter_mm: float, large_diameter_mm: float
) -> float:
    """Gained because the large pulley bends the belt less."""
    return double_speed_m_s * c4 * log10(2 / (1 + 10 ** (c2 / c4 * (1 / large_diameter_mm - 1 / small_diameter_mm))))


@formula("ΔP_L", source=book("eq. 17.52"))
def length_power_kw(double_speed_m_s: float, c4: float, belt_length_mm: float, reference_length_mm: float) -> float:
    """Gained by a long belt, lost by a short one."""
    return double_speed_m_s * c4 * log10(belt_length_mm / reference_length_mm)


@formula("P_0")
def table_power_kw(base_power_kw: float, ratio_power_kw: float) -> float:
    """What a catalogue tabulates: for a wrap of 180 degrees and the reference length."""
    return base_power_kw + ratio_power_kw


@formula("K", source=book(f"eq. 17.41; {GOST}, table 18"), evidence="two-sources")
def wrap_factor(wrap_angle_deg: float) -> float:
    """For a wrap of less than 180 degrees."""
    return 1.25 * (1 - 5 ** (-wrap_angle_deg / 180))


@formula("P_1", source=book("eq. 17.49"), when=given("catalogue_power_kw"))
def power_per_belt_kw__catalogue(
    wrap_factor: float, catalogue_power_kw: float, catalogue_length_factor: float, set_factor: float
) -> float:
    """From the maker's rating."""
    return wrap_factor * catalogue_power_kw * catalogue_length_factor * set_factor


@formula("P_1", source=book("eq. 17.49"))
def power_per_belt_kw(wrap_factor: float, table_power_kw: float, length_power_kw: float, set_factor: float) -> float:
    """What one belt carries in this drive."""
    return wrap_factor * (table_power_kw + length_power_kw) * set_factor


@formula("z_0", source=book("eq. 17.48"))
def belts_exact(design_power_kw: float, power_per_belt_kw: float) -> float:
    """The belts that the design power needs."""
    if power_per_belt_kw <= 0:
        raise OutOfRange("no number of these belts carries any power")
    return design_power_kw / power_per_belt_kw


@formula()
def belts_required(belts_exact: float) -> int:
    """The next whole number."""
    return max(1, ceil(belts_exact - 1e-11))


@formula("z", origin="default")
def belt_count(belts_required: int) -> int:
    """As many as are required."""
    return belts_required


@formula("F_0", source=book(f"eq. 17.40; {GOST}, eq. 16"), evidence="two-sources")
def pretension_n(
    design_force_n: float, belt_count: int, wrap_factor: float, mass_kg_per_m: float, belt_speed_m_s: float
) -> float:
    """In each span of one belt, at rest."""
    return design_force_n / belt_count * (2.5 / wrap_factor - 1) / 2 + mass_kg_per_m * belt_speed_m_s**2


@formula("F_s", source=book("eq. 17.38"))
def shaft_load_n(belt_count: int, pretension_n: float, wrap_angle_deg: float) -> float:
    """On each shaft, at rest."""
    return 2 * belt_count * pretension_n * sin(radians(wrap_angle_deg) / 2)


@formula(source=f"{GOST}, 3.6.1")
def new_belt_shaft_load_n(shaft_load_n: float) -> float:
    """New belts are set tighter. Size the bearings for this as a short-term load."""
    return 1.3 * shaft_load_n


@formula("F_1")
def tight_force_n(design_force_n: float, wrap_factor: float) -> float:
    """In the tight spans of all belts, less the centrifugal force."""
    return 1.25 * design_force_n / wrap_factor


@formula("F_2")
def slack_force_n(tight_force_n: float, design_force_n: float) -> float:
    """In the slack spans of all belts, less the centrifugal force."""
    return tight_force_n - design_force_n


@formula()
def running_shaft_load_n(tight_force_n: float, slack_force_n: float, wrap_angle_deg: float) -> float:
    """On each shaft, at the design power."""
    return sqrt(tight_force_n**2 + slack_force_n**2 - 2 * tight_force_n * slack_force_n * cos(radians(wrap_angle_deg)))


@formula("f")
def span_frequency_hz(pretension_n: float, mass_kg_per_m: float, span_length_mm: float) -> float:
    """Of a plucked span at the right tension: the setting for a frequency meter."""
    return sqrt(pretension_n / mass_kg_per_m) / (2 * span_length_mm / 1000)


@formula(source=f"{GOST}, eq. 11")
def take_up_mm(belt_length_mm: float) -> float:
    """How far the shafts must move apart, to tension the belts over their life."""
    return 0.025 * belt_length_mm


@formula(source=f"{GOST}, eq. 12")
def fitting_allowance_mm(belt_length_mm: float, datum_width_mm: float) -> float:
    """How far the shafts must move together, to fit the belts."""
    return 0.009 * belt_length_mm + 2 * datum_width_mm


@formula("B", source="GOST 20889-88")
def pulley_width_mm(belt_count: int, groove_pitch_mm: float, groove_edge_mm: float) -> float:
    """Of the rim."""
    return (belt_count - 1) * groove_pitch_mm + 2 * groove_edge_mm


@formula("d_a", source="GOST 20889-88", each=("driver", "driven"))
def each_outer_diameter_mm(each_diameter_mm: float, groove_above_datum_mm: float) -> float:
    """Over the rim."""
    return each_diameter_mm + 2 * groove_above_datum_mm


@formula("a_min", when=given("section"))
def least_centre_distance_mm(driver_outer_diameter_mm: float, driven_outer_diameter_mm: float) -> float:
    """At which the rims touch."""
    return (driver_outer_diameter_mm + driven_outer_diameter_mm) / 2
