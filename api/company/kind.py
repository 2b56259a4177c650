"""What each kind of imported part declares."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from mechnorm.calc.evidence import Evidence
from mechnorm.kb.own_rows import Batch
from mechnorm.rules.inputs import Inputs, field

Record = dict[str, Any]


class Sourced(Inputs):
    source: str = field("Where the figures come from")
    evidence: Evidence = field("How far they can be trusted")


@dataclass(frozen=True)
class Kind:
    """check: completes a record, or refuses it; it also gets those before it. identity: see `replace_own`."""

    columns: type[Inputs]
    required: tuple[str, ...]
    check: Callable[[Record, list[Record]], None]
    stored: Callable[[list[Record]], Batch]
    identity: tuple[str, ...]
    exported: Callable[[], Iterable[Record]]
