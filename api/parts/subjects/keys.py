"""Parallel and Woodruff keys. The line must name a key or its standard."""

from dataclasses import replace

from mechnorm.calc.wording import listed, show
from mechnorm.kb import keys
from mechnorm.parts.wording import Identified, Wording, finding, nonstandard, standard

RANK = 20
_OTHER_PARTS = r"\bkey[ -](?:switch|box|cabinet|safe|pad|ring|tag)|\bkey (?:steel|stock) [0-9]"
_DATA = ("width_mm", "height_mm", "shaft_depth_mm", "hub_depth_mm")


def identify(wording: Wording) -> Identified | None:
    read = keys.find_designation(wording.text)
    if read is None or read.key_type is None or wording.mentions(_OTHER_PARTS):
        return None
    section, name = keys.section_of(read.width_mm, read.height_mm, read.key_type), str(read)
    if section is None:
        near = keys.nearest_sections(read.width_mm, read.height_mm, read.key_type)
        if read.key_type == "woodruff" and any(each.width_mm == read.width_mm for each in keys.sections("woodruff")):
            message = f"Only one Woodruff key of each width is built in, and {name} is another. Look it up in DIN 6888."
            unlisted = finding("key.standard_size", "not_checked", message).model_copy(update={"required": False})
            return Identified("key", None, name, [unlisted])
        message = f"{show(read.width_mm)}x{show(read.height_mm)} is not a standard section. Nearest: {listed(near)}."
        return nonstandard("key", "key.standard_size", name, message, [_fitted(read, each) for each in near])
    if read.length_mm and read.length_mm not in section.lengths_mm:
        message = f"{show(read.length_mm)} mm is not a standard length of a key {section}."
        return nonstandard("key", "key.standard_length", name, message, [_fitted(read, section)])
    data = {key: getattr(section, key) for key in _DATA} | {"length_mm": read.length_mm}
    data |= {"shaft_over_mm": section.over_mm, "shaft_up_to_mm": section.up_to_mm}
    data |= {"source": section.row.source, "evidence": section.row.evidence}
    return standard("key", "key.standard_size", name, wording.designation or name, data)


def _fitted(read: keys.KeyDesignation, section: keys.Section) -> str:
    length = read.length_mm and min(section.lengths_mm, key=lambda each: abs(each - (read.length_mm or 0)))
    return str(replace(read, width_mm=section.width_mm, height_mm=section.height_mm, length_mm=length))
