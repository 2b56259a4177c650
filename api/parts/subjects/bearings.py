"""Rolling bearings. A bare number is one only where something else in the line says so."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import show
from mechnorm.kb.bearings import catalogue
from mechnorm.kb.bearings.designation import Designation, read_designation, read_maker, rows_by_number
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import CatalogueBearing
from mechnorm.lookups.bearings import bearing
from mechnorm.parts.wording import Identified, Wording, finding, instead, nonstandard, standard

RANK = 10
SUBSTITUTE = "rolling_bearing_substitute"

_TYPE, _KNOWN = "rolling_bearing", "rolling_bearing.designation_known"
_WORDS = (
    r"(?<!plain )(?<!sleeve )(?<!bronze )(?<!linear )\b(?:bearings?|brg)\b|(?<!gleit)lager\b|\broulements?\b|\brulment|"
    r"подшипник|\bDIN ?(?:61[578]|62[58]|63[05]|71[15]|72[028]|5412)\b|\bISO ?(?:15|104|355)\b"
)
_KINDS = {
    r"taper|kegel|coniq|conic": "tapered_roller",
    r"cylind|zylinder|cilindric": "cylindrical_roller",
    r"needle|nadel|aiguille": "needle_roller",
    r"deep.groove|rillen": "groove_ball|thrust_ball",
    r"roller|rollen|rouleau|\brole\b": "roller",
    r"\bball\b|kugel|bille|\bbile\b": "ball",
}
_NO_BEARINGS = re.compile(
    r"(?i)\b(?:(?:DIN|ISO|EN|GOST|ГОСТ|STAS|ANSI|ASME|BS|NF|JIS|GB/?T?|AISI|SAE|UNS|AW|AA|RAL)[ -]*)+[0-9]{1,5}"
    r"(?:-[0-9]{1,2}(?![0-9]))?(?::[0-9]{4})?(?![0-9])|"
    r"(?:\b(?:no|nr|pos|item|p/?n|part|art|drawing|dwg)\b\.?|#)[ :#]*[0-9][\w.-]*|"
    r"\b[0-9]+ ?(?:mm|rpm|pcs|kN|°C)\b"
)
_SIZE = re.compile(r"(?<![\w.,])Ø?" + r" ?[x×х*] ?Ø?".join([r"([0-9]+(?:[.,][0-9]+)?)"] * 3) + r"(?![0-9])")
_NUMBER = re.compile(
    r"(?i)(?<![\w./-])(?:(?:HR|NUP|NU|NJ|NA|N|QJ|HK|NK|W|SS?)[ -]?)?[0-9]{2,7}(?![0-9]|[.,][0-9](?![RZ]))[\w/.-]*"
)


def identify(wording: Wording) -> Identified | None:
    is_named = wording.says(_WORDS)
    if wording.is_something_else and not is_named:
        return None
    read = [(text, each) for text, each in _candidates(wording) if is_named or _speaks_for_itself(text, each, wording)]
    known = [(text, each) for text, each in read if catalogue.match(each).row]
    size = next(
        (tuple(float(n.replace(",", ".")) for n in found.groups()) for found in _SIZE.finditer(wording.text)), None
    )
    if known:
        return _known(wording, known, size)
    if not is_named and wording.description:
        return None
    if mangled := _mangled(wording.designation):
        return mangled
    if planned := [(text, each) for text, each in read if each.bearing_type]:
        return _unknown(*planned[0])
    if not is_named:
        return None
    if size:
        return _by_size(wording, size)
    unread = finding(_KNOWN, "not_checked", "The line names no bearing that the catalogue could hold.")
    return Identified(_TYPE, None, wording.text, [unread.model_copy(update={"required": False})])


def _candidates(wording: Wording) -> Iterator[tuple[str, Designation]]:
    maker = next(filter(None, map(_maker, re.findall(r"\w+", _NO_BEARINGS.sub(" ", wording.text)))), None)
    for cell in (wording.designation, wording.description):
        text = _SIZE.sub(" ; ", _NO_BEARINGS.sub(" ; ", cell))
        whole = _read(cell, None) if cell == wording.designation == text else None
        if whole and catalogue.match(whole).row:
            yield cell, _read(cell, maker) or whole
            continue
        for number in _NUMBER.finditer(text):
            spelling = number[0].rstrip(".-/")
            if read := _read(spelling, maker):
                for word in re.split(r"[;(),]", text[number.end() :])[0].split():
                    longer = None if _maker(word) or word in ("+", "&") else _read(f"{spelling} {word}", maker)
                    if not longer or (
                        len(longer.unparsed) > len(read.unparsed)
                        and not re.fullmatch(r"[A-Z0-9/]{1,3}(/[A-Z0-9]+)*", word)
                    ):
                        break
                    spelling, read = f"{spelling} {word}", longer
                yield spelling, read


def _read(text: str, maker: str | None) -> Designation | None:
    try:
        return read_designation(text, maker)
    except InputError:
        return None


def _maker(word: str) -> str | None:
    with suppress(InputError):
        return read_maker(word) if word.isalpha() else None
    return None


def _speaks_for_itself(text: str, read: Designation, wording: Wording) -> bool:
    """By its maker, letters or seals; or by standing alone in the designation column of a bought part."""
    if read.maker or read.ribs or read.closed_sides == 2 or read.clearance_class:
        return True
    return (
        text == wording.designation and not wording.has_material and not re.search(r"[^\W\d]{3}", wording.description)
    )


def _known(wording: Wording, known: list[tuple[str, Designation]], size: tuple[float, ...] | None) -> Identified:
    spelling, read = max(
        known, key=lambda item: (item[1].basic_designation == known[0][1].basic_designation, len(item[0]))
    )
    data, match = bearing(" ".join(filter(None, [read.maker, read.name]))), catalogue.match(read)
    part = standard(_TYPE, _KNOWN, re.sub(r"-ZZ\b", "-2Z", read.name), spelling, data)
    part.identity = replace(read, name="", number="", suffix="", clearance_class=read.clearance_class or "CN")
    if match.doubt:
        part.findings.append(finding("rolling_bearing.designation_clear", "warn", match.doubt))
        part.notes.remove(match.doubt)
    if others := [each.name for _, each in known if each.basic_designation != read.basic_designation]:
        part.findings.append(finding("parts.one_part", "fail", f"The line names both {read.name} and {others[0]}."))
    if (kind := _kind(wording)) and not re.search(kind, data.bearing_type):
        message = (
            f"{read.name} is a {data.bearing_type.replace('_', ' ')} bearing, and the line calls it something else."
        )
        part.findings.append(finding("parts.stated_type", "warn", message))
    own = (data.bore_mm, data.outer_diameter_mm, data.width_mm)
    if size and any(mine is not None and abs(mine - stated) > 0.051 for mine, stated in zip(own, size, strict=True)):
        fitting = _of_size(size, data.bearing_type)
        hint = f"; {_spelt(size)} is a {fitting[0]}" if fitting else f", not {_spelt(size)}"
        message = f"{read.name} is {_spelt(own)}{hint}."
        part.findings.append(finding("parts.stated_size", "fail", message, data.source, data.evidence))
        part.suggestions = instead(fitting[:1])
    return part


def _unknown(spelling: str, read: Designation) -> Identified:
    nearest = [row.basic_designation for row in catalogue.nearest_rows(read)]
    if catalogue.match(read).is_in_scope:
        return nonstandard(_TYPE, _KNOWN, spelling, catalogue.not_found(read), dict.fromkeys(nearest))
    return Identified(_TYPE, read.name, spelling, [finding(_KNOWN, "not_checked", catalogue.not_found(read))])


def _mangled(designation: str) -> Identified | None:
    """A spreadsheet reads 22208E1 as 22208 times ten."""
    zeros = re.fullmatch(r"([0-9]{3,5})0", designation)
    if (zeros and zeros[1] in rows_by_number()) or re.fullmatch(r"[0-9][.,][0-9]+E\+[0-9]+", designation):
        meant = f"{zeros[1]}E1" if zeros else "a designation like 22208E1"
        message = f"The spreadsheet may have turned {meant} into the number {designation}. Store it as text."
        return Identified(_TYPE, None, designation, [finding(_KNOWN, "not_checked", message)])
    return None


def _by_size(wording: Wording, size: tuple[float, ...]) -> Identified:
    kind, spelling = _kind(wording), _spelt(size)
    if fitting := _of_size(size, kind):
        message = f"A size alone does not name one bearing. {spelling} is the size of {', '.join(fitting)}."
        findings = [finding("rolling_bearing.designation_clear", "warn", message)]
        return Identified(_TYPE, None, spelling, findings, suggestions=instead(fitting[:3]))
    if size[0] > catalogue.LARGEST_BORE_MM:
        return Identified(_TYPE, None, spelling, [finding(_KNOWN, "not_checked", "The catalogue has no such bore.")])
    near = [row for row in catalogue.nearest_sizes(size[0], size[1], size[2], 30) if re.search(kind, row.bearing_type)][
        :3
    ]
    message = f"The catalogue has no bearing of {spelling}. Nearest: {catalogue.with_sizes(near) or 'none'}."
    return nonstandard(_TYPE, _KNOWN, spelling, message, [row.basic_designation for row in near])


def _kind(wording: Wording) -> str:
    """A pattern for the types that the words allow."""
    return next((kind for words, kind in _KINDS.items() if re.search(words, wording.text, re.IGNORECASE)), "")


def _of_size(size: tuple[float, ...], kind: str) -> list[str]:
    found = (row for row in rows(CatalogueBearing) if (row.bore_mm, row.outer_diameter_mm, row.width_mm) == size)
    return list(dict.fromkeys(row.basic_designation for row in found if re.search(kind, row.bearing_type)))


def _spelt(size: tuple[float | None, ...]) -> str:
    return "x".join(show(each) for each in size if each is not None)
