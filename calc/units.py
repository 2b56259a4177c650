"""A name ends in its unit. This is the closed table of those endings."""

from functools import cache

UNITS = {
    "arcmin": "arcmin",
    "bar": "bar",
    "c": "°C",
    "deg": "deg",
    "deg_per_m": "deg/m",
    "g": "g",
    "h": "h",
    "hz": "Hz",
    "in": "in",
    "j": "J",
    "j_kgk": "J/(kg·K)",
    "j_m3k": "J/(m³·K)",
    "k": "K",
    "kg": "kg",
    "kg_m3": "kg/m³",
    "kg_mm": "kg/mm",
    "kg_per_m": "kg/m",
    "kgm2": "kg·m²",
    "km_h": "km/h",
    "kn": "kN",
    "kw": "kW",
    "l_min": "l/min",
    "m2": "m²",
    "m_min": "m/min",
    "m_s": "m/s",
    "m_s2": "m/s²",
    "million_km": "million km",
    "mm": "mm",
    "mm2": "mm²",
    "mm2_per_mm": "mm²/mm",
    "mm2_s": "mm²/s",
    "mm3": "mm³",
    "mm4": "mm⁴",
    "mm_min": "mm/min",
    "mpa": "MPa",
    "mpa_m_s": "MPa·m/s",
    "mpa_per_um": "MPa/µm",
    "mpa_s": "mPa·s",
    "mrev": "million rev",
    "n": "N",
    "n_per_mm": "N/mm",
    "n_um": "N/µm",
    "nm": "N·m",
    "nm_per_rad": "N·m/rad",
    "nmm": "N·mm",
    "nmm_per_deg": "N·mm/deg",
    "pa_s": "Pa·s",
    "per_in": "1/in",
    "per_k": "1/K",
    "per_mm": "1/mm",
    "percent": "%",
    "permille": "‰",
    "rad": "rad",
    "rad_s": "rad/s",
    "rpm": "rpm",
    "s": "s",
    "thou": "thou",
    "um": "µm",
    "w": "W",
    "w_m2k": "W/(m²·K)",
}
_LONGEST_FIRST = sorted(UNITS, key=len, reverse=True)


@cache
def split_unit(name: str) -> tuple[str, str]:
    """`torque_nm` is `("torque", "N·m")`. A name without a known ending has no unit."""
    for suffix in _LONGEST_FIRST:
        if name.endswith(f"_{suffix}"):
            return name[: -len(suffix) - 1], UNITS[suffix]
    return name, ""
