"""The readers' guide. Its examples are records of made-up companies, computed like any other."""

from collections.abc import Iterator
from pathlib import PurePosixPath

from ..answers.templates import Templates
from ..catalog.catalog import Catalog
from ..contracts.assumptions import Assumption
from ..records.reader import read_record
from .markup import markdown
from .questions import Questions
from .worksheet import Worksheet

_EXAMPLES = "guide/examples/"


def guide_pages(templates: Templates) -> Iterator[tuple[str, str]]:
    readings = {
        name: read_record(f"templates/{_EXAMPLES}{name}", data) for name, data in templates.under(_EXAMPLES).items()
    }
    catalog = Catalog(list(readings.values()))
    views = {
        PurePosixPath(groups[0].source.path).stem: Worksheet(groups[0].root_changes[0].on(None), catalog)
        for groups in catalog.memos.values()
    }
    context = {
        "examples": list(views.values()),
        "view": views["merger"],
        "q": Questions(views),
        "rules": list(Assumption),
        # For a project's copy of the page, whose assumptions.md may lack these two rules.
        "assumptions": [x for x in Assumption if x is not Assumption.GROUP_START],
    }
    yield "guide/index.md", markdown(templates, "guide/reading.md", up="../", **context)
    for name in ("questions", "events", "glossary", "assumptions"):
        yield f"guide/{name}/index.md", markdown(templates, f"guide/{name}.md", up="../../", **context)
