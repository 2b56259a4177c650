"""The expressions of rules: parsed once, checked against an element's names, and run in simpleeval."""

import ast
import math
import threading
import typing
from collections.abc import Callable, Mapping
from typing import Any, Literal

import simpleeval

from mechnorm.calc.errors import InputError, OutOfRange, Unknown, first_unknown
from mechnorm.calc.formula import Rename
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.rules.run import Run

_FUNCTIONS: dict[str, Callable[..., Any]] = {"abs": abs, "min": min, "round": round, "max": max, "sqrt": math.sqrt}
_QUESTIONS = ("given", "stated", "known")  # of a name, not of its value
_CONSTANTS = {"true": True, "false": False, "pi": math.pi}
_NODES = (
    *(ast.Name, ast.Constant, ast.Call, ast.IfExp, ast.Tuple, ast.List, ast.Load),
    *(ast.BoolOp, ast.And, ast.Or, ast.UnaryOp, ast.Not, ast.USub, ast.UAdd),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
)
_LONGEST = 1000


class Expression:
    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        if len(self.text) > _LONGEST:
            raise InputError(f"an expression may have {_LONGEST} characters at most. Split the rule.")
        try:
            self.tree = ast.parse(self.text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise InputError(f'"{self.text}" is not an expression. Write it like "speed_rpm > 10".') from None
        self.names: list[str] = []
        self._inspect(self.tree)

    @property
    def name(self) -> str | None:
        """The quantity that it is, if it is nothing more."""
        return self.names[0] if isinstance(self.tree, ast.Name) and self.names else None

    def _inspect(self, node: ast.AST) -> None:
        if not isinstance(node, _NODES):
            hint = " A power is written **." if isinstance(node, ast.BitXor) else ""
            raise InputError(f'"{self.text}" may use only names, numbers, text, arithmetic and comparisons.{hint}')
        if isinstance(node, ast.Call):
            function = getattr(node.func, "id", "")
            if function not in (*_FUNCTIONS, *_QUESTIONS) or node.keywords or not node.args:
                raise InputError(f'"{self.text}" may call only {listed([*_QUESTIONS, *_FUNCTIONS])}, with arguments.')
            if function in _QUESTIONS:
                node.args = [
                    ast.Name(str(getattr(arg, "id", getattr(arg, "value", ""))), ast.Load()) for arg in node.args
                ]
        elif isinstance(node, ast.Name) and node.id not in _CONSTANTS:
            self.names.append(node.id)
        for child in node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node):
            self._inspect(child)

    def check(self, kinds: Mapping[str, Any]) -> None:
        """Refuses a name that the element lacks, and a word that a choice can never equal."""
        for name in self.names:
            if name not in kinds:
                raise InputError(f'unknown name "{name}" in "{self.text}". {did_you_mean(name, kinds)}'.rstrip())
        for node in ast.walk(self.tree):
            if isinstance(node, ast.Compare) and isinstance(node.left, ast.Name):
                kind = kinds.get(node.left.id)
                words = [n.value for n in ast.walk(node.comparators[0]) if isinstance(n, ast.Constant)]
                if typing.get_origin(kind) is Literal and (wrong := set(words) - set(typing.get_args(kind))):
                    choices = listed(typing.get_args(kind))
                    raise InputError(f'{node.left.id} is never {wrong.pop()!r} in "{self.text}": it is {choices}.')


class Scope:
    """Evaluates expressions on one run, and remembers which quantities they read."""

    def __init__(self, run: Run, rename: Rename = str) -> None:
        self.run, self.rename = run, rename
        self.reads: list[str] = []

    def __getitem__(self, name: str) -> Any:
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        name = self.rename(name)
        self.reads.append(name)
        return self.run.need(name)

    def value(self, expression: Expression) -> Any:
        """The value, or an `Unknown`."""
        if isinstance(expression.tree, ast.Constant):
            return expression.tree.value
        evaluator = _evaluator()
        evaluator.names = self
        try:
            value = evaluator.eval(expression.text, expression.tree)
        except Unknown as unknown:
            return unknown
        except (ArithmeticError, ValueError, TypeError, simpleeval.InvalidExpression):
            value = math.nan
        if isinstance(value, complex) or (isinstance(value, float) and not math.isfinite(value)):
            return OutOfRange(f"{expression.text} has no finite value")
        return value

    def answer(self, question: str, name: str) -> bool:
        name = self.rename(name)
        if question == "known":
            return self.run.maybe(name) is not None
        return self.run.is_given(name) if question == "given" else self.run.is_stated(name)


class _Evaluator(simpleeval.SimpleEval):  # type: ignore[misc]
    names: Scope

    def __init__(self) -> None:
        super().__init__(functions=dict(_FUNCTIONS), operators=simpleeval.DEFAULT_OPERATORS | {ast.Pow: math.pow})
        self.nodes |= {
            ast.Tuple: self._sequence,
            ast.List: self._sequence,
            ast.BoolOp: self._logic,
            ast.Call: self._call,
        }

    def _sequence(self, node: ast.Tuple) -> tuple[Any, ...]:
        return tuple(map(self._eval, node.elts))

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
