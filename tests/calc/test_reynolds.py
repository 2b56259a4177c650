import csv
from math import pi, sqrt

import pytest

import mechnorm
from mechnorm.calc.plain_bearing import charts, reynolds, solutions, tabulate
from mechnorm.calc.plain_bearing.reynolds import solve_journal, solve_pad
from support import TESTS


@pytest.mark.parametrize(
    ("solve", "shape"), [(solve_journal, (1, 0.6)), (solve_journal, (0.25, 0.98)), (solve_pad, (1, 2.2))]
)
def test_the_load_converges_with_the_square_of_the_cell_size(solve, shape):
    coarse, middle, fine = (solve(*shape, cells)[0] for cells in (96, 192, 384))
    assert (coarse - middle) / (middle - fine) == pytest.approx(4, rel=0.3)
    assert middle == pytest.approx(fine, rel=0.002)


def test_it_meets_a_solution_by_finite_differences_on_another_grid():
    with (TESTS / "inputs/journal-characteristics.csv").open(encoding="utf-8") as file:
        _, *rows = csv.reader(file)
    assert len(rows) == 312
    for width, eccentricity, *expected in ([float(cell) for cell in row] for row in rows):
        assert charts.journal_factors(width, eccentricity) == pytest.approx(expected, rel=0.01), (width, eccentricity)


def test_a_very_short_bearing_is_ocvirks():
    b, e = 0.03, 0.5
    short = b**2 * e * sqrt(pi**2 * (1 - e**2) + 16 * e**2) / (2 * (1 - e**2) ** 2)
    found = mechnorm.calculate("journal_bearing", width_ratio=b, eccentricity=e)
    assert (found["sommerfeld"], found["side_flow_factor"]) == pytest.approx((short, b * e / 4), rel=0.005)


def test_the_stored_table_is_the_solvers():
    for i, j in ((0, 18), (4, 9), (8, 0)):
        solved = solve_journal(tabulate.JOURNAL_WIDTHS[i], tabulate.ECCENTRICITIES[j])
        assert solutions.JOURNAL[i][j] == pytest.approx(solved, rel=1e-4)
        solved = solve_pad(tabulate.PAD_WIDTHS[i], tabulate.FILM_RATIOS[j % 9])
        assert solutions.PAD[i][j % 9] == pytest.approx(solved, rel=1e-4)


@pytest.mark.parametrize(
    ("width", "eccentricity", "ratio"), [(0.29, 0.987, 1.25), (0.85, 0.55, 2.4), (1.75, 0.013, 8.3)]
)
def test_reading_between_the_lines_costs_under_half_a_percent(width, eccentricity, ratio):
    solved = solve_journal(width, eccentricity)
    assert charts.journal_factors(width, eccentricity) == pytest.approx(solved, rel=0.005)
    assert 1 - charts.eccentricity_at(width, solved.sommerfeld) == pytest.approx(1 - eccentricity, rel=0.005)
    assert charts.pad_factors(width, ratio) == pytest.approx(solve_pad(width, ratio), rel=0.005)


def test_a_solution_that_does_not_converge_gives_no_number(monkeypatch):
    monkeypatch.setattr(reynolds, "MOST_SWEEPS", 1)
    with pytest.raises(KeyError, match="does not converge"):
        mechnorm.calculate("journal_bearing", width_ratio=3.21, eccentricity=0.5)["sommerfeld"]
