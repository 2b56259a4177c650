"""The limits of a wheel seat: interference, press force and counter-pressure test."""

from typing import Literal

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.interference_fit import Joining
from mechnorm.calc.wheelset import BOTH, BOUNDS, EN, UIC, Standard, governing, is_uic

WheelType = Literal["powered", "trailer", "trailer_centre"]
Lubricant = Literal["tallow", "vegetable_oil", "tallow_oil", "mos2"]
TestBasis = Literal["en13260", "uic813", "upper"]

FORCE_TABLE = "Ponetchi 2008, table 5.1"
FLATTEST_CONE = 300  # one in so many; a flatter seat counts as a cylinder
_KN_PER_MM = {
    "trailer_centre": {"tallow": (3, 4.5), "vegetable_oil": (3.5, 5), "tallow_oil": (3.25, 4.75), "mos2": (3, 4.5)},
    "trailer": {"tallow": (3, 5.5), "vegetable_oil": (4, 6), "tallow_oil": (3.5, 5.75), "mos2": (3.5, 5.5)},
    "powered": {"tallow": (3, 6), "vegetable_oil": (4.5, 6.5), "tallow_oil": (3.75, 6.25), "mos2": (3.5, 6)},
}
_RING = given("hub_outer_diameter_mm", "slices")


def is_pressed(joining_method: Joining) -> bool:
    return joining_method == "press"


@formula(**EN)
def interference_lower_um(joint_diameter_mm: float, joining_method: Joining) -> float:
    """The least interference of a pressed or a shrunk wheel."""
    return joint_diameter_mm if joining_method == "press" else 0.9 * joint_diameter_mm


@formula(**EN)
def interference_upper_um(joint_diameter_mm: float, joining_method: Joining) -> float:
    """The greatest interference of a pressed or a shrunk wheel."""
    return 1.5 * joint_diameter_mm + 60 if joining_method == "press" else 1.5 * joint_diameter_mm


@formula()
def interference_ok(
    interference_min_um: float, interference_max_um: float, interference_lower_um: float, interference_upper_um: float
) -> bool:
    """Whether the interference is inside both limits."""
    return interference_lower_um - 1e-9 <= interference_min_um and interference_max_um <= interference_upper_um + 1e-9


_CONICAL = (
    given("seat_large_diameter_mm", "seat_small_diameter_mm"),
    lambda seat_large_diameter_mm, seat_small_diameter_mm: seat_large_diameter_mm > seat_small_diameter_mm,
)


@formula(unit="", when=_CONICAL)
def taper_one_in(length_mm: float, seat_large_diameter_mm: float, seat_small_diameter_mm: float) -> float:
    """The length over which the seat's diameter changes by 1."""
    return length_mm / (seat_large_diameter_mm - seat_small_diameter_mm)


@formula("C", when=(*_CONICAL, lambda taper_one_in: taper_one_in < FLATTEST_CONE))
def taper_ratio(taper_one_in: float) -> float:
    """A seat steeper than 1:300 is solved as a taper."""
    return 1 / taper_one_in


@formula("F", **EN)
def resistance_force_kn(joint_diameter_mm: float) -> float:
    """The axial force that the seat must resist."""
    return 4 * joint_diameter_mm


@formula(each=BOUNDS, when=lambda taper_ratio: taper_ratio > 1 / FLATTEST_CONE)
def press_force_each_kn__conical() -> float:
    """The standards leave a conical seat to the specification."""
    raise Missing("press_force_lower_kn and press_force_upper_kn (the standards have none for a conical seat)")


@formula(source=FORCE_TABLE, when=is_uic)
def press_force_lower_kn__uic(joint_diameter_mm: float, wheel_type: WheelType, lubricant: Lubricant) -> float:
    """The least final force, by wheel and lubricant."""
    return _KN_PER_MM[wheel_type][lubricant][0] * joint_diameter_mm


@formula(source=FORCE_TABLE, when=is_uic)
def press_force_upper_kn__uic(joint_diameter_mm: float, wheel_type: WheelType, lubricant: Lubricant) -> float:
    """The greatest final force, by wheel and lubricant."""
    return _KN_PER_MM[wheel_type][lubricant][1] * joint_diameter_mm


@formula(**EN)
def press_force_lower_kn(resistance_force_kn: float) -> float:
    """The least final force."""
    return 0.85 * resistance_force_kn


@formula(**EN)
def press_force_upper_kn(resistance_force_kn: float) -> float:
    """The greatest final force."""
    return 1.45 * resistance_force_kn


@formula(when=is_pressed)
def predicted_force_kn(
    press_force_min_n: float, press_force_max_n: float, press_force_lower_kn: float, press_force_upper_kn: float
) -> float:
    """Of the loosest and the tightest seat's press force, the one that is nearer to its limit or further beyond it."""
    return governing(press_force_min_n / 1000, press_force_max_n / 1000, press_force_lower_kn, press_force_upper_kn)


