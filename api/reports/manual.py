"""Writes the manual's page for each element type: `python -m mechnorm.reports.manual docs/elements`."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from mechnorm.calc.wording import show
from mechnorm.kb.store import grouped
from mechnorm.reports.layout import citation
from mechnorm.reports.reference import describe, types
from mechnorm.reports.starter import starter
from mechnorm.rules.element import Element
from mechnorm.rules.registry import element_type, type_names

_BANNER = "<!-- Generated from the declarations by `python -m mechnorm.reports.manual docs/elements`. -->"


@cache
def pages() -> dict[str, str]:
    index = _table(["Type", "Checks"], ([f"[{t['type']}]({t['type']}.md)", t["summary"]] for t in types()))
    found = {f"{name}.md": _page(element_type(name)) for name in type_names()}
    return {
        name: f"{_BANNER}\n{text}\n" for name, text in {"README.md": f"# Element types\n\n{index}", **found}.items()
    }


def _page(element: Element) -> str:
    data = describe(element)
    example = [line.partition(" # ")[0].rstrip() for line in starter(element).splitlines()[3:]]
    return "\n\n".join(
        [
            f"# {element.type}",
            f"{element.summary}.",
            "\n".join(["```yaml", *filter(None, example), "```"]),
            "## Method",
            element.method.strip(),
            "## Inputs",
            _table(["Input", "Unit", "Takes", "Default", "Meaning"], _inputs(data["inputs"])),
            "## Rules",
            _table(["Rule", "Applies when", "Test", "Severity", "Required", "Source"], _rules(data["rules"])),
            "## Quantities",
            _table(["Quantity", "Unit", "Formula", "Meaning", "Source"], _quantities(data["quantities"])),
        ]
    )


def _inputs(inputs: list[dict[str, Any]], prefix: str = "") -> Iterator[list[str]]:
    for item in inputs:
        default = "" if item["default"] is None else show(item["default"])
        yield [_code(prefix + item["name"]), item["unit"], item["takes"], default, item["help"]]
        yield from _inputs(item["fields"], f"{prefix}{item['name']}[].")


def _rules(rules: list[dict[str, Any]]) -> Iterator[list[str]]:
    for rule, *others in grouped(rules, lambda rule: (rule["id"], rule["test"], rule["when"])).values():
        parts = ", ".join(each["part"] for each in (rule, *others) if each["part"])
        lenient = f"; warn if {_code(rule['only_warn_when'])}" if rule["only_warn_when"] else ""
        required = {True: "yes", False: "no"}.get(rule["required"]) or f"if {_code(rule['required'])}"
        name = _code(rule["id"]) + (f" (for {parts})" if parts else "")
        source = citation(rule["source"], rule["evidence"])
        yield [name, _code(rule["when"]), _code(rule["test"]), rule["severity"] + lenient, required, source]


def _quantities(quantities: list[dict[str, Any]]) -> Iterator[list[str]]:
    for quantity in quantities:
        ways = [(_code(w["formula"]), w["help"], citation(w["source"], w["evidence"])) for w in quantity["ways"]]
        for number, way in enumerate(dict.fromkeys(ways) or [("", "", "")]):
            yield ["", "", *way] if number else [_code(quantity["name"]), quantity["unit"], *way]


def _code(text: str | None) -> str:
    return f"`{text}`" if text else ""


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


if __name__ == "__main__":
    for file_name, page in pages().items():
        Path(sys.argv[1], file_name).write_text(page, encoding="utf-8", newline="\n")
