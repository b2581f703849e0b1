"""A memo's text to the fields of its record."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from operator import or_
from pathlib import Path

from ..catalog.occ_list.grammar import Figure, roots_in
from . import cancellations, crosschecks, doubts, header, prose, terms
from .events import read_events
from .ex_by_ex import AUTOMATIC, automatic_exercise
from .groups import Group, read_groups
from .layout import read_layout
from .lines import Item, understood
from .mergers import right_is_left_out
from .other_sentences import other_sentences
from .patterns import TICKER, Fields, Gap, stem
from .pricing import read_equations
from .roots import read_roots
from .securities import describe, find_tickers, folded, name_before, ticker_after
from .story import ConflictError, Story

_STATED = ("multiplier", "contracts_multiplier", "strike_divisor", "strike_reduction", "amounts", "strikes")


class Memo:
    """Raises NotImportedError if the text is no adjustment memo."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._layout = layout = read_layout(text)
        self.number, self._subject = header.identify(text, layout)
        self._prose = " ".join(layout.paragraphs)
        self._issuer = header.issuer(self._subject, text)
        self._ticker = ticker_after(str(self._issuer), self._prose) or ticker_after(str(self._issuer), text)
        self._roots = read_roots(layout.whole, self._subject.moves, text)
        header.require_adjustment(self.number, self._subject, layout, self._roots)
        self._groups, self._gaps = read_groups(layout, self._roots)
        self._gaps += [*self._roots.gaps[1:], *layout.whole.gaps("subject", "underlying", "cusips")]
        self._cusips = {key: x for found in layout.whole.all("cusips") for key, x in found.items()}
        self._timing = header.timing(layout, self._subject, self._roots)
        self._citations = self._cited()
        self._add_equations()
        self._add_earlier_terms()
        self._securities = self._described()
        self._expires = self._subject.is_about("expiration pricing")
        self._story = self._told()
        self.events = [] if self._expires else self._events()
        self._gaps += self._doubts()

    @property
    def file_name(self) -> Path:
        """The year's folder, the number and the first root, as far as they are known."""
        olds = [] if self._roots.gaps else sorted(self._roots.new, key=lambda old: self._roots.family[old] != "options")
        first = [old for old in olds if not self._groups or old in self._groups[0].olds][:1]
        written = self._timing["date"]
        return Path(
            written[:4] if isinstance(written, Figure) else "", "-".join([self.number, *first]).lower() + ".yaml"
        )

    @property
    def names(self) -> set[str]:
        """The roots and memo numbers through which other records can bear on this one."""
        cited = (number for numbers in self._citations.values() for number in numbers)
        return {self.number, *cited, *self._roots.names}

    def readings(self, held: Collection[str]) -> Iterator[Fields]:
        """The record, and what to fall back on if the catalog lacks terms that the events need.

        `held` are the roots whose terms the catalog knows.
        """
        groups = self._groups or [Group(list(self._roots.new), [Gap("no deliverable was found")])]
        told = [bool(x.before) or all(old in held for old in x.olds) for x in groups]
        standard = [bool(self.events) and self._is_standard(x, self.events[0]["of"]) for x in groups]
        if not self._citations["follows"]:
            yield self._fields(groups, list(map(or_, told, standard)), held)
        else:
            yield self._fields(groups, [True] * len(groups), held)
            if any(standard) and not all(standard):
                # The memo that is followed is about the adjusted roots, and the others had 100 shares.
                hundred: list[Item | Gap] = [Item({"shares": Figure(100), "of": self.events[0]["of"]})]
                started = [replace(x, before=hundred) if y else x for x, y in zip(groups, standard, strict=True)]
                yield self._fields(started, [bool(x.before) for x in started], held)
        yield self._fields(groups, [False] * len(groups), held)

    @property
    def other_sentences(self) -> list[str]:
        return other_sentences(self._story)

    def _fields(self, groups: list[Group], known: list[bool], held: Collection[str]) -> Fields:
        """`known` is whether each group's earlier terms are. Events that no group can check are left out."""
        events = self.events if any(known) else []
        timing = dict(self._timing)
        contracts = [self._contract(group, events, held, start) for group, start in zip(groups, known, strict=True)]
        if not self._groups and [event["type"] for event in events] == ["removal"] and self._leaves_nothing():
            contracts[0]["stated"].pop("deliverable")
        securities = self._declared(events, contracts)
        spelled = (x["name"] for x in securities.values() if folded(x["name"]) == folded(str(self._issuer)))
        return {
            "format": Figure(1),
            "memo": self.number,
            "date": timing.pop("date"),
            "issuer": next(spelled, self._issuer),
            **timing,
            "expiration": prose.expiration(self._prose) if self._expires else None,
            **self._citations,
            "updates": [],  # only the catalog can tell; this keeps its place beside the other links
            "dates": prose.background_dates(self._prose),
            "securities": securities,
            "events": events,
            "contracts": contracts,
            "notes": " ".join(self._notes()),
            "unread": self._gaps,
        }

    def _leaves_nothing(self) -> bool:
        """Whether a removal needs no printed deliverable. A root under another name has something to deliver."""
        same_names = all(stem(old) == stem(new) for old, new in self._roots.new.items())
        return same_names and cancellations.says_nothing_is_left(self._story)

    def _doubts(self) -> Iterator[Gap]:
        removal_read = any(event["type"] == "removal" for event in self.events)
        yield from cancellations.doubts_about_nothing(self._groups, self._story, removal_read=removal_read)
        yield from doubts.called_off(self._story, self._layout.paragraphs[:4], self._timing["effective"])
        yield from doubts.additions(self._story, self._groups)
        yield from doubts.qualifications(self._story, self._groups, anticipated=self._timing["status"] == "anticipated")
        yield from doubts.open_amounts(self._story, self._groups)
        yield from crosschecks.wrong_sums(self._prose)
        yield from crosschecks.differing_cusips(self._layout.whole)
        yield from prose.wrong_earlier_sums(self._prose)
        yield from crosschecks.stray_roots(self._roots.names, self._text)
        yield from crosschecks.missing_right(self._story)
        strikes_change = any(group.strikes_change for group in self._groups)
        yield from prose.untold_terms(self._prose, strikes_change, right_is_left_out(self._story))
        if isinstance(effective := self._timing["effective"], str):
            days = {effective, *self._roots.dates, *(group.stated.get("on") for group in self._groups)}
            days |= {*self._layout.whole.all("effective", "ex"), *self._layout.whole.all("date")[1:]}
            yield from crosschecks.stray_dates(self._prose, prose.background_dates(self._prose).get("ex"), days)

    def _notes(self) -> Iterator[str]:
        if any(item.less_fees for group in self._groups for item in group.read):
            yield "Further fees and withholdings, if any, come out of the cash."
        if right_is_left_out(self._story):
            yield "Shareholders also get a contingent value right, which is not part of the deliverable."

    def _cited(self) -> Fields:
        """An update that tells of an adjustment on its own effective date is telling of the memo that it replaces."""
        cited = prose.citations(self._prose, self.number)
        same_day = prose.background_dates(self._prose)["adjusted"] == [self._timing["effective"]]
        if self._timing["status"] == "update" and same_day and self._roots.change and len(cited["follows"]) == 1:
            return {"follows": [], "replaces": sorted({*cited["follows"], *cited["replaces"]}, key=int)}
        return cited

    def _add_equations(self) -> None:
        tickers = {x for group in self._groups for item in group.read if (x := item.line.get("of"))}
        for equation in read_equations(self._prose, self._roots.names, tickers | self._cusips.keys() - {""}):
            for group in self._groups_of(equation.roots)[:1] or self._groups[:1]:
                listed = group.stated.setdefault(equation.field, [])
                listed += [equation.value] * (equation.value not in listed)
        for group in self._groups:
            formulas = " ".join(x.partition("=")[2] for x in group.stated.get("formulas", []) if isinstance(x, str))
            keys = [key for key in self._cusips if key.isupper()]
            find_tickers(group.items, re.findall(TICKER, formulas) or keys, self._text, self._ticker)

    def _add_earlier_terms(self) -> None:
        for lead, items in prose.earlier_deliverables(self._prose):
            find_tickers(items, (), self._text, self._ticker)
            olds = [root for root in roots_in(lead) if root in self._roots.new and f"({root})" not in lead]
            owners = self._groups if len(self._groups) == 1 else [x for x in self._groups if set(olds) & set(x.olds)]
            for group in owners[:1]:
                group.before = items if items and len(understood(items)) == len(items) and len(owners) == 1 else None

    def _groups_of(self, names: list[str]) -> list[Group]:
        olds = set(self._roots.named(names))
        return [group for group in self._groups if olds.intersection(group.olds)]

    def _described(self) -> dict[str, Fields]:
        now = [item for group in self._groups for item in group.read]
        cusips = dict(self._cusips)
        if bare := cusips.pop("", None):
            held = {item.line["of"] for item in now if "of" in item.line}
            if len(held) == 1:
                cusips[held.pop()] = bare
            elif held:
                self._gaps.append(Gap("the memo does not say which security has this CUSIP", bare))
        return describe([item for group in self._groups for item in understood(group.before or [])] + now, cusips)

    def _told(self) -> Story:
        stated = self._groups[0].stated if self._groups else {}
        underlying = [move for moves in self._layout.whole.all("underlying") for move in moves]
        undetermined = any("undetermined" in item.line for group in self._groups for item in group.read)
        topic = f"{self._subject.issuer} {self._subject.topic}" if "(" in self._subject.issuer else self._subject.topic
        return Story(self._prose, topic, self._ticker, self._securities, stated, underlying, undetermined)

    def _events(self) -> list[Fields]:
        try:
            return read_events(self._story)
        except ConflictError as error:
            self._gaps.append(error.gap)
            return []

    def _is_standard(self, group: Group, ticker: str) -> bool:
        """Whether it has a root on 100 shares of the ticker."""
        standard = re.compile(rf"[0-9]?{folded(ticker).upper()}(?:1[A-Z])?")
        return not self._subject.issuer.lower().startswith("adjusted ") and any(map(standard.fullmatch, group.olds))

    def _unchecked(self, group: Group, events: list[Fields], held: Collection[str], start_known: bool) -> Iterator[Gap]:
        """What the printed deliverable leaves in doubt, and the build's check would not question."""
        options = [old for old in group.olds if self._roots.family[old] == "options"]
        adjusted = [old for old in options if old[-1].isdigit()]
        unknown = [old for old in adjusted if not (events and old.lstrip("1234") in held)]
        if unknown and len(adjusted) < len(options) and not group.named:
            yield Gap(
                "this adjusted root probably has its own deliverable; give it a separate entry under contracts",
                "/".join(unknown),
            )
        if not events and not self._citations["follows"] and self._is_standard(group, self._ticker):
            yield from crosschecks.unmet_rates(group, self._story)
        if not events and not self._expires:
            yield from doubts.unread_changes(self._story, group)
        if [event["type"] for event in events] == ["split"] and self._is_standard(group, events[0]["of"]):
            yield from crosschecks.uneven_split(group)
        if not (events and start_known):
            untold = self._expires or not re.search("[a-z] [a-z]", self._prose)
            yield from crosschecks.cut_short(group, untold and self._layout.ends_in_deliverable)
        yield from crosschecks.first_day_gaps(group, events, self._timing["effective"])

    def _about(self, group: Group, sentence: str) -> bool:
        """Whether a sentence names one of the group's roots, or no root at all."""
        return group in (self._groups_of(roots_in(sentence)) or [group])

    def _automatic_exercise(self, group: Group) -> Figure | Gap | None:
        if all(self._roots.family[old] == "futures" for old in group.olds):
            return None
        sentences = [x for x in self._story.sentences(AUTOMATIC) if self._about(group, x)]
        if self._subject.is_about(AUTOMATIC) and not self._story.sentences(AUTOMATIC):
            sentences = [self._subject.topic]
        return automatic_exercise(sentences) if sentences else doubts.unread_instruction(self._story)

    def _delayed(self, group: Group) -> str | Gap | None:
        told, over = list(prose.delays(self._prose)), prose.delay_is_over(self._prose)
        delayed = terms.delayed(group, [x for x in told if self._about(group, x[1])], over)
        if delayed or told or over:
            return delayed
        return doubts.unread_delay(x for x in self._story.all_sentences if self._about(group, x))

    def _contract(self, group: Group, events: list[Fields], held: Collection[str], start_known: bool) -> Fields:
        items = group.read
        cash_only = all("cash" in item.line for item in items)
        stated = {name: group.stated.get(name) for name in _STATED}
        stated["deliverable"] = lines = [*terms.lines(group.items), *self._unchecked(group, events, held, start_known)]
        # "To be determined" prints no figure: the event gives the line, from the shares that the contract held.
        leaves_open = any(event.get("undetermined") for event in events)
        if start_known and len(lines) == len(group.items) == 1 and terms.uncounted(group.items[0]) and leaves_open:
            del stated["deliverable"]
        return terms.families(group, self._roots, self._timing["status"] == "anticipated") | {
            "renamed": terms.renamed(group, self._roots, self._timing["effective"]),
            "before": {"deliverable": terms.lines(group.before)} if group.before and events else None,
            "before_unknown": bool(events) and not start_known,
            "allocation": group.allocation,
            "delayed": self._delayed(group),
            "accelerated": cash_only and prose.acceleration(self._text),
            "automatic_exercise": self._automatic_exercise(group),
            "stated": stated | {name: group.stated.get(name) for name in ("formulas", "examples")},
        }

    def _declared(self, events: list[Fields], contracts: list[Fields]) -> dict[str, Fields]:
        """The securities that the record names, each with the name that the memo gives it somewhere."""
        named = [x for event in events for x in (event["of"], event.get("to"), *event.get("shares", ()))]
        for contract in contracts:
            lines = [x for half in ("before", "stated") for x in (contract[half] or {}).get("deliverable", ())]
            named += [line.get("of") for line in lines if isinstance(line, dict)]
        securities = {}
        for ticker in filter(None, named):
            name = self._issuer if ticker == self._ticker else name_before(ticker, self._text) or ticker
            securities[ticker] = self._securities.get(ticker, {"name": name})
        return securities
