"""Splined joints. Which formula holds depends on the `family`; the guards here are shared by all of them."""

from typing import Literal, NewType

Profile = Literal["straight", "involute", "serration"]
Standard = Literal["din5480", "iso4156", "ansi_b921", "stas6858"]
Family = Literal["straight", "serration", "din5480", "iso4156", "ansi_b921", "stas6858", "other"]
Centring = Literal["minor", "major", "flank"]
Series = Literal["light", "medium", "heavy"]
Mounting = Literal["fixed", "sliding_unloaded", "sliding_loaded"]
Root = Literal["flat", "fillet"]
Member = Literal["shaft", "hub", "joint"]

Fault = NewType("Fault", str)
"""What a rule objects to, in words; empty if nothing. It is no quantity of a report."""


def is_straight(family: Family) -> bool:
    return family == "straight"


def is_serration(family: Family) -> bool:
    return family == "serration"


def is_involute(family: Family) -> bool:
    return family in ("din5480", "iso4156", "ansi_b921", "stas6858")


def is_shifted(family: Family) -> bool:
    """Built on a reference diameter, with a profile shift."""
    return family in ("din5480", "stas6858")


def is_other(family: Family) -> bool:
    """Known only by its bearing height and mean diameter."""
    return family == "other"


def is_din(family: Family) -> bool:
    return family == "din5480"


def is_iso(family: Family) -> bool:
    return family == "iso4156"


def is_ansi(family: Family) -> bool:
    return family == "ansi_b921"


def is_unshifted(family: Family) -> bool:
    return family in ("iso4156", "ansi_b921")
