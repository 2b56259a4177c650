"""Numbers and names as they appear in messages."""

import math
import re
from collections.abc import Callable, Iterable

PLACEHOLDER = re.compile(r"\{([a-z][a-z0-9_]*)(\.source)?\}")


def plain(number: float) -> float:
    """25.0 as 25 and -0.0 as 0, without the dust that binary arithmetic leaves."""
    number = float("%.12g" % number)  # noqa: UP031 (a third faster than a format string)
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def show(value: object, unit: str = "", digits: int = 4) -> str:
    """A value with its unit. A short decimal (50.0125) keeps every digit; any other number is rounded."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        text = _number(value, digits, decimals=3 if unit == "mm" else 0)
    elif isinstance(value, list | tuple):
        text = f"[{', '.join(show(item, digits=digits) for item in value)}]"
    elif isinstance(value, dict):
        text = f"{{{', '.join(f'{key}: {show(item)}' for key, item in value.items())}}}"
    else:
        return str(value)
    return f"{text} {unit}".rstrip()


def _number(number: float, digits: int, decimals: int) -> str:
    number = plain(number)
    if number == 0:
        return "0"
    if not 1e-4 <= abs(number) < 1e12:
        return f"{number:.{digits}g}"
    if float(f"{number:.7g}") == number:
        return str(number)
    decimals = max(decimals, digits - 1 - math.floor(math.log10(abs(number))))
    return str(plain(round(number, decimals)))


def signed(number: float) -> str:
    """A deviation: with its sign, zero without one, and every digit."""
    return f"{number:+.10g}" if number else "0"


def nearest(word: str, known: Iterable[str], count: int = 1, cutoff: int = 60) -> list[str]:
    """The known words that look most like this one."""
    from rapidfuzz import fuzz, process

    found = process.extract(word, list(known), scorer=fuzz.ratio, processor=str.lower, limit=count, score_cutoff=cutoff)
    return [match[0] for match in found]


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    return next((f'Did you mean "{match}"?' for match in nearest(word, known)), otherwise)


def listed(words: Iterable[object], joint: str = "or") -> str:
    """`a, b or c`."""
    *others, last = map(str, words)
    return f"{', '.join(others)} {joint} {last}" if others else last


def fill(template: str, value: Callable[[str], str], source: Callable[[str], str]) -> str:
    """Replaces `{name}` and `{name.source}`. Any other brace is text."""
    return PLACEHOLDER.sub(lambda match: (source if match[2] else value)(match[1]), template)
