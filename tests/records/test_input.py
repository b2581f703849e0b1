"""Records as people type and save them."""

# ruff: noqa: RUF001

import json
import random

import jsonschema
import pytest
import yaml

from adjustbook.records.text import TextError, decode
from helpers import RECORDS, ask, problems, run

CLEAN = """\
format: 1
memo: 900001
date: 2030-12-14
issuer: Café Onyx
securities:
  ON: {name: Café Onyx, cusip: "037411105"}
  BBB: {name: Bbb Corp}
events:
  - {type: split, of: ON, ratio: 3-for-2}
  - {type: merger, of: ON, shares: {BBB: 0.5}, cash: 60}
contracts:
  - options: {ON: BBB1}
    allocation: {BBB: 100}
    stated:
      deliverable:
        - shares: 75
          of: BBB
        - cash: 9000.00
"""


def saved(tmp_path, data, name="record.yaml"):
    (tmp_path / "records").mkdir()
    (tmp_path / "records" / name).write_bytes(data.encode() if isinstance(data, str) else data)
    return tmp_path / "records"


def typed(old, new):
    assert old in CLEAN
    return CLEAN.replace(old, new)


def assert_reads_right(folder):
    terms = ask(folder, "show", "BBB1")
    assert (terms["memo"], terms["date"], terms["issuer"]) == (900001, "2030-12-14", "Café Onyx")
    # 150 shares x 0.5, and 150 x $60
    assert terms["deliverable"] == [{"shares": "75", "of": "BBB"}, {"cash": "9000.00"}]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(("ending", "name"), [("\n", "a.yaml"), ("\r\n", "a.YAML"), ("\r", "a.yml")])
def test_however_it_is_saved(encoding, ending, name, tmp_path):
    assert_reads_right(saved(tmp_path, CLEAN.replace("\n", ending).encode(encoding), name))


def test_a_windows_character_in_a_utf8_file(tmp_path):
    assert_reads_right(saved(tmp_path, CLEAN.encode() + "# café".encode("cp1252")))


def named(issuer):
    return CLEAN.replace("Café ", "").replace("issuer: Onyx", f"issuer: {issuer}")


@pytest.mark.parametrize(
    ("codec", "issuer"),
    [
        *(("cp1251", x) for x in ["Ромашка", "ООО Onyx", "АО Onyx", "Onyx «Мир»", "Київ Inc.", "Onyx €5", "OnyxБанки"]),
        *(("gbk", x) for x in ["青竹", "青竹科技ADR", "Onyx (竹)", "臺灣青竹電路", "鑫竹"]),
        *(("gbk", x) for x in ["Café Onyx", "Tern’s", "A – B"]),
        *(("cp932", x) for x in ["青竹", "タケノコ", "たけ Inc.", "青竹ADR商事", "Tern’s", "表示", "日竹"]),
        *(("cp949", x) for x in ["대나무", "Onyx전자", "(주) Onyx", "Tern’s", "Onyx®", "Søren"]),
    ],
)  # fmt: skip
def test_another_code_page_is_refused_by_name(codec, issuer, tmp_path):
    message = problems(saved(tmp_path, named(issuer).encode(codec)))
    assert all(x in message.lower() for x in ("record.yaml:4: ", codec, "save it as utf-8"))


@pytest.mark.parametrize(
    "issuer",
    [
        "Société Générale d’Été", "Conceição & Irmãos", "AÇÃO S.A.", "Größe Müller GmbH", "Þýðing hf. á Ísafirði",
        "Jäääär OÜ", "Hääyö Oy", "¿Qué? ¡Él!", "«CAFÉ» «été»", "NESCAFÉ® Onyx™", "“Onyx”—“I’m”…", "rock’n’roll",
        "£½ ±¼ 5°C m² nº 1 €5", "Škoda Œuvre", "ÄÖÜ äöüß", "æøå", "çà et là", "A ••• B ––– C ×××", "Onyx ©®", "É",
    ],
)  # fmt: skip
def test_real_windows_1252_is_not_refused(issuer, tmp_path):
    assert ask(saved(tmp_path, named(issuer).encode("cp1252")), "show", "BBB1")["issuer"] == issuer


@pytest.mark.parametrize(("codec", "comment"), [("cp1251", "проверено"), ("gbk", "已经核对"), ("cp932", "確認済み")])
def test_a_comment_in_another_code_page_changes_nothing(codec, comment, tmp_path):
    folder = saved(tmp_path, f"# {comment}\n{named('Onyx')}".encode(codec))
    assert ask(folder, "show", "BBB1")["issuer"] == "Onyx"


