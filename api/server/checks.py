"""The routes of the audit trail: submitting, listing, reading and rechecking runs."""

import re
from datetime import UTC, datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Header, Query, Request, Response
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from mechnorm.calc.errors import InputError
from mechnorm.kb import runs
from mechnorm.kb.database import timestamp
from mechnorm.kb.tables.service import StoredRun
from mechnorm.readers.tables import column_meanings
from mechnorm.reports.formats import FORMATS, render
from mechnorm.rules.report import Finding, PartsList, Report, Verdict
from mechnorm.server import trail
from mechnorm.server.exchange import as_json, body_of, in_background, only_declared, upload
from mechnorm.server.problems import documented

router = APIRouter(tags=["checks"], dependencies=[Depends(only_declared)], responses=documented(409))
Once = Annotated[str | None, Header(max_length=200, description="A repeat with this key returns the first run")]
Rules = Annotated[list[str], Query(description="Stored rule packs: `name` for the latest version, or `name@version`")]
Columns = Annotated[list[str], Query(description="`HEADER=NAME`: what a table's column stands for")]
Explain = Annotated[bool, Query(description="Add each quantity's formula, and the figures")]
Moment = Annotated[str | None, Query(description="An ISO 8601 date or time, included; UTC unless it says otherwise")]
_OTHER_FORMATS: dict[str, Any] = {form.media_type: {} for form in FORMATS.values() if form.extension != ".json"}


class Stamp(BaseModel):
    id: str
    created_at: str
    key_name: str | None
    recheck_of: str | None


class CheckRun(Report, Stamp):
    pass


class PartsRun(PartsList, Stamp):
    pass


class Changed(BaseModel):
    element: str
    rule: str
    part: str | None
    before: Finding | None
    after: Finding | None


class Changes(BaseModel):
    previous_verdict: Verdict
    changes: list[Changed]


class CheckRerun(CheckRun, Changes):
    pass


class PartsRerun(PartsRun, Changes):
    pass


class Listed(Stamp):
    kind: trail.Kind
    name: str | None
    file: str | None
    verdict: Verdict
    version: str
    fingerprint: str


class Page(BaseModel):
    """`next` is the `before` of the following page, or null on the last."""

    items: list[Listed]
    next: int | None


@router.post(
    "/v1/checks",
    status_code=201,
    response_model=CheckRun,
    openapi_extra=body_of({"$ref": "#/components/schemas/Design"}),
)
async def check(
    request: Request,
    rules: Rules = [],  # noqa: B006
    type: str | None = None,
    sheet: str | None = None,
    column: Columns = [],  # noqa: B006
    encoding: str | None = None,
    explain: Explain = False,
    idempotency_key: Once = None,
) -> Response:
    """Checks a design or a table, and stores the run. 201 says that it is stored; the `verdict` says how it went."""
    options = trail.Options(rules, type, sheet, column_meanings(column), encoding, explain)
    return await _submit("check", request, options, idempotency_key)


@router.post("/v1/boms", status_code=201, response_model=PartsRun, openapi_extra=body_of({}))
async def check_parts_list(
    request: Request,
    rules: Rules = [],  # noqa: B006
    sheet: str | None = None,
    column: Columns = [],  # noqa: B006
    encoding: str | None = None,
    idempotency_key: Once = None,
) -> Response:
    """Identifies and checks the lines of a parts list or an offer, and stores the run."""
    options = trail.Options(rules, None, sheet, column_meanings(column), encoding)
    return await _submit("bom", request, options, idempotency_key)


async def _submit(kind: trail.Kind, request: Request, options: trail.Options, once: str | None) -> Response:
    file = await upload(request)

    def work() -> Response:
        run = trail.submit(kind, file, options, request.scope["key_name"], once or None)
        return as_json(trail.as_data(run, explain=options.explain), 201, Location=f"/v1/checks/{run.id}")

    return await in_background(work)


