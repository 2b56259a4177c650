"""A report as a table: the user's own rows and columns, with ours beside them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from mechnorm.reports.text import defaults, describe_suggestion, reasons
from mechnorm.rules.report import AnyReport, ElementReport, Line, PartsList

Cell = str | float | None
_OURS = ("verdict", "utilisation", "reason", "suggestion", "defaults", "notes")
_IDENTIFIED = ("part_type", "standard_designation", "material_grade")


@dataclass
class Rows:
    """`ours` is the index of the first column that we added; the verdict's is `verdict`, the utilisation's the next."""

    headers: list[str]
    rows: Iterator[list[Cell]]
    ours: int
    verdict: int


def as_rows(reports: Sequence[AnyReport]) -> Rows:
    """Several files share one table, with a column for the file."""
    own = list(dict.fromkeys(key for report in reports for key in _keys(report)))
    front = ["file"] if len(reports) > 1 else []
    added = [*(_IDENTIFIED if any(isinstance(report, PartsList) for report in reports) else ()), *_OURS]
    taken = {header.casefold() for header, _ in own}
    headers = [*front, *(header for header, _ in own), *(f"{n} (mechnorm)" if n in taken else n for n in added)]

    def rows() -> Iterator[list[Cell]]:
        for report in reports:
            keys, start = _keys(report), [report.file] if front else []
            judged = {element.row or -number: element for number, element in enumerate(report.elements)}
            for number in report.sheet.rows if report.sheet else judged:
                cells = report.sheet.rows[number] if report.sheet else _own_cells(judged[number])
                by_key = dict(zip(keys, cells, strict=False))
                ours = _added(judged[number], cells[len(keys) :]) if number in judged else [None] * len(added)
                yield [*start, *(by_key.get(key) for key in own), *ours[-len(added) :]]
            for error in report.errors:
                yield [
                    *start,
                    *[None] * (len(own) + len(added) - len(_OURS)),
                    "error",
                    None,
                    str(error),
                    None,
                    None,
                    None,
                ]

    return Rows(headers, rows(), len(front) + len(own), len(headers) - len(_OURS))


def _keys(report: AnyReport) -> list[tuple[str, int]]:
    """A header may stand twice."""
    headers = report.sheet.headers if report.sheet else ["id", "type", "label"]
    return [(header, headers[:i].count(header)) for i, header in enumerate(headers)]


def _own_cells(element: ElementReport) -> list[Any]:
    return [element.id, element.type, element.label]


def _added(element: ElementReport, surplus: list[Any]) -> list[Cell]:
    identified = [element.type, element.designation, element.material] if isinstance(element, Line) else [None] * 3
    notes = [*element.notes, *([f"Cells beyond the header: {', '.join(map(str, surplus))}"] if surplus else [])]
    return [
        *identified,
        element.verdict,
        None if element.utilisation is None else round(element.utilisation, 4),
        " | ".join(reasons(element)),
        " or ".join(map(describe_suggestion, element.suggestions)),
        ", ".join(defaults(element.quantities)),
        " ".join(notes),
    ]
