"""Reads spline designations as people write them."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import replace

from mechnorm.calc.errors import InputError
from mechnorm.calc.spline import Member
from mechnorm.kb.splines import sizes
from mechnorm.kb.splines.callout import (
    CENTRING_LETTERS,
    NUMBER,
    STAS_LETTERS,
    Callout,
    Unreadable,
    member_of,
    pair,
    spelled,
)
from mechnorm.kb.store import remembered
from mechnorm.kb.tolerances.classes import LOOK_ALIKES, read_class

_LONGEST = 160
_SIGNS = str.maketrans(dict.fromkeys("×✕⨯*", "x") | dict.fromkeys("‐‑‒–—―−", "-") | dict.fromkeys("Øø⌀∅", " "))
_STANDARD = re.compile(
    r"(?:(?:DIN|SR|EN|BS|UNI) ?)?(?P<name>ISO ?(?:14|4156)|DIN ?(?:546[234]|548[01])|GOST ?1139|GB/?T? ?1144"
    r"|STAS ?(?:176[89]|1770|6565|6858|7346))(?![0-9])"
    r"(?:-[12](?![0-9.]| ?[xz]))?(?:[-:/](?:[0-9]{2}){1,2}(?![0-9.]| ?[xz]))?",
    re.IGNORECASE,
)
_PART_WORDS: dict[Member, str] = {
    "shaft": r"arbore(?: canelat)?|(?:splined? )?shaft|(?:keil|zahn)?welle(?:nprofil)?",
    "hub": r"butuc(?: canelat)?|(?:splined? )?hub|(?:keil|zahn)?nabe(?:nprofil)?",
    "joint": r"(?:[aiî]mbinare|asamblare)(?: canelat[aă])?|(?:splined? )?joint",
}
_CLASS = r"[A-Za-z]{1,2}[0-9]{1,2}"
_FIT = rf"{_CLASS}(?:/{_CLASS})?"
_FLANK = r"[0-9]{1,2}[A-Za-z]{1,2}"
_EXAMPLES = 'Write it like "8x32x36", "DIN 5481 26x30" or "CEF 60x2-9g STAS 6858".'


@remembered
def read_designation(written: str) -> Callout:
    """The size need not be a standard one: `sizes.size_fault` tells."""
    try:
        if len(written) > _LONGEST:
            raise Unreadable(f"is too long for a spline's designation. {_EXAMPLES}")
        return _read(_tidy(written))
    except InputError as error:
        cause = f" {error}" if isinstance(error, Unreadable) else f": {error}"
        raise InputError(f'"{written[:60]}"{cause}', name="designation", code="bad_designation") from None


def canonical(callout: Callout) -> str:
    """One spelling for all the ways to write the same spline."""
    row = sizes.straight_row(callout)
    if row and callout.width_mm == row.width_mm and not callout.width_fit:
        callout = replace(callout, width_mm=None)
    if callout.named_standard == "DIN 5481" and callout.serration_class != "R":
        serration = sizes.serrations().get(callout.nominal_diameter_mm or 0)
        if serration and serration.din_5481_size:
            return f"DIN 5481 {serration.din_5481_size}"
    return spelled(callout, row.width_mm if row else None)


def find_designation(text: str) -> Callout | None:
    """The spline in a line of free text. Bare numbers count only if they are a standard size."""
    words = re.split(r"[\s;]+|,\s", text[: 4 * _LONGEST].strip())[:40]
    for count in range(min(len(words), 16), 0, -1):
        for start in range(len(words) - count + 1):
            with suppress(InputError):
                run = _tidy(" ".join(words[start : start + count]))
                found = _read(run)
                is_named = found.named_standard or found.standard or re.search(r"(?i)splin|keil|canelat", text)
                if is_named or sizes.straight_row(found):
                    return found
    return None


def _tidy(written: str) -> str:
    text = unicodedata.normalize("NFKC", written).replace("ГОСТ", "GOST").translate(_SIGNS).translate(LOOK_ALIKES)
    return " ".join(re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text).split())


def _read(text: str) -> Callout:
    named = None
    if match := _STANDARD.search(text):
        named = re.sub(r"(?<=[A-Z]) ?(?=[0-9])", " ", match["name"].upper())
        text = f"{text[: match.start()]} {text[match.end() :]}"
    word: Member | None = None
    for member, pattern in _PART_WORDS.items():
        if not word and (match := re.search(rf"(?i)\b(?:{pattern})\b", text)):
            word, text = member, f"{text[: match.start()]} {text[match.end() :]}"
    code = re.sub(r"(?<=[0-9 ])X(?=[0-9 ])", "x", text).replace(" ", "").strip("-,:")
    if named in ("STAS 7346", "DIN 5481"):
        callout = _serration(code, named)
    elif named == "STAS 6858" or code[:3].upper() in STAS_LETTERS:
        callout = _stas_involute(code)
    else:
        callout = _straight(code)
    return replace(callout, named_standard=named or callout.named_standard, part=word or callout.part)


def _straight(code: str) -> Callout:
    feature = rf"x({NUMBER})((?!x){_FIT})?"
    match = re.fullmatch(rf"(?:([dDb])-?)?({NUMBER}){feature}{feature}(?:{feature})?", code)
    if not match:
        raise Unreadable(f"is not a spline's designation. {_EXAMPLES}")
    z, d, major, b = (float(number) if number else None for number in match.group(2, 3, 5, 7))
    fits = match.group(4, 6, 8)
    assert z is not None and d is not None and major is not None
    if b is not None and major < z < d and not any(fits):
        d, major, b, z = z, d, major, b  # the order d x D x b x z
    if not z.is_integer() or z < 3:
        raise Unreadable("must start with the number of teeth, at least 3. The order is N x d x D.")
    if not 0 < d < major or b == 0:
        raise Unreadable("is impossible: the major diameter must be above the minor one. The order is N x d x D x B.")
    classes = [pair(fit) for fit in fits]
    for name in filter(None, (name for both in classes for name in both)):
        read_class(name)
    return Callout(
        "straight",
        part=member_of(any(hub for hub, _ in classes), any(shaft for _, shaft in classes)),
        centring=CENTRING_LETTERS.get(match[1]),
        teeth=int(z),
        minor_diameter_mm=d,
        major_diameter_mm=major,
        width_mm=b,
        minor_fit=fits[0],
        major_fit=fits[1],
        width_fit=fits[2],
    )


def _serration(code: str, named: str) -> Callout:
    match = re.fullmatch(rf"(?:({NUMBER})x)?({NUMBER})(?:\(?([NR])\)?)?", code)
    if not match:
        raise Unreadable('is not a serration. Write it like "DIN 5481 26x30" or "20 (R) STAS 7346".')
    diameter = float(match[2])
    if named == "DIN 5481" or match[1]:
        diameter = sizes.din_serration(float(match[1] or 0), diameter).nominal_diameter_mm
    callout = Callout("serration", part="joint", nominal_diameter_mm=diameter)
    return replace(callout, serration_class="R" if match[3] == "R" else "N") if match[3] else callout


def _stas_involute(code: str) -> Callout:
    match = re.fullmatch(rf"(?i:(CE[FEI]))?({NUMBER})((?!x){_FIT})?x({NUMBER})(?:-({_FLANK}(?:/{_FLANK})?))?", code)
    if not match or not float(match[2]) > float(match[4]) > 0:
        raise Unreadable('is not a STAS 6858 spline. Write it like "CEF 60x2-9g STAS 6858".')
    hub, shaft = pair(match[5])
    return Callout(
        "involute",
        "stas6858",
        part=member_of(hub, shaft),
        centring=STAS_LETTERS.get((match[1] or "").upper()),
        nominal_diameter_mm=float(match[2]),
        module_mm=float(match[4]),
        hub_class=hub,
        shaft_class=shaft,
        centring_fit=match[3],
    )
