"""The manual's examples run, and what it shows of their output is true. In that output, `...` is any text."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

import mechnorm
from mechnorm.kb import store
from mechnorm.reports.evidence import evidence_table
from servers import serving
from support import ROOT, cli, value

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOUND = sorted(
    {path.name for path in (ROOT / "examples").glob("*.yaml")}
    - {"gearbox-overloaded.yaml", "house-rules.yaml", "locomotive-wheel.yaml"}
)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_examples_and_links(page, tmp_path, monkeypatch, request):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    if re.search(r"\$ mechnorm (db|keys)", text := page.read_text(encoding="utf-8")):
        monkeypatch.setenv("MECHNORM_DATABASE_URL", f"sqlite:///{tmp_path / 'own.db'}")
        store.close()
        request.addfinalizer(store.close)
    for command, shown in re.findall(
        r"^\$ mechnorm (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks(page, "console")), re.MULTILINE
    ):
        result = cli(*shlex.split(command))
        assert result.exit_code == int("FAIL" in result.stdout), result.output
        pattern = ".*".join(r"\s+".join(map(re.escape, piece.split())) for piece in shown.split("..."))
        assert re.fullmatch(pattern, result.stdout.strip(), re.DOTALL), result.stdout
    for code in blocks(page, "python") if page.name == "python.md" else ():
        exec(code, {})
    for design in (block for block in blocks(page, "yaml") if "elements:" in block):
        assert cli("check", "-", stdin=design).exit_code == 0
    for target in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (page.parent / target).exists(), target


def test_the_readme_counts_the_evidence():
    assert evidence_table() in (ROOT / "README.md").read_text(encoding="utf-8"), "python -m mechnorm.reports.evidence"


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_example_passes_without_a_warning(name):
    result = cli("check", ROOT / "examples" / name, "--strict")
    assert result.exit_code == 0, result.output


def test_doubling_the_gearboxs_power_reaches_every_element_and_fails_with_suggestions(tmp_path):
    design = (ROOT / "examples/gearbox.yaml").read_text(encoding="utf-8")
    (path := tmp_path / "doubled.yaml").write_text(design.replace("power_kw: 15", "power_kw: 30"), encoding="utf-8")
    sound, doubled = mechnorm.check(ROOT / "examples/gearbox.yaml"), mechnorm.check(path)
    assert doubled.verdict == "fail"
    for before, after in zip(sound.elements, doubled.elements, strict=True):
        assert after.utilisation > before.utilisation, after.id
        assert after.suggestions or after.verdict != "fail", after.id
    assert value(sound.elements[0], "torque_nm") == pytest.approx(9549.3 * 15 / 1450, rel=1e-4)


def test_the_release_gate(tmp_path):
    def gate(design, key):
        command = [
            sys.executable,
            ROOT / "examples/release_gate.py",
            server.address,
            ROOT / "examples" / design,
            "house-rules",
        ]
        return subprocess.run(command, env=os.environ | {"MECHNORM_KEY": key, "no_proxy": "*"}).returncode

    with serving(f"sqlite:///{tmp_path / 'gate.db'}") as server:
        server.put(
            "/v1/packs/house-rules", content=(ROOT / "examples/house-rules.yaml").read_bytes()
        ).raise_for_status()
        key = server.command("keys", "create", "plm")
        assert [gate("gearbox.yaml", key), gate("gearbox-overloaded.yaml", key), gate("gearbox.yaml", "other")] == [
            0,
            1,
            1,
        ]
