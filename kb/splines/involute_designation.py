"""Reads and spells the designations of involute splines. A `code` is a designation without blanks or standard."""

import re

from mechnorm.calc.spline import Member, Root
from mechnorm.calc.spline.din5480 import shift_coefficient
from mechnorm.calc.wording import listed, show
from mechnorm.kb.splines import involute
from mechnorm.kb.splines.callout import (
    CLASS,
    FIT,
    NUMBER,
    Callout,
    Letters,
    Unreadable,
    joined,
    letter_of,
    member_of,
    pair,
)
from mechnorm.kb.store import rows
from mechnorm.kb.tables.involute_splines import SaeShaft
from mechnorm.kb.tolerances.classes import read_class

STAS_LETTERS: Letters = {"CEF": "flank", "CEE": "major", "CEI": "minor"}
_DIN_LETTERS: Letters = {"": "flank", "A": "major", "I": "minor"}
_DIN_PARTS: dict[str, Member] = {"W": "shaft", "N": "hub"}
_ISO_PARTS: dict[str, Member] = {"EXT": "shaft", "INT": "hub", "INT/EXT": "joint"}
_FLANK = r"[0-9]{1,2}[A-WYZa-wyz]{1,2}"
_FLANKS = rf"(?P<first>{_FLANK})(?:/?(?P<second>{_FLANK}))?"
_COUNT = r"[0-9]{1,3}(?=[x(-]|$)"
_DIN = re.compile(
    rf"(?P<part>[WNwn]?)(?P<centring>[AIai]?)-?(?P<nominal>{NUMBER})x(?P<module>{NUMBER})"
    rf"(?:x(?P<angle>{_COUNT})(?=x{_COUNT}))?(?:x(?P<teeth>{_COUNT})(?:\((?P<all>[0-9]{{1,3}})\))?)?"
    rf"(?:x(?P<fit>(?!x){CLASS})(?:/?(?P<mate>(?!x){CLASS}))?)?(?:[x-]{_FLANKS})?"
)
_ISO = re.compile(
    rf"(?i:(?P<part>INT/EXT|INT|EXT)?(?P<teeth>[0-9]{{1,3}})zx(?P<module>{NUMBER})mx"
    rf"(?P<profile>30P|30R|37\.5R?|45R?))(?:x{_FLANKS})?"
)
_ANSI_WORDS = {
    "teeth": r"\b([0-9]{1,3}) ?-?(?:t|teeth|tooth)\b",
    "pitch": rf"\b({NUMBER})(?: ?/ ?({NUMBER})(?: ?(?:dp|pitch|p)\b)?| ?dp\b)",
    "class": r"\bclass ?([0-9])\b",
    "angle": r"\b(30|37\.5|45)(?: ?°| ?deg(?:rees?)?\b)?(?: ?pa\b)?(?![0-9.])",
    "root": r"\b(flat|fillet)(?: root)?\b",
    "fit": r"\b(side|major)(?: dia(?:meter|\.)?)?(?: fit)?\b",
}


def _flank_classes(match: re.Match[str], part: Member | None) -> tuple[str | None, str | None]:
    hub, shaft = pair(joined(match["first"], match["second"], by="/"))
    _refuse_other_part(part, hub, shaft)
    return hub, shaft


def _refuse_other_part(part: Member | None, hub: str | None, shaft: str | None) -> None:
    if wrong := hub if part == "shaft" else shaft if part == "hub" else None:
        raise Unreadable(f"is a {part}, which cannot have the class {wrong}. Hubs have capitals, shafts small letters.")


def read_din(code: str) -> Callout:
    match = _DIN.fullmatch(code)
    if not match or not float(match["nominal"]) > float(match["module"]) > 0:
        raise Unreadable('is not a DIN 5480 spline. Write it like "DIN 5480 W30x2x14x8f".')
    if match["angle"] not in (None, "30"):
        raise Unreadable(f"has the pressure angle {match['angle']}, but DIN 5480 has 30° only. Check the designation.")
    nominal, module, part = float(match["nominal"]), float(match["module"]), _DIN_PARTS.get(match["part"].upper())
    count = match["all"] or match["teeth"]
    teeth, note = int(count) if count else None, None
    if teeth == 30 and not (match["angle"] or match["all"] or -0.05 <= shift_coefficient(nominal, module, 30) <= 0.879):
        teeth, note = None, "The 30 in the designation is read as the pressure angle: 30 teeth do not fit."
    if teeth == 0 or (match["all"] and teeth != 2 * int(match["teeth"])):
        raise Unreadable("has an impossible number of teeth. With double teeth, the bracket holds twice their number.")
    centring, fit = _DIN_LETTERS[match["centring"].upper()], joined(match["fit"], match["mate"], by="/")
    if fit and centring == "flank":
        raise Unreadable(f"has the diameter class {fit}, but no A or I for the centring. A flank class is like 8f.")
    _refuse_other_part(part, *pair(fit))
    for name in filter(None, pair(fit)):
        read_class(name)
    hub, shaft = _flank_classes(match, part)
    return Callout(
        "involute",
        "din5480",
        part=part or member_of(hub, shaft),
        centring=centring if match["centring"] else None,
        teeth=teeth,
        nominal_diameter_mm=nominal,
        module_mm=module,
        hub_class=hub,
        shaft_class=shaft,
        centring_fit=fit or None,
        carrying_teeth=int(match["teeth"]) if match["all"] else None,
        reading_note=note,
    )


def read_stas(code: str) -> Callout:
    match = re.fullmatch(rf"(?i:(CE[FEI]))?({NUMBER})((?!x){FIT})?x({NUMBER})(?:-{_FLANKS})?", code)
    if not match or not float(match[2]) > float(match[4]) > 0:
        raise Unreadable('is not a STAS 6858 spline. Write it like "CEF 60x2-9g STAS 6858".')
    hub, shaft = _flank_classes(match, None)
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


