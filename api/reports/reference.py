"""What an element type declares, as plain data: for `describe`, the manual, the schema and the starter file."""

import typing
from typing import Any, Literal

from mechnorm.calc.units import split_unit
from mechnorm.calc.wording import PLACEHOLDER, listed
from mechnorm.rules import trace
from mechnorm.rules.element import Element
from mechnorm.rules.graph import bare
from mechnorm.rules.inputs import Slot, slots_of
from mechnorm.rules.registry import element_type, type_names
from mechnorm.rules.rule import Applied, norms_of

_KINDS = {float: "number", int: "whole number", bool: "true or false", str: "text"}
_SIGNS = {"min": "≥", "above": ">", "max": "≤", "below": "<", "warn_min": "warns below", "warn_max": "warns above"}


def types() -> list[dict[str, str]]:
    return [{"type": name, "summary": element_type(name).summary} for name in type_names()]


def describe(element: Element) -> dict[str, Any]:
    return {
        "type": element.type,
        "summary": element.summary,
        "inputs": [_input(slot) for slot in element.slots.values()],
        "quantities": [_quantity(element, name) for name in element.quantities if _is_result(element, name)],
        "rules": [_rule(applied) for applied in norms_of(element)],
    }


def choices(kind: Any) -> list[Any]:
    return list(typing.get_args(bare(kind))) if typing.get_origin(bare(kind)) is Literal else []


def _input(slot: Slot) -> dict[str, Any]:
    return {
        "name": slot.name,
        "label": (split_unit(slot.name)[0] if slot.unit else slot.name).replace("_", " "),
        "unit": slot.unit,
        "takes": listed(choices(slot.kind))
        if choices(slot.kind)
        else slot.range or _KINDS.get(bare(slot.kind), "list"),
        "choices": choices(slot.kind),
        "default": slot.details.default,
        "example": slot.details.example,
        "help": slot.help,
        "fields": [_input(field) for field in slots_of(slot.record).values()] if slot.record else [],
    }


def _is_result(element: Element, name: str) -> bool:
    return name not in element.slots or any(way.origin == "derived" for way in element.graph.ways.get(name, ()))


def _quantity(element: Element, name: str) -> dict[str, Any]:
    reachable = element.reachable
    ways = [way for way in element.graph.ways.get(name, ()) if element.graph.is_open(way, reachable) and way.help]
    return {
        "name": name,
        "unit": element.graph.unit(name),
        "ways": [
            {"help": way.help, "formula": trace.expression(way), "source": way.source, "evidence": way.evidence}
            for way in ways
        ],
    }


def _rule(applied: Applied) -> dict[str, Any]:
    rule = applied.rule
    limits = ", ".join(f"{_SIGNS[bound]} {limit.text}" for bound, limit in rule.bounds.items())
    required = rule.required.text
    return {
        "id": rule.id,
        "part": applied.part or None,
        "title": rule.heading,
        "when": rule.when.text if rule.when else None,
        "test": f"{rule.value.text} {limits}" if rule.value else rule.require and rule.require.text,
        "severity": rule.severity,
        "only_warn_when": rule.only_warn_when.text if rule.only_warn_when else None,
        "required": {"true": True, "false": False}.get(required.lower(), required),
        "source": PLACEHOLDER.sub(r"that of \1", rule.source),
        "evidence": rule.evidence,
    }
