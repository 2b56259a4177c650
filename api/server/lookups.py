"""The routes that only read: look-ups, tables, element types and the calculator."""

import inspect
from collections.abc import Callable
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import TypeAdapter
from starlette.exceptions import HTTPException

from mechnorm.calc.errors import InputError
from mechnorm.checking import calculate
from mechnorm.lookups import as_data, bearings, materials, splines, tables, tolerances
from mechnorm.reports import reference
from mechnorm.reports.schema import element_schema
from mechnorm.rules.element import Element
from mechnorm.rules.inputs import typed
from mechnorm.rules.registry import element_type
from mechnorm.server import search
from mechnorm.server.exchange import as_json, body_of, in_background, mapping_in, parameters, upload

router = APIRouter(tags=["look-ups"])
LookUp = Callable[..., Any]
SCHEMAS: dict[str, Any] = {}  # of the answers, for the OpenAPI document


def _fits(
    size_mm: str,
    min_clearance_um: str | None = None,
    max_clearance_um: str | None = None,
    min_interference_um: str | None = None,
    max_interference_um: str | None = None,
    basis: Any = None,
) -> list[tolerances.Fit]:
    ranges: dict[str, Any] = {
        "clearance_um": (min_clearance_um, max_clearance_um),
        "interference_um": (min_interference_um, max_interference_um),
    }
    return tolerances.find_fits(size_mm, basis=basis, **{name: ends for name, ends in ranges.items() if any(ends)})


def _fit(designation: str, js_rounding: str = "false") -> tolerances.Fit | tolerances.Limits:
    return tolerances.fit(designation, js_rounding=typed(js_rounding, bool))


def _material(designation: str, size_mm: str | None = None, condition: str | None = None) -> materials.Material:
    return materials.material(designation, size_mm, condition)


def _add(path: str, summary: str, answer: Any, one: LookUp, find: LookUp) -> None:
    """The query's parameters are the look-up's own arguments, and are read as it reads them, units included."""
    by_name, by_search = (inspect.signature(function).parameters for function in (one, find))
    needed = [name for name, parameter in by_search.items() if parameter.default is parameter.empty]

    async def look_up(request: Request) -> Response:
        if "designation" in request.query_params:
            return as_json(as_data(one(**parameters(request, by_name))))
        filters = parameters(request, by_search | by_name)
        if not filters or set(needed) - set(filters) or set(filters) - set(by_search):
            raise InputError(f"give a designation, or search by: {', '.join(by_search)}.", name="designation")
        return await in_background(lambda: as_json(as_data(find(**filters))))

    schema = TypeAdapter(answer).json_schema(ref_template="#/components/schemas/{model}")
    SCHEMAS.update(schema.pop("$defs", {}))
    declared = [{"name": name, "in": "query", "schema": {"type": "string"}} for name in by_name | by_search]
    responses: dict[int | str, Any] = {200: {"content": {"application/json": {"schema": schema}}}}
    description = "With `designation`, one answer. With search filters, a list."
    extra = {"parameters": declared}
    router.get(path, name=path[4:], summary=summary, description=description, responses=responses, openapi_extra=extra)(
        look_up
    )


_add("/v1/fits", "ISO 286 limits and fits", tolerances.Fit | tolerances.Limits | list[tolerances.Fit], _fit, _fits)
_add("/v1/splines", "Splines", dict[str, Any] | list[dict[str, Any]], splines.spline, splines.find_splines)
_add(
    "/v1/bearings",
    "Rolling bearings",
    bearings.Bearing | list[bearings.Bearing],
    bearings.bearing,
    bearings.find_bearings,
)
_add("/v1/materials", "Materials", materials.Material | list[materials.Material], _material, materials.find_materials)


@router.get("/v1/search", response_model=search.Found)
async def search_any(q: str) -> Response:
    """Reads any designation (a fit, a spline, a bearing, a material), and answers with its data and pictures."""
    return await in_background(lambda: as_json(as_data(search.find(q))))


@router.get("/v1/tables", response_model=list[dict[str, Any]])
def list_tables() -> Response:
    """The tables of the knowledge base."""
    return as_json(tables.table())


@router.get("/v1/tables/{name}", response_model=list[dict[str, Any]])
def read_table(name: str, request: Request) -> Response:
    """A table's rows. Any `column=value` in the query filters them; `size_mm` picks a size band."""
    try:
        name = tables.table_name(name)
    except InputError as error:
        raise HTTPException(404, str(error)) from None
    return as_json(tables.table(name, **request.query_params))


@router.get("/v1/types", response_model=list[dict[str, str]])
def list_types() -> Response:
    """The element types."""
    return as_json(reference.types())


@router.get("/v1/types/{type}", response_model=dict[str, Any])
def describe_type(type: str) -> Response:
    """A type's inputs, quantities and rules, and its JSON Schema."""
    return as_json(reference.describe(_element(type)) | {"schema": element_schema(_element(type))})


@router.post(
    "/v1/calculations/{type}", response_model=dict[str, Any], openapi_extra=body_of({"type": "object"}, files=False)
)
async def calculate_type(type: str, request: Request) -> Response:
    """Derives all that the given values allow. There is no verdict, and nothing is stored."""
    file = await upload(request)
    return await in_background(lambda: as_json(calculate(_element(type).type, **mapping_in(file))))


def _element(name: str) -> Element:
    try:
        return element_type(name)
    except InputError as error:
        raise HTTPException(404, str(error)) from None
