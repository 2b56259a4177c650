"""The recommended fits of straight-sided splines."""

from mechnorm.kb.splines.callout import joined, pair
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.splines import StraightSplineFit

FEATURES = ("minor", "major", "width")
_FITS_OF = {"ISO": "ISO 14", "STAS": "STAS 6565", "GOST": "GOST 1139"}


def fit_standard(named_standard: str | None) -> str | None:
    """Whose list of fits goes with the standard in a designation."""
    return _FITS_OF.get((named_standard or "").partition(" ")[0])


def name_of(row: StraightSplineFit) -> str:
    return joined(row.hub_class, row.shaft_class, by="/")


@remembered
def _listed(centring: str, feature: str) -> list[StraightSplineFit]:
    return [row for row in rows(StraightSplineFit) if (row.centring, row.feature) == (centring, feature)]


@remembered
def recommended(
    standard: str | None, centring: str, feature: str, fit_type: str, hub_treatment: str
) -> StraightSplineFit | None:
    """The first of this standard's; where it has none, another's. Only ISO 14 tells two sliding fits apart."""
    found = [
        row
        for row in _listed(centring, feature)
        if row.fit_type in ("any", fit_type if row.standard == "ISO 14" else fit_type.removeprefix("close_"))
        and row.hub_treatment in ("any", hub_treatment)
    ]
    return min(found, key=lambda row: row.standard != standard, default=None)


def instead_of(fit: str, standard: str | None, centring: str, feature: str) -> list[str]:
    """The listed fits, if there are some and this is none of them. A single class is held against its own side."""
    listed = [row for row in _listed(centring, feature) if standard in (None, row.standard)]
    hub, shaft = pair(fit)
    if any(hub in (None, row.hub_class) and (not shaft or row.shaft_class in (None, shaft)) for row in listed):
        return []
    return list(dict.fromkeys(map(name_of, listed)))
