"""Any table of the knowledge base, as it is stored."""

from collections.abc import Mapping
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.kb.store import band_of, rows
from mechnorm.kb.tables import facts, table_of
from mechnorm.lookups import as_data, number

_HIDDEN = ("id", "shipped")
_BY_WORD = {
    "bearings": "bearing_catalogue",
    "belts": "vbelt_sections",
    "chains": "chain_roller",
    "keys": "key_parallel",
    "modules": "gear_modules",
    "splines": "spline_straight",
}
_LAST = ("source", "evidence")


def table(name: str | None = None, /, **filters: Any) -> list[dict[str, Any]]:
    """The rows whose columns equal the filters; without a name, the list of tables.

    In a table with size bands, `size_mm` picks the band that holds it.
    """
    if name is None:
        return [
            {"name": n, "rows": len(rows(m)), "holds": (m.__doc__ or "").split("\n")[0]}
            for n, m in sorted(facts().items())
        ]
    model = facts()[table_name(str(name))]
    columns = [*(c for c in table_of(model).c.keys() if c not in _HIDDEN + _LAST), *_LAST]  # noqa: SIM118
    found: list[Any] = list(rows(model))
    for column, wanted in filters.items():
        if column == "size_mm" and column not in columns and {"over_mm", "up_to_mm"} <= set(columns):
            size = number(column, wanted)
            found = [row for row in found if band_of(size, [row])]
        elif column not in columns:
            hint = did_you_mean(column, columns, f"It has {listed(columns, 'and')}.")
            raise InputError(f'{name} has no column "{column}". {hint}', name=column)
        else:
            found = _equal(found, column, wanted)
    return [{column: as_data(getattr(row, column)) for column in columns} for row in found]


def table_name(written: str) -> str:
    """A subject's word gives its main table; any other will do if it is in one name only."""
    name = written.strip().lower().replace("-", "_")
    if (name := _BY_WORD.get(name, name)) in facts():
        return name
    close = [known for known in sorted(facts()) if name and name.removesuffix("s") in known]
    if len(close) == 1:
        return close[0]
    hint = f"Choose {listed(close)}." if close else did_you_mean(name, facts(), "`mechnorm table` lists them.")
    raise InputError(f'there is no table "{written[:60]}". {hint}', name="name")


def _equal(found: list[Any], column: str, wanted: Any) -> list[Any]:
    """Case matters only where the table holds the text as it was asked for: H7 is not h7."""
    cells: Mapping[int, Any] = {i: getattr(row, column) for i, row in enumerate(found)}
    if any(type(cell) in (int, float) for cell in cells.values()):
        value = number(column, wanted, positive=False)
        return [found[i] for i, cell in cells.items() if cell is not None and abs(cell - value) < 1e-9]
    exact = [found[i] for i, cell in cells.items() if cell == wanted]
    return exact or [found[i] for i, cell in cells.items() if str(cell).casefold() == str(wanted).casefold()]
