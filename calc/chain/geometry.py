"""Sprockets, links, centre distance and the polygon effect of a roller chain."""

from math import ceil, cos, pi, sin, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.open_drive import book, unmet_wish

_BOTH = ("driver", "driven")


@formula("z_1")
def small_teeth(driver_teeth: int, driven_teeth: int) -> int:
    """Teeth of the small wheel."""
    return min(driver_teeth, driven_teeth)


@formula("z_2")
def large_teeth(driver_teeth: int, driven_teeth: int) -> int:
    """Teeth of the large wheel."""
    return max(driver_teeth, driven_teeth)


@formula("i")
def ratio(driver_teeth: int, driven_teeth: int) -> float:
    """Driving speed over driven speed."""
    return driven_teeth / driver_teeth


@formula("u")
def size_ratio(small_teeth: int, large_teeth: int) -> float:
    """The large sprocket over the small one."""
    return large_teeth / small_teeth


@formula("d", source=book("eq. 18.3"), each=_BOTH)
def each_pitch_diameter_mm(pitch_mm: float, each_teeth: int) -> float:
    """Through the centres of the pins."""
    return pitch_mm / sin(pi / each_teeth)


@formula("d_f", source=book("eq. 18.4"), each=_BOTH)
def each_root_diameter_mm(each_pitch_diameter_mm: float, roller_diameter_mm: float) -> float:
    """At the bottom of the gaps."""
    return each_pitch_diameter_mm - roller_diameter_mm


@formula("d_a,min", source="ISO 606", each=_BOTH)
def each_tip_diameter_min_mm(
    each_pitch_diameter_mm: float, pitch_mm: float, each_teeth: int, roller_diameter_mm: float
) -> float:
    """The smallest over the teeth."""
    return each_pitch_diameter_mm + pitch_mm * (1 - 1.6 / each_teeth) - roller_diameter_mm


@formula("d_a,max", source="ISO 606", each=_BOTH)
def each_tip_diameter_max_mm(each_pitch_diameter_mm: float, pitch_mm: float, roller_diameter_mm: float) -> float:
    """The largest over the teeth."""
    return each_pitch_diameter_mm + 1.25 * pitch_mm - roller_diameter_mm


@formula("b_f", source=book("eq. 18.8; DIN 8196"))
def tooth_width_mm(inner_width_mm: float, pitch_mm: float, strands: int) -> float:
    """Of the sprockets."""
    return inner_width_mm * ((0.93 if pitch_mm <= 12.7 else 0.95) - (0.02 if strands > 1 else 0))


@formula("d_1")
def small_diameter_mm(driver_pitch_diameter_mm: float, driven_pitch_diameter_mm: float) -> float:
    """Pitch diameter of the small sprocket."""
    return min(driver_pitch_diameter_mm, driven_pitch_diameter_mm)


@formula("d_2")
def large_diameter_mm(driver_pitch_diameter_mm: float, driven_pitch_diameter_mm: float) -> float:
    """Pitch diameter of the large sprocket."""
    return max(driver_pitch_diameter_mm, driven_pitch_diameter_mm)


@formula("a_min")
def least_centre_distance_mm(driver_tip_diameter_max_mm: float, driven_tip_diameter_max_mm: float) -> float:
    """At which the teeth of the two sprockets touch."""
    return (driver_tip_diameter_max_mm + driven_tip_diameter_max_mm) / 2


@formula("S")
def mean_teeth(driver_teeth: int, driven_teeth: int) -> float:
    """The links that lie on the sprockets if the spans are parallel."""
    return (driver_teeth + driven_teeth) / 2


@formula("Y")
def teeth_term(driver_teeth: int, driven_teeth: int) -> float:
    """For the slope of the spans."""
    return ((driven_teeth - driver_teeth) / (2 * pi)) ** 2


@formula("a_0", origin="default", when=~given("links"))
def centre_distance_mm(pitch_mm: float) -> float:
    """The usual wish: 40 pitches."""
    return 40 * pitch_mm


def _is_nested(centre_distance_mm: float, pitch_mm: float, teeth_term: float) -> bool:
    """The small sprocket lies inside the large one, where the formula for the links turns back."""
    return centre_distance_mm <= pitch_mm * sqrt(teeth_term)


