# Made up for the guide. The memo number only orders the examples.
format: 1
memo: 18
date: 2025-01-02
issuer: Vetch Solar
securities:
  VTCS: {name: Vetch Solar}
events:
  - {type: split, of: VTCS, ratio: 1-for-8, fractions: rounded_up}
contracts:
  - options: {VTCS: VTCS1}
notes: A fraction rounded up to a whole share
