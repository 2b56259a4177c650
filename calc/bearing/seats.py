"""The rings in their seats: interference, and the clearance that is left in service."""

from math import hypot, sqrt

from mechnorm.calc.bearing.kinds import is_thrust
from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given

_NTN = "NTN Ball and roller bearings, 7.1 to 7.3"
_SKF = "SKF Rolling bearings 17000, B.7"
_SEATS = ("shaft", "housing")
_STEEL_PER_K = 12e-6


@formula(when=given("shaft_class"))
def shaft_min_interference_um(shaft_lower_um: float) -> float:
    """The thinnest shaft in the widest bore, whose upper deviation is 0. Negative is play."""
    return shaft_lower_um


@formula(when=given("shaft_class"))
def shaft_max_interference_um(shaft_upper_um: float, bore_lower_um: float) -> float:
    """The thickest shaft in the narrowest bore."""
    return shaft_upper_um - bore_lower_um


@formula(when=given("housing_class"))
def housing_min_interference_um(outer_diameter_lower_um: float, housing_upper_um: float) -> float:
    """The smallest ring in the widest housing. Negative is play."""
    return outer_diameter_lower_um - housing_upper_um


@formula(when=given("housing_class"))
def housing_max_interference_um(housing_lower_um: float) -> float:
    """The largest ring, whose upper deviation is 0, in the narrowest housing."""
    return 0 - housing_lower_um


@formula(each=_SEATS, when=given("each_class"))
def each_interference_um(each_min_interference_um: float, each_max_interference_um: float) -> float:
    """The mean, on the diameter."""
    return (each_min_interference_um + each_max_interference_um) / 2


@formula(each=_SEATS, origin="default", when=lambda each_is_loose: each_is_loose)
def each_interference_um__loose() -> float:
    """A ring whose load does not turn sits loose."""
    return 0.0


@formula()
def shaft_is_loose(inner_ring_load: str) -> bool:
    """Whether the inner ring may do without interference."""
    return inner_ring_load == "stationary"


@formula()
def housing_is_loose(outer_ring_load: str) -> bool:
    """Whether the outer ring may do without interference."""
    return outer_ring_load in ("stationary", "axial_only")


@formula(source=_SKF, when=given("shaft_class"))
def probable_min_interference_um(
    shaft_interference_um: float, bore_lower_um: float, shaft_upper_um: float, shaft_lower_um: float
) -> float:
    """Of the inner ring, in series production: both parts are rarely at a limit together."""
    return shaft_interference_um - hypot(bore_lower_um, shaft_upper_um - shaft_lower_um) / 2


@formula(when=(given("bearing_type"), is_thrust))
def load_loosening_um__thrust() -> float:
    """The formula is for the ring of a radial bearing."""
    raise Missing("the maker's advice on the seat of a thrust bearing")


@formula(source=_NTN)
def load_loosening_um(radial_force_n: float, set_size: int, c0_n: float, bore_mm: float, width_mm: float) -> float:
    """The radial load flattens the inner ring, and widens its bore."""
    force_n = radial_force_n / set_size
    return 0.08 * sqrt(bore_mm * force_n / width_mm) if force_n <= 0.3 * c0_n else 0.02 * force_n / width_mm


@formula(source=_NTN)
def required_interference_um(
    load_loosening_um: float, bore_mm: float, temperature_c: float, smoothing_um: float
) -> float:
    """Keeps an inner ring with a rotating load from creeping."""
    return load_loosening_um + 0.0015 * bore_mm * max(0, temperature_c - 20) + smoothing_um


@formula(when=given("housing_alpha_per_k", "housing_material"))
def housing_shift_um(housing_alpha_per_k: float, outer_diameter_mm: float, temperature_c: float) -> float:
    """Interference that the housing gains at temperature against a steel ring; light alloy loses some when warm."""
    return (_STEEL_PER_K - housing_alpha_per_k) * outer_diameter_mm * (temperature_c - 20) * 1000


@formula(origin="default")
def housing_shift_um__steel() -> float:
    """A housing of steel or cast iron grows with the ring."""
    return 0.0


def _reduction_um(shaft_um: float, housing_um: float, d: float, outside: float) -> float:
    return max(0, shaft_um) * 4 * d / (3 * d + outside) + max(0, housing_um) * (d + 3 * outside) / (4 * outside)


@formula(source=OWN_PRACTICE)
def fit_reduction_um(
    shaft_interference_um: float,
    housing_interference_um: float,
    housing_shift_um: float,
    bore_mm: float,
    outer_diameter_mm: float,
) -> float:
    """Clearance lost to the fits: 4 d / (3 d + D) of the shaft's interference, (d + 3 D) / (4 D) of the housing's."""
    housing_um = housing_interference_um + housing_shift_um
    return _reduction_um(shaft_interference_um, housing_um, bore_mm, outer_diameter_mm)


@formula(
    source=_SKF,
    when=given(
        "initial_clearance_um",
        "shaft_class",
        "housing_class",
        "shaft_interference_um",
        "housing_interference_um",
        "ring_temperature_difference_k",
    ),
)
def thermal_reduction_um(ring_temperature_difference_k: float, mean_diameter_mm: float) -> float:
    """Clearance lost because the inner ring runs warmer."""
    return 0.012 * ring_temperature_difference_k * mean_diameter_mm


@formula()
def initial_clearance_um(clearance_min_um: float, clearance_max_um: float) -> float:
    """The mean radial clearance before mounting."""
    return (clearance_min_um + clearance_max_um) / 2


@formula(source=_SKF)
def operating_clearance_um(initial_clearance_um: float, fit_reduction_um: float, thermal_reduction_um: float) -> float:
    """The mean case. Negative is preload."""
    return initial_clearance_um - fit_reduction_um - thermal_reduction_um


@formula(each=_SEATS, when=given("each_class"))
def each_interference_spread_um__class(each_max_interference_um: float, each_interference_um: float) -> float:
    """How far the interference may lie from its mean."""
    return each_max_interference_um - each_interference_um


@formula(each=_SEATS, when=given("shaft_class", "housing_class"))
def each_interference_spread_um() -> float:
    """A seat without a class has one value."""
    return 0.0


@formula(source=_SKF, when=~given("initial_clearance_um"))
def operating_clearance_range_um(
    clearance_min_um: float,
    clearance_max_um: float,
    thermal_reduction_um: float,
    shaft_interference_um: float,
    shaft_interference_spread_um: float,
    housing_interference_um: float,
    housing_interference_spread_um: float,
    housing_shift_um: float,
    bore_mm: float,
    outer_diameter_mm: float,
) -> list[float]:
    """The least clearance with the tightest fits, and the reverse. A negative minimum is normal, and is not judged."""

    def left(clearance_um: float, sign: int) -> float:
        shaft_um = shaft_interference_um + sign * shaft_interference_spread_um
        housing_um = housing_interference_um + housing_shift_um + sign * housing_interference_spread_um
        return clearance_um - _reduction_um(shaft_um, housing_um, bore_mm, outer_diameter_mm) - thermal_reduction_um

    return [left(clearance_min_um, 1), left(clearance_max_um, -1)]
