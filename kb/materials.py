"""Material names, and strength by condition and size."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from mechnorm.calc.errors import InputError, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.material import LARGEST_SIZE_MM, StrengthKind, size_factor
from mechnorm.calc.wording import listed, nearest, plain, show
from mechnorm.kb.store import band_of, grouped, remembered, rows
from mechnorm.kb.tables.materials import Alias, MaterialGrade, StrengthBand

_KEY = str.maketrans("АВЕКМНОРСТХĂÂÎȘŞȚŢ", "ABEKMHOPCTXAAISSTT", " -‐‑–—−_.,/")
_SYSTEM = re.compile(r"AISI|SAE|ASTM|UNS|DIN|EN|STAS|GOST|JIS|GB|BS|AA")
_CONDITION = re.compile(r"(.+?)(?: ?\+ ?(.+)|[ -]+(QT[0-9]*|T[0-9]+|H[0-9]+|[PR][0-9]{3,4}|G[SMZC]))", re.IGNORECASE)
_HEAT_TREATED = re.compile(r"QT[0-9]*|CH|P[0-9]+|(\w+_)?T[0-9]|spring")


@dataclass(frozen=True)
class Named:
    """What a name leads to. `condition` is the one that the name itself states."""

    grade: MaterialGrade
    alias: Alias
    condition: str | None

    @property
    def is_nearest(self) -> bool:
        return _is_nearest(self.alias)

    @property
    def is_loose(self) -> bool:
        """Such a match serves for the physical constants only."""
        return "loose match" in (self.alias.note or "")

    @property
    def quality(self) -> str:
        """S355J0 has the strengths of S355JR, but is not the same steel."""
        found = re.match(r"sub-quality (\w+)", self.alias.note or "")
        return found[1] if found else self.grade.material


@dataclass(frozen=True)
class Strength:
    condition: str
    yield_mpa: float | None
    tensile_min_mpa: float | None
    tensile_max_mpa: float | None
    band: str
    is_extrapolated: bool
    source: str
    evidence: str


def key_of(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).upper().split()).translate(_KEY)


@remembered
def find(name: str) -> Named | None:
    """Only a whole name matches: 304 is not 304L."""
    name = " ".join(unicodedata.normalize("NFKC", name).split())
    split = _CONDITION.fullmatch(name) if len(name) < 100 else None
    for stem, condition in [(name, None), *([(split[1], split[2] or split[3])] if split else [])]:
        key = key_of(stem)
        while key not in _aliases() and (system := _SYSTEM.match(key)):
            key = key[system.end() :]
        if alias := _aliases().get(key):
            grade = grades()[alias.material]
            return Named(grade, alias, condition and read_condition(grade, condition))
    return None


def resolve(name: str) -> Named:
    if named := find(name):
        return named
    raise InputError(unknown_name(name))


def unknown_name(name: str) -> str:
    close = close_names(name)
    way_out = f"Nearest: {listed(close)}." if close else "`mechnorm table materials` lists the grades."
    return f'"{name[:60]}" is not a known material. {way_out}'


def close_names(name: str) -> list[str]:
    if re.fullmatch(r"[0-9]\.[0-9]{1,3}", name) and find(padded := name.ljust(6, "0")):
        return [padded]  # a material number whose zeros were lost where it was held as a number
    close = [_aliases()[key] for key in nearest(key_of(name), _aliases(), count=8, cutoff=65)]
    return [min(same, key=_is_nearest).alias for same in grouped(close, lambda alias: alias.material).values()][:3]


def read_condition(grade: MaterialGrade, written: str) -> str:
    """As the table spells it, if it has it. EN 10025-2 gives one set of strengths for +AR and +N."""
    key = key_of(written).lstrip("+")
    if key == "N" and grade.standard == "EN 10025-2":
        return "AR"
    return next((name for name in conditions(grade) if key_of(name) == key), written.lstrip("+"))


def conditions(grade: MaterialGrade) -> dict[str, list[StrengthBand]]:
    return _bands().get(grade.material, {})


def unknown_condition(grade: MaterialGrade, condition: str) -> str:
    known = f"It has {listed(conditions(grade), 'and')}." if conditions(grade) else "It has no strength table."
    return f'{grade.material} has no condition "{condition}". {known}'


def heat_treatment_remark(grade: MaterialGrade) -> str:
    """For a condition that was assumed."""
    if not _HEAT_TREATED.fullmatch(grade.default_condition or ""):
        return ""
    return (
        f"The strengths of {grade.material} are for the heat treatment {grade.default_condition}. "
        "The drawing must call for it: the same grade untreated is far weaker."
    )


def strength(grade: MaterialGrade, condition: str, size_mm: float | None) -> Strength:
    """The band that holds the size; without a size, the weakest."""
    bands = conditions(grade)[condition]
    if size_mm is None:
        band = min(bands, key=lambda band: (band.yield_mpa or 0, band.tensile_min_mpa or 0))
    elif (found := band_of(size_mm, bands)) is None:
        return _beyond(grade, bands[-1], size_mm)
    else:
        band = found
    sizes = f"over {show(band.over_mm)} " if band.over_mm else ""
    sizes = f"{sizes}up to {show(band.up_to_mm)} mm" if band.up_to_mm else "any size"
    values = band.yield_mpa, band.tensile_min_mpa, band.tensile_max_mpa
    return Strength(condition, *values, sizes, False, band.source, band.evidence)


def _beyond(grade: MaterialGrade, last: StrengthBand, size_mm: float) -> Strength:
    """The last band's values, lowered as the size factor of DIN 743-2 falls."""
    end, group = last.up_to_mm or 0.0, grade.size_factor_group or ""
    if not group or last.condition not in ("AR", "N", "QT", "CH") or not end < size_mm <= LARGEST_SIZE_MM:
        raise OutOfRange(f"the strengths of {grade.material} {last.condition} are tabulated up to {show(end)} mm only")
    group = "structural" if last.condition == "N" else group

    def lowered(value: float | None, kind: StrengthKind) -> float | None:
        return value and plain(value * size_factor(group, kind, size_mm) / size_factor(group, kind, end))

    yield_mpa, tensile_mpa = lowered(last.yield_mpa, "yield"), lowered(last.tensile_min_mpa, "tensile")
    source = f"{last.source} + DIN 743-2 size factor beyond the last band, {OWN_PRACTICE}"
    return Strength(last.condition, yield_mpa, tensile_mpa, None, f"beyond {show(end)} mm", True, source, "recalled")


