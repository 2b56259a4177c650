"""Look-ups in the knowledge base. Each returns plain dataclasses, with their source and evidence."""

from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.units import split_unit
from mechnorm.calc.wording import plain
from mechnorm.rules.numbers import read_number

_AS_THEY_ARE = frozenset((str, int, bool, type(None)))


def as_data(answer: Any) -> Any:
    """What JSON can hold, with whole numbers as integers."""
    if type(answer) in _AS_THEY_ARE:
        return answer
    if type(answer) is float:
        return plain(answer)
    if names := getattr(answer, "__dataclass_fields__", None):
        return {name: as_data(getattr(answer, name)) for name in names}
    if isinstance(answer, dict):
        return {key: as_data(value) for key, value in answer.items()}
    if isinstance(answer, list | tuple):
        return [as_data(item) for item in answer]
    return plain(answer) if isinstance(answer, float) else answer


def number(name: str, written: float | str, *, positive: bool = True) -> float:
    """An argument in the unit that its name ends in; text may bring its own (`20 kN`)."""
    try:
        value = read_number(written, split_unit(name)[1])
        if positive and value <= 0:
            raise InputError(f"{value:g} is out of range. It must be above 0.")
    except InputError as error:
        raise InputError(f"{name}: {error}", name=name) from None
    return value


def text(name: str, written: object) -> str:
    """An argument that may have come as a number: the bearing 6205."""
    if isinstance(written, bool) or not isinstance(written, str | int | float) or not str(written).strip():
        raise InputError(f"{name} is missing. Give it as text.", name=name)
    return str(written).strip()
