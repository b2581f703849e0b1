// The part of the calculator in which the reader gives the terms: a deliverable or an event, as text or in plain fields.
// The plain fields only write the text, so that there is one thing to read and to put in a link.

import { fillBlanks } from "./lines.js";
import { inWords } from "./phrases.js";

const WAYS = ["delivers", "event"];

export class TermsPanel {
  constructor(panel, lines, messages) {
    Object.assign(this, { panel, lines, messages });
    for (const name of [...WAYS, "multiplier"]) this[name] = panel.querySelector(`#ab-${name}`);
    panel.addEventListener("input", ({ target }) => this.edited(target));
    this.showFields();
  }

  get way() { return this.panel.querySelector("[name=way]:checked")?.value; }

  /** The text of the way that is chosen, by its name. */
  get given() { return this.way && this[this.way].value.trim() ? { [this.way]: this[this.way].value } : {}; }

  get inUse() { return !this.way || Object.keys(this.given).length > 0; }

  restore(query) {
    // One character past the limit is enough for the text to be refused.
    for (const name of [...WAYS, "multiplier"]) this[name].value = query.get(name)?.slice(0, 2 * this.lines.limits.characters + 1) ?? "";
    const linked = WAYS.filter((name) => this[name].value.trim());
    for (const radio of linked.length ? this.panel.querySelectorAll("[name=way]") : []) radio.checked = String(linked) === radio.value;
    this.showFields();
  }

  edited(field) {
    const { fills } = field.dataset;
    if (fills) this[fills].value = fills === "delivers" ? this.deliverableFromParts() : this.eventFromParts();
    else if (field === this[this.way]) for (const part of this.panel.querySelectorAll(`input[data-fills=${this.way}]`)) part.value = "";
    this.showFields();
  }

  part(name) { return this.panel.querySelector(`#ab-part-${name}`).value.trim(); }

  dollars(name) { return this.part(name) && `$${this.part(name).replace(/^\$\s*/, "")}`; }

  deliverableFromParts() {
    const shares = this.part("count") && `${this.part("count")} ${this.part("ticker").toUpperCase() || "shares"}`;
    return [shares, this.dollars("cash")].filter(Boolean).join(" + ");
  }

  /** Empty until the fields that the event needs are filled in. */
  eventFromParts() {
    const kind = this.part("kind"), cash = this.dollars("paid");
    if (kind.endsWith("split")) return this.part("new") && this.part("old") && `${this.part("new")}-for-${this.part("old")} ${kind}`;
    if (kind === "dividend") return cash && `${kind} ${cash}`;
    if (Boolean(this.part("rate")) !== Boolean(this.part("into"))) return "";
    const gets = [this.part("rate") && `${this.part("rate")} ${this.part("into").toUpperCase()}`, kind === "merger" && cash].filter(Boolean);
    return gets.length ? `${kind} ${gets.join(" + ")}` : "";
  }

  showFields() {
    for (const part of this.panel.querySelectorAll("[data-way]")) part.hidden = part.dataset.way !== this.way;
    for (const field of this.panel.querySelectorAll("[data-kinds]")) field.hidden = !field.dataset.kinds.split(",").includes(this.part("kind"));
  }

  /** Opens where the catalog is `lacking` the contract, and repeats what was read. It never closes under the reader's hands. */
  show({ lacking, needsTerms, lookup, reading }, offered) {
    const { panel, messages } = this, note = panel.querySelector(".ab-lacking"), focused = panel.contains(document.activeElement);
    panel.hidden = !(offered || needsTerms || this.inUse);
    if (needsTerms || this.inUse) panel.open = true;
    else if (reading && !focused) panel.open = false;
    if (lacking || !focused) Object.assign(note, { hidden: !lacking }).firstElementChild.textContent = lacking ?? "";

    for (const box of panel.querySelectorAll(".ab-read")) box.replaceChildren();
    if (!lookup || reading) return;
    const { terms: { deliverable, multiplier }, units, values } = lookup.facts;
    const items = deliverable.length ? deliverable.map((line) => inWords(this.lines, [line], units)) : [inWords(this.lines, [], units)];
    if (!values.multiplier_assumed) items.push(fillBlanks(messages.readMultiplier, { multiplier: multiplier.quantity() }));
    const list = document.createElement("ul");
    list.append(...items.map((textContent) => Object.assign(document.createElement("li"), { textContent })));
    panel.querySelector("[data-way]:not([hidden]) .ab-read").append(fillBlanks(messages[values.estimate ? "readEvent" : "readDeliverable"], values), list);
  }
}
