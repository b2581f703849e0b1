import gc
import os
import re
import shutil
from contextlib import ExitStack
from importlib.util import find_spec

import pytest
from hypothesis import settings

from helpers import REPOSITORY, build, require, run, served

_ELSEWHERE = re.compile(r"https?://(?!(127\.0\.0\.1|intranet\.test):)")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")
gc.set_threshold(50_000)  # builds make many objects that last, which need not be looked over so often


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """No more than the cores: each worker starts a browser and builds the site."""
    return min(os.cpu_count() or 1, 8)


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    """No test reads the checkout's mkdocs.yml, or writes in the checkout, by accident."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout. A test is skipped if there is none, and fails if only its own file is missing."""
    folder = REPOSITORY.parent / "shared"
    if not folder.is_dir():
        pytest.skip("needs ../shared, which holds OCC's memo texts and the acceptance cases")
    return folder


@pytest.fixture
def project(tmp_path):
    """A new project with its sample record, memo 49750."""
    assert run("new", tmp_path / "project").exit_code == 0
    return tmp_path / "project"


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """This repository's site, built in a copy."""
    copy = tmp_path_factory.mktemp("repository")
    for folder in ("adjustments", "docs"):
        shutil.copytree(REPOSITORY / folder, copy / folder)
    shutil.copy(REPOSITORY / "mkdocs.yml", copy)
    build(copy, "--site-dir", copy / "host/desk/options")
    return copy / "host/desk/options"


@pytest.fixture(scope="session")
def url(site):
    """The site is always served under a sub-path."""
    with served(site.parent.parent) as host:
        yield host + "desk/options/"


@pytest.fixture(scope="session")
def browser():
    """Playwright is imported here, so that the tests which drive no browser run without it."""
    require(find_spec("playwright"), "needs Playwright")
    from playwright.sync_api import sync_playwright

    from benchmarks.searching import find_chromium

    program = find_chromium()
    require(program, "needs chromium on PATH")
    with sync_playwright() as playwright:
        # To the browser, intranet.test is a plain-http host that is not localhost. No other host can be reached.
        rules = "--host-resolver-rules=MAP intranet.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = playwright.chromium.launch(executable_path=program, args=[rules, "--no-proxy-server"])
        yield browser
        browser.close()


@pytest.fixture
def serve():
    """Serves a folder and gives its address. `page` asks for this so that it leaves first: it may still be loading."""
    with ExitStack() as servers:
        yield lambda directory: servers.enter_context(served(directory))


@pytest.fixture(scope="session")
def _tab(browser):
    """One for all tests, since opening a tab takes longer than most of them."""
    faults, origins = [], set()
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        context.on("response", lambda x: x.status >= 400 and "absent" not in x.url and faults.append(x.url))
        context.on("request", lambda x: _ELSEWHERE.match(x.url) and faults.append(x.url))
        page.on("framenavigated", lambda frame: origins.update(re.findall("^http://[^/]+", frame.url)))
        yield page, context.new_cdp_session(page), faults, origins


@pytest.fixture
def page(_tab, serve):
    """A script error, a missing file or a request to another host fails the test. The tab is left as it was found."""
    page, devtools, faults, origins = _tab
    size = page.viewport_size
    faults.clear()
    yield page
    page.goto("about:blank")
    while origins:  # Material remembers the color scheme
        devtools.send("Storage.clearDataForOrigin", {"origin": origins.pop(), "storageTypes": "local_storage"})
    page.unroute_all()
    page.emulate_media(media="null", color_scheme="light")
    page.set_viewport_size(size)
    assert [fault for fault in faults if not str(fault).endswith("favicon.ico")] == []
