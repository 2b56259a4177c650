"""The audit trail. Runs are added and read; nothing here changes or removes one."""

from collections.abc import Iterable, Sequence
from typing import Any

from sqlalchemy import ColumnElement, insert, select
from sqlalchemy.exc import IntegrityError

from mechnorm.kb import store
from mechnorm.kb.errors import Conflict
from mechnorm.kb.tables import table_of
from mechnorm.kb.tables.service import RunMetadata, StoredRun

_RUNS, _METADATA = table_of(StoredRun), table_of(RunMetadata)
_LONGEST_TAG = 200


def add(run: StoredRun, metadata: Iterable[tuple[str, str]]) -> StoredRun:
    """Committed when it returns. If a twin with the same idempotency key got in first, that one is returned."""
    with store.database().connect() as connection:
        try:
            added = connection.execute(
                insert(_RUNS).values(run.model_dump(exclude={"sequence"})).returning(_RUNS.c.sequence)
            )
            sequence = added.scalar_one()
            if tags := {(_tag(name), _tag(value)) for name, value in metadata}:
                connection.execute(insert(_METADATA), [{"name": n, "value": v, "run": sequence} for n, v in tags])
            connection.commit()
        except IntegrityError:
            connection.rollback()
            if first := repeated(run.key_name, run.idempotency_key, run.request_digest):
                return first
            raise
    return run


def repeated(key_name: str, idempotency_key: str | None, request_digest: str) -> StoredRun | None:
    first = _one(_RUNS.c.key_name == key_name, _RUNS.c.idempotency_key == idempotency_key) if idempotency_key else None
    if first and first.request_digest != request_digest:
        raise Conflict("this Idempotency-Key was used for another request. Use a new key for each new request.")
    return first


def get(run_id: str) -> StoredRun | None:
    return _one(_RUNS.c.id == storable(run_id))


def page(
    *,
    verdict: str | None,
    since: str | None,
    until: str | None,
    metadata: Sequence[tuple[str, str]],
    before: int | None,
    limit: int,
) -> Sequence[Any]:
    """Newest first, without their inputs and reports."""
    light = [column for column in _RUNS.c if column.name not in ("input", "report", "sheet")]
    conditions = [
        *([_RUNS.c.verdict == verdict] if verdict else []),
        *([_RUNS.c.created_at >= since] if since else []),
        *([_RUNS.c.created_at <= until] if until else []),
        *([_RUNS.c.sequence < before] if before else []),
    ]
    for name, value in metadata:
        tagged = select(_METADATA.c.run).where(_METADATA.c.name == _tag(name), _METADATA.c.value == _tag(value))
        conditions.append(_RUNS.c.sequence.in_(tagged))
    with store.database().connect() as connection:
        return connection.execute(
            select(*light).where(*conditions).order_by(_RUNS.c.sequence.desc()).limit(limit)
        ).all()


def storable(text: str) -> str:
    """PostgreSQL's text can hold neither a NUL nor half a surrogate pair. The input and the report keep both."""
    return text.replace("\0", "\ufffd").encode(errors="replace").decode()


def _tag(text: str) -> str:
    return storable(text[:_LONGEST_TAG])


def _one(*conditions: ColumnElement[bool]) -> StoredRun | None:
    with store.database().connect() as connection:
        row = connection.execute(select(_RUNS).where(*conditions)).mappings().first()
    return StoredRun(**row) if row else None
