"""Press and shrink fits. An interference is on the diameter, and positive when the shaft is the larger part."""

from typing import Literal

DIN = "DIN 7190-1:2017"
ELASTICITY = "plane-stress elasticity"
PARTS = ("hub", "shaft")
ENDS = ("min", "max")

Mode = Literal["elastic", "elastic_plastic"]
Criterion = Literal["din", "von_mises", "tresca"]
Joining = Literal["press", "shrink", "oil_injection"]


def is_plastic(design_mode: Mode) -> bool:
    return design_mode == "elastic_plastic"


def rotates(speed_rpm: float) -> bool:
    return speed_rpm > 0


def is_tapered(taper_ratio: float) -> bool:
    return taper_ratio > 0
