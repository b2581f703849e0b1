"""One group's roots, lines and delay, as its entry in the record's `contracts` has them."""

import re

from ..catalog.occ_list.moves import UNCHOSEN
from .groups import Group
from .lines import Item
from .patterns import TICKER, Fields, Gap
from .roots import FAMILIES, Roots
from .writing import EMPTY


def families(group: Group, roots: Roots, anticipated: bool) -> Fields:
    if roots.gaps or not group.olds:
        return {"options": next(iter(roots.gaps), Gap("no roots were found for these terms"))}
    found: Fields = {}
    for family in FAMILIES:
        pairs = {old: roots.new[old] for old in group.olds if roots.family[old] == family}
        found[family] = {old: EMPTY if new == UNCHOSEN else new for old, new in pairs.items()}
        if UNCHOSEN in pairs.values() and not anticipated:
            found[family] = Gap("the memo is final, but gives no new root", "/".join(pairs))
    return found


def renamed(group: Group, roots: Roots, effective: object) -> str | Gap | None:
    days = sorted({roots.changes_on[old] for old in group.olds if old in roots.changes_on})
    if len(days) > 1:
        return Gap("these roots change on different days; give each a separate entry under contracts", ", ".join(days))
    return days[0] if days and days[0] != effective else None


def lines(entries: list[Item | Gap]) -> list[Fields | Gap]:
    unknown = "the memo does not say what is undetermined; for a merger, write a line like {undetermined: 100, of: ABC}"
    return [x if isinstance(x, Gap) else Gap(unknown, x.text) if uncounted(x) else x.line for x in entries]


def uncounted(entry: Item | Gap) -> bool:
    """Whether it is only "to be determined", with no number of shares."""
    return isinstance(entry, Item) and entry.line.get("undetermined") == ""


def delayed(group: Group, told: list[tuple[str, str]], over: str) -> str | Gap | None:
    """`told` are the delays that the memo's sentences put on this group, and `over` the words that end a delay."""
    held = {item.line["of"] for item in group.read if "shares" in item.line}
    for part, said in told:
        named = re.search(r"settlement of (.{1,100}?) (?:component|portion)s? ", said)
        if part == "all" and named and set() < held.intersection(re.findall(TICKER, named[1])) < held:
            return Gap("only some of the shares settle late; choose cash or all, and explain in notes", said)
    marked = ["all" if "shares" in item.line else "cash" for item in group.read if item.delayed]
    late = min([*(part for part, _ in told), *marked], default=None)
    kinds = {kind for item in group.read for kind in item.line}
    if over and late == "all":
        return Gap("the memo both delays settlement and ends a delay; choose cash, all or none", over)
    if over and not late and not kinds & {"undetermined", "estimated_value"}:
        return "cash" if "cash_in_lieu" in kinds else "none"
    return late
