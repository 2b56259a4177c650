"""Cross, axial, dowel and shear pins."""

from math import pi, sin, sqrt
from typing import Any, Literal

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given, stated

Joint = Literal["cross", "axial", "dowel", "shear"]
PinType = Literal["plain", "grooved", "notched"]
LoadType = Literal["steady", "pulsating", "reversing"]

PARTS = ("shaft", "hub")
DIAMETERS_MM = (0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50)
HOLDING_SAFETY = 1.15
HARDEST_MPA = 800  # a harder pin is brittle, and is credited with no more

_BOOKS: dict[str, Any] = {"source": "Roloff/Matek and Decker, from memory", "evidence": "recalled"}
_BREAKING = "Gafitanu 2002, eq. 15.60 and 15.66"


def is_cross(joint: Joint) -> bool:
    return joint == "cross"


def is_axial(joint: Joint) -> bool:
    return joint == "axial"


def is_dowel(joint: Joint) -> bool:
    return joint == "dowel"


def breaks(joint: Joint) -> bool:
    return joint == "shear"


def holds(joint: Joint) -> bool:
    return joint != "shear"


@formula(origin="default", when=stated("force_n"))
def torque_nm() -> float:
    """Only a force is stated."""
    return 0.0


@formula(origin="default", when=stated("torque_nm"))
def force_n() -> float:
    """Only a torque is stated."""
    return 0.0


@formula(when=is_dowel)
def is_loaded__dowel(torque_nm: float, force_n: float) -> bool:
    """A dowel that only locates needs no strength."""
    return torque_nm > 0 or force_n > 0


@formula()
def is_loaded(torque_nm: float) -> bool:
    """A pin without a load needs no strength."""
    return torque_nm > 0


@formula("T")
def design_torque_nm(application_factor: float, torque_nm: float) -> float:
    """With the application factor."""
    return application_factor * torque_nm


@formula("F_p", when=(is_dowel, lambda torque_nm: torque_nm > 0))
def pin_force_n__with_torque(
    application_factor: float, force_n: float, torque_nm: float, pin_circle_mm: float, pin_count: int
) -> float:
    """On the pin where both loads act in one direction, with no credit for friction."""
    return application_factor * (force_n + 2000 * torque_nm / pin_circle_mm) / pin_count


@formula("F_p", when=is_dowel)
def pin_force_n(application_factor: float, force_n: float, pin_count: int) -> float:
    """On each pin, with no credit for friction."""
    return application_factor * force_n / pin_count


@formula("tau", **_BOOKS, when=is_cross)
def shear_mpa__cross(design_torque_nm: float, pin_diameter_mm: float, shaft_diameter_mm: float) -> float:
    """In the two sections at the shaft's surface."""
    return 4000 * design_torque_nm / (pi * pin_diameter_mm**2 * shaft_diameter_mm)


@formula("tau", **_BOOKS, when=is_axial)
def shear_mpa__axial(
    design_torque_nm: float, pin_diameter_mm: float, shaft_diameter_mm: float, length_mm: float
) -> float:
    """Along the pin."""
    return 2000 * design_torque_nm / (pin_diameter_mm * shaft_diameter_mm * length_mm)


@formula("tau", when=is_dowel)
def shear_mpa(pin_force_n: float, pin_diameter_mm: float) -> float:
    """In single shear."""
    return 4 * pin_force_n / (pi * pin_diameter_mm**2)


@formula("p_shaft", **_BOOKS, when=is_cross)
def shaft_pressure_mpa__cross(design_torque_nm: float, pin_diameter_mm: float, shaft_diameter_mm: float) -> float:
    """At the mouth of the cross hole."""
    return 6000 * design_torque_nm / (pin_diameter_mm * shaft_diameter_mm**2)


@formula("p_hub", **_BOOKS, when=is_cross)
def hub_pressure_mpa__cross(
    design_torque_nm: float, pin_diameter_mm: float, hub_outer_diameter_mm: float, shaft_diameter_mm: float
) -> float:
    """Mean over the hub's wall."""
    if hub_outer_diameter_mm <= shaft_diameter_mm:
        raise Missing("a hub that is larger than the shaft")
    return 4000 * design_torque_nm / (pin_diameter_mm * (hub_outer_diameter_mm**2 - shaft_diameter_mm**2))


@formula("p", each=PARTS, **_BOOKS, when=is_axial)
def each_pressure_mpa__axial(
    design_torque_nm: float, pin_diameter_mm: float, shaft_diameter_mm: float, length_mm: float
) -> float:
    """Half the pin lies in each part."""
    return 4000 * design_torque_nm / (pin_diameter_mm * shaft_diameter_mm * length_mm)


@formula("p", each=PARTS, source=OWN_PRACTICE, when=is_dowel)
def each_pressure_mpa(pin_force_n: float, pin_diameter_mm: float, length_mm: float) -> float:
    """Length beyond two diameters carries nothing."""
    return pin_force_n / (pin_diameter_mm * min(length_mm, 2 * pin_diameter_mm))


