"""What the tests that drive a browser share."""

import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def search(page, query):
    """Types into the search box, and gives the results' links once they are all there."""
    page.locator(".ab-search input").fill(query)
    expect(page.locator(".ab-results")).to_have_attribute("aria-busy", "false")
    return page.locator(".ab-results li a")


def accessibility_faults(page, selector):
    """Axe's violations. It is kept from fetching stylesheets, since it looks for an imported one beside the page."""
    options = {"resultTypes": ["violations"], "preload": False}
    return Axe().run(page, context=selector, options=options).response["violations"]


def placeholder_fits(page):
    """Whether the search box could show its placeholder whole as its text."""
    box = page.locator(".ab-search input")
    expect(box).to_have_attribute("placeholder", re.compile("."))
    box.fill(box.get_attribute("placeholder"))
    return box.evaluate("box => box.scrollWidth <= box.clientWidth")


def clipboard(page, kind="text/plain"):
    return page.evaluate("async (kind) => (await (await navigator.clipboard.read())[0].getType(kind)).text()", kind)


def copy(frame, kind):
    """Presses one of the calculator's copy buttons, from the menu if it is not the main one."""
    expect(frame.locator("[data-copy=text]")).to_be_enabled()
    if not frame.locator(f"[data-copy={kind}]").is_visible():
        frame.get_by_text("Other ways to copy").click()
    frame.locator(f"[data-copy={kind}]").click()
    expect(frame.locator(".ab-copied")).to_have_text("Copied.")
