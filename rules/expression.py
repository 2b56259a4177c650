"""The expressions of rules and designs: parsed once, checked against the names, and run in simpleeval."""

import ast
import math
import threading
import typing
import warnings
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, Literal

import simpleeval

from mechnorm.calc.errors import InputError, OutOfRange, Unknown, first_unknown
from mechnorm.calc.formula import Rename
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.rules.run import Run

_MATH = ("sqrt", "sin", "cos", "tan", "atan", "radians", "degrees", "hypot", "log10", "ceil", "floor")
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": abs,
    "min": min,
    "max": max,
    "sum": math.fsum,
    "round": lambda value, digits=0: round(float(value), digits),
    **{name: getattr(math, name) for name in _MATH},
}
_QUESTIONS = ("given", "stated", "known")  # of a name, not of its value
_CONSTANTS = {"true": True, "false": False, "pi": math.pi}
_NODES = (
    *(ast.Name, ast.Constant, ast.Call, ast.IfExp, ast.Tuple, ast.List, ast.Subscript, ast.Load),
    *(ast.BoolOp, ast.And, ast.Or, ast.UnaryOp, ast.Not, ast.USub, ast.UAdd),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
)
LONGEST = 1000

Sort = Literal["condition", "number", "text", "list"]
_SORTS: dict[Any, Sort] = {bool: "condition", int: "number", float: "number", str: "text"}
_FOR_A_LIST = {"condition": " Join conditions with `and`.", "number": " Write it without a comma, like 20000 or 1.5."}


class _Dotted(ast.NodeTransformer):
    """In a design, `shaft.torque_nm` is one name."""

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        return ast.Name(f"{node.value.id}.{node.attr}", ast.Load()) if isinstance(node.value, ast.Name) else node


class Expression:
    def __init__(self, text: str, *, in_design: bool = False) -> None:
        self.text = " ".join(text.split())
        self._functions = [*([] if in_design else _QUESTIONS), *_FUNCTIONS]
        if len(self.text) > LONGEST:
            raise InputError(f"an expression may have {LONGEST} characters at most. Split it.")
        try:
            with warnings.catch_warnings(action="ignore"):
                self.tree: ast.expr = ast.parse(self.text, mode="eval").body
            self.tree = _Dotted().visit(self.tree) if in_design else self.tree
            self.names: list[str] = []
            self._inspect(self.tree)
        except InputError:
            raise
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            example = "power_kw * 1.25" if in_design else "speed_rpm > 10"
            raise InputError(f'"{self.text}" is not an expression. Write it like "{example}".') from None

    @cached_property
    def name(self) -> str | None:
        """The quantity that it is, if it is nothing more."""
        return self.names[0] if isinstance(self.tree, ast.Name) and self.names else None

    def _inspect(self, node: ast.AST) -> None:
        if not isinstance(node, _NODES):
            hint = " A power is written **." if isinstance(node, ast.BitXor) else ""
            raise InputError(f'"{self.text}" may use only names, numbers, text, arithmetic and comparisons.{hint}')
        if isinstance(node, ast.Call):
            function = getattr(node.func, "id", "")
            if function not in self._functions or node.keywords or not node.args:
                raise InputError(f'"{self.text}" may call only {listed(self._functions)}, with arguments.')
            if function in _QUESTIONS:
                node.args = [
                    ast.Name(str(getattr(arg, "id", getattr(arg, "value", ""))), ast.Load()) for arg in node.args
                ]
        elif isinstance(node, ast.Name) and node.id not in _CONSTANTS:
            self.names.append(node.id)
        for child in node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node):
            self._inspect(child)

    def check(self, kinds: Mapping[str, Any], wanted: Sort | None = None) -> None:
        """Refuses what would make a rule always pass: an unknown name, a word that never occurs, text for a number."""
        for name in self.names:
            if name not in kinds:
                raise InputError(f'unknown name "{name}" in "{self.text}". {did_you_mean(name, kinds)}'.rstrip())
        if wanted and (found := _sorts(self.tree, kinds) - {wanted, None}):
            hint = _FOR_A_LIST.get(wanted, "") if "list" in found else ""
            raise InputError(f'"{self.text}" is not a {wanted}, and one is needed here.{hint}')
        for node in ast.walk(self.tree):
            if isinstance(node, ast.Compare):
                self._check_comparison(node, kinds)
            if isinstance(node, ast.BoolOp) and {_sort(value, kinds) for value in node.values} - {"condition", None}:
                raise InputError(f'in "{self.text}", `and` and `or` must join conditions. Write each comparison out.')

    def _check_comparison(self, node: ast.Compare, kinds: Mapping[str, Any]) -> None:
        sides = [node.left, *(item for side in node.comparators for item in getattr(side, "elts", [side]))]
        if {_sort(side, kinds) for side in sides} >= {"text", "number"}:
            raise InputError(f'"{self.text}" compares text with a number. Put text in quotes, and numbers not.')
        if {_sort(side, kinds) for side in sides} >= {"text", "condition"}:
            raise InputError(f'"{self.text}" compares text with a condition. Write true or false, without quotes.')
        is_search = any(isinstance(op, ast.In | ast.NotIn) for op in node.ops) and not hasattr(
            node.comparators[0], "elts"
        )
        if is_search or any(isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for op in node.ops):
            return  # for a piece of text, or against a bound
        words = {side.value for side in sides if isinstance(side, ast.Constant)}
        for name in (side.id for side in sides if isinstance(side, ast.Name)):
            choices = typing.get_args(kinds.get(name))
            if typing.get_origin(kinds.get(name)) is Literal and (wrong := words - set(choices)):
                raise InputError(f'{name} is never {wrong.pop()!r} in "{self.text}": it is {listed(choices)}.')


