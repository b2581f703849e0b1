// adjustbook version 2
// The calculator's form: it reads the fields or a link, asks the question, and hands the answer to the output.

import { showChoices } from "./calculator-choices.js";
import { labelOf, prepare, Reader, TickerFields } from "./calculator-fields.js";
import { LegRows } from "./calculator-legs.js";
import { findContracts } from "./calculator-lookup.js";
import { Output, SITE } from "./calculator-output.js";
import { TermsPanel } from "./calculator-terms.js";
import { longDate, pageOf, Refusal } from "./choice.js";
import { tickersOf, unique } from "./deliverable.js";
import { ONE, readNumber } from "./exact.js";
import { stockOf } from "./given.js";
import { fillBlanks } from "./lines.js";
import { isDate, spelled } from "./option-symbol.js";
import { Question } from "./question.js";
import { securitiesOf } from "./scenario.js";

const FIELDS = ["symbol", "root", "strike", "side", "position", "contracts", "premium", "seen", "on", "brief"];
const isUnknown = (text) => /^(|unknown|\?)$/i.test(text.trim());
const isSet = (query, name) => query.has(name) && !/^(0|false|no)$/i.test(query.get(name));

/** Whether OCC's spelling of a symbol would lose something that its label says. */
const saysMore = (symbol) => Boolean(symbol?.marked || symbol?.delivers);

export class Calculator {
  /** `choices` are the contracts of the page's memo, if it has one. `page` may name its `root` and the root `asked`. */
  constructor(markup, lines, choices, page) {
    const messages = JSON.parse(markup.querySelector("script").textContent), form = markup.querySelector("form");
    Object.assign(this, { form, lines, messages, choices, page, badDates: new Set(), found: {} });
    for (const field of form.querySelectorAll(".ab-field > :is(input, select, textarea)")) prepare(field);
    for (const name of FIELDS) this[name] = this.part(`#ab-${name}`);
    this.root.append(...choices.map((contract) => new Option(contract.label)));
    this.prices = new TickerFields(this.part(".ab-prices"), "price", messages.unknown);
    this.counts = new TickerFields(this.part(".ab-counts"), "shares", messages.none);
    this.costs = new TickerFields(this.part(".ab-costs"), "share-cost", messages.optional);
    this.terms = new TermsPanel(this.part(".ab-terms"), lines, messages);
    this.output = new Output(form, messages);
    const addLeg = this.part(".ab-add-leg"), row = markup.querySelector("[data-part=leg]").content.firstElementChild;
    this.legs = new LegRows(this.part(".ab-legs"), row, lines, messages, () => this.lookUp().then(() => addLeg.focus()));
    addLeg.addEventListener("click", () => {
      this.legs.add({ position: this.position.value === "long" ? "short" : "long", contracts: this.contracts.value }).symbol.focus();
      addLeg.hidden = this.legs.full;
    });
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", (event) => this.edited(event.target));
  }

  part(selector) { return this.form.querySelector(selector); }

  /** Fills the fields from a link. Its values are only matched against known names, or put in a field and parsed. */
  restore(query) {
    const root = query.get("root")?.toUpperCase().slice(0, 12), day = query.get("on");
    const named = (name) => this.choices.filter((contract) => contract.root === name);
    const own = [named(root), named(this.page.root), this.choices].find((found) => found.length) ?? [];
    this.root.selectedIndex = this.choices.indexOf(own.find((contract) => day && contract.start <= day) ?? own[0]);
    this.asked = (named(root).length ? undefined : root) ?? this.page.asked;
    this.linkedRoot = root;
    this.contracts.value = "1";
    this.symbol.value = query.get("symbol")?.slice(0, 300) ?? (this.choices.length ? "" : root ?? "");
    if (isSet(query, "short")) this.position.value = "short";
    for (const name of ["strike", "side", "position", "contracts", "premium"].filter((name) => query.has(name))) {
      this[name].value = query.get(name).slice(0, 40).toLowerCase();
      this[name].dataset.typed = "yes";
    }
    for (const name of ["seen", "on"].filter((name) => query.get(name) && (this.symbol.value || query.get("seen")))) {
      if (isDate(query.get(name))) this[name].value = query.get(name);
      else this.badDates.add(this[name]);
    }
    this.brief.checked = isSet(query, "brief");
    this.prices.restore([...query.getAll("price"), ...[...query].filter(([name]) => /^[^a-z]*[A-Z][^a-z]*$/.test(name)).map((pair) => pair.join("="))]);
    this.counts.restore(query.getAll("shares"));
    this.costs.restore(query.getAll("share_cost"));
    this.terms.restore(query);
    this.legs.restore(query.getAll("leg"));
    this.part(".ab-dates").open = Boolean(this.on.value || this.badDates.size);
    this.part(".ab-holding").open = query.has("shares") || query.has("share_cost");
    return this.lookUp();
  }

