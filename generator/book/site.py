"""The whole site as (path, content) pairs."""

import pickle
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from ..answers.escape import to_json
from ..answers.published import calculator_tables
from ..answers.templates import Templates
from ..catalog.listed import ListedMemo
from ..catalog.loading import families
from ..catalog.occ_list import read_list
from ..errors import Problem, RecordError
from ..files import Content
from ..pages.guide import guide_pages
from ..pages.lists import ListPage, list_pages
from ..records.folder import read_folder
from ..records.reader import read_record
from ..records.schema import json_schema
from ..search.index import search_files
from ..search.prose import Prose, from_markdown
from ..settings import Settings
from .bundle import Bundle
from .family import Family, Published, publish_family
from .workers import spread

Key = TypeVar("Key")
Value = TypeVar("Value")


class _Named(NamedTuple):
    memo: int | None
    names: tuple[str, ...]
    pickled: bytes


class Site:
    """Making one checks every record and renders every page, so nothing can fail later, with the output half written.

    `front` holds the few pages that lead into the book, and the assets. `bundles` hold the pages and JSON of memos,
    roots and lists. A server passes the site that it made `earlier`, whose unchanged bundles are taken over.
    """

    def __init__(self, settings: Settings, earlier: "Site | None" = None) -> None:
        self.settings = settings
        self._templates: Templates = Templates(settings)
        if earlier and (earlier.settings, earlier._templates.files) != (settings, self._templates.files):
            earlier = None
        self._templates = templates = earlier._templates if earlier else self._templates
        folder = read_folder(settings.adjustments)
        self.drafts = folder.drafts
        self.listed = read_list(settings.memo_list).adjustments if settings.memo_list else ()

        self._names: dict[tuple[str, bytes], _Named] = _results(
            _names_in, folder.files.items(), earlier._names if earlier else {}, "Reading records"
        )
        self._families: dict[Family, Published | list[Problem]] = _results(
            partial(publish_family, templates),
            _families(self._names, self.listed),
            earlier._families if earlier else {},
            "Calculating",
        )
        if problems := folder.problems + [x for own in self._families.values() if isinstance(own, list) for x in own]:
            raise RecordError(problems)
        self._published = [own for own in self._families.values() if isinstance(own, Published)]
        listings = [own.listings for own in self._published]
        self.last_date = max((row["day"] for own in listings for row in own["memos"]), default=None)

        lists = dict(list_pages(templates, listings, self.listed))
        self._lists: dict[str, tuple[ListPage, Bundle]] = self._bundled(
            {path: page for path, page in lists.items() if isinstance(page, ListPage)},
            earlier._lists if earlier else {},
        )
        self.bundles = [own.bundle for own in self._published] + [bundle for _, bundle in self._lists.values()]
        self.guide: dict[str, str] = earlier.guide if earlier else dict(guide_pages(templates))
        self.front: dict[str, Content] = {
            **templates.assets(),
            "assets/adjustbook/lines.json": calculator_tables(templates.lines),
            "embed/index.html": templates.files["embed.html"],
            "api/record.schema.json": to_json(json_schema(), indent=2),
            **self.guide,
            **{path: page for path, page in lists.items() if isinstance(page, str)},
        }

    def __iter__(self) -> Iterator[tuple[str, Content]]:
        yield from self.front.items()
        for bundle in self.bundles:
            yield from bundle.files().items()
        guide = [from_markdown(path.removesuffix("index.md"), text) for path, text in self.guide.items()]
        yield from self.search_files(guide)

    def search_files(self, pages: Sequence[Prose]) -> Iterator[tuple[str, str]]:
        """`pages` are the guide's and the project's own, once they are converted."""
        return search_files([own.search for own in self._published], pages, self.listed)

    def not_found(self, home: str) -> str:
        """HTML that tells a reader of the site's 404 page what to do next. `home` is the home page's address."""
        return self._templates.render("not_found.html", home=home)

    def _bundled(
        self, pages: Mapping[str, ListPage], earlier: Mapping[str, tuple[ListPage, Bundle]]
    ) -> dict[str, tuple[ListPage, Bundle]]:
        kept = {path: bundle for path, (page, bundle) in earlier.items() if pages.get(path) == page}
        bundles = _results(lambda path: Bundle({path: pages[path].render(self._templates)}), pages, kept, "Listing")
        return {path: (pages[path], bundle) for path, bundle in bundles.items()}


def _results(
    job: Callable[[Key], Value], keys: Iterable[Key], known: Mapping[Key, Value], label: str
) -> dict[Key, Value]:
    found = {key: known.get(key) for key in keys}
    made = iter(spread(job, [key for key, value in found.items() if value is None], label))
    return {key: next(made) if value is None else value for key, value in found.items()}


def _names_in(record: tuple[str, bytes]) -> _Named:
    file = read_record(*record)
    return _Named(file.memo, tuple(file.names), pickle.dumps(file))


def _families(records: Mapping[tuple[str, bytes], _Named], listed: Sequence[ListedMemo]) -> Iterator[Family]:
    held = {own.memo for own in records.values()}
    lacking: dict[str, list[ListedMemo]] = {}
    for memo in listed:
        for root in memo.roots if memo.memo not in held else ():
            lacking.setdefault(root, []).append(memo)
    pickled = {path: own.pickled for (path, _), own in records.items()}
    names = {path: own.names for (path, _), own in records.items()}
    order = {memo.memo: place for place, memo in enumerate(listed)}
    for paths in families(names):
        own = {memo for path in paths for name in names[path] for memo in lacking.get(name, ())}
        yield Family(tuple(pickled[x] for x in paths), tuple(sorted(own, key=lambda memo: order[memo.memo])))
