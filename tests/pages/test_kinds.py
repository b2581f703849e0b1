"""Each kind of event is worded in one file, templates/kinds/KIND.md, and has an example in the guide."""

import pytest
from rendering import made_up, render, text_of, try_render

from adjustbook.contracts import events
from adjustbook.records.event_models import EVENT_TYPES
from adjustbook.records.reader import read_record
from helpers import REPOSITORY

TEMPLATES = REPOSITORY / "templates"
RENAME = [made_up("OLD", 900001, "{type: rename, of: OLD, to: NEW}", roots={"OLD": "NEW"})]


def subclasses(base):
    return {x for child in base.__subclasses__() for x in (child, *subclasses(child))}


def test_every_kind_of_event_has_a_fragment_and_an_example_in_the_guide():
    files = (TEMPLATES / "guide/examples").glob("*.yaml")
    models = [model for x in files for model in read_record(x.name, x.read_bytes()).source.record.events]
    shown = [model.event() for model in models]
    assert {model.type for model in models} == set(EVENT_TYPES)
    assert {type(event) for event in shown} == subclasses(events.Event)
    assert {event.kind for event in shown} == {x.stem for x in (TEMPLATES / "kinds").iterdir()}


def test_a_kind_without_a_fragment_stops_the_build_by_name(tmp_path, monkeypatch):
    monkeypatch.setattr(events.Rename, "kind", "relisting")
    result = try_render(tmp_path, RENAME)
    assert result.exit_code == 1
    assert "kinds/relisting.md" in result.stderr


def test_one_fragment_gives_the_label_the_name_the_working_and_the_guides_text(tmp_path, monkeypatch):
    monkeypatch.setattr(events.Rename, "kind", "relisting")
    fragment = """{% set label = "new listing" %}
{% macro name(event, securities) %}a move to {{ event.to }}{% endmacro %}
{% macro working(event, step, view) %}It was {{ event.of }} & is {{ view.root }}.{% endmacro %}
{% macro guide() %}Listings move.{% endmacro %}
"""
    book = render(tmp_path, RENAME, {"kinds/relisting.md": fragment})
    says = ("Aaa Corp, new listing", "A move to NEW", "It was OLD & is NEW.")
    assert [x for x in says if x not in text_of(book, "memos/900001")] == []
    assert "New listing" in text_of(book, "browse/kinds/relisting")
    assert "Listings move." in text_of(book, "guide/events")


@pytest.mark.parametrize(("called", "says"), [("merger", "Our merger of OLD."), ("liquidation", "Liquidation. Each")])
def test_templates_copied_from_the_last_release_still_work(called, says, tmp_path):
    templates = {
        "events/merger.md": 'Our merger of {{ event.of }}.\n\n{% include "events/working.md" %}\n',
        "browse.md": "# Browse\n\n{% for x in kinds %}{{ words.kinds[x.key] }}; {% endfor %}\n",
    }
    merger = f"{{type: merger, of: OLD, shares: {{NEW: 2}}, called: {called}}}"
    book = render(tmp_path, [made_up("OLD", 900001, merger)], templates)
    assert [x for x in (says, "= 200 NEW shares") if x not in text_of(book, "memos/900001")] == []
    assert f"{called};" in text_of(book, "browse")
