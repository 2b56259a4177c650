"""Works through a long table in pieces, on all cores where that pays."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

T = TypeVar("T")
_PIECE = 250
_WORTH_FORKING = 2000
_work: list[Callable[[int, int], list[Any]]] = []  # a forked process inherits it, so the table is never pickled


def in_chunks(work: Callable[[int, int], list[T]], count: int, *, may_fork: bool) -> Iterator[T]:
    """The results of `work(start, stop)` over all rows, in order."""
    yield from work(0, _PIECE)  # here, so that the others start with the tables loaded
    starts = range(_PIECE, count, _PIECE)
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1  # elsewhere forking is not safe
    if not may_fork or count < _WORTH_FORKING or cores == 1 or threading.active_count() > 1:
        for start in starts:
            yield from work(start, start + _PIECE)
        return

    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    _work[:] = [work]
    pool = ProcessPoolExecutor(min(cores, 8), get_context("fork"), signal.signal, (signal.SIGINT, signal.SIG_IGN))
    try:
        for piece in pool.map(_piece, starts):
            yield from piece
    finally:
        pool.shutdown(cancel_futures=True)
        _work.clear()


def _piece(start: int) -> list[Any]:
    return _work[0](start, start + _PIECE)
