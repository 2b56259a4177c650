"""A picture as data. A formula whose name ends in `_figure` gives one; reports only draw it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Role = Literal["result", "second", "limit", "allowed", "guide"]
Shape = Literal["line", "bars", "area", "points"]


@dataclass(frozen=True)
class Series:
    """An `area` is the polygon through its points. `role` sets the colour."""

    label: str
    shape: Shape
    x: list[float]
    y: list[float]
    role: Role = "result"


@dataclass(frozen=True)
class Figure:
    """`to_scale` is for a drawing. `categories` name the positions 0, 1, ... on the x axis."""

    title: str
    x_label: str
    y_label: str
    series: list[Series]
    to_scale: bool = False
    categories: tuple[str, ...] = ()


def series(label: str, shape: Shape, points: Iterable[tuple[float, float]], role: Role = "result") -> Series:
    pairs = [(float(f"{x:.6g}"), float(f"{y:.6g}")) for x, y in points]
    return Series(label, shape, [x for x, _ in pairs], [y for _, y in pairs], role)


def box(label: str, x: tuple[float, float], y: tuple[float, float], role: Role = "result") -> Series:
    return series(label, "area", [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])], role)
