"""Errors as RFC 9457 problem details."""

import logging
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from mechnorm.calc.errors import InputError, TooLarge
from mechnorm.kb.errors import Conflict, KnowledgeBaseError
from mechnorm.reports.layout import json_bytes
from mechnorm.rules.report import problems_of

MEDIA_TYPE = "application/problem+json"


class Fault(BaseModel):
    """`field` is the parameter or input at fault, and `line` its line in the submitted file."""

    detail: str
    field: str | None = None
    line: int | None = None


class ProblemDetails(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[Fault] = []


def problem(
    status: int, detail: str, faults: Sequence[Fault] = (), headers: Mapping[str, str] | None = None
) -> Response:
    body = ProblemDetails(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=list(faults))
    return Response(json_bytes(body.model_dump()), status, headers, MEDIA_TYPE)


def outage(error: Exception) -> Response:
    """Where the database is stays in the log."""
    logging.getLogger("uvicorn.error").error("%s", error)
    return problem(503, "The database cannot be used. Try again shortly.", headers={"Retry-After": "2"})


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemDetails"}}}
    return {status: {"description": HTTPStatus(status).phrase, "content": content} for status in statuses}


def install(app: FastAPI) -> None:
    for kind in (InputError, Conflict, KnowledgeBaseError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _answer)


async def _answer(_request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        faults = [Fault(detail=each.message, field=each.input, line=each.line) for each in problems_of(error)]
        return problem(413 if isinstance(error, TooLarge) else 422, str(error), faults)
    if isinstance(error, RequestValidationError):
        faults = [Fault(detail=each["msg"], field=str(each["loc"][:2][-1])) for each in error.errors()]
        return problem(422, " ".join(f"{fault.field}: {fault.detail}." for fault in faults), faults)
    if isinstance(error, HTTPException):
        return problem(error.status_code, error.detail, headers=error.headers)
    if isinstance(error, Conflict):
        return problem(409, str(error))
    if isinstance(error, KnowledgeBaseError):
        return outage(error)
    return problem(500, "This is a fault in mechnorm. The server's log has the details.")
