# Short made-up memos. Each is "#900400, Date: June 6, 2031, Subject: Hazel Mining Corp. - " and then `subject` and
# `body`. What it must give follows from its text, and is one of:
#   record   fields of the record. An empty value means that the field is absent; `events` must match whole
#   draft    words that the draft must contain
#   skipped  words that the message must contain
cancelled-with-trust-interests:
  subject: Contract Adjustment/Acceleration of Expirations
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    The plan of Hazel Mining Corp. (HZLQ) has taken effect, and all HZLQ shares were cancelled. Former holders may
    share in any recoveries of a litigation trust.
  draft: may get
cancelled-with-warrants-later:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Effective Date: June 9, 2031
    Hazel Mining Corp. (HZLQ) Common Shares have been cancelled in exchange for a pro rata share of new warrants.
  draft: may get
cancelled-zero-cash-but-contingent:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    All Hazel Mining Corp. (HZLQ) shares were canceled. Any distribution to shareholders depends on the sale of the mine
    and is not yet known.
    Contract Adjustment
    Effective Date: June 9, 2031
    New Deliverable Per Contract: $0.00 Cash
  draft: may get
cancelled-for-nothing:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    All Hazel Mining Corp. (HZLQ) shares were canceled. Holders will not receive any distribution under the plan.
  record: {effective: 2031-06-09, events: [{type: removal, of: HZLQ}]}
cancellation-denied:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) has filed a plan. If the court confirms it, HZLQ shares may be cancelled.
  draft: no deliverable was found
cancelled-negated:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) has left bankruptcy. HZLQ shares will not be cancelled.
  draft: no deliverable was found
cancelled-into-new-root:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    New Symbol: NHZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) has reorganized, and HZLQ shares were cancelled.
  draft: no deliverable was found
cancelled-for-shares-read:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    New Symbol: NHZL1
    Date: 6/9/31
    Under the plan of reorganization of Hazel Mining Corp. (HZLQ), HZLQ shares were cancelled, and holders will receive
    0.05 New Hazel Corp. (NHZL) Common Shares for each HZLQ share.
    Contract Adjustment
    Effective Date: June 9, 2031
    Option Symbol: HZLQ changes to NHZL1
    New Deliverable Per Contract: 5 New Hazel Corp. (NHZL) Common Shares
  record: {events: [{type: merger, of: HZLQ, shares: {NHZL: 0.05}, called: reorganization}]}
cancelled-for-cash-in-words:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has gone private. HZL shares were cancelled, and their owners were paid twelve dollars apiece.
    New Deliverable Per Contract: $1,200.00 Cash
  record: {events: "", contracts: [{stated: {deliverable: [{cash: 1200.00}]}}]}
fund-liquidation:
  subject: Liquidation/Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has been liquidated. Each HZL share will be redeemed for $21.4312 cash.
    Contract Adjustment
    Effective Date: June 9, 2031
    New Deliverable Per Contract: $2,143.12 Cash
  record: {events: [{type: merger, of: HZL, cash: 21.4312, called: liquidation}]}
liquidation-as-distribution:
  subject: Liquidation
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has been liquidated. Each existing HZL share was converted into the right to receive $8.10 cash.
    New Deliverable Per Contract: $810.00 Cash
  record: {events: [{type: merger, of: HZL, cash: 8.10, called: liquidation}]}
amount-before-distribution:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a $1.25 per share special dividend, besides its $0.10 regular quarterly dividend.
    Contract Adjustment
    Effective Date: June 9, 2031
    Strike Prices: Reduced by 1.25
    Deliverable Per Contract: 100 Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: cash_dividend, of: HZL, amount: 1.25, method: reduce_strike}]}
amount-in-cents:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a special cash dividend of 75 cents per share.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $75.00 Cash
  record: {events: [{type: cash_dividend, of: HZL, amount: 0.75, method: add_cash}]}
amount-first-mistyped:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will pay a $0.50 special dividend on each share.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $5.00 Cash
  draft: CHECK
