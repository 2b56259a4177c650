"""How far a figure can be trusted."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, Literal, Protocol, TypeVar, get_args

T = TypeVar("T")
Evidence = Literal["two-sources", "derived", "one-source", "recalled"]
LEVELS: tuple[Evidence, ...] = get_args(Evidence)  # strongest first

OWN_PRACTICE = "mechnorm practice"
"""The source of a convention of ours. No publication confirms it, so its evidence is `recalled`."""


def weakest(levels: Iterable[str | None]) -> Evidence:
    """The weakest of the levels. What rests on no table and no publication is plain arithmetic: `derived`."""
    found = set(levels)
    for level in reversed(LEVELS):
        if level in found:
            return level
    return "derived"


class Sourced(Protocol):
    @property
    def source(self) -> str: ...
    @property
    def evidence(self) -> str: ...


def provenance(*rows: Sourced) -> tuple[str, Evidence]:
    """The source and the evidence of a figure that is made from several rows."""
    return " + ".join(dict.fromkeys(work for row in rows for work in row.source.split(" + "))), weakest(
        row.evidence for row in rows
    )


@dataclass(frozen=True)
class Cited(Generic[T]):
    """One value from a table row. A formula that returns it gives `value`, with the row's source and evidence."""

    value: T
    source: str
    evidence: str
