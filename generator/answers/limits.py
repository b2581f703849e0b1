"""Limits on what a reader may type into a question, each far above real use. The manual lists them."""

GIVEN_CHARACTERS = 1_000  # of a deliverable or an event
GIVEN_LINES = 20
LEGS = 8
SHARES = 1_000_000_000