words-one-for-forty:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a one-for-forty reverse share split.
    New Deliverable Per Contract: 1) 2 (New) Hazel Mining Corp. (HZL) Common Shares 2) Cash in lieu of 0.5 fractional HZL shares
    HZL1 = 0.025 (HZL)
  record: {events: [{type: split, of: HZL, ratio: 1-for-40}], contracts: [{stated: {formulas: [HZL1 = 0.025 (HZL)]}}]}
words-one-for-one-hundred:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) will effect a one for one hundred reverse stock split.
    New Deliverable Per Contract: 1 (New) Hazel Mining Corp. (HZL) Common Share
  record: {events: [{type: split, of: HZL, ratio: 1-for-100}]}
words-mistyped:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a one-for-fifty reverse split.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
  draft: CHECK
every-ten-shares:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a reverse split. Every ten HZL shares will be combined into one new share.
    New Deliverable Per Contract: 10 (New) Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: split, of: HZL, ratio: 1-for-10}]}
half-a-share:
  subject: Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will distribute one-half of one Ivy Metals Inc. (IVY) Common Share for each HZL share held.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) 50 Ivy Metals Inc. (IVY) Common Shares
  record: {events: [{type: distribution, of: HZL, shares: {IVY: 0.5}}]}
forward-split-with-no-terms-for-strikes:
  subject: Stock Split
  body: |
    Option Symbol: HZL
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will double its shares. Each strike is halved, and each holder has twice the contracts.
    Deliverable Per Contract: 100 Hazel Mining Corp. (HZL) Common Shares
  draft: changes strikes
dividend-cuts-strikes-in-prose:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will hand its owners two dollars a share. Exercise prices will be lowered by that amount.
    Deliverable Per Contract: 100 Hazel Mining Corp. (HZL) Common Shares
  draft: changes strikes
merger-closed-earlier:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    The merger of Hazel Mining Corp. (HZL) became effective on June 5, 2031. Each HZL share was converted into $9.00 cash.
    HZL options will be adjusted on June 9, 2031.
    New Deliverable Per Contract: $900.00 Cash
  record: {effective: 2031-06-09}
only-the-plan-is-dated:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    The plan of Hazel Mining Corp. (HZLQ) became effective on May 20, 2031, and HZLQ shares were canceled.
  draft: "effective: ???"
split-effective-after-the-close:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Hazel Mining Corp. (HZL) has announced a 1-for-5 reverse split, effective after the close on June 6, 2031.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
  draft: "effective: ???"
formula-for-several-roots:
  subject: Distribution
  body: |
    Option Symbols: HZL/2HZL
    New Symbols: HZL1/2HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will distribute 0.2 Ivy Metals Inc. (IVY) Common Shares for each HZL share.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares
    2) 20 Ivy Metals Inc. (IVY) Common Shares
    HZL1/2HZL1 = HZL + 0.20 (IVY)
  record: {contracts: [{stated: {formulas: [HZL1/2HZL1 = HZL + 0.20 (IVY)]}}]}
formula-after-bare-cash:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a special dividend of $3.00 per share.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares
    2) $300.00
    HZL1 = HZL + 3.00
  record: {contracts: [{stated: {deliverable: [{shares: 100, of: HZL}, {cash: 300.00}], formulas: [HZL1 = HZL + 3.00]}}]}
formula-after-bare-fraction:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a 1-for-8 reverse split.
    New Deliverable Per Contract: 1) 12 Hazel Mining Corp. (HZL) Common Shares
    2) Cash in lieu of 0.5 fractional shares
    HZL1 = 0.125 (HZL)
  record: {contracts: [{stated: {deliverable: [{shares: 12, of: HZL}, {cash_in_lieu: 0.5, of: HZL}], formulas: [HZL1 = 0.125 (HZL)]}}]}
merger-rounds-up:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: IVY1
    Date: 6/9/31
    In the merger, each Hazel Mining Corp. (HZL) Common Share will be converted into 0.333 Ivy Metals Inc. (IVY) Common Shares.
    Fractional shares will be rounded up to the next whole share.
    New Deliverable Per Contract: 34 Ivy Metals Inc. (IVY) Common Shares
  record: {events: [{type: merger, of: HZL, shares: {IVY: 0.333}, fractions: rounded_up}]}
