"""Finds element types by name. A type is imported only when it is used."""

import importlib
import pkgutil
from functools import cache

import mechnorm.rules.elements
from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean
from mechnorm.rules.element import Element


@cache
def type_names() -> list[str]:
    return sorted(m.name for m in pkgutil.iter_modules(mechnorm.rules.elements.__path__) if not m.name.startswith("_"))


def element_type(name: str) -> Element:
    if name not in type_names():
        hint = did_you_mean(str(name), type_names(), "`mechnorm describe` lists the types.")
        raise InputError(f'unknown type "{name}". {hint}', name="type")
    return _loaded(name)


@cache
def _loaded(name: str) -> Element:
    element: Element = importlib.import_module(f"mechnorm.rules.elements.{name}").ELEMENT
    return element
