"""Draws a figure as SVG that can stand inside a page."""

import hashlib
import html
import io
import re
import threading
from typing import Any

from mechnorm.calc.figure import Figure, Series

_COLOURS = {"result": "#1f5fa8", "second": "#d9822b", "limit": "#b3261e", "allowed": "#2e7d46", "guide": "#6b7480"}
_STYLE: Any = {
    "svg.fonttype": "none",
    "font.size": 9,
    "text.parse_math": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
}
_lock = threading.Lock()  # matplotlib's settings are global


def svg(figure: Figure) -> str:
    import matplotlib
    from matplotlib.figure import Figure as Canvas

    text, salt = io.StringIO(), hashlib.sha256(repr(figure).encode()).hexdigest()
    with _lock, matplotlib.rc_context(_STYLE | {"svg.hashsalt": salt}):
        canvas = Canvas(figsize=(5.2, 3.7), layout="constrained")
        axes = canvas.add_subplot(xlabel=figure.x_label, ylabel=figure.y_label)
        axes.set_title(figure.title, loc="left", fontsize=10, fontweight="bold")
        for series in figure.series:
            _draw(axes, series)
        if figure.categories:
            axes.set_xticks(range(len(figure.categories)), figure.categories)
        if figure.to_scale:
            axes.set_aspect("equal", adjustable="datalim")
        axes.grid(color="#e4e8ed", linewidth=0.6)
        if named := {label: handle for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)}:
            canvas.legend(named.values(), named, loc="outside lower center", ncols=2, frameon=False)
        canvas.savefig(text, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    drawn = re.sub(
        r'<defs>\s*<style.*?</defs>|(?<=<g) id="[^"]*"| xmlns(:xlink)?="[^"]*"', "", text.getvalue(), flags=re.DOTALL
    )
    return f'<svg role="img" aria-label="{html.escape(figure.title)}"{drawn.partition("<svg")[2]}'


def _draw(axes: Any, series: Series) -> None:
    colour, style = _COLOURS[series.role], {"label": series.label or None}
    if series.shape == "area":
        axes.fill(series.x, series.y, facecolor=f"{colour}40", edgecolor=colour, linewidth=1, **style)
    elif series.shape == "bars":
        axes.bar(series.x, series.y, color=colour, **style)
    elif series.shape == "points":
        axes.plot(series.x, series.y, "o", color=colour, markersize=5, **style)
    else:
        dashes = {"limit": "--", "allowed": "--", "guide": "-."}.get(series.role, "-")
        axes.plot(series.x, series.y, dashes, color=colour, linewidth=0.9 if series.role == "guide" else 1.6, **style)
