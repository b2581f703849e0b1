"""The record, format 1. The docstrings become the descriptions in the JSON Schema."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, WithJsonSchema, model_validator

from ..contracts.deliverable import Deliverable, Kind, Line
from ..contracts.numbers import ZERO, Printed
from ..contracts.terms import HUNDRED, Terms
from . import fields as f
from . import limits
from .event_models import AnyEvent
from .fields import Keyword, Model, Several

FORMAT = "1"

_KINDS = {kind.value: kind for kind in Kind}
_EXTRAS = {
    Kind.SHARES: {"of"},
    Kind.CASH_IN_LIEU: {"of", "approximate", "fee"},
    Kind.CASH: {"approximate"},
    Kind.ESTIMATED_VALUE: {"of", "approximate", "per_share"},
    Kind.UNDETERMINED: {"of"},
}


class LineModel(Model):
    """One line of a deliverable. It has one of shares, cash, cash_in_lieu, estimated_value and undetermined."""

    shares: f.WholeFigure | None = None
    """Whole shares, units, ADSs, rights or warrants."""
    cash: f.DollarFigure | None = None
    """Fixed dollars."""
    cash_in_lieu: f.Figure | None = None
    """A fraction of a share whose cash value is not yet set, like 0.4 or 1/3."""
    estimated_value: f.DollarFigure | None = None
    """Dollars' worth of shares whose number is not yet set."""
    undetermined: f.WholeFigure | None = None
    """Shares that were merged into something not yet known."""
    of: f.Ticker = ""
    approximate: f.Flag = False
    fee: f.Dollars = ZERO
    """Dollars that come out of the cash in lieu."""
    per_share: f.DollarFigure | None = None

    @model_validator(mode="after")
    def _has_one_kind(self) -> Self:
        kinds = self.model_fields_set & _KINDS.keys()
        if len(kinds) != 1:
            raise ValueError(f"a line needs exactly one of {', '.join(Kind)}")
        if stray := sorted(self.model_fields_set - kinds - _EXTRAS[self.kind]):
            raise ValueError(f"a {self.kind} line takes no {stray[0]}")
        if self.kind is not Kind.CASH and not self.of:
            raise ValueError(f"a {self.kind} line needs `of`, the ticker")
        return self

    @property
    def kind(self) -> Kind:
        (name,) = self.model_fields_set & _KINDS.keys()
        return _KINDS[name]

    @property
    def figure(self) -> Printed:
        figure: Printed = getattr(self, self.kind)
        return figure


Lines = Annotated[list[LineModel], Field(max_length=limits.LINES)]


def deliverable_of(lines: Iterable[LineModel]) -> Deliverable:
    return Deliverable.of(
        Line(x.kind, x.figure.value, x.of, x.approximate, x.fee, x.per_share.value if x.per_share else None)
        for x in lines
    )


def figures_of(lines: Iterable[LineModel]) -> dict[tuple[Kind, str], Printed]:
    """The printed figure for each kind of line and ticker. Like lines are added up."""
    figures: dict[tuple[Kind, str], list[Printed]] = {}
    for line in lines:
        figures.setdefault((line.kind, line.of), []).append(line.figure)
    return {key: total_of(own) for key, own in figures.items()}


def total_of(figures: Sequence[Printed]) -> Printed:
    return Printed(sum((x.value for x in figures), ZERO), max((x.places for x in figures), default=0))


class Before(Model):
    """The terms before the events."""

    multiplier: f.Figure = Field(default_factory=lambda: Printed(HUNDRED), json_schema_extra={"default": 100})
    deliverable: Lines

    @property
    def terms(self) -> Terms:
        return Terms(self.multiplier.value, deliverable_of(self.deliverable))


class StatedExample(Model):
    """Prices that the memo prints, and the formula's result."""

    prices: dict[f.Ticker, f.Dollars]
    price: f.DollarFigure


class Stated(Model):
    """What OCC printed. Each figure is compared with the computed one."""

    multiplier: f.Figure | None = None
    """Turns a strike or a premium into dollars."""
    contracts_multiplier: f.Figure | None = None
    """Scales the number of contracts."""
    strike_divisor: f.Figure | None = None
    strike_reduction: f.DollarFigure | None = None
    strikes: dict[f.StrikeFigure, f.StrikeFigure] = Field(default={})
    """Old strike -> new strike."""
    amounts: dict[f.DollarFigure, f.DollarFigure] = Field(default={})
    """A premium or a strike -> dollars."""
    deliverable: Lines | None = None
    formulas: Several[f.FormulaText] = Field(default=[])
    """As printed, like CP1 = 2.884 (CP) + 90.00."""
    examples: list[StatedExample] = Field(default=[], max_length=limits.LINES)


