"""A mapping that remembers where in a file it was written."""

from collections.abc import Iterator
from typing import Any


class Located(dict[str, Any]):
    def __init__(self, line: int | None = None) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int | None] = {}
        self.repeated: list[tuple[str, int | None]] = []

    def add(self, key: str, value: Any, line: int | None) -> None:
        """A second value for a key is kept out and noted, so that it is reported along with every other error."""
        if key in self:
            self.repeated.append((key, line))
        else:
            self[key], self.lines[key] = value, line


def repeated_keys(data: Any) -> Iterator[tuple[str, int | None]]:
    if isinstance(data, Located):
        yield from data.repeated
    for item in data.values() if isinstance(data, Located) else data if isinstance(data, list) else ():
        yield from repeated_keys(item)
