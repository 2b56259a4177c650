"""Reads between the points of a small table."""

from collections.abc import Sequence
from itertools import pairwise


def held(x: float, points: Sequence[tuple[float, float]]) -> float:
    """Linear between points in rising order of x. Outside them the end value holds: use it where a method says so."""
    if x <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if x < x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]
