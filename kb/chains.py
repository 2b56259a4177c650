"""Standard roller chains, and their designations as drawings and parts lists write them."""

import re
from dataclasses import dataclass

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import listed
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.chains import ChainLimit, RollerChain

STANDARDS = r"(?:ISO ?606|DIN ?818[78](?:-1)?|BS ?228|(?:ANSI|ASME) ?B ?29\.1M?)(?![0-9])"

_END = r"(?:(?: ?- ?)(?P<strands>[1-9])R?| (?P<word>simplex|duplex|triplex))?(?!\w|[-/.,][0-9]|-[A-Z])"
_ISO = re.compile(rf"(?i)(?<![\w./])(?<![0-9]-)(?P<number>[0-9]{{2}}) ?(?P<series>[ABC]){_END}")
_ANSI = re.compile(
    rf"(?i)(?:\b(?:ANSI|ASA|RS)[ -]?(?:No\.? ?|#)?|(?<=chain )(?:No\.? ?|#))(?P<number>[0-9]{{2,3}}){_END}"
)
_STRANDS = {"simplex": 1, "duplex": 2, "triplex": 3}
_SMALL_A = {"04A": "04C", "06A": "06C"}


@dataclass(frozen=True)
class ChainDesignation:
    """What the text says, standard or not. `series` is empty for an ANSI number."""

    number: int
    series: str
    strands: int
    spelling: str


@remembered
def chains() -> list[RollerChain]:
    """By rising pitch, then by strands."""
    return sorted(rows(RollerChain), key=lambda row: (row.pitch_mm, row.strands))


def find_designation(text: str) -> ChainDesignation | None:
    """The first in a line, an ISO number before an ANSI one."""
    text = re.sub(STANDARDS, " ", text, flags=re.IGNORECASE)
    if not (found := _ISO.search(text) or _ANSI.search(text)):
        return None
    words = [count for word, count in _STRANDS.items() if word in text.lower()]
    strands = int(found["strands"] or (words or [1])[0])
    return ChainDesignation(int(found["number"]), found.groupdict().get("series", "").upper(), strands, found[0])


def chain_of(read: ChainDesignation) -> RollerChain | None:
    size = f"{read.number:02}{read.series}"
    for row in chains():
        is_size = row.size == _SMALL_A.get(size, size) if read.series else row.ansi_number == read.number
        if is_size and row.strands == read.strands:
            return row
    return None


def nearest_chains(read: ChainDesignation) -> list[str]:
    """Of the same series, the smaller first."""

    def gap(row: RollerChain) -> int:
        return abs((int(row.size[:2]) if read.series else row.ansi_number or 0) - read.number)

    alike = [row for row in chains() if (row.series == "B") == (read.series == "B")]
    near = sorted((row for row in alike if row.strands == min(read.strands, 3)), key=gap)
    return sorted(row.designation for row in near[: 2 if gap(near[0]) else 1])


def not_listed(read: ChainDesignation) -> str:
    return f"{read.spelling} is not a chain of ISO 606, series A or B. Nearest: {listed(nearest_chains(read))}."


@remembered
def chain(designation: str) -> RollerChain:
    """The whole text must be the designation. A bare number is an ANSI one."""
    text = " ".join(re.sub(rf"(?i){STANDARDS}|\b(?:roller )?chain\b", " ", designation[:200]).split()).strip(" -")
    text = re.sub(r"^#?(?=[0-9]{2,3}(?:-[0-9])?$)", "ANSI ", text)
    read = find_designation(text)
    if read is None or read.spelling != text:
        message = f'"{designation[:60]}" is not the designation of a roller chain. Write it like 08B-1 or ANSI 60-2.'
    elif row := chain_of(read):
        return row
    else:
        message = not_listed(read)
    raise InputError(message, name="designation", code="bad_designation")


def simplex(series: str, pitch_mm: float) -> RollerChain | None:
    return next((row for row in chains() if (row.series, row.pitch_mm, row.strands) == (series, pitch_mm, 1)), None)


@remembered
def limits(quantity: str, pitch_mm: float) -> list[ChainLimit]:
    """The column of the smallest pitch that is no smaller, by rising speed. Empty above the largest."""
    found = [row for row in rows(ChainLimit) if row.quantity == quantity and row.pitch_mm >= pitch_mm - 1e-6]
    column = min((row.pitch_mm for row in found), default=None)
    return sorted((row for row in found if row.pitch_mm == column), key=lambda row: row.speed_rpm)
