"""The Python functions that run the engine. The command line and the service go through them too."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import PurePath
from typing import Any

from mechnorm.calc.errors import TooLarge
from mechnorm.chunks import in_chunks
from mechnorm.readers.element_rows import ElementRows
from mechnorm.readers.files import Upload, decoded, load
from mechnorm.readers.record_lists import read_records
from mechnorm.readers.sheets import is_workbook
from mechnorm.readers.structured import read_structured
from mechnorm.readers.tables import TableOptions
from mechnorm.rules.calculator import Calculator
from mechnorm.rules.check import check_design, whole_report
from mechnorm.rules.element_report import report_alone
from mechnorm.rules.pack import Rulebook, read_pack
from mechnorm.rules.report import ElementReport, Report

Document = str | os.PathLike[str] | Mapping[str, Any]
Progress = Callable[[Iterable[Any], int], Iterable[Any]]
_TABLES = (".csv", ".tsv", ".tab")
_SHORT = 100  # rows
_DESIGNS = (".yaml", ".yml", ".json", ".toml")
_DESIGN = re.compile(r"""\A\s*[{[]|^(?:\[\[elements|(?:elements|name) *[:=]|- )""", re.MULTILINE)


@dataclass(frozen=True)
class Request:
    """How to check a file. `type` and `table` apply to tables only."""

    rulebook: Rulebook
    explain: bool = False
    type: str | None = None
    table: TableOptions = field(default_factory=TableOptions)
    most_elements: int | None = None  # for a server, which sets a lower limit than the readers do
    explain_up_to: int = 0  # a report on so few elements is explained unasked
    brief: bool = False  # the report will be a table of verdicts or a summary, and the process is ours to fork
    progress: Progress = lambda items, _count: items

    def explains(self, count: int) -> bool:
        return self.explain or count <= self.explain_up_to

    def admit(self, count: int) -> None:
        if self.most_elements and count > self.most_elements:
            raise TooLarge(f"a request may have {self.most_elements} elements or rows at most, not {count}. Split it.")


def check(
    design: Document,
    rules: Sequence[Document] | Document = (),
    *,
    explain: bool = False,
    type: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> Report:
    """Checks a design (YAML, JSON, TOML, or a dict) or a table with one element a row (CSV, XLSX, XLS, ODS).

    rules: company rule packs, as paths or dicts. explain: add each quantity's formula, and the figures.
    type: of a table's rows, unless they name it. sheet: of a workbook. columns: what a header stands for.
    Raises `InputError` if there is nothing to check. An element with bad input gets the verdict `error`.
    """
    if isinstance(design, str | os.PathLike):
        return check_file(load(design), Request(rulebook_of(rules), explain, type, TableOptions(sheet, columns or {})))
    return check_design(design, rulebook_of(rules), explain=explain)


def calculate(element_type: str, /, **values: Any) -> dict[str, Any]:
    """All that these values allow, by name. Any quantity may be given; there is no verdict."""
    return Calculator(element_type, values).values()


def rulebook_of(packs: Sequence[Document] | Document | None) -> Rulebook:
    read = []
    for pack in [packs] if isinstance(packs, str | os.PathLike | Mapping) else packs or ():
        file = None if isinstance(pack, Mapping) else load(pack)
        read.append(read_pack(read_structured(decoded(file)[0], file.name), file.name) if file else read_pack(pack))
    return Rulebook(read)


def check_file(file: Upload, request: Request) -> Report:
    if _is_table(file):
        return _check_table(file, request)
    text, notes = decoded(file)
    read_list = partial(read_records, file) if file.folder else None
    design = read_structured(text, file.name)
    count, cases = (_length(design, key) for key in ("elements", "load_cases"))
    request.admit(count * max(1, cases))
    explain = request.explains(count)
    report = check_design(design, request.rulebook, file=file.name, explain=explain, read_list=read_list)
    report.notes += notes
    return report


def _length(design: Any, key: str) -> int:
    return len(design[key]) if isinstance(design, dict) and isinstance(design.get(key), list | dict) else 0


def _is_table(file: Upload) -> bool:
    extension = PurePath(file.name).suffix.lower()
    if is_workbook(file) or extension in _TABLES:
        return True
    if extension in _DESIGNS:
        return False
    text = decoded(file)[0]
    return bool(text.strip()) and not _DESIGN.search(text)


def _check_table(file: Upload, request: Request) -> Report:
    rows = ElementRows(file, request.table, request.type)
    request.admit(count := len(rows.table.rows))
    brief = request.brief and not request.explain and count > _SHORT

    def judge(start: int, stop: int) -> list[ElementReport]:
        found = []
        for number, entry in rows.entries(start, stop):
            found.append(report_alone(entry, request.rulebook, explain=request.explains(count), brief=brief))
            found[-1].row = number
        return found

    elements = list(request.progress(in_chunks(judge, count, may_fork=brief), count))
    report = whole_report(elements, request.rulebook, file.name, [])
    report.notes, report.sheet = rows.table.notes, rows.table.as_sheet()
    return report
