"""Reads spline designations as people write them."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import replace

from mechnorm.calc.errors import InputError
from mechnorm.calc.spline import Member
from mechnorm.kb.splines import involute_designation as involute
from mechnorm.kb.splines import sizes
from mechnorm.kb.splines.callout import FIT, NUMBER, Callout, Letters, Unreadable, joined, letter_of, member_of, pair
from mechnorm.kb.store import remembered
from mechnorm.kb.tolerances.classes import LOOK_ALIKES, read_class

_LONGEST = 160
_SIGNS = str.maketrans(dict.fromkeys("×✕⨯*", "x") | dict.fromkeys("‐‑‒–—―−", "-") | dict.fromkeys("Øø⌀∅", " "))
_STANDARD = re.compile(
    r"(?:(?:DIN|SR|EN|BS|UNI) ?)?(?P<name>ISO ?(?:14|4156)|DIN ?(?:546[234]|548[01])|GOST ?1139|GB/?T? ?1144"
    r"|STAS ?(?:176[89]|1770|6565|6858|7346)|(?:ANSI ?)?B ?92\.(?:1|2M)|SAE(?: ?J ?744)?)(?![0-9])"
    r"(?:-[12](?![0-9.]| ?[xzt]))?(?:[-:/](?:[0-9]{2}){1,2}(?![0-9./]|-4| ?[xzt]))?",
    re.IGNORECASE,
)
_PART_WORDS: dict[Member, str] = {
    "shaft": r"arbore(?: canelat)?|(?:splined? )?shaft|(?:keil|zahn)?welle(?:nprofil)?",
    "hub": r"butuc(?: canelat)?|(?:splined? )?hub|(?:keil|zahn)?nabe(?:nprofil)?",
    "joint": r"(?:[aiî]mbinare|asamblare)(?: canelat[aă])?|(?:splined? )?joint",
}
_CENTRING: Letters = {"d": "minor", "D": "major", "b": "flank"}
# Part or centring letters, or a flank class, which starts with its digit.
_LOOKS_LIKE_DIN = re.compile(
    r"(?:[WN][AI]?|[AI])[0-9]|(?:[0-9.]+x){3,4}[0-9]{1,2}[A-WYZa-wyz]{1,2}(?:/?[0-9]{1,2}[a-wyz]{1,2})?$"
)
_EXAMPLES = 'Write it like "8x32x36", "DIN 5480 W30x2x14x8f", "SAE B 13T" or "DIN 5481 26x30".'


@remembered
def read_designation(written: str, name: str = "designation") -> Callout:
    """The size need not be a standard one: `sizes.size_fault` tells."""
    try:
        if len(written) > _LONGEST:
            raise Unreadable(f"is too long for a spline's designation. {_EXAMPLES}")
        return _read(_tidy(written))
    except InputError as error:
        cause = f" {error}" if isinstance(error, Unreadable) else f": {error}"
        raise InputError(f'"{written[:60]}"{cause}', name=name, code="bad_designation") from None


def canonical(callout: Callout) -> str:
    """One spelling for all the ways to write the same spline."""
    c = callout
    if c.profile == "involute":
        return involute.spelled(c)
    if c.profile == "serration":
        serration = sizes.serrations().get(c.nominal_diameter_mm or 0)
        din_size = serration.din_5481_size if serration and c.named_standard == "DIN 5481" else None
        size = f"DIN 5481 {din_size}" if din_size else joined("STAS 7346", c.nominal_diameter_mm, by=" ")
        return f"{size} (R)" if c.serration_class == "R" else size
    width = c.width_mm
    if (row := sizes.straight_row(c)) and width in (None, row.width_mm):
        width = row.width_mm if c.width_fit else None
    features = (c.minor_diameter_mm, c.minor_fit), (c.major_diameter_mm, c.major_fit), (width, c.width_fit)
    size = joined(c.teeth, *(joined(*feature, by="") for feature in features))
    return f"{letter_of(_CENTRING, c)}-{size}" if c.centring else size


def find_designation(text: str) -> Callout | None:
    """The spline in a line of free text. Bare numbers count only if they are a standard size."""
    words = re.split(r"[\s;]+|,\s", text[: 4 * _LONGEST].strip())[:40]
    for count in range(min(len(words), 16), 0, -1):
        for start in range(len(words) - count + 1):
            with suppress(InputError):
                run = _tidy(" ".join(words[start : start + count]))
                found = _read(run)
                is_named = found.named_standard or re.search(r"(?i)splin|keil|zahn|canelat", text)
                if is_named or (found.teeth and not sizes.size_fault(found)):
                    return found
    return None


def _tidy(written: str) -> str:
    text = unicodedata.normalize("NFKC", written).replace("ГОСТ", "GOST").translate(_SIGNS).translate(LOOK_ALIKES)
    return " ".join(re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text).split())


def _read(text: str) -> Callout:
    named = None
    if match := _STANDARD.search(text):
        named = re.sub(r"(?<=[A-Z]) ?(?=[0-9])", " ", match["name"].upper())
        named = "SAE J744" if "SAE" in named else f"ANSI B92{named[named.index('.') :]}" if "." in named else named
        text = f"{text[: match.start()]} {text[match.end() :]}"
    word: Member | None = None
    for member, pattern in _PART_WORDS.items():
        if not word and (match := re.search(rf"(?i)\b(?:{pattern})\b", text)):
            word, text = member, f"{text[: match.start()]} {text[match.end() :]}"
    callout = _by_standard(text, named)
    return replace(callout, named_standard=named or callout.named_standard, part=word or callout.part)


def _by_standard(text: str, named: str | None) -> Callout:
    """Without a standard's name, the form tells."""
    text = re.sub(r"(?<=[0-9 ])X(?=[0-9 ])", "x", text)
    code = text.replace(" ", "").strip("-,:")
    if named in ("STAS 7346", "DIN 5481"):
        return _serration(code, named)
    if named == "SAE J744":
        return involute.read_sae(code)
    if named == "STAS 6858" or (not named and code[:3].upper() in involute.STAS_LETTERS):
        return involute.read_stas(code)
    if named == "DIN 5480" or (not named and _LOOKS_LIKE_DIN.match(code)):
        apart = re.sub(r"(?<=[0-9)]) +(?=[0-9]{1,2} ?[A-Za-wyz])", "x", text)  # a class after a blank: 14 8f
        return involute.read_din(apart.replace(" ", "").replace("°", "").strip("-,:"))
    if named in ("ISO 4156", "ANSI B92.2M") or (not named and re.search(r"(?i)[0-9]zx", code)):
        return involute.read_iso(code.replace("°", ""))
    if named == "ANSI B92.1" or (not named and re.search(r"(?i)[0-9] ?-?(t|teeth|tooth)\b", text)):
        return involute.read_ansi(text)
    return _straight(code)


def _straight(code: str) -> Callout:
    feature = rf"x({NUMBER})((?!x){FIT})?"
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
        centring=_CENTRING.get(match[1]),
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