halted-and-not-automatic:
  subject: Symbol Change
  body: |
    Option Symbol: HZL
    New Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZL) will change its trading symbol to HZLQ. While the stock is halted, the options will not be
    automatically exercised.
    Deliverable Per Contract: 100 Hazel Mining Corp. (HZLQ) Common Shares
  record: {contracts: [{automatic_exercise: "false"}]}
notice-with-a-settlement-topic:
  subject: Removal from Ex-by-Ex Processing/Expiration Pricing Consideration
  body: |
    Option Symbol: HZL
    Trading in Hazel Mining Corp. (HZL) is halted. HZL options are removed from Ex-by-Ex in expiration processing on June 20, 2031.
  draft: no deliverable was found
dividend-in-canadian-dollars:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a special dividend of $1.00 Canadian per share. The U.S. dollar amount is
    not yet known, and the cash below is an estimate.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $100.00 Cash
  draft: may not be final
merger-not-yet-voted:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    If the merger is approved and consummated, each Hazel Mining Corp. (HZL) Common Share will be converted into $9.00 cash.
    The adjustment is expected to be effective on June 30, 2031.
    New Deliverable Per Contract: $900.00 Cash
  record: {status: anticipated}
delay-in-the-passive:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: IVY1
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share will be converted into 0.5 Ivy Metals Inc. (IVY) Common Shares.
    Settlement of IVY1 exercises will be delayed until the new shares are issued.
    New Deliverable Per Contract: 50 Ivy Metals Inc. (IVY) Common Shares
  record: {contracts: [{delayed: all}]}
no-acceleration:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into $9.00 cash. There will be no acceleration of expirations.
    New Deliverable Per Contract: $900.00 Cash
  record: {contracts: [{accelerated: ""}]}
split-called-off:
  subject: Reverse Split - Cancelled
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has withdrawn its 1-for-5 reverse split. The adjustment below will not take place.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
  draft: withdrawn or postponed
other-class-cancelled:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has amended its charter. All HZL preferred shares were cancelled.
  draft: no deliverable was found
cancelled-with-equity-interests-to-come:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    HZLQ shares of Hazel Mining Corp. (HZLQ) were cancelled. HZLQ options no longer call for HZLQ shares. A fund has been
    set aside for former shareholders.
  draft: may get
cancelled-with-cash-settlement-text:
  subject: Contract Adjustment/Acceleration of Expirations
  body: |
    Option Symbol: HZLQ
    Date: 6/6/31
    On May 1, 2031, a court confirmed the plan of Hazel Mining Corp. (HZLQ). The plan became effective on June 5, 2031, and
    HZLQ shares were canceled. Effective June 6, 2031, existing HZLQ options are adjusted to no longer call for any shares.
    A put exerciser (or call assignee) will receive the whole strike amount in cash, and the other side will pay it.
    The exercise by exception (ex by ex) threshold for expiring series stays at $.01.
  record: {effective: 2031-06-06, events: [{type: removal, of: HZLQ}], contracts: [{automatic_exercise: ""}]}
nothing-now-but-later:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) shares were cancelled. Holders will receive no payment unless creditors are made whole.
  draft: may get
none-with-a-claim:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) has been dissolved. Each share now stands for a claim on what is left of the estate.
    New Deliverable Per Contract: None
  draft: may get
liquidation-amount-unknown:
  subject: Liquidation
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) will be liquidated. Each HZL share will be redeemed for its net asset value.
    New Deliverable Per Contract: To be determined
  record: {events: [{type: merger, of: HZL, undetermined: "true", called: liquidation}]}
liquidation-holders-receive:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has liquidated its assets. Shareholders will receive $17.25 per share.
    New Deliverable Per Contract: $1,725.00 Cash
  record: {events: [{type: merger, of: HZL, cash: 17.25, called: liquidation}]}
