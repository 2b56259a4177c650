"""Each module recognises the designations of one subject.

It has `identify(wording) -> Identified | None`, and a `RANK`: the subject with the lowest that finds something wins.
It may have `SUBSTITUTE`, the element type that compares an offered part with the wanted one.
"""

import importlib
import pkgutil
from functools import cache
from types import ModuleType


@cache
def subjects() -> list[ModuleType]:
    found = [importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
    return sorted(found, key=lambda subject: subject.RANK)
