"""Resolves quantities by name: lazily, once each, remembering what each one rests on."""

import math
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from mechnorm.calc.errors import InputError, Missing, OutOfRange, Unknown, first_unknown
from mechnorm.calc.evidence import Cited, Evidence, weakest
from mechnorm.calc.formula import Guard, Origin, Way
from mechnorm.calc.wording import fill, show
from mechnorm.rules.graph import Graph

T = TypeVar("T")
GUARD = "(guard)"
Call = tuple[Callable[..., Any], tuple[str, ...], str | None, Any]
"""A function, its needs, the quantity that it gave (or `GUARD`, or None if it was only tried), and its result."""


class Refused(Unknown):
    """In place of an input that was not understood, and of all that depends on it. The error is reported elsewhere."""


@dataclass(slots=True)
class Step:
    """How one quantity came about."""

    way: Way | None  # None for the list of a quantity over the records
    reads: list[str]  # by the way and by the guards that chose it
    source: str | None = None
    evidence: str | None = None


@dataclass(frozen=True)
class Link:
    """Where an input that was written as an expression came from."""

    expression: str
    operands: str
    evidence: str | None


class Run:
    """One element's values. `get` may return an `Unknown`; `need` raises it; `maybe` gives None instead."""

    def __init__(self, graph: Graph, stated: Mapping[str, Any], errors: list[InputError] | None = None) -> None:
        self.graph, self.stated = graph, stated
        self.values: dict[str, Any] = dict(stated)
        self.steps: dict[str, Step] = {}
        self.errors: list[InputError] = [] if errors is None else errors
        self.linked: dict[str, Link] = {}
        self.is_calculator = False
        self.log: list[Call] | None = None  # these four serve `replay`
        self.keeper: Callable[[Run], None] | None = None
        self.changing: Collection[str] | None = None  # in a replayed run, the names that are not its template's
        self._shared: dict[Hashable, Any] = {}
        self._shared_size = -1
        self._open: list[str] = []
        self._given: dict[str, bool] = {}
        self._evidence: dict[str, str | None] = {}
        self._records: dict[str, list[Run]] = {}
        self._varying: dict[str, str] = {}
        for name in graph.lists:
            if isinstance(records := stated.get(name), list):
                shared = {key: value for key, value in stated.items() if key != name}
                self._records[name] = [Run(graph, shared | record, self.errors) for record in records]
                for key in {key for record in records for key in record}:
                    self._varying[key] = name
                    self.values.pop(key, None)

    @property
    def record_runs(self) -> list["Run"]:
        return [run for runs in self._records.values() for run in runs]

    def changed(self, change: Mapping[str, Any]) -> "Run":
        """A trial with other typed inputs, for a suggestion to find where a limit lies. None takes an input away."""
        return Run(self.graph, {name: value for name, value in {**self.stated, **change}.items() if value is not None})

    def copy(self, stated: Mapping[str, Any] | None = None, values: dict[str, Any] | None = None) -> "Run":
        """A template as it stands now or, with inputs and values, a run made from one."""
        run = Run(self.graph, self.stated if stated is None else stated)
        run.values = dict(self.values) if values is None else values
        run.steps, run._given, run.is_calculator = dict(self.steps), dict(self._given), self.is_calculator
        if values is not None:
            run._shared, run._shared_size = self._shared, len(values)
        return run

    def keep(self) -> None:
        """Lets later runs replay what this one has resolved."""
        if self.keeper and not self.errors:
            self.keeper(self)
        self.keeper = self.log = None

    @property
    def shared(self) -> dict[Hashable, Any]:
        """For what is the same in all runs that went the same way. Once a run has resolved more, it is its own."""
        return self._shared if len(self.values) == self._shared_size and not self.linked else {}

    def once(self, key: Hashable, compute: Callable[[], T]) -> T:
        if key in self.shared:
            return cast(T, self._shared[key])
        found = self.shared[key] = compute()
        return found

    def get(self, name: str) -> Any:
        values = self.values
        if name in values:
            return values[name]
        if name in self._open:
            raise RuntimeError("formulas form a cycle: " + " -> ".join([*self._open, name]))
        self._open.append(name)
        value = values[name] = self._column(name) if name in self.graph.columns else self._resolve(name)
        self._open.pop()
        return value

    def need(self, name: str) -> Any:
        if isinstance(value := self.get(name), Unknown):
            raise value.with_traceback(None)
        return value

    def maybe(self, name: str) -> Any:
        return None if isinstance(value := self.get(name), Unknown) else value

    def is_stated(self, name: str) -> bool:
        return name in self.stated or name in self._varying

    def is_given(self, name: str) -> bool:
        """Stated by the user, or by a table row that the user named."""
        if self.is_stated(name):
            return True
        if name not in self._given:
            self._given[name] = self.named_value(name) is not None
        return self._given[name]

    def named_value(self, name: str) -> Any:
        """What a designation or a named row says of this quantity, whatever the user stated; else None."""
        value = None
        for way in self.graph.named_ways.get(name, ()):
            if (value := self._try(way, [], None)) is not None:
                break
        return value.value if isinstance(value, Cited) else value

    def holds(self, guards: Iterable[Guard], reads: list[str]) -> bool | Unknown:
        for guard in guards:
            if guard.kind == "test":
                outcome = self._call(guard.test, guard.names, reads, GUARD)
                if isinstance(outcome, Unknown):
                    return outcome
            elif guard.kind == "given":
                outcome = any(map(self.is_given, guard.names))
            else:
                outcome = any(map(self.is_stated, guard.names))
            if bool(outcome) != guard.wanted:
                return False
        return True

    def _resolve(self, name: str) -> Any:
        ways = self.graph.ways.get(name, [])
        if records := self._varying.get(name):
            # Only a formula that was written for the list may speak for it, and no default.
            ways = [way for way in ways if any(g.asks_for_input and records in g.names for g in way.guards)]
        reads: list[str] = []
        for way in ways:
            if (value := self._try(way, reads, name)) is not None:
                return self._record(name, way, value, reads)
        if records:
            return Missing(f"one {name} (it varies over {records})")
        helpful = [n for n in self.graph.openers(name) if n not in self.stated]
        return Missing(" or ".join(helpful[:3]) or name)

    def _try(self, way: Way, reads: list[str], target: str | None) -> Any:
        """None when the way does not apply. Once it applies, its answer stands, even an unknown one."""
        if way.guards and (outcome := self.holds(way.guards, reads)) is not True:
            return outcome or None
        own_reads: list[str] = []
        value = self._call(way.function, way.needs, own_reads, target)
        if value is not None:
            reads += own_reads
        elif not way.is_field:
            raise TypeError(f"{way.function.__name__} returned None")
        return value

    def _call(self, function: Callable[..., Any], needs: tuple[str, ...], reads: list[str], target: str | None) -> Any:
        known, arguments, is_unknown = self.values, [], False
        for name in needs:
            arguments.append(argument := known[name] if name in known else self.get(name))
            is_unknown = is_unknown or isinstance(argument, Unknown)
        reads += needs
        if is_unknown:
            return first_unknown(arguments)
        try:
            value = function(*arguments)
        except InputError as error:
            error.name = error.name or self._blamed(needs)
            self.errors.append(error)
            return Refused(str(error))
        except Unknown as refusal:
            value = refusal.with_traceback(None)
        except (ArithmeticError, ValueError):
            value = math.nan
        if not (math.isfinite(value) if type(value) is float else is_real(value)):
            value = self._not_finite(needs)
        if self.log is not None:
            self.log.append((function, needs, target, value))
        return value

    def _not_finite(self, needs: tuple[str, ...]) -> OutOfRange:
        values = ", ".join(
            f"{name} = {self.text(name)}" for name in needs if isinstance(self.values[name], int | float)
        )
        return OutOfRange(f"{self._open[-1] if self._open else 'a condition'} has no finite value for {values}")

    def _blamed(self, needs: tuple[str, ...]) -> str | None:
        """The input whose line an error gets. It is text, such as a designation, that a formula most often refuses."""
        inputs = [name for name in self.basis(needs) if name in self.stated]
        return min(inputs, key=lambda name: not isinstance(self.stated[name], str), default=None)

    def _record(self, name: str, way: Way, value: Any, reads: list[str]) -> Any:
        row = self.steps.get(way.needs[0]) if way.is_field else value
        source, evidence = getattr(row, "source", way.source), getattr(row, "evidence", None)
        if way.evidence:
            evidence = weakest([way.evidence, evidence]) if evidence else way.evidence
        self.steps[name] = Step(way, reads, source, evidence)
        return value.value if isinstance(value, Cited) else value

    def _column(self, name: str) -> Any:
        """One quantity from each record's run. The defaults behind it count as read here, so that reports show them."""
        records, each = self.graph.columns[name]
        if records not in self._records:
            return first_unknown([self.get(records)])
        runs = self._records[records]
        values = [run.get(each) for run in runs]
        defaults = [n for run in runs for n in run.basis([each]) if run.origin(n) == "default"]
        shown = [n for n in dict.fromkeys(defaults) if n not in self._open and self.maybe(n) is not None]
        self.steps[name] = Step(None, [records, *shown], None, weakest(run.evidence(each) for run in runs))
        return first_unknown(values) or values

    def basis(self, names: Iterable[str]) -> list[str]:
        """These quantities and all that they rest on, each after what it needs."""
        found: dict[str, None] = {}
        seen: set[str] = set()

        def visit(name: str) -> None:
            if name not in seen:
                seen.add(name)
                for read in self.steps[name].reads if name in self.steps else ():
                    visit(read)
                found[name] = None

        for name in names:
            visit(name)
        return list(found)

    def origin(self, name: str) -> Origin:
        step = self.steps.get(name)
        return "given" if step is None else step.way.origin if step.way else "derived"

    def source(self, name: str) -> str | None:
        return self.steps[name].source if name in self.steps else None

    def evidence(self, name: str) -> Evidence | None:
        """The weakest level among the rows and methods behind a quantity. The user's own values have none."""
        level = self.level(name)
        return None if level is None and self.origin(name) != "derived" else weakest([level])

    def level(self, name: str) -> str | None:
        """The same, but None for what rests on no row and no publication."""
        if name not in self._evidence:
            step = self.steps.get(name)
            levels = [step.evidence, *map(self.level, step.reads)] if step else []
            levels += [self.linked[name].evidence] if name in self.linked else []
            self._evidence[name] = weakest(levels) if any(levels) else None
        return self._evidence[name]

    def text(self, name: str) -> str:
        value = self.maybe(name)
        return "unknown" if value is None else show(value, self.graph.unit(name))

    def fill(self, template: str, rename: Callable[[str], str] = str) -> str:
        """`{name}` becomes the value with its unit, `{name.source}` where it comes from."""

        def source(name: str) -> str:
            self.get(name)
            return "the design's own value" if name in self.stated else self.source(name) or "calculated"

        return fill(template, lambda name: self.text(rename(name)), lambda name: source(rename(name)))


def is_real(value: Any) -> bool:
    if isinstance(value, float):
        return math.isfinite(value)
    if isinstance(value, list | tuple):
        return all(map(is_real, value))
    return is_real(value.value) if isinstance(value, Cited) else not isinstance(value, complex)