class Group(Model):
    """Roots that share the same terms."""

    options: dict[f.Root, f.NewRoot] = Field(default={}, max_length=limits.LINES)
    """Old root -> new root. In an anticipated memo the new root may be empty."""
    futures: dict[f.Root, f.NewRoot] = Field(default={}, max_length=limits.LINES)
    """Old root -> new root. In an anticipated memo the new root may be empty."""
    renamed: f.Day | None = None
    """When the roots change, if that is later than `effective`."""
    before: Before | None = None
    before_unknown: f.Flag = False
    """The earlier terms are not known. Unless the catalog has them, `stated` gives this group's terms."""
    allocation: dict[f.Ticker, f.Percent] = Field(default={})
    """Ticker -> percent, for OCC's interface with NSCC only."""
    delayed: Annotated[Literal["cash", "all", "none"], Keyword] | None = None
    """What settles late. none ends a delay that would carry over from the memo before."""
    accelerated: f.DayOrFlag = False
    """true, or the date that later expirations move to."""
    automatic_exercise: f.Flag = True
    """false, when OCC has removed the options from Ex-by-Ex processing. It carries over to a follow-up memo."""
    stated: Stated = Field(default_factory=Stated)
    departs: f.Reason = ""
    """Why OCC departs from the general rule. `stated` then gives the terms."""

    @model_validator(mode="after")
    def _has_roots(self) -> Self:
        if not self.options and not self.futures:
            raise ValueError("needs options or futures, like options: {KSU: CP1}")
        return self

    @property
    def roots(self) -> dict[str, str]:
        """A new root that OCC has not chosen goes by the old one."""
        return {old: new or old for old, new in (self.options | self.futures).items()}

    @property
    def unchosen(self) -> list[str]:
        """The old roots whose new root OCC has not chosen."""
        return [old for old, new in (self.options | self.futures).items() if not new]


class Security(Model):
    name: f.Name
    share_class: f.Name = Field(default="", alias="class")
    cusip: f.Cusip = ""


class Dates(Model):
    """Background dates."""

    vote: f.Day | None = None
    when_issued: f.Day | None = None
    record: f.Day | None = None
    mail: f.Day | None = None
    payable: f.Day | None = None
    ex: f.Day | None = None
    rights_expire: f.Day | None = None
    adjusted: Several[f.Day] = Field(default=[])


class Illustration(Model):
    """Made-up figures for the worked example, where the memo prints none."""

    prices: dict[f.Ticker, f.Dollars] = Field(default={})
    strike: f.SomeDollars | None = None


class Record(Model):
    """One OCC Information Memo."""

    format: Annotated[Literal["1"], Keyword, WithJsonSchema({"enum": [1, "1"]})]
    memo: f.MemoNumber
    date: f.Day
    issuer: f.Name
    """The company that the memo is about."""
    source: Annotated[Literal["memo", "copy", "summary"], Keyword] = "memo"
    """copy or summary, when the terms were read from a third party's copy or summary of the memo."""
    status: Annotated[Literal["final", "update", "anticipated"], Keyword] = "final"
    effective: f.Day | None = None
    """When the terms start. Defaults to `date`."""
    expiration: f.Day | None = None
    """Marks an expiration pricing memo, and the expiration that it is for."""
    follows: Several[f.MemoNumber] = Field(default=[])
    """Earlier memos on this contract."""
    replaces: Several[f.MemoNumber] = Field(default=[])
    """Memos that this one supersedes."""
    updates: Several[f.MemoNumber] = Field(default=[])
    """Memos that this one supersedes only for the roots that it lists, by their old or their new names."""
    dates: Dates = Field(default_factory=Dates)
    securities: dict[f.Ticker, Security] = Field(default={}, max_length=limits.LINES)
    events: list[AnyEvent] = Field(default=[], max_length=limits.EVENTS)
    """What the company did, in order."""
    contracts: list[Group] = Field(min_length=1, max_length=limits.CONTRACTS)
    example: Illustration = Field(default_factory=Illustration)
    notes: f.Text = ""

    @property
    def start(self) -> datetime.date:
        return self.effective or self.date

    @property
    def anticipated(self) -> bool:
        return self.status == "anticipated"

    @property
    def order(self) -> tuple[datetime.date, datetime.date, int]:
        """Sorts memos by when they take effect."""
        return self.start, self.date, self.memo

    @property
    def names(self) -> set[str]:
        """The roots and memo numbers through which other records can bear on this one."""
        roots = {root for group in self.contracts for pair in group.roots.items() for root in pair}
        return roots | {str(number) for number in (self.memo, *self.follows, *self.replaces, *self.updates)}
