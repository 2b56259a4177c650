"""The static side of an element: all the ways to its quantities, in the order in which they are tried."""

import dataclasses
import sys
import types
import typing
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from types import ModuleType
from typing import Any

from mechnorm.calc.formula import Way
from mechnorm.calc.units import split_unit

Formulas = ModuleType | Callable[..., Any]


def this_module() -> ModuleType:
    """For a declaration to list the formulas that stand beside it."""
    return sys.modules[sys._getframe(1).f_globals["__name__"]]


def ways_of(formulas: Iterable[Formulas]) -> list[Way]:
    """The ways of single formulas, and of those that a module defines (not those that it imports)."""
    functions: list[Any] = []
    for item in formulas:
        if isinstance(item, ModuleType):
            functions += [f for f in vars(item).values() if getattr(f, "__module__", None) == item.__name__]
        else:
            functions.append(item)
    return [way for function in functions for way in getattr(function, "ways", ())]


def _rank(way: Way) -> tuple[bool, bool, bool]:
    """Guarded ways, then plain ones, then defaults. Within each, a table row goes before a formula."""
    return way.origin == "default", not way.guards, way.origin == "derived"


def bare(kind: Any) -> Any:
    """`float` for `float | None`."""
    if typing.get_origin(kind) in (typing.Union, types.UnionType):
        kinds = [k for k in typing.get_args(kind) if k is not type(None)]
        return kinds[0] if len(kinds) == 1 else kind
    return kind


def is_plain(kind: Any) -> bool:
    """Can a value of this type stand in a report?"""
    if typing.get_origin(kind) is typing.Literal:
        return True
    if arguments := typing.get_args(kind):
        return all(is_plain(k) for k in arguments if k is not Ellipsis)
    return not dataclasses.is_dataclass(kind) and kind in (float, int, str, bool, type(None))


class Graph:
    """`inputs` maps each input to its type. `lists` maps a list input to the prefix of its records' results."""

    def __init__(
        self,
        ways: Iterable[Way],
        inputs: Mapping[str, Any],
        units: Mapping[str, str] = {},
        lists: Mapping[str, str] = {},
    ) -> None:
        self.inputs, self.lists = inputs, lists
        self.ways: dict[str, list[Way]] = {}
        self._units = dict(units)
        self._openers: dict[str, list[str]] = {}
        ways = list(ways)
        for way in sorted(ways, key=_rank):
            self.ways.setdefault(way.name, []).append(way)
            if way.unit is not None:
                self._units[way.name] = way.unit
        self.kinds: dict[str, Any] = {way.name: bare(way.kind) for way in ways} | dict(inputs)

        # The list of a quantity over the records, where a formula asks for it: `slice_pressure_mpa`.
        self.columns: dict[str, tuple[str, str]] = {}
        for name in dict.fromkeys(need for way in ways for need in way.needs if need not in self.kinds):
            for records, prefix in lists.items():
                if name.startswith(prefix) and (each := name.removeprefix(prefix)) in self.kinds:
                    self.columns[name] = records, each
                    self.kinds[name] = types.GenericAlias(list, (self.kinds[each],))

        self.named_ways = {
            name: named
            for name, found in self.ways.items()
            if (
                named := [
                    w for w in found if w.origin in ("given", "table") and any(g.asks_for_input for g in w.guards)
                ]
            )
        }

    def unit(self, name: str) -> str:
        return self._units[name] if name in self._units else split_unit(name)[1]

    def openers(self, name: str) -> list[str]:
        """The inputs that would give this name a value, or a way to one."""
        if name not in self._openers:
            asked = [
                n
                for way in self.ways.get(name, ())
                for n in next((g.names for g in way.guards if g.asks_for_input), ())
            ]
            self._openers[name] = [n for n in dict.fromkeys([name, *asked]) if n in self.inputs]
        return self._openers[name]

    def reachable(self) -> set[str]:
        """The names that have a value for some input."""
        found = set(self.inputs)
        while more := {name for name in self.kinds if name not in found and self._is_reached(name, found)}:
            found |= more
        return found

    def _is_reached(self, name: str, found: set[str]) -> bool:
        if name in self.columns:
            return self.columns[name][1] in found
        return any(self.is_open(way, found) for way in self.ways.get(name, ()))

    def is_open(self, way: Way, found: set[str]) -> bool:
        """Could this way apply, if these names had values?"""
        return found.issuperset(way.needs) and all(
            found.issuperset(guard.names)
            if guard.kind == "test"
            else not guard.wanted or any(self._can_be_given(name, found) for name in guard.names)
            for guard in way.guards
        )

    def _can_be_given(self, name: str, found: set[str]) -> bool:
        return name in self.inputs or (name in found and name in self.named_ways)


def constant(name: str, value: Any, **details: Any) -> Way:
    return replace(Way(name, lambda: value), **details)
