"""Judges one line of a parts list: its part, its material, and what is offered for them."""

import re
from typing import Any

from mechnorm.kb import materials
from mechnorm.parts.subjects import subjects
from mechnorm.parts.wording import Identified, Wording, finding
from mechnorm.rules.design import read_entry
from mechnorm.rules.element_report import report_alone
from mechnorm.rules.judge import finding as in_words
from mechnorm.rules.judge import judge
from mechnorm.rules.pack import Rulebook
from mechnorm.rules.registry import element_type
from mechnorm.rules.report import Finding, Line, Verdict, verdict_of, worst
from mechnorm.rules.rule import norms_of

_BOLT_CLASS = re.compile(r"[0-9]{1,2}[.,][0-9]")  # 8.8, which is not the steel 88


def identify(wording: Wording) -> tuple[Identified, str | None] | None:
    """The part, and the element type that judges a substitute for it."""
    for subject in subjects():
        if part := subject.identify(wording):
            return part, getattr(subject, "SUBSTITUTE", None)
    return None


def grade_in(offered: str, wanted: Wording) -> str:
    """The material that an offer names beside its part: the S235JR of `Key 8x7x40 S235JR`."""
    words = re.findall(r"(?<![\w.+-])(?:1\.[0-9]{4}|(?=[\w-]*[A-Z])(?=[\w-]*[0-9])[\w-]{3,})(?:\+\w+)?", offered[:500])
    return next((word for word in words if word not in wanted.text.split() and materials.find(word)), "")


class LineCheck:
    """`values` are the line's other columns (speed, size), for the comparison with an offer."""

    def __init__(self, line: Line, rulebook: Rulebook, values: dict[str, Any]) -> None:
        self.line, self.rulebook, self.values = line, rulebook, values
        self.part: Identified | None = None
        self.has_checked = False

    def add_part(self, wording: Wording, offered: str) -> None:
        line = self.line
        self.part, comparer = identify(wording) or (None, None)
        if part := self.part:
            line.type, line.designation, line.data = part.type, part.designation, part.data
            line.findings, line.suggestions, line.notes = [*part.findings], [*part.suggestions], [*part.notes]
            self.has_checked = True
        if offered:
            line.offered = offered
            self._add_offer(wording, offered, comparer)
        elif part and part.data:
            self._add_company_rules(part.type, {"designation": _full_name(part)})

    def _add_offer(self, wording: Wording, offered: str, comparer: str | None) -> None:
        line, wanted = self.line, self.part
        if wanted is None or not wanted.data:
            if offered.casefold() not in (wording.designation.casefold(), wording.description.casefold()):
                line.findings.append(
                    finding("parts.same_part", "not_checked", "The wanted part is none that we can compare.")
                )
            return
        other = (
            identify(Wording(offered)) or identify(Wording(offered, re.sub(r"\S*[0-9]\S*", "", wording.text))) or [None]
        )[0]
        if other is None or other.type != wanted.type:
            message = f'"{offered}" was not recognised as a {wanted.type.replace("_", " ")}.'
            line.findings.append(finding("parts.same_part", "fail" if other else "not_checked", message))
        elif not other.data:
            line.findings += other.findings
            if all(_verdict(each) not in ("fail", "incomplete") for each in other.findings):
                message = f'"{offered}" names no part that we can compare. Give its designation.'
                line.findings.append(finding("parts.same_part", "not_checked", message))
        else:
            line.findings += [each for each in other.findings if each.status != "pass"]
            self._add_company_rules(other.type, {"designation": _full_name(other)})
            if comparer:
                line.notes = []
                self._compare(comparer, {"original": _full_name(wanted), "substitute": _full_name(other)})
            elif other.identity == wanted.identity and other.designation == wanted.designation:
                line.findings.append(finding("parts.same_part", "pass", "The offer is the wanted part."))
            else:
                line.findings.append(
                    finding("parts.same_part", "fail", f"{other.designation} is not {wanted.designation}.")
                )

    def add_material(self, written: str, offered: str) -> None:
        line = self.line
        named = None if _BOLT_CLASS.fullmatch(written) else materials.find(written)
        line.material = named.grade.material if named else None
        if named and offered:
            self._compare("material_substitute", {"original_material": written, "substitute_material": offered})
        elif offered and materials.key_of(offered) != materials.key_of(written):
            line.findings.append(finding("material.known", "not_checked", materials.unknown_name(written)))
        elif named:
            element = element_type("material")
            run = element.start({"material": written})
            rules = [rule for rule in norms_of(element) if rule.rule.id in _OF_A_NAME]
            line.findings += [in_words(outcome, run) for rule in rules if (outcome := judge(rule, run))]
        elif written:
            is_a_grade = (
                re.search(r"[0-9]", written) and not _BOLT_CLASS.fullmatch(written) and materials.close_names(written)
            )
            unknown = finding(
                "material.known", "warn" if is_a_grade else "not_checked", materials.unknown_name(written)
            )
            line.findings.append(unknown.model_copy(update={"required": False}))
        if materials.find(offered) or (named and not offered):
            self._add_company_rules("material", {"material": offered or written})

    def _compare(self, type_name: str, inputs: dict[str, Any]) -> None:
        line, slots = self.line, element_type(type_name).reader
        values = {key: value for key, value in self.values.items() if slots.name_of(key) in slots.slots}
        entry = read_entry({"id": line.id, "type": type_name, **values, **inputs}, line.id, set(), None)
        report = report_alone(entry, self.rulebook)
        line.findings += [each for each in report.findings if each not in line.findings]
        line.suggestions += report.suggestions
        line.notes += report.notes
        line.errors += report.errors
        line.quantities |= report.quantities
        line.utilisation = max(filter(None, [line.utilisation, report.utilisation]), default=None)
        self.has_checked = True

    def _add_company_rules(self, type_name: str, inputs: dict[str, Any]) -> None:
        """A list has no loads, so a rule that needs them is shown as not checked and does not hold the line up."""
        if not self.rulebook.packs:
            return
        element = element_type(type_name)
        run = element.start(inputs)
        for rule in self.rulebook.of(element)[len(norms_of(element)) :]:
            if outcome := judge(rule, run):
                outcome.required = outcome.required and outcome.status != "not_checked"
                self.line.findings.append(in_words(outcome, run))

    @staticmethod
    def recognises(wording: Wording) -> bool:
        found = identify(wording)
        return found is not None and found[0].identity is not None

    def verdict(self) -> Verdict:
        """A known material alone is no reason to call a part that we do not know a pass."""
        verdicts = [verdict for each in self.line.findings if (verdict := _verdict(each))]
        verdict = "error" if self.line.errors else worst(verdicts) if verdicts else "not_checked"
        is_judged = self.has_checked and (self.part is None or any(map(_verdict, self.part.findings)))
        return "not_checked" if verdict == "pass" and not is_judged else verdict


_OF_A_NAME = ("material.known", "material.condition_known", "material.nearest_equivalent")


def _verdict(found: Finding) -> Verdict | None:
    return verdict_of(found.status, found.required)


def _full_name(part: Identified) -> str:
    return " ".join(filter(None, [getattr(part.identity, "maker", None), part.designation]))
