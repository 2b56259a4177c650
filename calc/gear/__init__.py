"""Gears. Gear 1 has the fewer teeth; an internal gear has a negative number, and its lengths are magnitudes."""

from typing import Literal

GEARS = ("1", "2")

Edition = Literal["2019", "2006", "din3990"]
Group = Literal["St", "V", "GTS", "GGG_perl", "GGG_ferr", "GG", "Eh", "IF", "NT", "NV_nitr", "NV_nitrocar"]
Oil = Literal["mineral", "pao", "polyglycol"]
Lubrication = Literal["dip", "spray"]

NITRIDED = ("NT", "NV_nitr", "NV_nitrocar")
SURFACE_HARDENED = ("Eh", "IF", *NITRIDED)
SOFT_IRONS = ("GG", "GGG_ferr")
BOOK = "Gafitanu 2002"


def clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def is_external(z_each: int) -> bool:
    return z_each > 0
