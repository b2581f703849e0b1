"""The pages of the manual whose examples need a browser: to print a memo as a PDF, and to try a published site."""

import html

from playwright.sync_api import expect

from helpers import MEMOS
from manual import NEED_A_BROWSER, follow, shell

ADDING_A_MEMO, PUBLISHING = NEED_A_BROWSER


def test_adding_a_memo(project, page):
    memo = (MEMOS / "reverse-split-rename.txt").read_text(encoding="utf-8")
    page.set_content(f"<pre style='white-space: pre-wrap'>{html.escape(memo)}")
    page.pdf(path=project / "inbox/900101.pdf")
    follow(ADDING_A_MEMO, project)


def test_publishing_with_git_and_with_zensical(project, page, serve):
    shell("git init -q --bare ../origin && git init -q && git remote add origin ../origin", project)
    shell("git add . && git commit -qm Start", project)
    follow(PUBLISHING, project)
    assert "2.884" in shell("git show gh-pages:memos/49750/index.html", project.parent / "origin")

    host = serve(project)
    page.goto(host + "public/")
    page.locator(".ab-search input").fill("CP1 220121C00270000")
    page.keyboard.press("Enter")
    page.get_by_label("CP price").fill("72.50")
    expect(page.locator(".ab-answer")).to_contain_text("$29,909.00")  # 288.4 x 72.50 + 9,000
