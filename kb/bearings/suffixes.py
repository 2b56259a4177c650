"""Splits the letters after a bearing's number into the makers' codes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from mechnorm.kb.bearings.numbers import Number
from mechnorm.kb.store import grouped, remembered, rows
from mechnorm.kb.tables.bearings import Suffix

UNPARSED = "unparsed"
_NEED_A_MAKER = ("D", "DD", "P")
_STABILISED_TO_C = {"S0": "150", "S1": "200", "S2": "250", "S3": "300"}
_NEVER_CAPPED = ("cylindrical_roller", "tapered_roller", "thrust_ball")

# Letters of internal design. They carry no feature, but the codes behind them do: the K of CCK, the P of BECBP.
_DESIGN_LETTERS = {
    "angular_contact_ball": ("CA", "CB", "CC", "G", "GA", "GB", "GC", "PH"),
    "spherical_roller": ("BCA", "C", "CA", "CC", "CD"),
    "tapered_roller": ("A", "J", "X"),
    "thrust_ball": ("X",),
}


@dataclass(frozen=True)
class Code:
    text: str
    category: str = UNPARSED
    feature: str = ""


@remembered
def makers() -> dict[str, str]:
    """By their names in capitals."""
    return {row.maker.upper(): row.maker for row in rows(Suffix) if row.maker != "generic"}


@remembered
def _meanings(maker: str | None) -> dict[str, list[Code]]:
    """Each code's meanings: the named maker's first, then the generic one, then any maker's."""
    usable = [
        row
        for row in rows(Suffix)
        if row.position == "suffix"
        and (row.maker in (maker, "generic") or not (row.code in _NEED_A_MAKER or "Fafnir" in (row.note or "")))
        and (row.maker == maker or (row.code, row.category) != ("E", "contact_angle"))
    ]
    usable.sort(key=lambda row: (row.maker != maker, row.maker != "generic"))
    codes = [Code(row.code, row.category, row.feature) for row in usable]
    codes += [Code(text, "stabilisation", limit) for text, limit in _STABILISED_TO_C.items()]
    return grouped(codes, lambda code: code.text)


@remembered
def code_for(feature: str) -> str:
    """The spelling of a feature that most people know."""
    spelt = [row for row in rows(Suffix) if row.feature == feature and row.position == "suffix"]
    return min(spelt, key=lambda row: (row.maker != "generic", row.maker != "SKF")).code


def spelt_by(maker: str, code: Code) -> str:
    """That maker's code for the same feature, where one is known: NSK's DDU for SKF's 2RS1."""
    own = [
        row.code for row in rows(Suffix) if (row.maker, row.feature, row.position) == (maker, code.feature, "suffix")
    ]
    return code.text if code.text in own or not own else own[0]


def gost_prefix(digit: str, category: str) -> Code | None:
    wanted = ("GOST", "prefix", digit, category)
    found = (row for row in rows(Suffix) if (row.maker, row.position, row.code, row.category) == wanted)
    return next((Code(digit, category, row.feature) for row in found), None)


def split(suffix: str, maker: str | None, number: Number) -> tuple[Code, ...]:
    return _split(suffix, maker, number.bearing_type, number.rows)


@remembered
def _split(suffix: str, maker: str | None, bearing_type: str | None, rows: int | None) -> tuple[Code, ...]:
    splitter = _Splitter(maker, bearing_type, rows)
    suffix = re.sub(r"P([456])([2-5])(?!\d)", r"P\1C\2", re.sub(r"ABEC\W", "ABEC", suffix))  # SKF's P63 is P6 and C3
    codes: list[Code] = []
    for piece in re.findall(r"HC\d|\w+", suffix):
        if re.fullmatch(r"HC\d", piece):  # ceramic parts, and no clearance
            codes.append(Code(piece))
        else:
            codes += splitter.whole(piece, is_first=not codes) or splitter.in_part(piece, is_first=not codes)
    return tuple(codes)


class _Splitter:
    def __init__(self, maker: str | None, bearing_type: str | None, rows: int | None) -> None:
        self.meanings, self.bearing_type = _meanings(maker), bearing_type
        self.has_angle_letter = (bearing_type, rows) == ("angular_contact_ball", 1)

    def whole(self, piece: str, *, is_first: bool, start: int = 0) -> list[Code] | None:
        """By longest match, stepping back where that leaves a rest: ADB is A and DB, not AD and B."""
        if start == len(piece):
            return []
        for code in self._matches(piece, start, is_first) if len(piece) <= 16 else ():
            if (rest := self.whole(piece, is_first=is_first, start=start + len(code.text))) is not None:
                return [code, *rest]
        return None

    def in_part(self, piece: str, *, is_first: bool) -> list[Code]:
        """Single letters before an unknown rest are part of it (the grease MT33 is no cage). Seals still count."""
        codes: list[Code] = []
        start = 0
        while code := next(self._matches(piece, start, is_first), None):
            codes.append(code)
            start += len(code.text)
        while codes and len(codes[-1].text) == 1 and codes[-1].text not in "ZK" and "angle" not in codes[-1].category:
            start -= len(codes.pop().text)
        rest = piece[start:]
        if plain := re.search(r"(?<=.)(2RS|2RZ|2Z|ZZ|DDU|LLU|LLB|VV|C[2-5](?!\d))", rest):
            return [*codes, Code(rest[: plain.start()]), *self.in_part(rest[plain.start() :], is_first=False)]
        return [*codes, Code(rest)] if rest else codes

    def _matches(self, piece: str, start: int, is_first: bool) -> Iterator[Code]:
        for end in range(min(len(piece), start + 5), start, -1):
            if code := self._meaning(piece[start:end], leads=is_first and not start, is_glued=start > 0):
                yield code

    def _meaning(self, text: str, *, leads: bool, is_glued: bool) -> Code | None:
        found = self.meanings.get(text, [])
        if leads and self.bearing_type == "tapered_roller" and text in ("B", "C", "D"):
            return Code(text, "taper_angle", text)
        if leads and self.has_angle_letter and (angles := [c for c in found if c.category == "contact_angle"]):
            return angles[0]
        is_double_row_design = leads and self.bearing_type == "angular_contact_ball" and text in ("A", "B")
        if is_double_row_design or text in _DESIGN_LETTERS.get(self.bearing_type or "", ()):
            return Code(text)
        barred = ("contact_angle", "closure") if self.bearing_type in _NEVER_CAPPED else ("contact_angle",)
        polyamide = Code(text, "cage", "cage_polymer") if text == "P" and is_glued else None  # as in ECP and BEP
        return next((code for code in found if code.category not in barred), polyamide)
