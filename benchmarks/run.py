"""Prints the table in docs/performance.md, a row as soon as it is measured."""

import argparse
import os
import platform
import shutil
import statistics
import tempfile
import time
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from .projects import hooked_project, our_project, rendered_project
from .searching import find_chromium, first_result
from .synthetic import FIRST_MEMO, write_catalog, write_dividends
from .timing import Cost, answer_seconds, cost_of, edit_seconds

SMALL = 20
ROUNDS = 3


def row(measure: str, figures: str, result: str = "", target: str = "", met: bool | None = None) -> None:
    verdict = "" if met is None else "met" if met else "**missed**"
    print(f"| {measure} | {figures} | {result} | {target} | {verdict} |", flush=True)


def ratio_row(measure: str, ours: float, other: float, other_name: str, limit: float) -> None:
    figures = f"{ours:.2f} s; {other_name} {other:.2f} s"
    row(measure, figures, f"{ours / other:.3g} x", f"at most {limit:g} x", ours <= limit * other)


def build(project: Path) -> Cost:
    shutil.rmtree(project / "site", ignore_errors=True)
    return cost_of(project, "mkdocs", "build", "--strict")


def median(costs: Sequence[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*costs, strict=True)))


def usual_size(work: Path, small: Path, ours: Path, size: int, root: str) -> Cost:
    project = rendered_project(ours, work / "stock", own_search=True)
    cold, stock = map(median, zip(*((build(ours), build(project)) for _ in range(ROUNDS)), strict=True))
    ratio_row(f"Cold build of {size:,} records", cold.seconds, stock.seconds, "stock", 0.22)
    ratio_row("The same, in processor time", cold.cpu_seconds, stock.cpu_seconds, "stock", 0.4)
    ratio_row("One edit under `mkdocs serve`", edit_seconds(ours, FIRST_MEMO), stock.seconds, "stock's build", 0.04)
    many, few = answer_seconds([ours, small], root)
    ratio_row(f"A cold `adjustbook answer` at {size:,}", many, few, f"at {SMALL}", 1.5)
    hooked = build(hooked_project(ours, work / "hooked")).seconds
    row("Cold build beside another plugin", f"{hooked:.2f} s", f"{hooked / stock.seconds:.3g} x stock")
    zensical = cost_of(rendered_project(ours, work / "zensical", own_search=False), "zensical", "build").seconds
    row("Zensical, on the rendered Markdown", f"{zensical:.2f} s", f"{zensical / stock.seconds:.3g} x stock")
    index = (project / "site/search/search_index.json").stat().st_size
    row(f"Stock's search index at {size:,}, fetched whole", f"{index / 1e3:,.0f} KB")
    return cold


def archive_size(small: Path, ours: Path, size: int, usual: Cost, queries: dict[str, str]) -> None:
    cold = build(ours)
    ratio_row(f"Cold build of {size:,} records", cold.seconds, usual.seconds, "usual size", 11)
    row("Its peak memory", "", f"{cold.peak_bytes / 1e9:.2f} GB", "at most 1.2 GB", cold.peak_bytes <= 1.2e9)
    build(small)
    few, many = ((x / f"site/memos/{FIRST_MEMO}/index.html").stat().st_size for x in (small, ours))
    row("A memo page's size", f"{few:,} bytes at {SMALL}; {many:,} at {size:,}", "", "the same", few == many)
    for kind, query in queries.items():
        seconds, fetched = first_result(ours / "site", query)
        measure = f"First search result for {kind}, at {size:,}"
        row(measure, f"{seconds:.2f} s", f"{fetched / 1e3:,.0f} KB", "at most 250 KB", fetched <= 250e3)


def long_history(work: Path, size: int) -> None:
    fund, unrelated = (our_project(work / f"{name}-{size}") for name in ("fund", "unrelated"))
    write_dividends(fund / "adjustments", size, one_root=True)
    write_dividends(unrelated / "adjustments", size, one_root=False)
    long, short = map(median, zip(*((build(fund), build(unrelated)) for _ in range(ROUNDS)), strict=True))
    ratio_row(f"Cold build of {size:,} monthly dividends on one root", long.seconds, short.seconds, "unrelated", 3)
    ours, other = (sum(x.stat().st_size for x in (p / "site").rglob("*") if x.is_file()) for p in (fund, unrelated))
    row("Their site's size", f"{ours / 1e6:.1f} MB; unrelated {other / 1e6:.1f} MB", f"{ours / other:.3g} x")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--usual", type=int, default=2_000, metavar="RECORDS")
    parser.add_argument("--archive", type=int, default=20_000, metavar="RECORDS", help="0 leaves its rows out")
    parser.add_argument("--history", type=int, nargs="*", default=[100, 1_000], metavar="MEMOS", help="on one root")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="build in this new folder, and keep it")
    options = parser.parse_args()
    if options.archive and not find_chromium():
        parser.error("the search rows need chromium-headless-shell or chromium on PATH; --archive 0 leaves them out")
    work, start = options.keep.resolve() if options.keep else Path(tempfile.mkdtemp()), time.monotonic()
    versions = ", ".join(f"{x} {version(x)}" for x in ("mkdocs", "mkdocs-material", "pyromark", "zensical"))
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {versions}\n")
    print("| Measure | Figures | Result | Target | |\n|---|---|---|---|---|")
    try:
        small, usual, archive = (our_project(work / name) for name in ("small", "usual", "archive"))
        first = write_catalog(small / "adjustments", SMALL)[0]
        root = next(iter(first["contracts"][0]["options"].values()))
        write_catalog(usual / "adjustments", options.usual)
        cold = usual_size(work, small, usual, options.usual, root)
        for size in options.history:
            long_history(work, size)
        if options.archive:
            write_catalog(archive / "adjustments", options.archive)
            company = first["issuer"].split()[0]
            queries = {
                "a root": root,
                "a company": company,
                "common words": "reverse split",
                "a root in a question": f"why is my {root} call worthless",
                "a company with a slip": company + "z",
            }
            archive_size(small, archive, options.archive, cold, queries)
    finally:
        if not options.keep:
            shutil.rmtree(work)
    print(f"\nThe run took {(time.monotonic() - start) / 60:.0f} minutes.")


if __name__ == "__main__":
    main()
