"""Checks a parts list or an offer."""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from mechnorm.calc.wording import listed, nearest
from mechnorm.checking import Document, Request, rulebook_of
from mechnorm.kb import materials
from mechnorm.kb.store import grouped
from mechnorm.parts.lines import LineCheck, grade_in
from mechnorm.parts.subjects import subjects
from mechnorm.parts.wording import Wording, finding
from mechnorm.readers.element_rows import inputs_in, numeric, targets_in
from mechnorm.readers.files import Upload, load
from mechnorm.readers.headers import meaning_of
from mechnorm.readers.sheets import Row
from mechnorm.readers.tables import TableOptions, cell_text, read_table
from mechnorm.rules.check import whole_report
from mechnorm.rules.registry import element_type
from mechnorm.rules.report import Line, PartsList, Problem, worst

_ROLES = ("designation", "description", "material", "offered", "offered_material", "quantity")
_ALSO_DESIGNATION = (
    "norm",
    "standard",
    "abmessung",
    "abmessungen",
    "dimensions",
    "dimensiuni",
    "size",
    "specification",
)


def bom(
    parts_list: str | os.PathLike[str],
    rules: Sequence[Document] | Document = (),
    *,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> PartsList:
    """Identifies and checks the lines of a parts list or an offer (CSV, XLSX, XLS, ODS)."""
    return check_parts(load(parts_list), Request(rulebook_of(rules), table=TableOptions(sheet, columns or {})))


def check_parts(file: Upload, request: Request) -> PartsList:
    source = _Source(file, request)
    rows = source.table.rows
    request.admit(len(rows))
    checks = [source.check(row) for row in request.progress(rows, len(rows))]
    _mark_two_spellings(checks)
    for check in checks:
        check.line.verdict = check.verdict()
    lines = [check.line for check in checks]
    heading: dict[str, Any] = dict(whole_report([], request.rulebook, file.name, []))
    heading |= {
        "verdict": worst(line.verdict for line in lines),
        "notes": source.table.notes,
        "sheet": source.table.as_sheet(),
    }
    return PartsList(**heading, lines=lines)


class _Source:
    """The table, and which of its columns say what."""

    def __init__(self, file: Upload, request: Request) -> None:
        expected = 'It needs a column for the designation or the description; --column "HEADER=designation" names one.'
        self.table = table = read_table(file, request.table, lambda header: meaning_of(header) in _ROLES, expected)
        self.rulebook, meanings = request.rulebook, [meaning_of(name) for name in table.names]
        self.columns = {role: [i for i, meaning in enumerate(meanings) if meaning == role] for role in _ROLES}
        for role in ("material", "offered", "offered_material"):
            table.column(role)
        is_offer = bool(self.columns["offered"] or self.columns["offered_material"])
        comparers = [s.SUBSTITUTE for s in subjects() if hasattr(s, "SUBSTITUTE")] + ["material_substitute"]
        readers = [element_type(name).reader for name in comparers] if is_offer else []
        self.targets = {
            i: target
            for reader in readers
            for i, target in targets_in(table, reader).items()
            if target.slot.kind is float
        }
        self.columns["designation"] += [
            i for i, m in enumerate(meanings) if m in _ALSO_DESIGNATION and i not in self.targets
        ]
        if not any(self.columns[role] for role in ("designation", "description", "material")):
            raise table.error(expected)
        used = {*self.targets, *(i for columns in self.columns.values() for i in columns)}
        self.unused = [i for i in range(len(meanings)) if i not in used]
        for i in self.unused:
            if meant := next(
                iter(nearest(meanings[i], [r for r in _ROLES[:5] if not self.columns[r]], cutoff=82)), None
            ):
                raise table.error(
                    f'the column "{table.headers[i]}" is not understood. Did you mean "{meant}"? Rename it.'
                )
        table.hold_numbers(numeric(list(self.targets.items())))
        table.note_unused(self.unused)

    def text(self, row: Row, role: str) -> str:
        return " ".join(filter(None, (cell_text(row.cells[i], role) for i in self.columns[role])))

    def check(self, row: Row) -> LineCheck:
        designation, description, material, offered, offered_material = (self.text(row, role) for role in _ROLES[:5])
        text, faults = f"{description} {designation}".strip(), [row.fault] if row.fault else []
        line = Line(id=f"row {row.number}", row=row.number, type=None, verdict="not_checked", text=text)
        line.metadata = self.table.carried(row, [*self.columns["quantity"], *self.unused])
        check = LineCheck(line, self.rulebook, inputs_in(self.table, row, self.targets, faults))
        if not faults:
            wording = Wording(designation, description, has_material=bool(material))
            if not offered_material and materials.find(offered) and not check.recognises(wording):
                offered, offered_material = "", offered  # for a part that is made, what is offered is its material
            if not material and offered_material and materials.find(designation):
                material = designation
            if material and not offered_material:
                offered_material = grade_in(offered, wording)
            check.add_part(wording, offered)
            check.add_material(material, offered_material)
        line.label = " for ".join(filter(None, [offered or offered_material, line.designation or text or material]))
        line.errors += [Problem(message=fault) for fault in faults]
        for error in line.errors:
            error.file, error.line, error.element = self.table.file, row.number, None
        return check


def _mark_two_spellings(checks: list[LineCheck]) -> None:
    """One part under two names is bought, stocked and counted twice."""
    parts = [(check.part, check.line) for check in checks if check.part and check.part.identity]
    for same in grouped(parts, lambda item: (item[0].type, item[0].identity)).values():
        spellings = {part.spelling: line.row for part, line in reversed(same)}
        for part, line in same if len(spellings) > 1 else ():
            others = listed(
                [f'"{text}" in row {row}' for text, row in spellings.items() if text != part.spelling][:3], "and"
            )
            line.findings.append(finding("parts.one_spelling", "warn", f"The same part is {others}. Use one spelling."))
