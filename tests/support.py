"""What the tests share."""

import json
import subprocess
import sys
from functools import cache
from pathlib import Path

import yaml
from click.testing import CliRunner

import mechnorm
from mechnorm.cli import main
from mechnorm.rules.registry import element_type

TESTS = Path(__file__).parent
ROOT = TESTS.parent


def checked(type_name, /, **inputs):
    """The report on one element."""
    return mechnorm.check({"elements": [{"id": "it", "type": type_name, **inputs}]}).elements[0]


def example_of(type_name):
    """The inputs of the starter file: a sound element."""
    slots = element_type(type_name).slots.values()
    return {slot.name: slot.details.example for slot in slots if slot.details.example is not None}


def finding(report, rule, part=None):
    """The one finding of this rule, or None if the rule does not apply."""
    assert not report.errors, report.errors
    found = [each for each in report.findings if each.rule == rule and part in (None, each.part)]
    assert len(found) <= 1, f"{rule} has several findings: name a part"
    return found[0] if found else None


def status(report, rule, part=None):
    return (found := finding(report, rule, part)) and found.status


def value(report, name):
    assert not report.errors, report.errors
    return report.quantities[name].value


def errors(report):
    assert report.verdict == "error"
    return "\n".join(error.message for error in report.errors)


def assert_suggestions_hold(type_name, inputs, report):
    for suggestion in report.suggestions:
        assert suggestion.verdict in ("pass", "warn")
        assert checked(type_name, **inputs | suggestion.change).verdict == suggestion.verdict


def cli(*arguments, stdin=None):
    """Runs a command in this process. A traceback fails the test."""
    return CliRunner().invoke(main, [str(argument) for argument in arguments], input=stdin, catch_exceptions=False)


def run_alone(*arguments, **options):
    """Runs a command as a process of its own."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"} | options
    return subprocess.run([sys.executable, "-m", "mechnorm", *map(str, arguments)], **options)


def cli_json(*arguments):
    return json.loads(cli(*arguments, "--format", "json").stdout)


@cache
def yaml_items(folder):
    return [
        item
        for path in sorted((TESTS / folder).glob("*.yaml"))
        for item in yaml.load(path.read_bytes(), yaml.CSafeLoader)
    ]
