"""One element's list of records, from a table beside the design."""

import os
import re
from pathlib import Path
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import listed
from mechnorm.readers.element_rows import inputs_in, names_an_input, numeric, targets_in
from mechnorm.readers.files import Upload, decoded, load
from mechnorm.readers.headers import resembled_input
from mechnorm.readers.sheets import is_workbook
from mechnorm.readers.tables import TableOptions, read_table
from mechnorm.rules.inputs import Slot, record_reader
from mechnorm.rules.numbers import converts


def read_records(design: Upload, name: str, slot: Slot) -> list[dict[str, Any]]:
    """A list input from a table in the design's folder."""
    folder = design.folder or Path()
    design.named.append(str(folder / name))
    if "\0" in name or not Path(os.path.realpath(folder / name)).is_relative_to(os.path.realpath(folder)):
        raise InputError(f'"{name}" is outside the folder of the design. Put it beside the design.')
    assert slot.record is not None
    reader, aliases = record_reader(slot.record), slot.details.columns or {}
    file = _headed(load(folder / name), list(reader.slots))
    expected = f"Its columns are {listed(reader.slots, 'and')}."

    def meant(header: str) -> str:
        """Testing machines name their columns as they like. A unit that only one field has tells which it is."""
        unit = re.search(r"[\[(]\s*(.+?)\s*[\])]", header)
        if header in aliases or not unit or names_an_input(header, reader):
            return aliases.get(header, header)
        fitting = [f"{stem} [{unit[1]}]" for stem, each in reader.stems.items() if converts(unit[1], each.unit)]
        return fitting[0] if len(fitting) == 1 and len(reader.slots) == 2 else header

    table = read_table(file, TableOptions(), lambda header: names_an_input(meant(header), reader), expected)
    table.names = list(map(meant, table.names))
    targets = targets_in(table, reader)
    for i, header in enumerate(table.headers):
        if i not in targets and resembled_input(header, reader, {target.slot.name for target in targets.values()}):
            raise table.error(f'the column "{header}" is not understood. {expected}')
    table.hold_numbers(numeric(list(targets.items())))
    records = []
    for row in table.rows:
        faults = [row.fault] if row.fault else []
        records.append(inputs_in(table, row, targets, faults))
        if faults:
            raise InputError(f"{file.name}: {faults[0]}")
    return records


def _headed(file: Upload, fields: list[str]) -> Upload:
    """A file of nothing but numbers holds the fields in their order."""
    text = "" if is_workbook(file) else decoded(file)[0].strip()
    if not re.fullmatch(r"[-+0-9.,;eE\s]+", text):
        return file
    delimiter = next((mark for mark in ";\t" if mark in text), ",")
    return Upload(file.name, f"{delimiter.join(fields)}\n{text}".encode())
