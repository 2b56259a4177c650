"""The XLSX report: the rows, coloured and with filters, and a summary."""

import io
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from mechnorm.reports.rows import Cell, as_rows
from mechnorm.reports.text import edition
from mechnorm.rules.report import VERDICTS, AnyReport

_COLOURS = {"error": "#E4CCF0", "fail": "#FFC7CE", "incomplete": "#FCD9B6", "warn": "#FFEB9C", "pass": "#C6EFCE"}
_SURROGATE = re.compile(r"[\ud800-\udfff]")


def render(reports: Sequence[AnyReport]) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        styles = {verdict: book.add_format({"bg_color": colour, "bold": True}) for verdict, colour in _COLOURS.items()}
        styles["theirs"] = book.add_format({"bold": True, "bottom": 1})
        styles["ours"] = book.add_format({"bold": True, "bottom": 1, "bg_color": "#DDE5EE"})
        styles["share"] = book.add_format({"num_format": "0%"})
        _results(book.add_worksheet("Results"), reports, styles)
        _summary(book.add_worksheet("Summary"), reports, styles)
    return content.getvalue()


def _results(sheet: Any, reports: Sequence[AnyReport], styles: dict[str, Any]) -> None:
    table, last = as_rows(reports), 0
    widths = [len(header) + 3 for header in table.headers]
    for column, header in enumerate(table.headers):
        _write(sheet, 0, column, header, styles["ours" if column >= table.ours else "theirs"])
    for last, row in enumerate(table.rows, 1):
        special = {table.verdict: styles.get(str(row[table.verdict])), table.verdict + 1: styles["share"]}
        for column, cell in enumerate(row):
            _write(sheet, last, column, cell, special.get(column))
            widths[column] = max(widths[column], len(cell) + 1 if isinstance(cell, str) else 0)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, 70))
    sheet.autofilter(0, 0, last, len(widths) - 1)
    sheet.freeze_panes(1, 0)


def _summary(sheet: Any, reports: Sequence[AnyReport], styles: dict[str, Any]) -> None:
    rows: list[tuple[str, Cell]] = []
    for report in reports:
        counts = Counter(element.verdict for element in report.elements)
        rows += [("file", report.file), ("name", report.name), ("verdict", report.verdict)]
        rows += [(verdict, counts[verdict]) for verdict in VERDICTS if counts[verdict]]
        rows += [*(("note", note) for note in report.notes), ("checked by", edition(report)), ("", "")]
    sheet.set_column(0, 0, 14)
    sheet.set_column(1, 1, 70)
    for number, (name, value) in enumerate(row for row in rows if row[1] is not None):
        _write(sheet, number, 0, name, styles.get(name))
        _write(sheet, number, 1, value, styles.get(str(value)) if name == "verdict" else None)


def _write(sheet: Any, row: int, column: int, cell: Cell, style: Any) -> None:
    """Never through `write`, which would turn the user's text into formulas and links."""
    if isinstance(cell, int | float):
        sheet.write_number(row, column, cell, style)
    elif cell:
        text = _SURROGATE.sub("?", cell)
        sheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text, style)  # else taken for markup
