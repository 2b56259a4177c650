"""Pulleys, mesh and capacity of a synchronous belt."""

from math import floor, pi

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given
from mechnorm.calc.open_drive import book

_BOTH = ("driver", "driven")


def is_trapezoidal(tooth_form: str) -> bool:
    return tooth_form == "trapezoidal"


@formula("s", origin="default")
def slip() -> float:
    """Teeth do not slip."""
    return 0.0


@formula("C_T", source=book("eq. 17.32"))
def shock_sensitivity(tooth_form: str) -> float:
    """Teeth pass shocks on."""
    return 1.6 if tooth_form == "trapezoidal" else 2.0


@formula("d", source=book("17.3.2.4"), each=_BOTH)
def each_diameter_mm(each_teeth: int, pitch_mm: float) -> float:
    """Pitch diameter."""
    return each_teeth * pitch_mm / pi


@formula("i", when=(given("driver_teeth"), given("driven_teeth")))
def ratio__of_teeth(driver_teeth: int, driven_teeth: int) -> float:
    """Driving speed over driven speed, whatever the profile."""
    return driven_teeth / driver_teeth


@formula("d_a", source=book("17.3.2.4"), each=_BOTH)
def each_outer_diameter_mm(each_diameter_mm: float, pitch_line_offset_mm: float) -> float:
    """Over the teeth; the pitch line lies in the belt."""
    return each_diameter_mm - 2 * pitch_line_offset_mm


@formula("L", origin="given", when=given("belt_teeth"))
def belt_length_mm(belt_teeth: int, pitch_mm: float) -> float:
    """Pitch length."""
    return belt_teeth * pitch_mm


@formula()
def belt_teeth_exact(belt_length_mm: float, pitch_mm: float) -> float:
    """The length in pitches."""
    return belt_length_mm / pitch_mm


@formula("z_m", source=book("eq. 17.56"))
def teeth_in_mesh(small_teeth: int, wrap_angle_deg: float) -> int:
    """On the small pulley."""
    return floor(small_teeth * wrap_angle_deg / 360 + 1e-9)


@formula("K_z", source=book("eq. 17.57, corrected"))
def mesh_factor(teeth_in_mesh: int) -> float:
    """For fewer than six teeth in mesh."""
    return max(0.0, 1 - 0.2 * max(0, 6 - teeth_in_mesh))


@formula("q", when=is_trapezoidal)
def mass_kg_per_m(width_mm: float, base_width_mm: float, mass_at_base_width_kg_per_m: float) -> float:
    """At this width."""
    return width_mm / base_width_mm * mass_at_base_width_kg_per_m


@formula("F_c", when=(~given("mass_kg_per_m"), lambda tooth_form: not is_trapezoidal(tooth_form)))
def centrifugal_force_n__unknown_mass() -> float:
    """Left out, since the belt's mass is not known."""
    return 0.0


@formula("F_c")
def centrifugal_force_n(mass_kg_per_m: float, belt_speed_m_s: float) -> float:
    """In both spans."""
    return mass_kg_per_m * belt_speed_m_s**2


@formula("P_allow", when=given("catalogue_power_kw"))
def capacity_kw__catalogue(mesh_factor: float, catalogue_power_kw: float) -> float:
    """From the maker's rating."""
    return mesh_factor * catalogue_power_kw


@formula(
    "P_allow", source=book("eq. 17.55; the form of ISO 5295, from memory"), evidence="recalled", when=is_trapezoidal
)
def capacity_kw__trapezoidal(
    mesh_factor: float,
    width_mm: float,
    base_width_mm: float,
    allowable_tension_n: float,
    centrifugal_force_n: float,
    belt_speed_m_s: float,
) -> float:
    """What the belt carries in this drive."""
    return float(
        (mesh_factor * (width_mm / base_width_mm) ** 1.14 * allowable_tension_n - centrifugal_force_n)
        * belt_speed_m_s
        / 1000
    )


@formula("P_allow")
def capacity_kw() -> float:
    """Curvilinear teeth have no rating here."""
    raise Missing("catalogue_power_kw (only the maker rates curvilinear teeth)")


@formula("F_0", source=book("eq. 17.43"))
def pretension_n(design_force_n: float, centrifugal_force_n: float) -> float:
    """In each span, at rest."""
    return design_force_n / 2 + centrifugal_force_n
