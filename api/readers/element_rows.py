"""A table with one element a row."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.units import split_unit
from mechnorm.readers.files import Upload
from mechnorm.readers.headers import Target, meaning_of, resembled_input, target_of, words_of
from mechnorm.readers.sheets import Row
from mechnorm.readers.structured import read_structured
from mechnorm.readers.tables import Table, TableOptions, cell_text, read_table
from mechnorm.rules.design import Entry, read_entry
from mechnorm.rules.inputs import Reader
from mechnorm.rules.located import Located
from mechnorm.rules.numbers import Measure
from mechnorm.rules.registry import element_type, type_names

Targets = dict[int, Target]


class ElementRows:
    """`default_type` serves the rows that name none."""

    def __init__(self, file: Upload, options: TableOptions, default_type: str | None) -> None:
        reader = element_type(default_type).reader if default_type else None

        def knows(header: str) -> bool:
            return meaning_of(header) in ("id", "type", "designation", "material") or names_an_input(header, reader)

        self.table = table = read_table(
            file, options, knows, "It needs a `type` column or --type, and inputs as headers."
        )
        self.default_type, self.id_column, self.type_column = default_type, table.column("id"), table.column("type")
        if not default_type and self.type_column is None:
            raise table.error("nothing tells the type of the rows. Add a `type` column, or give --type.")
        types = [name for name in dict.fromkeys(map(self._type, table.rows)) if name in type_names()]
        readers = {name: element_type(name).reader for name in types}
        self.targets = {name: targets_in(table, reader) for name, reader in readers.items()}
        self.used = sorted({i for targets in self.targets.values() for i in targets})
        self.unused = [i for i in range(len(table.names)) if i not in (*self.used, self.id_column, self.type_column)]
        for name, reader in readers.items():
            refuse_misspelt(table, self.unused, reader, self.targets[name])
        table.hold_numbers(numeric([item for targets in self.targets.values() for item in targets.items()]))
        table.note_unused(self.unused)
        ids = [] if self.id_column is None else [(str(row.cells[self.id_column]), row.number) for row in table.rows]
        self._first_rows = {name: number for name, number in reversed(ids) if name}

    def _type(self, row: Row) -> str:
        named = "" if self.type_column is None else words_of(str(row.cells[self.type_column]))
        return named or self.default_type or ""

    def entries(self, start: int = 0, stop: int | None = None) -> Iterator[tuple[int, Entry]]:
        for row in self.table.rows[start:stop]:
            written, faults = Located(row.number), [row.fault] if row.fault else []
            written["id"] = None if self.id_column is None else str(row.cells[self.id_column])
            written["type"], written["metadata"] = self._type(row), self.table.carried(row, self.unused)
            if not faults and (targets := self.targets.get(written["type"])) is not None:
                written |= inputs_in(self.table, row, targets, faults)
                foreign = [self.table.headers[i] for i in self.used if i not in targets and row.cells[i] != ""]
                faults += [f'"{header}" is no input of {written["type"]}. Leave that cell empty.' for header in foreign]
            taken = {written["id"]} if self._first_rows.get(written["id"], row.number) < row.number else set()
            entry = read_entry(written, f"row {row.number}", taken, self.table.file)
            entry.problems += [entry.place.problem(InputError(fault)) for fault in faults]
            yield row.number, entry


def names_an_input(header: str, reader: Reader | None) -> bool:
    try:
        return reader is not None and target_of(header, reader) is not None
    except InputError:
        return True


def targets_in(table: Table, reader: Reader) -> Targets:
    targets: Targets = {}
    for i, name in enumerate(table.names):
        try:
            target = target_of(name, reader) if name else None
        except InputError as error:
            raise table.error(f'column "{table.headers[i]}": {error}') from None
        if target:
            if rivals := [j for j, other in targets.items() if other.slot is target.slot]:
                raise table.twice([*rivals, i], target.slot.name)
            targets[i] = target
    return targets


def refuse_misspelt(table: Table, unused: Sequence[int], reader: Reader, targets: Targets) -> None:
    filled = {target.slot.name for target in targets.values()}
    for i in unused:
        if table.names[i] and (meant := resembled_input(table.names[i], reader, filled)):
            header, name = table.headers[i], split_unit(meant)[0] if "[" in table.headers[i] else meant
            raise table.error(
                f'the column "{header}" is not an input. Did you mean "{meant}"? Rename it, or give '
                f'--column "{header}={name}"; --column "{header}=" sets it aside.'
            )


def numeric(targets: Sequence[tuple[int, Target]]) -> dict[int, bool]:
    return {i: target.slot.details.precise for i, target in targets if target.slot.kind in (float, int)}


def inputs_in(table: Table, row: Row, targets: Mapping[int, Target], faults: list[str]) -> dict[str, Any]:
    inputs: dict[str, Any] = {}
    for i, target in targets.items():
        if row.cells[i] == "":
            continue
        try:
            value: Any = table.value(row, i)
            if target.slot.kind is str:
                value = cell_text(value, target.key)
            elif isinstance(value, str) and value.startswith("["):
                value = read_structured(value, f"{target.key}.yaml")
            inputs[target.key] = Measure(value, target.unit).carried()
        except InputError as error:
            faults.append(f"{target.key}: {error}")
    return inputs
