"""Text as the words that the search box compares."""

import re
import unicodedata
from functools import lru_cache
from itertools import pairwise

# Ends a spelling that the text does not have as a word of its own, so that the browser can be stricter with it.
DERIVED = "+"
LONGEST = 40
_TICKER = 5

_UNSPACED = "\u3040-\u30ff\u3400-\u9fff"  # Chinese and Japanese put no spaces between words
_WORD = re.compile(rf"[{_UNSPACED}]|[^\W_{_UNSPACED}]+")
_SILENT = re.compile("['`\u2018\u2019\u02bc\u00ad\u0300-\u036f\u200b-\u200f\ufeff]")
_INNER_CAPITAL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_COMPOUND = re.compile(r"\b\w+(?:(?:[-&/.]|(?<=\b\w)\. )\w+)+")
_INITIALS = re.compile(r"(?<=\b\w) (?=\w\b)")


def words_of(text: str) -> list[str]:
    """In lower case, without accents or apostrophes. Mirrored in search-words.js."""
    plain = _SILENT.sub("", unicodedata.normalize("NFKD", text.replace("\u00b4", ""))).lower()
    return [word[:LONGEST] for word in _WORD.findall(plain)]


def compounds_of(text: str) -> list[str]:
    """Words with marks inside, as they are typed without: spinoff, jpmorgan, att."""
    return ["".join(words_of(compound))[:LONGEST] for compound in _COMPOUND.findall(text)]


def starts_of(name: str) -> set[str]:
    """The words that a company is called by: "The Wal-Mart Co" is Wal or Walmart, "W. P. Carey" WP or Carey."""
    words = _INITIALS.sub("", " ".join(words_of(name))).removeprefix("the ").split()
    if not words:
        return set()
    run_together = {"".join(words[:2])} if len(words[0]) < _TICKER else set()
    return {*words[: 2 if len(words[0]) <= 2 else 1], *run_together}


@lru_cache(maxsize=256)
def spellings_of(name: str) -> frozenset[str]:
    """A company's words, and the other ways to part them: "J.P. Morgan" is also JP and JPMorgan, "JPMorgan" Morgan."""
    words = words_of(name)
    joined = _INITIALS.sub("", " ".join(words)).split()
    derived = {*joined, *map("".join, pairwise(joined[:2])), *compounds_of(name)}
    if ("united", "states") in pairwise(words):
        derived.add("us")
    # A short part, as the Abb of AbbVie, may be another company's ticker.
    derived.update(part for part in words_of(_INNER_CAPITAL.sub(" ", name)) if len(part) > _TICKER)
    derived |= {word[0] for word in words if word[0].isalpha()}  # for the first letter of a word still being typed
    return frozenset(words) | {word + DERIVED for word in derived.difference(words)}
