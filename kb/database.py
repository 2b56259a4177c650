"""Finds the database, and brings it up to date without a set-up step."""

import atexit
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import platformdirs
from sqlalchemy import URL, Connection, Engine, create_engine, event, inspect, make_url, select, text
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.pool import NullPool

from mechnorm.kb.errors import KnowledgeBaseError
from mechnorm.kb.seeding import seed, seed_digest
from mechnorm.kb.tables import table_of
from mechnorm.kb.tables.base import State

URL_VARIABLE = "MECHNORM_DATABASE_URL"
MIGRATIONS = Path(__file__).parent / "migrations"
VERSION_TABLE = "mechnorm_version"  # not Alembic's default, which an application in the same database may be using
_WAIT_S = 120  # for another process that is seeding
_TEMPORARY = "mechnorm-unkept-"
_ADVISORY_LOCK = 0x6D6E6F726D


@dataclass(frozen=True)
class Status:
    schema: str | None = None
    seed_digest: str | None = None
    revision: int = 0
    own_digest: str | None = None

    @property
    def is_current(self) -> bool:
        return self.schema == known_schemas()[-1] and self.seed_digest == seed_digest()


def known_schemas() -> list[str]:
    """The migrations' numbers, read from their file names because Alembic is slow to import."""
    return sorted(path.name[:4] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


def now() -> str:
    return timestamp(datetime.now(UTC))


def timestamp(moment: datetime) -> str:
    """Of fixed width, so that it sorts as text."""
    return moment.astimezone(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")


class Database:
    def __init__(self, url: str | None = None) -> None:
        self.engine = _engine(url or os.environ.get(URL_VARIABLE) or _embedded_url())

    @property
    def place(self) -> str:
        """Where it is, without a password."""
        return self.file or str(self.engine.url.set(query={}))

    @property
    def file(self) -> str | None:
        return self.engine.url.database if self.engine.url.get_backend_name() == "sqlite" else None

    @property
    def is_temporary(self) -> bool:
        return Path(self.file or "").parent.name.startswith(_TEMPORARY)

    @contextmanager
    def connect(self) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                yield connection
        except DBAPIError as error:
            cause = str(error.orig).strip().splitlines()[0]
            raise KnowledgeBaseError(
                f"Cannot use the database at {self.place}: {cause}. Check that it can be reached and written. "
                f"If it is damaged, move it away and a new one is made; {URL_VARIABLE} selects another."
            ) from error

    def status(self) -> Status:
        with self.connect() as connection:
            return self._status(connection)

    def upgrade(self) -> Status:
        """Migrates and seeds in one transaction under one lock: a rival waits, and a kill leaves what was there."""
        if (status := self.status()).is_current:
            return status
        with self.connect() as connection:
            if connection.dialect.name == "sqlite":
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _ADVISORY_LOCK})
            if not self._status(connection).is_current:
                _migrate(connection)
                seed(connection)
            connection.commit()
            return self._status(connection)

    def _status(self, connection: Connection) -> Status:
        if not inspect(connection).has_table(VERSION_TABLE):
            return Status()
        schema = connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}"))
        if schema not in known_schemas():
            raise KnowledgeBaseError(
                f"The database at {self.place} was written by a newer mechnorm (schema {schema}). "
                f"Upgrade mechnorm, or select another database with {URL_VARIABLE}."
            )
        state = table_of(State)
        row = connection.execute(select(state)).first()
        return Status(schema, row.seed_digest, row.revision, row.own_digest) if row else Status(schema)


def _migrate(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, "head")


def _embedded_url() -> URL:
    """A file in the user's data folder or, where that cannot be written, in a folder that goes with the process."""
    folder = platformdirs.user_data_path("mechnorm", appauthor=False)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        usable = os.access(folder, os.W_OK) or (folder / "mechnorm.db").exists()
    except OSError:
        usable = False
    if not usable:
        folder = Path(tempfile.mkdtemp(prefix=_TEMPORARY))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return URL.create("sqlite", database=str(folder / "mechnorm.db"))


def _engine(address: str | URL) -> Engine:
    """No pool: connections are rare, and so none is ever shared with a forked child or outlives a server's restart."""
    expected = f"{URL_VARIABLE} must look like postgresql://user@host/name or sqlite:///path/to/file.db."
    try:
        url = make_url(address)
    except (ArgumentError, ValueError) as error:
        raise KnowledgeBaseError(expected) from error
    if url.get_backend_name() in ("postgresql", "postgres"):
        try:
            url = url.set(drivername="postgresql+psycopg", query={"connect_timeout": "5", **url.query})
            return create_engine(url, poolclass=NullPool)
        except ImportError as error:
            raise KnowledgeBaseError(
                'PostgreSQL needs its driver: install mechnorm with the extra "postgres".'
            ) from error
    if url.drivername != "sqlite" or url.host or url.database in (None, "", ":memory:"):
        raise KnowledgeBaseError(expected)
    engine = create_engine(url, poolclass=NullPool, connect_args={"timeout": _WAIT_S})
    event.listen(engine, "connect", _enforce_foreign_keys)
    return engine


def _enforce_foreign_keys(connection: Any, _record: Any) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
