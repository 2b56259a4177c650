"""ANSI B4.1 inch fits."""

import re

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import show
from mechnorm.kb.store import rows
from mechnorm.kb.tables.tolerances import InchFit
from mechnorm.kb.tolerances.classes import bad_designation


def inch_fits(size_in: float) -> dict[str, InchFit]:
    """The classes that exist at this size."""
    found = {row.fit_class: row for row in rows(InchFit) if row.over_in < round(size_in, 6) <= row.up_to_in}
    if not found:
        largest = show(max(row.up_to_in for row in rows(InchFit)))
        message = f"ANSI B4.1 is held for sizes over 0 up to {largest} in, not {show(size_in)} in. Check the size."
        raise InputError(message, name="size_in", code="size_out_of_range")
    return found


def inch_fit(size_in: float, written: str) -> InchFit:
    name = re.sub(r"[\s-]", "", written).upper()
    if row := inch_fits(size_in).get(name):
        return row
    if starts := [row.over_in for row in rows(InchFit) if row.fit_class == name]:
        message = f"ANSI B4.1 has {name} only over {show(min(starts))} in. Choose another class."
        raise InputError(message, name="fit_class", code="undefined_class")
    raise bad_designation(written, "is no ANSI B4.1 class. They are RC1-9, LC1-11, LT1-6, LN1-3 and FN1-5.")
