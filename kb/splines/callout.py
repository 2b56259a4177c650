"""What a spline's designation says."""

from dataclasses import dataclass
from typing import Literal

from mechnorm.calc.errors import InputError
from mechnorm.calc.spline import Centring, Member, Profile, Root, Standard
from mechnorm.calc.wording import show

NUMBER = r"[0-9]{1,4}(?:\.[0-9]{1,4})?"
CLASS = r"[A-Za-z]{1,2}[0-9]{1,2}"
FIT = rf"{CLASS}(?:/{CLASS})?"
Letters = dict[str, Centring]


@dataclass(frozen=True)
class Callout:
    """None is what the designation leaves open."""

    profile: Profile
    standard: Standard | None = None
    named_standard: str | None = None
    part: Member | None = None
    centring: Centring | None = None
    teeth: int | None = None
    minor_diameter_mm: float | None = None
    major_diameter_mm: float | None = None
    width_mm: float | None = None
    minor_fit: str | None = None
    major_fit: str | None = None
    width_fit: str | None = None
    nominal_diameter_mm: float | None = None
    serration_class: Literal["N", "R"] | None = None
    module_mm: float | None = None
    diametral_pitch_per_in: float | None = None
    pressure_angle_deg: float | None = None
    root: Root | None = None
    hub_class: str | None = None
    shaft_class: str | None = None
    tolerance_class: int | None = None
    centring_fit: str | None = None
    carrying_teeth: int | None = None
    reading_note: str | None = None


class Unreadable(InputError):
    """The cause, to follow the quoted designation."""


def member_of(hub_class: object, shaft_class: object) -> Member:
    """Capital classes alone are a hub, small ones a shaft."""
    return "joint" if bool(hub_class) == bool(shaft_class) else "hub" if hub_class else "shaft"


def pair(written: str | None) -> tuple[str | None, str | None]:
    """The hub's and the shaft's class in `H7/f7`, `H7`, `f7` or `9H/8f`."""
    names = written.split("/") if written else []
    hub, shaft = ([name for name in names if name.islower() is small] for small in (False, True))
    if len(hub) > 1 or len(shaft) > 1 or names != hub + shaft:
        raise Unreadable(f"has the classes {written}. Write the hub's in capitals, then the shaft's in small letters.")
    return next(iter(hub), None), next(iter(shaft), None)


def joined(*parts: object, by: str = "x") -> str:
    return by.join(show(part) for part in parts if part)


def letter_of(letters: Letters, c: Callout) -> str:
    return next(letter for letter, centring in letters.items() if centring == c.centring)
