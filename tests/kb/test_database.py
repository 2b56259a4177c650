import csv
import os
import sqlite3
import subprocess
import sys

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import func, inspect, select, text

import mechnorm
from mechnorm.calc.evidence import LEVELS
from mechnorm.kb.database import VERSION_TABLE, Database
from mechnorm.kb.seeding import FOLDER
from mechnorm.kb.store import rows
from mechnorm.kb.tables import facts, table_of
from mechnorm.kb.tables.base import Model

LOOK_UP = "import mechnorm; print(mechnorm.limits(50, 'H7').upper_um)"
DIE_WHILE_SEEDING = """
import os, sqlalchemy
from mechnorm.kb.database import Database
database = Database()
@sqlalchemy.event.listens_for(database.engine, "after_cursor_execute")
def die(connection, cursor, statement, *rest):
    if statement.startswith("INSERT INTO materials"):
        os._exit(9)
database.upgrade()
"""


def python(code, **environment):
    variables = {name: value for name, value in (os.environ | environment).items() if value}
    return subprocess.Popen([sys.executable, "-c", code], env=variables, stdout=subprocess.PIPE, text=True)


def assert_whole(database):
    with database.connect() as connection:
        for name, model in facts().items():
            with (FOLDER / f"{name}.csv").open(encoding="utf-8", newline="") as file:
                shipped = len(list(csv.DictReader(file)))
            assert connection.scalar(select(func.count()).select_from(table_of(model))) == shipped, name


def test_a_kill_during_seeding_and_then_two_starts_at_once_leave_a_whole_database(empty_url):
    killed = python(DIE_WHILE_SEEDING, MECHNORM_DATABASE_URL=empty_url)
    killed.communicate()
    database = Database(empty_url)
    assert (killed.returncode, database.status().schema) == (9, None)

    rivals = [python(LOOK_UP, MECHNORM_DATABASE_URL=empty_url) for _ in range(2)]
    assert [rival.communicate()[0] for rival in rivals] == ["25\n", "25\n"]
    assert database.status().revision == 1
    assert_whole(database)


def test_models_and_migrations_agree(empty_url):
    database = Database(empty_url)
    database.upgrade()
    facts()
    with database.connect() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": VERSION_TABLE, "compare_type": True})
        assert compare_metadata(context, Model.metadata) == []
        for table in Model.metadata.sorted_tables:  # Alembic does not compare these
            declared = sum(hasattr(constraint, "sqltext") for constraint in table.constraints)
            assert len(inspect(connection).get_check_constraints(table.name)) == declared, table.name


def test_a_release_replaces_shipped_rows_and_keeps_the_others(empty_url):
    database = Database(empty_url)
    database.upgrade()
    with database.connect() as connection:
        connection.execute(text("UPDATE state SET seed_digest = 'older'"))
        connection.execute(text("UPDATE iso286_grades SET tolerance_um = 1"))
        connection.execute(text("UPDATE roughness_by_process SET shipped = false, process = 'own' WHERE id = 1"))
        connection.commit()
    assert database.upgrade().is_current
    with database.connect() as connection:
        assert connection.scalar(text("SELECT max(tolerance_um) FROM iso286_grades")) == 33000
        assert connection.scalars(text("SELECT process FROM roughness_by_process WHERE NOT shipped")).all() == ["own"]


def test_every_row_has_its_source_and_evidence():
    for name, model in facts().items():
        assert all(row.source and row.evidence in LEVELS for row in rows(model)), name
    assert len(mechnorm.table("bearing_catalogue")) == 3078


def test_a_newer_or_damaged_database_is_refused_and_left_alone(tmp_path):
    newer, damaged = tmp_path / "newer.db", tmp_path / "damaged.db"
    with sqlite3.connect(newer) as connection:
        connection.execute(f"CREATE TABLE {VERSION_TABLE} AS SELECT '9999' AS version_num")
    damaged.write_bytes(b"not a database" * 100)
    for path, cause in {newer: "newer mechnorm", damaged: "Cannot use the database"}.items():
        before = path.read_bytes()
        with pytest.raises(mechnorm.KnowledgeBaseError, match=cause):
            Database(f"sqlite:///{path}").upgrade()
        assert path.read_bytes() == before


def test_importing_opens_no_database_and_a_home_that_cannot_be_written_does_no_harm(tmp_path):
    (tmp_path / "file").touch()
    code = f"import sys, mechnorm; assert 'sqlalchemy' not in sys.modules; {LOOK_UP}"
    assert python(code, MECHNORM_DATABASE_URL="", XDG_DATA_HOME=str(tmp_path / "file/data")).communicate()[0] == "25\n"
