"""The formats of a report. Each is a module with `render`, imported only when it is asked for."""

import importlib
from collections.abc import Sequence
from dataclasses import dataclass

from mechnorm.reports import text
from mechnorm.reports.layout import json_bytes
from mechnorm.rules.report import AnyReport


@dataclass(frozen=True)
class Format:
    extension: str
    media_type: str
    module: str = ""


FORMATS = {
    "text": Format(".txt", "text/plain"),
    "json": Format(".json", "application/json"),
    "csv": Format(".csv", "text/csv", "delimited"),
    "xlsx": Format(".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "workbook"),
    "html": Format(".html", "text/html", "page"),
    "junit": Format(".xml", "application/xml", "junit"),
}


def render(
    form: str, reports: Sequence[AnyReport], *, explain: bool = False, strict: bool = False, errors: bool = True
) -> bytes:
    """Several reports are a list in JSON, and one document in any other format."""
    if form == "json":
        data = [report.model_dump() for report in reports]
        return json_bytes(data if len(data) > 1 else data[0]) + b"\n"
    if form == "text":
        texts = [
            text.render(each, explain=explain, errors=errors) + "\n" for each in reports if each.elements or errors
        ]
        return "\n".join(texts).encode()
    module = importlib.import_module(f"mechnorm.reports.{FORMATS[form].module}")
    content: bytes = module.render(reports, strict=strict) if form == "junit" else module.render(reports)
    return content
