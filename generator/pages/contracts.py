"""The page of each memo and of each root."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from markdown.extensions.toc import slugify

from ..answers.answerer import Answerer
from ..answers.templates import Templates
from ..catalog.adjustment import Contract, RootChange
from ..catalog.catalog import Catalog
from ..catalog.cautions import Caution, cautions
from ..catalog.choice import Match, NotFoundError, by_root
from ..catalog.conflicts import Conflict
from ..catalog.reach import is_flex
from ..files import folder_name
from .markup import markdown
from .worksheet import Worksheet


class ContractPages:
    def __init__(self, templates: Templates, catalog: Catalog, answerers: Mapping[Contract, Answerer]) -> None:
        self.templates = templates
        self.catalog = catalog
        self.answerers = answerers
        self.views = {
            memo: [Worksheet(x.root_changes[0].on(None), catalog) for x in groups]
            for memo, groups in catalog.memos.items()
        }
        self._disputed: dict[int, dict[Conflict, None]] = {}
        for view in (view for views in self.views.values() for view in views):
            for conflict in (x for x in view.adjustment.conflicts if x.memo == view.record.memo):
                self._disputed.setdefault(conflict.earlier, {})[conflict] = None
        self._sheets = {view.contract: view for views in self.views.values() for view in views}

    def __iter__(self) -> Iterator[tuple[str, str]]:
        yield from ((f"memos/{memo}/index.md", self.of_memo(memo)) for memo in self.catalog.memos)
        yield from map(self.of_root, self.catalog.names)

    def of_memo(self, memo: int) -> str:
        views = self.views[memo]
        changes = [change for view in views for change in view.adjustment.root_changes]
        later = {x.record.memo: x for change in reversed(changes) if (x := self.catalog.later(change))}
        history = self.catalog.history(changes[0])
        place = history.index(changes[0])
        return self._render(
            "memo.md",
            previous=history[place - 1].record if place else None,
            following=history[place + 1].record if place + 1 < len(history) else None,
            **self._warnings(views, [memo]),
            views=views,
            record=views[0].record,
            later=[] if later.keys() == {self.catalog.replaced_by.get(memo)} else list(later.values()),
            cautions=self._cautions(change.on(None) for change in changes),
            answer=self._answer(views[0].contract),
        )

    def of_root(self, name: str) -> tuple[str, str]:
        """The path and the text. A side root gets a stub, since a memo may have many."""
        path, changes = f"symbols/{folder_name(name)}/index.md", self.catalog.names[name]
        try:
            found = by_root(self.catalog, name)
        except NotFoundError:
            return path, self._render("replaced_root.md", name=name, change=changes[-1])
        context = self._root_context(name, found)
        if all(map(_is_side_root, changes)):
            return path, self._render("side_root.md", **context)
        template = "old_root.md" if found.was_renamed else "symbol.md"
        return path, self._render(template, answer=self._answer(found.contract), **context)

    def _root_context(self, name: str, found: Match) -> dict[str, Any]:
        contract = found.contract
        history = self.catalog.history(contract.root_change)
        in_histories = {change for own in (history, *found.other_histories) for change in own}
        unlisted = (change for change in self.catalog.names[name] if change not in in_histories)
        left = next((x for x in reversed(history) if x.old == name != x.new), None) if found.was_renamed else None
        standard = left.standard_before if left and found.standard_may_trade else None
        view = self._sheets.get(contract) or Worksheet(contract, self.catalog)
        return self._warnings([view], (x.record.memo for x in history)) | {
            "name": name,
            "found": found,
            "view": view,
            "record": contract.record,
            "later": [],
            "cautions": self._cautions(filter(None, [standard, contract])),
            "left": left,
            "slug": partial(slugify, separator="-"),
            "life": history,
            "other_histories": found.other_histories,
            "other_lives": found.other_histories,  # its name in templates that a project may have copied
            "not_binding": [change for change in unlisted if not self.catalog.in_force(change)],
        }

    def _warnings(self, views: Sequence[Worksheet], memos: Iterable[int]) -> dict[str, Any]:
        """A conflict is shown where it affects these terms, and where a later memo disagrees with one of `memos`."""
        own = [conflict for view in views for conflict in view.contract.conflicts]
        later = (conflict for memo in memos for conflict in self._disputed.get(memo, ()))
        return {
            "conflicts": sorted(dict.fromkeys([*own, *later]), key=lambda conflict: conflict.memo),
            "own_conflicts": own,
            "manual_exercise": [x for view in views if (x := view.without_automatic_exercise)],
            "settled": [(view.root, x) for view in views for x in view.settlements],
        }

    def _cautions(self, contracts: Iterable[Contract]) -> list[tuple[str, Caution]]:
        """Each other memo once, with the first root that it bears on."""
        found: dict[int, tuple[str, Caution]] = {}
        for contract in contracts:
            memo = contract.record.memo
            for caution in cautions(self.catalog, contract):
                if caution.memo == self.catalog.replaced_by.get(memo):
                    continue  # it tells of the same event, and the page names it already
                # The standard options that a page speaks of were listed after its memo.
                if caution.memo > memo or (caution.memo < memo and not contract.standard):
                    found.setdefault(caution.memo, (contract.root, caution))
        return list(found.values())

    def _answer(self, contract: Contract) -> str:
        return self.answerers[contract].example_texts["html"].replace("\n\n", "\n")

    def _render(self, template: str, **context: Any) -> str:
        return markdown(self.templates, template, catalog=self.catalog, up="../../", **context)


def _is_side_root(change: RootChange) -> bool:
    """A FLEX or futures root that is listed after another with the same terms."""
    return (change.future or is_flex(change.old)) and change is not change.adjustment.root_changes[0]
