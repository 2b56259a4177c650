"""A company's rule pack, and the rules in force for one check."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from pydantic import ValidationError

from mechnorm.calc.errors import InputError
from mechnorm.kb.store import data_version
from mechnorm.rules.element import Element
from mechnorm.rules.inputs import is_empty
from mechnorm.rules.located import Place, unknown_keys
from mechnorm.rules.registry import element_type
from mechnorm.rules.report import PackVersion, Problem, refusal
from mechnorm.rules.rule import Applied, Rule, applying_to, norm_ids, norms_digest, norms_of

_KEYS = ("pack", "version", "rules", "metadata")
_SHAPE = "A rule pack has a name under `pack`, a `version`, and a list under `rules`."
MOST_RULES = 5000


@dataclass(frozen=True)
class Pack:
    name: str
    version: int | str
    rules: tuple[Rule, ...]
    digest: str


def read_pack(data: Any, file: str | None = None) -> Pack:
    """Refuses the whole pack, with all that is wrong in it: a rule that is dropped would always pass."""
    place = Place(file, data)
    if not isinstance(data, Mapping) or not isinstance(data.get("rules"), list) or not data["rules"]:
        raise refusal([place.problem(InputError(f"there are no rules. {_SHAPE}"))])
    if len(data["rules"]) > MOST_RULES:
        raise refusal([place.problem(InputError(f"a pack may have {MOST_RULES} rules at most. Split it."))])
    errors = list(unknown_keys(data, _KEYS))
    if is_empty(data.get("pack")) or isinstance(data["pack"], list | Mapping):
        errors.append(InputError(f"the pack has no name. {_SHAPE}", name="pack"))
    version = data.get("version", 1)
    if not isinstance(version, int | float | str):
        errors.append(InputError(f"version must be a number or a word. {_SHAPE}", name="version"))
    problems = [*map(place.problem, errors), *place.repeats()]

    rules: list[Rule] = []
    taken = dict.fromkeys(["assumed_default", "inputs", *norm_ids()], "a norm")
    for written in data["rules"]:
        found: list[InputError] = []
        if rule := _read_rule(written, found):
            if rule.id in taken:
                found.append(InputError(f"the id {rule.id} is taken by {taken[rule.id]}. Choose another.", name="id"))
            taken[rule.id] = "another rule"
            rules.append(rule if rule.source else rule.model_copy(update={"source": str(data.get("pack"))}))
        problems += map(Place(file, written).problem, found)
    if problems:
        raise refusal(problems)
    digest = hashlib.sha256(json.dumps([data["pack"], version, data["rules"]], default=str).encode()).hexdigest()
    return Pack(str(data["pack"]), version if type(version) is int else str(version), tuple(rules), digest)


def _read_rule(written: Any, errors: list[InputError]) -> Rule | None:
    if not isinstance(written, Mapping):
        errors.append(InputError("a rule is a mapping with an `id`, a `type` and its limits."))
        return None
    errors += unknown_keys(written, Rule.model_fields)
    errors += [InputError(f"{key} is empty. Give it a value.", name=key) for key, v in written.items() if is_empty(v)]
    if errors:
        return None
    try:
        rule = Rule.model_validate(dict(written))
        for name in rule.type:
            element = element_type(name)
            rule.check({n: kind for n, kind in element.graph.kinds.items() if element.is_quantity(n)})
    except ValidationError as invalid:
        errors += _in_words(invalid)
    except InputError as error:
        errors.append(error)
    return None if errors else rule


def _in_words(invalid: ValidationError) -> Iterator[InputError]:
    for error in invalid.errors():
        key = str(error["loc"][0]) if error["loc"] else None
        cause = "it is missing" if error["type"] == "missing" else error["msg"].removeprefix("Value error, ")
        yield InputError(f"{key}: {cause.rstrip('.')}." if key else f"{cause}.", name=key)


class Rulebook:
    """The norms, and packs on top of them."""

    def __init__(self, packs: Sequence[Pack] = ()) -> None:
        self.packs = list({pack.digest: pack for pack in packs}.values())
        self._applied: dict[Element, list[Applied]] = {}
        owners: dict[str, Pack] = {}
        for pack in self.packs:
            for rule in pack.rules:
                if (owner := owners.setdefault(rule.id, pack)) is not pack:
                    message = f"the packs {owner.name} and {pack.name} both have the id {rule.id}. Rename one."
                    raise refusal([Problem(message=message)])

    def of(self, element: Element) -> list[Applied]:
        if element not in self._applied:
            added = [rule for pack in self.packs for rule in pack.rules]
            self._applied[element] = [*norms_of(element), *applying_to(element, added)]
        return self._applied[element]

    @property
    def versions(self) -> list[PackVersion]:
        return [PackVersion(name=pack.name, version=pack.version) for pack in self.packs]

    @cached_property
    def fingerprint(self) -> str:
        """Changes with the data, the norms and the packs."""
        digests = [data_version(), norms_digest(), *sorted(pack.digest for pack in self.packs)]
        return hashlib.sha256(" ".join(digests).encode()).hexdigest()[:8]
