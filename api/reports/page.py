"""The HTML report: one file that needs nothing else, and prints as a calculation record."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import jinja2
from markupsafe import Markup

from mechnorm.calc.wording import show
from mechnorm.reports import layout, text
from mechnorm.reports.drawing import svg
from mechnorm.reports.typeset import typeset
from mechnorm.rules.report import VERDICTS, AnyReport, ElementReport, Quantity

TEMPLATES = Path(__file__).parent / "templates"
_MOST_IN_FULL = 60  # elements; of more, only those that do not pass get a section, and none its steps and pictures


def render(reports: Sequence[AnyReport]) -> bytes:
    style = Markup((TEMPLATES / "report.css").read_text(encoding="utf-8"))
    return _template().render(reports=reports, style=style, most_in_full=_MOST_IN_FULL).encode(errors="replace")


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: "" if value is None else value,
    )
    environment.globals |= {"text": text, "layout": layout, "show": show, "worked": _worked, "ranked": _ranked}
    environment.globals["svg"] = lambda figure: Markup(svg(figure))
    return environment.get_template("report.html")


def _ranked(report: AnyReport) -> list[tuple[int, ElementReport]]:
    return sorted(enumerate(report.elements), key=lambda item: VERDICTS.index(item[1].verdict))


def _worked(quantity: Quantity) -> list[str]:
    """The formula in names, then with its numbers; or in words, where it is a table or a solver."""
    if not quantity.expression:
        return [(quantity.formula or "").rpartition(" = ")[0].rpartition(" ")[0].removesuffix(":")]
    steps = [quantity.expression, *(quantity.formula or "").split(" = ")[1:-1]]
    return [Markup("= ") + (typeset(step) or step) for step in steps if len(steps) <= 2 or step is steps[0]]
