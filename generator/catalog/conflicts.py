"""What `check` reports without refusing a record: memos that disagree, and links that were guessed."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Conflict:
    """`memo` does not start from the terms that `earlier` left. `text` tells an option holder the difference."""

    memo: int
    earlier: int
    text: str


@dataclass(frozen=True)
class Guess:
    """`memo` was linked to `earlier` although it does not cite it.

    Giving its record's `field` the value `memos` makes the link explicit.
    """

    memo: int
    earlier: int
    field: str
    memos: tuple[int, ...]

    @property
    def line(self) -> str:
        return f"{self.field}: [{', '.join(map(str, self.memos))}]"
