"""Sets a formula's text as MathML, which browsers show without a script or a font from elsewhere."""

import ast

from markupsafe import Markup

_LONGEST = 78
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Mult: "·",
    ast.USub: "−",
    ast.UAdd: "+",
    ast.Mod: "mod",
    ast.FloorDiv: "div",
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
}


def typeset(text: str) -> Markup | None:
    """None for what is not plain arithmetic, and for what is too long for a page: MathML does not wrap."""
    if len(text) > _LONGEST:
        return None
    try:
        return _tag("math", _node(ast.parse(text.replace("^", "**"), mode="eval").body))
    except (SyntaxError, ValueError, KeyError, RecursionError, MemoryError):
        return None


def _tag(name: str, *content: str) -> Markup:
    return Markup("<{0}>{1}</{0}>").format(name, Markup().join(content))


def _node(node: ast.expr) -> Markup:
    match node:
        case ast.Constant(value=int() | float() as number):
            return _tag("mn", f"{number:.10g}")
        case ast.Name(id=name):
            return _tag("mi", "π" if name == "pi" else name)
        case ast.UnaryOp(op=sign, operand=operand):
            return _tag("mrow", _tag("mo", _OPERATORS[type(sign)]), _operand(operand, 2))
        case ast.BinOp(op=ast.Div(), left=left, right=right):
            return _tag("mfrac", _node(left), _node(right))
        case ast.BinOp(op=ast.Pow(), left=left, right=right):
            return _tag("msup", _operand(left, 4), _node(right))
        case ast.BinOp(op=operator, left=left, right=right):
            level = _level(node)
            after = _operand(right, 2 if level == 1 or isinstance(operator, ast.Mult) else 3)
            before = _node(left) if level == 1 else _operand(left, level)
            return _tag("mrow", before, _tag("mo", _OPERATORS[type(operator)]), after)
        case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
            return _tag("msqrt", _node(argument))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _tag("mrow", _tag("mi", name), _bracketed(_tag("mo", ",").join(map(_node, arguments))))
    raise ValueError


def _level(node: ast.expr) -> int:
    """How tightly it binds."""
    if isinstance(node, ast.BinOp):
        return 1 if isinstance(node.op, ast.Add | ast.Sub) else 3 if isinstance(node.op, ast.Pow | ast.Div) else 2
    return 0 if isinstance(node, ast.UnaryOp) else 4


def _operand(node: ast.expr, least: int) -> Markup:
    return _bracketed(_node(node)) if _level(node) < least else _node(node)


def _bracketed(content: Markup) -> Markup:
    return _tag("mrow", _tag("mo", "("), content, _tag("mo", ")"))
