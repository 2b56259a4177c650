"""Loads the shipped CSV files into the database."""

import csv
import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import (
    Boolean,
    Column,
    Connection,
    Float,
    Integer,
    Table,
    UniqueConstraint,
    delete,
    insert,
    select,
    update,
)

import mechnorm.seeds
from mechnorm.kb.tables import facts, table_of
from mechnorm.kb.tables.base import Model, Source, State

FOLDER = Path(mechnorm.seeds.__file__).parent


@cache
def seed_digest() -> str:
    """Changes with any shipped figure, but not with the line ends of a checkout."""
    digest = hashlib.sha256()
    for path in sorted(FOLDER.glob("*.csv")):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def seed(connection: Connection) -> None:
    """Replaces the shipped rows, within the caller's transaction."""
    names = facts()
    tables = [table for table in Model.metadata.sorted_tables if table.name in names]
    rows = {table: _read(table) for table in tables}
    for table in reversed(tables):
        connection.execute(delete(table).where(table.c.shipped))
    _yield_to_own_rows(connection, rows)

    sources, state = table_of(Source), table_of(State)
    cited = {row["source"] for table in tables for row in rows[table]}
    if new := cited - set(connection.scalars(select(sources.c.citation))):
        connection.execute(insert(sources), [{"citation": citation} for citation in sorted(new)])
    for table in tables:
        connection.execute(insert(table), rows[table])

    if not connection.execute(update(state).values(seed_digest=seed_digest(), revision=state.c.revision + 1)).rowcount:
        connection.execute(insert(state).values(id=1, seed_digest=seed_digest(), revision=1))


def _yield_to_own_rows(connection: Connection, rows: dict[Table, list[dict[str, Any]]]) -> None:
    """Where a release brings a part that the company has imported, the company's stays, with all its details."""
    taken: dict[Column[Any], set[Any]] = {}
    for table in rows:
        own = connection.execute(select(table)).mappings().all()
        taken |= {column: {row[column.name] for row in own} for column in table.c}
        for key in (c.columns.keys() for c in table.constraints if own and isinstance(c, UniqueConstraint)):
            used = {tuple(row[name] for name in key) for row in own}
            rows[table] = [row for row in rows[table] if tuple(row.get(name) for name in key) not in used]
        for link in (link for link in table.foreign_keys if taken.get(link.column)):
            rows[table] = [row for row in rows[table] if row[link.parent.name] not in taken[link.column]]


def _read(table: Table) -> list[dict[str, Any]]:
    with (FOLDER / f"{table.name}.csv").open(encoding="utf-8", newline="") as file:
        lines = csv.reader(file)
        columns = [(name, _converter(table.c[name])) for name in next(lines)]
        return [
            {name: convert(cell) if cell else None for (name, convert), cell in zip(columns, line, strict=True)}
            | {"shipped": True}
            for line in lines
        ]


def _converter(column: Column[Any]) -> Callable[[str], Any]:
    if isinstance(column.type, Boolean):
        return {"true": True, "false": False}.__getitem__
    if isinstance(column.type, Integer):
        return int
    return float if isinstance(column.type, Float) else str
