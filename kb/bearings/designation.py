"""Reads a rolling bearing's designation as people write it: `SKF 6205-2RS1/C3`, `62052RS`, `HR 30205 J`."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, cast, get_args

from mechnorm.calc.bearing.kinds import Arrangement, BearingType, ClearanceClass, Closure, Ribs, has_balls
from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.kb.bearings import suffixes
from mechnorm.kb.bearings.numbers import Number, from_gost, read_number
from mechnorm.kb.bearings.suffixes import UNPARSED, Code
from mechnorm.kb.store import grouped, remembered, rows
from mechnorm.kb.tables.bearings import CatalogueBearing
from mechnorm.kb.tolerances.classes import LOOK_ALIKES

_MAKERS_PREFIX = re.compile(r"(HR|4T|ET)[ -]?(?=\d)")
_NUMBER = re.compile(r"([A-Z]{0,4})[ -]?([0-9]{2,8}(?:/[0-9]{1,4})?)(?![0-9])(.*)")
_GOST_NUMBER = re.compile(r"(?:([0-9])?([0-9])-)?([0-9]{3,7})(?![0-9])(.*)")
_LOOKS_LIKE_A_CAP = re.compile(r"2[A-Z].*|LL.*|DD?|PP?|UU")
_LONGEST = 80


@dataclass(frozen=True)
class Designation:
    """All that the text says; nothing here comes from a catalogue row.

    name: without the maker, tidied. number: as written (6805). basic_designation: maker-neutral (61805).
    closure: None if a code may stand for one, but needs its maker to be read.
    clearance_class: None if not written, which means CN.
    """

    name: str
    number: str
    suffix: str
    maker: str | None
    basic_designation: str
    bearing_type: BearingType | None
    series: str | None
    rows: int | None
    bore_mm: float | None
    ribs: Ribs | None = None
    stainless: bool = False
    closure: Closure | None = "open"
    closed_sides: int = 0
    clearance_class: ClearanceClass | None = None
    tolerance_class: str = "Normal"
    bore_form: str = "cylindrical"
    contact_angle_deg: float | None = None
    taper_angle_letter: str | None = None
    pairing: str | None = None
    cage: str | None = None
    high_capacity: bool = False
    ring_features: tuple[str, ...] = ()
    stabilised_to_c: float | None = None
    unparsed: tuple[str, ...] = ()

    @property
    def arrangement(self) -> Arrangement | None:
        if self.pairing:
            return "tandem" if self.pairing == "pair_tandem" else "pair"
        return "double_row" if (self.bearing_type, self.rows) == ("angular_contact_ball", 2) else None


@remembered
def rows_by_number() -> dict[str, list[CatalogueBearing]]:
    return grouped(rows(CatalogueBearing), lambda row: row.basic_designation)


@remembered
def _makers() -> dict[str, str]:
    catalogued = {row.maker.upper(): row.maker for row in rows(CatalogueBearing)}
    return suffixes.makers() | catalogued | {"INA": "INA", "URB": "URB", "ГОСТ": "GOST"}


def read_maker(written: str) -> str:
    if (maker := _makers().get(written.strip().upper())) is None:
        hint = did_you_mean(written, _makers().values(), f"Known: {listed(sorted(set(_makers().values())), 'and')}.")
        raise InputError(f'unknown maker "{written[:40]}". {hint}', name="maker")
    return maker


@remembered
def read_designation(written: str, maker: str | None = None) -> Designation:
    """A number is read as GOST 3189 only if `GOST` stands in the maker's place: its numbers collide with ISO's."""
    text = unicodedata.normalize("NFKC", written).upper()
    text = re.sub(r" ?- ?", "-", re.sub(r"[\s,_]+", " ", re.sub(r"[\u2010-\u2015\u2212]", "-", text))).strip()
    text, named = _without_maker(text)
    maker = read_maker(maker) if maker else named
    if named not in (None, maker):
        raise _bad(written, f"names {named}, but the maker is {maker}. Keep one.")
    if own := _own_name(written, text, maker):
        return own
    if len(text) > _LONGEST:
        raise _bad(written, "is too long for a bearing designation. Write it like 6205-2RS.")
    return _read_gost(written, text) if maker == "GOST" else _read_iso(written, text.translate(LOOK_ALIKES), maker)


def own_key(designation: str) -> str:
    return re.sub(r"[\s-]", "", unicodedata.normalize("NFKC", designation).upper())


def _own_name(written: str, text: str, maker: str | None) -> Designation | None:
    """A company's name for its own bearing need follow no standard numbering."""
    found = [row for key in (written, text) for row in rows_by_number().get(own_key(key), ()) if row.series == "own"]
    for row in (row for row in found if maker in (None, row.maker)):
        closure: Closure = (
            "contact_seal" if row.limiting_speed_sealed_rpm else "shield" if row.limiting_speed_shielded_rpm else "open"
        )
        plan = (row.basic_designation, cast(BearingType, row.bearing_type), row.series, row.rows, row.bore_mm)
        return Designation(row.designation, row.basic_designation, "", maker, *plan, closure=closure)
    return None


def _bad(written: str, cause: str) -> InputError:
    return InputError(f'"{written[:60]}" {cause}', name="designation", code="bad_designation")


