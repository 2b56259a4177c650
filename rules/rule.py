"""The format of a rule, and which rules apply to an element type."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, model_validator

from mechnorm.calc.errors import InputError
from mechnorm.calc.evidence import Evidence
from mechnorm.calc.formula import Rename
from mechnorm.calc.wording import PLACEHOLDER
from mechnorm.rules.element import Element, Part
from mechnorm.rules.expression import Expression

NORMS = Path(__file__).parent / "norms"
BOUNDS = ("min", "above", "max", "below", "warn_min", "warn_max")

Expr = Annotated[Expression, PlainValidator(lambda written: Expression(str(written)))]


class Rule(BaseModel):
    """`docs/rules.md` explains each key."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)

    id: str
    type: Annotated[
        tuple[str, ...],
        Field(min_length=1),
        BeforeValidator(lambda names: [names] if isinstance(names, str) else names),
    ]
    title: str = ""
    when: Expr | None = None
    require: Expr | None = None
    value: Expr | None = None
    min: Expr | None = None
    above: Expr | None = None
    max: Expr | None = None
    below: Expr | None = None
    warn_min: Expr | None = None
    warn_max: Expr | None = None
    unit: str | None = None
    utilisation: bool = True
    severity: Literal["fail", "warn"] = "fail"
    only_warn_when: Expr | None = None
    required: Expr = Expression("True")
    source: str = ""
    evidence: Evidence | None = None
    message: str = ""

    @model_validator(mode="after")
    def _has_one_test(self) -> Self:
        if (self.require is None) == (self.value is None) or (self.value is None) != (not self.bounds):
            raise ValueError("a rule has either `require`, or `value` with at least one limit")
        return self

    @cached_property
    def bounds(self) -> dict[str, Expression]:
        return {bound: limit for bound in BOUNDS if (limit := getattr(self, bound))}

    @property
    def heading(self) -> str:
        return self.title or self.id.rpartition(".")[2].replace("_", " ")

    def check(self, kinds: dict[str, Any]) -> None:
        """A typo must be an error now, not a rule that always passes."""
        texts = {"message": self.message, "source": self.source}
        quoted = [(key, Expression(match[1])) for key, text in texts.items() for match in PLACEHOLDER.finditer(text)]
        for key, expression in [*((key, value) for key, value in self if isinstance(value, Expression)), *quoted]:
            try:
                expression.check(
                    kinds, "number" if key in ("value", *BOUNDS) else None if key in texts else "condition"
                )
            except InputError as error:
                raise InputError(f"rule {self.id}: {error}", name=key) from None


@dataclass(frozen=True, eq=False)
class Applied:
    """A rule as it applies to an element, or to one of its parts."""

    rule: Rule
    part: str = ""
    rename: Rename = str
    conditions: tuple[tuple[Expression, Rename], ...] = ()  # those of the parts that it came through
    per_record: bool = False


@cache
def norms() -> tuple[Rule, ...]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    packs = [yaml.load(path.read_bytes(), loader) for path in sorted(NORMS.glob("*.yaml"))]
    return tuple(Rule.model_validate(rule) for pack in packs for rule in pack["rules"])


@cache
def norm_ids() -> frozenset[str]:
    return frozenset(rule.id for rule in norms())


@cache
def norms_digest() -> str:
    texts = [path.read_bytes().replace(b"\r\n", b"\n") for path in sorted(NORMS.glob("*.yaml"))]
    return hashlib.sha256(b"".join(texts)).hexdigest()


@cache
def norms_of(element: Element) -> list[Applied]:
    return list(applying_to(element, norms()))


def applying_to(element: Element, rules: Sequence[Rule]) -> Iterator[Applied]:
    """Its own rules, then those of each type that it reuses, once for each part."""
    for rule in rules:
        if element.type in rule.type:
            rule.check(element.graph.kinds)
            yield Applied(rule)
    for part in element.parts:
        for applied in applying_to(part.element, [rule for rule in rules if rule.id not in part.skip]):
            yield _inherited(applied, part)


def _inherited(applied: Applied, part: Part) -> Applied:
    def through_part(rename: Rename) -> Rename:
        return cache(lambda name: part.rename(rename(name)))

    conditions = [(condition, through_part(rename)) for condition, rename in applied.conditions]
    if part.when:
        conditions.insert(0, (Expression(part.when), part.rename))
        conditions[0][0].check(part.element.graph.kinds)
    name = " ".join(filter(None, [part.name, applied.part]))
    per_record = applied.rule.id in part.per_record
    return Applied(applied.rule, name, through_part(applied.rename), tuple(conditions), per_record)
