"""The sentences of a memo that no reader recognizes.

Patterns cannot know every way to qualify the printed terms, so the import shows these sentences to its user.
"""

import re
from dataclasses import replace

from . import prose
from .events import read_events
from .ex_by_ex import AUTOMATIC
from .mergers import CONVERSION
from .story import ConflictError, Story

_FEWEST_WORDS = 4
# Read elsewhere: formulas and examples, fractions, earlier terms, and the day of the adjustment.
_READ = re.compile(
    rf"{CONVERSION}|(?i: = |{AUTOMATIC}|\bfraction|\bin.lieu\b|deliverable became|no longer (?:calls? for|deliver)|"
    r"expiration processing|option symbol)"
)
# An event's opening and closing words, and OCC's text on its role, its by-laws and whom to call.
_ROUTINE = re.compile(
    r"(?i)has announced a distribution of|approved and (?:subsequently )?consummated before|terms will not change|"
    r"unofficial summary|no responsibility|independently ascertain|by-laws|adjustment (?:panel|decision)|"
    r"cost of money|@theocc\.com"
)


def other_sentences(story: Story) -> list[str]:
    """Returns the sentences that gave the record nothing, and are not text that OCC puts in most memos."""
    sentences = (re.sub(r"^# ?[0-9]+ ", "", x) for x in dict.fromkeys(story.all_sentences))
    worded = (x for x in sentences if len(re.findall(r"\b[a-z]+\b", x)) >= _FEWEST_WORDS)
    return [x for x in worded if not (_ROUTINE.search(x) or _is_read(x, story))]


def _is_read(sentence: str, story: Story) -> bool:
    found = [*prose.background_dates(sentence).values(), *prose.citations(sentence, "0").values()]
    if _READ.search(sentence) or any(found) or any(prose.delays(sentence)) or prose.acceleration(sentence):
        return True
    topic = re.sub("[0-9]", "", story.topic)  # or its ratio would be found with any sentence
    try:
        return bool(read_events(replace(story, prose=sentence, topic=topic, underlying=[], undetermined=False)))
    except ConflictError:
        return False
