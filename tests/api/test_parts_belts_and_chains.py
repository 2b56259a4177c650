import csv

import pytest

import mechnorm
from support import TESTS


@pytest.fixture
def line_of(tmp_path):
    def read(description, designation="", offered=None):
        rows = [["description", "designation", "offered"], [description, designation, offered]]
        with (path := tmp_path / "list.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(row if offered else row[:2] for row in rows)
        return mechnorm.bom(path).lines[0]

    return read


def test_the_chain_of_a_cad_export():
    line = next(line for line in mechnorm.bom(TESTS / "inputs/bom-cad-export.txt").lines if line.row == 8)
    assert (line.type, line.designation, line.verdict) == ("roller_chain", "08B-1", "pass")
    assert (line.data["links"], line.data["chain_length_mm"]) == (96, 1219.2)


@pytest.mark.parametrize(
    ("description", "written", "kind", "designation"),
    [
        ("", "08B-1", "roller_chain", "08B-1"),
        ("", "ANSI 40", "roller_chain", "08A-1"),
        ("Roller chain", "ANSI B29.1 ANSI 60-2", "roller_chain", "12A-2"),
        ("Roller chain #35", "", "roller_chain", "06C-1"),
        ("Rollenkette DIN 8187 10 B-2", "4711", "roller_chain", "10B-2"),
        ("Duplex chain 16B", "", "roller_chain", "16B-2"),
        ("", "SPA 1250", "v_belt", "SPA 1250"),
        ("Schmalkeilriemen DIN 7753", "SPZ1000 Lw", "v_belt", "SPZ 1000"),
        ("V-belt SPB-2500", "P-0108", "v_belt", "SPB 2500"),
        ("V-belt", "A 1250", "v_belt", "A 1250"),
        ("Keilriemen 13x1220", "", "v_belt", "A 1250"),
        ("Timing belt", "HTD 800-8M-30", "synchronous_belt", "800-8M-30"),
        ("Timing belt 270L100", "", "synchronous_belt", "270 L 100"),
        ("Timing belt 124 L 050", "", "synchronous_belt", "124 L 050"),
    ],
)
def test_a_standard_part_is_recognised(line_of, description, written, kind, designation):
    line = line_of(description, written)
    assert (line.type, line.designation, line.verdict) == (kind, designation, "pass")


@pytest.mark.parametrize(
    ("description", "verdict", "nearest"),
    [
        ("Roller chain 09B-1", "fail", ["08B-1", "10B-1"]),
        ("Roller chain ANSI 45", "fail", ["08A-1", "10A-1"]),
        ("Roller chain 08B-4", "fail", ["08B-3"]),
        ("Roller chain 08B-1, 95 links", "warn", []),
        ("V-belt SPA 1260", "warn", ["SPA 1250", "SPA 1400"]),
        ("V-belt A42", "warn", ["A 1100", "A 1060"]),
        ("Timing belt 803-8M-30", "fail", ["800-8M-30", "808-8M-30"]),
        ("Timing belt 800-8M-33", "warn", ["800-8M-30", "800-8M-50"]),
    ],
)
def test_an_odd_size_gets_the_nearest(line_of, description, verdict, nearest):
    line = line_of(description)
    assert (line.verdict, [each.change["designation"] for each in line.suggestions]) == (verdict, nearest)


@pytest.mark.parametrize(
    "description",
    [
        *("Sprocket 08B-1 z=17", "Kettenrad 08B-1", "Chain wheel 08B-1", "Connecting link for chain 08B-1"),
        *("Chain tensioner 08B-1", "Flange ANSI 150", "Valve ANSI 40", "Fuse 10A", "16A", "Relay 12A-1"),
        *("Roller chain ANSI 41", "Roller chain ANSI 60H", "Chain guard 10B-1", "Motor 10A for chain drive"),
        *("V-belt pulley SPA 800", "Keilriemenscheibe SPZ 630-2", "Belt guard A 1250", "SPA 125", "A 1250"),
        *("Whirlpool SPA 1250", "Sanding belt 10x330", "Conveyor belt B 1000", "Flat bar 13x1220", "V-belt XPA 1250"),
    ],
)
def test_other_parts_are_left_alone(line_of, description):
    assert line_of(description).type is None


def test_an_offer_must_be_the_same_part(line_of):
    assert line_of("Roller chain", "08A-1", "ANSI 40").verdict == "pass"
    assert line_of("Roller chain", "08B-1", "ANSI 40").verdict == "fail"
    assert line_of("Roller chain", "08B-1, 96 links", "08B-1, 90 links").verdict == "fail"
    assert line_of("V-belt", "SPA 1250", "SPZ 1250").verdict == "fail"
