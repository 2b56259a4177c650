"""An element's waivers: broken rules that someone has accepted, with a reason."""

from collections.abc import Mapping, Sequence
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean
from mechnorm.rules.inputs import is_empty, typed
from mechnorm.rules.located import unknown_keys
from mechnorm.rules.report import Waiver
from mechnorm.rules.rule import Applied

_SHAPE = "Write them like [{rule: spline.flank_pressure, reason: Proven on the rig, by: Design office}]."


def read_waivers(written: Any, rules: Sequence[Applied], errors: list[InputError]) -> list[Waiver]:
    if is_empty(written):
        return []
    try:
        if not isinstance(written, list | tuple) or not all(isinstance(item, Mapping) for item in written):
            raise InputError(f"expected a list of mappings. {_SHAPE}")
        return [_read(item, rules) for item in written]
    except InputError as error:
        errors.append(InputError(f"waivers: {error}", name="waivers"))
        return []


def _read(written: Mapping[Any, Any], rules: Sequence[Applied]) -> Waiver:
    for error in unknown_keys(written, Waiver.model_fields):
        raise error
    texts = {key: typed(value, str) for key, value in written.items() if not is_empty(value)}
    if not {"rule", "reason"} <= set(texts):
        raise InputError(f"each needs its `rule` and a `reason`. {_SHAPE}")
    waiver = Waiver(**texts)
    known = ["assumed_default", *(applied.rule.id for applied in rules)]
    if waiver.rule not in known:
        hint = did_you_mean(waiver.rule, known, "`mechnorm describe` lists the rules.")
        raise InputError(f'this element has no rule "{waiver.rule}". {hint} A pack\'s rule needs its pack.')
    if waiver.part and not any(waiver.covers(applied.rule.id, applied.part) for applied in rules):
        raise InputError(f'{waiver.rule} applies to no part "{waiver.part}". Leave `part` out.')
    return waiver
