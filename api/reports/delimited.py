"""The CSV report."""

import csv
import io
import re
from collections.abc import Sequence

from mechnorm.reports.rows import Cell, as_rows
from mechnorm.rules.report import AnyReport

_NUMBER = re.compile(r"[+-]?[0-9.,]+(?:[eE][+-]?[0-9]+)?")


def render(reports: Sequence[AnyReport]) -> bytes:
    """With the user's own delimiter and decimal mark, so that their spreadsheet opens it as it opened theirs."""
    sheet, table, content = reports[0].sheet, as_rows(reports), io.BytesIO()
    text = io.TextIOWrapper(content, "utf-8", "replace", newline="")  # a quarter of the memory of a StringIO
    mark = "," if sheet and sheet.has_decimal_comma else "."
    writer = csv.writer(text, delimiter=sheet.delimiter if sheet else ",")
    writer.writerow(inert(header) for header in table.headers)
    writer.writerows([inert(cell, mark) for cell in row] for row in table.rows)
    text.flush()
    return content.getvalue()


def inert(cell: Cell, decimal_mark: str = ".") -> str:
    """A spreadsheet would run text that starts like a formula; an apostrophe keeps it text."""
    if not isinstance(cell, str):
        return "" if cell is None else str(cell).replace(".", decimal_mark)
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(cell) else cell
