"""Splines, by their standard's number, by a word, or by being a standard size and nothing else."""

from mechnorm.calc.errors import InputError
from mechnorm.kb.splines.designation import canonical, find_designation
from mechnorm.kb.splines.sizes import nearest_sizes
from mechnorm.lookups.splines import spline
from mechnorm.parts.wording import Identified, Wording, nonstandard, standard

RANK = 30
_WORDS = r"splin|keilwell|keilnab|zahnwell|zahnnab|kerbverz|canelat|cannel|ISO ?(14|4156)\b|DIN ?54(6[234]|8[01])\b"


def identify(wording: Wording) -> Identified | None:
    callout = find_designation(wording.text)
    if callout is None or not (
        callout.named_standard or callout.standard or wording.says(_WORDS) or not wording.is_something_else
    ):
        return None
    name = canonical(callout)
    try:
        return standard("spline", "spline.standard_size", name, wording.designation or name, spline(name))
    except InputError as error:
        return nonstandard("spline", "spline.standard_size", name, str(error), map(canonical, nearest_sizes(callout)))