@formula("X_0", source=book("eq. 18.12"))
def links_exact(centre_distance_mm: float, pitch_mm: float, mean_teeth: float, teeth_term: float) -> float:
    """For the wished centre distance."""
    if _is_nested(centre_distance_mm, pitch_mm, teeth_term):
        raise OutOfRange("the two wheels overlap")
    return 2 * centre_distance_mm / pitch_mm + mean_teeth + teeth_term * pitch_mm / centre_distance_mm


@formula("X")
def links(links_exact: float) -> int:
    """The next even number, which needs no cranked link."""
    return 2 * ceil(links_exact / 2 - 1e-9)


@formula("L")
def chain_length_mm(links: int, pitch_mm: float) -> float:
    """Along the pins."""
    return links * pitch_mm


def _is_too_short(links: int, mean_teeth: float, teeth_term: float) -> bool:
    return links - mean_teeth <= sqrt(8 * teeth_term)


@formula("a", source=book("eq. 18.12, solved for a"))
def actual_centre_distance_mm(pitch_mm: float, links: int, mean_teeth: float, teeth_term: float) -> float:
    """With the chain taut. Mount it with a sag of 1 to 2 % of this."""
    if _is_too_short(links, mean_teeth, teeth_term):
        raise OutOfRange("the chain is too short to go round the sprockets")
    return pitch_mm / 4 * (links - mean_teeth + sqrt((links - mean_teeth) ** 2 - 8 * teeth_term))


@formula(when=(~given("links"), _is_nested))
def reach_mm__wished(centre_distance_mm: float) -> float:
    """The wished centre distance, for which there is no chain."""
    return centre_distance_mm


@formula(when=_is_too_short)
def reach_mm__too_short() -> float:
    """The chain does not go round the sprockets."""
    return 0.0


@formula()
def reach_mm(actual_centre_distance_mm: float) -> float:
    """How far apart the chain lets the shafts be."""
    return actual_centre_distance_mm


@formula("a/p")
def centre_distance_pitches(actual_centre_distance_mm: float, pitch_mm: float) -> float:
    """The centre distance in pitches."""
    return actual_centre_distance_mm / pitch_mm


@formula(when=given("centre_distance_mm"))
def centres_note(centre_distance_mm: float, actual_centre_distance_mm: float, links: int) -> str:
    return unmet_wish(centre_distance_mm, actual_centre_distance_mm, f"chain of {links} links")


@formula("v")
def chain_speed_m_s(driver_teeth: int, pitch_mm: float, speed_rpm: float) -> float:
    """Mean speed of the chain."""
    return driver_teeth * pitch_mm * speed_rpm / 60000


@formula("n_1")
def small_speed_rpm(speed_rpm: float, driver_teeth: int, small_teeth: int) -> float:
    """Speed of the small sprocket."""
    return speed_rpm * driver_teeth / small_teeth


@formula("f_z", source=book("eq. 18.38"))
def mesh_frequency_hz(small_teeth: int, small_speed_rpm: float) -> float:
    """At which rollers strike the teeth."""
    return small_teeth * small_speed_rpm / 60


@formula(source=book("eq. 18.15"))
def chordal_variation(small_teeth: int) -> float:
    """The share by which the chain's speed dips at each tooth."""
    return 1 - cos(pi / small_teeth)


@formula("δ_max", source=book("eq. 18.19"))
def irregularity_max(size_ratio: float, small_teeth: int) -> float:
    """Of the driven shaft, with the ends of the tight span half a pitch out of step."""
    return pi**2 * (1 + 1 / size_ratio**2) / (2 * small_teeth**2)


@formula("δ_min")
def irregularity_min(size_ratio: float, small_teeth: int) -> float:
    """Of the driven shaft, with a tight span of a whole number of pitches."""
    return pi**2 * (1 - 1 / size_ratio**2) / (2 * small_teeth**2)


@formula(source=book("eq. 18.17, corrected"))
def chain_acceleration_m_s2(pitch_mm: float, small_speed_rpm: float) -> float:
    """The greatest, along the span."""
    return pitch_mm / 1000 * pi**2 * small_speed_rpm**2 / 1800


@formula(source=book("eq. 18.21"))
def wear_limit_percent(large_teeth: int) -> float:
    """The elongation at which to replace the chain, before it climbs the teeth."""
    return min(3.0, 150 / large_teeth)
