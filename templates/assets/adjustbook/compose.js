// An answer's paragraphs, from a scenario and the table of lines. It mirrors generator/answers/compose.py.

import { FORMATS, inFormat } from "./formats.js";
import { changeValues, optionValues, pendingValues } from "./option-values.js";
import { portfolioValues } from "./portfolio-values.js";

const STATUS_LINES = 3;

const once = (lines) => [...new Map(lines.map((line) => [line.join("\n"), line])).values()];

/** The answer in each format, and its first sentences as a `status` for the calculator. */
export function compose(lines, scenario, brief) {
  const { legs, results } = scenario, full = !brief, common = { ...portfolioValues(lines, scenario), ...scenario.values, full };
  const every = legs.map((leg, place) => (
    { ...optionValues(lines, leg, results[place]), number: String(place + 1), ...common, [scenario.apart(leg)]: true }));
  const [first] = every, single = legs.length === 1, ofEach = (make) => legs.flatMap((leg, place) => make(leg, every[place], results[place]));

  const lead = (values) => lines.fill(values, "cover", "total", ...(single ? ["verdict"] : []));
  const changes = (leg) => changeValues(lines, leg).flatMap((row) => lines.fill({ full, ...row }, "changes"));
  const warnings = [...ofEach((leg) => leg.notices.map((text) => ["", text])), ...ofEach((_, values) => lines.fill(values, "warnings"))];
  const working = single
    ? [[...changes(legs[0]), ...lines.fill(first, "terms")], lines.fill(first, "exchange"), lines.fill(first, "premium", "shares"), lines.fill(first, "trading", "expiration")]
    : [...legs.map((leg, place) => [...lines.fill(every[place], "leg"), ...changes(leg)]), lines.fill(first, "shares")];
  const details = ofEach((leg, values, result) => {
    const assumed = leg.done.flatMap(({ facts }) => facts.notes.filter((note) => note.assumption));
    return [
      ...pendingValues(leg, result.contracts).flatMap((row) => lines.fill({ ...values, ...row }, "pending")),
      ...[...leg.facts.notes, ...assumed].flatMap((row) => lines.fill({ full, ...row }, "notes")),
      ...lines.fill(values, "remarks"),
    ];
  });
  const source = ofEach((_, values) => lines.fill(values, "source"));

  const paragraphs = [lead(first), once(warnings), ...working, once(details), once(source), lines.closing];
  const texts = Object.fromEntries(Object.keys(FORMATS).map((name) => [name, inFormat(paragraphs, name)]));
  return { ...texts, status: inFormat([lead({ ...first, full: false, status: true }).slice(0, STATUS_LINES)], "text").replaceAll("\n", " ") };
}
