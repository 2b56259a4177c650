"""The JSON Schema of a design, for editors and for programs that write designs."""

import typing
from collections.abc import Mapping
from typing import Any

from mechnorm.calc.units import split_unit
from mechnorm.reports.reference import choices
from mechnorm.rules.element import Element
from mechnorm.rules.graph import bare
from mechnorm.rules.inputs import Slot, slots_of
from mechnorm.rules.registry import element_type, type_names

Schema = dict[str, Any]
_BOUNDS = {"gt": "exclusiveMinimum", "ge": "minimum", "lt": "exclusiveMaximum", "le": "maximum"}
_TEXT = {"type": ["string", "number", "boolean", "null"]}  # YAML editors take 6205 for a number, and `no` for false
_METADATA = {"description": "Free data, returned unchanged in the report"}
_WAIVER_KEYS = dict.fromkeys(("rule", "reason", "by", "part"), _TEXT)
_WAIVERS = {
    "type": "array",
    "items": {
        "type": "object",
        "properties": _WAIVER_KEYS,
        "required": ["rule", "reason"],
        "additionalProperties": False,
    },
}
_EXPRESSION = {"type": "string", "pattern": "^="}


def design_schema() -> Schema:
    element = {
        "type": "object",
        "required": ["type"],
        "properties": {"type": {"enum": type_names()}},
        "allOf": [
            {"if": {"properties": {"type": {"const": name}}, "required": ["type"]}, "then": {"$ref": f"#/$defs/{name}"}}
            for name in type_names()
        ],
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "mechnorm design",
        "type": "object",
        "required": ["elements"],
        "additionalProperties": False,
        "properties": {
            "$schema": {"type": "string"},
            "name": _TEXT,
            "metadata": _METADATA,
            "parameters": {"type": "object", "description": "Values that `=` expressions can use"},
            "load_cases": {"type": "object", "additionalProperties": {"type": ["object", "null"]}},
            "elements": {"type": "array", "minItems": 1, "items": element},
        },
        "$defs": {name: element_schema(element_type(name)) for name in type_names()},
    }


def element_schema(element: Element) -> Schema:
    schema: Schema = _object(element.slots) | {"description": element.summary, "required": ["type"]}
    schema["properties"] |= {"id": _TEXT, "type": {"const": element.type}, "metadata": _METADATA, "waivers": _WAIVERS}
    return schema


def _object(slots: Mapping[str, Slot]) -> Schema:
    properties: Schema = {}
    for slot in slots.values():
        for column in slot.details.columns or ():
            properties[column] = {"description": f"One value for each of the {slot.name}"}
        if slot.unit:
            properties[split_unit(slot.name)[0]] = {
                "description": f"{slot.name}, with a unit",
                "type": ["string", "array"],
            }
    return {
        "type": "object",
        "additionalProperties": False,
        "properties": properties | {n: _slot(s) for n, s in slots.items()},
    }


def _slot(slot: Slot) -> Schema:
    schema = (
        {"type": ["array", "string"], "items": _object(slots_of(slot.record))} if slot.record else _value(slot.kind)
    )
    schema |= {_BOUNDS[bound]: limit for bound, limit in (slot.bounds or {}).items()}
    schema["description"] = f"{slot.help} ({slot.unit})" if slot.unit else slot.help
    return schema if slot.details.default is None else schema | {"default": slot.details.default}


def _value(kind: Any) -> Schema:
    kind = bare(kind)
    if words := choices(kind):
        numbers = [int(word) for word in words if isinstance(word, str) and word.isdigit()]
        return {"anyOf": [{"enum": [*words, *numbers, None]}, _EXPRESSION]}
    if typing.get_origin(kind) in (list, tuple):
        return {"type": ["array", "string"], "items": _value(typing.get_args(kind)[0])}
    name = {float: "number", int: "integer", bool: "boolean"}.get(kind)
    return {"type": [name, "string", "null"]} if name else dict(_TEXT)
