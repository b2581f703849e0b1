"""What one family of records puts on the site: its pages and JSON, and its rows for the lists and the search."""

import pickle
from dataclasses import dataclass
from typing import NamedTuple

from ..answers.answerer import answerers_of
from ..answers.published import memo_documents
from ..answers.templates import Templates
from ..catalog.catalog import Catalog
from ..catalog.listed import ListedMemo
from ..errors import Problem, RecordError
from ..pages.contracts import ContractPages
from ..pages.listings import Cards, Listings, listings_of
from ..search.entries import SearchEntries, search_entries
from .bundle import Bundle


class Family(NamedTuple):
    """All that decides a family's files, besides the templates: its records, and its listed memos.

    Each record is a pickled `RecordFile`, which is small, can be compared, and loads faster than its YAML is read.
    """

    records: tuple[bytes, ...]
    listed: tuple[ListedMemo, ...]


@dataclass(frozen=True)
class Published:
    bundle: Bundle
    listings: Listings
    search: SearchEntries


def publish_family(templates: Templates, family: Family) -> Published | list[Problem]:
    try:
        catalog = Catalog([pickle.loads(record) for record in family.records], family.listed)
    except RecordError as error:
        return error.problems
    answerers = answerers_of(templates, catalog)
    pages = ContractPages(templates, catalog, answerers)
    cards = Cards(templates, catalog, pages.views)
    bundle = Bundle(dict(memo_documents(catalog, answerers)) | dict(pages))
    return Published(bundle, listings_of(cards, pages.views), search_entries(cards, pages.views))