partial-liquidation:
  subject: Partial Liquidating Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a $4.00 per share liquidating distribution.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $400.00 Cash
  record: {events: [{type: cash_dividend, of: HZL, amount: 4.00, method: add_cash}]}
total-before-the-rate:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a special dividend of $40 million, or $0.80 a share.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $80.00 Cash
  record: {events: ""}
three-for-two-in-words:
  subject: Three For Two Stock Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a three-for-two stock split.
    Strike Divisor: 1.5
    New Multiplier: 150
    New Deliverable Per Contract: 150 Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: split, of: HZL, ratio: 3-for-2}]}
one-for-one-hundred-twenty-five:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a one (1)-for-one hundred twenty-five (125) reverse split.
    New Deliverable Per Contract: Cash in lieu of 0.8 fractional HZL shares
    HZL1=0.008(HZL)
  record: {events: [{type: split, of: HZL, ratio: 1-for-125}]}
one-and-a-half-shares:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: IVY1
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share will be converted into one and one-half Ivy Metals Inc. (IVY) Common Shares.
    New Deliverable Per Contract: 150 Ivy Metals Inc. (IVY) Common Shares
  record: {events: [{type: merger, of: HZL, shares: {IVY: 1.5}}]}
one-for-every-thirty:
  subject: Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will distribute two Ivy Metals Inc. (IVY) Common Shares for every twenty-five HZL shares.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) 8 Ivy Metals Inc. (IVY) Common Shares
    Price formula: HZL1 = HZL + 0.08 (IVY)
  record: {events: [{type: distribution, of: HZL, shares: {IVY: 0.08}}], contracts: [{stated: {formulas: [HZL1 = HZL + 0.08 (IVY)]}}]}
record-payable-and-ex-dates:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Declaration Date: May 20, 2031
    Hazel Mining Corp. (HZL) has declared a fifty-cent special dividend, effective for holders of record on June 2, 2031.
    The payable date is June 6, 2031. The ex-date is June 9, 2031.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $50.00 Cash
  record: {effective: 2031-06-09, events: [{type: cash_dividend, of: HZL, amount: 0.5, method: add_cash}]}
split-at-five-trades-next-day:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Hazel Mining Corp. (HZL) has announced a 1-for-5 reverse split, effective June 6, 2031 at 5:00 p.m. The shares will trade
    on a split-adjusted basis on June 9, 2031.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
  draft: "effective: ???"
labelled-plan-date:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Plan Effective Date: June 2, 2031
    Hazel Mining Corp. (HZLQ) shares were cancelled without consideration. HZLQ options will be adjusted effective June 9, 2031.
  record: {effective: 2031-06-09}
header-and-sentence-differ:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/6/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into $9.00 cash. On June 10, 2031, HZL options will be adjusted.
    New Deliverable Per Contract: $900.00 Cash
  draft: not the date
formula-disagrees:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a 1-for-5 reverse split.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
    HZL1 = 0.25 (HZL)
  draft: CHECK
line-after-the-formula:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: IVY1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has joined Ivy Metals Inc. (IVY).
    New Deliverable Per Contract: 1) 50 Ivy Metals Inc. (IVY) Common Shares
    IVY1 = 0.50 (IVY)
    2) $200.00 Cash
  draft: not understood
deliverable-goes-on-in-a-sentence:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: IVY1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has joined Ivy Metals Inc. (IVY).
    New Deliverable Per Contract: 50 Ivy Metals Inc. (IVY) Common Shares
    In addition, the deliverable will include $200.00 cash.
  draft: does not list
round-lots-rounded-up:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a 1-for-30 reverse split. No cash will be paid for fractions. Instead, the company
    will round each fraction up to a whole share.
    New Deliverable Per Contract: 4 (New) Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: split, of: HZL, ratio: 1-for-30, fractions: rounded_up}]}
must-give-an-instruction:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into $9.00 cash. OCC will not exercise HZL options
    automatically at expiration.
    New Deliverable Per Contract: $900.00 Cash
  record: {contracts: [{automatic_exercise: "false"}]}
