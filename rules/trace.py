"""Shows how a quantity was worked out, from the formula's own `return` expression, so the two cannot disagree."""

import ast
import copy
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from mechnorm.calc.formula import Way
from mechnorm.calc.wording import show
from mechnorm.rules.run import Run

_READABLE = {"abs", "max", "min", "round", "sum", "len", "pi", *vars(math)}
_PLAIN_NODES = (
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.Call, ast.Name, ast.Constant, ast.Tuple),
    *(ast.operator, ast.unaryop, ast.boolop, ast.cmpop, ast.expr_context),
)


def expression(way: Way) -> str | None:
    """The formula in the names of its quantities, or None where it is more than an expression."""
    return _written(way, {name: name for name in way.needs})


def worked(run: Run, name: str) -> str | None:
    """`p = 2000 * 400 / (378 * 38) = 55.69 MPa`. A table or a solver shows what it does and what went in."""
    step = run.steps.get(name)
    if step is None:
        return None
    if step.way is None:
        records, each = run.graph.columns[name]
        return f"{each} for each of the {records}: {run.text(name)}"
    way, result = step.way, run.text(name)
    numbers = {need: _operand(run.values[need]) for need in way.needs if _is_simple(run.values[need])}
    written = _written(way, numbers) if len(numbers) == len(way.needs) else None
    if written is not None and way.needs:
        steps = dict.fromkeys([written, result] if written != show(run.values[name]) else [result])
        return " = ".join([way.symbol or name, *steps])
    inputs = ", ".join(f"{need} = {run.text(need)}" for need in _shown_needs(run, way))
    return " ".join(filter(None, [way.help, f"From {inputs}:" if inputs else "", f"{way.symbol or name} = {result}"]))


def _shown_needs(run: Run, way: Way) -> list[str]:
    """A record cannot be printed, so what it was made from stands in for it."""
    names: list[str] = []
    for need in way.needs:
        step = run.steps.get(need)
        if _is_simple(run.values[need]):
            names.append(need)
        elif step and step.way:
            names += _shown_needs(run, step.way)
    return list(dict.fromkeys(names))


def _is_simple(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return len(value) <= 24 and all(map(_is_simple, value))
    return isinstance(value, int | float | str)


def _operand(value: Any) -> str:
    text = repr(value) if isinstance(value, str) else show(value, digits=5)
    return f"({text})" if text.startswith("-") else text


def _written(way: Way, operands: Mapping[str, str]) -> str | None:
    tree = None if way.is_field else _returned(way.function)
    if tree is None:
        return None
    parameters = dict(zip(inspect.signature(way.function).parameters, way.needs, strict=True))
    tree = copy.deepcopy(tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and node.id in parameters:
            node.id = operands[parameters[node.id]]
        elif isinstance(node, ast.Name) and node.id not in _READABLE:
            constant = way.function.__globals__.get(node.id)
            if not _is_simple(constant):
                return None
            node.id = _operand(constant)
    return ast.unparse(tree).replace(" ** ", "^")


@cache
def _returned(function: Callable[..., Any]) -> ast.expr | None:
    """The expression of a body that holds only a docstring, range checks that raise, and one `return`."""
    try:
        source = textwrap.dedent(inspect.getsource(function))
    except OSError:
        return None
    definition = None if function.__name__ == "<lambda>" else ast.parse(source.replace("math.", "")).body[0]
    if not isinstance(definition, ast.FunctionDef):
        return None
    *before, last = definition.body
    if not isinstance(last, ast.Return) or last.value is None or not all(map(_only_checks, before)):
        return None
    return last.value if all(isinstance(node, _PLAIN_NODES) for node in ast.walk(last.value)) else None


def _only_checks(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.If):
        return all(map(_only_checks, [*statement.body, *statement.orelse]))
    return isinstance(statement, ast.Expr | ast.Raise)
