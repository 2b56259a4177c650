"""Finds changes that pass. A suggestion is a candidate that was merged into the element and checked like any other."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from mechnorm.calc.errors import Unknown
from mechnorm.calc.wording import plain
from mechnorm.rules.assess import Assessment, assess
from mechnorm.rules.element import Alternatives, Change
from mechnorm.rules.judge import judge
from mechnorm.rules.report import Suggestion
from mechnorm.rules.rule import Applied


class Search:
    def __init__(self, original: Assessment, written: Mapping[str, Any], rules: Sequence[Applied]) -> None:
        self.original, self.written, self.rules = original, written, rules
        self.element = original.element
        self.troubles = [o.applied for o in original.outcomes if o.verdict not in (None, "pass")]
        self.likely_to_fail = list(self.troubles)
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
        return list(dict.fromkeys(advice))

    def _is_called_for(self, family: Alternatives) -> bool:
        if not family.cures:
            return self.original.verdict in ("fail", "incomplete")
        return any(applied.rule.id in family.cures for applied in self.troubles)

    def _best(self, family: Alternatives) -> list[Suggestion]:
        """Fewest warnings first, then in the family's order. The search ends as soon as nothing better can come."""
        passing: list[tuple[Change, Assessment]] = []
        clean = 0
        for change in self._changes(family):
            if assessment := self._passes(change):
                passing.append((change, assessment))
                clean += not assessment.warnings
                if clean == family.take or len(passing) == _MOST_PASSING:
                    break
        passing.sort(key=lambda item: len(item[1].warnings))
        return [
            Suggestion(
                change=c, verdict=a.verdict, utilisation=a.utilisation, label=a.run.maybe("label"), warnings=a.warnings
            )
            for c, a in passing[: family.take]
        ]

    def _changes(self, family: Alternatives) -> Iterator[Change]:
        """Each candidate as it must be merged: less what is so already, and taking away `length` beside `length_mm`."""
        stated, name_of = self.original.run.stated, self.element.reader.name_of
        with suppress(Unknown):
            for candidate in family.candidates(self.original.run):
                change = {
                    n: plain(v) if isinstance(v, float) else v for n, v in candidate.items() if stated.get(n) != v
                }
                if change:
                    yield change | {key: None for key in self.written if key not in change and name_of(key) in change}

    def _passes(self, change: Change) -> Assessment | None:
        run = self.element.start({**self.written, **change})
        # Most candidates fall to the rule that the one before them fell to.
        for applied in self.likely_to_fail:
            if run.errors or ((outcome := judge(applied, run)) and outcome.verdict in ("fail", "incomplete")):
                return None
        assessment = assess(self.element, run, self.rules)
        if assessment.verdict not in ("pass", "warn"):
            self.likely_to_fail += [o.applied for o in assessment.outcomes if o.verdict in ("fail", "incomplete")]
            return None
        is_better = self.original.verdict != "warn" or set(assessment.warnings) < set(self.original.warnings)
        return assessment if is_better else None


_MOST_PASSING = 60  # among so many, a warning that all of them have is one that no change of this family removes
