"""Reads numbers as people write them, with or without a unit."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from mechnorm.calc.errors import InputError

_NUMBER = re.compile(r"([+-]?(?:[.,]?[0-9](?:[0-9.,'’_]| (?=[0-9]{3}(?![0-9])))*))([eE][+-]?[0-9]+)? ?(.*)", re.DOTALL)
_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([.,'’_ ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_UNIT = re.compile(r"(?:1 ?/ ?)?[^\W\d]+(?:\^-?\d)?(?: ?[*/ ] ?[^\W\d]+(?:\^-?\d)?){0,3}")
_SUPERSCRIPTS = {"⁻¹": "^-1", "²": "^2", "³": "^3", "⁴": "^4", "º": "°"}

# Spellings that pint lacks or would take for something else: its `Nm` is a yarn count, its `mil` an angle.
_SPELLINGS = {
    "Nm": "N*m",
    "kNm": "kN*m",
    "Nmm": "N*mm",
    "daNm": "daN*m",
    "kgfm": "kgf*m",
    "mil": "thou",
    "mils": "thou",
    "rev": "turn",
    "revs": "turn",
    "r": "turn",
    "U": "turn",
    "RPM": "rpm",
    "million": "mega_count",
    "hrs": "h",
    "C": "degC",
    "F": "degF",
    "°C": "degC",
    "°F": "degF",
    "°": "deg",
    "%": "percent",
    '"': "in",
    "'": "arcmin",
}


@dataclass(frozen=True)
class Measure:
    """A value from elsewhere (a parameter, a column), with the unit that it has there unless it states its own."""

    written: Any
    unit: str

    @classmethod
    def of(cls, value: Any, unit: str) -> "Measure":
        return value if isinstance(value, Measure) else cls(value, unit)

    @property
    def is_bare(self) -> bool:
        return not isinstance(self.written, str) or self.written[-1:].isdigit()

    def carried(self) -> Any:
        """Ready to stand as an input. A list carries the unit in each item."""
        if isinstance(self.written, list):
            return [item if isinstance(item, dict) else Measure.of(item, self.unit).carried() for item in self.written]
        return self if self.unit else self.written


def read_number(written: Any, unit: str = "", *, unit_required: bool = False) -> float:
    """The value in `unit`. Text may carry its own unit: `1.5 kN`, `295 lbf*ft`."""
    is_plain = type(written) is float or (type(written) is str and _PLAIN.fullmatch(written))
    if is_plain and not unit_required and math.isfinite(number := float(written)):
        return number
    implied = ""
    if isinstance(written, Measure):
        written, implied = written.written, written.unit if unit else ""
    if isinstance(written, bool) or not (isinstance(written, str) or hasattr(written, "__float__")):
        raise InputError(f"expected a number, got {describe(written)}.")
    try:
        number, own_unit = _split(written) if isinstance(written, str) else (float(written), "")
    except (OverflowError, TypeError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError("this is no usable number. Give a plain value.") from None
    if own_unit or implied:
        number = _convert(number, own_unit or implied, unit)
    elif unit_required:
        raise InputError(f'{written} has no unit. Write "{written} {unit}", or add the unit\'s ending to the name.')
    if not math.isfinite(number):
        raise InputError(f"{written} is not a finite number. Give a real value, or leave it out.")
    return number


def converts(unit: str, wanted: str) -> bool:
    """Whether a value in `unit` can be given for an input in `wanted`."""
    try:
        read_number(Measure(1, unit), wanted)
    except InputError:
        return False
    return True


def describe(value: Any) -> str:
    if isinstance(value, list | tuple | dict):
        return "a mapping" if isinstance(value, dict) else "a list"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return f'"{text[:60]}"'


def _split(written: str) -> tuple[float, str]:
    text = written
    for mark, spelt in _SUPERSCRIPTS.items():
        text = text.replace(mark, spelt)
    text = " ".join(unicodedata.normalize("NFKC", text).replace("−", "-").split())
    not_a_number = f"{describe(written)} is not a number. Write it like 1250 or 12.5."
    if not (match := _NUMBER.fullmatch(text)):
        raise InputError(not_a_number)
    digits, exponent, unit = match[1], match[2] or "", match[3]
    if (grouped := _GROUPED.fullmatch(digits)) and (digits.count(".") != 1 or grouped[2] != "." or grouped[3]):
        whole = grouped[1].replace(grouped[2], "")
        if grouped[2] == "," and digits.count(",") == 1 and not grouped[3]:
            decimal = f"{float(digits.replace(',', '.')):g}"
            raise InputError(f'"{digits}" is {decimal} or {whole}, and nothing tells which. Write one of the two.')
        digits = f"{whole}.{grouped[3] or 0}"
    if "_" in digits:
        raise InputError(not_a_number)
    try:
        return float(digits.replace(",", ".") + exponent), unit
    except ValueError:
        raise InputError(not_a_number) from None


def _convert(number: float, written: str, unit: str) -> float:
    if _for_pint(written) == _for_pint(unit):
        return number
    if not unit:
        raise InputError(f'this is a plain number and takes no unit, but "{written}" follows it. Leave that out.')
    if (written, unit) == ("mPa", "MPa"):
        raise InputError('"mPa" is a millipascal. Write MPa.')
    scale, offset = _conversion(written, unit)
    return float(f"{number * scale + offset:.12g}")


@lru_cache(maxsize=256)
def _for_pint(unit: str) -> str:
    unit = unit.replace("²", "^2").replace("³", "^3").replace("**", "^").replace("μ", "u").replace("µ", "u")
    unit = re.sub(r"/\((.+)[·*](.+)\)", r"/\1/\2", unit.replace("⁴", "^4"))
    unit = re.sub(r"[·⋅×]|(?<=[a-zA-Z])[-. ](?=[a-zA-Z])", "*", unit)
    unit = re.sub(r"(?<=[a-z])(-1|[23])\b", r"^\1", unit)
    return re.sub(r"°?[A-Za-z]+|[°%\"']", lambda word: _SPELLINGS.get(word[0], word[0]), re.sub("^/", "1/", unit))


@lru_cache(maxsize=256)
def _conversion(written: str, unit: str) -> tuple[float, float]:
    """Scale and offset. Root units must agree, radians too: to pint alone an angle and a percentage are alike."""
    spelt, units = _for_pint(written), _registry()
    try:
        if len(spelt) > 60 or not _UNIT.fullmatch(spelt):
            raise ValueError
        own, wanted = units.parse_units(spelt), units.parse_units(_for_pint(unit))
    except Exception:  # pint's parser lets out errors of many kinds
        raise InputError(
            f'"{written}" is not a known unit. Give the value in {unit}, or in a unit of its kind.'
        ) from None
    if unit == "rpm" and units.get_root_units(own)[1] == units.parse_units("1/s"):
        own = own * units.turn  # 1/min and Hz count revolutions, not radians
    if units.get_root_units(own)[1] != units.get_root_units(wanted)[1]:
        hint = " A pound of force is lbf." if re.search(r"\blbs?\b", spelt) else ""
        raise InputError(f'"{written}" cannot be converted to {unit}. Use a unit of that kind.{hint}')
    zero, one = (units.Quantity(value, own).to(wanted).magnitude for value in (0.0, 1.0))
    return one - zero, 0.0 if unit == "K" else zero  # a name in K is a difference of temperatures


@cache
def _registry() -> Any:
    import pint

    units: Any = pint.UnitRegistry()
    units.define("mega_count = 1e6")
    return units
