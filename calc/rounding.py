"""Sizes as a designer would choose them."""

from collections.abc import Iterator
from math import ceil, floor, log10

_STEPS = (10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95)


def round_sizes(low: float, high: float) -> Iterator[float]:
    """The round sizes from low to high, none below 1."""
    for exponent in range(-1, 4):
        sizes = (round(step * 10.0**exponent, 1) for step in _STEPS)
        yield from (size for size in sizes if low - 1e-9 <= size <= high + 1e-9 and (size >= 10 or size % 0.5 == 0))


def _step(number: float, digits: int) -> float:
    return 10.0 ** (floor(log10(number)) + 1 - digits)


def rounded_up(number: float, digits: int = 2) -> float:
    """A positive number, to so many significant digits."""
    return ceil(number / _step(number, digits) - 1e-9) * _step(number, digits)


def rounded_down(number: float, digits: int = 2) -> float:
    return floor(number / _step(number, digits) + 1e-9) * _step(number, digits)
