"""The cells of a CSV, TSV, XLSX, XLS or ODS file, before anything is known of their meaning."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed, plain
from mechnorm.readers.files import Upload, decoded

Cell = str | float
MOST_ROWS = 1_000_000
MOST_CELLS = 20_000_000
MOST_UNPACKED_BYTES = 300_000_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(slots=True)
class Row:
    number: int
    cells: list[Cell]
    fault: str | None = None


@dataclass(frozen=True)
class Grid:
    """One way to see a file as rows: a sheet of a workbook, or a text split at one delimiter."""

    rows: Callable[[], Iterator[Row]]
    sheet: str | None = None
    delimiter: str | None = None
    may_be_cut_off: bool = False  # the text ends within a line


def is_workbook(file: Upload) -> bool:
    return file.content.startswith((_ZIP, _OLD_EXCEL))


def grids(file: Upload, sheet: str | None) -> tuple[list[Grid], list[str]]:
    """The candidates, and notes on how the file was read."""
    if is_workbook(file):
        return _sheets(file, sheet), []
    text, notes = decoded(file)
    lines = text.split("\n")
    if len(lines) > MOST_ROWS + 100:
        raise InputError(f"{file.name}: a table may have {MOST_ROWS} rows at most. Split it.")
    declared = re.fullmatch(r'"?sep=([^"\w])"?[,;\t ]*', lines[0], re.IGNORECASE)
    return [
        Grid(partial(_records, lines, d), None, d, bool(lines[-1])) for d in (declared[1] if declared else ",;\t|")
    ], notes


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _records(lines: list[str], delimiter: str) -> Iterator[Row]:
    """A quote that is never closed spoils its own line, and does not swallow those after it."""
    start = number = 0
    while start < len(lines):
        rest = (lines[i] + "\n" for i in range(start, len(lines)))
        reader, done = csv.reader(rest, delimiter=delimiter, strict=True, skipinitialspace=True), 0
        try:
            for cells in reader:
                number, done = number + 1, reader.line_num
                yield Row(number, list(cells))
            return
        except csv.Error:
            line, start, number = lines[start + done], start + done + 1, number + 1
            if line.count('"') % 2 or len(line) > csv.field_size_limit():
                yield Row(number, list(line.split(delimiter)), "a quote is not closed. Close it, or remove it.")
            else:
                yield Row(number, list(next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))))


def _sheets(file: Upload, wanted: str | None) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        lost = _lost_cells(file) if file.content.startswith(_ZIP) else {}
        workbook = CalamineWorkbook.from_filelike(_with_errors_as_text(file.content))
        names = [each.name for each in workbook.sheets_metadata if each.visible == SheetVisibleEnum.Visible]
        names = [_chosen(file, workbook.sheet_names, wanted)] if wanted else names
        cells = {name: workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in names}
    except InputError:
        raise
    except (CalamineError, zipfile.BadZipFile, OSError, ValueError, LookupError, RuntimeError, EOFError) as error:
        message = f"{file.name}: the workbook cannot be read ({error}). Save it again as XLSX, without a password."
        raise InputError(message) from None
    return [Grid(partial(_sheet_rows, cells[name], lost.get(name, {})), name) for name in names]


def _with_errors_as_text(content: bytes) -> io.BytesIO:
    """ODS gives a cell in error an empty value, and a default would fill it."""
    if not content.startswith(_ZIP):
        return io.BytesIO(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        xml = archive.read("content.xml") if "content.xml" in archive.namelist() else b""
        in_error = rb'office:value-type="[^<>]*?calcext:value-type="error"'
        mended, count = re.subn(in_error, b'office:value-type="string" office:string-value="#ERROR"', xml)
        if not count:
            return io.BytesIO(content)
        with zipfile.ZipFile(copy := io.BytesIO(), "w") as other:
            for name in archive.namelist():
                other.writestr(name, mended if name == "content.xml" else archive.read(name))
    return io.BytesIO(copy.getvalue())


def _chosen(file: Upload, names: list[str], wanted: str) -> str:
    by_name = {str(number): name for number, name in enumerate(names, 1)} | {name.casefold(): name for name in names}
    if wanted.casefold() not in by_name:
        hint = did_you_mean(wanted, names, f"It has {listed(names, 'and')}.")
        raise InputError(f'{file.name}: there is no sheet "{wanted}". {hint}', name="sheet")
    return by_name[wanted.casefold()]


def _sheet_rows(rows: list[list[Any]], lost: dict[tuple[int, int], str]) -> Iterator[Row]:
    for number, values in enumerate(rows, 1):
        yield Row(number, [lost.get((number, i)) or _cell(value) for i, value in enumerate(values)])


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return str(value).lower()
    return plain(value) if isinstance(value, int | float) else str(value)


def _lost_cells(file: Upload) -> dict[str, dict[tuple[int, int], str]]:
    """The workbook reader takes #DIV/0! and a formula without a result for empty, and a default would fill them.

    This look inside also refuses what would unpack to more than memory holds.
    """
    from html import unescape

    found: dict[str, dict[tuple[int, int], str]] = {}
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise InputError(
                f"{file.name}: a workbook may unpack to {MOST_UNPACKED_BYTES // 10**6} MB at most. Split it."
            )
        if "xl/workbook.xml" not in archive.namelist():
            return found
        links = _tags("Relationship", archive.read("xl/_rels/workbook.xml.rels").decode())
        paths = {link["Id"]: "xl/" + link["Target"].removeprefix("/xl/") for link in links}
        for sheet in _tags("sheet", archive.read("xl/workbook.xml").decode()):
            xml = archive.read(paths[sheet["id"]]).decode(errors="replace")
            _refuse_vast(file, xml)
            found[unescape(sheet["name"])] = {
                (int(cell[2]), _column_index(cell[1])): cell[5] or "(a formula without a result)"
                for cell in _FORMULA_OR_ERROR.finditer(xml)
                if 't="e"' in cell[3] or (cell[4] and not cell[5] and 't="str"' not in cell[3])
            }
    return found


_FORMULA_OR_ERROR = re.compile(
    r'<c r="([A-Z]{1,3})([0-9]+)"([^>/]*)>(?=<f|<v>#)(<f[^>]*/>|<f[^>]*>[^<]*</f>)?(?:<v>([^<]*)</v>)?'
)


def _refuse_vast(file: Upload, xml: str) -> None:
    """One stray cell in the far corner would make the reader fill all that lies before it."""
    filled = re.findall(r'<c r="([A-Z]{1,3})([0-9]+)"[^>/]*>', xml)
    if (
        filled
        and max(int(row) for _, row in filled) * (1 + max(map(_column_index, {c for c, _ in filled}))) > MOST_CELLS
    ):
        raise InputError(f"{file.name}: a sheet may span {MOST_CELLS} cells at most. Delete stray cells, or split it.")


def _tags(name: str, xml: str) -> list[dict[str, str]]:
    return [dict(re.findall(r'(\w+)="([^"]*)"', tag)) for tag in re.findall(rf"<(?:\w+:)?{name}\s[^<]*", xml)]


def _column_index(letters: str) -> int:
    return sum(26**power * (ord(letter) - ord("A") + 1) for power, letter in enumerate(reversed(letters))) - 1
