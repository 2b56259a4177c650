"""Checks a whole design, given as plain data."""

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from functools import partial
from typing import Any

import mechnorm
from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.rules.design import Design, Entry, ListReader, read_design
from mechnorm.rules.element import Change
from mechnorm.rules.element_report import Situation, report_on
from mechnorm.rules.located import Place
from mechnorm.rules.pack import Rulebook
from mechnorm.rules.references import Solution
from mechnorm.rules.report import ElementReport, Problem, Report, worst

_MANY = 200  # elements


def check_design(
    data: Any,
    rulebook: Rulebook,
    *,
    file: str | None = None,
    explain: bool = False,
    read_list: ListReader | None = None,
) -> Report:
    design = read_design(data, file, read_list)
    solutions = _solutions(design)
    elements = []
    with _collector_paused() if len(design.entries) > _MANY else nullcontext():
        for entry in design.entries:
            is_entangled = any(entry in solution.entangled for solution in solutions.values())
            again = partial(_changed, design, entry) if is_entangled else None
            elements.append(report_on(entry, _situations(entry, solutions), rulebook, explain=explain, again=again))
    problems = list({str(p): p for p in [*design.problems, *_parameter_problems(design, solutions, file)]}.values())
    report = whole_report(elements, rulebook, file, problems)
    report.name, report.metadata, report.notes = design.name, design.metadata, list(_notes(design, solutions))
    return report


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Python's cycle collector would walk the growing report again and again, and find nothing in it."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def whole_report(
    elements: list[ElementReport], rulebook: Rulebook, file: str | None, problems: list[Problem]
) -> Report:
    return Report(
        verdict="error" if problems else worst(element.verdict for element in elements),
        version=mechnorm.__version__,
        fingerprint=rulebook.fingerprint,
        packs=rulebook.versions,
        file=file,
        elements=elements,
        errors=problems,
    )


def _solutions(design: Design, changed: Mapping[Entry, dict[str, Any]] = {}) -> dict[str | None, Solution]:
    cases: list[tuple[str | None, Mapping[str, Any]]] = [*design.load_cases.items()] or [(None, {})]
    return {name: Solution({**design.parameters, **values}, design.entries, changed) for name, values in cases}


def _situations(entry: Entry, solutions: Mapping[str | None, Solution]) -> list[Situation]:
    """One for each load case, or a single one if the element is the same in all of them."""
    if entry.element is None:
        return []
    inputs = {case: solution.inputs(entry) for case, solution in solutions.items()}
    first = next(iter(solutions))
    if all(each == inputs[first] for each in inputs.values()):
        return [Situation(None, inputs[first], solutions[first].run(entry))]
    return [Situation(case, inputs[case], solution.run(entry)) for case, solution in solutions.items()]


def _changed(design: Design, entry: Entry, change: Change) -> list[Situation]:
    return _situations(entry, _solutions(design, {entry: entry.inputs | change}))


def _parameter_problems(
    design: Design, solutions: Mapping[str | None, Solution], file: str | None
) -> Iterator[Problem]:
    """A load case that sets a name which nothing reads would silently check the wrong load."""
    for case, solution in solutions.items():
        own = design.load_cases.get(case or "", {})
        for error in solution.errors.get(None, ()):
            yield Place(file, own if error.name in own else design.parameters).problem(error)
        for name in map(str, own):
            if name not in solution.used and name not in design.parameters:
                hint = did_you_mean(name, design.parameters, "A load case sets parameters.")
                error = InputError(f'load case {case}: unknown parameter "{name}". {hint}', name=name)
                yield Place(file, own).problem(error)


def _notes(design: Design, solutions: Mapping[str | None, Solution]) -> Iterator[str]:
    used = {name for solution in solutions.values() for name in solution.used}
    if unused := [str(name) for name in design.parameters if name not in used]:
        yield f"No expression uses {listed(unused)}."
    cases, base = design.load_cases.values(), design.parameters
    if cases and base and all(any(base.get(name, value) != value for name, value in case.items()) for case in cases):
        yield "Only the load cases were checked. To check the parameters as they stand too, add `nominal: {}`."
