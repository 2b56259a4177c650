"""Declares an element's inputs, and types what the user wrote by that declaration."""

import operator
import re
import typing
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field
from pydantic.fields import FieldInfo

from mechnorm.calc.errors import InputError, Unknown, first_unknown
from mechnorm.calc.evidence import Evidence
from mechnorm.calc.units import split_unit
from mechnorm.calc.wording import did_you_mean, listed, show
from mechnorm.rules.graph import bare
from mechnorm.rules.numbers import Measure, describe, read_number
from mechnorm.rules.run import Refused

_YES_NO = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}
_BOUNDS = {"gt": "above", "ge": "at least", "lt": "below", "le": "at most"}
_MOST_ITEMS = 10_000


class Inputs(BaseModel):
    """The base of input models. A run sees only what the user set: a default comes in through the graph, marked."""

    model_config = ConfigDict(extra="forbid", defer_build=True)


@dataclass(frozen=True)
class Details:
    """What pydantic's own fields cannot say. See `field`."""

    default: Any = None
    warns: bool = False
    source: str | None = None
    evidence: Evidence | None = None
    unit: str | None = None
    example: Any = None
    fixed_by: str | None = None
    calculator_only: bool = False
    code: str | None = None
    precise: bool = False
    columns: Mapping[str, str] | None = None


def field(
    help: str,
    *,
    gt: float | None = None,
    ge: float | None = None,
    lt: float | None = None,
    le: float | None = None,
    **details: Any,
) -> Any:
    """One input, with a line of help and its range.

    default, source, evidence: what is assumed without it, and on whose word. warns: the report asks to confirm that.
    unit: for a name that only looks as if it ended in a unit.
    example: its value in the starter file. The inputs that have one make a sound, complete element.
    fixed_by: the input (a designation) that fixes this one, so that a different value is a contradiction.
    calculator_only: a result that a textbook example may prescribe, but a check must not.
    code: the error code of a value out of range, where the method defines one.
    precise: often written to three decimals, so that 50,025 or 50.025 in a table is never fifty thousand.
    columns: for a list of records, the parallel lists that may stand for it, each with the field that it fills.
    """
    info: Any = Field(default=None, description=help, gt=gt, ge=ge, lt=lt, le=le)
    info.metadata.append(Details(**details))
    return info


@dataclass(frozen=True)
class Slot:
    """A name under which a value can be given."""

    name: str
    kind: Any
    unit: str
    help: str = ""
    bounds: Mapping[str, float] | None = None
    details: Details = Details()

    @cached_property
    def record(self) -> type[Inputs] | None:
        """The model of its records, if it is a list of them."""
        item = next(iter(typing.get_args(self.kind)), None)
        return item if isinstance(item, type) and issubclass(item, Inputs) else None

    def admits(self, value: Any) -> bool:
        if isinstance(value, list):
            return all(map(self.admits, value))
        return all(getattr(operator, bound)(value, limit) for bound, limit in (self.bounds or {}).items())

    @property
    def range(self) -> str:
        return " and ".join(f"{_BOUNDS[bound]} {show(limit)}" for bound, limit in (self.bounds or {}).items())


@cache
def slots_of(model: type[Inputs]) -> dict[str, Slot]:
    return {name: _slot(name, info) for name, info in model.model_fields.items()}


def _slot(name: str, info: FieldInfo) -> Slot:
    details = next(item for item in info.metadata if isinstance(item, Details))
    bounds = {bound: getattr(item, bound) for bound in _BOUNDS for item in info.metadata if hasattr(item, bound)}
    unit = split_unit(name)[1] if details.unit is None else details.unit
    return Slot(name, info.annotation, unit, info.description or "", bounds, details)


