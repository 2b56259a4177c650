"""Checks machine elements against the standards, with every number traced to its source.

The names here are the public interface; the subpackages are internal. Each loads on first use, so importing the package
is quick and opens no database.
"""

import importlib
from typing import TYPE_CHECKING

from mechnorm.calc.errors import InputError
from mechnorm.kb.errors import KnowledgeBaseError

if TYPE_CHECKING:
    from mechnorm.checking import calculate as calculate
    from mechnorm.checking import check as check
    from mechnorm.joint_choice import joints as joints
    from mechnorm.lookups.bearings import bearing as bearing
    from mechnorm.lookups.bearings import find_bearings as find_bearings
    from mechnorm.lookups.materials import find_materials as find_materials
    from mechnorm.lookups.materials import material as material
    from mechnorm.lookups.splines import find_splines as find_splines
    from mechnorm.lookups.splines import spline as spline
    from mechnorm.lookups.tables import table as table
    from mechnorm.lookups.tolerances import find_classes as find_classes
    from mechnorm.lookups.tolerances import find_fits as find_fits
    from mechnorm.lookups.tolerances import fit as fit
    from mechnorm.lookups.tolerances import limits as limits
    from mechnorm.parts.lists import bom as bom

__version__ = "0.1.0"

_HOMES = {
    "bearing": "lookups.bearings",
    "bom": "parts.lists",
    "calculate": "checking",
    "check": "checking",
    "find_bearings": "lookups.bearings",
    "find_classes": "lookups.tolerances",
    "find_fits": "lookups.tolerances",
    "find_materials": "lookups.materials",
    "find_splines": "lookups.splines",
    "fit": "lookups.tolerances",
    "joints": "joint_choice",
    "limits": "lookups.tolerances",
    "material": "lookups.materials",
    "spline": "lookups.splines",
    "table": "lookups.tables",
}
__all__ = ["InputError", "KnowledgeBaseError"]
__all__ += _HOMES


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'mechnorm' has no attribute '{name}'")
        globals()[name] = getattr(importlib.import_module(f"mechnorm.{_HOMES[name]}"), name)
        return globals()[name]
