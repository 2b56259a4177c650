"""Decides, for each column of a text table, which of point and comma marks the decimals."""

import re
from collections.abc import Iterable

from mechnorm.calc.errors import InputError
from mechnorm.readers.sheets import Cell

_EITHER = re.compile(r"([+-]?[1-9][0-9]{0,2})([.,])([0-9]{3})((?![0-9.,]|[eE][+-]?[0-9]).*)")
_NUMBER = re.compile(r"[+-]?([0-9 '’\u00a0\u202f]*[.,][0-9.,]*[0-9])")
_OTHER = {".": ",", ",": "."}


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """Those that the cells prove: 12,5 and 1.250.000 both prove the comma, and 1,250 proves nothing."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and (number := _NUMBER.match(cell)) and not _EITHER.fullmatch(cell):
            last = re.findall("[.,]", number[1])[-1]
            marks.add(_OTHER[last] if number[1].count(last) > 1 else last)
    return marks


def readings(in_column: set[str], in_file: set[str], delimiter: str | None, precise: bool) -> dict[str, str]:
    """What the mark in 1,250 or 1.250 becomes: a point, or nothing. A mark that is not listed cannot be decided."""
    if precise and not in_column:
        return {".": ".", ",": "."}
    proven = in_column or in_file
    if len(proven) == 1:
        mark = next(iter(proven))
        return {mark: ".", _OTHER[mark]: ""}
    if proven:
        return {}
    return {",": "."} if delimiter == ";" else {".": "."}  # the semicolon is there because the comma is taken


def settled(cell: Cell, reading: dict[str, str]) -> Cell:
    if not isinstance(cell, str) or not (match := _EITHER.fullmatch(cell)):
        return cell
    whole, mark, rest, unit = match.groups()
    if mark not in reading:
        decimal = float(f"{whole}.{rest}")
        raise InputError(f'"{cell}" is {decimal:g} or {whole}{rest}, and nothing tells which. Write one of the two.')
    return f"{whole}{reading[mark]}{rest}{unit}"
