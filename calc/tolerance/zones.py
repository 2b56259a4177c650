"""Tolerance zones as a picture."""

from mechnorm.calc.figure import Figure, Role, box, series
from mechnorm.calc.wording import signed


def draw_zones(title: str, zones: dict[str, tuple[float, float]]) -> Figure:
    """Each zone, by its name, with its lower and upper deviation."""
    roles: tuple[Role, ...] = ("result", "second")
    boxes = [
        box(f"{name}: {signed(ends[1])} / {signed(ends[0])} µm", (i - 0.3, i + 0.3), ends, roles[i])
        for i, (name, ends) in enumerate(zones.items())
    ]
    zero = series("nominal size", "line", [(-0.8, 0), (len(zones) - 0.2, 0)], "guide")
    return Figure(title, "", "deviation, µm", [*boxes, zero], categories=tuple(zones))
