"""What templates need not do twice: compiling, and wording the same phrase."""

from collections.abc import Callable
from datetime import date
from typing import Any

import jinja2
from jinja2.bccache import Bucket

from ..catalog.adjustment import Contract
from ..contracts.deliverable import Deliverable
from ..contracts.terms import StrikeChange

_PHRASES_KEPT = 500
# The dictionaries are a record's securities and an example's prices. A template's `loop`, say, does change.
_UNCHANGING = {Contract, Deliverable, StrikeChange, dict, str, int, bool, date, type(None)}


class Compiled(jinja2.BytecodeCache):
    """Compiling is most of the time of one answer, and a program may ask for many. Jinja checks the source's hash."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


class RecentPhrases:
    """The pages, lists and answers ask words.txt for the same phrases about the same objects."""

    def __init__(self) -> None:
        self._said: dict[tuple[object, ...], tuple[str, object]] = {}

    def remembering(self, macro: Callable[..., str]) -> Callable[..., str]:
        """The macro, which is not run again for arguments that it has just had, if they are of unchanging types."""
        said = self._said

        def phrase(*args: Any, **kwargs: Any) -> str:
            if kwargs or not _UNCHANGING.issuperset(map(type, args)):
                return macro(*args, **kwargs)
            key = (macro, *[x if type(x) is str else id(x) for x in args])
            if (known := said.get(key)) is None:
                if len(said) >= _PHRASES_KEPT:
                    said.clear()
                known = said[key] = macro(*args), args  # holding the arguments keeps their ids from being reused
            return known[0]

        return phrase
