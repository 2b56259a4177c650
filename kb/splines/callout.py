"""What a spline's designation says, and its one canonical spelling."""

from dataclasses import dataclass
from typing import Literal

from mechnorm.calc.errors import InputError
from mechnorm.calc.spline import Centring, Member, Profile, Root, Standard
from mechnorm.calc.wording import show

NUMBER = r"[0-9]{1,4}(?:\.[0-9]{1,4})?"
CENTRING_LETTERS: dict[str, Centring] = {"d": "minor", "D": "major", "b": "flank"}
STAS_LETTERS: dict[str, Centring] = {"CEF": "flank", "CEE": "major", "CEI": "minor"}
DIN_LETTERS: dict[str, Centring] = {"": "flank", "A": "major", "I": "minor"}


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


def spelled(c: Callout, width_mm: float | None = None) -> str:
    """The designation, so that it reads back the same. `width_mm` carries a class where no width is written."""
    if c.profile == "straight":
        return _straight(c, width_mm)
    if c.profile == "serration":
        return joined("STAS 7346", c.nominal_diameter_mm, c.serration_class == "R" and "(R)", by=" ")
    flanks = joined(c.hub_class, c.shaft_class, by="/")
    size = joined(joined(c.nominal_diameter_mm, c.centring_fit, by=" "), c.module_mm)
    return f"{_letter(STAS_LETTERS, c)} {joined(size, flanks, by='-')} STAS 6858"


def _letter(letters: dict[str, Centring], c: Callout) -> str:
    return next(letter for letter, centring in letters.items() if centring == (c.centring or "flank"))


def _straight(c: Callout, width_mm: float | None) -> str:
    width = c.width_mm or (width_mm if c.width_fit else None)
    sizes = (c.minor_diameter_mm, c.minor_fit), (c.major_diameter_mm, c.major_fit), (width, c.width_fit)
    size = joined(c.teeth, *(joined(*feature, by="") for feature in sizes))
    return f"{_letter(CENTRING_LETTERS, c)}-{size}" if c.centring else size
