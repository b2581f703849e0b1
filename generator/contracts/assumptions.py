"""Rules that the calculation follows although no source confirms them. templates/words.txt words them."""

from enum import StrEnum


class Assumption(StrEnum):
    TIES = "ties"
    MULTIPLIER = "multiplier"
    WHOLE_SHARES = "whole_shares"
    SPLIT_INSIDE = "split_inside"
    SCALED_DIVIDEND = "scaled_dividend"
    FRACTION_FEE = "fraction_fee"
    STANDARD_START = "standard_start"
    GROUP_START = "group_start"
