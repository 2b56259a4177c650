"""The audit trail and the keys, on SQLite and on PostgreSQL."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import httpx

from servers import serving
from support import cli

FIT = {"elements": [{"id": "a", "type": "fit", "designation": "50 H7/g6"}]}


def ids(response):
    return [run["id"] for run in response.json()["items"]]


def test_runs_and_keys(empty_url):
    with serving(empty_url) as server:
        list_and_repeat(server)
        lock(server)


def list_and_repeat(server):
    designs = [FIT | {"name": "nul \0", "metadata": {"part": part}} for part in (4711, "B'2")]
    designs.append({"elements": [{"type": "fit", "metadata": {"part": 4711}}]})
    runs = [server.post("/v1/checks", json=design).json() for design in designs]
    a, b, c = (run["id"] for run in runs)
    assert server.get(f"/v1/checks/{a}").json()["name"] == "nul \0"
    today = runs[0]["created_at"][:10]
    queries = {"verdict=pass": [b, a], "metadata=part=4711": [c, a], "metadata=part=B'2": [b], "until=2001-01-01": []}
    for query, wanted in (queries | {f"since={today}&until={runs[2]['created_at'][:10]}": [c, b, a]}).items():
        assert ids(server.get(f"/v1/checks?{query}")) == wanted, query
    first = server.get("/v1/checks?limit=2")
    assert (ids(first), ids(server.get(f"/v1/checks?before={first.json()['next']}"))) == ([c, b], [a])

    def once(design):
        return server.post("/v1/checks", json=design, headers={"Idempotency-Key": "k"})

    with ThreadPoolExecutor(6) as pool:
        assert len({response.json()["id"] for response in pool.map(once, [FIT] * 6)}) == 1
    assert once(designs[0]).status_code == 409


def lock(server):
    keys = {role: server.command("keys", "create", f"{role}er", "--role", role) for role in ("read", "check", "admin")}
    server.until("/v1/types", 401)
    pack = {"rules": [{"id": "h.a", "type": "fit", "require": "size_mm > 1"}]}
    for role, statuses in {"read": [200, 403, 403], "check": [200, 201, 403], "admin": [200, 201, 201]}.items():
        key = {"headers": {"Authorization": f"Bearer {keys[role]}"}}
        answers = [
            server.get("/v1/checks", **key),
            server.post("/v1/checks", json=FIT, **key),
            server.put("/v1/packs/h", json=pack, **key),
        ]
        assert [answer.status_code for answer in answers] == statuses
    assert answers[1].json()["key_name"] == "adminer"
    assert [server.get(path).status_code for path in ("/", "/healthz", "/static/page.js", "/openapi.json")] == [
        200,
        200,
        200,
        401,
    ]
    server.command("keys", "revoke", "adminer")
    assert server.post("/v1/checks", json=FIT, **key).status_code == 401


def test_keys_are_stored_as_hashes_and_needed_beyond_loopback(fresh_database, monkeypatch):
    started = []
    monkeypatch.setattr("uvicorn.run", lambda _app, **options: started.append(options["host"]))
    refused = cli("serve", "--host", "plant.example")
    assert (refused.exit_code, "keys create" in refused.stderr, started) == (2, True, [])
    secret = cli("keys", "create", "plm").stdout.strip()
    assert secret not in cli("keys", "list", "--format", "json").stdout
    assert cli("keys", "create", "plm").exit_code == cli("keys", "revoke", "other").exit_code == 2
    assert (cli("serve", "--host", "plant.example").exit_code, started) == (0, ["plant.example"])


def test_two_servers_share_one_postgresql_and_outlive_its_restart(postgres, tmp_path):
    with serving(postgres.new_database(), 2) as (one, other):
        one.put("/v1/packs/h", json={"rules": [{"id": "h.a", "type": "fit", "require": "size_mm > 60"}]})
        run = other.post("/v1/checks?rules=h", json=FIT).json()
        assert (run["verdict"], one.get(f"/v1/checks/{run['id']}").json()) == ("fail", run)

        (path := tmp_path / "own.csv").write_text(
            "teeth,minor_diameter_mm,major_diameter_mm,width_mm,chamfer_mm,series\n8,33,39,6,0.4,medium"
        )
        assert other.get("/v1/splines?designation=8x33x39").status_code == 422
        one.command("db", "import", "splines", path)
        other.until("/v1/splines?designation=8x33x39", 200)

        postgres.stop()
        try:
            assert [one.get("/healthz").status_code, one.post("/v1/checks", json=FIT).status_code] == [503, 503]
        finally:
            postgres.start()
        assert one.get(f"/v1/checks/{run['id']}").json() == run


def test_a_server_killed_under_load_has_lost_no_acknowledged_run(fresh_database):
    from mechnorm.kb import runs

    acknowledged, enough = [], threading.Event()

    def load():
        with suppress(httpx.TransportError):
            while True:
                acknowledged.append(server.post("/v1/checks", json=FIT).json()["id"])
                if len(acknowledged) >= 30:
                    enough.set()

    with serving(fresh_database) as server, ThreadPoolExecutor(4) as pool:
        loads = [pool.submit(load) for _ in range(4)]
        was_enough = enough.wait(60)
        server.process.kill()
    assert (was_enough, [each.exception() for each in loads]) == (True, [None] * 4)
    assert all(runs.get(run_id) for run_id in acknowledged)


def test_a_long_check_does_not_hold_up_look_ups(server):
    long = {"elements": [{"type": "fit", "designation": f"{10 + n / 100} H7/g6"} for n in range(600)]}
    with ThreadPoolExecutor(1) as pool:
        running, answered = pool.submit(server.post, "/v1/checks", json=long), 0
        while not running.done():
            answered += server.get("/healthz").is_success and server.get("/v1/fits?designation=50H7").is_success
    assert (running.result().status_code, answered >= 5) == (201, True)