@router.get("/v1/checks", response_model=Page)
def list_runs(
    verdict: Verdict | None = None,
    since: Moment = None,
    until: Moment = None,
    metadata: Annotated[list[str], Query(description="`NAME=VALUE`, on the design or an element", max_length=20)] = [],  # noqa: B006
    before: Annotated[int | None, Query(ge=1, lt=2**31, description="The `next` of the page before")] = None,
    limit: Annotated[int, Query(ge=1, le=500)] = 50,
) -> Response:
    """Stored runs, newest first."""
    if not all("=" in pair for pair in metadata):
        raise InputError("metadata takes NAME=VALUE, such as metadata=part=4711.", name="metadata")
    tags = [(name, value) for name, _, value in (pair.partition("=") for pair in metadata)]
    ends = {"since": _moment("since", since), "until": _moment("until", until)}
    found = runs.page(verdict=verdict, metadata=tags, before=before, limit=limit + 1, **ends)
    names = ("kind", "name", "verdict", "version", "fingerprint")
    items = [trail.stamp(run) | {n: getattr(run, n) for n in names} | {"file": run.file_name} for run in found[:limit]]
    return as_json({"items": items, "next": found[limit - 1].sequence if len(found) > limit else None})


def _moment(name: str, written: str | None) -> str | None:
    if written is None:
        return None
    if name == "until" and re.fullmatch(r"[0-9-]{8,10}", written):
        written += "T23:59:59.999999"
    try:
        moment = datetime.fromisoformat(
            re.sub(r"(?<=:[0-9]{2}) (?=[0-9]{2}:)", "+", written)
        )  # a bare + arrives as a blank
        return timestamp(moment if moment.tzinfo else moment.replace(tzinfo=UTC))
    except (ValueError, OverflowError):
        raise InputError(f"{name} is no date. Write it like 2026-12-21 or 2026-12-21T08:00:00Z.", name=name) from None


@router.get("/v1/checks/{id}", response_model=CheckRun | PartsRun, responses={200: {"content": _OTHER_FORMATS}})
async def read_run(
    id: str, format: Literal["json", "text", "csv", "xlsx", "html", "junit"] = "json", explain: Explain = False
) -> Response:
    """A stored run, in any report format."""

    def work() -> Response:
        run, form = _stored(id), FORMATS[format]
        if format == "json":
            return as_json(trail.as_data(run, explain=explain))
        headers = _attachment(f"{run.id}{form.extension}") if format in ("csv", "xlsx") else None
        return Response(render(format, [trail.as_report(run)], explain=explain), 200, headers, form.media_type)

    return await in_background(work)


@router.get(
    "/v1/checks/{id}/input", response_class=Response, responses={200: {"content": {"application/octet-stream": {}}}}
)
def read_input(id: str) -> Response:
    """What was submitted, byte for byte."""
    run = _stored(id)
    name = re.sub(r"[^A-Za-z0-9._-]", "_", run.file_name or "input")
    return Response(run.input, 200, _attachment(name), "application/octet-stream")


@router.post("/v1/checks/{id}/recheck", status_code=201, response_model=CheckRerun | PartsRerun)
async def recheck(id: str, request: Request, idempotency_key: Once = None) -> Response:
    """Runs the same input under today's rules, packs and data, as a new run, and says which findings changed."""

    def work() -> Response:
        first = _stored(id)
        run = trail.recheck(first, request.scope["key_name"], idempotency_key or None)
        before, after = trail.as_data(first, explain=False), trail.as_data(run, explain=False)
        changes = {"previous_verdict": first.verdict, "changes": trail.changes(before, after)}
        return as_json(changes | after, 201, Location=f"/v1/checks/{run.id}")

    return await in_background(work)


def _stored(run_id: str) -> StoredRun:
    if run := runs.get(run_id):
        return run
    raise HTTPException(404, "There is no run with this id. GET /v1/checks lists them.")


def _attachment(name: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{name}"'}
