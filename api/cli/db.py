"""`mechnorm db`."""

import click

from mechnorm.cli._shared import answer, format_option
from mechnorm.kb.database import Database, Status, known_schemas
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
