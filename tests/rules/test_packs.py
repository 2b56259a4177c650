import pytest

import mechnorm
from support import checked, cli, errors, finding

LIFE = {"id": "house.life", "type": "rolling_bearing", "value": "l10_h", "min": 20000}
# SKF 6205 has C = 14.8 kN: at 1480 N it makes 1000 million turns, which is 20 000 h at 833.3 rpm.
BEARING = {"id": "a", "type": "rolling_bearing", "designation": "SKF 6205", "radial_force_n": 1480, "speed_rpm": 833}
SPLINE = {
    "designation": "8x36x40",
    "length_mm": 30,
    "torque_nm": 900,
    "mounting": "fixed",
    "duty": "medium",
    "hardened": False,
}
WAIVER = {"rule": "spline.flank_pressure", "reason": "Proven on the rig", "by": "Design office"}


def pack(*rules):
    return {"pack": "house", "version": 3, "rules": list(rules)}


def test_a_pack_adds_a_rule_that_suggestions_obey_and_changes_the_fingerprint():
    design = {"elements": [BEARING, BEARING | {"id": "b", "speed_rpm": 834}]}
    plain, report = mechnorm.check(design), mechnorm.check(design, rules=[pack(LIFE)])
    assert [finding(element, "house.life").status for element in report.elements] == ["pass", "fail"]
    assert (plain.verdict, report.packs[0].version) == ("pass", 3)
    assert plain.fingerprint != report.fingerprint
    cured = BEARING | {"speed_rpm": 834} | report.elements[1].suggestions[0].change
    assert mechnorm.check({"elements": [cured]}, rules=pack(LIFE)).verdict in ("pass", "warn")


@pytest.mark.parametrize(("required", "verdict"), [(True, "incomplete"), (False, "pass")])
def test_a_rule_that_lacks_an_input(required, verdict):
    rule = {"id": "house.fillet", "type": "rolling_bearing", "require": "shaft_fillet_mm < 1", "required": required}
    assert mechnorm.check({"elements": [BEARING]}, rules=[pack(rule)]).verdict == verdict


def test_a_rule_reaches_the_parts_of_other_types():
    rule = {"id": "house.fine", "type": "tolerance", "value": "tolerance_um", "min": 20}
    report = mechnorm.check({"elements": [{"type": "fit", "designation": "50 H7/g6"}]}, rules=[pack(rule)]).elements[0]
    assert [finding(report, "house.fine", part).status for part in ("hole", "shaft")] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("value: l10_hours\n    min: 1", 'Did you mean "l10_h"'),
        ("require: __import__('os')", "may call only"),
        ("require: designation.upper", "may use only"),
        ("require: l10_h", "not a condition"),
        ("require: [l10_h > 1, speed_rpm < 9]", "Join conditions"),
        ("require: 1 if l10_h > 1 else 2", "not a condition"),
        ("min: 20,000\n    value: l10_h", "without a comma"),
        ("require: given(l10_h) != 'yes'", "compares text with a condition"),
        ("require: designation != 6205", "compares text with a number"),
        ("require: duty != 'schock'", "never 'schock'"),
        ("require: duty == 'shock' or 'quiet'", "must join conditions"),
        ("minimum: 1\n    value: l10_h", "unknown key"),
        ("min:\n    max: 1\n    value: l10_h", "is empty"),
        ("severity: fatal\n    require: true", "'fail' or 'warn'"),
    ],
)
def test_a_bad_rule_is_refused_with_its_line(tmp_path, lines, cause):
    (path := tmp_path / "house.yaml").write_text(
        f"pack: h\nrules:\n  - id: h.a\n    type: rolling_bearing\n    {lines}\n"
    )
    result = cli("check", "-", "--rules", path, stdin="elements: [{type: fit}]")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.startswith(f"{path}:5: ")
    assert cause in result.stderr


@pytest.mark.parametrize(
    "packs", [[pack(LIFE, LIFE)], [pack(LIFE | {"id": "rolling_bearing.life"})], [pack(LIFE), pack(LIFE | {"min": 1})]]
)
def test_an_id_is_used_once_and_a_norm_cannot_be_replaced(packs):
    with pytest.raises(mechnorm.InputError, match="the id"):
        mechnorm.check({"elements": [BEARING]}, rules=packs)


def test_a_waiver_stands_beside_the_figures():
    assert checked("spline", **SPLINE).verdict == "fail"
    report = checked("spline", **SPLINE, waivers=[WAIVER])
    found = finding(report, "spline.flank_pressure")
    assert (report.verdict in ("pass", "warn"), found.status, found.waiver.by) == (True, "waived", "Design office")
    assert found.value > found.limit


def test_a_waiver_does_not_stand_in_for_a_missing_load():
    report = checked("spline", **SPLINE | {"torque_nm": None}, waivers=[WAIVER])
    assert (report.verdict, "does not count" in " ".join(report.notes)) == ("incomplete", True)


@pytest.mark.parametrize(
    ("change", "cause"), [({"rule": "spline.flank_presure"}, "Did you mean"), ({"reason": ""}, "a `reason`")]
)
def test_a_waiver_needs_a_real_rule_and_a_reason(change, cause):
    assert cause in errors(checked("spline", **SPLINE, waivers=[WAIVER | change]))
