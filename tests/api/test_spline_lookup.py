"""Spline designations, the look-up and its command."""

import pytest

import mechnorm
from mechnorm.kb.splines.designation import canonical, find_designation, read_designation
from mechnorm.kb.splines.search import cut_on
from support import cli, cli_json

SPELLINGS = {
    "8×32×36": "8x32x36",
    "8 х 32 х 38": "8x32x38",
    "8X32X36X6": "8x32x36",
    "DIN ISO 14–8*32*36": "8x32x36",
    "ISO 14:1982 - 8 x 32 x 36": "8x32x36",
    "DIN 5464-10x32x40": "10x32x40",
    "32x38x6x8": "8x32x38",
    "6x13x16x3,5": "6x13x16",
    "8x32x36x6e8": "8x32x36x6e8",
    "d-8х32Н7/f7х36Н12/а11х6D9/h9 ГОСТ 1139-80": "d-8x32H7/f7x36H12/a11x6D9/h9",
    "Butuc canelat D-8x36x40H8x7F10 STAS 1768-86": "D-8x36x40H8x7F10",
    "DIN 5481 - 26 x 30": "DIN 5481 26x30",
    "Arbore canelat 20 (R) STAS 7346-83": "STAS 7346 20 (R)",
    "Butuc CEE 200 H7x8-9H STAS 6858": "CEE 200 H7x8-9H STAS 6858",
    "CEE 120 H8/h7x4-9H/9g": "CEE 120 H8/h7x4-9H/9g STAS 6858",
    "DIN 5480 - W 30 x 2 x 14 x 8f": "DIN 5480 W30x2x14x8f",
    "W30x2x30x14 8f": "DIN 5480 W30x2x14x8f",
    "DIN 5480 W30x2x30x8f": "DIN 5480 W30x2x14x8f",
    "DIN 5480 W40x1,25x30x9e": "DIN 5480 W40x1.25x30x9e",
    "DIN 5480 N 25x1,25": "DIN 5480 N25x1.25x18",
    "DIN 5480 - 120x3x38x9H 8f": "DIN 5480 120x3x38x9H/8f",
    "DIN 5480 A 120x3x38xH7 h6x9H 9e": "DIN 5480 A120x3x38xH7/h6x9H/9e",
    "WA 120x3x19 (38)xh6x9e": "DIN 5480 WA120x3x19(38)xh6x9e",
    "NI 120x3x38xH7x9H": "DIN 5480 NI120x3x38xH7x9H",
    "EXT 24Z X 2,5M X 30R X 5f ISO 4156-1:2005": "EXT 24z x 2.5m x 30R x 5f ISO 4156",
    "INT/EXT 24z x 2.5m x 37.5 x 5H/5f": "INT/EXT 24z x 2.5m x 37.5 x 5H/5f ISO 4156",
    "13T 16/32 DP": "ANSI B92.1 13T 16/32 DP 30 flat root side fit class 5",
    "ANSI B92.1-1996 30T 16/32, 45° class 6": "ANSI B92.1 30T 16/32 DP 45 fillet root side fit class 6",
    "SAE B 13T": "SAE J744 22-4",
    "SAE J744-22-4": "SAE J744 22-4",
    "SAE BB": "SAE J744 25-4",
    "SAE E 13T": "SAE J744 44-4",
}


@pytest.mark.parametrize(("written", "wanted"), SPELLINGS.items())
def test_spellings_have_one_canonical_form(written, wanted):
    assert mechnorm.spline(written).designation == wanted
    assert mechnorm.spline(wanted).designation == wanted


@pytest.mark.parametrize("written", ["", "8x32", "2x32x36", "8x32Q7x36", "8x32f7/H7x36", "DIN 5481 26x31", "x" * 999])
def test_what_is_no_spline_is_refused(written):
    with pytest.raises(mechnorm.InputError):
        mechnorm.spline(written)


