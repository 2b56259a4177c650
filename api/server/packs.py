"""The routes of company rule packs."""

import re
from typing import Annotated

from fastapi import APIRouter, Path, Request, Response
from starlette.exceptions import HTTPException

from mechnorm.calc.errors import InputError
from mechnorm.kb import packs
from mechnorm.lookups import as_data
from mechnorm.rules.pack import read_pack
from mechnorm.server.exchange import as_json, body_of, in_background, mapping_in, upload
from mechnorm.server.problems import documented

router = APIRouter(tags=["rule packs"])
_WORD = r"[A-Za-z0-9][A-Za-z0-9._-]{0,63}"
_PACK = {
    "type": "object",
    "required": ["rules"],
    "properties": {
        "pack": {"type": "string"},
        "version": {"type": ["integer", "string"]},
        "rules": {"type": "array", "items": {"type": "object"}},
    },
}


@router.put(
    "/v1/packs/{name}",
    response_model=packs.Version,
    responses={201: {"model": packs.Version, "description": "A new version"}, **documented(409)},
    openapi_extra=body_of(_PACK),
)
async def store_pack(name: Annotated[str, Path(pattern=f"^{_WORD}$")], request: Request) -> Response:
    """Stores a version of a pack (JSON or YAML). A version never changes; without one, it gets the next."""
    file = await upload(request)

    def work() -> Response:
        content = mapping_in(file)
        if str(content.setdefault("pack", name)) != name:
            raise InputError(f'the pack calls itself "{content["pack"]}", and the address says "{name}".', name="pack")
        if not re.fullmatch(_WORD, str(read_pack(content, file.name).version)):
            raise InputError("a version is a number, or a short word of letters, digits and dots.", name="version")
        version, is_new = packs.put(content, request.scope["key_name"])
        return as_json(as_data(version), 201 if is_new else 200)

    return await in_background(work)


@router.get("/v1/packs", response_model=list[dict[str, object]])
def list_packs() -> Response:
    """Each pack with its latest version, and all its versions."""
    stored = packs.all_packs().items()
    return as_json([{"name": n, "version": vs[-1].version, "versions": [v.version for v in vs]} for n, vs in stored])


@router.get("/v1/packs/{name}", response_model=packs.Version)
def read_stored_pack(name: str) -> Response:
    """A pack's rules: the latest version, or `name@version`."""
    try:
        return as_json(as_data(packs.find(name)))
    except InputError as error:
        raise HTTPException(404, str(error)) from None