def test_random_western_words_are_never_taken_for_another_script():
    rng = random.Random(3)

    def word():
        vowels = rng.choices("aeiouaeiouáàâäãåéèêëíîóôöõøúü", k=3)
        consonants = [*rng.choices("bcdfglmnrstv", k=2), rng.choice("dlnsçñß")]
        text = rng.choice([str.lower, str.title, str.upper])("".join(map(str.__add__, consonants, vowels)) + "s")
        return rng.choice(["{}", "{}", "“{}”", "«{}»", "{}’s", "l’{}", "{}®", "{}…", "{} –", "¡{}!"]).format(text)

    for _ in range(2000):
        text = f"issuer: {' '.join(word() for _ in range(rng.randint(1, 3)))}\n"
        data = text.encode("cp1252")
        if "\ufffd" in data.decode("utf-8", "replace") and data.decode("utf-8", "ignore").isascii():
            assert decode(data) == text


@pytest.mark.parametrize(
    ("codec", "leads"),
    [("cp1251", ()), ("gbk", range(0xB0, 0xD7)), ("cp932", range(0x89, 0x98)), ("cp949", range(0xB0, 0xC9))],
)
def test_random_words_of_another_script_are_refused(codec, leads):
    rng = random.Random(codec)
    for _ in range(500):
        letters = [
            (rng.choice(leads), rng.randrange(0xA1, 0xFD)) if leads else rng.sample(range(0xE0, 0x100), 2)
            for _ in range(4)
        ]
        data = b"issuer: " + b"".join(map(bytes, letters)) + b" Inc.\n"
        if "\ufffd" in data.decode("utf-8", "replace"):  # a few are valid UTF-8, and nothing can tell
            with pytest.raises(TextError, match=f"(?i){codec}"):
                decode(data)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("9000.00", "$9,000.00"),
        ("2030-12-14", "December 14, 2030"),
        ("2030-12-14", "12/14/30"),
        ("900001", "#900001"),
        ("BBB: 100", "BBB: 100%"),
        ("3-for-2", "3:2"),
        ("3-for-2", "3 For 2"),
        ("3-for-2", "3\u2013for\u20132"),
        ("type: split, of: ON", "Type: SPLIT, of: on"),
        ('"037411105"', "037411105"),
        (" ", "\u00a0"),
        ("format: 1", "---\nformat: 1"),
    ],
)
def test_however_it_is_typed(old, new, tmp_path):
    assert_reads_right(saved(tmp_path, typed(old, new)))


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(30))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (typed("9000.00", "9000,00"), 18, "decimal comma"),
        (typed("- cash: 9000.00", "- {cash: 9,000.00}"), 18, "comma"),
        (typed("  BBB: {name", "\tBBB: {name"), 7, "tab"),
        (typed("allocation", "alocation"), 13, "did you mean 'allocation'"),
        (typed("type: split", "type: splt"), 9, "did you mean 'split'"),
        (typed("2030-12-14", "14/12/2030"), 3, "month comes before"),
        (typed("cash: 60", "cash: -60"), 10, "negative"),
        (typed("cash: 60", "cash: NaN"), 10, "not a number"),
        (typed("cash: 60", "cash: 1e999999999"), 10, "limit of 12"),
        (typed("cash: 60", "cash: " + "9" * 25), 10, "limit of 24 digits"),
        (typed("format: 1", "format: 2"), 1, "a newer one may read it"),
        (CLEAN + "memo: 900002\n", 19, "twice"),
        (CLEAN + "notes: " + "[" * 5000, 19, "limit"),
        (CLEAN + LAUGHS, None, "limit"),
        (CLEAN + "#" * 300_000, 1, "limit of 256 KB"),
        (b"\x00\x01\x02", 1, "not text"),
        ("", 1, "record"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_refusal_names_file_line_and_cause(text, line, cause, tmp_path):
    place = f"record.yaml:{line}: " if line else "record.yaml:"
    assert any(place in x and cause in x for x in problems(saved(tmp_path, text)).splitlines())


def test_the_schema_accepts_the_catalog_and_rejects_a_slip():
    class Loader(yaml.SafeLoader):
        """Editors read YAML 1.2, which has no dates."""

    Loader.add_constructor("tag:yaml.org,2002:timestamp", Loader.construct_yaml_str)
    validator = jsonschema.Draft202012Validator(json.loads(run("schema").stdout))
    for path in RECORDS.glob("*/*"):
        fields = json.loads(json.dumps(yaml.load(path.read_bytes(), Loader)))
        validator.validate(fields)
        assert not validator.is_valid(fields | {"isuer": "x"})
