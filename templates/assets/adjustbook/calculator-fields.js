// The calculator's fields: their labels, the errors beside them, and those that come once for each security.
// A field is an input or a select in an `.ab-field`, after its label.

import { readNumber } from "./exact.js";

const LONGEST_NUMBER = 40;

export const labelOf = (field) => field.previousElementSibling;

/** Ties a field to its label, and gives it a place for its error. */
export function prepare(field, id = field.id) {
  const error = Object.assign(document.createElement("span"), { id: `${id}-error`, className: "ab-error" });
  Object.assign(field, { id, autocomplete: "off", spellcheck: false }).setAttribute("aria-describedby", error.id);
  labelOf(field).htmlFor = id;
  field.parentElement.append(error);
}

/** Reads fields, shows each one's error beside it, and lists the names of those that have one as its `faults`. */
export class Reader {
  constructor(messages) { Object.assign(this, { messages, faults: [] }); }

  /** The `value`, after showing the `message`, or the one that `error` names. */
  report(field, { value, error, message = this.messages[error] }) {
    field.setAttribute("aria-invalid", Boolean(message));
    field.nextElementSibling.textContent = message ?? "";
    const name = [field.closest("fieldset")?.firstElementChild, labelOf(field)].filter(Boolean).map((x) => x.textContent).join(", ");
    if (message) this.faults.push(name.replace(/\?$/, ""));
    return value;
  }

  number(field, options) { return this.report(field, readNumber(field.value, options)); }

  optionalNumber(field, options) { return field.value.trim() ? this.number(field, options) : this.report(field, {}); }

  choice(field) { return this.report(field, field.value ? { value: field.value } : { error: "choose" }); }
}

/** One number for each security. What was typed for a ticker is kept, even while its field is not shown. */
export class TickerFields {
  constructor(container, name, placeholder) {
    Object.assign(this, { container, name, placeholder, typed: new Map(), fields: new Map() });
    container.addEventListener("input", ({ target }) => {
      this.typed.set(target.dataset.ticker, target.value);
      this.typed.delete("");
    });
  }

  /** Takes a link's values, each `TICKER=N` or `N` alone. */
  restore(values) {
    for (const value of values) {
      const place = value.indexOf("=");
      this.typed.set(value.slice(0, Math.max(place, 0)).trim().toUpperCase(), value.slice(place + 1).slice(0, LONGEST_NUMBER));
    }
  }

  /** Gives a link's figure that named no ticker to the one that is shown, so that it cannot pass to another company. */
  settle() {
    if (this.typed.has("") && this.fields.size === 1) this.typed.set([...this.fields.keys()][0], this.typed.get(""));
    if (this.fields.size) this.typed.delete("");
  }

  hasAny(tickers) { return ["", ...tickers].some((ticker) => this.typed.has(ticker)); }

  /** `untyped(ticker)` fills a field that nothing was typed in. The fields stay in place if they can, to keep the focus. */
  show(tickers, label, untyped = () => "") {
    if (String(tickers) !== String([...this.fields.keys()])) {
      this.fields = new Map(tickers.map((ticker, place) => [ticker, this.field(ticker, place)]));
      this.container.replaceChildren(...[...this.fields.values()].map((field) => field.parentElement));
    }
    for (const [ticker, field] of this.fields) {
      labelOf(field).textContent = label(ticker);
      const value = this.typed.get(ticker) ?? (tickers.length === 1 ? this.typed.get("") : undefined) ?? untyped(ticker);
      if (field.value !== value) field.value = value;
    }
  }

  /** The numbers by ticker. `read(field)` gives one, or nothing for a field that is left open. */
  read(reader, read) {
    const unclear = this.typed.has("") && this.fields.size > 1;
    const numbers = [...this.fields].map(([ticker, field]) => [ticker, unclear ? reader.report(field, { error: "whichSecurity" }) : read(field)]);
    return new Map(numbers.filter(([, number]) => number));
  }

  field(ticker, place) {
    const field = Object.assign(document.createElement("input"), { inputMode: "decimal", placeholder: this.placeholder });
    Object.assign(document.createElement("div"), { className: "ab-field" }).append(document.createElement("label"), field);
    field.dataset.ticker = ticker;
    prepare(field, `ab-${this.name}-${place}`);
    return field;
  }
}
