"""The fenced `adjustbook` block."""

import re

import pytest
from markdown import markdown
from mkdocs.config import load_config

from adjustbook.plugin.converter import BLOCKS
from adjustbook.plugin.results import Results
from adjustbook.settings import read_settings
from helpers import build, contents

CALL = "answer CP1 --price CP=72.50 --strike 270 --call"
WORTH = "$29,909.00"  # 288.4 x 72.50 + 9,000


def results_for(project):
    config = project / "mkdocs.yml"
    return Results(read_settings(config), load_config(str(config)), lenient=False)


def converted(project, text, *extensions, **options):
    configs = {BLOCKS: {"result": results_for(project)}, "pymdownx.superfences": options}
    return markdown(text, extensions=[*extensions, "admonition", BLOCKS], extension_configs=configs)


@pytest.mark.parametrize(
    ("extension", "options"),
    [("fenced_code", {}), ("pymdownx.superfences", {}), ("pymdownx.superfences", {"preserve_tabs": True})],
)
def test_a_block_stands_wherever_a_fence_can(project, extension, options):
    text = f"""Before
```adjustbook
{CALL}
```
After

!!! note
    ~~~ adjustbook
    $ adjustbook answer \u201cCP1 220121C00270000\u201d \\
        --price CP=72.50
    ~~~

> ```{{.adjustbook}}
> show KSU
> ```

````markdown
```adjustbook
answer SAMPLE
```
````

<!--
```adjustbook
answer GONE
```
-->
"""
    page = converted(project, text, extension, "pymdownx.arithmatex", **options)
    first, note, quote, sample = re.split(r'<div class="admonition note">|</?blockquote>', page)
    assert re.fullmatch(r'<p>Before</p>\s*<div class="ab-answer ab-block">.*</div>\s*<p>After</p>\s*', first, re.S)
    assert (WORTH in first, WORTH in note, "CP1 = 2.884 (CP) + 90.00" in quote) == (True, True, True)
    assert ("answer SAMPLE" in sample, "ab-block" in sample, "arithmatex" in page) == (True, False, False)


def test_each_bad_block_is_named_with_its_line(project):
    bad = {
        "answer ZZZ1": "ZZZ1 is not in this catalog",
        "answer CP1 --strik 5": "--strik",
        "answer CP1 --call --put": "not both",
        "answer CP1 --help": "--help",
        "answer CP1; touch made": "unexpected extra argument",
        'answer "$(touch made)"': "is not a root",
        "answer 'CP1": "no closing quotation",
        "answer CP1 --adjustments elsewhere": "leave out --adjustments",
        "import memo.txt": "must start with answer or show",
        "": "it is empty",
        "answer " + "A" * 2_000: "limit of 2,000",
    }
    fences = "".join(f"```adjustbook\n{text}\n```\n" for text in bad)
    (project / "docs/help.md").write_text(f"---\ntitle: Help\n---\n{fences}```adjustbook\nanswer CP1\n")
    problems = list(results_for(project).problems())
    assert [(x.path, x.line) for x in problems] == [("project/docs/help.md", 4 + 3 * x) for x in range(len(bad) + 1)]
    causes = [*bad.values(), "never closed"]
    assert [(cause, x.message) for cause, x in zip(causes, problems, strict=True) if cause not in x.message] == []
    assert list(project.parent.rglob("made")) == []


def test_a_bad_block_stops_the_build_and_leaves_the_site(project):
    page = project / "docs/about.md"
    page.write_bytes(f"\ufeff# About\r\n\r\n```adjustbook\r\n{CALL}\r\n```\r\n".encode())
    build(project)
    good = contents(project / "site")
    assert WORTH in good["about/index.html"].decode()
    page.write_bytes(page.read_bytes().replace(b"CP=", b"XYZ="))
    failure = build(project, check=False)
    assert (failure.returncode, "Traceback" in failure.stderr) == (1, False)
    assert "docs/about.md:3: adjustbook block: CP1 does not deliver XYZ" in failure.stderr
    assert contents(project / "site") == good


def test_a_block_takes_the_readers_own_terms_and_a_whole_position(project):
    option = "answer 'SSA1 $10 Call 1/15/2027' --delivers '5 SSA + $30' --price 300 --premium 2 --brief"
    rest = "--shares 5 --share-cost 190 --leg 'short 1 SSA1 $12 Call 1/15/2027 @ 1'"
    html = converted(project, f"```adjustbook\n{option} {rest}\n```")
    # The spread makes 100 x (12 - 10) - 100, and the shares 5 x (300 - 190).
    assert "whole position would make $650.00" in html
