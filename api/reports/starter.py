"""The commented design file that `mechnorm new` writes."""

from typing import Any

import yaml

from mechnorm.reports.reference import describe
from mechnorm.rules.element import Element


def starter(element: Element) -> str:
    inputs = describe(element)["inputs"]
    lines = [f"# {element.summary}.", "# Put in your own values, then run: mechnorm check FILE"]
    lines += [f"name: My {element.type.replace('_', ' ')}", "elements:", f"  - id: {element.type}_1"]
    lines.append(f"    type: {element.type}")
    for item in (item for item in inputs if item["example"] is not None):
        if item["fields"]:
            lines += [_line(f"{item['name']}:", item), *(f"      - {_yaml(record)}" for record in item["example"])]
        else:
            lines.append(_line(f"{item['name']}: {_yaml(item['example'])}", item))
    for item in (item for item in inputs if item["example"] is None):
        lines.append(_line(f"# {item['name']}: {'' if item['default'] is None else _yaml(item['default'])}", item))
    return "\n".join(lines)


def _line(entry: str, item: dict[str, Any]) -> str:
    options = ", ".join(field["name"] for field in item["fields"]) or (item["takes"] if item["choices"] else "")
    return f"    {entry:<36} # {item['help']}" + (f" ({options})" if options else "")


def _yaml(value: Any) -> str:
    return yaml.safe_dump([value], default_flow_style=True, sort_keys=False, allow_unicode=True, width=10_000)[1:-2]