def _without_maker(text: str) -> tuple[str, str | None]:
    for word, maker in _makers().items():
        if text.startswith(word) or text.endswith((f" {word}", f"-{word}", f"({word})")):
            return text.replace(word, "", 1).strip(" -()"), maker
    return text, None


def _read_iso(written: str, text: str, maker: str | None) -> Designation:
    prefix = ""
    if found := _MAKERS_PREFIX.match(text):
        prefix, text = found[1], text[found.end() :]
        maker = maker or ("NSK" if prefix == "HR" else "NTN")
    if re.search(r"\d ?[X×*] ?\d+(\.\d+)? ?[X×*] ?\d", text) or not (match := _NUMBER.fullmatch(text)):
        raise _bad(written, "is not a bearing designation. Write it like 6205, 6205-2RS/C3 or SKF NU 205 ECP.")
    letters, digits, suffix = match.groups()
    stainless = letters in ("W", "S", "SS")
    if stainless:
        prefix, letters = letters, ""
    digits, suffix = _settle_the_two(written, letters, digits, suffix)
    number = read_number(letters + digits)
    if stainless and not has_balls(number.bearing_type or ""):
        number, stainless = Number(prefix + digits), False
    suffix = suffix.strip(" -.")
    joint = "" if not suffix or suffix[0] == "/" else "-" if re.match(r"2[A-Z]|Z|R[SZ]", suffix) else " "
    name = " ".join(filter(None, [prefix, letters, digits])) + joint + suffix
    read = _described(name, letters + digits, suffix, maker, number, suffixes.split(suffix, maker, number))
    return replace(read, stainless=True) if stainless else read


def _settle_the_two(written: str, letters: str, digits: str, suffix: str) -> tuple[str, str]:
    """The last 2 of 62052RS belongs to the seals; that of 6202RS to the number."""
    if not (digits.endswith("2") and re.match(r"Z|R[SZUD]", suffix)):
        return digits, suffix
    shorter = digits[:-1].rstrip("/")
    whole, cut = read_number(letters + digits), read_number(letters + shorter)
    is_whole, is_cut = (number.basic in rows_by_number() for number in (whole, cut))
    if is_whole and is_cut:
        raise _bad(written, f"is {digits}-{suffix} or {shorter}-2{suffix}, and nothing tells which. Write one of them.")
    if is_cut or (not is_whole and cut.bearing_type and not whole.bearing_type):
        return shorter, f"2{suffix}"
    return digits, suffix


def _read_gost(written: str, text: str) -> Designation:
    match = _GOST_NUMBER.fullmatch(text)
    if not match or not (twin := from_gost(match[3])):
        raise _bad(written, "is no GOST 3189 number with a known ISO twin. Give the bearing's type, size and ratings.")
    iso, design, angle = twin
    number = read_number(iso)
    codes = [*suffixes.split(design, None, number), *suffixes.split(match[4], "GOST", number)]
    for digit, category in ((match[1], "clearance"), (match[2], "tolerance")):
        is_tabulated = category == "tolerance" or number.bearing_type == "deep_groove_ball"
        if digit and digit != "0":
            codes.append((is_tabulated and suffixes.gost_prefix(digit, category)) or Code(digit))
    return replace(_described(text, match[3], "", "GOST", number, codes), contact_angle_deg=angle)


def _described(
    name: str, written: str, suffix: str, maker: str | None, number: Number, codes: Sequence[Code]
) -> Designation:
    found = grouped(codes, lambda code: code.category)
    unparsed = [code.text for code in found.pop(UNPARSED, [])]
    caps, rings = found.pop("closure", []), found.pop("ring", [])
    first = {category: same[0].feature for category, same in found.items()}
    unparsed += [code.text for same in found.values() for code in same[1:]]
    closures = [code.feature.rpartition("_")[0] for code in caps]
    may_be_capped = number.bearing_type != "tapered_roller" and any(map(_LOOKS_LIKE_A_CAP.fullmatch, unparsed))
    bore_form = first.get("bore", "cylindrical")
    features: dict[str, Any] = {
        "closure": max(closures, key=get_args(Closure).index, default=None if may_be_capped else "open"),
        "closed_sides": min(2, sum(2 if code.feature.endswith("two") else 1 for code in caps)),
        "clearance_class": first.get("clearance"),
        "tolerance_class": first.get("tolerance", "Normal"),
        "bore_form": _taper(number) if maker == "Timken" and "bore" in first else bore_form,
        "contact_angle_deg": float(first["contact_angle"].removeprefix("angle_")) if "contact_angle" in first else None,
        "taper_angle_letter": first.get("taper_angle"),
        "pairing": first.get("arrangement"),
        "cage": first.get("cage", "").removeprefix("cage_") or None,
        "high_capacity": "internal_design" in first,
        "ring_features": tuple(sorted({code.feature for code in rings})),
        "stabilised_to_c": float(first["stabilisation"]) if "stabilisation" in first else None,
        "unparsed": tuple(unparsed),
    }
    if number.bearing_type == "cylindrical_roller":
        features["ribs"] = cast(Ribs, number.basic.rstrip("0123456789/"))
    plan = (number.basic, number.bearing_type, number.series, number.rows, number.bore_mm)
    return Designation(name, written, suffix, maker, *plan, **features)


def _taper(number: Number) -> str:
    """Timken writes K for both tapers."""
    return "taper_1_30" if number.series in ("240", "241") else "taper_1_12"
