"""What a running bearing needs: a least load, a speed within its limits, and rings that keep their size."""

from math import pow

from mechnorm.calc.bearing.kinds import has_balls, is_radial_ball, is_thrust
from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interpolation import held

_SKF = "SKF Rolling bearings 17000"
_GREASE_TABLE = f"{_SKF}, B.4 table 1"
_OIL_SUPPLY = {"bath": 500e3, "circulation": 1000e3, "oil-air": 2000e3, "jet": 4000e3}
_TILT_ARCMIN = {
    "deep_groove_ball": 2.0,
    "cylindrical_roller": 5.0,
    "tapered_roller": 2.0,
    "self_aligning_ball": 150.0,
    "spherical_roller": 90.0,
}


def _has_rubber(closure: str) -> bool:
    return closure.endswith("seal")


@formula("F_rm", source=f"{_SKF}; Gafitanu 2002, 14.101", when=(given("kr"), is_radial_ball))
def minimum_load_n__ball(kr: float, viscosity_mm2_s: float, speed_rpm: float, mean_diameter_mm: float) -> float:
    """Below it the balls slide. A cold start, with thicker oil, needs more."""
    return 1000 * kr * pow(viscosity_mm2_s * speed_rpm / 1000, 2 / 3) * (mean_diameter_mm / 100) ** 2


@formula("F_rm", source=_SKF, when=given("kr"))
def minimum_load_n__cylindrical(
    kr: float, speed_rpm: float, reference_speed_rpm: float, mean_diameter_mm: float
) -> float:
    """Below it the rollers slide."""
    return 1000 * kr * (6 + 4 * speed_rpm / reference_speed_rpm) * (mean_diameter_mm / 100) ** 2


@formula("F_am", source=_SKF, when=(given("minimum_load_factor"), has_balls))
def minimum_load_n__thrust_ball(minimum_load_factor: float, speed_rpm: float) -> float:
    """Below it centrifugal force drives the balls out of their track."""
    return 1000 * minimum_load_factor * (speed_rpm / 1000) ** 2


@formula("F_am", source=_SKF, when=given("minimum_load_factor"))
def minimum_load_n__thrust_roller(minimum_load_factor: float, speed_rpm: float, set_c0_n: float) -> float:
    """Below it the rollers slide."""
    return 1000 * minimum_load_factor * (speed_rpm / 1000) ** 2 + 0.0005 * set_c0_n


@formula("P_m", source=_SKF, when=lambda bearing_type: bearing_type == "spherical_roller")
def minimum_load_n__spherical(set_c0_n: float) -> float:
    """Below it the rollers slide."""
    return 0.01 * set_c0_n


@formula("P_m", source=_SKF)
def minimum_load_n(bearing_type: str, set_c_n: float) -> float:
    """Below it the rolling elements slide and smear the raceways."""
    return (0.01 if bearing_type.endswith("ball") else 0.02) * set_c_n


@formula(when=given("kr"))
def steady_load_n__radial(radial_force_n: float) -> float:
    """What is held against the minimum load."""
    return radial_force_n


@formula(when=given("minimum_load_factor"))
def steady_load_n__axial(axial_force_n: float) -> float:
    """What is held against the minimum load."""
    return axial_force_n


@formula()
def steady_load_n(equivalent_load_n: float, load_factor: float) -> float:
    """What is held against the minimum load: shocks do not keep the elements rolling."""
    return equivalent_load_n / load_factor


@formula(source=_SKF, when=lambda bearing_type, set_size: bearing_type == "angular_contact_ball" and set_size > 1)
def permissible_speed_rpm__set(limiting_speed_rpm: float) -> float:
    """Adjacent angular contact bearings warm each other."""
    return 0.8 * limiting_speed_rpm


@formula()
def permissible_speed_rpm(limiting_speed_rpm: float) -> float:
    """The limit for this closure and lubricant."""
    return limiting_speed_rpm


@formula()
def speed_utilisation(speed_rpm: float, permissible_speed_rpm: float) -> float:
    """Share of the limiting speed."""
    return speed_rpm / permissible_speed_rpm


@formula("n·d_m")
def speed_factor_mm_min(speed_rpm: float, mean_diameter_mm: float) -> float:
    """A measure of the rolling speed."""
    return speed_rpm * mean_diameter_mm


def _grease_limit(p_over_c: float, light: float, middle: float, heavy: float) -> float:
    """The table's columns are for C/P of 15, 8 and 4, in 1000 mm/min."""
    return 1000 * held(1 / max(p_over_c, 1 / 15), [(4, heavy), (8, middle), (15, light)])


@formula(source=_GREASE_TABLE, when=lambda bearing_type: bearing_type == "spherical_roller")
def grease_limit_mm_min__spherical(series: str, is_above_e: bool, p_over_c: float) -> float:
    """Guide limit of the speed factor with grease, by series and load."""
    if is_above_e:
        return _grease_limit(p_over_c, 150, 50, 30)
    if series in ("213", "222", "238", "239"):
        return _grease_limit(p_over_c, 350, 200, 100)
    return _grease_limit(p_over_c, *((150, 80, 50) if series == "241" else (250, 150, 80)))


@formula(source=_GREASE_TABLE)
def grease_limit_mm_min(bearing_type: str, axial_force_n: float, p_over_c: float) -> float:
    """Guide limit of the speed factor with grease, by type and load."""
    if has_balls(bearing_type):
        return _grease_limit(p_over_c, *((200, 150, 100) if is_thrust(bearing_type) else (500, 400, 300)))
    columns = {
        "cylindrical_roller": (200, 120, 60) if axial_force_n else (450, 300, 150),
        "needle_roller": (350, 200, 100),
        "tapered_roller": (350, 300, 200),
        "spherical_roller_thrust": (200, 120, 60),
    }
    return _grease_limit(p_over_c, *columns.get(bearing_type, (100, 60, 30)))


@formula(source="Gafitanu 2002, table 14.20", when=lambda lubrication: lubrication == "oil")
def oil_supply(speed_factor_mm_min: float) -> str:
    """The simplest way to bring the oil at this speed factor."""
    enough = [supply for supply, limit in _OIL_SUPPLY.items() if speed_factor_mm_min <= limit]
    return enough[0] if enough else "none suffices"


@formula(source=_SKF, when=_has_rubber)
def temperature_limit_c__sealed(stabilised_to_c: float) -> float:
    """Nitrile rubber ages fast above 100 °C."""
    return min(stabilised_to_c, 100.0)


@formula(source=_SKF, when=(given("cage"), lambda cage: cage == "polymer"))
def temperature_limit_c__polyamide(stabilised_to_c: float) -> float:
    """A polyamide cage ages fast above 120 °C."""
    return min(stabilised_to_c, 120.0)


@formula(source="Gafitanu 2002, table 14.11")
def temperature_limit_c(stabilised_to_c: float) -> float:
    """Above it the rings grow."""
    return stabilised_to_c


@formula(source=OWN_PRACTICE)
def highest_temperature_c(temperature_limit_c: float, closure: str) -> float:
    """Up to here the limit is only a warning."""
    return temperature_limit_c + (20 if closure.endswith("seal") else 30)


@formula(origin="default", source="Gafitanu 2002, tables 14.1 to 14.8", when=given("misalignment_arcmin"))
def max_misalignment_arcmin(bearing_type: str) -> float:
    """The lower end of the guide values for the type."""
    if bearing_type not in _TILT_ARCMIN:
        raise Missing("max_misalignment_arcmin")
    return _TILT_ARCMIN[bearing_type]
