"""A mapping that remembers where in a file it was written, so that an error can say so."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.rules.report import Problem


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


class Place:
    """Gives an error in one mapping its file and line."""

    def __init__(self, file: str | None, mapping: Any) -> None:
        self.file = file
        self.mapping = mapping if isinstance(mapping, Located) else Located()
        self.keys: dict[str, str] = {}  # the key that the user wrote for each input

    def problem(self, error: InputError) -> Problem:
        name = error.name or ""
        line = self.mapping.lines.get(self.keys.get(name, name), self.mapping.line)
        return Problem(message=str(error), input=error.name, code=error.code, file=self.file, line=line)

    def repeats(self, but: str = "") -> list[Problem]:
        """Keys that stand twice, here or in any value but that of one key."""
        inside = [value for key, value in self.mapping.items() if key != but and isinstance(value, list | dict)]
        return [
            Problem(message=f'"{key}" is given twice. Keep one.', input=key, file=self.file, line=line)
            for key, line in [*self.mapping.repeated, *_repeated_keys(inside)]
        ]


def _repeated_keys(data: Any) -> Iterator[tuple[str, int | None]]:
    if isinstance(data, Located):
        yield from data.repeated
    for item in data.values() if isinstance(data, Located) else data if isinstance(data, list) else ():
        yield from _repeated_keys(item)


def unknown_keys(mapping: Mapping[Any, Any], known: Iterable[str]) -> Iterator[InputError]:
    known = list(known)
    for key in map(str, mapping):
        if key not in known:
            hint = did_you_mean(key, known, f"The keys here are {listed([k for k in known if k[0] != '$'], 'and')}.")
            yield InputError(f'unknown key "{key}". {hint}', name=key)
