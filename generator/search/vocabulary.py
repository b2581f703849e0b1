"""Two small tables: what each typed word may be, and which known words lie one slip away from it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from .everyday import EVERYDAY
from .prose import Section
from .shards import Tables
from .words import starts_of, words_of

# A word's value is the sum of what it may be. Mirrored in search-subjects.js.
TICKER, EVERYDAY_WORD, COMPANY_START = 1, 2, 4
# A shorter word is too like a ticker to be taken for a slip. Mirrored in search-spelling.js.
SHORTEST_SPELLING = 5
_SHORTEST_TOPIC = 7  # a shorter word of the guide is one slip from too many other words
_WORDS_PER_SHARD = 120
_LOWER_CASE = re.compile(r"(?<![\w'\u2019])[a-z]{2,}\b")


def vocabulary_files(
    tables: Tables, names: Iterable[str], companies: Iterable[str], guide: Sequence[Section]
) -> Iterator[tuple[str, str]]:
    """The files of both tables, from the exact names, the companies' names and the guide's sections."""
    # A name that ends in a digit is no word, so the browser goes straight to the table of names for it.
    tickers = {name.lower() for name in names if not name[-1].isdigit()}
    in_guide = (_LOWER_CASE.findall(f"{x.heading} {x.keywords} {x.terms} {x.text}") for x in guide)
    everyday = {form for word in EVERYDAY.union(*in_guide) for form in _forms(word)}
    starts: set[str] = set()
    spelled: Counter[str] = Counter()
    for company in set(companies):
        own = starts_of(company)
        starts |= own
        spelled.update(own.union(words_of(company)))

    def kinds(word: str) -> int:
        return TICKER * (word in tickers) + EVERYDAY_WORD * (word in everyday) + COMPANY_START * (word in starts)

    words = tickers | everyday | starts
    yield from tables.files("vocabulary", words, kinds, len(words) // _WORDS_PER_SHARD + 1)

    topics = {word for x in guide for word in words_of(f"{x.heading} {x.keywords}") if len(word) >= _SHORTEST_TOPIC}
    by_end = defaultdict(list)
    for word in sorted(topics.union(spelled), key=lambda word: (-spelled[word], word)):
        if len(word) >= SHORTEST_SPELLING and word.isascii() and word.isalpha():
            for end in ends_of(word):
                by_end[end].append(word)
    count = sum(map(len, by_end.values())) // _WORDS_PER_SHARD + 1
    yield from tables.files("spellings", by_end, by_end.__getitem__, count)


def ends_of(word: str) -> tuple[str, str]:
    """A word's two keys, as `nv-` and `-ia`. A letter lies between them, so one slip leaves one of them whole."""
    length = (len(word) - 1) // 2
    return f"{word[:length]}-", f"-{word[-length:]}"


def _forms(word: str) -> list[str]:
    """A word with its regular endings. A short word gets none: they would spell too many tickers."""
    if len(word) < 4:
        return [word]
    stem = word.removesuffix("e")
    return [word, word + "s", stem + "ed", stem + "ing"]
