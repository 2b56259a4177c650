"""The web page and the HTML report, in Chromium."""

import json
import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

import mechnorm
from servers import serving
from support import ROOT, TESTS, cli

MARKUP = "<img src=x onerror=alert(1)><b>Pump</b>"
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture
def page(browser):
    """As narrow as a phone. A script's error, a dialog, or a request to another host fails the test."""
    page, faults = browser.new_page(viewport={"width": 390, "height": 800}), []
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.route(
        lambda url: url.startswith("http") and "//127.0.0.1:" not in url,
        lambda route: (faults.append(route.request.url), route.abort()),
    )
    yield page
    page.close()
    assert faults == []


def fits_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize(
    ("query", "text"), [("50 H7/s6", "interference"), ("6205", "52 mm"), ("8x32x36", "ISO 14"), ("42CrMo4", "1.7225")]
)
def test_search_by_keyboard_at_an_address_that_can_be_shared(server, page, query, text):
    page.goto(server.address)
    page.get_by_role("searchbox").fill(query)
    page.keyboard.press("Enter")
    page.wait_for_url("**/?q=*")
    page.reload()
    expect(page.locator("main")).to_contain_text(text)
    expect(page.locator("figure svg").first).to_be_visible()
    assert fits_the_screen(page)


def test_fill_a_form_apply_a_suggestion_and_download_the_design(server, page, tmp_path):
    page.goto(server.address)
    page.get_by_role("link", name="spline", exact=True).click()
    page.get_by_role("button", name="Fill in an example").click()
    page.locator("[name=name]").fill(MARKUP)
    page.locator("[name=torque_nm]").fill("3 kNm")
    page.keyboard.press("Enter")
    expect(page.locator(".report h1")).to_have_text(f"FAIL {MARKUP}")
    assert fits_the_screen(page)
    page.get_by_role("button", name="Apply").first.click()
    expect(page.locator(".report h1")).to_have_text(f"PASS {MARKUP}")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download YAML").click()
    download.value.save_as(tmp_path / "design.yaml")
    report = mechnorm.check(tmp_path / "design.yaml")
    assert (report.name, report.verdict) == (MARKUP, "pass")

    page.get_by_role("link", name="Past runs").click()
    page.get_by_role("link", name=MARKUP).first.click()
    expect(page.locator(".report h1")).to_have_text(f"PASS {MARKUP}")


@pytest.mark.parametrize(
    ("path", "text"),
    [(ROOT / "examples/gearbox-overloaded.yaml", "H7/u6"), (TESTS / "inputs/bom-german-excel.csv", "8x36x41")],
    ids=["design", "list"],
)
def test_upload_a_file(server, page, path, text):
    page.goto(server.address)
    page.locator("[type=file]").set_input_files(path)
    expect(page.locator(".report")).to_contain_text(text)


def test_the_page_and_the_api_reference_ask_for_a_key(page, tmp_path):
    with serving(f"sqlite:///{tmp_path / 'locked.db'}") as server:
        key = server.command("keys", "create", "reader", "--role", "read")
        server.until("/v1/types", 401)
        page.goto(f"{server.address}/?q=6205")
        page.get_by_label("Key", exact=True).fill(key)
        page.keyboard.press("Enter")
        expect(page.locator("main")).to_contain_text("52 mm")
        page.get_by_role("link", name="API").click()
        expect(page.locator("#reference")).to_contain_text("/v1/checks")


def test_the_html_report_stands_alone(page, tmp_path):
    fit = {"id": MARKUP, "type": "fit", "designation": "50 H7/g6", "required_kind": "transition"}
    design = json.dumps({"name": MARKUP, "elements": [fit]})
    assert cli("check", "-", "--output", tmp_path / "report.html", stdin=design).exit_code == 1
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator("h1")).to_have_text(f"FAIL {MARKUP}")
    assert [
        page.locator(selector).count() > 0 for selector in ("svg", "mfrac", ".suggestions li", "img, script, link")
    ] == [True, True, True, False]
