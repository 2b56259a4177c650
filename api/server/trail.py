"""Turns a submitted file into a stored run, and a stored run into an answer."""

import hashlib
import json
import uuid
import zlib
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal

from mechnorm.checking import Request, check_file
from mechnorm.kb import packs, runs, store
from mechnorm.kb.database import now
from mechnorm.kb.tables.service import StoredRun
from mechnorm.parts.lists import check_parts
from mechnorm.readers.files import Upload
from mechnorm.readers.tables import TableOptions
from mechnorm.rules.pack import Rulebook, read_pack
from mechnorm.rules.report import AnyReport, PartsList, Report, Sheet
from mechnorm.server.guard import MOST_ELEMENTS

Kind = Literal["check", "bom"]
Data = dict[str, Any]
_ALWAYS_EXPLAINED = 200  # elements: so their HTML report has its formulas, however they were submitted


@dataclass(frozen=True)
class Options:
    """All that a recheck needs beside the file. Stored with the run."""

    rules: list[str] = field(default_factory=list)
    type: str | None = None
    sheet: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    encoding: str | None = None
    explain: bool = False


def submit(
    kind: Kind,
    file: Upload,
    options: Options,
    key_name: str,
    idempotency_key: str | None,
    recheck_of: str | None = None,
) -> StoredRun:
    settings = json.dumps(asdict(options))
    digest = hashlib.sha256(json.dumps([kind, file.name, settings, recheck_of]).encode() + file.content).hexdigest()
    if first := runs.repeated(key_name, idempotency_key, digest):
        return first
    rulebook, table = _rulebook(tuple(options.rules)), TableOptions(options.sheet, options.columns)
    request = Request(rulebook, options.explain, options.type, table, MOST_ELEMENTS, _ALWAYS_EXPLAINED)
    report = (check_parts if kind == "bom" else check_file)(replace(file, encoding=options.encoding), request)
    run = StoredRun(
        id=str(uuid.uuid4()),
        kind=kind,
        created_at=now(),
        key_name=key_name,
        idempotency_key=idempotency_key,
        request_digest=digest,
        recheck_of=recheck_of,
        name=report.name and runs.storable(report.name[:500]),
        verdict=report.verdict,
        version=report.version,
        fingerprint=report.fingerprint,
        file_name=runs.storable(file.name),
        options=settings,
        input=file.content,
        report=_packed(report.model_dump()),
        sheet=_packed(dict(report.sheet)) if report.sheet else None,
    )
    return runs.add(run, (tag for holder in (report, *report.elements) for tag in _tags(holder.metadata)))


def recheck(first: StoredRun, key_name: str, idempotency_key: str | None) -> StoredRun:
    """Under today's norms and data, and the latest version of each pack that it had."""
    options = Options(**json.loads(first.options))
    options = replace(options, rules=[name.partition("@")[0] for name in options.rules])
    file = Upload(first.file_name or "request", first.input)
    return submit("bom" if first.kind == "bom" else "check", file, options, key_name, idempotency_key, first.id)


@store.remembered
def _rulebook(names: tuple[str, ...]) -> Rulebook:
    return Rulebook([read_pack(packs.find(name).content, f"pack {name}") for name in names])


def _tags(metadata: Any, name: str = "") -> Iterator[tuple[str, str]]:
    """Nested names are joined with a point."""
    if isinstance(metadata, dict):
        for key, value in metadata.items():
            yield from _tags(value, f"{name}.{key}" if name else key)
    elif isinstance(metadata, list):
        for item in metadata:
            yield from _tags(item, name)
    elif metadata is not None:
        yield name, metadata if isinstance(metadata, str) else json.dumps(metadata)


def _packed(data: Data) -> bytes:
    return zlib.compress(json.dumps(data).encode(), 1)


def _unpacked(content: bytes) -> Data:
    data: Data = json.loads(zlib.decompress(content))
    return data


def stamp(run: Any) -> Data:
    return {"id": run.id, "created_at": run.created_at, "key_name": run.key_name or None, "recheck_of": run.recheck_of}


def as_data(run: StoredRun, *, explain: bool) -> Data:
    """From the stored JSON and not through today's models, so that it reads as it did on its day."""
    data = _unpacked(run.report)
    for element in () if explain else _elements(data):
        element.pop("figures", None)
        for quantity in element["quantities"].values():
            for key in ("expression", "formula", "source"):
                quantity.pop(key, None)
    return stamp(run) | data


def as_report(run: StoredRun) -> AnyReport:
    report = (PartsList if run.kind == "bom" else Report).model_validate(_unpacked(run.report))
    report.sheet = Sheet.model_validate(_unpacked(run.sheet)) if run.sheet else None
    report.notes.append(f"Run {run.id}, {run.created_at}" + (f", key {run.key_name}." if run.key_name else "."))
    return report


def changes(before: Data, after: Data) -> list[Data]:
    """The findings that came, went, or have another status, value or limit."""
    old, new = _findings(before), _findings(after)
    return [
        {"element": key[1], "rule": key[2], "part": key[3], "before": old.get(key), "after": new.get(key)}
        for key in old | new
        if [old.get(key, {}).get(n) for n in _COMPARED] != [new.get(key, {}).get(n) for n in _COMPARED]
    ]


_COMPARED = ("status", "value", "limit")


def _findings(report: Data) -> dict[tuple[int, str, str, str | None], Data]:
    elements = enumerate(_elements(report))
    return {(i, e["id"], found["rule"], found.get("part")): found for i, e in elements for found in e["findings"]}


def _elements(report: Data) -> list[Data]:
    return list(report.get("elements") or report.get("lines", ()))