  edited(field) {
    field.dataset.typed = "yes";
    this.badDates.delete(field);
    if (field === this.root) this.linkedRoot = undefined;
    if (field === this.symbol) {
      for (const fields of [this.prices, this.counts, this.costs]) fields.settle();
      // An answer to the question was about the symbol that stood there before.
      if (!(this.seen.dataset.typed && field.value.trim())) this.seen.value = "";
      if (!field.value.trim()) this.on.value = "";
    }
    if ([this.symbol, this.root, this.seen, this.on].includes(field) || field.closest(".ab-terms, .ab-leg")) return this.lookUp();
    const symbol = this.found.subject?.symbol, strike = readNumber(this.strike.value, { positive: true }).value;
    if (symbol && strike && (field === this.strike || field === this.side)) {
      this.symbol.value = spelled(Object.assign(symbol, { strike, side: this.side.value }));
    }
    return this.update();
  }

  /** Finds the contracts. Until it has, there is nothing to copy. */
  async lookUp() {
    const { lines, messages, terms } = this, turn = (this.turn = {}), contract = this.choices[this.root.selectedIndex];
    const typed = {
      symbol: this.symbol.value,
      seen: this.seen.value,
      on: this.on.value,
      ...terms.given,
      multiplier: readNumber(terms.multiplier.value, { positive: true, count: true }).value,
      legs: this.legs.used.map(({ symbol }) => symbol.value),
    };
    const picked = { contract, root: contract && (this.seen.value && this.linkedRoot ? this.linkedRoot : contract.root), asked: this.asked };
    this.found = { waiting: true };
    this.output.show(null, "");
    const finding = terms.way ? findContracts(lines, messages, typed, picked) : Promise.resolve({ refusal: messages.bothGiven });
    const found = await finding.catch((error) => {
      console.error(error);
      return { refusal: messages.failed };
    });
    if (turn !== this.turn) return;
    this.found = found;
    terms.show(found, Boolean(this.symbol.value.trim()));
    this.showChoices();
    this.showFields();
    this.showMemo();
    this.update();
  }

  showChoices() {
    showChoices(this.part(".ab-question"), this.messages, this.found, {
      seen: this.seen.value,
      pickDay: (day) => {
        this.seen.value = day;
        delete this.seen.dataset.typed;
        this.lookUp();
      },
      pickRoot: (root) => {
        this.symbol.value = spelled({ ...this.found.subject.symbol, root });
        this.symbol.focus();
        this.lookUp();
      },
    });
  }

