"""Which roots a memo is about, what each becomes, and when."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..catalog.occ_list.moves import UNCHOSEN, Move
from ..catalog.occ_list.subjects import stands_for_unchosen
from .layout import Section
from .patterns import TICKER, Gap

FAMILIES = ("options", "futures")
KINDS = (*FAMILIES, "new", "new options", "new futures")
_LONGEST_OPTION_ROOT = 6


@dataclass
class Roots:
    """Each is by old root. With any of `gaps`, the roots are only a guess."""

    new: dict[str, str] = field(default_factory=dict)
    family: dict[str, str] = field(default_factory=dict)
    changes_on: dict[str, str] = field(default_factory=dict)
    dates: list[str] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)

    @property
    def names(self) -> set[str]:
        return {*self.new, *self.new.values()} - {UNCHOSEN}

    @property
    def change(self) -> bool:
        return any(old != new for old, new in self.new.items())

    def named(self, names: list[str]) -> list[str]:
        """The old roots that these names stand for, with their FLEX roots. A new root outranks an old one."""
        olds = [old for name in names for old in self._olds(name)]
        return [old for old in self.new if old in olds or old.lstrip("0123456789") in olds]

    def _olds(self, name: str) -> list[str]:
        return [old for old, new in self.new.items() if new == name] or [name]

    def note(self, family: str, move: Move) -> None:
        if move.on:
            self.dates.append(move.on)
        if not move.new and move.old in self.new.values():
            return
        new = UNCHOSEN if stands_for_unchosen(move.new, [move.old]) else move.new
        self.family.setdefault(move.old, family)
        known = self.new.setdefault(move.old, move.old)
        if new in ("", move.old):
            if known != move.old and new and not move.on:
                self.gaps.append(
                    Gap(f"the memo says both that {move.old} stays the same and that it changes to {known}")
                )
            return
        if known not in (move.old, new):
            self.gaps.append(Gap(f"{move.old} changes to both {known} and {new}"))
        self.new[move.old] = new
        if move.on and self.changes_on.setdefault(move.old, move.on) != move.on:
            self.gaps.append(Gap(f"{move.old} changes on both {self.changes_on[move.old]} and {move.on}"))


def read_roots(memo: Section, from_subject: Iterable[Move], text: str) -> Roots:
    """The header lists old and new roots side by side, and the terms tell each change again. They must agree."""
    roots = Roots(gaps=memo.gaps(*KINDS))
    lists: dict[str, list[Move]] = {}
    latest = ""
    for kind, moves in memo.values:
        if kind not in KINDS or isinstance(moves, Gap) or not moves:
            continue
        latest = kind if kind in FAMILIES else latest
        family = kind.removeprefix("new").strip() or latest
        olds = lists.get(family, [])
        if not moves[0].new and stands_for_unchosen(moves[0].old, [x.old for x in olds or moves]):
            moves = [Move(x.old, UNCHOSEN) for x in olds]
        elif kind in FAMILIES:
            lists[kind] = moves
        elif not moves[0].new:
            if len(olds) != len(moves):
                roots.gaps.append(
                    Gap("the memo lists different numbers of old and new roots", "/".join(x.old for x in olds + moves))
                )
                continue
            moves = [Move(old.old, new.old) for old, new in zip(olds, moves, strict=True)]
        for move in moves:
            roots.note(family or "options", move)
    if roots.new:
        roots.gaps += [*_guesses(roots, memo, text), *_clashes(roots), *_retellings(memo)]
    else:
        for move in from_subject:
            roots.note("futures" if re.fullmatch("[A-Z]+[0-9][A-Z]", move.old) else "options", move)
    return roots


def _guesses(roots: Roots, memo: Section, text: str) -> list[Gap]:
    """Scrambled columns put any word in capitals after a label. A root has a digit, or the memo bears it out."""
    named = Counter(x for moves in memo.all(*KINDS) for x in {x for move in moves for x in (move.old, move.new)})
    told = {x for moves in memo.all(*KINDS, "underlying") for move in moves if move.new for x in (move.old, move.new)}
    found = re.findall(rf"\(({TICKER})\)|\b({TICKER}) (?:=|options|futures|deliverable|[Cc]ommon|[Ss]hare)", text)
    tickers = {re.sub("[^A-Z0-9]", "", bracketed or bare) for bracketed, bare in found}
    options = {x for old, new in roots.new.items() if roots.family[old] == "options" for x in (old, new)}
    return [
        Gap("this may not be an option symbol, since the memo uses it nowhere else", root)
        for root in sorted(roots.names)
        if (root in options and len(root) > _LONGEST_OPTION_ROOT)
        or (root.isalpha() and root not in tickers and (named[root] < 2 or root not in told))
    ]


def _retellings(memo: Section) -> list[Gap]:
    """One list may be shorter than another, but two that each have a root of their own disagree."""
    gaps = []
    for family in FAMILIES:
        lists = memo.all(family)
        listed = {move.old for moves in lists for move in moves if not move.new} - {UNCHOSEN, "TBD", "TBA"}
        told = [move for moves in lists for move in moves if move.new]
        only_listed = listed - {x for move in told for x in (move.old, move.new)}
        only_told = {move.old for move in told if not listed & {move.old, move.new}}
        if only_listed and only_told:
            gaps.append(Gap("the header and the terms name different roots", "/".join(sorted(only_listed | only_told))))
        stays = [{move.on for move in moves if move.on and move.old == move.new} for moves in lists]
        if len({min(days) for days in stays if days}) > 1:
            gaps.append(
                Gap(
                    "the header and the terms give different dates for the roots",
                    ", ".join(sorted(set().union(*stays))),
                )
            )
    return gaps


def _clashes(roots: Roots) -> list[Gap]:
    """A record takes each root one step, and two roots with their own terms cannot become one."""
    gaps = [
        Gap(f"{old} becomes {new}, which changes again later; give the last root")
        for old, new in roots.new.items()
        if roots.changes_on.get(new, "") > roots.changes_on.get(old, "~")
    ]
    counts = Counter(new for new in roots.new.values() if new != UNCHOSEN)
    return gaps + [Gap(f"more than one root changes to {new}") for new, count in counts.items() if count > 1]
