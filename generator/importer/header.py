"""The top of a record: the memo's number, dates, issuer and status."""

import re

from ..catalog.occ_list.subjects import BANNER, Subject
from ..errors import quoted
from . import prose
from .effective import effective_dates
from .ex_by_ex import AUTOMATIC
from .layout import Layout
from .patterns import Fields, Gap, NotImportedError, SkippedError
from .roots import KINDS, Roots
from .values import IN_WORDS, UNDATED

_BANNER = re.compile(rf"(?:^|[-(] ?|# ?[0-9]{{4,7}} )(?=[A-Z]){BANNER}")


def identify(text: str, layout: Layout) -> tuple[str, Subject]:
    """The memo's number and subject. Raises NotImportedError for anything but one memo."""
    number, subjects = prose.memo_number(text), layout.whole.all("subject")
    if not subjects or not (number or layout.whole.has_deliverable):
        raise NotImportedError("this is not an OCC memo: it has no memo number with a Subject line")
    if number is None:
        raise NotImportedError("the memo's number is missing; put it on the first line, like #49750")
    if len(set(subjects)) > 1:
        raise NotImportedError("this file contains more than one memo; put each in a file of its own")
    return number, subjects[0]


def require_adjustment(number: str, subject: Subject, layout: Layout, roots: Roots) -> None:
    """Raises SkippedError for a memo that gets no record.

    Under a topic that is not known, a deliverable or a new root shows an adjustment. A notice of removal from Ex-by-Ex
    gets a record only if it prints the terms.
    """
    about_exercise = subject.is_about(AUTOMATIC)
    if subject.adjusts(roots.change or layout.whole.has_deliverable):
        return
    if about_exercise and roots.new and layout.whole.has_deliverable:
        return
    message = f"skipped: memo {number} is not a contract adjustment; its subject is {quoted(subject.topic, 80)}"
    if about_exercise:
        message += (
            ". If it names a contract in the catalog, add a record for it by hand, with follows, "
            "the same stated deliverable, and automatic_exercise: false"
        )
    raise SkippedError(message)


def issuer(subject: Subject, text: str) -> str | Gap:
    """Older subjects are in capitals, so the spelling comes from the memo's body."""
    if subject.moves and subject.issuer.lower().endswith(" options"):
        names = dict.fromkeys(re.findall(r"\((?i:adjusted) (.{1,150}?) (?i:options)\)", text))
        return " / ".join(names) or Gap("the company's name was not found", subject.issuer)
    name = re.sub(r"(?i)^adjusted | \(election merger\)$", "", subject.issuer)
    spellings = re.findall(re.escape(name), text, re.IGNORECASE) if name.isupper() else []
    return next((x for x in spellings if not x.isupper()), name) or Gap("the subject names no company", subject.topic)


def timing(layout: Layout, subject: Subject, roots: Roots) -> Fields:
    """A memo gives its effective date two or three times. They must agree, unless it dates each change.

    No date means not final: `???` in any of those places makes the memo anticipated, whatever its subject says.
    """
    memo = layout.whole
    written, others = _dates(layout)
    dates = _days(others)
    steps = [*roots.dates, *(move.on for moves in memo.all("underlying") for move in moves if move.on)]
    anticipated = subject.anticipated or UNDATED in others or (IN_WORDS in others and not dates)
    # A memo that determines what an adjustment delivers, and tells the change of root again, updates that adjustment.
    retold = subject.is_about("update") or (subject.is_about("determination") and roots.change)
    banner = retold or any(_BANNER.search(paragraph[:80]) for paragraph in layout.paragraphs[:4])
    needs_a_date = not _only_settles(subject, layout)
    if (needs_a_date or roots.change) and not (others or steps or anticipated):
        text = " ".join(layout.paragraphs)
        others = effective_dates(text, prose.background_dates(text).get("ex"))
        dates, anticipated = _days(others), UNDATED in others
    effective: str | Gap | None = min([*dates, *steps], default=None)
    if len(set(dates) - set(steps)) > 1:
        effective = Gap("the memo gives more than one effective date", ", ".join(dates))
    elif roots.dates and set(dates) - set(steps) and max(set(dates) - set(steps)) > min(steps):
        effective = Gap(
            "the roots change on dates that do not match the effective date", ", ".join(sorted({*dates, *steps}))
        )
    if gaps := [x for x in others if isinstance(x, Gap)]:
        effective = None if anticipated else gaps[0]
    if effective is None and not anticipated and needs_a_date:
        effective = Gap("no effective date was found; if OCC has set none, delete this and add status: anticipated")
    status = "anticipated" if anticipated else "update" if banner else None
    return {"date": written, "status": status, "effective": effective}


def _days(dates: list[str | Gap]) -> list[str]:
    return sorted({x for x in dates if isinstance(x, str)} - {UNDATED, IN_WORDS})


def _dates(layout: Layout) -> tuple[str | Gap, list[str | Gap]]:
    """The day that the memo was written, and the others. A `Date:` after the roots is the day that they change."""
    values = layout.whole.values
    others = [value for kind, value in values if kind in ("date", "effective", "ex")]
    first, written = next(((kind, x) for kind, x in values if kind in ("date", *KINDS)), ("", ""))
    if first != "date" or written in (UNDATED, IN_WORDS):
        return Gap("the memo's own date was not found"), others
    others.remove(written)
    return written, others


def _only_settles(subject: Subject, layout: Layout) -> bool:
    """A memo that only settles what was pending holds from the day that it is written."""
    banner = any(re.search("(?i)settlement update", paragraph[:80]) for paragraph in layout.paragraphs[:4])
    return banner or subject.is_about(f"cash.in.lieu|expiration pricing|determination|settlement update|{AUTOMATIC}")
