"""The standard sizes of straight-sided splines and serrations, and the nearest ones to any other."""

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import show
from mechnorm.kb.splines import involute
from mechnorm.kb.splines.callout import Callout, joined
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.splines import Serration, StraightSpline

_SERIES_OF = {
    **dict.fromkeys(("DIN 5462", "STAS 1768"), "light"),
    **dict.fromkeys(("DIN 5463", "STAS 1769"), "medium"),
    **dict.fromkeys(("DIN 5464", "STAS 1770"), "heavy"),
}


@remembered
def straight_sizes() -> dict[tuple[float, float, float], StraightSpline]:
    """By teeth, minor and major diameter."""
    return {(row.teeth, row.minor_diameter_mm, row.major_diameter_mm): row for row in rows(StraightSpline)}


@remembered
def serrations() -> dict[float, Serration]:
    return {row.nominal_diameter_mm: row for row in rows(Serration)}


def _key(c: Callout) -> tuple[float, float, float]:
    return c.teeth or 0, round(c.minor_diameter_mm or 0, 6), round(c.major_diameter_mm or 0, 6)


def straight_row(callout: Callout) -> StraightSpline | None:
    return straight_sizes().get(_key(callout))


def din_serration(minor_mm: float, major_mm: float) -> Serration:
    """DIN 5481 names a size by two rounded diameters."""
    listed = sorted(
        (row for row in rows(Serration) if row.din_5481_size), key=lambda row: abs(row.nominal_diameter_mm - major_mm)
    )
    for row in listed:
        if row.din_5481_size == joined(minor_mm, major_mm):
            return row
    raise InputError(f"DIN 5481 has no such size. Nearest: {', '.join(str(row.din_5481_size) for row in listed[:2])}.")


def nearest_sizes(callout: Callout, count: int = 2) -> list[Callout]:
    """The standard sizes of the same kind that differ least from this one."""
    if callout.profile == "involute":
        return involute.nearest_sizes(callout, count)
    if callout.profile == "serration":
        diameters = sorted(serrations(), key=lambda size: abs(size - (callout.nominal_diameter_mm or 0)))
        return [Callout("serration", nominal_diameter_mm=size) for size in diameters[:count]]
    wanted = _key(callout)
    keys = sorted(straight_sizes(), key=lambda key: sum(abs(a - b) for a, b in zip(key, wanted, strict=True)))
    return [Callout("straight", teeth=int(z), minor_diameter_mm=d, major_diameter_mm=D) for z, d, D in keys[:count]]


def size_fault(callout: Callout) -> str:
    """Why this is no standard size, with the nearest ones; empty if it is one."""
    if callout.profile == "involute":
        return involute.size_fault(callout)
    if callout.profile == "serration":
        if round(callout.nominal_diameter_mm or 0, 6) in serrations():
            return ""
        nearest = ", ".join(show(size.nominal_diameter_mm) for size in nearest_sizes(callout))
        return f"{show(callout.nominal_diameter_mm)} is not a standard serration. Nearest: {nearest}."
    if not (row := straight_row(callout)):
        found = [straight_sizes()[_key(size)] for size in nearest_sizes(callout)]
        nearest = ", ".join(f"{near.designation} ({near.series})" for near in found)
        return f"{joined(*_key(callout))} is not a standard size. Nearest: {nearest}."
    if callout.width_mm and abs(callout.width_mm - row.width_mm) > 1e-6:
        return f"The standard width of {row.designation} is {show(row.width_mm)} mm, not {show(callout.width_mm)} mm."
    if _SERIES_OF.get(callout.named_standard or "", row.series) != row.series:
        return f"{row.designation} is of the {row.series} series, which {callout.named_standard} does not hold."
    return ""
