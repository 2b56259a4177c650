"""Limits, odd text and hostile surroundings: each ends in a report or a message, never a traceback."""

import os
import resource
import signal
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
import xlsxwriter
from hypothesis import example, given, settings
from hypothesis import strategies as st

import mechnorm
from mechnorm.parts.lines import identify
from mechnorm.parts.wording import Wording
from mechnorm.readers.headers import target_of
from mechnorm.rules.numbers import read_number
from mechnorm.rules.registry import element_type
from support import cli, run_alone


def big_file(path):
    with path.open("wb") as file:
        file.truncate(50_000_001)


def bomb(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/a.xml", "w") as part,
    ):
        for _ in range(301):
            part.write(bytes(10**6))


def far_corner(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "type")
        sheet.write("XFD1048576", 1)


def text(content):
    return lambda path: path.write_text(content)


PAST_A_LIMIT = {
    "file.yaml": (big_file, "50 MB"),
    "bomb.xlsx": (bomb, "300 MB"),
    "corner.xlsx": (far_corner, "20000000 cells"),
    "rows.csv": (text("type\n" + "fit\n" * 1_000_200), "1000000 rows"),
    "columns.csv": (text("type" + ",a" * 1000 + "\nfit"), "1000 columns"),
    "elements.json": (text('{"elements": [' + "1," * 100_000 + "1]}"), "100000 elements"),
    "cases.yaml": (
        text("elements: [{type: fit}]\nload_cases:\n" + "".join(f"  c{n}: {{}}\n" for n in range(101))),
        "100 load cases",
    ),
    "list.yaml": (text("elements: [{type: tolerance_stack, links: [" + "{}," * 10_001 + "]}]"), "10000 items"),
    "nesting.json": (text("[" * 100_000), "nested too deeply"),
    "aliases.yaml": (text("a: &a [1,1,1,1]\n" + "a: &a [*a,*a,*a,*a]\n" * 30), "aliases repeat"),
    "expression.yaml": (text("elements: [{type: fit, size_mm: =" + "1+" * 501 + "1}]"), "1000 characters"),
}


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_past_a_limit_the_refusal_names_it(tmp_path, name):
    write, message = PAST_A_LIMIT[name]
    write(tmp_path / name)
    done = run_alone("check", tmp_path / name, preexec_fn=capped)
    assert (done.returncode, message in done.stderr, "Traceback" in done.stderr) == (2, True, False), done.stderr[-500:]


PIECES = (
    "0|1|2|5|8|14|30|32|36|50|205|6205|22208|99999999999|.|,|-|/|+|x|×|(|)|[|]|%|Ø|²|½|٣|Н|\0|\ud800| | |e|E|H|g|js|"
    "ZZ|2RS|C3|K|W|N|z|m|DIN 5480|ISO 4156|ANSI B92.1|SAE|DIN 6885|STAS 6858|GOST|SKF|NU|bearing|key|spline|SPA|08B|"
    "chain|belt|C45|QT|kN|Nm|mm|in|1/min|^|*|torque|°C|30P|16/32|9H|8f"
)
READERS = [
    *(mechnorm.fit, mechnorm.spline, mechnorm.bearing, mechnorm.material),
    lambda written: read_number(written, "N·m"),
    lambda written: target_of(written, element_type("spline").reader),
    lambda written: mechnorm.calculate("key", designation=written),
    lambda written: identify(Wording(written, "bearing")),
    lambda written: identify(Wording("", written)),
]


@settings(max_examples=int(os.environ.get("MECHNORM_FUZZ", "400")))
@given(st.lists(st.sampled_from(PIECES.split("|")), max_size=12).map("".join))
@example("")
def test_a_parser_reads_or_refuses_any_text(written):
    for read in READERS:
        try:
            read(written)
        except mechnorm.InputError as error:
            assert len(str(error)) > 10


def test_text_that_cannot_be_encoded_is_reported_in_every_format(tmp_path):
    design = '{"name": "\\ud800", "elements": [{"id": "\\ud800\\u0000", "type": "fit", "designation": "\\udfff"}]}'
    for extension in ("txt", "json", "csv", "xlsx", "html", "xml"):
        assert cli("check", "-", "--output", tmp_path / f"a.{extension}", stdin=design).exit_code == 2
        assert (tmp_path / f"a.{extension}").stat().st_size


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = run_alone("table", "bearing_catalogue", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, "")


def test_a_full_disk_gets_a_message():
    with open("/dev/full", "w") as full:  # noqa: PTH123
        done = run_alone("fit", "50 H7", stdout=full)
    assert (done.returncode, done.stderr.count("\n"), "No space" in done.stderr) == (2, 1, True)


def test_a_terminal_without_utf_8():
    done = run_alone("fit", "50 H7", env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, "+25 / 0" in done.stdout) == (0, True)


def test_ctrl_c_leaves_no_traceback_and_no_file(tmp_path):
    os.mkfifo(pipe := tmp_path / "design.yaml")
    command = [sys.executable, "-m", "mechnorm", "check", pipe, "--output", tmp_path / "report.json"]
    options = {
        "stderr": subprocess.PIPE,
        "text": True,
        "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    }
    with subprocess.Popen(command, **options) as process, suppress(BrokenPipeError), pipe.open("w"):
        process.send_signal(signal.SIGINT)  # the pipe opens only once the command is reading it
        assert (process.communicate()[1], process.returncode) == ("Interrupted.\n", 130)
    assert list(tmp_path.iterdir()) == [pipe]