  /** Shows the fields that this contract needs. Their labels say which day's figures are wanted. */
  showFields() {
    const { messages, found: { lookup, legs = [], reading, subject: { symbol, name = "" } = {} } } = this;
    const hasSymbol = Boolean(this.symbol.value.trim()), contract = reading?.contract;
    const future = lookup?.facts.values.future, known = Boolean(lookup) || this.terms.inUse, option = known && !future;
    // On an old root's page the field shows that the figures are for another root.
    const renamed = this.asked && contract && this.asked !== contract.root;
    this.part("[data-part=root]").hidden = hasSymbol || !this.choices.length || (this.choices.length < 2 && !renamed);
    this.part("[data-part=symbol]").hidden = !hasSymbol && Boolean(future);
    this.part(".ab-dates").hidden = !(symbol && !this.terms.inUse) && !this.seen.value && !this.badDates.size;
    this.contracts.parentElement.hidden = !known;
    for (const field of [this.position, this.premium]) field.parentElement.hidden = !option;
    for (const field of [this.strike, this.side]) field.parentElement.hidden = !option || saysMore(symbol);
    this.part(".ab-holding").hidden = !option;
    this.part(".ab-add-leg").hidden = !option || this.legs.full;
    if (symbol) [this.strike.value, this.side.value] = [symbol.strike.text(2), symbol.side];
    else if (contract?.side && !this.side.dataset.typed) this.side.value = contract.side;

    // Today's count or quote, typed beside an old symbol, would be converted a second time.
    const done = lookup?.done ?? [], estimate = lookup?.facts.values.estimate;
    const label = (key, change, values) => fillBlanks(messages[key + (change ? "Then" : "Now")], (
      { ...values, day: change && (estimate ? messages.theEvent : longDate(change.facts.start)) }));
    const converts = done.find(({ strike, factor }) => estimate || strike.rule || strike.table.length || !factor.equals(ONE));
    labelOf(this.strike).textContent = !estimate && (symbol || this.seen.value) ? messages.strikeSeen : label("strike", converts);
    for (const key of ["contracts", "premium"]) labelOf(this[key]).textContent = label(key, converts);
    const held = option && lookup ? unique([lookup, ...legs].flatMap(securitiesOf)) : [];
    if (option && lookup && !held.length) held.push(lookup.facts.tickersBefore[0] ?? stockOf(name));
    // A link may give shares that the option no longer delivers. Nothing that it gives is left out unseen.
    const tickers = unique([...held, ...(lookup && !this.symbol.dataset.typed ? this.counts.typed.keys() : [])]).filter(Boolean);
    this.counts.show(tickers, (ticker) => label("shares", done[0], { ticker }));
    this.costs.show(tickers, (ticker) => fillBlanks(messages.cost, { ticker }));
  }

  /** Links the contract's memo, unless this is its page. */
  showMemo() {
    const { messages } = this, contract = this.found.reading?.contract, memo = this.part(".ab-memo"), [words, link] = memo.children;
    const named = this.symbol.value.trim() || this.seen.value;
    memo.hidden = !contract || !(contract.standard || (named && String(contract.memo) !== this.page.memo));
    if (memo.hidden) return;
    words.textContent = contract.standard ? messages.standard : messages.otherMemo;
    Object.assign(link, { textContent: fillBlanks(messages.memo, { memo: String(contract.memo) }), href: new URL(`memos/${contract.memo}/`, SITE) });
  }

  update() {
    const { found, messages, output } = this, reader = new Reader(messages);
    if (found.waiting) return;
    const position = this.readPosition(reader);
    let question, { refusal } = found;
    try {
      if (found.legs && !reader.faults.length) question = new Question(this.lines, position.options, position);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = found.subject.event ? `${error.message} ${messages.wayOut}` : error.message;
    }
    const tickers = question?.tickers ?? unique([found.lookup ?? [], found.legs ?? []].flat().flatMap(({ facts }) => tickersOf(facts.terms.deliverable)));
    const { prices, examplePrices } = this.readPrices(reader, tickers, position?.isExample);
    if (reader.faults.length) output.show(null, fillBlanks(messages.fix, { fields: reader.faults.join("; ") }));
    else if (!question) output.show(null, refusal ?? messages.asks);
    else {
      const exampleStrike = position.isExample && Boolean(position.options[0].seen);
      const answer = question.answer(prices, { brief: this.brief.checked, exampleStrike, examplePrices });
      output.show({ ...answer, ...this.link(position, examplePrices ? null : prices) });
    }
  }

  /** The options and the shares. Until the reader gives any part of their own position, it `isExample`. */
  readPosition(reader) {
    const { found: { lookup, reading, subject, legs, legSymbols = [], fault, termsFault }, terms } = this;
    reader.report(this.symbol, { message: fault });
    for (const field of [this.seen, this.on]) reader.report(field, this.badDates.has(field) || field.validity.badInput ? { error: "date" } : {});
    for (const way of ["delivers", "event"]) reader.report(terms[way], { message: terms.way === way ? termsFault : undefined });
    if (subject?.delivers) reader.optionalNumber(terms.multiplier, { positive: true, count: true });
    const further = this.legs.read(reader, legSymbols);
    if (!lookup) return undefined;

    const counts = this.counts.read(reader, (field) => this.readShares(reader, field));
    const costs = this.costs.read(reader, (field) => reader.optionalNumber(field));
    const { symbol, name, seen: day, on } = subject, needsStrike = Boolean(symbol || day || this.premium.value.trim() || counts.size);
    const isExample = Boolean(reading) && !(needsStrike || this.symbol.value.trim() || this.strike.dataset.typed || further.length);
    if (!symbol && !this.strike.dataset.typed) this.strike.value = isExample ? reading.contract.strike : "";
    this.strike.classList.toggle("ab-made-up", isExample);
    let seen = null, quote;
    const contracts = reader.number(this.contracts, { whole: true });
    if (!lookup.facts.values.future) {
      const strike = reader[needsStrike ? "number" : "optionalNumber"](this.strike, { positive: true });
      const side = reader.choice(this.side), short = reader.choice(this.position) === "short";
      seen = strike ? { root: lookup.done?.length ? name : lookup.facts.root, expiry: symbol?.expiry, side, strike, contracts, short } : null;
      quote = reader.optionalNumber(this.premium);
    }
    const others = further.map((own, place) => ({ ...own, lookup: legs?.[place], seen: { ...legSymbols[place], ...own } }));
    return { options: [{ lookup, seen, contracts, quote }, ...others], on, counts, costs, isExample };
  }