back-in-ex-by-ex:
  subject: Settlement Update
  body: |
    Adjusted Option Symbol: HZL1
    HZL1 options have been restored to Ex-by-Ex processing.
    Deliverable Per Contract: 20 Hazel Mining Corp. (HZL) Common Shares
  record: {contracts: [{automatic_exercise: "true"}]}
notice-with-terms:
  subject: Removal From Ex By Ex Processing
  body: |
    Adjusted Option Symbol: HZL1
    Trading in Hazel Mining Corp. (HZL) is halted, so HZL1 options are removed from Ex By Ex processing.
    Deliverable Per Contract: 20 Hazel Mining Corp. (HZL) Common Shares
  record: {contracts: [{automatic_exercise: "false"}]}
notice-without-terms:
  subject: Trading Halt/Removal From Ex By Ex Processing
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Trading in Hazel Mining Corp. (HZL) is halted. HZL options will not be exercised automatically.
  skipped: "automatic_exercise: false"
expirations-moved-up:
  subject: Cash Settlement/Acceleration of Expirations
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into $9.00 cash. All later series will now expire on June 20, 2031.
    New Deliverable Per Contract: $900.00 Cash
  record: {contracts: [{accelerated: 2031-06-20}]}
multiplier-in-a-sentence:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has changed its depositary ratio. The multiplier will change to 250.
    New Deliverable Per Contract: 250 Hazel Mining Corp. (HZL) Common Shares
  draft: changes the multiplier
full-reverse-split:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 06/09/2031
    Hazel Mining Corp. (HZL) has announced a 1-for-15 reverse stock split. As a result, each HZL Common Share will be
    converted into the right to receive approximately 0.066667 (New) Hazel Mining Corp. Common Shares. The reverse stock split
    will become effective before the market open on June 9, 2031. Cash will be paid in lieu of fractional HZL shares.
    Contract Adjustment
    Effective Date: June 9, 2031
    Option Symbol: HZL changes to HZL1
    Contract Multiplier: 1
    Strike Divisor: 1
    New Multiplier: 100
    New Deliverable Per Contract: 1) 6 (New) Hazel Mining Corp. (HZL) Common Shares
    2) Cash in lieu of approximately 0.6667 fractional HZL Shares
    The cash in lieu amount has not been determined.
    HZL1 = 0.066667 (HZL)
    Only settlement of the cash portion of HZL1 exercises will be delayed.
  record: {events: [{type: split, of: HZL, ratio: 1-for-15}], contracts: [{delayed: cash}]}
shares-settle-cash-waits:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: IVY1
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share will be converted into 0.505 Ivy Metals Inc. (IVY) Common Shares.
    Settlement of the IVY shares will be as usual, while the cash in lieu is delayed.
    New Deliverable Per Contract: 1) 50 Ivy Metals Inc. (IVY) Common Shares 2) Cash in lieu of 0.5 fractional IVY shares
  record: {contracts: [{delayed: cash}]}
reorganization-agreement-is-a-merger:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Under an Agreement and Plan of Reorganization, Hazel Mining Corp. (HZL) merged with a buyer. Each HZL share was cancelled
    and converted into the right to receive $7.00 in cash.
    New Deliverable Per Contract: $700.00 Cash
  record: {events: [{type: merger, of: HZL, cash: 7.00}]}
final-liquidating-distribution:
  subject: Liquidation/Acceleration of Expirations
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has paid a final liquidating distribution of $3.2175 per share.
    New Deliverable Per Contract: $321.75 Cash
  record: {events: [{type: merger, of: HZL, cash: 3.2175, called: liquidation}]}
liquidation-with-more-to-come:
  subject: Liquidation
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Hazel Mining Corp. (HZL) is in liquidation and has declared a liquidating distribution of $3.00 per share. More may follow.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $300.00 Cash
  record: {events: [{type: cash_dividend, of: HZL, amount: 3.00, method: add_cash}]}
cancelled-residual:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) shares were cancelled, and HZLQ options no longer call for them. Should anything be left once
    creditors are satisfied, OCC will make a further adjustment.
  draft: may get
