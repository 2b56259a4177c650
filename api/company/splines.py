"""Own sizes of straight-sided splines."""

import math
from collections.abc import Iterator
from typing import Literal

from mechnorm.calc.errors import InputError
from mechnorm.company.kind import Kind, Record, Sourced
from mechnorm.kb.own_rows import Batch
from mechnorm.kb.splines.callout import joined
from mechnorm.kb.store import rows
from mechnorm.kb.tables.splines import StraightSpline
from mechnorm.rules.inputs import Inputs, field


class Columns(Inputs):
    teeth: int = field("Number of teeth", ge=3, le=200)
    minor_diameter_mm: float = field("Minor diameter", gt=0, le=3150)
    major_diameter_mm: float = field("Major diameter", gt=0, le=3150)
    width_mm: float = field("Width of a tooth", gt=0)
    chamfer_mm: float = field("Tip chamfer, the same on both parts", ge=0)
    series: Literal["light", "medium", "heavy"] = field("The series that it belongs with")


class SplineColumns(Sourced, Columns):
    pass


def _check(record: Record, earlier: list[Record]) -> None:
    teeth, minor, major, width, chamfer = (record[name] for name in _GEOMETRY)
    record["designation"] = name = joined(teeth, minor, major)
    if major - minor <= 4 * chamfer or teeth * width >= math.pi * minor:
        raise InputError(f"{name} has no flank left between its chamfers, or no room for its teeth. Check its sizes.")
    shipped = [row.designation for row in rows(StraightSpline) if row.shipped]
    if name in (*shipped, *(other["designation"] for other in earlier)):
        raise InputError(f"{name} is a standard size, or stands twice. Leave it out.")


def _stored(records: list[Record]) -> Batch:
    return {
        StraightSpline: [
            r | {"standard": r["source"], "stas_standard": r["source"], "detail_evidence": r["evidence"]}
            for r in records
        ]
    }


def _exported() -> Iterator[Record]:
    return (
        {name: getattr(row, name) for name in SplineColumns.model_fields}
        for row in rows(StraightSpline)
        if not row.shipped
    )


_GEOMETRY = ("teeth", "minor_diameter_mm", "major_diameter_mm", "width_mm", "chamfer_mm")
KIND = Kind(SplineColumns, (*_GEOMETRY, "series"), _check, _stored, ("designation",), _exported)
