"""A bearing's outline as a picture."""

from mechnorm.calc.figure import Figure, box, series
from mechnorm.calc.formula import formula
from mechnorm.calc.wording import show


@formula()
def outline_figure(bore_mm: float, outer_diameter_mm: float, width_mm: float) -> Figure:
    inner, outer, name = (
        bore_mm / 2,
        outer_diameter_mm / 2,
        " x ".join(map(show, (bore_mm, outer_diameter_mm, width_mm))),
    )
    halves = [box(f"bearing, {name} mm", (0, width_mm), (side * inner, side * outer)) for side in (1, -1)]
    shaft = box("shaft", (-width_mm, 2 * width_mm), (-inner, inner), "guide")
    axis = series("", "line", [(-1.3 * width_mm, 0), (2.3 * width_mm, 0)], "guide")
    return Figure("Boundary dimensions", "mm", "mm", [*halves, shaft, axis], to_scale=True)
