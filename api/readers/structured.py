"""Reads YAML, JSON and TOML into plain data that remembers its lines.

A scalar becomes a number only if that loses nothing, so `1.0570` and `20E9` reach the schema as they were typed.
"""

import json
import re
import tomllib
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

import yaml

from mechnorm.calc.errors import InputError
from mechnorm.rules.located import Located

_DEEPEST = 50
_MOST_REPEATED = 1_000_000  # values that aliases may add
_WORDS = {"": None, "~": None, "null": None, "Null": None, "NULL": None, "true": True, "false": False}


class _Unreadable(Exception):
    def __init__(self, line: int | None, message: str) -> None:
        self.line, self.message = line, message


def read_structured(text: str, name: str) -> Any:
    """By the name's extension; without a known one, by the look of the text."""
    readers = {".json": _json, ".toml": _toml, ".yaml": _yaml, ".yml": _yaml}
    try:
        return readers.get(PurePath(name).suffix.lower(), _sniffed)(text)
    except _Unreadable as error:
        raise InputError(
            f"{name}:{error.line}: {error.message}" if error.line else f"{name}: {error.message}"
        ) from None
    except RecursionError:
        raise InputError(f"{name}: it is nested too deeply. Flatten it.") from None


def _sniffed(text: str) -> Any:
    if re.search(r"^\[\[\w+\]\]|\A(?:\s|#.*\n)*+\w+ *= *[\"'\[]", text, re.MULTILINE):
        return _toml(text)
    return _json(text) if re.match(r'\s*\{\s*"', text) else _yaml(text)


def _scalar(text: str) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if re.fullmatch(r"0|-?[1-9][0-9]{0,17}", text):
        return int(text)
    return float(text) if re.fullmatch(r"-?[0-9]+\.[0-9]+", text) and repr(float(text)) == text else text


def _yaml(text: str) -> Any:
    try:
        return _Composer(yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        began = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        has_tab = line and "\t" in "".join(text.split("\n")[line - 1 : line])
        hint = "Indent with blanks, not tabs." if has_tab else "Check the indentation, brackets and quotes."
        raise _Unreadable(line, f"this is not valid YAML: {error.problem}{began}. {hint}") from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise _Unreadable(line, "there is a control character in the text. Remove it.") from None


class _Composer:
    """Works on the parser's events, so that depth and aliases are limited before they cost anything."""

    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = self.repeated = 0

    def document(self) -> Any:
        found = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (value := self._node(event, 0)) is not None:
                if found is not None:
                    raise _Unreadable(_line(event), "a second document starts here. Put each in a file of its own.")
                found = value
        return found

    def _node(self, event: Any, depth: int) -> Any:
        if depth > _DEEPEST:
            raise _Unreadable(_line(event), "it is nested too deeply. Flatten it.")
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        before, self.count = self.count, self.count + 1
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event.value) if event.implicit[0] else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._node(item, depth + 1) for item in self._until_end()]
        else:
            value = self._mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise _Unreadable(_line(event), f"*{event.anchor} has no anchor above it. Define it, or use quotes.")
        value, size = self.anchors[event.anchor]
        self.count, self.repeated = self.count + size, self.repeated + size
        if self.repeated > _MOST_REPEATED:
            raise _Unreadable(_line(event), "the aliases repeat too much. Use fewer.")
        return value

    def _mapping(self, start: Any, depth: int) -> Located:
        mapping = Located(_line(start))
        merged: list[Any] = []
        for key in self._until_end():
            if not isinstance(key, yaml.ScalarEvent):
                raise _Unreadable(_line(key), "a key must be a plain name. Put text with brackets in quotes.")
            value = self._node(next(self.events), depth + 1)
            if key.value == "<<":
                merged += value if isinstance(value, list) else [value]
            else:
                mapping.add(key.value, value, _line(key))
        for other in merged:
            if not isinstance(other, Located):
                raise _Unreadable(mapping.line, "<< merges mappings only. Point it to one.")
            for name in [name for name in other if name not in mapping]:
                mapping.add(name, other[name], other.lines[name])
        return mapping

    def _until_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _json(text: str) -> Any:
    try:
        data = json.loads(text, object_pairs_hook=tuple, parse_float=_scalar, parse_int=_scalar, parse_constant=str)
    except json.JSONDecodeError as error:
        raise _Unreadable(error.lineno, f"this is not valid JSON: {error.msg}. Check commas and quotes.") from None
    lines = _json_lines(text)

    def located(value: Any, depth: int) -> Any:
        if depth > _DEEPEST:
            raise RecursionError
        if not isinstance(value, tuple):
            return [located(item, depth + 1) for item in value] if isinstance(value, list) else value
        mapping = Located(next(lines))
        for key, item in value:
            line = next(lines)
            mapping.add(key, located(item, depth + 1), line)
        return mapping

    return located(data, 0)


def _json_lines(text: str) -> Iterator[int]:
    """The line of each opening brace and each key, in order."""
    line, position = 1, 0
    for token in re.finditer(r'\{|"(?:[^"\\]|\\.)*+"(\s*:)?', text):
        if token[0] == "{" or token[1]:
            line, position = line + text.count("\n", position, token.start()), token.start()
            yield line


def _toml(text: str) -> Any:
    try:
        data = tomllib.loads(text, parse_float=lambda written: _scalar(written.replace("_", "")))
    except ValueError as error:
        cause, _, line = str(error).partition(" (at line ")
        message = f"this is not valid TOML: {cause}. Text goes in quotes, and a key stands once."
        raise _Unreadable(int(line.partition(",")[0]) if line else None, message) from None
    lines = list(enumerate(text.split("\n"), 1))
    for key, items in data.items():
        starts = [n for n, line in lines if line.replace(" ", "").startswith(f"[[{key}]]")]
        if starts and isinstance(items, list) and len(starts) == len(items):
            ends = [*starts[1:], len(lines)]
            data[key] = [_toml_table(item, lines[a - 1 : b]) for item, a, b in zip(items, starts, ends, strict=True)]
    return _toml_table(data, lines)


def _toml_table(table: dict[str, Any], lines: list[tuple[int, str]]) -> Located:
    """tomllib keeps no positions, so each key's line is looked for in the table's own text."""
    first = {line.partition("=")[0].strip(" \t\"'"): number for number, line in reversed(lines)}
    mapping = Located(lines[0][0])
    for key, value in table.items():
        mapping.add(key, value, first.get(key, mapping.line))
    return mapping