def _sorts(node: ast.expr, kinds: Mapping[str, Any]) -> set[Sort | None]:
    """Of each branch."""
    return (
        _sorts(node.body, kinds) | _sorts(node.orelse, kinds) if isinstance(node, ast.IfExp) else {_sort(node, kinds)}
    )


def _sort(node: ast.expr, kinds: Mapping[str, Any]) -> Sort | None:
    """None where it cannot be told."""
    if isinstance(node, ast.List | ast.Tuple):
        return "list"
    if isinstance(node, ast.Name | ast.Constant):
        kind = type(node.value) if isinstance(node, ast.Constant) else kinds.get(node.id, type(_CONSTANTS.get(node.id)))
        return _SORTS.get(type(typing.get_args(kind)[0]) if typing.get_origin(kind) is Literal else kind)
    if isinstance(node, ast.Call):
        return "condition" if getattr(node.func, "id", "") in _QUESTIONS else "number"
    if isinstance(node, ast.Compare | ast.BoolOp) or isinstance(getattr(node, "op", None), ast.Not):
        return "condition"
    return "number" if isinstance(node, ast.BinOp | ast.UnaryOp) else None


def evaluate(expression: Expression, names: "Scope | Mapping[str, Any]") -> Any:
    """The value, or an `Unknown`."""
    if isinstance(expression.tree, ast.Constant) and not isinstance(expression.tree.value, float):
        return expression.tree.value
    if isinstance(names, Scope) and expression.name:
        return names.look_up(expression.name)
    evaluator = _evaluator()
    evaluator.names = names if isinstance(names, Scope) else {**_CONSTANTS, **names}
    try:
        value = evaluator.eval(expression.text, expression.tree)
    except Unknown as unknown:
        return unknown
    except (ArithmeticError, LookupError, ValueError, TypeError, RecursionError, simpleeval.InvalidExpression):
        value = math.nan
    if isinstance(value, complex) or (isinstance(value, float) and not math.isfinite(value)):
        return OutOfRange(f"{expression.text} has no finite value")
    return value


class Scope:
    """Evaluates expressions on one run, and remembers which quantities they read."""

    def __init__(self, run: Run, rename: Rename = str) -> None:
        self.run, self.rename = run, rename
        self.reads: list[str] = []

    def __getitem__(self, name: str) -> Any:
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        if isinstance(value := self.look_up(name), Unknown):
            raise value.with_traceback(None)
        return value

    def look_up(self, name: str) -> Any:
        self.reads.append(name := self.rename(name))
        return self.run.get(name)

    def value(self, expression: Expression) -> Any:
        return evaluate(expression, self)

    def answer(self, question: str, name: str) -> bool:
        name = self.rename(name)
        if question == "known":
            return self.run.maybe(name) is not None
        return self.run.is_given(name) if question == "given" else self.run.is_stated(name)


class _Evaluator(simpleeval.SimpleEval):  # type: ignore[misc]
    names: Any

    def __init__(self) -> None:
        super().__init__(
            functions=dict(_FUNCTIONS),
            operators=simpleeval.DEFAULT_OPERATORS | {ast.Pow: math.pow, ast.Mult: lambda a, b: float(a) * float(b)},
        )
        self.nodes |= {
            ast.Tuple: self._sequence,
            ast.List: self._sequence,
            ast.BoolOp: self._logic,
            ast.Call: self._call,
        }

    def _sequence(self, node: ast.Tuple) -> list[Any]:
        return list(map(self._eval, node.elts))

    def _call(self, node: Any) -> Any:
        if node.func.id in _QUESTIONS:
            return any(self.names.answer(node.func.id, argument.id) for argument in node.args)
        return self._eval_call(node)

    def _logic(self, node: ast.BoolOp) -> bool:
        """Three-valued: `unknown and false` is false and `unknown or true` is true, in either order."""
        decisive, unknowns = isinstance(node.op, ast.Or), []
        for operand in node.values:
            try:
                if bool(self._eval(operand)) is decisive:
                    return decisive
            except Unknown as unknown:
                unknowns.append(unknown)
        if undecided := first_unknown(unknowns):
            raise undecided
        return not decisive


_per_thread = threading.local()


def _evaluator() -> _Evaluator:
    if not hasattr(_per_thread, "evaluator"):
        _per_thread.evaluator = _Evaluator()
    return typing.cast(_Evaluator, _per_thread.evaluator)
