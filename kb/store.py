"""Serves the tables from memory, and forgets them when the database's revision counter moves."""

import functools
import math
import os
import threading
import time
from collections import namedtuple
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, ParamSpec, Protocol, TypeVar, cast

from sqlalchemy import Connection, select, update

from mechnorm.kb.database import Database, Status
from mechnorm.kb.tables import table_of
from mechnorm.kb.tables.base import Fact, State

P = ParamSpec("P")
T = TypeVar("T")
K = TypeVar("K", bound=Hashable)
F = TypeVar("F", bound=Fact)

_POLL_S = 2.0
_SERVER_POLL_S = 0.1


class _Store:
    def __init__(self) -> None:
        self.database: Database | None = None
        self.status = Status()
        self.polled_at = -math.inf
        self.file_stamp: tuple[int, int] | None = None
        self.generation = 0  # part of every cache key, so that an answer from before a change is never served after it
        self.forgetters: list[Callable[[], None]] = []
        self.lock = threading.RLock()

    def current(self, asked_at: float | None = None) -> Database:
        """Asks the database what has changed, unless that was done since `asked_at`."""
        with self.lock:
            if self.database is None:
                database = Database()
                self.adopt(database, database.upgrade())
            elif self.polled_at < (time.monotonic() - _POLL_S if asked_at is None else asked_at):
                started, stamp = time.monotonic(), self.stamp()
                self.adopt(self.database, self.database.status())
                self.polled_at, self.file_stamp = started, stamp
            assert self.database is not None
            return self.database

    def adopt(self, database: Database | None, status: Status) -> None:
        if (database, status) != (self.database, self.status):
            self.generation += 1
            for forget in self.forgetters:
                forget()
        self.database, self.status = database, status
        self.polled_at, self.file_stamp = time.monotonic() if database else -math.inf, None

    def stamp(self) -> tuple[int, int] | None:
        with suppress(OSError):
            if self.database and self.database.file:
                found = os.stat(self.database.file)  # noqa: PTH116
                return found.st_mtime_ns, found.st_size
        return None


_store = _Store()


def database() -> Database:
    """Migrated and seeded."""
    return _store.current()


def refresh() -> None:
    """Makes every later look-up see what was committed before now."""
    _store.current(asked_at=time.monotonic())


def may_be_stale() -> bool:
    """Without waiting for the database: a server asks before each request, and refreshes only if it must."""
    age = time.monotonic() - _store.polled_at
    return age > _SERVER_POLL_S or _store.stamp() != _store.file_stamp


@contextmanager
def changing() -> Iterator[Connection]:
    """A transaction on what processes hold in memory. Counting the revision up first also makes rivals wait."""
    state = table_of(State)
    with database().connect() as connection:
        connection.execute(update(state).values(revision=state.c.revision + 1))
        yield connection
        connection.commit()
    refresh()


def close() -> None:
    """Forgets the database; the next look-up finds it anew."""
    with _store.lock:
        _store.adopt(None, Status())


def data_version() -> str:
    """Names the data that look-ups are answered from."""
    _store.current()
    return f"{_store.status.seed_digest}{_store.status.own_digest or ''}"


def remembered(function: Callable[P, T]) -> Callable[P, T]:
    """Caches what is computed from the tables, until they change."""

    @functools.lru_cache(maxsize=2**15)
    def cached(_generation: int, *args: Any, **kwargs: Any) -> T:
        return function(*args, **kwargs)

    @functools.wraps(function)
    def fresh(*args: Any, **kwargs: Any) -> T:
        if time.monotonic() > _store.polled_at + _POLL_S:
            _store.current()
        return cached(_store.generation, *args, **kwargs)

    _store.forgetters.append(cached.cache_clear)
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
