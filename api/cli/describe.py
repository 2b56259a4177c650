"""`mechnorm describe`."""

from collections.abc import Iterator
from typing import Any

import click

from mechnorm.calc.wording import show
from mechnorm.cli._shared import answer, format_option
from mechnorm.reports import reference
from mechnorm.reports.layout import citation, columns
from mechnorm.rules.registry import element_type


@click.command("describe")
@click.argument("name", metavar="[TYPE]", required=False)
@format_option
def command(name: str | None, form: str) -> None:
    """List the element types, or the inputs, quantities and rules of one."""
    if name is None:
        types = reference.types()
        answer(form, types, lambda: columns([each["type"], each["summary"]] for each in types))
    else:
        data = reference.describe(element_type(name))
        answer(form, data, lambda: _lines(data))


def _lines(data: dict[str, Any]) -> Iterator[str]:
    yield from [f"{data['type']}: {data['summary']}", "", "Inputs"]
    yield from columns(_inputs(data["inputs"]), "  ")
    yield from ["", "Quantities"]
    yield from columns(
        ([q["name"], q["unit"], q["ways"][-1]["help"] if q["ways"] else ""] for q in data["quantities"]), "  "
    )
    yield from ["", "Rules"]
    yield from columns(map(_rule, data["rules"]), "  ")


def _inputs(inputs: list[dict[str, Any]], indent: str = "") -> Iterator[list[str]]:
    for item in inputs:
        default = "" if item["default"] is None else f"; default {show(item['default'])}"
        yield [indent + item["name"], item["unit"], f"{item['help']} ({item['takes']}{default})"]
        yield from _inputs(item["fields"], "  ")


def _rule(rule: dict[str, Any]) -> list[str]:
    name = rule["id"] + (f" ({rule['part']})" if rule["part"] else "")
    return [name, rule["severity"], f"{rule['test']}   {citation(rule['source'], rule['evidence'])}"]
