"""What a line of a parts list says, and what a subject makes of it."""

import re
import unicodedata
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from mechnorm.calc.evidence import OWN_PRACTICE, weakest
from mechnorm.lookups import as_data
from mechnorm.rules.report import Finding, Status, Suggestion

_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-"))
_OTHER_PARTS = re.compile(
    r"(?i)\b(?:screw|bolt|nut|washer|shim|spacer|bracket|housing|cover|cap|plate|sheet|tube|pipe|bar|block|flange|"
    r"gasket|circlip|retainer|carrier|holder|support|sleeve|bush(?:ing)?|puller|tool|grease|alumin\w+|alloy|wrench|"
    r"guard|tensioner|pulley|sprocket|vis|ecrou|rondelle|entretoise|carter|couvercle|plaque|surub|piulita|saiba|"
    r"distantier|carcasa|capac|placa|bucsa|suport|for|fur|pour|pentru)s?\b|"
    r"(?:schraube|mutter|scheibe|gehause|deckel|blech|platte|rohr|bock|flansch|buchse|hulse|halter|fett|schild)n?\b"
)


@dataclass
class Wording:
    designation: str = ""
    description: str = ""
    has_material: bool = False

    def __post_init__(self) -> None:
        self.designation, self.description = (
            " ".join(unicodedata.normalize("NFKC", text[:500]).translate(_DASHES).split())
            for text in (self.designation, self.description)
        )

    @property
    def text(self) -> str:
        return f"{self.description} {self.designation}".strip()

    @cached_property
    def _plain(self) -> str:
        return "".join(c for c in unicodedata.normalize("NFKD", self.text) if not unicodedata.combining(c))

    def says(self, words: str) -> bool:
        """Whether it calls the part by one of these words: a bearing, and not a bearing cover or a spacer for one."""
        if not (named := re.search(words, self._plain, re.IGNORECASE)):
            return False
        other = _OTHER_PARTS.search(self._plain)
        if other is None:
            return True
        is_a_purpose = other[0].lower() in ("for", "fur", "pour", "pentru")
        return other.start() >= named.end() and (
            is_a_purpose or bool(self._plain[named.end() : other.start()].strip(" -"))
        )

    def mentions(self, words: str) -> bool:
        return bool(re.search(words, self._plain, re.IGNORECASE))

    def has_only(self, spelling: str, also: str) -> bool:
        """Whether it has no word but this designation and those that match `also`. A part number is no word."""
        rest = re.sub(also, " ", self.text.replace(spelling, " "), flags=re.IGNORECASE)
        return not re.search(r"[^\W\d_]{2}", re.sub(r"\S*[0-9]\S*", "", rest))

    @property
    def is_something_else(self) -> bool:
        return bool(_OTHER_PARTS.search(self._plain))


@dataclass
class Identified:
    """`spelling` is the designation as the line has it; lines with the same `identity` mean the same part."""

    type: str
    designation: str | None
    spelling: str
    findings: list[Finding]
    identity: Hashable = None
    data: dict[str, Any] = field(default_factory=dict)
    suggestions: list[Suggestion] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def finding(
    rule: str, status: Status, message: str, source: str = OWN_PRACTICE, evidence: str | None = None
) -> Finding:
    title = rule.rpartition(".")[2].replace("_", " ")
    level = weakest([evidence]) if evidence else None
    return Finding(rule=rule, title=title, status=status, required=True, message=message, source=source, evidence=level)


def standard(type_name: str, rule: str, designation: str, spelling: str, looked_up: Any) -> Identified:
    """A part that exists. `looked_up` is its data, with `source`, `evidence` and maybe `notes`."""
    data = as_data(looked_up)
    found = finding(rule, "pass", f"{designation} is a standard part.", data["source"], data["evidence"])
    return Identified(type_name, designation, spelling, [found], designation, data, notes=list(data.get("notes", ())))


def nonstandard(type_name: str, rule: str, spelling: str, message: str, nearest: Iterable[str]) -> Identified:
    return Identified(type_name, None, spelling, [finding(rule, "fail", message, "")], suggestions=instead(nearest))


def instead(designations: Iterable[str]) -> list[Suggestion]:
    return [Suggestion(change={"designation": name}, verdict="pass", utilisation=None) for name in designations]
