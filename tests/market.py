"""A made-up market with seeded histories. It follows each series by its own arithmetic, to hold the catalog against."""

import random
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from fractions import Fraction

from helpers import record

# A little inside 39 months, and a little outside.
WITHIN, BEYOND = timedelta(1180), timedelta(1200)


@dataclass(frozen=True)
class Series:
    root: str
    shares: int = 100
    cash: int = 0
    multiplier: int = 100
    strike: Fraction = Fraction(0)
    contracts: int = 1

    @property
    def standard(self):
        return (self.shares, self.cash, self.multiplier) == (100, 0, 100)

    def after(self, kind, size, root):
        if kind == "reverse":
            return replace(self, root=root, shares=self.shares // size)
        if kind == "cash":
            return replace(self, root=root, cash=self.cash + self.shares * size)
        if kind == "cut":
            return replace(self, strike=self.strike - size)
        if kind == "uneven":
            return replace(self, root=root, shares=150, multiplier=150, strike=to_cent(self.strike / Fraction(3, 2)))
        if self.standard:
            return replace(self, strike=to_cent(self.strike / size), contracts=self.contracts * size)
        return replace(self, shares=self.shares * size)


def to_cent(value):
    return Fraction(int(value * 100 + Fraction(1, 2)), 100)


EVENTS = {
    "reverse": "{{type: split, of: {0}, ratio: 1-for-{1}, fractions: dropped}}",
    "split": "{{type: split, of: {0}, ratio: {1}-for-1}}",
    "uneven": "{{type: split, of: {0}, ratio: 3-for-2}}",
    "cash": "{{type: cash_dividend, of: {0}, amount: {1}, method: add_cash}}",
    "cut": "{{type: cash_dividend, of: {0}, amount: {1}, method: reduce_strike}}",
}


@dataclass
class Company:
    """Its splits and dividends repeat, its adjusted roots are reused, and some memos are updated without a citation."""

    ticker: str
    events: list = field(default_factory=list)  # (day, kind, size, old root -> new root)
    births: list = field(default_factory=list)  # (day, the adjusted series that began then)
    records: list = field(default_factory=list)

    def live(self, day):
        return [self.walk(series, born, day) for born, series in self.births if born <= day <= born + BEYOND]

    def walk(self, series, seen, on):
        for day, kind, size, roots in self.events:
            if seen < day <= on and series.root in roots:
                series = series.after(kind, size, roots[series.root])
        return series

    def happen(self, rng, day, memo):
        live, ticker = self.live(day), self.ticker
        kinds = ["cash", "reverse"] if all(x.shares >= 4 for x in live) else ["cash"]
        kinds += ["split", "split"] * all(x.multiplier == 100 for x in live) + ["cut", "cut", "uneven"] * (not live)
        kind, size = rng.choice(kinds), rng.choice([2, 3, 4])
        if any(x.after(kind, size, x.root).standard for x in live):
            kind = "cash"
        taken = [x.root for x in live]
        new = (
            ticker if kind in ("split", "cut") else next(x for n in range(1, 10) if (x := f"{ticker}{n}") not in taken)
        )
        roots = {ticker: new} | {root: root for root in taken}
        common = {
            "securities": {ticker: {"name": f"{ticker.title()} Corp"}},
            "issuer": f"{ticker.title()} Corp",
            "contracts": [{"options": {old: new}} for old, new in roots.items()],
        }
        if self.records and taken and rng.random() < 0.5:
            common["follows"] = [self.records[-1]["memo"]]
        if rng.random() < 0.3:
            mistaken = {"date": str(day - timedelta(20)), "effective": str(day - timedelta(rng.choice([0, 7])))}
            self.records.append(record(EVENTS[kind].format(ticker, size % 3 + 2), memo=memo, **mistaken) | common)
            common["status"] = "update"
        dates = {"date": str(day - timedelta(10)), "effective": str(day)}
        self.records.append(record(EVENTS[kind].format(ticker, size), memo=memo + 1, **dates) | common)
        self.events.append((day, kind, size, roots))
        if new != ticker:
            self.births.append((day, Series(ticker).after(kind, size, new)))

    def holding(self, rng):
        """A series that an account can have shown, with the day that it did and its expiry."""
        seen = rng.choice(self.events)[0] + timedelta(rng.choice([-1, 0, 1, rng.randrange(-900, 900)]))
        open_then = [(born, self.walk(x, born, seen)) for born, x in self.births if born <= seen < born + WITHIN]
        listed, series = rng.choice([(seen, Series(self.ticker)), *open_then])
        expiries = [seen + timedelta(rng.randrange((listed + WITHIN - seen).days + 1))]
        expiries += [x for day, *_ in self.events for x in (day - timedelta(1), day) if seen <= x <= listed + WITHIN]
        strike = Fraction(rng.randrange(800, 4000), 2)
        return (
            replace(series, strike=strike, contracts=rng.choice([1, 3])),
            seen,
            rng.choice([expiries[0], rng.choice(expiries)]),
        )


def market(seed, companies):
    rng, made = random.Random(seed), []
    for number in range(companies):
        company, day = Company(f"Z{chr(65 + number // 26)}{chr(65 + number % 26)}"), date(2030, 1, 31)
        for place in range(rng.randrange(2, 6)):
            day += timedelta(rng.choice([100, 300, 700, 1300]) + rng.randrange(60))
            company.happen(rng, day, 910000 + 100 * number + 2 * place)
        made.append(company)
    return made


def with_later_memos(rng, company):
    """The company's records, and after them some that `Company.walk` does not follow: a new ticker, a merger, a gap."""
    ticker, day, last = company.ticker, company.events[-1][0], company.records[-1]
    other, memo = f"Y{ticker[1:]}", int(last["memo"])
    securities = last["securities"] | {other: {"name": "Buyer Corp"}}

    def later(days, number, event, roots, **fields):
        dates = {"date": str(day + timedelta(days - 15)), "effective": str(day + timedelta(days))}
        own = record(event, memo=memo + number, securities=securities, issuer=last["issuer"], **dates, **fields)
        return own | {"contracts": [{"options": {old: new}} for old, new in roots.items()]}

    adjusted = {x.root: x.root for x in company.live(day + timedelta(60))}
    merger, unknown = f"{{type: merger, of: {ticker}, ", f"{ticker}9"
    stated = {"options": {ticker: unknown}, "stated": {"deliverable": [{"shares": "7", "of": ticker}]}}
    endings = [
        [later(60, 1, f"{{type: rename, of: {ticker}, to: {other}}}", {ticker: other})],
        [later(60, 1, merger + f"shares: {{{other}: 2}}}}", {ticker: f"{other}1"} | adjusted)],
        [later(60, 1, merger + "cash: 9}", adjusted or {ticker: ticker})],
        [later(60, 1, merger + "cash: 9}", {ticker: ticker}, status="anticipated")],
        [
            later(60, 1, merger + "undetermined: true}", {ticker: unknown}),
            later(90, 2, merger + f"shares: {{{rng.choice([ticker, other])}: 0.02}}}}", {unknown: unknown}),
        ],
        [
            later(60, 9, merger + "cash: 9}", {}, follows=[str(memo + x) for x in range(1, rng.choice([2, 6]))])
            | {"events": [], "contracts": [stated]}
        ],
    ]
    return [*company.records, *endings[memo // 100 % len(endings)]]


def any_question(rng, records):
    """A root, an expiry, a day seen and a day asked about, near the memos' dates. Many fit no option that ever was."""
    roots = sorted(
        {root for x in records for group in x["contracts"] for pair in group["options"].items() for root in pair}
    )
    root = rng.choice([next(iter(records[0]["securities"])), rng.choice(roots)])
    start = date.fromisoformat(rng.choice([records[-1], rng.choice(records)])["effective"])

    def near():
        return start + timedelta(rng.choice([-1, 0, 7, 8, rng.randrange(-30, 400), rng.randrange(-1500, 2500)]))

    seen, on, expiry = sorted([near(), near(), near()])
    seen, on = rng.choice([(None, None), (None, on), (seen, None), (seen, None), (seen, on), (on, seen)])
    return root, rng.choice([expiry, expiry + timedelta(900), None if seen else expiry]), seen, on


def symbol(series, expiry, side="C"):
    return f"{series.root:6}{expiry:%y%m%d}{side}{int(series.strike * 1000):08d}"
