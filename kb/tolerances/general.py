"""ISO 2768 general tolerances."""

import re

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import show
from mechnorm.kb.store import band_of, rows
from mechnorm.kb.tables.tolerances import GeneralTolerance
from mechnorm.kb.tolerances.classes import LOOK_ALIKES, bad_designation

_NOTE = re.compile(r"(?:(?:[A-Z]{2,4} ?)*2?2768(?:-[12])?(?::[0-9]{4})?)?[ –-]*([FMCV])?[ -]?([HKL])?(?:[ –-]*E)?")


def general_tolerance(note: str, feature: str, size_mm: float | None) -> GeneralTolerance:
    """`note` is a class or the drawing's whole note. Only run-out needs no size."""
    of_size, of_form = read_general_class(note)
    table = [row for row in rows(GeneralTolerance) if row.feature == feature]
    bands = [row for row in table if row.general_class in (of_size, of_form)]
    if not bands:
        classes = ", ".join(dict.fromkeys(row.general_class for row in table))
        raise InputError(f'"{note}" has no class for {feature}. Add one of {classes}.', code="undefined_class")
    if size_mm is None or round(size_mm, 6) == bands[0].over_mm == 0.5:  # the tables include their first size
        return bands[0]
    if row := band_of(size_mm, bands):
        return row
    message = f"ISO 2768 class {bands[0].general_class} has no {feature} tolerance at {show(size_mm)} mm."
    raise InputError(f"{message} Give this dimension its own tolerance.", code="undefined_class")


def read_general_class(note: str) -> tuple[str, str]:
    """The class for sizes and the class for form; one may be empty."""
    match = _NOTE.fullmatch(" ".join(note.upper().translate(LOOK_ALIKES).split()))
    if not match or not any(match.groups()):
        raise bad_designation(note, 'is no ISO 2768 class. Write f, m, c or v, then H, K or L, like "ISO 2768-mK".')
    return (match[1] or "").lower(), match[2] or ""
