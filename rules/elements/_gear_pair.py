"""Inputs that may be given once for both gears of a pair, or for each with its number."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from pydantic import create_model

from mechnorm.calc.formula import Condition, Way, for_part, given, guards
from mechnorm.calc.gear import GEARS
from mechnorm.rules.element import Change, Refusal
from mechnorm.rules.graph import Formulas, ways_of
from mechnorm.rules.inputs import Inputs, Slot, field, slots_of


def numbered(name: str, gear: str) -> str:
    """`rz_flank_um` of gear 1 is `rz_flank1_um`."""
    return re.sub(r"(_mpa|_um|_mm|_hb)?$", rf"{gear}\1", name, count=1)


def cleared(*names: str) -> Change:
    """Takes these inputs away, for both gears and for each."""
    return {numbered(name, gear): None for name in names for gear in ("", *GEARS)}


@dataclass(frozen=True)
class Stamped:
    """Ways that stand in a list of formulas like a function's."""

    ways: list[Way]

    def __call__(self) -> list[Way]:
        return self.ways


def renamed(formulas: Iterable[Formulas], names: Mapping[str, str]) -> Stamped:
    """Formulas for a type that has other names for some of their quantities."""
    return Stamped([way.renamed(lambda name: names.get(name, name)) for way in ways_of(formulas)])


def passed_on(slot: Slot, name: str, *when: Condition) -> Way:
    """An input, if it is given, as the value of another name."""

    def same(value: Any) -> Any:
        return value

    same.__annotations__["value"] = slot.kind
    conditions = guards((given(slot.name), *when))
    return Way(name, same, (slot.name,), conditions, slot.kind, "given", unit=slot.unit, help=f"From `{slot.name}`.")


def like(slot: Slot, help: str, **changed: Any) -> tuple[Any, Any]:
    """A field with the kind, range and details of another."""
    details: dict[str, Any] = {**(slot.bounds or {}), **vars(slot.details), "unit": slot.unit, **changed}
    return slot.kind, field(help, **details)


def for_each_gear(model: type[Inputs], *, both: bool = True) -> tuple[type[Inputs], Stamped]:
    """The model's inputs with each gear's number; if `both`, also without, and the formulas that hand those on."""
    fields: dict[str, Any] = {}
    ways = []
    for name, slot in slots_of(model).items():
        if both:
            default = "" if slot.details.default is None else f"; {slot.details.default} if not given"
            fields[name] = like(slot, f"Both gears: {slot.help}{default}", default=None)
            ways += [passed_on(slot, numbered(name, gear)) for gear in GEARS]
        for gear in GEARS:
            help = f"`{name}` of gear {gear} alone" if both else f"Gear {gear}: {slot.help}"
            fields[numbered(name, gear)] = like(slot, help, example=None)
    return create_model(model.__name__, __base__=Inputs, **fields), Stamped(ways)


def joined(title: str, *models: type[Inputs]) -> type[Inputs]:
    """One model of several, with their inputs in this order."""
    return create_model(title, __base__=models[::-1])


def refuse_each(name: str, when: Condition | tuple[Condition, ...], message: str) -> list[Refusal]:
    """The same refusal for both gears: `each` in its names is the gear's number, and so is # in the message."""

    def stamped(gear: str, rename: Callable[[str], str]) -> Refusal:
        conditions = tuple(guard.renamed(rename) for guard in guards(when))
        return replace(Refusal(rename(name), conditions, message.replace("#", gear)), rename=rename)

    return [stamped(gear, for_part(gear)) for gear in GEARS]
