"""Toleranced sizes. `10 M8` is ten screws, so a lone class needs a diameter mark, an H, or a cell of its own."""

import re

from mechnorm.calc.errors import InputError
from mechnorm.kb.tolerances.designation import read_designation
from mechnorm.lookups.tolerances import fit
from mechnorm.parts.wording import Identified, Wording, nonstandard, standard

RANK = 90
_SIZE, _CLASS = r"[0-9]{1,4}(?:[.,][0-9]+)? ?", r"(?:[A-Za-wyzН]|js|JS|z[abc]|Z[ABC])[0-9]{1,2}"
_MARKED = rf"(?:[Øø⌀∅]|%%[cC]|<MOD-DIAM>) ?{_SIZE}{_CLASS}(?: ?/ ?{_CLASS})?"
_UNMARKED = rf"(?<![\w.,/-]){_SIZE}(?:[A-ZН]{{1,2}}[0-9]{{1,2}} ?/ ?[a-z]{{1,2}}[0-9]{{1,2}}|[Hh](?:[5-9]|1[01]))"
_FIT = re.compile(rf"(?:{_MARKED}|{_UNMARKED})(?![0-9]|\.[0-9])")


def identify(wording: Wording) -> Identified | None:
    found = _FIT.search(wording.designation) or _FIT.search(wording.description)
    found = found or re.fullmatch(
        r"[0-9.,]{1,6} (?:[D-HJKNPR-Ud-hjkmnpr-u]|js|JS)(?:[4-9]|1[0-3])", wording.designation
    )
    if not found:
        return None
    type_name = "fit" if "/" in found[0] else "tolerance"
    try:
        name = str(read_designation(found[0]))
        part = standard(type_name, "tolerance.defined", name, name, fit(found[0]))
    except InputError as error:
        is_meant = error.code == "undefined_class"
        return nonstandard(type_name, "tolerance.defined", found[0], str(error), []) if is_meant else None
    part.identity = None  # two parts may well have the same fit
    return part