cancelled-for-beneficial-interests:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) shares were cancelled. HZLQ options no longer call for HZLQ shares, and will instead deliver
    100 beneficial interests.
  draft: may get
cancelled-deemed-worthless:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    All Hazel Mining Corp. (HZLQ) Common Shares have been cancelled and are worthless. Shareholders receive nothing.
  record: {events: [{type: removal, of: HZLQ}]}
two-dividends-amount-first:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a $0.20 regular dividend and a $1.30 special cash dividend.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $130.00 Cash
  record: {events: [{type: cash_dividend, of: HZL, amount: 1.30, method: add_cash}]}
approximate-amount-first:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared an estimated $0.42 special dividend.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) Approximately $42.00 Cash
  record: {events: [{type: cash_dividend, of: HZL, amount: 0.42, method: add_cash, approximate: "true"}]}
ten-percent:
  subject: Stock Dividend
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a ten percent stock dividend.
    Strike Divisor: 1.10
    New Multiplier: 110
    New Deliverable Per Contract: 110 Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: stock_dividend, of: HZL, percent: 10}]}
twenty-to-one:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a twenty-to-one reverse split.
    New Deliverable Per Contract: 5 (New) Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: split, of: HZL, ratio: 1-for-20}]}
unread-ratio-is-left-unchecked:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    In a reverse split of Hazel Mining Corp. (HZL), each four HZL shares will become one share.
    New Deliverable Per Contract: 25 (New) Hazel Mining Corp. (HZL) Common Shares
  record: {events: "", contracts: [{stated: {deliverable: [{shares: 25, of: HZL}]}}]}
rescheduled-split:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/16/31
    ***REVISED EFFECTIVE DATE***
    Hazel Mining Corp. (HZL) has announced a 1-for-5 reverse split. The split has been postponed from June 9, 2031 to June 16, 2031.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
  record: {status: update, effective: 2031-06-16}
delayed-indefinitely:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    ***UPDATE***
    Hazel Mining Corp. (HZL) has announced a 1-for-5 reverse split. The split has been delayed until further notice, and HZL
    options will not be adjusted on June 9, 2031.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
  draft: withdrawn or postponed
vote-close-and-adjust:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    On May 30, 2031, shareholders of Hazel Mining Corp. (HZL) voted for a merger, which took effect on June 4, 2031. Each HZL share was
    converted into $9.00 cash. Beginning June 5, 2031, HZL options will deliver cash.
    New Deliverable Per Contract: $900.00 Cash
  record: {effective: 2031-06-05, dates: {vote: 2031-05-30}}
formula-then-example:
  subject: Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will distribute one warrant for every ten HZL shares.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares
    2) 10 Hazel Mining Corp. Warrants
    HZL1 = HZL + 0.10 (HZLW)
  record: {events: [{type: distribution, of: HZL, shares: {HZLW: 0.1}}]}
ex-by-ex-not-used:
  subject: Symbol Change
  body: |
    Option Symbol: HZL
    New Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZL) will change its trading symbol to HZLQ. Holders must send exercise instructions, because
    Ex-by-Ex will not be used for these options.
    Deliverable Per Contract: 100 Hazel Mining Corp. (HZLQ) Common Shares
  record: {contracts: [{automatic_exercise: "false"}]}
ex-by-ex-remains-off:
  subject: Symbol Change
  body: |
    Option Symbol: HZL
    New Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZL) will change its trading symbol to HZLQ. The options remain outside Ex-by-Ex processing.
    Deliverable Per Contract: 100 Hazel Mining Corp. (HZLQ) Common Shares
  record: {contracts: [{automatic_exercise: "false"}]}
nearest-whole-share:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) has announced a 1-for-10 reverse split. Fractions of one-half or more are rounded up, and others down.
    New Deliverable Per Contract: 10 (New) Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: split, of: HZL, ratio: 1-for-10}]}
cancelled-and-something-else-is-said:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) shares were cancelled, and HZLQ options no longer call for them. Two cents a share sit with an agent.
  draft: something is left
