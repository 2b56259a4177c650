"""Reads the shape of a design: its parameters, its load cases, and each element's id and type."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.rules.element import Element
from mechnorm.rules.inputs import Slot, is_empty, typed
from mechnorm.rules.located import Place, unknown_keys
from mechnorm.rules.numbers import describe
from mechnorm.rules.registry import element_type
from mechnorm.rules.report import Problem, refusal

DESIGN_KEYS = ("name", "metadata", "parameters", "load_cases", "elements", "$schema")
ELEMENT_KEYS = ("id", "type", "metadata", "waivers")
MOST_ELEMENTS = 100_000
MOST_LOAD_CASES = 100
_SHAPE = "A design has a list under `elements`, each with an `id` and a `type`. `mechnorm new TYPE` writes one."

ListReader = Callable[[str, Slot], list[dict[str, Any]]]
"""Reads a list of records from a file that a design names."""


@dataclass(eq=False)
class Entry:
    """One element as it is written. `element` is None if its type is not known."""

    id: str
    place: Place
    type: str | None = None
    element: Element | None = None
    inputs: dict[str, Any] = field(default_factory=dict)
    waivers: Any = None
    metadata: Any = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


@dataclass
class Design:
    name: str | None
    metadata: Any
    parameters: Mapping[str, Any]
    load_cases: dict[str, Mapping[str, Any]]
    entries: list[Entry]
    problems: list[Problem]


def read_design(data: Any, file: str | None, read_list: ListReader | None = None) -> Design:
    """Raises only if there is no element to check. Any other bad input is kept, and stops no other element."""
    place = Place(file, data)
    errors = list(unknown_keys(data, DESIGN_KEYS)) if isinstance(data, Mapping) else []
    elements = data.get("elements") if isinstance(data, Mapping) else None
    if not isinstance(elements, list | tuple) or not elements:
        errors.insert(0, InputError(f"there is nothing to check. {_SHAPE}", name="elements"))
        raise refusal(map(place.problem, errors))
    if len(elements) > MOST_ELEMENTS:
        raise refusal([place.problem(InputError(f"a design may have {MOST_ELEMENTS} elements at most. Split it."))])
    taken: set[str] = set()
    entries = [read_entry(written, f"element {n}", taken, file, read_list) for n, written in enumerate(elements, 1)]
    name, parameters = _text(data, "name", errors), _mapping(data.get("parameters"), "parameters", errors)
    load_cases = _load_cases(data.get("load_cases"), errors)
    problems = [*map(place.problem, errors), *place.repeats(but="elements")]
    return Design(name, _metadata(data), parameters, load_cases, entries, problems)


def read_entry(
    written: Any, unnamed: str, taken: set[str], file: str | None, read_list: ListReader | None = None
) -> Entry:
    entry = Entry(unnamed, Place(file, written))
    errors: list[InputError] = []
    if not isinstance(written, Mapping):
        errors.append(InputError(f"expected a mapping, got {describe(written)}. {_SHAPE}"))
    else:
        entry.id = _text(written, "id", errors) or unnamed
        if entry.id in taken:
            errors.append(InputError(f'the id "{entry.id}" is used twice. Give each element its own.', name="id"))
        taken.add(entry.id)
        entry.type, entry.waivers, entry.metadata = (
            _text(written, "type", errors),
            written.get("waivers"),
            _metadata(written),
        )
        entry.inputs = {str(key): value for key, value in written.items() if key not in ELEMENT_KEYS}
        try:
            if entry.type is None:
                raise InputError("`type` is missing. `mechnorm describe` lists the types.", name="type")
            entry.element = element_type(entry.type.lower().replace(" ", "_"))
            entry.type = entry.element.type
            entry.place.keys = {entry.element.reader.name_of(key): key for key in entry.inputs}
            _read_named_lists(entry.element, entry.inputs, read_list, errors)
        except InputError as error:
            errors.append(error)
    entry.problems = [*entry.place.repeats(), *map(entry.place.problem, errors)]
    return entry


def _read_named_lists(
    element: Element, inputs: dict[str, Any], read_list: ListReader | None, errors: list[InputError]
) -> None:
    """Text in place of a list of records names a table beside the design."""
    for key, slot in element.record_slots.items():
        if isinstance(name := inputs.get(key), str) and name.strip() and not name.startswith("="):
            try:
                if read_list is None:
                    raise InputError("only a design that is read from a file can name another. Give the list itself.")
                inputs[key] = read_list(name, slot)
            except InputError as error:
                errors += [InputError(f"{key}: {line}", name=key) for line in str(error).splitlines()]
                del inputs[key]


def _load_cases(written: Any, errors: list[InputError]) -> dict[str, Mapping[str, Any]]:
    cases = _mapping(written, "load_cases", errors)
    if len(cases) > MOST_LOAD_CASES:
        raise InputError(f"a design may have {MOST_LOAD_CASES} load cases at most. Keep those that can govern.")
    return {str(name): _mapping(values, "load_cases", errors) for name, values in cases.items()}


def _mapping(written: Any, key: str, errors: list[InputError]) -> Mapping[str, Any]:
    if isinstance(written, Mapping):
        return written
    if not is_empty(written):
        example = "{power_kw: 5}" if key == "parameters" else "{running: {}, starting: {power_kw: 12}}"
        errors.append(InputError(f"{key}: expected a mapping like {example}, got {describe(written)}.", name=key))
    return {}


def _text(written: Mapping[Any, Any], key: str, errors: list[InputError]) -> str | None:
    try:
        return None if is_empty(written.get(key)) else str(typed(written[key], str))
    except InputError as error:
        errors.append(InputError(f"{key}: {error}", name=key))
        return None


def _metadata(written: Mapping[Any, Any]) -> Any:
    return {} if written.get("metadata") is None else _as_json(written["metadata"])


def _as_json(value: Any, depth: int = 0) -> Any:
    """Unchanged, as far as JSON can hold it; a date or any other object becomes its text."""
    if depth > 64:
        raise InputError("metadata is nested more than 64 levels deep. Flatten it.")
    if isinstance(value, Mapping):
        return {str(key): _as_json(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_json(item, depth + 1) for item in value]
    is_json = value is None or isinstance(value, str | int) or (isinstance(value, float) and math.isfinite(value))
    return value if is_json else str(value)
