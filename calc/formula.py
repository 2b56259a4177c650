"""The `@formula` decorator: a function's name is the quantity that it gives, its parameters are those that it needs."""

import dataclasses
import inspect
import re
import typing
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeVar

from mechnorm.calc.evidence import OWN_PRACTICE, Cited, Evidence

F = TypeVar("F", bound=Callable[..., Any])
Rename = Callable[[str], str]
Origin = Literal["given", "default", "table", "derived"]

_MATES = {"1": "2", "2": "1"}


@dataclass(frozen=True)
class Guard:
    """A condition on quantities: a `test` of their values, or whether any of them is given or stated."""

    kind: Literal["test", "given", "stated"]
    names: tuple[str, ...]
    test: Callable[..., bool] = bool
    wanted: bool = True

    def __invert__(self) -> "Guard":
        return replace(self, wanted=not self.wanted)

    def renamed(self, rename: Rename) -> "Guard":
        return replace(self, names=tuple(map(rename, self.names)))

    @property
    def asks_for_input(self) -> bool:
        return self.kind != "test" and self.wanted


Condition = Guard | Callable[..., bool]


def given(*names: str) -> Guard:
    """Holds if the user stated any of these, or named a table row that does. `~given(...)` is the opposite."""
    return Guard("given", names)


def stated(*names: str) -> Guard:
    """Holds if the user typed any of these."""
    return Guard("stated", names)


def guards(when: Condition | tuple[Condition, ...]) -> tuple[Guard, ...]:
    conditions = when if isinstance(when, tuple) else (when,)
    return tuple(c if isinstance(c, Guard) else Guard("test", _parameters(c), c) for c in conditions)


@dataclass(frozen=True)
class Way:
    """One way to get a quantity."""

    name: str
    function: Callable[..., Any]
    needs: tuple[str, ...] = ()
    guards: tuple[Guard, ...] = ()
    kind: Any = float  # the type of its value
    origin: Origin = "derived"
    symbol: str = ""
    source: str | None = None
    evidence: Evidence | None = None
    unit: str | None = None  # None: the name's ending tells
    help: str = ""
    warns: bool = False  # a default that the user should confirm
    is_field: bool = False  # one field of a record; an empty field leaves the quantity to the next way

    def renamed(self, rename: Rename, part: str = "") -> "Way":
        name = rename(self.name)
        return replace(
            self,
            name=name,
            needs=tuple(map(rename, self.needs)),
            guards=tuple(guard.renamed(rename) for guard in self.guards),
            symbol=f"{self.symbol},{part}" if self.symbol and part and name != self.name else self.symbol,
        )


def formula(
    symbol: str = "",
    *,
    source: str | None = None,
    evidence: Evidence | None = None,
    when: Condition | tuple[Condition, ...] = (),
    each: tuple[str, ...] = (),
    origin: Origin = "derived",
    fields: tuple[str, ...] | None = None,
    unit: str | None = None,
    warns: bool = False,
) -> Callable[[F], F]:
    """Marks a function as a way to get the quantity of its name; `name__label` is another way to get `name`.

    source, evidence: where the formula comes from. A source counts as `one-source` unless `evidence` says otherwise.
    when: guards, tried in order. The first way whose guards hold is final, even if its inputs are missing.
    each: stamps the formula out for several parts; the word `each` in its names stands for the part.
        The parts "1" and "2" are a pair: the number joins the word before it, and `mate` stands for the other one.
    origin: `table` for a look-up, `given` for what is only read from the user's own text, `default` for an assumption.
    fields: which fields of a returned dataclass or table row become quantities. By default all of a dataclass's do.
    unit: for a name that only looks as if it ended in a unit.
    warns: for a default that the report asks the user to confirm.
    """
    if source and not evidence:
        evidence = "recalled" if source == OWN_PRACTICE else "one-source"

    def mark(function: F) -> F:
        kind = typing.get_type_hints(function)["return"]
        way = Way(
            name=function.__name__.split("__")[0],
            function=function,
            needs=_parameters(function),
            guards=guards(when),
            kind=typing.get_args(kind)[0] if typing.get_origin(kind) is Cited else kind,
            origin=origin,
            symbol=symbol,
            source=source,
            evidence=evidence,
            unit=unit,
            help=" ".join((function.__doc__ or "").split()),
            warns=warns,
        )
        ways = [way, *_field_ways(way, fields)]
        function.__dict__["ways"] = [w.renamed(for_part(part), part) for part in each for w in ways] or ways
        return function

    return mark


def _parameters(function: Callable[..., Any]) -> tuple[str, ...]:
    return tuple(inspect.signature(function).parameters)


def for_part(part: str) -> Rename:
    if part in _MATES:
        return lambda name: _numbered(_numbered(name, "each", part), "mate", _MATES[part])
    return lambda name: "_".join(part if word == "each" else word for word in name.split("_"))


def _numbered(name: str, word: str, number: str) -> str:
    """`da_each_mm` is `da1_mm`, and `sigma_f0_each_mpa` is `sigma_f0_1_mpa`."""
    return re.sub(rf"(\w)_{word}(?=_|$)", lambda found: found[1] + "_" * found[1].isdigit() + number, name)


def _field_ways(record: Way, chosen: tuple[str, ...] | None) -> Iterator[Way]:
    """A record's `source` and `evidence` are not quantities: they speak for its other fields."""
    if not chosen and (record.name.endswith("_figure") or not dataclasses.is_dataclass(record.kind)):
        return
    kinds = typing.get_type_hints(record.kind)
    for name in chosen if chosen is not None else [name for name in kinds if name not in ("source", "evidence")]:
        field = _getter(name)
        yield replace(
            record, name=name, function=field, needs=(record.name,), kind=kinds[name], symbol="", is_field=True
        )


def _getter(field: str) -> Callable[[Any], Any]:
    return lambda record: getattr(record, field)
