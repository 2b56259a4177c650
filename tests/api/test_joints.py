from support import checked, cli, cli_json

ARGUMENTS = ["joints", "--torque", "600", "--diameter", "40", "--material", "C45"]


def test_each_joint_passes_as_it_is_listed_and_a_much_shorter_one_does_not():
    found = cli_json(*ARGUMENTS)
    assert [joint["joint"] for joint in found] == ["key", "straight spline", "involute spline", "press fit"]
    for joint in (joint for joint in found if joint["element"]):
        type_name = joint["element"].pop("type")
        report = checked(type_name, **joint["element"])
        assert (report.verdict, report.utilisation <= 1) == (joint["verdict"], True)
        assert checked(type_name, **joint["element"] | {"length_mm": 0.6 * joint["length_mm"]}).verdict != "pass"
    assert sum(joint["element"] is not None for joint in found) >= 3


def test_where_nothing_passes_it_says_so():
    result = cli("joints", "--torque", "80 kNm", "--diameter", "20", "--material", "C45")
    assert (result.exit_code, result.stdout.count("none passes")) == (1, 4)
    assert "No fit can pass" in result.stdout
    assert "needs length_mm" not in result.stdout


def test_an_unknown_material_is_an_input_error():
    assert cli(*ARGUMENTS[:-1], "C44x").exit_code == 2
