"""Timing, and the row that a result is printed as."""

import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass
class Row:
    """The ratio is ours over theirs, so less is better and `most` is the target."""

    work: str
    ours: float
    against: str
    theirs: float
    most: float
    unit: str = "s"

    def __str__(self) -> str:
        ratio = self.ours / self.theirs
        target = f"≤ {self.most:g}" + ("" if ratio <= self.most else ", **missed**")
        cells = [self.work, self._shown(self.ours), self.against, self._shown(self.theirs), f"{ratio:.2f}", target]
        return f"| {' | '.join(cells)} |"

    def _shown(self, value: float) -> str:
        scale, unit = (
            (1, self.unit) if self.unit != "s" or value >= 0.1 else (1e3, "ms") if value >= 1e-3 else (1e6, "µs")
        )
        return f"{float(f'{value * scale:.3g}'):g} {unit}"


def best(*works: Callable[[], object], rounds: int = 5) -> list[float]:
    """The shortest time of each. They take turns, so that a busy moment hits all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds):
        for work, own in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(time.perf_counter() - start)
    return [min(own) for own in times]