@formula()
def predicted_force_ok(predicted_force_kn: float, press_force_lower_kn: float, press_force_upper_kn: float) -> bool:
    """Whether every seat within the tolerance is predicted to go on inside the window."""
    return press_force_lower_kn <= predicted_force_kn <= press_force_upper_kn


@formula(when=lambda pressure_mean_mpa: pressure_mean_mpa > 0)
def friction_measured(final_force_kn: float, pressure_mean_mpa: float, area_mm2: float) -> float:
    """From the final force, at the measured interference or in the middle of the drawing's."""
    return 1000 * final_force_kn / (pressure_mean_mpa * area_mm2)


@formula(origin="default")
def test_basis(standard: Standard) -> TestBasis:
    """The standard's own."""
    return standard


@formula(source="Ponetchi 2008, fig. 5.5", when=lambda test_basis: test_basis == "upper")
def test_force_required_kn__upper(press_force_upper_kn: float) -> float:
    """The counter-pressure that the wheel must stand without moving."""
    return 1.2 * press_force_upper_kn


@formula(**UIC, when=lambda test_basis: test_basis == "uic813")
def test_force_required_kn__uic(press_force_lower_kn: float) -> float:
    """The counter-pressure that the wheel must stand without moving."""
    return 1.2 * press_force_lower_kn


@formula(**EN)
def test_force_required_kn(resistance_force_kn: float) -> float:
    """The counter-pressure that the wheel must stand without moving."""
    return resistance_force_kn


@formula(origin="default", **BOTH)
def test_delay_required_h(joining_method: Joining) -> float:
    """A shrunk wheel needs only to have reached the axle's temperature."""
    return 0.0 if joining_method == "shrink" else 48.0


@formula(each=BOUNDS, when=(_RING, is_pressed))
def interference_each_by_force_um__pressed(
    press_force_each_kn: float,
    friction_press: float,
    taper_ratio: float,
    area_mm2: float,
    stiffness_mpa_per_um: float,
    smoothing_um: float,
) -> float:
    """The interference that is predicted to need that press force."""
    return (
        1000 * press_force_each_kn / ((friction_press + taper_ratio / 2) * area_mm2 * stiffness_mpa_per_um)
        + smoothing_um
    )


@formula(each=BOUNDS)
def interference_each_by_force_um(interference_each_um: float) -> float:
    """No press force is predicted, so only the prescribed limit holds."""
    return interference_each_um


@formula(when=given("dynamic_torque_nm"))
def interference_least_um__in_wheel_slip(
    interference_lower_um: float,
    dynamic_torque_nm: float,
    torque_friction: float,
    area_mm2: float,
    joint_diameter_mm: float,
    stiffness_mpa_per_um: float,
    smoothing_um: float,
    largest_loss_um: float,
) -> float:
    """The prescribed one, or more if the torque in wheel slip needs it."""
    if torque_friction == 0:
        raise Missing("axially_secured (this taper does not lock itself)")
    pressure_mpa = 2000 * dynamic_torque_nm / (torque_friction * area_mm2 * joint_diameter_mm)
    return max(interference_lower_um, pressure_mpa / stiffness_mpa_per_um + smoothing_um + largest_loss_um)


@formula()
def interference_least_um(interference_lower_um: float) -> float:
    """The prescribed one."""
    return interference_lower_um


@formula(when=lambda slip_is_required: slip_is_required)
def window_min_um__loaded(
    interference_least_um: float, interference_lower_by_force_um: float, interference_required_um: float
) -> float:
    """A fit is chosen from here up."""
    return max(interference_least_um, interference_lower_by_force_um, interference_required_um)


@formula()
def window_min_um(interference_least_um: float, interference_lower_by_force_um: float) -> float:
    """A fit is chosen from here up."""
    return max(interference_least_um, interference_lower_by_force_um)


@formula(when=(_RING, lambda hub_strength_is_known: hub_strength_is_known))
def window_max_um__by_strength(
    interference_upper_um: float, interference_upper_by_force_um: float, interference_usable_um: float
) -> float:
    """A fit is chosen up to here."""
    return min(interference_upper_um, interference_upper_by_force_um, interference_usable_um)


@formula(when=lambda joining_method: joining_method == "shrink")
def window_max_um__shrunk(interference_upper_um: float, interference_joinable_um: float) -> float:
    """A fit is chosen up to here."""
    return min(interference_upper_um, interference_joinable_um)


@formula()
def window_max_um(interference_upper_um: float, interference_upper_by_force_um: float) -> float:
    """A fit is chosen up to here."""
    return min(interference_upper_um, interference_upper_by_force_um)


@formula(when=(given("hub_material"), ~stated("hub_yield_mpa")))
def hub_strength_is_known__by_grade(hub_condition: str) -> bool:
    """The strength of a wheel's chilled rim says nothing of its hub."""
    return hub_condition != "rim"


@formula(when=stated("hub_yield_mpa"))
def hub_strength_is_known__stated() -> bool:
    """It is stated."""
    return True


@formula()
def hub_strength_is_known() -> bool:
    """Neither a grade nor a strength is stated."""
    return False
