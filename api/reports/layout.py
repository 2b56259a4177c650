"""Plain text in columns."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Users' text must not move the cursor, or start a line that looks like ours."""
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def columns(rows: Iterable[Sequence[object]], indent: str = "") -> list[str]:
    """A row's last cell runs on, and does not widen its column."""
    table = [["" if cell is None else printable(str(cell)) for cell in row] for row in rows]
    widths: dict[int, int] = {}
    for row in table:
        for i, cell in enumerate(row[:-1]):
            widths[i] = max(widths.get(i, 0), len(cell))
    return [(indent + "  ".join(cell.ljust(widths.get(i, 0)) for i, cell in enumerate(row))).rstrip() for row in table]


def citation(source: str | None, evidence: str | None = None) -> str:
    """The publication and its evidence. Where each figure was seen is left to JSON and `mechnorm table`."""
    works = (re.sub(r"[;,] seen (in|at) .*", "", work) for work in (source or "").split(" + "))
    return " ".join(filter(None, ["; ".join(dict.fromkeys(works)), f"[{evidence}]" if evidence else ""]))


def percent(share: float | None) -> str:
    """A share over the limit never shows as 100 %."""
    if share is None:
        return ""
    return f"{max(100 * share, 100.1):.1f} %" if 1 + 1e-9 < share < 1.005 else f"{100 * share:.0f} %"


def json_bytes(data: Any) -> bytes:
    return json.dumps(data, indent=2, ensure_ascii=False).encode(errors="backslashreplace")
