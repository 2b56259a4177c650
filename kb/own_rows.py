"""A company's own rows among the shipped ones."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import delete, insert, select, update

from mechnorm.kb import store
from mechnorm.kb.tables import facts, table_of
from mechnorm.kb.tables.base import Fact, Source, State

Batch = Mapping[type[Fact], Sequence[dict[str, Any]]]


def replace_own(batch: Batch, identity: Sequence[str]) -> None:
    """All or nothing. Own rows that agree with a new one in the `identity` columns make way for it."""
    sources, keys = table_of(Source), {tuple(row[name] for name in identity) for rows in batch.values() for row in rows}
    with store.changing() as connection:
        cited = {row["source"] for rows in batch.values() for row in rows}
        for citation in sorted(cited - set(connection.scalars(select(sources.c.citation)))):
            connection.execute(insert(sources).values(citation=citation))
        for table, rows in ((table_of(model), rows) for model, rows in batch.items()):
            for old in connection.execute(select(table).where(~table.c.shipped)).mappings().all():
                if tuple(old[name] for name in identity) in keys:
                    connection.execute(delete(table).where(table.c.id == old["id"]))
            empty = {name: None for name in table.c.keys() if name != "id"}  # noqa: SIM118
            if rows:
                connection.execute(insert(table), [empty | row | {"shipped": False} for row in rows])
        own = [
            repr((table.name, [value for name, value in row.items() if name != "id"]))
            for table in map(table_of, facts().values())
            for row in connection.execute(select(table).where(~table.c.shipped)).mappings()
        ]
        digest = hashlib.sha256("\n".join(sorted(own)).encode()).hexdigest()
        connection.execute(update(table_of(State)).values(own_digest=digest))
