"""The result of a check. Every format is made from it."""

from collections.abc import Iterable
from typing import Any, Literal, get_args

from pydantic import BaseModel, Field

from mechnorm.calc.evidence import Evidence
from mechnorm.calc.formula import Origin

Status = Literal["pass", "warn", "fail", "not_checked", "waived"]
Verdict = Literal["error", "fail", "incomplete", "warn", "pass"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)  # worst first


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Nothing checked is no pass."""
    return min(verdicts, key=VERDICTS.index, default="incomplete")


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


class Suggestion(BaseModel):
    change: dict[str, Any]
    verdict: Verdict
    utilisation: float | None
    label: str | None = None
    warnings: list[str] = []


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


class ElementReport(BaseModel):
    id: str
    type: str | None
    verdict: Verdict
    label: str | None = None
    utilisation: float | None = None
    quantities: dict[str, Quantity] = {}
    findings: list[Finding] = []
    suggestions: list[Suggestion] = []
    notes: list[str] = []
    errors: list[Problem] = []
    metadata: Any = Field(default_factory=dict)


class Report(BaseModel):
    name: str | None
    verdict: Verdict
    version: str
    fingerprint: str
    file: str | None = None
    elements: list[ElementReport]
    notes: list[str] = []
    errors: list[Problem] = []  # of the design as a whole; each element has its own
    metadata: Any = Field(default_factory=dict)
