"""Derives all that some values allow. It takes any quantity as given, and gives no verdict."""

from collections.abc import Mapping
from typing import Any

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.wording import did_you_mean
from mechnorm.rules.assess import distinct, notes, plain_value, resolve_all, shown_names
from mechnorm.rules.registry import element_type
from mechnorm.rules.report import problems_of, refusal


class Calculation(dict[str, Any]):
    """Plain values by name. Asking for one that could not be derived raises a `KeyError` that says why."""

    def __init__(self, values: Mapping[str, Any], reasons: Mapping[str, str] = {}) -> None:
        super().__init__(values)
        self._reasons = reasons

    def __missing__(self, name: str) -> Any:
        reason = self._reasons.get(name) or f"no such quantity. {did_you_mean(str(name), [*self, *self._reasons])}"
        raise KeyError(f"{name}: {reason}".rstrip())


class Calculator:
    def __init__(self, type_name: str, written: Mapping[str, Any]) -> None:
        self.element = element_type(type_name)
        self.run = self.element.start(written, calculator=True)
        resolve_all(self.element, self.run)
        self.run.keep()
        if errors := distinct(self.run.errors):
            raise refusal(problem for error in errors for problem in problems_of(error))

    def values(self) -> Calculation:
        run = self.run
        values = run.once(
            "values", lambda: {name: plain_value(run.values[name]) for name in shown_names(self.element, run)}
        ).copy()
        for name in run.once(
            "own", lambda: [n for n in values if n in (run.changing or ()) or isinstance(values[n], list)]
        ):
            values[name] = plain_value(run.values[name])
        reasons = run.once(
            "reasons", lambda: {n: str(v) for n, v in run.values.items() if isinstance(v, Missing | OutOfRange)}
        )
        return Calculation(values, reasons)

    def remarks(self) -> list[str]:
        """The element's notes, and why a formula refused these values."""
        refusals = [f"Not derived: {value}" for value in self.run.values.values() if isinstance(value, OutOfRange)]
        return list(dict.fromkeys([*notes(self.element, self.run), *refusals]))
