"""The application: routes, pages and the OpenAPI document."""

import json
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Response
from fastapi.openapi.utils import get_openapi
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

import mechnorm
from mechnorm.kb import store
from mechnorm.kb.store import rows
from mechnorm.kb.tables import facts
from mechnorm.reports.page import TEMPLATES
from mechnorm.reports.schema import design_schema
from mechnorm.server import checks, lookups, packs, problems
from mechnorm.server.exchange import as_json
from mechnorm.server.guard import MOST_BODY_BYTES, MOST_ELEMENTS, Guard

_STATIC = Path(__file__).parent / "static"
_DESCRIPTION = f"""Checks machine elements against the standards, and looks up standard parts.

A body may have {MOST_BODY_BYTES // 10**6} MB and {MOST_ELEMENTS} elements (times its load cases) or rows.
More gets 413.
Once the server has a key, every request needs one. Errors are problem details (RFC 9457)."""


@asynccontextmanager
async def _warmed_up(_app: FastAPI) -> AsyncIterator[None]:
    for model in facts().values():
        rows(model)
    yield


app = FastAPI(openapi_url=None, lifespan=_warmed_up, responses=problems.documented(400, 401, 403, 404, 413, 422, 503))
app.add_middleware(Guard)
problems.install(app)
for _router in (lookups.router, checks.router, packs.router):
    app.include_router(_router)


@app.get("/healthz", response_model=dict[str, str], tags=["service"])
def health() -> Response:
    """200 while the database answers."""
    store.refresh()
    return as_json({"status": "ok", "version": mechnorm.__version__})


@app.get("/", include_in_schema=False)
def page() -> Response:
    return FileResponse(_STATIC / "index.html")


@app.get("/docs", include_in_schema=False)
def api_reference() -> Response:
    return FileResponse(_STATIC / "docs.html")


@app.get("/static/report.css", include_in_schema=False)
def report_style() -> Response:
    return FileResponse(TEMPLATES / "report.css")


@app.get("/openapi.json", include_in_schema=False)
def openapi() -> Response:
    return as_json(document())


app.mount("/static/swagger", StaticFiles(directory=str(files("fastapi_offline") / "static")))
app.mount("/static", StaticFiles(directory=_STATIC))


@cache
def document() -> dict[str, Any]:
    found = get_openapi(title="mechnorm", version=mechnorm.__version__, description=_DESCRIPTION, routes=app.routes)
    details = problems.ProblemDetails.model_json_schema()
    schemas = found["components"]["schemas"]
    for name, schema in {"Design": design_schema(), "ProblemDetails": details}.items():
        schema = json.loads(json.dumps(schema).replace("#/$defs/", "#/components/schemas/"))
        schema.pop("$schema", None)
        schemas |= schema.pop("$defs") | {name: schema}
    schemas |= lookups.SCHEMAS
    found["components"]["securitySchemes"] = {"key": {"type": "http", "scheme": "bearer"}}
    found["security"] = [{"key": []}, {}]
    return found