def test_the_letter_d_keeps_its_case():
    assert [read_designation(f"{letter}-8x32x36").centring for letter in "dDb"] == ["minor", "major", "flank"]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Keilwelle DIN ISO 14 - 8 x 32 x 36, C45", "8x32x36"),
        ("Splined hub 8x36x41 hardened", "8x36x41"),
        ("Pos 4 8x32x38 L=40", "8x32x38"),
        ("Zahnwelle DIN 5480 - W 30 x 2 x 14 x 8f 42CrMo4", "DIN 5480 W30x2x14x8f"),
        ("Pump shaft SAE B 13T", "SAE J744 22-4"),
        ("Washer N 20x2", None),
        ("Plate 8x36x41", None),
        ("Bearing 25x52x15", None),
    ],
)
def test_a_designation_is_found_in_free_text(text, wanted):
    found = find_designation(text)
    assert (found and canonical(found)) == wanted


def test_limits_are_those_of_iso_286():
    found = mechnorm.spline("8x32x36", fit_type="sliding")  # 32 H7/f7: +25/0 and -25/-50 µm
    assert (found.minor_hub_max_mm, found.minor_shaft_min_mm, found.minor_min_clearance_um) == (32.025, 31.95, 25)


def test_the_command_answers_in_json_and_text():
    found = cli_json("spline", "8x32x36")
    assert {"standard": "ISO 14", "teeth": 8, "width_mm": 6, "evidence": "two-sources"}.items() <= found.items()
    assert "H7/h7" in cli("spline", "8", "x", "32", "x", "36").stdout
    assert {"8x36x40", "10x32x40"} <= {each["designation"] for each in cli_json("spline", "--diameter", 40)}
    assert cli("spline", "--teeth", 8, "--diameter", 900).exit_code == 1
    assert [cli("spline", *words).exit_code for words in ([], ["8x36x41"], ["8x32x36", "--teeth", 8])] == [2, 2, 2]


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("DIN 5480 W30x2x14x9H", "cannot have the class 9H"),
        ("DIN 5480 W30x2x20x14x8f", "30° only"),
        ("DIN 5480 W30x2x12", "30x2 has 14 teeth"),
        ("DIN 5480 W30x2x14x4f", "grade from 5 to 12"),
        ("13T 16/30 DP", "twice the first"),
        ("SAE A", "16-4 (A 9T) or 19-4 (A 11T)"),
        ("13T 16/32 DP 45 flat root", "fillet root only"),
    ],
)
def test_a_wrong_involute_designation_is_told_why(written, words):
    with pytest.raises(mechnorm.InputError) as refusal:
        mechnorm.spline(written)
    assert words in str(refusal.value)


def test_a_shaft_is_identified_across_the_families():
    found = cli_json("spline", "--teeth", 14, "--diameter", 29.6)
    assert (found[0]["designation"], found[0]["over_pins_mm"]) == ("DIN 5480 30x2x14", pytest.approx(34.144, abs=1e-3))
    assert "ISO 4156" in {each["standard"] for each in found}
    assert mechnorm.find_splines(22.2, teeth=13)[0].designation == "SAE J744 22-4"
    assert mechnorm.find_splines(29.6, teeth=13)[0].designation == "DIN 5480 30x2x13"
    assert mechnorm.find_splines(37.7, teeth=8)[0].designation == "8x32x38"


def test_an_own_pin_replaces_the_tabulated_one():
    found = cli_json("spline", "DIN 5480 W30x2x14x8f", "--shaft-pin", 4.5)
    assert found["shaft_pin_mm"] == 4.5
    assert found["over_pins_min_mm"] < found["over_pins_max_mm"] < found["over_pins_mm"]
    assert "off the flank" in cli("spline", "DIN 5480 W30x2x14x8f", "--shaft-pin", 9).stderr


def test_the_sizes_that_a_shaft_can_take():
    assert [canonical(size.callout) for size in cut_on(41, "straight")] == ["8x36x40", "10x32x40"]
    assert {size.outer_mm for size in cut_on(41, "involute")} == {40}
    assert cut_on(5, "involute") == []
