"""Runs that differ only in their numbers share most of their work.

A table's rows, a suggestion's candidates and a script's loop all ask for one element again and again. From the second
such run on, its calls are recorded. A later run repeats only the calls that its numbers reach, and takes the rest as it
was. If a guard or a table row comes out differently, the replay is dropped and the run is resolved in full. So a
replayed run cannot be told from a fresh one, except by its speed.
"""

from collections.abc import Callable, Collection, Hashable, Mapping
from math import isfinite
from operator import itemgetter
from typing import Any

from mechnorm.calc.errors import Unknown
from mechnorm.calc.evidence import Cited
from mechnorm.kb.store import remembered
from mechnorm.rules.graph import Graph
from mechnorm.rules.run import GUARD, Run, is_real

_MOST_SHAPES = 600  # for each type; a recording takes some 40 kB
_MOST_PATHS = 6  # for each shape


class Recording:
    def __init__(self, run: Run, numbers: Collection[str], is_compared: bool) -> None:
        """`is_compared`: an input was held against its designation, so what that says must stay exactly the same."""
        self.is_compared = is_compared
        assert run.log is not None
        self.template = run.copy()
        self.changing = set(numbers)
        self.program: list[tuple[Callable[..., Any], Callable[[Any], Any], bool, str | None, Any]] = []
        for function, needs, target, result in run.log:
            if not self.changing.isdisjoint(needs):
                self.program.append((function, itemgetter(*needs), len(needs) > 1, target, result))
                if target not in (None, GUARD) and result is not None and not isinstance(result, Unknown):
                    self.changing.add(str(target))

    def replay(self, stated: Mapping[str, Any]) -> Run | None:
        values = {**self.template.values, **stated}
        for function, arguments, has_several, target, before in self.program:
            try:
                value = function(*arguments(values)) if has_several else function(arguments(values))
            except Unknown as unknown:
                value = unknown
            except (ArithmeticError, ValueError):
                return None
            if target is GUARD and type(before) is bool:
                if value is not before:
                    return None
            elif target and type(value) is type(before) is float and target is not GUARD and isfinite(value):
                values[target] = value
            elif not _is_like(value, before, target) or (self.is_compared and not target and value != before):
                return None
            elif target in self.changing:
                values[target] = value.value if isinstance(value, Cited) else value
        run = self.template.copy(stated, values)
        run.changing = self.changing
        return run


def _is_like(value: Any, before: Any, target: str | None) -> bool:
    """Whether the run goes on as it did, and with the same sources."""
    if isinstance(value, Unknown) or isinstance(before, Unknown):
        return type(value) is type(before) and value.args == before.args
    if value is None or before is None or not is_real(value):
        return value is before
    if target is GUARD:
        return bool(value) == bool(before)
    return all(getattr(value, name, None) == getattr(before, name, None) for name in ("source", "evidence"))


@remembered
def _shapes(_graph: Graph) -> dict[Hashable, list[Recording]]:
    return {}


def replayed(graph: Graph, stated: Mapping[str, Any], is_calculator: bool, fixed: Collection[str]) -> Run:
    """A run that is resolved already if a recording fits, and else a fresh one. `fixed` numbers count as text."""
    numbers = [name for name, value in stated.items() if type(value) in (float, int) and name not in fixed]
    others = [(name, value) for name, value in stated.items() if name not in numbers]
    shapes, paths = _shapes(graph), None
    if all(isinstance(value, str | float | int) for _, value in others):
        shape = (is_calculator, *stated, *others)
        if (paths := shapes.get(shape)) is None:
            if len(shapes) >= _MOST_SHAPES:
                shapes.clear()
            shapes[shape] = []
    for recording in paths or ():
        if run := recording.replay(stated):
            return run
    run = Run(graph, stated)
    run.is_calculator = is_calculator
    if paths is not None and len(paths) < _MOST_PATHS:
        run.log, run.keeper = [], lambda done: paths.append(Recording(done, numbers, bool(fixed)))
    return run