bonus-dividend:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a bonus dividend of $0.50 per share.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) $50.00 Cash
  record: {events: [{type: cash_dividend, of: HZL, amount: 0.50, method: add_cash}]}
cancelled-and-the-rest-goes-to-equity:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Effective Date: June 9, 2031
    The plan of Hazel Mining Corp. (HZLQ) became effective and all HZLQ shares were cancelled. Under the plan, whatever is left after creditors goes to the former equity.
    HZLQ options will be adjusted to no longer call for the delivery of HZLQ shares.
  draft: shareholders may get something
cancelled-and-old-stock-gets-options:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) shares have been extinguished. The plan gives the old stock five-year options on 2% of the reorganized company. HZLQ options no longer deliver HZLQ shares.
  draft: shareholders may get something
cancelled-and-the-sentence-goes-on:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    Hazel Mining Corp. (HZLQ) shares were cancelled, with a stub of the new company going to those who held them. HZLQ options no longer deliver HZLQ shares.
  draft: something is left
cancelled-then-how-exercises-settle:
  subject: Contract Adjustment/Acceleration of Expirations
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    A bankruptcy court confirmed the plan of Hazel Mining Corp. (HZLQ) on May 30, 2031. The plan took effect on June 6, 2031, and HZLQ shares were canceled. From June 9, 2031, HZLQ options no longer call for the delivery of shares. A put exerciser will be paid the full strike amount. A put assignee will pay it. Because HZLQ options are American-style, they can be exercised at any time.
  record: {events: [{type: removal, of: HZLQ}]}
cash-held-back:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) shareholders will hold one new share for each twelve that they held before. Cash will be paid in lieu of fractions.
    New Deliverable Per Contract: 1) 8 (New) Hazel Mining Corp. (HZL) Common Shares 2) Cash in lieu of approximately 0.3333 fractional HZL shares
    OCC will hold back the cash portion of settlement until the amount is known.
  draft: settlement may be delayed
settlement-deferred:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: VTC1
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into the right to receive 0.255 Vetch Corp. (VTC) Common Shares. OCC is deferring settlement of the cash until a price is published.
    New Deliverable Per Contract: 1) 25 Vetch Corp. (VTC) Common Shares 2) Cash in lieu of 0.5 fractional VTC shares
  draft: settlement may be delayed
trading-suspended-is-no-delay:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into the right to receive $18.00 net cash. Trading in HZL was suspended before the open, and exercises will settle through OCC's cash settlement system.
    New Deliverable Per Contract: $1,800.00 Cash
  record: {contracts: [{delayed: ""}]}
tentative-terms:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Shareholders of Hazel Mining Corp. (HZL) will vote on June 8, 2031 on a merger with Vetch Corp. (VTC). If the merger is approved and consummated, each HZL Common Share will be converted into the right to receive 0.5 VTC Common Shares. The terms below are preliminary and the date is tentative.
    New Deliverable Per Contract: 50 Vetch Corp. (VTC) Common Shares
  draft: may not be final
rate-subject-to-change:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a special cash dividend of $1.10 per ADS. The rate is subject to change, as it depends on the exchange rate on the payable date.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) American Depositary Shares 2) $110.00 Cash
  draft: may not be final
ratio-is-an-estimate:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: VTC1
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share will be converted into 0.62 Vetch Corp. (VTC) Common Shares. That ratio is an estimate, and the final one will be published after the close.
    New Deliverable Per Contract: 62 Vetch Corp. (VTC) Common Shares
  draft: may not be final
tax-comes-out-of-the-cash:
  subject: Cash Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) has declared a special cash dividend of $2.00 per ADS. Foreign tax of 15% will be taken out of the cash before it is delivered.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) American Depositary Shares 2) $200.00 Cash
  draft: the cash may be reduced
more-in-escrow:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into the right to receive $12.00 in cash. A further amount of up to $1.50 a share is held in escrow, and will be passed on to exercisers when it is released.
    New Deliverable Per Contract: $1,200.00 Cash
  draft: more may be paid later
