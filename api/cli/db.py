"""`mechnorm db`."""

import codecs
from pathlib import Path

import click

from mechnorm.calc.errors import InputError
from mechnorm.cli._shared import answer, complain, format_option, write_whole
from mechnorm.kb.database import Database, Status, known_schemas
from mechnorm.readers.files import load
from mechnorm.readers.tables import TableOptions, column_meanings
from mechnorm.reports.layout import columns


@click.group("db")
def command() -> None:
    """Look after the database. MECHNORM_DATABASE_URL selects another than the embedded one."""


@command.command()
@format_option
def status(form: str) -> None:
    """Show where the database is and whether it is up to date. Changes nothing."""
    database = Database()
    _show(database, database.status(), form)


@command.command()
@format_option
def upgrade(form: str) -> None:
    """Migrate the database and load this release's data. Any command does so when it is needed."""
    database = Database()
    _show(database, database.upgrade(), form)


def _show(database: Database, found: Status, form: str) -> None:
    data = {
        "database": database.place,
        "schema": found.schema,
        "latest_schema": known_schemas()[-1],
        "revision": found.revision,
        "up_to_date": found.is_current,
    }
    state = "up to date" if found.is_current else "out of date" if found.schema else "empty"
    advice = "" if found.is_current else "; `mechnorm db upgrade` or any look-up sets it up"
    rows = [("database", database.place), ("schema", found.schema or "none"), ("state", state + advice)]
    answer(form, data, lambda: columns(rows))


_KIND = click.argument("kind", type=click.Choice(["bearings", "materials", "splines"]))


@command.command("import")
@_KIND
@click.argument("file")
@click.option("--source", help="Where the figures come from, for rows without a `source`.")
@click.option("--sheet", help="Name or number of the sheet to read.")
@click.option("--column", "names", multiple=True, metavar="HEADER=NAME", help="What a column stands for.")
@click.option("--encoding", help="Of a text file that is not Unicode, such as cp1250.")
@format_option
def import_rows(
    kind: str, file: str, source: str | None, sheet: str | None, names: tuple[str, ...], encoding: str | None, form: str
) -> None:
    """Add a company's own parts from a table: all of them, or none. A part that was imported before is replaced.

    `mechnorm db export KIND` prints the columns.
    """
    from mechnorm.company.transfer import import_table

    count, notes = import_table(kind, load(file, encoding), TableOptions(sheet, column_meanings(names)), source)
    answer(form, {"kind": kind, "rows": count}, lambda: [f"Rows of {kind} imported: {count}."])
    complain(*notes)


@command.command()
@_KIND
@click.option("--output", "-o", type=click.Path(path_type=Path), help="Write to this CSV file.")
def export(kind: str, output: Path | None) -> None:
    """Print the company's own parts as the CSV that `db import` reads."""
    from mechnorm.company.transfer import export_table

    if output and output.suffix.lower() != ".csv":
        raise InputError(f"{output}: an export is CSV. End its name in .csv.")
    if output:
        write_whole(output, codecs.BOM_UTF8, export_table(kind))
    else:
        click.echo(export_table(kind), nl=False)
