"""What the suggestions for all gears share."""

from collections.abc import Iterator
from math import ceil

from mechnorm.kb import gears
from mechnorm.rules.element import Change
from mechnorm.rules.elements._gear_material import OWN_MATERIAL, STRONGER_MATERIALS
from mechnorm.rules.run import Run


def round_width(width_mm: float) -> int:
    """Up, as a designer would."""
    step = 1 if width_mm <= 30 else 2 if width_mm <= 60 else 5 if width_mm <= 200 else 10
    return step * ceil(width_mm / step - 1e-9)


def overload(run: Run, prefix: str = "") -> float:
    """By about what factor the load on a rated pair is too high. Contact stress grows with its root."""
    shares = []
    for kind, power in (("h", 2), ("f", 1)):
        safeties = [run.need(f"{prefix}s_{kind}{gear}") for gear in "12"]
        if run.is_stated("peak_torque_nm"):
            safeties += [run.need(f"{prefix}s_{kind}_static{gear}") for gear in "12"]
        shares.append((run.need(f"s_{kind}min") / min(safeties)) ** power)
    return float(max(shares))


def modules_from(least_mm: float, count: int = 8) -> list[float]:
    return [module for module in gears.modules(preferred=True) if module >= least_mm * (1 - 1e-9)][:count]


def stronger_steels(run: Run, also: Change | None = None) -> Iterator[Change]:
    """The same steel for all gears, the cheapest first."""
    for steel in STRONGER_MATERIALS:
        yield {name: None for name in OWN_MATERIAL if run.is_stated(name)} | (also or {}) | steel
