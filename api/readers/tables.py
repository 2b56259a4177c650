"""Finds the table in a file as people save it: past cover sheets, titles and empty rows, at any delimiter."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import islice

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.readers.decimals import decimal_marks, readings, settled
from mechnorm.readers.files import Upload
from mechnorm.readers.headers import is_unit, meaning_of, words_of
from mechnorm.readers.sheets import Cell, Grid, Row, column_letter, grids
from mechnorm.rules.report import Sheet

MOST_COLUMNS = 1000
_HEADER_WITHIN = 100
_TOTAL = re.compile(r"(?i)(grand |sub)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|somme|suma|totale?)\W*")


@dataclass(frozen=True)
class TableOptions:
    """`columns` says what a header stands for; an empty meaning leaves its column unused."""

    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)


def column_meanings(pairs: Iterable[str]) -> dict[str, str]:
    meanings = {header: name for header, _, name in (pair.rpartition("=") for pair in pairs)}
    if "" in meanings:
        raise InputError('a column is named as HEADER=NAME, such as "Moment [Nm]=torque".', name="column")
    return meanings


@dataclass
class Table:
    file: str
    header_row: int
    headers: list[str]  # as the user wrote them
    names: list[str]  # the same, or what the user said that they stand for
    rows: list[Row]
    delimiter: str | None
    notes: list[str]
    totals: list[Row] = field(default_factory=list)  # not judged, but returned with the others
    _readings: dict[int, dict[str, str]] = field(default_factory=dict)
    has_decimal_comma: bool = False

    def column(self, meaning: str) -> int | None:
        found = [i for i, name in enumerate(self.names) if meaning_of(name) == meaning]
        if len(found) > 1:
            raise self.twice(found, meaning)
        return next(iter(found), None)

    def twice(self, columns: list[int], meaning: str) -> InputError:
        both = listed([f'"{self.headers[i]}"' for i in columns], "and")
        return self.error(f'the columns {both} both give {meaning}. Keep one, or set one aside: --column "HEADER=".')

    def error(self, message: str) -> InputError:
        return InputError(f"{self.file}:{self.header_row}: {message}")

    def hold_numbers(self, columns: Mapping[int, bool]) -> None:
        """Declares the columns of numbers, and for each whether it is `precise`."""
        marks = {i: decimal_marks(row.cells[i] for row in self.rows) for i in columns}
        in_file = set().union(*marks.values())
        self._readings = {i: readings(marks[i], in_file, self.delimiter, precise) for i, precise in columns.items()}
        self.has_decimal_comma = self.delimiter == ";" and in_file != {"."}

    def value(self, row: Row, column: int) -> Cell:
        """The cell, with its number unambiguous."""
        try:
            return settled(row.cells[column], self._readings[column]) if column in self._readings else row.cells[column]
        except InputError as error:
            raise InputError(f"cell {column_letter(column)}{row.number}: {error}") from None

    def carried(self, row: Row, columns: list[int]) -> dict[str, Cell]:
        return {self.headers[i]: row.cells[i] for i in columns if row.cells[i] != ""}

    def note_unused(self, columns: list[int]) -> None:
        if columns:
            self.notes.append(f"Columns that were not used: {', '.join(self.headers[i] for i in columns)}")

    def as_sheet(self) -> Sheet:
        rows = {row.number: row.cells for row in sorted(self.rows + self.totals, key=lambda row: row.number)}
        delimiter = ";" if self.delimiter == ";" else ","
        return Sheet.model_construct(
            headers=self.headers, rows=rows, delimiter=delimiter, has_decimal_comma=self.has_decimal_comma
        )


def read_table(file: Upload, options: TableOptions, knows: Callable[[str], bool], expected: str) -> Table:
    """The header is the row in which `knows` recognises the most cells. `expected` says which columns are needed."""
    mapped = {words_of(side) for pair in options.columns.items() for side in pair if side}

    def score(row: Row) -> int:
        return len(
            {
                c
                for c in row.cells[:MOST_COLUMNS]
                if isinstance(c, str) and c.strip() and len(c) < 100 and (words_of(c) in mapped or knows(c))
            }
        )

    candidates, notes = grids(file, options.sheet)
    tops = [(max(islice(_filled(grid), _HEADER_WITHIN), key=score, default=Row(0, [])), grid) for grid in candidates]
    header, grid = max(tops, key=lambda top: score(top[0]), default=(Row(0, []), None))
    if grid is None or not score(header):
        raise InputError(f"{file.name}: no row looks like the header of a table. {expected}")
    if others := [
        other.sheet for top, other in tops if other.sheet != grid.sheet and score(top) >= min(2, score(header))
    ]:
        notes.append(f'Only the sheet "{grid.sheet}" was read. --sheet selects {listed(others)}.')
    headers, rows = _under(header, grid)
    table = Table(file.name, header.number, headers, list(headers), rows, grid.delimiter, notes)
    if len(headers) > MOST_COLUMNS:
        raise table.error(f"a table may have {MOST_COLUMNS} columns at most. Delete some.")
    if totals := [row for row in rows if _is_total(row)]:
        numbers = {row.number for row in totals}
        table.rows, table.totals = [row for row in rows if row.number not in numbers], totals
        notes.append(f"Taken for a total, and not checked: row {listed(sorted(numbers), 'and')}.")
    if not table.rows:
        raise table.error("there are no rows under the header. Add some.")
    for one, other in options.columns.items():
        _rename(table, one, other)
    return table


def _is_total(row: Row) -> bool:
    words = [cell for cell in row.cells if isinstance(cell, str) and cell[:1].isalpha()]
    return (
        len(words) == 1
        and bool(_TOTAL.fullmatch(words[0]))
        and not any(re.search(r"[0-9] ?[a-zA-Z×]", str(c)) for c in row.cells)
    )


def _filled(grid: Grid) -> "filter[Row]":
    return filter(lambda row: any(not isinstance(cell, str) or cell.strip() for cell in row.cells), grid.rows())


def _under(header: Row, grid: Grid) -> tuple[list[str], list[Row]]:
    """Rows as wide as the header, without its repeats. A row of units right under it joins it."""
    rows = [row for row in _filled(grid) if row.number > header.number and row.cells != header.cells]
    headers = [" ".join(str(cell).split()) for cell in header.cells]
    widths = [len(row.cells) for row in rows]
    if grid.may_be_cut_off and len(rows) > 1 and widths[-1] < len(headers) <= min(widths[:-1]):
        rows[-1].fault = "the file ends in the middle of this row. Export it again, or complete the row."
    for row in rows:
        row.cells = [cell.strip() if isinstance(cell, str) else cell for cell in row.cells]
    if len(rows) > 1 and all(cell == "" or is_unit(str(cell)) for cell in rows[0].cells):
        for i, unit in enumerate(rows.pop(0).cells[: len(headers)]):
            headers[i] += f" [{str(unit).strip('[]()')}]" if unit and not headers[i].endswith(("]", ")")) else ""
    while not headers[-1] and all(cell == "" for row in rows for cell in row.cells[len(headers) - 1 : len(headers)]):
        headers.pop()
    for row in rows:
        if any(cell != "" for cell in row.cells[len(headers) :]):
            row.fault = (
                row.fault or f'it has more cells than the header. Put a cell that holds "{grid.delimiter}" in quotes.'
            )
        else:
            row.cells = [*row.cells[: len(headers)], *[""] * (len(headers) - len(row.cells))]
    return [name or f"column {column_letter(i)}" for i, name in enumerate(headers)], rows


def _rename(table: Table, one: str, other: str) -> None:
    """Either side may be the header. A unit in the header goes with the column."""
    for header, name in ((one, other), (other, one)):
        for i, written in enumerate(table.headers):
            if header and words_of(header) in (words_of(written), words_of(re.sub(r"[\[(].*", "", written))):
                unit = re.search(r"[\[(].*", written) if name and not re.search(r"[\[(]", name) else None
                table.names[i] = f"{name} {unit[0]}" if unit else name
                return
    hint = did_you_mean(one, table.headers, f"It has {listed(table.headers, 'and')}.")
    raise table.error(f'there is no column "{one}". {hint}')


def cell_text(cell: Cell, name: str = "") -> str:
    """A spreadsheet holds the material number 1.0050 as 1.005."""
    text = str(cell)
    return text.ljust(6, "0") if name.endswith("material") and re.fullmatch(r"[0-3][.,][0-9]{1,3}", text) else text
