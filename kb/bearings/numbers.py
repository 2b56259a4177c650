"""What a basic number says by itself: type, series and bore (ISO 15, DIN 623), and the ISO twin of a GOST number."""

import re
from dataclasses import dataclass

from mechnorm.calc.bearing.kinds import BearingType

_SYNONYMS = (
    (r"6([89])(\d\d)", r"61\1\2"),
    (r"6([89])(\d)", r"61\1/\2"),
    (r"719(\d\d)", r"79\1"),
    (r"5([23]\d\d)", r"3\1"),
)
# By series, which is the number less its bore code: the count of digits decides.
_SERIES: tuple[tuple[str, BearingType, int | None], ...] = (
    (r"6\d|61[89]|16[01]", "deep_groove_ball", 1),
    (r"7\d", "angular_contact_ball", 1),
    (r"3\d", "angular_contact_ball", 2),
    (r"[12]\d", "self_aligning_ball", 2),
    (r"N(U|J|UP)?\d\d?", "cylindrical_roller", 1),
    (r"3\d\d", "tapered_roller", 1),
    (r"2[1-4]\d", "spherical_roller", 2),
    (r"51\d", "thrust_ball", 1),
    (r"NA\d\d", "needle_roller", None),
)
_SMALL_BORES = {0: 10, 1: 12, 2: 15, 3: 17}

# GOST 3189 less the bore code: the ISO series, and the suffix that the design digits stand for.
_BALL_DESIGNS = {"": "", "60": "Z", "80": "2Z", "160": "RS", "180": "2RS", "50": "N"}
_ROLLER_DESIGNS = {"2": "N", "32": "NU", "42": "NJ", "92": "NUP"}
_GOST_SERIES = {
    **{f"{design}{s}": (f"6{s}", suffix) for design, suffix in _BALL_DESIGNS.items() for s in "234"},
    **{f"{design}1": ("60", suffix) for design, suffix in _BALL_DESIGNS.items()},
    **{f"{design}{s}": (f"{ribs}{s}", "") for design, ribs in _ROLLER_DESIGNS.items() for s in "234"},
    **{f"{design}{s}": (f"{iso}{s}", "") for design, iso in (("1", 1), ("3056", 3), ("8", 51)) for s in "234"},
    **{f"{design}{s}": (f"7{s}", "") for design in ("36", "46", "66") for s in "234"},
    **{
        gost: (iso, "")
        for gost, iso in {
            "70001": "160",
            "10008": "618",
            "10009": "619",
            "15": "22",
            "16": "23",
            "325": "NU22",
            "326": "NU23",
            "72": "302",
            "73": "303",
            "75": "322",
            "76": "323",
            "273": "313",
            "20071": "320",
            "81": "511",
            "35": "222",
            "36": "223",
            "535": "222",
            "536": "223",
        }.items()
    },
}
_GOST_ANGLES = {"36": 12.0, "46": 26.0, "66": 36.0}


@dataclass(frozen=True)
class Number:
    """Only `basic` is known of a number that follows none of the plans here."""

    basic: str
    bearing_type: BearingType | None = None
    series: str | None = None
    rows: int | None = None
    bore_mm: float | None = None


def read_number(number: str) -> Number:
    """`6805` is the deep groove ball bearing 61805, of series 618 and 25 mm bore."""
    basic = next((re.sub(old, new, number) for old, new in _SYNONYMS if re.fullmatch(old, number)), number)
    if "/" in basic:
        series, _, code = basic.partition("/")
        bore = int(code)
    elif re.fullmatch(r"[16]\d\d", basic):
        series, bore = basic[:2], int(basic[2])
    elif basic[-2:].isdigit() and int(basic[-2:]) <= 96:
        series, bore = basic[:-2], _SMALL_BORES.get(int(basic[-2:]), 5 * int(basic[-2:]))
    else:
        return Number(basic)
    for pattern, bearing_type, rows in _SERIES:
        if bore and re.fullmatch(pattern, series):
            return Number(basic, bearing_type, series, rows, float(bore))
    return Number(basic)


def from_gost(number: str) -> tuple[str, str, float | None] | None:
    """The ISO number of the same size, its suffix, and the GOST contact angle."""
    if (found := _GOST_SERIES.get(number[:-2])) is None:
        return None
    series, suffix = found
    return series + number[-2:], suffix, _GOST_ANGLES.get(number[:2]) if series.startswith("7") else None
