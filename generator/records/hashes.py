"""A `#` that is no comment.

To YAML, `notes: See memo #49608 first` is "See memo" and a comment, and `memo: #49750` is empty. Nobody means that.
So in free text a `#` before a number is hidden from the parser, and put back afterwards. A `#` before a word, or after
two spaces, starts a comment. Every line keeps its length.
"""

import re

_MEMO_LINE = re.compile(r"^(?:(?:memo|follows|replaces) ?:.*| {0,8}- {1,8}#[0-9]+ {0,8})$", re.I | re.M)
_MEMO_HASH = re.compile(r"(?<=[-:\[,])( {0,8})#(?=[0-9])")

_KEY = r"(?:(?P<prose>notes|departs)|issuer|name|class) {0,8}:"
_BLOCK_KEY = re.compile(rf"(?P<indent> *(?:- +)?){_KEY}(?= |$)", re.I)
_FLOW_TEXT = re.compile(rf"[{{,] {{0,8}}{_KEY} +[^\s,{{}}'\"][^,{{}}]*", re.I)
_NOT_PLAIN = re.compile(r" *(?:[\"'|>\[{&*!]|- |[^#]*?:(?: |$)|[-$0-9.,/%]+ +#)")
_NUMBER = re.compile(r"#[0-9]|(?<=[A-Za-z] )# [0-9]")
_HIDDEN = {"#": "\ufdd0", ":": "\ufdd1"}  # two noncharacters, which no text holds
_HIDE = str.maketrans(_HIDDEN)
_SHOW = str.maketrans({hidden: mark for mark, hidden in _HIDDEN.items()})


def without_memo_hashes(text: str) -> str:
    return _MEMO_LINE.sub(lambda line: _MEMO_HASH.sub(r"\1 ", line[0]), text)


def hide_hashes(text: str) -> tuple[str, list[int]]:
    """The text for the parser, and the numbers of the lines where a comment may have cut free text short."""
    if "#" not in text:
        return text, []
    lines, cuts, indent, prose = text.split("\n"), [], None, False
    for place, line in enumerate(lines):
        start = len(line) - len(line.lstrip(" "))
        if indent is None or (start <= indent and line.strip()) or _NOT_PLAIN.match(line):
            key = _BLOCK_KEY.match(line)
            if not key or _NOT_PLAIN.match(line, key.end()):
                indent = None
                lines[place] = _FLOW_TEXT.sub(_hidden_in_flow, line) if "#" in line else line
                continue
            indent, prose, start = len(key["indent"]), bool(key["prose"]), key.end()
        kept, comment = _split_comment(line[start:])
        # The comment is blanked, since YAML would let no further line of the text follow it.
        lines[place] = line[:start] + _hidden(kept) + " " * len(comment)
        if comment and kept and _may_be_text(kept, comment, prose):
            cuts.append(place + 1)
    return "\n".join(lines), cuts


def shown(value: str) -> str:
    return value if value.isascii() else value.translate(_SHOW)


def _split_comment(text: str, two_spaces: bool = True) -> tuple[str, str]:
    """Free text, and the comment after it."""
    for mark in re.finditer(r"(?<!\S)#", text):
        place = mark.start()
        if not _NUMBER.match(text, place) or (two_spaces and text.endswith("  ", 0, place)):
            return text[:place], text[place:]
    return text, ""


def _hidden(text: str) -> str:
    first = re.search(r"(?<!\S)#", text)
    return text[: first.start()] + text[first.start() :].translate(_HIDE) if first else text


def _hidden_in_flow(value: re.Match[str]) -> str:
    """Between braces, text that a comma or a brace follows cannot end in a comment."""
    kept, comment = _split_comment(value[0], two_spaces=value.end() == len(value.string))
    return _hidden(kept) + comment


def _may_be_text(kept: str, comment: str, prose: bool) -> bool:
    """Whether the writer may have meant the comment as part of the text."""
    set_apart, ended = kept.endswith("  "), kept.rstrip().endswith((".", "!", "?"))
    if comment[1:2] in ("", " ", "#"):
        return prose and bool(kept.strip()) and not (set_apart or ended)
    return not (set_apart and ended)
