"""Look-ups of spring wire."""

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import listed
from mechnorm.kb.store import grouped, remembered, rows
from mechnorm.kb.tables.springs import SpringFatigue, SpringWire


@remembered
def _grades() -> dict[str, list[SpringWire]]:
    return grouped(sorted(rows(SpringWire), key=lambda row: row.d_up_to_mm), lambda row: row.grade.lower())


def wires(grade: str) -> list[SpringWire]:
    """A grade's rows, thinnest first."""
    if found := _grades().get(grade.lower().replace(" ", "")):
        return found
    known = listed(sorted(found[0].grade for found in _grades().values()))
    message = f'wire_grade: "{grade}" is not tabulated. Name {known}; or give the strength and the moduli.'
    raise InputError(message, name="wire_grade")


def fatigue_lines(grade: str, shot_peened: bool) -> list[SpringFatigue]:
    found = (row for row in rows(SpringFatigue) if grade in row.grades.split() and row.shot_peened == shot_peened)
    return sorted(found, key=lambda row: row.d_mm)
