"""Own rolling bearings."""

from collections.abc import Iterator
from contextlib import suppress

from mechnorm.calc.bearing.kinds import SELF_ALIGNING, BearingType
from mechnorm.calc.errors import InputError
from mechnorm.company.kind import Kind, Record, Sourced
from mechnorm.kb.bearings.designation import own_key, read_designation, read_maker
from mechnorm.kb.own_rows import Batch
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import CatalogueBearing
from mechnorm.rules.inputs import Inputs, field

_RATINGS = ("c", "c0", "cu")


class Columns(Inputs):
    designation: str = field("Its name")
    maker: str = field("Its maker")
    bearing_type: BearingType = field("Kind of bearing")
    bore_mm: float = field("Bore", gt=0, le=10_000)
    outer_diameter_mm: float = field("Outside diameter", gt=0, le=10_000)
    width_mm: float = field("Width", gt=0, le=10_000)
    c_n: float = field("Dynamic rating", ge=10, le=1e9)
    c0_n: float = field("Static rating", ge=10, le=1e9)
    cu_n: float = field("Fatigue load limit", gt=0, le=1e9)
    rows: int = field("Rows of rolling elements", ge=1, le=2)
    f0: float = field("Catalogue factor", ge=6, le=18)
    e: float = field("Limit of Fa/Fr", gt=0, le=10)
    y: float = field("Axial factor", gt=0, le=20)
    y0: float = field("Static axial factor", gt=0, le=20)
    y1: float = field("Axial factor of two rows, up to e", gt=0, le=20)
    y2: float = field("Axial factor of two rows, beyond e", gt=0, le=20)
    contact_angle_deg: float = field("Contact angle", ge=0, le=90)
    r_min_mm: float = field("Smallest chamfer", gt=0, le=100)
    reference_speed_rpm: float = field("Reference speed", gt=0, le=1e6)
    limiting_speed_rpm: float = field("Limiting speed, for the closure in its designation", gt=0, le=1e6)
    mass_kg: float = field("Mass", gt=0, le=1e5)


class BearingColumns(Sourced, Columns):
    pass


def _check(record: Record, earlier: list[Record]) -> None:
    record.setdefault("maker", "Company")
    with suppress(InputError):
        record["maker"] = read_maker(record["maker"])
    if not record["maker"][0].isalpha() or len(record["maker"]) < 3:
        raise InputError("a maker's name starts with a letter and has at least three. Write it out.")
    if record["bore_mm"] >= record["outer_diameter_mm"]:
        raise InputError("the bore is not below the outside diameter. Check whether they are swapped.")
    if record["c_n"] < record["outer_diameter_mm"] * record["width_mm"] / 10:
        raise InputError("c_n is far too low for this size. If it is in kN, name its column c_kn.")
    key = record["maker"], own_key(record["designation"])
    if any((other["maker"], own_key(other["designation"])) == key for other in earlier):
        raise InputError(f"{record['designation']} stands twice. Keep one.")
    if any(
        row.shipped and row.maker == key[0] and own_key(row.designation) == key[1] for row in rows(CatalogueBearing)
    ):
        raise InputError(f"{key[0]} {record['designation']} is shipped already. Give it another name or maker.")


def _stored(records: list[Record]) -> Batch:
    return {CatalogueBearing: [_row(record) for record in records]}


def _row(record: Record) -> Record:
    """One that follows a standard numbering joins the other rows of its number."""
    row = {name: value for name, value in record.items() if name.removesuffix("_n") not in _RATINGS}
    row |= {f"{name}_kn": record[f"{name}_n"] / 1000 for name in _RATINGS if f"{name}_n" in record}
    row |= {"basic_designation": own_key(record["designation"]), "series": "own"}
    with suppress(InputError):
        read = read_designation(record["designation"])
        if (read.bearing_type, read.bore_mm) == (record["bearing_type"], record["bore_mm"]):
            row |= {"basic_designation": read.basic_designation, "series": read.series or "own"}
            row.setdefault("rows", read.rows)
        if read.closure != "open":
            closure = "sealed" if "contact" in (read.closure or "contact").removeprefix("noncontact") else "shielded"
            row[f"limiting_speed_{closure}_rpm"] = record.get("limiting_speed_rpm")
    row.setdefault("rows", 2 if record["bearing_type"] in SELF_ALIGNING else 1)
    return row


def _exported() -> Iterator[Record]:
    for row in (row for row in rows(CatalogueBearing) if not row.shipped):
        ratings = {f"{name}_n": 1000 * value for name in _RATINGS if (value := getattr(row, f"{name}_kn"))}
        yield {name: getattr(row, name, None) for name in BearingColumns.model_fields} | ratings


_REQUIRED = ("designation", "bearing_type", "bore_mm", "outer_diameter_mm", "width_mm", "c_n", "c0_n")
KIND = Kind(BearingColumns, _REQUIRED, _check, _stored, ("maker", "designation"), _exported)
