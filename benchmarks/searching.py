"""Time and bytes from opening a page in a fresh browser to its first search result."""

import shutil
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright


def find_chromium() -> str | None:
    names = ("chromium-headless-shell", "chromium", "chromium-browser")  # the first opens a page much sooner
    return next(filter(None, map(shutil.which, names)), None)


def first_result(site: Path, query: str) -> tuple[float, int]:
    """The bytes are those of every file with "search" in its path, and of all that the search loads, uncompressed."""
    sizes: list[int] = []
    typing = threading.Event()

    class Handler(SimpleHTTPRequestHandler):
        def send_header(self, keyword: str, value: str) -> None:
            counts = "search" in self.path or (typing.is_set() and ".js" in self.path)
            if keyword == "Content-Length" and counts:
                sizes.append(int(value))
            super().send_header(keyword, value)

        def log_message(self, format: str, *args: Any) -> None:
            pass

    with (
        ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=str(site))) as server,
        sync_playwright() as tool,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = tool.chromium.launch(executable_path=find_chromium())
        page = browser.new_page()
        start = time.perf_counter()
        page.goto(f"http://127.0.0.1:{server.server_port}/", wait_until="domcontentloaded")
        typing.set()
        page.fill(".ab-search input", query)
        # Any search lists something, so only a memo shows that this one worked.
        page.wait_for_function("() => document.querySelector('.ab-results li [href*=\"/memos/\"]')", polling=10)
        seconds = time.perf_counter() - start
        page.wait_for_timeout(1000)  # so that the bytes include the rest of the first page of results
        browser.close()
        server.shutdown()
    return seconds, sum(sizes)
