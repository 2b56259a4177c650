"""`db import` and `db export`."""

import csv
import io
from pathlib import PurePath

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import listed, plain
from mechnorm.company import bearings, materials, splines
from mechnorm.company.kind import Record
from mechnorm.kb.own_rows import replace_own
from mechnorm.kb.runs import storable
from mechnorm.readers.element_rows import inputs_in, names_an_input, numeric, refuse_misspelt, targets_in
from mechnorm.readers.files import Upload
from mechnorm.readers.tables import TableOptions, read_table
from mechnorm.reports.delimited import inert
from mechnorm.rules.inputs import record_reader
from mechnorm.rules.report import Problem, refusal

KINDS = {"bearings": bearings.KIND, "materials": materials.KIND, "splines": splines.KIND}


def import_table(name: str, file: Upload, options: TableOptions, source: str | None) -> tuple[int, list[str]]:
    """The number of rows, and notes. One bad row refuses them all."""
    kind = KINDS[name]
    reader, expected = record_reader(kind.columns), f"A table of {name} needs {listed(kind.required, 'and')}."
    table = read_table(file, options, lambda header: names_an_input(header, reader), expected)
    targets = targets_in(table, reader)
    unused = [i for i in range(len(table.names)) if i not in targets]
    refuse_misspelt(table, unused, reader, targets)
    if absent := [n for n in kind.required if all(target.slot.name != n for target in targets.values())]:
        raise table.error(f"there is no column {listed(absent)}. {expected}")
    table.hold_numbers(numeric(list(targets.items())))
    table.note_unused(unused)

    defaults = {"source": source or f"company table {PurePath(file.name).name}", "evidence": "one-source"}
    records: list[Record] = []
    problems: list[Problem] = []
    for row in table.rows:
        faults, errors = [row.fault] if row.fault else [], list[InputError]()
        record = defaults | reader.read(inputs_in(table, row, targets, faults), errors)
        record |= {key: _as_typed(value) for key, value in record.items() if isinstance(value, str)}
        faults = faults or [
            *map(str, errors),
            *(f"{n} is empty. Fill it in." for n in kind.required if n not in record),
        ]
        try:
            if not faults:
                kind.check(record, records)
                records.append(record)
        except InputError as error:
            faults.append(str(error))
        problems += [Problem(message=fault, file=file.name, line=row.number) for fault in faults]
    if problems:
        raise refusal([*problems, Problem(message="Nothing was imported.")])
    replace_own(kind.stored(records), kind.identity)
    return len(records), table.notes


def _as_typed(text: str) -> str:
    """Without the apostrophe that an export put before it."""
    return storable(text[1:] if inert(text[1:]) == text else text)


def export_table(name: str) -> bytes:
    """The company's own rows as CSV. With none, it is the header: a form to fill in."""
    kind, text = KINDS[name], io.StringIO()
    writer = csv.writer(text)
    writer.writerow(kind.columns.model_fields)
    for record in kind.exported():
        cells = (record.get(column) for column in kind.columns.model_fields)
        writer.writerow(inert(plain(cell) if isinstance(cell, float) else cell) for cell in cells)
    return text.getvalue().encode()
