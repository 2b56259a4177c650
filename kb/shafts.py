"""Standard shaft ends and preferred numbers."""

from collections.abc import Iterator
from math import floor, log10

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.wording import plain, show
from mechnorm.kb.store import rows
from mechnorm.kb.tables.shafts import PreferredNumber, ShaftEnd


def end_from(diameter_mm: float) -> ShaftEnd:
    """The thinnest standard end that is at least so thick."""
    ends = [end for end in rows(ShaftEnd) if end.diameter_mm >= round(diameter_mm, 6)]
    if not ends:
        raise OutOfRange(f"no standard shaft end is as thick as {show(diameter_mm, 'mm')}")
    return min(ends, key=lambda end: end.diameter_mm)


def preferred(series: str, low: float, high: float) -> Iterator[float]:
    """The numbers of a series (`R20`, `R'40`) from `low` to `high`, rising."""
    decade = sorted(row.value for row in rows(PreferredNumber) if row.series == series)
    for power in range(floor(log10(low)), floor(log10(high)) + 1):
        yield from (number for value in decade if low <= (number := plain(value * 10.0**power)) <= high)
