"""Checks a whole design, given as plain data."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean
from mechnorm.kb.store import data_version
from mechnorm.rules.assess import assess, distinct, notes
from mechnorm.rules.inputs import is_empty, typed
from mechnorm.rules.located import Located, repeated_keys
from mechnorm.rules.numbers import describe
from mechnorm.rules.registry import element_type
from mechnorm.rules.report import ElementReport, Problem, Report, worst
from mechnorm.rules.rule import norms_digest, norms_of
from mechnorm.rules.suggest import Search

DESIGN_KEYS = ("name", "metadata", "elements", "$schema")
ELEMENT_KEYS = ("id", "type", "metadata")
_SHAPE = "A design has a list under `elements`, each with an `id` and a `type`. `mechnorm new TYPE` writes one."


def check_design(design: Any, *, version: str, file: str | None = None, explain: bool = False) -> Report:
    """Raises only if there is no element to check. Any other bad input is in the report, and stops no other element."""
    place = _Place(file, design)
    errors = [place.problem(error) for error in _design_errors(design)]
    elements = design.get("elements") if isinstance(design, Mapping) else None
    if not isinstance(elements, list | tuple) or not elements:
        nothing = place.problem(InputError(f"there is nothing to check. {_SHAPE}", name="elements"))
        raise InputError("\n".join(map(str, [nothing, *errors])))

    errors += place.repeats({key: value for key, value in design.items() if key != "elements"}, design)
    taken: set[str] = set()
    reports = [_check_element(written, number, taken, file, explain) for number, written in enumerate(elements, 1)]
    name = design.get("name")
    return Report(
        name=None if is_empty(name) or isinstance(name, list | Mapping) else typed(name, str),
        verdict="error" if errors else worst(report.verdict for report in reports),
        version=version,
        fingerprint=fingerprint(),
        file=file,
        elements=reports,
        errors=errors,
        metadata=_metadata(design),
    )


def fingerprint() -> str:
    """Changes with the data and the rules."""
    return hashlib.sha256(f"{data_version()} {norms_digest()}".encode()).hexdigest()[:8]


def _design_errors(design: Any) -> Iterator[InputError]:
    for key in map(str, design if isinstance(design, Mapping) else ()):
        if key not in DESIGN_KEYS:
            hint = did_you_mean(
                key, DESIGN_KEYS, "A design has name, metadata and elements; free data goes under metadata."
            )
            yield InputError(f'unknown key "{key}". {hint}', name=key)
        elif key == "name" and isinstance(design[key], list | Mapping):
            yield InputError(f"name: expected text, got {describe(design[key])}. Put it in quotes.", name=key)


def _check_element(written: Any, number: int, taken: set[str], file: str | None, explain: bool) -> ElementReport:
    report = ElementReport(id=f"element {number}", type=None, verdict="error")
    errors: list[InputError] = []
    place = _Place(file, written)
    if not isinstance(written, Mapping):
        errors.append(InputError(f"expected a mapping, got {describe(written)}. {_SHAPE}"))
    else:
        report.metadata = _metadata(written)
        report.id = _text(written, "id", errors) or report.id
        if report.id in taken:
            errors.append(InputError(f'the id "{report.id}" is used twice. Give each element its own.', name="id"))
        taken.add(report.id)
        report.type = _text(written, "type", errors)
        report.errors = place.repeats(written, written)
        inputs = {str(key): value for key, value in written.items() if key not in ELEMENT_KEYS}
        _judge(report, inputs, errors, place, explain)
    report.errors += map(place.problem, distinct(errors))
    report.errors.sort(key=lambda problem: problem.line or 0)
    for problem in report.errors:
        problem.element = report.id
    return report


def _judge(
    report: ElementReport, inputs: dict[str, Any], errors: list[InputError], place: "_Place", explain: bool
) -> None:
    try:
        if report.type is None:
            raise InputError("`type` is missing. `mechnorm describe` lists the types.", name="type")
        element = element_type(report.type)
    except InputError as error:
        errors.append(error)
        return
    place.keys = {element.reader.name_of(key): key for key in inputs}
    rules = norms_of(element)
    assessment = assess(element, element.start(inputs), rules)
    errors += assessment.run.errors
    if errors or report.errors:
        return
    report.verdict, report.findings, report.utilisation = (
        assessment.verdict,
        assessment.findings,
        assessment.utilisation,
    )
    report.quantities = assessment.quantities(explain=explain)
    report.label, report.notes = assessment.run.maybe("label"), notes(element, assessment.run)
    if report.verdict != "pass":
        search = Search(assessment, inputs, rules)
        report.suggestions = search.suggestions()
        if not report.suggestions and report.verdict != "warn":
            report.notes += search.advice()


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


class _Place:
    """Gives an error its file and line."""

    def __init__(self, file: str | None, mapping: Any) -> None:
        self.file = file
        self.mapping = mapping if isinstance(mapping, Located) else Located()
        self.keys: dict[str, str] = {}  # the key that the user wrote for each input

    def problem(self, error: InputError) -> Problem:
        name = error.name or ""
        line = self.mapping.lines.get(self.keys.get(name, name), self.mapping.line)
        return Problem(message=str(error), input=error.name, code=error.code, file=self.file, line=line)

    def repeats(self, inside: Mapping[Any, Any], own: Any) -> list[Problem]:
        found = [*getattr(own, "repeated", ()), *repeated_keys(list(inside.values()))]
        return [
            Problem(message=f'"{key}" is given twice. Keep one.', input=key, file=self.file, line=line)
            for key, line in found
        ]
