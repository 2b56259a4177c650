"""Pictures of a shaft."""

from mechnorm.calc.figure import Figure, Series, series
from mechnorm.calc.formula import formula
from mechnorm.calc.shaft.beam import ElasticLine, Layout
from mechnorm.calc.shaft.statics import Loading

_ALONG = "Position, mm"


def _outline(label: str, steps: list[tuple[float, float]]) -> Series:
    return series(label, "area", [*steps, *((x, -y) for x, y in reversed(steps))], "guide")


@formula()
def layout_figure(layout: Layout, loading: Loading) -> Figure:
    """The shaft to scale, with its bearings and an arrow at each load."""
    size = max(segment.diameter for segment in layout.segments)

    def radius(x: float) -> float:
        return min(segment.diameter for segment in layout.around(x)) / 2

    drawn = [_outline("Shaft", [(x, s.diameter / 2) for s in layout.segments for x in (s.start, s.end)])]
    if any(segment.bore for segment in layout.segments):
        drawn.append(_outline("Bore", [(x, s.bore / 2) for s in layout.segments for x in (s.start, s.end)]))
    for name, x in (("a", layout.a), ("b", layout.b)):
        foot = -radius(x) - size / 3
        corners = [(x, -radius(x)), (x - size / 5, foot), (x + size / 5, foot)]
        drawn.append(series(f"Bearing {name}", "area", corners, "allowed"))
    most = max(abs(load.force) for load in loading.applied) or 1
    for load in loading.applied:
        x, tip, barb = load.at, radius(load.at), size / 10
        values = (abs(load.force), "N across"), (load.axial, "N along"), (load.torque / 1000, "N·m")
        words = ", ".join(f"{value:.0f} {unit}" for value, unit in values if value)
        tail = tip + size * (0.4 + 0.8 * abs(load.force) / most)
        arrow = [(x, tail), (x, tip), (x - barb, tip + 2 * barb), (x, tip), (x + barb, tip + 2 * barb)]
        drawn.append(series(f"At {x:g} mm: {words or 'no load'}", "line", arrow, "result" if load.force else "second"))
    return Figure("Shaft, bearings and loads", _ALONG, "Radius, mm", drawn, to_scale=True)


@formula()
def moment_figure(layout: Layout, loading: Loading, elastic_line: ElasticLine) -> Figure:
    """Bending moment and torque along the shaft."""
    cuts = [(x, side) for x in elastic_line.samples(0, layout.length) for side in loading.cuts(x)]
    drawn = [series("Bending moment", "line", ((x, side.moment / 1000) for x, side in cuts))]
    if any(side.torque for _, side in cuts):
        drawn.append(series("Torque", "line", ((x, side.torque / 1000) for x, side in cuts), "second"))
    return Figure("Moments", _ALONG, "Moment, N·m", drawn)


@formula()
def deflection_figure(layout: Layout, elastic_line: ElasticLine) -> Figure:
    """Deflection along the shaft."""
    line = [(x, 1000 * elastic_line.deflection(x)) for x in elastic_line.samples(0, layout.length)]
    drawn = [
        series("Both planes", "line", ((x, abs(y)) for x, y in line)),
        series("In y", "line", ((x, y.real) for x, y in line), "second"),
        series("In z", "line", ((x, y.imag) for x, y in line), "guide"),
        series("Bearings", "points", [(layout.a, 0), (layout.b, 0)], "allowed"),
    ]
    return Figure("Deflection", _ALONG, "Deflection, µm", drawn)
