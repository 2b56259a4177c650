"""Finds where a function of one number changes sign, without the time that importing scipy takes."""

from collections.abc import Callable

from mechnorm.calc.errors import OutOfRange


def root(
    function: Callable[[float], float], low: float, high: float, what: str = "the equation", halvings: int = 42
) -> float:
    """By bisection, by default to twelve digits. `what` names the equation if the interval holds no solution."""
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if not at_low * at_high < 0:
        raise OutOfRange(f"{what} has no solution between {low:g} and {high:g}")
    for _ in range(halvings):
        middle = (low + high) / 2
        if (function(middle) < 0) == (at_low < 0):
            low = middle
        else:
            high = middle
    return (low + high) / 2
