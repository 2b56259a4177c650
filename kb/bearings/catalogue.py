"""Finds the catalogue row of a designation, and the rows nearest to one that has none."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from mechnorm.calc.bearing.kinds import in_words
from mechnorm.calc.wording import listed, nearest, show
from mechnorm.kb.bearings.designation import Designation, rows_by_number
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.bearings import CatalogueBearing as Row

LARGEST_BORE_MM = 200
_RUBBING = ("contact_seal", "light_contact_seal")
_OTHER_WHEN_SEALED = ("self_aligning_ball", "spherical_roller", "needle_roller")


@dataclass(frozen=True)
class Match:
    """row: None for a number that the catalogue lacks. unrated: why the row's ratings do not hold for this bearing.

    doubt: what the designation leaves open, so that the row may be another bearing's.
    """

    read: Designation
    row: Row | None = None
    unrated: str | None = None
    doubt: str | None = None
    had_a_choice: bool = False

    @property
    def is_in_scope(self) -> bool:
        """Would the catalogue hold it, if it were a standard bearing?"""
        return self.read.bore_mm is not None and self.read.bore_mm <= LARGEST_BORE_MM

    @property
    def has_its_width(self) -> bool:
        return not _is_another_product(self.read)

    @property
    def is_borrowed(self) -> bool:
        """The ratings are not those of the maker that was named."""
        return self.row is not None and not self.unrated and self.read.maker not in (None, self.row.maker)


def full_name(row: Row) -> str:
    return f"{row.maker} {row.designation}"


def size_of(row: Row) -> str:
    return "x".join(show(size) for size in (row.bore_mm, row.outer_diameter_mm, row.width_mm))


def letters_of(row: Row) -> str:
    """What follows its number, without separators."""
    return re.sub(r"^\D*\d+(/\d+)?|\W", "", row.designation)


def _taper_angle_letter(row: Row) -> str | None:
    letter = letters_of(row)[:1]
    return letter if row.bearing_type == "tapered_roller" and letter in ("B", "C", "D") else None


def _narrowed(found: list[Row], keep: Callable[[Row], bool]) -> list[Row]:
    return [row for row in found if keep(row)] or found


def _is_another_product(read: Designation) -> bool:
    return read.closure != "open" and read.bearing_type in _OTHER_WHEN_SEALED


@remembered
def match(read: Designation, contact_angle_deg: float | None = None) -> Match:
    """Among several rows that fit, the one with the lowest dynamic rating."""
    found, unrated = rows_by_number().get(read.basic_designation, []), _why_unrated(read)
    if read.taper_angle_letter:
        found = [row for row in found if _taper_angle_letter(row) == read.taper_angle_letter]
    if read.contact_angle_deg and not unrated:
        found = [row for row in found if row.contact_angle_deg == read.contact_angle_deg]
    if not found:
        return Match(read)
    found = _narrowed(found, lambda row: _taper_angle_letter(row) is None)
    found = _narrowed(found, lambda row: contact_angle_deg is None or row.contact_angle_deg == contact_angle_deg)
    found = _narrowed(found, lambda row: row.maker == read.maker)
    found = _spelt_alike(read, found) or found
    row = min(found, key=lambda row: (row.c_kn, row.limiting_speed_rpm or 0))
    return Match(read, row, unrated, _doubt(read, row, found), len(found) > 1)


def _spelt_alike(read: Designation, found: list[Row]) -> list[Row]:
    """Those whose letters the suffix starts with. With no maker named, three letters (ECP) are as good as a name."""
    suffix = re.sub(r"\W", "", read.suffix)
    alike = [
        row
        for row in found
        if suffix.startswith(letters := letters_of(row)) and (row.maker == read.maker or len(letters) >= 3)
    ]
    longest = [row for row in alike if len(letters_of(row)) == max(len(letters_of(other)) for other in alike)]
    return _narrowed(longest, lambda row: row.designation.startswith("HR") == read.name.startswith("HR"))


def _why_unrated(read: Designation) -> str | None:
    if read.stainless:
        return "A stainless bearing has the size of the standard one, but lower ratings."
    if read.maker == "GOST":
        return f"A GOST bearing has the size of {read.basic_designation}, but its own ratings."
    if _is_another_product(read):
        return "With seals this type has other ratings, and may be wider, than the open bearing in the catalogue."
    return None


def _doubt(read: Designation, row: Row, rivals: list[Row]) -> str | None:
    if len(angles := sorted({other.contact_angle_deg or 0 for other in rivals})) > 1 and not read.contact_angle_deg:
        return (
            f"{read.name} is made with contact angles of {listed(map(show, angles), 'and')} degrees; "
            f"{full_name(row)} was taken. Add the angle's letter: C, AC, A or B."
        )
    if read.closure is None:
        return f"{listed(read.unparsed, 'and')} may stand for seals or shields. Name the maker, or write 2RS or 2Z."
    if read.closure != "open" and row.series in ("618", "619") and row.bore_mm < 10:
        return f"With seals or shields this miniature bearing is often wider than the open one's {row.width_mm:g} mm."
    return None


def remarks(found: Match) -> list[str]:
    """What a reader should know of how the row was chosen."""
    read, row = found.read, found.row
    if row is None:
        return []
    notes = [found.unrated or ""]
    if found.had_a_choice and not found.unrated:
        hint = "" if read.maker else " Name the maker to get its own."
        notes.append(f"Ratings of {full_name(row)}, the lowest in the catalogue for this number.{hint}")
    if unread := [piece for piece in read.unparsed if piece not in letters_of(row)]:
        notes.append(f"Not read, and taken to change nothing: {', '.join(unread)}.")
    if re.fullmatch(r"5[23]\d\d", read.number):
        notes.append(f"{read.number} has the size of {read.basic_designation}; its contact angle may differ.")
    return [note for note in notes if note]


def ratings_n(row: Row) -> tuple[float, float, float | None]:
    """C, C0 and Cu."""
    return round(1000 * row.c_kn, 6), round(1000 * row.c0_kn, 6), row.cu_kn and round(1000 * row.cu_kn, 6)


def reference_speed(row: Row, closure: str) -> float | None:
    """It is not defined for seals that rub."""
    return None if closure in _RUBBING else row.reference_speed_rpm


def limiting_speed(row: Row, closure: str, lubrication: str) -> float | None:
    """The open bearing's limit never stands in for a capped one's, nor a limit with oil for one with grease."""
    if closure in _RUBBING:
        return row.limiting_speed_sealed_rpm
    if closure != "open":
        return row.limiting_speed_shielded_rpm or row.limiting_speed_grease_rpm
    if lubrication == "grease" and limits_by_lubricant(row):
        return row.limiting_speed_grease_rpm
    return row.limiting_speed_rpm


def limits_by_lubricant(row: Row) -> bool:
    return row.maker == "NSK" or row.limiting_speed_grease_rpm is not None


def _one_each(found: Iterable[Row], count: int) -> list[Row]:
    numbers: dict[str, Row] = {}
    for row in found:
        numbers.setdefault(row.basic_designation, row)
    return list(numbers.values())[:count]


def nearest_rows(read: Designation, count: int = 3) -> list[Row]:
    """The same number at other angles; else its series' neighbours; else its type's; else numbers that look alike."""
    if same := rows_by_number().get(read.basic_designation):
        return list({(row.contact_angle_deg, _taper_angle_letter(row)): row for row in same}.values())[:count]
    if (bore := read.bore_mm) is None:
        return [rows_by_number()[number][0] for number in nearest(read.basic_designation, rows_by_number(), count)]
    kin = [row for row in rows(Row) if row.bearing_type == read.bearing_type and row.rows == read.rows]
    kin = _narrowed(kin, lambda row: row.maker == read.maker)
    kin = _narrowed(kin, lambda row: row.series.rstrip("0123456789") == (read.ribs or ""))
    kin.sort(key=lambda row: (abs(row.bore_mm - bore), row.outer_diameter_mm, row.c_kn))
    in_series = _one_each((row for row in kin if row.series == read.series), 2)
    return _one_each([*in_series, *kin], count)


def nearest_sizes(bore_mm: float, outer_diameter_mm: float, width_mm: float, count: int = 3) -> list[Row]:
    def distance(row: Row) -> float:
        across = 3 * abs(row.bore_mm - bore_mm) + abs(row.outer_diameter_mm - outer_diameter_mm)
        return across + abs(row.width_mm - width_mm)

    return _one_each(sorted(rows(Row), key=distance), count)


def with_sizes(found: Iterable[Row]) -> str:
    return ", ".join(f"{row.designation} ({size_of(row)})" for row in found)


def not_found(read: Designation) -> str:
    """What the number says, and the nearest standard ones."""
    text = f"{read.name} is not in the catalogue."
    if read.bearing_type and read.bore_mm:
        text += f" By its number: {in_words(read.bearing_type)}, bore {show(read.bore_mm, 'mm')}."
        if read.bore_mm > LARGEST_BORE_MM:
            text += f" The catalogue ends at {LARGEST_BORE_MM} mm."
    return f"{text} Nearest: {with_sizes(near)}." if (near := nearest_rows(read)) else text
