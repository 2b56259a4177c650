import pytest

from mechnorm import InputError
from mechnorm.calc.units import UNITS
from mechnorm.rules.numbers import read_number


@pytest.mark.parametrize(
    ("written", "unit", "value"),
    [
        ("1.5e3", "N", 1500),
        ("5 000", "h", 5000),
        ("12,5", "mm", 12.5),
        ("1,250,000", "N", 1_250_000),
        ("1.250,5", "N", 1250.5),
        ("−3", "µm", -3),
        ("1.5 kN", "N", 1500),
        ("295 lbf*ft", "N·m", 295 * 4.4482216 * 0.3048),
        ("2 kNm", "N·m", 2000),
        ("24 rev/s", "rpm", 1440),
        ("1450 1/min", "rpm", 1450),
        ("1450 min⁻¹", "rpm", 1450),
        ("25 Hz", "rpm", 1500),
        ("300 N/mm²", "MPa", 300),
        ("212 °F", "°C", 100),
        ("1.89 in", "mm", 48.006),
        ("0.046 Pa*s", "mPa·s", 46),
        ("46 cSt", "mm²/s", 46),
    ],
)
def test_numbers_as_people_write_them(written, unit, value):
    assert read_number(written, unit) == pytest.approx(value)


@pytest.mark.parametrize("unit", sorted(set(UNITS.values())))
def test_every_unit_can_be_written_as_it_is_printed(unit):
    assert read_number(f"2 {unit}", unit) == 2


@pytest.mark.parametrize(
    "written",
    ["1,250", "nan", "inf", "1e999", float("nan"), "ten", "", "3 kg", "3 lb", "3 foo", "1.2.3", True, [1], "9**9**9"],
)
def test_what_is_no_sure_number_is_refused(written):
    with pytest.raises(InputError):
        read_number(written, "N")
