"""What the tests that drive a browser share."""

from playwright.sync_api import expect


def search(page, query):
    """Types into the search box, and gives the results' links once they are all there."""
    page.locator(".ab-search input").fill(query)
    expect(page.locator(".ab-results")).to_have_attribute("aria-busy", "false")
    return page.locator(".ab-results li a")
