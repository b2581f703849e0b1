{% autoescape true %}
<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
<id>{{ id_of("feed.xml") }}</id>
<title>{{ site_name }}: latest memos</title>
<subtitle>Unofficial summaries of OCC's contract adjustment memos. Not advice.</subtitle>
<author><name>{{ site_name }}</name></author>
<updated>{{ updated }}T00:00:00Z</updated>
<link rel="self" type="application/atom+xml" href="{{ site_url }}feed.xml"/>
<link rel="alternate" type="text/html" href="{{ site_url or "./" }}"/>
{% for row in rows %}
{% set card = row.card %}
<entry>
<id>{{ id_of("memos/%d/" % row.memo) }}</id>
<title>{{ row.root }}: {{ card.company }}, {{ card.kind }} (memo #{{ row.memo }})</title>
<updated>{{ row.day }}T00:00:00Z</updated>
<link rel="alternate" type="text/html" href="{{ site_url }}memos/{{ row.memo }}/"/>
<link rel="via" href="{{ row.memo|memo_url }}"/>
{% for kind in row.kinds %}
<category term="{{ kind }}" label="{{ words.label(kind) }}"/>
{% endfor %}
<summary>
{%- if card.note %}{{ card.note }} {% endif -%}
As of this memo, one adjusted {{ row.root }} contract {{ "would deliver" if row.anticipated else "delivers" }} {{ card.delivers }}.
{%- if row.change %} For contracts open at the time, {{ row.change }}.{% endif %}
{%- if row.conflict %} The memos on this contract disagree.{% endif %}
{%- if row.summary %} The terms come from a third party's summary.{% endif %} Unofficial: OCC's memo governs.</summary>
</entry>
{% endfor %}
</feed>
{% endautoescape %}
