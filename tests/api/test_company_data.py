import pytest
from sqlalchemy import text

import mechnorm
from mechnorm.kb import store
from support import checked, cli, value

TABLES = {
    "bearings": "Designation;Maker;Bearing type;Bore [mm];Outer diameter [mm];"
    "Width [mm];C [kN];C0 [kN];Limiting speed [rpm]\n"
    "HOUSE-BRG-A;Works;deep groove ball;26;53;15;15,5;8;12000\n6205-2RS;Works;deep groove ball;25;52;15;16;8;7000\n",
    "materials": "material,family,condition,over_mm,up_to_mm,yield_mpa,tensile_min_mpa,"
    "elastic_modulus_mpa,poisson,density_kg_m3,alpha_per_k\n"
    "Works 900,quenched_tempered_steel,QT,0,40,900,1100,210000,0.3,7850,11.5e-6\n"
    "Works 900,quenched_tempered_steel,QT,40,100,800,1000,210000,0.3,7850,11.5e-6\n",
    "splines": "teeth,minor_diameter_mm,major_diameter_mm,width_mm,chamfer_mm,series\n8,33,39,6,0.4,medium\n",
}


def fingerprint():
    return mechnorm.check({"elements": [{"type": "fit"}]}).fingerprint


def test_own_parts_are_imported_whole_used_exported_and_kept(fresh_database, tmp_path):
    before = fingerprint()
    (tmp_path / "bad.csv").write_text(TABLES["bearings"] + "B;Works;deep groove ball;60;53;15;15;8;100\n")
    result = cli("db", "import", "bearings", tmp_path / "bad.csv")
    assert (result.exit_code, "bad.csv:4: the bore" in result.stderr, fingerprint()) == (2, True, before)

    for kind, content in TABLES.items():
        (tmp_path / f"{kind}.csv").write_text(content)
        assert cli("db", "import", kind, tmp_path / f"{kind}.csv", "--source", "WN 12").exit_code == 0
    after = fingerprint()
    for kind in TABLES:
        cli("db", "export", kind, "--output", tmp_path / "again.csv")
        assert cli("db", "import", kind, tmp_path / "again.csv").exit_code == 0
    assert fingerprint() == after != before

    with store.changing() as connection:  # as if a release had come that ships one of the company's names
        connection.execute(text("UPDATE state SET seed_digest = 'older'"))
        connection.execute(
            text("UPDATE spline_straight SET shipped = false, width_mm = 5 WHERE designation = '8x32x36'")
        )
    store.close()
    assert (mechnorm.bearing("house brg a").c_n, mechnorm.bearing("HOUSE-BRG-A").source) == (15500, "WN 12")
    assert mechnorm.bearing("Works 6205-2RS").limiting_speed_rpm == 7000
    report = checked("rolling_bearing", designation="HOUSE-BRG-A", radial_force_n=1550, speed_rpm=1000)
    assert value(report, "l10_mrev") == pytest.approx(1000)
    assert mechnorm.material("works900", 60).yield_mpa == 800
    assert (mechnorm.spline("8x33x39").width_mm, mechnorm.spline("8x32x36").width_mm) == (6, 5)
    assert checked("spline", designation="8x33x39", length_mm=50, torque_nm=300).verdict in ("pass", "warn")


@pytest.mark.parametrize(
    ("kind", "old", "new", "cause"),
    [
        ("materials", "Works 900", "C45", "a name of C45 already"),
        ("materials", "40,100", "30,100", "overlaps"),
        ("materials", "900,1100", "1100,900", "must each rise"),
        ("bearings", "C [kN]", "c_n", "If it is in kN"),
        ("splines", "8,33,39", "8,32,38", "a standard size"),
        ("splines", "teeth,", "count,", "no column teeth"),
    ],
)
def test_bad_rows_are_refused(tmp_path, kind, old, new, cause):
    (tmp_path / "a.csv").write_text(TABLES[kind].replace(old, new))
    result = cli("db", "import", kind, tmp_path / "a.csv")
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr
