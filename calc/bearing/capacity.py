"""Static safety, and the limits on axial and radial load."""

from mechnorm.calc.bearing.kinds import ONE_WAY, is_radial_ball
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

_SKF = "SKF Rolling bearings 17000"
_NTN = "NTN Ball and roller bearings"


def _is_deep_groove(bearing_type: str) -> bool:
    return bearing_type == "deep_groove_ball"


@formula("s_0", source="ISO 76:2006, clause 9")
def static_safety(set_c0_n: float, static_equivalent_load_n: float) -> float:
    """Margin against dents in the raceways."""
    if static_equivalent_load_n == 0:
        raise OutOfRange("the bearing carries no load that ISO 76 rates")
    return set_c0_n / static_equivalent_load_n


@formula(source="ISO 281:2007, 5.3.2", when=(is_radial_ball, given("c0_n", "set_c0_n")))
def largest_valid_load_n__ball(set_c_n: float, set_c0_n: float) -> float:
    """Beyond it the contacts deform for good, and the life formula no longer holds."""
    return min(0.5 * set_c_n, set_c0_n)


@formula(source="ISO 281:2007, 6.3.2, 7.3.2 and 8.3.2")
def largest_valid_load_n(set_c_n: float) -> float:
    """Beyond it the life formula no longer holds."""
    return 0.5 * set_c_n


@formula(when=(_is_deep_groove, lambda arrangement: arrangement == "tandem"))
def axial_c0_n__tandem(set_c0_n: float) -> float:
    """The static rating of the bearings that share an axial load."""
    return set_c0_n


@formula(when=_is_deep_groove)
def axial_c0_n__one(c0_n: float) -> float:
    """Of a pair, one bearing takes the axial load."""
    return c0_n


@formula(source=_SKF, when=(_is_deep_groove, given("bore_mm"), lambda bore_mm: bore_mm <= 12))
def axial_capacity_n__small(axial_c0_n: float) -> float:
    """Beyond it the balls of a small bearing run over the edge of the groove."""
    return 0.25 * axial_c0_n


@formula(source=_SKF, when=(_is_deep_groove, given("series"), lambda series: series[-1] in "8901"))
def axial_capacity_n__light(axial_c0_n: float) -> float:
    """Diameter series 8, 9, 0 and 1 have shallow grooves."""
    return 0.25 * axial_c0_n


@formula(
    source=_SKF,
    when=(_is_deep_groove, lambda static_axial_force_n, axial_c0_n: static_axial_force_n > 0.25 * axial_c0_n),
)
def axial_capacity_n__heavy_load(axial_c0_n: float, series: str) -> float:
    """Half of C0, for diameter series 2, 3 and 4. At such a load the series decides."""
    capacity = 0.25 if series[-1] in "8901" else 0.5
    return capacity * axial_c0_n


@formula(source=_SKF, when=_is_deep_groove)
def axial_capacity_n(axial_c0_n: float) -> float:
    """Beyond it the balls run over the edge of the groove."""
    return 0.5 * axial_c0_n


@formula(origin="default", warns=True, when=_is_deep_groove)
def series__deep_groove() -> str:
    """The most common series."""
    return "62"


@formula(origin="default")
def series() -> str:
    """The figures for the common series apply."""
    return "unknown"


@formula(source=f"{_NTN}, 4.29", when=lambda bearing_type: bearing_type == "spherical_roller_thrust")
def radial_capacity_n__spherical(axial_force_n: float) -> float:
    """The radial force that the axial one can hold in place."""
    return 0.55 * axial_force_n


@formula(source="ISO 281:2007, tables 5 and 11", when=lambda bearing_type: bearing_type.startswith("angular_thrust"))
def radial_capacity_n__angular(axial_force_n: float, e: float) -> float:
    """The radial force that the axial one can hold in place, in a single-direction bearing."""
    return axial_force_n / e


@formula()
def only_guides() -> bool:
    """Whether the bearing opposite carries all the load."""
    return False


@formula(source=f"{_NTN}, 4.33", when=lambda bearing_type, row_count: bearing_type in ONE_WAY and row_count == 1)
def induced_force_n(induced_factor: float, radial_force_n: float, y_above_e: float) -> float:
    """The axial force that the radial load makes in one inclined row."""
    return induced_factor * radial_force_n / y_above_e
