"""Sections of terms to the record's `contracts`: groups of roots that share their terms."""

from dataclasses import dataclass, field
from decimal import Decimal

from ..catalog.occ_list.grammar import Figure
from .layout import Layout, Section
from .lines import Item, understood
from .patterns import Fields, Gap
from .roots import FAMILIES, Roots
from .values import Basket, paired

_TERMS = ("multiplier", "contracts", "divisor", "prices")
_FIELD_OF = {"multiplier": "multiplier", "contracts": "contracts_multiplier", "divisor": "strike_divisor"}


@dataclass
class Group:
    """`first_day` is a deliverable that holds only until `stated["on"]`, when a dividend moves to the strike.

    `named` is whether the memo says which roots the deliverable is for.
    """

    olds: list[str]
    items: list[Item | Gap]
    stated: Fields = field(default_factory=dict)
    allocation: Fields | Gap = field(default_factory=dict)
    first_day: Basket | None = None
    before: list[Item | Gap] | None = None
    named: bool = False

    @property
    def read(self) -> list[Item]:
        return understood(self.items)

    @property
    def strikes_change(self) -> bool:
        divisor = self.stated.get("strike_divisor")
        divided = isinstance(divisor, Figure) and Decimal(divisor) != 1
        return divided or bool(self.stated.get("strike_reduction") or self.stated.get("strikes"))


def read_groups(layout: Layout, roots: Roots) -> tuple[list[Group], list[Gap]]:
    """Later sections claim their roots first, because the first may share its place with the header's full list."""
    free, groups, gaps = list(roots.new), list[Group](), list[Gap]()
    sections = [section for section in layout.sections if section.has_deliverable]
    for section in reversed(sections):
        own = [root for root in _roots_of(section, roots, alone=len(sections) == 1) if root in free]
        found = _groups_in(section, own, roots)
        free = [root for root in free if all(root not in group.olds for group in found)]
        groups[:0] = found
    for section in layout.sections:
        if not section.has_deliverable and any(kind in (*_TERMS, "table") for kind, _ in section.values):
            _adopt(section, groups, gaps)
    if groups and free:
        gaps.append(Gap(f"no deliverable was found for {', '.join(free)}"))
    return _merged(groups), gaps


def _roots_of(section: Section, roots: Roots, *, alone: bool) -> list[str]:
    family = next((name for name in FAMILIES if name in section.heading), "")
    named = [move.old for moves in section.all(*FAMILIES) for move in moves]
    if named and not alone:
        return [old for old in roots.new if old in named] or roots.named(named)
    return [old for old in roots.new if family in ("", roots.family[old]) or old in named]


def _groups_in(section: Section, own: list[str], roots: Roots) -> list[Group]:
    by_roots: dict[tuple[str, ...], list[Basket]] = {}
    for basket in (basket for baskets in section.all("deliverable") for basket in baskets):
        by_roots.setdefault(tuple(roots.named(basket.roots) if basket.roots else own), []).append(basket)
    groups = []
    for olds, baskets in (by_roots or {tuple(own): [Basket([], [])]}).items():
        *earlier, last = sorted(baskets, key=lambda basket: basket.on)
        group = Group(list(olds), list(last.items), _stated(section), named=bool(last.roots))
        if len(earlier) == 1 and earlier[0].on and last.on == group.stated.get("on"):
            group.first_day = earlier[0]
        elif earlier:
            texts = (item.text for basket in earlier for item in basket.items)
            group.items.append(Gap("the memo gives more than one deliverable for these roots", " ".join(texts)))
        held = {item.line.get("of") for item in group.read}
        shares = (x for x in section.all("allocation") if len(by_roots) == 1 or held >= x.keys())
        group.allocation = next(iter(section.gaps("allocation")), None) or next(shares, {})
        groups.append(group)
    groups[-1].items += section.gaps("deliverable")
    return groups


def _stated(section: Section) -> Fields:
    stated: Fields = {}
    for terms in section.all(*_TERMS):
        if conflict := _conflict(stated, terms):
            terms = terms | {conflict: Gap(f"the memo gives both {stated[conflict]} and {terms[conflict]}")}
        _update(stated, terms)
    if numbers := [number for run in section.all("table") for number in run]:
        pairs = paired(numbers)
        _update(
            stated,
            {"strikes": pairs or Gap("the old strikes could not be matched with the new ones", " ".join(numbers))},
        )
    for kind in (*_TERMS, "table"):
        for gap in section.gaps(kind):
            stated[_FIELD_OF.get(kind, "strikes")] = gap
    return stated


def _adopt(section: Section, groups: list[Group], gaps: list[Gap]) -> None:
    """Terms that stand apart from any deliverable can only be meant for a memo's one group."""
    stated = _stated(section)
    if len(groups) == 1 and "futures" not in section.heading and not _conflict(groups[0].stated, stated):
        _update(groups[0].stated, stated)
    elif groups:
        gaps.append(Gap("a section has terms but no deliverable", section.heading))


def _merged(groups: list[Group]) -> list[Group]:
    """Options and futures are printed apart, though their terms are mostly the same."""
    kept: list[Group] = []
    for group in groups:
        twin = next((other for other in kept if _same_terms(other, group)), None)
        if twin is None:
            kept.append(group)
        else:
            twin.olds += group.olds
            twin.allocation = twin.allocation or group.allocation
            twin.stated = _update(group.stated, twin.stated)
    return kept


def _same_terms(first: Group, second: Group) -> bool:
    def lines(group: Group) -> list[object]:
        return [item.line if isinstance(item, Item) else item for item in group.items]

    allocations_agree = first.allocation == second.allocation or not (first.allocation and second.allocation)
    return lines(first) == lines(second) and allocations_agree and not _conflict(first.stated, second.stated)


def _conflict(first: Fields, second: Fields) -> str:
    for name in sorted(first.keys() & second.keys() - {"on"}):
        pair = first[name], second[name]
        if all(isinstance(x, Figure) for x in pair):
            if Decimal(pair[0]) != Decimal(pair[1]):
                return name
        elif any(isinstance(x, Gap) for x in pair) or _conflict(*pair):
            return name
    return ""


def _update(stated: Fields, terms: Fields) -> Fields:
    for name, value in terms.items():
        known = stated.get(name)
        if isinstance(known, dict) and isinstance(value, dict):
            # 1.5 and 1.50 are one key.
            value = dict({Decimal(key): (key, x) for key, x in (known | value).items()}.values())
        if not isinstance(known, Gap):
            stated[name] = value
    return stated
