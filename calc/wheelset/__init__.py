"""Railway wheelsets: the wheel on its axle, the tyre on its centre, and the record of a pressing."""

from typing import Any, Literal

Standard = Literal["en13260", "uic813"]
BOUNDS = ("lower", "upper")

EN: dict[str, Any] = {"source": "EN 13260, from memory", "evidence": "recalled"}
UIC: dict[str, Any] = {"source": "UIC 813, from memory", "evidence": "recalled"}
BOTH: dict[str, Any] = {"source": "EN 13260 and UIC 813, from memory", "evidence": "recalled"}


def is_uic(standard: Standard) -> bool:
    return standard == "uic813"


def governing(least: float, greatest: float, lower: float, upper: float) -> float:
    """The end of a range that uses more of its limit. It is inside the limits only if the whole range is."""
    return least if least * greatest < lower * upper else greatest
