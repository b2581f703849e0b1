"""Seeded deliverables and events about made-up companies, each with what it means."""

from fractions import Fraction

from adjustbook.contracts.numbers import exact, money

NAMES = {"SSA": "Sorrel Inc.", "SSB": "Sorrel Brands Corp.", "SSC": "Sage and Thyme, Ltd."}


def random_deliverable(rng):
    """A text in one of the forms that are read, and its lines as `{(kind, ticker): amount}`."""
    tickers = ["SSA", *rng.sample(["SSB", "SSC"], rng.randrange(3))]
    meant = {("shares", ticker): Fraction(rng.choice([1, 5, 19, 100, 1250])) for ticker in tickers}
    if rng.random() < 0.6:
        meant["cash", ""] = Fraction(rng.randrange(1, 500_000), 100)
    form = rng.choice(["list", "list", "memo", "thinkorswim"])
    if form == "thinkorswim":
        extras = [
            f"{ticker} {amount}" if ticker else f"US$ {exact(amount, 2)}"
            for (_, ticker), amount in list(meant.items())[1:]
        ]
        return f"{meant['shares', 'SSA']}/100" + f" ({'; '.join(extras)})" * bool(extras), meant
    if rng.random() < 0.3:
        meant["cash_in_lieu", rng.choice(tickers)] = rng.choice([Fraction(1, 3), Fraction(2, 5), Fraction(1, 8)])
    if form == "memo":
        parts = [f"{place}) {_memo_line(*key, amount)}" for place, (key, amount) in enumerate(meant.items(), 1)]
        return rng.choice([" ", "\n", "\r\n"]).join(parts), meant
    parts = [_list_part(rng, *key, amount) for key, amount in rng.sample(list(meant.items()), len(meant))]
    text = rng.choice([" + ", "+", " and ", ", ", " plus "]).join(parts)
    return rng.choice([text, text, text.lower(), f" {text}.".replace(" ", "\u00a0")]), meant


def _memo_line(kind, ticker, amount):
    if kind == "cash":
        return f"{money(amount)} Cash"
    if kind == "cash_in_lieu":
        return f"Cash in lieu of {exact(amount)} fractional {ticker} shares"
    return f"{amount.numerator:,} {NAMES[ticker]} ({ticker}) Common Shares"


def _list_part(rng, kind, ticker, amount):
    if kind == "cash":
        return rng.choice([money(amount), f"{money(amount)} cash", f"{exact(amount, 2)} dollars"])
    if kind == "cash_in_lieu":
        return f"cash in lieu of {exact(amount)} {ticker}"
    return rng.choice([f"{amount} {ticker}", f"{amount} {ticker} shares", f"{amount} shares of {ticker}"])


def random_event(rng):
    """A text about SSA, and the same event as a record has it."""
    rate, cash = exact(Fraction(rng.randrange(1, 30_000), 10_000)), exact(Fraction(rng.randrange(13, 390), 100), 2)
    new, old = rng.choice([(2, 1), (5, 1), (3, 2), (5, 4), (1, 10), (1, 3), (2, 7), (1, 150)])
    split = rng.choice([f"split {new}-for-{old}", f"{new}:{old} split"])
    reverse = f"{old}-for-{new} reverse split" if new < old else split
    return rng.choice([
        (split, f"{{type: split, of: SSA, ratio: {new}-for-{old}}}"),
        (reverse, f"{{type: split, of: SSA, ratio: {new}-for-{old}}}"),
        (f"spin-off {rate} SSB", f"{{type: distribution, of: SSA, shares: {{SSB: {rate}}}}}"),
        (f"merger {rate} SSB + ${cash}", f"{{type: merger, of: SSA, shares: {{SSB: {rate}}}, cash: {cash}}}"),
        (f"Merger {rate} SSB and 2 SSC", f"{{type: merger, of: SSA, shares: {{SSB: {rate}, SSC: 2}}}}"),
        (f"merger ${cash}", f"{{type: merger, of: SSA, cash: {cash}}}"),
        (f"dividend ${cash}", f"{{type: cash_dividend, of: SSA, amount: {cash}, method: reduce_strike}}"),
    ])  # fmt: skip


def damaged_text(rng, text):
    """The text with a character or a word dropped, doubled or put in."""
    place = rng.randrange(len(text))
    extra = rng.choice(
        ["", "", text[place] * 2, " ", ",", "0", "/", " coupons ", " WS ", " rights ", " <b> ", "é", "\n"]
    )
    return (text[:place] + extra + text[place + 1 :]).strip() or text
