// The table of named lines that every answer is worded from. It mirrors `Lines` in generator/answers/lines.py.

import { Refusal } from "./choice.js";

const NOT_KNOWN = "(not known)", LONGEST_PART = 60;

export const fillBlanks = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => (typeof values[name] === "string" ? values[name] : NOT_KNOWN));
const filled = ([, , , label, text], values) => [fillBlanks(label, values), fillBlanks(text, values)];
const sentence = (line) => line.filter(Boolean).join(" ");

/** It also carries what Python hands over with the table: the `closing` note, the `patterns` and the `limits`. */
class Lines {
  constructor(tables) {
    Object.assign(this, tables);
    this.shown = Object.values(this.rows).filter(([, , , label, text]) => label || text);
  }

  /** The lines of these sections whose conditions hold, with their blanks filled in. */
  fill(values, ...sections) {
    const holds = ([, needs, unless]) => needs.every((name) => values[name]) && !unless.some((name) => values[name]);
    return sections.flatMap((section) => this.shown.filter((row) => row[0] === section && holds(row))).map((row) => filled(row, values));
  }

  texts(values, section) { return this.fill(values, section).map(sentence); }

  say(name, values = {}) { return sentence(filled(this.rows[name], values)); }

  /** An error with that line as its message. A long part of the reader's text is cut. */
  refusal(name, values = {}) {
    const cut = (text) => ([...text].length > LONGEST_PART ? `${[...text].slice(0, LONGEST_PART).join("")}...` : text);
    return new Refusal(this.say(name, Object.fromEntries(Object.entries(values).map(([key, text]) => [key, cut(text)]))));
  }
}

export async function loadLines() {
  const response = await fetch(new URL("lines.json", import.meta.url), { cache: "no-cache" });
  return new Lines(await response.json());
}
