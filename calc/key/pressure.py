"""Geometry, and the flank pressure by DIN 6892 method C or by the textbook formulas."""

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.key import FitType, Form, Method, is_textbook

METHOD_C = "DIN 6892:2012, method C"
TEXTBOOK = "machine design textbooks"
LONGEST_BEARING = 1.3  # in shaft diameters


@formula(when=is_textbook)
def end_length_mm__textbook() -> float:
    """The whole length bears, whatever the form."""
    return 0.0


@formula()
def end_length_mm(form: Form, width_mm: float) -> float:
    """What the round ends take from the length."""
    return width_mm if form in ("A", "C", "E") else width_mm / 2 if form == "AB" else 0.0


@formula("l_tr")
def bearing_length_mm(length_mm: float, end_length_mm: float) -> float:
    """The straight part of the flank."""
    return length_mm - end_length_mm


@formula("h_tr", source=TEXTBOOK, when=is_textbook)
def bearing_height_mm__textbook(height_mm: float) -> float:
    """Half the key."""
    return height_mm / 2


@formula("h_tr", source=METHOD_C)
def bearing_height_mm(height_mm: float, shaft_depth_mm: float) -> float:
    """The lower flank: that in the hub, for every standard key."""
    if shaft_depth_mm >= height_mm:
        raise OutOfRange("the key does not stand out of the shaft")
    return min(height_mm - shaft_depth_mm, shaft_depth_mm)


@formula()
def shaft_gauge_mm(shaft_diameter_mm: float, shaft_depth_mm: float) -> float:
    """From the bottom of the keyway to the far side of the shaft."""
    return shaft_diameter_mm - shaft_depth_mm


@formula()
def hub_gauge_mm(shaft_diameter_mm: float, hub_depth_mm: float) -> float:
    """From the bottom of the keyway to the far side of the bore."""
    return shaft_diameter_mm + hub_depth_mm


@formula("L", source=METHOD_C)
def carrying_length_mm(bearing_length_mm: float, method: Method, shaft_diameter_mm: float) -> float:
    """In method C, length beyond 1.3 diameters carries nothing."""
    if bearing_length_mm <= 0:
        raise OutOfRange("the key's round ends leave no flank")
    return min(bearing_length_mm, LONGEST_BEARING * shaft_diameter_mm) if method == "din6892_c" else bearing_length_mm


@formula("i*phi", source="DIN 6892:2012")
def carrying_keys(keys: int) -> float:
    """Two keys never share the load evenly."""
    if keys > 2:
        raise OutOfRange("DIN 6892 covers one key or two")
    return 1.0 if keys == 1 else 2 * 0.75


@formula("F")
def force_n(torque_nm: float, shaft_diameter_mm: float) -> float:
    """Nominal, on all keys together."""
    return 2000 * torque_nm / shaft_diameter_mm


@formula("p")
def pressure_mpa(
    application_factor: float, force_n: float, bearing_height_mm: float, carrying_length_mm: float, carrying_keys: float
) -> float:
    """Mean pressure on the flank."""
    return application_factor * force_n / (bearing_height_mm * carrying_length_mm * carrying_keys)


@formula("tau")
def shear_mpa(
    application_factor: float, force_n: float, width_mm: float, carrying_length_mm: float, carrying_keys: float
) -> float:
    """Across the key. Pressure governs a standard one."""
    return application_factor * force_n / (width_mm * carrying_length_mm * carrying_keys)


@formula("p_peak", source=OWN_PRACTICE, when=given("peak_torque_nm"))
def peak_pressure_mpa(
    peak_torque_nm: float,
    shaft_diameter_mm: float,
    bearing_height_mm: float,
    carrying_length_mm: float,
    carrying_keys: float,
) -> float:
    """The same pressure, with the peak torque."""
    return 2000 * peak_torque_nm / (shaft_diameter_mm * bearing_height_mm * carrying_length_mm * carrying_keys)


@formula(when=is_textbook)
def allowable_pressure_mpa__textbook() -> float:
    """The textbook method has no limit of its own."""
    raise Missing("allowable_pressure_mpa")


