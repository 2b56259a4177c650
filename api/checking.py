"""The Python functions that run the engine. The command line goes through them too."""

import os
from collections.abc import Mapping
from typing import Any

import mechnorm
from mechnorm.readers.files import Upload, decoded, load
from mechnorm.readers.structured import read_structured
from mechnorm.rules.calculator import Calculator
from mechnorm.rules.check import check_design
from mechnorm.rules.report import Report


def check(design: str | os.PathLike[str] | Mapping[str, Any], *, explain: bool = False) -> Report:
    """Checks a design file (YAML, JSON or TOML), or the same as a dict. `explain` adds each quantity's formula.

    Raises `InputError` if there is nothing to check. An element with bad input gets the verdict `error`.
    """
    if isinstance(design, str | os.PathLike):
        return check_file(load(design), explain=explain)
    return check_design(design, version=mechnorm.__version__, explain=explain)


def check_file(file: Upload, *, explain: bool = False) -> Report:
    text, notes = decoded(file)
    report = check_design(
        read_structured(text, file.name), version=mechnorm.__version__, file=file.name, explain=explain
    )
    report.notes += notes
    return report


def calculate(element_type: str, /, **values: Any) -> dict[str, Any]:
    """All that these values allow, by name. Any quantity may be given; there is no verdict."""
    return Calculator(element_type, values).values()
