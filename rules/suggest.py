"""Finds changes that pass. A suggestion is a candidate that was merged into the element and checked like any other."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from mechnorm.calc.errors import Unknown
from mechnorm.calc.wording import plain
from mechnorm.rules.assess import Assessment, assess
from mechnorm.rules.element import Alternatives, Change
from mechnorm.rules.judge import judge
from mechnorm.rules.report import Suggestion, worst
from mechnorm.rules.rule import Applied, norm_ids

_MOST_PASSING = 60  # among so many, a warning that all of them have is one that no change of this family removes


class Search:
    """`cases` holds the element's assessment and inputs in each load case, the worst first."""

    def __init__(self, cases: Sequence[tuple[Assessment, Mapping[str, Any]]], rules: Sequence[Applied]) -> None:
        self.cases, self.rules = cases, rules
        self.original = cases[0][0]
        self.element = self.original.element
        self.warnings = {warning for assessment, _ in cases for warning in assessment.warnings}
        self.troubles = [o.applied for a, _ in cases for o in a.outcomes if o.verdict not in (None, "pass")]
        self.likely_to_fail = dict.fromkeys(self.troubles)
        self.families = [family for family in self.element.alternatives if self._is_called_for(family)]

    def suggestions(self) -> list[Suggestion]:
        found: list[Suggestion] = []
        for family in self.families:
            found += [new for new in self._best(family) if all(new.change != old.change for old in found)]
        return sorted(found, key=lambda suggestion: suggestion.verdict != "pass")

    def advice(self) -> list[str]:
        """What to say when nothing passes."""
        advice = []
        for family in self.families:
            with suppress(Unknown):
                advice += [family.otherwise(self.original.run)] if family.otherwise else []
        if self.families and self.original.verdict == "fail" and not advice:
            return ["None of the changes that were tried passes."]
        return list(dict.fromkeys(advice))

    def _is_called_for(self, family: Alternatives) -> bool:
        if any(applied.rule.id not in norm_ids() for applied in self.troubles):
            return True  # nothing tells what cures a company's rule
        if not family.cures:
            return self.original.verdict in ("fail", "incomplete")
        return any(applied.rule.id in family.cures for applied in self.troubles)

    def _best(self, family: Alternatives) -> list[Suggestion]:
        """Fewest warnings first, then in the family's order. The search ends as soon as nothing better can come."""
        passing: list[tuple[Change, list[Assessment]]] = []
        clean = 0
        for change in self._changes(family):
            if all(change != other for other, _ in passing) and (assessments := self._passes(change)):
                passing.append((change, assessments))
                clean += not _warnings(assessments)
                if clean == family.take or len(passing) == _MOST_PASSING:
                    break
        passing.sort(key=lambda item: len(_warnings(item[1])))
        return [
            Suggestion(
                change=change,
                verdict=worst(each.verdict for each in assessments),
                utilisation=max((a.utilisation for a in assessments if a.utilisation is not None), default=None),
                label=assessments[0].run.maybe("label"),
                warnings=_warnings(assessments),
            )
            for change, assessments in passing[: family.take]
        ]

    def _changes(self, family: Alternatives) -> Iterator[Change]:
        """Each candidate as it must be merged: less what is so already, and taking away `length` beside `length_mm`."""
        name_of = self.element.reader.name_of
        for assessment, written in self.cases:
            with suppress(Unknown):
                for candidate in family.candidates(assessment.run) if assessment.verdict != "pass" else ():
                    new = {n: v for n, v in candidate.items() if assessment.run.stated.get(n) != v}
                    if change := {n: plain(v) if isinstance(v, float) else v for n, v in new.items()}:
                        yield change | {key: None for key in written if key not in change and name_of(key) in change}

    def _passes(self, change: Change) -> list[Assessment]:
        """Its assessment in every load case, or none."""
        assessments = []
        for _, written in self.cases:
            run = self.element.start({**written, **change})
            # Most candidates fall to the rule that the one before them fell to.
            for applied in self.likely_to_fail:
                outcome = None if run.errors else judge(applied, run, self.original.waivers)
                if run.errors or (outcome and outcome.verdict in ("fail", "incomplete")):
                    if run.keeper:
                        assess(self.element, run, self.rules)  # so that the next row's search can replay it
                    return []
            assessments.append(assessment := assess(self.element, run, self.rules, self.original.waivers))
            if assessment.verdict not in ("pass", "warn"):
                failed = [o.applied for o in assessment.outcomes if o.verdict in ("fail", "incomplete")]
                self.likely_to_fail |= dict.fromkeys(failed)
                return []
        is_better = self.original.verdict != "warn" or set(_warnings(assessments)) < self.warnings
        return assessments if is_better else []


def _warnings(assessments: list[Assessment]) -> list[str]:
    return list(dict.fromkeys(warning for assessment in assessments for warning in assessment.warnings))