@formula("p_zul", source=METHOD_C)
def allowable_pressure_mpa(key_yield_mpa: float, shaft_yield_mpa: float, hub_yield_mpa: float) -> float:
    """By the weakest of the three parts."""
    return 0.9 * min(key_yield_mpa, shaft_yield_mpa, hub_yield_mpa)


@formula(when=given("peak_torque_nm"))
def allowable_peak_pressure_mpa(allowable_pressure_mpa: float) -> float:
    """A peak is held to the same limit."""
    return allowable_pressure_mpa


def _needs_a_lower_limit(method: Method, reversing: bool, fit_type: FitType) -> bool:
    return fit_type == "sliding" or (reversing and method == "din6892_c")


@formula(when=(~stated("allowable_pressure_mpa"), _needs_a_lower_limit))
def pressure_is_decided__only_if_too_high(
    pressure_mpa: float, allowable_pressure_mpa: float, fit_type: FitType
) -> bool:
    """The material's limit is too high for this joint, so it can fail it but not pass it."""
    if pressure_mpa <= allowable_pressure_mpa:
        case = "a sliding hub" if fit_type == "sliding" else "reversing torque; or use method din6892_b"
        raise Missing(f"allowable_pressure_mpa (the material's limit is too high for {case})")
    return True


@formula()
def pressure_is_decided() -> bool:
    """The limit suits the joint."""
    return True


@formula("S", when=lambda pressure_mpa: pressure_mpa > 0)
def safety(allowable_pressure_mpa: float, pressure_mpa: float) -> float:
    """The limit over the pressure."""
    return allowable_pressure_mpa / pressure_mpa


@formula(source=TEXTBOOK, when=is_textbook)
def torque_capacity_nm__textbook(
    allowable_shear_mpa: float,
    width_mm: float,
    allowable_pressure_mpa: float,
    bearing_height_mm: float,
    carrying_length_mm: float,
    carrying_keys: float,
    shaft_diameter_mm: float,
    application_factor: float,
) -> float:
    """The nominal torque at the first of the two limits."""
    return (
        min(allowable_shear_mpa * width_mm, allowable_pressure_mpa * bearing_height_mm)
        * carrying_length_mm
        * carrying_keys
        * shaft_diameter_mm
        / (2000 * application_factor)
    )


@formula("K")
def total_load_factor(application_factor: float) -> float:
    """All that multiplies the nominal force."""
    return application_factor


@formula()
def torque_capacity_nm(
    allowable_pressure_mpa: float,
    bearing_height_mm: float,
    carrying_length_mm: float,
    carrying_keys: float,
    shaft_diameter_mm: float,
    total_load_factor: float,
) -> float:
    """The nominal torque at the allowable pressure."""
    return (
        allowable_pressure_mpa
        * bearing_height_mm
        * carrying_length_mm
        * carrying_keys
        * shaft_diameter_mm
        / (2000 * total_load_factor)
    )


@formula()
def shear_length_mm(
    application_factor: float, force_n: float, width_mm: float, allowable_shear_mpa: float, carrying_keys: float
) -> float:
    """The bearing length at the allowable shear."""
    return application_factor * force_n / (width_mm * allowable_shear_mpa * carrying_keys)


@formula()
def crushing_length_mm(
    total_load_factor: float,
    force_n: float,
    bearing_height_mm: float,
    allowable_pressure_mpa: float,
    carrying_keys: float,
) -> float:
    """The bearing length at the allowable pressure."""
    return total_load_factor * force_n / (bearing_height_mm * allowable_pressure_mpa * carrying_keys)


@formula(when=given("allowable_shear_mpa"))
def required_length_mm__with_shear(crushing_length_mm: float, shear_length_mm: float, end_length_mm: float) -> float:
    """The overall length that both limits need."""
    return max(crushing_length_mm, shear_length_mm) + end_length_mm


@formula()
def required_length_mm(crushing_length_mm: float, end_length_mm: float) -> float:
    """The overall length that the pressure needs."""
    return crushing_length_mm + end_length_mm