class Reader:
    """Reads one mapping of inputs. `slots` may be given; `results` are known names that may not."""

    def __init__(self, slots: Mapping[str, Slot], results: typing.Collection[str] = ()) -> None:
        self.slots, self.results = slots, results
        self.lists = {column: slot for slot in slots.values() for column in slot.details.columns or ()}
        self.stems: dict[str, Slot] = {}
        for slot in slots.values():
            if slot.unit:
                self.stems.setdefault(split_unit(slot.name)[0], slot)

    def name_of(self, key: str) -> str:
        """The input that a key sets: `torque` sets `torque_nm`, and a parallel list sets its list of records."""
        slot = self.slots.get(key) or self.stems.get(key) or self.lists.get(key)
        return slot.name if slot else key

    def read(self, written: Mapping[Any, Any], errors: list[InputError]) -> dict[str, Any]:
        """Typed values by name. An empty value is not given; one in error is `Refused`, so no default replaces it."""
        values: dict[str, Any] = {}
        written = self._zip_columns(written, errors)
        for key, value in written.items():
            key = str(key)
            name = self.name_of(key)
            if name not in self.slots:
                errors.append(InputError(self._unknown(key), name=key))
            elif is_empty(value):
                continue
            elif name in values:
                errors.append(InputError(f"{name} is given twice, with and without its unit. Keep one.", name=key))
            else:
                values[name] = self._value(self.slots[name], key, value, errors)
        self._check_ranges(values, errors)
        return values

    def _unknown(self, key: str) -> str:
        if key in self.results and f"wanted_{key}" in self.slots:
            return f'"{key}" is a result and cannot be given. To ask for a value, write wanted_{key}.'
        if key in self.results or any(split_unit(name)[0] == key for name in self.results):
            return f'"{key}" is a result and cannot be given. Leave it out; only `mechnorm calc` takes results.'
        if re.match(r"[0-9]", key):
            return f'unknown input "{key}". If a decimal comma split a number here, write it with a point.'
        hint = did_you_mean(key, self.slots) or did_you_mean(key, self.stems, "`mechnorm describe` lists the inputs.")
        return f'unknown input "{key}". {hint}'

    def _value(self, slot: Slot, key: str, written: Any, errors: list[InputError]) -> Any:
        if isinstance(written, Unknown):
            return written
        found: list[InputError] = []
        try:
            if model := slot.record:
                value = [_read_record(model, number, item, found) for number, item in enumerate(_items(written), 1)]
            else:
                value = typed(written, slot.kind, slot.unit, unit_required=key != slot.name)
        except InputError as error:
            found.append(error)
        errors += [InputError(f"{key}: {error}", name=key) for error in found]
        return Refused(key) if found else value

    def _check_ranges(self, values: dict[str, Any], errors: list[InputError]) -> None:
        for name, value in values.items():
            slot = self.slots[name]
            if slot.bounds and not isinstance(value, Unknown) and not slot.admits(value):
                message = f"{name}: {show(value, slot.unit)} is out of range. It must be {slot.range}."
                errors.append(InputError(message, name=name, code=slot.details.code))
                values[name] = Refused(name)

    def _zip_columns(self, written: Mapping[Any, Any], errors: list[InputError]) -> Mapping[Any, Any]:
        """Turns parallel lists into the list of records that they stand for. A single value serves every record."""
        if self.lists.keys().isdisjoint(written):
            return written
        columns = {key: value for key, value in written.items() if key in self.lists and key not in self.slots}
        columns |= {
            key: value for key, value in written.items() if key in self.lists and isinstance(value, list | tuple)
        }
        if not columns:
            return written
        rest = {key: value for key, value in written.items() if key not in columns}
        for slot in {self.lists[key].name: self.lists[key] for key in columns}.values():
            fields = slot.details.columns or {}
            own = {key: value for key, value in columns.items() if key in fields and not is_empty(value)}
            lengths = {len(value) for value in own.values() if isinstance(value, list | tuple)} or {1}
            if own and (len(lengths) > 1 or not is_empty(rest.get(slot.name))):
                cause = "differ in length" if len(lengths) > 1 else f"cannot be given beside {slot.name}"
                message = f"the lists {listed(own, 'and')} {cause}. Give one value for each of the {slot.name}."
                errors.append(InputError(message, name=next(iter(own))))
            elif unknown := first_unknown(own.values()):
                rest[slot.name] = unknown
            elif own:
                rest[slot.name] = [
                    {fields[key]: value[i] if isinstance(value, list | tuple) else value for key, value in own.items()}
                    for i in range(lengths.pop())
                ]
        return rest


@cache
def record_reader(model: type[Inputs]) -> Reader:
    return Reader(slots_of(model))


def _read_record(model: type[Inputs], number: int, written: Any, errors: list[InputError]) -> dict[str, Any]:
    found: list[InputError] = []
    record: dict[str, Any] = {}
    if isinstance(written, Mapping):
        record = record_reader(model).read(written, found)
    else:
        found.append(InputError(f"expected a mapping of {listed(slots_of(model), 'and')}, got {describe(written)}."))
    errors += [InputError(f"item {number}: {error}") for error in found]
    return record


def is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def typed(written: Any, kind: Any, unit: str = "", *, unit_required: bool = False) -> Any:
    """One value as its declared type. Text stays text until here, so `20E9` can be a tolerance."""
    if kind is float:
        return read_number(written, unit, unit_required=unit_required)
    if kind is str and type(written) is str:
        return written.strip()
    kind = bare(kind)
    if typing.get_origin(kind) in (list, tuple):
        return [typed(item, typing.get_args(kind)[0], unit, unit_required=unit_required) for item in _items(written)]
    if kind in (float, int):
        number = read_number(written, unit, unit_required=unit_required)
        if kind is int and not number.is_integer():
            raise InputError(f"{show(number)} is not a whole number. Give a count.")
        return kind(number)
    written = written.written if isinstance(written, Measure) else written
    if isinstance(written, list | tuple | Mapping | bytes) or written is None:
        raise InputError(f"expected a single value, got {describe(written)}.")
    text = str(written).lower() if isinstance(written, bool) else str(written).strip()
    if kind is bool:
        if text.lower() not in _YES_NO:
            raise InputError(f"{describe(text)} is neither true nor false. Write one of the two.")
        return _YES_NO[text.lower()]
    return _choice(text, typing.get_args(kind)) if typing.get_origin(kind) is Literal else text


@lru_cache(maxsize=1024)
def _choice(text: str, choices: tuple[Any, ...]) -> Any:
    """Case, blanks and hyphens do not matter, unless they are all that tells two choices apart."""
    for spell in (str, lambda word: re.sub(r"[\s_-]+", "_", str(word).lower())):
        if len(found := [choice for choice in choices if spell(choice) == spell(text)]) == 1:
            return found[0]
    hint = did_you_mean(text, map(str, choices))
    raise InputError(f"{describe(text)} is not one of {listed(choices)}. {hint}".rstrip())


def _items(written: Any) -> list[Any]:
    if not isinstance(written, list | tuple) or not written:
        raise InputError("expected a list with at least one item, like [a, b].")
    if len(written) > _MOST_ITEMS:
        raise InputError(f"the list has more than {_MOST_ITEMS} items. Shorten it.")
    return list(written)
