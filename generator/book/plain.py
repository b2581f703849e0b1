"""Plain Markdown: the part of the language that CommonMark and Python-Markdown, with its usual extensions, read alike.

The packaged templates keep to it on the many pages of memos, roots and lists, so that a fast converter can take them.
"""

import re
from functools import cache, lru_cache

_ENTITY = r"&(?:\#[1-9][0-9]{1,4}|amp|lt|gt|quot|nbsp);"
_TEXT = rf"(?:[^\\`*_{{}}\[\]<>&|~^$:+=\n]++|{_ENTITY}|:(?![\w+-]+:)|\+(?!\+)|=(?!=))"
_TAG = r"""</?(?:a|abbr|b|br|code|em|i|small|span|strong|time)(?:[ ][a-z-]++="[^"\\`\[\]<>$\n]*+")*+>"""
_CODE = r"(?<!`)`(?![\s\#:])[^`\\\n]++(?<!\s)`(?!`)"
_LINK = rf"(?<!!)\[{_TEXT}++\]\(https://[\w./?=\#%-]++\)"
_WORDS = rf"(?:{_TEXT}|{_TAG}|{_CODE}|{_LINK})"
_STRESS = "|".join(rf"(?<![^ \n(]){x}(?!\s){_WORDS}++(?<!\s){x}(?![^ \n.,;:)])" for x in (r"\*\*", r"\*"))
# A line may not start as a list, a rule or a block of any extension does, nor be a tag alone.
_LINE = rf"(?![\s\#:!?/+=-]|[0-9]+[.)](?!\S)|{_TAG}(?!.))(?:{_WORDS}|{_STRESS})++(?<!\s)"

_HEADING = re.compile(rf"\#{{1,6}}[ ](?!\s){_TEXT}++(?<![\s\#])")
_PARAGRAPH = re.compile(rf"{_LINE}(?:\n{_LINE})*+")
_LIST = re.compile(rf"\*[ ]{_LINE}(?:\n[* ][ ]{_LINE})*+")
_ELEMENT = re.compile(r"<(div|p|table|details|ol|ul|dl|nav|figure|section|aside)[ >]")
# Python-Markdown and its extensions read these even inside HTML.
_MARKS_IN_HTML = ("\t", "\r", "\x02", "\x03", "```", "~~~", "-8<-", "<!", "<?", "\n#", "\n ")
_MARKDOWN_IN_HTML = re.compile(r"<[^<>]*\smarkdown\b")
_FRONT_MATTER = re.compile(r"---\ntitle: .+\n(?:\w+: .+\n)*---\n+")


def unusual_in_page(source: str) -> str | None:
    """As `unusual`, for a page with its front matter, which must give a title."""
    front = _FRONT_MATTER.match(source)
    return unusual(source[front.end() :]) if front else source[:40]


def unusual(markdown: str) -> str | None:
    """The first block that is not plain, if there is one."""
    blocks = markdown.strip("\n").split("\n\n")
    if not blocks[0].startswith("# "):
        return blocks[0]
    for before, block in zip(["", *blocks], blocks, strict=False):
        if not _is_plain(block) or before[:2] == block[:2] == "* ":
            return block
    return None


@lru_cache(maxsize=512)  # many blocks are the same on every page
def _is_plain(block: str) -> bool:
    if _ELEMENT.match(block):
        if any(mark in block for mark in _MARKS_IN_HTML) or ("markdown" in block and _MARKDOWN_IN_HTML.search(block)):
            return False
        return _is_whole_elements(block)
    pattern = _HEADING if block.startswith("#") else _LIST if block.startswith("* ") else _PARAGRAPH
    return block.replace("\n", "").isprintable() and bool(pattern.fullmatch(block))


def _is_whole_elements(block: str) -> bool:
    """CommonMark's HTML ends at a blank line and Python-Markdown's at the closing tag, so the two must coincide."""
    start = 0
    while element := _ELEMENT.match(block, start):
        depth = 0
        for tag in _tags(element[1]).finditer(block, start):
            depth += -1 if tag[1] else 1
            if not depth:
                break
        if depth or tag.end() == len(block):
            return not depth
        start = tag.end() + 1
        if block[start - 1] != "\n":
            break
    return False


@cache
def _tags(name: str) -> re.Pattern[str]:
    return re.compile(rf"<(?:(/){name}>|{name}[\s>])")