  readShares(reader, field) {
    const count = reader.optionalNumber(field, { count: true });
    return count?.float() > this.lines.limits.shares ? reader.report(field, { error: "tooManyShares" }) : count;
  }

  /** The prices. The example's are used only until the reader gives a price or a position of their own. */
  readPrices(reader, tickers, isExample) {
    const { messages, prices: fields, found: { lookup, reading } } = this, { securities = [], renamed = {} } = reading?.contract ?? {};
    const examplePrices = Boolean(isExample) && tickers.length > 0 && !fields.hasAny([...tickers, ...Object.keys(renamed)]);
    const untyped = (ticker) => (examplePrices
      ? securities.find((own) => own.ticker === ticker).price
      : fields.typed.get(Object.keys(renamed).find((old) => renamed[old] === ticker)) ?? "");
    fields.show(tickers, (ticker) => fillBlanks(lookup.facts.values.estimate ? messages.priceAfter : messages.price, { ticker }), untyped);
    fields.container.classList.toggle("ab-made-up", examplePrices);
    return { prices: fields.read(reader, (field) => (isUnknown(field.value) ? reader.report(field, {}) : reader.number(field))), examplePrices };
  }

  /** The `page` and the `query` that bring this answer back. A made-up figure is left out, or it would pass for the reader's. */
  link({ options: [first, ...others], counts, costs, isExample }, prices) {
    const { reading, lookup, subject: { symbol, name, seen, on } } = this.found, contract = reading?.contract;
    const query = new URLSearchParams(), typed = this.symbol.value.trim(), add = (key, value) => value && query.append(key, value);
    const spell = (own, text) => (own && !saysMore(own) ? spelled(own) : text);
    if (contract) add("root", seen && !typed ? name : contract.root);
    add("symbol", spell(symbol, typed) || (!contract && name));
    add("seen", seen);
    add("on", typed || seen ? on : contract && !contract.latest && contract.start);
    for (const [key, text] of Object.entries(this.terms.given)) add(key, text.trim());
    if (lookup.facts.values.given) add("multiplier", this.terms.multiplier.value.trim());
    for (const ticker of prices ? this.prices.fields.keys() : []) add(ticker, prices.get(ticker)?.text(2) ?? "unknown");
    if (first.seen && !symbol) {
      add("strike", !isExample && first.seen.strike.text());
      add("side", first.seen.side);
    } else if (!first.seen && contract && !typed && !lookup.facts.values.future) query.set("strike", "");
    add("position", first.seen?.short && "short");
    add("contracts", first.contracts.text());
    add("premium", first.quote?.text(2));
    for (const [key, amounts] of [["shares", counts], ["share_cost", costs]]) {
      for (const [ticker, amount] of amounts) add(key, `${ticker}=${amount.text()}`);
    }
    others.forEach(({ seen: own, contracts, quote }, place) => {
      const text = spell(own, this.legs.used[place].symbol.value.trim());
      add("leg", `${own.short ? "short" : "long"} ${contracts.text()} ${text}${quote ? ` @ ${quote.text(2)}` : ""}`);
    });
    add("brief", this.brief.checked && "1");
    const page = !contract ? "position/" : typed ? pageOf(contract) : `memos/${contract.memo}/`;
    return { page, query, memo: contract?.memo, root: lookup.facts.root || stockOf("") };
  }
}
