"""What a column's header means: an input with a unit, or one of the usual words of a parts list."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from mechnorm.calc.errors import InputError
from mechnorm.calc.units import UNITS, split_unit
from mechnorm.calc.wording import nearest
from mechnorm.rules.inputs import Reader, Slot
from mechnorm.rules.numbers import Measure, converts, read_number

_WORDS = {
    "designation": "bezeichnung kurzbezeichnung normbezeichnung norm_abmessung simbol simbolizare notare",
    "description": "benennung beschreibung artikeltext kurztext libelle denumire descriere name title part_name "
    "item_description part_description",
    "material": "werkstoff matiere materiau materiale material_grade marca_material",
    "quantity": "qty menge anzahl stuck stk stuckzahl quantite qte nombre cantitate cant buc bucati nr_buc",
    "offered": "offer substitute offered_designation angebot angeboten ersatz offre propose oferta oferit",
    "offered_material": "material_offered substitute_material",
    "type": "typ tip element_type",
}
_MEANINGS = {word: meaning for meaning, words in _WORDS.items() for word in (meaning, *words.split())}
_UNITS = {
    unit.casefold(): unit for unit in (*UNITS.values(), "kNm", "Nm", "Nmm", "daN", "GPa", "N/mm2", "cm", "m")
} | UNITS
_BRACKETED = re.compile(r"(.*?)\s*[\[(]\s*(.*?)\s*[\])]")


@dataclass(frozen=True)
class Target:
    """The input that a column fills. Without `unit`, a key that lacks its unit's ending needs one in each cell."""

    key: str
    slot: Slot
    unit: str = ""


@lru_cache(maxsize=1024)
def words_of(header: str) -> str:
    """`Désignation ` is `designation`, `Radial force` is `radial_force`."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", header) if not unicodedata.combining(c))
    return "_".join(re.findall(r"[^\W_]+", letters.casefold()))


@lru_cache(maxsize=1024)
def meaning_of(header: str) -> str:
    """The usual word that it stands for, or else its own words."""
    bare = words_of(match[1] if (match := _BRACKETED.fullmatch(header.strip())) else header)
    return _MEANINGS.get(bare, bare)


def is_unit(text: str) -> bool:
    return text.strip("[]() ").casefold() in (*_UNITS, "1/min", "-")


def target_of(header: str, reader: Reader) -> Target | None:
    """Raises if it names an input, in a unit that the input cannot have."""
    header, name = header.strip(), meaning_of(header)
    unit = match[2] if (match := _BRACKETED.fullmatch(header)) and match[2] not in "-–" else ""
    if slot := reader.slots.get(name):
        if unit and slot.unit and read_number(Measure(1, _unit_for(slot, unit)), slot.unit) != 1:
            raise InputError(f'its name ends in {slot.unit}, but "{unit}" stands beside it. Keep one unit.')
        return Target(name, slot, "%" if unit == "%" and not slot.unit and slot.kind is float else "")
    if slot := reader.stems.get(name):
        return Target(slot.name, slot, _unit_for(slot, unit)) if unit else Target(name, slot)
    for gap in () if unit else re.finditer(r"\s+in\s+|\s*[,/]\s*|[\s_]+", header):  # Torque kNm, radial_force_kn
        if slot := reader.stems.get(words_of(header[: gap.start()])):
            try:
                return Target(slot.name, slot, _unit_for(slot, header[gap.end() :]))
            except InputError:
                continue
    return None


def _unit_for(slot: Slot, written: str) -> str:
    """A header's case says nothing: KNM is kNm."""
    unit = _UNITS.get(written.casefold(), written)
    read_number(Measure(1, unit), slot.unit)
    return unit


def resembled_input(header: str, reader: Reader, filled: set[str]) -> str | None:
    """The input that an unused column may have been meant for: a load that is dropped in silence passes."""
    name, has_unit = meaning_of(header), bool(_BRACKETED.fullmatch(header.strip()))
    stem, suffix = split_unit(name)
    if name in _WORDS or any(split_unit(result)[0] == stem for result in reader.results):
        return None
    empty = {split_unit(n)[0] if slot.unit else n: n for n, slot in reader.slots.items() if n not in filled}
    close = nearest(name, empty.values(), cutoff=82) or [empty[n] for n in nearest(stem, empty, cutoff=80)]
    if not close and (has_unit or suffix):
        words = set(stem.replace("load", "force").split("_"))
        related = [n for n in empty if reader.slots[empty[n]].unit and words & set(n.split("_")) - _VAGUE]
        close = [empty[n] for n in nearest(stem.replace("load", "force"), related, cutoff=0)]
    return next(iter(close or _loads_like(header, name, reader, list(empty.values()))), None)


def _loads_like(header: str, name: str, reader: Reader, empty: list[str]) -> list[str]:
    """By a load's symbol, its word in another language, or its unit."""
    named = [n for pattern, n in _LOAD_WORDS.items() if n in empty and re.fullmatch(pattern, split_unit(name)[0])]
    unit = match[2] if (match := _BRACKETED.fullmatch(header.strip())) else split_unit(name)[1]
    unit = _UNITS.get(unit.casefold(), unit)
    loads = [n for n in empty if unit and reader.slots[n].unit in _LOAD_UNITS and converts(unit, reader.slots[n].unit)]
    return named or sorted(loads, key=lambda n: not re.search("force|torque|power|speed", n))


_LOAD_UNITS = ("N", "kN", "N·m", "kW", "rpm", "°C")
_LOAD_WORDS = {
    r"f_?a|thrust.*|axial(kraft|last)|.*axiale?|.*axiala": "axial_force_n",
    r"f_?r|radial(kraft|last)|.*radiale?|.*radiala": "radial_force_n",
    r"m_?[td]|(dreh)?moment|couple|cuplu": "torque_nm",
    r"rpm|drehzahl|vitesse|turatie": "speed_rpm",
}
_VAGUE = {"min", "max", "required", "of", "per"}
