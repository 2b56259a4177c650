"""Serves the tables from memory, and forgets them when the database's revision counter moves."""

import functools
import threading
import time
from collections import namedtuple
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, ParamSpec, Protocol, TypeVar, cast

from sqlalchemy import select

from mechnorm.kb.database import Database, Status
from mechnorm.kb.tables import table_of
from mechnorm.kb.tables.base import Fact

P = ParamSpec("P")
T = TypeVar("T")
K = TypeVar("K", bound=Hashable)
F = TypeVar("F", bound=Fact)

_POLL_S = 2.0


class _Store:
    def __init__(self) -> None:
        self.database: Database | None = None
        self.status = Status()
        self.next_poll = 0.0
        self.forgetters: list[Callable[[], None]] = []
        self.lock = threading.RLock()

    def current(self) -> Database:
        with self.lock:
            if self.database is None:
                database = Database()
                self.adopt(database, database.upgrade())
            elif time.monotonic() > self.next_poll:
                self.adopt(self.database, self.database.status())
            assert self.database is not None
            return self.database

    def adopt(self, database: Database | None, status: Status) -> None:
        if (database, status) != (self.database, self.status):
            for forget in self.forgetters:
                forget()
        self.database, self.status = database, status
        self.next_poll = time.monotonic() + _POLL_S if database else 0.0


_store = _Store()


def close() -> None:
    """Forgets the database; the next look-up finds it anew."""
    with _store.lock:
        _store.adopt(None, Status())


def data_version() -> str:
    """Names the data that look-ups are answered from."""
    _store.current()
    return str(_store.status.seed_digest)


def remembered(function: Callable[P, T]) -> Callable[P, T]:
    """Caches what is computed from the tables, until they change."""
    cached = functools.lru_cache(maxsize=2**15)(function)
    _store.forgetters.append(cached.cache_clear)

    @functools.wraps(function)
    def fresh(*args: Any, **kwargs: Any) -> T:
        if time.monotonic() > _store.next_poll:
            _store.current()
        return cached(*args, **kwargs)

    return cast(Callable[P, T], fresh)


@remembered
def rows(model: type[F]) -> Sequence[F]:
    """All rows in their order, as read-only tuples with the model's attributes: far lighter than model objects."""
    table = table_of(model)
    row = namedtuple(model.__name__, table.c.keys())  # type: ignore[misc]
    with _store.current().connect() as connection:
        return cast(Sequence[F], tuple(map(row._make, connection.execute(select(table).order_by(table.c.id)))))


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


class Band(Protocol):
    @property
    def over_mm(self) -> float: ...
    @property
    def up_to_mm(self) -> float | None: ...


B = TypeVar("B", bound=Band)


def band_of(size_mm: float, bands: Iterable[B]) -> B | None:
    """The first band with `over < size <= up_to`. A size from a unit conversion (30.000000000000004) is still 30."""
    size_mm = round(size_mm, 6)
    return next((b for b in bands if b.over_mm < size_mm and (b.up_to_mm is None or size_mm <= b.up_to_mm)), None)
