"""Refused input, and the two ways in which a quantity can be unknown."""

from collections.abc import Iterable, Sequence
from typing import Any


class InputError(ValueError):
    """Input that cannot be understood. The message gives the cause and the way out.

    `name` is the input at fault, where one is; `code` names the kind of fault, where a method defines one.
    """

    def __init__(self, message: str, *, name: str | None = None, code: str | None = None) -> None:
        super().__init__(message)
        self.name = name
        self.code = code
        self.problems: Sequence[Any] = ()  # where there are several faults, each with its place


class TooLarge(InputError):
    """Input past a stated limit of size."""


class Unknown(Exception):
    """Held in place of a value. Everything that depends on it is unknown too."""


class OutOfRange(Unknown):
    """A formula or table does not cover these values. The argument says why."""


class Missing(Unknown):
    """The arguments are the inputs that would help."""

    def __str__(self) -> str:
        return "needs " + ", ".join(self.args)


def first_unknown(values: Iterable[object]) -> Unknown | None:
    """What keeps these values from being used: a refusal if there is one, else all that is missing."""
    unknowns = [value for value in values if isinstance(value, Unknown)]
    if not unknowns:
        return None
    if len(unknowns) == 1:
        return unknowns[0]
    refusal = next((unknown for unknown in unknowns if not isinstance(unknown, Missing)), None)
    return refusal or Missing(*dict.fromkeys(name for unknown in unknowns for name in unknown.args))