def stronger(grade: MaterialGrade | None, size_mm: float | None, yield_mpa: float) -> Iterator[str]:
    """Names with their condition (`C45+QT`) that yield above this: the same family first, then machine steels."""
    families = dict.fromkeys([*([grade.family] if grade else []), "quenched_tempered_steel"])
    for family in families:
        found: dict[str, float] = {}
        for other in (other for other in grades().values() if other.family == family):
            for condition in conditions(other).keys() - {"rim", "spring"}:
                with suppress(OutOfRange):
                    if not (row := strength(other, condition, size_mm)).is_extrapolated:
                        found[f"{other.material}+{condition}"] = row.yield_mpa or 0
        yield from sorted((name for name in found if found[name] > yield_mpa), key=lambda name: (found[name], name))


def other_names(grade: MaterialGrade) -> list[Alias]:
    return [alias for alias in rows(Alias) if alias.material == grade.material and alias.system != "canonical"]


@remembered
def grades() -> dict[str, MaterialGrade]:
    return {row.material: row for row in rows(MaterialGrade)}


@remembered
def _aliases() -> dict[str, Alias]:
    """Where two systems share a key, the identical relation stands."""
    shared = grouped(rows(Alias), lambda row: row.key)
    return {key: min(same, key=_is_nearest) for key, same in shared.items()}


def _is_nearest(alias: Alias) -> bool:
    return alias.relation == "nearest"


@remembered
def _bands() -> dict[str, dict[str, list[StrengthBand]]]:
    by_grade = grouped(sorted(rows(StrengthBand), key=lambda row: row.over_mm), lambda row: row.material)
    return {name: grouped(bands, lambda row: row.condition) for name, bands in by_grade.items()}
