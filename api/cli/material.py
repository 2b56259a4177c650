"""`mechnorm material`."""

from collections.abc import Iterator

import click

from mechnorm.calc.wording import show
from mechnorm.cli._shared import answer, format_option
from mechnorm.kb.store import grouped
from mechnorm.lookups.materials import Material, material
from mechnorm.reports.layout import citation, columns

_GUIDES = {  # a label and a unit
    "compressive_mpa": ("compressive strength", "MPa"),
    "fatigue_axial_mpa": ("fatigue, axial", "MPa"),
    "fatigue_bending_mpa": ("fatigue, bending", "MPa"),
    "fatigue_torsion_mpa": ("fatigue, torsion", "MPa"),
    "hardness_hb": ("hardness", "HB"),
    "surface_hardness_hrc": ("surface, if hardened", "HRC"),
    "surface_hardness_hv": ("surface, if nitrided", "HV"),
}


@click.command("material")
@click.argument("words", nargs=-1, required=True, metavar="NAME")
@click.option("--size", help="Diameter at heat treatment, or thickness, in mm.")
@click.option("--condition", help="Heat treatment, temper or casting process.")
@format_option
def command(words: tuple[str, ...], size: str | None, condition: str | None, form: str) -> None:
    """A material's properties at a size, and its equivalents."""
    found = material(" ".join(words), size, condition)
    answer(form, found, lambda: _lines(found))


def _lines(m: Material) -> Iterator[str]:
    yield ", ".join(filter(None, [m.name, m.number, m.family.replace("_", " "), m.standard]))
    tensile = " to ".join(show(value) for value in (m.tensile_min_mpa, m.tensile_max_mpa) if value)
    others = [name for name in m.conditions if name != m.condition]
    rows = [
        ("condition", ", ".join(filter(None, [m.condition, m.band]))),
        ("yield strength", m.yield_mpa and show(m.yield_mpa, "MPa")),
        ("tensile strength", tensile and f"{tensile} MPa"),
        ("source", m.band and citation(m.source, m.evidence)),
        ("other conditions", ", ".join(others)),
        ("elastic modulus", f"{show(m.elastic_modulus_mpa, 'MPa')}, Poisson {show(m.poisson)} [{m.physical_evidence}]"),
        ("density", f"{show(m.density_kg_m3, 'kg/m³')} [{m.physical_evidence}]"),
        ("expansion", f"{show(1e6 * m.alpha_per_k)} µm/(m·K) [{m.physical_evidence}]"),
    ]
    for key, (label, unit) in _GUIDES.items():
        if value := getattr(m, key):
            rows.append((label, f"{value:.0f} {unit}   {citation(m.guide_sources[key], m.guide_evidence[key])}"))
    for relation, names in grouped(m.equivalents, lambda name: name.relation).items():
        systems = grouped((name for name in names if name.system != "GOST_latin"), lambda name: name.system)
        listing = "; ".join(f"{system} {', '.join(each.name for each in same)}" for system, same in systems.items())
        rows.append(("same grade" if relation == "identical" else "nearest grades", listing))
    yield from columns([row for row in rows if row[1]], "  ")
    if m.fatigue_axial_mpa:
        cycles = ", at a million cycles" if "aluminium" in m.family else ""
        yield f"The fatigue strengths are fully reversed, of small polished specimens{cycles}."
    yield from m.notes
