"""`mechnorm table`."""

from typing import Any

import click

from mechnorm.calc.wording import show
from mechnorm.cli._shared import answer, format_option, nothing_found, pairs
from mechnorm.lookups.tables import table
from mechnorm.reports.layout import columns


@click.command("table")
@click.argument("name", required=False)
@click.argument("filters", nargs=-1, metavar="[COLUMN=VALUE]...")
@format_option
def command(name: str | None, filters: tuple[str, ...], form: str) -> None:
    """List the tables of the knowledge base, or the rows of one. size_mm=30 picks a size band."""
    found = table(name, **pairs(filters))
    if not found:
        nothing_found(form, f"No row has these values. `mechnorm table {name}` shows all rows.")
    answer(form, found, lambda: _lines(found))


def _lines(found: list[dict[str, Any]]) -> list[str]:
    """Empty columns are left out, and the sources stand once, under the table."""
    sources = {
        source: f"[{n}]" for n, source in enumerate(dict.fromkeys(row.get("source") for row in found), 1) if source
    }
    shown = [{**row, "source": sources[row["source"]]} if sources else row for row in found]
    heads = [head for head in found[0] if any(row[head] is not None for row in found)]
    rows = [["" if row[head] is None else show(row[head], digits=7) for head in heads] for row in shown]
    return [*columns([heads, *rows]), *columns((mark, source) for source, mark in sources.items())]
