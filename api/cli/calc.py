"""`mechnorm calc`."""

from typing import Any

import click

from mechnorm.calc.wording import show
from mechnorm.cli._shared import answer, complain, format_option, pairs
from mechnorm.readers.structured import read_structured
from mechnorm.reports.layout import columns
from mechnorm.reports.text import explanation
from mechnorm.rules.assess import quantities
from mechnorm.rules.calculator import Calculator


@click.command("calc")
@click.argument("element_type", metavar="TYPE")
@click.argument("values", nargs=-1, metavar="NAME=VALUE...")
@click.option("--explain", is_flag=True, help="Show how each number came about.")
@format_option
def command(element_type: str, values: tuple[str, ...], explain: bool, form: str) -> None:
    """Derive all that some values allow, without a verdict.

    Any quantity may be given. A list is written as in YAML: "directions=[1, -1]".
    """
    calculator = Calculator(element_type, {name: _value(name, value) for name, value in pairs(values).items()})
    found = quantities(calculator.element, calculator.run, explain=explain)

    def lines() -> list[str]:
        rows = [[n, show(q.value, q.unit), "" if q.origin == "derived" else q.origin] for n, q in found.items()]
        return explanation(found) if explain else columns(rows)

    answer(form, {name: q.model_dump() if explain else q.value for name, q in found.items()}, lines)
    if form == "json":
        complain(*(f"Assumed {name} = {show(q.value)}." for name, q in found.items() if q.origin == "default"))
    complain(*calculator.remarks())


def _value(name: str, written: str) -> Any:
    return read_structured(written, f"{name}.yaml") if written.startswith("[") else written
