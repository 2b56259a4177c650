"""The declaration of an element type. The schema, `describe`, the starter file and the reference page come from it."""

import builtins
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from mechnorm.calc.errors import InputError, Unknown
from mechnorm.calc.formula import Condition, Guard, Rename, Way, guards
from mechnorm.calc.wording import listed, show
from mechnorm.rules.graph import Formulas, Graph, constant, is_plain, ways_of
from mechnorm.rules.inputs import Inputs, Reader, Slot, slots_of
from mechnorm.rules.replay import replayed
from mechnorm.rules.run import Run

Change = dict[str, Any]
Request = tuple[str, ...]


@dataclass(frozen=True)
class Refusal:
    """Inputs that cannot be true together. It is skipped while a value that it needs is unknown."""

    name: str
    guards: tuple[Guard, ...]
    message: str
    rename: Rename = str


def refuse(name: str, when: Condition | tuple[Condition, ...], message: str) -> Refusal:
    """An input error at `name` if the guards hold. `{quantity}` in the message stands for its value."""
    return Refusal(name, guards(when), message)


@dataclass(frozen=True)
class Alternatives:
    """One family of changes to try, best first. See `alternatives`."""

    candidates: Callable[[Run], Iterable[Change]]
    cures: tuple[str, ...]
    take: int
    otherwise: Callable[[Run], str] | None


def alternatives(
    *cures: str, take: int = 1, otherwise: Callable[[Run], str] | None = None
) -> Callable[[Callable[[Run], Iterable[Change]]], Alternatives]:
    """Marks a generator of changes. The engine checks each in full, and suggests the first `take` that pass.

    cures: the rules whose failure, warning or lack of input calls for it; none means any failed or incomplete element.
    otherwise: advice for the report if no family has a change that passes.
    A change sets inputs, and None takes one away. An unknown value from `run.need` ends the family.
    """
    return lambda candidates: Alternatives(candidates, cures, take, otherwise)


@dataclass(frozen=True)
class Part:
    """Another type's formulas, refusals and rules, reused for one part of this element: `upper_um` as `hole_upper_um`.

    name: the prefix; empty keeps the names. shared: names without the prefix. names: exceptions to both.
    skip: rules that do not carry over. when: a condition for those that do, in the part's own names.
    quiet: report only those of its quantities that the element uses, and those that are `wanted`.
    per_record: rules that are judged on each record of the element's list; the worst is reported.
    """

    element: "Element"
    name: str = ""
    shared: tuple[str, ...] = ()
    names: Mapping[str, str] = field(default_factory=dict)
    skip: tuple[str, ...] = ()
    when: str | None = None
    quiet: bool = False
    wanted: tuple[str, ...] = ()
    per_record: tuple[str, ...] = ()

    def rename(self, name: str) -> str:
        return self.names.get(name, name if name in self.shared or not self.name else f"{self.name}_{name}")