def read_iso(code: str) -> Callout:
    match = _ISO.fullmatch(code)
    if not match or not float(match["module"]) * int(match["teeth"]):
        raise Unreadable('is not an ISO 4156 spline. Write it like "EXT 24z x 2.5m x 30R x 5f ISO 4156".')
    part, profile = _ISO_PARTS.get((match["part"] or "").upper()), match["profile"].upper()
    hub, shaft = _flank_classes(match, part)
    return Callout(
        "involute",
        "iso4156",
        part=part or member_of(hub, shaft),
        teeth=int(match["teeth"]),
        module_mm=float(match["module"]),
        pressure_angle_deg=float(profile.rstrip("PR")),
        root="flat" if profile == "30P" else "fillet",
        hub_class=hub,
        shaft_class=shaft,
    )


def read_ansi(text: str) -> Callout:
    """The catalogue form, in any order: the standard itself has a data block and no code."""
    rest, found = text.lower(), {}
    for name, pattern in _ANSI_WORDS.items():
        if match := re.search(pattern, rest):
            found[name], rest = match, f"{rest[: match.start()]} {rest[match.end() :]}"
    word = {name: match[1] for name, match in found.items()}
    if not float(word.get("teeth", 0)) * float(word.get("pitch", 0)) or re.sub(r"involute|spline|[ ,x-]", "", rest):
        raise Unreadable('is not an ANSI B92.1 spline. Write it like "13T 16/32 DP 30 flat root side fit class 5".')
    if found["pitch"][2] and float(found["pitch"][2]) != 2 * float(word["pitch"]):
        raise Unreadable("has an impossible pitch: its second number is twice the first, as in 16/32.")
    root: Root | None = "flat" if word.get("root") == "flat" else "fillet" if "root" in word else None
    return Callout(
        "involute",
        "ansi_b921",
        part="joint",
        centring="major" if word.get("fit") == "major" else "flank" if "fit" in word else None,
        teeth=int(word["teeth"]),
        diametral_pitch_per_in=float(word["pitch"]),
        pressure_angle_deg=float(word["angle"]) if "angle" in word else None,
        root=root,
        tolerance_class=int(word["class"]) if "class" in word else None,
    )


def read_sae(code: str) -> Callout:
    """By shaft code (22-4), or by flange size and teeth (B 13T)."""
    match = re.fullmatch(
        r'(?:([0-9]{2}-4)|"?([A-F])(?:-?([A-F]))?"?)?[-,]?(?:([0-9]{1,2})T(?:EETH|OOTH)?)?([0-9]+/[0-9]+)?(?:DP)?'
        r"(?:CLASS([0-9]))?",
        code.upper(),
    )
    found = [
        row
        for row in rows(SaeShaft)
        if match
        and match[1] in (None, row.shaft_code)
        and (not match[2] or joined(match[2], match[3], by="-") in row.sae_size.split(" and "))
        and match[4] in (None, str(row.teeth))
        and match[5] in (None, row.pitch)
    ]
    if not match or len(found) != 1:
        shafts = listed(f"{row.shaft_code} ({row.sae_size} {row.teeth}T)" for row in found or rows(SaeShaft))
        cause = "is ambiguous. Add the teeth" if found else "is not a shaft of SAE J744. Take one of these"
        raise Unreadable(f"{cause}: {shafts}.")
    return Callout(
        "involute",
        "ansi_b921",
        "SAE J744",
        part="joint",
        centring="flank",
        teeth=found[0].teeth,
        diametral_pitch_per_in=found[0].diametral_pitch_per_in,
        pressure_angle_deg=30.0,
        root="flat",
        tolerance_class=int(match[6]) if match[6] else None,
    )


def spelled(callout: Callout) -> str:
    c = involute.completed(callout)
    flanks, angle = joined(c.hub_class, c.shaft_class, by="/"), show(c.pressure_angle_deg)
    part = "joint" if c.hub_class and c.shaft_class else c.part
    if c.standard == "din5480":
        teeth = f"{c.carrying_teeth}({c.teeth})" if c.carrying_teeth else c.teeth
        letters = next((letter for letter, word in _DIN_PARTS.items() if word == part), "") + letter_of(_DIN_LETTERS, c)
        return f"DIN 5480 {letters}{joined(c.nominal_diameter_mm, c.module_mm, teeth, c.centring_fit, flanks)}"
    if c.standard == "iso4156":
        letters = next((letter for letter, word in _ISO_PARTS.items() if word == part), "INT/EXT")
        profile = angle if angle != "30" else "30P" if c.root == "flat" else "30R"
        return f"{letters} {joined(f'{c.teeth}z', f'{show(c.module_mm)}m', profile, flanks, by=' x ')} ISO 4156"
    if c.standard == "stas6858":
        size = joined(joined(c.nominal_diameter_mm, c.centring_fit, by=" "), c.module_mm)
        return f"{letter_of(STAS_LETTERS, c)} {joined(size, flanks, by='-')} STAS 6858"
    if c.named_standard == "SAE J744" and (shaft := involute.sae_shaft(c)):
        return f"SAE J744 {shaft.shaft_code}" + (f" class {c.tolerance_class}" if c.tolerance_class != 5 else "")
    pitch = joined(c.diametral_pitch_per_in, 2 * (c.diametral_pitch_per_in or 0), by="/")
    fit = "major" if c.centring == "major" else "side"
    return f"ANSI B92.1 {c.teeth}T {pitch} DP {angle} {c.root} root {fit} fit class {c.tolerance_class}"
