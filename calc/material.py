"""How strength falls with the size at heat treatment."""

import math
from typing import Literal

from mechnorm.calc.errors import OutOfRange

SizeGroup = Literal["structural", "nitriding", "quenched_tempered", "case_hardening_crnimo", "case_hardening"]
StrengthKind = Literal["yield", "tensile"]
LARGEST_SIZE_MM = 500

# DIN 743-2, equations 10 to 14, as the public din743 package has them: 1 up to, slope, constant from, that constant.
_GENTLE, _MEDIUM = (100, 0.23, 300, 0.89), (16, 0.26, 300, 0.67)
_K1 = {
    "structural": {"tensile": _GENTLE, "yield": (32, 0.26, 300, 0.75)},
    "nitriding": {"tensile": _GENTLE, "yield": _GENTLE},
    "quenched_tempered": {"tensile": _MEDIUM, "yield": (16, 0.34, 300, 0.57)},
    "case_hardening_crnimo": {"tensile": _MEDIUM, "yield": _MEDIUM},
    "case_hardening": {"tensile": (16, 0.41, 150, 0.60), "yield": (16, 0.41, 150, 0.60)},
}


def size_factor(group: str, strength: StrengthKind, size_mm: float) -> float:
    """K1 of DIN 743-2. It applies to a reference strength, never on top of a size band."""
    if size_mm > LARGEST_SIZE_MM:
        raise OutOfRange(f"the size factor of DIN 743-2 ends at {LARGEST_SIZE_MM} mm")
    start, slope, end, least = _K1[group][strength]
    return least if size_mm >= end else 1 - slope * math.log10(max(size_mm, start) / start)