@dataclass(frozen=True, eq=False)
class Element:
    """type: its name in a design. summary: one line. method: the manual's text on its basis, validity and limits.

    formulas: modules and single formulas. A formula named `label` titles the element in a report; one whose name ends
    in `_note` adds a remark, and one in `_figure` a picture.
    exclusive: groups of which only one member may be given; a member is an input or a tuple of inputs.
    lists: list inputs whose records each rerun the element, with the prefix under which a formula gets their results.
    on_request: for an input, or any of a tuple, the formulas or quantities that a check seeks only if it is stated.
    What a rule needs is found all the same, and the calculator runs all.
    """

    type: str
    summary: str
    inputs: builtins.type[Inputs]
    formulas: Sequence[Formulas]
    method: str = ""
    parts: Sequence[Part] = ()
    exclusive: Sequence[Sequence[str | tuple[str, ...]]] = ()
    refusals: Sequence[Refusal] = ()
    alternatives: Sequence[Alternatives] = ()
    lists: Mapping[str, str] = field(default_factory=dict)
    on_request: Mapping[str | Request, Sequence[Formulas | str]] = field(default_factory=dict)

    @cached_property
    def slots(self) -> dict[str, Slot]:
        """What a check accepts."""
        return {name: slot for name, slot in slots_of(self.inputs).items() if not slot.details.calculator_only}

    @cached_property
    def record_slots(self) -> dict[str, Slot]:
        return {name: slot for name, slot in self.slots.items() if slot.record}

    @cached_property
    def own_ways(self) -> list[Way]:
        return [*ways_of(self.formulas), *self._defaults()]

    @cached_property
    def ways(self) -> list[Way]:
        """Its own ways go before its parts'. A name that parts share is taken from the first, unless it has its own."""
        ways = list(self.own_ways)
        for part in self.parts:
            taken = {way.name for way in ways} & set(part.shared)
            for way in part.element.ways:
                if way.name not in taken and (way.name != "label" or not part.name):
                    ways.append(way.renamed(part.rename, part.name))
        return ways

    def _defaults(self) -> Iterator[Way]:
        for slot in slots_of(self.inputs).values():
            d = slot.details
            if d.default is not None:
                value = float(d.default) if slot.kind is float else d.default
                way = constant(slot.name, value, kind=slot.kind, origin="default", warns=d.warns, unit=d.unit)
                yield replace(way, source=d.source, evidence=d.evidence)

    @cached_property
    def graph(self) -> Graph:
        slots = slots_of(self.inputs).values()
        graph = Graph(self.ways, {s.name: s.kind for s in slots}, {s.name: s.unit for s in slots}, self.lists)
        for part in self.parts:  # a part's input that the element does not offer is known, and never given
            graph.kinds = {part.rename(n): kind for n, kind in part.element.graph.kinds.items()} | graph.kinds
        return graph

    @cached_property
    def results(self) -> list[str]:
        """The names that every run tries to resolve. A default is resolved only when something asks for it."""
        names = [way.name for way in self.own_ways if way.origin != "default"]
        for part in self.parts:
            results = [n for n in part.element.results if not part.quiet or n in part.wanted or n.endswith("_note")]
            names += map(part.rename, results)
        return [name for name in dict.fromkeys(names) if name in self.reachable and not name.endswith("_figure")]

    def results_of(self, run: Run) -> list[str]:
        """Those that this run tries to resolve."""
        if run.is_calculator or not self._only_on_request:
            return self.results
        unasked = tuple(request for request in self._only_on_request if not any(map(run.is_stated, request)))
        if unasked not in self._results_without:
            left_out = {name for request in unasked for name in self._only_on_request[request]}
            self._results_without[unasked] = [name for name in self.results if name not in left_out]
        return self._results_without[unasked]

    @cached_property
    def _results_without(self) -> dict[tuple[Request, ...], list[str]]:
        return {}

    @cached_property
    def _only_on_request(self) -> dict[Request, set[str]]:
        found: dict[Request, set[str]] = {}
        for request, held in self.on_request.items():
            ways = list(ways_of([each for each in held if not isinstance(each, str)]))
            theirs = set(map(id, ways))
            others = {way.name for way in self.own_ways if id(way) not in theirs and way.origin != "default"}
            names = ({way.name for way in ways} - others) | {each for each in held if isinstance(each, str)}
            found[(request,) if isinstance(request, str) else request] = names
        for part in self.parts:
            for inputs, names in part.element._only_on_request.items():
                found.setdefault(tuple(map(part.rename, inputs)), set()).update(map(part.rename, names))
        return found

    @cached_property
    def figures(self) -> list[str]:
        return [name for name in self.graph.ways if name.endswith("_figure") and name in self.reachable]

    @cached_property
    def reachable(self) -> set[str]:
        return self.graph.reachable()

    @cached_property
    def quantities(self) -> list[str]:
        """The names that a report can hold."""
        needed = dict.fromkeys(self.results)
        while more := [
            need
            for name in needed
            for way in self.graph.ways.get(name, ())
            for need in (*way.needs, *(n for guard in way.guards if guard.kind == "test" for n in guard.names))
            if need in self.reachable and need not in needed
        ]:
            needed |= dict.fromkeys(more)
        return [name for name in needed if self.is_quantity(name)]

    def is_quantity(self, name: str) -> bool:
        return name in self._plain_names

    @cached_property
    def _plain_names(self) -> set[str]:
        plain = (name for name, kind in self.graph.kinds.items() if name in self.graph.inputs or is_plain(kind))
        return {name for name in plain if name != "label" and not name.endswith("_note")}

    @cached_property
    def all_refusals(self) -> list[Refusal]:
        return [*self.refusals, *(_for_part(r, part) for part in self.parts for r in part.element.all_refusals)]

    @cached_property
    def reader(self) -> Reader:
        results = {*self.quantities, *slots_of(self.inputs)} - set(self.slots)
        return Reader(self.slots, results)

    @cached_property
    def calculator_reader(self) -> Reader:
        kinds = self.graph.kinds
        results = {name: Slot(name, kinds[name], self.graph.unit(name)) for name in self.quantities}
        return Reader(results | slots_of(self.inputs))

    def start(self, written: Mapping[Any, Any], *, calculator: bool = False) -> Run:
        """A run on what the user wrote. Its `errors` hold all that is wrong with the inputs as such."""
        errors: list[InputError] = []
        stated = (self.calculator_reader if calculator else self.reader).read(written, errors)
        fixed = [name for name, fixer in self._fixers.items() if name in stated and fixer in stated]
        run = Run(self.graph, stated, errors) if errors else replayed(self.graph, stated, calculator, fixed)
        if run.changing is not None:
            return run
        run.is_calculator, errors = calculator, run.errors
        if not self._refuse_rivals(run):
            self._refuse_contradictions(run)
        for each_run in (run, *run.record_runs):
            for refusal in self.all_refusals:
                if each_run.holds(refusal.guards, []) is True:
                    errors.append(InputError(each_run.fill(refusal.message, refusal.rename), name=refusal.name))
        return run

    @cached_property
    def _fixers(self) -> dict[str, str]:
        return {name: slot.details.fixed_by for name, slot in self.slots.items() if slot.details.fixed_by}

    def _refuse_rivals(self, run: Run) -> bool:
        before = len(run.errors)
        for group in self.exclusive:
            members = [(member,) if isinstance(member, str) else member for member in group]
            found = [[name for name in member if name in run.stated] for member in members]
            if len(rivals := [names[0] for names in found if names]) > 1:
                message = f"{listed(rivals, 'and')} cannot be given together. Keep one of them."
                run.errors.append(InputError(message, name=rivals[-1]))
        return len(run.errors) > before

    def _refuse_contradictions(self, run: Run) -> None:
        for name, value in run.stated.items():
            fixer = self._fixers.get(name)
            if not fixer or fixer not in run.stated or isinstance(value, Unknown):
                continue
            fixed = run.named_value(name)
            if fixed is not None and not isinstance(fixed, Unknown) and not _same(fixed, value):
                message = (
                    f"{name} is {run.text(name)}, but {fixer} {run.text(fixer)} has "
                    f"{show(fixed, self.graph.unit(name))}. Correct one of them, or leave {name} out."
                )
                run.errors.append(InputError(message, name=name))


def _for_part(refusal: Refusal, part: Part) -> Refusal:
    def rename(name: str) -> str:
        return part.rename(refusal.rename(name))

    renamed = tuple(guard.renamed(part.rename) for guard in refusal.guards)
    return Refusal(part.rename(refusal.name), renamed, f"{part.name} {refusal.message}".lstrip(), rename)


def _same(one: Any, other: Any) -> bool:
    return abs(one - other) < 1e-6 if isinstance(other, float) else bool(one == other)
