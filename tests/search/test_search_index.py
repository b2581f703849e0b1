"""The search's files, without a browser."""

import json
import random
from datetime import date
from string import ascii_uppercase

import pytest

from adjustbook.catalog.listed import ListedMemo
from adjustbook.search.index import search_files
from adjustbook.search.prose import Prose, from_markdown, sections_of
from adjustbook.search.shards import shard_of
from adjustbook.search.words import spellings_of, starts_of, words_of


def read(markdown):
    return [(x.anchor, x.heading, x.text) for x in sections_of(from_markdown("fees/", markdown))]


def test_a_page_is_read_as_a_reader_sees_it():
    markdown = (
        "---\nowner: zebra\n---\n# Our *fees* &amp; `rates`\n\nLow<!-- <b>secret</b> -->er."
        "<script>let hidden</script>\n\n## Wires {#wire}\n\n"
        "| A | B |\n|-|-|\n| one | two |\n\n<p hidden>unseen <b>too</b></p>\n"
    )
    assert read(markdown) == [("", "Our fees & rates", "Lower."), ("wire", "Wires", "A B one two")]


@pytest.mark.parametrize(
    ("title", "shown"),
    [
        ("Our **fees** and <em>rates</em>", "Our fees and rates"),
        ("[`closing_note`](x.md) &amp; memo_list", "closing_note & memo_list"),
        ("2 * 3 * 4 < 25", "2 * 3 * 4 < 25"),
    ],
)
def test_a_title_shows_no_markup(title, shown):
    assert sections_of(Prose("fees/", title, "<p>Text</p>", {}))[0].heading == shown


def test_an_excluded_heading_takes_its_subsections_with_it():
    markdown = (
        "# Fees\n\n## Staff {data-search-exclude=''}\n\nsecret\n\n### Pay\n\nsecret\n\n"
        "## Public\n\nopen\n\nsecret\n{data-search-exclude=''}\n"
    )
    assert read(markdown) == [("", "Fees", ""), ("public", "Public", "open")]


def test_keywords_and_defined_terms_are_kept_apart_from_the_text():
    html = '<p data-keywords="toll"></p><dl><dt>Wire <b>fee</b></dt><dd>Ten</dd></dl><th scope="row">Levy</th> after'
    [section] = sections_of(Prose("fees/", "Fees", html, {}))
    assert (words_of(section.keywords), words_of(section.terms)) == (["toll"], ["wire", "fee", "levy"])


def test_the_order_of_the_input_changes_no_byte():
    rows = [ListedMemo(900000 + n, date(2030, 1, 2), None, f"Aaa {n} - Split", (f"A{n % 7}",)) for n in range(99)]
    pages = [Prose(f"p{n}/", "Page", f"<p>word{n} shared</p>", {}) for n in range(30)]
    assert list(search_files([], pages, rows)) == list(search_files([], pages[::-1], rows[::-1]))


def test_a_first_result_among_20_000_memos_needs_under_190_kb_of_index():
    """Every company shares two words, the worst case. That leaves 60 KB of the 250 for the scripts."""
    rng, memos, roots = random.Random(1), [], []
    for memo in range(900_000, 920_000):
        root = "".join(rng.choices(ascii_uppercase, k=5))
        company = f"{root.title()}ex Synthetic Holdings"
        card = {"url": f"memos/{memo}/", "root": root, "company": company, "delivers": "x" * 120, "note": "x" * 120}
        names, issuer = f"{memo} {root} {root}1 {memo}A10", " ".join(spellings_of(company))
        texts = {"names": names, "companies": company, "issuer": issuer, "words": f"{memo} reverse split"}
        memos.append({"memo": memo, "card": card, **texts})
        roots += [{"root": name, "home": memo, "cards": [card, card], "dated": []} for name in (root, root + "1")]
    files = dict(search_files([{"memos": memos, "roots": roots}], []))
    tables = json.loads(files["search/edition.json"])["tables"]

    def largest(table):
        return max(len(files[f"search/{table}/{number}.json"]) for number in range(tables[table]))

    starts = {shard_of(word[:2], tables["memo-words"]) for word in words_of(company)}
    words = sum(len(files[f"search/memo-words/{number}.json"]) for number in starts)
    cards, kinds = 8 * largest("memos"), 3 * largest("vocabulary")
    assert kinds + words + cards < 190_000
    assert kinds + largest("names") + largest("memo-words") + cards < 190_000
    # A slip is looked up by four ends, and then what was meant is searched for.
    assert kinds + 4 * largest("spellings") + largest("memo-words") + cards < 190_000


@pytest.mark.parametrize(
    ("name", "starts"),
    [
        ("The Sorrel Brands Co", {"sorrel"}),
        ("Sor-Rel Stores", {"sor", "sorrel"}),
        ("S. R. Quill Inc.", {"sr", "quill", "srquill"}),
        ("&", set()),
    ],
)
def test_the_words_that_a_company_is_called_by(name, starts):
    assert starts_of(name) == starts


def test_the_vocabulary_tells_tickers_from_words_and_only_names_are_respelled():
    rows = [ListedMemo(900000, date(2030, 1, 2), None, "Sorrel Brands - Split", ("ALL", "QQXYZ", "QQXYZ1", "WHELK"))]
    files = dict(search_files([], [Prose("guide/", "Guide", "<p>A whelk of QQXYZ.</p>", {})], rows))

    def table(name):
        return {k: v for path, text in files.items() if f"/{name}/" in path for k, v in json.loads(text).items()}

    ticker, everyday, company = 1, 2, 4
    kinds = [table("vocabulary").get(word) for word in ("qqxyz", "all", "whelk", "sorrel", "qqxyz1")]
    assert kinds == [ticker, ticker + everyday, ticker + everyday, company, None]
    assert table("spellings") == {"so-": ["sorrel"], "-el": ["sorrel"], "br-": ["brands"], "-ds": ["brands"]}
