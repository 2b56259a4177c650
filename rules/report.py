"""The result of a check. Every format is made from it."""

from collections.abc import Iterable
from typing import Any, Literal, get_args

from pydantic import BaseModel, Field

from mechnorm.calc.errors import InputError
from mechnorm.calc.evidence import Evidence
from mechnorm.calc.figure import Figure
from mechnorm.calc.formula import Origin

Status = Literal["pass", "warn", "fail", "not_checked", "waived"]
Verdict = Literal["error", "fail", "incomplete", "warn", "pass", "not_checked"]  # the last only in a parts list
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)  # worst first


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Nothing checked is no pass."""
    return min(verdicts, key=VERDICTS.index, default="incomplete")


def verdict_of(status: Status, required: bool) -> Verdict | None:
    """What a finding does to its element; None for a rule that was not checked and need not be."""
    if status == "not_checked":
        return "incomplete" if required else None
    return "pass" if status == "waived" else status


def _optional() -> Any:
    return Field(default=None, exclude_if=lambda value: value is None)


class Quantity(BaseModel):
    value: Any
    unit: str
    origin: Origin
    evidence: Evidence | None
    expression: str | None = _optional()  # these three come with `explain`
    formula: str | None = _optional()
    source: str | None = _optional()


class Waiver(BaseModel):
    rule: str
    reason: str
    by: str | None = None
    part: str | None = _optional()

    def covers(self, rule: str, part: str) -> bool:
        return self.rule == rule and self.part in (None, part)


class Finding(BaseModel):
    rule: str
    title: str
    part: str | None = _optional()
    status: Status
    required: bool = False  # if it is not checked, the element is incomplete
    value: float | int | None = None
    limit: float | int | None = None
    unit: str = ""
    utilisation: float | None = None
    source: str = ""
    evidence: Evidence | None = None
    message: str
    load_case: str | None = _optional()  # the worst for this rule
    waiver: Waiver | None = _optional()


class Suggestion(BaseModel):
    change: dict[str, Any]
    verdict: Verdict
    utilisation: float | None
    label: str | None = None
    warnings: list[str] = Field(default_factory=list)


class Problem(BaseModel):
    """Input that was not understood."""

    message: str
    element: str | None = None
    input: str | None = None
    code: str | None = _optional()
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part)
        return ": ".join(filter(None, [place, self.element, self.message]))


def refusal(problems: Iterable[Problem]) -> InputError:
    """One error for all of them, a line each."""
    found = list(problems)
    error = InputError("\n".join(map(str, found)), name=found[0].input, code=found[0].code)
    error.problems = found
    return error


def problems_of(error: InputError) -> list[Problem]:
    lines = str(error).splitlines()
    return list(error.problems) or [Problem(message=line, input=error.name, code=error.code) for line in lines]


class PackVersion(BaseModel):
    name: str
    version: int | str


class Sheet(BaseModel):
    """The user's own table, which a CSV or XLSX report returns with the verdicts beside it."""

    headers: list[str]
    rows: dict[int, list[str | float]]  # by their number in the file
    delimiter: str = ","
    has_decimal_comma: bool = False


class ElementReport(BaseModel):
    id: str
    type: str | None
    verdict: Verdict
    label: str | None = None
    row: int | None = _optional()  # in a table
    load_case: str | None = _optional()  # the worst, whose quantities these are
    utilisation: float | None = None
    quantities: dict[str, Quantity] = Field(default_factory=dict)
    findings: list[Finding] = Field(default_factory=list)
    suggestions: list[Suggestion] = Field(default_factory=list)
    notes: list[str] = Field(default_factory=list)
    errors: list[Problem] = Field(default_factory=list)
    figures: list[Figure] | None = _optional()  # with `explain`
    metadata: Any = Field(default_factory=dict)


class Heading(BaseModel):
    """What a report on a design and one on a parts list share."""

    name: str | None = None
    verdict: Verdict
    version: str
    fingerprint: str
    packs: list[PackVersion] = Field(default_factory=list)
    file: str | None = None
    notes: list[str] = Field(default_factory=list)
    errors: list[Problem] = Field(default_factory=list)  # of the whole; each element has its own
    metadata: Any = Field(default_factory=dict)
    sheet: Sheet | None = Field(default=None, exclude=True, repr=False)


class Report(Heading):
    elements: list[ElementReport]


class Line(ElementReport):
    """A line of a parts list. `type` is None for a part that we do not know."""

    text: str
    designation: str | None = None
    material: str | None = None
    offered: str | None = _optional()
    data: dict[str, Any] = Field(default_factory=dict)  # the look-up of the designation


class PartsList(Heading):
    lines: list[Line]

    @property
    def elements(self) -> list[Line]:
        return self.lines


AnyReport = Report | PartsList
