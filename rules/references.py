"""Works out a design's `=` expressions, which may use parameters and other elements, in any order of writing."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from mechnorm.calc.errors import InputError, OutOfRange, Unknown
from mechnorm.calc.evidence import weakest
from mechnorm.calc.wording import did_you_mean, show
from mechnorm.rules.assess import resolve_all
from mechnorm.rules.design import Entry
from mechnorm.rules.expression import Expression, evaluate
from mechnorm.rules.numbers import Measure
from mechnorm.rules.operands import operand, refuse_unconverted, unit_of
from mechnorm.rules.run import Link, Refused, Run

_DEEPEST = 4  # a list of records, with a list in a record


class Unavailable(Unknown):
    """In place of an input whose expression has no value, through no fault of its own."""


class _Pending(Unknown):
    """In place of an input whose expression has not been worked out yet. The argument is its cell."""


@dataclass(eq=False)
class _Cell:
    """A parameter, or an input with expressions in it. `owner` is None for a parameter."""

    owner: Entry | None
    key: str
    written: Any
    value: Any = None
    is_done: bool = False
    evidence: str | None = None
    operands: dict[str, str] = field(default_factory=dict)  # each name that it read, with its value
    needs: set["_Cell"] = field(default_factory=set)

    @property
    def name(self) -> str:
        return f"{self.owner.id}.{self.key}" if self.owner else self.key


class Solution:
    """The design under one set of parameters. `changed` replaces the inputs of single elements."""

    def __init__(
        self, parameters: Mapping[str, Any], entries: Sequence[Entry], changed: Mapping[Entry, dict[str, Any]] = {}
    ) -> None:
        self.entries = {entry.id: entry for entry in reversed(entries)}
        self.errors: dict[Entry | None, list[InputError]] = {}
        self.used: set[str] = set()
        self.entangled: set[Entry] = set()  # elements whose inputs come, by some way, from their own values
        self._inputs = {entry: changed.get(entry, entry.inputs) for entry in entries}
        self._parameters = {str(key): _Cell(None, str(key), value) for key, value in parameters.items()}
        self._cells = {
            entry: [_Cell(entry, key, value) for key, value in inputs.items() if any(_texts(value))]
            for entry, inputs in self._inputs.items()
        }
        self._runs: dict[Entry, Run] = {}
        self._solve([*self._parameters.values(), *(cell for cells in self._cells.values() for cell in cells)])

    def inputs(self, entry: Entry) -> dict[str, Any]:
        """As written, with each expression's value in its place."""
        return self._inputs[entry] | {c.key: c.value if c.is_done else _Pending(c) for c in self._cells[entry]}

    def run(self, entry: Entry) -> Run:
        if entry in self._runs:
            return self._runs[entry]
        assert entry.element is not None
        run = entry.element.start(self.inputs(entry))
        run.errors += self.errors.get(entry, ())
        for cell in self._cells[entry]:
            texts = "; ".join(text[1:].strip() for text in _texts(cell.written))
            operands = ", ".join(f"{name} = {value}" for name, value in cell.operands.items())
            run.linked[entry.element.reader.name_of(cell.key)] = Link(texts, operands, cell.evidence)
        resolve_all(entry.element, run)
        if self._cells[entry] or self._is_solving:
            self._runs[entry] = run
        return run

    def _solve(self, cells: list[_Cell]) -> None:
        """Each cell after those that it needs. An element's result needs all of that element's cells."""
        self._is_solving = True
        users: dict[_Cell, list[_Cell]] = {cell: [] for cell in cells}
        for cell in cells:
            cell.needs = set(self._needs(cell))
            for need in cell.needs:
                users[need].append(cell)
        ready, waiting = deque(cell for cell in cells if not cell.needs), dict.fromkeys(cells)
        while waiting:
            if ready and not ready[0].is_done:
                self._work_out(ready[0])
            for done in [ready.popleft()] if ready else self._untangle(list(waiting)):
                waiting.pop(done, None)
                for user in users.pop(done, ()):
                    user.needs.discard(done)
                    ready += [] if user.needs else [user]
        self._is_solving = False

    def _needs(self, cell: _Cell) -> Iterator[_Cell]:
        for text in _texts(cell.written):
            for name in parsed.names if isinstance(parsed := _parsed(text), Expression) else ():
                self.used.add(name)
                if name in self._parameters:
                    yield self._parameters[name]
                elif "." in name and (entry := self.entries.get(name.rpartition(".")[0])):
                    yield from self._cells[entry]

    def _untangle(self, cells: list[_Cell]) -> list[_Cell]:
        """Elements may use each other as long as no single value needs itself. Returns the cells that are now done."""
        self.entangled |= {cell.owner for cell in cells if cell.owner}
        waits = {cell: self._work_out(cell) for cell in cells}
        if all(waits.values()):
            path = [cells[0]]
            while (following := waits[path[-1]]) and following not in path:
                path.append(following)
            cycle = path[path.index(following or path[0]) :]
            names = " -> ".join(cell.name for cell in [*cycle, cycle[0]])
            for cell in cycle:
                self._refuse(cell, f"it depends on itself: {names}. Give one of these a value.")
        for cell in cells:
            if cell.owner:
                self._runs.pop(cell.owner, None)
        return [cell for cell in cells if cell.is_done]

    def _work_out(self, cell: _Cell) -> _Cell | None:
        """Returns the cell that it has to wait for, if there is one."""
        try:
            cell.value = _replaced(cell.written, cell.key, lambda text, key: self._value(text, key, cell))
        except _Pending as pending:
            blocker: _Cell = pending.args[0]
            return blocker
        except Unavailable as unavailable:
            cell.value = unavailable
        except InputError as error:
            self._refuse(cell, str(error))
        cell.is_done = True
        return None

    def _refuse(self, cell: _Cell, cause: str) -> None:
        self.errors.setdefault(cell.owner, []).append(InputError(f"{cell.key}: {cause}", name=cell.key))
        cell.value, cell.is_done = Refused(cell.key), True

    def _value(self, text: str, key: str, cell: _Cell) -> Any:
        if not isinstance(expression := _parsed(text), Expression):
            raise InputError(expression)
        found = {}
        for name in expression.names:
            found[name], evidence = self._look_up(name)
            cell.operands[name] = show(found[name].written, found[name].unit if found[name].is_bare else "")
            cell.evidence = weakest([cell.evidence, evidence]) if evidence else cell.evidence
        if expression.name:
            return found[expression.name].carried()
        units = {name: (name in self._parameters and unit_of(name)) or each.unit for name, each in found.items()}
        operands = {name: operand(name, measure, units[name]) for name, measure in found.items()}
        value = evaluate(expression, operands)
        if isinstance(value, OutOfRange):
            raise InputError(
                f"{value}, with {', '.join(f'{n} = {v}' for n, v in cell.operands.items()) or 'these numbers'}."
            )
        refuse_unconverted(value, key, operands, units)
        return value

    def _look_up(self, name: str) -> tuple[Measure, str | None]:
        if cell := self._parameters.get(name):
            if not cell.is_done:
                raise _Pending(cell)
            if isinstance(cell.value, Refused):
                raise Unavailable(f"the parameter {name} is in error")
            if isinstance(cell.value, Unknown):
                raise cell.value
            if cell.value is None:
                raise InputError(f"the parameter {name} is empty. Give it a value.")
            return Measure.of(cell.value, unit_of(name)), cell.evidence
        owner, _, quantity = name.rpartition(".")
        if not (entry := self.entries.get(owner)):
            known, word = (self.entries, owner) if owner else (self._parameters, name)
            hint = did_you_mean(word, known, "Name a parameter, or an element's value like shaft.torque_nm.")
            raise InputError(f'unknown {"element" if owner else "parameter"} "{word}". {hint}')
        if entry.element and quantity not in (names := [*entry.element.slots, *entry.element.quantities]):
            hint = did_you_mean(quantity, names, f"`mechnorm describe {entry.type}` lists its names.")
            raise InputError(f'{owner} has no "{quantity}". {hint}')
        if entry.problems or (run := self.run(entry)).errors:
            raise Unavailable(f"{name} is not known, because {owner} is in error")
        if isinstance(value := run.get(quantity), _Pending | Unavailable):
            raise value
        if isinstance(value, Unknown):
            raise Unavailable(f"{name} is not known: {value}")
        return Measure(value, run.graph.unit(quantity)), run.level(quantity)


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Expression | str:
    """The expression, or what is wrong with it."""
    try:
        return Expression(text[1:], in_design=True)
    except InputError as error:
        return str(error)


def _texts(value: Any, depth: int = 0) -> Iterator[str]:
    if isinstance(value, str):
        yield from [value] if value.startswith("=") else []
    elif isinstance(value, list | tuple | dict) and depth < _DEEPEST:
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item, depth + 1)


def _replaced(value: Any, key: str, work_out: Callable[[str, str], Any], depth: int = 0) -> Any:
    if isinstance(value, str) and value.startswith("="):
        return work_out(value, key)
    if isinstance(value, dict) and depth < _DEEPEST:
        return {name: _replaced(item, str(name), work_out, depth + 1) for name, item in value.items()}
    if isinstance(value, list | tuple) and depth < _DEEPEST:
        return [_replaced(item, key, work_out, depth + 1) for item in value]
    return value
