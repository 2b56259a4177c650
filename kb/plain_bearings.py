"""Look-ups of plain bearing materials."""

import re

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.kb.store import rows
from mechnorm.kb.tables.plain_bearings import PlainBearingMaterial


def materials(regime: str) -> dict[str, PlainBearingMaterial]:
    return {row.material: row for row in rows(PlainBearingMaterial) if row.regime == regime}


def material(name: str, regime: str) -> PlainBearingMaterial:
    known = materials(regime)
    if row := known.get(name) or known.get(re.sub(r"[\s-]+", "_", name.lower())):
        return row
    hint = did_you_mean(name, known)
    message = f'material: "{name}" has no limits for {regime} running. {hint} Name {listed(known)}; or give the limits.'
    raise InputError(" ".join(message.split()), name="material")
