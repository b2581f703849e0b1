"""Option symbols as brokers label them, whole and damaged."""

from datetime import date
from fractions import Fraction

from adjustbook.contracts.option_symbol import OptionSymbol

CALL = OptionSymbol("WPC1", date(2024, 1, 19), "call", Fraction(65))
LABELS = [
    "WPC1  240119C00065000",
    "WPC1240119C00065000",
    "O:WPC1240119C00065000",
    "-WPC1240119C65",
    ".wpc1240119c65",
    "WPC1 01/19/2024 65.00 C",
    "WPC1_011924C65",
    "WPC1 19JAN24 65 C",
    "WPC1 JAN2024 65 C [WPC1  240119C00065000 100]",
    "WPC1 Jan 19 '24 $65 Call",
    "WPC1 Jan 19 \u201924 $65 Call",
    "WPC1 JAN 19 2024 $65 CALL",
    "WPC1 $65 Call 1/19/2024",
    "WPC1 1/19/2024 Call $65.00",
    "WPC1 01/19/24 Call 65.00",
    "WPC1 Call 65 January 19th, 2024",
    "WPC1 2024-01-19 65C",
    "WPC1 240119 65 C",
    "WPC1 100 19 JAN 24 65 CALL",
    "WPC1 $65 Call exp 1/19/24",
    "WPC1 19 JAN 24 65 CALL",
    "CALL WPC1 65.00 EXP 01-19-24",
    "Call WPC1 Jan 19 2024 $65",
    "CALL (WPC1) W P CAREY JAN 19 24 $65 (100 SHS)",
    "CALL (WPC1) CAREY 500 TRJAN 19 24 $65 (100 SHS)",
    "WPC1#A1924D650000",
    "WPC1#A1924C065000",
]
DATES = ["%m/%d/%Y", "%m/%d/%y", "%b %d %Y", "%b %d '%y", "%B %d, %Y", "%d%b%y", "%Y-%m-%d"]


def random_label(rng):
    root = rng.choice(["F", "C", "P", "MAY", "BRKB", "SDS1", "2VNO1", "PUTW", "CP1"])
    expiry = date.fromordinal(rng.randrange(734000, 745000))
    side, strike = rng.choice(["call", "put"]), Fraction(rng.randrange(1, 4000), rng.choice([1, 2, 100]))
    parts = [expiry.strftime(rng.choice(DATES)), f"${float(strike):.2f}", rng.choice([side, side[0]])]
    rng.shuffle(parts)
    return " ".join([root, *parts]), OptionSymbol(root, expiry, side, strike)


def damaged(rng, text):
    at = rng.randrange(len(text))
    return rng.choice([text[:at], text[:at] + text[at + 1 :], text[:at] + rng.choice("0159CP /$") + text[at:]])