explicit-instructions:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into the right to receive 0.4 Vetch Corp. (VTC) Common Shares. Trading in VTC is halted. Holders of expiring HZL1 options must submit explicit exercise instructions, however far in the money they are.
    New Deliverable Per Contract: 40 Vetch Corp. (VTC) Common Shares
  draft: no longer exercised automatically
lapses-without-a-notice:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into $7.25 cash. An in-the-money HZL option will lapse unless its holder sends an exercise notice.
    New Deliverable Per Contract: $725.00 Cash
  draft: no longer exercised automatically
not-going-ahead:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) had announced a 1-for-10 reverse stock split. The company has since decided not to go ahead. Please disregard the terms below.
    New Deliverable Per Contract: 10 (New) Hazel Mining Corp. (HZL) Common Shares
  draft: withdrawn or postponed
new-date-to-come:
  subject: Reverse Split
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Date: 6/9/31
    Hazel Mining Corp. (HZL) announced a 1-for-5 reverse split. The exchange has not cleared it, so a new date will be announced.
    New Deliverable Per Contract: 20 (New) Hazel Mining Corp. (HZL) Common Shares
  draft: withdrawn or postponed
spin-off-as-a-verb:
  subject: Distribution
  body: |
    Option Symbols: HZL/2HZL
    New Symbols: HZL1/2HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will spin off Vetch Corp. (VTC). Shareholders get one VTC share for every five HZL shares.
    New Deliverable Per Contract:
    1) 100 Hazel Mining Corp. (HZL) Common Shares
    2) 20 Vetch Corp. (VTC) Common Shares
    HZL1 = HZL + 0.20 (VTC)
  record: {events: [{type: distribution, of: HZL, shares: {VTC: 0.2}}]}
shares-held-come-first:
  subject: Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Vetch Corp. (VTC) is being spun off by Hazel Mining Corp. (HZL). For each three HZL shares held, owners receive one VTC share. Cash is paid for fractions.
    New Deliverable Per Contract: 1) 100 Hazel Mining Corp. (HZL) Common Shares 2) 33 Vetch Corp. (VTC) Common Shares 3) Cash in lieu of approximately 0.3333 fractional VTC shares
    OCC will delay settlement of the cash portion until it is determined.
  record: {events: [{type: distribution, of: HZL, shares: {VTC: 1/3}}]}
shares-held-come-first-and-disagree:
  subject: Distribution
  body: |
    Option Symbol: HZL
    New Symbol: HZL1
    Ex-Date: 6/9/31
    Hazel Mining Corp. (HZL) will spin off Vetch Corp. (VTC). For every four HZL shares, holders are to be given one VTC share.
    New Deliverable Per Contract:
    1) 100 Hazel Mining Corp. (HZL) Common Shares
    2) 20 Vetch Corp. (VTC) Common Shares
  draft: stated 20, computed 25
split-paid-as-a-stock-dividend:
  subject: 2 For 1 Stock Split
  body: |
    Option Symbol: HZL
    Ex-Date: 6/16/31
    Hazel Mining Corp. (HZL) has announced a two-for-one stock split in the form of a 100% stock dividend. Trades before the ex-date settle with due bills.
    Contract Multiplier: 2
    Strike Divisor: 2
    New Multiplier: 100
    Deliverable Per Contract: 100 Hazel Mining Corp. (HZL) Common Shares
  record: {events: [{type: split, of: HZL, ratio: 2-for-1}]}
accelerated-to-expire:
  subject: Cash Settlement
  body: |
    Option Symbol: HZL
    Date: 6/9/31
    Each Hazel Mining Corp. (HZL) Common Share was converted into $9.00 cash. Outstanding series will be accelerated to expire on June 20, 2031.
    New Deliverable Per Contract: $900.00 Cash
  record: {contracts: [{accelerated: 2031-06-20}]}
something-is-left-before-the-cancellation:
  subject: Contract Adjustment
  body: |
    Option Symbol: HZLQ
    Date: 6/9/31
    The plan leaves one percent of the new company with the public. Hazel Mining Corp. (HZLQ) shares were cancelled.
    HZLQ options no longer call for the delivery of HZLQ shares.
  draft: something is left
