"""Reads `Ø50 H7/g6` as drawings, parts lists and CAD exports write it."""

import re
import unicodedata
from dataclasses import dataclass, replace

from mechnorm.calc.wording import plain, show
from mechnorm.kb.tolerances.classes import LOOK_ALIKES, Feature, Zone, bad_designation, read_class, step_of

_DECIMAL = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
_MARK = r"(?:[0-9]+ ?[x×X] ?)?(?:[Øø⌀∅ΦφФф]|%%[cC]|<MOD-DIAM>|(?i:dia)\.?|[dD]) ?=? ?"
_SIZE = re.compile(rf"(?:{_MARK})?(-?{_DECIMAL}) ?(?:(?i:mm)(?![0-9]) ?)?")
_STATED = rf"\(? ?(?:± ?({_DECIMAL})|([+-]?{_DECIMAL}) ?[/; ] ?([+-]?{_DECIMAL})) ?(?:mm)? ?\)?"
_CLASS = re.compile(rf"([A-Za-z]{{1,2}} ?[0-9]++)(?: ?{_STATED})? ?")
_SEPARATOR = re.compile(r"[/\\-]? ?")
_DASHES = str.maketrans("–—−‐", "----")
_EXAMPLE = 'Write it like "50 H7" or "50 H7/g6".'


@dataclass(frozen=True)
class Toleranced:
    """One class of a designation, with the deviations in µm that were written beside it."""

    zone: Zone
    stated_um: tuple[float, float] | None = None


@dataclass(frozen=True)
class Designation:
    size_mm: float
    parts: dict[Feature, Toleranced]  # hole first

    def __str__(self) -> str:
        return f"{show(self.size_mm)} {'/'.join(part.zone.name for part in self.parts.values())}"


def read_designation(written: str) -> Designation:
    text = unicodedata.normalize("NFKC", re.sub(r"Ⓔ|\(E\)", " ", written))
    text = " ".join(text.translate(LOOK_ALIKES).translate(_DASHES).split())
    size = _SIZE.match(text) if len(text) < 200 else None
    parts = _read_classes(text, size.end()) if size else []
    if not size or not 1 <= len(parts) <= 2:
        raise bad_designation(written, _why_not(text, len(parts)))
    size_mm = plain(_decimal(size[1]))
    step_of(size_mm)
    if len(parts) == 2 and parts[0].zone.feature == parts[1].zone.feature:
        parts = _recased(*parts)
    if re.fullmatch(r"[1-3],[0-9]{3}", size[1]) and size_mm <= 3.15:
        parts[0] = _guessed(parts[0], f"{size[1]} was read as {show(size_mm)} mm.")
    return Designation(size_mm, {p.zone.feature: p for p in sorted(parts, key=lambda part: part.zone.feature)})


def _read_classes(text: str, start: int) -> list[Toleranced]:
    """Empty unless the rest of the text is all classes."""
    parts = []
    while match := _CLASS.match(text, start):
        half, *ends = (None if figure is None else round(1000 * _decimal(figure), 6) for figure in match.groups()[1:])
        limits = [half, -half] if half is not None else [end for end in ends if end is not None]
        parts.append(Toleranced(read_class(match[1]), (max(limits), min(limits)) if limits else None))
        if match.end() == len(text):
            return parts
        separator = _SEPARATOR.match(text, match.end())
        start = separator.end() if separator else match.end()
    return []


def _recased(first: Toleranced, second: Toleranced) -> list[Toleranced]:
    """One case throughout: the first is the hole and the second the shaft."""
    if first.zone.feature == "hole":
        shaft = replace(second, zone=read_class(second.zone.name.lower()))
        return [first, _guessed(shaft, f"{second.zone.name} was read as the shaft {shaft.zone.name}.")]
    hole = replace(first, zone=read_class(first.zone.name.upper()))
    return [_guessed(hole, f"{first.zone.name} was read as the hole {hole.zone.name}."), second]


def _guessed(part: Toleranced, guess: str) -> Toleranced:
    return replace(part, zone=replace(part.zone, guess=" ".join(filter(None, [guess, part.zone.guess]))))


def _decimal(text: str) -> float:
    return float(text.replace(",", "."))


def _why_not(text: str, classes: int) -> str:
    if classes > 2:
        return f"has {classes} classes; a fit has two. {_EXAMPLE}"
    if re.fullmatch(rf"{_DECIMAL}(?:[eE][+-][0-9]+)?", text):
        return (
            "is a number without a tolerance class. If it was written like 50e8 or 20E9, a spreadsheet or a YAML "
            f"library took it for a number: store it as text, with a blank after the size. {_EXAMPLE}"
        )
    if re.search(r"(?:^|[ /-])[0-9]{1,2}[A-Za-z](?![A-Za-z0-9]| [0-9])", text):
        return f"has no grade after its letter. Threads and splines put the digit first; ISO 286 does not. {_EXAMPLE}"
    return f"is not a size with a tolerance class. {_EXAMPLE}"
