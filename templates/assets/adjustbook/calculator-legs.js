// The calculator's further options, one row of fields for each.

import { prepare } from "./calculator-fields.js";
import { match } from "./given.js";
import { fillBlanks } from "./lines.js";

export class LegRows {
  /** `removed` is called when the reader takes a row away. */
  constructor(container, template, lines, messages, removed) {
    Object.assign(this, { container, template, lines, messages, removed, made: 0 });
  }

  /** The fields of each row, by name. */
  get rows() { return [...this.container.children].map((row) => row.elements); }

  /** Those that the reader has begun to fill in. */
  get used() { return this.rows.filter(({ symbol, premium }) => symbol.value.trim() || premium.value.trim()); }

  get full() { return this.rows.length >= this.lines.limits.legs; }

  /** Takes a link's values. One too many is kept, so that the link is refused and not cut short. */
  restore(texts) {
    for (const text of texts.slice(0, this.lines.limits.legs + 1)) {
      const tidy = text.slice(0, 400).toUpperCase().trim().replace(/\s+/g, " ");
      const { direction = "", count = "", symbol = tidy, premium = "" } = match(this.lines.patterns.leg, tidy)?.groups ?? {};
      this.add({ position: direction.toLowerCase(), contracts: count, symbol, premium });
    }
  }

  /** Adds a row with these values, and gives its fields. */
  add(values) {
    const row = this.container.appendChild(this.template.cloneNode(true));
    this.made += 1;
    for (const field of row.querySelectorAll("[name]")) {
      prepare(field, `ab-leg-${this.made}-${field.name}`);
      field.value = values[field.name] ?? "";
    }
    row.querySelector("button").addEventListener("click", () => {
      row.remove();
      this.renumber();
      this.removed();
    });
    this.renumber();
    return row.elements;
  }

  renumber() {
    for (const [place, legend] of this.container.querySelectorAll("legend").entries()) {
      legend.textContent = fillBlanks(this.messages.leg, { number: String(place + 2) });
    }
  }

  /** The numbers of each row that is used. `symbols` are what was read in their symbols, and may have an `error`. */
  read(reader, symbols) {
    const { used } = this;
    for (const { symbol } of this.rows) reader.report(symbol, {});
    return used.map((row, place) => {
      reader.report(row.symbol, { message: symbols[place]?.error });
      const short = reader.choice(row.position) === "short";
      return { short, contracts: reader.number(row.contracts, { whole: true }), quote: reader.optionalNumber(row.premium) };
    });
  }
}
