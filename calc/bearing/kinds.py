"""The kinds of rolling bearing, and the words that describe one."""

from typing import Literal

BearingType = Literal[
    "deep_groove_ball",
    "angular_contact_ball",
    "four_point_ball",
    "self_aligning_ball",
    "magneto_ball",
    "thrust_ball",
    "angular_thrust_ball",
    "cylindrical_roller",
    "needle_roller",
    "tapered_roller",
    "spherical_roller",
    "thrust_roller",
    "angular_thrust_roller",
    "spherical_roller_thrust",
]
Arrangement = Literal["single", "double_row", "pair", "tandem"]
Ribs = Literal["N", "NU", "NJ", "NUP"]
Closure = Literal["open", "shield", "noncontact_seal", "light_contact_seal", "contact_seal"]  # tightest last
ClearanceClass = Literal["C2", "CN", "CM", "C3", "C4", "C5"]

STRAIGHT_ROLLERS = ("cylindrical_roller", "needle_roller")
FLAT_THRUST = ("thrust_ball", "thrust_roller")
SELF_ALIGNING = ("self_aligning_ball", "spherical_roller")
ONE_WAY = ("tapered_roller", "angular_contact_ball")  # a single row of these needs a second bearing against it
RIBLESS = ("N", "NU")


def has_balls(bearing_type: str) -> bool:
    return bearing_type.endswith("ball")


def is_thrust(bearing_type: str) -> bool:
    return "thrust" in bearing_type


def is_radial(bearing_type: str) -> bool:
    return not is_thrust(bearing_type)


def is_radial_ball(bearing_type: str) -> bool:
    return has_balls(bearing_type) and not is_thrust(bearing_type)


def in_words(bearing_type: str) -> str:
    return f"{bearing_type.replace('_', ' ')} bearing"
