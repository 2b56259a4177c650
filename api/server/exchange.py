"""What the routes share: reading a body, refusing unknown parameters, and keeping long work off the event loop."""

import json
from collections.abc import Callable, Collection
from typing import Any, TypeVar

from anyio import CapacityLimiter, to_thread
from fastapi import Request, Response
from starlette.datastructures import UploadFile

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean
from mechnorm.readers.files import Upload, decoded
from mechnorm.readers.structured import read_structured

T = TypeVar("T")
_EXTENSIONS = {"json": ".json", "yaml": ".yaml", "toml": ".toml", "csv": ".csv", "tab-separated-values": ".tsv"}
_HEAVY = CapacityLimiter(3)  # more would only share the same core, and starve the look-ups


async def in_background(work: Callable[[], T]) -> T:
    return await to_thread.run_sync(work, limiter=_HEAVY)


def as_json(data: Any, status: int = 200, **headers: str) -> Response:
    content = json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="backslashreplace")
    return Response(content, status, headers or None, "application/json")


def parameters(request: Request, known: Collection[str], repeatable: Collection[str] = ()) -> dict[str, str]:
    """A misspelt `rules` that was ignored would leave the company's rules out of a release check."""
    found: dict[str, str] = {}
    for name, value in request.query_params.multi_items():
        if name not in known:
            hint = did_you_mean(name, known, f"This route takes: {', '.join(known) or 'none'}.")
            raise InputError(f'unknown parameter "{name}". {hint}', name=name)
        if name in found and name not in repeatable:
            raise InputError(f"{name} is given twice. Keep one.", name=name)
        found[name] = value
    return found


async def only_declared(request: Request) -> None:
    """For a route whose parameters are all in its signature."""
    declared = request.scope["route"].dependant.query_params
    lists = [field.alias for field in declared if "list" in str(field.field_info.annotation)]
    parameters(request, [field.alias for field in declared], lists)


async def upload(request: Request) -> Upload:
    """The body itself, or the part `file` of a form. It has no folder, so it can name no file on the server."""
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if media_type != "multipart/form-data":
        extension = next((ext for word, ext in _EXTENSIONS.items() if media_type.endswith(word)), "")
        return Upload(f"request{extension}", await request.body())
    async with request.form(max_files=1, max_fields=10) as form:
        if list(form) != ["file"] or not isinstance(part := form["file"], UploadFile):
            raise InputError("a form has one part, the file, named `file`. Put any option in the query.", name="file")
        return Upload((part.filename or "upload")[-200:], await part.read())


def mapping_in(file: Upload) -> dict[str, Any]:
    if not isinstance(data := read_structured(decoded(file)[0], file.name), dict):
        raise InputError("the body must be a JSON object.")
    return data


def body_of(schema: dict[str, Any], *, files: bool = True) -> dict[str, Any]:
    """For the OpenAPI document."""
    form = {"type": "object", "required": ["file"], "properties": {"file": {"type": "string", "format": "binary"}}}
    content = ({"application/json": {"schema": schema}} if schema else {}) | (
        {"multipart/form-data": {"schema": form}} if files else {}
    )
    return {"requestBody": {"required": True, "content": content}}