@formula(**_BOOKS, when=holds)
def groove_factor(pin_type: PinType) -> float:
    """A grooved pin bears on its ridges."""
    return 0.7 if pin_type == "grooved" else 1.0


@formula(**_BOOKS, when=holds)
def pressure_share(load_type: LoadType) -> float:
    """Allowable pressure over tensile strength. Halving it for a reversing load is our own practice."""
    return {"steady": 0.35, "pulsating": 0.25, "reversing": 0.125}[load_type]


@formula(**_BOOKS, when=holds)
def shear_share(load_type: LoadType) -> float:
    """Allowable shear over tensile strength. Halving it for a reversing load is our own practice."""
    return {"steady": 0.2, "pulsating": 0.15, "reversing": 0.075}[load_type]


@formula("tau_zul", when=holds)
def allowable_shear_mpa(groove_factor: float, shear_share: float, tensile_mpa: float) -> float:
    """By the pin's strength."""
    return groove_factor * shear_share * min(tensile_mpa, HARDEST_MPA)


@formula(each=PARTS, when=stated("allowable_pressure_mpa"))
def each_allowable_pressure_mpa__stated(allowable_pressure_mpa: float) -> float:
    """The stated limit replaces the material's."""
    return allowable_pressure_mpa


@formula("p_zul", each=PARTS, when=holds)
def each_allowable_pressure_mpa(
    groove_factor: float, pressure_share: float, tensile_mpa: float, each_tensile_mpa: float
) -> float:
    """By the weaker of the pin and the part."""
    return groove_factor * pressure_share * min(tensile_mpa, each_tensile_mpa, HARDEST_MPA)


@formula()
def shaft_governs(
    shaft_pressure_mpa: float,
    shaft_allowable_pressure_mpa: float,
    hub_pressure_mpa: float,
    hub_allowable_pressure_mpa: float,
) -> bool:
    """Whether the shaft uses more of its limit than the hub."""
    return shaft_pressure_mpa / shaft_allowable_pressure_mpa >= hub_pressure_mpa / hub_allowable_pressure_mpa


@formula(when=lambda joint: joint in ("axial", "dowel"))
def pressure_mpa__equal(shaft_pressure_mpa: float) -> float:
    """The same in both parts."""
    return shaft_pressure_mpa


@formula(each=("pressure_mpa", "allowable_pressure_mpa"))
def each__governing(shaft_governs: bool, shaft_each: float, hub_each: float) -> float:
    """Of the part that uses more of its limit."""
    return shaft_each if shaft_governs else hub_each


@formula(when=(given("pin_circle_mm"), lambda pin_count: pin_count > 1))
def pin_pitch_mm(pin_circle_mm: float, pin_count: int) -> float:
    """From one pin's centre to the next."""
    return pin_circle_mm * sin(pi / pin_count)


@formula(source="ISO 2338, from memory", evidence="recalled", when=holds)
def is_standard_size(pin_diameter_mm: float) -> bool:
    """Whether parallel pins are made in this diameter."""
    return round(pin_diameter_mm, 6) in DIAMETERS_MM


@formula("g_low", source=_BREAKING, when=breaks)
def breaking_share_min(pin_type: PinType) -> float:
    """The least shear strength over tensile strength."""
    return 0.86 if pin_type == "notched" else 0.68


@formula("g_high", source=_BREAKING, when=breaks)
def breaking_share_max(pin_type: PinType) -> float:
    """The greatest shear strength over tensile strength."""
    return 1.1 if pin_type == "notched" else 0.81


@formula(source=_BREAKING)
def release_torque_min_nm(
    pin_count: int, pin_diameter_mm: float, breaking_share_min: float, tensile_mpa: float, pin_circle_mm: float
) -> float:
    """The weakest pins break here."""
    return pin_count * pi * pin_diameter_mm**2 / 4 * breaking_share_min * tensile_mpa * pin_circle_mm / 2000


@formula(source=_BREAKING)
def release_torque_max_nm(
    pin_count: int, pin_diameter_mm: float, breaking_share_max: float, tensile_max_mpa: float, pin_circle_mm: float
) -> float:
    """The strongest pins break here."""
    return pin_count * pi * pin_diameter_mm**2 / 4 * breaking_share_max * tensile_max_mpa * pin_circle_mm / 2000


@formula(source=_BREAKING)
def required_pin_diameter_mm(
    design_torque_nm: float, pin_count: int, pin_circle_mm: float, breaking_share_min: float, tensile_mpa: float
) -> float:
    """The thinnest shear pin that holds the working torque."""
    return sqrt(
        8000 * HOLDING_SAFETY * design_torque_nm / (pi * pin_count * pin_circle_mm * breaking_share_min * tensile_mpa)
    )
