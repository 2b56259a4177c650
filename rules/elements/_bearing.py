"""One rolling bearing or set, as the single bearing, the pair and the spectrum share it."""

from mechnorm.calc.bearing import capacity, factors, friction, life, load, modified_life, running, seats, section
from mechnorm.calc.bearing.kinds import FLAT_THRUST, SELF_ALIGNING, STRAIGHT_ROLLERS, is_radial_ball, is_thrust
from mechnorm.calc.formula import Condition, given, stated
from mechnorm.kb.bearings.designation import read_maker
from mechnorm.rules.element import Element, Refusal, refuse
from mechnorm.rules.elements import _bearing_catalogue, _bearing_seats
from mechnorm.rules.elements._bearing_inputs import BearingInputs
from mechnorm.rules.elements._lubricant import OIL_FORMULAS, THINS_WHEN_WARM

_ANGLES_DEG = {
    **dict.fromkeys(("angular_contact_ball", "tapered_roller", *SELF_ALIGNING), (5, 45)),
    **dict.fromkeys(("angular_thrust_ball", "angular_thrust_roller", "spherical_roller_thrust"), (45, 85)),
    **dict.fromkeys(FLAT_THRUST, (90, 90)),
    "four_point_ball": (35, 35),
}
_SEAT_INPUTS = (
    *("shaft_class", "housing_class", "shaft_interference_um", "housing_interference_um", "initial_clearance_um"),
    *("ring_temperature_difference_k", "housing_material", "housing_alpha_per_k", "smoothing_um"),
)


def _is_other_angle(bearing_type: str, contact_angle_deg: float) -> bool:
    least, most = _ANGLES_DEG.get(bearing_type, (0, 0))
    return not least <= contact_angle_deg <= most


def _below_the_operating(force: str) -> Refusal:
    name = f"static_{force}_force_n"
    below = {
        "radial": lambda static_radial_force_n, radial_force_n, load_factor: (
            static_radial_force_n < load_factor * radial_force_n * (1 - 1e-9)
        ),
        "axial": lambda static_axial_force_n, axial_force_n, load_factor: (
            static_axial_force_n < load_factor * axial_force_n * (1 - 1e-9)
        ),
    }[force]
    message = (
        f"{name} is the highest force that ever occurs, but {{{name}}} is below the operating "
        f"{{{force}_force_n}} times the load factor {{load_factor}}. Raise it, or leave it out."
    )
    return refuse(name, (stated(name), below), message)


def _only_for(name: str, does_not_fit: Condition, what: str) -> Refusal:
    return refuse(name, (stated(name), does_not_fit), f"{name} is only for {what}. Leave it out.")


def _is_for_other_lubricant(cleanliness: str, lubrication: str) -> bool:
    return cleanliness.startswith(("filtered_", "bath_") if lubrication == "grease" else "grease_")


def _lacks_two_rows(bearing_type: str, row_count: int) -> bool:
    return row_count == 1 or is_thrust(bearing_type)


def _lacks_one_row(bearing_type: str, row_count: int) -> bool:
    return is_thrust(bearing_type) or (row_count == 2 and bearing_type != "tapered_roller")


_REFUSALS = [
    THINS_WHEN_WARM,
    refuse("maker", (stated("maker"), lambda maker: not read_maker(maker)), "this is no maker's name."),
    refuse(
        "outer_diameter_mm",
        (stated("outer_diameter_mm"), lambda bore_mm, outer_diameter_mm: outer_diameter_mm <= bore_mm),
        "the outside diameter {outer_diameter_mm} is not larger than the bore, {bore_mm}. Swap them.",
    ),
    refuse(
        "cu_n",
        (stated("cu_n"), lambda cu_n, c0_n: cu_n > c0_n / 4),
        "cu_n is {cu_n}, but a fatigue load limit is a small share of the static rating, {c0_n}. Check both.",
    ),
    *map(_below_the_operating, ("radial", "axial")),
    refuse(
        "motion",
        (stated("motion"), lambda motion, speed_rpm: motion == "stationary" and speed_rpm >= modified_life.SLOW_RPM),
        "at {speed_rpm} a bearing is not stationary. That holds below 10 rpm; leave motion out.",
    ),
    refuse(
        "contact_angle_deg",
        (stated("contact_angle_deg"), _is_other_angle),
        "a {bearing_type} has no contact angle of {contact_angle_deg}. Inclined radial bearings have 5 to 45 deg, "
        "inclined thrust bearings 45 to 85; leave it out for the others.",
    ),
    refuse(
        "arrangement",
        (given("arrangement"), lambda arrangement, bearing_type: arrangement == "pair" and is_thrust(bearing_type)),
        "of two opposed thrust bearings only one carries the load. Check that one, or use double_row.",
    ),
    refuse(
        "arrangement",
        (
            stated("arrangement"),
            given("designation"),
            lambda arrangement, reading: arrangement == "double_row" and reading.rows == 1,
        ),
        "{designation} has one row. Two of them side by side are a pair.",
    ),
    _only_for("bearing_count", lambda arrangement: arrangement != "tandem", "arrangement: tandem"),
    _only_for("ribs", lambda bearing_type: bearing_type != "cylindrical_roller", "a cylindrical roller bearing"),
    _only_for(
        "drawn_cup", lambda bearing_type, drawn_cup: drawn_cup and bearing_type != "needle_roller", "a needle bearing"
    ),
    _only_for("y", _lacks_one_row, "one row of a radial bearing; two rows have y1 and y2"),
    _only_for("y1", _lacks_two_rows, "two rows of a radial bearing; one row has y"),
    _only_for("y2", _lacks_two_rows, "two rows of a radial bearing; one row has y"),
    _only_for(
        "y0",
        lambda bearing_type: is_thrust(bearing_type) or bearing_type in STRAIGHT_ROLLERS,
        "radial bearings with a contact angle",
    ),
    _only_for(
        "kr",
        lambda bearing_type: not is_radial_ball(bearing_type) and bearing_type != "cylindrical_roller",
        "radial ball and cylindrical roller bearings",
    ),
    _only_for("minimum_load_factor", lambda bearing_type: not is_thrust(bearing_type), "thrust bearings"),
    _only_for(
        "clearance_group",
        lambda bearing_type, clearance_group: clearance_group != "normal" and bearing_type != "deep_groove_ball",
        "a deep groove ball bearing; the clearance before mounting is clearance_class",
    ),
    _only_for(
        "initial_clearance_um",
        lambda has_own_clearance: not has_own_clearance,
        "a bearing with its own clearance; this one gets it at assembly",
    ),
    _only_for("planned_relubrication_h", lambda lubrication: lubrication != "grease", "grease"),
    refuse(
        "cleanliness",
        (stated("lubrication"), stated("cleanliness"), _is_for_other_lubricant),
        "cleanliness {cleanliness} is not a level for {lubrication}. Grease has the grease_ levels, oil the filtered_ and "
        "bath_ ones. Correct it, or lubrication.",
    ),
]

BEARING = Element(
    type="rolling_bearing",
    summary="A rolling bearing or set: life, static safety, speed, lubrication, seats, clearance, and its selection",
    inputs=BearingInputs,
    formulas=[
        *(_bearing_catalogue, load, factors, life, *OIL_FORMULAS, modified_life, capacity, running, friction),
        *(_bearing_seats, seats, section),
    ],
    refusals=_REFUSALS,
    on_request={
        _SEAT_INPUTS: (seats, "clearance_class"),
        ("planned_relubrication_h", "grease_feed"): ("grease_quantity_g",),
        "drawn_cup": ("drawn_cup",),
        "f0": ("f0",),
    },
)
