"""Tables cut into small files, so that a search fetches only the files that can hold its answer."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from ..answers.escape import to_json
from .words import DERIVED

K = TypeVar("K", str, int)

# A posting is an id and a weight in one number. Mirrored in search-words.js.
WEIGHTS = 5


def shard_of(key: str | int, shards: int) -> int:
    """Mirrored in search-index.js."""
    code = 0
    for char in str(key):
        code = (code * 131 + ord(char)) % 1_000_003
    return code % shards


class Tables:
    """Gives each table's files, and keeps how many there are of each, which the browser must know."""

    def __init__(self) -> None:
        self.shards: dict[str, int] = {}

    def files(
        self, table: str, keys: Iterable[K], value: Callable[[K], object], count: int, by: Callable[[K], str] = str
    ) -> Iterator[tuple[str, str]]:
        """A value is made only as its file is, so a whole table is never in memory."""
        self.shards[table] = count
        shards: list[list[K]] = [[] for _ in range(count)]
        for key in keys:
            shards[shard_of(by(key), count)].append(key)
        for number, shard in enumerate(shards):
            yield f"search/{table}/{number}.json", to_json({key: value(key) for key in sorted(shard)})

    def word_files(
        self, table: str, texts: Iterable[tuple[int, int, Iterable[str]]], shard_bytes: int
    ) -> Iterator[tuple[str, str]]:
        """From (id, weight, words). A word's value lists its postings, each as the step from the one before."""
        postings: defaultdict[str, list[int]] = defaultdict(list)
        for number, weight, words in texts:
            posting = number * WEIGHTS + weight
            for word in words:
                postings[word].append(posting)

        def steps(word: str) -> list[int]:
            own = postings[word]
            if len(own) == 1:
                return own
            own.sort()
            return [after - before for before, after in zip([0, *own], own, strict=False)]

        size = sum(len(word) + 10 + 3 * len(own) for word, own in postings.items())
        return self.files(table, postings, steps, size // shard_bytes + 1, by=_start)


def _start(word: str) -> str:
    """Words that start alike share a file. A number is only ever matched whole. Mirrored in search-words.js."""
    word = word.removesuffix(DERIVED)
    return word if word.isascii() and word.isdigit() else word[:2]
