"""A memo's text or PDF to a record, and OCC's list of memos to what is missing. Only the command line uses this.

A memo: source -> markup -> layout (labels and their values) -> groups, prose, events -> memo (with terms and
crosschecks) -> writing -> batch. Its subject is read like a title in OCC's list, by `catalog.occ_list`.
Every value is read by a grammar, and text that the grammar leaves over becomes a `Gap`, never a guess.
"""
