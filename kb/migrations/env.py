"""Alembic's entry point. `Database.upgrade` hands in its connection; the `alembic` command opens one."""

from alembic import context
from sqlalchemy import Connection

from mechnorm.kb.database import VERSION_TABLE, Database
from mechnorm.kb.tables import facts
from mechnorm.kb.tables.base import Model


def run(connection: Connection) -> None:
    facts()
    context.configure(connection, target_metadata=Model.metadata, version_table=VERSION_TABLE, render_as_batch=True)
    with context.begin_transaction():
        context.run_migrations()


if "connection" in context.config.attributes:
    run(context.config.attributes["connection"])
else:
    with Database().engine.begin() as own:
        run(own)
